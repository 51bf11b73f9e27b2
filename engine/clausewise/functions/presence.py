"""Questions about what a building's file holds. A trace shows only their answers."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from clausewise.diagnostics import error
from clausewise.evaluation.calculation import Calculation
from clausewise.evaluation.column import Column, all_gaps, tidy
from clausewise.functions.builtin import Builtin, answer_alone, family
from clausewise.inputs.batch import Array
from clausewise.language import tree
from clausewise.language.types import NUMBER, TRUTH, Gathering, Shape

if TYPE_CHECKING:
    from clausewise.language.checker import Checker


def _is_list(node: tree.Node) -> bool:
    return isinstance(node, tree.Reference) and node.shape.level[-1:] == (node.target,)


def _check_stated(checker: Checker, call: tree.Call) -> tree.Call:
    value = checker.check(call.arguments[0])
    shape = Shape(value.shape.level[:-1]) if _is_list(value) else value.shape
    return tree.Call(call.name, (value,), type=TRUTH, shape=shape)


def _stated(calculation: Calculation, call: tree.Call) -> Column:
    (node,) = call.arguments
    evaluator, level = calculation.evaluator, node.shape.level
    if _is_list(node):
        listed = evaluator.column(level[-1]).known
        return Column(level[:-1], evaluator.layout.groups(level).reduce(np.logical_or, listed, False))
    if isinstance(node, tree.Reference) and evaluator.library.provisions[node.target].kind == "input":
        written = evaluator.batch.values.get(node.target)
        if written and written.present is None:
            return Column((), np.ones(1, np.bool_))
        typed = Column((), np.zeros(1, np.bool_))
        if written and written.present is not None:
            typed = Column(written.level, written.present)
        if (filling := evaluator.filling(evaluator.library.provisions[node.target])) is None:
            return typed
        typed, filling = evaluator.layout.aligned(typed, filling)
        return Column(typed.level, typed.values | filling.known | evaluator.causes.refused(filling.gaps))
    column = calculation.on_the_side().of(node)
    return Column(column.level, column.known | evaluator.causes.refused(column.gaps))


def _check_any_at(checker: Checker, call: tree.Call) -> tree.Call:
    names = ("list", "condition", "first", *["last"] * (len(call.arguments) > 3))
    written, condition, *ends = checker.arguments(call, *names)
    rows = checker.check(written)
    if not _is_list(rows) or rows.shape.level[1:]:
        raise error("expected a list of the building, such as story", checker.place(written))
    checker.need_rows(call, rows.shape, ordered=True)
    others = [checker.expect(condition, TRUTH, "the condition"), *(checker.expect(end, NUMBER) for end in ends)]
    source = checker.joined(others)
    checker.need_rows(call, source, ordered=False)
    checked = tree.Call(call.name, (rows, *others), type=TRUTH, shape=Shape(rows.shape.level, source.axes))
    checker.gathers(checked, Gathering(()))
    return checked


def _any_at(calculation: Calculation, node: tree.Call) -> Column:
    evaluator, layout = calculation.evaluator, calculation.evaluator.layout
    target, source = node.shape.level, max((part.shape.level for part in node.arguments[1:]), key=len)
    condition, *ends = (calculation.at_level(part, source) for part in node.arguments[1:])
    first, last, groups = ends[0], ends[-1], layout.groups(target)
    owner = np.broadcast_to(layout.lower(np.arange(evaluator.batch.size), (), source), layout.count(source))
    placed, sizes = first.known & last.known, groups.sizes[owner]
    # A row whose place is not known could be at any.
    low = np.where(placed, np.minimum(first.values, last.values), 1)
    high = np.where(placed, np.maximum(first.values, last.values), sizes)
    start, stop = (groups.starts[owner] + np.clip(edge, 0, sizes).astype(np.intp) for edge in (low - 1, high))

    def spanned(mask: Array) -> Array:
        mask, starts, stops = np.broadcast_arrays(mask, start, stop)
        steps = np.zeros((*mask.shape[:-1], groups.count + 1), np.intp)
        labels = np.nonzero(mask)[:-1]
        np.add.at(steps, (*labels, starts[mask]), 1)
        np.add.at(steps, (*labels, stops[mask]), -1)
        return np.cumsum(steps, axis=-1)[..., :-1] > 0

    listed = evaluator.column(source[-1])
    found = spanned(condition.true & placed & listed.known)
    doubts = all_gaps([condition, *ends, listed], evaluator.causes)
    gaps = evaluator.causes.carried(None if doubts is None else doubts * ~(condition.false & listed.known), spanned)
    gaps = evaluator.causes.union(None if gaps is None else gaps * ~found, evaluator.column(target[-1]).gaps)
    return Column(target, found, tidy(gaps))


FUNCTIONS = family(
    __name__,
    Builtin("stated(value)", _check_stated, _stated, answer_alone, inapplicable_with="none"),
    Builtin("any_at(list, condition, first, ...)", _check_any_at, _any_at, answer_alone, inapplicable_with="none"),
    stated="{0} is stated",
    any_at="{1} at this {0}",
)
