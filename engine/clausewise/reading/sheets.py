"""CSV files and workbooks as grids of located text."""

from __future__ import annotations

import csv
import io
from collections import Counter
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from clausewise.diagnostics import Place, Source, error, needs_extra
from clausewise.files import decode, read_bytes
from clausewise.reading.located import Text
from clausewise.resources import display_name

MOST_CELLS = 3_000_000
MOST_UNPACKED_BYTES = 300_000_000
WORKBOOKS = (".xlsx", ".xlsm", ".xls", ".xlsb", ".ods")
TEXT_TABLES = (".csv", ".tsv", ".txt")
_DELIMITERS = "\t;,|"


class Cell(Text):
    """Its place is made only when asked for, since a table has many cells and few faults."""

    sheet: Sheet
    row: int
    column: int
    note = ""

    @property
    def place(self) -> Place:
        return self.sheet.place(self.row, self.column)

    def span(self, start: int, end: int) -> Place:
        return self.place


class Exact(str):
    """A number that a workbook holds as a number, so that its decimal mark is beyond doubt."""


@dataclass(frozen=True, slots=True, eq=False)
class Sheet:
    """`rows` pairs each line number with its cells, trimmed. Blank rows are left out. A CSV file has no `title`."""

    file: str
    title: str
    rows: list[tuple[int, list[str]]]
    delimiter: str = ""

    def place(self, row: int, column: int) -> Place:
        if not self.title:
            return Place(Source(f"{self.file}:{row}:{column + 1}"))
        letters, number = "", column + 1
        while number:
            number, digit = divmod(number - 1, 26)
            letters = chr(ord("A") + digit) + letters
        return Place(Source(f"{self.file}, sheet '{self.title}', cell {letters}{row}"))

    def cell(self, row: int, column: int, text: str) -> Cell:
        made = Cell(text)
        made.sheet, made.row, made.column = self, row, column
        return made


def read_sheets(path: Path) -> list[Sheet]:
    return parse_sheets(read_bytes(path), display_name(path))


def parse_sheets(content: bytes, name: str) -> list[Sheet]:
    if Path(name).suffix.lower() in WORKBOOKS:
        return _workbook(content, name)
    return [_delimited(decode(content, name))]


def delimiter_of(text: str) -> str:
    """The one that cuts most of the first lines into the same number of cells. A comma may be a decimal mark."""
    lines = [line for line in text[:50_000].split("\n")[:40] if line.strip()]
    if lines and lines[0].lower().startswith("sep=") and len(lines[0].rstrip(" ")) == 5:
        return lines[0][4]

    def evenness(delimiter: str) -> float:
        widths = Counter(len(row) for row in csv.reader(lines, delimiter=delimiter) if len(row) > 1)
        return max(widths.values(), default=0) * (0.75 if delimiter == "," else 1)

    return max(_DELIMITERS, key=evenness)


def _delimited(source: Source) -> Sheet:
    rows, cells = [], 0
    line = 1
    try:
        delimiter = delimiter_of(source.text)
        reader = csv.reader(io.StringIO(source.text), delimiter=delimiter, skipinitialspace=True)
        for row in reader:
            trimmed = [cell.strip() for cell in row]
            if any(trimmed) and not trimmed[0].lower().startswith("sep="):
                rows.append((line, trimmed))
            line, cells = reader.line_num + 1, cells + len(row)
            _limit(cells, source.name)
    except csv.Error as failure:
        raise error(f"cannot read this table: {failure}", Place(Source(f"{source.name}:{line}"))) from None
    return Sheet(source.name, "", rows, delimiter)


def _limit(cells: int, name: str) -> None:
    if cells > MOST_CELLS:
        raise error(f"the table has more than {MOST_CELLS:,} cells", Place(Source(name)))


def _workbook(content: bytes, name: str) -> list[Sheet]:
    with needs_extra("Reading a workbook", "excel"):
        import python_calamine as calamine

    check_unpacked_size(io.BytesIO(content), name)
    try:
        book = calamine.CalamineWorkbook.from_filelike(io.BytesIO(content))
        sheets, cells = [], 0
        for title in book.sheet_names:
            sheet = book.get_sheet_by_name(title)
            cells += (sheet.total_height + 1) * (sheet.total_width + 1)
            _limit(cells, name)
            grid = ([cell_text(value) for value in row] for row in sheet.to_python(skip_empty_area=False))
            sheets.append(Sheet(name, title, [(line, row) for line, row in enumerate(grid, start=1) if any(row)]))
    except calamine.CalamineError as failure:
        raise error(
            f"cannot read this workbook: {failure}", Place(Source(name)), "Open it and save it as .xlsx."
        ) from None
    return sheets


def check_unpacked_size(stream: Any, name: str, most: int = MOST_UNPACKED_BYTES) -> None:
    import zipfile

    try:
        size = sum(entry.file_size for entry in zipfile.ZipFile(stream).infolist())
    except zipfile.BadZipFile:
        return
    if size > most:
        raise error(f"the workbook unpacks to more than {most // 1_000_000} MB", Place(Source(name)))


def cell_text(value: Any) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, float | int):
        return Exact(f"{value:.15g}")
    return "" if value is None else str(value).strip()
