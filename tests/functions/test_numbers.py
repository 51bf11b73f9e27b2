import math

import pytest
from pytest import approx

from support import could_be_answered_c, refusal, value, with_formula


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("sqrt(9 in^2) / 1 ft", 0.25),
        ("sin(30 deg) + cos(pi) + tan(45 deg)", 0.5),
        ("asin(1) + acos(1) + atan(1)", 0.75 * math.pi),
        ("ln(exp(2)) + log10(1000) + abs(-1)", 6),
        ("floor(3.048 m / 1 ft) + ceil(10 ft / 3.048 m) + ceil(0.2)", 12),
    ],
)
def test_values(formula, expected):
    assert value(formula) == approx(expected)


@pytest.mark.parametrize(
    ("formula", "building", "expected"),
    [
        ("sqrt(a) > 1", {"a": -1}, ("sqrt(a) has no finite value (TOY §1)",)),
        ("ln(a)", {"a": 0}, ("ln(a) has no finite value (TOY §1)",)),
        ("abs(a)", {}, ("a",)),
    ],
)
def test_known_unknown_and_not_applicable(formula, building, expected):
    assert value(formula, **building) == expected


@pytest.mark.parametrize(
    ("check", "possible"),
    [
        ("sqrt(grade) >= 2", True),
        ("sqrt(grade) > 2.1", False),
        ("abs(grade - 3) <= 0", True),
        ("abs(grade - 3) > 2.1", False),
        ("exp(grade) > 1000", True),
    ],
)
def test_bounds(check, possible):
    """`grade` is missing, and lies from 1 to 4."""
    assert could_be_answered_c(check) is possible


@pytest.mark.parametrize(
    ("formula", "message"),
    [
        ("floor(span)", "the argument of 'floor' must be a plain number"),
        ("abs(p)", "expected a number"),
        ("sqrt(a, b)", "Write sqrt(number)."),
    ],
)
def test_faults_are_found_at_load(formula, message):
    assert message in refusal(with_formula, formula)
