"""A second value, for where the first is left out or does not apply."""

from __future__ import annotations

from typing import TYPE_CHECKING

from clausewise.evaluation import intervals
from clausewise.evaluation.calculation import Calculation
from clausewise.evaluation.column import Column, choose, tidy
from clausewise.evaluation.gaps import KNOWN
from clausewise.evaluation.layout import Point
from clausewise.evaluation.masks import both, select
from clausewise.functions.builtin import Builtin, family
from clausewise.language import tree
from clausewise.language.printer import to_text

if TYPE_CHECKING:
    from clausewise.language.checker import Checker
    from clausewise.tracing.working import Working


def _check(checker: Checker, call: tree.Call) -> tree.Call:
    return checker.gives(call, *checker.alike(call.arguments, "use {} or else {}", call.type))


def _first_known(calculation: Calculation, node: tree.Call) -> Column:
    """Falls back only where inputs were left out, never past a refusal. If both fail, it asks for the first."""
    preferred = calculation.typed(node.arguments[0], node.type)
    if not preferred.unknown.any():
        return preferred
    preferred, fallback = calculation.operands(node.arguments)
    causes = calculation.evaluator.causes
    taken = both(preferred.unknown, ~causes.refused(preferred.gaps))
    if (lacking := causes.only_missing(fallback.gaps)) is not None:
        taken = both(taken, lacking == KNOWN)
    values = select(taken, fallback.values, preferred.values)
    return Column(preferred.level, values, tidy(select(taken, fallback.codes, preferred.codes)))


def _or_else(calculation: Calculation, node: tree.Call) -> Column:
    preferred = calculation.typed(node.arguments[0], node.type)
    if not preferred.inapplicable.any():
        return preferred
    preferred, fallback = calculation.operands(node.arguments)
    return choose([Column(preferred.level, preferred.inapplicable), fallback, preferred], calculation.evaluator.causes)


def _trace_first_known(working: Working, node: tree.Call, point: Point) -> tree.Node:
    preferred, fallback = node.arguments
    if working.value(preferred, point).known or not working.value(node, point).known:
        return working.numbers(preferred, point)
    working.note(f"{to_text(preferred)} is not given, so {to_text(fallback)} is used")
    return working.numbers(fallback, point)


def _trace_or_else(working: Working, node: tree.Call, point: Point) -> tree.Node:
    preferred, fallback = node.arguments
    return working.numbers(fallback if working.value(preferred, point).status == "not_applicable" else preferred, point)


FUNCTIONS = family(
    __name__,
    Builtin(
        "first_known(preferred, fallback)",
        _check,
        _first_known,
        _trace_first_known,
        bounds=intervals.hull,
        reserved=True,
    ),
    Builtin(
        "or_else(preferred, fallback)",
        _check,
        _or_else,
        _trace_or_else,
        bounds=intervals.hull,
        inapplicable_with="last",
    ),
)
