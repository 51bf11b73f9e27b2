"""Opens a workbook of any format, which is told by its content and not by its name."""

from __future__ import annotations

import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from typing import BinaryIO, Protocol

from clausewise.diagnostics import ClausewiseError, Place, Source, error, needs_extra, quoted
from clausewise.reading.grid import Allowance, Grid, Row
from clausewise.reading.ods import Ods
from clausewise.reading.xlsb import Xlsb
from clausewise.reading.xlsx import Xlsx

_COMPOUND_FILE = b"\xd0\xcf\x11\xe0"


class _Format(Protocol):
    sheets: dict[str, bool]

    def grid(self, title: str, allowance: Allowance) -> Grid: ...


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
        where = f"{self.allowance.name}, sheet {quoted(title)}"
        return grid.rows, [f"{where} is hidden, and was read."] * self.sheets[title] + grid.remarks(where)

    def _opened(self, stream: BinaryIO) -> _Format:
        if (start := stream.read(4)) == _COMPOUND_FILE:
            from clausewise.reading.xls import Xls

            return Xls(start + stream.read())
        if start and not zipfile.is_zipfile(stream) and not start.startswith(b"PK"):
            hint = "If it is CSV, name it .csv. If it is a web page or XML, open it and save it as .xlsx."
            raise error("cannot read this workbook: it is one only in name", Place(Source(self.allowance.name)), hint)
        archive = zipfile.ZipFile(stream)
        self.allowance.check_unpacked(sum(entry.file_size for entry in archive.infolist()), "workbook")
        if "content.xml" in archive.namelist():
            return Ods(archive, self.allowance)
        with needs_extra("Reading a workbook", "excel"):
            from python_calamine import CalamineWorkbook

        stream.seek(0)
        book = CalamineWorkbook.from_filelike(stream)
        return Xlsb(archive, book) if "xl/workbook.bin" in archive.namelist() else Xlsx(archive, book)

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
