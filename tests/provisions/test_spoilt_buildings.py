"""A building that complies under each ruleset, and slips in its description after which it must not."""

import pytest

import clausewise
from clausewise.compiler.cache import load_library
from sound_buildings import PROCEDURES, damaged, detailed_school, for_procedure, mended, office, points, school, sound
from support import example, refusal

LSP, LDP, NSP, NDP = PROCEDURES
COLUMN = {"kind": "flexure", "control": "force", "unit": "kip_ft", "axial_ratio": "0.1", "other_axis_ratio": "0"}
PANEL = {"height": "9 ft", "length": "15 ft", "thickness": "9 in"}


def frame(rules, **changes):
    return for_procedure(rules, **changes) | {"rules": rules}


def wall(rules=LSP, **changes):
    return example("bouchard-wall-cores", rules=rules, **changes)


def every(building, key, **changes):
    """The building with each row of a list changed. A change to None takes the key out."""
    rows = [{name: value for name, value in (row | changes).items() if value is not None} for row in building[key]]
    return building | {key: rows}


def answering(building, **answers):
    return building | {"answers": building["answers"] | answers}


def verdict(building):
    return clausewise.check(building).verdict


SOUND = {
    "tier 1": sound,
    "tier 2": school,
    "tier 3": detailed_school,
    "FEMA 356": lambda: frame(LDP),
    "ATC-40": lambda: example("pushover-frame"),
    "BCP 2007": office,
    "PBSR": mended,
}


@pytest.mark.parametrize("name", SOUND)
def test_stories_that_stop_short_of_the_roof(name):
    building = SOUND[name]()
    listed = clausewise.evaluate("fema310.level_height", building=building).results[-1]
    height, unit = listed["value"], listed["unit"]
    assert verdict(building | {"roof_height": f"{1.5 * height} {unit}"}) != "compliant"


@pytest.mark.parametrize("name", ["tier 1", "BCP 2007"])
@pytest.mark.parametrize("soil", [{"special_soils": "yes"}, {"soft_clay_thickness": "30 ft"}], ids=str)
def test_a_site_class_that_the_soil_data_contradicts(name, soil):
    assert verdict(SOUND[name]() | soil) == "incomplete"


def test_only_a_statement_that_can_be_beside_the_point_takes_not_applicable():
    library = load_library()
    rulesets = [*PROCEDURES, "asce31-tier2", "asce31-tier3", "atc40-csm", "bcp2007-static", "pbsr-retrofit"]
    checks = {check for rules in rulesets for step in library.rulesets[rules].steps for check in step.checks}
    statements = [library.provisions[check] for check in checks if library.provisions[check].statement]
    assert {one.name for one in statements if not one.answers} == {
        "vertical_motion",
        "other_deficiencies",
        "other_walls_out_of_plane",
    }


@pytest.mark.parametrize("name", ["wall_shear", "soft_story", "torsion", "liquefaction", "wall_dowels"])
def test_a_screening_statement_that_binds_every_building_of_its_type(name):
    assert "N/A" in refusal(clausewise.check, answering(sound(), **{name: "N/A"}))


@pytest.mark.parametrize("name", ["tier 2", "FEMA 356"])
@pytest.mark.parametrize("change", [{"seismic": {"x": "1", "y": "0"}}, {"role": "secondary"}], ids=str)
def test_a_direction_with_no_primary_action(name, change):
    assert verdict(every(SOUND[name](), "actions", **change)) == "incomplete"


def test_deficiencies_with_no_earthquake_in_them():
    assert verdict(every(school(evaluation_scope="deficiencies"), "actions", seismic="0")) == "incomplete"


@pytest.mark.parametrize("rules", [NSP, NDP])
def test_a_nonlinear_model_of_secondary_components(rules):
    assert verdict(every(frame(rules), "actions", role="secondary")) == "incomplete"


def test_a_story_of_secondary_piers():
    building = wall()
    building["stories"][0] = every(building["stories"][0], "piers", role="secondary")
    assert verdict(building) == "incomplete"


@pytest.mark.parametrize("name", ["tier 2", "FEMA 356"])
@pytest.mark.parametrize(
    ("component", "change"),
    [("concrete_column", {"other_axis_ratio": "1"}), ("steel_column", {"axial_ratio": "0.99"})],
)
def test_a_force_controlled_column_under_coexisting_actions(name, component, change):
    row = COLUMN | {"component": component, "dead": "1", "live": "1", "seismic": "2", "strength": "100"}
    building = SOUND[name]()
    assert verdict(building | {"actions": [*building["actions"], row]}) == "compliant"
    assert verdict(building | {"actions": [*building["actions"], row | change]}) == "noncompliant"


def test_a_crushed_column_has_no_m_factor():
    building = school()
    building["actions"][2] |= {"axial_ratio": "1.6", "strength": "900"}
    assert verdict(building) == "incomplete"


def test_listed_diaphragm_actions_need_their_force():
    building = every(school(evaluation_scope="deficiencies"), "stories", analysis_diaphragm_force=None)
    assert verdict(building) == "incomplete"
    assert verdict(building | {"actions": building["actions"][:-1]}) == "compliant"


@pytest.mark.parametrize("rules", [LSP, NDP, "asce31-tier3"])
def test_infill_panels_are_not_passed_in_silence(rules):
    building = (frame(rules) if rules in PROCEDURES else detailed_school()) | {"infills": [PANEL]}
    assert verdict(building) == "incomplete"


def test_more_damping_needs_its_grounds():
    assert {verdict(frame(rules, damping="18%")) for rules in PROCEDURES} == {"incomplete"}
    assert verdict(answering(frame(LSP, damping="10%"), damping_justified="C")) == "compliant"


def test_masonry_among_the_further_systems_needs_anchors():
    assert verdict(frame(LSP, secondary_types=["URMA"])) == "incomplete"


def test_only_the_top_story_is_a_penthouse():
    building = frame(LSP)
    (story,) = building["stories"]
    building["stories"] = [story | {"penthouse": "yes"}, story | {"stiffness": "1000 kip/in"}]
    assert verdict(building) == "noncompliant"


def test_a_stiff_diaphragm_twists_whatever_the_building_type():
    twisting = {"stiff_diaphragm": "yes", "greatest_displacement": "2 in", "average_displacement": "1 in"}
    assert verdict(every(frame(LSP, building_type="S1A"), "stories", **twisting)) == "noncompliant"


@pytest.mark.parametrize(
    ("change", "expected"),
    [({"Ss": "2 g"}, "noncompliant"), ({"S1": "0.9 g"}, "noncompliant"), ({"Ss": None}, "incomplete")],
    ids=str,
)
def test_time_histories_answer_only_for_the_hazard_that_they_were_scaled_to(change, expected):
    assert verdict(frame(NDP, **change)) == expected


def test_story_peaks_of_zero():
    building = wall(NDP, ground_motions="3", motion_SXS="1 g", motion_SX1="1 g")
    building = answering(building, motions_scaled="C", model_complete="C")
    assert verdict(every(building, "stories", story_peaks=[{"displacement": "0.008 in"}] * 3)) == "compliant"
    assert verdict(every(building, "stories", story_peaks=[{"displacement": "0 in"}] * 3)) == "incomplete"


def test_story_displacements_that_fall_short_of_the_roof():
    building = wall(NSP, pushover_curve=points((0, 0), (0.05, 100), (5, 110)), results_displacement="1 in")
    building = answering(building, two_load_patterns="C")
    assert verdict(every(building, "stories", pushover_story_displacement="0.02 in")) == "compliant"
    assert verdict(every(building, "stories", pushover_story_displacement="0.001 in")) == "incomplete"


@pytest.mark.parametrize(
    "building",
    [
        frame(NSP, elastic_period="0.1 s"),
        frame(NSP, pushover_curve=points((0, 0), (0.5, 50000), (10, 60000))),
        damaged(pre_event_period="0.05 s"),
        damaged(pushover_weight="250 kip"),
    ],
    ids=["a short period", "pounds for kips", "a short period before the damage", "the weight of one floor"],
)
def test_a_period_that_its_curve_and_weight_do_not_give(building):
    assert verdict(building) == "incomplete"


def test_a_site_spectrum_for_one_direction():
    spectrum = example("pushover-frame")["site_spectrum"]
    assert verdict(example("pushover-frame", site_spectrum={"x": spectrum})) == "incomplete"


def test_an_answer_does_not_stand_for_a_listed_member_or_item():
    weak = every(office(), "actions", strength="1", phi=None)
    assert verdict(answering(weak, member_strength="C")) == "incomplete"
    assert verdict(answering(office(actions=None), member_strength="C")) == "compliant"
    parapet = every(example("quetta-office"), "anchored_items", life_safety=None)
    assert verdict(answering(parapet, item_strength="C")) == "incomplete"
    assert verdict(answering(office(anchored_items=None), item_strength="C")) == "compliant"


@pytest.mark.parametrize(
    ("change", "expected"),
    [
        ({"ultimate_displacement": "1.66 in"}, "compliant"),
        ({"ultimate_displacement": "1.65 in"}, "noncompliant"),
        ({"effective_height": "70 in"}, "incomplete"),
    ],
    ids=str,
)
def test_a_retrofit_frame_must_reach_the_target_drift(change, expected):
    building = mended()
    building["stories"][0]["lateral_elements"][3] |= change
    assert verdict(building) == expected
