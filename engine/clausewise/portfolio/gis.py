"""Columns that mapping programs write, whose headings would mean something else in an inventory."""

from __future__ import annotations

import re
from dataclasses import replace
from itertools import pairwise

from clausewise.diagnostics import error
from clausewise.inputs.headers import folded
from clausewise.portfolio.inventory import Inventory
from clausewise.portfolio.mapping import KEY, SurveyMapping
from clausewise.reading.columnar import as_texts
from clausewise.reading.grid import Row, rows_text

_SAMPLE_ROWS = 200
_SHAPE = re.compile(r"(?:SRID=\d+;)?(?:MULTI)?(?:POINT|POLYGON|LINESTRING)|GEOMETRYCOLLECTION|0[01][0-9a-f]{8}|[{[]")


def with_gis_columns_aside(inventory: Inventory, mapping: SurveyMapping) -> Inventory:
    """A `geometry` that holds shapes is no answer, and OpenStreetMap's `building` is a kind of use and no name."""
    headings, mapped = inventory.headings.copy(), {folded(heading) for heading in mapping.columns}
    for column, heading in enumerate(map(folded, inventory.headings)):
        if heading in mapped:
            continue
        if heading == "geometry" and any(map(_SHAPE.match, _sample(inventory, column))):
            headings[column] = f"# {headings[column]}"
        elif heading == KEY and (mapping.heading_for(KEY) or _holds_tags(inventory, column)):
            if not mapping.heading_for(KEY) and inventory.geometry is None:
                hint = f"Give a mapping that says which column names the buildings, as in 'osm_id: {KEY}'."
                raise error(
                    f"the column '{KEY}' holds 'yes', as OpenStreetMap's does, for a name", inventory.place, hint
                )
            headings[column] = f"# {KEY} tag"
    return replace(inventory, headings=headings)


def _holds_tags(inventory: Inventory, column: int) -> bool:
    return _sample(inventory, column).count("yes") > 1


def _sample(inventory: Inventory, column: int) -> list[str]:
    first = next(inventory.batches(_SAMPLE_ROWS, [column]), None)
    return [] if first is None else [*as_texts(first[str(column)]).drop_null().to_pylist()]


def shared_name_remarks(features: list[Row], inventory: Inventory) -> list[str]:
    """Features of one name are one building's rows. Two shapes may as well be two buildings, or two wings."""
    pairs = () if inventory.is_numbered else pairwise(features)
    key = inventory.key
    lines = [line for (_, above), (line, own) in pairs if own[key] == above[key] != "" and own[-1] != above[-1]]
    what = "features that share a name but not a shape were read as one building"
    return [f"{inventory.name}: {what} ({rows_text(lines, inventory.row_word)})."] if lines else []
