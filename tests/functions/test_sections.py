import numpy as np
import pytest
from pytest import approx

import clausewise
from clausewise.numerics.sections import Materials, circle_moment, rectangle_moment
from support import refusal, value

MATERIALS = "60 ksi, 29000 ksi, 3.4 ksi, 0.85, 0.003"


def rectangle(load, bars="3 in^2, 0, 0, 0", sizes="12 in, 24 in, 2.5 in"):
    return value(f"rectangle_moment({load} kip, {sizes}, {bars}, {MATERIALS}) / 1 kip-in")


def test_a_beam_with_tension_bars_alone_has_the_textbook_strength():
    assert rectangle(0) == approx(180 * (21.5 - 180 / (3.4 * 12) / 2), rel=1e-6)


def test_the_balanced_point_of_a_column():
    block = 0.85 * 21.5 * 87 / 147
    concrete, top, bottom = 3.4 * 12 * block, 3 * (60 - 3.4), 3 * 60
    moment = concrete * (12 - block / 2) + (top + bottom) * 9.5
    assert rectangle(concrete + top - bottom, "3 in^2, 3 in^2, 0, 0") == approx(moment, rel=1e-4)


@pytest.mark.parametrize("load", [-361, 1320])
def test_a_section_that_cannot_carry_its_load_has_no_strength(load):
    assert rectangle(load, "3 in^2, 3 in^2, 0, 0") == 0


def test_a_half_circle_of_plain_matrix():
    load = 3.4 * np.pi * 50
    found = value(f"circle_moment({load} kip, 20 in, 2 in, 0, 6, {MATERIALS}) / 1 kip-in")
    assert found == approx(load * 40 / (3 * np.pi), rel=1e-5)


@pytest.mark.parametrize("sizes", ["12 in, 24 in, 12 in", "0 in, 24 in, 2 in", "12 in, 24 in, -1 in"])
def test_an_impossible_section_is_unknown(sizes):
    assert "more than zero" in rectangle(0, sizes=sizes)[0]


def test_units_are_proved():
    assert "the diameter must be a length" in refusal(value, f"circle_moment(0, 2 kip, 2 in, 0, 6, {MATERIALS})")


def by_strips(axis, widths, depth, places, areas, fy, stress):
    """The load and moment at one neutral axis, summed over thin strips, so with no search."""
    strips = (np.arange(4000) + 0.5) * depth / 4000
    matrix = np.where(strips < 0.8 * axis, stress * widths(strips) * depth / 4000, 0)
    bars = areas * (np.clip(600 * (1 - places / axis), -fy, fy) - stress * (places < 0.8 * axis))
    return matrix.sum() + bars.sum(), matrix @ (depth / 2 - strips) + bars @ (depth / 2 - places)


def test_seeded_sections_agree_with_a_sum_over_strips():
    draw, count = np.random.default_rng(15), 150
    b, h, fy, stress = (draw.uniform(*span, count) for span in [(250, 700), (400, 4000), (275, 520), (12, 40)])
    cover, rows, axis = np.full(count, 55.0), draw.integers(0, 40, count), draw.uniform(0.1, 0.9, count) * h
    face, side = 0.004 * b * h, np.where(rows, 0.005 * b * h, 0)
    materials = Materials(fy, np.full(count, 2e5), stress, np.full(count, 0.8), np.full(count, 0.003))
    square, rounded = [], []
    for i in range(count):
        places = np.linspace(55, h[i] - 55, rows[i] + 2)
        areas = np.array([face[i], *[side[i] / max(rows[i], 1)] * rows[i], face[i]])
        square.append(by_strips(axis[i], lambda _, i=i: b[i], h[i], places, areas, fy[i], stress[i]))
        ring = h[i] / 2 + (h[i] / 2 - 55) * np.cos(np.arange(20) * np.pi / 10)
        chords = lambda y, i=i: 2 * np.sqrt(y * (h[i] - y))  # noqa: E731
        rounded.append(by_strips(axis[i], chords, h[i], ring, h[i] ** 2 / 2000, fy[i], stress[i]))
    loads, moments = np.transpose(square)
    assert rectangle_moment(loads, b, h, cover, face, face, side, rows, materials) == approx(moments, rel=0.005)
    loads, moments = np.transpose(rounded)
    assert circle_moment(loads, h, cover, h**2 / 100, np.full(count, 20), materials) == approx(moments, rel=0.01)


@pytest.mark.parametrize(
    ("change", "reason"),
    [
        ({"P": "5000 kN"}, "the compression is more"),
        ({"P": "-1100 kN"}, "the tension is more"),
        ({"bars_per_face": 2.5}, "whole number"),
        ({"cover": "150 mm"}, "within the section"),
    ],
)
def test_column_Mn_refuses_what_no_column_is(change, reason):
    column = {"b": "300 mm", "h": "450 mm", "cover": "60 mm", "bars_per_face": 3, "bar_area": "314 mm^2"}
    column |= {"fc": "21 MPa", "fy": "420 MPa", "P": "0 kN"}
    assert reason in clausewise.evaluate("aci318.column_Mn", **column | change).results[0]["reason"]
