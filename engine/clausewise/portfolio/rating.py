"""A batch's results in brief: for each building its verdict, what governs it, and what it still needs."""

from __future__ import annotations

import weakref
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from clausewise.evaluation.evaluator import Evaluator
from clausewise.evaluation.gaps import Dispute, Missing, Refusal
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
        packed = np.ascontiguousarray(np.packbits(np.vstack([self.held, np.ones(self.held.shape[1], bool)]).T, axis=1))
        _, first, index = np.unique(packed.view(f"V{packed.shape[1]}").ravel(), return_index=True, return_inverse=True)
        building, name = np.nonzero(self.held.T[first])
        words, ends = (
            np.array(self.names, object)[name].tolist(),
            np.cumsum(np.bincount(building, minlength=len(first))),
        )
        return [separator.join(words[start:end]) for start, end in zip([0, *ends], ends, strict=False)], index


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
            if entry.outcome.column.known.any():
                row[:] = self._ratio(entry, statuses)
        return ratios

    def _ratio(self, entry: Required, statuses: Array) -> Array:
        layout, level = self.evaluator.layout, entry.check.shape.level
        ratio = Margins(entry.outcome.calculation).margin.ratio
        if not (finite := np.isfinite(ratio)).any():
            return np.zeros(1)
        decided = (entry.status == Status.COMPLIANT) | (entry.status == Status.NONCOMPLIANT)
        telling = finite & decided & (entry.status == layout.lower(statuses, (), level))
        ratio = np.where(telling & ~entry.outcome.answered & ~entry.outcome.waived, ratio, 0)
        return layout.raise_to(np.maximum, ratio.max(axis=tuple(range(ratio.ndim - 1))), level, (), 0)

    def governing(self) -> tuple[Array, Array]:
        """The worst failure or, in a building that complies, the check nearest its limit; and its ratio. Else -1."""
        if not self.checks:
            return np.full(self.size, -1), np.zeros(self.size)
        scores = np.where(self.statuses == self.worst, self.ratios, -1)
        index = scores.argmax(axis=0)
        ratio = scores[index, np.arange(self.size)]
        governs = (self.worst == Status.NONCOMPLIANT) | (self.worst == Status.COMPLIANT) & (ratio > 0)
        return np.where(governs, index, -1), ratio * governs

    def with_status(self, status: Status) -> Flags:
        return Flags([entry.check.name for entry in self.checks], self.statuses == status)

    @cached_property
    def needs(self) -> tuple[Flags, Flags]:
        """The inputs that are missing, and the reasons that provisions gave for having no value."""
        gaps = [(entry.check.shape.level, entry.gaps) for entry in self.checks if entry.gaps is not None]
        if (idle := self.worst == Status.NOT_REQUIRED).any():
            gaps += [((), self.evaluator.column(step.condition.id).codes * idle) for step in self.ruleset.steps]
        met = self._codes_met(gaps)
        missing: dict[str, Array] = {}
        refused: dict[str, Array] = {}
        for code in np.flatnonzero(met.any(axis=1)):
            for cause in self.evaluator.causes.of(int(code)):
                found = self.library.provisions[cause.provision]
                name = found.key if found.kind == "list" else found.name
                into, name = (missing, name) if isinstance(cause, Missing) else (refused, f"{name}: {self._why(cause)}")
                into[name] = into[name] | met[code] if name in into else met[code]
        return self._flags(missing), self._flags(refused)

    def _why(self, refusal: Refusal) -> str:
        return f"it disagrees with {refusal.reason}" if isinstance(refusal, Dispute) else refusal.reason

    def _codes_met(self, gaps: Sequence[tuple[Level, Array]]) -> Array:
        """For each gap code, a bit for each building in which it is met."""
        layout = self.evaluator.layout
        met = np.zeros((max((int(codes.max(initial=0)) for _, codes in gaps), default=0) + 1, self.size), np.bool_)
        for level, codes in gaps:
            if not layout.count(level):
                continue
            owner = layout.lower(np.arange(self.size), (), level)
            owner, codes = np.broadcast_arrays(owner, codes)
            met[codes[open_cells := codes > 0], owner[open_cells]] = True
        return np.packbits(met, axis=1)

    def _flags(self, bits: dict[str, Array]) -> Flags:
        names = sorted(bits, key=lambda name: (name.casefold(), name))
        packed = np.array([bits[name] for name in names], np.uint8).reshape(len(names), (self.size + 7) // 8)
        return Flags(names, np.unpackbits(packed, axis=1, count=self.size).view(np.bool_))
