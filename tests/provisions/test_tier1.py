"""Tier 1's verdicts and refusals. Its limits, tables and quick checks are pinned in golden/calculated/tier1-*.yaml."""

import re

import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

import clausewise
from clausewise.compiler.cache import load_library
from sound_buildings import sound
from support import ROOT, at, example, plain, refusal, statuses

approx = pytest.approx


def values(provision, building=None, **inputs):
    return [plain(result) for result in clausewise.evaluate(provision, inputs, building=building).results]


def test_tower():
    result = clausewise.check(example("islamabad-tower"))
    assert result.verdict == "noncompliant"
    assert at(result.basis, id="asce31.Fv")["value"] == 2.2
    assert at(result.basis, id="asce31.seismicity")["value"] == "high"
    assert at(result.basis, id="asce31.V", direction="x")["value"] == 4485.8
    basement = [at(result.checks, name="column_shear", story="Basement", direction=way) for way in "xy"]
    assert [entry["value"] for entry in basement] == approx([133.8, 147.2], abs=0.05)
    assert values("asce31.V", example("islamabad-tower"), Fv=2.1) == approx([4282, 4282], abs=0.5)


def test_barracks():
    result = clausewise.check(example("barracks"))
    assert values("fema310.V", example("barracks")) == approx([1952.6, 2147.9], abs=0.05)
    columns, walls = (at(result.checks, name=name, story="First") for name in ("column_shear", "wall_shear"))
    assert (columns["direction"], columns["value"], columns["status"]) == ("x", approx(306.7, abs=0.05), "NC")
    assert (walls["direction"], walls["value"], walls["status"]) == ("y", approx(74.9, abs=0.05), "C")
    assert result.missing == []


def test_the_two_documents_differ_where_they_should():
    barracks = example("barracks")
    assert values("asce31.V", barracks) == values("fema310.V", barracks)
    assert values("asce31.story_shear", barracks)[2] == approx(1952.6 * 676.2 * 30 / (8585 + 17164 + 20286), rel=1e-4)
    assert values("fema310.story_shear", barracks)[2] == approx(6 / 4 * 676.2 * 0.816)
    assert values("asce31.shear_stress_limit", fc="3 ksi") == [approx(109.545, abs=1e-3)]
    assert values("fema310.shear_stress_limit", fc="1600 psi") == [80]


def test_one_high_parameter_settles_the_seismicity():
    assert values("asce31.seismicity", site_class="B", Ss=0.75) == ["high"]


def test_class_f_needs_a_site_study_and_never_complies():
    assert "site-specific" in values("asce31.Fa", site_class="F", Ss=0.8)[0][0]
    assert clausewise.check(sound(site_class="F")).verdict == "incomplete"


def test_soil_data_gives_no_class_until_special_soils_are_ruled_out():
    assert values("asce31.site", {"soft_clay_thickness": "0 ft", "blow_count": 51}) == [("site_class",)]


def test_a_sound_building_complies_and_needs_every_answer():
    building = sound()
    result = clausewise.check(building)
    assert result.verdict == "compliant"
    answered = {entry["name"] for entry in result.checks if entry["decided_by"] == "answer"}
    assert len(answered) > 20
    for name in answered:
        assert clausewise.check(sound(answers=building["answers"] | {name: ""})).verdict == "incomplete", name


@pytest.mark.parametrize("changes", [{"building_type": "S3"}, {"secondary_types": ["PC2"]}, {"Ss": 0.1, "S1": 0.03}])
def test_checklists_that_are_not_answered_are_never_compliant(changes):
    assert clausewise.check(sound(adjacent_gap=None, **changes)).verdict == "incomplete"


CLAIM = {"design_code": "UBC", "design_code_year": 1976, "year_built": 1980, "seismicity_changed": "no"}


@pytest.mark.parametrize(
    ("changes", "exempt"),
    [
        ({}, True),
        ({"design_code": None, "year_built": 2020}, False),
        ({"design_code_year": 1973}, False),
        ({"year_built": 1956}, False),
        ({"seismicity_changed": "yes"}, False),
        ({"performance_level": "IO"}, False),
        ({"design_code": "FEMA178"}, False),
    ],
)
def test_benchmark_exemption_must_be_claimed(changes, exempt):
    result = clausewise.check(example("barracks", **CLAIM | changes))
    assert (statuses(result, "column_shear") == []) is exempt
    assert statuses(result, "liquefaction") == ["C"]


@pytest.mark.parametrize("rules", ["asce31-tier1", "fema310-tier1"])
def test_the_five_checklists_are_whole_and_name_their_tier_2_sections(rules):
    library = load_library()
    steps = {step.condition.name: step.checks for step in library.rulesets[rules].steps}
    lists = [steps[name] for name in ("geologic", "c1_basic", "c1_supplemental", "c2_basic", "c2_supplemental")]
    assert list(map(len, lists)) == [10, 16, 19, 17, 12]
    statements = [library.provisions[check] for check in set().union(*lists)]
    assert len(statements) == 58
    assert all(one.statement and re.search(r"Tier 2 §4\.\d", one.citation.follow_up) for one in statements)


RULES = ["asce31-tier1", "fema310-tier1"]
TYPES = load_library().provision("building_type").choices
ONE_STORY = {"performance_level": "LS", "site_class": "B", "Ss": 1, "S1": 0.4, "stories": [{"height": "10 ft"}]}


def named(result, status):
    return {entry["name"] for entry in result.checks if entry["status"] == status}


def answered(rules, **changes):
    """A building with C for every statement that it leaves open and that takes an answer."""
    building = ONE_STORY | changes
    still_open = {entry["id"] for entry in clausewise.check(building, rules).checks if entry["status"] == "unknown"}
    statements = (load_library().provisions[check] for check in still_open)
    return building | {"answers": {one.name: "C" for one in statements if one.statement}}


def reanswered(building, **answers):
    return building | {"answers": building["answers"] | answers}


@pytest.mark.parametrize(
    ("rules", "kind"), [*((RULES[0], kind) for kind in TYPES if kind not in ("C1", "C2")), (RULES[1], "URM")]
)
def test_each_other_type_complies_only_once_its_checklists_are_confirmed(rules, kind):
    building = answered(rules, building_type=kind)
    assert clausewise.check(building, rules).verdict == "compliant"
    (confirmation,) = [name for name in building["answers"] if name.endswith("_confirmed")]
    result = clausewise.check(reanswered(building, **{confirmation: ""}), rules)
    assert (result.verdict, named(result, "unknown")) == ("incomplete", {confirmation})


@pytest.mark.parametrize("name", ["load_path", "c3_confirmed", "low_seismicity_checklist", "tier1_sufficient"])
def test_what_always_applies_cannot_be_answered_not_applicable(name):
    assert "N/A" in refusal(clausewise.check, example("infilled-frame", answers={name: "N/A"}))


@pytest.mark.parametrize("rules", RULES)
def test_low_seismicity_has_one_short_checklist_to_confirm(rules):
    building = answered(rules, building_type="C3", Ss=0.1, S1=0.03)
    assert "wall_anchorage" in building["answers"]
    assert "urm_shear" not in building["answers"]
    assert clausewise.check(building, rules).verdict == "compliant"
    assert clausewise.check(reanswered(building, low_seismicity_checklist=""), rules).verdict == "incomplete"


@pytest.mark.parametrize("rules", RULES)
@pytest.mark.parametrize("systems", [{"building_type": "URM"}, {"building_type": "C1", "secondary_types": ["URMA"]}])
def test_unreinforced_bearing_walls_never_comply_for_immediate_occupancy(rules, systems):
    result = clausewise.check(answered(rules, performance_level="IO", **systems), rules)
    assert (result.verdict, named(result, "unknown")) == ("incomplete", {"other_checklists", "urm_shear"})


@pytest.mark.parametrize("rules", RULES)
def test_each_statement_cites_its_own_clause_and_its_tier_2_section(rules):
    library = load_library()
    for check in (library.provisions[name] for step in library.rulesets[rules].steps for name in step.checks):
        assert check.citation.clause.startswith("§3."), check.id
        if not re.search("confirmed|checklist|components|sufficient|benchmark", check.name):
            assert check.citation.follow_up.startswith("Tier 2 §4."), check.id


@pytest.mark.parametrize(
    ("kind", "statement"), [("C2A", "wall_shear"), ("RM1", "rm_shear"), ("URM", "urm_shear"), ("C3A", "urm_shear")]
)
def test_under_a_flexible_diaphragm_the_average_stress_can_fail_but_not_pass(kind, statement):
    def with_walls(area):
        stories = [{"height": "10 ft", "weight": "100 kip", "wall_area": area}]
        building = ONE_STORY | {"building_type": kind, "fc": "3 ksi", "masonry_unit_material": "clay"}
        return set(statuses(clausewise.check(building | {"stories": stories}, RULES[0]), statement))

    assert with_walls("100 ft^2") == {"unknown"}
    assert with_walls("10 in^2") == {"NC"}


def test_an_answer_cannot_pass_a_story_that_has_no_wall():
    building = answered(RULES[0], building_type="C3") | {"stories": [{"height": "10 ft", "wall_area": "0 ft^2"}]}
    assert named(clausewise.check(building, RULES[0]), "NC") == {"urm_shear"}


def test_a_benchmark_claim_has_its_conditions_and_spares_no_further_system():
    def asked(**changes):
        return set(answered("fema310-tier1", **CLAIM | changes)["answers"])

    assert "flat_slab_frames" in asked(building_type="C1")
    assert "benchmark_site" in asked(building_type="W1")
    assert "tier1_sufficient" not in asked(building_type="C2")
    assert {"urm_shear", "tier1_sufficient"} <= asked(building_type="C2", secondary_types=["URMA"])


def test_nonstructural_statements_come_in_when_asked_for():
    assert statuses(clausewise.check(sound()), "masonry_parapets") == []
    result = clausewise.check(sound(itemize_nonstructural="yes"))
    assert (result.verdict, statuses(result, "masonry_parapets")) == ("incomplete", ["unknown"])


@pytest.mark.parametrize("rules", RULES)
def test_itemized_statements_still_need_the_word_on_the_whole(rules):
    building = answered(rules, building_type="C2", performance_level="IO", itemize_nonstructural="yes")
    assert clausewise.check(building, rules).verdict == "compliant"
    assert clausewise.check(reanswered(building, nonstructural_components=""), rules).verdict == "incomplete"


@pytest.mark.parametrize("rules", RULES)
def test_no_nonstructural_failure_hides_behind_the_word_on_the_whole(rules):
    library = load_library()
    ruleset = library.rulesets[rules]
    watchers = (library.provision(f"{kind}_component_fails", ruleset.document) for kind in ("basic", "supplemental"))
    steps = [step for step in ruleset.steps if step.condition.name.startswith("nonstructural_")]
    assert {check for step in steps for check in step.checks} == {check for one in watchers for check in one.uses}

    building = answered(rules, building_type="C2", performance_level="IO")
    assert named(clausewise.check(reanswered(building, elevators="NC"), rules), "NC") == {"elevators"}
    parapet = {"masonry_parapet_height": "3 ft", "masonry_parapet_thickness": "9 in"}
    assert named(clausewise.check(building | parapet, rules), "NC") == {"masonry_parapets"}


@pytest.mark.parametrize(("rules", "asked"), [("asce31-tier1", True), ("fema310-tier1", False)])
def test_only_asce_31_has_an_intermediate_nonstructural_checklist(rules, asked):
    assert ("glazing" in answered(rules, building_type="C2", itemize_nonstructural="yes")["answers"]) is asked


def test_infilled_frame():
    result = clausewise.check(example("infilled-frame"))
    shops = at(result.checks, name="urm_shear", story="Shops", direction="x")
    assert (shops["status"], shops["ratio"]) == ("NC", approx(2 / 3 * 1.14 * 0.9 * 8000 / 1.5 / 2.8 / 206.84, rel=1e-3))
    assert {"soft_story", "weak_story", "wall_redundancy", "infill_proportions"} <= named(result, "NC")
    assert named(result, "unknown") == {"c3_confirmed", "tier1_sufficient"}


def test_brick_house():
    result = clausewise.check(example("brick-house"))
    across = at(result.checks, name="urm_shear", direction="y")
    expected = 2 / 3 * 1.14 * 0.9 * 820 / 1.5 / 4.6 * 50 / 30 / 206.84
    assert (across["status"], across["ratio"]) == ("C", approx(expected, rel=1e-3))
    assert {"wall_anchorage", "urm_proportions", "adjacent_buildings"} <= named(result, "NC")
    assert named(result, "unknown") == {"urm_confirmed", "tier1_sufficient"}


@pytest.mark.parametrize("changes", [{"columns": 2}, {"columns": 1}, {"frames": 0}, {"column_area": "0 in^2"}])
def test_impossible_frames_never_pass(changes):
    story = {"height": "10 ft", "weight": "100 kip", "columns": 12, "frames": 2, "column_area": "1000 in^2"}
    building = ONE_STORY | {"building_type": "C1", "fc": "3 ksi", "stories": [story | changes]}
    (reason,) = values("asce31.column_shear", building)[0]
    assert "ASCE 31-03 §3.5.3.2" in reason


CONVERSIONS = {
    "ft": {"m": 0.3048, "in": 12, "mm": 304.8},
    "in": {"mm": 25.4, "m": 0.0254},
    "in^2": {"mm^2": 645.16, "m2": 0.00064516},
    "ft^2": {"m^2": 0.09290304, "sq in": 144},
    "kip": {"kN": 4.4482216152605, "lb": 1000, "t": 0.45359237},
    "psi": {"MPa": 0.006894757293168361, "ksi": 0.001},
    "ksi": {"MPa": 6.894757293168361, "psi": 1000},
    "kip-ft": {"kN-m": 1.3558179483314004},
    "kip-in": {"kN-m": 0.1129848290276167},
    "g": {"m/s^2": 9.80665},
}


def converted(data, choose):
    if isinstance(data, dict):
        return {key: converted(entry, choose) for key, entry in data.items()}
    if isinstance(data, list):
        return [converted(entry, choose) for entry in data]
    found = re.fullmatch(r"([\d.]+) (\S+)", str(data))
    if not found or found[2] not in CONVERSIONS:
        return data
    unit, factor = choose(list(CONVERSIONS[found[2]].items()))
    return f"{float(found[1]) * factor!r} {unit}"


def marks(result):
    return result.verdict, [
        (entry["id"], entry["direction"], entry["story"], entry["status"]) for entry in result.checks
    ]


@pytest.mark.parametrize("name", ["islamabad-tower", "barracks"])
def test_the_examples_in_si_give_the_same_verdicts(name):
    in_si = converted(example(name, report_units="SI"), lambda options: options[0])
    assert in_si["stories"][0]["height"].endswith(" m")
    assert marks(clausewise.check(in_si)) == marks(clausewise.check(example(name)))


def limit_cases():
    """The id and the building of each run that lies on a limit."""
    for path in sorted((ROOT / "golden" / "calculated").glob("tier1-limits-*.yaml")):
        golden = yaml.load(path.read_text("utf-8"), yaml.BaseLoader)
        for run in golden["runs"]:
            check = f"{run.get('document', golden['document'])}.{run['values'][0]['id']}"
            if load_library().provisions[check].statement:
                yield check, golden["building"] | run["inputs"]


@given(st.sampled_from(list(limit_cases())), st.randoms(use_true_random=False))
def test_a_change_of_units_never_changes_a_verdict(case, random):
    check, building = case
    before = values(check, building)
    assert True in before or False in before
    assert values(check, converted(building, random.choice)) == before


def removable(building):
    inputs = load_library().seen_from("asce31", "input")
    paths = [(key,) for key in building if key in inputs and inputs[key].body is None]
    for key, rows in building.items():
        if isinstance(rows, list) and key != "secondary_types":
            paths += [(key,), *((key, at, field) for at, row in enumerate(rows) for field in row if field != "name")]
    return paths


@settings(max_examples=25)
@given(st.sampled_from(["islamabad-tower", "barracks", "infilled-frame"]), st.booleans(), st.data())
def test_removing_an_input_never_makes_a_check_pass(name, answers, data):
    building = example(name, waivers=None) if answers else example(name, answers=None, waivers=None)
    steps = (step for rules in RULES for step in load_library().rulesets[rules].steps)
    guards = {check for step in steps if not step.checks for check in step.where_stated}
    after = clausewise.check(building)
    for _ in range(3):
        before = after
        *path, last = data.draw(st.sampled_from(removable(building)))
        del (building[path[0]][path[1]] if path else building)[last]
        after = clausewise.check(building)
        # A guard against contradiction has nothing to say once one side of it is gone.
        failing = {entry["id"] for entry in before.checks if entry["status"] in ("NC", "unknown")} - guards
        assert failing <= {entry["id"] for entry in after.checks if entry["status"] in ("NC", "unknown")}
        assert after.verdict != "compliant"
