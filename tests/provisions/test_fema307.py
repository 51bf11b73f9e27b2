"""FEMA 307: which mode governs, what stays unknown, and what it takes to comply."""

import pytest

import clausewise
from sound_buildings import CURVE, OBJECTIVE, WALL, damaged
from support import at, example, plain, statuses

approx = pytest.approx

BEAM = WALL | {"type": "RC3", "clear_span": "100 in", "effective_depth": "90 in"}


def values(name, *components):
    return {plain(result) for result in clausewise.evaluate(f"fema307.{name}", building=damaged(*components)).results}


def test_the_example_fails_its_objectives_and_its_repairs_restore_it():
    result = clausewise.check(example("damaged-walls"))
    assert result.verdict == "noncompliant"
    assert at(result.basis, id="fema307.direct_cost")["value"] == approx(62638, abs=0.5)
    assert set(statuses(result, "mode_confirmed")) == {"C"}
    for name, status in ("objective_met", "NC"), ("performance_restored", "C"):
        found = {(entry["direction"], entry["status"]) for entry in result.checks if entry["name"] == name}
        assert found == {("x", status), ("y", "unknown")}


@pytest.mark.parametrize(
    ("component", "mode"),
    [
        (WALL | {"moment_strength": "2500 kip-ft"}, "flexure_shear"),
        (WALL | {"moment_strength": "4000 kip-ft"}, "preemptive_shear"),
        (WALL | {"moment_strength": "1500 kip-ft", "mode_after_yield": "ductile_flexure"}, "ductile_flexure"),
        (WALL | {"moment_strength": "1500 kip-ft", "mode_after_yield": "flexure_splice"}, "flexure_splice"),
        (WALL | {"can_rock": "yes", "rocking_shear": "199 kip"}, "wall_rocking"),
        (WALL | {"can_rock": "yes", "rocking_shear": "199 kip", "type": "RC2"}, "pier_rocking"),
        (WALL | {"can_rock": "yes", "rocking_shear": "200 kip"}, "flexure_shear"),
        (WALL | {"transverse_ratio": "0.02", "moment_strength": "7000 kip-ft"}, "flexure_web_crushing"),
        (WALL | {"transverse_ratio": "0.02", "moment_strength": "20000 kip-ft"}, "preemptive_web_crushing"),
        (BEAM, "flexure_sliding"),
        (BEAM | {"clear_span": "150 in"}, "flexure_shear"),
        (BEAM | {"moment_strength": "4000 kip-ft"}, "preemptive_shear"),
    ],
)
def test_only_modes_that_can_occur_govern(component, mode):
    assert values("concrete_mode", component) == {mode}


def test_a_tie_goes_to_the_brittle_mode():
    tied = damaged(given={"Vn_low": {"value": "200 kip", "reason": "A tie."}})
    assert {plain(result) for result in clausewise.evaluate("fema307.concrete_mode", building=tied).results} == {
        "preemptive_shear"
    }


@pytest.mark.parametrize(
    ("coupled", "modes"), [("yes", {"pier_rocking"}), ("no", {"pier_rocking", "preemptive_shear"})]
)
def test_coupled_piers_are_compared_as_a_sum(coupled, modes):
    pier = WALL | {"type": "RC2", "coupled": coupled, "can_rock": "yes", "rocking_shear": "300 kip"}
    pier["moment_strength"] = "9000 kip-ft"
    assert values("concrete_mode", pier, pier | {"name": "Weak", "transverse_ratio": "0.0024"}) == modes


@pytest.mark.parametrize(
    "component",
    [
        WALL | {"moment_strength": "1500 kip-ft"},
        WALL | {"moment_strength": "1500 kip-ft", "mode_after_yield": "wall_rocking"},
        WALL | {"axial_load": "900 kip", "neutral_axis": "40 in"},
        WALL | {"axial_load": "100 kip", "neutral_axis": "120 in"},
        BEAM | {"clear_span": "80 in"},
    ],
)
def test_no_mode_is_named_outside_the_equations(component):
    assert all(isinstance(value, tuple) for value in values("concrete_mode", component))


@pytest.mark.parametrize(
    ("kind", "mode", "severity"),
    [
        ("RM1", "flexure_shear", "heavy"),
        ("RC1", "flexure_shear", "slight"),
        ("RC1", "flexure_shear", "extreme"),
        ("RC3", "preemptive_shear", "moderate"),
        ("RC1", "preemptive_sliding", "insignificant"),
        ("URM_pier", "pier_rocking", "moderate"),
    ],
)
def test_a_factor_that_is_not_printed_is_unknown(kind, mode, severity):
    component = {"name": "Wall", "type": kind, "mode": mode, "severity": severity}
    assert all(isinstance(value, tuple) for value in values("lambda_D", component))
    answers = {"survey_complete": "C", "models_reflect_damage": "C", "mode_confirmed": "C"}
    assert clausewise.check(damaged(component, answers=answers)).verdict == "incomplete"


def test_damage_lowers_the_strength():
    assert list(values("post_event_strength")) == [approx(160)]


@pytest.mark.parametrize("method", ["coefficient", "secant", "capacity_spectrum"])
@pytest.mark.parametrize(("capacity", "verdict"), [("7 in", "compliant"), ("1 in", "noncompliant")])
def test_each_method_gives_a_verdict(method, capacity, verdict):
    objectives = [OBJECTIVE | {"post_event_capacity": capacity}]
    assert clausewise.check(damaged(demand_method=method, damage_objectives=objectives)).verdict == verdict


@pytest.mark.parametrize("method", ["coefficient", "secant", "capacity_spectrum"])
def test_the_methods_agree_on_an_elastic_building(method):
    objectives = [OBJECTIVE | {"SXS": "0.2 g", "SX1": "0.2 g"}]
    elastic = damaged(demand_method=method, damage_objectives=objectives, post_event_pushover=CURVE)
    found = clausewise.evaluate("fema307.dd", building=elastic).results
    # ATC-40's reduction factor is 0.998 at 5% damping.
    assert [plain(result) for result in found] == approx([1.2 * 0.2 * 386.09 * 0.25 / 39.478] * 6, rel=0.003)


@pytest.mark.parametrize(
    ("changes", "verdict"),
    [
        ({"restoration_planned": "no", "restored_pushover": None}, "compliant"),
        ({"restored_pushover": None}, "incomplete"),
        ({"post_event_pushover": None}, "incomplete"),
        ({"post_event_pushover": {"x": CURVE}}, "incomplete"),
        ({"damage_objectives": None}, "incomplete"),
        ({"surveyed_walls": None}, "incomplete"),
        ({"answers": {}}, "incomplete"),
        ({"post_event_pushover": [*CURVE[:2], ["5 in", "1050 kip"]]}, "incomplete"),
        ({"post_event_pushover": [*CURVE[:2], ["12 in", "500 kip"]]}, "incomplete"),
        ({"damage_objectives": [OBJECTIVE | {"restored_capacity": "7.9 in"}]}, "noncompliant"),
        (
            {"damage_objectives": [OBJECTIVE | {"restored_capacity": "7.9 in"}], "restoration_tolerance": "2%"},
            "compliant",
        ),
    ],
)
def test_what_compliance_needs(changes, verdict):
    assert clausewise.check(damaged(**changes)).verdict == verdict


def test_an_answer_cannot_overrule_the_calculated_mode():
    answers = {"survey_complete": "C", "models_reflect_damage": "C", "mode_confirmed": "C"}
    result = clausewise.check(damaged(WALL | {"moment_strength": "4000 kip-ft"}, answers=answers))
    assert set(statuses(result, "mode_confirmed")) == {"NC"}
