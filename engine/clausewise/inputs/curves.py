"""A curve as an input: a list of points, or a table as an analysis program exports it."""

from __future__ import annotations

import re

import numpy as np

from clausewise.diagnostics import ClausewiseError, Problems, error
from clausewise.inputs.attachments import Attachments
from clausewise.inputs.headers import is_number, split_unit, with_header_unit
from clausewise.language.curve import Curve, NoValue
from clausewise.language.types import CurveType, NumberType
from clausewise.reading.located import Items, Located, Text, as_items, as_text
from clausewise.reading.sheets import Sheet
from clausewise.units.table import NO_UNIT, UnitTable
from clausewise.units.typed import read_quantity

MOST_POINTS = 20_000


def read_curve(
    written: Located, kind: CurveType, units: UnitTable, marks: frozenset[str], tables: Attachments
) -> tuple[Curve, str]:
    """The curve, and a note on whatever was done to make it run forward from the origin."""
    if isinstance(written, Items):
        pairs = [pair(point) for point in written]
    else:
        sheet = tables.sheet(as_text(written, "a list of [x, y] points, or the name of a table"))
        pairs, marks = _table_points(sheet, kind, units), tables.marks(sheet)
    if not 2 <= len(pairs) <= MOST_POINTS:
        raise error(f"a curve needs from 2 to {MOST_POINTS:,} points, and this has {len(pairs)}")
    problems, points = Problems(), np.zeros((len(pairs), 2))
    for row, sides in enumerate(pairs):
        for side, (text, number) in enumerate(zip(sides, (kind.x, kind.y), strict=True)):
            with problems.gathering(text.place):
                points[row, side] = (
                    0 if text == "0" else read_quantity(text, number.unit or NO_UNIT, units, marks).value
                )
    problems.raise_any()
    try:
        return _forward(*points.T)
    except NoValue as failure:
        raise error(str(failure)) from None


def pair(point: Located) -> list[Text]:
    sides = as_items(point, "a point as [x, y]")
    if len(sides) != 2:
        raise error(f"expected a point as [x, y], found {len(sides)} values", sides.place)
    return [as_text(value, "a number with its unit") for value in sides]


def _table_points(sheet: Sheet, kind: CurveType, units: UnitTable) -> list[list[Text]]:
    """Takes, for x and for y, the first column whose unit fits. A units row may stand below the headings."""
    first = next((at for at, (_, cells) in enumerate(sheet.rows) if sum(map(is_number, cells)) >= 2), None)
    if first is None:
        raise error("the table has no row of two numbers", sheet.place(1, 0))
    above, (line, sample) = [cells for _, cells in sheet.rows[max(first - 2, 0) : first]], sheet.rows[first]
    stated = []
    for column, cell in enumerate(sample):
        headings = [cells[column] for cells in reversed(above) if column < len(cells)]
        candidates = [*(split_unit(heading)[1] for heading in headings), *headings[:1]]
        own = re.sub(r"^[-+−]?[\d., ]+([eE][-+]?\d+)?", "", cell)
        stated.append(next((unit for unit in (own, *candidates) if unit and _dimension(unit, units) is not None), ""))
    columns: list[int] = []
    for number in (kind.x, kind.y):
        columns.append(
            _column_for(
                number,
                stated,
                [at for at, cell in enumerate(sample) if is_number(cell) and at not in columns],
                units,
                sheet,
                line,
            )
        )
    return [
        [sheet.cell(row, at, with_header_unit(cells[at] if at < len(cells) else "", stated[at])) for at in columns]
        for row, cells in sheet.rows[first:]
    ]


def _column_for(
    number: NumberType, stated: list[str], free: list[int], units: UnitTable, sheet: Sheet, line: int
) -> int:
    fitting = [at for at in free if stated[at] and _dimension(stated[at], units) == number.dimension]
    if not fitting and str(number.unit) in ("", "g", "%") and len(free) == 1:
        return free[0]
    if not fitting:
        hint = f"Put its unit in the heading, as in 'name ({number.unit})'."
        raise error(f"no column of this table is {number}", sheet.place(line, 0), hint)
    return fitting[0]


def _dimension(unit: str, units: UnitTable) -> object:
    try:
        return units.parse(unit).dimension
    except ClausewiseError:
        return None


def _forward(x: np.ndarray, y: np.ndarray) -> tuple[Curve, str]:
    notes = []
    if abs(x[-1]) < abs(x[0]) and y[-1] == 0 and (np.diff(np.abs(x)) <= 0).all():
        x, y = x[::-1], y[::-1]
        notes.append("listed from its far end, and reversed")
    if y[0] == 0 and x[0] != 0:
        x = x - x[0]
        notes.append("moved to start at zero")
    for side in (x, y):
        if side[np.abs(side).argmax()] < 0:
            side *= -1
            notes.append("mirrored from the negative direction")
    if x[0] > 0:
        x, y = np.append(0, x), np.append(0, y)
        notes.append("joined to the origin")
    if (np.diff(x) < 0).any():
        x = np.maximum.accumulate(x)
        notes.append("steps backward taken as straight drops")
    return Curve(x, y), "; ".join(dict.fromkeys(notes))
