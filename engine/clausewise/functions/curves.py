"""A curve from its points, and what can be read from one."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING, Any

import numpy as np

from clausewise.diagnostics import error
from clausewise.evaluation.calculation import Calculation
from clausewise.evaluation.column import Column, all_gaps
from clausewise.evaluation.masks import spread
from clausewise.functions.builtin import Builtin, family
from clausewise.functions.methods import cell_by_cell, product_type
from clausewise.inputs.batch import Array
from clausewise.language import tree
from clausewise.language.notation import Notation
from clausewise.language.printer import to_text
from clausewise.language.types import CurveType, NumberType, Type
from clausewise.numerics import push_start
from clausewise.numerics.curve import Curve

if TYPE_CHECKING:
    from clausewise.language.checker import Checker


Result = Callable[[CurveType], Type]


def _check_points(checker: Checker, call: tree.Call) -> tree.Call:
    if len(call.arguments) < 4 or len(call.arguments) % 2:
        raise error("a curve needs two points or more", checker.place(call), "Write curve(x1, y1, x2, y2, ...).")
    (xs, x), (ys, y) = (checker.alike(call.arguments[side::2], "mix {} with {}") for side in (0, 1))
    if not (isinstance(x, NumberType) and isinstance(y, NumberType)):
        raise error("the points of a curve must be numbers", checker.place(call))
    return checker.gives(call, [node for pair in zip(xs, ys, strict=True) for node in pair], CurveType(x, y))


def _check(result: Result, side: str, checker: Checker, call: tree.Call) -> tree.Call:
    """Any argument after the curve lies along its `side`, x or y."""
    first, *others = call.arguments
    curve, kind = checker.curve(first)
    return checker.gives(call, [curve, *(checker.expect(node, getattr(kind, side)) for node in others)], result(kind))


def _of_the_whole(name: str, result: Result, method: Callable[[Curve], Any]) -> Builtin[tree.Call]:
    return Builtin(f"{name}(curve)", partial(_check, result, ""), cell_by_cell(method))


def _along(name: str, result: Result, method: Callable[[Curve, Array], Array], side: str = "x") -> Builtin[tree.Call]:
    """The method takes a whole array of numbers for each curve, since a search calls it many times."""
    fault = "lies outside the curve" if side == "x" else "is never reached by the curve"

    def evaluate(calculation: Calculation, node: tree.Call) -> Column:
        curves, numbers = calculation.evaluator.layout.aligned(*map(calculation.of, node.arguments))
        with np.errstate(all="ignore"):
            values = _curve_by_curve(method, curves.values, numbers.values)
        causes, unread = calculation.evaluator.causes, np.isnan(values) & curves.known & numbers.known
        failed = calculation.refusal(unread, f"{to_text(node.arguments[1])} {fault}")
        return Column(curves.level, values, causes.union(all_gaps((curves, numbers), causes), failed))

    return Builtin(f"{name}(curve, {side})", partial(_check, result, side), evaluate)


def _curve_by_curve(method: Callable[[Curve, Array], Array], curves: Array, numbers: Array) -> Array:
    """One call for each curve, however many cells hold it."""
    shape = np.broadcast(curves, numbers).shape
    cells_of: dict[Curve, list[int]] = {}
    for cell, curve in enumerate(curves.flat):
        cells_of.setdefault(curve, []).append(cell)
    if len(cells_of) == 1:
        return spread(method(curves.item(0), numbers), curves)
    # The dimensions along which the curves differ go first, and become one.
    varying = [axis - curves.ndim for axis, size in enumerate(curves.shape) if size != 1]
    arguments = np.moveaxis(np.broadcast_to(numbers, shape), varying, range(len(varying)))
    by_cell = arguments.reshape(curves.size, *arguments.shape[len(varying) :])
    values = np.empty(by_cell.shape)
    for curve, cells in cells_of.items():
        values[cells] = method(curve, by_cell[cells])
    return np.ascontiguousarray(np.moveaxis(values.reshape(arguments.shape), range(len(varying)), varying))


def _secant(curve: Curve, x: Array) -> Array:
    return np.where(x == 0, curve.initial_slope, curve.at(x) / np.where(x == 0, 1, x))


def _x(curve: CurveType) -> Type:
    return curve.x


def _y(curve: CurveType) -> Type:
    return curve.y


def _slope(curve: CurveType) -> Type:
    return product_type(curve.y, curve.x, -1)


FUNCTIONS = family(
    __name__,
    Builtin(
        "curve(x1, y1, x2, y2, ...)",
        _check_points,
        cell_by_cell(lambda *numbers: Curve(numbers[::2], numbers[1::2])),
        notation=Notation("lines through "),
    ),
    _along("value_at", _y, Curve.at),
    _along("secant", _slope, _secant),
    _along("area", lambda curve: product_type(curve.y, curve.x), Curve.area),
    _along("peak_up_to", _y, Curve.peak),
    _along("fall_up_to", _y, Curve.fall),
    _along("reaches", _x, Curve.reach, side="y"),
    _of_the_whole("peak", _y, lambda curve: curve.y.max()),
    _of_the_whole("peak_at", _x, lambda curve: curve.x[curve.y.argmax()]),
    _of_the_whole("end_of", _x, lambda curve: curve.x[-1]),
    _of_the_whole("initial_slope", _slope, lambda curve: curve.initial_slope),
    _of_the_whole("elastic_slope", _slope, push_start.elastic_slope),
    _of_the_whole("from_rest", lambda curve: curve, lambda curve: push_start.from_rest(curve).curve),
    _of_the_whole("rest_at", _x, lambda curve: push_start.from_rest(curve).origin),
    value_at="{0} at {1}",
    secant="secant slope of {0} at {1}",
    area="area under {0} up to {1}",
    peak_up_to="highest of {0} up to {1}",
    fall_up_to="drop in {0} up to {1}",
    reaches="where {0} rises to {1}",
    peak="highest of {0}",
    peak_at="where {0} is highest",
    end_of="where {0} ends",
    initial_slope="starting slope of {0}",
    elastic_slope="slope of the elastic part of {0}",
    from_rest="{0} measured from zero load",
    rest_at="where {0} has no load",
)
