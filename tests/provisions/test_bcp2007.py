"""The static force procedure: what it needs, and the ways in which it must not pass."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import clausewise
from sound_buildings import office
from support import example, plain, statuses

approx = pytest.approx


def values(name, building=None, **inputs):
    return [plain(result) for result in clausewise.evaluate(f"bcp2007.{name}", inputs, building=building).results]


def failures(building):
    return {entry["name"] for entry in clausewise.check(building).checks if entry["status"] == "NC"}


def test_coefficients_need_only_the_zone_and_the_soil():
    assert values("Ca", zone="2B", soil_profile="SD") == [0.28]
    assert values("Cv", zone="2B", soil_profile="SD") == [0.40]


def test_base_shear_from_typed_values():
    typed = {"zone": "4", "soil_profile": "SD", "Na": 1.2, "Nv": 1.6, "I": 1, "R": 8.5, "T": "3 s", "W": "1000 kN"}
    assert values("V", **typed) == [approx(0.8 * 0.4 * 1.6 * 1000 / 8.5)]
    assert values("Ft", **typed) == [approx(0.21 * 0.8 * 0.4 * 1.6 * 1000 / 8.5)]


def test_near_source_factors_count_only_in_zone_4():
    assert values("Ca", zone="3", soil_profile="SD", Na=1.5) == [0.36]
    (lacking,) = values("Ca", zone="4", soil_profile="SD", source_type="A")
    assert "source_distance" in lacking


def test_a_place_that_is_not_listed_asks_for_its_zone():
    (lacking,) = values("Z", place="elsewhere")
    assert any("zone" in entry for entry in lacking)
    assert values("Z", place="elsewhere", zone="3") == [0.30]


def test_the_example_fails_on_its_parapet_alone():
    assert failures(example("quetta-office")) == {"item_strength"}
    assert clausewise.check(office()).verdict == "compliant"


@pytest.mark.parametrize(
    "key",
    [
        "place",
        "soil_profile",
        "occupancy_category",
        "structural_system",
        "ground_floor_area",
        "corner_projection",
        "in_plane_offset",
        "analysis_base_shear",
        "actions",
        "anchored_items",
        "answers",
    ],
)
def test_what_is_left_out_never_passes(key):
    assert clausewise.check(office(**{key: None})).verdict == "incomplete"


def test_a_building_with_no_stories_never_passes():
    assert clausewise.check(office(stories=None, actions=None)).verdict == "incomplete"


@pytest.mark.parametrize("changes", [{"soil_profile": "SF"}, {"static_method": "simplified"}, {"zone": "4"}], ids=str)
def test_a_building_with_no_base_shear_never_passes(changes):
    assert clausewise.check(office(**changes)).verdict != "compliant"


@pytest.mark.parametrize(
    ("changes", "check"),
    [
        ({"structural_system": "concrete_IMRF"}, "system_permitted"),
        ({"structural_system": "cantilevered_columns"}, "height_limit"),
        ({"structural_system": "cantilevered_columns", "roof_height": "9 m"}, "height_limit"),
        ({"nonparallel_system": "yes"}, "static_permitted"),
        ({"analysis_base_shear": "1500 kN"}, "story_drift"),
        ({"ground_floor_area": "5000 m^2"}, "special_frame_redundancy"),
        ({"out_of_plane_offset": "yes"}, "member_strength"),
    ],
    ids=str,
)
def test_deficiencies(changes, check):
    assert check in failures(office(**changes))


def test_the_system_may_differ_by_direction():
    result = clausewise.check(office(structural_system={"x": "concrete_SMRF", "y": "concrete_OMRF"}))
    assert statuses(result, "system_permitted") == ["C", "NC"]


def test_one_story_is_regular_and_has_a_redundancy_factor():
    building = office(stories=office()["stories"][:1], actions=None)
    assert values("regular", building) == [True]
    assert values("rho", building) == [1, 1]


@settings(max_examples=20, deadline=None)
@given(st.floats(0.05, 6))
def test_the_first_story_carries_the_base_shear(period):
    assert values("story_shear", office(), T=f"{period} s")[0] == approx(values("V", office(), T=f"{period} s")[0])
