"""A pushover that disagrees with the rest of its file does not comply, and each guard has a way out."""

import copy
from functools import cache

import pytest
import yaml

import clausewise
from support import ROOT, statuses

NSP, CSM, DAMAGE = "fema356-nsp", "atc40-csm", "fema307-damage"


@cache
def _complying(rules):
    return yaml.load((ROOT / "tests" / "complying" / f"{rules}.yaml").read_text("utf-8"), yaml.BaseLoader)


def building(rules, **changes):
    return {key: value for key, value in (copy.deepcopy(_complying(rules)) | changes).items() if value is not None}


def rows(rules, key, **changes):
    return [{name: value for name, value in (row | changes).items() if value} for row in _complying(rules)[key]]


def curve(*points, force="kN"):
    return [[f"{x} mm", f"{y} {force}"] for x, y in points]


FRAME = [(0, 0), (24, 1500), (45, 2150), (90, 2450), (220, 2550)]
DROPS_LATE = curve((0, 0), (17, 1450), (32, 2250), (60, 2600), (120, 2700), (122, 1500), (240, 1500))
NO_STIFFNESS = {"stories": rows(NSP, "stories", stiffness=None), "elastic_period": "0.56 s"}
NO_STIFFNESS["answers"] = _complying(NSP)["answers"] | {"higher_modes": "C"}
BEFORE = _complying(DAMAGE)["pre_event_pushover"]
(OBJECTIVE,) = _complying(DAMAGE)["damage_objectives"]
FALLING = [["0 in", "0 kip"], ["0.45 in", "480 kip"], ["1 in", "760 kip"], ["6 in", "500 kip"]]

# The ruleset, the change, and a check that it leaves open.
SPOILT = {
    "period of the gross model": (NSP, NO_STIFFNESS | {"elastic_period": "0.42 s"}, "target_reached"),
    "period against the stories": (NSP, {"elastic_period": "0.46 s"}, "target_reached"),
    "kips for kN": (NSP, {"pushover_curve": curve((0, 0), (17, 1450), (240, 2700), force="kip")}, "target_reached"),
    "cycles": (
        NSP,
        {"pushover_curve": curve((0, 0), (17, 1450), (40, 2300), (-40, -2300), (240, 2700))},
        "target_reached",
    ),
    "both senses in one table": (
        NSP,
        {"pushover_curve": curve((0, 0), (17, 1450), (240, 2700), (0, 0), (-17, -900), (-240, -1000))},
        "target_reached",
    ),
    "forces after a drop": (NSP, {"pushover_curve": DROPS_LATE, "results_displacement": "240 mm"}, "results_at_target"),
    "results past the curve": (NSP, {"results_displacement": "100 in"}, "results_at_target"),
    "hinges that never turn": (
        NSP,
        {"actions": rows(NSP, "actions", plastic_rotation="0.0001 rad")},
        "hinges_explain_yielding",
    ),
    "stable framing with weak ties": (
        NSP,
        {"framing_type": "stable", "actions": rows(NSP, "actions", conforming="no", plastic_rotation="0.002 rad")},
        "target_reached",
    ),
    "one curve for two systems": (
        CSM,
        {"building_type": {"x": "C1", "y": "C3"}, "pushover_curve": curve(*FRAME)},
        "curve_plausible",
    ),
    "a frame in kips for kN": (
        CSM,
        {"pushover_curve": curve(*((x, 1.2 * y) for x, y in FRAME), force="kip")},
        "curve_plausible",
    ),
    "a spectrum over its curve": (
        CSM,
        {"capacity_spectrum": [["0 mm", "0 g"], ["18 mm", "0.3 g"], ["170 mm", "0.35 g"]]},
        "curve_plausible",
    ),
    "full loops in a poor building": (CSM, {"behavior_type": "A", "hysteretic_quality": "poor"}, "meets_code_demand"),
    "coefficients under the zone's": (CSM, {"Ca": "0.2", "Cv": "0.25"}, "meets_code_demand"),
    "a level under the building's": (CSM, {"structural_level": "LS", "performance_level": "IO"}, "story_drift"),
    "a rigid mode shape": (CSM, {"stories": rows(CSM, "stories", fundamental_shape="1")}, "story_drift"),
    "masonry under ATC-40": (CSM, {"building_type": "URMA"}, "concrete_building"),
    "liquefiable soil": (CSM, {"liquefiable_soil_depth": "3 m"}, "ground_stable"),
    "the undamaged curve twice": (DAMAGE, {"post_event_pushover": BEFORE}, "curves_show_damage"),
    "a short period": (DAMAGE, {"pre_event_period": "0.2 s"}, "objective_met"),
    "the roof factor of one story": (DAMAGE, {"roof_factor": "1"}, "objective_met"),
    "a weight under the stories'": (DAMAGE, {"pushover_weight": "2000 kip"}, "objective_met"),
    "a token factor for P-delta": (
        DAMAGE,
        {"post_event_pushover": FALLING, "p_delta_factor": "1.001"},
        "p_delta_allowed_for",
    ),
    "a level with no objective": (DAMAGE, {"performance_level": "IO"}, "level_evaluated"),
    "capacities out of order": (
        DAMAGE,
        {"damage_objectives": [OBJECTIVE, OBJECTIVE | {"name": "Open", "level": "IO", "restored_capacity": "5 in"}]},
        "capacity_plausible",
    ),
    "a bare frame under FEMA 307": (DAMAGE, {"building_type": "C1"}, "wall_building"),
}


@pytest.mark.parametrize("name", SPOILT)
def test_a_file_that_disagrees_with_itself_stays_open(name):
    rules, changes, check = SPOILT[name]
    results = clausewise.evaluate(f"{rules.split('-')[0]}.{check}", building=building(rules, **changes)).results
    assert "unknown" in [result["status"] for result in results]


@pytest.mark.parametrize(
    ("rules", "changes"),
    [
        (NSP, NO_STIFFNESS),
        (NSP, {"pushover_curve": DROPS_LATE, "results_displacement": "240 mm", "forces_enveloped": "yes"}),
        (CSM, {"Ca": "0.3", "Cv": "0.42", "behavior_type": "B"}),
        (DAMAGE, {"post_event_pushover": BEFORE, "given": {"damage_shows": {"value": "yes", "reason": "By test."}}}),
    ],
)
def test_a_file_that_agrees_or_gives_its_reason_complies(rules, changes):
    assert clausewise.check(building(rules, **changes)).verdict == "compliant"


@pytest.mark.parametrize(
    ("changes", "check"),
    [
        ({"actions": rows(CSM, "actions", peak_force="400", strength="120")}, "element_force"),
        ({"actions": rows(CSM, "actions", plastic_rotation="0.03 rad")}, "element_rotation"),
        ({"results_displacement": "60 mm"}, "results_at_point"),
    ],
)
def test_the_answer_for_all_elements_does_not_hide_a_listed_one(changes, check):
    assert "NC" in statuses(clausewise.check(building(CSM, **changes)), check)


@pytest.mark.parametrize("end", [(250, 5420.8), (300, 5400.3)])
def test_the_greatest_of_three_targets_is_taken_and_counted(end):
    pushed = curve((0, 0), (3.33, 1711.3), (25.234, 3991.9), (42.057, 4989.9), (84.114, 5488.9), end)
    site = {"site_class": "B", "Ss": "1.54 g", "S1": "0.6 g", "performance_level": "LS", "hazard_basis": None}
    stories = [{"height": "3.2 m", "weight": "3325 kN"}] * 4
    described = building(NSP, pushover_curve=pushed, elastic_period="0.2582 s", stories=stories, actions=None, **site)
    basis = clausewise.check(described).basis
    found = {entry["id"]: entry["value"] for entry in basis}
    assert found["fema356.target_displacement"] == pytest.approx(90.9, abs=0.05)
    assert found["fema356.greatest_of_targets"] == 3


def test_the_greatest_crossing_of_a_site_spectrum_with_a_hump_is_taken():
    # An elastic period of 0.64 s, and a hump at 0.9 s that the yielded building climbs after its first crossing.
    site = [(0, 0.3), (0.6, 0.22), (0.7, 0.2), (0.9, 0.8), (1.1, 0.3), (3, 0.05)]
    described = {
        "capacity_spectrum": [["0 in", "0 g"], ["1 in", "0.25 g"], ["10 in", "0.3 g"]],
        "site_spectrum": [[f"{period} s", f"{ordinate} g"] for period, ordinate in site],
        "behavior_type": "C",
    }
    (period,), (count,) = (
        clausewise.evaluate(f"atc40.{name}", building=described).results
        for name in ("effective_period", "greatest_of_points")
    )
    assert 0.9 < period["value"] < 1.1
    assert count["value"] == 3
