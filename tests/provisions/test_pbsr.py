"""The simplified PBSR procedure: the published retrofit, and the ways in which a layout could pass wrongly."""

import pytest

import clausewise
from sound_buildings import mended
from support import at, example, plain, statuses

approx = pytest.approx
STORIES = ("First", "Second", "Third", "Fourth")


def values(name, building):
    return [plain(result) for result in clausewise.evaluate(f"pbsr.{name}", building=building).results]


def with_drifts(drifts, **changes):
    building = mended(**changes)
    for story in building["stories"]:
        story["peak_drifts"] = [{"drift": f"{drift}%"} for drift in drifts]
    return building


def test_the_demand_needs_only_heights_weights_and_the_spectrum():
    stories = [{"height": "107.125 in", "weight": f"{weight} kip"} for weight in (28.60, 28.39, 28.39, 20.52)]
    building = {"stories": stories, "target_drift": "2%", "damping": "18%", "SMS": "1.8 g", "SM1": "1.4 g"}
    assert values("Weff", building) == [approx(87.91, abs=0.005)]
    assert values("heff", building) == [approx(307.85, abs=0.005)]
    assert values("Vb", building) == [approx(93.12, rel=0.01)]
    assert clausewise.check(building | {"rules": "pbsr-retrofit"}).verdict == "incomplete"


def test_the_published_layout_falls_short_at_stories_2_and_3():
    result = clausewise.check(example("soft-story-wood"))
    failed = [(entry["name"], entry["story"], entry["direction"]) for entry in result.checks if entry["status"] == "NC"]
    assert result.verdict == "noncompliant"
    assert sorted(failed) == [("story_stiffness", story, way) for story in ("Second", "Third") for way in "xy"]
    third = at(result.checks, name="story_stiffness", story="Third", direction="x")
    assert third["value"] / third["limit"] == approx(0.92, abs=0.005)


def test_one_fitted_center_of_mass_gives_all_eight_printed_eccentricities():
    printed = [0.82, 1.53, 2.45, 3.00, 1.07, 0.56, 1.14, 2.22]
    results = clausewise.evaluate("pbsr.eccentricity", building=example("soft-story-wood")).results
    found = [at(results, direction=way, story=story)["value"] for way in "xy" for story in STORIES]
    assert found == approx(printed, abs=0.2)


def test_longer_walls_comply():
    assert clausewise.check(mended()).verdict == "compliant"


def test_over_the_full_story_height_the_first_story_falls_short_too():
    building = mended()
    for element in building["stories"][0]["lateral_elements"]:
        element.pop("effective_height", None)
    checks = clausewise.check(building).checks
    assert [at(checks, name="story_stiffness", story="First", direction=way)["status"] for way in "xy"] == ["NC"] * 2


def test_stiff_upper_stories_make_the_first_soft():
    building = mended()
    for element in building["stories"][1]["lateral_elements"][2:]:
        element["length"] = f"{2 * float(element['length'].split()[0])} ft"
    result = clausewise.check(building)
    assert set(statuses(result, "story_stiffness")) == {"C"}
    assert at(result.checks, name="soft_story_removed", story="First", direction="x")["status"] == "NC"


@pytest.mark.parametrize("key", ["resists", "coordinate", "kind", "length", "sheathing"])
def test_an_element_that_lacks_a_value_leaves_the_result_open(key):
    building = mended()
    del building["stories"][3]["lateral_elements"][2][key]
    assert clausewise.check(building).verdict == "incomplete"


@pytest.mark.parametrize("key", ["lateral_elements", "mass_center", "plan_width"])
def test_a_story_that_lacks_a_value_leaves_the_result_open(key):
    building = mended()
    del building["stories"][3][key]
    assert clausewise.check(building).verdict == "incomplete"


@pytest.mark.parametrize(
    ("change", "name", "reason"),
    [
        ({"effective_height": "20 ft"}, "K", "taller than its story"),
        ({"coordinate": "100 ft"}, "CR", "same origin"),
    ],
)
def test_an_element_outside_its_story_is_refused(change, name, reason):
    building = mended()
    building["stories"][0]["lateral_elements"][2] |= change
    assert reason in str(values(name, building))
    assert clausewise.check(building).verdict == "incomplete"


def test_a_story_with_nothing_along_y_fails():
    building = mended()
    story = building["stories"][3]
    story["lateral_elements"] = [element for element in story["lateral_elements"] if element["resists"] == "x"]
    assert clausewise.check(building).verdict == "noncompliant"


def test_a_cross_of_walls_through_the_center_does_not_pass():
    building = mended()
    for element in building["stories"][3]["lateral_elements"]:
        element["coordinate"] = "138 in" if element["resists"] == "x" else "237.5 in"
    assert clausewise.check(building).verdict == "incomplete"


def test_a_target_above_the_whole_spectrum_has_no_period():
    building = mended(SMS="0.2 g", SM1="0.05 g", long_period_corner="4 s")
    assert "no period gives" in values("Vb", building)[0][-1]
    assert clausewise.check(building).verdict == "incomplete"


def test_peak_drifts_count_once_they_are_listed():
    low, high = [1.1, 1.3, 1.4, 1.6, 1.7, 2.1, 2.6], [1.6, 1.8, 1.9, 2.1, 2.2, 2.6, 3.1]
    assert clausewise.check(with_drifts(low)).verdict == "compliant"
    assert clausewise.check(with_drifts(high)).verdict == "noncompliant"
    assert clausewise.check(with_drifts(low, target_non_exceedance="90%")).verdict == "noncompliant"
    assert clausewise.check(with_drifts(low[:6])).verdict == "incomplete"
    assert clausewise.check(with_drifts([1.5] * 8)).verdict != "noncompliant"


def test_every_story_needs_every_ground_motion():
    drifts = [1.1, 1.3, 1.4, 1.6, 1.7, 1.8, 2.1, 2.6]
    short, absent = with_drifts(drifts), with_drifts(drifts)
    short["stories"][1]["peak_drifts"].pop()
    del absent["stories"][1]["peak_drifts"]
    assert [clausewise.check(building).verdict for building in (short, absent)] == ["incomplete"] * 2


def test_a_probability_over_a_half_needs_peak_drifts():
    assert clausewise.check(mended(target_non_exceedance="80%")).verdict == "incomplete"


def test_peak_drifts_come_from_a_table(tmp_path):
    drifts = [1.1, 1.3, 1.4, 1.6, 1.7, 2.1, 2.6]
    rows = [f"{story},Record {at},{drift},{2 * drift}" for story in STORIES for at, drift in enumerate(drifts)]
    table = tmp_path / "drifts.csv"
    table.write_text("\n".join(["story,name,drift.x (%),drift.y (%)", *rows]))
    checks = clausewise.check(mended(peak_drifts=str(table))).checks
    assert [at(checks, name="non_exceedance", story="Third", direction=way)["status"] for way in "xy"] == ["C", "NC"]


def test_the_method_s_conditions_cannot_be_answered_away():
    with pytest.raises(clausewise.ClausewiseError):
        clausewise.check(mended(answers={"rigid_diaphragms": "N/A", "overturning_path": "C"}))


@pytest.mark.parametrize("name", ["inelastic_spectrum", "backbone", "drift_distribution", "plotting_position"])
def test_what_the_charts_draw_is_known(name):
    results = clausewise.evaluate(f"pbsr.{name}", building=with_drifts([1.1, 1.3, 1.4, 1.6, 1.7, 2.1, 2.6])).results
    assert {entry["status"] for entry in results} - {"not_applicable"} == {"known"}
