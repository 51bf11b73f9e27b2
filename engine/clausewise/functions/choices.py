"""Functions of choices, of lists of them, and of the labels of an axis."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np

from clausewise.diagnostics import error
from clausewise.evaluation.calculation import Calculation
from clausewise.evaluation.column import Column, tidy
from clausewise.evaluation.layout import Point
from clausewise.functions.builtin import Builtin, family, numbers_put_in
from clausewise.functions.methods import cell_by_cell
from clausewise.inputs.batch import Array
from clausewise.language import tree
from clausewise.language.notation import Notation
from clausewise.language.types import NUMBER, TRUTH, ChoiceType, SetType, Shape

if TYPE_CHECKING:
    from clausewise.language.checker import Checker
    from clausewise.tracing.working import Working


def _check_overlap(checker: Checker, call: tree.Call) -> tree.Call:
    checked, common = checker.alike(call.arguments, "compare {} with {}")
    if not isinstance(common, SetType):
        raise error(f"expected two lists, found {common}", checker.place(call))
    return checker.gives(call, checked, TRUTH)


def _overlap(calculation: Calculation, node: tree.Call) -> Column:
    return calculation.elementwise(node, lambda first, second: (first & second) != 0)


def _check_ordinal(checker: Checker, call: tree.Call) -> tree.Call:
    choice = checker.check(call.arguments[0])
    if not isinstance(choice.type, ChoiceType):
        raise error(f"expected a choice, found {choice.type}", checker.place(choice))
    return checker.gives(call, [choice], NUMBER)


def _check_at(checker: Checker, call: tree.Call) -> tree.Pick:
    value, label = map(checker.check, call.arguments)
    axis = label.left if isinstance(label, tree.Compare) and label.operator == "=" else None
    if not (isinstance(label, tree.Compare) and isinstance(axis, tree.Reference) and axis.target in axis.shape.axes):
        raise error("expected an axis and one of its labels", checker.place(label), "Write it like direction = x.")
    shape = checker.joined([label.right], Shape(value.shape.level, value.shape.axes - {axis.target}))
    return tree.Pick(call.name, (value, label), axis=axis.target, type=value.type, shape=shape)


def _at(calculation: Calculation, node: tree.Pick) -> Column:
    """The value at one label of an axis."""
    layout = calculation.evaluator.layout
    value, label = layout.aligned(calculation.of(node.arguments[0]), calculation.of(node.label))
    dimension = layout.dimension(node.axis)
    size = len(layout.library.provisions[node.axis].choices)

    def picked(array: Array) -> Array:
        if array.ndim < -dimension or array.shape[dimension] == 1:
            return array
        shape = [*np.broadcast_shapes(array.shape, label.values.shape)]
        whole = np.broadcast_to(array, shape)
        shape[dimension] = size if label.values.ndim >= -dimension and label.values.shape[dimension] > 1 else 1
        return np.take_along_axis(whole, np.broadcast_to(label.values.astype(np.intp), shape), dimension)

    found = value.mapped(value.level, picked)
    gaps = found.gaps if label.gaps is None else np.where(label.known, found.codes, label.gaps)
    return Column(value.level, found.values, tidy(gaps))


def _trace_at(working: Working, node: tree.Pick, point: Point) -> tree.Node:
    working.numbers(node.label, point)
    label = working.value(node.label, point)
    if not label.known:
        return node
    index = working.layout.library.provisions[node.axis].choices.index(str(label.value))
    return working.numbers(node.arguments[0], replace(point, labels={**point.labels, node.axis: index}))


FUNCTIONS = family(
    __name__,
    Builtin(
        "overlap(list, list)",
        _check_overlap,
        _overlap,
        numbers_put_in,
        exact=lambda call: call.share_an_entry(),
        reserved=True,
    ),
    Builtin("ordinal(choice)", _check_ordinal, cell_by_cell(lambda index: index + 1), whole=True),
    Builtin("at(value, axis = label)", _check_at, _at, _trace_at, notation=Notation(picks=True)),
    overlap="{0} includes any of {1}",
    ordinal="number of the {0}",
    at="{0} for {1}",
)
