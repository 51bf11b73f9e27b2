"""Fills a building's inputs from the exported tables that its `import` names."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from clausewise.diagnostics import ClausewiseError, Problems, error, quoted, suggest
from clausewise.inputs.analysis_files import Import, Options
from clausewise.inputs.analysis_levels import Levels, compared
from clausewise.inputs.analysis_load_cases import LoadCases, of_cases
from clausewise.inputs.analysis_tables import Export, Row, Rule, mappings, step_headings
from clausewise.inputs.headers import with_header_unit
from clausewise.inputs.values import ValueReader
from clausewise.language.types import Level
from clausewise.library.provision import Provision
from clausewise.reading.located import (
    Fields,
    Items,
    Text,
    as_fields,
    is_blank,
)
from clausewise.reading.sheets import Cell, Exact
from clausewise.units.table import NO_UNIT
from clausewise.units.typed import read_quantity

NOISE = 1e-6
"""A step whose value is a smaller share of the greatest than this is loaded the other way."""

AGREEMENT = 0.01
"""Two tables that differ by a smaller share than this have only been rounded differently."""


@dataclass(slots=True)
class _Imported:
    """A value that a table gave, kept so that a later table can be held against it."""

    number: float
    unit: str
    export: Export
    cases: set[str]


@dataclass(slots=True)
class _Shared:
    """`imported` goes by the name of the building's row, and the key."""

    values: ValueReader
    inputs: Mapping[str, Provision]
    cases: LoadCases
    levels: Levels
    imported: dict[tuple[str, str], _Imported] = field(default_factory=dict)


def with_results(
    data: Fields,
    imports: Sequence[Import],
    keys: Mapping[Level, Mapping[str, Provision]],
    values: ValueReader,
    problems: Problems,
) -> Fields:
    """The building with what the tables of stories and of the whole hold. A value that it states itself is kept."""
    found = [(export, one.options) for one in imports for export in one.results]
    stated = {label: cases for one in reversed(imports) if one.results for label, cases in one.options.cases.items()}
    merged, exports = Fields(data), [export for export, _ in found]
    inputs = {key: one for known in keys.values() for key, one in known.items()}
    levels = Levels(exports, values.tables, (name for _, options in found for name in options.base))
    shared = _Shared(values, inputs, LoadCases(exports, stated), levels)
    for export, options in sorted(found, key=lambda pair: mappings()["tables"].index(pair[0].mapping)):
        with problems.gathering(export.place):
            _Table(export, options, shared).fill(merged)
    return merged


@dataclass(frozen=True, slots=True)
class _Reading:
    """A number in its column's unit, and the row that it is from."""

    number: float
    row: Row


@dataclass(slots=True)
class _Table:
    export: Export
    options: Options
    shared: _Shared

    def fill(self, data: Fields) -> None:
        owners = self.owners(data) if "list" in self.export.mapping else {"": data}
        imported = self.shared.imported
        for key, rule in self.export.rules():
            # The library may be the part that one ruleset needs, which has no use for this input.
            if key.partition(".")[0] not in self.shared.inputs:
                continue
            chosen = dict([*owners.items()][:1]) if "at" in rule else owners
            targets = {name: ("", data) if "at" in rule else (name, owner) for name, owner in chosen.items()}
            is_filled = all(_states(owner, key) for _, owner in targets.values())
            earlier = [imported[home, key] for home, _ in targets.values() if (home, key) in imported]
            if is_filled and not any(one.export.mapping is self.export.mapping for one in earlier):
                rows = self.further_cases(rule, earlier)
            else:
                rows = self.shared.cases.rows(self.export, rule, self.options.cases)
            for (name, number), group in self.groups(rows, rule).items():
                if name in targets:
                    self.put(*targets[name], key.replace("NUMBER", number), group, rule, chosen[name])

    def further_cases(self, rule: Rule, earlier: list[_Imported]) -> list[Row]:
        """Where another kind of table has given every value, this adds only the named cases that the other lacks."""
        if not earlier or "case" not in rule:
            return []
        named = self.shared.cases.named(rule["case"], self.options.cases)
        unread = [case for case in named if not any(case.casefold() in one.cases for one in earlier)]
        return of_cases(self.export, self.export.rows_for(rule), unread)

    def put(self, home: str, target: Fields, key: str, rows: list[Row], rule: Rule, owner: Fields) -> None:
        export, earlier = self.export, self.shared.imported.get((home, key))
        if earlier is None and _states(target, key):
            return
        cases = {case.casefold() for case in (*export.cases(rows), *export.texts(rows, mappings()["case"]))}
        if earlier and earlier.export.mapping is not export.mapping and (cases <= earlier.cases or "case" not in rule):
            return
        if not (found := self.value(rows, rule, owner)):
            return
        value, number, unit = found
        if earlier:
            cases = earlier.cases = earlier.cases | cases
            if not self.displaces(earlier, number, unit, rule, target, key):
                return
        self.shared.imported[home, key] = _Imported(number, unit, export, cases)
        target[Text.at(key, value.place)] = value

    def displaces(self, earlier: _Imported, number: float, unit: str, rule: Rule, target: Fields, key: str) -> bool:
        """Of two imports the worse governs. Where neither is the worse and they disagree, the value is not known."""
        units = self.shared.values.units
        old, new = earlier.number * units.parse(earlier.unit).factor, number * units.parse(unit).factor
        if take := rule.get("second") or rule.get("take"):
            return new > old if take in ("greatest", "count") else new < old
        if not math.isclose(old, new, rel_tol=AGREEMENT, abs_tol=NOISE):
            # Modes belong together, so those of one analysis are kept whole.
            outcome = "the first is taken" if "number" in rule else "it is left unknown there until you state it"
            tables = f"{earlier.export.sheet.file} and {self.export.sheet.file}"
            self.shared.values.tables.remark(f"{tables} differ on {key.partition('.')[0]}, so {outcome}.")
            if "number" not in rule:
                target.pop(key, None)
        return False

    def names(self, rows: list[Row]) -> list[str]:
        """For each of the table's rows, the name of the building's row that it belongs to, if any."""
        export, mapping = self.export, self.export.mapping
        if "joint" in mapping:
            homes = {str(joint): name for name, joints in self.options.joints.items() for joint in joints}
            return [homes.get(joint, "") for joint in export.texts(rows, mapping["joint"])]
        names = export.texts(rows, mapping.get("row"))
        kept = {name: "" if self.shared.levels.is_base(name) else name for name in set(names)}
        named = {compared(name): joints for name, joints in self.options.joints.items() if "label" in mapping}
        return [
            "" if named and label not in named.get(compared(name), [label]) else kept[name]
            for name, label in zip(names, export.texts(rows, mapping.get("label")), strict=True)
        ]

    def owners(self, data: Fields) -> dict[str, Fields]:
        """The building's rows by name, lowest first. If it lists none, they are the table's."""
        key, sheet = self.export.mapping["list"], self.export.sheet
        listed = [row for row in data[key] if isinstance(row, Fields)] if isinstance(data.get(key), Items) else []
        self.shared.levels.find_base(self.export, {compared(str(row.get("name", ""))) for row in listed})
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
            for name in (name for name in self.shared.levels.lowest_first(self.export) if name in lines):
                line = lines[name]
                rows.append(Fields({Text.at("name", sheet.place(line, 0)): sheet.cell(line, 0, name)}))
                rows[-1].place = sheet.place(line, 0)
        data[Text.at(key, rows.place)] = rows
        owners = {compared(str(row.get("name", ""))): row for row in rows}
        for name, line in lines.items():
            if compared(name) not in owners:
                otherwise = f"The names must be the same in both. If it is the base, add 'base: {name}' to the import."
                hint = suggest(name, [str(row.get("name", "")) for row in rows], otherwise)
                place = name.place if isinstance(name, Text) else sheet.place(line, 0)
                raise error(f"the building's {key} do not include {quoted(name)}", place, hint)
        return owners

    def check_joints(self) -> None:
        heading = self.export.mapping.get("joint") or self.export.mapping.get("label")
        present = set(self.export.texts(self.export.rows, heading))
        for name, joints in self.options.joints.items() if heading else ():
            if len(set(joints)) < 2:
                raise error(f"{quoted(name)} needs a joint at each end", name.place)
            for joint in joints:
                if joint not in present:
                    raise error(f"the table {self.export.title} has no joint {quoted(joint)}", joint.place)

    def groups(self, rows: list[Row], rule: Rule) -> dict[tuple[str, str], list[Row]]:
        """By the building's row and, where the rule has one, by number."""
        groups = defaultdict(list)
        for row, name in zip(rows, self.names(rows), strict=True):
            number = ""
            if "number" in rule:
                if (whole := self.export.whole_number(row, rule["number"])) > int(rule["most"]):
                    continue
                number = "" if rule.get("take") == "count" else str(whole)
            if name or "list" not in self.export.mapping:
                groups[compared(name), number].append(row)
        return groups

    def value(self, rows: list[Row], rule: Rule, owner: Fields) -> tuple[Cell, float, str] | None:
        export = self.export
        if "fewest" in rule and len(set(export.texts(rows, export.mapping["label"]))) < int(rule["fewest"]):
            return None
        at, unit = export.column(rule["from"]) or (0, "")
        rows = [row for row, text in zip(rows, export.texts(rows, rule["from"]), strict=True) if text]
        reading = self.taken(self.readings(rows, rule), rule, at) if rows else None
        if reading is None:
            return None
        number, unit, how = reading.number, self.options.unit(export, unit, rule.get("unit", "none")), ""
        if "times" in rule:
            size, unit = self.stated(owner, rule["times"])
            number, how = number * size, f", times the {rule['times']}"
        value = export.sheet.cell(reading.row[0], at, with_header_unit(Exact(f"{number:.15g}"), unit))
        case = export.texts([reading.row], mappings()["case"])[0]
        value.note = f"from {export.origin}{f', case {case}' if case else ''}{how}"
        return value, number, unit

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
            headings = (mappings()["case"], *step_headings())
            steps[tuple(self.export.texts([reading.row], heading)[0] for heading in headings)].append(reading)
        return [
            replace(step[0], number=(min(one.number for one in step) + max(one.number for one in step)) / 2)
            for step in steps.values()
        ]

    def number(self, row: Row, heading: Any) -> float:
        sheet, text = self.export.sheet, self.export.texts([row], heading)[0]
        try:
            marks = self.shared.values.tables.marks(sheet)
            return read_quantity(with_header_unit(text, ""), NO_UNIT, self.shared.values.units, marks).value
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

    def stated(self, owner: Fields, key: str) -> tuple[float, str]:
        """A row's own value of an input, and its unit."""
        if not _states(owner, key) or not isinstance(owner.get(key), Text):
            message = f"{self.export.title} gives ratios, which need the {key} of {quoted(str(owner.get('name')))}"
            raise error(message, hint="State it, or import a table that has it.")
        unit = self.shared.inputs[key].unit
        return self.shared.values.read(owner[key], self.shared.inputs[key])[0] / unit.factor, str(unit)


def _states(owner: Fields, key: str) -> bool:
    """True if it has this key, or one that takes it in, as `stiffness` does `stiffness.x`."""
    parts = key.split(".")
    wider = (".".join(parts[:end]) for end in range(1, len(parts) + 1))
    return any(spelling in owner and not is_blank(owner[spelling]) for spelling in wider)
