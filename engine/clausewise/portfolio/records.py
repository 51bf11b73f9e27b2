"""An inventory from rows of text: a CSV file, or the sheets of a workbook."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import islice
from typing import Any

import numpy as np
import pyarrow as pa

from clausewise.diagnostics import Place, Source, error, quoted
from clausewise.inputs.attachments import Attachments
from clausewise.inputs.headers import folded, is_number, split_unit
from clausewise.inputs.tables import MOST_TITLE_ROWS, NO_UNIT, is_unit_row, own_cells
from clausewise.portfolio.inventory import Inventory, batch_of
from clausewise.reading.cells import Exact, beyond_doubt
from clausewise.reading.delimited import Record
from clausewise.reading.grid import Row
from clausewise.reading.sheets import Sheet
from clausewise.units.table import UnitTable

SAMPLE_ROWS = 2000
_ROWS_AT_A_TIME = 1000


@dataclass(frozen=True, slots=True)
class Table:
    """`header` holds the rows of headings and units as written, and `start` counts the rows before the data."""

    title: str
    records: Callable[[], Iterable[Record]]
    headings: list[str]
    header: list[list[str]]
    start: int
    sample: list[Row]

    def batches(self, size: int) -> Iterator[list[Record]]:
        """Each row is as wide as the headings. A header that is repeated further down is left out."""
        width = len(self.headings)
        rows = (record for record in islice(self.records(), self.start, None) if record[1] not in self.header)
        while batch := list(islice(rows, size)):
            yield [record if len(record[1]) == width else _squared(record, width) for record in batch]


def table_in(
    records: Callable[[], Iterable[Record]], heading: str, units: UnitTable, name: str, title: str = ""
) -> Table | None:
    """None if no row near the top has this heading."""
    first = list(islice(records(), SAMPLE_ROWS))
    sample = [(line, [cell if title else cell.strip() for cell in cells]) for line, cells, _ in first]
    starts = (at for at, (_, cells) in enumerate(sample[:MOST_TITLE_ROWS]) if folded(heading) in map(folded, cells))
    if (start := next(starts, None)) is None:
        return None
    if fault := first[start][2]:
        raise error(fault, Place(Source(f"{name}:{first[start][0]}")))
    written = sample[start][1]
    headings = written[: max(at for at, cell in enumerate(written) if cell) + 1]
    below, further = ([*cells, *[""] * len(headings)] for _, cells in [*sample[start + 1 :], (0, []), (0, [])][:2])
    below, end = own_cells(below, headings), start + 1
    if below[[*map(folded, headings)].index(folded(heading))].casefold() in NO_UNIT and _are_units(
        below, further, units
    ):
        end += 1
        headings = [
            cell if unit.casefold() in NO_UNIT or split_unit(cell)[1] else f"{cell} ({unit.strip('()[]')})"
            for cell, unit in zip(headings, below, strict=False)
        ]
    return Table(title, records, headings, [cells for _, cells, _ in first[start:end]], end, sample[end:])


def _are_units(cells: list[str], further: list[str], units: UnitTable) -> bool:
    """Words that stand over numbers are units too. One that is not known is then refused, and never passed over."""
    under = [lower for cell, lower in zip(cells, further, strict=False) if cell.casefold() not in NO_UNIT and lower]
    over_numbers = bool(under) and all(map(is_number, under))
    return is_unit_row(cells, units) or (over_numbers and not any(map(is_number, cells)))


def _squared(record: Record, width: int) -> Record:
    line, cells, fault = record
    if stray := next(filter(None, map(str.strip, cells[width:])), ""):
        fault = fault or f"{quoted(stray)} stands under no heading. If a value holds a comma, put quotes round it."
    return line, [*cells[:width], *[""] * (width - len(cells))], fault


def marks_in(rows: list[Row], delimiter: str = "") -> frozenset[str]:
    return Attachments().marks(Sheet("", "", rows, delimiter))


def inventory_of(
    tables: Sequence[Table], name: str, key: str, remarks: Callable[[], list[str]], delimiter: str = ""
) -> Inventory:
    """Several tables are read in turn, with their columns matched by heading, and one more that names the sheet."""
    headings, places = list(tables[0].headings), [dict(enumerate(range(len(tables[0].headings))))]
    for table in tables[1:]:
        own = {folded(heading): at for at, heading in enumerate(table.headings) if heading}
        if len(own) < sum(map(bool, table.headings)):
            raise error(f"two columns of sheet {quoted(table.title)} have the same heading", Place(Source(name)))
        headings += [table.headings[at] for heading, at in own.items() if heading not in map(folded, headings)]
        places.append({column: own[folded(one)] for column, one in enumerate(headings) if folded(one) in own})
    unheaded = [
        f"{Sheet(name, table.title, []).name}: column {at + 1} has no heading, and was not read."
        for table in tables
        for at, heading in enumerate(table.headings)
        if not heading and any(cells[at : at + 1] not in ([], [""]) for _, cells in table.sample)
    ]
    sheet = len(headings) if tables[1:] else None
    marks = marks_in([row for table in tables for row in table.sample], delimiter)

    names = [folded(heading) == folded(key) for heading in headings]

    def as_batch(batch: list[Record], table: Table, place: dict[int, int], columns: Sequence[int]) -> Any:
        lines, grid, faults = zip(*batch, strict=True)
        whole = pa.array(grid, pa.list_(pa.string())).values if 2 * len(columns) > len(table.headings) else None

        def cells(column: int) -> Any:
            if (at := place.get(column)) is None:
                return pa.array([table.title if column == sheet else ""] * len(grid), pa.string())
            if "," in marks and not delimiter and not names[column]:
                texts = [beyond_doubt(row[at]) if isinstance(row[at], Exact) else row[at] for row in grid]
                return pa.array(texts, pa.string())
            if whole is None:
                return pa.array([row[at] for row in grid], pa.string())
            return whole.take(np.arange(at, len(whole), len(table.headings)))

        wrong = pa.array([fault or None for fault in faults], pa.string())
        return batch_of(columns, list(map(cells, columns)), pa.array(lines), wrong)

    def batches(size: int, columns: Sequence[int]) -> Iterator[Any]:
        # A few rows at a time stay in the processor's cache, and are gone before the garbage collector looks.
        step = min(size, _ROWS_AT_A_TIME)
        parts = (
            as_batch(batch, table, place, columns)
            for table, place in zip(tables, places, strict=True)
            for batch in table.batches(step)
        )
        while some := list(islice(parts, size // step)):
            yield pa.concat_tables(some).combine_chunks()

    own_heading = "# worksheet" if "sheet" in (folded(heading.lstrip("#")) for heading in headings) else "# sheet"
    every = [*headings, own_heading] if tables[1:] else headings
    return Inventory(
        name, every, batches, "line" if delimiter else "row", marks, lambda: remarks() + unheaded, sheet=sheet
    )
