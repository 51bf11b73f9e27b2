"""A table as compiled: its axes, bands and cells."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from clausewise.language.constants import fold
from clausewise.language.tree import Node
from clausewise.language.types import (
    Level,
)
from clausewise.records import dataclass


@dataclass(frozen=True)
class Band:
    """A stretch of numbers. `limits` holds each edge as the comparison that a value inside passes."""

    text: str
    limits: tuple[tuple[str, Node], ...]

    @cached_property
    def fixed(self) -> tuple[tuple[str, float], ...]:
        """Those limits that are plain numbers, in SI base units."""
        return tuple((relation, value) for relation, edge in self.limits if (value := fold(edge)) is not None)


@dataclass(frozen=True, slots=True)
class TableAxis:
    """`labels` name the positions along the axis. A banded axis has one more, for a value in no band."""

    key: Node
    labels: tuple[str, ...]
    bands: tuple[Band, ...] = ()
    points: tuple[Node, ...] = ()
    below: str = ""
    above: str = ""


@dataclass(frozen=True, slots=True)
class Cell:
    """`row` and `column` say where it stands in the printed grid."""

    value: Node
    row: int
    column: int
    recalled: bool = False


@dataclass(frozen=True, eq=False)
class Table:
    """`index` gives the cell at each position along the axes. Cell 0 stands for those the grid lacks."""

    axes: tuple[TableAxis, ...]
    index: NDArray[np.intp]
    cells: tuple[Cell, ...]
    grid: tuple[tuple[str, ...], ...]
    notes: Mapping[str, str]
    order: Mapping[str, str]

    @cached_property
    def level(self) -> Level:
        return max((node.shape.level for node in self.nodes()), key=len)

    def nodes(self) -> Iterator[Node]:
        for axis in self.axes:
            yield axis.key
            yield from axis.points
            yield from (edge for band in axis.bands for _, edge in band.limits)
        yield from (cell.value for cell in self.cells)
