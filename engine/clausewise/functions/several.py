"""Functions of several like values. All but `clamp` pass over those that are not applicable."""

from __future__ import annotations

import math
from functools import partial, reduce
from typing import TYPE_CHECKING, Any

import numpy as np

from clausewise.diagnostics import error
from clausewise.evaluation import intervals
from clausewise.evaluation.calculation import Calculation
from clausewise.evaluation.column import AT_LEAST, AT_MOST, Column, skipping_gaps
from clausewise.evaluation.intervals import Span
from clausewise.evaluation.layout import Point
from clausewise.functions.builtin import Builtin, family
from clausewise.language import tree
from clausewise.language.notation import Notation
from clausewise.language.printer import to_text
from clausewise.language.types import NumberType

if TYPE_CHECKING:
    from clausewise.language.checker import Checker
    from clausewise.language.exact import ExactCall
    from clausewise.tracing.working import Working


Term = tuple[tree.Node, Point, str]
"""A formula at a point, with the name by which it would be said to govern."""


def _check_extreme(checker: Checker, call: tree.Call) -> tree.Call:
    checked, common = checker.alike(call.arguments, "compare {} with {}", call.type)
    checker.need_order(common, call)
    return checker.gives(call, checked, common)


def _check_numbers(checker: Checker, call: tree.Call) -> tree.Call:
    checked, common = checker.alike(call.arguments, "combine {} with {}")
    if not isinstance(common, NumberType):
        raise error(f"expected numbers, found {common}", checker.place(call))
    return checker.gives(call, checked, common)


def _extreme(calculation: Calculation, node: tree.Call) -> Column:
    operands, name = calculation.operands(node.arguments), node.name
    gaps = skipping_gaps(operands, calculation.evaluator.causes)
    if operands[0].values.dtype.kind == "f":
        numbers = [column.known_or(np.nan) for column in operands]
        telling = [one for one in numbers if one.shape != (1,) or not math.isnan(one.item())]
        values = reduce(np.fmin if name == "min" else np.fmax, telling or numbers)
        return Column(operands[0].level, values, gaps, AT_MOST if name == "min" else AT_LEAST)
    # Ordered choices: any known operand can stand in for one that is left out.
    stand_in = reduce(
        lambda rest, column: np.where(column.known, column.values, rest), operands, operands[0].values * 0
    )
    known = [np.where(column.known, column.values, stand_in) for column in operands]
    return Column(operands[0].level, reduce(np.minimum if name == "min" else np.maximum, known), gaps)


def _total(calculation: Calculation, node: tree.Call) -> Column:
    operands, causes = calculation.operands(node.arguments), calculation.evaluator.causes

    def total() -> Column:
        values = reduce(np.add, (operand.known_or(0) for operand in operands))
        count = sum(operand.known * 1.0 for operand in operands) if node.name == "mean" else 1
        return Column(operands[0].level, values / np.maximum(count, 1), skipping_gaps(operands, causes))

    return calculation.finite(node, total)


def _clamp(calculation: Calculation, node: tree.Call) -> Column:
    return calculation.elementwise(node, lambda value, least, most: np.minimum(np.maximum(value, least), most))


def _trace(working: Working, node: tree.Call, point: Point) -> tree.Node:
    return written_out(working, node, node.name, [(one, point, to_text(one)) for one in node.arguments], point)


def written_out(working: Working, node: tree.Node, name: str, terms: list[Term], point: Point) -> tree.Node:
    """The node as the named function of this family, term by term."""
    passes_over = name != "clamp"
    if passes_over:
        terms = [term for term in terms if working.value(*term[:2]).status != "not_applicable"]
    if not terms:
        return working.literal(node, point)
    numbers = tuple(working.numbers(term, at) for term, at, _ in terms)
    result = working.value(node, point)
    if name in ("min", "max", "clamp") and result.known and terms[1:]:
        for label in [label for term, at, label in terms if working.value(term, at).value == result.value][:1]:
            working.note(f"{label} governs")
    if passes_over and not terms[1:]:
        return numbers[0]
    return tree.Call(name, numbers, type=node.type, builtin=FUNCTIONS[name])


def _least(call: ExactCall, *values: Any) -> Any:
    # sympy's own Min and Max compare every pair, which is too slow for a long list of numbers.
    return min(values) if call.are_numbers(*values) else call.sympy.Min(*values)


def _most(call: ExactCall, *values: Any) -> Any:
    return max(values) if call.are_numbers(*values) else call.sympy.Max(*values)


def _total_bounds(parts: list[Span]) -> Span:
    return intervals.any_number(parts)._replace(absent=intervals.ANYTHING.absent)


def _clamp_bounds(parts: list[Span]) -> Span:
    value, least, most = parts
    return intervals.between(parts, np.clip(value.low, least.low, most.low), np.clip(value.high, least.high, most.high))


_passing_over = partial(Builtin[tree.Call], trace=_trace, reserved=True, inapplicable_with="all")

FUNCTIONS = family(
    __name__,
    _passing_over(
        "min(a, b, ...)",
        _check_extreme,
        _extreme,
        exact=lambda call: call.in_one_unit(partial(_least, call)),
        bounds=intervals.least,
    ),
    _passing_over(
        "max(a, b, ...)",
        _check_extreme,
        _extreme,
        exact=lambda call: call.in_one_unit(partial(_most, call)),
        bounds=intervals.greatest,
    ),
    _passing_over(
        "sum(a, b, ...)",
        _check_numbers,
        _total,
        exact=lambda call: call.in_one_unit(call.sympy.Add),
        bounds=_total_bounds,
        notation=Notation("", between="+"),
    ),
    _passing_over(
        "mean(a, b, ...)",
        _check_numbers,
        _total,
        exact=lambda call: call.in_one_unit(lambda *terms: call.sympy.Add(*terms) / len(terms)),
        bounds=_total_bounds,
    ),
    Builtin(
        "clamp(value, least, most)",
        _check_numbers,
        _clamp,
        _trace,
        exact=lambda call: call.in_one_unit(lambda value, least, most: _least(call, _most(call, value, least), most)),
        bounds=_clamp_bounds,
        reserved=True,
    ),
    clamp="{0} kept between {1} and {2}",
)
