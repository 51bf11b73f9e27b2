"""Interval arithmetic on arrays."""

from __future__ import annotations

from collections.abc import Sequence
from functools import reduce
from typing import NamedTuple

import numpy as np

from clausewise.evaluation.masks import both, either, select, some
from clausewise.inputs.batch import Array


class Span(NamedTuple):
    """Yes and no are 1 and 0. `absent`: it could be not applicable.

    It can have no value where `low` exceeds `high`, or where it is `void`. With that mask the ends need not be written
    out for every row.
    """

    low: Array
    high: Array
    absent: Array
    void: Array = np.zeros(1, np.bool_)

    @property
    def empty(self) -> Array:
        return either(self.void, self.low > self.high)

    @property
    def may_hold(self) -> Array:
        return both(~self.void, self.high >= 1)

    @property
    def may_fail(self) -> Array:
        return both(~self.void, self.low <= 0)

    def only(self, mask: Array) -> Span:
        return Span(self.low, self.high, both(self.absent, mask), either(self.void, ~mask))


def fixed(low: float, high: float, absent: bool) -> Span:
    return Span(np.full(1, low), np.full(1, high), np.full(1, absent))


ANYTHING, NOTHING = fixed(-np.inf, np.inf, True), fixed(np.inf, -np.inf, False)


def _picked(pick: np.ufunc, ends: Sequence[tuple[Array, Array]], stand_in: Array) -> Array:
    """The least or the greatest of some ends, each of which gives way to the stand-in where its mask holds."""
    return reduce(pick, (select(mask, stand_in, end) if some(mask) else end for mask, end in ends))


def hull(spans: Sequence[Span]) -> Span:
    """Of a value that is one or another of these."""
    spans = spans or [NOTHING]
    low = _picked(np.minimum, [(span.void, span.low) for span in spans], NOTHING.low)
    high = _picked(np.maximum, [(span.void, span.high) for span in spans], NOTHING.high)
    return Span(low, high, either(*(span.absent for span in spans)))


def between(parts: Sequence[Span], low: Array, high: Array) -> Span:
    """Of a value that needs all of its parts. An end that is NaN is no limit."""
    low, high = select(np.isnan(low), ANYTHING.low, low), select(np.isnan(high), ANYTHING.high, high)
    return Span(low, high, either(*(part.absent for part in parts)), either(*(part.empty for part in parts)))


def any_number(parts: Sequence[Span]) -> Span:
    return between(parts, ANYTHING.low, ANYTHING.high)


def greatest(parts: Sequence[Span]) -> Span:
    """`max`, and `or` too. A part with no value does not stop the others deciding."""
    low = _picked(np.maximum, [(either(part.absent, part.empty), part.low) for part in parts], ANYTHING.low)
    high = _picked(np.maximum, [(part.void, part.high) for part in parts], NOTHING.high)
    return Span(low, high, both(*(part.absent for part in parts)))


def least(parts: Sequence[Span]) -> Span:
    """`min`, and `and` too."""
    low = _picked(np.minimum, [(part.void, part.low) for part in parts], NOTHING.low)
    high = _picked(np.minimum, [(either(part.absent, part.empty), part.high) for part in parts], ANYTHING.high)
    return Span(low, high, both(*(part.absent for part in parts)))
