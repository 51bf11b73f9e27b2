import pytest
from pytest import approx

from support import could_be_answered_c, refusal, value, with_formula


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("clamp(5, 1, 3) + clamp(0, 1, 3)", 4),
        ("sum(1, 2, not_applicable) + mean(2, 4, not_applicable)", 6),
        ("min(3, not_applicable, 2) + max(3, 4)", 6),
    ],
)
def test_values(formula, expected):
    assert value(formula) == approx(expected)


@pytest.mark.parametrize(
    ("formula", "building", "expected"),
    [
        ("min(1 / a, 3)", {"a": 0}, ("1 / a divides by zero (TOY §1)",)),
        ("a < max(100, b)", {"a": 75}, True),
        ("a < max(100, b)", {"a": 175}, ("b",)),
        ("a < min(100, b)", {"a": 175}, False),
        ("a < min(100, b)", {"a": 75}, ("b",)),
        ("a < max(b, c)", {"a": 75}, ("b", "c")),
        ("a < -max(100, b)", {"a": -175}, ("b",)),
        ("max(soil, sand)", {"soil": "rock"}, "sand"),
    ],
)
def test_known_unknown_and_not_applicable(formula, building, expected):
    assert value(formula, **building) == expected


@pytest.mark.parametrize(
    ("check", "possible"),
    [
        ("min(grade, 2) > 3", False),
        ("max(grade, 2) > 3", True),
        ("max(grade, 2) < 1.5", False),
        ("clamp(grade, 0, 2) > 3", False),
        ("clamp(grade, 0, 2) > 1.5", True),
        ("sum(grade, 1) > 9", True),
    ],
)
def test_bounds(check, possible):
    """`grade` is missing, and lies from 1 to 4."""
    assert could_be_answered_c(check) is possible


@pytest.mark.parametrize(
    ("formula", "message"),
    [
        ("mean(p, q)", "expected numbers"),
        ("min(colour, red)", "has no order"),
        ("clamp(a, b)", "Write clamp(value, least, most)."),
        ("max(a, b where p)", "takes no 'where' or 'over' here"),
    ],
)
def test_faults_are_found_at_load(formula, message):
    assert message in refusal(with_formula, formula)
