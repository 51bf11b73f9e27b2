"""A long table's columns as arrays, read whole."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Sequence
from contextlib import suppress
from itertools import count, islice
from typing import Any, TypeVar

import numpy as np

from clausewise.diagnostics import ClausewiseError, error, quoted
from clausewise.inputs.analysis_tables import Export, mappings
from clausewise.inputs.batch import Array
from clausewise.inputs.headers import is_number, with_header_unit
from clausewise.inputs.values import ValueReader
from clausewise.reading.cells import Exact
from clausewise.units.table import NO_UNIT
from clausewise.units.typed import decimal_marks, read_quantity

_Key = TypeVar("_Key", bound=Hashable)
_SAMPLE = 2_000


def coded(keys: Iterable[_Key]) -> tuple[list[_Key], Array]:
    """The distinct keys in their order, and each one's place among them."""
    every = list(keys)
    places = dict(zip(dict.fromkeys(every), count(), strict=False))
    return list(places), np.fromiter(map(places.__getitem__, every), np.intp, len(every))


def numbers(export: Export, headings: Sequence[Any], values: ValueReader) -> list[Array]:
    """A blank cell is NaN. The columns are read together, since any of them can show the table's decimal mark."""
    columns = [export.texts(export.rows, heading) for heading in headings]
    with suppress(ValueError):
        return [_plain(texts) for texts in columns]
    typed = [text for texts in columns for text in texts if not isinstance(text, Exact)]
    marks = decimal_marks(islice((text for text in typed if "," in text), _SAMPLE))
    if marks == {","} and not any("." in text for text in typed):
        with suppress(ValueError):
            return [_plain([text.replace(",", ".") for text in texts]) for texts in columns]
    return [_typed(export, heading, texts, values) for heading, texts in zip(headings, columns, strict=True)]


def _plain(texts: list[str]) -> Array:
    blanks = texts.count("")
    read = np.fromiter(map(float, [text or "nan" for text in texts] if blanks else texts), np.float64, len(texts))
    if np.count_nonzero(~np.isfinite(read)) != blanks:
        raise ValueError
    return read


def _typed(export: Export, heading: Any, texts: list[str], values: ValueReader) -> Array:
    distinct, codes = coded(with_header_unit(text, "") for text in texts)
    marks, read = values.tables.marks(export.sheet), np.full(len(distinct), np.nan)
    for code, text in enumerate(distinct):
        try:
            read[code] = read_quantity(text, NO_UNIT, values.units, marks).value if text else np.nan
        except ClausewiseError as failure:
            place = export.place_of(int(np.argmax(codes == code)), heading)
            raise error(failure.problems[0].message, place, failure.problems[0].hint) from None
    return read[codes]


def names_its_ends(export: Export) -> bool:
    return not is_number(export.texts(export.rows[:1], export.mapping["station"])[0])


def end_stations(export: Export) -> Array:
    """0 for a start and 1 for an end."""
    words, codes = coded(export.texts(export.rows, export.mapping["station"]))
    for code, word in enumerate(words):
        if word.casefold() not in mappings()["ends"]:
            place = export.place_of(int(np.argmax(codes == code)), export.mapping["station"])
            raise error(f"expected a station, or Top, Bottom, Left or Right, found {quoted(word)}", place)
    return np.array([float(mappings()["ends"][word.casefold()]) for word in words])[codes]
