"""Rows that point to other rows. A link is a row's number among all of a building's rows of its list, from 1."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

import numpy as np

from clausewise.diagnostics import error
from clausewise.evaluation.calculation import Calculation
from clausewise.evaluation.column import Column, all_gaps, tidy
from clausewise.evaluation.gaps import SKIPPED, unknown_only
from clausewise.evaluation.layout import Layout, Point
from clausewise.evaluation.masks import both, select
from clausewise.functions.builtin import Builtin, answer_alone, family
from clausewise.functions.methods import list_by_list, over_rows
from clausewise.functions.several import written_out
from clausewise.inputs.batch import Array, blank
from clausewise.language import tree
from clausewise.language.notation import Notation
from clausewise.language.types import NUMBER, TRUTH, Gathering, Level, NumberType, Shape
from clausewise.numerics.curve import NoValue
from clausewise.numerics.nearness import nearest_points, tributary_loads

if TYPE_CHECKING:
    from clausewise.language.checker import Checker
    from clausewise.tracing.working import Working

MOST_COORDINATES = 3


def _buildings(layout: Layout, level: Level) -> Array:
    """The building that each row belongs to."""
    return np.broadcast_to(layout.lower(np.arange(layout.batch.size), (), level), layout.count(level))


def _ends(layout: Layout, rows: Level, level: Level) -> tuple[Array, Array]:
    """For each row of `level`, where its building's `rows` start, and how many they are."""
    sizes = np.bincount(_buildings(layout, rows), minlength=layout.batch.size)
    return layout.lower(np.cumsum(sizes) - sizes, (), level), layout.lower(sizes, (), level)


def _picked(values: Array, rows: Array) -> Array:
    if values.shape[-1] == 1:
        return values
    if rows.ndim == 1:
        return values.take(rows, -1)
    lead = np.broadcast_shapes(values.shape[:-1], rows.shape[:-1])
    values, rows = (np.broadcast_to(one, (*lead, one.shape[-1])) for one in (values, rows))
    return np.take_along_axis(values, rows, axis=-1)


def _followed(calculation: Calculation, link: Column, rows: Level) -> Column:
    """The link as an index into the whole batch's rows."""
    first, size = _ends(calculation.evaluator.layout, rows, link.level)
    exists = (link.values >= 1) & (link.values <= size) & (link.values == np.round(link.values))
    refusal = calculation.refusal(both(link.known, ~exists), "a link leads to no row")
    index = np.where(both(link.known, exists), first + link.values - 1, 0).astype(np.intp)
    return Column(link.level, index, calculation.evaluator.causes.union(link.gaps, refusal))


def _check_row_number(checker: Checker, call: tree.Call) -> tree.Call:
    rows = checker.check(call.arguments[0])
    checker.need_rows(call, rows.shape, ordered=False)
    return checker.gives(call, [rows], NUMBER)


def _row_number(calculation: Calculation, node: tree.Call) -> Column:
    layout, level = calculation.evaluator.layout, node.shape.level
    numbers = np.arange(layout.count(level)) - _ends(layout, level, level)[0] + 1.0
    return Column(level, numbers, calculation.evaluator.column(level[-1]).gaps)


def _check_linked(checker: Checker, call: tree.Call) -> tree.Call:
    value, link = checker.check(call.arguments[0], call.type), checker.expect(call.arguments[1], NUMBER, "a link")
    checker.need_rows(call, value.shape, ordered=False)
    checker.gathers(tree.Call(call.name, (value,)), Gathering(()))
    shape = Shape(link.shape.level, value.shape.axes | link.shape.axes)
    return tree.Call(call.name, (value, link), type=value.type, shape=shape)


def _linked(calculation: Calculation, node: tree.Call) -> Column:
    value, link = node.arguments
    index = _followed(calculation, calculation.of(link), value.shape.level)
    if not index.known.any():
        return Column(index.level, blank(node.type), index.gaps)
    column = calculation.at_level(value, value.shape.level)
    gaps = select(index.known, _picked(column.codes, index.values), index.codes)
    return Column(index.level, _picked(column.values, index.values), tidy(gaps))


def _row_of(working: Working, link: tree.Node, point: Point, rows: Level) -> Point | None:
    number = working.value(link, point).value
    is_there = isinstance(number, float) and 1 <= number <= working.layout.count(rows)
    return Point(rows, int(number) - 1, point.labels) if isinstance(number, float) and is_there else None


def _trace_linked(working: Working, node: tree.Call, point: Point) -> tree.Node:
    value, link = node.arguments
    if (there := _row_of(working, link, point, value.shape.level)) is None:
        working.numbers(link, point)
        return working.literal(node, point)
    return working.numbers(value, there)


def _check_sum_along(checker: Checker, call: tree.Call) -> tree.Call:
    (value, kind), link = checker.number(call.arguments[0]), checker.expect(call.arguments[1], NUMBER, "a link")
    checker.need_rows(call, link.shape, ordered=False)
    checker.gathers(checked := checker.gives(call, [value, link], kind), Gathering(()))
    return checked


def _sum_along(calculation: Calculation, node: tree.Call) -> Column:
    """Each round doubles how far every row has looked."""
    causes, level = calculation.evaluator.causes, node.shape.level
    value, link = (calculation.at_level(part, level) for part in node.arguments)
    index = _followed(calculation, link, level)
    total, onward, open_rows = value.known_or(0), index.values, index.known
    gaps = causes.union(unknown_only(value.codes), unknown_only(index.codes))
    for _ in range(calculation.evaluator.layout.count(level).bit_length() + 1):
        if not open_rows.any():
            break
        total = total + np.where(open_rows, _picked(total, onward), 0)
        gaps = None if gaps is None else causes.union(gaps, _picked(gaps, onward) * open_rows)
        onward, open_rows = _picked(onward, onward), open_rows & _picked(open_rows, onward)
    return Column(level, total, tidy(causes.union(gaps, calculation.refusal(open_rows, "its links run in a circle"))))


def _trace_sum_along(working: Working, node: tree.Call, point: Point) -> tree.Node:
    (value, link), level = node.arguments, node.shape.level
    chain = [Point(level, working.layout.row_above(point, level), point.labels)]
    while (onward := _row_of(working, link, chain[-1], level)) and onward not in chain:
        chain.append(onward)
    return written_out(working, node, "sum", [(value, at, "") for at in chain], point)


def _coordinates(checker: Checker, written: Sequence[tree.Node], *others: tree.Node) -> list[tree.Node]:
    """Those of each list in brackets, and then the others, all of one kind."""
    for listing in written:
        if not isinstance(listing, tree.Listing) or len(listing.entries) != len(written[0].parts):
            raise error("expected coordinates in brackets, as many in each", checker.place(listing), "Write [x, y].")
    checked, kind = checker.alike([*(one for listing in written for one in listing.parts), *others], "mix {} with {}")
    if not isinstance(kind, NumberType):
        raise error("coordinates must be numbers", checker.place(written[0]))
    return checked


def _check_nearest(checker: Checker, call: tree.Call) -> tree.Call:
    condition = checker.expect(call.arguments[0], TRUTH, "the condition")
    *numbers, within = _coordinates(checker, call.arguments[1:3], call.arguments[3])
    if not 0 < (size := len(numbers) // 2) <= MOST_COORDINATES:
        raise error(f"expected 1 to {MOST_COORDINATES} coordinates", checker.place(call.arguments[1]))
    own, place = (tree.Listing(tuple(part), shape=checker.joined(part)) for part in (numbers[:size], numbers[size:]))
    rows, asking = checker.joined([condition, own]), checker.joined([place, within])
    checker.need_rows(call, rows, ordered=False)
    shape = Shape(asking.level, rows.axes | asking.axes)
    checked = tree.Call(call.name, (condition, own, place, within), type=NUMBER, shape=shape)
    checker.gathers(tree.Call(call.name, (condition, own)), Gathering(()))
    return checked


def _nearest(calculation: Calculation, node: tree.Call) -> Column:
    layout, causes = calculation.evaluator.layout, calculation.evaluator.causes
    written, own, place, within = node.arguments
    rows = max(written.shape.level, own.shape.level, key=len)
    condition, *points = (calculation.at_level(part, rows) for part in (written, *own.parts))
    places = calculation.operands([*place.parts, within])
    level = places[0].level
    lacking = Column(rows, condition.values, all_gaps([condition, *points], causes))
    asked = Column(level, np.zeros(1), all_gaps(places, causes))
    # Any row that cannot be placed might be the nearest.
    doubts = causes.union(lacking.codes * ~condition.false, calculation.evaluator.column(rows[-1]).gaps)
    for depth in range(len(rows), 0, -1):
        doubts = layout.groups(rows[:depth]).gathered(doubts, causes)
    candidates = [both(condition.values, lacking.known), *(column.values for column in points)]
    askers = [asked.known, *(column.values for column in places)]
    lead = np.broadcast_shapes(*(array.shape[:-1] for array in (*candidates, *askers)))
    found = np.full((*lead, layout.count(level)), -1)
    for labels in np.ndindex(lead):
        (chosen, *at), (asking, *wanted, reach) = (
            [np.broadcast_to(array, (*lead, layout.count(where)))[labels] for array in arrays]
            for arrays, where in ((candidates, rows), (askers, level))
        )
        mine, theirs = _buildings(layout, rows)[chosen], _buildings(layout, level)[asking]
        hits = nearest_points(np.stack(at)[:, chosen], mine, np.stack(wanted)[:, asking], theirs, reach[asking])
        found[labels][asking] = np.append(np.flatnonzero(chosen), -1)[hits]
    gaps = causes.union(asked.gaps, None if doubts is None else layout.lower(doubts, (), level))
    settled = Column(level, found, gaps)
    numbers = found - _ends(layout, rows, level)[0] + 1.0
    return Column(level, numbers, tidy(select(both(settled.known, found < 0), SKIPPED, settled.codes)))


def _check_tributary(checker: Checker, call: tree.Call) -> tree.Call:
    (load, kind), supports = checker.number(call.arguments[0]), checker.expect(call.arguments[1], TRUTH)
    return over_rows(
        checker,
        call,
        [load, supports, *_coordinates(checker, [tree.Listing(call.arguments[2:])])],
        [],
        kind,
        per_row=True,
    )


def _shared_out(loads: list[float], supports: list[bool], *corners: list[float]) -> Any:
    if not any(supports):
        raise NoValue("nothing supports the load")
    return tributary_loads(np.array(loads), np.array(supports), np.array(corners))


FUNCTIONS = family(
    __name__,
    Builtin("row_number(list)", _check_row_number, _row_number, answer_alone, whole=True, inapplicable_with="none"),
    Builtin(
        "linked(value, link)", _check_linked, _linked, _trace_linked, notation=Notation(phrase="{0} of {1}", picks=True)
    ),
    Builtin(
        "sum_along(value, link)",
        _check_sum_along,
        _sum_along,
        _trace_sum_along,
        notation=Notation(phrase="Σ {0} along its line"),
        inapplicable_with="none",
    ),
    Builtin(
        "nearest(condition, coordinates, place, within)",
        _check_nearest,
        _nearest,
        answer_alone,
        notation=Notation(phrase="the row nearest to {2} for which {0}"),
        whole=True,
    ),
    Builtin(
        "tributary(load, supports, x1, y1, x2, y2)",
        _check_tributary,
        list_by_list(_shared_out),
        answer_alone,
        notation=Notation(phrase="the loads on its tributary area and lengths"),
    ),
    row_number="number of the {0}",
)
