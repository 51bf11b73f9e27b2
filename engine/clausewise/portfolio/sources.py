"""Opens an inventory, whether it is CSV, a workbook, Parquet, GeoJSON or a data frame."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any, BinaryIO

import numpy as np
import pyarrow as pa

from clausewise.diagnostics import Place, Source, error, quoted, suggest
from clausewise.files import encoding_of, note_inputs, read_bytes
from clausewise.inputs.headers import folded, split_unit
from clausewise.portfolio.geojson import GEOJSON, read_features
from clausewise.portfolio.gis import shared_name_remarks, with_gis_columns_aside
from clausewise.portfolio.inventory import Inventory, batch_of, no_heading, telling_heading, with_key
from clausewise.portfolio.mapping import SurveyMapping
from clausewise.portfolio.records import SAMPLE_ROWS, Table, inventory_of, marks_in, table_in
from clausewise.reading.cells import Exact
from clausewise.reading.columnar import Parquet, as_texts, frame_table
from clausewise.reading.delimited import (
    SAMPLE_CHARACTERS,
    Record,
    delimiter_of,
    encoding_remarks,
    joining_remarks,
    records,
)
from clausewise.reading.grid import Allowance, Row
from clausewise.reading.sheets import PARQUET, TEXT_TABLES, WORKBOOKS
from clausewise.resources import display_name
from clausewise.units.table import UnitTable

MOST_SHEET_ROWS = 1_048_576
MOST_WORKBOOK_CELLS = 100_000_000
MOST_WORKBOOK_BYTES = 2_000_000_000
_DIGITS_KEPT = 15
_LAYERS = (".shp", ".dbf", ".gpkg", ".gdb", ".kml", ".kmz", ".gml", ".fgb", ".geojsonl", ".geojsons")


def open_inventory(source: Any, mapping: SurveyMapping, units: UnitTable) -> Inventory:
    if isinstance(source, str | os.PathLike):
        path = Path(source)
        if path.suffix.lower() in (GEOJSON, ".json"):
            return _of_features(path, mapping)
        return _keyed(_of_file(path, mapping, units), mapping)
    table = frame_table(source, lambda heading: folded(heading) == folded(mapping.key))
    return _keyed(_of_columns("data frame", table.column_names, partial(_slices, table)), mapping)


def _keyed(inventory: Inventory, mapping: SurveyMapping) -> Inventory:
    return with_key(with_gis_columns_aside(inventory, mapping), mapping)


def _of_features(path: Path, mapping: SurveyMapping) -> Inventory:
    with _opened(path, name := display_name(path)) as stream:
        features = read_features(stream, name, mapping.encoding)
    table = Table("", partial(_sound, features.rows), features.headings, [], 0, features.rows[:SAMPLE_ROWS])
    found = inventory_of([table], name, mapping.key, list)
    found = _keyed(replace(found, row_word="feature", geometry=len(features.headings) - 1, crs=features.crs), mapping)
    return replace(found, remarks=(found.remarks() + shared_name_remarks(features.rows, found)).copy)


def _of_file(path: Path, mapping: SurveyMapping, units: UnitTable) -> Inventory:
    file, _, title = path.name.rpartition("#")
    if Path(file).suffix.lower() in WORKBOOKS and not os.path.isfile(path):  # noqa: PTH113
        note_inputs(path := path.with_name(file))
    else:
        title = ""
    name, suffix = display_name(path), path.suffix.lower()
    with _opened(path, name) as stream:
        if suffix == PARQUET:
            parquet = Parquet(path, name)
            return _of_columns(name, parquet.headings, parquet.batches)
        if suffix in WORKBOOKS:
            return _of_workbook(stream, name, title, mapping, units)
        if suffix in TEXT_TABLES:
            return _of_text(path, encoding_of(stream, name, mapping.encoding), name, mapping, units)
    hint = "In QGIS, export the layer as GeoJSON." if suffix in _LAYERS else "Save it as one of these."
    raise error("an inventory is a .csv, .xlsx, .xls, .ods, .parquet or .geojson file", Place(Source(name)), hint)


@contextmanager
def _opened(path: Path, name: str) -> Iterator[BinaryIO]:
    if not os.path.isfile(path):  # noqa: PTH113
        read_bytes(path)
        raise error("an inventory is read twice, so it must be an ordinary file", Place(Source(name)))
    try:
        with path.open("rb") as stream:
            yield stream
    except OSError as failure:
        raise error(f"cannot read this file: {failure.strerror}", Place(Source(name))) from None


def _slices(table: Any, size: int, columns: Sequence[int]) -> Iterator[list[Any]]:
    for start in range(0, len(table), size):
        # A copy, or each slice would carry the whole frame to its worker.
        yield table.select(columns).take(np.arange(start, min(start + size, len(table)))).columns


def _of_columns(name: str, headings: list[str], read: Callable[[int, Sequence[int]], Iterable[list[Any]]]) -> Inventory:
    def batches(size: int, columns: Sequence[int]) -> Iterator[Any]:
        line = 1
        for arrays in read(size, columns):
            yield batch_of(columns, arrays, pa.array(np.arange(line, line + len(arrays[0]))))
            line += len(arrays[0])

    first = next(iter(read(SAMPLE_ROWS, range(len(headings)))), []) if headings else []
    texts = (as_texts(cells).drop_null().to_pylist() for cells in first if pa.types.is_string(cells.type))
    return Inventory(name, [heading.strip() for heading in headings], batches, marks=marks_in([*enumerate(texts)]))


def _of_text(path: Path, encoding: str, name: str, mapping: SurveyMapping, units: UnitTable) -> Inventory:
    with path.open(encoding=encoding) as stream:
        delimiter = delimiter_of(stream.read(SAMPLE_CHARACTERS))
        stream.seek(0)
        remarks = [] if mapping.encoding else encoding_remarks(encoding, stream, name)
    joined: set[int] = set()

    def rows() -> Iterator[Record]:
        with path.open(encoding=encoding, errors="replace") as lines:
            yield from records(lines, delimiter, joined)

    if (table := table_in(rows, telling_heading(mapping), units, name)) is None:
        raise no_heading(telling_heading(mapping), name)
    return inventory_of([table], name, mapping.key, lambda: remarks + joining_remarks(joined, name), delimiter)


def _sound(rows: list[Row]) -> Iterator[Record]:
    return ((line, cells, "") for line, cells in rows)


def _of_workbook(stream: BinaryIO, name: str, chosen: str, mapping: SurveyMapping, units: UnitTable) -> Inventory:
    """The `chosen` sheet, or else the first that lists buildings and each further one that is headed much like it."""
    from clausewise.reading.workbooks import Workbook

    book = Workbook(stream, Allowance(name, MOST_SHEET_ROWS, MOST_WORKBOOK_CELLS, MOST_WORKBOOK_BYTES))
    titles = [title for title in book.sheets if not chosen or folded(title) == folded(chosen)]
    if chosen and not titles:
        raise error(f"the workbook has no sheet {quoted(chosen)}", Place(Source(name)), suggest(chosen, book.sheets))
    tables: list[Table] = []
    remarks: list[str] = []
    for title in titles:
        where, advice = f"{name}, sheet {quoted(title)}", f"To screen it, name it: {Path(name).name}#{title}"
        if book.sheets[title] and not chosen:
            remarks.append(f"{where} is hidden, and was not read. {advice}")
            continue
        rows, noticed = book.read(title)
        table = table_in(partial(_sound, rows), telling_heading(mapping), units, name, title)
        if table and (not tables or _is_like(table, tables[0])):
            tables.append(table)
            remarks += noticed + _rounding_remarks(table, mapping.key, where)
        elif table:
            remarks.append(f"{where} is headed otherwise than the first, and was not read. {advice}")
        elif rows:
            remarks.append(f"{where} has no column {quoted(telling_heading(mapping))}, and was not read.")
    if not tables:
        hidden = [title for title in titles if book.sheets[title] and not chosen]
        raise no_heading(telling_heading(mapping), f"{name} (but for its hidden sheets)" if hidden else name)
    return inventory_of(tables, name, mapping.key, remarks.copy)


def _is_like(table: Table, first: Table) -> bool:
    own, known = ({folded(split_unit(heading)[0]) for heading in one.headings if heading} for one in (table, first))
    return 2 * len(own & known) > len(own)


def _rounding_remarks(table: Table, key: str, where: str) -> list[str]:
    columns = [at for at, heading in enumerate(table.headings) if folded(heading) == folded(key)]
    names = (name for _, cells, _ in table.records() for at in columns for name in cells[at : at + 1])
    if any(isinstance(name, Exact) and len(name) > _DIGITS_KEPT and name.endswith("0") for name in names):
        why = f"a spreadsheet keeps only {_DIGITS_KEPT} digits of a number, so two buildings may have become one"
        return [f"{where}: long names are stored as numbers, and {why}. Format them as text."]
    return []
