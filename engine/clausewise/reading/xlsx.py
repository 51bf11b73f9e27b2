"""Office Open XML workbooks. calamine reads the values, and the XML is searched for what calamine leaves out."""

from __future__ import annotations

import posixpath
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from functools import lru_cache
from typing import IO, Any
from xml.etree import ElementTree
from zipfile import ZipFile

from clausewise.reading.cells import UNCALCULATED, Exact, Look, address, cell_text, looks_of, percent_text
from clausewise.reading.grid import Allowance, Grid, Merge, Row

_BLOCK_BYTES = 1 << 22
_PREFIX = re.compile(rb"<(\w+:)worksheet\b")
_ATTRIBUTE = re.compile(rb"""([\w:]+)\s*=\s*["']([^"']*)["']""")
_NO_ADDRESS = re.compile(rb'<c(?:[>/]|\s(?!r="))')
_ROW_OR_CELL = re.compile(rb"<(row|c)(?=[\s>/])([^>]*)>")
_COLUMNS = re.compile(rb'<c r="([A-Z]{1,7})[0-9]+"[^>/]*>')
_LINES = re.compile(rb'<c r="[A-Z]+([0-9]{1,12})"[^>/]*>')
_CELL = re.compile(rb'<c r="([A-Z]{1,7})([0-9]{1,12})"([^>/]*)>')
_VALUE = re.compile(rb"<v(?:\s[^>/]*)?>([^<]+)")
_HIDDEN_ROW = re.compile(rb"""<row\s[^>]*hidden=["'][1t][^>]*>""")
_MERGE = re.compile(rb"""<mergeCell\s+ref=["']([A-Z]{1,3})(\d{1,7}):([A-Z]{1,3})(\d{1,7})""")


class Xlsx:
    """`sheets` tells, by title, whether each is hidden."""

    def __init__(self, archive: ZipFile, book: Any) -> None:
        self.archive, self.book = archive, book
        self.sheets = sheets_of(book)
        self.entries = {name.replace("\\", "/").casefold(): name for name in archive.namelist()}
        main = next((name for name in self.entries if posixpath.basename(name) == "workbook.xml"), "")
        folder, workbook = posixpath.dirname(main), self._tree(main)
        links = self._tree(posixpath.join(folder, "_rels/workbook.xml.rels"))
        targets = {link.get("Id"): posixpath.join("/", folder, link.get("Target", "")) for link in links}
        self.parts = {
            sheet.get("name"): posixpath.normpath(targets[value]).lstrip("/").casefold()
            for sheet in workbook.findall("{*}sheets/{*}sheet")
            for key, value in sheet.items()
            if key.endswith("}id") and value in targets
        }
        # A program that writes formulas without working them out stores 0, and asks for this.
        self.zeros_are_stale = any(one.get("fullCalcOnLoad") in ("1", "true") for one in workbook.findall("{*}calcPr"))
        self.looks = self._looks(posixpath.join(folder, "styles.xml"))

    def _tree(self, name: str) -> ElementTree.Element:
        return ElementTree.fromstring(self.archive.read(self.entries[name]))

    def _looks(self, name: str) -> dict[bytes, Look]:
        """Of each style whose format adds something to a number."""
        if name not in self.entries:
            return {}
        styles = self._tree(name)
        formats = styles.findall("{*}numFmts/{*}numFmt")
        looks = looks_of({_format_id(one): one.get("formatCode", "") for one in formats})
        used = enumerate(looks.get(_format_id(style)) for style in styles.findall("{*}cellXfs/{*}xf"))
        return {b"%d" % number: look for number, look in used if look}

    def grid(self, title: str, allowance: Allowance) -> Grid:
        survey = _Survey(self.looks, self.zeros_are_stale)
        with self.archive.open(self.entries[self.parts[title]]) as stream:
            for block in _blocks(stream):
                survey.stored += block.count(b"</c>")
                allowance.check(0, survey.stored)
                survey.take(block)
        allowance.check_extent(title, survey.lines, survey.columns, survey.stored)
        allowance.spent += survey.lines * survey.columns
        survey.grid.rows = rows_of(self.book.get_sheet_by_name(title), survey.shown)
        return survey.grid


def _format_id(element: ElementTree.Element) -> int:
    return int(stated) if (stated := element.get("numFmtId", "")).isdecimal() else 0


def sheets_of(book: Any) -> dict[str, bool]:
    from python_calamine import SheetTypeEnum, SheetVisibleEnum

    tables = (sheet for sheet in book.sheets_metadata if sheet.typ == SheetTypeEnum.WorkSheet)
    return {sheet.name: sheet.visible != SheetVisibleEnum.Visible for sheet in tables}


def rows_of(sheet: Any, shown: dict[int, dict[int, str]]) -> list[Row]:
    """Of one of calamine's sheets. `shown` holds, by line and column, the texts that replace its values."""
    text_of, rows = lru_cache(1 << 16, typed=True)(cell_text), {}
    for line, values in enumerate(sheet.iter_rows() if sheet.height else (), start=1):
        if values.count("") < len(values):
            rows[line] = [""] * (sheet.end[1] + 1 - len(values)) + list(map(text_of, values))
    for line, texts in shown.items():
        cells = rows.setdefault(line, [])
        for column, text in texts.items():
            cells += [""] * (column + 1 - len(cells))
            cells[column] = text
    return [(line, rows[line]) for line in sorted(rows) if any(rows[line])]


def _blocks(stream: IO[bytes]) -> Iterator[bytes]:
    """Whole rows at a time, with no prefix on their tags."""
    rest, prefix = b"", None
    while True:
        block = stream.read(max(_BLOCK_BYTES, len(rest)))
        if prefix is None:
            prefix = found[1] if (found := _PREFIX.search(block[:4096])) else b""
        rest += block
        end = rest.rfind(b"</%srow>" % prefix) if block else len(rest)
        if end > 0:
            whole, rest = rest[:end], rest[end:]
            yield whole.replace(b"<" + prefix, b"<").replace(b"</" + prefix, b"</") if prefix else whole
        if not block:
            return


@dataclass(slots=True)
class _Survey:
    """How far a sheet's cells reach, and what it shows that differs from the values that calamine gives."""

    looks: dict[bytes, Look]
    zeros_are_stale: bool
    grid: Grid = field(default_factory=Grid)
    shown: dict[int, dict[int, str]] = field(default_factory=dict)
    stored: int = 0
    lines: int = 0
    columns: int = 0
    _line: int = 0
    _column: int = 0

    def take(self, block: bytes) -> None:
        if _NO_ADDRESS.search(block):
            block = _ROW_OR_CELL.sub(self._addressed, block)
        self.lines = max([self.lines, *map(int, set(_LINES.findall(block)))])
        self.columns = max([self.columns, *(_column(letters) + 1 for letters in set(_COLUMNS.findall(block)))])
        for tag in _HIDDEN_ROW.findall(block) if b"hidden=" in block else ():
            self.grid.hidden_lines.add(int(dict(_ATTRIBUTE.findall(tag)).get(b"r", 0)))
        for left, top, right, bottom in _MERGE.findall(block):
            self.grid.merges.append(Merge(int(top), _column(left), int(bottom), _column(right)))
        # Most cells are plain, so only those that hold one of these signs are looked at.
        signs = [rb' t="e"', rb"<f[\s>/]", rb"<v>[0-9]{16}"]
        signs += [rb' s="(?:%s)"' % b"|".join(self.looks)] * bool(self.looks)
        starts = {block.rfind(b"<c ", 0, found.start() + 3) for sign in signs for found in re.finditer(sign, block)}
        for start in starts - {-1}:
            if (cell := _CELL.match(block, start)) and (end := block.find(b"</c>", start)) > 0:
                line, column = int(cell[2]), _column(cell[1])
                text = self._text(dict(_ATTRIBUTE.findall(cell[3])), block[cell.end() : end], line, column)
                if text is not None:
                    self.shown.setdefault(line, {})[column] = text

    def _text(self, attributes: dict[bytes, bytes], content: bytes, line: int, column: int) -> str | None:
        kind, value = attributes.get(b"t", b"n"), found[1] if (found := _VALUE.search(content)) else b""
        if kind == b"e":
            return value.decode() or UNCALCULATED
        if b"<f" in content and b"<is" not in content:
            is_missing = not value and not (kind == b"str" and b"<v" in content)
            if is_missing or (self.zeros_are_stale and kind == b"n" and value == b"0"):
                return UNCALCULATED
        if kind == b"n" and value and (look := self.looks.get(attributes.get(b"s", b"0"))):
            self.grid.note_suffix(look.suffix, line, column)
            if look.scale:
                with suppress(ValueError):
                    return percent_text(float(value) * look.scale)
        return Exact(value.decode()) if kind == b"n" and len(value) > 15 and value.isdigit() else None

    def _addressed(self, tag: re.Match[bytes]) -> bytes:
        """A row or cell may leave its address out, and then follows the one before."""
        attributes = dict(_ATTRIBUTE.findall(tag[2]))
        stated = attributes.pop(b"r", b"").upper()
        if tag[1] == b"row":
            self._line, self._column = int(stated or self._line + 1), -1
            stated = b"%d" % self._line
        else:
            self._column = _column(stated.rstrip(b"0123456789")[:7]) if stated else self._column + 1
            stated = stated or address(self._line, self._column).encode()
        others = b"".join(b' %s="%s"' % pair for pair in attributes.items())
        return b'<%s r="%s"%s%s>' % (tag[1], stated, others, b"/" * tag[2].endswith(b"/"))


@lru_cache(1 << 14)
def _column(letters: bytes) -> int:
    return sum((letter - ord("A") + 1) * 26**place for place, letter in enumerate(reversed(letters))) - 1
