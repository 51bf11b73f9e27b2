"""A batch's results in brief: for each building its verdict, what governs it, and what it still needs."""

from __future__ import annotations

import weakref
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import Any

import numpy as np

from clausewise.evaluation.evaluator import Evaluator
from clausewise.evaluation.gaps import Cause, Dispute, Missing, Refusal
from clausewise.evaluation.masks import both, select
from clausewise.inputs.batch import Array, Batch
from clausewise.language.types import Level
from clausewise.library.model import Library
from clausewise.library.ruleset import Ruleset
from clausewise.verdicts.margins import Margins
from clausewise.verdicts.verdict import Required, Status, per_building, run_ruleset, worst_of


@dataclass(frozen=True, slots=True)
class Flags:
    """`held[n, b]` tells whether `names[n]` applies to building b."""

    names: list[str]
    held: Array

    def joined(self, separator: str) -> tuple[list[str], Array]:
        """Each distinct list of names as one text, and which of those each building has."""
        packed = np.zeros((len(self.names) // 8 + 1, self.held.shape[1]), np.uint8)
        for number, held in enumerate(self.held):
            packed[number // 8] |= held * np.uint8(1 << number % 8)
        keys = np.ascontiguousarray(packed.T).view(f"V{len(packed)}").ravel()
        _, first, index = np.unique(keys, return_index=True, return_inverse=True)
        building, name = np.nonzero(self.held.take(first, axis=1).T)
        words = np.array(self.names, object)[name].tolist()
        ends = np.cumsum(np.bincount(building, minlength=len(first))).tolist()
        return [separator.join(words[start:end]) for start, end in pairwise([0, *ends])], index


class Rating:
    """`statuses[c, b]` is the worst status of `checks[c]` in building b."""

    def __init__(self, library: Library, ruleset: Ruleset, batch: Batch) -> None:
        self.library, self.ruleset, self.size = library, ruleset, batch.size
        self.evaluator = Evaluator(library, batch)
        place = {check: at for at, check in reversed(list(enumerate(c for step in ruleset.steps for c in step.listed)))}
        self.checks = sorted(run_ruleset(self.evaluator, ruleset), key=lambda entry: place[entry.check.id])
        self.statuses = np.zeros((len(self.checks), batch.size), np.int8)
        for row, entry in zip(self.statuses, self.checks, strict=True):
            row[:] = per_building(self.evaluator, entry)
        self.worst = worst_of(self.evaluator, ruleset, self.statuses)
        weakref.finalize(self, self.evaluator.release)

    @cached_property
    def ratios(self) -> Array:
        """Demand over capacity, among the rows that give each check its status. 0 where there is none."""
        ratios = np.zeros(self.statuses.shape)
        for row, statuses, entry in zip(ratios, self.statuses, self.checks, strict=True):
            row[:] = self._ratio(entry, statuses)
        return ratios

    def _ratio(self, entry: Required, statuses: Array) -> Array:
        layout, level, outcome = self.evaluator.layout, entry.check.shape.level, entry.outcome
        computed = both(_is_decided(entry.status), ~outcome.answered, ~outcome.waived)
        if not computed.any() or not outcome.column.known.any():
            return np.zeros(1)
        ratio = Margins(outcome.calculation, sides=False).margin.ratio
        if not (finite := np.isfinite(ratio)).any():
            return np.zeros(1)
        ratio = select(both(finite, computed, entry.status == layout.lower(statuses, (), level)), ratio, np.zeros(1))
        return layout.raise_to(np.maximum, ratio.max(axis=tuple(range(ratio.ndim - 1))), level, (), 0)

    def governing(self) -> tuple[Array, Array]:
        """The worst failure or, in a building that complies, the check nearest its limit; and its ratio. Else -1."""
        index, highest = np.full(self.size, -1), np.full(self.size, -1.0)
        decided = _is_decided(self.worst)
        for number, (statuses, entry) in enumerate(zip(self.statuses, self.checks, strict=True)):
            if (candidates := (statuses == self.worst) & decided).any():
                ratio = self._ratio(entry, statuses)
                higher = candidates & (ratio > highest)
                np.copyto(index, number, where=higher)
                np.copyto(highest, ratio, where=higher)
        governs = (self.worst == Status.NONCOMPLIANT) | (highest > 0)
        return np.where(governs, index, -1), np.where(governs, highest, 0.0)

    def with_status(self, status: Status) -> Flags:
        return Flags([entry.check.name for entry in self.checks], self.statuses == status)

    @cached_property
    def needs(self) -> tuple[Flags, Flags]:
        """The inputs that are missing, and the reasons that provisions gave for having no value."""
        gaps = [(entry.check.shape.level, entry.gaps) for entry in self.checks if entry.gaps is not None]
        if (idle := self.worst == Status.NOT_REQUIRED).any():
            gaps += [((), self.evaluator.column(step.condition.id).codes * idle) for step in self.ruleset.steps]
        owners, codes = self._codes_met(gaps)
        found, codes = np.unique(codes, return_inverse=True)
        sets = [self.evaluator.causes.of(code) for code in found.tolist()]
        every = frozenset().union(*sets)
        missing = {cause: self._name(cause) for cause in every if isinstance(cause, Missing)}
        refused = {cause: f"{self._name(cause)}: {self._why(cause)}" for cause in every if isinstance(cause, Refusal)}
        return self._flags(missing, sets, owners, codes), self._flags(refused, sets, owners, codes)

    def _name(self, cause: Cause) -> str:
        found = self.library.provisions[cause.provision]
        return found.key if found.kind == "list" else found.name

    def _why(self, refusal: Refusal) -> str:
        return f"it disagrees with {refusal.reason}" if isinstance(refusal, Dispute) else refusal.reason

    def _codes_met(self, gaps: Sequence[tuple[Level, Array]]) -> tuple[Array, Array]:
        """Each building, in order, beside each gap code that is met in it."""
        layout, pairs = self.evaluator.layout, [np.zeros(0, np.int64)]
        for level, codes in gaps:
            owners = layout.lower(np.arange(self.size), (), level)
            for line in codes.reshape(-1, codes.shape[-1]) if layout.count(level) else ():
                line, owner = np.broadcast_arrays(line, owners)
                cells = (line > 0).nonzero()[0]
                pairs.append(_without_repeats(owner[cells] << 32 | line[cells]))
        met = _without_repeats(np.sort(np.concatenate(pairs)))
        return met >> 32, met & 0xFFFFFFFF

    def _flags(self, named: Mapping[Any, str], sets: list[frozenset[Cause]], owners: Array, places: Array) -> Flags:
        """Of the causes that are named. Building `owners[n]` has those of `sets[places[n]]`."""
        names = sorted(set(named.values()), key=lambda name: (name.casefold(), name))
        bit_of, causes = {name: 1 << number for number, name in enumerate(names)}, frozenset(named)
        width = len(names) // 64 + 1
        masks = (sum({bit_of[named[cause]] for cause in one & causes}).to_bytes(8 * width, "little") for one in sets)
        of_set = np.frombuffer(b"".join(masks), np.uint64).reshape(len(sets), width)
        packed = np.zeros((self.size, width), np.uint64)
        starts = np.flatnonzero(np.diff(owners, prepend=-1))
        packed[owners[starts]] = np.bitwise_or.reduceat(of_set.take(places, axis=0), starts)
        octets = np.ascontiguousarray(packed.view(np.uint8).T)
        held = [octets[number // 8] & np.uint8(1 << number % 8) != 0 for number in range(len(names))]
        return Flags(names, np.array(held, np.bool_).reshape(len(names), self.size))


def _is_decided(statuses: Array) -> Array:
    decided: Array = (statuses == np.int8(Status.COMPLIANT)) | (statuses == np.int8(Status.NONCOMPLIANT))
    return decided


def _without_repeats(numbers: Array) -> Array:
    """Of those that stand side by side."""
    kept: Array = numbers[np.diff(numbers, prepend=-1) != 0]
    return kept
