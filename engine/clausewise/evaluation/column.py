"""A provision's values for every row of a batch, and the three-valued operations on them."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import reduce

import numpy as np

from clausewise.evaluation.gaps import KNOWN, NO_GAP, NOT_APPLICABLE, SKIPPED, Causes, unknown_only
from clausewise.evaluation.masks import both, either, select, some
from clausewise.inputs.batch import Array, blank
from clausewise.language.types import Level, Type
from clausewise.records import dataclass
from clausewise.units.tolerance import INEQUALITIES, holds, shifted

AT_MOST, UNBOUNDED, AT_LEAST = -1, 0, 1
_EVERYWHERE, _NOWHERE = np.ones(1, np.bool_), np.zeros(1, np.bool_)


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
        return self.values if self.gaps is None else both(self.values, self.known)

    @property
    def false(self) -> Array:
        return ~self.values if self.gaps is None else both(~self.values, self.known)

    @property
    def any_known(self) -> bool:
        gaps = self.gaps
        return gaps is None or (gaps.item() == KNOWN if gaps.size == 1 else some(gaps == KNOWN))

    @property
    def any_unknown(self) -> bool:
        gaps = self.gaps
        return gaps is not None and gaps.size > 0 and gaps.item(gaps.argmax()) > KNOWN

    @property
    def any_inapplicable(self) -> bool:
        gaps = self.gaps
        return gaps is not None and gaps.size > 0 and gaps.item(gaps.argmin()) == NOT_APPLICABLE

    def known_or(self, filler: float) -> Array:
        """Its numbers, with this one for each that is unknown or not applicable."""
        return self.values if self.gaps is None else select(self.known, self.values, np.array([filler], np.float64))

    def mapped(self, level: Level, move: Callable[[Array], Array]) -> Column:
        return Column(level, move(self.values), None if self.gaps is None else move(self.gaps), self.bound)


def valueless(level: Level, kind: Type, sources: Sequence[Array], gaps: Array) -> Column:
    """One with no known cell. It still varies along the axes that its sources do."""
    shape = np.broadcast(*sources).shape
    return Column(level, blank(kind) if len(shape) == 1 else np.full((*shape[:-1], 1), blank(kind)), gaps)


def tidy(gaps: Array | None) -> Array | None:
    return gaps if gaps is not None and np.count_nonzero(gaps) else None


def all_gaps(columns: Sequence[Column], causes: Causes) -> Array | None:
    gaps = None
    for column in columns:
        if column.gaps is not None:
            gaps = causes.union(gaps, column.gaps)
    return gaps


def skipping_gaps(columns: Sequence[Column], causes: Causes) -> Array | None:
    """For operations that pass over what is not applicable, and are themselves so only if all is."""
    unknown = reduce(causes.union, (unknown_only(column.gaps) for column in columns if column.gaps is not None), None)
    return _or_skipped(unknown, columns)


def _or_skipped(unknown: Array | None, columns: Sequence[Column]) -> Array | None:
    if unknown is None or not all(column.any_inapplicable for column in columns):
        return tidy(unknown)
    return tidy(select(both(*(column.inapplicable for column in columns)), SKIPPED, unknown))


def deepest(columns: Sequence[Column]) -> Level:
    level: Level = ()
    for column in columns:
        if len(column.level) > len(level):
            level = column.level
    return level


def logic(operator: str, operands: Sequence[Column], causes: Causes) -> Column:
    """One false settles `and`, and one true settles `or`, whatever is unknown beside it."""
    if all(column.gaps is None for column in operands):
        return Column(deepest(operands), (either if operator == "or" else both)(*[one.values for one in operands]))
    settled = either(*[column.true if operator == "or" else column.false for column in operands])
    unsettled, gaps = ~settled, None
    if some(unsettled):
        # Causes are joined only where they still matter, and those that all rows share only once.
        lacking = [unknown_only(one.gaps) for one in operands if one.gaps is not None]
        shared = reduce(causes.union, (codes for codes in lacking if codes.shape[-1] == 1), None)
        parts = ([] if shared is None else [shared]) + [codes for codes in lacking if codes.shape[-1] != 1]
        gaps = _or_skipped(reduce(causes.union, (codes * unsettled for codes in parts), None), operands)
    return Column(deepest(operands), settled if operator == "or" else unsettled, gaps)


def choose(columns: Sequence[Column], causes: Causes) -> Column:
    """If the first column, then the second, else the third.

    A condition that is not applicable does not hold. An unknown one matters only where the two differ.
    """
    condition, then, otherwise = columns
    taken = condition.true
    gaps = None if then.gaps is None and otherwise.gaps is None else select(taken, then.codes, otherwise.codes)
    if condition.any_unknown:
        alike = either(then.inapplicable, both(then.known, then.values == otherwise.values))
        open_rows = both(condition.unknown, ~both(then.codes == otherwise.codes, alike))
        first, second = (None if one.gaps is None else one.gaps * open_rows for one in (then, otherwise))
        needs = causes.union(causes.only_missing(first), causes.only_missing(second))
        if first is not None and some(hopeless := causes.refused(first)):
            # A refusal that stands on both sides stands whatever the condition turns out to be.
            needs = causes.union(needs, first * both(hopeless, causes.refused(second)))
        doubt = causes.union(condition.codes * open_rows, needs)
        assert doubt is not None
        gaps = select(open_rows, doubt, NO_GAP if gaps is None else gaps)
    return Column(deepest(columns), select(taken, then.values, otherwise.values), tidy(gaps))


def compare(
    relation: str, left: Column, right: Column, causes: Causes, aligned: Callable[..., Sequence[Column]]
) -> Column:
    """`aligned` brings the sides to one level. A limit is shifted by the tolerance before that, while it is short."""
    tolerant = left.values.dtype.kind == "f" and not (right.values.size == 1 and right.values.item() == 0)
    if tolerant and relation in INEQUALITIES:
        limit = right.values
        limit = np.array([shifted(relation, limit.item())]) if limit.shape == (1,) else shifted(relation, limit)
        right, tolerant = Column(right.level, limit, right.gaps, right.bound), False
    left, right = aligned(left, right)
    result = holds(relation, left.values, right.values) if tolerant else _EXACT[relation](left.values, right.values)
    gaps = causes.union(left.gaps, right.gaps)
    if gaps is not None and (left.bound or right.bound) and relation[0] in "<>":
        small, large = (left, right) if relation[0] == "<" else (right, left)
        surely = both(_bounded(small, AT_MOST), _bounded(large, AT_LEAST), result)
        surely_not = both(_bounded(small, AT_LEAST), _bounded(large, AT_MOST), ~result)
        gaps = tidy(gaps * ~either(surely, surely_not))
    return Column(left.level, result, gaps)


def _bounded(column: Column, side: int) -> Array:
    if column.bound != side or column.gaps is None:
        return column.known
    return either(column.known, both(column.unknown, ~np.isnan(column.values)))


_EXACT = {
    "<": np.less,
    "<=": np.less_equal,
    ">": np.greater,
    ">=": np.greater_equal,
    "=": np.equal,
    "!=": np.not_equal,
}
