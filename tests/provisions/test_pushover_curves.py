"""One dense curve, written as programs write it and cut at any length, gives one target under all three documents."""

from math import pi, sqrt

import numpy as np
import pytest

import clausewise

WEIGHT, STEP = 13300, 0.5
STORIES = [{"height": "3.2 m", "weight": f"{WEIGHT / 4} kN", "fundamental_shape": level} for level in (1, 2, 3, 4)]
# A value may vary along any axis, so an axis with as many labels works several curves in one run.
AXES = {2: ("direction", ["x", "y"]), 12: ("mode", [f"mode{number}" for number in range(1, 13)])}


def backbone(random):
    """In mm and kN. It cracks, yields, hardens a little and then loses most of its strength."""
    strength, yielding = random.uniform(0.15, 0.4) * WEIGHT, random.uniform(25, 45)
    cracking = random.uniform(0.25, 0.45)
    corners = [0, cracking * yielding / random.uniform(1.2, 2.2), yielding, 1.8 * yielding, 380, 382, 420]
    shears = np.array([0, cracking, 0.85, 1, random.uniform(1.02, 1.15), 0.4, 0.35]) * strength
    x = np.arange(0, 420, STEP)
    return x, np.interp(x, corners, shears)


def writings(x, y, random):
    sway, gravity = random.uniform(1, 25), np.linspace(0.1, 1, 10)
    round_off = random.normal(0, 1e-5, 10)

    def scatter(values):
        return values * random.normal(1, 0.001, len(values))

    return {
        "round-off at step 0": (x - sway, np.append(-4.1e-6, y[1:])),
        "no zero row": (x[1:], y[1:]),
        "no zero row, sway with the push": (x[1:] + sway, y[1:]),
        "no zero row, sway against the push": (x[1:] - sway, y[1:]),
        "no zero row, sway of under a step against the push": (x[1:] - 0.6 * STEP, y[1:]),
        "a zero row typed above a sway": (np.append(0, x[1:] + sway), y),
        "gravity steps with the push": (np.append(sway * gravity, x[1:] + sway), np.append(round_off, y[1:])),
        "gravity steps against the push": (np.append(-sway * gravity, x[1:] - sway), np.append(round_off, y[1:])),
        "pushed the negative way": (sway - x[1:], -y[1:]),
        "printed to few digits": ((x + sway).round(2), y.round()),
        "noise": (scatter(x), scatter(y)),
        "noise, sway and no zero row": (scatter(x[1:]) + sway, y[1:] + random.normal(0, 0.0003 * y.max(), len(y) - 1)),
    }


def targets(document, curves, period):
    axis, labels = AXES[len(curves)]
    written = {
        label: [[f"{along:.10g} mm", f"{up:.10g} kN"] for along, up in zip(*curve, strict=True)]
        for label, curve in zip(labels, curves, strict=True)
    }
    objective = {"level": "LS", "SXS": "1 g", "SX1": "0.4 g", "hysteresis_factor": "1.1"}
    name, building = {
        "fema356": (
            "target_displacement",
            {"pushover_curve": written, "elastic_period": period, "stories": STORIES, "building_type": "C1"}
            | {"site_class": "B", "Ss": "1 g", "S1": "0.4 g", "performance_level": "LS"},
        ),
        "atc40": (
            "roof_displacement",
            {"pushover_curve": written, "stories": STORIES, "Ca": "0.36", "Cv": "0.45", "behavior_type": "B"},
        ),
        "fema307": (
            "dd",
            {"pre_event_pushover": written, "pre_event_period": period, "pushover_weight": f"{WEIGHT} kN"}
            | {"roof_factor": "1.3", "p_delta_factor": "1", "damage_objectives": [objective]},
        ),
    }[document]
    results = clausewise.evaluate(f"{document}.{name}", building=building, unit="mm").results
    wanted = [result for result in results if result.get("condition", "pre_event") == "pre_event"]
    return [next(one["value"] for one in wanted if one[axis] == label) for label in written]


@pytest.mark.parametrize(("document", "seed"), [("fema356", 0), ("atc40", 1), ("fema307", 2)])
def test_the_target_is_the_same_however_the_curve_starts_and_wherever_it_ends(document, seed):
    random = np.random.default_rng(seed)
    x, y = backbone(random)
    period = f"{0.8 * 2 * pi * sqrt(WEIGHT / 9807 * x[1] / y[1])} s"
    target, cut_in_the_drop = targets(document, [(x, y), (x[x <= 381], y[x <= 381])], period)
    assert 1.5 * target < 380

    ways = writings(x[x < 2 * target], y[x < 2 * target], random)
    found = dict(zip(ways, targets(document, ways.values(), period), strict=True))
    assert found == pytest.approx(dict.fromkeys(ways, target), rel=0.01)

    ends = [1.5 * target + STEP, random.uniform(1.5 * target + STEP, 380)]
    cut = targets(document, [(x[x <= end], y[x <= end]) for end in ends], period)
    assert [*cut, cut_in_the_drop] == pytest.approx([target] * 3, rel=1e-4)
