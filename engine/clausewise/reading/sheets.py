"""CSV files and workbooks as grids of located text."""

from __future__ import annotations

import csv
import io
import re
from collections import Counter
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from clausewise.diagnostics import Place, Source, error, needs_extra
from clausewise.files import decode, read_bytes
from clausewise.reading.located import Text
from clausewise.resources import display_name

MOST_CELLS = 3_000_000
MOST_ROWS = 200_000
MOST_UNPACKED_BYTES = 100_000_000
WORKBOOKS = (".xlsx", ".xlsm", ".xls", ".xlsb", ".ods")
TEXT_TABLES = (".csv", ".tsv", ".txt")
_DELIMITERS = "\t;,|"
_FAR_COLUMN = re.compile(rb' r="([A-Z]{2,3})\d+"[^>/]{0,80}>')
_FAR_ROW = re.compile(rb' r="[A-Z]+(\d{4,9})"[^>/]{0,80}>')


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
    rows, line = [], 1
    try:
        delimiter, lines = delimiter_of(source.text), source.text.count("\n")
        _limit(lines, lines + source.text.count(delimiter), source.name)
        reader = csv.reader(io.StringIO(source.text), delimiter=delimiter, skipinitialspace=True)
        for row in reader:
            trimmed = [cell.strip() for cell in row]
            if any(trimmed) and not trimmed[0].lower().startswith(("sep=", "```")):
                rows.append((line, trimmed))
            line = reader.line_num + 1
    except csv.Error as failure:
        raise error(f"cannot read this table: {failure}", Place(Source(f"{source.name}:{line}"))) from None
    return Sheet(source.name, "", rows, delimiter)


def _limit(rows: int, cells: int, name: str) -> None:
    if rows > MOST_ROWS or cells > MOST_CELLS:
        raise error(f"the table has more than {MOST_ROWS:,} rows or {MOST_CELLS:,} cells", Place(Source(name)))


def _workbook(content: bytes, name: str) -> list[Sheet]:
    import zipfile
    import zlib

    with needs_extra("Reading a workbook", "excel"):
        import python_calamine as calamine

    check_unpacked_size(io.BytesIO(content), name)
    grids: dict[str, list[list[Any]]] = {}
    try:
        has_errors = _survey(content, name)
        book, cells = calamine.CalamineWorkbook.from_filelike(io.BytesIO(content)), 0
        for title in book.sheet_names:
            sheet = book.get_sheet_by_name(title)
            cells += (sheet.total_height + 1) * (sheet.total_width + 1)
            _limit(sheet.total_height, cells, name)
            grids[title] = sheet.to_python(skip_empty_area=False)
    except (calamine.CalamineError, zipfile.BadZipFile, zlib.error, RuntimeError) as failure:
        hint = "Open it and save it as .xlsx."
        raise error(f"cannot read this workbook: {failure}", Place(Source(name)), hint) from None
    if has_errors:
        _restore_errors(grids, content)
    texts = {title: ([cell_text(value) for value in row] for row in grid) for title, grid in grids.items()}
    return [
        Sheet(name, title, [(line, row) for line, row in enumerate(rows, start=1) if any(row)])
        for title, rows in texts.items()
    ]


def _survey(content: bytes, name: str) -> bool:
    """Refuses a workbook that is too large before any grid is built. True if a cell holds an error, such as #REF!."""
    import zipfile

    if not zipfile.is_zipfile(io.BytesIO(content)):
        return False
    archive, cells, has_errors = zipfile.ZipFile(io.BytesIO(content)), 0, False
    for text in (archive.read(entry) for entry in archive.namelist() if re.search(r"worksheets/[^/]+\.xml$", entry)):
        cells += text.count(b"c>") - text.count(b"<c>")
        _limit(0, cells, name)
        rows = max(map(int, _FAR_ROW.findall(text)), default=0)
        _limit(rows, rows * max(map(_column_number, set(_FAR_COLUMN.findall(text))), default=1), name)
        has_errors |= b' t="e"' in text
    return has_errors


def _column_number(letters: bytes) -> int:
    return sum((letter - ord("A") + 1) * 26**place for place, letter in enumerate(reversed(letters)))


def _restore_errors(grids: dict[str, list[list[Any]]], content: bytes) -> None:
    """The quick reader gives an error as a blank, which would pass for a value that is left out."""
    with needs_extra("Reading a workbook", "excel"):
        from openpyxl import load_workbook

    for sheet in load_workbook(io.BytesIO(content), read_only=True, data_only=True).worksheets:
        grid = grids[sheet.title]
        stored = sheet.iter_rows(max_row=len(grid), max_col=len(grid[0])) if grid else ()
        for row, cells in zip(grid, stored, strict=False):
            for column, cell in enumerate(cells):
                if cell.data_type == "e":
                    row[column] = cell.value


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
