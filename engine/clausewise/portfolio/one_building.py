"""One building of an inventory, as the data of a building file."""

from __future__ import annotations

from typing import Any

import numpy as np
import pyarrow.compute as pc

from clausewise.diagnostics import error, quoted
from clausewise.inputs.headers import with_header_unit
from clausewise.library.model import Library
from clausewise.portfolio.assembling import Assembly
from clausewise.portfolio.partitions import Partitioner
from clausewise.portfolio.plan import ENDS, Field
from clausewise.reading.columnar import as_texts
from clausewise.units.typed import plainly


def building_named(name: str, partitioner: Partitioner, library: Library) -> dict[str, Any]:
    place = partitioner.inventory.place
    for partition in partitioner.partitions():
        if (at := pc.index(partition.names, name).as_py()) >= 0:
            assembly = Assembly(partition, partitioner.plan, library)
            if at in assembly.errors:
                raise error(assembly.errors[at], place)
            return {"name": name} | _data(assembly, at)
    raise error(f"no building is named {quoted(name)}", place)


def _data(assembly: Assembly, at: int) -> dict[str, Any]:
    plan, provisions = assembly.plan, assembly.library.provisions
    table, count = assembly.partition.table.slice(assembly.starts[at], assembly.sizes[at]), int(assembly.counts[at])

    def by_entry(texts: list[Any]) -> list[Any]:
        return [texts[row] for row in np.minimum(np.arange(count), len(texts) - 1)]

    def texts_of(found: Field) -> list[str]:
        if found.column is None:
            return [with_header_unit(found.constant, found.unit)]
        cells = as_texts(table[str(found.column)]).fill_null("").to_pylist()
        return [plainly(plan.text_of(found, cell), plan.reader.marks) for cell in cells]

    written = as_texts(table[str(plan.own[plan.rows.name])]).to_pylist() if plan.rows.name in plan.own else [None]
    names = by_entry(written if len(written) == count else [None])
    rows = [{"name": name or f"{plan.rows.name} {number}"} for number, name in enumerate(names, start=1)]
    data: dict[str, Any] = {}
    for found in sorted(plan.fields, key=lambda found: ("", *ENDS[::-1]).index(found.end)):
        labels = [provisions[axis].choices[index] for axis, index in found.labels.items()]
        texts = texts_of(found)
        first = next(filter(None, texts), "")
        if found.section == "given":
            given = zip(rows, by_entry(texts), strict=True) if found.per_row else [({}, first)]
            for row, text in given:
                _put(data, ["given", found.provision.id, "value", *row.values()][: 3 + bool(row)] + labels, text)
                _put(data, ["given", found.provision.id, "reason"], "stated in the inventory" * bool(text))
        elif found.section != "inputs":
            _put(data, [found.section, found.key, *labels, *["reason"] * (found.section == "waivers")], first)
        elif found.per_row:
            for row, text in zip(rows, by_entry(texts), strict=True):
                _put(row, [found.key, *labels], text)
        else:
            for row in [data] if not found.end else rows[:1] if found.end == ENDS[0] else rows[-1:]:
                if first and labels and isinstance(typical := row.get(found.key), str):
                    row[found.key] = dict.fromkeys(provisions[next(iter(found.labels))].choices, typical)
                _put(row, [found.key, *labels], first)
    judged = {key: data.pop(key) for key in ("given", "answers", "waivers") if key in data}
    return data | ({plan.rows.key: rows} if rows else {}) | judged


def _put(into: dict[str, Any], keys: list[str], text: str) -> None:
    if text:
        for key in keys[:-1]:
            into = into.setdefault(key, {})
        into[keys[-1]] = text
