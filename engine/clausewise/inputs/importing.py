"""Fills a building's inputs from the exported tables that its `import` names."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

from clausewise.diagnostics import ClausewiseError, Problems, error, quoted, suggest
from clausewise.inputs.exports import Export, Row, Rule, exports_in, mappings
from clausewise.inputs.headers import with_header_unit
from clausewise.inputs.load_cases import MODAL, LoadCases
from clausewise.inputs.values import ValueReader
from clausewise.language.types import Level
from clausewise.library.model import Provision
from clausewise.reading.located import (
    Fields,
    Items,
    Located,
    Text,
    as_fields,
    as_text,
    is_blank,
    one_or_more,
    refuse_unknown_keys,
)
from clausewise.reading.sheets import Cell, Exact
from clausewise.units.table import NO_UNIT
from clausewise.units.typed import read_quantity

NOISE = 1e-6
"""A step whose value is a smaller share of the greatest than this is loaded the other way."""

OPTIONS = ("file", "cases", "units", "joints")


@dataclass(frozen=True, slots=True)
class _Options:
    cases: dict[str, list[Text]]
    units: dict[str, str]
    joints: dict[Text, list[Text]]


def with_imports(
    data: Fields, keys: Mapping[Level, Mapping[str, Provision]], values: ValueReader, problems: Problems
) -> Fields:
    """The building with what its `import` files hold. A value that the building states itself is kept."""
    found: list[tuple[Export, _Options]] = []
    for entry in data["import"]:
        with problems.gathering(entry.place):
            found += _opened(entry, values, problems)
    stated = {label: cases for _, options in reversed(found) for label, cases in options.cases.items()}
    merged, cases = Fields(data), LoadCases([export for export, _ in found], stated)
    inputs = {key: one for known in keys.values() for key, one in known.items()}
    for export, options in sorted(found, key=lambda pair: mappings()["tables"].index(pair[0].mapping)):
        with problems.gathering(export.place):
            _Table(export, options, values, inputs).fill(merged, cases)
    return merged


def _opened(entry: Located, values: ValueReader, problems: Problems) -> list[tuple[Export, _Options]]:
    written = entry if isinstance(entry, Fields) else Fields({"file": entry})
    refuse_unknown_keys(written, OPTIONS, problems)
    if "file" not in written:
        raise error("an import needs its 'file'")
    cases = as_fields(written.get("cases", Fields()), "a load case for each direction")
    refuse_unknown_keys(cases, (*mappings()["axes"], MODAL), problems)
    units = as_fields(written.get("units", Fields()), "units, as in {force: kN, length: m}")
    refuse_unknown_keys(units, ("force", "length"), problems)
    joints = as_fields(written.get("joints", Fields()), "the joints of each row, as in {Roof: [31, 34]}")
    options = _Options(
        {label: _texts(names) for label, names in cases.items()},
        {key: as_text(unit, "a unit") for key, unit in units.items()},
        {name: _texts(names) for name, names in joints.items()},
    )
    sheets = values.tables.sheets(as_text(written["file"], "the name of a file"))
    exports = [export for sheet in sheets for export in exports_in(sheet) if export.rows]
    if not exports:
        titles = ", ".join(dict.fromkeys(mapping["titles"][0] for mapping in mappings()["tables"]))
        hint = f"A table needs its title, the program's own headings, and rows. These can be imported: {titles}."
        raise error("this file holds no table that can be imported", hint=hint)
    usable = [export for export in exports if joints or "joint" not in export.mapping]
    if not usable:
        hint = "Name the joints at the ends of each floor, as in 'import: {file: ..., joints: {Roof: [31, 34]}}'."
        raise error(f"the table {exports[0].title} does not say where its joints are", hint=hint)
    return [(export, options) for export in usable]


def _texts(written: Located) -> list[Text]:
    return [name for entry in one_or_more(written) for name in as_text(entry, "a name").pieces(";") if name]


@dataclass(frozen=True, slots=True)
class _Reading:
    """A number in its column's unit, and the row that it is from."""

    number: float
    row: Row


@dataclass(slots=True)
class _Table:
    export: Export
    options: _Options
    values: ValueReader
    inputs: Mapping[str, Provision]

    def fill(self, data: Fields, cases: LoadCases) -> None:
        owners = self.owners(data) if "list" in self.export.mapping else {"": data}
        for key, rule in self.export.rules():
            # The library may be the part that one ruleset needs, which has no use for this input.
            if key.partition(".")[0] not in self.inputs:
                continue
            chosen = dict([*owners.items()][:1]) if "at" in rule else owners
            targets = {name: data if "at" in rule else owner for name, owner in chosen.items()}
            if all(_states(owner, key) for owner in targets.values()):
                continue
            for (name, number), rows in self.groups(cases.rows(self.export, rule, self.options.cases), rule).items():
                own_key = key.replace("NUMBER", number)
                if name not in targets or _states(targets[name], own_key):
                    continue
                if value := self.value(rows, rule, chosen[name]):
                    targets[name][Text.at(own_key, value.place)] = value

    def names(self, rows: list[Row]) -> list[str]:
        """For each of the table's rows, the name of the building's row that it belongs to, if any."""
        export, mapping = self.export, self.export.mapping
        if "joint" in mapping:
            homes = {str(joint): name for name, joints in self.options.joints.items() for joint in joints}
            return [homes.get(joint, "") for joint in export.texts(rows, mapping["joint"])]
        skipped = {name.casefold() for name in mapping.get("skip", ())}
        return ["" if name.casefold() in skipped else name for name in export.texts(rows, mapping.get("row"))]

    def owners(self, data: Fields) -> dict[str, Fields]:
        """The building's rows by name, lowest first. If it lists none, they are the table's."""
        key, sheet = self.export.mapping["list"], self.export.sheet
        lines: dict[str, int] = {}
        for name, (line, _) in zip(self.names(self.export.rows), self.export.rows, strict=True):
            lines.setdefault(name, line)
        lines.pop("", None)
        self.check_joints()
        rows = Items()
        rows.place = self.export.place
        if isinstance(data.get(key), Items):
            for row in data[key]:
                rows.append(Fields(as_fields(row, "a row of 'key: value' entries")))
                rows[-1].place = row.place
        elif "joint" in self.export.mapping:
            hint = f"List the {key} by name too, lowest first."
            raise error(f"the table {self.export.title} does not give the order of the {key}", hint=hint)
        else:
            for name, line in reversed(lines.items()):
                rows.append(Fields({Text.at("name", sheet.place(line, 0)): sheet.cell(line, 0, name)}))
                rows[-1].place = sheet.place(line, 0)
        data[Text.at(key, rows.place)] = rows
        owners = {_compared(str(row.get("name", ""))): row for row in rows}
        for name, line in lines.items():
            if _compared(name) not in owners:
                hint = suggest(name, [str(row.get("name", "")) for row in rows], "The names must be the same in both.")
                place = name.place if isinstance(name, Text) else sheet.place(line, 0)
                raise error(f"the building's {key} do not include {quoted(name)}", place, hint)
        return owners

    def check_joints(self) -> None:
        present = set(self.export.texts(self.export.rows, self.export.mapping.get("joint")))
        for name, joints in self.options.joints.items() if "joint" in self.export.mapping else ():
            if len(set(joints)) < 2:
                raise error(f"{quoted(name)} needs a joint at each end", name.place)
            for joint in joints:
                if joint not in present:
                    raise error(f"the table {self.export.title} has no joint {quoted(joint)}", joint.place)

    def groups(self, rows: list[Row], rule: Rule) -> dict[tuple[str, str], list[Row]]:
        """By the building's row and, where the rule has one, by number."""
        groups = defaultdict(list)
        for row, name, number in zip(rows, self.names(rows), self.export.texts(rows, rule.get("number")), strict=True):
            if "number" in rule:
                whole = re.fullmatch(r"(?:mode )?(\d{1,9})(?:[.,]0*)?", number, re.IGNORECASE)
                if not whole:
                    raise error(f"expected a whole number, found {quoted(number)}", self.export.sheet.place(row[0], 0))
                if int(whole[1]) > int(rule["most"]):
                    continue
                number = "" if rule.get("take") == "count" else str(int(whole[1]))
            if name or "list" not in self.export.mapping:
                groups[_compared(name), number].append(row)
        return groups

    def value(self, rows: list[Row], rule: Rule, owner: Fields) -> Cell | None:
        export = self.export
        at, unit = export.column(rule["from"]) or (0, "")
        rows = [row for row, text in zip(rows, export.texts(rows, rule["from"]), strict=True) if text]
        reading = self.taken(self.readings(rows, rule), rule, at) if rows else None
        if reading is None:
            return None
        number, unit, how = reading.number, self.unit(unit, rule), ""
        if "times" in rule:
            size, unit = self.stated(owner, rule["times"])
            number, how = number * size, f", times the {rule['times']}"
        value = export.sheet.cell(reading.row[0], at, with_header_unit(Exact(f"{number:.15g}"), unit))
        case = export.texts([reading.row], mappings()["case"])[0]
        value.note = f"from {export.mapping['program']} {export.title}{f', case {case}' if case else ''}{how}"
        return value

    def readings(self, rows: list[Row], rule: Rule) -> list[_Reading]:
        if rule.get("take") == "count":
            return [_Reading(len(set(self.export.texts(rows, rule["from"]))), rows[-1])]
        parts = list(zip((rule["from"], rule.get("plus")), map(float, rule.get("weights", [1])), strict=False))
        numbers = [[self.number(row, heading) for heading, _ in parts] for row in rows]
        readings = [
            _Reading(sum(weight * abs(one) for (_, weight), one in zip(parts, own, strict=True)), row)
            if "plus" in rule
            else _Reading(own[0], row)
            for own, row in zip(numbers, rows, strict=True)
        ]
        if "across" not in rule:
            return readings
        steps = defaultdict(list)
        for reading in readings:
            headings = (mappings()["case"], *mappings()["step"])
            steps[tuple(self.export.texts([reading.row], heading)[0] for heading in headings)].append(reading)
        return [
            replace(step[0], number=(min(one.number for one in step) + max(one.number for one in step)) / 2)
            for step in steps.values()
        ]

    def number(self, row: Row, heading: Any) -> float:
        sheet, text = self.export.sheet, self.export.texts([row], heading)[0]
        try:
            marks = self.values.tables.marks(sheet)
            return read_quantity(with_header_unit(text, ""), NO_UNIT, self.values.units, marks).value
        except ClausewiseError as failure:
            place = sheet.place(row[0], (self.export.column(heading) or (0,))[0])
            raise error(failure.problems[0].message, place, failure.problems[0].hint) from None

    def taken(self, readings: list[_Reading], rule: Rule, column: int) -> _Reading | None:
        take = rule.get("take")
        if take in ("greatest", "least"):
            floor = NOISE * max(abs(one.number) for one in readings)
            sizes = [replace(one, number=abs(one.number)) for one in readings if abs(one.number) > floor]
            return (max if take == "greatest" else min)(sizes, key=lambda one: one.number, default=None)
        if take is None and (other := next((one for one in readings if one.number != readings[0].number), None)):
            hint = "Keep one row, or state this value in the building file."
            place = self.export.sheet.place(other.row[0], column)
            raise error(f"{self.export.title} gives a second value for the same thing here", place, hint)
        return min(readings, key=lambda one: one.number)

    def unit(self, stated: str, rule: Rule) -> str:
        """The column's own, or else one made of those that the import names."""
        pattern: str = rule.get("unit", "none")
        if pattern == "none" or stated:
            return "" if pattern == "none" else stated
        if any(word in pattern and word not in self.options.units for word in ("force", "length")):
            hint = "Export it with its units row, or write 'import: {file: ..., units: {force: kN, length: m}}'."
            raise error(f"the table {self.export.title} does not give its units", hint=hint)
        return re.sub("force|length", lambda word: self.options.units[word[0]], pattern)

    def stated(self, owner: Fields, key: str) -> tuple[float, str]:
        """A row's own value of an input, and its unit."""
        if not _states(owner, key) or not isinstance(owner.get(key), Text):
            message = f"{self.export.title} gives ratios, which need the {key} of {quoted(str(owner.get('name')))}"
            raise error(message, hint="State it, or import a table that has it.")
        unit = self.inputs[key].unit
        return self.values.read(owner[key], self.inputs[key])[0] / unit.factor, str(unit)


def _states(owner: Fields, key: str) -> bool:
    """True if it has this key, or one that takes it in, as `stiffness` does `stiffness.x`."""
    parts = key.split(".")
    wider = (".".join(parts[:end]) for end in range(1, len(parts) + 1))
    return any(spelling in owner and not is_blank(owner[spelling]) for spelling in wider)


def _compared(name: str) -> str:
    """`Story 1` is `Story1`, but `Level -1` is not `Level 1`."""
    return re.sub(r"[\s_]+", "", name).casefold()
