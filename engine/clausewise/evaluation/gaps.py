"""Why a value is not known.

Beside its values, a column holds a gap code for each cell: 0 if known, -1 if not applicable, and
otherwise the number of a set of causes. Codes travel through a formula with the values, so a result
knows exactly which inputs it still needs, for one building or a million.
"""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import TypeAlias

import numpy as np

from clausewise.evaluation.masks import FEW, select, spread
from clausewise.inputs.batch import Array

KNOWN, NOT_APPLICABLE = 0, -1
CODE = np.int32
"""Holds any code. Most fit in half of it, which `as_codes` prefers because it halves the work."""
_MOST_NARROW = np.iinfo(np.int16).max


def as_codes(codes: Sequence[int]) -> Array:
    return np.array(codes, np.int16 if max(codes, default=KNOWN) <= _MOST_NARROW else CODE)


NO_GAP, SKIPPED = as_codes([KNOWN]), as_codes([NOT_APPLICABLE])


@dataclass(frozen=True, slots=True, order=True)
class Missing:
    """An input, list or answer that was left out, and for which labels of its axes."""

    provision: str
    labels: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True, order=True)
class Refusal:
    """A provision that gives no value here, by its own terms or because the arithmetic fails."""

    provision: str
    reason: str


@dataclass(frozen=True, slots=True)
class Dispute(Refusal):
    """Two sources disagree. `reason` names the other, and `sides` holds both values as their columns do."""

    sides: tuple[float, ...] = ()


Cause: TypeAlias = Missing | Refusal


class Causes:
    """Numbers each set of causes as it is met."""

    def __init__(self) -> None:
        self._sets: list[frozenset[Cause]] = [frozenset()]
        self._codes: dict[frozenset[Cause], int] = {frozenset(): KNOWN}
        self._unions: dict[tuple[int, int], int] = {}
        self._refusing = bytearray(1)
        self._refusals: set[Cause] = set()

    def code(self, causes: Iterable[Cause]) -> int:
        key = frozenset(causes)
        if key in self._codes:
            return self._codes[key]
        self._refusals.update(cause for cause in key if isinstance(cause, Refusal))
        return self._numbered(key)

    def _numbered(self, key: frozenset[Cause]) -> int:
        """For a set whose causes have all been met."""
        code = self._codes.setdefault(key, len(self._sets))
        if code == len(self._sets):
            self._sets.append(key)
            self._refusing.append(not key.isdisjoint(self._refusals))
        return code

    def _joined(self, first: int, second: int) -> int:
        if (first, second) not in self._unions:
            self._unions[first, second] = self._numbered(self._sets[first] | self._sets[second])
        return self._unions[first, second]

    def of(self, code: int) -> frozenset[Cause]:
        return self._sets[max(code, KNOWN)]

    def where(self, mask: Array, cause: Cause) -> Array | None:
        return mask * as_codes([self.code([cause])]) if mask.any() else None

    def union(self, first: Array | None, second: Array | None) -> Array | None:
        """The gaps of a value that needs both. Not applicable wins, since no input could change that."""
        if first is None or second is None or first is second:
            return second if first is None else first
        if first.shape == second.shape == (1,):
            least, most = sorted((first.item(), second.item()))
            return SKIPPED if least == NOT_APPLICABLE else as_codes([self._joined(least, most)])
        if first.shape[-1] != second.shape[-1]:
            first, second = spread(first, second), spread(second, first)
        low, high = np.minimum(first, second), np.maximum(first, second)
        if (cells := ((low > KNOWN) & (low != high)).ravel().nonzero()[0]).size:
            pairs, back = _distinct_pairs(low.take(cells), high.take(cells))
            codes = as_codes([self._joined(*pair) for pair in pairs])
            high = np.ascontiguousarray(high, np.promote_types(high.dtype, codes.dtype))
            high.ravel()[cells] = codes.take(back)
        return select(skipped, SKIPPED, high) if np.count_nonzero(skipped := low == NOT_APPLICABLE) else high

    def only_missing(self, gaps: Array | None) -> Array | None:
        """For a branch that may not be taken: what it would need, but none of its refusals."""
        if gaps is None:
            return None
        gaps = unknown_only(gaps)
        if not (cells := self._refused_cells(gaps)).size:
            return gaps
        found, back = _distinct(gaps.take(cells))
        codes = as_codes([self._numbered(self._sets[code] - self._refusals) for code in found])
        kept = gaps.astype(np.promote_types(gaps.dtype, codes.dtype), order="C")
        kept.ravel()[cells] = codes.take(back)
        return kept

    def refused(self, gaps: Array | None) -> Array:
        """Where no further input would give a value."""
        refused = np.zeros(1 if gaps is None else gaps.shape, np.bool_)
        if gaps is not None:
            refused.ravel()[self._refused_cells(gaps)] = True
        return refused

    def _refused_cells(self, gaps: Array) -> Array:
        refusing = np.frombuffer(bytes(self._refusing), np.bool_)
        if gaps.size > FEW and (missing := gaps.max()) > KNOWN and not refusing[missing]:
            # Often most cells lack the same inputs, and need not be looked up.
            cells = ((gaps > KNOWN) & (gaps != missing)).ravel().nonzero()[0]
        else:
            cells = (gaps > KNOWN).ravel().nonzero()[0]
        refused: Array = cells[refusing.take(gaps.take(cells))]
        return refused

    def carried(self, gaps: Array | None, reach: Callable[[Array], Array]) -> Array | None:
        """The gaps of values drawn from many rows. `reach` maps a mask of rows to the results they enter."""
        result = None
        if gaps is None:
            return None
        for code in np.unique(gaps[gaps > KNOWN]).tolist():
            result = self.union(result, reach(gaps == code) * as_codes([code]))
        return result


def _distinct_pairs(first: Array, second: Array) -> tuple[list[tuple[int, int]], Array]:
    """The pairs of codes that occur, and which of them each cell has."""
    pairs, back = _distinct(first.astype(np.int64) << 32 | second)
    return [(pair >> 32, pair & 0xFFFFFFFF) for pair in pairs], back


def _distinct(numbers: Array) -> tuple[list[int], Array]:
    """As `np.unique` with its inverse. Neighbouring rows mostly agree, so it sorts only one of each run."""
    edges = _edges(numbers)
    heads = numbers.take(edges[:-1])
    ordered = np.sort(heads)
    found = ordered.take(_edges(ordered)[:-1])
    return found.tolist(), found.searchsorted(heads).repeat(edges[1:] - edges[:-1])


def _edges(numbers: Array) -> Array:
    """Where each run of equal numbers starts, and where the last ends."""
    changes = np.empty(len(numbers) + 1, np.bool_)
    changes[0] = changes[-1] = True
    np.not_equal(numbers[1:], numbers[:-1], out=changes[1:-1])
    return changes.nonzero()[0]


def unknown_only(gaps: Array) -> Array:
    """Not applicable becomes known."""
    return gaps + skipped if np.count_nonzero(skipped := gaps == NOT_APPLICABLE) else gaps
