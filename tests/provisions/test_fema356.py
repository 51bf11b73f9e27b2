"""FEMA 356: the fit and the modes against closed forms, Bouchard's wall, and what must never pass."""

import math

import numpy as np
import pytest

import clausewise
from sound_buildings import PROCEDURES, SITE, for_procedure, frame, points, stories
from support import at, example, plain, statuses

approx = pytest.approx
GRAVITY = 386.0886


def results(name, building=None, **inputs):
    return clausewise.evaluate(f"fema356.{name}", inputs, building=building).results


def one(name, building=None, **inputs):
    """The value along x, which must be the same for every hazard and load pattern."""
    (found,) = {plain(entry) for entry in results(name, building, **inputs) if entry.get("direction", "x") == "x"}
    return found


def known(name, building):
    found = results(name, building)
    return [entry["value"] for entry in found if entry["status"] == "known" and entry["direction"] == "x"]


def test_each_value_of_the_contract_has_one_result():
    site = {"site_class": "D", "Ss": 1, "S1": 0.4, "damping": "5%", "T": "1 s"}
    (acceleration,) = results("Sa", **site)
    (shear,) = results("V", **site, W="100 kip", Cm=0.9, C2=1.1, C3=1.2)
    (target,) = results("target_displacement", Sa=0.5, Te="1 s", C0=1.2, C1=1.1, C2=1.2, C3=1.05)
    assert acceleration["value"] == approx(0.64)
    assert shear["value"] == approx(0.9 * 1.1 * 1.2 * 64)
    assert target["value"] == approx(1.2 * 1.1 * 1.2 * 1.05 * 0.5 * GRAVITY / (2 * math.pi) ** 2, rel=1e-4)


EXPORTS = {
    "plain": "0,0\n1,100\n5,120",
    "repeated points": "0,0\n0,0\n1,100\n1,100\n3,110\n5,120\n5,120",
    "a start off zero": "0.25,0\n1.25,100\n5.25,120",
    "no origin": "0.5,50\n1,100\n5,120",
    "the negative direction": "0,0\n-1,-100\n-5,-120",
    "a negative reaction": "0,0\n1,-100\n5,-120",
    "a drop after the target": "0,0\n1,100\n5,120\n5,20\n8,20",
    "a step backward at the drop": "0,0\n1,100\n5,120\n4.9,20\n8,20",
}


@pytest.mark.parametrize("export", EXPORTS)
@pytest.mark.parametrize("target", [0.3, 1, 1.005, 1.5, 4, 5])
def test_a_bilinear_curve_is_its_own_fit(tmp_path, export, target):
    path = tmp_path / "curve.csv"
    path.write_text(f"displacement (in),shear (kip)\n{EXPORTS[export]}\n")
    inputs = {"pushover_curve": str(path), "target_displacement": f"{target} in"}
    (strength,), (stiffness,) = results("Vy", **inputs), results("Ke", **inputs)
    assert (strength["value"], stiffness["value"]) == approx((100, 100), rel=1e-3)


def fit(pairs, target):
    building = {"pushover_curve": points(*pairs)}
    return [one(name, building, target_displacement=f"{target} in") for name in ("Vy", "Ke", "alpha")]


def test_a_trilinear_curve_cut_on_its_second_line():
    # With dy = (0.6 Vy - 20) / 30 the two lines enclose (Vy + 150) * 3 - 75 dy.
    pairs = [(0, 0), (0.4, 40), (2, 120), (6, 150)]
    area = 8 + 128 + 540
    strength = (area - 450 - 50) / (3 - 1.5)
    reach = (0.6 * strength - 20) / 30
    slope = (150 - strength) / (6 - reach) / (strength / reach)
    assert fit(pairs, 6) == approx([strength, strength / reach, slope], rel=1e-4)


def test_a_parabola_against_its_closed_form():
    # y = 100 (1 - (1 - x)^2) encloses 200 / 3, so that Vy / 100 - dy = 1 / 3.
    pairs = [(x, 100 * (1 - (1 - x) ** 2)) for x in np.linspace(0, 1, 401).round(4)]
    share = min(np.roots([0.36, -2 * 0.6 * 1.2 + 0.6, 1.2**2 - 1]))
    assert fit(pairs, 1)[:2] == approx([100 * share, 100 * share / (share - 1 / 3)], rel=1e-3)


def test_a_drop_before_the_target_stops_the_strength_at_the_peak():
    assert fit([(0, 0), (1, 100), (3, 100), (3, 20), (6, 20)], 4) == approx([100, 100, -0.8 / 3], rel=1e-4)


def test_a_first_step_under_gravity_does_not_shorten_the_period():
    building = frame(pushover_curve=points((0.002, 1e-6), (0.502, 50), (10, 60)), elastic_period="0.32 s")
    assert one("Te", building) == approx(0.32, rel=0.01)


def test_the_target_of_an_elastoplastic_system():
    building = frame(pushover_curve=points((0, 0), (0.8, 80), (10, 80)), framing_type="stable")
    period = 2 * math.pi / math.sqrt(GRAVITY)
    assert one("target_displacement", building) == approx((1 + 0.25 * 0.5 / period) / 1.25, rel=1e-4)


def test_the_fit_ends_at_the_target_that_it_gives():
    building = frame(pushover_curve=points((0, 0), (0.1, 10), (0.9, 40), (6, 55)))
    target = one("target_displacement", building)
    assert one("fit_displacement", building) == approx(target, rel=1e-4)
    assert one("Te", building) == approx(one("Ti", building) * math.sqrt(100 / one("Ke", building)), rel=1e-4)
    assert one("Ke", building) < 90


def test_a_curve_that_ends_before_the_demand_fails():
    result = clausewise.check(frame(pushover_curve=points((0, 0), (0.5, 50), (0.8, 52))), rules="fema356-nsp")
    assert set(statuses(result, "target_reached")) == {"NC"}


def test_results_read_short_of_the_target_fail():
    result = clausewise.check(frame(results_displacement="0.5 in"), rules="fema356-nsp")
    assert set(statuses(result, "results_at_target")) == {"NC"}


@pytest.mark.parametrize("count", [1, 2, 5, 15])
def test_modes_of_equal_stories(count):
    building, modes = SITE | {"stories": stories(count)}, range(1, min(count, 12) + 1)
    angles = [(2 * mode - 1) * math.pi / (2 * count + 1) for mode in modes]
    periods = [math.pi / (math.sqrt(GRAVITY) * math.sin(angle / 2)) for angle in angles]
    masses = [100 / (count * (2 * count + 1) * math.tan(angle / 2) ** 2) for angle in angles]
    assert known("Tm", building) == approx(periods, rel=1e-4)
    assert known("mass_ratio", building) == approx(masses, rel=1e-4)


def imported(periods, ratios, **more):
    by_mode = [{f"mode{at + 1}": value for at, value in enumerate(values)} for values in (periods, ratios)]
    keys = {"imported_modes": len(periods), "mode_period": by_mode[0], "mode_mass_ratio": by_mode[1]}
    return SITE | {"stories": stories(1)} | keys | more


def test_modal_combination():
    close = imported(["0.4 s", "0.36 s"], ["60%", "30%"])
    assert one("combined_base_shear", close) == approx(math.sqrt(4500 + 2 * 0.4730 * 1800), rel=1e-4)
    assert one("combined_base_shear", close | {"analysis_combination": "SRSS"}) == approx(math.sqrt(4500), rel=1e-4)
    assert one("combined_base_shear", imported(["0.4 s", "0.4 s"], ["60%", "30%"])) == approx(90)


def test_imported_modes_are_taken_with_care():
    assert one("T1", imported(["0.9 s", "0.4 s"], ["2%", "90%"])) == approx(0.4)
    assert "101%" in one("total_mass_ratio", imported(["0.9 s", "0.4 s"], ["60%", "60%"]))[0]
    assert "mode_period" in one("combined_base_shear", imported(["0.4 s"], ["90%"], imported_modes=2))


def test_imported_shapes_give_what_the_stories_give():
    golden = (math.sqrt(5) - 1) / 2
    own = SITE | {"stories": stories(2)}
    shapes = [{"mode1": -3 * golden, "mode2": 1}, {"mode1": -3, "mode2": -golden}]
    other = own | {
        "stories": [story | {"mode_shape": shape} for story, shape in zip(stories(2), shapes, strict=True)],
        "imported_modes": 2,
        "mode_period": {f"mode{at + 1}": f"{period} s" for at, period in enumerate(known("Tm", own))},
    }
    assert known("combined_story_shear", other) == approx(known("combined_story_shear", own), rel=1e-4)


def test_a_built_curve_keeps_its_stories_in_equilibrium():
    wall = example("bouchard-wall")
    uniform = {"direction": "x", "load_pattern": "uniform", "hazard": "BSE2"}
    assert at(results("Ki", wall), **uniform)["value"] == approx(1 / (1 / 3074 + 0.5 / 3822), rel=1e-3)
    # Piers 6 and 7 crush first, at 2.431 kip of the second story's shear, which is half the base shear.
    assert at(results("Vy", wall), **uniform)["value"] == approx(2 * 2.431 * 3822 / 780, rel=1e-3)


@pytest.mark.parametrize("rules", PROCEDURES[:3])
@pytest.mark.parametrize(
    ("name", "failing"),
    [("bouchard-wall", {"BSE1", "BSE2"}), ("bouchard-wall-frp", {"BSE2"}), ("bouchard-wall-cores", set())],
)
def test_bouchards_wall(rules, name, failing):
    result = clausewise.check(example(name), rules=rules)
    assert result.verdict == ("noncompliant" if failing else "compliant")
    assert {entry["hazard"] for entry in result.checks if entry["status"] == "NC"} == failing
    assert result.missing == []


def test_sliding_piers_follow_their_backbone():
    wall = example("bouchard-wall", performance_level="CP", Ss="1.5 g", S1="0.6 g")
    pier = {"direction": "x", "length": "20 ft", "height": "4 ft", "ends": "fixed"}
    wall["stories"] = [wall["stories"][0] | {"piers": [pier], "weight": "1100 kip"}]
    result = clausewise.check(wall, rules="fema356-nsp")
    target = one("target_displacement", wall)
    drift = at(result.checks, name="pushover_pier_drift", load_pattern="uniform")
    assert 0.004 * 48 < target < 0.008 * 48
    assert one("Vt", wall) == approx(0.6 * one("pier_QCE", wall), rel=1e-4)
    assert (drift["status"], drift["ratio"]) == ("NC", approx(target / 48 / (0.75 * 0.004), rel=1e-3))


@pytest.mark.parametrize("rules", PROCEDURES)
def test_a_sound_frame_complies_only_with_a_component_checked(rules):
    assert clausewise.check(for_procedure(rules), rules=rules).verdict == "compliant"
    assert clausewise.check(for_procedure(rules, actions=None), rules=rules).verdict == "incomplete"


@pytest.mark.parametrize("rules", PROCEDURES)
def test_a_weak_action_fails(rules):
    building = for_procedure(rules)
    building["actions"][0] |= {"strength": 5, "rotation_LS": "0.009 rad"}
    assert clausewise.check(building, rules=rules).verdict == "noncompliant"


@pytest.mark.parametrize("rules", PROCEDURES[:3])
@pytest.mark.parametrize("change", [{"site_class": "F"}, {"performance_level": "SE"}, {"directions_analysed": "both"}])
def test_a_sound_wall_is_incomplete_outside_the_method(rules, change):
    assert clausewise.check(example("bouchard-wall-cores", **change), rules=rules).verdict == "incomplete"


@pytest.mark.parametrize("rules", PROCEDURES[:3])
@pytest.mark.parametrize("piers", [None, []])
def test_a_story_without_piers_is_not_passed(rules, piers):
    wall = example("bouchard-wall-cores")
    wall["stories"][1] |= {"piers": piers, "stiffness": "4000 kip/in"}
    assert clausewise.check(wall, rules=rules).verdict == "incomplete"


def test_piers_are_checked_even_in_a_direction_left_out():
    result = clausewise.check(example("bouchard-wall", directions_analysed="y_only"))
    assert "NC" in statuses(result, "pier_force")


def test_static_actions_do_not_serve_the_dynamic_procedure():
    assert clausewise.check(frame(), rules="fema356-ldp").verdict == "incomplete"


@pytest.mark.parametrize(("records", "expected"), [(3, 0.003), (6, 0.006), (7, 0.004), (11, 0.006)])
def test_the_design_value_is_the_greatest_or_the_mean(records, expected):
    building = frame(ground_motions=records, actions=frame()["actions"][:1])
    building["actions"][0]["action_peaks"] = [{"rotation": f"{(-1) ** at * (at + 1)}e-3 rad"} for at in range(records)]
    assert one("history_rotation_demand", building) == approx(expected)


def test_too_few_records_or_a_record_left_out():
    assert clausewise.check(frame(ground_motions=4), rules="fema356-ndp").verdict == "incomplete"
    assert clausewise.check(frame(ground_motions=2), rules="fema356-ndp").verdict == "noncompliant"


@pytest.mark.parametrize(("displacement", "status"), [(0.001, "C"), (0.02, "NC")])
def test_piers_under_time_histories(displacement, status):
    wall = example("bouchard-wall", ground_motions=3)
    for story in wall["stories"]:
        story["story_peaks"] = [{"displacement": f"{share * displacement} in"} for share in (0.5, -1, 0.2)]
    assert set(statuses(clausewise.check(wall, rules="fema356-ndp"), "history_pier_force")) == {status}
