"""The ways through long arrays give what the plain spellings give."""

from functools import reduce

import numpy as np
import pytest

from clausewise.evaluation.gaps import NOT_APPLICABLE, Causes, Missing, Refusal, as_codes
from clausewise.evaluation.layout import Groups
from clausewise.evaluation.masks import FEW, both, either, every, select, some
from clausewise.inputs.batch import Rows

LONG = FEW + 100
SHAPES = [(1,), (LONG,), (2, 1), (2, LONG)]


def same(found, expected):
    return found.shape == expected.shape and found.dtype == expected.dtype and (found == expected).all()


@pytest.mark.parametrize("kind", [bool, np.int8, np.int16, np.int64, float])
def test_masks_are_numpys_own(kind):
    random = np.random.default_rng(1)
    for _ in range(150):
        shapes = [SHAPES[at] for at in random.integers(0, len(SHAPES), 3)]
        mask, other = (random.random(shape) < random.choice([0, 0.5, 1]) for shape in shapes[:2])
        then, otherwise = (random.integers(-2, 3, shape).astype(kind) for shape in shapes[1:])
        assert same(select(mask, then, otherwise), np.where(mask, then, otherwise))
        assert same(both(mask, other), mask & other)
        assert same(either(mask, other), mask | other)
        assert (some(mask), every(mask)) == (mask.any(), mask.all())


def causes_with_codes(unused=0):
    causes = Causes()
    for number in range(unused):
        causes.code([Missing(str(number))])
    singles = [Missing("a"), Missing("b"), Missing("c"), Refusal("d", "why"), Refusal("e", "why")]
    return causes, as_codes([NOT_APPLICABLE, 0, 0, *(causes.code([cause]) for cause in singles)])


@pytest.mark.parametrize("unused", [0, np.iinfo(np.int16).max // 2 - 3])
def test_gaps_join_as_their_sets_do_even_as_codes_outgrow_their_width(unused):
    random, (causes, codes) = np.random.default_rng(2), causes_with_codes(unused)
    assert codes.dtype == np.int16
    for shapes in zip(SHAPES * 2, [*SHAPES, *SHAPES[::-1]], strict=True):
        first, second = (random.choice(codes, shape) for shape in shapes)
        joined = causes.union(first, second)
        cells = np.broadcast(first, second, joined, causes.only_missing(joined), causes.refused(joined))
        for one, other, code, missing, refused in cells:
            skipped = NOT_APPLICABLE in (one, other)
            expected = frozenset() if skipped else causes.of(one) | causes.of(other)
            assert (code == NOT_APPLICABLE, causes.of(code)) == (skipped, expected)
            assert causes.of(missing) == {cause for cause in expected if isinstance(cause, Missing)}
            assert refused == (causes.of(missing) != expected)


def test_gaps_join_run_by_run_where_an_input_is_missing_throughout():
    random, (causes, codes) = np.random.default_rng(4), causes_with_codes()
    first = random.choice(codes, (2, LONG)).repeat(3, axis=-1)
    second = np.full(3 * LONG, causes.code([Missing("z")]), codes.dtype)
    second[::7], second[::11] = NOT_APPLICABLE, 0
    for one, other, code in np.broadcast(first, second, causes.union(first, second)):
        skipped = NOT_APPLICABLE in (one, other)
        assert code == (NOT_APPLICABLE if skipped else causes.code(causes.of(one) | causes.of(other)))


@pytest.mark.parametrize(("least", "most"), [(1, 1), (1, 9), (0, 3)])
def test_many_parents_give_what_each_would_alone(least, most):
    random, (causes, codes) = np.random.default_rng(3), causes_with_codes()
    sizes = random.integers(least, most + 1, LONG)
    groups = Groups(Rows(np.repeat(np.arange(LONG), sizes)), LONG)
    values, gaps = random.random(groups.count), random.choice(codes, groups.count)
    runs = [groups.members(parent) for parent in range(LONG)]

    def lacking(rows):
        return reduce(frozenset.union, map(causes.of, gaps[rows]), frozenset())

    assert groups.reduce(np.maximum, values, -1).tolist() == [max(values[run], default=-1) for run in runs]
    assert groups.reduce(np.add, values, 0) == pytest.approx([sum(values[run]) for run in runs])
    assert np.broadcast_to(groups.reduce(np.add, np.ones(1), 0), LONG).tolist() == sizes.tolist()
    assert list(map(causes.of, groups.gathered(gaps, causes))) == list(map(lacking, runs))
    for downward in (False, True):
        sums, lacks = groups.accumulate(values, downward), groups.accumulated(gaps, causes, downward)
        for run in (run[::-1] if downward else run for run in runs):
            assert sums[run].tolist() == np.cumsum(values[run]).tolist()
            assert list(map(causes.of, lacks[run])) == [lacking(run[: at + 1]) for at in range(len(run))]
