"""Values drawn from other rows of the same ordered list."""

from __future__ import annotations

from functools import reduce
from typing import TYPE_CHECKING, Any

import numpy as np

from clausewise.diagnostics import error
from clausewise.evaluation.calculation import Calculation
from clausewise.evaluation.column import Column, skipping_gaps, tidy
from clausewise.evaluation.gaps import SKIPPED
from clausewise.evaluation.layout import Groups, Point
from clausewise.evaluation.masks import select
from clausewise.functions.aggregates import terms
from clausewise.functions.builtin import Builtin, family
from clausewise.functions.several import written_out
from clausewise.inputs.batch import Array
from clausewise.language import constants, tree
from clausewise.language.types import NUMBER, Gathering

if TYPE_CHECKING:
    from clausewise.language.checker import Checker
    from clausewise.tracing.working import Working


WIDEST_WINDOW = 50


def _check(checker: Checker, call: tree.Call) -> tree.Neighbour:
    parsed, *window = call.arguments
    value = checker.check(parsed) if call.name in ("above", "below", "position") else checker.number(parsed)[0]
    window = [checker.expect(size, NUMBER) for size in window]
    if window and constants.fold(window[0]) not in range(1, WIDEST_WINDOW + 1):
        raise error(f"expected a whole number from 1 to {WIDEST_WINDOW}", checker.place(window[0]))
    result = NUMBER if call.name == "position" else value.type
    checked = tree.Neighbour(call.name, (value, *window), span=call.span, type=result)
    checked.shape = checker.joined(checked.parts)
    checker.need_rows(call, checked.shape, ordered=True)
    checker.gathers(checked, Gathering(checked.shape.level[:-1]))
    return checked


def _evaluate(calculation: Calculation, node: tree.Neighbour) -> Column:
    return calculation.finite(node, lambda: _drawn(calculation, node))


def _drawn(calculation: Calculation, node: tree.Neighbour) -> Column:
    evaluator, level = calculation.evaluator, node.shape.level
    groups = evaluator.layout.groups(level)
    absent = evaluator.column(level[-1]).gaps
    if node.name == "position":
        return Column(level, groups.position + 1.0, absent)
    value = terms(calculation, node, level)
    if node.name.startswith("sum"):
        downward = node.name == "sum_to_top"
        gaps = groups.accumulated(value.gaps, evaluator.causes, downward)
        return Column(level, groups.accumulate(value.known_or(0), downward), gaps)
    shifted = [_shifted(value, groups, offset) for offset in _offsets(calculation, node)]
    if not node.name.startswith("mean"):
        return shifted[0]
    total = reduce(np.add, (column.known_or(0) for column in shifted))
    count = reduce(np.add, (column.known.astype(np.float64) for column in shifted))
    return Column(level, total / np.maximum(count, 1), skipping_gaps(shifted, evaluator.causes))


def _offsets(calculation: Calculation, node: tree.Neighbour) -> list[int]:
    size = int(calculation.of(node.arguments[1]).values[0]) if node.name.startswith("mean") else 1
    return [step if node.name.endswith("above") else -step for step in range(1, size + 1)]


def _shifted(value: Column, groups: Groups, offset: int) -> Column:
    exists = groups.remaining >= offset if offset > 0 else groups.position >= -offset

    def moved(values: Array) -> Array:
        return values if values.shape[-1] == 1 else np.roll(values, -offset, axis=-1)

    # The row that stands for an absent list may have neighbours, so it stays unknown.
    otherwise = SKIPPED if groups.rows.absent is None else select(groups.rows.absent, value.codes, SKIPPED)
    return Column(value.level, moved(value.values), tidy(select(exists, moved(value.codes), otherwise)))


def _trace(working: Working, node: tree.Neighbour, point: Point) -> tree.Node:
    level, term = node.shape.level, node.arguments[0]
    groups, row = working.layout.groups(level), working.layout.row_above(point, level)
    members = groups.members(groups.rows.parent[row])
    if node.name == "position" or (groups.rows.absent is not None and groups.rows.absent[row]):
        return working.literal(node, point)
    if node.name.startswith("sum"):
        rows = [member for member in members if (member >= row if node.name == "sum_to_top" else member <= row)]
    else:
        rows = [row + offset for offset in _offsets(working.calculation, node) if row + offset in members]
    drawn = [(term, Point(level, member, point.labels), "") for member in rows]
    return written_out(working, node, "mean" if node.name.startswith("mean") else "sum", drawn, point)


def _neighbour(usage: str, **more: Any) -> Builtin[tree.Neighbour]:
    return Builtin(usage, _check, _evaluate, _trace, reserved=True, **more)


FUNCTIONS = family(
    __name__,
    _neighbour("above(value)"),
    _neighbour("below(value)"),
    _neighbour("sum_to_top(value)", inapplicable_with="none"),
    _neighbour("sum_from_base(value)", inapplicable_with="none"),
    _neighbour("mean_above(value, how_many)"),
    _neighbour("mean_below(value, how_many)"),
    _neighbour("position(value)", whole=True, inapplicable_with="none"),
    above="{0} above",
    below="{0} below",
    sum_to_top="Σ {0} here and above",
    sum_from_base="Σ {0} here and below",
    mean_above="average {0} of the {1} above",
    mean_below="average {0} of the {1} below",
    position="place among the {0}",
)
