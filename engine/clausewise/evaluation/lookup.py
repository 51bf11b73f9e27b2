"""Looks a table up for every row at once."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from functools import reduce
from itertools import pairwise, product
from typing import Protocol

import numpy as np

from clausewise.evaluation.column import Column, tidy, valueless
from clausewise.evaluation.context import Context
from clausewise.evaluation.gaps import KNOWN, NO_GAP, NOT_APPLICABLE, unknown_only
from clausewise.evaluation.masks import both, select, some
from clausewise.evaluation.plain_table import plain_table
from clausewise.inputs.batch import Array
from clausewise.language.printer import to_text
from clausewise.language.tree import Node
from clausewise.language.types import Level, NumberType, Type
from clausewise.library.provision import Provision
from clausewise.library.table import Table, TableAxis
from clausewise.records import dataclass
from clausewise.units.tolerance import holds


class TableCalculation(Protocol):
    """What a look-up needs of the `Calculation` of the table's provision."""

    evaluator: Context
    provision: Provision
    arguments: Mapping[str, Column]

    def at_level(self, node: Node, level: Level, kind: Type | None = None) -> Column: ...

    def absent(self, code: int) -> Column: ...

    def refusal(self, mask: Array, reason: str) -> Array | None: ...

    def note_recalled(self) -> None: ...


@dataclass(slots=True)
class Position:
    """Where rows fall on one axis: at `index`, or `fraction` of the way from there to the next."""

    index: Array
    gaps: Array | None
    fraction: Array | None = None

    def corners(self) -> Iterator[tuple[Array, Array | None]]:
        if self.fraction is None:
            yield self.index, None
        else:
            yield self.index, 1 - self.fraction
            yield self.index + 1, self.fraction


def level_of(calculation: TableCalculation, table: Table) -> Level:
    return max([table.level, *(column.level for column in calculation.arguments.values())], key=len)


def look_up(calculation: TableCalculation, table: Table) -> Column:
    level = level_of(calculation, table)
    if calculation.evaluator.batch.size == 1 and any(cell.recalled for cell in table.cells):
        positions = [position(calculation, axis, level) for axis in table.axes]
        if any(table.cells[number].recalled for number in _cells_read(table, positions)):
            calculation.note_recalled()
    plain = plain_table(table) if isinstance(calculation.provision.type, NumberType) else None
    if plain is None:
        return _cell_by_cell(calculation, table, level)
    positions = [position(calculation, axis, level) for axis in table.axes if not axis.points]
    keys = [calculation.at_level(axis.key, level) for axis in table.axes if axis.points]
    gaps = reduce(calculation.evaluator.causes.union, [*(one.gaps for one in positions), *(key.gaps for key in keys)])
    with np.errstate(all="ignore"):
        values = plain.at([found.index for found in positions], keys[0].values if keys else None)
    blank = np.isnan(values) if gaps is None else both(np.isnan(values), gaps == KNOWN)
    if not some(blank):
        return Column(level, values, tidy(gaps))
    # The other rows keep their numbers, so that no building's last digit depends on its neighbours.
    full = _cell_by_cell(calculation, table, level)
    return Column(level, np.where(blank, full.values, values), full.gaps)


def _cells_read(table: Table, positions: list[Position]) -> set[int]:
    found = both(np.ones(1, bool), *(one.gaps == KNOWN for one in positions if one.gaps is not None))
    read = np.zeros(len(table.cells), np.bool_)
    for corner in product(*(one.corners() for one in positions)):
        counts = both(found, *(weight != 0 for _, weight in corner if weight is not None))
        chosen, counts = np.broadcast_arrays(table.index[tuple(index for index, _ in corner)], counts)
        read[chosen[counts]] = True
    return set(np.flatnonzero(read).tolist())


def _cell_by_cell(calculation: TableCalculation, table: Table, level: Level) -> Column:
    causes = calculation.evaluator.causes
    positions = [position(calculation, axis, level) for axis in table.axes]
    key_gaps = reduce(causes.union, (found.gaps for found in positions), None)
    if key_gaps is not None and not some(key_gaps == KNOWN):
        places = [part for found in positions for part in (found.index, found.fraction) if part is not None]
        return valueless(level, calculation.provision.type, places, key_gaps)
    read, unread = _cells_read(table, positions), calculation.absent(NOT_APPLICABLE)
    cells = [
        calculation.at_level(cell.value, level, calculation.provision.type) if number in read else unread
        for number, cell in enumerate(table.cells)
    ]
    nothing = _or_zero(unread)
    numbers = [nothing if cell is unread else _or_zero(cell) for cell in cells]
    values, gaps = None, None
    for corner in product(*(found.corners() for found in positions)):
        chosen = table.index[tuple(index for index, _ in corner)]
        weights = [weight for _, weight in corner if weight is not None]
        term = reduce(np.multiply, weights, _gathered(numbers, chosen))
        values = term if values is None else values + term
        if (cell_gaps := tidy(_gathered([cell.codes for cell in cells], chosen))) is not None:
            gaps = causes.union(gaps, reduce(lambda kept, weight: kept * (weight != 0), weights, cell_gaps))
    assert values is not None
    if key_gaps is not None:
        # Until its keys are known, no cell has been reached.
        gaps = select(key_gaps != KNOWN, key_gaps, NO_GAP if gaps is None else gaps)
    return Column(level, values, tidy(gaps))


def _or_zero(cell: Column) -> Array:
    return cell.values if cell.gaps is None else np.where(cell.known, cell.values, cell.values.dtype.type(0))


def position(calculation: TableCalculation, axis: TableAxis, level: Level) -> Position:
    key = calculation.at_level(axis.key, level)
    if axis.points:
        return _between(calculation, axis, key, [calculation.at_level(point, level) for point in axis.points])
    if key.values.dtype.kind != "f":
        return Position(key.values.astype(np.int16, copy=False), key.gaps)
    index, gaps = np.array([len(axis.bands)], np.int16), key.gaps
    for number, band in reversed(list(enumerate(axis.bands))):
        edges: Sequence[tuple[str, Array | float]] = band.fixed
        if len(edges) < len(band.limits):
            worked = [(relation, calculation.at_level(edge, level)) for relation, edge in band.limits]
            edges = [(relation, edge.values) for relation, edge in worked]
            gaps = reduce(calculation.evaluator.causes.union, (edge.gaps for _, edge in worked), gaps)
        inside = both(*[holds(relation, key.values, edge) for relation, edge in edges])
        index = select(inside, np.array([number], np.int16), index)
    return Position(index, gaps)


def _between(calculation: TableCalculation, axis: TableAxis, key: Column, points: list[Column]) -> Position:
    causes, value = calculation.evaluator.causes, key.values
    gaps = reduce(causes.union, (point.gaps for point in points), key.gaps)
    at = [point.values for point in points]
    index = sum(((value >= inner).view(np.int8) for inner in at[1:-1]), np.zeros(1, np.int16)).astype(np.intp)
    low, high = _gathered(at, index), _gathered(at[1:], index)
    with np.errstate(all="ignore"):
        fraction = (value - low) / (high - low)
    # A value on a heading must not touch the next cell, which may be blank.
    fraction = np.where(holds("=", value, low), 0.0, np.where(holds("=", value, high), 1.0, fraction))
    refusals = [(reduce(np.logical_or, (one >= two for one, two in pairwise(at))), "the table's headings do not rise")]
    for side, rule, outside in (("below", axis.below, fraction < 0), ("above", axis.above, fraction > 1)):
        if rule == "unknown":
            refusals.append((outside, f"{to_text(axis.key)} is {side} the range of the table"))
    for mask, reason in refusals:
        gaps = causes.union(
            gaps, calculation.refusal(mask if gaps is None else mask & (unknown_only(gaps) == KNOWN), reason)
        )
    least, most = (-np.inf if axis.below == "extend" else 0), (np.inf if axis.above == "extend" else 1)
    return Position(index, gaps, np.nan_to_num(np.clip(fraction, least, most), posinf=0, neginf=0))


def _gathered(options: Sequence[Array], index: Array) -> Array:
    if all(option.size == 1 for option in options):
        return np.array([option.flat[0] for option in options]).take(index)
    result = options[0]
    for number in np.flatnonzero(np.bincount(index.ravel())).tolist():
        result = select(index == number, options[number], result)
    return result
