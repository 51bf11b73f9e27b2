"""Values as tables: those of the building in one, and those of each list in another."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from clausewise.evaluation.assessment import Assessment, stated_at
from clausewise.evaluation.layout import Point
from clausewise.evaluation.values import Value, value_at
from clausewise.evaluation.verdict import Status
from clausewise.language.types import Level, NumberType
from clausewise.library.model import Provision
from clausewise.reports import wording
from clausewise.reports.paper.maths import anchor_of, symbol_of, unit_text
from clausewise.reports.paper.model import (
    Badge,
    Block,
    Cell,
    Content,
    Paragraph,
    Symbol,
    Table,
    cell,
    note_below,
    small,
    table,
)
from clausewise.units.display import Display, rounded

MOST_ROWS = 150
MOST_CHARACTERS = 106
"""Across a table, beyond which its columns go on in another."""


@dataclass(slots=True)
class _Column:
    provision: Provision
    labels: str
    texts: list[str]


class Tabulator:
    def __init__(self, assessment: Assessment, display: Display) -> None:
        self.assessment = assessment
        self.evaluator = assessment.evaluator
        self.layout = assessment.evaluator.layout
        self.display = display
        self._shown: dict[Level, list[int]] = {}

    def text(self, value: Value, provision: Provision | None = None) -> str:
        """A choice is given by its title too."""
        titles = provision.choice_titles if provision else {}
        if isinstance(value.value, str) and titles.get(value.value, value.value) != value.value:
            return f"{value.value}: {titles[value.value]}"
        return with_powers(wording.value_text(value, self.display, provision))

    def blocks(self, provisions: Iterable[Provision], as_inputs: bool = False) -> Iterator[Block]:
        by_level: dict[Level, list[Provision]] = {}
        for provision in provisions:
            by_level.setdefault(provision.shape.level, []).append(provision)
        for level in sorted(by_level, key=len):
            yield from (
                self.of_rows(level, by_level[level], as_inputs)
                if level
                else self.of_building(by_level[level], as_inputs)
            )

    def of_building(self, provisions: Sequence[Provision], as_inputs: bool = False) -> list[Block]:
        rows = []
        for provision in provisions:
            points = list(self.layout.points((), self._axes(provision)))
            found = [
                (point, value) for point in points if (value := self._value(provision, point)).known or not as_inputs
            ]
            found = [pair for pair in found if pair[1].status != "not_applicable"] or found
            said = {
                note[1]
                for point in points
                if (note := stated_at(self.evaluator, self.evaluator.batch.values.get(provision.id), point))
            }
            mark = (
                Badge("default", "note")
                if as_inputs and not said
                else Badge("given", "note")
                if said and not as_inputs
                else ""
            )
            values = self.spread(
                [(self.layout.names(point), self.text(value, provision)) for point, value in found], len(points)
            )
            last = (
                cell(mark, *note_below("; ".join(sorted(filter(None, said))))[not mark :])
                if as_inputs
                else cell(small(provision.cited), " " if mark else "", mark)
            )
            if found:
                symbol = cell(Symbol(symbol_of(provision)), anchor=anchor_of(provision.id) if as_inputs else "")
                rows.append([cell(provision.title), symbol, cell(values), last])
        return table(
            ["Input" if as_inputs else "Quantity", "Symbol", "Value", "Note" if as_inputs else "Clause"],
            rows,
            (34, 17, 27, 22),
        )

    def spread(self, found: Sequence[tuple[dict[str, str], str]], places: int) -> str:
        """Such as `x: C1; y: C2`. An axis along which nothing differs is not named."""
        telling = [key for key in (found[0][0] if found else ()) if len(found) < places or _differs(found, key)]
        parts = dict.fromkeys(
            f"{', '.join(where[key] for key in telling)}: {text}" if telling else text for where, text in found
        )
        return "; ".join(parts)

    def of_rows(self, level: Level, provisions: Sequence[Provision], as_inputs: bool = False) -> Iterator[Block]:
        declared, rows = self.evaluator.library.provisions[level[-1]], self.rows_shown(level)
        columns = [column for provision in provisions for column in self._columns(provision, rows)]
        if not (rows and columns):
            return
        names = [wording.where_text(self.layout.names(Point(level, row))) for row in rows]
        used = MOST_CHARACTERS
        parts: list[list[_Column]] = []
        for column in columns:
            size = (
                max(
                    6,
                    len(column.labels) // 2,
                    *map(len, column.texts),
                    *map(len, symbol_of(column.provision).text.split()),
                )
                + 3
            )
            if used + size > MOST_CHARACTERS:
                used = min(max(map(len, names)), 24)
                parts.append([])
            parts[-1].append(column)
            used += size
        yield Paragraph([small(declared.title + self._left_out(level, rows))], leads=True)
        for part in parts:
            header: list[Content] = [[declared.name.replace("_", " ").capitalize()], *map(self._heading, part)]
            body = [[cell(name), *(Cell([column.texts[at]]) for column in part)] for at, name in enumerate(names)]
            yield Table(header, body, numeric=frozenset(range(1, len(part) + 1)))
        if as_inputs:
            yield self._key(dict.fromkeys(column.provision.id for column in columns))

    def rows_shown(self, level: Level) -> list[int]:
        """An ordered list from the top down. Of a very long one, the worst rows."""
        if level not in self._shown:
            groups = self.layout.groups(level)
            rows = np.arange(groups.count) if groups.rows.absent is None else np.flatnonzero(~groups.rows.absent)
            if len(rows) > MOST_ROWS:
                worst = np.zeros((2, groups.count))
                for finding in (one for one in self.assessment.findings if one.point.level == level):
                    worst[:, finding.point.row] = np.maximum(
                        worst[:, finding.point.row], (finding.severity, finding.status)
                    )
                rows = rows[np.lexsort(-worst[:, rows])[:MOST_ROWS]]
            elif self.evaluator.library.provisions[level[-1]].ordered:
                rows = rows[::-1]
            self._shown[level] = rows.tolist()
        return self._shown[level]

    def _left_out(self, level: Level, rows: list[int]) -> str:
        if len(rows) < MOST_ROWS or self.layout.count(level) == len(rows):
            return ""
        failing = {
            one.point.row
            for one in self.assessment.findings
            if one.point.level == level and one.status == Status.NONCOMPLIANT
        }
        rest = f"Of the rest, {len(failing - set(rows)):,} fail. The JSON result lists them all."
        return f": the worst {len(rows)} of {self.layout.count(level):,}. {rest}"

    def _key(self, provision_ids: Iterable[str]) -> Table:
        rows = []
        for provision in map(self.evaluator.library.provisions.__getitem__, provision_ids):
            stated = self.evaluator.batch.values.get(provision.id)
            notes = sorted(set(stated.notes.flat) - {""}) if stated and stated.notes is not None else []
            defaulted = provision.body is not None and (stated is None or stated.present is not None)
            mark = Badge("default where not stated" if stated else "default", "note") if defaulted else ""
            symbol = cell(Symbol(symbol_of(provision)), anchor=anchor_of(provision.id))
            rows.append([symbol, cell(small(provision.title), " ", mark, *note_below(wording.some_of(notes)))])
        return Table([], rows, (25, 75))

    def _axes(self, provision: Provision) -> list[str]:
        column = self.evaluator.column(provision.id)
        return self.layout.axes_of(provision.shape, column.values, column.gaps)

    def _value(self, provision: Provision, point: Point) -> Value:
        return value_at(self.evaluator, self.evaluator.column(provision.id), provision.type, point)

    def _columns(self, provision: Provision, rows: list[int]) -> Iterator[_Column]:
        unit = wording.unit_of(provision.type, self.display) if isinstance(provision.type, NumberType) else None

        def text(value: Value) -> str:
            if not value.known:
                return "?" if value.status == "unknown" else "n/a"
            return (
                rounded(value.value / unit.factor)
                if unit and isinstance(value.value, float)
                else wording.value_text(value, self.display, provision)
            )

        labelled = list(self.layout.points((), self._axes(provision)))
        found = [
            (
                self.layout.names(point),
                tuple(text(self._value(provision, Point(provision.shape.level, row, point.labels))) for row in rows),
            )
            for point in labelled
        ]
        found = [(where, texts) for where, texts in found if set(texts) - {"?", "n/a"}]
        telling = [key for key in (found[0][0] if found else ()) if len(found) < len(labelled) or _differs(found, key)]
        for labels, texts in {", ".join(where[key] for key in telling): texts for where, texts in found}.items():
            yield _Column(provision, labels, list(texts))

    def _heading(self, column: _Column) -> Content:
        kind = column.provision.type
        unit = unit_text(wording.unit_of(kind, self.display)) if isinstance(kind, NumberType) else ""
        symbol = symbol_of(column.provision)
        return [Symbol(symbol), *note_below(", ".join(filter(None, (column.labels, unit))))]


def _differs(found: Sequence[tuple[dict[str, str], object]], key: str) -> bool:
    seen: dict[tuple[str, ...], object] = {}
    return any(
        seen.setdefault(tuple(name for other, name in where.items() if other != key), text) != text
        for where, text in found
    )


def with_powers(text: str) -> str:
    return text.replace("^2", "²").replace("^3", "³").replace("^4", "⁴")
