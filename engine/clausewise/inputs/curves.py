"""A curve as an input: a list of points, or a table as an analysis program exports it."""

from __future__ import annotations

import re

import numpy as np

from clausewise.diagnostics import ClausewiseError, Place, Problems, error, quoted
from clausewise.inputs.attachments import Attachments
from clausewise.inputs.curve_origin import from_origin
from clausewise.inputs.headers import folded, is_comment, is_number, split_unit, with_header_unit
from clausewise.inputs.tables import MOST_COLUMNS, MOST_TITLE_ROWS
from clausewise.language.curve import Curve, NoValue
from clausewise.language.types import CurveType
from clausewise.reading.located import Items, Located, Text, as_items, as_text
from clausewise.reading.sheets import Sheet
from clausewise.units.table import NO_UNIT, UnitTable
from clausewise.units.typed import read_quantity

MOST_POINTS = 20_000
_NUMBER = re.compile(r"^[-+−]?[\d., ]+([eE][-+]?\d+)?")


def read_curve(
    written: Located, kind: CurveType, units: UnitTable, marks: frozenset[str], tables: Attachments
) -> tuple[Curve, str]:
    """The curve, and a note on whatever was done to make it run forward from the origin."""
    if isinstance(written, Items):
        _check_count(len(written))
        pairs = [pair(point) for point in written]
    else:
        name = as_text(written, "a list of [x, y] points, or the name of a table")
        sheet = tables.sheet(name, lambda sheet: _first_full_row(sheet) is not None)
        pairs, marks = _table_points(sheet, kind, units), tables.marks(sheet)
    problems, points = Problems(), np.zeros((len(pairs), 2))
    for row, sides in enumerate(pairs):
        for side, (text, number) in enumerate(zip(sides, (kind.x, kind.y), strict=True)):
            with problems.gathering(text.place):
                points[row, side] = (
                    0 if text == "0" else read_quantity(text, number.unit or NO_UNIT, units, marks).value
                )
    problems.raise_any()
    try:
        return from_origin(*points.T)
    except NoValue as failure:
        raise error(str(failure)) from None


def _check_count(points: int) -> None:
    if not 2 <= points <= MOST_POINTS:
        raise error(f"a curve needs from 2 to {MOST_POINTS:,} points, and this has {points:,}")


def pair(point: Located) -> list[Text]:
    sides = as_items(point, "a point as [x, y]")
    if len(sides) != 2:
        raise error(f"expected a point as [x, y], found {len(sides)} values", sides.place)
    return [as_text(value, "a number with its unit") for value in sides]


def _first_full_row(sheet: Sheet) -> int | None:
    return next((at for at, (_, cells) in enumerate(sheet.rows) if sum(map(is_number, cells)) >= 2), None)


def _table_points(sheet: Sheet, kind: CurveType, units: UnitTable) -> list[list[Text]]:
    """Takes the columns whose units fit, x before y. A units row may stand below the headings."""
    first = _first_full_row(sheet)
    if first is None:
        raise error("the table has no row of two numbers", sheet.place(1, 0))
    if first > 1 and any(is_number(cell) and not _NUMBER.sub("", cell) for cell in sheet.rows[first - 1][1]):
        # A first point with a faulty cell, which must not pass for a heading.
        first -= 1
    rows = [(line, cells) for line, cells in sheet.rows[first:] if not is_comment(cells[0])]
    _check_count(len(rows))
    above = [cells for _, cells in reversed(sheet.rows[max(first - 2, 0) : first])]
    stated = {}
    for column in range(min(max(len(cells) for _, cells in rows), MOST_COLUMNS)):
        headings = [cells[column] for cells in above if column < len(cells)]
        if any(map(is_comment, headings)):
            continue
        own = [cells[column] for _, cells in rows if column < len(cells) and cells[column]]
        if any("case" in folded(heading) for heading in headings) and len(cases := dict.fromkeys(own)) > 1:
            hint = f"Keep the rows of one. It has {', '.join(map(quoted, [*cases][:5]))}."
            raise error("the table holds the curves of several load cases", sheet.place(rows[0][0], column), hint)
        if sample := max(filter(is_number, own[:MOST_TITLE_ROWS]), key=lambda cell: cell != "0", default=None):
            candidates = [_NUMBER.sub("", sample), *(split_unit(heading)[1] for heading in headings), *headings[:1]]
            stated[column] = next((unit for unit in candidates if unit and _dimension(unit, units) is not None), "")
    columns = _columns(kind, stated, units, sheet.place(rows[0][0], 0))
    return [
        [sheet.cell(line, at, with_header_unit(cells[at] if at < len(cells) else "", stated[at])) for at in columns]
        for line, cells in rows
    ]


def _columns(kind: CurveType, stated: dict[int, str], units: UnitTable, place: Place) -> list[int]:
    """`stated` has the unit of each column of numbers."""
    sides = (kind.x, kind.y)
    chosen: dict[int, int] = {}
    for side, number in enumerate(sides):
        fitting = [at for at, unit in stated.items() if unit and _dimension(unit, units) == number.dimension]
        if len(fitting) > sum(other.dimension == number.dimension for other in sides):
            raise error(f"several columns of this table are {number}", place, "Start the others' headings with #.")
        if free := [at for at in fitting if at not in chosen.values()]:
            chosen[side] = free[0]
    for side, number in enumerate(sides):
        bare = [at for at, unit in stated.items() if not unit and at not in chosen.values()]
        if side not in chosen:
            if str(number.unit or "") not in ("", "g", "%") or len(bare) != len(sides) - len(chosen):
                hint = f"Put its unit in the heading, as in 'name ({number.unit})'."
                raise error(f"no column of this table is {number}", place, hint)
            chosen[side] = bare[0]
    return [chosen[0], chosen[1]]


def _dimension(unit: str, units: UnitTable) -> object:
    try:
        return units.parse(unit).dimension
    except ClausewiseError:
        return None
