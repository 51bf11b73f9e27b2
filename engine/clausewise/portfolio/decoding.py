"""One column of cells as one array of values. Each distinct text is read once, as a building file's would be."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import reduce
from typing import TYPE_CHECKING, Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from clausewise.diagnostics import ClausewiseError
from clausewise.inputs.batch import Array, blank
from clausewise.inputs.headers import with_header_unit
from clausewise.language.types import NumberType
from clausewise.reading.columnar import as_texts, plain
from clausewise.units.tolerance import holds
from clausewise.units.typed import read_quantity

if TYPE_CHECKING:
    from clausewise.portfolio.plan import Field, Plan

_PLAIN_NUMBER = r"^-?[0-9]{1,15}(\.[0-9]{1,20})?$"


@dataclass(slots=True)
class Decoded:
    """`faults` says, by row, why a cell cannot be read."""

    values: Array
    present: Array
    faults: dict[int, str] = field(default_factory=dict)


def decode(table: Any, found: Field, plan: Plan) -> Decoded:
    count = len(table)
    if found.column is None:
        value = plan.value_of(found, with_header_unit(found.constant, found.unit))
        return Decoded(np.full(count, value, blank(found.kind).dtype), np.ones(count, np.bool_))
    cells = plain(table[str(found.column)])
    decoded = Decoded(np.repeat(blank(found.kind), count), np.zeros(count, np.bool_))
    if not isinstance(found.kind, NumberType) or found.codes:
        texts = cells if pa.types.is_string(cells.type) else as_texts(cells)
        rows = np.flatnonzero(texts.is_valid().to_numpy(zero_copy_only=False)) if texts.null_count else slice(None)
        _read_texts(texts.drop_null(), rows, decoded, found, plan)
        return decoded
    numeric = pa.types.is_integer(cells.type) or pa.types.is_floating(cells.type)
    cells = cells if numeric else as_texts(cells)
    if numeric or "," not in plan.reader.marks:
        simple = cells if numeric else pc.if_else(pc.match_substring_regex(cells, _PLAIN_NUMBER), cells, None)
        decoded = _read_numbers(simple.cast(pa.float64(), safe=False).to_numpy(zero_copy_only=False), found, plan)
    rest = np.flatnonzero(cells.is_valid().to_numpy(zero_copy_only=False) & ~decoded.present)
    if len(rest):
        _read_texts(as_texts(cells.take(rest)), rest, decoded, found, plan)
    return decoded


def _read_numbers(numbers: Array, found: Field, plan: Plan) -> Decoded:
    """Takes only the numbers that are beyond doubt. The others are read as text, which says what is wrong."""
    provision = found.provision
    try:
        factor = read_quantity(f"1 {found.unit}".strip(), provision.unit, plan.reader.units).value
    except ClausewiseError:
        factor = np.nan
    with np.errstate(all="ignore"):
        values = numbers * factor
        tests = [np.isfinite(values)]
        tests += [
            holds(relation, values, edge) for relation, edge in (provision.range.fixed if provision.range else ())
        ]
        tests += [values == np.round(values)] if provision.whole else []
        tests += [numbers != float(code) for code in plan.blank if code.lstrip("-").replace(".", "", 1).isdecimal()]
    sound = reduce(np.logical_and, tests)
    return Decoded(np.where(sound, values, np.nan), sound)


def _read_texts(texts: Any, rows: Array | slice, decoded: Decoded, found: Field, plan: Plan) -> None:
    encoded = texts.dictionary_encode()
    distinct = [*as_texts(encoded.dictionary).fill_null("").to_pylist(), ""]
    index = encoded.indices.fill_null(len(distinct) - 1).to_numpy()
    values, present, faults = np.repeat(blank(found.kind), len(distinct)), np.zeros(len(distinct), np.bool_), {}
    for at, cell in enumerate(distinct):
        try:
            if text := plan.text_of(found, cell):
                values[at], present[at] = plan.value_of(found, text), True
        except ClausewiseError as failure:
            faults[at] = f"{failure.problems[0].message}. {failure.problems[0].hint}".strip()
    decoded.values[rows], decoded.present[rows] = values.take(index), present.take(index)
    if faults:
        wrong = np.isin(index, list(faults))
        decoded.faults = dict(
            zip(
                np.arange(len(decoded.present))[rows][wrong].tolist(),
                map(faults.__getitem__, index[wrong]),
                strict=True,
            )
        )
