"""The UFC's confirming evaluation: its verdicts, and the ways in which it could pass wrongly."""

import pytest
import yaml

import clausewise
from clausewise.resources import EXAMPLES
from support import plain, refusal, statuses

ANSWERS = [
    *["procedure_allowed", "components_complete", "model_complete", "new_work_detailed", "overturning"],
    *["anchorage_strength", "anchorage_spacing", "other_walls_out_of_plane", "diaphragm_acceptance"],
    *["chords_and_ties", "drift_tolerated", "other_chapters"],
]
PUSHOVER_ANSWERS = [*ANSWERS, "pushover_authorized", "two_load_patterns"]
# A force of 200 kip reaches the connection, and Eq. 7-4 makes that 250 kip.
CONNECTION = {
    **{"name": "Tie", "component": "connection", "kind": "shear", "control": "force", "unit": "kip"},
    **{"dead": 0, "live": 0, "seismic": 200, "intersecting": "no", "strength": 250, "peak_force": 200},
}
WALL = CONNECTION | {
    **{"component": "concrete_wall", "kind": "flexure", "control": "deformation", "unit": "kip_ft"},
    **{"behavior": "flexure", "conforming": "no", "axial_ratio": 0, "shear_ratio": 3, "plastic_rotation": "0.001 rad"},
}
BRACE = {
    **{"component": "steel_brace", "kind": "axial", "control": "deformation"},
    **{"axial_deformation": "0.1 in", "yield_deformation": "0.2 in"},
}
SLIGHT_WALLS = [
    CONNECTION
    | {"name": kind, "component": "concrete_wall", "kind": kind, "unit": unit, "seismic": size, "peak_force": 1}
    for kind, unit, size in [("shear", "kip", 2), ("flexure", "kip_ft", 30)]
]
# The period of 1 s and Sa of 0.4 g give a target displacement of 3.91 in.
PUSHOVER = {
    "analysis_method": "nonlinear_static",
    "pushover_curve": [["0 in", "0 kip"], ["2 in", "200 kip"], ["8 in", "230 kip"]],
    "results_displacement": "4 in",
}


def shed(action=CONNECTION, answers=ANSWERS, **changes):
    """One story whose analysis is at the required force. A change to None takes the key out."""
    building = {
        **{"building_type": "C2", "use_group": "I", "site_class": "B", "Ss": "1.2 g", "S1": "0.6 g"},
        **{"design_snow_load": "0 psf", "framing_type": "stable", "records_adequate": "yes", "review_grounds": []},
        **{"analysis_method": "linear_static", "analysis_base_shear": "400 kip", "linear_irregularities": []},
        **{"period_method": "modal", "imported_modes": 1, "mode_period": "1 s"},
        "stories": [{"height": "60 ft", "weight": "1000 kip", "stiffness": "102 kip/in", "mode_shape": 1}],
        "actions": [action, *SLIGHT_WALLS],
        "answers": dict.fromkeys(answers, "C"),
    }
    return {key: entry for key, entry in (building | changes).items() if entry is not None}


def check(*arguments, **changes):
    return clausewise.check(shed(*arguments, **changes), rules="ufc-rehabilitation")


def pushed(action=CONNECTION, answers=PUSHOVER_ANSWERS, **changes):
    return check(action, answers, **(PUSHOVER | changes))


def barracks():
    return yaml.safe_load((EXAMPLES / "barracks-rehabilitation.yaml").read_text("utf-8"))


def failures(result, left_open=frozenset()):
    """The names of the checks that fail, once it is sure that no others are left open."""
    assert {entry["name"] for entry in result.checks if entry["status"] == "unknown"} == left_open
    return {entry["name"] for entry in result.checks if entry["status"] == "NC" and not entry.get("waiver")}


def test_the_barracks_run_from_classification_to_the_confirming_evaluation():
    path = EXAMPLES / "barracks-rehabilitation.yaml"
    classes = [clausewise.evaluate(f"ufc.{name}", building=path).results for name in ("objective", "SDC", "least_tier")]
    assert [plain(found) for (found,) in classes] == ["LS", "D", "tier1"]

    screened = {"column_shear", "beam_bars", "column_splices", "column_ties", "stirrups", "joint_ties"}
    assert failures(clausewise.check(path, rules="fema310-tier1")) == screened
    assert failures(clausewise.check(barracks() | {"evaluation_tier": "tier1"})) == screened | {"structure_accepted"}

    analysed = {"deformation_controlled", "column_interaction", "force_controlled", "structure_accepted"}
    assert failures(clausewise.check(path), left_open=screened) == analysed

    confirmed = clausewise.check(path, rules="ufc-rehabilitation")
    assert failures(confirmed, left_open={"members_listed", "axial_ratios_plausible"}) == {"force_controlled"}
    assert {entry["action"] for entry in confirmed.checks if entry["status"] == "NC"} == {"End wall shear"}


@pytest.mark.parametrize(
    ("changes", "verdict"),
    [
        ({"confirming_reduction": "15%"}, "noncompliant"),
        ({"vulnerable": "no"}, "compliant"),
        ({"vulnerable": "no", "history": "deficient"}, "noncompliant"),
    ],
)
def test_the_end_walls_pass_only_if_not_vulnerable_and_accepted_before(changes, verdict):
    building = barracks()
    actions = building["states"]["rehabilitated"]["actions"]
    actions[-1] |= changes
    bending = {"story": "First", "top_story": "Third", "seismic": {"x": 0, "y": 30000}, "strength": 60000}
    actions.append(SLIGHT_WALLS[1] | bending)
    actions.append(actions[1] | {"name": "Most loaded column", "axial_ratio": 130 / (12 * 23.75 * 3)})
    assert clausewise.check(building, rules="ufc-rehabilitation").verdict == verdict


def test_a_trace_cites_the_clause_that_chapter_7_changes():
    building = barracks() | {"in_state": "rehabilitated"}
    trace = str(clausewise.explain("ufc_rehab.force_controlled", building=building))
    assert "§7-2f(5)(d)1ii, Eq. 7-3 (replaces FEMA 273" in trace
    assert "Eq. 7-1" in trace and "Eq. 7-4" in trace


@pytest.mark.parametrize("method", ["linear_static", "linear_dynamic"])
@pytest.mark.parametrize(("strength", "verdict"), [(250, "compliant"), (249, "noncompliant")])
def test_a_force_that_no_yielding_limits_is_raised_by_a_quarter(method, strength, verdict):
    assert check(CONNECTION | {"strength": strength}, analysis_method=method).verdict == verdict


@pytest.mark.parametrize(
    ("history", "verdict"),
    [
        ("accepted", "compliant"),
        ("deficient", "noncompliant"),
        ("strengthened", "noncompliant"),
        ("new", "noncompliant"),
    ],
)
def test_only_a_component_that_was_accepted_takes_a_reduction(history, verdict):
    marginal = CONNECTION | {"strength": 230, "confirming_reduction": "10%", "history": history}
    assert check(marginal, [*ANSWERS, "reduction_justified"]).verdict == verdict


def test_a_reduction_needs_its_answer_and_has_a_limit():
    marginal = CONNECTION | {"strength": 230, "confirming_reduction": "10%", "history": "accepted"}
    assert check(marginal).verdict == "incomplete"
    assert "15%" in refusal(check, marginal | {"confirming_reduction": "16%"})


def test_the_reduction_of_the_evaluation_is_not_carried_over():
    marginal = CONNECTION | {"strength": 230, "demand_reduction": "15%", "history": "accepted"}
    assert check(marginal, [*ANSWERS, "reduction_justified"]).verdict == "noncompliant"


def test_poor_records_weaken_only_existing_components():
    assert check(records_adequate="no").verdict == "noncompliant"
    assert check(CONNECTION | {"history": "new"}, records_adequate="no").verdict == "compliant"


@pytest.mark.parametrize(
    "changes",
    [
        {"actions": None},
        {"records_adequate": None},
        {"analysis_method": None},
        {"analysis_method": "nonlinear_dynamic"},
        {"use_group": None},
        {"site_class": "F"},
        {"review_grounds": ["dampers"]},
        {"directions_analysed": "x_only"},
        {"actions": [row | {"seismic": {"x": 1, "y": 0}} for row in SLIGHT_WALLS]},
        {"action": CONNECTION | {"unit": "kip_ft"}},
        {"action": CONNECTION | {"delivery": "yielding", "vulnerable": "yes"}},
        {"action": CONNECTION | {"control": "deformation"}},
        {"action": WALL | {"kind": "shear", "unit": "kip", "m_LS": 3}},
    ],
)
def test_what_is_missing_or_out_of_bounds_never_passes(changes):
    assert check(**changes).verdict == "incomplete"


def test_a_table_that_stands_in_must_be_confirmed():
    assert check(WALL).verdict == "incomplete"
    assert check(WALL, [*ANSWERS, "m_confirmed"]).verdict == "compliant"
    assert check(WALL | {"m_LS": 2}).verdict == "compliant"
    assert pushed(WALL).verdict == "incomplete"
    assert pushed(WALL, [*PUSHOVER_ANSWERS, "rotations_confirmed"]).verdict == "compliant"


def test_a_stated_factor_never_raises_a_tabulated_one():
    assert check(WALL | {"m_LS": 6, "strength": 60}).verdict == "noncompliant"


def test_the_objective_cannot_be_lowered():
    results = clausewise.evaluate("ufc_rehab.performance", building=shed(use_group="IIIE", performance_level="CP"))
    assert [plain(result) for result in results.results] == ["IO"]


def test_a_pushover_passes_only_with_results_from_the_target():
    assert pushed().verdict == "compliant"
    assert pushed(results_displacement="3.8 in").verdict == "noncompliant"
    assert pushed(CONNECTION | {"strength": 249}).verdict == "noncompliant"


def test_a_curve_that_ends_before_the_target_fails():
    result = pushed(pushover_curve=[["0 in", "0 kip"], ["2 in", "200 kip"], ["3 in", "205 kip"]])
    assert set(statuses(result, "target_reached")) == {"NC"}


def test_a_pushover_for_life_safety_needs_approval():
    unapproved = [*ANSWERS, "two_load_patterns"]
    assert pushed(CONNECTION, unapproved).verdict == "incomplete"
    assert pushed(CONNECTION, unapproved, use_group="IIIE").verdict == "compliant"


def test_a_brace_needs_a_stated_limit_below_immediate_occupancy():
    assert pushed(BRACE).verdict == "incomplete"
    assert pushed(BRACE, use_group="IIIE").verdict == "compliant"
    assert pushed(BRACE | {"deformation_limit": 0.4}).verdict == "noncompliant"


@pytest.mark.parametrize(
    ("provision", "arguments"),
    [
        ("toe_load", {"P": "90 kip", "M": "810 kip-ft", "L": "9 ft"}),
        ("toe_load", {"P": "90 kip", "M": "-10 kip-ft", "L": "9 ft"}),
        ("column_MCE", {"Z": "50 in^3", "Fye": "50 ksi", "P": "500 kip", "Ag": "10 in^2"}),
        ("embedment_stress", {"le": "10 in", "db": "1 in", "covered": "no", "fy": "40 ksi"}),
        ("ductility_demand", {"DCR": "-1"}),
    ],
)
def test_a_member_equation_refuses_what_it_does_not_cover(provision, arguments):
    (result,) = clausewise.evaluate(f"fema273.{provision}", **arguments).results
    assert result["status"] == "unknown"
