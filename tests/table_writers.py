"""Writes rows of cells as each format really stores them, with what only a spreadsheet can hold."""

import csv
import datetime
import io
import zipfile
from dataclasses import dataclass, field
from xml.sax.saxutils import escape

WORKBOOKS = ("xlsx", "xls", "ods")


class Percent(float):
    """Stored as 0.8, and shown as 80%."""


class Error(str):
    pass


class Formula(str):
    """With no stored result."""


@dataclass
class Page:
    """Rows and columns count from 0. A merge is (top, left, bottom, right)."""

    title: str
    rows: list
    hidden: bool = False
    hidden_rows: tuple = ()
    merges: list = field(default_factory=list)

    def covers(self, row, column):
        return any(t <= row <= b and x <= column <= r and (row, column) != (t, x) for t, x, b, r in self.merges)

    def cells(self):
        for row, values in enumerate(self.rows):
            for column, value in enumerate(values):
                if value is not None and not self.covers(row, column):
                    yield row, column, value


def write(path, *pages):
    {".xlsx": _xlsx, ".xls": _xls, ".ods": _ods}[path.suffix](path, pages)
    return path


def shown(value, mark="."):
    if isinstance(value, Percent):
        return f"{value * 100:.10g}%".replace(".", mark)
    return "" if value is None else repr(value).replace(".", mark) if isinstance(value, float) else str(value)


def write_csv(path, rows, delimiter=",", mark=".", encoding="utf-8", end="\n", quoting=csv.QUOTE_MINIMAL):
    text = io.StringIO()
    writer = csv.writer(text, delimiter=delimiter, lineterminator="\n", quoting=quoting)
    writer.writerows([shown(value, mark) for value in row] for row in rows)
    path.write_bytes(text.getvalue().replace("\n", end).encode(encoding))
    return path


def _xlsx(path, pages):
    import openpyxl

    book = openpyxl.Workbook()
    book.remove(book.active)
    for page in pages:
        sheet = book.create_sheet(page.title)
        sheet.sheet_state = "hidden" if page.hidden else "visible"
        for row, column, value in page.cells():
            cell = sheet.cell(row + 1, column + 1, float(value) if isinstance(value, Percent) else value)
            if isinstance(value, Percent):
                cell.number_format = "0%" if row % 2 else "0.0 %"
        for row in page.hidden_rows:
            sheet.row_dimensions[row + 1].hidden = True
        for top, left, bottom, right in page.merges:
            sheet.merge_cells(None, top + 1, left + 1, bottom + 1, right + 1)
    book.active = next(at for at, page in enumerate(pages) if not page.hidden)
    book.save(path)


def _xls(path, pages):
    import xlwt

    book = xlwt.Workbook()
    styles = {Percent: xlwt.easyxf(num_format_str="0.0%"), datetime.date: xlwt.easyxf(num_format_str="D-MMM")}
    for page in pages:
        sheet = book.add_sheet(page.title)
        sheet.visibility = int(page.hidden)
        for row, column, value in page.cells():
            if isinstance(value, Error):
                sheet.row(row).set_cell_error(column, str(value))
            else:
                sheet.write(row, column, value, styles.get(type(value), xlwt.Style.default_style))
        for row in page.hidden_rows:
            sheet.row(row).hidden = True
        for top, left, bottom, right in page.merges:
            sheet.merge(top, bottom, left, right)
    book.save(str(path))


def _ods_cell(page, row, column, value):
    if page.covers(row, column):
        return "<table:covered-table-cell/>"
    said = "".join(
        f' table:number-rows-spanned="{bottom - top + 1}" table:number-columns-spanned="{right - left + 1}"'
        for top, left, bottom, right in page.merges
        if (top, left) == (row, column)
    )
    if value is None or isinstance(value, Formula):
        return f"<table:table-cell{said}/>" if value is None else f'<table:table-cell table:formula="of:{value}"/>'
    if isinstance(value, datetime.date):
        said += f' office:value-type="date" office:date-value="{value}"'
    elif isinstance(value, int | float):
        said += f' office:value-type="{"percentage" if isinstance(value, Percent) else "float"}" office:value="{value}"'
    else:
        said += ' office:value-type="string"'
    lines = "".join(f"<text:p>{escape(line)}</text:p>" for line in shown(value, ",").split("\n"))
    return (
        f"<table:table-cell{said}><office:annotation><text:p>9</text:p></office:annotation>{lines}</table:table-cell>"
    )


def _ods(path, pages):
    body = ""
    for page in pages:
        body += f'<table:table table:name="{page.title}" table:style-name="{"unseen" if page.hidden else "seen"}">'
        for row, values in enumerate(page.rows):
            visibility = "collapse" if row in page.hidden_rows else "visible"
            cells = "".join(_ods_cell(page, row, column, value) for column, value in enumerate(values))
            cells += '<table:table-cell table:number-columns-repeated="16000"/>'
            body += f'<table:table-row table:visibility="{visibility}">{cells}</table:table-row>'
        body += '<table:table-row table:number-rows-repeated="1048000"><table:table-cell/></table:table-row>'
        body += "</table:table>"
    write_ods_body(path, body)


def write_ods_body(path, body):
    spaces = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for name in ("office", "table", "text", "style")
    )
    styles = '<style:style style:name="unseen"><style:table-properties table:display="false"/></style:style>'
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr(
            "content.xml",
            f"<office:document-content {spaces}><office:automatic-styles>{styles}</office:automatic-styles>"
            f"<office:body><office:spreadsheet>{body}</office:spreadsheet></office:body></office:document-content>",
        )
    return path


def edit_part(path, part, change):
    """Rewrites one part of a workbook, to store what openpyxl will not."""
    with zipfile.ZipFile(path) as archive:
        parts = {name: archive.read(name).decode() for name in archive.namelist()}
    changed = change(parts[part])
    assert changed != parts[part]
    with zipfile.ZipFile(path, "w") as archive:
        for name, text in (parts | {part: changed}).items():
            archive.writestr(name, text)
    return path
