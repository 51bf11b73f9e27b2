import pytest
from pytest import approx

import clausewise
from support import outcomes, points, refusal, value, with_formula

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
    ],
)
def test_values(formula, expected):
    assert value(formula, push=DROPPING) == approx(expected)


@pytest.mark.parametrize(
    ("formula", "reason"),
    [
        ("value_at(push, 6 in) > 0", "6 in lies outside the curve"),
        ("reaches(push, 121 kip) > 0", "121 kip is never reached by the curve"),
        ("peak(curve(0, 0, 2 in, 1 kip, 1 in, 2 kip)) > 0", "the points of the curve turn back"),
    ],
)
def test_no_answer_is_unknown_with_its_reason(formula, reason):
    assert reason in value(formula, push=DROPPING)[0]


def push(*pairs):
    return [[f"{x} in", f"{y} kip"] for x, y in pairs]


@pytest.mark.parametrize(
    ("pairs", "origin", "slope"),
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
def test_the_origin_and_the_elastic_slope(pairs, origin, slope):
    assert value("rest_at(push) / 1 in", push=push(*pairs)) == pytest.approx(origin, abs=1e-6)
    assert value("elastic_slope(from_rest(push)) / 1 kip/in", push=push(*pairs)) == pytest.approx(slope)


@pytest.mark.parametrize(
    "pairs",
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
def test_a_second_push_has_no_curve(pairs):
    (reason,) = value("peak(from_rest(push)) / 1 kip", push=push(*pairs))
    assert "second push" in reason


@pytest.mark.parametrize(("reach", "fall"), [(1, 0), (2.5, 30), (5, 60)])
def test_a_fall_is_remembered(reach, fall):
    pushed = push((0, 0), (2, 100), (3, 40), (5, 120))
    assert value(f"fall_up_to(push, {reach} in) / 1 kip", push=pushed) == pytest.approx(fall)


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


@pytest.mark.parametrize(
    ("formula", "message"),
    [
        ("peak(a)", "expected a curve"),
        ("value_at(push, force)", "must be a length"),
        ("curve(0, 0)", "two points or more"),
    ],
)
def test_faults_are_found_at_load(formula, message):
    assert message in refusal(with_formula, formula)
