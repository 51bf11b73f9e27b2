"""Excel's binary workbooks. calamine reads the values, and the records are searched for what calamine leaves out."""

from __future__ import annotations

import posixpath
from collections.abc import Iterator
from struct import unpack, unpack_from
from typing import Any
from xml.etree import ElementTree
from zipfile import ZipFile

from clausewise.reading.cells import Look, looks_of, percent_text
from clausewise.reading.grid import Allowance, Grid, Merge
from clausewise.reading.xlsx import rows_of, sheets_of

# The types of records, as [MS-XLSB] numbers them.
_ROW, _FORMAT, _STYLE, _SHEET, _MERGE, _CELL_STYLES = 0, 44, 47, 156, 176, 617
_PACKED_NUMBER, _NUMBERS, _ERRORS = 2, (2, 5, 9), (3, 11)
_CELLS = frozenset((*range(2, 12), 62))
_ROW_IS_HIDDEN = 0x10
_ERROR_NAMES = {0: "#NULL!", 7: "#DIV/0!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!", 42: "#N/A"}


class Xlsb:
    """`sheets` tells, by title, whether each is hidden."""

    def __init__(self, archive: ZipFile, book: Any) -> None:
        self.archive, self.book, self.sheets = archive, book, sheets_of(book)
        links = ElementTree.fromstring(archive.read("xl/_rels/workbook.bin.rels"))
        targets = {link.get("Id"): posixpath.join("/xl", link.get("Target", "")) for link in links}
        self.parts: dict[str, str] = {}
        for kind, body in _records(archive.read("xl/workbook.bin")):
            if kind == _SHEET:
                link, end = _text_at(body, 8)
                if link in targets:
                    self.parts[_text_at(body, end)[0]] = posixpath.normpath(targets[link]).lstrip("/")
        self.looks = _looks(archive.read("xl/styles.bin")) if "xl/styles.bin" in archive.namelist() else {}

    def grid(self, title: str, allowance: Allowance) -> Grid:
        grid, shown = Grid(), dict[int, dict[int, str]]()
        line = lines = columns = stored = 0
        for kind, body in _records(self.archive.read(self.parts[title])):
            if kind == _ROW:
                line = unpack_from("<I", body)[0] + 1
                if body[11] & _ROW_IS_HIDDEN:
                    grid.hidden_lines.add(line)
            elif kind == _MERGE:
                top, bottom, left, right = unpack_from("<4I", body)
                grid.merges.append(Merge(top + 1, left, bottom + 1, right))
            elif kind in _CELLS:
                column, style = unpack_from("<2I", body)
                lines, columns, stored = max(lines, line), max(columns, column + 1), stored + 1
                allowance.check(0, stored)
                if kind in _ERRORS:
                    shown.setdefault(line, {})[column] = _ERROR_NAMES.get(body[8], "#VALUE!")
                elif kind in _NUMBERS and (look := self.looks.get(style & 0xFFFFFF)):
                    grid.note_suffix(look.suffix, line, column)
                    if look.scale:
                        shown.setdefault(line, {})[column] = percent_text(_number(kind, body) * look.scale)
        allowance.check_extent(title, lines, columns, stored)
        allowance.spent += lines * columns
        grid.rows = rows_of(self.book.get_sheet_by_name(title), shown)
        return grid


def _records(part: bytes) -> Iterator[tuple[int, bytes]]:
    at = 0
    while at < len(part):
        kind, at = _varying(part, at)
        size, at = _varying(part, at)
        yield kind, part[at : at + size]
        at += size


def _varying(part: bytes, at: int) -> tuple[int, int]:
    """A number of seven bits to the byte, and where it ends."""
    number = 0
    for shift in range(0, 28, 7):
        number, at = number | (part[at] & 0x7F) << shift, at + 1
        if part[at - 1] < 0x80:
            break
    return number, at


def _text_at(body: bytes, at: int) -> tuple[str, int]:
    end = at + 4 + 2 * max(unpack_from("<i", body, at)[0], 0)
    return body[at + 4 : end].decode("utf-16-le", "replace"), end


def _looks(styles: bytes) -> dict[int, Look]:
    formats: dict[int, str] = {}
    used: list[int] = []
    for kind, body in _records(styles):
        if kind == _FORMAT:
            formats[unpack_from("<H", body)[0]] = _text_at(body, 2)[0]
        elif kind == _CELL_STYLES:
            # Those before are the named styles.
            used.clear()
        elif kind == _STYLE:
            used.append(unpack_from("<H", body, 2)[0])
    looks = looks_of(formats)
    return {style: looks[key] for style, key in enumerate(used) if key in looks}


def _number(kind: int, body: bytes) -> float:
    if kind != _PACKED_NUMBER:
        return float(unpack_from("<d", body, 8)[0])
    # Thirty bits are a whole number or the start of a double. The other two say which, and whether in hundredths.
    (packed,) = unpack_from("<i", body, 8)
    number = packed >> 2 if packed & 2 else unpack("<d", bytes([0, 0, 0, 0, body[8] & 0xFC]) + body[9:12])[0]
    return float(number / 100 if packed & 1 else number)
