"""What a summary needs, kept small enough to add up over any number of partitions."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, TypeVar

import numpy as np

from clausewise.inputs.batch import Array
from clausewise.language.types import ChoiceType
from clausewise.library.provision import Provision
from clausewise.library.ruleset import Ruleset
from clausewise.portfolio.coordinates import coordinate_columns, positions
from clausewise.portfolio.plan import Plan
from clausewise.portfolio.rating import Flags, Rating
from clausewise.verdicts.verdict import Status

OUTCOMES = ("noncompliant", "incomplete", "compliant", "error")
NONCOMPLIANT, INCOMPLETE, COMPLIANT, ERROR = range(4)
MOST_RANKED, MOST_ERRORS, MOST_MAPPED = 50, 20, 3000
NOT_KNOWN = "not known"
_COUNTERS = ("outcomes", "groups", "deficiencies", "needed", "settled")
_Key = TypeVar("_Key")
_RANKED = ("building", "governing_check", "clause", "worst_ratio", "noncompliant", "line")


@dataclass(slots=True)
class Tally:
    """`groups` counts by provision, group and outcome. `needed` and `settled` count incomplete buildings by input.

    Where a row stands for many buildings, each count is of buildings, and need not be whole. `rows` counts results.
    Each of `points` is a lot that decides whether it is kept, and then longitude, latitude and outcome.
    """

    outcomes: Counter[str] = field(default_factory=Counter)
    groups: Counter[tuple[str, tuple[float, str], str]] = field(default_factory=Counter)
    deficiencies: Counter[str] = field(default_factory=Counter)
    needed: Counter[str] = field(default_factory=Counter)
    settled: Counter[str] = field(default_factory=Counter)
    ranked: list[dict[str, Any]] = field(default_factory=list)
    errors: list[dict[str, Any]] = field(default_factory=list)
    points: Array = field(default_factory=lambda: np.zeros((0, 4)))
    located: int = 0
    rows: int = 0

    def add(self, other: Tally) -> None:
        for name in _COUNTERS:
            getattr(self, name).update(getattr(other, name))
        self.ranked = sorted([*self.ranked, *other.ranked], key=_urgency)[:MOST_RANKED]
        self.errors = [*self.errors, *other.errors][:MOST_ERRORS]
        self.points = _drawn(np.vstack([self.points, other.points]))
        self.located += other.located
        self.rows += other.rows

    def round_off(self) -> None:
        for name in _COUNTERS:
            setattr(self, name, rounded(getattr(self, name)))


def rounded(counts: Counter[_Key]) -> Counter[_Key]:
    """A part of a building that is left over shows as one, so that no verdict vanishes."""
    return Counter({key: max(round(count), 1) for key, count in counts.items() if count > 0})


def _urgency(row: dict[str, Any]) -> tuple[float, int, int]:
    return -(row["worst_ratio"] or 0), -row["noncompliant"], row["line"]


def _drawn(points: Array) -> Array:
    return points[np.argsort(points[:, 0], kind="stable")[:MOST_MAPPED]]


def tally_of(table: Any, outcomes: Array, weights: Array | None, rating: Rating, plan: Plan) -> Tally:
    failing, incomplete = outcomes == NONCOMPLIANT, outcomes == INCOMPLETE
    ratios, counts = (table[name].fill_null(0).to_numpy() for name in ("worst_ratio", "noncompliant"))
    order = np.lexsort((-counts, -ratios))
    failures = Flags([entry.check.id for entry in rating.checks], rating.with_status(Status.NONCOMPLIANT).held)
    points = _points(table, outcomes)
    return Tally(
        Counter({OUTCOMES[at]: count for at, count in enumerate(np.bincount(outcomes, weights).tolist()) if count}),
        Counter(dict(_groups(outcomes, weights, rating, plan))),
        _counted(failures, failing, weights),
        _counted(rating.needs[0], incomplete, weights),
        _counted(_settling(rating), incomplete, weights),
        table.select(_RANKED).take(order[failing[order]][:MOST_RANKED]).to_pylist(),
        table.select(["building", "message"]).take(np.flatnonzero(outcomes == ERROR)[:MOST_ERRORS]).to_pylist(),
        _drawn(points),
        len(points),
        len(table),
    )


def _counted(flags: Flags, among: Array, weights: Array | None) -> Counter[str]:
    held = flags.held & among
    counts = [np.count_nonzero(row) for row in held] if weights is None else held @ weights
    return +Counter(dict(zip(flags.names, np.array(counts).tolist(), strict=True)))


def _settling(rating: Rating) -> Flags:
    """An input settles a building that lacks nothing else, and so does an answer to its one open statement."""
    missing, refusals = rating.needs
    unrefused = ~refusals.held.any(axis=0)
    alone = (missing.counts == 1) & unrefused
    settling = dict(zip(missing.names, missing.held & alone, strict=True))
    open_checks = rating.with_status(Status.UNKNOWN)
    for entry, only in zip(rating.checks, open_checks.held & ((open_checks.counts == 1) & unrefused), strict=True):
        if entry.check.statement:
            settling[entry.check.name] = settling.get(entry.check.name, only) | only
    return Flags(list(settling), np.array(list(settling.values()), np.bool_).reshape(len(settling), rating.size))


def groupings(ruleset: Ruleset, plan: Plan) -> dict[str, int]:
    """Those that the ruleset names, and then each choice that the inventory makes for a whole building."""
    stated = (found for found in plan.fields if found.section == "inputs" and found.column is not None)
    choices = (found.provision for found in stated if isinstance(found.kind, ChoiceType))
    return dict(ruleset.summary_by) | {found.id: 0 for found in choices if not found.shape.level}


def _groups(
    outcomes: Array, weights: Array | None, rating: Rating, plan: Plan
) -> Iterator[tuple[tuple[str, tuple[float, str], str], int]]:
    read = outcomes != ERROR
    for provision_id, width in groupings(rating.ruleset, plan).items():
        provision, column = rating.library.provisions[provision_id], rating.column(provision_id)
        values = np.where(column.known, np.floor(column.values / width) * width if width else column.values, np.inf)
        values = np.broadcast_to(values, (*values.shape[:-1], rating.size)).reshape(-1, rating.size)
        ends = np.array([values.min(axis=0), values.max(axis=0)])
        places = (distinct := np.unique(ends)).searchsorted(ends)
        shape = (len(distinct), len(distinct), len(OUTCOMES))
        cells = np.ravel_multi_index((*places, outcomes), shape)[read]
        keys, counts = np.unique(cells, return_counts=True)
        if weights is not None:
            counts = np.bincount(np.searchsorted(keys, cells), weights[read])
        counted: Counter[tuple[str, tuple[float, str], str]] = Counter()
        for low, high, outcome, count in zip(*np.unravel_index(keys, shape), counts.tolist(), strict=True):
            label = " and ".join(dict.fromkeys(_label(provision, width, distinct[at]) for at in (low, high)))
            counted[provision_id, (float(distinct[low]), label), OUTCOMES[outcome]] += count
        yield from counted.items()


def _label(provision: Provision, width: int, value: float) -> str:
    if value == np.inf:
        return NOT_KNOWN
    return f"{value:g} to {value + width - provision.whole:g}" if width else provision.choices[int(value)]


def _points(table: Any, outcomes: Array) -> Array:
    if not coordinate_columns(table.column_names):
        return np.zeros((0, 4))
    longitude, latitude, on_earth = positions(table)
    # Multiples of the golden ratio spread evenly, so the same fair sample is drawn however the rows are cut.
    lots = table["line"].to_numpy() * 0.6180339887498949 % 1
    points: Array = np.column_stack([lots, longitude, latitude, outcomes])[on_earth]
    return points
