"""Faults that a provision can have and still compile: in its cases, its table and its citation."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import reduce
from itertools import combinations, pairwise
from typing import Any, Literal

import numpy as np

from clausewise.committee.conditions import Cases, Undecidable
from clausewise.compiler.formulas import dashed_ends
from clausewise.compiler.tables import grid_cells
from clausewise.diagnostics import Place, Problem, quoted
from clausewise.language import constants, tree
from clausewise.language.printer import to_text
from clausewise.language.types import TRUTH, ChoiceType
from clausewise.library.model import Library
from clausewise.library.provision import DEVICE, Provision
from clausewise.library.table import Table, TableAxis
from clausewise.reading.located import Text


@dataclass(frozen=True, slots=True)
class Remark:
    """A `warning` is of what may not be meant, and a `note` of what could not be decided. Neither is a fault."""

    kind: str
    problem: Problem
    severity: Literal["fault", "warning", "note"] = "fault"


def fault(kind: str, message: str, place: Place, hint: str = "", also: Place | None = None) -> Remark:
    return Remark(kind, Problem(message, place, hint, also))


def undecided(what: str, place: Place) -> Remark:
    return Remark("undecided", Problem(f"cannot decide {what}", place, "Check it by hand."), "note")


def inspect(provision: Provision, spec: Any, library: Library) -> Iterator[Remark]:
    clause = spec.get("clause", "0")
    is_numbered = provision.evidence == DEVICE or re.search(r"\d|Appendi(x|ces)|Annex|Chapter", clause)
    if not is_numbered or re.search(r"\?|TODO|TBD|XX", clause, re.IGNORECASE):
        yield fault(
            "citation",
            f"'{clause}' cites no clause",
            clause.place,
            "If its number is not known, cite the nearest known parent.",
        )
    if provision.range:
        yield from _dashes([spec["range"]])
    gates = [
        *([provision.applies] if provision.applies else []),
        *(requirement.condition for requirement in provision.requires),
    ]
    if provision.kind == "cases" and isinstance(provision.body, tree.Cases):
        yield from _cases(provision, provision.body, gates, spec, library)
    elif isinstance(provision.body, Table):
        yield from _TableInspection(provision.body, gates, spec["table"], library).remarks()


def _dashes(ranges: Iterable[Text]) -> Iterator[Remark]:
    for text in ranges:
        if ends := dashed_ends(text):
            hint = f"It is read as a range. Write '{' to '.join(ends)}'."
            yield Remark("range", Problem(f"{quoted(text)} looks like a subtraction", text.place, hint), "warning")


def _cases(
    provision: Provision, body: tree.Cases, gates: list[tree.Node], spec: Any, library: Library
) -> Iterator[Remark]:
    conditions = [case.when for case in body.cases if case.when]
    places = [entry.get("when", entry).place for entry in spec["cases"]]
    try:
        cases = Cases([*gates, *conditions], library)
    except Undecidable:
        yield undecided(
            f"whether the cases of '{provision.name}' leave gaps, as they depend on too much", spec.key("cases").place
        )
        return
    left = reduce(np.logical_and, map(cases.grid, gates), np.ones(cases.shape, np.bool_))
    truths = [cases.grid(condition) & left for condition in conditions]
    for truth, place in zip(truths, places, strict=False):
        if not (truth & left).any():
            yield fault(
                "unreachable",
                "this case can never be reached",
                place,
                "Earlier cases take all its values, or it has none.",
            )
        left = left & ~truth
    for (first, earlier), (second, later) in combinations(enumerate(truths), 2) if cases.of_one_number else ():
        # One case wholly within a later one is a ladder, and is meant.
        if (earlier & later).any() and (earlier & ~later).any() and (later & ~earlier).any():
            yield fault(
                "overlap",
                f"two cases hold at {cases.example(earlier & later)}",
                places[second],
                "Only the first is taken.",
                places[first],
            )
    if left.any() and len(places) == len(conditions):
        if cases.independent:
            yield fault(
                "gap", f"no case covers {cases.example(left)}", spec.key("cases").place, "Add a case, or 'otherwise'."
            )
        else:
            yield undecided(
                f"whether the cases of '{provision.name}' cover {cases.example(left)}", spec.key("cases").place
            )


class _TableInspection:
    def __init__(self, table: Table, gates: list[tree.Node], spec: Any, library: Library) -> None:
        self.table, self.gates, self.library = table, gates, library
        self.grid = grid_cells(spec["grid"])
        self.place = spec.key("grid").place

    def remarks(self) -> Iterator[Remark]:
        for number, axis in enumerate(self.table.axes):
            rows = np.moveaxis(self.table.index, number, 0).reshape(self.table.index.shape[number], -1)
            covered = np.asarray(rows.any(axis=1))
            try:
                yield from self._bands(axis, bool(covered[-1])) if axis.bands else self._choices(axis, covered)
            except Undecidable:
                yield undecided(f"whether the table covers every {to_text(axis.key)}", self.place)
        bands = {label for axis in self.table.axes if axis.bands for label in axis.labels}
        yield from _dashes({cell: None for row in self.grid for cell in row if cell in bands})
        yield from self._order()

    def _place_of(self, label: str) -> Place:
        return next((cell.place for row in self.grid for cell in row if cell == label), self.place)

    def _choices(self, axis: TableAxis, covered: Any) -> Iterator[Remark]:
        if axis.points or covered.all():
            return
        kind = axis.key.type
        labels = [
            tree.Choice(name, type=kind) if isinstance(kind, ChoiceType) else tree.Constant(name)
            for name in axis.labels
        ]
        tests = [tree.Compare("=", axis.key, label, type=TRUTH) for label in labels]
        cases = Cases([*self.gates, *tests], self.library)
        allowed = reduce(np.logical_and, map(cases.grid, self.gates), np.ones(cases.shape, np.bool_))
        lacking = [
            name
            for name, test, has in zip(axis.labels, tests, covered, strict=True)
            if not has and (cases.grid(test) & allowed).any()
        ]
        if lacking:
            hint = "Add it, or a row 'other'. Its cells can be blank if the document gives no value."
            yield fault("uncovered", f"no row covers {to_text(axis.key)} = {', '.join(lacking)}", self.place, hint)

    def _bands(self, axis: TableAxis, takes_the_rest: bool) -> Iterator[Remark]:
        if any(len(band.fixed) < len(band.limits) for band in axis.bands):
            yield undecided(f"whether the bands of {to_text(axis.key)} meet, as their edges are formulas", self.place)
            return
        tests = [
            tree.Logic("and", tuple(tree.Compare(relation, axis.key, edge) for relation, edge in band.limits))
            for band in axis.bands
        ]
        cases = Cases(tests, self.library)
        inside = list(map(cases.grid, tests))
        for (first, one), (second, other) in combinations(zip(axis.labels, inside, strict=True), 2):
            if (one & other).any():
                yield fault(
                    "overlap",
                    f"two bands hold {cases.example(one & other)}",
                    self._place_of(second),
                    also=self._place_of(first),
                )
        some = reduce(np.logical_or, inside)
        between = np.logical_or.accumulate(some) & np.logical_or.accumulate(some[::-1])[::-1] & ~some
        if between.any() and not takes_the_rest:
            after = next(
                label for label, mask in zip(axis.labels, inside, strict=True) if mask[between.argmax() :].any()
            )
            yield fault(
                "gap", f"no band holds {cases.example(between)}", self._place_of(after), "Widen a band, or add one."
            )

    def _order(self) -> Iterator[Remark]:
        numbers = {
            (cell.row, cell.column): value
            for cell in self.table.cells
            if (value := constants.fold(cell.value)) is not None
        }
        for way, trend in self.table.order.items():
            line = 0 if way == "across" else 1
            for first, second in pairwise(sorted(numbers, key=lambda at: (at[line], at))):
                change = numbers[second] - numbers[first]
                if first[line] == second[line] and (change < 0 if trend == "rising" else change > 0):
                    before, after = (self.grid[row][column] for row, column in (first, second))
                    yield fault(
                        "order",
                        f"{after} after {before} breaks the declared order, {trend} {way}",
                        after.place,
                        also=before.place,
                    )
