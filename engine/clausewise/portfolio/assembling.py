"""A partition as a batch for the evaluator. A building with a fault stays in it, as one with no rows."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from itertools import combinations
from typing import NamedTuple

import numpy as np
import pyarrow.compute as pc

from clausewise.diagnostics import quoted
from clausewise.inputs.batch import Array, Batch, Rows, Stated, blank, dimension_of_axis
from clausewise.inputs.doubts import ROUNDING_OF_SUMS, names_a_summary
from clausewise.inputs.lists import number_in
from clausewise.language.types import NumberType
from clausewise.library.model import Library
from clausewise.portfolio.decoding import Decoded, decode
from clausewise.portfolio.partitions import Partition
from clausewise.portfolio.plan import ENDS, Field, Plan
from clausewise.reading.cells import DITTOS, TOTALS, as_code, is_error
from clausewise.reading.columnar import as_texts
from clausewise.units.tolerance import holds

MOST_ROWS = 300
MOST_BUILDINGS_IN_A_ROW = 1_000_000_000


class Cells(NamedTuple):
    """One for each row, or for each building."""

    values: Array
    present: Array


def _laid_out(found: Field, decoded: Decoded, count: int) -> Cells:
    cells = Cells(np.repeat(blank(found.kind), count), np.zeros(count, np.bool_))
    cells.values[decoded.rows], cells.present[decoded.rows] = decoded.values, True
    return cells


class Assembly:
    """`errors` says, by building, why it cannot be evaluated. `weights` says how many each stands for, if not one."""

    def __init__(self, partition: Partition, plan: Plan, library: Library) -> None:
        self.partition, self.plan, self.library = partition, plan, library
        self.starts, self.lines = partition.starts, partition.table["line"].to_numpy()
        self.sizes = np.diff(self.starts, append=len(partition.table))
        self.owner = np.repeat(np.arange(len(self.starts)), self.sizes)
        self.errors = {at: f"{plan.row_word} {line}: {why}" for at, (line, why) in partition.faults.items()}
        decoded = [(found, self._decoded(found)) for found in plan.fields]
        self._refuse_overlaps(decoded)
        self.cells = [
            (found, _laid_out(found, cells, len(self.owner)) if found.per_row else self._once(found, cells))
            for found, cells in decoded
        ]
        self.counts = self._counts()
        self.weights = self._weights(plan.count) if plan.count else None

    def batch(self) -> Batch:
        counts = self.counts.copy()
        counts[list(self.errors)] = 0
        lengths = np.maximum(counts, 1)
        parent = np.repeat(np.arange(len(counts)), lengths)
        position = np.arange(len(parent)) - (np.cumsum(lengths) - lengths)[parent]
        listed = (counts > 0)[parent]
        source = self.starts[parent] + np.minimum(position, self.sizes[parent] - 1)
        ends = dict(zip(ENDS, (position == 0, position == lengths[parent] - 1), strict=True))
        parts: dict[tuple[str, str], list[tuple[Field, Array, Array]]] = defaultdict(list)
        for found, cells in sorted(self.cells, key=lambda pair: ("", *ENDS[::-1]).index(pair[0].end)):
            values, present = cells.values, cells.present
            if found.end:
                values, present = values[parent], present[parent] & ends[found.end] & listed
            elif found.per_row:
                values, present = values[source], present[source] & listed
            if present.any():
                parts[found.section, found.provision.id].append((found, values, present))
        sections: dict[str, dict[str, Stated]] = defaultdict(dict)
        for (section, provision_id), found_parts in parts.items():
            sections[section][provision_id] = self._stated(found_parts)
        rows = {self.plan.rows.id: Rows(parent, absent=None if listed.all() else ~listed)}
        stated = self.library.with_twins(sections["inputs"] | sections["given"])
        return Batch(len(counts), rows, stated, sections["answers"], sections["waivers"])

    def _fail(self, row: int, why: str, heading: str = "") -> None:
        column = f", column {quoted(heading)}" if heading else ""
        self.errors.setdefault(int(self.owner[row]), f"{self.plan.row_word} {self.lines[row]}{column}: {why}")

    def _fail_where(self, wrong: Array, why: str, heading: str = "") -> None:
        for row in np.flatnonzero(wrong).tolist():
            self._fail(row, why, heading)

    def _decoded(self, found: Field) -> Decoded:
        cells = decode(self.partition.table, found, self.plan)
        for row, why in cells.faults.items():
            self._fail(row, why, found.heading)
        return cells

    def _refuse_overlaps(self, decoded: Sequence[tuple[Field, Decoded]]) -> None:
        by_input = defaultdict(list)
        for found, cells in decoded:
            by_input[found.section, found.provision.id, found.end].append((found, cells.rows))
        for (one, here), (other, there) in (pair for group in by_input.values() for pair in combinations(group, 2)):
            if all(other.labels.get(axis, label) == label for axis, label in one.labels.items()):
                twice = np.isin(here, there) if one.per_row else np.isin(self.owner[here], self.owner[there])
                for row in here[twice].tolist():
                    self._fail(row, f"{quoted(other.heading)} gives it too. Keep one.", one.heading)

    def _once(self, found: Field, cells: Decoded) -> Cells:
        """A building's one value, which may stand on any of its rows, or on all."""
        owners = self.owner.take(cells.rows)
        first = np.ones(len(owners), np.bool_)
        first[1:] = owners[1:] != owners[:-1]
        once = _laid_out(found, Decoded(owners[first], cells.values[first]), len(self.starts))
        if not first.all():
            written, earlier = cells.values, once.values[owners]
            same = holds("=", written, earlier) if isinstance(found.kind, NumberType) else written == earlier
            why = "this differs from an earlier row, though it is for the whole building"
            for row in cells.rows[~same].tolist():
                self._fail(row, why, found.heading)
        return once

    def _counts(self) -> Array:
        """How many entries each building's list has: 0 if that is not known."""
        plan, rows = self.plan, self.plan.rows
        said = [cells.present for found, cells in self.cells if found.per_row and found.column is not None]
        if rows.name in plan.own:
            said.append(self._names_are_sound())
        counts = np.where((self.sizes > 1) | np.any(said, axis=0)[self.starts] if said else False, self.sizes, 0)
        if plan.length:
            stated = self._once(plan.length, self._decoded(plan.length))
            unfit = stated.present & ((stated.values < 1) | (self.sizes > 1) & (stated.values != self.sizes))
            for at in np.flatnonzero(unfit):
                rows_text = f"{self.sizes[at]} row{'s' * int(self.sizes[at] > 1)}"
                self._fail(self.starts[at], f"{stated.values[at]:g} {rows.key} cannot be given in {rows_text}")
            # One row with no count may stand for any number.
            counts = np.where(stated.present, np.minimum(stated.values, MOST_ROWS + 1), counts * (self.sizes > 1))
        for at in np.flatnonzero(counts > MOST_ROWS):
            self._fail(self.starts[at], f"a building has at most {MOST_ROWS} {rows.key}")
        return counts.astype(np.intp)

    def _weights(self, found: Field) -> Array:
        """One whose count is not known is an error, and counts once so that it shows."""
        stated = self._once(found, self._decoded(found))
        sound = stated.present & (stated.values >= 0) & (stated.values <= MOST_BUILDINGS_IN_A_ROW)
        for row in self.starts[~sound]:
            self._fail(row, f"expected a count of buildings, from 0 to {MOST_BUILDINGS_IN_A_ROW:,}", found.heading)
        return np.where(sound, stated.values, 1.0)

    def _names_are_sound(self) -> Array:
        """Catches a row that was entered twice, and rows in the wrong order. Gives the rows that have a name."""
        rows = self.plan.rows
        names = as_texts(self.partition.table[str(self.plan.own[rows.name])])
        named: Array = names.is_valid().to_numpy(zero_copy_only=False)
        encoded = names.fill_null("").dictionary_encode()
        index = encoded.indices.to_numpy()
        pairs = self.owner * len(encoded.dictionary) + index
        order = np.argsort(pairs, kind="stable")
        for row in order[1:][(pairs[order][1:] == pairs[order][:-1]) & named[order][1:]]:
            self._fail(row, f"two {rows.key} are named {quoted(names[row].as_py())}")
        is_top = pc.equal(pc.utf8_lower(encoded.dictionary), rows.top.casefold()).to_numpy(zero_copy_only=False)
        distinct = encoded.dictionary.to_pylist()
        is_total = np.array([name.casefold() in TOTALS for name in distinct])[index]
        is_total |= np.array([names_a_summary(name) for name in distinct])[index] & (self.sizes > 2)[self.owner]
        self._fail_where(is_total | self._unnamed_sums(named), "this row seems to total the others. Delete it.")
        is_spoilt = np.array([is_error(name) or name.casefold() in DITTOS for name in distinct])
        self._fail_where(is_spoilt[index], f"an error or a ditto mark stands for the {rows.name}'s name")
        numbers = np.array([number_in(as_code(name), rows) for name in distinct], float)
        first, last = index[self.starts], index[self.starts + self.sizes - 1]
        downward = (self.sizes > 1) & (is_top[first] & named[self.starts] | (numbers[first] > numbers[last]))
        for row in self.starts[downward]:
            self._fail(row, f"the {rows.key} seem to be listed from the top down. List them lowest first.")
        return named

    def _unnamed_sums(self, named: Array) -> Array:
        """A building's last row, where it alone has no name and most of its numbers are the sums of the others'."""
        ends, totals = self.starts + self.sizes - 1, np.zeros(len(named), np.bool_)
        likely = (self.sizes > 2) & ~named[ends] & (np.add.reduceat(named.astype(int), self.starts) == self.sizes - 1)
        votes = np.zeros(len(ends), int)
        for found, cells in self.cells if likely.any() else ():
            if found.per_row and found.column is not None and isinstance(found.kind, NumberType):
                values = np.where(cells.present, cells.values, 0)
                above = np.add.reduceat(values, self.starts) - values[ends]
                votes += np.where(np.isclose(above, values[ends], ROUNDING_OF_SUMS), 1, -1) * (values[ends] > 0)
        totals[ends] = likely & (votes > 0)
        return totals

    def _stated(self, parts: Sequence[tuple[Field, Array, Array]]) -> Stated:
        found, values, present = parts[0]
        level = found.provision.shape.level if found.per_row or found.end else ()
        if parts[1:] or found.labels:
            axes = self.library.axes
            sizes = {
                dimension_of_axis(axes, axis): len(self.library.provisions[axis].choices)
                for part in parts
                for axis in part[0].labels
            } | {-1: len(values)}
            shape = [sizes.get(dimension, 1) for dimension in range(min(sizes), 0)]
            values, present = np.broadcast_to(blank(found.kind), shape).copy(), np.zeros(shape, np.bool_)
            for one, own, given in parts:
                at = {dimension_of_axis(axes, axis): label for axis, label in one.labels.items()}
                part = tuple(at.get(dimension, slice(None)) for dimension in range(min(sizes), 0))
                np.copyto(values[part], own, where=given)
                present[part] |= given
        if found.section == "waivers":
            values = present
        return Stated(level, values, None if present.all() else present)
