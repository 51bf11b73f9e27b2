"""Cuts an inventory into partitions of whole buildings."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from clausewise.inputs.batch import Array
from clausewise.portfolio.decoding import as_texts
from clausewise.portfolio.mapping import KEY
from clausewise.portfolio.plan import Plan
from clausewise.portfolio.sources import Inventory

CHUNK_ROWS = 60_000
_CENSUS_ROWS = 20_000


@dataclass(frozen=True, slots=True)
class Partition:
    """`starts` holds each building's first row. `faults` gives, by building, the line and cause of its error."""

    table: Any
    names: Any
    starts: Array
    faults: dict[int, tuple[int, str]]


class Partitioner:
    """Reads the buildings' names once beforehand, to count them and to find any whose rows lie apart."""

    def __init__(self, inventory: Inventory, plan: Plan) -> None:
        self.inventory, self.plan = inventory, plan
        hashes = [_hashes(part.names) for part in self._cut(_CENSUS_ROWS, [plan.own[KEY]])]
        ordered = np.sort(np.concatenate([np.zeros(0, np.int64), *hashes]))
        self.count = len(ordered)
        self._scattered = np.setdiff1d(ordered[1:][ordered[1:] == ordered[:-1]], [hash("")])

    def partitions(self, size: int = CHUNK_ROWS) -> Iterator[Partition]:
        for part in self._cut(size, range(len(self.inventory.headings))):
            lines = part.table["line"].to_numpy()
            for at in np.flatnonzero(np.isin(_hashes(part.names), self._scattered)) if len(self._scattered) else ():
                why = (
                    "this name stands in more than one place. Keep a building's rows together, under a name of its own."
                )
                part.faults.setdefault(int(at), (int(lines[part.starts[at]]), why))
            yield part

    def _cut(self, size: int, columns: Sequence[int]) -> Iterator[Partition]:
        """A batch's last building waits for the next, which may hold more of it."""
        waiting, nameless_before = None, 0
        for batch in self.inventory.batches(size, columns):
            table = batch if waiting is None else pa.concat_tables([waiting, batch])
            names, starts = self._buildings(table)
            if starts[-1]:
                whole = table.slice(0, starts[-1])
                yield self._partition(whole, names, starts[:-1], nameless_before)
                nameless_before = 0 if names[starts[-1] - 1].as_py() else whole["line"][-1].as_py()
            waiting = table.take(np.arange(starts[-1], len(table)))
        if waiting is not None:
            yield self._partition(waiting, *self._buildings(waiting), nameless_before)

    @property
    def _row_each(self) -> bool:
        """Whether a row can be a whole building, so that one without a name need not belong to its neighbours."""
        return self.plan.rows.key in self.plan.own or not any(found.per_row for found in self.plan.fields)

    def _buildings(self, table: Any) -> tuple[Any, Array]:
        names = as_texts(table[str(self.plan.own[KEY])])
        known = names if self._row_each else pc.fill_null_forward(names)
        changes = pc.not_equal(known[1:], known[:-1]).fill_null(True).to_numpy(zero_copy_only=False)
        return names, np.flatnonzero(np.append(True, changes))

    def _partition(self, table: Any, names: Any, starts: Array, nameless_before: int) -> Partition:
        lines, faults = table["line"].to_numpy(), {}
        doubt = "the row names no building, and may belong to this one. Put the name on every row."
        if nameless_before and not self._row_each:
            faults[0] = (nameless_before, doubt)
        nameless = names[: len(table)].is_null().to_numpy(zero_copy_only=False)
        for row in np.flatnonzero(nameless | table["fault"].is_valid().to_numpy(zero_copy_only=False)).tolist():
            building = int(np.searchsorted(starts, row, "right")) - 1
            why = table["fault"][row].as_py() or ("the row names no building" if self._row_each else doubt)
            faults.setdefault(building, (int(lines[row]), why))
            if nameless[row] and not self._row_each and row + 1 in starts[building + 1 : building + 2]:
                faults.setdefault(building + 1, (int(lines[row]), doubt))
        return Partition(table, names.take(starts).fill_null(""), starts, faults)


def _hashes(names: Any) -> Array:
    return np.fromiter(map(hash, names.to_numpy(zero_copy_only=False)), np.int64, len(names))
