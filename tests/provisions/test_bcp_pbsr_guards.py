"""Files that contradict themselves, or leave something out, under BCP 2007, its two proposals and PBSR."""

import copy
from functools import cache

import pytest
import yaml

import clausewise
from support import ROOT, statuses, values_of

approx = pytest.approx
BCP, PBSR = "bcp2007-static", "pbsr-retrofit"
ASCE, NZ = "bcp2007-existing-buildings", "bcp2007-existing-buildings-nz"
MUMTY = {
    "name": "Mumty",
    "height": "3 m",
    "weight": "250 kN",
    "stiffness": "60 kN/mm",
    "strength": "400 kN",
    "plan_width": "4 m",
    "system_width": "4 m",
    "worse_end_drift": "2 mm",
    "other_end_drift": "2 mm",
}


@cache
def _read(name):
    folder = ROOT / "tests" / "complying" / ("proposals" if name in (ASCE, NZ) else "")
    return yaml.load((folder / f"{name}.yaml").read_text("utf-8"), yaml.BaseLoader)


def spoilt(name, ground=None, every=None, row=None, **changes):
    """A complying building, with changes to its first story, to every story, to its first row, and to itself."""
    building = copy.deepcopy(_read(name)) | changes
    for story in building["stories"]:
        story |= every or {}
    building["stories"][0] |= ground or {}
    if row and name == PBSR:
        building["stories"][3]["lateral_elements"][2] |= row
    elif row:
        building["actions"][0] |= row
    return {key: value for key, value in building.items() if value is not None}


def checked(name, building=None, **changes):
    return clausewise.check(building or spoilt(name, **changes), amend=name if name in (ASCE, NZ) else None)


def given(**values):
    return {name: {"value": value, "reason": "Assumed"} for name, value in values.items()}


@pytest.mark.parametrize("name", [BCP, PBSR, ASCE, NZ])
def test_each_building_complies_before_it_is_spoilt(name):
    assert checked(name).verdict == "compliant"


NO_DATA = {"shear_wave_velocity": None}
NEAR_FAULT = {"zone": "4", "source_distance": "20 km", "source_type": "A"}
IN_DOUBT = [
    (BCP, {"zone": "2B"}, "place"),
    (BCP, {"place": None, "zone": "1", "Ss": "1.5 g"}, "Ss"),
    (BCP, {"soil_profile": "SC"}, "soil data"),
    (BCP, {"soil_profile": None, "site_class": "C"}, "soil data"),
    (BCP, {"site_class": "E"}, "site class"),
    (BCP, NO_DATA | {"blow_count": "8"}, "soil data"),
    (BCP, {"liquefiable_soil_depth": "3 m"}, "could liquefy"),
    (BCP, NEAR_FAULT | {"soil_profile": "SE"}, "lower Ca"),
    (BCP, NEAR_FAULT | {"source_type": "C", "source_magnitude": "7.6"}, "magnitude"),
    (BCP, {"use_group": "IIIE"}, "use group"),
    (BCP, {"building_type": "URM"}, "building's type"),
    (BCP, {"building_type": "C2"}, "building's type"),
    (BCP, {"secondary_types": ["C2"]}, "leaves out"),
    (BCP, {"every": {"wall_area": "4 m^2"}}, "leaves out"),
    (BCP, {"structural_system": "frame_concrete_wall", "every": {"columns": "0"}, "actions": None}, "leaves out"),
    (BCP, {"every": {"frames": "0"}}, "lacks that"),
    (BCP, {"building_type": "C3"}, "rigid_infill"),
    (BCP, {"row": {"ductile": "no"}}, "fall short"),
    (BCP, {"frame_columns": [{"tie_spacing": "300 mm"}]}, "fall short"),
    (BCP, {"fc": "14 MPa"}, "fall short"),
    (BCP, {"row": {"phi": "1"}}, "kind of action"),
    (BCP, {"ground_floor_area": "432 ft^2"}, "widths"),
    (BCP, {"every": {"element_shear_ratio": "0.014", "columns": "20"}}, "even share"),
    (BCP, {"ground": {"weight": "1010 kN"}}, "weighs less"),
    (BCP, {"every": {"gravity_load": "9000 kN"}}, "gravity loads"),
    (BCP, {"every": {"strength": "3000000 kN"}}, "check its unit"),
    (BCP, {"analysis_base_shear": "2000 kip"}, "shear and stiffness"),
    (BCP, {"ground": {"worse_end_drift": "13 mm", "other_end_drift": "12 mm"}}, "story drifts"),
    (BCP, {"every": {"mass_center": "9 m", "rigidity_center": "14 m"}}, "centers"),
    (BCP, {"every": {"columns": "20"}, "ground": {"columns": "12"}}, "walls and columns"),
    (BCP, {"bcp_period_method": "B", "analysis_period": "0.85 s", "mode_period": {"mode1": "0.65 s"}}, "first mode"),
    (BCP, {"ground": {"penthouse": "yes"}}, "main roof"),
    (BCP, {"actions": _read(BCP)["actions"][:4]}, "this story and direction"),
    (BCP, {"actions": _read(BCP)["actions"][1:]}, "this story and direction"),
    (BCP, {"every": {"columns": "12"}}, "too small for"),
    (BCP, {"every": {"height": "11 m"}}, "over 8 m"),
    (BCP, {"occupancy_category": "miscellaneous"}, "is_building"),
    (BCP, {"system_changes_with_height": "yes"}, "least_R_named"),
    (BCP, {"analysis_method": "nonlinear_static"}, "nonlinear"),
    (PBSR, {"damping": "19%"}, "can supply"),
    (PBSR, {"SM1": "0.14 g"}, "no site"),
    (PBSR, {"site_class": "D", "Ss": "3.5 g"}, "design earthquake"),
    (PBSR, {"ground": {"stiffness": "3 kip/in"}}, "initial stiffness"),
    (PBSR, {"ground": {"strength": "4 kip"}}, "strength"),
    (PBSR, {"every": {"plan_width": {"x": "460 ft", "y": "292 in"}}}, "weighs less"),
    (PBSR, {"every": {"stiff_diaphragm": "no"}}, "not stiff"),
    (PBSR, {"row": {"length": "13.6 m"}}, "longer than the floor"),
    (PBSR, {"row": {"sheathing": [{"material": "WSP12", "faces": "2"}] * 2}}, "two faces"),
    (PBSR, {"special_soils": "yes"}, "stable_ground"),
    (PBSR, {"nonparallel_system": "yes"}, "right angles"),
    (PBSR, {"target_drift": "2.1%", "SMS": "1.2 g"}, "large_target"),
    (ASCE, {"special_soils": "yes"}, "soil"),
    (ASCE, {"Ss": "0.1 g", "S1": "0.04 g"}, "least shaking"),
    (ASCE, {"soil_profile": "SE", "Ss": "1 g", "S1": "0.3 g"}, "soil data"),
    (ASCE, {"place": "Quetta", "zone": "2A"}, "place"),
    (NZ, {"building_type": "URM"}, "building's type"),
    (NZ, {"liquefiable_soil_depth": "2 m"}, "could liquefy"),
    (NZ, {"every": {"strength": "90000 kN"}}, "check its unit"),
]


@pytest.mark.parametrize(("name", "changes", "reason"), IN_DOUBT, ids=[f"{n}: {why}" for n, _, why in IN_DOUBT])
def test_a_file_in_doubt_does_not_pass_and_says_why(name, changes, reason):
    result = checked(name, **changes)
    assert result.verdict != "compliant"
    assert reason in str([entry for entry in result.checks if entry["status"] == "unknown"])


WEAK_BEAM = {"kind": "flexure", "unit": "kNm", "dead": "60", "seismic": "100", "strength": "90", "intersecting": "no"}


@pytest.mark.parametrize(
    ("name", "changes", "check"),
    [
        (BCP, {"adjacent_gap": "50 mm"}, "separation"),
        (BCP, {"every": {"analysis_eccentricity": "0%"}}, "torsion_analyzed"),
        (
            BCP,
            {"concrete_walls": [{"vertical_bar_spacing": "600 mm", "horizontal_bar_spacing": "600 mm"}]},
            "wall_reinforcement",
        ),
        (BCP, {"row": {"snow": "-900"}}, "member_strength"),
        (
            BCP,
            {"structural_system": {"x": "concrete_SMRF", "y": "frame_concrete_wall"}, "every": {"height": "10 m"}},
            "combination_height",
        ),
        (PBSR, {"ground": {"mass_center": {"x": "200 in", "y": "138 in"}}}, "torsion_removed"),
        (ASCE, {"liquefiable_soil_depth": "10 ft"}, "liquefaction"),
        (NZ, {"corner_projection": "40%"}, "plan_data"),
        (NZ, {"actions": [WEAK_BEAM], "analysis_base_shear": "1000 kN", "nonparallel_system": "no"}, "member_strength"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_an_answer_does_not_hide_what_the_file_shows(name, changes, check):
    assert "NC" in statuses(checked(name, **changes), check)


def test_elements_that_add_up_to_a_story_count_as_checked():
    assert not checked(PBSR).unchecked


def test_floors_that_are_set_back_twist_the_stories_below():
    building = spoilt(PBSR)
    for story in building["stories"][2:]:
        story["mass_center"] = {"x": "337.5 in", "y": "138 in"}
        for element in story["lateral_elements"]:
            if element["resists"] == "y":
                element["coordinate"] = f"{float(element['coordinate'].split()[0]) + 100} in"
    result = checked(PBSR, building)
    assert set(statuses(result, "torsion_removed")) == {"C"}
    assert "NC" in statuses(result, "setback_torsion_removed")


@pytest.mark.parametrize(
    ("name", "changes"),
    [
        (BCP, {"given": given(zone="2B")}),
        (BCP, {"fc": "14 MPa", "given": given(R="5.5"), "actions": None}),
        (PBSR, {"given": given(total_damping="22%")}),
    ],
)
def test_a_given_value_settles_a_disagreement(name, changes):
    building = spoilt(name, **changes)
    building["answers"] |= {"member_strength": "C"} if name == BCP else {}
    assert checked(name, building).verdict == "compliant"


@pytest.mark.parametrize(("zone", "expected"), [("3", [4.5, 4.5]), ("2B", [8.5, 4.5])])
def test_bearing_walls_one_way_limit_R_both_ways_in_the_high_zones(zone, expected):
    systems = {"x": "concrete_SMRF", "y": "bearing_concrete_wall"}
    assert values_of("bcp2007.R", {"zone": zone, "structural_system": systems}) == expected


T_A = 0.0731 * 17.4**0.75
LEAST_V = 0.54 * 21200 / 8.5 / (1.4 * T_A)


@pytest.mark.parametrize(
    ("name", "value", "held"),
    [
        ("T", "2 s", 1.4 * T_A),
        ("T_A", "2 s", T_A),
        ("Ct", "0.2", 0.0731),
        ("R", "10", 8.5),
        ("V", "500 kN", LEAST_V),
        ("V_period", "500 kN", LEAST_V),
    ],
)
def test_a_given_value_keeps_its_cap(name, value, held):
    assert values_of(f"bcp2007.{name}", spoilt(BCP, given=given(**{name: value})))[0] == approx(held)


@pytest.mark.parametrize(
    ("below", "above"),
    [([], [MUMTY | {"penthouse": "yes"}]), ([], [MUMTY]), ([MUMTY | {"basement": "yes", "plan_width": "30 m"}], [])],
    ids=["penthouse", "unmarked penthouse", "basement"],
)
def test_the_period_and_a_parapet_s_force_go_by_the_main_roof(below, above):
    building = spoilt(BCP, actions=None)
    building["stories"] = below + building["stories"] + above
    assert values_of("bcp2007.T", building)[0] == approx(T_A)
    assert values_of("bcp2007.item_force", building)[0] == approx(2.5 / 3 * 4 * 0.36 * 3.6)


def test_a_penthouse_hides_no_soft_story():
    floors = [{"stiffness": f"{k} kN/mm"} for k in (75, 100, 100)]
    assert values_of("bcp2007.soft_story", {"stories": [*floors, {"stiffness": "9 kN/mm", "penthouse": "yes"}]})[0]


def test_infill_shortens_the_period():
    assert values_of("bcp2007.T", spoilt(BCP, building_type="C3"))[0] == approx(0.0488 * 17.4**0.75)


def test_elements_that_stay_elastic_supply_no_hysteretic_damping():
    assert values_of("pbsr.greatest_damping", ROOT / "examples" / "three-story-torsion.yaml") == [approx(5)]


@pytest.mark.parametrize("proposal", [ASCE, NZ])
def test_records_do_not_hide_a_later_building_that_breaks_the_code(proposal):
    later = {"year_built": "2015", "structural_system": "concrete_OMRF", "answers": {"built_to_bcp2007": "C"}}
    assert checked(proposal, **later).verdict == "incomplete"


def test_the_new_zealand_chapter_fails_no_building_for_one_story_or_a_penthouse():
    stories = _read(NZ)["stories"]
    for changed in (stories[:1], [*stories, MUMTY | {"penthouse": "yes"}]):
        assert checked(NZ, stories=copy.deepcopy(changed)).verdict == "compliant"


@pytest.mark.parametrize("tier", [2, 3])
def test_the_chapter_s_higher_tiers_keep_what_its_screening_finds(tier):
    def status(name, **changes):
        return statuses(clausewise.check(spoilt(ASCE, **changes), f"bcp2007-existing-tier{tier}", amend=ASCE), name)

    assert status("column_shear", every={"column_area": "6000 in^2"})[0] == "unknown"
    assert status("screened_first", year_built="2015") == ["unknown"]
