"""Makes a building worse, one input at a time, and looks for a failure that turns into a pass."""

from __future__ import annotations

import random
from collections.abc import Callable, Iterator, Sequence
from dataclasses import asdict, dataclass, replace
from typing import Any

import numpy as np

from clausewise.diagnostics import printable
from clausewise.evaluation.building import Building
from clausewise.evaluation.column import Column
from clausewise.evaluation.evaluator import Evaluator
from clausewise.inputs.batch import Array, Batch, Origin, Rows, Stated
from clausewise.language import tree
from clausewise.language.types import NumberType
from clausewise.library.model import Library
from clausewise.library.provision import Provision
from clausewise.library.ruleset import Ruleset
from clausewise.reports.json_form import FORMAT
from clausewise.verdicts.verdict import VERDICTS, Status, per_building, run_ruleset, worst_of

RAMP = tuple(2 ** (step / 2) for step in range(-4, 9))
"""How many times worse an input is made. Below 1 it is better, since the building may fail as it stands."""

BEYOND_FAILING = (1.0, 1.03, 1.2, 2.0)
MOST_STARTS, MOST_ROWS, FINE_STEPS, BATCH_SIZE = 4, 2, 8, 500


@dataclass(frozen=True, slots=True)
class Lever:
    """An input, on one row of its list or on all."""

    input: Provision
    row: int | None = None


Variant = tuple[tuple[Lever, float], ...]


@dataclass(frozen=True, slots=True)
class Reversal:
    """`exception` is the clause's reason, where one allows it."""

    change: str
    start: str
    checks: list[str]
    exception: str


@dataclass(frozen=True, slots=True)
class Probe:
    """`failing` counts the variants that fail, and `starts` the buildings that just fail from which it went on."""

    name: str
    tried: int
    failing: int
    starts: int
    reversals: list[Reversal]


def probe(building: Building, ruleset: Ruleset, library: Library, seed: int = 0) -> Probe:
    prober, chance = _Prober(building.batch, ruleset, library), random.Random(seed)
    levers = list(prober.levers(chance))
    ramps = [[((lever, times),) for times in RAMP] for lever in levers]
    prober.climb(ramps)
    edges = [edge for ramp in ramps if (edge := prober.edge(ramp))]
    edges = chance.sample(edges, min(MOST_STARTS, len(edges)))
    fine = [[((lever, times),) for times in np.geomspace(low, high, FINE_STEPS + 1)] for lever, low, high in edges]
    prober.climb(fine)
    starts = [next(one for one in ramp if prober.verdicts[one] == "noncompliant") for ramp in fine]
    prober.climb([[(*start, (lever, times)) for times in BEYOND_FAILING] for start in starts for lever in levers])
    failing = sum(verdict == "noncompliant" for verdict in prober.verdicts.values())
    return Probe(building.name, len(prober.verdicts), failing, len(starts), list(prober.reversals.values()))


class _Prober:
    def __init__(self, batch: Batch, ruleset: Ruleset, library: Library) -> None:
        self.batch, self.ruleset, self.library = batch, ruleset, library
        self.verdicts: dict[Variant, str] = {}
        self._judged: dict[Variant, str] = {}
        """By what a variant really changes: every lever has a step that changes nothing."""
        self.reversals: dict[tuple[str, ...], Reversal] = {}

    def levers(self, chance: random.Random) -> Iterator[Lever]:
        for found in map(self.library.provisions.__getitem__, self.batch.values):
            if found.worse:
                yield Lever(found)
                count = self._count(found)
                rows = chance.sample(range(count), min(MOST_ROWS, count)) if count > 1 else []
                yield from (Lever(found, row) for row in rows)

    def edge(self, ramp: Sequence[Variant]) -> tuple[Lever, float, float] | None:
        """The two steps between which the building first fails."""
        failing = [self.verdicts[one] == "noncompliant" for one in ramp]
        at = failing.index(True) if True in failing else 0
        if not at or self.verdicts[ramp[at - 1]] != "compliant":
            return None
        return ramp[at][0][0], ramp[at - 1][0][1], ramp[at][0][1]

    def climb(self, ramps: Sequence[Sequence[Variant]]) -> None:
        changes = {one: tuple(change for change in one if change[1] != 1) for ramp in ramps for one in ramp}
        fresh = list(dict.fromkeys(one for one in changes.values() if one not in self._judged))
        for part in (fresh[at : at + BATCH_SIZE] for at in range(0, len(fresh), BATCH_SIZE)):
            evaluator = _Variants(self.library, part, self._batch_of)
            statuses = (per_building(evaluator, entry) for entry in run_ruleset(evaluator, self.ruleset))
            worst = worst_of(evaluator, self.ruleset, statuses)
            self._judged |= {one: VERDICTS[status] for one, status in zip(part, worst, strict=True)}
        self.verdicts |= {one: self._judged[changed] for one, changed in changes.items()}
        for ramp in ramps:
            failed = None
            for one in ramp:
                if failed and self.verdicts[one] == "compliant":
                    reversal = self._explained(failed, one)
                    self.reversals.setdefault((one[-1][0].input.id, reversal.exception, *reversal.checks), reversal)
                    failed = None
                failed = one if self.verdicts[one] == "noncompliant" else failed

    def _explained(self, failed: Variant, passed: Variant) -> Reversal:
        evaluator, (lever, times) = Evaluator(self.library, self._batch_of([failed, passed])), passed[-1]
        entries = run_ruleset(evaluator, self.ruleset)
        checks = [entry.check for entry in entries if per_building(evaluator, entry)[0] == Status.NONCOMPLIANT]
        reasons = [self._exception(evaluator, check, lever.input.id) for check in checks]
        return Reversal(
            f"{self._named(lever)} from {failed[-1][1]:.3g} to {times:.3g} times worse",
            ", ".join(f"{self._named(other)} {factor:.3g} times worse" for other, factor in passed[:-1]),
            [check.id for check in checks],
            "; ".join(dict.fromkeys(reasons)) if all(reasons) else "",
        )

    def _exception(self, evaluator: Evaluator, check: Provision, input_id: str) -> str:
        """A number's exception counts only where the number did fall."""
        for found in map(self.library.provisions.__getitem__, sorted(evaluator.reached(check.id))):
            if input_id in found.eased_by:
                column = evaluator.layout.lowered(evaluator.column(found.id), found.shape.level)
                before, after = np.split(np.repeat(column.values, 1 + (column.values.shape[-1] == 1), -1), 2, -1)
                eased = after < before if isinstance(found.type, NumberType) else after != before
                if eased.any() or found is check:
                    return f"{found.eased_by[input_id]} ({found.cited})"
        return ""

    def _named(self, lever: Lever) -> str:
        rows = lever.row is not None and self.batch.rows[lever.input.shape.level[-1]]
        return lever.input.name + (f" of {rows.names[lever.row or 0]}" if rows else "")

    def _count(self, provision: Provision) -> int:
        return self._rows_at(provision.shape.level)

    def _rows_at(self, level: tuple[str, ...]) -> int:
        known = [key for key in level if key in self.batch.rows]
        return len(self.batch.rows[known[-1]].parent) if known else 1

    def _batch_of(self, variants: Sequence[Variant]) -> Batch:
        """One copy of the building for each variant, all in one batch."""
        batch, copies, provisions = self.batch, len(variants), self.library.provisions
        rows = {}
        for key, own in batch.rows.items():
            offsets = np.repeat(np.arange(copies) * self._rows_at(provisions[key].shape.level[:-1]), len(own.parent))
            absent = None if own.absent is None else np.tile(own.absent, copies)
            rows[key] = Rows(np.tile(own.parent, copies) + offsets, [*own.names] * copies, absent)
            if origin := own.origin:
                sources = np.repeat(np.arange(copies) * self._rows_at(origin.level), len(own.parent))
                labels = {axis: np.tile(chosen, copies) for axis, chosen in origin.labels.items()}
                rows[key].origin = Origin(
                    origin.level, np.tile(origin.added, copies), np.tile(origin.rows, copies) + sources, labels
                )
        values, answers, waivers = (
            {key: _tiled(one, copies) if one.level else one for key, one in part.items()}
            for part in (batch.values, batch.answers, batch.waivers)
        )
        factors: dict[Provision, Array] = {}
        for number, variant in enumerate(variants):
            for lever, times in variant:
                grid = factors.setdefault(lever.input, np.ones((copies, self._count(lever.input))))
                grid[number, slice(None) if lever.row is None else lever.row] *= times
        for found, grid in factors.items():
            worse = _worsened(found, values[found.id].values, grid.ravel())
            values[found.id] = replace(values[found.id], level=found.shape.level, values=worse)
        return Batch(copies, rows, values, answers, waivers)


class _Variants(Evaluator):
    """A search is slow, and most levers have no bearing on it. It runs once for variants that differ only in those."""

    def __init__(
        self, library: Library, variants: Sequence[Variant], batch_of: Callable[[Sequence[Variant]], Batch]
    ) -> None:
        super().__init__(library, batch_of(variants))
        self._variants, self._batch_of = variants, batch_of
        self._fewer: dict[tuple[Variant, ...], _Variants] = {}

    def _evaluate(self, provision: Provision) -> Column:
        if not _searches(provision, self.library):
            return super()._evaluate(provision)
        bearing = self._behind(provision)
        parts = [tuple(change for change in variant if change[0].input.id in bearing) for variant in self._variants]
        numbers = {part: number for number, part in enumerate(dict.fromkeys(parts))}
        if len(numbers) == len(parts):
            return super()._evaluate(provision)
        if (distinct := tuple(numbers)) not in self._fewer:
            self._fewer[distinct] = _Variants(self.library, distinct, self._batch_of)
            self._fewer[distinct].causes = self.causes
        column = self._fewer[distinct].column(provision.id)
        each = self.layout.count(column.level) // len(parts)
        rows = np.add.outer([numbers[part] * each for part in parts], np.arange(each)).ravel()
        return column.mapped(column.level, lambda array: array if array.shape[-1] == 1 else array.take(rows, -1))

    def _behind(self, provision: Provision) -> set[str]:
        """All that it could draw on: what it uses, and whatever fills an input or a list."""
        found = set(pending := [provision.id, *self.fillers.values()])
        while pending:
            pending += (fresh := set(self.library.provisions[pending.pop()].uses) - found)
            found |= fresh
        return found


def _searches(provision: Provision, library: Library) -> bool:
    """Itself, or in a provision that it calls with arguments."""
    calls = (node for root in provision.nodes() for node in root.walk() if isinstance(node, tree.Call))
    return any(
        _searches(library.provisions[call.target], library)
        if isinstance(call, tree.Apply)
        else call.builtin and call.builtin.searches
        for call in calls
    )


def _tiled(stated: Stated, copies: int) -> Stated:
    arrays = {name: getattr(stated, name) for name in ("values", "present", "notes", "given", "bars")}
    tiled: dict[str, Any] = {name: np.tile(array, copies) for name, array in arrays.items() if array is not None}
    return replace(stated, **tiled)


def _worsened(found: Provision, values: Array, times: Array) -> Array:
    """An ordered choice moves one place for each doubling."""
    times = times if found.worse == "higher" else 1 / times
    if found.choices:
        moved: Array = np.clip(values + np.round(np.log2(times)), 0, len(found.choices) - 1).astype(values.dtype)
        return moved
    edges = {relation[0]: edge for relation, edge in (found.range.fixed if found.range else ())}
    scaled: Array = np.clip(values * times, edges.get(">", -np.inf), edges.get("<", np.inf))
    return np.round(scaled) if found.whole else scaled


def probe_json(probes: Sequence[Probe]) -> dict[str, Any]:
    faults = sum(not reversal.exception for one in probes for reversal in one.reversals)
    return {"format": FORMAT, "faults": faults, "buildings": list(map(asdict, probes))}


def probe_text(probes: Sequence[Probe]) -> str:
    lines = []
    for one in probes:
        lines.append(f"{one.name}: {one.tried:,} variants, of which {one.failing:,} fail")
        for found in one.reversals:
            start = f", with {found.start}," if found.start else ""
            lines.append(
                f"  {'allowed' if found.exception else 'FAULT'}: {found.change}{start} passes {', '.join(found.checks)}"
            )
            lines += [f"    {found.exception}"] * bool(found.exception)
    faults = probe_json(probes)["faults"]
    return printable("\n".join([*lines, f"{faults or 'No'} fault{'s' * (faults != 1)}."]))
