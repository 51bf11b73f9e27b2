"""A form as an Excel workbook, with descriptions, units and drop-down lists."""

from __future__ import annotations

import io
import re
import textwrap
from collections.abc import Sequence
from copy import copy
from typing import Any, NamedTuple

from clausewise.diagnostics import error, needs_extra, printable
from clausewise.files import with_fixed_dates
from clausewise.forms.drawn import ASK_FOR_FORCES, STARTING_KINDS
from clausewise.forms.form import Form, further, groups_of, states, unit_to_ask
from clausewise.forms.written import Plain, judgement_rows
from clausewise.inputs.batch import ANSWERS
from clausewise.inputs.layout_keys import is_of_layout
from clausewise.inputs.lists import owner_names
from clausewise.inputs.workbook import (
    IMAGE_SHEET,
    JUDGEMENT_SHEETS,
    MAIN_SHEET,
    MORE_ANSWERS,
    MORE_INPUTS,
    PHOTO_SHEET,
    TEXT_SHEET,
)
from clausewise.language.types import ChoiceType, NumberType, TruthType
from clausewise.library.building_keys import COVER, PROSE, TITLE_BLOCK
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

BLANK_ROWS, SPARE_ROWS = 60, 20
CELL = 30_000
"""Characters, of the 32,767 that one can hold."""
MOST_LABELS = 3
LINE_HEIGHT = 15
_TO_FILL = PatternFill("solid", fgColor="FFF9E5")
_NOT_ASKED = PatternFill("solid", bgColor="C9CED4")
_HEADING = PatternFill("solid", fgColor="DDE5EE")
_EDGE = Side("thin", color="D9D2B8")
_BOX = Border(_EDGE, _EDGE, _EDGE, _EDGE)
_WRAPPED = Alignment(wrap_text=True, vertical="top", horizontal="left")
_KEY = Font("Calibri", 9, color="6B7680")
_OF_PROSE = "Plain text. Alt+Enter starts a new line."
_OF_AMENDMENTS = "They are applied whenever this workbook is checked."


class _Question(NamedTuple):
    """`unit` is None unless it is a number. It can be stated for each of its `labels`."""

    key: str
    title: str
    about: str = ""
    unit: str | None = None
    choices: Sequence[str] = ()
    labels: Sequence[str] = ()


def workbook_form(form: Form, written: Plain) -> bytes:
    if "states" in written:
        raise error("a workbook cannot hold a building's states", hint="Write it as .yaml.")
    writer = _Writer(form, dict(written))
    more_inputs, more_statements = further(form)
    writer.single_values([found for found in more_inputs if not found.shape.level])
    for declared, inputs in form.lists:
        writer.rows(declared, inputs, [found for found in more_inputs if found.shape.level == declared.shape.level])
    writer.answers("answers", form.statements, writer.stated("answers"))
    writer.judgements("given")
    writer.judgements("waivers")
    writer.for_the_report()
    if more_statements:
        writer.answers(MORE_ANSWERS, more_statements, [])
    for sheet in (sheet for sheet in writer.book.worksheets if sheet.sheet_state == "visible"):
        _fit_rows(sheet)
    spare = [sheet for sheet in writer.book.worksheets if sheet.title in (MORE_INPUTS, MORE_ANSWERS)]
    for sheet in (*spare, *writer.curves, writer.choices):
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
            sum(
                len(textwrap.wrap(line, int(sheet.column_dimensions[cell.column_letter].width))) or 1
                for line in cell.value.split("\n")
            )
            for cell in row
            if isinstance(cell.value, str)
        ]
        if max(lines, default=1) > 1:
            sheet.row_dimensions[row[0].row].height = min(LINE_HEIGHT * max(lines), 409)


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

    def single_values(self, more: list[Provision]) -> None:
        form, written = self.form, self.written
        written |= {
            "format": str(FORMAT),
            "rules": form.assessment.ruleset.id,
            "report_units": form.display.system or "US",
        }
        questions = [
            _Question("name", "Building name"),
            *self._questions(form.inputs),
            *[_Question("import", "Members' forces", ASK_FOR_FORCES)] * form.asks_for_forces,
            _Question("rules", "Procedure", form.assessment.ruleset.title),
            *[_Question("amendments", "Amendments", _OF_AMENDMENTS)]
            * ("amendments" in form.later_keys and "amendments" in written),
            _Question("report_units", "Units of the report", choices=SYSTEMS),
            _Question("format", "Version of this file's format", unit=""),
        ]
        others = self._questions(more)
        placed = {key for one in (*questions, *others) for key in (one.key, *(f"{one.key}.{at}" for at in one.labels))}
        placed |= {*JUDGEMENT_SHEETS, *(declared.key for declared, _ in form.lists if written.get(declared.key) != [])}
        placed |= {*TITLE_BLOCK, *form.later_keys}
        titles = {declared.key: declared.title for declared, _ in form.lists}
        questions += [_Question(key, titles.get(key, key)) for key in written if key not in placed]
        self._ask(MAIN_SHEET, questions)
        if others:
            self._ask(MORE_INPUTS, others)

    def _questions(self, inputs: list[Provision]) -> list[_Question]:
        form, questions = self.form, []
        for found in inputs:
            labels, about = form.labels(found), form.hint(found)
            if len(labels) > MOST_LABELS:
                each = [(f"{found.key}.{label}", f"{found.title}, {label}") for label in labels]
                questions += [_Question(*one, about, self.unit(found), _offered(found)) for one in each]
            else:
                about += f" Give one value, or one for each of {', '.join(labels)}." * bool(labels)
                questions.append(_Question(found.key, found.title, about, self.unit(found), _offered(found), labels))
        return questions

    def _ask(self, title: str, questions: Sequence[_Question], value_width: int = 24) -> None:
        """The engineer reads the title. The key beside it is what the program reads."""
        labels = list(dict.fromkeys(label for question in questions for label in question.labels))
        headings = ["title", "value", *labels, "unit", "description", "input"]
        sheet = self.sheet(title, headings, [46, value_width, *[12] * len(labels), 9, 104 - value_width, 28])
        for line, question in enumerate(questions, start=2):
            put(sheet, line, 1, question.title).alignment = _WRAPPED
            for column, label in enumerate(["", *labels], start=2):
                if not label or label in question.labels:
                    text = self.written.get(f"{question.key}.{label}" if label else question.key, "")
                    self.value(sheet, line, column, "none" if text == [] else text, question.unit)
            put(sheet, line, len(labels) + 3, question.unit or "").alignment = _WRAPPED
            put(sheet, line, len(labels) + 4, question.about.strip()).alignment = _WRAPPED
            put(sheet, line, len(labels) + 5, question.key).font = _KEY
            last = get_column_letter(2 + len(labels) * bool(question.labels))
            self.offer(sheet, f"B{line}:{last}{line}", question.choices)

    def for_the_report(self) -> None:
        keys = self.form.later_keys
        questions = [_Question(key, title) for key, title in TITLE_BLOCK.items()]
        questions += [_Question(key, title) for key, title in COVER.items() if key in keys]
        questions += [_Question("logo", "Logo", "An image file beside this one.")] * ("logo" in keys)
        questions += [_Question(key, title, _OF_PROSE) for key, title in PROSE.items() if key in keys]
        self._ask(TEXT_SHEET, questions, value_width=80)
        if "photos" in keys:
            sheet = self.sheet(PHOTO_SHEET, ["file", "caption"], [34, 90])
            sheet.cell(1, 1).comment = Comment("A JPEG, PNG or WebP file beside this one.", "Clausewise")
            photos: list[Plain] = [*self.written.get("photos", ()), *[{}] * SPARE_ROWS]
            for line, photo in enumerate(photos, start=2):
                self.value(sheet, line, 1, photo.get("file", ""))
                self.value(sheet, line, 2, photo.get("caption", ""))
        if "images" in keys and (images := self.written.get("images")):
            sheet = self.book.create_sheet(IMAGE_SHEET)
            sheet.sheet_state = "hidden"
            parts = [(name, text[at : at + CELL]) for name, text in images.items() for at in range(0, len(text), CELL)]
            for line, (name, part) in enumerate(parts, start=1):
                put(sheet, line, 1, name)
                put(sheet, line, 2, part)

    def rows(self, declared: Provision, inputs: list[Provision], more: list[Provision]) -> None:
        """The columns of `more` are folded away at the right."""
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
        for asked in (*inputs, *more):
            own = [key for key in used if states(key, asked)]
            labelled = [f"{asked.key}.{label}" for label in form.labels(asked)[:MOST_LABELS]]
            columns |= dict.fromkeys(own or labelled or [asked.key], asked)
        columns |= {key: None for key in used if key not in columns}
        units = [self.unit(found) for found in columns.values()]
        headings = [f"{key} ({unit})" if unit else key for key, unit in zip(columns, units, strict=True)]
        # The first is no input's title, so this row is never taken for the headings below it.
        titles = [_title(key, found, unit) for (key, found), unit in zip(columns.items(), units, strict=True)]
        titles[0] = f"{declared.title}: {titles[0].lower()}"
        sheet = self.sheet(declared.key, titles, [24, *[18] * len(titles[1:])])
        sheet.freeze_panes, sheet.print_title_rows = "B3", "1:2"
        last = max(len(rows) + SPARE_ROWS, BLANK_ROWS) + 2
        for column, ((key, found), unit) in enumerate(zip(columns.items(), units, strict=True), start=1):
            about = f"{found.title}. {form.hint(found)}" if found else f"{declared.title}. {declared.description}"
            sheet.cell(1, column).comment = Comment(printable(about.strip()), "Clausewise", height=120, width=320)
            put(sheet, 2, column, headings[column - 1]).font = _KEY
            for line in range(3, last + 1):
                self.value(sheet, line, column, rows[line - 3].get(key, "") if line - 3 < len(rows) else "", unit)
            letter = get_column_letter(column)
            if found in more and key not in used:
                sheet.column_dimensions[letter].outlineLevel, sheet.column_dimensions[letter].hidden = 1, True
            self.offer(sheet, f"{letter}3:{letter}{last}", _offered(found) if found else ())
            if found and not found.asks and (unfit := [one for one in groups if found not in one.asked + one.further]):
                sorter = get_column_letter([*columns].index(unfit[0].key) + 1)
                tests = ",".join(f'${sorter}3="{group.choice}"' for group in unfit)
                rule = Rule("expression", formula=[f"OR({tests})"], dxf=DifferentialStyle(fill=_NOT_ASKED))
                sheet.conditional_formatting.add(f"{letter}3:{letter}{last}", rule)

    def answers(self, title: str, statements: list[tuple[str, list[Provision]]], stated: list[Plain]) -> None:
        rows = []
        for checklist, checks in statements:
            for check in checks:
                own = [row for row in stated if row["name"] == check.name] or [{"name": check.name}]
                about = {"title": check.title, "statement": check.statement, "checklist": checklist}
                rows += [row | about for row in own]
        listed = {row["name"] for row in rows}
        rows += [row for row in stated if row["name"] not in listed]
        keys = JUDGEMENT_SHEETS["answers"]
        sheet = self._judged(title, ["title", "statement", *keys, "where", "checklist", "name"], rows, (*keys, "where"))
        self.offer(sheet, f"C2:C{len(rows) + SPARE_ROWS + 1}", ANSWERS.names)

    def judgements(self, key: str) -> None:
        headings = ["name", *JUDGEMENT_SHEETS[key], "where"]
        self._judged(key, headings, self.stated(key), headings)

    def stated(self, key: str) -> list[Plain]:
        return list(judgement_rows(self.written.get(key, {}), JUDGEMENT_SHEETS[key]))

    def _judged(self, title: str, headings: list[str], rows: list[Plain], to_fill: Sequence[str]) -> Any:
        widths = {"title": 30, "name": 30, "status": 9, "value": 16, "where": 14, "photo": 14, "statement": 70}
        sheet = self.sheet(title, headings, [widths.get(heading, 40) for heading in headings])
        sheet.cell(1, headings.index("where") + 1).comment = Comment(
            "Leave blank, or limit it to a direction or row, as in: x; Ground", "Clausewise"
        )
        for line, row in enumerate([*rows, *[{}] * SPARE_ROWS], start=2):
            for column, heading in enumerate(headings, start=1):
                if heading in to_fill or (heading == "name" and not row):
                    self.value(sheet, line, column, row.get(heading, ""))
                elif heading == "name":
                    put(sheet, line, column, row[heading]).font = _KEY
                else:
                    put(sheet, line, column, row.get(heading, "")).alignment = _WRAPPED
        return sheet


def _title(key: str, found: Provision | None, unit: str | None) -> str:
    title = found.title if found else key.replace("_", " ").capitalize()
    return title + f", {key.partition('.')[2]}" * ("." in key and bool(found)) + f" ({unit})" * bool(unit)


def _offered(found: Provision) -> Sequence[str]:
    return (
        ("yes", "no")
        if isinstance(found.type, TruthType)
        else found.choices
        if isinstance(found.type, ChoiceType)
        else ()
    )
