"""Tables as analysis programs export them. Which column is which input is data, in `grammar/exports.yaml`."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from typing import Any

from clausewise.diagnostics import Problems, error, quoted, suggest
from clausewise.inputs.attachments import Attachments
from clausewise.inputs.headers import split_unit, with_header_unit
from clausewise.inputs.tables import is_unit_row
from clausewise.reading.located import (
    Fields,
    Items,
    Located,
    Text,
    as_fields,
    as_text,
    one_or_more,
    refuse_unknown_keys,
)
from clausewise.reading.sheets import Cell, Sheet
from clausewise.reading.yaml_text import read_yaml
from clausewise.resources import GRAMMAR
from clausewise.units.table import UnitTable

_TITLE = re.compile(r"\s*TABLE:\s*\"?([^\"]+)", re.IGNORECASE)


@cache
def mappings() -> Any:
    problems = Problems()
    data = read_yaml(GRAMMAR / "exports.yaml", problems)
    problems.raise_any()
    return data


def _squeezed(text: str) -> str:
    return re.sub(r"[\W_]+", "", text).casefold()


@dataclass(slots=True)
class _Export:
    """One table: `columns` gives the place and unit of each heading."""

    sheet: Sheet
    mapping: Any
    columns: dict[str, tuple[int, str]]
    rows: list[tuple[int, list[str]]]

    def column(self, names: Any) -> tuple[int, str] | None:
        return next((self.columns[name] for name in map(_squeezed, one_or_more(names)) if name in self.columns), None)

    def text(self, cells: list[str], names: Any) -> str | None:
        found = self.column(names)
        return None if found is None else cells[found[0]] if found[0] < len(cells) else ""


def is_export(sheet: Sheet) -> bool:
    return any(_TITLE.match(cells[0]) for _, cells in sheet.rows[:5])


def with_imports(data: Fields, tables: Attachments, units: UnitTable, problems: Problems) -> Fields:
    """The building with what its `import` files hold. A value that the building states itself is kept."""
    merged = Fields(data)
    merged.place = data["import"].place
    found: list[tuple[_Export, Fields]] = []
    for entry in one_or_more(data["import"]):
        with problems.gathering(entry.place):
            options = entry if isinstance(entry, Fields) else Fields({"file": entry})
            refuse_unknown_keys(options, ("file", "cases"), problems)
            if "file" not in options:
                raise error("an import needs its 'file'")
            sheets = tables.sheets(as_text(options["file"], "the name of a file"))
            exports = [export for sheet in sheets for export in _exports(sheet, units)]
            if not exports:
                titles = ", ".join(dict.fromkeys(mapping["titles"][0] for mapping in mappings()["tables"]))
                raise error("this file holds no table that can be imported", hint=f"These can: {titles}.")
            cases = as_fields(options.get("cases", Fields()), "a load case for each direction")
            found += [(export, cases) for export in exports]
    order = [id(mapping) for mapping in mappings()["tables"]]
    for export, cases in sorted(found, key=lambda pair: order.index(id(pair[0].mapping))):
        with problems.gathering(export.sheet.place(export.rows[0][0] if export.rows else 1, 0)):
            _merge(merged, export, cases)
    return merged


def _exports(sheet: Sheet, units: UnitTable) -> Iterator[_Export]:
    """A sheet may hold several tables, each under its title. One without a title goes by its sheet's or file's name."""
    starts = {at: found[1] for at, (_, cells) in enumerate(sheet.rows) if (found := _TITLE.match(cells[0]))}
    starts = starts or {-1: sheet.title or sheet.file.rpartition(".")[0].rpartition("/")[2]}
    for start, end in zip(starts, [*list(starts)[1:], len(sheet.rows)], strict=True):
        rows = sheet.rows[start + 1 : end]
        for mapping in mappings()["tables"]:
            if rows and _squeezed(starts[start]) in map(_squeezed, mapping["titles"]):
                below = rows[1][1] if rows[1:] and is_unit_row(rows[1][1], units) else []
                columns = {}
                for column, (name, unit) in enumerate(map(split_unit, rows[0][1])):
                    unit = unit or (below[column] if column < len(below) else "")
                    columns[_squeezed(name)] = column, str(mappings()["units"].get(unit, unit))
                export = _Export(sheet, mapping, columns, rows[1 + bool(below) :])
                if export.column(mapping["row"]):
                    yield export
                    break


def _merge(data: Fields, export: _Export, cases: Fields) -> None:
    mapping = export.mapping
    by_name: dict[str, list[tuple[int, list[str]]]] = defaultdict(list)
    for line, cells in export.rows:
        name = export.text(cells, mapping["row"]) or ""
        if name and _squeezed(name) not in map(_squeezed, mapping.get("skip", ())):
            by_name[name].append((line, cells))
    targets = _label_targets(data, mapping, by_name) if "labels" in mapping else _row_targets(data, export, by_name)
    for key, rule in mapping["columns"].items():
        rule = rule if isinstance(rule, Fields) else {"from": rule}
        if (column := export.column(rule["from"])) is None:
            continue
        wanted = {name: [row for row in rows if _kept(export, row[1], rule)] for name, rows in by_name.items()}
        case = (
            _case(export, wanted, column[0], rule["case"], cases)
            if "case" in rule and export.column(mapping["case"])
            else None
        )
        for name, (owner, suffix) in targets.items():
            rows = [row for row in wanted[name] if case is None or export.text(row[1], mapping["case"]) == case]
            if not _states(owner, key + suffix) and (value := _value(export, rows, column, rule.get("take"), case)):
                owner[Text.at(key + suffix, value.place)] = value


def _states(owner: Fields, key: str) -> bool:
    stem = key.partition(".")[0]
    return any(owner.get(spelling, "") != "" for spelling in (key, stem))


def _label_targets(data: Fields, mapping: Any, by_name: dict[str, Any]) -> dict[str, tuple[Fields, str]]:
    """Rows that are numbered, such as modes, become the labels of an axis."""
    numbers = {name: int(name) for name in by_name if name.isdecimal()}
    return {
        name: (data, f".{mapping['labels']}{number}")
        for name, number in numbers.items()
        if number <= int(mapping["most"])
    }


def _row_targets(data: Fields, export: _Export, by_name: dict[str, Any]) -> dict[str, tuple[Fields, str]]:
    key, sheet = export.mapping["list"], export.sheet
    stated: Located | None = data.get(key)
    rows = Items()
    rows.place = sheet.place(1, 0)
    if isinstance(stated, Items):
        for row in stated:
            rows.append(copy := Fields(as_fields(row, "a row of 'key: value' entries")))
            copy.place = row.place
    elif export.mapping.get("order") != "top first":
        raise error(
            "this table does not say in which order its rows stand", hint=f"List the {key} by name too, lowest first."
        )
    else:
        for name, ((line, _), *_) in reversed(by_name.items()):
            rows.append(row := Fields({Text.at("name", sheet.place(line, 0)): sheet.cell(line, 0, name)}))
            row.place = sheet.place(line, 0)
    data[Text.at(key, rows.place)] = rows
    named = {_squeezed(str(row.get("name", ""))): row for row in rows}
    for name, ((line, _), *_) in by_name.items():
        if _squeezed(name) not in named and "others" not in export.mapping:
            hint = suggest(name, [str(row.get("name", "")) for row in rows], "The names must be the same in both.")
            raise error(f"the building's {key} do not include {quoted(name)}", sheet.place(line, 0), hint)
    return {name: (named[_squeezed(name)], "") for name in by_name if _squeezed(name) in named}


def _kept(export: _Export, cells: list[str], rule: Any) -> bool:
    found = ((export.text(cells, heading.split("|")), wanted) for heading, wanted in rule.get("only", {}).items())
    return all(text is None or _squeezed(text) == _squeezed(wanted) for text, wanted in found)


def _size(cells: list[str], column: int) -> float:
    """Good enough to rank rows. The value itself is read later, like any other."""
    text = cells[column] if column < len(cells) else ""
    top, _, bottom = (text.replace(",", "") if "." in text else text.replace(",", ".")).partition("/")
    try:
        return abs(float(top) / float(bottom or 1))
    except (ValueError, ZeroDivisionError):
        return float("inf") if text else 0.0


def _case(export: _Export, rows: dict[str, list[tuple[int, list[str]]]], column: int, label: str, cases: Fields) -> str:
    """The case that the building names, or else the only one that can be meant."""
    named = [(export.text(cells, export.mapping["case"]) or "", cells) for group in rows.values() for _, cells in group]
    if label in cases:
        stated = as_text(cases[label], "the name of a load case")
        present = list(dict.fromkeys(export.text(cells, export.mapping["case"]) or "" for _, cells in export.rows))
        if not (same := [case for case in present if case.casefold() == stated.casefold()]):
            message = f"the table {export.mapping['titles'][0]} has no load case {quoted(stated)}"
            raise error(message, stated.place, suggest(stated, present))
        return same[0]
    loaded = list(dict.fromkeys(case for case, cells in named if _size(cells, column)))
    likely = [
        case for case in loaded if re.fullmatch(mappings()["seismic_case"].replace("LABEL", label), case, re.IGNORECASE)
    ]
    if len(likely) == 1 or not loaded:
        return likely[0] if likely else ""
    if not likely and cases:
        return ""
    hint = f"Say which, under the import: cases: {{{label}: {loaded[0]}}}. The table has {', '.join(loaded[:12])}."
    raise error(
        f"cannot tell which load case of {export.mapping['titles'][0]} is the earthquake along {label}", hint=hint
    )


def _value(
    export: _Export, rows: list[tuple[int, list[str]]], column: tuple[int, str], take: str | None, case: str | None
) -> Cell | None:
    at, unit = column
    rows = [row for row in rows if at < len(row[1]) and row[1][at] and (take != "least" or _size(row[1], at))]
    if not rows:
        return None
    if take is None and len({cells[at] for _, cells in rows}) > 1:
        message = f"{export.mapping['titles'][0]} has several rows for one {export.mapping['row'][0].lower()}"
        raise error(message, export.sheet.place(rows[1][0], at), "Keep one, or state this value in the building file.")
    line, cells = (min if take == "least" else max)(rows, key=lambda row: _size(row[1], at))
    text = with_header_unit(cells[at], unit)
    value = export.sheet.cell(line, at, text.lstrip("-") if take else text)
    value.note = f"from {export.mapping['program']} {export.mapping['titles'][0]}" + (f", case {case}" if case else "")
    return value
