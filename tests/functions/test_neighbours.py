import numpy as np
import pytest

from clausewise.evaluation.evaluator import Evaluator
from clausewise.inputs.batch import Batch, Rows, Stated
from support import refusal, value, with_formula

FOUR = [{"w": 1}, {"w": 2}, {"w": 4}, {"w": 8}]
GAPPED = [{"w": 1}, {}, {"w": 4}]
W = ("w",)


@pytest.mark.parametrize(
    ("formula", "stories", "expected"),
    [
        ("sum_to_top(w)", FOUR, [15, 14, 12, 8]),
        ("sum_from_base(w)", FOUR, [1, 3, 7, 15]),
        ("above(w)", FOUR, [2, 4, 8, "n/a"]),
        ("below(below(w))", FOUR, ["n/a", "n/a", 1, 2]),
        ("mean_above(w, 2)", FOUR, [3, 6, 8, "n/a"]),
        ("mean_below(w, 2)", FOUR, ["n/a", 1, 1.5, 3]),
        ("position(story)", FOUR, [1, 2, 3, 4]),
        ("all(w > below(w))", FOUR, True),
        ("sum_to_top(w)", GAPPED, [W, W, 4]),
        ("above(w) > 0", "", ("stories", "w")),
    ],
)
def test_over_stories(formula, stories, expected):
    assert value(formula, stories=stories) == expected


def test_buildings_in_a_batch_do_not_touch():
    library = with_formula("sum(sum_to_top(w), above(w)) + sum(w)")
    weights = Stated(("common.story",), np.array([1e18, 1e18, 1.0, 2.0, 5.0]))
    batch = Batch(3, {"common.story": Rows(np.array([0, 0, 1, 1, 2]))}, {"common.w": weights})
    assert Evaluator(library, batch).column("toy.it").values[2:].tolist() == [8, 5, 10]


@pytest.mark.parametrize(
    ("formula", "message"),
    [
        ("sum_to_top(kind)", "expected a number"),
        ("below(a)", "has only one value to work on"),
        ("mean_below(w, 51)", "expected a whole number from 1 to 50"),
    ],
)
def test_faults_are_found_at_load(formula, message):
    assert message in refusal(with_formula, formula)
