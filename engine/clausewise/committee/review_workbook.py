"""A review sheet as a workbook, and the same workbook read back once it is filled in."""

from __future__ import annotations

import hashlib
import io
import re
import textwrap
from collections.abc import Iterator, Sequence
from typing import Any

from clausewise.committee.confirming import Answer
from clausewise.committee.review import Line, Review, plain_grid, statement_of
from clausewise.diagnostics import Place, Problems, Source, error, needs_extra, quoted
from clausewise.files import with_fixed_dates
from clausewise.forms.workbook_form import LINE_HEIGHT, put
from clausewise.library.table import Table
from clausewise.reading.sheets import Sheet

with needs_extra("Writing a workbook", "excel"):
    from openpyxl import Workbook
    from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
    from openpyxl.utils import get_column_letter
    from openpyxl.worksheet.datavalidation import DataValidation
    from openpyxl.worksheet.hyperlink import Hyperlink

BY, AGAINST = "Held against print by", "Edition in hand"
ID, FINDING, PAGE, PRINTED = "Id", "Finding", "Page", "If it differs, what is printed"
SAYS, TABLE, FINGERPRINT, SEAL = "The library says", "Table on sheet", "Fingerprint", "Seal"
_WIDTHS = {
    "Rank": 6,
    "Provision and clause": 32,
    SAYS: 58,
    TABLE: 13,
    FINDING: 10,
    PAGE: 8,
    PRINTED: 30,
    "Evidence": 18,
    "What it can move": 22,
    ID: 26,
    FINGERPRINT: 12,
    SEAL: 12,
}
_HEADING_ROW, _MOST_POINTS = 7, 409
_HELP = (
    "Under Finding, choose agrees or differs, and leave out what you have not looked up. Correct a table on its own"
    " sheet, where you can also add rows. Then record it in the workbench, or with:"
    " clausewise confirm FILE.xlsx --library DIR"
)
_FINDINGS = {"agrees": True, "yes": True, "differs": False, "no": False}
_TO_FILL, _HEADING = PatternFill("solid", fgColor="FFF9E5"), PatternFill("solid", fgColor="DDE5EE")
_EDGE = Side("thin", color="C9CED4")
_BOX = Border(_EDGE, _EDGE, _EDGE, _EDGE)
_WRAPPED = Alignment(wrap_text=True, vertical="top", horizontal="left")
_BOLD = Font("Calibri", 11, bold=True)


def review_workbook(review: Review) -> bytes:
    book = Workbook()
    sheet = book.worksheets[0]
    sheet.title = "Review"
    put(sheet, 1, 2, review.title).font = Font("Calibri", 14, bold=True)
    for row, words in ((2, f"{review.tally}. {review.ranking}"), (3, _HELP)):
        put(sheet, row, 2, words).alignment = _WRAPPED
        sheet.merge_cells(start_row=row, end_row=row, start_column=2, end_column=7)
        sheet.row_dimensions[row].height = LINE_HEIGHT * len(textwrap.wrap(words, 150))
    for row, label in ((4, BY), (5, AGAINST)):
        put(sheet, row, 2, label).font = _BOLD
        _boxed(sheet, row, 3, "", _TO_FILL)
    _row(sheet, _HEADING_ROW, list(_WIDTHS), list(_WIDTHS.values()), heading=True)
    for rank, line in enumerate(review.lines, start=1):
        _line(sheet, rank, line, _table_sheet(book, rank, line))
    choices, column = DataValidation("list", '"agrees,differs"', allow_blank=True), _letter(FINDING)
    choices.add(f"{column}{_HEADING_ROW + 1}:{column}{_HEADING_ROW + max(len(review.lines), 1)}")
    sheet.add_data_validation(choices)
    sheet.auto_filter.ref = f"A{_HEADING_ROW}:{_letter(SEAL)}{_HEADING_ROW + len(review.lines)}"
    sheet.freeze_panes, sheet.print_title_rows = f"A{_HEADING_ROW + 1}", f"{_HEADING_ROW}:{_HEADING_ROW}"
    sheet.print_area = f"A1:{_letter('What it can move')}{_HEADING_ROW + len(review.lines)}"
    for page in book.worksheets:
        page.page_setup.orientation, page.page_setup.fitToHeight = "landscape", 0
        page.sheet_properties.pageSetUpPr.fitToPage = True  # type: ignore[union-attr]
    book.save(stream := io.BytesIO())
    return with_fixed_dates(stream.getvalue())


def _letter(heading: str) -> str:
    return get_column_letter(list(_WIDTHS).index(heading) + 1)


def _boxed(sheet: Any, row: int, column: int, value: object, fill: PatternFill | None = None) -> Any:
    cell = put(sheet, row, column, value)
    cell.border, cell.alignment = _BOX, _WRAPPED
    if fill:
        cell.fill = fill
    if fill is _TO_FILL:
        # As text, or a spreadsheet makes a date of page 5-12.
        cell.number_format = "@"
    return cell


def _row(sheet: Any, row: int, values: Sequence[object], widths: Sequence[int], heading: bool = False) -> list[Any]:
    cells = [_boxed(sheet, row, at, value, _HEADING if heading else None) for at, value in enumerate(values, start=1)]
    for cell, width in zip(cells, widths, strict=True) if heading else ():
        cell.font, sheet.column_dimensions[cell.column_letter].width = _BOLD, width
    lines = (
        sum(len(textwrap.wrap(part, width)) or 1 for part in str(value).split("\n"))
        for value, width in zip(values, widths, strict=True)
    )
    sheet.row_dimensions[row].height = min(LINE_HEIGHT * max(lines) + 3, _MOST_POINTS)
    return cells


def _line(sheet: Any, rank: int, line: Line, table: str) -> None:
    found, row = line.provision, _HEADING_ROW + rank
    says = statement_of(found, with_grid=False) + [f"Read as: {found.interpretation}"] * bool(found.interpretation)
    says = ["A table, on its own sheet"] * bool(table) + says + line.legend
    values = [rank, f"{found.title}\n{found.clause}", "\n".join(says), table, "", "", "", found.grade]
    values += [str(line.influence), found.id, found.fingerprint, ""]
    cells = dict(zip(_WIDTHS, _row(sheet, row, values, list(_WIDTHS.values())), strict=True))
    cells[SEAL].value = _seal(cells[SAYS].value or "")
    for heading in (FINDING, PAGE, PRINTED):
        _boxed(sheet, row, cells[heading].column, "", _TO_FILL)
    if line.marked:
        cells["Evidence"].font = Font("Calibri", 11, bold=True, color="9A5B00")
    if table:
        cells[TABLE].hyperlink = Hyperlink(cells[TABLE].coordinate, location=f"'{table}'!A1")
        cells[TABLE].font = Font("Calibri", 11, color="174E8C", underline="single")


def _seal(says: str) -> str:
    """Shows whether a reader has typed over the library's words, whatever a spreadsheet does to their spacing."""
    return "s" + hashlib.sha256("".join(says.replace("_x000D_", "").split()).encode()).hexdigest()[:7]


def _table_sheet(book: Any, rank: int, line: Line) -> str:
    """Its title, or nothing if the provision is no table. Only the grid is on it, so that rows can be pasted in."""
    table = line.provision.body
    if not isinstance(table, Table):
        return ""
    sheet = book.create_sheet(f"{rank}. {line.provision.name}"[:31])
    widths = [min(max(*map(len, column), 9) + 3, 60) for column in zip(*table.grid, strict=True)]
    for number, cells in enumerate(plain_grid(table), start=1):
        for cell in _row(sheet, number, cells, widths, number == 1):
            cell.number_format = "@"
    for one in table.cells:
        if one.recalled:
            sheet.cell(one.row + 1, one.column + 1).font = Font("Calibri", 11, bold=True, color="9A5B00")
    sheet.freeze_panes = "A2"
    return str(sheet.title)


def read_review(sheets: Sequence[Sheet], name: str) -> tuple[str, str, list[Answer]]:
    """Who filled it in, against what, and each provision on which it has a word or a table."""
    for sheet in sheets:
        headings = next(((line, cells) for line, cells in sheet.rows if {ID, FINDING, FINGERPRINT} <= {*cells}), None)
        if headings:
            above = (cells for line, cells in sheet.rows if line < headings[0])
            labelled = {words[0]: " ".join(words[1:]) for cells in above if (words := list(filter(None, cells)))}
            problems = Problems()
            answers = list(_answers(sheet, *headings, {one.title: one for one in sheets}, problems))
            problems.raise_any()
            return labelled.get(BY, ""), labelled.get(AGAINST, ""), answers
    hint = "Make one with 'clausewise review', and keep its headings."
    raise error("this is not a review sheet", Place(Source(name)), hint)


def _answers(
    sheet: Sheet, heading_line: int, headings: Sequence[str], tables: dict[str, Sheet], problems: Problems
) -> Iterator[Answer]:
    for line, cells in (row for row in sheet.rows if row[0] > heading_line):
        row = dict(zip(headings, map(str, cells), strict=False))
        finding, place = row.get(FINDING, ""), sheet.place(line, headings.index(FINDING))
        if finding and finding.casefold() not in _FINDINGS:
            problems.add(f"cannot read the finding {quoted(finding)}", place, "Choose agrees or differs.")
        elif finding and not (row.get(ID) and re.fullmatch(r"\w+", row.get(FINGERPRINT, ""))):
            problems.add("this row has lost its id or its fingerprint", place, "Make the sheet again.")
        elif row.get(SEAL) and SAYS in row and row[SEAL] != _seal(row[SAYS]) and not row.get(PRINTED):
            hint = f"A correction counts only under '{PRINTED}'. Move it there, or undo it."
            problems.add("what the library says has been typed over", sheet.place(line, headings.index(SAYS)), hint)
        elif row.get(ID):
            yield Answer(
                id=row[ID],
                agrees=_FINDINGS.get(finding.casefold()),
                page=row.get(PAGE, ""),
                printed=row.get(PRINTED, ""),
                table=tables.get(row.get(TABLE) or "\0"),
                fingerprint=row.get(FINGERPRINT, ""),
                place=place,
            )
