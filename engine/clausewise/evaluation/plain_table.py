"""The quick way through a table of plain numbers, which is most of the work in screening many buildings."""

from __future__ import annotations

from weakref import WeakKeyDictionary

import numpy as np

from clausewise.inputs.batch import Array
from clausewise.language import tree
from clausewise.language.constants import fold
from clausewise.language.types import ABSENT, NumberType
from clausewise.library.table import Table
from clausewise.records import dataclass


@dataclass(frozen=True, slots=True)
class PlainTable:
    """Along an interpolated axis it holds straight stretches: between the `points`, and one beyond each end.

    A stretch passes through `values` at `starts`. Where the table gives no plain number, it holds NaN.
    """

    values: Array
    slopes: Array
    starts: Array
    points: list[float]

    def at(self, indexes: list[Array], key: Array | None) -> Array:
        """`indexes` are along the other axes, in order."""
        if key is not None:
            stretch = sum(
                ((key >= point).view(np.int8) for point in self.points[1:]), (key >= self.points[0]).view(np.int8)
            )
            indexes = [*indexes, stretch]
        cell = indexes[0].astype(np.intp)
        for size, index in zip(self.values.shape[1:], indexes[1:], strict=True):
            cell *= size
            cell = np.add(cell, index, out=cell if cell.shape == index.shape else None)
        if key is None:
            return self.values.take(cell)
        # In place, so that the work stays in the processor's cache.
        result: Array = self.starts.take(cell, mode="clip")
        np.subtract(key, result, out=result)
        result *= (part := self.slopes.take(cell, mode="clip"))
        result += self.values.take(cell, out=part, mode="clip")
        return result


_plain: WeakKeyDictionary[Table, PlainTable | None] = WeakKeyDictionary()


def plain_table(table: Table) -> PlainTable | None:
    if table not in _plain:
        _plain[table] = _made_plain(table)
    return _plain[table]


def _made_plain(table: Table) -> PlainTable | None:
    numbers = [_number(cell.value) for cell in table.cells]
    interpolated = [(number, axis) for number, axis in enumerate(table.axes) if axis.points]
    if None in numbers or interpolated[1:]:
        return None
    grid = np.array(numbers)[table.index]
    if not interpolated:
        return PlainTable(grid, grid, grid, [])
    number, axis = interpolated[0]
    points, grid = np.array([fold(point) for point in axis.points], float), np.moveaxis(grid, number, -1)
    if len(points) > np.iinfo(np.int8).max or not (np.diff(points) > 0).all():
        return None
    slopes, beyond = np.diff(grid) / np.diff(points), {"unknown": np.nan, "extend": 1}
    below, above = slopes[..., :1] * beyond.get(axis.below, 0), slopes[..., -1:] * beyond.get(axis.above, 0)
    values = np.concatenate([grid[..., :1], grid], axis=-1)
    starts = np.broadcast_to(np.append(points[0], points), values.shape).copy()
    return PlainTable(values, np.concatenate([below, slopes, above], axis=-1), starts, points.tolist())


def _number(node: tree.Node) -> float | None:
    if node.type == ABSENT and isinstance(node, tree.Unknown | tree.Constant):
        return np.nan
    return fold(node) if isinstance(node.type, NumberType) else None
