"""Writes results as they arrive, as CSV, a workbook, Parquet or GeoJSON. Only a whole file gets the final name."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import pyarrow as pa
import pyarrow.compute as pc

from clausewise.diagnostics import Place, Source, error, needs_extra, printable
from clausewise.files import drafting
from clausewise.portfolio.coordinates import coordinate_columns
from clausewise.portfolio.geojson import GEOJSON, writing_features
from clausewise.portfolio.inventory import Inventory

MOST_WORKBOOK_ROWS = 1_048_575
Write = Callable[[Any], None]


def check_name(path: Path) -> None:
    if path.suffix.lower() not in (*_TABLE_WRITERS, GEOJSON):
        hint = "For a report on them, use --summary."
        raise error("results are written as .csv, .xlsx, .parquet or .geojson", Place(Source(str(path))), hint)


@contextmanager
def writing(path: Path, schema: Any, count: int, inventory: Inventory) -> Iterator[Callable[[Any, Any], None]]:
    """Gives a function of a table of results and, if the inventory has them, of their geometries."""
    check_name(path)
    suffix, place = path.suffix.lower(), Place(Source(str(path)))
    if suffix == GEOJSON and inventory.geometry is None and not coordinate_columns(schema.names):
        raise error("GeoJSON needs to know where each building is", place, "Add the columns latitude and longitude.")
    if suffix == ".xlsx" and count > MOST_WORKBOOK_ROWS:
        raise error(f"a sheet holds at most {MOST_WORKBOOK_ROWS:,} buildings", place, "Write .csv or .parquet.")
    with drafting(path) as draft, draft.open("wb") as stream:
        if suffix == GEOJSON:
            with writing_features(stream, inventory.crs) as write_features:
                yield write_features
        else:
            with _TABLE_WRITERS[suffix](stream, schema) as write:
                yield lambda table, _: write(table)


def spelled_out(table: Any) -> Any:
    """With each dictionary-coded column as plain text."""
    return table.cast(plain_schema(table.schema))


def plain_schema(schema: Any) -> Any:
    return pa.schema([(one.name, getattr(one.type, "value_type", one.type)) for one in schema])


@contextmanager
def _parquet(stream: Any, schema: Any) -> Iterator[Write]:
    from pyarrow import parquet

    # Without Arrow's own schema in the file, dictionary-coded columns are read back as plain text.
    with parquet.ParquetWriter(stream, schema, compression="zstd", store_schema=False) as writer:
        yield writer.write_table


@contextmanager
def _csv(stream: Any, schema: Any) -> Iterator[Write]:
    from pyarrow import csv

    def as_text(column: Any) -> Any:
        """A spreadsheet would run text that starts like a formula."""
        if not pa.types.is_string(column.type):
            return column
        number = pc.match_substring_regex(column, r"^[-+]?[0-9.,]*[0-9]([eE][-+]?[0-9]+)?%?$")
        return pc.if_else(number, column, pc.replace_substring_regex(column, r"^([-+=@\t\r])", r"'\1"))

    # The mark tells Excel that the file is UTF-8.
    stream.write("\ufeff".encode())
    names = as_text(pa.array(schema.names)).to_pylist()
    with csv.CSVWriter(stream, pa.schema(zip(names, plain_schema(schema).types, strict=True))) as writer:
        yield lambda table: writer.write_table(pa.table(list(map(as_text, spelled_out(table).columns)), names=names))


@contextmanager
def _workbook(stream: Any, schema: Any) -> Iterator[Write]:
    with needs_extra("Writing a workbook", "excel"):
        import openpyxl
        from openpyxl.cell import WriteOnlyCell
        from openpyxl.utils import get_column_letter

    book = openpyxl.Workbook(write_only=True)
    sheet = book.create_sheet("Results")
    sheet.freeze_panes = "C2"
    for number, name in enumerate(schema.names, start=1):
        sheet.column_dimensions[get_column_letter(number)].width = max(len(name) + 4, 16)

    def as_cell(value: Any) -> Any:
        if not isinstance(value, str):
            return value
        cell = WriteOnlyCell(sheet, printable(value))
        cell.data_type = "s"
        return cell

    def write(table: Any) -> None:
        for row in zip(*(column.to_pylist() for column in table.columns), strict=True):
            sheet.append(list(map(as_cell, row)))

    sheet.append(list(map(as_cell, schema.names)))
    try:
        yield write
    finally:
        sheet.close()
    book.save(stream)


_TABLE_WRITERS = {".csv": _csv, ".xlsx": _workbook, ".parquet": _parquet}
