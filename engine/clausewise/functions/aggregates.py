"""One value from the rows of a list, or from the labels of an axis."""

from __future__ import annotations

from dataclasses import replace
from functools import reduce
from typing import TYPE_CHECKING, Any

import numpy as np

from clausewise.diagnostics import error, quoted
from clausewise.evaluation.calculation import Calculation
from clausewise.evaluation.column import AT_LEAST, AT_MOST, Column, choose, tidy
from clausewise.evaluation.gaps import NO_GAP, SKIPPED, Causes, unknown_only
from clausewise.evaluation.layout import Groups, Point
from clausewise.evaluation.masks import both, select, some
from clausewise.functions import several
from clausewise.functions.builtin import Builtin, family
from clausewise.inputs.batch import Array
from clausewise.language import tree
from clausewise.language.notation import Notation
from clausewise.language.printer import to_text
from clausewise.language.types import NUMBER, TRUTH, Gathering, Level, Shape
from clausewise.records import dataclass

if TYPE_CHECKING:
    from clausewise.language.checker import Checker
    from clausewise.tracing.working import Working


MOST_TERMS = 200
"""A trace writes out no more than these."""
MOST_LEFT_OUT = 30
"""Of a longer list, a trace does not say why each row that `where` leaves out is left out."""


def _check(checker: Checker, call: tree.Call) -> tree.Aggregate:
    (parsed,) = call.arguments
    if call.name in ("count", "any", "all"):
        value = checker.expect(parsed, TRUTH, f"the argument of '{call.name}'")
    else:
        value = checker.number(parsed)[0] if call.name in ("sum", "mean") else checker.check(parsed)
    if call.name in ("min", "max"):
        checker.need_order(value.type, call)
    where = call.where and checker.expect(call.where, TRUTH, "what follows 'where'")
    result = NUMBER if call.name == "count" else value.type
    checked = tree.Aggregate(call.name, (value,), where, call.over, span=call.span, type=result)
    within = checker.joined(checked.parts)
    if call.over:
        start = checker.text.rfind(call.over, *call.span)
        axis = checker.check(tree.Name(call.over, span=(start, start + len(call.over))))
        if not isinstance(axis, tree.Reference) or axis.target not in axis.shape.axes:
            hint = "'over' names an axis, such as direction. A list needs no 'over'."
            raise error(f"{quoted(call.over)} is not an axis", checker.place(call), hint)
        checker.gathers(checked, Gathering(axes=frozenset({axis.target})))
        return replace(checked, across=axis.target, shape=Shape(within.level, within.axes - {axis.target}))
    checker.need_rows(call, within, ordered=call.name in ("first", "last"))
    checker.gathers(checked, Gathering(within.level[:-1]))
    return replace(checked, across=within.level[-1], shape=Shape(within.level[:-1], within.axes))


@dataclass(frozen=True, slots=True)
class _AlongAxis:
    """Reduces over the labels of an axis as `Groups` does over the rows of a list."""

    dimension: int
    size: int

    def reduce(self, operation: np.ufunc, values: Array, _if_empty: Any) -> Array:
        shape = np.broadcast_shapes(values.shape, (self.size, *[1] * (-1 - self.dimension)))
        reduced: Array = operation.reduce(np.broadcast_to(values, shape), axis=self.dimension, keepdims=True)
        return reduced

    def gathered(self, gaps: Array | None, causes: Causes) -> Array | None:
        if gaps is None or tidy(gaps := unknown_only(gaps)) is None:
            return None
        gaps = gaps.reshape(*[1] * (-self.dimension - gaps.ndim), *gaps.shape)
        return reduce(causes.union, np.split(gaps, gaps.shape[self.dimension], self.dimension), None)


def terms(calculation: Calculation, node: tree.Call, level: Level) -> Column:
    """The value at each row: not applicable if `where` leaves it out, unknown if the list was left out."""
    evaluator = calculation.evaluator
    value = evaluator.layout.lowered(calculation.of(node.arguments[0]), level)
    if node.where is not None:
        left_out = Column((), np.zeros(1, value.values.dtype), SKIPPED)
        value = choose(evaluator.layout.aligned(calculation.of(node.where), value, left_out), evaluator.causes)
    if not node.over and (absent := evaluator.column(level[-1]).gaps) is not None:
        unsettled = both(absent != 0, ~value.false) if _is_statement_of_every_row(calculation, node) else absent != 0
        needs = evaluator.causes.union(absent, evaluator.causes.only_missing(value.codes * unsettled))
        assert needs is not None
        value = Column(level, value.values, select(unsettled, needs, value.codes))
    return value


def _is_statement_of_every_row(calculation: Calculation, node: tree.Call) -> bool:
    """As in `all(ties)`. An answer of NC says that some row fails, even where the file lists none."""
    term = node.arguments[0]
    return (
        node.name == "all"
        and node.where is None
        and isinstance(term, tree.Reference)
        and bool(calculation.evaluator.library.provisions[term.target].statement)
    )


def _evaluate(calculation: Calculation, node: tree.Aggregate) -> Column:
    return calculation.finite(node, lambda: _reduced(calculation, node))


def _reduced(calculation: Calculation, node: tree.Aggregate) -> Column:
    layout, causes = calculation.evaluator.layout, calculation.evaluator.causes
    level = node.shape.level
    value = terms(calculation, node, level if node.over else (*level, node.across))
    groups: Groups | _AlongAxis
    if node.over:
        level = value.level  # An argument may vary over deeper rows than the formula itself does.
        groups = _AlongAxis(layout.dimension(node.across), len(layout.library.provisions[node.across].choices))
    else:
        groups = layout.groups(value.level)

    def anywhere(mask: Array) -> Array:
        return groups.reduce(np.logical_or, mask, False)

    def total(values: Array) -> Array:
        return groups.reduce(np.add, values.astype(np.float64, copy=False), 0)

    if isinstance(groups, Groups) and node.name in ("first", "last"):
        return _end_row(value, groups, node.name == "last", level)
    gaps = groups.gathered(value.gaps, causes)
    if node.name in ("sum", "count"):
        return Column(level, total(value.known_or(0) if node.name == "sum" else value.true), gaps)
    if some(empty := ~anywhere(~value.inapplicable)):
        gaps = select(empty, SKIPPED, NO_GAP if gaps is None else gaps)
    if node.name == "mean":
        return Column(level, total(value.known_or(0)) / np.maximum(total(value.known), 1), gaps)
    if node.name in ("any", "all"):
        settled = anywhere(value.true if node.name == "any" else value.false)
        return Column(
            level,
            settled if node.name == "any" else ~settled,
            gaps if gaps is None else tidy(gaps * ~settled),
        )
    known = Column(value.level, value.values.astype(np.float64, copy=False), value.gaps).known_or(np.nan)
    best = groups.reduce(np.fmin if node.name == "min" else np.fmax, known, np.nan)
    if value.values.dtype.kind != "f":
        return Column(level, np.nan_to_num(best).astype(value.values.dtype), gaps)
    return Column(level, best, gaps, AT_MOST if node.name == "min" else AT_LEAST)


def _end_row(value: Column, groups: Groups, last: bool, level: Level) -> Column:
    """The first or last row that is not left out."""
    if not groups.count:
        return Column(level, np.zeros(1, value.values.dtype), SKIPPED)
    rows = np.where(value.inapplicable, np.nan, np.arange(groups.count))
    found = groups.reduce(np.fmax if last else np.fmin, rows, np.nan)
    index = np.nan_to_num(found).astype(np.intp)

    def picked(values: Array) -> Array:
        lead = np.broadcast_shapes(values.shape[:-1], index.shape[:-1])
        whole = np.broadcast_to(values, (*lead, groups.count))
        return np.take_along_axis(whole, np.broadcast_to(index, (*lead, index.shape[-1])), axis=-1)

    return Column(level, picked(value.values), tidy(np.where(np.isnan(found), SKIPPED, picked(value.codes))))


def _trace(working: Working, node: tree.Aggregate, point: Point) -> tree.Node:
    level = working.calculation.of(node).level if node.over else node.shape.level
    row = working.layout.row_above(point, level)
    if node.over:
        count = len(working.layout.library.provisions[node.across].choices)
        points = [Point(level, row, {**point.labels, node.across: index}) for index in range(count)]
    else:
        level = (*level, node.across)
        points = [Point(level, member, point.labels) for member in working.layout.groups(level).members(row)]
    (term,), values = node.arguments, terms(working.calculation, node, level)
    if len(points) > MOST_TERMS:
        result = working.value(node, point).value
        example = next((at for at in points if working.cell(values, term, at).value == result), points[0])
        working.numbers(term, example)
        working.note(f"{to_text(node)} is taken over {len(points):,} rows, too many to write out")
        return working.literal(node, point)
    included = [at for at in points if working.cell(values, term, at).status != "not_applicable"]
    if node.where:
        for at in points if len(points) <= MOST_LEFT_OUT else included:
            working.numbers(node.where, at)
    if not working.value(node, point).known or node.name == "count":
        for at in included:
            working.numbers(term, at)
        return working.literal(node, point)
    included = [at for at in included if working.cell(values, term, at).known]
    if node.name in ("any", "all"):
        return working.logic(node, "or" if node.name == "any" else "and", [(term, at) for at in included], point)
    if node.name in ("first", "last"):
        return working.numbers(term, included[0 if node.name == "first" else -1])
    return several.written_out(
        working, node, node.name, [(term, at, working.name(at, point)) for at in included], point
    )


def _aggregate(name: str, **more: Any) -> Builtin[tree.Aggregate]:
    of_several = several.FUNCTIONS.get(name)
    return Builtin(
        f"{name}(value)", _check, _evaluate, _trace, takes_where=True, of_several=of_several, reserved=True, **more
    )


FUNCTIONS = family(
    __name__,
    _aggregate("sum", notation=Notation("Σ"), inapplicable_with="none"),
    _aggregate("mean"),
    _aggregate("min"),
    _aggregate("max"),
    _aggregate("count", whole=True, inapplicable_with="none"),
    _aggregate("any"),
    _aggregate("all"),
    _aggregate("first"),
    _aggregate("last"),
    count="number of {0}",
    any="{0} somewhere",
    all="{0} throughout",
    first="{0} of the first",
    last="{0} of the last",
)
