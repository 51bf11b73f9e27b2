"""Values written once, or one for each direction or named row: `4`, `{x: 4, y: 6}`, `{Ground: {x: 4}}`."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import field, replace
from itertools import groupby
from typing import Any

import numpy as np

from clausewise.diagnostics import error, quoted, suggest
from clausewise.inputs.batch import Stated, blank, dimension_of_axis
from clausewise.language.types import Level, Type
from clausewise.library.model import Library
from clausewise.library.provision import Provision
from clausewise.library.sources import COMMON
from clausewise.reading.located import Fields, Located, Text, is_blank
from clausewise.records import dataclass
from clausewise.units.bars import Bars

_BARS = np.dtype([(name, np.float64) for name in Bars._fields])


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
    given: bool = False


def narrowed(address: Address, key: Text, provision: Provision, library: Library, rows: Sequence[str] = ()) -> Address:
    """The part of `address` that `key` names: a row, if `rows` has their names, or else an axis's label."""
    own = provision.shape.axes
    own_first = sorted(library.axes, key=lambda axis: axis not in own)
    axes = {axis: library.provisions[axis].choices for axis in own_first if axis not in address.labels}
    word, is_own_label = key.strip(), any(key in labels for axis, labels in axes.items() if axis in own)
    if address.rows is None:
        named = [index for index, name in enumerate(rows) if name == word]
        if named and is_own_label:
            message = f"{quoted(key)} is both a {provision.shape.row_name} and a label of {provision.name}"
            raise error(message, key.place, f"Give the {provision.shape.row_name} another name.")
        if not named and not is_own_label:
            named = [index for index, name in enumerate(rows) if name.casefold() == word.casefold()]
        if named:
            return replace(address, rows=tuple(named))
    for axis, labels in axes.items():
        # Another document's label counts only as it is spelt, so that a mistaken name is not taken for it.
        any_case = axis in own or library.provisions[axis].document == COMMON
        for index, label in enumerate(labels):
            if label == word or (any_case and label.casefold() == word.casefold()):
                return replace(address, labels={**address.labels, axis: index})
    usual = [
        label for axis, labels in axes.items() for label in labels if axis in (provision.shape.axes or library.axes[:1])
    ]
    raise error(
        f"unknown key {quoted(key)}",
        key.place,
        suggest(key, [*usual, *rows], "" if usual else "Give one value."),
    )


def addressed(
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
    seen: dict[object, Text] = {}
    first: tuple[Address, Text] | None = None
    for key, inner in written.items():
        part = narrowed(address, key, provision, library, rows)
        first = first or (part, key)
        if part.labels.keys() != first[0].labels.keys():
            hint = "Nest them, as in {Ground: {x: ..., y: ...}}."
            raise error(f"{quoted(key)} and {quoted(first[1])} are of different kinds", key.place, hint, first[1].place)
        if (earlier := seen.setdefault((part.rows, *part.labels.items()), key)) is not key:
            raise error(f"{quoted(key)} is given twice", key.place, "Keep one.", earlier.place)
        yield from addressed(inner, provision, library, part, rows, is_whole)


def gather(entries: Sequence[Entry], kind: Type, level: Level, row_count: int, library: Library) -> Stated:
    """The entries as arrays, with no more dimensions than they need. A later entry overrides an earlier."""
    by_row = any(entry.address.rows is not None for entry in entries)
    sizes = {
        dimension_of_axis(library.axes, axis): len(library.provisions[axis].choices)
        for axis in {axis for entry in entries for axis in entry.address.labels}
    }
    sizes[-1] = row_count if by_row else 1
    shape = [sizes.get(dimension, 1) for dimension in range(min(sizes), 0)]
    are_bars = any(isinstance(entry.value, Bars) for entry in entries[:1])
    if entries and shape == [1] and not (by_row or are_bars):
        last = entries[-1]
        marked = np.array([last.given]) if any(entry.given for entry in entries) else None
        return Stated((), np.array([last.value], blank(kind).dtype), None, np.array([last.note], object), marked)
    values = np.full(shape, np.nan, _BARS) if are_bars else np.broadcast_to(blank(kind), shape).copy()
    present, notes = np.zeros(shape, np.bool_), np.full(shape, "", object)
    given = present.copy() if any(entry.given for entry in entries) else None
    for labels, group in groupby(entries, lambda entry: (entry.address.labels, entry.address.rows is None)):
        index: list[Any] = [slice(None)] * len(shape)
        for axis, label in labels[0].items():
            index[dimension_of_axis(library.axes, axis)] = label
        cells = [(row, entry) for entry in group for row in entry.address.rows or range(sizes[-1])]
        part, rows = tuple(index), [row for row, _ in cells]
        values[part][..., rows] = np.array([entry.value for _, entry in cells], values.dtype)
        notes[part][..., rows] = np.array([entry.note for _, entry in cells], object)
        present[part][..., rows] = True
        if given is not None:
            given[part][..., rows] = [entry.given for _, entry in cells]
    stated = Stated(level if by_row else (), values, None if present.all() else present, notes, given)
    return replace(stated, values=values["area"].copy(), bars=values) if are_bars else stated
