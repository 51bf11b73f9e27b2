"""Opens a workbook of any format, which is told by its content and not by its name."""

from __future__ import annotations

import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, BinaryIO, Protocol

from clausewise.diagnostics import ClausewiseError, Place, Source, error, needs_extra, quoted
from clausewise.reading.grid import Allowance, Grid, Row
from clausewise.reading.ods import Ods
from clausewise.reading.xlsx import Xlsx, rows_of, sheets_of

_COMPOUND_FILE = b"\xd0\xcf\x11\xe0"


class _Format(Protocol):
    sheets: dict[str, bool]

    def grid(self, title: str, allowance: Allowance) -> Grid: ...


class _Binary:
    """Of an .xlsb workbook, only the values can be read."""

    def __init__(self, book: Any) -> None:
        self.book, self.sheets = book, sheets_of(book)

    def grid(self, title: str, allowance: Allowance) -> Grid:
        sheet = self.book.get_sheet_by_name(title)
        area = (sheet.total_height + 1) * (sheet.total_width + 1)
        allowance.check(sheet.total_height, area)
        allowance.spent += area
        return Grid(rows_of(sheet, {}))


class Workbook:
    """`sheets` tells, by title, whether each is hidden. `stream` must stay open while they are read."""

    def __init__(self, stream: BinaryIO, allowance: Allowance) -> None:
        self.allowance = allowance
        with self._refusing_damage():
            self._format = self._opened(stream)
        self.sheets = self._format.sheets

    def read(self, title: str) -> tuple[list[Row], list[str]]:
        """A sheet's rows as it shows them, and what whoever relies on them should be told."""
        with self._refusing_damage():
            grid = self._format.grid(title, self.allowance)
        grid.fill_merges(self.allowance)
        name, where = self.allowance.name, f"{self.allowance.name}, sheet {quoted(title)}"
        remarks = [f"{where} is hidden, and was read."] * self.sheets[title] + grid.remarks(where)
        if isinstance(self._format, _Binary):
            remarks.append(f"{name}: errors, percent signs and merges cannot be seen in .xlsb. Save it as .xlsx.")
        return grid.rows, remarks

    def _opened(self, stream: BinaryIO) -> _Format:
        if (start := stream.read(4)) == _COMPOUND_FILE:
            from clausewise.reading.xls import Xls

            return Xls(start + stream.read())
        archive = zipfile.ZipFile(stream)
        self.allowance.check_unpacked(sum(entry.file_size for entry in archive.infolist()), "workbook")
        if "content.xml" in archive.namelist():
            return Ods(archive, self.allowance)
        with needs_extra("Reading a workbook", "excel"):
            from python_calamine import CalamineWorkbook

        stream.seek(0)
        book = CalamineWorkbook.from_filelike(stream)
        return _Binary(book) if "xl/workbook.bin" in archive.namelist() else Xlsx(archive, book)

    @contextmanager
    def _refusing_damage(self) -> Iterator[None]:
        """Each library fails on a damaged file in its own ways, and calamine's panic is not even an Exception."""
        try:
            yield
        except (ClausewiseError, KeyboardInterrupt, SystemExit, MemoryError):
            raise
        except BaseException as failure:
            hint = "Open it and save it as .xlsx, with no password."
            cause = quoted(str(failure) or type(failure).__name__)
            raise error(f"cannot read this workbook: {cause}", Place(Source(self.allowance.name)), hint) from None
