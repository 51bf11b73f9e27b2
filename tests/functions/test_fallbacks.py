import pytest

from support import could_be_answered_c, refusal, value, with_formula


@pytest.mark.parametrize(
    ("formula", "building", "expected"),
    [
        ("first_known(a, b)", {"a": 1, "b": 2}, 1),
        ("first_known(a, b)", {"b": 2}, 2),
        ("first_known(a, b)", {}, ("a",)),
        ("first_known(1 / a, b)", {"a": 0, "b": 2}, ("1 / a divides by zero (TOY §1)",)),
        ("or_else(above(w), 0)", {"stories": [{"w": 1}, {"w": 2}]}, [2, 0]),
        ("or_else(a, 0)", {}, ("a",)),
        ("shown(a > 1)", {}, False),
        ("shown(a > 1)", {"a": 2}, True),
        ("shown(1 / a > 1)", {"a": 0}, ("1 / a divides by zero (TOY §1)",)),
        ("presumed(a > 1)", {}, True),
        ("presumed(w > 1)", {"stories": [{"w": 1}, {}]}, [False, True]),
    ],
)
def test_known_unknown_and_not_applicable(formula, building, expected):
    assert value(formula, **building) == expected


@pytest.mark.parametrize(
    ("check", "possible"),
    [
        ("first_known(a, grade) > 9", True),
        ("first_known(grade, 2 * grade) > 9", False),
        ("or_else(grade, 9) > 5", True),
    ],
)
def test_bounds(check, possible):
    """`grade` is missing, and lies from 1 to 4."""
    assert could_be_answered_c(check) is possible


@pytest.mark.parametrize(
    ("formula", "message"),
    [
        ("first_known(span, force)", "cannot use a length or else a force"),
        ("or_else(a)", "Write or_else(preferred, fallback)."),
    ],
)
def test_faults_are_found_at_load(formula, message):
    assert message in refusal(with_formula, formula)
