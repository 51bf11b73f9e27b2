"""How the rows of a batch hang together, and how to find one cell of a column."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import field
from functools import cached_property, reduce
from itertools import pairwise, product
from typing import Any

import numpy as np

from clausewise.evaluation.column import Column, deepest, tidy
from clausewise.evaluation.gaps import KNOWN, Causes, unknown_only
from clausewise.evaluation.masks import FEW
from clausewise.inputs.batch import Array, Batch, Rows, dimension_of_axis
from clausewise.language.types import Level, Shape
from clausewise.library.model import Library
from clausewise.records import dataclass


@dataclass(frozen=True, slots=True)
class Point:
    """One row of a level, at one label of each axis that matters. `labels` holds their indexes."""

    level: Level = ()
    row: int = 0
    labels: Mapping[str, int] = field(default_factory=dict)

    def __hash__(self) -> int:
        return hash((self.level, self.row, frozenset(self.labels.items())))


class Groups:
    """The rows of a list, as runs that share a parent. They are `single` if each parent has just one."""

    def __init__(self, rows: Rows, parent_count: int) -> None:
        self.rows = rows
        self.count = len(rows.parent)
        self.single = 0 < self.count == parent_count and bool((rows.parent[1:] != rows.parent[:-1]).all())
        self._parent_count = parent_count
        self._last_total: tuple[Array, Array] | None = None

    @cached_property
    def sizes(self) -> Array:
        return np.bincount(self.rows.parent, minlength=self._parent_count)

    @cached_property
    def starts(self) -> Array:
        starts: Array = np.cumsum(self.sizes) - self.sizes
        return starts

    @cached_property
    def position(self) -> Array:
        """Of each row within its parent, from 0."""
        return np.arange(self.count) - self.starts[self.rows.parent]

    @cached_property
    def remaining(self) -> Array:
        """How many rows of the same parent come after each."""
        remaining: Array = self.sizes[self.rows.parent] - self.position - 1
        return remaining

    @cached_property
    def _none_empty(self) -> bool:
        return bool(self.sizes.all())

    @cached_property
    def _layers(self) -> _Layers:
        return _Layers(self.sizes, self.starts)

    def members(self, parent: int) -> range:
        return range(self.starts[parent], self.starts[parent] + self.sizes[parent])

    def filled(self, values: Array) -> Array:
        return values if values.shape[-1] == self.count else np.broadcast_to(values, (*values.shape[:-1], self.count))

    def repeated(self, values: Array) -> Array:
        """Each parent's value, for each of its rows."""
        return values if self.single or values.shape[-1] == 1 else values.take(self.rows.parent, -1, mode="clip")

    def reduce(self, operation: np.ufunc, values: Array, if_empty: Any) -> Array:
        """`operation` adds, or else picks one of its operands as `maximum` and `logical_or` do."""
        if self.single:
            return values
        if self.count and self._none_empty:
            if operation is np.add:
                return self._total(values)
            if values.shape[-1] == 1:
                return values
            if len(self.sizes) > FEW > self.sizes.max():
                return self._layers.reduce(operation, values)
            return operation.reduceat(self.filled(values), self.starts, axis=-1)
        result = np.full((*values.shape[:-1], len(self.sizes)), if_empty, values.dtype)
        if self.count:
            result[..., self.sizes > 0] = operation.reduceat(self.filled(values), self.starts[self.sizes > 0], axis=-1)
        return result

    def _total(self, values: Array) -> Array:
        if values.shape[-1] == 1 and ((values == 0) | (values == 1)).all():
            counts: Array = values * self.sizes
            return counts
        # A guard often sums just what its provision has summed.
        if self._last_total is None or self._last_total[0] is not values:
            self._last_total = values, np.add.reduceat(self.filled(values), self.starts, axis=-1)
        return self._last_total[1]

    def accumulate(self, values: Array, downward: bool) -> Array:
        """Running sums within each parent, so that no building's rounding depends on another's."""
        return values if self.single else self._layers.accumulate(self.filled(values), downward)

    def gathered(self, gaps: Array | None, causes: Causes) -> Array | None:
        """For each parent, all that its rows lack."""
        return reduce(causes.union, self._in_turn(gaps), None)

    def accumulated(self, gaps: Array | None, causes: Causes, downward: bool) -> Array | None:
        """For each row, all that its running sum lacks."""
        rows = map(self.repeated, self._in_turn(gaps))
        sums = (codes * self.accumulate(np.asarray(gaps == codes), downward) for codes in rows)
        return reduce(causes.union, sums, None)

    def _in_turn(self, gaps: Array | None) -> Iterator[Array]:
        """One code for each parent at a time. A parent's rows have few between them, however many the batch has."""
        rest = None if gaps is None else tidy(unknown_only(gaps))
        while rest is not None:
            yield (highest := self.reduce(np.maximum, rest, KNOWN))
            rest = tidy(rest * (rest != self.repeated(highest))) if self.count else None


class _Layers:
    """Every parent's first row, then every second row, and so on, with the longest parents first.

    Work along the rows of each parent is then a few steps on whole slices, however many parents there are.
    """

    def __init__(self, sizes: Array, starts: Array) -> None:
        # NumPy sorts the narrowest whole numbers by counting.
        shortfall = sizes.max(initial=0) - sizes
        longest_first = np.argsort(shortfall.astype(np.min_scalar_type(sizes.max(initial=0))), kind="stable")
        widths = np.cumsum(np.bincount(sizes, minlength=2)[:0:-1])[::-1].tolist()
        starts = starts.take(longest_first)
        self.rows = np.concatenate([starts[:width] + depth for depth, width in enumerate(widths)])
        self.ends = np.cumsum(widths).tolist()
        self.place_of_row, self.place_of_parent = _inverse(self.rows), _inverse(longest_first)

    def reduce(self, operation: np.ufunc, values: Array) -> Array:
        first, *others = self._split(values.take(self.rows, -1, mode="clip"))
        for layer in others:
            operation(part := first[..., : layer.shape[-1]], layer, out=part)
        return first.take(self.place_of_parent, -1)

    def accumulate(self, values: Array, downward: bool) -> Array:
        sums = values.take(self.rows, -1, mode="clip")
        pairs = [(lower[..., : upper.shape[-1]], upper) for lower, upper in pairwise(self._split(sums))]
        for lower, upper in reversed(pairs) if downward else pairs:
            np.add(lower, upper, out=lower if downward else upper)
        return sums.take(self.place_of_row, -1, mode="clip")

    def _split(self, laid_out: Array) -> list[Array]:
        return [laid_out[..., start:end] for start, end in pairwise([0, *self.ends])]


def _inverse(order: Array) -> Array:
    places = np.empty_like(order)
    places[order] = np.arange(len(order))
    return places


class Layout:
    def __init__(self, library: Library, batch: Batch) -> None:
        self.library = library
        self.batch = batch
        self._groups: dict[Level, Groups] = {}

    @cached_property
    def dimensions(self) -> int:
        """How many the batch uses. A search lays its trials along the next."""
        return max([len(self.library.axes) + 1, *(stated.values.ndim for stated in self.batch.values.values())])

    def count(self, level: Level) -> int:
        return self.groups(level).count if level else self.batch.size

    def groups(self, level: Level) -> Groups:
        if level not in self._groups:
            parents = self.count(level[:-1])
            rows = self.batch.rows.get(level[-1]) or Rows(np.arange(parents), absent=np.ones(parents, np.bool_))
            self._groups[level] = Groups(rows, parents)
        return self._groups[level]

    def lower(self, values: Array, start: Level, level: Level) -> Array:
        """Values of `start`, repeated for each row of `level` below them."""
        for depth in range(len(start) + 1, len(level) + 1):
            if values.shape[-1] != 1:
                values = self.groups(level[:depth]).repeated(values)
        return values

    def lowered(self, column: Column, level: Level) -> Column:
        if len(column.level) >= len(level):
            return column
        return column.mapped(level, lambda values: self.lower(values, column.level, level))

    def aligned(self, *columns: Column) -> list[Column]:
        if len(columns) == 2 and columns[0].level == columns[1].level:
            return list(columns)
        level = deepest(columns)
        return [column if column.level == level else self.lowered(column, level) for column in columns]

    def raise_to(self, operation: np.ufunc, values: Array, start: Level, level: Level, if_empty: Any) -> Array:
        for depth in range(len(start), len(level), -1):
            values = self.groups(start[:depth]).reduce(operation, values, if_empty)
        return values

    def along(self, axis: str, values: Array) -> Array:
        """One value for each label of the axis, laid along its dimension."""
        return values.reshape(-1, *[1] * (-1 - self.dimension(axis)))

    def dimension(self, axis: str) -> int:
        return dimension_of_axis(self.library.axes, axis)

    def axes_of(self, shape: Shape, *arrays: Array | None) -> list[str]:
        """Those that a provision declares, and those along which this batch's values differ."""
        shapes = (array.shape[-2::-1] for array in arrays if array is not None)
        varying = {axis for sizes in shapes for axis, size in zip(self.library.axes, sizes, strict=False) if size > 1}
        return [axis for axis in self.library.axes if axis in shape.axes or axis in varying]

    def points(self, level: Level, axes: list[str]) -> Iterator[Point]:
        """By label, and then by row from the lowest."""
        for indexes in product(*(range(len(self.library.provisions[axis].choices)) for axis in axes)):
            labels = dict(zip(axes, indexes, strict=True))
            for row in range(self.count(level)):
                yield Point(level, row, labels)

    def row_above(self, point: Point, level: Level) -> int:
        row = point.row
        for depth in range(len(point.level), len(level), -1):
            row = int(self.groups(point.level[:depth]).rows.parent[row])
        return row

    def cell(self, values: Array, level: Level, point: Point) -> Any:
        if values.size == 1:
            return values.item()
        *others, stride = values.shape
        index = self.row_above(point, level) if stride > 1 else 0
        for axis, size in zip(self.library.axes[: len(others)], reversed(others), strict=True):
            if size > 1:
                index += point.labels.get(axis, 0) * stride
                stride *= size
        return values.item(index)

    def along_rows(self, values: Array, labelled: Point, count: int) -> list[Any]:
        """The first `count` cells of an array at these labels."""
        labels = [labelled.labels.get(axis, 0) for axis in self.library.axes[: values.ndim - 1]][::-1]
        line = values[tuple(at if size > 1 else 0 for at, size in zip(labels, values.shape, strict=False))]
        cells: list[Any] = line[:count].tolist()
        return cells * count if len(line) == 1 else cells

    def names(self, point: Point) -> dict[str, str]:
        """Such as {"direction": "x", "story": "Ground"}."""
        provisions = self.library.provisions
        labels = {provisions[axis].name: provisions[axis].choices[index] for axis, index in point.labels.items()}
        return labels | self.row_names(point.level, point.row)

    def row_names(self, level: Level, row: int) -> dict[str, str]:
        if not level:
            return {}
        rows = self.groups(level).rows
        named = self.row_names(level[:-1], rows.parent[row]) if level[1:] else {}
        if rows.absent is None or not rows.absent[row]:
            named[level[-1].partition(".")[2]] = str(rows.names[row]) if len(rows.names) else str(row + 1)
        return named
