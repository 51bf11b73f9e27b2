import pytest

from support import refusal, value, with_formula


@pytest.mark.parametrize(
    ("formula", "building", "expected"),
    [
        ("overlap(soils, [rock])", {"soils": []}, False),
        ("overlap(soils, [rock, sand])", {"soils": ["sand", "clay"]}, True),
        ("ordinal(soil)", {"soil": "clay"}, 3),
        ("ordinal(soil)", {}, ("soil",)),
    ],
)
def test_known_unknown_and_not_applicable(formula, building, expected):
    assert value(formula, **building) == expected


def test_picking_a_label():
    a = {"x": 1, "y": 2}
    assert value("at(a, direction = y) * 10 + ordinal(direction)", a=a) == [21, 22]
    assert value("at(a, direction = (if direction = x then y else x))", a=a) == [2, 1]
    assert value("at(a, direction = y)", a={"x": 1}) == ("a",)
    assert value("at(a, direction = y)", a=5) == 5


@pytest.mark.parametrize(
    ("formula", "message"),
    [
        ("overlap(a, b)", "expected two lists"),
        ("ordinal(a)", "expected a choice"),
        ("at(k, p)", "expected an axis and one of its labels"),
    ],
)
def test_faults_are_found_at_load(formula, message):
    assert message in refusal(with_formula, formula)
