"""Values and places as a report words them: choices without their underscores, and powers raised."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence

from clausewise.evaluation.layout import Point
from clausewise.evaluation.values import Value
from clausewise.library.provision import Provision
from clausewise.reports import wording
from clausewise.reports.documents.equations import SIGNS, SUPERSCRIPTS
from clausewise.reports.documents.model import BREAK, Inline
from clausewise.reports.plain import PlainResult, Row
from clausewise.units.display import Display

_OPERATOR = re.compile(r"(?<= )(?:[-*]|[<>!]=)(?= )")
_POWER = re.compile(r"(?<=[\w)])\^(-?[1-9])(?![\d.]\d|\d)")


def with_powers(text: str) -> str:
    return _POWER.sub(lambda found: found[1].translate(SUPERSCRIPTS), text)


def formula_text(text: str) -> str:
    """A formula that is quoted in a note or a table's cell, where it is not typeset."""
    return with_powers(_OPERATOR.sub(lambda found: SIGNS[found[0]], text)).replace("_", " ").replace('"', "")


def value_words(value: Value, display: Display, provision: Provision | None = None) -> str:
    text = with_powers(wording.value_text(value, display, provision)).replace("_", " ")
    return f"−{text[1:]}" if text.startswith("-") else text


def one_per_line(lines: Sequence[Inline]) -> list[Inline]:
    return [part for line in lines for part in (BREAK, line)][1:]


class Phrases:
    def __init__(self, result: PlainResult) -> None:
        self.display, self._row_units, library = result.display, result.row_units, result.library
        self._axes = {library.provisions[axis].name for axis in library.axes}

    def value(self, value: Value, provision: Provision | None = None) -> str:
        """A choice is given by its title too, unless that only spells it out."""
        words = value_words(value, self.display, provision)
        title = provision.choice_titles.get(value.value, "") if provision and isinstance(value.value, str) else ""
        if not title:
            return words
        return title if words.lower() in title.lower().split(",")[0] and words[2:] else f"{words} ({title})"

    def spelled(self, where: Mapping[str, str]) -> dict[str, str]:
        """The names of rows are the engineer's own, and stay as they are."""
        return {key: name.replace("_", " ") if key in self._axes else name for key, name in where.items()}

    def places(self, places: Sequence[Mapping[str, str]]) -> str:
        return wording.places_text(list(map(self.spelled, places)))

    def place_of(self, finding: Row) -> str:
        place, level = wording.where_text(self.spelled(finding.where)), finding.point.level
        in_a_row = level and level[-1].partition(".")[2] in finding.where
        return place + self.row_unit(finding.point) if in_a_row and finding.comparison else place

    def row_unit(self, point: Point) -> str:
        """Such as ` [kip ft]`, to follow the row's name."""
        units = self._row_units.get(point.level[-1])
        return f" [{value_words(unit, self.display)}]" if units and (unit := units[point.row]) else ""

    def by_place(
        self, values: Sequence[tuple[Mapping[str, str], Value]], provision: Provision | None = None
    ) -> list[str]:
        """A line for each place that differs."""
        return wording.by_place(
            [
                (self.spelled(where), self.value(value, provision) if value.status != "not_applicable" else None)
                for where, value in values
            ]
        )
