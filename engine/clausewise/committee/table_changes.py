"""The rows of a table that differ between two versions, however its rows have been grouped or split."""

from __future__ import annotations

from dataclasses import dataclass

from clausewise.compiler.grids import members, squeezed
from clausewise.library.table import Table

_Cells = dict[tuple[str, ...], dict[str, str]]


@dataclass(frozen=True, slots=True)
class RowChange:
    """`old` and `new` have a text for each column, or None where that version lacks the cell."""

    keys: tuple[str, ...]
    old: tuple[str | None, ...]
    new: tuple[str | None, ...]


@dataclass(frozen=True, slots=True)
class TableChanges:
    keys: tuple[str, ...]
    columns: tuple[str, ...]
    rows: list[RowChange]

    @property
    def cells(self) -> list[dict[str, str]]:
        return [
            {"row": " | ".join(row.keys), "column": column, "old": old or "", "new": new or ""}
            for row in self.rows
            for column, old, new in zip(self.columns, row.old, row.new, strict=True)
            if differ(old, new)
        ]


def differ(old: str | None, new: str | None) -> bool:
    return (old is None) != (new is None) or squeezed(old or "") != squeezed(new or "")


def table_changes(old: Table, new: Table) -> TableChanges | None:
    """None if they are not laid out alike."""
    count = _key_count(new)
    if count != _key_count(old) or len(old.axes) != len(new.axes):
        return None
    whole = old.grid[0][count:] == new.grid[0][count:]
    if not whole and len(new.axes) == count:
        return None
    before, after = (_cells(table, count, whole) for table in (old, new))
    columns = tuple({name: None for side in (after, before) for row in side.values() for name in row})
    spelled = {tuple(map(squeezed, keys)): keys for side in (before, after) for keys in side}
    before, after = ({tuple(map(squeezed, keys)): row for keys, row in side.items()} for side in (before, after))
    grouped: dict[object, RowChange] = {}
    for label in {**after, **before}:
        was, now = (tuple(map(side.get(label, {}).get, columns)) for side in (before, after))
        if any(map(differ, was, now)):
            keys = spelled[label]
            # Choices that change alike share a row, as they would in the table.
            if alike := grouped.get(kind := (keys[1:], was, now) if count and not new.axes[0].points else label):
                keys = (f"{alike.keys[0]}, {keys[0]}", *keys[1:])
            grouped[kind] = RowChange(keys, was, now)
    return TableChanges(new.grid[0][:count], columns, list(grouped.values()))


def _key_count(table: Table) -> int:
    return min(cell.column for cell in table.cells[1:])


def _cells(table: Table, count: int, whole_columns: bool) -> _Cells:
    cells: _Cells = {}
    for row in table.grid[1:]:
        labels: list[tuple[str, ...]] = [()]
        for key in row[:count]:
            labels = [(*label, name) for label in labels for name in members(key)]
        values = {
            name: text
            for heading, text in zip(table.grid[0][count:], row[count:], strict=True)
            for name in ([heading] if whole_columns else members(heading))
        }
        cells |= dict.fromkeys(labels, values)
    return cells
