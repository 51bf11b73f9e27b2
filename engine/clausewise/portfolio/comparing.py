"""An inventory under two libraries: which verdicts change, and through which checks."""

from __future__ import annotations

from collections import Counter, defaultdict
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import numpy as np

from clausewise.library.model import Library
from clausewise.library.provision import Citation
from clausewise.portfolio.assembling import Assembly
from clausewise.portfolio.mapping import read_mapping
from clausewise.portfolio.partitions import Partition, Partitioner
from clausewise.portfolio.plan import plan_for
from clausewise.portfolio.rating import Rating
from clausewise.portfolio.screening import Pace, Screen, outcomes_of, ruleset_for
from clausewise.portfolio.sources import open_inventory
from clausewise.portfolio.tally import ERROR, OUTCOMES, rounded
from clausewise.reports.wording import clauses_text
from clausewise.units.tolerance import holds
from clausewise.verdicts.causes import Suspects, undone
from clausewise.verdicts.verdict import Status

MOST_CHECKS_SHOWN = 20


@dataclass(slots=True)
class CheckShift:
    """`statuses` counts the buildings whose status changes. `growth` sums the change of ratio over those `moved`."""

    title: str = ""
    statuses: Counter[tuple[str, str]] = field(default_factory=Counter)
    moved: int = 0
    growth: float = 0.0
    through: set[str] = field(default_factory=set)

    @property
    def text(self) -> str:
        parts = [f"{count:,} from {before} to {after}" for (before, after), count in self.statuses.most_common()]
        return "; ".join(
            parts + [f"ratio {self.growth / max(self.moved, 1):+.1%} on average in {self.moved:,}"] * bool(self.moved)
        )


@dataclass(slots=True)
class InventoryImpact:
    name: str = ""
    verdicts: Counter[tuple[str, str]] = field(default_factory=Counter)
    checks: dict[str, CheckShift] = field(default_factory=lambda: defaultdict(CheckShift))
    remarks: list[str] = field(default_factory=list)

    @property
    def buildings(self) -> int:
        return self.verdicts.total()

    @property
    def changed(self) -> int:
        return sum(count for (before, after), count in self.verdicts.items() if before != after)

    def add(self, other: InventoryImpact) -> None:
        self.verdicts.update(other.verdicts)
        for name, shift in other.checks.items():
            mine = self.checks[name]
            mine.statuses.update(shift.statuses)
            mine.title, mine.moved, mine.growth = shift.title, mine.moved + shift.moved, mine.growth + shift.growth
            mine.through |= shift.through

    def _shifts(self, library: Library) -> list[tuple[str, CheckShift, list[Citation]]]:
        """Those that fail or clear the most buildings come first."""

        def weight(name: str) -> tuple[int, int, int, str]:
            shift, failed = self.checks[name], str(Status.NONCOMPLIANT)
            return (
                -sum(count for pair, count in shift.statuses.items() if failed in pair),
                -shift.statuses.total(),
                -shift.moved,
                name,
            )

        def clauses(shift: CheckShift) -> list[Citation]:
            return list(filter(None, (library.provisions[key].citation for key in sorted(shift.through))))

        return [(name, self.checks[name], clauses(self.checks[name])) for name in sorted(self.checks, key=weight)]

    def check_rows(self, library: Library) -> list[tuple[str, str, str]]:
        shifts = self._shifts(library)[:MOST_CHECKS_SHOWN]
        return [
            (shift.title, shift.text, clauses_text(clauses) or "the steps required") for _, shift, clauses in shifts
        ]

    def as_json(self, library: Library) -> dict[str, Any]:
        def pairs(counts: Counter[tuple[str, str]]) -> list[dict[str, Any]]:
            return [{"before": old, "after": new, "buildings": count} for (old, new), count in sorted(counts.items())]

        checks = [
            {
                "name": name,
                "statuses": pairs(shift.statuses),
                "ratios_moved": shift.moved,
                "mean_change": shift.growth / shift.moved if shift.moved else None,
                "through": list(map(str, clauses)),
            }
            for name, shift, clauses in self._shifts(library)
        ]
        return {
            "name": self.name,
            "buildings": self.buildings,
            "changed": self.changed,
            "verdicts": pairs(self.verdicts),
            "checks": checks,
            "remarks": self.remarks,
        }


def compare_inventory(
    path: Path,
    old: Library,
    new: Library,
    sides: tuple[str | None, str | None],
    mapping_file: Path | None,
    pace: Pace,
    suspects: Suspects,
) -> InventoryImpact:
    """`sides` are the rulesets before and after. A blank first is the second, or the one that it extends."""
    mapping = read_mapping(mapping_file)
    after = ruleset_for(new, sides[1], mapping)
    earlier = (name for name in (sides[0], mapping.rules, after.id, *reversed(after.extends)) if name in old.rulesets)
    before = ruleset_for(old, next(earlier, None), mapping)
    inventory = open_inventory(path, mapping, new.units)
    screens = (
        Screen(old, before, plan_for(inventory, mapping, old, before, lenient=True)),
        Screen(new, after, plan_for(inventory, mapping, new, after)),
    )
    impact, partitioner = InventoryImpact(inventory.name), Partitioner(inventory, screens[1].plan)
    for part in pace.run(_Comparison((screens[0].lightened(), screens[1].lightened()), suspects), partitioner):
        impact.add(part)
    impact.verdicts, impact.remarks = rounded(impact.verdicts), partitioner.remarks
    for shift in impact.checks.values():
        moved = max(round(shift.moved), 1) if shift.moved else 0
        shift.growth *= moved / shift.moved if moved else 0
        shift.statuses, shift.moved = rounded(shift.statuses), moved
    return impact


@dataclass(frozen=True, slots=True)
class _Comparison:
    screens: tuple[Screen, Screen]
    suspects: Suspects

    def __call__(self, partition: Partition) -> tuple[int, InventoryImpact]:
        assemblies = [Assembly(partition, one.plan, one.library) for one in self.screens]
        old, new = (
            Rating(one.library, one.ruleset, made.batch()) for one, made in zip(self.screens, assemblies, strict=True)
        )
        before, after = map(outcomes_of, (old, new), assemblies)
        weights = np.ones(old.size) if assemblies[1].weights is None else assemblies[1].weights
        impact = InventoryImpact(verdicts=_pairs(before, after, weights, OUTCOMES))
        read = (before != ERROR) & (after != ERROR)
        rows = [{entry.check.name: at for at, entry in enumerate(rating.checks)} for rating in (old, new)]
        library, ruleset = self.screens[1].library, self.screens[1].ruleset
        without = {
            key: Rating(other, ruleset, new.evaluator.batch)
            for key, other in undone(self.suspects, self.suspects.keys() & library.provisions.keys(), library)
        }
        for name, entry in {entry.check.name: entry for entry in (*old.checks, *new.checks)}.items():
            (was, old_ratio), (now, new_ratio) = (
                (rating.statuses[own[name]], rating.ratios[own[name]])
                if name in own
                else (np.zeros(old.size, np.int8), np.zeros(old.size))
                for rating, own in zip((old, new), rows, strict=True)
            )
            changed = read & (was != now)
            moved = read & (old_ratio > 0) & (new_ratio > 0) & holds("!=", new_ratio, old_ratio)
            if changed.any() or moved.any():
                reached = new.evaluator.reached(entry.check.id, *(step.condition.id for step in entry.steps))
                keys, differing = reached & self.suspects.keys(), changed | moved
                idle = {key for key in keys & without.keys() if _agrees(without[key], name, now, new_ratio, differing)}
                impact.checks[name] = CheckShift(
                    entry.check.title,
                    _pairs(was[changed], now[changed], weights[changed], [str(status) for status in Status]),
                    weights[moved].sum().item(),
                    float(((new_ratio[moved] / old_ratio[moved] - 1) * weights[moved]).sum()),
                    keys - idle or keys,
                )
        return old.size, impact


def _agrees(rating: Rating, name: str, statuses: Any, ratios: Any, buildings: Any) -> bool:
    """Whether these buildings come out the same with one change put back, which then caused nothing."""
    at = next((at for at, entry in enumerate(rating.checks) if entry.check.name == name), None)
    if at is None:
        return not statuses[buildings].any()
    differs = (rating.statuses[at] != statuses) | ((ratios > 0) & holds("!=", rating.ratios[at], ratios))
    return not differs[buildings].any()


def _pairs(before: Any, after: Any, weights: Any, names: Any) -> Counter[tuple[str, str]]:
    counts = np.bincount(before * len(names) + after, weights).tolist()
    return Counter(
        {(names[at // len(names)], names[at % len(names)]): count for at, count in enumerate(counts) if count}
    )
