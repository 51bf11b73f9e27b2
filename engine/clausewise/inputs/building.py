"""Reads a building file into a batch of one."""

from __future__ import annotations

import os
from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, TypeAlias

import numpy as np

from clausewise.diagnostics import Problems, error, quoted, suggest
from clausewise.inputs.attachments import Attachments
from clausewise.inputs.batch import Batch, Rows, Stated
from clausewise.inputs.judgements import read_answers, read_given, read_waivers
from clausewise.inputs.spread import Address, Entry, gather, narrowed, spread
from clausewise.inputs.values import ValueReader, read_choice
from clausewise.language.types import Level, Type
from clausewise.library.model import BUILDING_KEYS, COMMON, Library, Provision, Ruleset
from clausewise.reading.located import (
    FORMAT,
    Fields,
    Items,
    Located,
    Text,
    as_fields,
    as_items,
    as_text,
    check_format,
    is_blank,
    locate,
)
from clausewise.reading.yaml_text import read_yaml
from clausewise.units.display import SYSTEMS, System
from clausewise.units.typed import decimal_marks


@dataclass(slots=True)
class Building:
    name: str
    ruleset: Ruleset | None
    system: System | None
    batch: Batch


@dataclass(slots=True)
class _List:
    parents: list[int] = field(default_factory=list)
    names: list[str] = field(default_factory=list)
    absent: list[bool] = field(default_factory=list)

    def add(self, parent: int, name: str, absent: bool = False) -> int:
        self.parents.append(parent)
        self.names.append(name)
        self.absent.append(absent)
        return len(self.parents) - 1


BuildingSource: TypeAlias = str | os.PathLike[str] | Mapping[str, Any]


@dataclass(slots=True)
class BuildingFile:
    data: Fields = field(default_factory=Fields)
    tables: Attachments = field(default_factory=lambda: Attachments(Path()))


def open_building(source: BuildingSource, problems: Problems) -> BuildingFile:
    """From a file, or from Python data of the same form, which need not state its format."""
    if isinstance(source, Mapping):
        data = as_fields(locate({"format": FORMAT, **source}, "building"), "a building")
    else:
        data = as_fields(read_yaml(Path(source), problems), "a building, as 'key: value' entries")
    check_format(data)
    return BuildingFile(data, Attachments(Path() if isinstance(source, Mapping) else Path(source).parent))


def read_building(
    file: BuildingFile,
    library: Library,
    problems: Problems,
    *,
    rules: str | None = None,
    document: str = "",
    assignments: Fields | None = None,
) -> Building:
    """Short names mean what they do in `document`, or else in the ruleset's document.

    `assignments` override the file: each names an input, or a provision to be given that value.
    """
    data = file.data
    ruleset = library.ruleset(rules) if rules else None
    system = None
    with problems.gathering():
        if ruleset is None and (written := _heading(data, "rules")):
            ruleset = library.ruleset(written, written.place)
    with problems.gathering(data["report_units"].place if "report_units" in data else None):
        if written := _heading(data, "report_units"):
            system = SYSTEMS[read_choice(written, SYSTEMS, {"US": "imperial", "SI": "metric"}, "units")]
    values = ValueReader(library.units, decimal_marks(_numbers_in(data)), file.tables)
    reader = BuildingReader(library, document or (ruleset.document if ruleset else COMMON), values, problems)
    batch = reader.read(data, assignments or Fields())
    name = ""
    with problems.gathering():
        name = str(_heading(data, "name") or "")
    problems.raise_any()
    return Building(name, ruleset, system, batch)


def _heading(data: Fields, key: str) -> Text | None:
    return as_text(data[key], "text") if key in data and not is_blank(data[key]) else None


def _numbers_in(data: Located) -> Iterator[str]:
    if isinstance(data, Text):
        yield data
    elif isinstance(data, Items):
        for item in data:
            yield from _numbers_in(item)
    else:
        for key, value in data.items():
            if key not in ("name", "note", "reason", "answers", "waivers"):
                yield from _numbers_in(value)


class BuildingReader:
    def __init__(self, library: Library, document: str, values: ValueReader, problems: Problems) -> None:
        self.library = library
        self.document = document
        self.problems = problems
        self.values = values
        self.lists: dict[str, _List] = defaultdict(_List)
        self.entries: dict[str, list[Entry]] = defaultdict(list)
        self.keys: dict[Level, dict[str, Provision]] = defaultdict(dict)
        for found in library.seen_from(document, "input", "list").values():
            self.keys[found.shape.level[: -1 if found.kind == "list" else None]][found.key] = found

    def read(self, data: Fields, assignments: Fields) -> Batch:
        self._row(data, (), 0)
        answers, waivers = {}, {}
        with self.problems.gathering():
            read_given(self, self._section(data, "given"))
        with self.problems.gathering():
            answers = read_answers(self, self._section(data, "answers"))
        with self.problems.gathering():
            waivers = read_waivers(self, self._section(data, "waivers"))
        # A file named in an assignment lies where the request was made, not beside the building.
        if assignments and self.values.tables.folder:
            self.values = replace(self.values, tables=Attachments(Path()))
        for name, written in assignments.items():
            with self.problems.gathering(written.place):
                self._assign(name, written)
        rows = {
            list_id: Rows(
                np.array(rows.parents, np.intp),
                rows.names,
                np.array(rows.absent) if any(rows.absent) else None,
            )
            for list_id, rows in self.lists.items()
        }
        provisions = self.library.provisions
        values = {key: self.stated(provisions[key], entries) for key, entries in self.entries.items() if entries}
        return Batch(1, rows, values, answers, waivers)

    def row_names(self, provision: Provision) -> list[str]:
        level = provision.shape.level
        return self.lists[level[-1]].names if level and level[-1] in self.lists else []

    def stated(self, provision: Provision, entries: list[Entry], kind: Type | None = None) -> Stated:
        rows = len(self.row_names(provision))
        return gather(entries, kind or provision.type, provision.shape.level, rows, self.library)

    def add(
        self,
        provision: Provision,
        written: Located,
        address: Address,
        reason: str = "",
        by_name: bool = False,
    ) -> None:
        """`by_name` lets the value be spread over named rows."""
        for at, value in spread(
            written, provision, self.library, address, self.row_names(provision) if by_name else ()
        ):
            with self.problems.gathering(value.place):
                number, conversion = self.values.read(value, provision)
                self.entries[provision.id].append(Entry(at, number, "; ".join(filter(None, (reason, conversion)))))

    def _section(self, data: Fields, key: str) -> Fields:
        return as_fields(data[key], f"entries under '{key}'") if key in data and not is_blank(data[key]) else Fields()

    def _row(self, fields: Fields, level: Level, row: int) -> None:
        known = self.keys[level]
        taken: list[tuple[Provision, Address, Text]] = []
        for key, written in fields.items():
            if key in (("name",) if level else BUILDING_KEYS) or (key in known and known[key].kind == "list"):
                continue
            with self.problems.gathering():
                name, *labels = key.pieces(r"\.") if "." in key else (key,)
                if name not in known or known[name].kind == "list":
                    raise error(f"unknown key {quoted(key)}", key.place, self._where_it_goes(name, level))
                address = Address((row,) if level else None)
                for label in labels:
                    address = narrowed(address, label, known[name], self.library)
                if not is_blank(written):
                    _claim(taken, known[name], address, key)
                self.add(known[name], written, address)
        for key, found in known.items():
            if found.kind == "list":
                with self.problems.gathering():
                    self._list(found, fields.get(key), row)

    def _list(self, declared: Provision, written: Located | None, parent: int) -> None:
        rows, level = self.lists[declared.id], declared.shape.level
        if written is None or is_blank(written):
            self._row(Fields(), level, rows.add(parent, "", absent=True))
            return
        items = as_items(written, f"a list of {declared.key}")
        if not items and not declared.may_be_empty:
            raise error(f"'{declared.key}' is empty", items.place, "List at least one, or leave the key out.")
        named: dict[str, Text] = {}
        for number, item in enumerate(items, start=1):
            with self.problems.gathering():
                fields = as_fields(item, f"one {declared.name}, as 'key: value' entries")
                name = _heading(fields, "name")
                if name and declared.ordered and named.setdefault(name, name) is not name:
                    message = f"two {declared.key} are named {quoted(name)}"
                    self.problems.add(message, name.place, "Give each its own name.", named[name].place)
                self._row(fields, level, rows.add(parent, str(name or f"{declared.name} {number}")))

    def _where_it_goes(self, key: str, level: Level) -> str:
        for other, known in self.keys.items():
            if key in known and other != level:
                where = f"each entry of '{self.library.provisions[other[-1]].key}'" if other else "the top of the file"
                return f"'{key}' belongs in {where}."
        options = [*self.keys[level], *(("name",) if level else BUILDING_KEYS)]
        return suggest(key, options, "'clausewise list common' shows the inputs.")

    def _assign(self, name: Text, written: Located) -> None:
        stem, _, label = name.rpartition(".")
        labelled = any(label in self.library.provisions[axis].choices for axis in self.library.axes) and bool(stem)
        wanted = stem if labelled else str(name)
        inputs = self.library.seen_from(self.document, "input")
        shadowed = wanted in self.library.scopes[self.document]
        provision = (
            inputs[wanted] if wanted in inputs and not shadowed else self.library.provision(wanted, self.document)
        )
        if not provision.takes_a_value:
            raise error(f"{quoted(name)} cannot be given a value", name.place)
        address = Address()
        if labelled:
            address = narrowed(address, name.piece(len(stem) + 1, len(name)), provision, self.library)
        self.add(
            provision,
            written,
            address,
            "" if provision.kind == "input" else "given with the request",
            by_name=True,
        )


def _claim(taken: list[tuple[Provision, Address, Text]], provision: Provision, address: Address, key: Text) -> None:
    """Refuses `frames` beside `frames.x`, which would leave it to their order which counts."""
    for other, at, earlier in taken:
        if other is provision and all(at.labels.get(axis, label) == label for axis, label in address.labels.items()):
            raise error(f"{quoted(provision.key)} is given twice", key.place, "Keep one.", earlier.place)
    taken.append((provision, address, key))
