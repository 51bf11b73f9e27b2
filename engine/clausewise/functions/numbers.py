"""Functions of one number."""

from __future__ import annotations

from collections.abc import Callable
from fractions import Fraction
from functools import partial
from typing import TYPE_CHECKING, Any

import numpy as np

from clausewise.evaluation import intervals
from clausewise.evaluation.intervals import Span
from clausewise.functions.builtin import Builtin, family, numbers_put_in
from clausewise.inputs.batch import Array
from clausewise.language import tree
from clausewise.language.notation import Notation
from clausewise.language.types import NUMBER, NumberType
from clausewise.units.tolerance import holds

if TYPE_CHECKING:
    from clausewise.language.checker import Checker
    from clausewise.language.exact import ExactCall


def _of_plain_number(checker: Checker, call: tree.Call) -> tree.Call:
    return checker.gives(call, [checker.expect(call.arguments[0], NUMBER, f"the argument of '{call.name}'")], NUMBER)


def _check_sqrt(checker: Checker, call: tree.Call) -> tree.Call:
    value, kind = checker.number(*call.arguments)
    return checker.gives(call, [value], NumberType(kind.dimension ** Fraction(1, 2)))


def _check_abs(checker: Checker, call: tree.Call) -> tree.Call:
    value, kind = checker.number(*call.arguments)
    return checker.gives(call, [value], kind)


def _sqrt_bounds(parts: list[Span]) -> Span:
    return intervals.between(parts, np.sqrt(np.maximum(parts[0].low, 0)), np.sqrt(parts[0].high))


def _abs_bounds(parts: list[Span]) -> Span:
    low, high = parts[0].low, parts[0].high
    return intervals.between(parts, np.maximum(np.maximum(low, -high), 0), np.maximum(-low, high))


def _function(
    name: str,
    operation: Callable[[Array], Array],
    exact: Callable[[ExactCall], Any],
    check: Callable[[Checker, tree.Call], tree.Call] = _of_plain_number,
    bounds: Callable[[list[Span]], Span] = intervals.any_number,
    **more: Any,
) -> Builtin[tree.Call]:
    return Builtin(
        f"{name}(number)",
        check,
        lambda calculation, node: calculation.elementwise(node, operation),
        numbers_put_in,
        exact,
        bounds,
        reserved=True,
        **more,
    )


def _as_in_sympy(name: str, operation: np.ufunc) -> Builtin[tree.Call]:
    return _function(name, operation, lambda call: call.of_plain_number(getattr(call.sympy, name)))


def _exact_log10(call: ExactCall) -> Any:
    return call.of_plain_number(lambda x: call.sympy.ln(x) / call.sympy.ln(10).evalf(call.digits))


def _rounding(name: str, operation: np.ufunc, in_sympy: str) -> Builtin[tree.Call]:
    """A number that is whole by the rule at limits stays as it is."""

    def rounded(values: Array) -> Array:
        return np.where(holds("=", values, np.round(values)), np.round(values), operation(values))

    def exactly(call: ExactCall, x: Any) -> Any:
        if call.are_numbers(x) and call.are_equal(x, nearest := call.sympy.Integer(round(x))):
            return nearest
        return getattr(call.sympy, in_sympy)(x)

    return _function(name, rounded, lambda call: call.of_plain_number(partial(exactly, call)), whole=True)


FUNCTIONS = family(
    __name__,
    _function(
        "sqrt", np.sqrt, lambda call: call.power(Fraction(1, 2)), _check_sqrt, _sqrt_bounds, notation=Notation("", "√")
    ),
    _function(
        "abs",
        np.abs,
        lambda call: call.in_one_unit(call.sympy.Abs),
        _check_abs,
        _abs_bounds,
        notation=Notation("", "||"),
    ),
    _as_in_sympy("exp", np.exp),
    _as_in_sympy("ln", np.log),
    _function("log10", np.log10, _exact_log10),
    _as_in_sympy("sin", np.sin),
    _as_in_sympy("cos", np.cos),
    _as_in_sympy("tan", np.tan),
    _as_in_sympy("asin", np.arcsin),
    _as_in_sympy("acos", np.arccos),
    _as_in_sympy("atan", np.arctan),
    _rounding("floor", np.floor, "floor"),
    _rounding("ceil", np.ceil, "ceiling"),
    floor="{0} rounded down",
    ceil="{0} rounded up",
)
