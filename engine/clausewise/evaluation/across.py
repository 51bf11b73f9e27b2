"""Values drawn from several rows: aggregates, and neighbours in an ordered list."""

from __future__ import annotations

from dataclasses import dataclass
from functools import reduce
from typing import TYPE_CHECKING, Any

import numpy as np

from clausewise.evaluation.column import AT_LEAST, AT_MOST, Column, choose, skipping_gaps, tidy
from clausewise.evaluation.gaps import CODE, NOT_APPLICABLE
from clausewise.evaluation.layout import Groups
from clausewise.inputs.batch import Array
from clausewise.language import tree
from clausewise.language.types import Level

if TYPE_CHECKING:
    from clausewise.evaluation.calculation import Calculation


@dataclass(frozen=True, slots=True)
class _AlongAxis:
    """Reduces over the labels of an axis as `Groups` does over the rows of a list."""

    dimension: int
    size: int

    def reduce(self, operation: np.ufunc, values: Array, _if_empty: Any) -> Array:
        shape = np.broadcast_shapes(values.shape, (self.size, *[1] * (-1 - self.dimension)))
        reduced: Array = operation.reduce(np.broadcast_to(values, shape), axis=self.dimension, keepdims=True)
        return reduced


def terms(calculation: Calculation, node: tree.Call, level: Level) -> Column:
    """The value at each row: not applicable if `where` leaves it out, unknown if the list was left out."""
    evaluator = calculation.evaluator
    value = evaluator.layout.lowered(calculation.of(node.arguments[0]), level)
    if node.where is not None:
        left_out = Column((), np.zeros(1, value.values.dtype), _SKIP)
        value = choose(evaluator.layout.aligned(calculation.of(node.where), value, left_out), evaluator.causes)
    if not node.over and (absent := evaluator.column(level[-1]).gaps) is not None:
        needs = evaluator.causes.union(absent, evaluator.causes.only_missing(value.gaps))
        assert needs is not None
        unsettled = (absent != 0) & ~value.false if _is_statement_of_every_row(calculation, node) else absent
        value = Column(level, value.values, np.where(unsettled, needs, value.codes))
    return value


def _is_statement_of_every_row(calculation: Calculation, node: tree.Call) -> bool:
    """As in `all(ties)`. An answer of NC says that some row fails, even where the file lists none."""
    term = node.arguments[0]
    return (
        node.name == "all"
        and node.where is None
        and isinstance(term, tree.Reference)
        and bool(calculation.evaluator.library.provisions[term.target].statement)
    )


def aggregate(calculation: Calculation, node: tree.Aggregate) -> Column:
    layout, causes = calculation.evaluator.layout, calculation.evaluator.causes
    level = node.shape.level
    value = terms(calculation, node, level if node.over else (*level, node.across))
    groups: Groups | _AlongAxis
    if node.over:
        level = value.level  # An argument may vary over deeper rows than the formula itself does.
        groups = _AlongAxis(layout.dimension(node.across), len(layout.library.provisions[node.across].choices))
    else:
        groups = layout.groups(value.level)

    def anywhere(mask: Array) -> Array:
        return groups.reduce(np.logical_or, mask, False)

    def total(values: Array) -> Array:
        return groups.reduce(np.add, values.astype(np.float64, copy=False), 0)

    if isinstance(groups, Groups) and node.name in ("first", "last"):
        return _end_row(value, groups, node.name == "last", level)
    gaps = causes.carried(value.gaps, anywhere)
    if node.name in ("sum", "count"):
        return Column(level, total(_known_or(value, 0)), gaps)
    if (empty := ~anywhere(~value.inapplicable)).any():
        gaps = np.where(empty, _SKIP, CODE(0) if gaps is None else gaps)
    if node.name == "mean":
        return Column(level, total(_known_or(value, 0)) / np.maximum(total(value.known), 1), gaps)
    if node.name in ("any", "all"):
        settled = anywhere(value.true if node.name == "any" else value.false)
        return Column(
            level,
            settled if node.name == "any" else ~settled,
            gaps if gaps is None else tidy(gaps * ~settled),
        )
    known = _known_or(Column(value.level, value.values.astype(np.float64, copy=False), value.gaps), np.nan)
    best = groups.reduce(np.fmin if node.name == "min" else np.fmax, known, np.nan)
    if value.values.dtype.kind != "f":
        return Column(level, np.nan_to_num(best).astype(value.values.dtype), gaps)
    return Column(level, best, gaps, AT_MOST if node.name == "min" else AT_LEAST)


def _end_row(value: Column, groups: Groups, last: bool, level: Level) -> Column:
    """The first or last row that is not left out."""
    if not groups.count:
        return Column(level, np.zeros(1, value.values.dtype), _SKIP)
    rows = np.where(value.inapplicable, np.nan, np.arange(groups.count))
    found = groups.reduce(np.fmax if last else np.fmin, rows, np.nan)
    index = np.nan_to_num(found).astype(np.intp)

    def picked(values: Array) -> Array:
        lead = np.broadcast_shapes(values.shape[:-1], index.shape[:-1])
        spread = np.broadcast_to(values, (*lead, groups.count))
        return np.take_along_axis(spread, np.broadcast_to(index, (*lead, index.shape[-1])), axis=-1)

    return Column(level, picked(value.values), tidy(np.where(np.isnan(found), _SKIP, picked(value.codes))))


def neighbour(calculation: Calculation, node: tree.Neighbour) -> Column:
    evaluator, level = calculation.evaluator, node.shape.level
    groups = evaluator.layout.groups(level)
    absent = evaluator.column(level[-1]).gaps
    if node.name == "position":
        return Column(level, groups.position + 1.0, absent)
    value = terms(calculation, node, level)
    if node.name.startswith("sum"):
        downward = node.name == "sum_to_top"
        gaps = evaluator.causes.carried(value.gaps, lambda mask: groups.accumulate(mask, downward))
        return Column(level, groups.accumulate(_known_or(value, 0), downward), gaps)
    shifted = [_shifted(value, groups, offset) for offset in offsets(calculation, node)]
    if not node.name.startswith("mean"):
        return shifted[0]
    total = reduce(np.add, (_known_or(column, 0) for column in shifted))
    count = reduce(np.add, (column.known.astype(np.float64) for column in shifted))
    return Column(level, total / np.maximum(count, 1), skipping_gaps(shifted, evaluator.causes))


def offsets(calculation: Calculation, node: tree.Neighbour) -> list[int]:
    size = int(calculation.of(node.arguments[1]).values[0]) if node.name.startswith("mean") else 1
    return [step if node.name.endswith("above") else -step for step in range(1, size + 1)]


def _shifted(value: Column, groups: Groups, offset: int) -> Column:
    exists = groups.remaining >= offset if offset > 0 else groups.position >= -offset
    index = np.arange(groups.count) + offset * exists
    moved = value.mapped(value.level, lambda values: groups.filled(values).take(index, axis=-1))
    # The row that stands for an absent list may have neighbours, so it stays unknown.
    stays = exists if groups.rows.absent is None else exists | groups.rows.absent
    return Column(value.level, moved.values, tidy(np.where(stays, moved.codes, _SKIP)))


def _known_or(column: Column, filler: float) -> Array:
    return column.values if column.gaps is None else np.where(column.known, column.values, filler)


_SKIP = np.full(1, NOT_APPLICABLE, CODE)
