import pytest
from pytest import approx

from support import refusal, value, with_formula


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("normal_cdf(1) + normal_quantile(0.975)", 0.841344746 + 1.959963985),
    ],
)
def test_values(formula, expected):
    assert value(formula) == approx(expected)


@pytest.mark.parametrize(
    ("formula", "reason"),
    [
        ("normal_quantile(1)", "must lie between 0 and 1"),
    ],
)
def test_no_answer_is_unknown_with_its_reason(formula, reason):
    assert reason in value(formula)[0]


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


@pytest.mark.parametrize(
    ("formula", "message"),
    [
        ("median(a)", "has only one value to work on"),
        ("normal_cdf(span)", "must be a plain number"),
    ],
)
def test_faults_are_found_at_load(formula, message):
    assert message in refusal(with_formula, formula)
