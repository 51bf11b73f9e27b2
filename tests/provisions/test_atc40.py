"""The performance point against closed forms and a separate iteration, and on curves as programs export them."""

from math import log, pi, sqrt

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import clausewise
from support import at, example, statuses

approx = pytest.approx
G = 9.80665 / 0.0254
CA, CV = 0.28, 0.40
PLASTIC = [(0, 0), (1, 0.2), (12, 0.2)]


def curve(points, x_unit="in"):
    return [[f"{x} {x_unit}", f"{y} g"] for x, y in points]


def performance(capacity, behavior="B", **changes):
    building = {"capacity_spectrum": curve(capacity), "Ca": CA, "Cv": CV, "behavior_type": behavior} | changes
    (result,) = clausewise.evaluate("atc40.performance_displacement", building=building).results
    return result


def reductions(loop, behavior):
    kappa, least_sra, least_srv = {
        "A": (min(1, 1.13 - 0.51 * loop), 0.33, 0.50),
        "B": (min(0.67, 0.845 - 0.446 * loop), 0.44, 0.56),
        "C": (0.33, 0.56, 0.67),
    }[behavior]
    damping = 5 + 63.7 * kappa * loop
    return max((3.21 - 0.68 * log(damping)) / 2.12, least_sra), max((2.31 - 0.41 * log(damping)) / 1.65, least_srv)


def procedure_a(dy, ay, hardening, behavior):
    """Each trial moves part of the way to the demand, since whole steps can oscillate."""
    trial = dy
    for _ in range(5000):
        acceleration = ay * min(trial / dy, 1 + hardening * (trial / dy - 1))
        sra, srv = reductions(max((ay * trial - dy * acceleration) / (acceleration * trial), 0), behavior)
        period = 2 * pi * sqrt(trial / (acceleration * G))
        trial += 0.1 * trial * (min(2.5 * CA * sra, CV * srv / period) / acceleration - 1)
    return trial


@pytest.mark.parametrize(("period", "demand"), [(0.3, 2.5 * CA), (1.5, CV / 1.5)])
def test_an_elastic_system_sits_on_the_spectrum(period, demand):
    per_g = G * (period / (2 * pi)) ** 2
    # At 5% damping the printed formulas give factors of 0.998 and 1.0001.
    assert performance([(0, 0), (2 * per_g, 2)])["value"] == approx(demand * per_g, rel=0.003)


@pytest.mark.parametrize(("behavior", "least_srv"), [("A", 0.50), ("B", 0.56), ("C", 0.67)])
def test_a_very_ductile_plastic_system_meets_the_least_reduction(behavior, least_srv):
    expected = G * (CV * least_srv / (2 * pi)) ** 2 / 0.1
    assert performance([(0, 0), (0.2, 0.1), (30, 0.1)], behavior)["value"] == approx(expected)


def test_a_plastic_system_on_the_plateau_needs_the_damping_that_reduces_it_to_its_strength():
    damping = np.exp((3.21 - 2.12 * 0.5 / (2.5 * CA)) / 0.68)
    loop = (damping - 5) / (63.7 * 0.67)
    assert performance([(0, 0), (0.2, 0.5), (5, 0.5)])["value"] == approx(0.2 / (1 - loop))


@settings(max_examples=30, deadline=None)
@given(st.floats(0.2, 3), st.floats(0.08, 0.6), st.floats(0, 0.2), st.sampled_from("ABC"))
def test_the_search_agrees_with_procedure_a(dy, ay, hardening, behavior):
    capacity = [(0, 0), (dy, ay), (40, ay * (1 + hardening * (40 / dy - 1)))]
    assert performance(capacity, behavior)["value"] == approx(procedure_a(dy, ay, hardening, behavior), rel=1e-3)


@pytest.mark.parametrize(
    "exported",
    [
        pytest.param([(0, 0), (0, 0), (1, 0.2), (1, 0.2), (12, 0.2), (12, 0.2)], id="repeated points"),
        pytest.param([(0.05, 0), (1.05, 0.2), (12.05, 0.2)], id="displaced by gravity"),
        pytest.param([(0.5, 0.1), (1, 0.2), (12, 0.2)], id="no origin"),
        pytest.param([(0, 0), (-1, -0.2), (-12, -0.2)], id="negative direction"),
        pytest.param([(0, 0), (-1, 0.2), (-12, 0.2)], id="negative displacement"),
        pytest.param([(0, 0), (1, 0.2), (5, 0.2), (5, 0.05), (9, 0)], id="a later drop and collapse"),
        pytest.param([(0, 0), (1, 0.2), (5, 0.2), (4.9, 0.05), (9, 0.05)], id="a later step backward"),
    ],
)
def test_exported_curves(exported):
    assert performance(exported)["value"] == approx(procedure_a(1, 0.2, 0, "B"))


def test_a_csv_file_in_other_units(tmp_path):
    table = tmp_path / "capacity.csv"
    table.write_text("Sd (mm),Sa (g)\n0,0\n25.4,0.2\n300,0.2\n")
    inputs = {"capacity_spectrum": str(table), "Ca": "0.28", "Cv": "0.40", "behavior_type": "B"}
    (result,) = clausewise.evaluate("atc40.performance_displacement", inputs).results
    assert result["value"] == approx(procedure_a(1, 0.2, 0, "B"))


def test_a_drop_before_the_demand_moves_the_point_out():
    dropped = performance([(0, 0), (1, 0.2), (2, 0.2), (2, 0.1), (12, 0.1)])
    assert dropped["value"] == approx(G * (CV * 0.56 / (2 * pi)) ** 2 / 0.1)


@pytest.mark.parametrize("capacity", [[(0, 0), (1, 0.2), (2, 0.2)], [(0, 0), (1, 0.2), (1.5, 0), (20, 0)]])
def test_a_curve_that_ends_before_the_demand_has_no_point(capacity):
    result = performance(capacity)
    assert result["status"] == "unknown"
    assert "before it meets the demand" in result["reason"]


def test_a_demand_that_passes_through_a_sudden_drop_has_no_point():
    assert performance([(0, 0), (0.6, 0.68), (0.6, 0.6), (0.61, 0.6)])["status"] == "unknown"


def test_a_site_spectrum_of_the_codes_shape_gives_the_codes_point():
    periods = np.linspace(CV / (2.5 * CA), 4, 400)
    site = curve([(0, 2.5 * CA), *zip(periods, CV / periods, strict=True)], "s")
    found = performance(PLASTIC, site_spectrum=site, demand_spectra="site")
    assert found["value"] == approx(performance(PLASTIC)["value"], rel=1e-4)


@pytest.mark.parametrize("site", [[(0, 0.7), (0.8, 0.4)], [(1.5, 0.3), (3, 0.15)]], ids=["ends early", "starts late"])
def test_a_site_spectrum_is_not_extended(site):
    result = performance(PLASTIC, site_spectrum=curve(site, "s"))
    assert result["status"] == "unknown"
    assert "does not cover" in result["reason"]


def frame(**changes):
    return clausewise.check(example("pushover-frame", **changes))


def test_the_example_has_both_points_and_the_greater_governs():
    result = frame()
    code, site, both = (
        at(result.basis, id=f"atc40.{name}_displacement")["value"] for name in ("code", "site", "performance")
    )
    assert result.verdict == "compliant"
    assert site < code == both


@pytest.mark.parametrize("changes", [{"site_spectrum": None}, {"place": None, "soil_profile": None}])
def test_either_spectrum_serves_alone(changes):
    assert frame(**changes).verdict == "compliant"


@pytest.mark.parametrize(
    "changes",
    [
        {"soil_profile": None},
        {"soil_profile": "SF"},
        {"place": "elsewhere"},
        {"site_spectrum": None, "place": None},
        {"pushover_curve": None},
        {"performance_level": None},
        {"answers": None},
    ],
    ids=str,
)
def test_what_is_left_out_never_passes(changes):
    assert frame(**changes).verdict == "incomplete"


def test_story_drifts_are_never_taken_from_the_mode_shape():
    stories = example("pushover-frame")["stories"]
    del stories[0]["story_drift_curve"]
    assert frame(stories=stories).verdict == "incomplete"


def test_a_short_pushover_in_one_direction_fails():
    pushed = example("pushover-frame")["pushover_curve"]
    result = frame(pushover_curve={"x": pushed, "y": pushed[:3]})
    assert result.verdict == "noncompliant"
    assert statuses(result, "meets_code_demand") == ["C", "NC"]


def test_a_point_past_a_large_drop_in_strength_fails():
    result = frame(
        pushover_curve=[["0 mm", "0 kN"], ["24 mm", "2000 kN"], ["40 mm", "2000 kN"], ["40 mm", "1500 kN"],
                        ["220 mm", "1500 kN"]]
    )  # fmt: skip
    assert statuses(result, "lateral_strength_retained") == ["NC"]


def test_immediate_occupancy_fails_on_drift():
    assert statuses(frame(performance_level="IO"), "story_drift") == ["NC", "C", "C", "C"]
