"""An inventory as a stream of Arrow tables, whether it is CSV, a workbook, Parquet or a data frame."""

from __future__ import annotations

import codecs
import csv
import os
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import chain, islice
from pathlib import Path
from typing import Any, TypeAlias

import numpy as np
import pyarrow as pa

from clausewise.diagnostics import Place, Source, error, needs_extra, quoted
from clausewise.files import encodings_for, read_bytes
from clausewise.inputs.attachments import Attachments
from clausewise.inputs.headers import folded, split_unit, with_header_unit
from clausewise.inputs.tables import MOST_TITLE_ROWS, is_unit_row
from clausewise.reading.sheets import TEXT_TABLES, WORKBOOKS, Sheet, cell_text, check_unpacked_size, delimiter_of
from clausewise.resources import display_name
from clausewise.units.table import UnitTable

SAMPLE_ROWS = 2000
MOST_LINES_IN_A_CELL = 20
MOST_COLUMNS = 2000
MOST_WORKBOOK_BYTES = 2_000_000_000

Record: TypeAlias = tuple[int, list[str], str]
"""A row's line, its cells, and what is wrong with it."""


@dataclass(frozen=True, slots=True)
class Inventory:
    """`batches(size, columns)` gives tables of those columns by their numbers, and then `line` and `fault`."""

    name: str
    headings: list[str]
    batches: Callable[[int, Sequence[int]], Iterator[Any]]
    row_word: str = "row"
    marks: frozenset[str] = frozenset(".")

    @property
    def place(self) -> Place:
        return Place(Source(self.name))


def open_inventory(source: Any, key: str, units: UnitTable) -> Inventory:
    """`key` heads the column that names the buildings. It tells the row of headings from any title above it."""
    if not isinstance(source, str | os.PathLike):
        table = _as_table(source)
        return Inventory("data frame", table.column_names, partial(_numbered, partial(_slices, table)))
    path, name = Path(source), display_name(Path(source))
    if not path.is_file():
        read_bytes(path)
    if (suffix := path.suffix.lower()) == ".parquet":
        return _parquet(path, name)
    if suffix in WORKBOOKS:
        sheets = (_of_records(name, records, key, units, "row") for records in _worksheets(path, name))
        found = next(filter(None, sheets), None)
    elif suffix in TEXT_TABLES:
        encoding = _encoding(path, name)
        with path.open(encoding=encoding, errors="replace") as stream:
            delimiter = delimiter_of(stream.read(50_000))
        found = _of_records(name, partial(_lines, path, encoding, delimiter), key, units, "line", delimiter)
    else:
        raise error("an inventory is a .csv, .xlsx or .parquet file", Place(Source(name)))
    if found is None:
        hint = "Add one that names each row's building, or give a mapping that says which column does."
        raise error(f"no column is headed {quoted(key)}", Place(Source(name)), hint)
    return found


def _as_table(frame: Any) -> Any:
    """Column by column where it can, since a survey's column may mix numbers with words."""

    def column(values: Any) -> Any:
        try:
            return pa.array(values, from_pandas=True)
        except (pa.ArrowException, OverflowError):
            return pa.array([None if pa.scalar(one, from_pandas=True).as_py() is None else str(one) for one in values])

    try:
        if hasattr(frame, "items"):
            pairs = [(str(heading), column(values)) for heading, values in frame.items()]
            return pa.table([values for _, values in pairs], names=[heading for heading, _ in pairs])
        return pa.table(frame)
    except (TypeError, ValueError) as failure:
        raise error(f"expected the name of a file, or a data frame: {failure}") from None


def _slices(table: Any, size: int, columns: Sequence[int]) -> Iterator[Any]:
    for start in range(0, len(table), size):
        # A copy, or each slice would carry the whole frame to its worker.
        yield table.select(columns).take(np.arange(start, min(start + size, len(table))))


def _numbered(read: Callable[[int, Sequence[int]], Iterable[Any]], size: int, columns: Sequence[int]) -> Iterator[Any]:
    line = 1
    for batch in read(size, columns):
        lines = pa.array(np.arange(line, line + len(batch)))
        yield _table(columns, batch.columns, lines, pa.nulls(len(batch), pa.string()))
        line += len(batch)


def _table(columns: Sequence[int], arrays: Sequence[Any], lines: Any, faults: Any) -> Any:
    return pa.table([*arrays, lines, faults], names=[*map(str, columns), "line", "fault"])


def _parquet(path: Path, name: str) -> Inventory:
    from pyarrow import parquet

    def read(size: int, columns: Sequence[int]) -> Iterator[Any]:
        wanted = [headings[column] for column in columns]
        try:
            with parquet.ParquetFile(path, pre_buffer=False, buffer_size=1 << 20) as file:
                yield from (batch.select(wanted) for batch in file.iter_batches(size, columns=wanted))
        except (pa.ArrowException, OSError) as failure:
            raise error(f"this Parquet file is damaged: {failure}", Place(Source(name))) from None

    try:
        headings = parquet.read_schema(path).names
    except (pa.ArrowException, OSError):
        raise error("this is not a whole Parquet file", Place(Source(name))) from None
    return Inventory(name, headings, partial(_numbered, read))


def _encoding(path: Path, name: str) -> str:
    with path.open("rb") as stream:
        *likelier, last = encodings_for(start := stream.read(4096))
        if likelier and b"\0" in start:
            raise error("this is not a text file", Place(Source(name)), "Save it as CSV in UTF-8.")
        for encoding in likelier:
            stream.seek(0)
            try:
                deque(codecs.iterdecode(iter(partial(stream.read, 1 << 20), b""), encoding), maxlen=0)
            except UnicodeDecodeError:
                continue
            return encoding
    return last


def _lines(path: Path, encoding: str, delimiter: str) -> Iterator[Record]:
    """A quote that is never closed spoils its own line, and does not swallow those after it."""
    with path.open(encoding=encoding, errors="replace") as stream:
        ahead: deque[str] = deque()
        number = 1
        while line := ahead.popleft() if ahead else stream.readline():
            cells, fault, length = line.rstrip("\n").split(delimiter), "", 1
            if '"' in line:
                ahead.extend(islice(stream, MOST_LINES_IN_A_CELL - len(ahead)))
                reader = csv.reader(chain([line], ahead), delimiter=delimiter, skipinitialspace=True, strict=True)
                try:
                    cells, length = next(reader), reader.line_num
                except csv.Error:
                    cells, fault = [cell.strip('" ') for cell in cells], "a quotation mark is not closed"
                for _ in range(length - 1):
                    ahead.popleft()
            yield number, cells, fault
            number += length


def _worksheets(path: Path, name: str) -> Iterator[Callable[[], Iterator[Record]]]:
    with needs_extra("Reading a workbook", "excel"):
        import python_calamine as calamine

    def records(sheet: Any) -> Iterator[Record]:
        for line, row in enumerate(sheet.iter_rows() if sheet.height else (), start=1):
            yield line, [cell_text(value) for value in row], ""

    check_unpacked_size(path, name, MOST_WORKBOOK_BYTES)
    try:
        book = calamine.CalamineWorkbook.from_path(path)
        for title in book.sheet_names:
            yield partial(records, book.get_sheet_by_name(title))
    except calamine.CalamineError as failure:
        hint = "Open it and save it as .xlsx."
        raise error(f"cannot read this workbook: {failure}", Place(Source(name)), hint) from None


def _of_records(
    name: str, records: Callable[[], Iterator[Record]], key: str, units: UnitTable, row_word: str, delimiter: str = ""
) -> Inventory | None:
    def filled() -> Iterator[Record]:
        return (record for record in records() if "".join(record[1]).strip())

    sample = [(line, [cell.strip() for cell in cells]) for line, cells, _ in islice(filled(), SAMPLE_ROWS)]
    starts = (at for at, (_, cells) in enumerate(sample[:MOST_TITLE_ROWS]) if folded(key) in map(folded, cells))
    if (start := next(starts, None)) is None:
        return None
    written = headings = sample[start][1]
    if len(headings) > MOST_COLUMNS:
        raise error(f"the table has more than {MOST_COLUMNS:,} columns", Place(Source(name)))
    named = [folded(heading) for heading in headings].index(folded(key))
    below = [*(sample[start + 1][1] if sample[start + 1 :] else ()), *[""] * len(headings)]
    if not below[named] and is_unit_row(below, units):
        start += 1
        headings = [
            f"{heading} ({unit.strip('()[]')})" if unit.strip("-") and not split_unit(heading)[1] else heading
            for heading, unit in zip(headings, below, strict=False)
        ]
    marks = Attachments().marks(Sheet(name, "", sample[start + 1 :], delimiter))
    width = max(at for at, heading in enumerate(headings) if heading) + 1

    def batches(size: int, columns: Sequence[int]) -> Iterator[Any]:
        rows = (record for record in islice(filled(), start + 1, None) if record[1] != written)
        while batch := list(islice(rows, size)):
            lines, grid, faults = zip(*(_squared(record, width) for record in batch), strict=True)
            texts = ([cells[column] for cells in grid] for column in columns)
            if not delimiter and "," in marks:
                texts = ([with_header_unit(cell, "") for cell in cells] for cells in texts)
            arrays = [pa.array(cells, pa.string()) for cells in texts]
            yield _table(columns, arrays, pa.array(lines), pa.array([fault or None for fault in faults], pa.string()))

    return Inventory(name, headings[:width], batches, row_word, marks)


def _squared(record: Record, width: int) -> Record:
    line, cells, fault = record
    if len(cells) == width:
        return record
    if stray := next(filter(None, map(str.strip, cells[width:])), ""):
        fault = fault or f"{quoted(stray)} stands under no heading. If a value holds a comma, put quotes round it."
    return line, [*cells, *[""] * (width - len(cells))], fault
