"""Why a value is not known.

Beside its values, a column holds a gap code for each cell: 0 if known, -1 if not applicable, and
otherwise the number of a set of causes. Codes travel through a formula with the values, so a result
knows exactly which inputs it still needs, for one building or a million.
"""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import TypeAlias

import numpy as np

from clausewise.inputs.batch import Array

KNOWN, NOT_APPLICABLE = 0, -1
CODE = np.int32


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

    def code(self, causes: Iterable[Cause]) -> int:
        key = frozenset(causes)
        if key not in self._codes:
            self._codes[key] = len(self._sets)
            self._sets.append(key)
        return self._codes[key]

    def of(self, code: int) -> frozenset[Cause]:
        return self._sets[max(code, KNOWN)]

    def where(self, mask: Array, cause: Cause) -> Array | None:
        return mask * CODE(self.code([cause])) if mask.any() else None

    def union(self, first: Array | None, second: Array | None) -> Array | None:
        """The gaps of a value that needs both. Not applicable wins, since no input could change that."""
        if first is None or second is None or first is second:
            return second if first is None else first
        low, high = np.minimum(first, second), np.maximum(first, second)
        least = low.min(initial=KNOWN)
        if (differing := np.flatnonzero((low > KNOWN) & (low != high))).size:
            (lows, row), (highs, column) = (_distinct(codes.take(differing)) for codes in (low, high))
            pairs, back = _distinct(row * len(highs) + column)
            sets = (self._sets[lows[pair // len(highs)]] | self._sets[highs[pair % len(highs)]] for pair in pairs)
            high.put(differing, np.array([self.code(causes) for causes in sets], CODE).take(back))
        return np.where(low == NOT_APPLICABLE, low, high) if least == NOT_APPLICABLE else high

    def only_missing(self, gaps: Array | None) -> Array | None:
        """For a branch that may not be taken: what it would need, but none of its refusals."""
        if gaps is None:
            return None
        present = self._present(gaps)
        kept = np.zeros(len(self._sets), CODE)
        for code in present:
            kept[code] = self.code(cause for cause in self._sets[code] if isinstance(cause, Missing))
        return kept[unknown_only(gaps)]

    def refused(self, gaps: Array | None) -> Array:
        """Where no further input would give a value."""
        if gaps is None:
            return np.zeros(1, np.bool_)
        refused: Array = (gaps > KNOWN) & (self.only_missing(gaps) != gaps)
        return refused

    def carried(self, gaps: Array | None, reach: Callable[[Array], Array]) -> Array | None:
        """The gaps of values drawn from many rows. `reach` maps a mask of rows to the results they enter."""
        result = None
        if gaps is None:
            return None
        for code in self._present(gaps):
            result = self.union(result, reach(gaps == code) * CODE(code))
        return result

    def _present(self, gaps: Array) -> list[int]:
        codes: list[int] = np.flatnonzero(np.bincount(unknown_only(gaps).ravel())).tolist()
        return [code for code in codes if code != KNOWN]


def _distinct(numbers: Array) -> tuple[list[int], Array]:
    """As `np.unique` with its inverse. Counting is several times quicker than sorting, where the numbers are small."""
    if (most := int(numbers.max())) > 4 * len(numbers) + 1000:
        found, back = np.unique(numbers, return_inverse=True)
        return found.tolist(), back
    places = np.zeros(most + 1, np.intp)
    places[numbers] = 1
    found = np.flatnonzero(places)
    places[found] = np.arange(len(found))
    return found.tolist(), places.take(numbers)


def unknown_only(gaps: Array) -> Array:
    return np.maximum(gaps, KNOWN)
