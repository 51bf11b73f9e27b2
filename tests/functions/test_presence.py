import pytest

from support import refusal, value, with_formula


def stories(*weights):
    return [{"name": f"S{number}", "w": weight} for number, weight in enumerate(weights, start=1)]


@pytest.mark.parametrize(
    ("formula", "building", "expected"),
    [
        ("stated(a)", {}, False),
        ("stated(a)", {"a": 0}, True),
        ("stated(a / b)", {"a": 1}, False),
        ("stated(a / b)", {"a": 1, "b": 0}, True),
        ("stated(wall)", {}, False),
        ("stated(wall)", {"walls": []}, False),
        ("stated(wall)", {"walls": [{"t": 1}]}, True),
        ("stated(wall.highest)", {"stories": stories(1), "walls": [{"lowest": "S1"}]}, False),
        ("any_at(story, wall.t > 0, wall.lowest)", {"stories": stories(1), "walls": []}, False),
        ("any_at(story, wall.t > 0, wall.lowest)", {"stories": stories(1), "walls": [{"t": 0}]}, False),
        ("any_at(story, wall.t > 0, 2)", {"stories": stories(1, 1), "walls": [{}]}, [False, ("wall.t",)]),
        ("any_at(story, wall.t > 0, 1)", {"stories": stories(1)}, ("wall.t", "walls")),
    ],
)
def test_questions_about_the_file(formula, building, expected):
    found = value(formula, **building)
    assert sorted(found) == sorted(expected) if isinstance(expected, tuple) else found == expected


@pytest.mark.parametrize(
    ("formula", "message"),
    [
        ("any_at(a, wall.t > 0, 1)", "expected a list of the building"),
        ("any_at(story, p)", "Write any_at(list, condition, first)."),
    ],
)
def test_faults_are_found_at_load(formula, message):
    assert message in refusal(with_formula, formula)
