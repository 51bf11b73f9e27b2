import pytest
from pytest import approx

from support import outcomes, points, refusal, value, with_formula

CURVE = "curve: {x: in, y: kip}"
DROPPING = points(0, 0, 1, 100, 3, 120, 3, 40, 5, 40)


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("value_at(scaled(push, 2, 0.5), 4 in) / 1 kip", 55),
        ("intersect(push, curve(0, 0, 5 in, 275 kip)) / 1 in", 2),
        ("value_at(added(push, curve(0, 0, 1 in, 9 kip, 1 in, 0)), 1 in) / 1 kip", 109),
        ("value_at(added(push, curve(0, 0, 1 in, 9 kip, 1 in, 0)), 2 in) / 1 kip", 110),
        ("end_of(added(push, curve(0, 0, 2 in, 9 kip))) / 1 in", 2),
    ],
)
def test_values(formula, expected):
    assert value(formula, push=DROPPING) == approx(expected)


@pytest.mark.parametrize(
    ("formula", "reason"),
    [
        ("intersect(push, curve(0, 500 kip, 9 in, 500 kip)) > 0", "the curves do not meet"),
    ],
)
def test_no_answer_is_unknown_with_its_reason(formula, reason):
    assert reason in value(formula, push=DROPPING)[0]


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


@pytest.mark.parametrize(
    ("formula", "message"),
    [
        ("added(push, a)", "must be a curve"),
        ("in_series(push)", "has only one value to work on"),
        ("series_part(story_curve, w * 1 in)", "one value for all of the story rows"),
    ],
)
def test_faults_are_found_at_load(formula, message):
    assert message in refusal(with_formula, formula)
