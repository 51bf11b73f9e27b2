"""Parquet files and data frames, whose columns are Arrow arrays of any type."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from clausewise.diagnostics import Place, Source, error
from clausewise.reading.cells import Exact, cell_text

_FEW_CORES = 4
_PLAIN_TYPES = (pa.string(), pa.float64(), pa.bool_())


def plain(column: Any) -> Any:
    """As one array of text, whole numbers, doubles or truths, which every one of Arrow's functions can take."""
    cells = column
    if isinstance(cells, pa.ChunkedArray):
        parts = [plain(part) for part in cells.chunks] or [pa.array([], pa.string())]
        return pa.concat_arrays(parts) if parts[1:] else parts[0]
    if pa.types.is_dictionary(cells.type):
        return plain(cells.dictionary).take(cells.indices)
    if cells.type in _PLAIN_TYPES or pa.types.is_integer(cells.type):
        return cells
    if pa.types.is_floating(cells.type):
        # Through its shortest digits, or 3.1 would become 3.0999999.
        return cells.cast(pa.float32()).cast(pa.string()).cast(pa.float64())
    try:
        texts = cells.cast(pa.string())
    except pa.ArrowException:
        return pa.array(map(_one_text, cells), pa.string())
    if pa.types.is_decimal(cells.type):
        return texts if cells.type.scale <= 0 else texts.cast(pa.float64())
    return pc.replace_substring_regex(texts, r"( 00:00:00)?\.0+$", "") if pa.types.is_timestamp(cells.type) else texts


def _one_text(cell: Any) -> str:
    try:
        return cell_text(cell.as_py())
    except (OverflowError, ValueError, LookupError):
        return "#VALUE!"


def as_texts(column: Any) -> Any:
    """Trimmed, and null where empty."""
    cells = plain(column)
    if pa.types.is_floating(cells.type):
        # A whole number keeps every digit, since it may be a name.
        whole = pc.and_(pc.equal(pc.floor(cells), cells), pc.less(pc.abs(cells), 9e18))
        digits = pc.if_else(whole, cells, None).cast(pa.int64(), safe=False).cast(pa.string())
        return pc.coalesce(digits, pc.if_else(pc.is_nan(cells), None, cells).cast(pa.string()))
    if pa.types.is_boolean(cells.type):
        return pc.if_else(cells, "yes", "no")
    texts = pc.utf8_trim_whitespace(cells.cast(pa.string()))
    return pc.if_else(pc.equal(texts, ""), None, texts)


def truths(marks: Any) -> Any:
    """Arrow's truths, none of them null, as NumPy's. Arrow's own way takes ten times as long."""
    parts = [np.zeros(0, np.uint8)]
    for part in filter(len, getattr(marks, "chunks", [marks])):
        bits = np.unpackbits(np.frombuffer(part.buffers()[1], np.uint8), bitorder="little")
        parts.append(bits[part.offset : part.offset + len(part)])
    return np.concatenate(parts).view(np.bool_)


def cells_of(column: Any) -> list[str]:
    """As a sheet holds them."""
    texts: list[str] = as_texts(column).fill_null("").to_pylist()
    is_number = pa.types.is_floating(column.type) or pa.types.is_integer(column.type)
    return [text and Exact(text) for text in texts] if is_number else texts


def frame_table(frame: Any, is_key: Callable[[str], bool]) -> Any:
    """Column by column where it can, since a survey's column may mix numbers with words.

    A pandas index is read only where no column `is_key`, and it is.
    """

    def column(values: Any) -> Any:
        try:
            return pa.array(values, from_pandas=True)
        except (pa.ArrowException, OverflowError, TypeError, ValueError):
            return pa.array([None if _is_missing(one) else cell_text(one) for one in values], pa.string())

    try:
        levels = [name for name in getattr(getattr(frame, "index", None), "names", ()) if name is not None]
        if any(is_key(str(name)) for name in levels) and not any(is_key(str(name)) for name in frame.columns):
            frame = frame.reset_index(levels)
        if hasattr(frame, "items"):
            names, columns = [str(name) for name, _ in frame.items()], [column(values) for _, values in frame.items()]
        else:
            table = pa.table(frame.collect() if hasattr(type(frame), "collect") else frame)
            names, columns = table.column_names, table.columns
        return pa.table(list(map(plain, columns)), names=names)
    except (TypeError, ValueError, pa.ArrowException) as failure:
        raise error(f"expected the name of a file, or a data frame: {failure}") from None


def _is_missing(value: Any) -> bool:
    try:
        return not isinstance(value, str | int) and not pa.scalar(value, from_pandas=True).is_valid
    except pa.ArrowException:
        return False


class Parquet:
    """`source` is a path, or a file's bytes."""

    def __init__(self, source: Any, name: str) -> None:
        self.source, self.name = source, name
        with self._opened("this is not a whole Parquet file") as file:
            self.headings: list[str] = file.schema_arrow.names
            self.rows: int = file.metadata.num_rows
            groups = map(file.metadata.row_group, range(file.metadata.num_row_groups))
            self.unpacked_bytes: int = sum(group.total_byte_size for group in groups)
        if len(set(self.headings)) < len(self.headings):
            raise error("two columns have the same heading", Place(Source(name)), "Keep one.")

    def batches(self, size: int, columns: Sequence[int]) -> Iterator[list[Any]]:
        wanted = [self.headings[column] for column in columns]
        with self._opened("this Parquet file is damaged") as file:
            # Threads take half as much again of the processor's time, which a few cores cannot spare.
            for batch in file.iter_batches(size, columns=wanted, use_threads=pa.cpu_count() > _FEW_CORES):
                batch.validate(full=True)
                yield [plain(batch[heading]) for heading in wanted]

    @contextmanager
    def _opened(self, fault: str) -> Iterator[Any]:
        from pyarrow import parquet

        source = pa.BufferReader(self.source) if isinstance(self.source, bytes) else self.source
        try:
            with parquet.ParquetFile(source, pre_buffer=False, buffer_size=1 << 20) as file:
                yield file
        except (pa.ArrowException, OSError, UnicodeError, KeyError) as failure:
            raise error(f"{fault}: {failure}", Place(Source(self.name))) from None
