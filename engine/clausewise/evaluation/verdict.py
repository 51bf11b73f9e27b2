"""A ruleset over a batch: the status of every required check, and each building's verdict."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from enum import IntEnum
from functools import reduce

import numpy as np

from clausewise.evaluation.column import Column, logic, tidy
from clausewise.evaluation.evaluator import Evaluator, Outcome
from clausewise.evaluation.gaps import unknown_only
from clausewise.inputs.batch import Array
from clausewise.language.types import SINGLE
from clausewise.library.model import Provision, Ruleset, Step


class Status(IntEnum):
    """In rising order of what it means for the verdict."""

    NOT_REQUIRED, NOT_APPLICABLE, COMPLIANT, UNKNOWN, NONCOMPLIANT = range(5)

    def __str__(self) -> str:
        return ("not required", "N/A", "C", "unknown", "NC")[self]


VERDICTS = ("incomplete", "compliant", "compliant", "incomplete", "noncompliant")
"""By a building's worst status. One of which nothing is required has not been shown to comply."""


@dataclass(slots=True)
class Required:
    """One check that some building needs. `gaps` holds the causes of its unknown rows."""

    check: Provision
    steps: list[Step]
    required: Column
    outcome: Outcome
    status: Array
    gaps: Array | None


def status_of(column: Column) -> Array:
    passed = np.where(column.values, np.int8(Status.COMPLIANT), np.int8(Status.NONCOMPLIANT))
    if column.gaps is None:
        return passed
    return np.where(
        column.known,
        passed,
        np.where(column.unknown, np.int8(Status.UNKNOWN), np.int8(Status.NOT_APPLICABLE)),
    )


def run_ruleset(evaluator: Evaluator, ruleset: Ruleset) -> list[Required]:
    """A check that stands in several steps is run once."""
    steps_of: dict[str, list[Step]] = {}
    for step in ruleset.steps:
        condition = evaluator.column(step.condition.id)
        if condition.true.any() or condition.unknown.any():
            for check in step.checks:
                steps_of.setdefault(check, []).append(step)
    return [_required(evaluator, evaluator.library.provisions[check], steps) for check, steps in steps_of.items()]


def worst_of(evaluator: Evaluator, ruleset: Ruleset, statuses: Iterable[Array]) -> Array:
    """One for each building, from each check's `per_building`."""
    worst = reduce(np.maximum, statuses, np.zeros(evaluator.batch.size, np.int8))
    some_step = np.zeros(evaluator.batch.size, np.bool_)
    for step in ruleset.steps:
        holds = evaluator.column(step.condition.id).true
        some_step |= holds.any(axis=tuple(range(holds.ndim - 1)))
    return np.where(some_step, np.maximum(worst, np.int8(Status.NOT_APPLICABLE)), np.int8(Status.NOT_REQUIRED))


def per_building(evaluator: Evaluator, entry: Required) -> Array:
    worst = entry.status.max(axis=tuple(range(entry.status.ndim - 1)))
    return evaluator.layout.raise_to(np.maximum, worst, entry.check.shape.level, (), Status.NOT_REQUIRED)


def _required(evaluator: Evaluator, check: Provision, steps: list[Step]) -> Required:
    layout, causes, outcome = evaluator.layout, evaluator.causes, evaluator.outcome(check)
    result = outcome.column
    required = logic("or", [evaluator.column(step.condition.id) for step in steps], causes)
    own_axes = layout.axes_of(check.shape, result.values, result.gaps)
    for axis in layout.axes_of(SINGLE, required.values, required.gaps):
        if axis not in own_axes:
            required = logic("or", _slices(required, layout.dimension(axis)), causes)
    here = layout.lowered(required, check.shape.level)
    status = status_of(result)
    gaps = None if result.gaps is None else unknown_only(result.gaps)
    if here.gaps is not None:
        # A failure counts only once the check is known to be required. A pass is a pass either way.
        doubtful = here.unknown & (status >= Status.UNKNOWN)
        status = np.where(doubtful, np.int8(Status.UNKNOWN), status)
        gaps = causes.union(gaps, here.gaps * doubtful)
    wanted = here.true | here.unknown
    return Required(check, steps, required, outcome, status * wanted, None if gaps is None else tidy(gaps * wanted))


def _slices(column: Column, dimension: int) -> list[Column]:
    values, gaps = np.broadcast_arrays(column.values, column.codes)
    return [
        Column(column.level, values.take([index], dimension), tidy(gaps.take([index], dimension)))
        for index in range(values.shape[dimension])
    ]
