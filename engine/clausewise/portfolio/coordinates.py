"""Where the buildings are, from columns of longitude and latitude."""

from collections.abc import Sequence
from typing import Any

import pyarrow.compute as pc

from clausewise.inputs.batch import Array
from clausewise.inputs.headers import folded, split_unit

CENTER = ("center_longitude", "center_latitude")
"""Worked out from a feature's geometry, which is surer than its properties: those are sometimes swapped."""

_NAMES = ((CENTER[0], "longitude", "lon", "lng", "long"), (CENTER[1], "latitude", "lat"))


def coordinate_columns(headings: Sequence[str]) -> list[str]:
    """The headings of longitude and latitude. Empty unless there are both."""
    by_name = {folded(split_unit(heading)[0]): heading for heading in headings}
    found = [next((by_name[name] for name in names if name in by_name), "") for names in _NAMES]
    return found if all(found) else []


def positions(table: Any) -> tuple[Array, Array, Array]:
    """Each row's longitude and latitude, and whether they are a place on Earth."""
    longitude, latitude = (_degrees(table[name]) for name in coordinate_columns(table.column_names))
    return longitude, latitude, (abs(longitude) <= 180) & (abs(latitude) <= 90) & ((longitude != 0) | (latitude != 0))


def _degrees(texts: Any) -> Array:
    pointed = pc.replace_substring(texts, ",", ".")
    is_number = pc.match_substring_regex(pointed, r"^-?[0-9]{1,3}(\.[0-9]+)?([eE][-+]?[0-9]{1,2})?$")
    degrees: Array = pc.if_else(is_number, pointed, None).cast("float64").to_numpy()
    return degrees
