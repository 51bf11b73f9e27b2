"""OpenDocument spreadsheets. Read here, since calamine spells out every repeat first and drops merges and formats."""

from __future__ import annotations

from collections.abc import Mapping
from xml.parsers import expat
from zipfile import ZipFile

from clausewise.reading.cells import UNCALCULATED, Exact, cell_text, is_error, percent_text, suffix_in
from clausewise.reading.grid import Allowance, Grid, Merge

_CELLS = ("table:table-cell", "table:covered-table-cell")
_MOST_SPACES = 20
_SPACES = {"text:s": " ", "text:tab": "\t", "text:line-break": "\n"}


class Ods:
    """`sheets` tells, by title, whether each is hidden. They lie in one part, so all are read at once."""

    def __init__(self, archive: ZipFile, allowance: Allowance) -> None:
        self.sheets: dict[str, bool] = {}
        self._allowance = allowance
        self._grids: dict[str, Grid] = {}
        self._hidden_styles: set[str] = set()
        self._style = self._title = ""
        self._line = self._column = self._repeats = self._stored = self._width = self._depth = self._aside = 0
        self._is_hidden = False
        self._cells: list[str] = []
        self._cell: Mapping[str, str] | None = None
        self._paragraphs: list[str] = []
        parser = expat.ParserCreate()
        parser.buffer_text = True
        parser.StartElementHandler, parser.EndElementHandler = self._open, self._close
        parser.CharacterDataHandler = self._write
        with archive.open("content.xml") as stream:
            parser.ParseFile(stream)

    def grid(self, title: str, allowance: Allowance) -> Grid:
        return self._grids[title]

    def _open(self, tag: str, attributes: dict[str, str]) -> None:
        if self._cell is not None:
            self._depth += 1
            if self._aside or not tag.startswith("text:"):
                # A comment or a drawing, whose text is not the cell's.
                self._aside += 1
            elif tag == "text:p":
                self._paragraphs.append("")
            else:
                self._write(_SPACES.get(tag, "") * min(_count(attributes, "text:c"), _MOST_SPACES))
        elif tag in _CELLS:
            self._cell, self._paragraphs = attributes, []
        elif tag == "table:table-row":
            self._cells, self._column = [], 0
            self._repeats = _count(attributes, "table:number-rows-repeated")
            self._is_hidden = attributes.get("table:visibility", "visible") != "visible"
        elif tag == "table:table":
            self._title, self._line, self._stored, self._width = attributes.get("table:name") or "Sheet", 1, 0, 0
            self.sheets[self._title] = attributes.get("table:style-name") in self._hidden_styles
            self._grids.setdefault(self._title, Grid())
        elif tag == "style:style":
            self._style = attributes.get("style:name", "")
        elif tag == "style:table-properties" and attributes.get("table:display") == "false":
            self._hidden_styles.add(self._style)

    def _write(self, text: str) -> None:
        if self._depth and self._paragraphs and not self._aside:
            self._paragraphs[-1] += text

    def _close(self, tag: str) -> None:
        if self._depth:
            self._depth, self._aside = self._depth - 1, max(self._aside - 1, 0)
        elif self._cell is not None:
            self._end_cell(self._cell, _text(self._cell, self._paragraphs) if tag == _CELLS[0] else "")
            self._cell = None
        elif tag == "table:table-row":
            self._end_row()
        elif tag == "table:table":
            self._allowance.spent += sum(len(cells) for _, cells in self._grids[self._title].rows)

    def _end_cell(self, attributes: Mapping[str, str], text: str) -> None:
        repeats, column = _count(attributes, "table:number-columns-repeated"), self._column
        self._column += repeats
        if not text:
            return
        self._stored += 1
        if isinstance(text, Exact) and self._paragraphs and self._paragraphs[0] != text:
            suffix = suffix_in(self._paragraphs[0]) if self._paragraphs[0][:1].isdecimal() else ""
            self._grids[self._title].note_suffix(suffix, self._line, column)
        if self._column > self._width:
            self._width = self._column
            self._allowance.check_extent(self._title, self._line, self._width, self._stored)
        self._cells += [""] * (column - len(self._cells)) + [text] * repeats
        down, across = (
            _count(attributes, "table:number-rows-spanned"),
            _count(attributes, "table:number-columns-spanned"),
        )
        if down > 1 or across > 1:
            self._grids[self._title].merges.append(
                Merge(self._line, column, self._line + down - 1, column + across - 1)
            )

    def _end_row(self) -> None:
        lines = range(self._line, self._line + self._repeats)
        if self._cells:
            self._allowance.check_extent(self._title, lines[-1], self._width, self._stored)
            grid = self._grids[self._title]
            grid.rows += [(line, self._cells.copy()) for line in lines]
            grid.hidden_lines.update(lines if self._is_hidden else ())
        self._line = lines.stop


def _count(attributes: Mapping[str, str], key: str) -> int:
    return max(int(attributes[key]), 1) if key in attributes else 1


def _text(attributes: Mapping[str, str], paragraphs: list[str]) -> str:
    kind, shown = attributes.get("office:value-type"), "\n".join(paragraphs).strip()
    if kind is None:
        return UNCALCULATED if "table:formula" in attributes and not paragraphs else shown
    if kind == "string" or is_error(shown):
        return shown or attributes.get("office:string-value", "").strip()
    if kind == "boolean":
        return cell_text(attributes.get("office:boolean-value", "").lower() == "true")
    if kind == "date":
        return attributes.get("office:date-value", shown).replace("T", " ").removesuffix(" 00:00:00")
    if (value := attributes.get("office:value")) is None:
        return shown or attributes.get("office:time-value") or UNCALCULATED * ("table:formula" in attributes)
    if kind == "percentage":
        return percent_text(float(value) * 100)
    return shown if shown.endswith("%") else Exact(value) if value.isdecimal() else cell_text(float(value))
