"""Curves that start from rest, and searches among several roots."""

import pytest

from support import library_of, outcomes, value


def push(*points):
    return [[f"{x} in", f"{y} kip"] for x, y in points]


@pytest.mark.parametrize(
    ("points", "origin", "slope"),
    [
        ([(0, 0), (1, 100), (5, 120)], 0, 100),
        ([(1, 100), (5, 120)], 0, 100),
        ([(0.4, 40), (2, 120), (6, 150)], 0, 100),
        ([(0.6, 10), (1.5, 100), (5, 120)], 0.5, 100),
        ([(-0.4, 10), (0.5, 100), (5, 120)], -0.5, 100),
        ([(0, 0), (0.6, 10), (1.5, 100), (5, 120)], 0.5, 100),
        ([(0, 0), (-0.4, 10), (0.5, 100), (5, 120)], -0.5, 100),
        ([(-2, 1e-7), (-1, -100), (3, -120)], -2, 100),
        ([(5, 120), (1, 100), (0, 0)], 0, 100),
        ([(0, 0), (1, 100), (5, 120), (3.8, 0)], 0, 100),
        ([(0, 0), (1, 30), (2, 120), (5, 130)], 0, 60),
    ],
)
def test_the_origin_and_the_elastic_slope(points, origin, slope):
    assert value("rest_at(push) / 1 in", push=push(*points)) == pytest.approx(origin, abs=1e-6)
    assert value("elastic_slope(from_rest(push)) / 1 kip/in", push=push(*points)) == pytest.approx(slope)


@pytest.mark.parametrize(
    "points",
    [
        [(0, 0), (1, 100), (5, 120), (0, 0), (1, 40), (5, 30)],
        [(0, 0), (1, 40), (5, 30), (1, 100), (5, 120)],
        [(0, 0), (1, 20), (5, 25), (1, 100), (5, 120)],
        [(0, 0), (1, 100), (-1, -100), (2, 110), (-2, -110), (5, 120)],
        [(0, 0), (1, 100), (5, 120), (-1, -100), (-5, -110)],
        [(0, 0), (-1, -50), (-5, -60), (0, 0), (1, 100), (5, 120)],
        [(0, 0), (1, 40), (5, 45), (0, 0), (1, 100), (5, 120)],
    ],
)
def test_a_second_push_has_no_curve(points):
    (reason,) = value("peak(from_rest(push)) / 1 kip", push=push(*points))
    assert "second push" in reason


@pytest.mark.parametrize(("reach", "fall"), [(1, 0), (2.5, 30), (5, 60)])
def test_a_fall_is_remembered(reach, fall):
    pushed = push((0, 0), (2, 100), (3, 40), (5, 120))
    assert value(f"fall_up_to(push, {reach} in) / 1 kip", push=pushed) == pytest.approx(fall)


@pytest.mark.parametrize(
    ("function", "least", "greatest", "count"),
    [
        ("(x - 2) * (x - 2.2) * (x - 7)", 2, 7, 3),
        ("x - 100", 100, 100, 1),
        ("if x < 5 then 1 else -1", 5, 5, 1),
        ("x + 1", None, None, 0),
        ('if 6 < x < 8 then unknown("no value") else (x - 2) * (x - 7)', 2, None, 1),
    ],
)
def test_searches_among_several_roots(function, least, greatest, count):
    searches = {"least_root": least, "greatest_root": greatest, "root_count": count}
    provisions = [f"f: {{title: F, clause: §1, arguments: {{x: {{}}}}, formula: '{function}'}}"]
    provisions += [f"by_{name}: {{title: It, clause: §1, formula: '{name}(f, 1, 100)'}}" for name in searches]
    library = library_of(toy="\n".join(provisions))
    for name, expected in searches.items():
        (found,) = outcomes(library, f"toy.by_{name}")
        assert isinstance(found, tuple) if expected is None else found == pytest.approx(expected)
