"""Interval arithmetic on columns. The spans that one operation takes are all of one level."""

from __future__ import annotations

from collections.abc import Sequence
from functools import reduce
from typing import NamedTuple

import numpy as np

from clausewise.evaluation.masks import both, either, select
from clausewise.inputs.batch import Array
from clausewise.language.types import Level


class Span(NamedTuple):
    """Yes and no are 1 and 0. Where `low` exceeds `high` it can have no value. `absent`: it could be not applicable."""

    level: Level
    low: Array
    high: Array
    absent: Array

    @property
    def empty(self) -> Array:
        return self.low > self.high

    @property
    def may_hold(self) -> Array:
        return self.high >= 1

    @property
    def may_fail(self) -> Array:
        return self.low <= 0

    def only(self, mask: Array) -> Span:
        low, high = select(mask, self.low, NOTHING.low), select(mask, self.high, NOTHING.high)
        return Span(self.level, low, high, both(self.absent, mask))


def fixed(low: float, high: float, absent: bool) -> Span:
    return Span((), np.full(1, low), np.full(1, high), np.full(1, absent))


ANYTHING, NOTHING = fixed(-np.inf, np.inf, True), fixed(np.inf, -np.inf, False)


def hull(spans: Sequence[Span]) -> Span:
    """Of a value that is one or another of these."""
    levels, lows, highs, absent = zip(*spans or [NOTHING], strict=True)
    return Span(levels[0], reduce(np.minimum, lows), reduce(np.maximum, highs), either(*absent))


def between(parts: Sequence[Span], low: Array, high: Array) -> Span:
    """Of a value that needs all of its parts. An end that is NaN is no limit."""
    low, high = select(np.isnan(low), ANYTHING.low, low), select(np.isnan(high), ANYTHING.high, high)
    span = Span(parts[0].level, low, high, NOTHING.absent).only(~either(*(part.empty for part in parts)))
    return span._replace(absent=either(*(part.absent for part in parts)))


def any_number(parts: Sequence[Span]) -> Span:
    return between(parts, ANYTHING.low, ANYTHING.high)


def greatest(parts: Sequence[Span]) -> Span:
    """`max`, and `or` too. A part with no value does not stop the others deciding."""
    lows = [select(either(part.absent, part.empty), ANYTHING.low, part.low) for part in parts]
    highs, absent = [part.high for part in parts], both(*(part.absent for part in parts))
    return Span(parts[0].level, reduce(np.maximum, lows), reduce(np.maximum, highs), absent)


def least(parts: Sequence[Span]) -> Span:
    """`min`, and `and` too."""
    highs = [select(either(part.absent, part.empty), ANYTHING.high, part.high) for part in parts]
    lows, absent = [part.low for part in parts], both(*(part.absent for part in parts))
    return Span(parts[0].level, reduce(np.minimum, lows), reduce(np.minimum, highs), absent)
