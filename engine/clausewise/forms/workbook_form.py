"""A form as an Excel workbook, with descriptions, units and drop-down lists."""

from __future__ import annotations

import io
import re
import textwrap
from collections.abc import Sequence
from copy import copy
from typing import Any

from clausewise.diagnostics import error, needs_extra, printable
from clausewise.files import with_fixed_dates
from clausewise.forms.drawn import ASK_FOR_FORCES, STARTING_KINDS
from clausewise.forms.form import Form, groups_of, states, unit_to_ask
from clausewise.forms.written import Plain, judgement_rows
from clausewise.inputs.batch import ANSWERS
from clausewise.inputs.layout_keys import is_of_layout
from clausewise.inputs.lists import owner_names
from clausewise.inputs.workbook import JUDGEMENT_SHEETS, MAIN_SHEET
from clausewise.language.types import ChoiceType, NumberType, TruthType
from clausewise.library.building_keys import TITLE_BLOCK
from clausewise.library.provision import Provision
from clausewise.reading.located import FORMAT
from clausewise.units.display import SYSTEMS

with needs_extra("Writing a workbook", "excel"):
    from openpyxl import Workbook
    from openpyxl.comments import Comment
    from openpyxl.formatting.rule import Rule
    from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
    from openpyxl.styles.differential import DifferentialStyle
    from openpyxl.utils import get_column_letter
    from openpyxl.worksheet.datavalidation import DataValidation

BLANK_ROWS = 60
MOST_LABELS = 3
LINE_HEIGHT = 15
_TO_FILL = PatternFill("solid", fgColor="FFF9E5")
_NOT_ASKED = PatternFill("solid", bgColor="C9CED4")
_HEADING = PatternFill("solid", fgColor="DDE5EE")
_EDGE = Side("thin", color="D9D2B8")
_BOX = Border(_EDGE, _EDGE, _EDGE, _EDGE)
_WRAPPED = Alignment(wrap_text=True, vertical="top", horizontal="left")


def workbook_form(form: Form, written: Plain) -> bytes:
    if "states" in written:
        raise error("a workbook cannot hold a building's states", hint="Write it as .yaml.")
    writer = _Writer(form, dict(written))
    writer.single_values()
    for declared, inputs in form.lists:
        writer.rows(declared, inputs)
    for key in JUDGEMENT_SHEETS:
        writer.judgements(key)
    for sheet in writer.book.worksheets[1:]:
        _fit_rows(sheet)
    for sheet in (*writer.curves, writer.choices):
        writer.book.move_sheet(sheet, len(writer.book.sheetnames))
    writer.book.active = 0
    stream = io.BytesIO()
    writer.book.save(stream)
    return with_fixed_dates(stream.getvalue())


def put(sheet: Any, row: int, column: int, value: Any) -> Any:
    """Text stays text, even if it starts like a formula."""
    cell = sheet.cell(row, column)
    if value != "":
        cell.value = printable(value) if isinstance(value, str) else value
        if isinstance(value, str):
            cell.data_type, cell.quotePrefix = "s", value.startswith(("=", "+", "-", "@"))
    return cell


def _fit_rows(sheet: Any) -> None:
    """Spreadsheets do not all size a row to its wrapped text when they open a file."""
    for row in sheet.iter_rows():
        lines = [
            len(textwrap.wrap(cell.value, int(sheet.column_dimensions[cell.column_letter].width)))
            for cell in row
            if isinstance(cell.value, str)
        ]
        if max(lines, default=1) > 1:
            sheet.row_dimensions[row[0].row].height = LINE_HEIGHT * max(lines)


class _Writer:
    def __init__(self, form: Form, written: Plain) -> None:
        self.form, self.written = form, written
        self.book = Workbook()
        self.choices = self.book.worksheets[0]
        self.choices.title, self.choices.sheet_state = "Drop-down lists", "hidden"
        self.lists_of_choices = 0
        self.curves: list[Any] = []
        # Setting a style part by part, for each of thousands of blank cells, would take half of a form's time.
        self.styles: dict[tuple[bool, bool], Any] = {}

    def sheet(self, title: str, headings: Sequence[str], widths: Sequence[int]) -> Any:
        sheet = self.book.create_sheet(title[:31])
        for column, (heading, width) in enumerate(zip(headings, widths, strict=True), start=1):
            cell = put(sheet, 1, column, heading)
            cell.font, cell.fill, cell.alignment = Font("Calibri", 11, bold=True), _HEADING, _WRAPPED
            sheet.column_dimensions[get_column_letter(column)].width = width
        sheet.freeze_panes, sheet.print_title_rows = "B2", "1:1"
        sheet.page_setup.orientation, sheet.page_setup.fitToHeight = "landscape", 0
        sheet.sheet_properties.pageSetUpPr.fitToPage = True
        return sheet

    def offer(self, sheet: Any, cells: str, choices: Sequence[str]) -> None:
        if choices:
            self.lists_of_choices += 1
            letter = get_column_letter(self.lists_of_choices)
            for row, choice in enumerate(choices, start=1):
                put(self.choices, row, self.lists_of_choices, choice)
            validation = DataValidation(
                "list", f"'{self.choices.title}'!${letter}$1:${letter}${len(choices)}", allow_blank=True
            )
            validation.add(cells)
            sheet.add_data_validation(validation)

    def value(self, sheet: Any, row: int, column: int, text: Any, unit: str | None = None) -> None:
        """A number in the form's `unit` is written as a number, a curve on its own sheet, and the rest as typed."""
        if isinstance(text, list):
            self.curves.append(table := self.sheet(f"curve {len(self.curves) + 1}", ["x", "y"], [20, 20]))
            for line, point in enumerate(text, start=2):
                for side, coordinate in enumerate(point, start=1):
                    put(table, line, side, coordinate)
            text = f"#{table.title}"
        number = re.fullmatch(r"(-?\d{1,9}(?:\.\d{1,6})?) ?(.*)", text)
        cell = put(sheet, row, column, float(number[1]) if number and number[2] == unit else text)
        if (kind := (unit is None, cell.quotePrefix)) in self.styles:
            cell._style = copy(self.styles[kind])
            return
        cell.fill, cell.border, cell.alignment = _TO_FILL, _BOX, _WRAPPED
        if unit is None:
            # Otherwise a spreadsheet turns the name 007 into 7, and 1-2 into a date.
            cell.number_format = "@"
        self.styles[kind] = copy(cell._style)

    def unit(self, found: Provision | None) -> str | None:
        """None unless it is a number."""
        is_number = found and isinstance(found.type, NumberType) and not (found.is_bars or found.row_of)
        return unit_to_ask(found, self.form.display) if found and is_number else None

    def single_values(self) -> None:
        form, written = self.form, self.written
        few = (form.labels(found) for found in form.inputs if len(form.labels(found)) <= MOST_LABELS)
        labels = list(dict.fromkeys(label for own in few for label in own))
        sheet = self.sheet(
            MAIN_SHEET, ["input", "value", *labels, "unit", "description"], [34, 30, *[12] * len(labels), 9, 100]
        )
        written |= {
            "format": str(FORMAT),
            "rules": form.assessment.ruleset.id,
            "report_units": form.display.system or "US",
        }
        words = {"format": "The version of this file's format.", "name": "The building's name.", **TITLE_BLOCK}
        words |= {"rules": form.assessment.ruleset.title, "report_units": "The units of the report."}
        words |= {"import": ASK_FOR_FORCES} if form.asks_for_forces else {}
        rows: list[tuple[str, str | None, str, Sequence[str], Sequence[str]]]
        rows = [
            (key, "" if key == "format" else None, text, SYSTEMS if key == "report_units" else (), ())
            for key, text in words.items()
        ]
        for found in form.inputs:
            own = [label for label in form.labels(found) if label in labels]
            about = f"{found.title}. {form.hint(found)}" + (
                f" Give one value, or one for each of {', '.join(own)}." if own else ""
            )
            keys = [found.key] if own else [f"{found.key}.{label}" for label in form.labels(found)] or [found.key]
            rows += [(key, self.unit(found), about, _offered(found), own) for key in keys]
        placed = {key for key, *_, own in rows for key in (key, *(f"{key}.{label}" for label in own))}
        placed |= {*JUDGEMENT_SHEETS, *(declared.key for declared, _ in form.lists if written.get(declared.key) != [])}
        rows += [(key, None, "", (), ()) for key in written if key not in placed]
        for line, (key, unit, about, choices, varying) in enumerate(rows, start=2):
            put(sheet, line, 1, key).alignment = _WRAPPED
            for column, label in enumerate(["", *labels], start=2):
                if not label or label in varying:
                    text = written.get(f"{key}.{label}" if label else key, "")
                    self.value(sheet, line, column, "none" if text == [] else text, unit)
            put(sheet, line, len(labels) + 3, unit or "").alignment = _WRAPPED
            put(sheet, line, len(labels) + 4, about.strip()).alignment = _WRAPPED
            self.offer(sheet, f"B{line}:{get_column_letter(2 + len(labels) * bool(varying))}{line}", choices)

    def rows(self, declared: Provision, inputs: list[Provision]) -> None:
        form, rows = self.form, self.written.get(declared.key) or []
        groups = groups_of(inputs)
        if groups:
            first = [*(found for found in inputs if found.asks), *(found for one in groups for found in one.asked)]
            inputs = list(dict.fromkeys([*first, *inputs]))
        if form.is_drawn and not rows:
            rows = [{group.key: group.choice} for group in groups if group.choice in STARTING_KINDS]
        used = dict.fromkeys(key for row in rows for key in row)
        naming = [] if is_of_layout(declared) else ["name"]
        columns: dict[str, Provision | None] = dict.fromkeys([*naming, *owner_names(declared, form.library)])
        for asked in inputs:
            own = [key for key in used if states(key, asked)]
            labelled = [f"{asked.key}.{label}" for label in form.labels(asked)[:MOST_LABELS]]
            columns |= dict.fromkeys(own or labelled or [asked.key], asked)
        columns |= {key: None for key in used if key not in columns}
        units = [self.unit(found) for found in columns.values()]
        headings = [f"{key} ({unit})" if unit else key for key, unit in zip(columns, units, strict=True)]
        sheet = self.sheet(declared.key, headings, [24, *(max(14, len(heading) + 2) for heading in headings[1:])])
        last = max(len(rows), BLANK_ROWS) + 1
        for column, ((key, found), unit) in enumerate(zip(columns.items(), units, strict=True), start=1):
            about = f"{found.title}. {form.hint(found)}" if found else f"{declared.title}. {declared.description}"
            sheet.cell(1, column).comment = Comment(printable(about.strip()), "Clausewise", height=120, width=320)
            for line in range(2, last + 1):
                self.value(sheet, line, column, rows[line - 2].get(key, "") if line - 2 < len(rows) else "", unit)
            letter = get_column_letter(column)
            self.offer(sheet, f"{letter}2:{letter}{last}", _offered(found) if found else ())
            if found and not found.asks and (unfit := [one for one in groups if found not in one.asked + one.further]):
                sorter = get_column_letter([*columns].index(unfit[0].key) + 1)
                tests = ",".join(f'${sorter}2="{group.choice}"' for group in unfit)
                rule = Rule("expression", formula=[f"OR({tests})"], dxf=DifferentialStyle(fill=_NOT_ASKED))
                sheet.conditional_formatting.add(f"{letter}2:{letter}{last}", rule)

    def judgements(self, key: str) -> None:
        keys = JUDGEMENT_SHEETS[key]
        stated = list(judgement_rows(self.written.get(key, {}), keys))
        rows = []
        for title, checks in self.form.statements if key == "answers" else ():
            for check in checks:
                own = [row for row in stated if row["name"] == check.name] or [{"name": check.name}]
                rows += [row | {"statement": check.statement, "checklist": title} for row in own]
        rows += [row for row in stated if row["name"] not in {other["name"] for other in rows if "statement" in other}]
        headings = ["name", *keys, "where", *(("statement", "checklist") if key == "answers" else ())]
        widths = {"name": 34, "status": 9, "value": 16, "where": 14, "statement": 80}
        sheet = self.sheet(key, headings, [widths.get(heading, 45) for heading in headings])
        sheet.cell(1, len(keys) + 2).comment = Comment(
            "Leave blank, or limit it to a direction or row, as in: x; Ground", "Clausewise"
        )
        for line, row in enumerate(rows or [{}] * 10, start=2):
            for column, heading in enumerate(headings, start=1):
                if heading in (*keys, "where") or key != "answers":
                    self.value(sheet, line, column, row.get(heading, ""))
                else:
                    put(sheet, line, column, row.get(heading, "")).alignment = _WRAPPED
        self.offer(sheet, f"B2:B{len(rows) + BLANK_ROWS}", ANSWERS.names if key == "answers" else ())


def _offered(found: Provision) -> Sequence[str]:
    return (
        ("yes", "no")
        if isinstance(found.type, TruthType)
        else found.choices
        if isinstance(found.type, ChoiceType)
        else ()
    )
