"""Tier 3: FEMA 356's procedures at three quarters of the earthquake, and the triggers for a nonlinear one."""

import re

import pytest
import yaml

import clausewise
from sound_buildings import PROCEDURES, detailed_school, frame, points
from support import ROOT, statuses


def test_a_sound_building_complies():
    assert clausewise.check(detailed_school()).verdict == "compliant"


@pytest.mark.parametrize("key", ["analysis_method", "knowledge_level", "side_drift_ratio", "orthogonal_system"])
def test_nothing_passes_without_an_input(key):
    assert clausewise.check(detailed_school(**{key: None})).verdict == "incomplete"


@pytest.mark.parametrize("change", [{"performance_level": "CP"}, {"damping": "20%"}, {"use_group": "IIIE"}])
def test_what_the_standard_does_not_offer_never_passes(change):
    assert clausewise.check(detailed_school(**change)).verdict != "compliant"


def test_the_force_is_three_quarters_of_that_for_design():
    building = detailed_school(hazard_basis="design")
    reduced, full = (clausewise.evaluate(f"{name}.V", building=building) for name in ("asce31_tier3", "fema356"))
    assert reduced.results[0]["value"] == pytest.approx(0.75 * full.results[0]["value"])


@pytest.mark.parametrize(
    ("check", "change"),
    [
        ("orthogonal_trigger", {"orthogonal_system": "no"}),
        ("torsion_trigger", {"side_drift_ratio": "1.6"}),
        ("plan_trigger", {"top_width": "50 ft"}),
        ("low_nonlinearity", {"analysis_base_shear": "30 kip"}),
    ],
)
def test_a_trigger_bars_only_the_linear_procedures(check, change):
    for method in ("linear_static", "linear_dynamic"):
        assert "NC" in statuses(clausewise.check(detailed_school(analysis_method=method, **change)), check)
    assert not statuses(clausewise.check(detailed_school(analysis_method="nonlinear_dynamic", **change)), check)


@pytest.mark.parametrize("method", ["nonlinear_static", "nonlinear_dynamic"])
def test_a_nonlinear_procedure_needs_its_results(method):
    assert clausewise.check(detailed_school(analysis_method=method)).verdict == "incomplete"


METHODS = ["linear_static", "linear_dynamic", "nonlinear_static", "nonlinear_dynamic"]


@pytest.mark.parametrize(("method", "rules"), list(zip(METHODS, PROCEDURES, strict=True)))
def test_no_check_of_fema_356_is_left_out(method, rules):
    def names(ruleset, kind):
        steps = yaml.safe_load((ROOT / "rules" / f"{ruleset}.yaml").read_text("utf-8"))["steps"].values()
        for_method = [step for step in steps if "method" not in step.get("when", "") or method in words(step)]
        return {check.rpartition(".")[2] for step in for_method for check in step.get(kind, [])}

    def words(step):
        return re.findall(r"\w+", step["when"])

    # An evaluation has no objective of FEMA 356: its earthquake and its level are those of Tier 1.
    assert names(rules, "checks") - {"hazards_suit_objective", "objective_suits_use"} <= names("asce31-tier3", "checks")
    assert names(rules, "where_stated") <= names("asce31-tier3", "where_stated")


@pytest.mark.parametrize(("method", "rules"), list(zip(METHODS, PROCEDURES, strict=True)))
def test_each_procedure_passes_at_three_quarters_what_fails_in_full(method, rules):
    # The design earthquake has 1 g on the plateau, where this frame's period lies.
    building = frame(
        analysis_method=method,
        Ss="1.5 g",
        S1="0.75 g",
        hazard_basis="design",
        pushover_curve=points((0, 0), (1, 100), (10, 110)),
        results_displacement="1 in",
        motion_SXS="0.75 g",
        motion_SX1="0.375 g",
    )
    building["actions"][0] |= {"strength": 16, "m_LS": 1}
    building["stories"][0]["side_drift_ratio"] = 1.1
    assert clausewise.check(building, rules="asce31-tier3").verdict == "compliant"
    assert clausewise.check(building, rules=rules).verdict == "noncompliant"
    assert clausewise.check(building | {"Ss": "2.5 g", "S1": "1.25 g"}, rules="asce31-tier3").verdict == "noncompliant"
