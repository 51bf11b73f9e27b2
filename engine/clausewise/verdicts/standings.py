"""How each row of a list stands under the checks of its own and of the rows that provisions added for it."""

from __future__ import annotations

from collections.abc import Sequence
from enum import IntEnum

import numpy as np

from clausewise.evaluation.evaluator import Evaluator
from clausewise.evaluation.layout import Point
from clausewise.inputs.batch import Array
from clausewise.language.types import Level
from clausewise.library.provision import DEVICE, Provision
from clausewise.records import dataclass
from clausewise.verdicts.margins import Margins
from clausewise.verdicts.verdict import Required, Status, status_of

_GREATEST_RATIO = 1e6


class State(IntEnum):
    """From the best to the worst."""

    NOT_CHECKED, MET, WAIVED, OPEN, NOT_MET = range(5)

    def __str__(self) -> str:
        return self.name.lower().replace("_", " ")


@dataclass(frozen=True, slots=True)
class Standing:
    """`check` governs, at `point`. It has a `ratio` only where a calculation decides it."""

    state: State
    check: Provision | None = None
    point: Point | None = None
    ratio: float | None = None


def standings(evaluator: Evaluator, entries: Sequence[Required], level: Level) -> list[Standing]:
    """A guard of our own can fail a row or hold it open, but only a clause can find it met."""
    count = evaluator.layout.count(level)
    found, highest = [Standing(State.NOT_CHECKED)] * count, np.zeros(count)
    for entry in entries:
        if (owners := _owners(evaluator, entry.check.shape.level, level)) is None:
            continue
        states, ratios = _states(entry), _ratios(evaluator, entry)
        # Of the checks that hold a row open, the ruleset's own clauses say the most.
        telling = (entry.check.evidence != DEVICE) + 2 * (not entry.carried)
        within = np.where(states == State.OPEN, telling, np.nan_to_num(ratios, nan=-1).clip(-1, _GREATEST_RATIO - 2))
        ranks = np.where(states == State.NOT_CHECKED, 0, states * _GREATEST_RATIO + within)
        shape = (*ranks.shape[:-1], len(owners))
        ranks, states, ratios = (
            np.broadcast_to(one, shape).reshape(-1, len(owners)) for one in (ranks, states, ratios)
        )
        labels, worst = ranks.argmax(axis=0), ranks.max(axis=0)
        rows = np.flatnonzero((owners >= 0) & (worst > highest[owners]))
        rows = rows[np.argsort(-worst[rows], kind="stable")]
        rows = rows[np.unique(owners[rows], return_index=True)[1]]
        highest[owners[rows]] = worst[rows]
        named = _labels(evaluator, entry, shape[:-1])
        cells = (owners[rows], rows, labels[rows], states[labels[rows], rows], ratios[labels[rows], rows])
        for owner, row, label, state, ratio in zip(*(one.tolist() for one in cells), strict=True):
            point = Point(entry.check.shape.level, row, named[label])
            found[owner] = Standing(State(state), entry.check, point, ratio if ratio > 0 else None)
    return found


def _owners(evaluator: Evaluator, own: Level, level: Level) -> Array | None:
    """For each row of `own`, the row of `level` that it speaks of, or -1."""
    if not own or not evaluator.layout.count(own):
        return None
    if own == level:
        return np.arange(evaluator.layout.count(level))
    origin = evaluator.layout.groups(own).rows.origin
    return np.where(origin.added, origin.rows, -1) if origin and origin.level == level else None


def _states(entry: Required) -> Array:
    met = State.NOT_CHECKED if entry.check.evidence == DEVICE else State.MET
    by_status = {Status.COMPLIANT: met, Status.UNKNOWN: State.OPEN, Status.NONCOMPLIANT: State.NOT_MET}
    states = np.array([by_status.get(status, State.NOT_CHECKED) for status in Status])[entry.status]
    return np.where(entry.outcome.waived & (entry.status == Status.COMPLIANT), State.WAIVED, states)


def _ratios(evaluator: Evaluator, entry: Required) -> Array:
    """NaN where the status is not that of the calculation, unless by a waiver."""
    outcome = entry.outcome
    computed = status_of(evaluator.layout.lowered(outcome.calculation.result(), entry.check.shape.level))
    ratios = Margins(outcome.calculation, sides=False).margin.ratio
    decides = ((computed == entry.status) | outcome.waived) & (entry.status != Status.UNKNOWN) & ~outcome.answered
    return np.where(decides & np.isfinite(ratios), ratios, np.nan)


def _labels(evaluator: Evaluator, entry: Required, sizes: tuple[int, ...]) -> list[dict[str, int]]:
    """For each cell of one row, in the order of the array."""
    layout = evaluator.layout
    axes = layout.axes_of(entry.check.shape, np.empty((*sizes, 0)))
    padded = (1,) * len(evaluator.library.axes) + sizes
    return [{axis: cell[layout.dimension(axis) + 1] for axis in axes} for cell in np.ndindex(padded)]
