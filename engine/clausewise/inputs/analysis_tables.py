"""Finds the tables that an analysis program exported. Which column is which input is in `grammar/exports.yaml`."""

from __future__ import annotations

import json
import re
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Any, TypeAlias

from clausewise.diagnostics import Place, Problems, error, quoted
from clausewise.inputs.headers import is_number, split_unit
from clausewise.inputs.tables import MOST_COLUMNS, MOST_TITLE_ROWS
from clausewise.reading.located import one_or_more
from clausewise.reading.sheets import Sheet
from clausewise.reading.yaml_text import read_yaml
from clausewise.resources import GRAMMAR

Row: TypeAlias = tuple[int, list[str]]
Rule: TypeAlias = dict[str, Any]
_STEP_IN_NAME = re.compile(r"(.*\S) (max|min|\d{1,6})", re.IGNORECASE)
_CASE_ALONE = "Case Without Its Step"
_TITLE = re.compile(r"TABLE:\s*\"?([^\"]+)", re.IGNORECASE)


@cache
def mappings() -> Any:
    """With each rule that speaks of AXIS written out for every axis."""
    problems = Problems()
    data: Any = read_yaml(GRAMMAR / "exports.yaml", problems)
    problems.raise_any()
    for table in data["tables"]:
        table["columns"] = {
            key.replace("AXIS", axis): _along(rule, axis)
            for key, rule in table["columns"].items()
            for axis in data["axes"]
        }
        if "curve" in table:
            table["curve"] |= {axis: _along(table["curve"], axis) for axis in data["axes"]}
    for table in data["member_forces"]:
        table["columns"] = data["forces"]
    for entry in data["model"]["entries"].values():
        entry["columns"] = {key: {"from": rule["table"]} for key, rule in entry["fields"].items() if "table" in rule}
        entry["row"] = next((rule["from"] for rule in entry["columns"].values()), None)
        entry.setdefault("titles", [])
    return data


def _along(rule: Rule, axis: str) -> Any:
    numbered = json.dumps(rule).replace("ORDINAL", str("xyz".index(axis) + 1))
    return json.loads(numbered.replace("AXIS", axis))


@lru_cache(maxsize=4096)
def squeezed(text: str) -> str:
    """A slash at the end stays, since `Drift/` is the inverse of `Drift`."""
    return re.sub(r"[\W_]+", "", text).casefold() + "/" * text.endswith("/")


@dataclass(slots=True)
class Export:
    """One table: `columns` gives the place and unit of each heading."""

    sheet: Sheet
    title: str
    mapping: Any
    columns: dict[str, tuple[int, str]]
    rows: list[Row]
    program: str = ""

    @property
    def origin(self) -> str:
        return f"{self.program or self.mapping['program']} {self.title}"

    @property
    def place(self) -> Place:
        return self.sheet.place(self.rows[0][0] if self.rows else 1, 0)

    def place_of(self, row: int, names: Any) -> Place:
        return self.sheet.place(self.rows[row][0], (self.column(names) or (0,))[0])

    def column(self, names: Any) -> tuple[int, str] | None:
        return next((self.columns[name] for name in map(squeezed, one_or_more(names)) if name in self.columns), None)

    def texts(self, rows: list[Row], names: Any) -> list[str]:
        """Blank if there is no such column."""
        if not (found := self.column(names)):
            return [""] * len(rows)
        at = found[0]
        return [cells[at] if at < len(cells) else "" for _, cells in rows]

    def cases(self, rows: list[Row]) -> list[str]:
        """Without any step that the program wrote after the name."""
        return self.texts(rows, [_CASE_ALONE, *mappings()["case"]])

    def whole_number(self, row: Row, names: Any) -> int:
        text = self.texts([row], names)[0]
        if not (whole := re.fullmatch(r"(?:mode )?(\d{1,9})(?:[.,]0*)?", text, re.IGNORECASE)):
            raise error(f"expected a whole number, found {quoted(text)}", self.sheet.place(row[0], 0))
        return int(whole[1])

    def rules(self) -> Iterator[tuple[str, Rule]]:
        """Those for which the table has the columns."""
        for key, rule in self.mapping["columns"].items():
            if all(self.column(rule[part]) for part in ("from", "plus", "number") if part in rule):
                yield key, rule

    def rows_for(self, rule: Rule, among: list[Row] | None = None) -> list[Row]:
        rows = self.rows if among is None else among
        for part in ("only", "not"):
            for headings, pattern in rule.get(part, {}).items():
                if self.column(headings.split("|")):
                    matches = map(re.compile(pattern, re.IGNORECASE).fullmatch, self.texts(rows, headings.split("|")))
                    rows = [row for row, found in zip(rows, matches, strict=True) if bool(found) == (part == "only")]
        return rows


def is_export(sheet: Sheet) -> bool:
    return any(map(_title, sheet.rows[:MOST_TITLE_ROWS]))


def _title(row: Row) -> str:
    found = _TITLE.match(row[1][0] or next(filter(None, row[1])))
    return found[1].strip() if found else ""


def exports_in(sheet: Sheet, modal_cases: Collection[str] = ()) -> Iterator[Export]:
    """The tables of stories and of the whole building."""
    return (with_steps(export, modal_cases) for export in tables_in(sheet, mappings()["tables"]))


def tables_in(sheet: Sheet, known: Sequence[Any]) -> Iterator[Export]:
    """A sheet may hold several tables, each under its title. One without a title goes by its sheet's or file's name."""
    starts = {at: title for at, title in enumerate(map(_title, sheet.rows)) if title}
    starts = starts or {-1: sheet.title or re.split(r"[/\\]", sheet.file.rpartition(".")[0])[-1]}
    for start, end in zip(starts, [*list(starts)[1:], len(sheet.rows)], strict=True):
        titled = [table for table in known if squeezed(starts[start]) in map(squeezed, table["titles"])]
        for mapping in titled:
            if export := _headed(Export(sheet, starts[start], mapping, {}, sheet.rows[start + 1 : end])):
                yield export
                break


def _headed(export: Export) -> Export | None:
    """The table from its row of headings on, if it has the headings that its mapping needs."""
    naming = export.mapping.get("row") or export.mapping.get("joint")
    for at, (_, cells) in enumerate(export.rows[:MOST_TITLE_ROWS]):
        headings = [split_unit(cell) for cell in cells[:MOST_COLUMNS]]
        export.columns = {squeezed(name): (column, unit) for column, (name, unit) in enumerate(headings) if name}
        width = len(headings)
        if export.column(mappings()["case_with_step"]) and not export.column(step_headings()):
            added = (_CASE_ALONE, mappings()["step_type"][0], mappings()["step_number"][0])
            export.columns |= {squeezed(name): (column, "") for column, name in enumerate(added, start=width)}
        rules = [rule for _, rule in export.rules()]
        if not rules or any(map(is_number, cells)) or (naming and not export.column(naming)):
            continue
        export.rows = export.rows[at + 1 :]
        below = export.rows[:1]
        if below and not any(is_number(export.texts(below, rule["from"])[0]) for rule in rules):
            units = {name: export.texts(below, name)[0].strip("()[]") for name in export.columns}
            if not naming or squeezed(export.texts(below, naming)[0]) in ("", "text"):
                export.rows = export.rows[1:]
                export.columns = {name: (at, unit or units[name]) for name, (at, unit) in export.columns.items()}
        # A row with one cell is a remark.
        export.rows = [row for row in export.rows if len(row[1]) - row[1].count("") > 1]
        spellings = mappings()["units"]
        export.columns = {name: (at, str(spellings.get(unit, unit))) for name, (at, unit) in export.columns.items()}
        return export
    return None


def step_headings() -> list[str]:
    return [*mappings()["step_type"], *mappings()["step_number"], *mappings()["step_label"]]


def has_steps_in_names(export: Export) -> bool:
    return bool(export.column(_CASE_ALONE))


def without_step(name: str) -> str:
    found = _STEP_IN_NAME.fullmatch(name[:200])
    return found[1] if found else name


def with_steps(export: Export, modal_cases: Collection[str]) -> Export:
    """Gives `PUSH 7`, `Modal 2` and `RSX Max` the columns that later versions of the program write."""
    if not has_steps_in_names(export):
        return export
    names, (width, _) = export.texts(export.rows, mappings()["case"]), export.columns[squeezed(_CASE_ALONE)]
    whole, modal = {name.casefold() for name in names}, {name.casefold() for name in modal_cases}

    @cache
    def parts(name: str) -> list[str]:
        found = _STEP_IN_NAME.fullmatch(name[:200])
        # A case is not listed both whole and by its steps, so beside EQX, EQX 2 is another.
        if not found or found[1].casefold() in whole:
            return [name, "", ""]
        if not found[2].isdecimal():
            return [found[1], found[2], ""]
        is_modal = found[1].casefold() in modal or re.fullmatch(mappings()["modal_case"], found[1], re.IGNORECASE)
        return [found[1], "Mode" if is_modal else "Step", found[2]]

    export.rows = [
        (line, [*cells[:width], *[""] * (width - len(cells)), *parts(name)])
        for (line, cells), name in zip(export.rows, names, strict=True)
    ]
    return export
