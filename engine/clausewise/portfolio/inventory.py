"""An inventory as a stream of Arrow tables, whatever holds it."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

import pyarrow as pa

from clausewise.diagnostics import Place, Source, error, quoted
from clausewise.inputs.headers import folded
from clausewise.portfolio.mapping import COUNT, KEY, SurveyMapping

MOST_COLUMNS = 2000


@dataclass(frozen=True, slots=True)
class Inventory:
    """`batches(size, columns)` gives tables of those columns by their numbers, and then `line` and `fault`.
    `remarks()` tells what has been noticed so far.

    `key` is the column that names the buildings, which `is_numbered` says was made up from the lines. `label` is the
    first that the file has, where a row of totals says so. `sheet` and `geometry` are columns that only some have.
    """

    name: str
    headings: list[str]
    batches: Callable[[int, Sequence[int]], Iterator[Any]]
    row_word: str = "row"
    marks: frozenset[str] = frozenset(".")
    remarks: Callable[[], list[str]] = list
    key: int = 0
    is_numbered: bool = False
    sheet: int | None = None
    geometry: int | None = None
    crs: Any = None

    @property
    def place(self) -> Place:
        return Place(Source(self.name))

    @property
    def label(self) -> int:
        return next((column for column, heading in enumerate(self.headings) if heading), 0)


def batch_of(columns: Sequence[int], arrays: Sequence[Any], lines: Any, faults: Any = None) -> Any:
    faults = pa.nulls(len(lines), pa.string()) if faults is None else faults
    return pa.table([*arrays, lines, faults], names=[*map(str, columns), "line", "fault"])


def telling_heading(mapping: SurveyMapping) -> str:
    """The one that tells the row of headings from any title above it."""
    return mapping.heading_for(KEY) or mapping.heading_for(COUNT) or KEY


def with_key(inventory: Inventory, mapping: SurveyMapping) -> Inventory:
    """A feature, or a row that has a count, is whole in itself. So it can go by its line if nothing names it."""
    headings = [folded(heading) for heading in inventory.headings]
    if len(headings) > MOST_COLUMNS:
        raise error(f"the table has more than {MOST_COLUMNS:,} columns", inventory.place)
    if folded(mapping.key) in headings:
        return replace(inventory, key=headings.index(folded(mapping.key)))
    if mapping.heading_for(KEY) or not (mapping.heading_for(COUNT) or inventory.geometry is not None):
        raise no_heading(mapping.key, inventory.name)
    if inventory.geometry is not None and "id" in headings:
        return replace(inventory, key=headings.index("id"))
    return _numbered(inventory)


def no_heading(heading: str, name: str) -> Exception:
    hint = "Add one that names each row's building, or give a mapping that says which column does."
    return error(f"no column is headed {quoted(heading)}", Place(Source(name)), hint)


def _numbered(inventory: Inventory) -> Inventory:
    key, sheet = len(inventory.headings), inventory.sheet

    def batches(size: int, columns: Sequence[int]) -> Iterator[Any]:
        for batch in inventory.batches(size, [column for column in columns if column != key]):
            names = [f"{inventory.row_word} {line}" for line in batch["line"].to_pylist()]
            if sheet is not None:
                names = [f"{title} {name}" for title, name in zip(batch[str(sheet)].to_pylist(), names, strict=True)]
            yield batch.append_column(str(key), pa.array(names, pa.string()))

    return replace(inventory, headings=[*inventory.headings, KEY], batches=batches, key=key, is_numbered=True)
