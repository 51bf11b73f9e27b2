"""The signatures of the questions that a formula can ask about a building's file."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING

from clausewise.diagnostics import error
from clausewise.language import tree
from clausewise.language.types import NUMBER, TRUTH, Gathering, Shape

if TYPE_CHECKING:
    from clausewise.language.checker import Checker


def is_list(node: tree.Node) -> bool:
    return isinstance(node, tree.Reference) and node.shape.level[-1:] == (node.target,)


def _stated(checker: Checker, call: tree.Call) -> tree.Node:
    value = checker.check(checker.arguments(call, "value")[0])
    shape = Shape(value.shape.level[:-1]) if is_list(value) else value.shape
    return tree.Survey(call.name, (value,), type=TRUTH, shape=shape)


def _any_at(checker: Checker, call: tree.Call) -> tree.Node:
    names = ("list", "condition", "first", *["last"] * (len(call.arguments) > 3))
    written, condition, *ends = checker.arguments(call, *names)
    rows = checker.check(written)
    if not is_list(rows) or rows.shape.level[1:]:
        raise error("expected a list of the building, such as story", checker.place(written))
    checker.need_rows(call, rows.shape, ordered=True)
    others = [checker.expect(condition, TRUTH, "the condition"), *(checker.expect(end, NUMBER) for end in ends)]
    source = checker.joined(others)
    checker.need_rows(call, source, ordered=False)
    survey = tree.Survey(call.name, (rows, *others), type=TRUTH, shape=Shape(rows.shape.level, source.axes))
    checker.gathers(survey, Gathering(()))
    return survey


SURVEYS: dict[str, Callable[[Checker, tree.Call], tree.Node]] = {"stated": _stated, "any_at": _any_at}
