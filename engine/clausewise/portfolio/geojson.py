"""GeoJSON in and out. A feature is a row, whose geometry passes through to the results as it stands."""

from __future__ import annotations

import json
import math
import os
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, BinaryIO

from clausewise.diagnostics import Place, Source, error
from clausewise.files import encoding_of
from clausewise.inputs.headers import folded
from clausewise.portfolio.coordinates import CENTER, positions
from clausewise.portfolio.inventory import MOST_COLUMNS
from clausewise.reading.cells import cell_text
from clausewise.reading.grid import Row

GEOJSON = ".geojson"
MOST_BYTES = 500_000_000
MOST_CELLS = 100_000_000
_DEGREES = ("CRS84", "4326", "4269", "4258")
_as_json = json.JSONEncoder(ensure_ascii=False, separators=(",", ":"), allow_nan=False).encode


@dataclass(frozen=True, slots=True)
class Features:
    """The last column is the geometry, as JSON. `crs` is the file's own, if it names one."""

    headings: list[str]
    rows: list[Row]
    crs: Any


@dataclass(frozen=True, slots=True)
class _Feature:
    cells: list[str]
    id: str
    middle: list[str]
    geometry: str


def read_features(stream: BinaryIO, name: str, encoding: str) -> Features:
    place, columns = Place(Source(name)), dict[str, int]()
    if os.fstat(stream.fileno()).st_size > MOST_BYTES:
        raise error(f"the file is larger than {MOST_BYTES // 1_000_000} MB", place, "Save it as CSV or Parquet.")
    text_of = lru_cache(1 << 16, typed=True)(_text)

    def compact(found: dict[str, Any]) -> Any:
        """As soon as each feature is parsed, since its coordinates take far more room as objects than as text."""
        if found.get("type") != "Feature" or not found.keys() & {"properties", "geometry"}:
            return found
        if not isinstance(properties := found.get("properties") or {}, dict):
            return found
        cells = [""] * len(columns)
        for key, value in properties.items():
            if (column := columns.setdefault(key, len(columns))) == len(cells):
                cells.append("")
            cells[column] = _text(value) if isinstance(value, list | dict) else text_of(value)
        if len(columns) > MOST_COLUMNS:
            raise error(f"the features have more than {MOST_COLUMNS:,} properties", place)
        return _Feature(cells, _text(found.get("id")), *_shape(found.get("geometry")))

    encoding = encoding_of(stream, name, encoding or "utf-8")
    stream.seek(0)
    try:
        data = json.loads(stream.read().decode(encoding), object_hook=compact)
    except json.JSONDecodeError as failure:
        raise error(
            f"this is not valid JSON: {failure.msg}", Place(Source(f"{name}:{failure.lineno}:{failure.colno}"))
        ) from None
    except (RecursionError, ValueError, TypeError):
        raise error(
            "this is not GeoJSON: it is nested too deeply, or holds a number or text that cannot be", place
        ) from None
    features = [data] if isinstance(data, _Feature) else data.get("features") if isinstance(data, dict) else None
    if not isinstance(features, list):
        raise error("this is not GeoJSON: it has no list of 'features'", place)
    for number, feature in enumerate(features, start=1):
        if not isinstance(feature, _Feature):
            raise error(f"feature {number} needs the type 'Feature', and 'properties' as names and values", place)
    if len(features) * len(columns) > MOST_CELLS:
        raise error(f"the features make more than {MOST_CELLS:,} cells", place)
    return _as_rows(features, [_text(key) for key in columns], data.get("crs") if isinstance(data, dict) else None)


def _as_rows(features: list[_Feature], headings: list[str], crs: Any) -> Features:
    has_id = "id" not in map(folded, headings) and any(feature.id for feature in features)
    in_degrees = not crs or any(name in str(crs) for name in _DEGREES)
    has_middle = in_degrees and not {*CENTER} & {*headings}
    for feature in features:
        added = [feature.id] * has_id + feature.middle * has_middle
        feature.cells.extend([*[""] * (len(headings) - len(feature.cells)), *added, feature.geometry])
    headings = [*headings, *["id"] * has_id, *CENTER * has_middle, "# geometry"]
    return Features(headings, [(number, feature.cells) for number, feature in enumerate(features, start=1)], crs)


def _text(value: Any) -> str:
    text = json.dumps(value, ensure_ascii=False) if isinstance(value, dict) else cell_text(value)
    # JSON can spell half of a character, which no file can hold.
    return text if text.isascii() else text.encode(errors="replace").decode()


def _shape(geometry: Any) -> tuple[list[str], str]:
    """The middle of its bounds, for the summary's map, and its text. Empty if it is no shape."""
    try:
        points = [point for part in geometry.get("geometries") or [geometry] for point in _points(part["coordinates"])]
        sides = ([point[side] for point in points] for side in (0, 1))
        return [cell_text(round((min(side) + max(side)) / 2, 7)) for side in sides], _text(_as_json(geometry))
    except (AttributeError, LookupError, TypeError, ValueError, OverflowError):
        return ["", ""], ""


def _points(coordinates: Any) -> list[Any]:
    if not isinstance(coordinates[0], list):
        return [coordinates]
    return [point for part in coordinates for point in _points(part)]


@contextmanager
def writing_features(stream: BinaryIO, crs: Any) -> Iterator[Callable[[Any, Any], None]]:
    """Gives a function of a table and its geometries. Without those, each row is a point at its coordinates."""
    separator = "\n"

    def write(table: Any, geometries: Any) -> None:
        nonlocal separator
        shapes = _as_points(table) if geometries is None else geometries.to_pylist()
        for row, shape in zip(zip(*(column.to_pylist() for column in table.columns), strict=True), shapes, strict=True):
            values = (None if isinstance(value, float) and not math.isfinite(value) else value for value in row)
            properties = _as_json(dict(zip(table.column_names, values, strict=True)))
            stream.write(
                f'{separator}{{"type":"Feature","properties":{properties},"geometry":{shape or "null"}}}'.encode()
            )
            separator = ",\n"

    named = f'"crs":{json.dumps(crs, default=str)},' if crs else ""
    stream.write(f'{{"type":"FeatureCollection",{named}"features":['.encode())
    yield write
    stream.write(b"\n]}\n")


def _as_points(table: Any) -> list[str]:
    rows = zip(*(side.tolist() for side in positions(table)), strict=True)
    return [_as_json({"type": "Point", "coordinates": [x, y]}) if on_earth else "" for x, y, on_earth in rows]
