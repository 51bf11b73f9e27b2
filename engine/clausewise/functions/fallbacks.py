"""A second value, for where the first is left out or does not apply."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from clausewise.evaluation import intervals
from clausewise.evaluation.calculation import Calculation
from clausewise.evaluation.column import Column, choose, tidy
from clausewise.evaluation.gaps import KNOWN
from clausewise.evaluation.intervals import Span
from clausewise.evaluation.layout import Point
from clausewise.evaluation.masks import both, select
from clausewise.functions.builtin import Builtin, family
from clausewise.language import tree
from clausewise.language.notation import Notation
from clausewise.language.printer import to_text
from clausewise.language.types import TRUTH

if TYPE_CHECKING:
    from clausewise.language.checker import Checker
    from clausewise.tracing.working import Working

_PICKS = Notation(picks=True)


def _check(checker: Checker, call: tree.Call) -> tree.Call:
    return checker.gives(call, *checker.alike(call.arguments, "use {} or else {}", call.type))


def _first_known(calculation: Calculation, node: tree.Call) -> Column:
    """Falls back only where inputs were left out, never past a refusal. If both fail, it asks for the first."""
    preferred = calculation.typed(node.arguments[0], node.type)
    if not preferred.any_unknown:
        return preferred
    return _unless_left_out(calculation, *calculation.operands(node.arguments))


def _unless_left_out(calculation: Calculation, preferred: Column, fallback: Column) -> Column:
    causes = calculation.evaluator.causes
    taken = both(preferred.unknown, ~causes.refused(preferred.gaps))
    if (lacking := causes.only_missing(fallback.gaps)) is not None:
        taken = both(taken, lacking == KNOWN)
    values = select(taken, fallback.values, preferred.values)
    return Column(preferred.level, values, tidy(select(taken, fallback.codes, preferred.codes)))


def _or_else(calculation: Calculation, node: tree.Call) -> Column:
    preferred = calculation.typed(node.arguments[0], node.type)
    if not preferred.any_inapplicable:
        return preferred
    preferred, fallback = calculation.operands(node.arguments)
    return choose([Column(preferred.level, preferred.inapplicable), fallback, preferred], calculation.evaluator.causes)


def _trace_first_known(working: Working, node: tree.Call, point: Point, default: tree.Node | None = None) -> tree.Node:
    preferred, fallback = node.arguments[0], default or node.arguments[1]
    if working.value(preferred, point).known or not working.value(node, point).known:
        return working.numbers(preferred, point)
    working.note(f"{to_text(preferred)} is not given, so {to_text(fallback)} is used")
    return working.numbers(fallback, point)


def _trace_or_else(working: Working, node: tree.Call, point: Point) -> tree.Node:
    preferred, fallback = node.arguments
    return working.numbers(fallback if working.value(preferred, point).status == "not_applicable" else preferred, point)


def _by_default(name: str, default: bool) -> Builtin[tree.Call]:
    """A condition that has this value wherever the file lacks its inputs."""

    def check(checker: Checker, call: tree.Call) -> tree.Call:
        return checker.gives(call, [checker.expect(call.arguments[0], TRUTH, f"the argument of '{name}'")], TRUTH)

    def evaluate(calculation: Calculation, node: tree.Call) -> Column:
        condition = calculation.truth(node.arguments[0])
        if not condition.any_unknown:
            return condition
        return _unless_left_out(calculation, condition, Column(condition.level, np.array([default])))

    def trace(working: Working, node: tree.Call, point: Point) -> tree.Node:
        fallback = tree.Constant("yes" if default else "no", type=TRUTH)
        return _trace_first_known(working, node, point, fallback)

    def bounds(spans: list[Span]) -> Span:
        value = np.full(1, float(default))
        return intervals.hull([*spans, Span(value, value, np.zeros(1, np.bool_))])

    return Builtin(f"{name}(condition)", check, evaluate, trace, bounds=bounds, notation=_PICKS)


FUNCTIONS = family(
    __name__,
    Builtin(
        "first_known(preferred, fallback)",
        _check,
        _first_known,
        _trace_first_known,
        bounds=intervals.hull,
        notation=_PICKS,
        reserved=True,
    ),
    Builtin(
        "or_else(preferred, fallback)",
        _check,
        _or_else,
        _trace_or_else,
        bounds=intervals.hull,
        notation=_PICKS,
        inapplicable_with="last",
    ),
    _by_default("shown", False),
    _by_default("presumed", True),
    first_known="{0} or, if that is not stated, {1}",
    or_else="{0} or, where that does not apply, {1}",
    shown="{0} as far as is known",
    presumed="{0} unless known otherwise",
)
