"""The signatures of the built-in functions, and calls of provisions that take arguments."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from fractions import Fraction
from typing import TYPE_CHECKING

from clausewise.diagnostics import error, quoted, suggest
from clausewise.language import constants, tree
from clausewise.language.methods import METHODS
from clausewise.language.surveys import SURVEYS
from clausewise.language.types import NUMBER, TRUTH, Gathering, NumberType, SetType, Shape, Type

if TYPE_CHECKING:
    from clausewise.language.checker import Checker

WIDEST_WINDOW = 50
OF_PLAIN_NUMBERS = ("exp", "ln", "log10", "sin", "cos", "tan", "asin", "acos", "atan", "floor", "ceil")
AGGREGATES = ("sum", "mean", "min", "max", "count", "any", "all", "first", "last")
NEIGHBOURS = ("above", "below", "sum_to_top", "sum_from_base", "mean_above", "mean_below", "position")

Typing = tuple[list[tree.Node], Type]


def check_call(checker: Checker, call: tree.Call, hint: Type | None) -> tree.Node:
    if call.name in AGGREGATES and (len(call.arguments) == 1 or call.name not in FUNCTIONS):
        return _aggregate(checker, call)
    if call.where is not None or call.over:
        advice = f"They belong to {', '.join(AGGREGATES)}, each of one value."
        raise error(f"'{call.name}' takes no 'where' or 'over' here", checker.place(call), advice)
    if call.name == "unknown":
        (reason,) = checker.arguments(call, "reason")
        if not isinstance(reason, tree.String) or not reason.text.strip():
            raise error("expected a reason in double quotes", checker.place(reason))
        return tree.Unknown(reason.text)
    if call.name in NEIGHBOURS:
        return _neighbour(checker, call)
    if call.name not in RESERVED and checker.names.takes_arguments(call.name):
        return _apply(checker, call)
    if method := METHODS.get(call.name) or SURVEYS.get(call.name):
        return method(checker, call)
    if call.name in FUNCTIONS:
        checked, result = FUNCTIONS[call.name](checker, call, hint)
        return tree.Call(call.name, tuple(checked), type=result, shape=checker.joined(checked))
    return _apply(checker, call)


def _of_plain_number(checker: Checker, call: tree.Call, _hint: Type | None) -> Typing:
    (value,) = checker.arguments(call, "number")
    return [checker.expect(value, NUMBER, f"the argument of '{call.name}'")], NUMBER


def _sqrt_or_abs(checker: Checker, call: tree.Call, _hint: Type | None) -> Typing:
    value, number = checker.number(*checker.arguments(call, "number"))
    return [value], number if call.name == "abs" else NumberType(number.dimension ** Fraction(1, 2))


def _extreme(checker: Checker, call: tree.Call, hint: Type | None) -> Typing:
    checked, common = checker.alike(call.arguments, "compare {} with {}", hint)
    checker.need_order(common, call)
    return checked, common


def _of_like_numbers(checker: Checker, call: tree.Call, _hint: Type | None) -> Typing:
    if call.name == "clamp":
        checker.arguments(call, "value", "least", "most")
    checked, common = checker.alike(call.arguments, "combine {} with {}")
    if not isinstance(common, NumberType):
        raise error(f"expected numbers, found {common}", checker.place(call))
    return checked, common


def _with_fallback(checker: Checker, call: tree.Call, hint: Type | None) -> Typing:
    return checker.alike(checker.arguments(call, "preferred", "fallback"), "use {} or else {}", hint)


def _overlap(checker: Checker, call: tree.Call, _hint: Type | None) -> Typing:
    checked, common = checker.alike(checker.arguments(call, "list", "list"), "compare {} with {}")
    if not isinstance(common, SetType):
        raise error(f"expected two lists, found {common}", checker.place(call))
    return checked, TRUTH


FUNCTIONS: dict[str, Callable[[Checker, tree.Call, Type | None], Typing]] = {
    **dict.fromkeys(OF_PLAIN_NUMBERS, _of_plain_number),
    **dict.fromkeys(("sqrt", "abs"), _sqrt_or_abs),
    **dict.fromkeys(("min", "max"), _extreme),
    **dict.fromkeys(("sum", "mean", "clamp"), _of_like_numbers),
    **dict.fromkeys(("first_known", "or_else"), _with_fallback),
    "overlap": _overlap,
}
RESERVED = frozenset({*FUNCTIONS, *AGGREGATES, *NEIGHBOURS, "unknown"}) - {"or_else"}
"""No provision can take these names. It can take any other function's, so that a new one breaks no library."""


def _aggregate(checker: Checker, call: tree.Call) -> tree.Node:
    (parsed,) = checker.arguments(call, "value")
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


def _neighbour(checker: Checker, call: tree.Call) -> tree.Node:
    windowed = call.name.startswith("mean")
    parsed, *window = checker.arguments(call, *(("value", "how_many") if windowed else ("value",)))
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


def _apply(checker: Checker, call: tree.Call) -> tree.Node:
    name = checker.text.piece(call.span[0], call.span[0] + len(call.name))
    if not checker.names.has(call.name):
        hint = suggest(
            call.name,
            [*RESERVED, *FUNCTIONS, *METHODS, *SURVEYS, *checker.names.all()],
            "The language manual lists the functions.",
        )
        raise error(f"unknown function {quoted(call.name)}", name.place, hint)
    signature = checker.signature(call)
    if not signature.parameters:
        raise error(f"'{call.name}' takes no arguments", name.place, f"To multiply, write {call.name} * (...).")
    checked = tuple(
        checker.expect(argument, wanted, f"the argument '{name}'")
        for argument, (name, wanted) in zip(
            checker.arguments(call, *signature.parameters), signature.parameters.items(), strict=True
        )
    )
    shape = checker.joined(checked, signature.shape)
    applied = tree.Apply(call.name, checked, target=signature.id, span=call.span, type=signature.type, shape=shape)
    checker.passes(signature, applied, checker.joined(checked))
    return applied
