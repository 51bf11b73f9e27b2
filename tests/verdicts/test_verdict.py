from functools import cache

import pytest

import clausewise
from support import library_of, refusal, statuses

RULES = """
    format: 1
    title: Toy
    document: toy
    steps:
      main: {title: Main, clause: §0, when: p, checks: [light, seen]}
"""


@cache
def library():
    return library_of(
        {"toy": RULES},
        toy="""
        limit: {title: Limit, clause: §1, formula: 5, range: 1 to 9, evidence: recalled}
        light: {title: Light, clause: §2, applies: q, check: w < limit, judgement: Each story is light.}
        seen: {title: Seen, clause: §3, judgement: It looks sound.}
        strict: {title: Strict, clause: §4, check: a < 1}
        """,
    )


def check(weights, light="", **more):
    stories = [{"name": f"S{number}", "w": weight} for number, weight in enumerate(weights, start=1)]
    building = {"rules": "toy", "p": "yes", "q": "yes", "stories": stories, "answers": {"seen": "C", "light": light}}
    return clausewise.check(building | more, library=library())


@pytest.mark.parametrize(
    ("weights", "answer", "expected", "verdict"),
    [
        ([1, 2], "", ["C", "C"], "compliant"),
        ([1, ""], "", ["C", "unknown"], "incomplete"),
        ([7, ""], "", ["NC", "unknown"], "noncompliant"),
        (["", ""], "", ["unknown"], "incomplete"),
        (["", ""], "C", ["C"], "compliant"),
        (["", ""], "n/a", ["N/A"], "compliant"),
        ([1, ""], "NC", ["C", "NC"], "noncompliant"),
        ([7, ""], "C", ["NC", "C"], "noncompliant"),
        ([7, 1], "N/A", ["NC", "C"], "noncompliant"),
        ([7, 1], "NC", ["NC", "C"], "noncompliant"),
        ([1, 2], "NC", ["NC"], "noncompliant"),
        ([7, 1], {"S2": "NC"}, ["NC", "NC"], "noncompliant"),
        (["", ""], {"x": "C"}, ["C", "unknown"], "incomplete"),
        ([1], {"y": "NC"}, ["C", "NC"], "noncompliant"),
    ],
)
def test_answers_fill_gaps_and_never_hide_a_failure(weights, answer, expected, verdict):
    result = check(weights, answer)
    assert (statuses(result, "light"), result.verdict) == (expected, verdict)


def test_an_overruled_answer_is_shown():
    assert "answered C, but the calculation governs" in str(check([7], "C"))


def test_a_waiver_passes_a_failure_and_keeps_it_in_sight():
    result = check([7, 8], waivers={"light": {"reason": "Accepted by the owner."}})
    assert result.verdict == "compliant"
    assert (result.checks[0]["computed"], result.checks[0]["waiver"]) == ("NC", "Accepted by the owner.")
    assert "(1 waived)" in str(result).splitlines()[1]


def test_a_waiver_covers_only_what_it_names_and_never_the_unknown():
    assert statuses(check([7, 8], waivers={"light": {"S1": {"reason": "Why not."}}}), "light") == ["C", "NC"]
    result = check([""], waivers={"light": {"reason": "Why not."}})
    assert (result.verdict, result.unused) == ("incomplete", ["the waiver of light"])


def test_a_given_value_stands_beside_the_computed_one():
    result = check([7], given={"limit": {"value": 8, "reason": "By test."}})
    assert result.verdict == "compliant"
    assert (result.given[0]["value"], result.given[0]["computed"], result.given[0]["reason"]) == (8, 5, "By test.")


def test_recalled_provisions_mark_what_rests_on_them():
    assert [entry["recalled"] for entry in check([1]).checks] == [["toy.limit"], []]


def test_a_failure_that_may_not_be_required_is_unknown():
    for gate in ("p", "q"):
        result = check([7], **{gate: ""})
        assert (result.verdict, result.missing) == ("incomplete", [gate])


def test_a_building_of_which_nothing_is_required_is_not_compliant():
    assert check([1], p="no").verdict == "incomplete"
    assert "No step of this ruleset applies" in str(check([1], p="no"))
    assert check([1], p="").missing == ["p"]


def test_a_step_for_one_direction_requires_a_check_that_has_none():
    assert statuses(check([7], p={"x": "no", "y": "yes"}), "light") == ["NC"]


@pytest.mark.parametrize(
    ("more", "message"),
    [
        ({"answers": {"strict": "C"}}, "cannot be settled by an answer"),
        ({"answers": {"sean": "C"}}, "Did you mean 'seen'?"),
        ({"answers": {"seen": "yes"}}, "Expected one of: C, NC, N/A."),
        ({"answers": {"seen": "C", "toy.seen": "NC"}}, "is given twice"),
        ({"answers": {"seen": {"note": "Fine."}}}, "has no 'status'"),
        ({"waivers": {"light": "yes"}}, "a waiver needs a reason"),
        ({"given": {"limit": 8}}, "needs its value and a reason"),
        ({"given": {"limit": {"value": 80, "reason": "R"}}}, "outside the range of limit"),
        ({"given": {"light": {"value": "yes", "reason": "R"}}}, "A check takes an answer or a waiver."),
        ({"given": {"a": {"value": 1, "reason": "R"}}}, "'a' is an input"),
        ({"rules": ""}, "no ruleset is named"),
    ],
)
def test_faults(more, message):
    assert message in refusal(check, [1], **more)


def test_a_short_name_means_the_check_that_the_ruleset_runs():
    judgement = "far: {title: Far, clause: §1, judgement: It holds.}"
    rules = "{format: 1, title: T, document: toy, steps: {main: {title: M, clause: §0, checks: [middle.far]}}}"
    shared = library_of(
        {"toy": rules}, early=judgement, middle=judgement, toy="it: {title: I, clause: §1, formula: 1}", zlast=judgement
    )
    assert clausewise.check({"answers": {"far": "NC"}}, "toy", library=shared).verdict == "noncompliant"


@pytest.mark.parametrize(
    ("divisor", "answer", "verdict"),
    [(None, "C", "compliant"), (0, "C", "incomplete"), (0, "N/A", "incomplete"), (0, "NC", "noncompliant")],
)
def test_an_answer_stands_in_for_data_but_not_for_a_refused_value(divisor, answer, verdict):
    rules = "{format: 1, title: T, document: toy, steps: {main: {title: M, clause: §0, checks: [small]}}}"
    toy = library_of({"toy": rules}, toy="small: {title: S, clause: §1, check: 1 / a < 1, judgement: It is small.}")
    assert clausewise.check({"a": divisor, "answers": {"small": answer}}, "toy", library=toy).verdict == verdict
