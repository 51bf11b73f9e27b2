"""Values written once, or one for each direction or named row: `4`, `{x: 4, y: 6}`, `{Ground: {x: 4}}`."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import groupby
from typing import Any

import numpy as np

from clausewise.diagnostics import error, quoted, suggest
from clausewise.inputs.batch import Stated, blank, dimension_of_axis
from clausewise.language.types import Level, Type
from clausewise.library.model import Library, Provision
from clausewise.reading.located import Fields, Located, Text, is_blank


@dataclass(slots=True)
class Address:
    """Where a value holds. With no rows, or no label for an axis, it holds for all of them."""

    rows: tuple[int, ...] | None = None
    labels: Mapping[str, int] = field(default_factory=dict)


@dataclass(slots=True)
class Entry:
    address: Address
    value: Any
    note: str = ""


def narrowed(address: Address, key: Text, provision: Provision, library: Library, rows: Sequence[str] = ()) -> Address:
    """The part of `address` that `key` names: an axis's label or, if `rows` has their names, a row."""
    own_first = sorted(library.axes, key=lambda axis: axis not in provision.shape.axes)
    axes = {axis: library.provisions[axis].choices for axis in own_first if axis not in address.labels}
    names_a_row = address.rows is None and key in rows
    for axis, labels in axes.items():
        for index, label in enumerate(labels if axis in provision.shape.axes or not names_a_row else ()):
            if label.casefold() == key.strip().casefold():
                return replace(address, labels={**address.labels, axis: index})
    if names_a_row:
        return replace(address, rows=tuple(index for index, name in enumerate(rows) if name == key))
    usual = [
        label for axis, labels in axes.items() for label in labels if axis in (provision.shape.axes or library.axes[:1])
    ]
    raise error(
        f"unknown key {quoted(key)}",
        key.place,
        suggest(key, [*usual, *rows], "" if usual else "Give one value."),
    )


def spread(
    written: Located,
    provision: Provision,
    library: Library,
    address: Address | None = None,
    rows: Sequence[str] = (),
    is_whole: Callable[[Fields], bool] = lambda _: False,
) -> Iterator[tuple[Address, Located]]:
    """Each value with its address. `is_whole` tells a mapping that is itself one value."""
    address = address or Address()
    if not isinstance(written, Fields) or is_whole(written):
        if not is_blank(written):
            yield address, written
        return
    seen: list[tuple[Address, Text]] = []
    for key, inner in written.items():
        part = narrowed(address, key, provision, library, rows)
        if earlier := next((other for at, other in seen if at == part), None):
            raise error(f"{quoted(key)} is given twice", key.place, "Keep one.", earlier.place)
        seen.append((part, key))
        yield from spread(inner, provision, library, part, rows, is_whole)


def gather(entries: Sequence[Entry], kind: Type, level: Level, row_count: int, library: Library) -> Stated:
    """The entries as arrays, with no more dimensions than they need. A later entry overrides an earlier."""
    by_row = any(entry.address.rows is not None for entry in entries)
    sizes = {
        dimension_of_axis(library.axes, axis): len(library.provisions[axis].choices)
        for axis in {axis for entry in entries for axis in entry.address.labels}
    }
    sizes[-1] = row_count if by_row else 1
    shape = [sizes.get(dimension, 1) for dimension in range(min(sizes), 0)]
    values = np.broadcast_to(blank(kind), shape).copy()
    present, notes = np.zeros(shape, np.bool_), np.full(shape, "", object)
    for labels, group in groupby(entries, lambda entry: (entry.address.labels, entry.address.rows is None)):
        index: list[Any] = [slice(None)] * len(shape)
        for axis, label in labels[0].items():
            index[dimension_of_axis(library.axes, axis)] = label
        cells = [(row, entry) for entry in group for row in entry.address.rows or range(sizes[-1])]
        part, rows = tuple(index), [row for row, _ in cells]
        values[part][..., rows] = np.array([entry.value for _, entry in cells], values.dtype)
        notes[part][..., rows] = np.array([entry.note for _, entry in cells], object)
        present[part][..., rows] = True
    return Stated(level if by_row else (), values, None if present.all() else present, notes)
