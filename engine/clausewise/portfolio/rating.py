"""A batch's results in brief: for each building its verdict, what governs it, and what it still needs."""

from __future__ import annotations

import weakref
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, reduce
from itertools import pairwise
from operator import or_

import numpy as np

from clausewise.evaluation.column import Column
from clausewise.evaluation.evaluator import Evaluator
from clausewise.evaluation.gaps import Cause, Dispute, Missing
from clausewise.evaluation.masks import both, select, spread
from clausewise.inputs.batch import Array, Batch
from clausewise.language.types import Level
from clausewise.library.model import Library
from clausewise.library.ruleset import Ruleset
from clausewise.portfolio.ordering import alike_together
from clausewise.verdicts.margins import Margins
from clausewise.verdicts.verdict import Required, Status, per_building, run_ruleset, worst_of


@dataclass(frozen=True, slots=True)
class Flags:
    """`held[n, b]` tells whether `names[n]` applies to building b."""

    names: list[str]
    held: Array

    @property
    def counts(self) -> Array:
        """How many apply to each building."""
        narrow = np.uint8 if len(self.names) <= np.iinfo(np.uint8).max else np.int32
        counts: Array = self.held.view(np.uint8).sum(axis=0, dtype=narrow).astype(np.int32)
        return counts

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
    """`statuses[c, b]` is the worst status of `checks[c]` in building b.

    The `evaluator` has the buildings in an order of its own. All else has them in the batch's.
    """

    def __init__(self, library: Library, ruleset: Ruleset, batch: Batch) -> None:
        self.library, self.ruleset, self.size = library, ruleset, batch.size
        batch, self._order = alike_together(batch)
        self._places = np.argsort(self._order)
        self.evaluator = Evaluator(library, batch)
        place = {check: at for at, check in reversed(list(enumerate(c for step in ruleset.steps for c in step.listed)))}
        self.checks = sorted(run_ruleset(self.evaluator, ruleset), key=lambda entry: place[entry.check.id])
        self.statuses = np.zeros((len(self.checks), batch.size), np.int8)
        for row, entry in zip(self.statuses, self.checks, strict=True):
            row[:] = per_building(self.evaluator, entry)
        self.worst = self._put_back(worst_of(self.evaluator, ruleset, self.statuses))
        self.statuses = self._put_back(self.statuses)
        self._owners_by_level: dict[Level, tuple[Array, Array]] = {}
        weakref.finalize(self, self.evaluator.release)

    def _put_back(self, values: Array) -> Array:
        return values if values.shape[-1] == 1 else values.take(self._places, -1, mode="clip")

    def column(self, provision_id: str) -> Column:
        """Of a provision that has one value for a building."""
        return self.evaluator.column(provision_id).mapped((), self._put_back)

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
        if not computed.any() or not outcome.column.any_known:
            return np.zeros(1)
        ratio = Margins(outcome.calculation, sides=False).margin.ratio
        if not (finite := np.isfinite(ratio)).any():
            return np.zeros(1)
        decisive = entry.status == layout.lower(statuses.take(self._order), (), level)
        ratio = select(both(finite, computed, decisive), ratio, np.zeros(1))
        return self._put_back(layout.raise_to(np.maximum, ratio.max(axis=tuple(range(ratio.ndim - 1))), level, (), 0))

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
        return Flags([entry.check.name for entry in self.checks], self.statuses == np.int8(status))

    @cached_property
    def needs(self) -> tuple[Flags, Flags]:
        """The inputs that are missing, and the reasons that provisions gave for having no value."""
        gaps = [(entry.check.shape.level, entry.gaps) for entry in self.checks if entry.gaps is not None]
        if (idle := self.worst.take(self._order) == Status.NOT_REQUIRED).any():
            gaps += [((), self.evaluator.column(step.condition.id).codes * idle) for step in self.ruleset.steps]
        gaps += [
            (one.level, one.gaps) for one in map(self.evaluator.column, self.ruleset.gives) if one.gaps is not None
        ]
        owners, codes = self._codes_met(gaps)
        by_label: dict[tuple[bool, str], Array] = {}
        for cause, holders in self._holders(owners, codes):
            label = self._label(cause)
            by_label[label] = by_label[label] | holders if label in by_label else holders
        ordered = sorted(by_label, key=lambda label: (label[0], label[1].casefold(), label[1]))
        held = np.array([by_label[label] for label in ordered], np.bool_).reshape(len(ordered), self.size)
        names, missing = [name for _, name in ordered], sum(not refused for refused, _ in ordered)
        return Flags(names[:missing], held[:missing]), Flags(names[missing:], held[missing:])

    def _label(self, cause: Cause) -> tuple[bool, str]:
        """Whether it is a refusal, and its words."""
        found = self.library.provisions[cause.provision]
        name = found.key if found.kind == "list" else found.name
        if isinstance(cause, Missing):
            return False, name
        return True, f"{name}: {'it disagrees with ' if isinstance(cause, Dispute) else ''}{cause.reason}"

    def _codes_met(self, gaps: Sequence[tuple[Level, Array]]) -> tuple[Array, Array]:
        """Buildings, each beside a gap code that is met in it."""
        layout, owners, met = self.evaluator.layout, [np.zeros(0, np.intp)], [np.zeros(0, np.intp)]
        for level, codes in gaps:
            if not layout.count(level):
                continue
            owner, first = self._owners(level)
            lines = spread(codes, owner).reshape(-1, len(owner))
            # Most repeat the row or the label before.
            fresh = np.ones(lines.shape, np.bool_)
            np.not_equal(lines[:, 1:], lines[:, :-1], out=fresh[:, 1:])
            fresh = (fresh | first) & (lines > 0)
            fresh[1:] &= lines[1:] != lines[0]
            for line, marks in zip(lines, fresh, strict=True):
                owners.append(owner.take(cells := marks.nonzero()[0]))
                met.append(line.take(cells))
        return np.concatenate(owners), np.concatenate(met)

    def _owners(self, level: Level) -> tuple[Array, Array]:
        """Each row's building, and whether it is that building's first."""
        if level not in self._owners_by_level:
            owner = self.evaluator.layout.lower(self._order, (), level)
            owner = np.broadcast_to(owner, self.evaluator.layout.count(level)).copy()
            self._owners_by_level[level] = owner, np.diff(owner, prepend=-1) != 0
        return self._owners_by_level[level]

    def _holders(self, owners: Array, codes: Array) -> Iterator[tuple[Cause, Array]]:
        """Each cause that is met, with the buildings that have it. They are gathered as bits, 64 at a time."""
        causes, counts = self.evaluator.causes, np.bincount(codes)
        words, met = len(causes.met) // 64 + 1, np.flatnonzero(counts)
        sets = [causes.bits(code) for code in met.tolist()]
        of_code = np.zeros((words, len(counts)), "<u8")
        of_code[:, met] = (
            np.frombuffer(b"".join(one.to_bytes(8 * words, "little") for one in sets), "<u8").reshape(-1, words).T
        )
        packed = np.zeros((words, self.size), "<u8")
        for of_building, word in zip(packed, of_code, strict=True):
            np.bitwise_or.at(of_building, owners, word.take(codes))
        octets = packed.view(np.uint8).reshape(words, self.size, 8).transpose(0, 2, 1).reshape(8 * words, self.size)
        anywhere = reduce(or_, sets, 0)
        for number, cause in enumerate(causes.met):
            if anywhere >> number & 1:
                yield cause, octets[number // 8] & np.uint8(1 << number % 8) != 0


def _is_decided(statuses: Array) -> Array:
    decided: Array = (statuses == np.int8(Status.COMPLIANT)) | (statuses == np.int8(Status.NONCOMPLIANT))
    return decided
