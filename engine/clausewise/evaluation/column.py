"""A provision's values for every row of a batch, and the three-valued operations on them."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import reduce

import numpy as np

from clausewise.evaluation.gaps import CODE, KNOWN, NOT_APPLICABLE, Causes, unknown_only
from clausewise.inputs.batch import Array
from clausewise.language.types import Level
from clausewise.units.tolerance import holds

AT_MOST, UNBOUNDED, AT_LEAST = -1, 0, 1
_EVERYWHERE, _NOWHERE, NO_GAP = np.ones(1, np.bool_), np.zeros(1, np.bool_), np.zeros(1, CODE)


@dataclass(slots=True)
class Column:
    """`gaps` is None when every cell is known. The two arrays broadcast together, as `inputs.batch` lays out.

    An unknown cell holds filler, unless `bound` is set: then it holds a limit on its value, or NaN.
    So `max(100 psi, unknown)` is unknown, yet 75 psi is known to be less.
    """

    level: Level
    values: Array
    gaps: Array | None = None
    bound: int = UNBOUNDED

    @property
    def codes(self) -> Array:
        return NO_GAP if self.gaps is None else self.gaps

    @property
    def known(self) -> Array:
        return _EVERYWHERE if self.gaps is None else self.gaps == KNOWN

    @property
    def unknown(self) -> Array:
        return _NOWHERE if self.gaps is None else self.gaps > KNOWN

    @property
    def inapplicable(self) -> Array:
        return _NOWHERE if self.gaps is None else self.gaps == NOT_APPLICABLE

    @property
    def true(self) -> Array:
        return self.values if self.gaps is None else self.values & self.known

    @property
    def false(self) -> Array:
        return ~self.values if self.gaps is None else ~self.values & self.known

    def mapped(self, level: Level, move: Callable[[Array], Array]) -> Column:
        return Column(level, move(self.values), None if self.gaps is None else move(self.gaps), self.bound)


def tidy(gaps: Array | None) -> Array | None:
    return gaps if gaps is not None and gaps.any() else None


def all_gaps(columns: Sequence[Column], causes: Causes) -> Array | None:
    return reduce(causes.union, (column.gaps for column in columns), None)


def skipping_gaps(columns: Sequence[Column], causes: Causes) -> Array | None:
    """For operations that pass over what is not applicable, and are themselves so only if all is."""
    unknown = reduce(causes.union, (unknown_only(column.gaps) for column in columns if column.gaps is not None), None)
    if unknown is None:
        return None
    none_applies = reduce(np.logical_and, (column.inapplicable for column in columns))
    return tidy(np.where(none_applies, CODE(NOT_APPLICABLE), unknown))


def deepest(columns: Sequence[Column]) -> Level:
    return max((column.level for column in columns), key=len)


def logic(operator: str, operands: Sequence[Column], causes: Causes) -> Column:
    """One false settles `and`, and one true settles `or`, whatever is unknown beside it."""
    settled = reduce(np.logical_or, (column.true if operator == "or" else column.false for column in operands))
    gaps = skipping_gaps(operands, causes)
    return Column(
        deepest(operands),
        settled if operator == "or" else ~settled,
        gaps if gaps is None else tidy(gaps * ~settled),
    )


def choose(columns: Sequence[Column], causes: Causes) -> Column:
    """If the first column, then the second, else the third.

    A condition that is not applicable does not hold. An unknown one matters only where the two differ.
    """
    condition, then, otherwise = columns
    taken = condition.true
    gaps = None if then.gaps is None and otherwise.gaps is None else np.where(taken, then.codes, otherwise.codes)
    if condition.unknown.any():
        agree = (then.codes == otherwise.codes) & (then.inapplicable | then.known & (then.values == otherwise.values))
        needs = causes.union(causes.only_missing(then.gaps), causes.only_missing(otherwise.gaps))
        if (hopeless := causes.refused(then.gaps)).any():
            # A refusal that stands on both sides stands whatever the condition turns out to be.
            needs = causes.union(needs, then.codes * (hopeless & causes.refused(otherwise.gaps)))
        doubt = causes.union(unknown_only(condition.codes), needs)
        assert doubt is not None
        gaps = np.where(condition.unknown & ~agree, doubt, NO_GAP if gaps is None else gaps)
    return Column(deepest(columns), np.where(taken, then.values, otherwise.values), tidy(gaps))


def compare(relation: str, left: Column, right: Column, causes: Causes) -> Column:
    if left.values.dtype.kind == "f":
        result = holds(relation, left.values, right.values)
    else:
        result = _EXACT[relation](left.values, right.values)
    gaps = causes.union(left.gaps, right.gaps)
    if gaps is not None and (left.bound or right.bound) and relation[0] in "<>":
        small, large = (left, right) if relation[0] == "<" else (right, left)
        surely = _bounded(small, AT_MOST) & _bounded(large, AT_LEAST) & result
        surely_not = _bounded(small, AT_LEAST) & _bounded(large, AT_MOST) & ~result
        gaps = tidy(gaps * ~(surely | surely_not))
    return Column(deepest((left, right)), result, gaps)


def _bounded(column: Column, side: int) -> Array:
    return column.known | (column.unknown & ~np.isnan(column.values)) if column.bound == side else column.known


_EXACT = {
    "<": np.less,
    "<=": np.less_equal,
    ">": np.greater,
    ">=": np.greater_equal,
    "=": np.equal,
    "!=": np.not_equal,
}
