"""DBDT against a direct solution of the full eigenproblem, with three degrees of freedom at each floor."""

from dataclasses import dataclass, replace

import numpy as np
import pytest

import clausewise
from support import at, plain, statuses

approx = pytest.approx
G = 9.80665 / 0.0254
SMS, SM1, HEIGHT, WIDTH, DEPTH = 1.5, 0.9, 120.0, 720.0, 480.0
# Direction, coordinate from the center of mass in inches, and stiffness in kip/in.
PLAN = (("x", -240, 60), ("x", 240, 140), ("y", -360, 150), ("y", 0, 30), ("y", 360, 70))
CENTERED = (("x", -240, 100), ("x", 240, 100), ("y", -360, 100), ("y", 360, 100))


def scaled(plan, factor):
    return tuple((way, place, factor * stiffness) for way, place, stiffness in plan)


@dataclass(frozen=True)
class Model:
    plans: tuple = (scaled(PLAN, 1), scaled(PLAN, 1.3), scaled(PLAN, 0.7))
    weights: tuple = (200, 180, 120)
    damping: float = 0.05

    def building(self, **changes):
        stories = [
            {
                "name": f"S{number}",
                "height": f"{HEIGHT} in",
                "weight": f"{weight} kip",
                "plan_width": {"x": f"{WIDTH} in", "y": f"{DEPTH} in"},
                "mass_center": {"x": "400 in", "y": "250 in"},
                "lateral_elements": [
                    {
                        "resists": way,
                        "coordinate": f"{place + (250 if way == 'x' else 400)} in",
                        "kind": "stated",
                        "secant_stiffness": f"{stiffness} kip/in",
                        "ultimate_displacement": "6 in",
                    }
                    for way, place, stiffness in plan
                ],
            }
            for number, (plan, weight) in enumerate(zip(self.plans, self.weights, strict=True), start=1)
        ]
        return {
            "rules": "pbsr-retrofit",
            "retrofit_method": "with_torsion",
            "target_drift": "2%",
            "damping": f"{100 * self.damping}%",
            "SMS": f"{SMS} g",
            "SM1": f"{SM1} g",
            "stories": stories,
            "answers": dict.fromkeys(("rigid_diaphragms", "overturning_path", "code_strength"), "C"),
        } | changes

    def times(self, factor):
        return replace(self, plans=tuple(scaled(plan, factor) for plan in self.plans))

    def line(self, story, way, place):
        """What turns the floors' x, twist and y into the drift of one line."""
        row = np.zeros((len(self.plans), 3))
        row[story] = (1, -place, 0) if way == "x" else (0, place, 1)
        if story:
            row[story - 1] = -row[story]
        return row.ravel()

    def masses(self):
        return np.outer(np.array(self.weights) / G, (1, (WIDTH**2 + DEPTH**2) / 12, 1)).ravel()

    def modes(self):
        stiffness = sum(
            k * np.outer(self.line(story, way, place), self.line(story, way, place))
            for story, plan in enumerate(self.plans)
            for way, place, k in plan
        )
        root = self.masses() ** -0.5
        squares, shapes = np.linalg.eigh(stiffness * np.outer(root, root))
        return 2 * np.pi / np.sqrt(squares), shapes * root[:, None]

    def drift(self, ground, story, way, place):
        periods, shapes = self.modes()
        shaken = np.tile((1, 0, 0) if ground == "x" else (0, 0, 1), len(self.plans))
        acceleration = np.minimum(SMS * np.minimum(0.4 + 3 * periods * SMS / SM1, 1), SM1 / periods) * G
        spectral = acceleration * (periods / 2 / np.pi) ** 2 / np.sqrt((2 + 100 * self.damping) / 7)
        peaks = (self.line(story, way, place) @ shapes) * (shapes.T @ (self.masses() * shaken)) * spectral
        b, z = periods[:, None] / periods, self.damping
        correlation = 8 * z**2 * (1 + b) * b**1.5 / ((1 - b**2) ** 2 + 4 * z**2 * b * (1 + b) ** 2)
        return np.sqrt(peaks @ correlation @ peaks)

    def drift_ratios(self, way):
        return [100 * self.drift(way, story, way, 0) / HEIGHT for story in range(len(self.plans))]


def results(name, building):
    return clausewise.evaluate(f"pbsr.{name}", building=building).results


def known(name, building, **where):
    found = [entry for entry in results(name, building) if where.items() <= entry.items()]
    return [entry["value"] for entry in found if entry["status"] == "known"]


EXACT = {
    "eccentric": Model(),
    "damped": Model(damping=0.18),
    "one story": Model((PLAN,), (300,)),
    "equal periods": Model((CENTERED,) * 2, (200, 200)),
    "twelve stories": Model(tuple(scaled(PLAN, 9 - story / 2) for story in range(12)), (200,) * 12),
}


@pytest.mark.parametrize("model", EXACT.values(), ids=EXACT)
def test_periods_and_drifts_are_those_of_the_full_problem(model):
    building = model.building()
    assert known("decoupling_exact", building) == [True]
    assert sorted(known("coupled_period", building)) == approx(sorted(model.modes()[0]), rel=1e-9)
    for way in "xy":
        assert known("coupled_drift", building, direction=way) == approx(model.drift_ratios(way), rel=1e-8)


def test_shapes_are_those_of_the_full_problem():
    model = Model()
    building = model.building()
    periods, shapes = model.modes()
    names = ("coupled_period", "alpha_lateral", "alpha_twist", "psi_lateral", "psi_twist")
    period, alpha, alpha_twist, psi, psi_twist = (results(name, building) for name in names)
    matched = []
    for mode in ("mode1", "mode2", "mode3"):
        for coupled in ("lower", "middle", "upper"):
            which = {"mode": mode, "coupled_mode": coupled}
            shape = []
            for story in ("S1", "S2", "S3"):
                x, y = (
                    at(alpha, direction=way, **which)["value"] * at(psi, direction=way, mode=mode, story=story)["value"]
                    for way in "xy"
                )
                shape += [x, at(alpha_twist, **which)["value"] * at(psi_twist, mode=mode, story=story)["value"] / 12, y]
            shape = np.array(shape) / np.sqrt(sum(model.weights) / G)
            matched.append(np.abs(periods - at(period, **which)["value"]).argmin())
            direct = shapes[:, matched[-1]]
            assert shape * np.sign(shape @ (model.masses() * direct)) == approx(direct, abs=1e-9)
    assert sorted(matched) == list(range(9))


def test_each_element_moves_as_in_the_full_problem():
    model = Model()
    for ground in "xy":
        expected = [model.drift(ground, story, way, place) for story in range(3) for way, place, _ in PLAN]
        assert known("element_drift", model.building(), direction=ground) == approx(expected, rel=1e-8)


def test_the_required_stiffness_brings_the_worst_story_to_the_target():
    (scale,) = known("required_scale", Model().building())
    designed = Model().times(scale)
    assert max(designed.drift_ratios("x") + designed.drift_ratios("y")) == approx(2, rel=1e-7)
    assert known("Kreq", Model().building(), direction="x") == approx([200 * scale, 260 * scale, 140 * scale])
    assert clausewise.check(designed.times(1.001).building()).verdict == "compliant"
    assert "NC" in statuses(clausewise.check(designed.times(0.999).building()), "drift_with_torsion")


def test_a_profile_sizes_the_stories_and_gives_no_pass():
    building = Model().times(3).building(stiffness_profile="by_story")
    for story, ratio in zip(building["stories"], (1, 0.9, 0.7), strict=True):
        story["story_stiffness_ratio"] = ratio
    required = known("Kreq", building, direction="x")
    assert np.array(required) / required[0] == approx([1, 0.9, 0.7])
    designed = Model(tuple(scaled(PLAN, stiffness / 200) for stiffness in required))
    assert max(designed.drift_ratios("x") + designed.drift_ratios("y")) == approx(2, rel=1e-7)
    assert clausewise.check(building).verdict == "incomplete"


@pytest.mark.parametrize("load", [500, 900, 3000])
def test_p_delta_is_met_by_the_cheaper_remedy(load):
    model = Model((PLAN,), (300,))
    building = model.building()
    building["stories"][0]["gravity_load"] = f"{load * 4} kip"
    building["given"] = building.get("given", {}) | {"weights_suit_gravity": {"value": "yes", "reason": "A test."}}
    (scale,) = known("required_scale", building)

    def acceptable(factor):
        chi, drift = load * 4 / (factor * 200 * HEIGHT), model.times(factor).drift_ratios("x")[0]
        return drift <= (2 * (1 - chi) if chi > 0.1 else 2)

    assert acceptable(scale * 1.0001)
    assert not acceptable(scale * 0.9999)


def test_eccentricity_above_the_first_story_is_felt_and_needs_an_answer():
    model = Model((scaled(CENTERED, 1.5), PLAN, scaled(PLAN, 0.7)))
    assert known("fundamental_period", model.building()) == approx([model.modes()[0][0]], rel=0.03)
    result = clausewise.check(model.times(3).building())
    assert (result.verdict, statuses(result, "decoupling_adequate")) == ("incomplete", ["unknown"])


def test_an_element_that_the_twist_breaks_fails():
    building = Model().times(3).building()
    building["stories"][0]["lateral_elements"][0]["ultimate_displacement"] = "0.5 in"
    assert statuses(clausewise.check(building), "element_survives").count("NC") == 1


def test_buildings_outside_the_method_are_refused():
    shifted = Model().building()
    shifted["stories"][2]["mass_center"]["x"] = "420 in"
    for building, reason in [
        (shifted, "one vertical"),
        (Model(((("x", 50, 900), ("y", 50, 900)),), (100,)).building(), "nothing resists a twist"),
        (Model((scaled(PLAN, 50),) * 13, (100,) * 13).building(), "12 stories"),
    ]:
        assert reason in plain(results("coupled_drift", building)[0])[-1]
        assert clausewise.check(building).verdict == "incomplete"


def test_a_story_with_nothing_along_y_does_not_pass():
    assert clausewise.check(Model((PLAN[:2],), (10,)).building()).verdict != "compliant"


@pytest.mark.parametrize(("shift", "aligned"), [(4.7, True), (4.8, True), (4.9, False)])
def test_centers_of_mass_may_differ_by_a_hundredth_of_the_floor(shift, aligned):
    building = Model().building()
    building["stories"][1]["mass_center"]["y"] = f"{250 + shift} in"
    assert known("masses_aligned", building) == [aligned]


@pytest.mark.parametrize(("factor", "exact"), [(1.009, True), (1.011, False)])
def test_stories_are_alike_within_a_hundredth(factor, exact):
    stiffer = tuple((way, place, k * (factor if way == "y" else 1)) for way, place, k in CENTERED)
    wider = tuple((way, place * factor**0.5, k) for way, place, k in CENTERED)
    moved = tuple((way, place + (factor - 1) * DEPTH * (way == "x"), k) for way, place, k in CENTERED)
    for plan in (stiffer, wider, moved):
        assert known("decoupling_exact", Model((CENTERED, plan), (200, 200)).building()) == [exact]
