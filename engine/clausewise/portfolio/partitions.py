"""Cuts an inventory into partitions of whole buildings."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from clausewise.inputs.batch import Array
from clausewise.portfolio.inventory import Inventory
from clausewise.portfolio.mapping import KEY
from clausewise.portfolio.plan import Plan
from clausewise.reading.cells import DITTOS, ERROR_PATTERN, TOTALS
from clausewise.reading.columnar import as_texts, truths
from clausewise.reading.grid import rows_text

CHUNK_ROWS = 80_000
_CENSUS_ROWS = 50_000
_TOTAL = f"(?i:{'|'.join(TOTALS)})"
_NO_NAME = f"{ERROR_PATTERN}|(?i:{'|'.join(DITTOS)})"
_ROUNDED = r"^[0-9]([.,][0-9]+)?[eE]\+[0-9]{2}$"


@dataclass(frozen=True, slots=True)
class Partition:
    """`starts` holds each building's first row. `faults` gives, by building, the line and cause of its error."""

    table: Any
    names: Any
    starts: Array
    faults: dict[int, tuple[int, str]]

    def __reduce__(self) -> tuple[Any, ...]:
        """Most of a table is empty cells. Compressed, it reaches a worker in less than half the time."""
        stream, options = pa.BufferOutputStream(), pa.ipc.IpcWriteOptions(compression="lz4", use_threads=False)
        with pa.ipc.new_stream(stream, self.table.schema, options=options) as writer:
            writer.write_table(self.table)
        return _unpacked, (stream.getvalue().to_pybytes(), self.names, self.starts, self.faults)


def _unpacked(table: bytes, *rest: Any) -> Partition:
    return Partition(pa.ipc.open_stream(table, options=pa.ipc.IpcReadOptions(use_threads=False)).read_all(), *rest)


@dataclass(slots=True)
class _Noticed:
    """How many rows of some kind there are, and the lines of the first few."""

    count: int = 0
    lines: list[int] = field(default_factory=list)

    def add(self, lines: Array) -> None:
        self.count, self.lines = self.count + len(lines), [*self.lines, *lines[:10].tolist()][:10]


class Partitioner:
    """Reads the buildings' names once beforehand, to count them and to find any whose rows lie apart."""

    def __init__(self, inventory: Inventory, plan: Plan) -> None:
        self.inventory, self.plan = inventory, plan
        self._totals, self._repeats = _Noticed(), _Noticed()
        needed = sorted({one for one in (plan.own[KEY], inventory.label, inventory.sheet) if one is not None})
        batches = inventory.batches(_CENSUS_ROWS, needed)
        hashes = [_hashes(part.names) for part in self._cut(batches if self._row_each else map(_heads, batches))]
        ordered = np.sort(np.concatenate([np.zeros(0, np.int64), *hashes]))
        self.count = len(ordered)
        self._scattered = np.setdiff1d(ordered[1:][ordered[1:] == ordered[:-1]], [hash("")])

    @property
    def remarks(self) -> list[str]:
        """They are whole once the partitions have been read."""
        said = {
            "rows of totals were left out": self._totals,
            "rows that repeat the one above were each counted": self._repeats,
        }
        return self.inventory.remarks() + [
            f"{self.inventory.name}: {what} ({rows_text(rows.lines, self.inventory.row_word, rows.count)})."
            for what, rows in said.items()
            if rows.count
        ]

    def partitions(self, size: int = CHUNK_ROWS) -> Iterator[Partition]:
        self._totals, self._repeats, before = _Noticed(), _Noticed(), None
        for part in self._cut(self.inventory.batches(size, range(len(self.inventory.headings)))):
            lines = part.table["line"].to_numpy()
            if self.plan.rows.name not in self.plan.own:
                self._notice_repeats(part.table if before is None else pa.concat_tables([before, part.table]))
                before = part.table.take([len(lines) - 1])
            for at in np.flatnonzero(np.isin(_hashes(part.names), self._scattered)) if len(self._scattered) else ():
                why = (
                    "this name stands in more than one place. Keep a building's rows together, under a name of its own."
                )
                part.faults.setdefault(int(at), (int(lines[part.starts[at]]), why))
            yield part

    def _notice_repeats(self, table: Any) -> None:
        """With no names for its rows, a building's row that was entered twice passes for one more like it."""
        made_up = self.inventory.key if self.inventory.is_numbered else None
        # Those that differ from row to row come first, since they leave few rows to compare.
        telling = [found.column for found in self.plan.fields if found.per_row and found.column is not None]
        columns = dict.fromkeys([self.inventory.key, *telling, *range(len(self.inventory.headings))])
        repeats = np.ones(len(table) - 1, np.bool_)
        for cells in (table[str(column)] for column in columns if column != made_up):
            filled = truths(cells.is_valid())
            repeats &= filled[1:] == filled[:-1]
            if len(rows := np.flatnonzero(repeats & filled[1:])) > len(table) // 4:
                repeats &= truths(pc.equal(cells[1:], cells[:-1]).fill_null(True))
            elif len(rows):
                repeats[rows] = truths(pc.equal(cells.take(rows + 1), cells.take(rows)))
        self._repeats.add(table["line"].to_numpy()[1:][repeats])

    def _without_totals(self, batch: Any) -> Any:
        inventory = self.inventory
        texts = as_texts(batch[str(inventory.label if inventory.is_numbered else inventory.key)])
        if texts.null_count:
            texts = pc.coalesce(texts, as_texts(batch[str(inventory.label)]))
        is_total = _matching(texts, _TOTAL)
        if not is_total.true_count:
            return batch
        self._totals.add(batch["line"].filter(is_total).to_numpy())
        return batch.filter(pc.invert(is_total))

    def _cut(self, batches: Iterator[Any]) -> Iterator[Partition]:
        """A batch's last building waits for the next, which may hold more of it."""
        waiting, nameless_before = None, 0
        for batch in filter(len, map(self._without_totals, batches)):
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
        return (
            self.inventory.is_numbered
            or self.plan.length is not None
            or not any(found.per_row for found in self.plan.fields)
        )

    def _buildings(self, table: Any) -> tuple[Any, Array]:
        names = as_texts(table[str(self.plan.own[KEY])])
        if (is_no_name := _matching(names, _NO_NAME)).true_count:
            names = pc.if_else(is_no_name, None, names)
        known = names if self._row_each else pc.fill_null_forward(names)
        changes = _changes(_comparable(known))
        if self.inventory.sheet is not None:
            changes = changes | _changes(as_texts(table[str(self.inventory.sheet)]))
        return names, np.flatnonzero(np.append(True, changes))

    def _partition(self, table: Any, names: Any, starts: Array, nameless_before: int) -> Partition:
        lines, faults = table["line"].to_numpy(), {}
        doubt = "the row names no building, and may belong to this one. Put the name on every row."
        if nameless_before and not self._row_each:
            faults[0] = (nameless_before, doubt)
        nameless = truths(names[: len(table)].is_null())
        for row in np.flatnonzero(nameless | truths(table["fault"].is_valid())).tolist():
            building = int(np.searchsorted(starts, row, "right")) - 1
            why = table["fault"][row].as_py() or ("the row names no building" if self._row_each else doubt)
            faults.setdefault(building, (int(lines[row]), why))
            if nameless[row] and not self._row_each and row + 1 in starts[building + 1 : building + 2]:
                faults.setdefault(building + 1, (int(lines[row]), doubt))
        own_names = names.take(starts).fill_null("")
        rounded = pc.match_substring_regex(own_names, _ROUNDED).to_numpy(zero_copy_only=False)
        for building in np.flatnonzero(rounded & (np.diff(starts, append=len(table)) > 1)).tolist():
            why = "a spreadsheet has rounded this name, so its rows may be of several buildings. Format names as text."
            faults.setdefault(building, (int(lines[starts[building]]), why))
        return Partition(table, own_names, starts, faults)


def _heads(batch: Any) -> Any:
    """Without the rows that only repeat the names above them."""
    changes = [_changes(cells) for cells in batch.drop_columns(["line", "fault"]).columns]
    return batch.filter(np.append(True, np.any(changes, axis=0))) if len(batch) else batch


def _matching(texts: Any, pattern: str) -> Any:
    """A building's name stands on each of its rows, and is matched only once."""
    runs = pc.run_end_encode(texts)
    found = pc.match_substring_regex(runs.values, f"^(?:{pattern})$").fill_null(False).to_numpy(zero_copy_only=False)
    return pa.array(np.repeat(found, np.diff(runs.run_ends.to_numpy(), prepend=0)), pa.bool_())


def _comparable(names: Any) -> Any:
    """Names that look the same are the same, or a pasted no-break space would cut a building in two."""
    if not pc.match_substring_regex(pc.run_end_encode(names).values, "[^ -~]|  ").true_count:
        return names
    seen = pc.replace_substring_regex(pc.utf8_normalize(names, "NFD"), r"\p{Cf}", "")
    return pc.utf8_trim_whitespace(pc.replace_substring_regex(seen, r"[\s\p{Z}]+", " "))


def _changes(texts: Any) -> Array:
    changes: Array = truths(pc.not_equal(texts[1:], texts[:-1]).fill_null(True))
    return changes


def _hashes(names: Any) -> Array:
    return np.fromiter(map(hash, _comparable(names).to_numpy(zero_copy_only=False)), np.int64, len(names))
