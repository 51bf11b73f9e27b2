"""Workbooks of Excel 2003 and before, through xlrd, which also gives their formats, errors and hidden rows."""

from __future__ import annotations

import io
from typing import Any

from clausewise.diagnostics import needs_extra
from clausewise.reading.cells import cell_text, looks_of, percent_text
from clausewise.reading.grid import Allowance, Grid, Merge

with needs_extra("Reading an .xls workbook", "excel"):
    import xlrd


class Xls:
    """`sheets` tells, by title, whether each is hidden."""

    def __init__(self, content: bytes) -> None:
        self.book = xlrd.open_workbook(
            file_contents=content,
            formatting_info=True,
            ragged_rows=True,
            logfile=io.StringIO(),
            ignore_workbook_corruption=True,
        )
        self.sheets = {sheet.name: bool(sheet.visibility) for sheet in self.book.sheets()}
        looks = looks_of({key: one.format_str or "" for key, one in self.book.format_map.items()})
        self.looks = [looks.get(style.format_key) for style in self.book.xf_list]

    def grid(self, title: str, allowance: Allowance) -> Grid:
        sheet, grid = self.book.sheet_by_name(title), Grid()
        for at in range(sheet.nrows):
            if any(cells := [self._text(cell, grid, at + 1, column) for column, cell in enumerate(sheet.row(at))]):
                allowance.spent += len(cells)
                allowance.check(at, 0)
                grid.rows.append((at + 1, cells))
        grid.hidden_lines = {at + 1 for at, row in sheet.rowinfo_map.items() if row.hidden}
        grid.merges = [Merge(top + 1, left, bottom, right - 1) for top, bottom, left, right in sheet.merged_cells]
        return grid

    def _text(self, cell: Any, grid: Grid, line: int, column: int) -> str:
        if cell.ctype == xlrd.XL_CELL_NUMBER and (look := self.looks[cell.xf_index]):
            if look.scale:
                return percent_text(cell.value * look.scale)
            grid.note_suffix(look.suffix, line, column)
        if cell.ctype == xlrd.XL_CELL_ERROR:
            return str(xlrd.error_text_from_code.get(cell.value, "#VALUE!"))
        if cell.ctype == xlrd.XL_CELL_DATE:
            try:
                return cell_text(xlrd.xldate_as_datetime(cell.value, self.book.datemode))
            except (OverflowError, ValueError):
                return "#NUM!"
        return cell_text(bool(cell.value) if cell.ctype == xlrd.XL_CELL_BOOLEAN else cell.value)
