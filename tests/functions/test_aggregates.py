import pytest

from support import refusal, value, with_formula

FOUR = [{"w": 1}, {"w": 2}, {"w": 4}, {"w": 8}]
GAPPED = [{"w": 1}, {}, {"w": 4}]
W = ("w",)


@pytest.mark.parametrize(
    ("formula", "stories", "expected"),
    [
        ("sum(w)", FOUR, 15),
        ("sum(w where w > 1) + mean(w where w < 3)", FOUR, 15.5),
        ("sum(w where w > 9)", FOUR, 0),
        ("max(w where w > 9)", FOUR, "n/a"),
        ("10 * max(w) + min(w)", FOUR, 81),
        ("count(story) + count(w > 3) + count(story where w < 2)", FOUR, 7),
        ("10 * first(w where w > 1) + last(w)", FOUR, 28),
        ("w * 15 / sum(w)", FOUR, [1, 2, 4, 8]),
        ("sum(w)", GAPPED, W),
        ("sum(1 where w > 2)", GAPPED, W),
        ("any(w > 3)", GAPPED, True),
        ("any(w > 5)", GAPPED, W),
        ("all(w > 3)", GAPPED, False),
        ("max(w) > 3", GAPPED, True),
        ("first(w)", GAPPED, 1),
        ("first(w where w > 1)", GAPPED, W),
        ("count(story)", "", ("stories",)),
        ("all(w > 0)", "", ("stories", "w")),
        ("max(kind)", [{"kind": "clay"}, {"kind": "rock"}], "clay"),
    ],
)
def test_over_stories(formula, stories, expected):
    assert value(formula, stories=stories) == expected


def test_components_within_stories():
    stories = [{"w": 10, "piers": [{"v": 1}, {"v": 3}]}, {"w": 20, "piers": []}, {"w": 30}]
    assert value("sum(pier.v)", stories=stories) == [4, 0, ("piers", "pier.v")]
    assert value("w * pier.v / sum(pier.v)", stories=stories[:2]) == [2.5, 7.5]
    assert value("max(sum(pier.v))", stories=stories[:2]) == 4


def test_an_empty_list_is_not_an_absent_one():
    assert (value("count(wall)", walls=[]), value("count(wall)")) == (0, ("walls",))
    assert value("all(wall.t > 1)", walls=[]) == "n/a"


def test_axes_expand_only_where_values_differ():
    stories = [{"k": {"x": 1, "y": 2}}, {"k": 5}]
    assert value("sum(k)", stories=stories) == [6, 7]
    assert value("max(k over direction)", stories=stories) == [2, 5]
    assert value("sum(a over direction)", a=3) == 6
    assert value("a + 1", a={"x": 1}) == [2, ("a",)]
    assert value("a * b", a={"x": 1, "y": 2}, b={"push": 1, "pull": -1}) == [1, -1, 2, -2]
    assert value("min(a * b over sign)", a={"x": 1, "y": 2}, b={"push": 1, "pull": -1}) == [-1, -2]
    assert value("sum(a where direction = y over direction)", a={"x": 1, "y": 2}) == 2


@pytest.mark.parametrize(
    ("formula", "message"),
    [
        ("count(w)", "the argument of 'count' must be"),
        ("first(wall.t)", "needs an ordered list"),
        ("any(p, q)", "Write any(value)."),
    ],
)
def test_faults_are_found_at_load(formula, message):
    assert message in refusal(with_formula, formula)
