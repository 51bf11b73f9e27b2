import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import clausewise
from support import library_of, outcomes, refusal, value, with_formula

approx = pytest.approx
CURVE = "curve: {x: in, y: kip}"


def points(*numbers):
    return [[f"{x} in", f"{y} kip"] for x, y in zip(numbers[::2], numbers[1::2], strict=True)]


DROPPING = points(0, 0, 1, 100, 3, 120, 3, 40, 5, 40)


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("value_at(push, 2 in) / 1 kip", 110),
        ("value_at(push, 76.2 mm) / 1 kip + value_at(push, 4 in) / 1 kip", 160),
        ("secant(push, 2 in) / 1 kip/in + secant(push, 0) / initial_slope(push)", 56),
        ("area(push, 4 in) / 1 kip-in", 50 + 220 + 40),
        ("peak(push) / 1 kip + peak_up_to(push, 2 in) / 1 kip + peak_up_to(push, 4 in) / 1 kip", 350),
        ("(reaches(push, 60 kip) + peak_at(push) + end_of(push)) / 1 in", 8.6),
        ("value_at(scaled(push, 2, 0.5), 4 in) / 1 kip", 55),
        ("intersect(push, curve(0, 0, 5 in, 275 kip)) / 1 in", 2),
        ("value_at(added(push, curve(0, 0, 1 in, 9 kip, 1 in, 0)), 1 in) / 1 kip", 109),
        ("value_at(added(push, curve(0, 0, 1 in, 9 kip, 1 in, 0)), 2 in) / 1 kip", 110),
        ("end_of(added(push, curve(0, 0, 2 in, 9 kip))) / 1 in", 2),
        ("eigenvalue([[2, 1], [1, 2]], 1) + eigenvalue([[2, 1], [1, 2]], 2) * 10", 31),
        ("eigenvector([[2, 1], [1, 2]], 2, 1)", math.sqrt(0.5)),
        ("normal_cdf(1) + normal_quantile(0.975)", 0.841344746 + 1.959963985),
    ],
)
def test_values(formula, expected):
    assert value(formula, push=DROPPING) == approx(expected)


@pytest.mark.parametrize(
    ("formula", "reason"),
    [
        ("value_at(push, 6 in) > 0", "6 in lies outside the curve"),
        ("reaches(push, 121 kip) > 0", "121 kip is never reached by the curve"),
        ("intersect(push, curve(0, 500 kip, 9 in, 500 kip)) > 0", "the curves do not meet"),
        ("peak(curve(0, 0, 2 in, 1 kip, 1 in, 2 kip)) > 0", "the points of the curve turn back"),
        ("eigenvalue([[2, 1], [0, 2]], 1)", "not symmetric"),
        ("normal_quantile(1)", "must lie between 0 and 1"),
    ],
)
def test_no_answer_is_unknown_with_its_reason(formula, reason):
    assert reason in value(formula, push=DROPPING)[0]


def with_function(formula, body, keys=""):
    return library_of(
        toy=f"f: {{title: F, clause: §2, arguments: {{x: {{}}, y: {{}}}}, formula: '{body}'}}\n"
        "g: {title: G, clause: §3, arguments: {x: {}}, formula: 'root(f, 0, 10, x) - 2'}\n"
        f"it: {{title: It, clause: §1, formula: '{formula}', {keys}}}"
    )


def test_roots():
    assert outcomes(with_function("root(f, 0, 10, 2)", "x ^ 2 - y")) == [approx(math.sqrt(2), rel=1e-11)]
    assert outcomes(with_function("root(f, 1, 10, 0)", "sin(x) + y")) == [approx(math.pi, rel=1e-11)]
    assert outcomes(with_function("root(f, 0, 4, 0)", "1 / x - 1 + y")) == [approx(1)]
    assert outcomes(with_function("root(g, 0, 50)", "x ^ 3 - y")) == [approx(8)]
    stories = [{"w": 4, "k": {"x": 1, "y": 4}}, {"w": 9, "k": 1}]
    assert outcomes(with_function("root(f, 0, 10, w)", "k * x ^ 2 - y"), stories=stories) == approx([2, 3, 1, 3])
    assert outcomes(with_function("root(f, 0, 10, 6)", "sum(a * x over direction) - y"), a={"x": 1, "y": 2}) == [2]
    assert "cannot vary per direction" in refusal(with_function, "f(k, 1)", "sum(k * x over direction)")
    assert outcomes(with_function("root(f, 0, 10, 26)", "sum(w * x) - y"), stories=stories) == [approx(2)]


def test_a_search_that_fails_says_why():
    assert outcomes(with_function("root(f, 0, 1, 2)", "x ^ 2 - y")) == [
        ("f is not zero anywhere between 0 and 1 (TOY §1)",)
    ]
    assert "does not converge" in outcomes(with_function("root(f, 0, 3, 1)", "if x < y then -1 else 1"))[0][0]
    assert outcomes(with_function("root(f, 0, 3, 1)", "x - y * a")) == [("a",)]


def test_a_root_shows_in_the_trace():
    trace = str(clausewise.explain("toy.it", library=with_function("root(f, 0, 10, 4)", "x ^ 2 - y")))
    assert "root(f, 0, 10, 4) = 2" in trace
    assert "f(2, 4) = 0" in trace


def test_a_provision_as_a_curve():
    assert outcomes(with_function("area(sampled(f, 0, 3, 0), 3)", "x ^ 2 + y")) == [approx(9, rel=1e-5)]
    assert outcomes(with_function("value_at(traced(f, f, 0, 3, 0), 4)", "x ^ 2 + y")) == [approx(4)]
    assert outcomes(with_function("peak(sampled(f, 0, 3, a))", "x + y")) == [("a",)]


@given(st.integers(1, 8), st.integers(1, 8))
def test_a_uniform_chain_has_its_closed_form_modes(count, which):
    stories = [{"w": 2, "k": 50}] * count
    eigenvalues = outcomes(with_formula("chain_eigenvalue(first(k) + 0 * w, w, a)"), stories=stories, a=which)
    shapes = outcomes(with_formula("chain_eigenvector(k, w, a)"), stories=stories, a=which)[:count]
    angle = (2 * which - 1) * math.pi / (2 * count + 1)
    if which > count:
        assert {*eigenvalues, *shapes} == {"n/a"}
    else:
        assert eigenvalues[0] == approx(100 * math.sin(angle / 2) ** 2)
        assert shapes == approx(np.sin(angle * np.arange(1, count + 1)) / math.sin(angle * count), abs=1e-9)


def test_statistics():
    walls = [{"t": t} for t in (4, 1, 10, 1)]
    assert [value(f"{name}(wall.t)", walls=walls) for name in ("median", "stdev", "rank")] == [
        2.5,
        approx(18**0.5),
        [3, 1, 4, 2],
    ]
    assert value("median(if wall.t > 2 then wall.t else not_applicable)", walls=walls) == 7
    assert value("median(wall.t)", walls=[*walls, {}]) == ("wall.t",)
    assert value("median(wall.t)") == ("walls", "wall.t")


def test_curves_in_parallel_and_in_series():
    piers = [{"backbone": points(0, 0, 1, 10, 2, 10, 2, 0)}, {"backbone": points(0, 0, 2, 10, 4, 10)}]
    (total,) = outcomes(with_formula("in_parallel(pier.backbone)", CURVE), stories=[{"piers": piers}])
    assert total["points"] == [[0, 0], [1, 15], [2, 20], [2, 10], [4, 10]]
    stories = [{"story_curve": points(0, 0, 1, 10, 3, 10, 5, 6)}, {"story_curve": points(0, 0, 1, 5, 2, 25)}]
    assert [
        value(f"value_at(in_series(story_curve), {x} in) / 1 kip", stories=stories) for x in (1.5, 2.25, 4.25, 5.45)
    ] == approx([5, 10, 10, 6])
    assert value("series_part(story_curve, 3.25 in) / 1 in", stories=stories) == approx([2, 1.25])


def test_a_sudden_drop_in_series_falls_straight_down():
    stories = [{"story_curve": points(0, 0, 1, 10, 1, 2, 9, 2)}, {"story_curve": points(0, 0, 2, 20)}]
    assert [value(f"value_at(in_series(story_curve), {x} in) / 1 kip", stories=stories) for x in (2, 2.01)] == approx(
        [10, 2]
    )
    assert value("series_part(story_curve, 3 in) / 1 in", stories=stories) == approx([2.8, 0.2])


def test_picking_a_label():
    a = {"x": 1, "y": 2}
    assert value("at(a, direction = y) * 10 + ordinal(direction)", a=a) == [21, 22]
    assert value("at(a, direction = (if direction = x then y else x))", a=a) == [2, 1]
    assert value("at(a, direction = y)", a={"x": 1}) == ("a",)
    assert value("at(a, direction = y)", a=5) == 5


@pytest.mark.parametrize(
    ("text", "note"),
    [
        ("d (in),V (kip)\n0,0\n1,100\n1,100\n3,120\n", ""),
        ("V [kN];d [mm]\n0;0\n444,82216152605;25,4\n533,78659383126;76,2\n", ""),
        (
            "TABLE: Pushover\nStep,Displ,Base Force,A-B\n,in,kip,\n0,0.5,0,9\n1,1.5,100,8\n2,3.5,120,7\n",
            "moved to start at zero",
        ),
        ("d (in),V (kip)\n0,0\n-1,-100\n-3,-120\n", "mirrored from the negative direction"),
        ("d (in),V (kip)\n1,100\n3,120\n", "joined to the origin"),
        ("d (in),V (kip)\n0,0\n1,100\n3,120\n2.9,50\n", "steps backward taken as straight drops"),
    ],
)
def test_curves_as_programs_export_them(text, note, tmp_path):
    (tmp_path / "push.csv").write_text(text)
    library = with_formula("area(push, 3 in) / 1 kip-in")
    assert outcomes(library, push=tmp_path / "push.csv") == [approx(270)]
    assert clausewise.explain("toy.it", push=tmp_path / "push.csv", library=library).steps[0]["note"] == note


def test_a_curve_without_units_is_refused(tmp_path):
    (tmp_path / "push.csv").write_text("d,V\n0,0\n1,100\n")
    assert "no column of this table is a length" in refusal(value, "peak(push) > 0", push=tmp_path / "push.csv")


def test_an_argument_keeps_its_own_rows_in_a_sum_over_an_axis():
    library = with_function("f(pier.v, 0)", "sum(k * x + y over direction)")
    stories = [{"k": {"x": 1, "y": 2}, "piers": [{"v": 1}, {"v": 10}]}, {"k": 5, "piers": [{"v": 100}, {"v": 7}]}]
    assert outcomes(library, stories=stories) == [3, 30, 1000, 70]
