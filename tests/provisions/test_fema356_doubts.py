"""FEMA 356: descriptions that contradict themselves or leave something out, and sound ones that must not fail."""

import copy
from functools import cache

import pytest
import yaml

import clausewise
from support import ROOT, at, example, statuses, values_of

approx = pytest.approx
HINGE_TIES = {"depth": "500 mm", "effective_depth": "440 mm", "hinge_tie_spacing": "100 mm"}
ROCKING = {
    "weight": "80 kip",
    "piers": [{"name": name, "direction": "x", "length": "4 ft", "height": "8 ft", "ends": "fixed"} for name in "AB"],
}
WIDE_TIES = HINGE_TIES | {"hinge_tie_spacing": "300 mm"}


@cache
def complying(procedure):
    return yaml.load((ROOT / f"tests/complying/fema356-{procedure}.yaml").read_text("utf-8"), yaml.BaseLoader)


def frame(**changes):
    return copy.deepcopy(complying("lsp")) | changes


def walls(**changes):
    return copy.deepcopy(complying("ldp")) | changes


def steel(**changes):
    return copy.deepcopy(complying("ndp")) | changes


def piers(**changes):
    return example("bouchard-wall-cores", **changes)


def rows(building, key, named="", **changes):
    """The building with a change to each row whose name holds `named`. A change to None takes the key out."""
    changed = [row | changes if named in row["name"] else row for row in building[key]]
    return building | {key: [{name: value for name, value in row.items() if value is not None} for row in changed]}


def without(building, named):
    return building | {"actions": [row for row in building["actions"] if named not in row["name"]]}


def given(building, **values):
    return building | {"given": {name: {"value": value, "reason": "For the test."} for name, value in values.items()}}


def modes(*pairs):
    periods, shares = ({f"mode{n + 1}": pair[part] for n, pair in enumerate(pairs)} for part in (0, 1))
    return walls(imported_modes=len(pairs), mode_period=periods, mode_mass_ratio=shares)


def peaks(displacement):
    return rows(steel(), "stories", story_peaks=[{"displacement": displacement}] * 3)


def with_penthouse(building, weight):
    top = {"name": "Penthouse", "height": "3 m", "weight": weight, "penthouse": "yes"}
    return building | {"stories": [*building["stories"], top]}


def secondary_piers():
    building = piers()
    building["stories"][0]["piers"][3]["role"] = "secondary"
    return building


OPEN = {
    "BSE-1 twice": (frame(hazard_basis="design"), "hazards_suit_objective"),
    "hazards swapped": (frame(Ss={"BSE1": "0.6 g", "BSE2": "0.3 g"}, hazard_basis="mapped"), "hazards_suit_objective"),
    "BSE-1 lowered twice": (frame(Ss={"BSE1": "0.3 g", "BSE2": "0.6 g"}), "hazards_suit_objective"),
    "liquefiable soil": (frame(liquefiable_soil_depth="10 ft"), "liquefaction_assessed"),
    "a close neighbour": (frame(adjacent_gap="20 mm"), "separation"),
    "an essential facility": (frame(use_group="IIIE"), "objective_suits_use"),
    "tight infill": (frame(infills_isolated="no"), "infills_in_table"),
    "actions in another unit": (rows(walls(), "actions", seismic="1"), "actions_plausible"),
    "a small limit force": (rows(frame(), "actions", "shear", limit_force="30"), "limits_plausible"),
    "a weak story that never yields": (
        rows(
            rows(steel(), "stories", strength="300 kip"), "actions", "hinge", action_peaks=[{"rotation": "0 rad"}] * 3
        ),
        "history_yielding_shown",
    ),
    "a class against the soil": (frame(shear_wave_velocity="450 ft/s"), "deformation_controlled"),
    "a slip in S1": (walls(S1="0.03 g"), "shaking_plausible"),
    "a roof far above the stories": (frame(roof_height="30 m", stories_reach_roof="yes"), "roof_height_plausible"),
    "floors a tenth of their weight": (rows(frame(), "stories", weight="350 kN"), "weight_suits_floor"),
    "rows too strong for the story": (rows(frame(), "stories", column_area="0.3 m^2"), "actions_plausible"),
    "dampers": (frame(damping="20%"), "dampers_designed"),
    "walls that are denied": (frame(masonry_unit_material="clay"), "anchorage_strength"),
    "a story left out": (without(frame(), "First"), "members_listed"),
    "no column shear": (without(frame(), "shear"), "members_listed"),
    "no hinge of a column": (without(steel(), "column hinge"), "members_listed"),
    "a long imported period": (modes(("0.4 s", "92%")), "force_controlled"),
    "a long second mode": (modes(("0.25 s", "47%"), ("2 s", "45%")), "force_controlled"),
    "a stiffness too low": (rows(walls(), "stories", stiffness="20 kN/mm"), "force_controlled"),
    "a stiffness too high": (rows(walls(), "stories", stiffness="2000000 kN/mm"), "force_controlled"),
    "a base shear in newtons": (frame(analysis_base_shear="2000000 kN"), "deformation_controlled"),
    "little gravity load": (rows(frame(), "stories", gravity_load="300 kN", stiffness="20 kN/mm"), "stability"),
    "a stabilizing moment": (rows(frame(), "stories", stabilizing_moment="900000 kN-m"), "overturning"),
    "wide ties": (frame(frame_columns=[WIDE_TIES]), "deformation_controlled"),
    "one kind with wide ties": (frame(frame_columns=[HINGE_TIES, WIDE_TIES]), "deformation_controlled"),
    "short laps": (
        frame(frame_columns=[{"bar_diameter": "25 mm", "splice_length": "450 mm"}]),
        "deformation_controlled",
    ),
    "a shear stress": (rows(frame(), "actions", "column moment", shear_ratio="20"), "deformation_controlled"),
    "an expected strength": (rows(frame(), "actions", "beam", expected_strength="3000"), "deformation_controlled"),
    "a stated m": (rows(frame(), "actions", "column m", behavior="splice", m_LS="8", m_CP="8"), "column_interaction"),
    "a ductile connection": (
        rows(frame(), "actions", "Second beam", component="connection", kind="shear", m_LS="2", m_CP="2"),
        "deformation_controlled",
    ),
    "a ductile axial load": (rows(steel(), "actions", "column hinge", kind="axial"), "history_rotation"),
    "a yield rotation": (rows(steel(), "actions", "hinge", yield_rotation="0.04 rad"), "history_rotation"),
    "walls that stop": (
        rows(rows(walls(Ss="1.3 g"), "stories", wall_lines="4"), "stories", "Ground", wall_lines="2"),
        "dynamic_linear_permitted",
    ),
    "a weak story of members": (
        rows(frame(), "actions", "Ground beam", expected_strength="210", strength="190"),
        "static_linear_permitted",
    ),
    "an answer on torsion": (
        rows(frame(), "stories", greatest_displacement=None, mass_center="9 m", rigidity_center="1 m"),
        "static_torsion_limit",
    ),
    "a direction left out": (
        rows(frame(directions_analysed="x_only"), "actions", "Ground beam", seismic={"x": "190", "y": "900"}),
        "other_direction",
    ),
    "tiny peaks": (peaks("0.05 in"), "story_peaks_plausible"),
    "a drift with no hinge": (peaks("12 in"), "story_peaks_plausible"),
    "tests under the defaults": (piers(tested_fm="300 psi"), "pier_compression"),
    "cracked masonry": (piers(wall_crack_width="10 mm"), "pier_compression"),
    "adobe": (piers(masonry_unit_material="stone_or_earth"), "pier_compression"),
    "load on the piers": (rows(piers(), "stories", floor_dead_on_wall="6000 plf"), "pier_compression"),
    "more piers than wall": (rows(piers(), "stories", wall_area="9 ft^2"), "pier_compression"),
}


@pytest.mark.parametrize("name", OPEN)
def test_a_doubt_leaves_its_check_open(name):
    building, check = OPEN[name]
    if check in ("static_torsion_limit", "other_direction"):
        building = building | {"answers": building["answers"] | {check: "C"}}
    result = clausewise.check(building)
    assert result.verdict != "compliant"
    assert "unknown" in statuses(result, check)


FAILED = {
    "a weak story": (rows(frame(), "stories", strength="2600 kN"), "static_linear_permitted"),
    "a story past any m": (rows(walls(), "stories", strength="2000 kN"), "story_strength_suffices"),
    "too little wall": (rows(walls(fc="21 MPa"), "stories", wall_area="0.5 m^2"), "story_strength_suffices"),
    "secondary piers": (secondary_piers(), "secondary_stiffness"),
    "a slender wall": (
        rows(piers(), "stories", masonry_clear_height="12 ft", masonry_least_thickness="4 in"),
        "slender_wall_stability",
    ),
}


@pytest.mark.parametrize("name", FAILED)
def test_the_files_own_data_fail(name):
    building, check = FAILED[name]
    assert "NC" in statuses(clausewise.check(building), check)


SOUND = {
    "close ties": frame(frame_columns=[HINGE_TIES]),
    "wide ties, explained": given(frame(frame_columns=[WIDE_TIES]), action_conforms="yes"),
    "imported modes": modes(("0.26 s", "82%"), ("0.1 s", "12%")),
    "likely peaks": peaks("2.5 in"),
    "real walls": rows(walls(fc="21 MPa"), "stories", wall_area="6 m^2"),
    "strong stories": rows(frame(), "stories", strength="4000 kN"),
    "one story of piers": example(
        "bouchard-wall", stories=[example("bouchard-wall")["stories"][0] | ROCKING], performance_level="CP"
    ),
}


@pytest.mark.parametrize("name", SOUND)
def test_an_honest_description_complies(name):
    assert clausewise.check(SOUND[name]).verdict == "compliant"


@pytest.mark.parametrize(
    ("changes", "objective"),
    [
        ({}, "basic"),
        ({"hazard_basis": "design"}, "limited"),
        ({"hazard_basis": "design", "performance_level": "LS"}, "limited"),
        ({"hazard_basis": {"BSE1": "probability", "BSE2": "mapped"}, "exceedance_in_50_years": "50%"}, "limited"),
        ({"performance_level": "LS"}, "enhanced"),
    ],
    ids=str,
)
def test_the_objective_follows_the_hazard(changes, objective):
    assert values_of("fema356.objective", frame(**changes)) == [objective]


@pytest.mark.parametrize("name", ["T", "Cm", "flexible_diaphragms"])
def test_the_order_of_the_types_changes_nothing(name):
    first, second = (frame(building_type=a, secondary_types=[b]) for a, b in (("C1", "C2A"), ("C2A", "C1")))
    assert values_of(f"fema356.{name}", first) == values_of(f"fema356.{name}", second)


def test_infill_shortens_the_period_of_a_frame():
    assert values_of("fema356.T", frame(infills_isolated="no"))[0] == approx(0.02 * (10 / 0.3048) ** 0.75, rel=1e-4)


@pytest.mark.parametrize("name", ["T", "Cm"])
def test_a_penthouse_does_not_lower_the_force(name):
    low = without(frame(stories=frame()["stories"][:2]), "Second")
    assert values_of(f"fema356.{name}", with_penthouse(low, "300 kN")) == values_of(f"fema356.{name}", low)


def test_the_story_under_a_penthouse_is_a_top_story():
    assert values_of("fema356.wall_position", with_penthouse(piers(), "10 kip"))[1] == "top_story"


def test_a_whole_story_is_no_penthouse():
    results = clausewise.evaluate("fema356.roof_penthouse", building=with_penthouse(frame(), "2700 kN")).results
    assert results[-1]["status"] == "unknown"


def test_a_concrete_column_adds_squares():
    building = given(frame(), QUD="180", action_m="2")
    building = rows(
        building, "actions", "Ground column m", strength="100", expected_strength="150", other_axis_ratio="1.6"
    )
    found = values_of("fema356.interaction_ratio", building, action="Ground column moment")
    assert found == approx([0.6**2 + 0.8**2] * len(found))


def test_components_that_stay_elastic_shield_nothing():
    assert set(
        values_of("fema356.J", rows(walls(), "actions", "moment", strength="90000", expected_strength=None))
    ) == {1}


@pytest.mark.parametrize(
    ("building", "name", "held"),
    [
        (given(frame(), SXS="0.1 g"), "SXS", 0.7 * 1.16 * 0.6),
        (given(frame(knowledge_level="minimum"), kappa="1"), "kappa", 0.75),
        (given(piers(), vte="300 psi"), "vte", 100),
    ],
    ids=["SXS", "kappa", "vte"],
)
def test_a_given_value_keeps_its_cap(building, name, held):
    assert max(values_of(f"fema356.{name}", building)) == approx(held)


def test_a_waiver_lifts_one_limit_only():
    building = rows(frame(orthogonal_system="no"), "stories", "Ground", stiffness="100 kN/mm")
    result = clausewise.check(building | {"waivers": {"static_orthogonal": {"reason": "For the test."}}})
    assert result.verdict == "noncompliant"
    assert (
        at(result.checks, name="static_stiffness_limit", story="Ground", hazard="BSE2", direction="x")["status"] == "NC"
    )
