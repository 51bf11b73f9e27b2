"""Puts the imported forces on a building's members, by station and load case."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

import numpy as np

from clausewise.diagnostics import ClausewiseError, error, quoted
from clausewise.inputs.analysis_files import GRAVITY, Import, Options
from clausewise.inputs.analysis_numbers import coded, end_stations, names_its_ends, numbers
from clausewise.inputs.analysis_remarks import listed
from clausewise.inputs.analysis_tables import Export, has_steps_in_names, mappings
from clausewise.inputs.batch import Array, Batch, Stated, dimension_of_axis
from clausewise.inputs.member_forces.load_cases import SPECTRUM, Case, Placing
from clausewise.inputs.member_forces.matching import NO_MEMBER, Matcher, Member
from clausewise.inputs.member_forces.stations import Stations, bounds, greatest
from clausewise.inputs.values import ValueReader
from clausewise.library.model import Library
from clausewise.library.provision import Provision
from clausewise.reading.located import Text

MOST_VALUES = 20_000_000
"""Members by load cases."""

_QUAKE = "quake_"
_MIDDLE = 1


@dataclass(frozen=True, slots=True)
class _Table:
    """`members` and `cases` give each row's number among the building's members, and among all the load cases."""

    export: Export
    options: Options
    members: Array
    cases: Array


def members_of(batch: Batch, library: Library) -> list[Member]:
    keys = library.keys("common")
    top = keys[()]
    if "sections" not in top:
        return []
    declared = keys[top["stories"].shape.level]["members"]
    if declared.id not in batch.rows:
        return []
    rows, stories = batch.rows[declared.id], batch.rows[top["stories"].id].names
    kind, link = keys[top["sections"].shape.level]["kind"], keys[declared.shape.level]["section"]
    kinds = [kind.choices[int(at)] if at is not None else "" for at in _by_row(batch, kind)]
    sections = [kinds[int(at) - 1] if at is not None else "" for at in _by_row(batch, link)]
    return [Member(stories[at], *own) for at, *own in zip(rows.parent, rows.names, sections, strict=True)]


def force_inputs(library: Library) -> dict[str, Provision]:
    return {str(key): _member_input(library, key) for key in mappings()["forces"]}


def _member_input(library: Library, key: str) -> Provision:
    keys = library.keys("common")
    return keys[keys[keys[()]["stories"].shape.level]["members"].shape.level][key]


def _by_row(batch: Batch, provision: Provision) -> list[float | None]:
    """None where it is left out, or differs along some axis."""
    rows, stated = batch.rows.get(provision.shape.level[-1]), batch.values.get(provision.id)
    count = len(rows.names) if rows else 0
    if stated is None or stated.values.ndim > 1:
        return [None] * count
    present = np.broadcast_to(True if stated.present is None else stated.present, count)
    return [
        value if known else None for value, known in zip(np.broadcast_to(stated.values, count), present, strict=True)
    ]


def member_forces(
    batch: Batch, imports: Sequence[Import], modelled: Mapping[str, str], library: Library, values: ValueReader
) -> dict[str, Stated]:
    """By input. `modelled` says what each load case of an imported model is."""
    members = members_of(batch, library)
    if not any(member.name for member in members):
        titles = listed(export.title for one in imports for export in one.forces)
        values.tables.remark(f"The building has no members, so these tables were not used: {titles}.")
        return {}
    forces = _Forces(members, library, values)
    stated: dict[str, list[Text]] = defaultdict(list)
    for one in imports:
        for label, names in one.options.cases.items():
            stated[label] += names
        for export in one.forces:
            forces.add(export, one.options)
    placing = Placing(list(forces.cases.values()), stated, modelled)
    for remark in placing.remarks():
        values.tables.remark(remark)
    return {provision.id: imported for provision, imported in [*forces.stated(placing), forces.lengths()]}


class _Forces:
    def __init__(self, members: Sequence[Member], library: Library, values: ValueReader) -> None:
        self.members, self.library, self.values = members, library, values
        self.matcher = Matcher(members)
        self.inputs = force_inputs(library)
        self.cases: dict[str, Case] = {}
        self.tables: list[_Table] = []

    def add(self, export: Export, options: Options) -> None:
        for heading in (export.mapping["member"], export.mapping["station"], mappings()["case"]):
            if not export.column(heading):
                raise error(f"the table {export.title} has no column {quoted(heading[0])}", export.place)
        headings = (mappings()["case"], mappings()["load_cases"]["type"])
        written, codes = coded(zip(*(export.texts(export.rows, heading) for heading in headings), strict=True))
        cases = [Case.written(name, type, has_steps_in_names(export)) for name, type in written]
        for code, case in enumerate(cases):
            if not case.name:
                place = export.place_of(int(np.argmax(codes == code)), mappings()["case"])
                raise error("this row names no load case", place)
            self.cases.setdefault(case.key, case)
        places = {key: at for at, key in enumerate(self.cases)}
        numbered = np.array([places[case.key] for case in cases], np.intp)[codes]
        self.tables.append(_Table(export, options, self.matcher.rows(export), numbered))

    def stated(self, placing: Placing) -> list[tuple[Provision, Stated]]:
        axes = next(iter(self.inputs.values())).shape.axes
        station_axis, case_axis = sorted(axes, key=lambda axis: GRAVITY[0] in self.library.provisions[axis].choices)
        labels = [label.removeprefix(_QUAKE) for label in self.library.provisions[case_axis].choices]
        chosen = [placing.of(label) for label in labels]
        by_case, origins = self._by_case([case for cases in chosen for case in cases])
        results = np.full((len(self.inputs), 3, len(labels), len(self.members)), np.nan)
        notes = np.full(results.shape[2:], "", object)
        for at, (label, cases) in enumerate(zip(labels, chosen, strict=True)):
            own, by_case = by_case[:, :, : len(cases)], by_case[:, :, len(cases) :]
            if cases:
                results[:, :, at] = own.sum(axis=2) if label in GRAVITY else _envelope(own, cases)
                sources = [f"from {table.export.origin}, {_said(label, cases)}" for table in self.tables]
                notes[at] = np.array(sources, object)[origins]
        self._remark_on_gaps(results[:, :, [bool(cases) for cases in chosen]])
        dimensions = [dimension_of_axis(self.library.axes, axis) for axis in (station_axis, case_axis)]

        def laid_out(array: Array) -> Array:
            padded = array.reshape((1,) * (-min(dimensions) - 3) + array.shape)
            return np.moveaxis(padded, (-3, -2), dimensions)

        return [
            (one, Stated(one.shape.level, laid_out(own), laid_out(known), laid_out(np.where(known, notes, ""))))
            for one, own, known in zip(self.inputs.values(), results, ~np.isnan(results), strict=True)
        ]

    def lengths(self) -> tuple[Provision, Stated]:
        """From each member's first station to its last, where a table gives them with a unit."""
        provision, lengths = _member_input(self.library, "length_with_forces"), np.full(len(self.members), np.nan)
        for table in self.tables:
            rows, heading = table.members != NO_MEMBER, table.export.mapping["station"]
            if rows.any() and not names_its_ends(table.export):
                with suppress(ClausewiseError):
                    (column,) = numbers(table.export, [heading], self.values)
                    stations = self._in_si(table, {"from": heading, "unit": "length"}, provision, column)
                    last, first = bounds(stations[rows], table.members[rows], len(lengths))
                    lengths = np.fmax(lengths, np.where(last > first, last - first, np.nan))
        return provision, Stated(provision.shape.level, lengths, ~np.isnan(lengths))

    def _by_case(self, cases: Sequence[Case]) -> tuple[Array, Array]:
        """Forces by stations by these cases by members, and the table that each member is from."""
        count = len(cases) * len(self.members)
        if count > MOST_VALUES // (3 * len(self.inputs)):
            raise error(f"{len(self.members):,} members under {len(cases):,} load cases are too many to import")
        places = {case.key: at for at, case in enumerate(cases)}
        wanted = np.array([places.get(key, -1) for key in self.cases], np.intp)
        origins = np.zeros(len(self.members), np.intp)
        merged = np.full((len(self.inputs), 3, count), np.nan)
        is_beam = np.array([member.kind == "beam" for member in self.members])
        for number, table in enumerate(self.tables):
            rows = (table.members != NO_MEMBER) & (wanted[table.cases] >= 0)
            if not rows.any():
                continue
            members, (distances, *columns) = table.members[rows], self._columns(table)
            runs, numbered = np.unique(wanted[table.cases[rows]] * len(self.members) + members, return_inverse=True)
            stations = Stations(distances[rows], members, numbered, len(runs))
            own = np.stack([stations.reduced(column[rows]) for column in columns])
            # A beam's ends do not show what its load does between them.
            own[:, _MIDDLE, is_beam[runs % len(self.members)] & ~stations.has_inner] = np.nan
            earlier = merged[:, :, runs]
            merged[:, :, runs] = np.where(np.isnan(earlier) | (abs(own) > abs(earlier)), own, earlier)
            origins[members] = number
        return merged.reshape(len(self.inputs), 3, len(cases), len(self.members)), origins

    def _columns(self, table: _Table) -> list[Array]:
        """The stations, and then each force in SI units."""
        export, rules = table.export, mappings()["forces"]
        headings, is_worded = [rules[key]["from"] for key in self.inputs], names_its_ends(export)
        read = numbers(export, [*headings, *[export.mapping["station"]] * (not is_worded)], self.values)
        distances = end_stations(export) if is_worded else read.pop()
        if np.isnan(distances).any():
            place = export.place_of(int(np.argmax(np.isnan(distances))), export.mapping["station"])
            raise error("this row names no station", place)
        columns = zip(self.inputs.items(), read, strict=True)
        return [distances, *(self._in_si(table, rules[key], one, column) for (key, one), column in columns)]

    def _in_si(self, table: _Table, rule: Mapping[str, Any], provision: Provision, column: Array) -> Array:
        export = table.export
        if not (found := export.column(rule["from"])) or np.isnan(column).all():
            return column
        # The greatest is read as a typed value would be, which holds the whole column to its unit and range.
        row = int(np.nanargmax(abs(column)))
        size = float(abs(column[row])) or 1.0
        try:
            unit = table.options.unit(export, found[1], rule["unit"])
            factor: float = ValueReader(self.values.units).read(Text(f"{size:.12e} {unit}"), provision)[0] / size
        except ClausewiseError as failure:
            raise error(
                failure.problems[0].message, export.place_of(row, rule["from"]), failure.problems[0].hint
            ) from None
        return column * factor

    def _remark_on_gaps(self, results: Array) -> None:
        remark, unknown = self.values.tables.remark, np.isnan(results).reshape(-1, len(self.members))
        if self.matcher.strays:
            remark(f"Forces with no member of their story and label were not used: {listed(self.matcher.strays)}.")
        loaded = np.array([bool(one.name) and one.kind not in ("slab", "parapet") for one in self.members])
        for which, what in (
            (unknown.all(axis=0), "The tables give no forces for"),
            (unknown.any(axis=0) & ~unknown.all(axis=0), "The tables lack a load case, a station or a force for"),
        ):
            if unknown.size and (found := np.flatnonzero(which & loaded).tolist()):
                remark(f"{what} {listed(str(self.members[at]) for at in found)}.")


def _envelope(forces: Array, cases: Sequence[Case]) -> Array:
    """The greatest in size of the cases, which run along the third dimension."""
    has_no_sign = np.array([case.type == SPECTRUM for case in cases])[:, None]
    by_case = np.moveaxis(np.where(has_no_sign, abs(forces), forces), 2, 0)
    cells = by_case[0].size
    return greatest(by_case.ravel(), np.tile(np.arange(cells), len(cases)), cells).reshape(by_case.shape[1:])


def _said(label: str, cases: Sequence[Case]) -> str:
    names = list(dict.fromkeys(case.name if label in GRAVITY else case.stem for case in cases))
    if len(names) == 1:
        return f"case {names[0]}"
    return f"cases {' + '.join(names)}" if label in GRAVITY else f"the greatest of cases {', '.join(names)}"
