"""One column of cells as one array of values. Each distinct text is read once, as a building file's would be."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import reduce
from typing import TYPE_CHECKING, Any, TypeAlias

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from clausewise.diagnostics import ClausewiseError
from clausewise.inputs.batch import Array, blank
from clausewise.inputs.headers import with_header_unit
from clausewise.language.types import NumberType
from clausewise.reading.columnar import as_texts, plain, truths
from clausewise.units.tolerance import holds
from clausewise.units.typed import read_quantity

if TYPE_CHECKING:
    from clausewise.portfolio.plan import Field, Plan

_PLAIN_NUMBER = r"^-?[0-9]{1,15}(\.[0-9]{1,20})?$"
_Read: TypeAlias = tuple[Array, Array, dict[int, str]]
"""A value for each cell, whether the cell has one, and why some cannot be read."""


@dataclass(slots=True)
class Decoded:
    """The rows that have a value, and those values. `faults` says, by row, why a cell cannot be read."""

    rows: Array
    values: Array
    faults: dict[int, str] = field(default_factory=dict)


def decode(table: Any, found: Field, plan: Plan) -> Decoded:
    if found.column is None:
        value = plan.value_of(found, with_header_unit(found.constant, found.unit))
        return Decoded(np.arange(len(table)), np.full(len(table), value, blank(found.kind).dtype))
    cells = plain(table[str(found.column)])
    # What is said of a whole building mostly stands on one of its rows alone.
    rows = np.flatnonzero(truths(cells.is_valid()))
    cells = cells.take(rows) if cells.null_count else cells
    if not isinstance(found.kind, NumberType) or found.codes:
        values, present, faults = _read_texts(cells if pa.types.is_string(cells.type) else as_texts(cells), found, plan)
    else:
        values, present, faults = _read_quantities(cells, found, plan)
    return Decoded(rows[present], values[present], {int(rows[at]): why for at, why in faults.items()})


def _read_quantities(cells: Any, found: Field, plan: Plan) -> _Read:
    values, present = np.full(len(cells), np.nan), np.zeros(len(cells), np.bool_)
    numeric = pa.types.is_integer(cells.type) or pa.types.is_floating(cells.type)
    cells = cells if numeric else as_texts(cells)
    if numeric or "," not in plan.reader.marks:
        simple = cells if numeric else pc.if_else(pc.match_substring_regex(cells, _PLAIN_NUMBER), cells, None)
        values, present = _read_numbers(
            simple.cast(pa.float64(), safe=False).to_numpy(zero_copy_only=False), found, plan
        )
    if not len(rest := np.flatnonzero(~present)):
        return values, present, {}
    values[rest], present[rest], faults = _read_texts(as_texts(cells.take(rest)), found, plan)
    return values, present, {int(rest[at]): why for at, why in faults.items()}


def _read_numbers(numbers: Array, found: Field, plan: Plan) -> tuple[Array, Array]:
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
    return values, reduce(np.logical_and, tests)


def _read_texts(texts: Any, found: Field, plan: Plan) -> _Read:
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
    wrong = np.flatnonzero(np.isin(index, list(faults))).tolist() if faults else []
    return values.take(index), present.take(index), {at: faults[index[at]] for at in wrong}
