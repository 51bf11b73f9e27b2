"""A curve as an input: a list of points, or tables as an analysis program writes them."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from clausewise.diagnostics import ClausewiseError, Problems, error
from clausewise.inputs.attachments import Attachments
from clausewise.inputs.curve_cycles import envelope_of_cycles
from clausewise.inputs.curve_origin import from_origin
from clausewise.language.types import CurveType
from clausewise.numerics.curve import Curve, NoValue
from clausewise.reading.located import Items, Located, Text, as_items, as_text
from clausewise.reading.sheets import Cell
from clausewise.units.table import NO_UNIT, UnitTable
from clausewise.units.typed import read_quantity

Combine = Callable[[list[float]], float]


def read_curve(
    written: Located, kind: CurveType, units: UnitTable, marks: frozenset[str], tables: Attachments
) -> tuple[Curve, str]:
    """The curve, and a note on where it was found and on whatever was done to make it run forward from the origin."""
    from clausewise.inputs.curve_tables import check_count

    combine: Combine = sum
    if isinstance(written, Items):
        check_count(len(written))
        sides, found = [[[text] for text in side] for side in zip(*map(pair, written), strict=True)], ""
    else:
        name = as_text(written, "a list of [x, y] points, or the name of a table")
        sides, combine, found = _in_tables(name, kind, units, tables)
    problems, points = Problems(), np.zeros((2, len(sides[0])))
    for values, side, number in zip(points, sides, (kind.x, kind.y), strict=True):
        for at, texts in enumerate(side):
            terms: list[float] = []
            for text in texts:
                try:
                    own = tables.marks(text.sheet) if isinstance(text, Cell) else marks
                    terms.append(0 if text == "0" else read_quantity(text, number.unit or NO_UNIT, units, own).value)
                except ClausewiseError as failure:
                    problems.keep(failure, text.place)
            values[at] = combine(terms or [0.0])
            if problems.is_full:
                problems.raise_any()
    problems.raise_any()
    try:
        with np.errstate(over="ignore", invalid="ignore"):
            envelope = None if isinstance(written, Items) else envelope_of_cycles(*points)
            curve, done = from_origin(*(envelope or points))
    except NoValue as failure:
        raise error(str(failure)) from None
    return curve, "; ".join(filter(None, (found, envelope and "cycles taken by their lower envelope", done)))


def pair(point: Located) -> list[Text]:
    sides = as_items(point, "a point as [x, y]")
    if len(sides) != 2:
        raise error(f"expected a point as [x, y], found {len(sides)} values", sides.place)
    return [as_text(value, "a number with its unit") for value in sides]


def _in_tables(
    name: Text, kind: CurveType, units: UnitTable, tables: Attachments
) -> tuple[list[list[list[Text]]], Combine, str]:
    """One table that holds the whole curve is taken before two that would have to be joined."""
    from clausewise.inputs.analysis_curves import paired_points, paired_tables
    from clausewise.inputs.curve_source import curve_source
    from clausewise.inputs.curve_tables import CurveTables

    source = curve_source(name)
    try:
        reader = CurveTables(source, kind, units, tables)
        return reader.read(), sum, "; ".join(dict.fromkeys(reader.notes))
    except ClausewiseError:
        if source.picks or not (exports := paired_tables(source, tables)):
            raise
    sides, note = paired_points(source, exports, tables)
    return sides, lambda joints: (min(joints) + max(joints)) / 2, note
