"""Tables of any format as grids of located text."""

from __future__ import annotations

import io
from collections.abc import Iterable, Sequence
from pathlib import Path

from clausewise.diagnostics import Place, Source, error, needs_extra
from clausewise.files import encoding_of, read_bytes
from clausewise.reading.cells import Exact as Exact
from clausewise.reading.cells import address
from clausewise.reading.grid import MOST_CELLS, MOST_ROWS, MOST_UNPACKED_BYTES, Allowance, Row
from clausewise.reading.located import Text
from clausewise.records import dataclass
from clausewise.resources import display_name

WORKBOOKS = (".xlsx", ".xlsm", ".xls", ".xlsb", ".ods")
TEXT_TABLES = (".csv", ".tsv", ".txt")
PARQUET = ".parquet"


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


@dataclass(frozen=True, slots=True, eq=False)
class Sheet:
    """`rows` pairs each line number with its cells, trimmed. Blank rows are left out. A CSV file has no `title`.

    `remarks` are for whoever relies on the sheet, such as that some of its rows are hidden.
    """

    file: str
    title: str
    rows: list[Row]
    delimiter: str = ""
    is_hidden: bool = False
    remarks: Sequence[str] = ()

    @property
    def name(self) -> str:
        return f"{self.file}, sheet '{self.title}'" if self.title else self.file

    def place(self, row: int, column: int) -> Place:
        return Place(
            Source(f"{self.name}, cell {address(row, column)}" if self.title else f"{self.file}:{row}:{column + 1}")
        )

    def cell(self, row: int, column: int, text: str) -> Cell:
        made = Cell(text)
        made.sheet, made.row, made.column = self, row, column
        return made


def read_sheets(path: Path) -> list[Sheet]:
    return parse_sheets(read_bytes(path), display_name(path))


def parse_sheets(content: bytes, name: str, scale: int = 1) -> list[Sheet]:
    """The file may be `scale` times the usual limits."""
    suffix = Path(name).suffix.lower()
    allowance = Allowance(name, scale * MOST_ROWS, scale * MOST_CELLS, scale * MOST_UNPACKED_BYTES)
    if suffix in WORKBOOKS:
        return list(_worksheets(content, name, allowance))
    return [(_parquet if suffix == PARQUET else _delimited)(content, name, allowance)]


def _delimited(content: bytes, name: str, allowance: Allowance) -> Sheet:
    from clausewise.reading.delimited import delimiter_of, encoding_remarks, joining_remarks, records

    encoding = encoding_of(io.BytesIO(content), name)
    text = io.TextIOWrapper(io.BytesIO(content), encoding).read()
    delimiter, lines, rows = delimiter_of(text), text.count("\n"), []
    allowance.check(lines, lines + text.count(delimiter))
    joined: set[int] = set()
    for line, cells, fault in records(io.StringIO(text), delimiter, joined):
        if fault:
            raise error(fault, Place(Source(f"{name}:{line}")))
        rows.append((line, list(map(str.strip, cells))))
    remarks = encoding_remarks(encoding, io.StringIO(text), name) + joining_remarks(joined, name)
    return Sheet(name, "", rows, delimiter, remarks=remarks)


def _worksheets(content: bytes, name: str, allowance: Allowance) -> Iterable[Sheet]:
    from clausewise.reading.workbooks import Workbook

    book = Workbook(io.BytesIO(content), allowance)
    for title, is_hidden in book.sheets.items():
        rows, remarks = book.read(title)
        yield Sheet(name, title, rows, "", is_hidden, remarks)


def _parquet(content: bytes, name: str, allowance: Allowance) -> Sheet:
    """Its headings are line 0, so that its rows count from 1."""
    with needs_extra("Reading Parquet", "screen"):
        from clausewise.reading.columnar import Parquet, cells_of

    file = Parquet(content, name)
    allowance.check(file.rows, file.rows * len(file.headings))
    allowance.check_unpacked(file.unpacked_bytes, "file")
    batches = file.batches(allowance.rows, range(len(file.headings)))
    rows = [file.headings, *(row for batch in batches for row in zip(*map(cells_of, batch), strict=True))]
    return Sheet(name, "", [(line, [*cells]) for line, cells in enumerate(rows) if any(cells)])
