"""The mechanisms that keep a verdict honest, on a toy code."""

from functools import cache

import pytest
from hypothesis import given
from hypothesis import strategies as st

import clausewise
from support import ROOT, library_of, outcomes, refusal, statuses, value

PROVISIONS = """
    ground:
      title: Ground
      clause: §1
      like: soil
      formula: soil
      agrees: [{with: if a < 1 then clay else rock, lenient: lower, from: the borings}]
    firm: {title: Firm, clause: §1, formula: p, agrees: [{with: a > 1, lenient: yes}]}
    layers: {title: Layers, clause: §1, like: soils, formula: soils, agrees: [{with: "[soil]", lenient: lower}]}
    period: {title: Period, clause: §2, range: 0 to 9, formula: a, given_within: {at_most: 1.4 * a}}
    light: {title: Light, clause: §3, check: w < 5, judgement: Each story is light.}
    regular: {title: Regular, clause: §3, check: all(light)}
    thick: {title: Thick, clause: §4, check: wall.t > 1, applies: wall.t != 7}
    seen: {title: Seen, clause: §5, judgement: It looks sound.}
    propped: {title: Propped, clause: §5, check: "any_at(story, wall.t > 2, wall.lowest, wall.highest)"}
    limit:
      title: Limit
      clause: §6
      table:
        rows: soil
        recalled: [{row: sand}]
        grid: |
          soil  | limit
          rock  | 30
          sand  | 70
          other | *
        notes: {"*": no limit is given}
    bearing: {title: Bearing, clause: §6, judgement: It bears., check: "b / grade < max(limit, 2 * sqrt(grade))"}
    factor:
      title: Factor
      clause: §7
      cases: [{when: p, then: 2, evidence: recalled}, {otherwise: helper}]
    helper: {title: Helper, clause: §7, evidence: device, formula: 1}
    scaled_up: {title: Scaled, clause: §7, check: factor < 3}
"""
STEPS = {
    "first": "main: {title: Main, clause: §0, checks: [light, seen]}",
    "regular": "main: {title: Main, clause: §0, checks: [light, regular]}",
    "bearing": "main: {title: Main, clause: §0, checks: [bearing, scaled_up]}",
    "blanket": "main: {title: Main, clause: §0, checks: [seen], where_stated: [thick]}",
    "second": """main: {title: Main, clause: §0, when: p, checks: [scaled_up]},
        earlier: {title: Earlier, clause: §0, carries: first, closed_by: {light: propped}}""",
    "both": """first: {title: First, clause: §0, when: q, checks: [light]},
        main: {title: Main, clause: §0, checks: [scaled_up]},
        earlier: {title: Earlier, clause: §0, carries: both, only: [first], reading: {q: p}}""",
}


@cache
def library():
    rulesets = {name: f"{{format: 1, title: T, document: toy, steps: {{{steps}}}}}" for name, steps in STEPS.items()}
    return library_of(rulesets, toy=PROVISIONS, heir=("own: {title: O, clause: §1, formula: 1}", ADOPTS))


ADOPTS = "adopts: [{document: toy, clause: §9, evidence: recalled}]"


def check(rules, **building):
    return clausewise.check({"rules": rules, "p": "yes"} | building, library=library())


def stories(*weights):
    return [{"name": f"S{number}", "w": weight} for number, weight in enumerate(weights, start=1)]


@pytest.mark.parametrize(
    ("name", "building", "expected"),
    [
        ("toy.ground", {"soil": "rock"}, "rock"),
        ("toy.ground", {"soil": "clay", "a": 2}, "clay"),
        ("toy.ground", {"soil": "sand", "a": 0}, "ground is sand, but clay by the borings"),
        ("toy.ground", {"soil": "sand", "a": 0, "given": {"ground": {"value": "sand", "reason": "Piles."}}}, "sand"),
        ("toy.firm", {"p": "no", "a": 2}, False),
        ("toy.firm", {"p": "yes", "a": 0}, "firm is yes, but no by a > 1"),
        ("toy.layers", {"soils": ["rock", "clay"], "soil": "clay"}, ["rock", "clay"]),
        ("toy.layers", {"soils": ["rock"], "soil": "clay"}, "layers is rock, but clay by"),
        ("common.width", {"width": "11 ft", "span": "10 ft"}, 11),
        ("common.width", {"width": "12 ft", "span": "10 ft"}, "width is 12 ft, but 10 ft by the span"),
        ("common.width", {"span": "10 ft", "given": {"width": {"value": "12 ft", "reason": "Measured."}}}, 12),
    ],
)
def test_the_lenient_one_of_two_sources_is_unknown(name, building, expected):
    (found,) = outcomes(library(), name, **building)
    assert found[0].startswith(expected) if isinstance(found, tuple) else found == expected


def test_an_agreement_must_name_a_side_that_its_type_has():
    text = "it: {title: It, clause: §1, formula: colour, agrees: [{with: colour, lenient: lower}]}"
    assert "Write either" in refusal(library_of, toy=text)


@pytest.mark.parametrize(("more", "expected"), [({"a": 1}, 1.4), ({"a": 3}, 2), ({}, ("a",))])
def test_a_given_value_is_held_to_its_cap(more, expected):
    assert outcomes(library(), "toy.period", given={"period": {"value": 2, "reason": "Model."}}, **more) == [expected]


def test_a_value_in_a_request_has_no_cap():
    assert clausewise.evaluate("toy.period", period="2", library=library()).results[0]["value"] == 2


def test_a_waiver_changes_no_fact():
    result = check("regular", stories=stories(9), waivers={"light": {"reason": "Accepted."}})
    assert (statuses(result, "light"), statuses(result, "regular")) == (["C"], ["NC"])


@pytest.mark.parametrize(
    ("building", "answer", "expected"),
    [
        ({"b": 69, "grade": 1}, "C", "C"),
        ({"b": 70, "grade": 1}, "C", "unknown"),
        ({"b": 70, "grade": 1}, "N/A", "unknown"),
        ({"b": 70, "grade": 1}, "NC", "NC"),
        ({"b": 279}, "C", "C"),
        ({"b": 281}, "C", "unknown"),
        ({"b": 121, "soil": "rock"}, "C", "unknown"),
        ({}, "C", "C"),
    ],
)
def test_an_answer_cannot_stand_where_every_possible_value_fails(building, answer, expected):
    assert statuses(check("bearing", answers={"bearing": answer}, **building), "bearing") == [expected]


@given(b=st.integers(0, 400), grade=st.integers(1, 4), soil=st.sampled_from(["rock", "sand"]), hidden=st.integers(0, 7))
def test_a_true_answer_always_stands(b, grade, soil, hidden):
    facts = {"b": b, "grade": grade, "soil": soil}
    (truth,) = statuses(check("bearing", **facts), "bearing")
    told = {name: fact for place, (name, fact) in enumerate(facts.items()) if not hidden >> place & 1}
    assert statuses(check("bearing", answers={"bearing": truth}, **told), "bearing") == [truth]


@pytest.mark.parametrize(
    ("walls", "verdict", "unchecked"),
    [
        ("", "compliant", {}),
        ([{"name": "A", "t": 2}, {"name": "B"}, {"name": "C", "t": 7}], "compliant", {"walls": ["B", "C"]}),
        ([{"t": 0}], "noncompliant", {}),
    ],
)
def test_a_blanket_answer_covers_only_what_the_file_is_silent_about(walls, verdict, unchecked):
    result = check("blanket", walls=walls, answers={"seen": "C"})
    assert (result.verdict, result.unchecked, result.missing) == (verdict, unchecked, [])


def test_a_list_that_no_check_reads_is_named():
    result = check("first", stories=stories(1), walls=[{"name": "North", "t": 2}])
    assert "Listed, but not checked\n  Walls: North" in str(result)


@pytest.mark.parametrize(
    ("more", "expected", "verdict"),
    [
        ({"stories": stories(1, "")}, [], "compliant"),
        ({}, ["unknown", "unknown"], "incomplete"),
        ({"walls": [{"t": 3, "lowest": "S2"}]}, ["C", "unknown"], "incomplete"),
        ({"walls": [{"t": 3, "lowest": "s2", "highest": "S3"}]}, ["C", "C"], "compliant"),
        ({"walls": [{"t": 1, "lowest": "S1", "highest": "S3"}]}, ["unknown", "unknown"], "incomplete"),
        ({"waivers": {"light": {"reason": "Evaluated."}}}, ["C", "C"], "compliant"),
        ({"stories": stories(""), "answers": {"light": "NC"}}, ["unknown"], "incomplete"),
        ({"stories": stories(1), "p": "no"}, [], "incomplete"),
    ],
)
def test_an_earlier_failure_is_closed_waived_or_open(more, expected, verdict):
    result = check("second", **{"stories": stories(1, 8, 9)} | more)
    assert (statuses(result, "light"), statuses(result, "seen"), result.verdict) == (expected, [], verdict)


def test_a_closed_failure_names_its_check():
    result = check("second", stories=stories(8), walls=[{"t": 3, "lowest": "S1"}])
    assert "NC, closed by Propped [propped]" in str(result)
    assert result.checks[-1]["closed_by"] == "toy.propped"
    assert b"closed by Propped" in result.render("html")


@pytest.mark.parametrize(("q", "expected"), [("yes", ["NC"]), ("no", ["unknown"])])
def test_a_ruleset_carries_its_own_first_tier(q, expected):
    assert statuses(check("both", q=q, stories=stories(8)), "light") == expected


def test_a_row_that_names_no_story():
    assert "no story named 'S9'" in refusal(check, "second", stories=stories(1), walls=[{"lowest": "S9"}])


@pytest.mark.parametrize(
    ("building", "recalled"),
    [({"soil": "rock", "p": "no"}, [[], []]), ({"soil": "sand"}, [["toy.limit"], ["toy.factor"]])],
)
def test_evidence_is_that_of_the_cells_and_cases_used(building, recalled):
    assert [one["recalled"] for one in check("bearing", b=1, grade=1, **building).checks] == recalled


def test_a_device_takes_no_grade_from_its_document():
    helper = library().provisions["heir.helper"]
    assert (helper.evidence, helper.clause.startswith("device for HEIR")) == ("device", True)


def test_a_requirement_that_lacks_inputs_hides_no_refusal():
    keys = "requires: [{that: p, because: it is out of scope}]"
    assert value('unknown("no limit is given")', keys) == ("p", "no limit is given (TOY §1)")
    assert value("a", keys, a=1) == ("p",)


def test_a_contradiction_is_stated_once_and_on_page_one():
    result = clausewise.check(ROOT / "tests/cases/verdicts/site-class-against-soil-data.yaml")
    (said,) = result.contradictions
    assert said.startswith("site is B, but E by the soil data")
    assert str(result).count(said) == 1
    assert b"Contradictions, to settle first" in result.render("html")
