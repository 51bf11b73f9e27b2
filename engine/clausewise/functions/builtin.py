"""What there is to know about a built-in function. A checked call carries it to every later pass."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from importlib import import_module
from typing import TYPE_CHECKING, Any, Generic, Literal, TypeVar

from clausewise.evaluation.calculation import Calculation
from clausewise.evaluation.column import Column
from clausewise.evaluation.intervals import Span
from clausewise.evaluation.layout import Point
from clausewise.language import tree
from clausewise.language.notation import PLAIN_CALL, Notation
from clausewise.language.printer import to_text
from clausewise.records import dataclass

if TYPE_CHECKING:
    from clausewise.language.checker import Checker
    from clausewise.language.exact import ExactCall
    from clausewise.tracing.working import Working

_Call = TypeVar("_Call", bound=tree.Call)


def numbers_put_in(working: Working, node: tree.Call, point: Point) -> tree.Node:
    """The trace of a function that a reader can work by hand, and that the second calculation derives again."""
    return replace(node, arguments=tuple(working.numbers(argument, point) for argument in node.arguments))


def answer_alone(working: Working, node: tree.Call, point: Point) -> tree.Node:
    return working.literal(node, point)


def answer_and_call(working: Working, node: tree.Call, point: Point) -> tree.Node:
    """The trace of a numerical method. Its answer stands as a literal, and a note shows the call that gave it."""
    by_row: tuple[tree.Node, ...] = ()
    if isinstance(node, tree.OverRows):
        by_row = node.arguments[: node.terms]
        rows = working.layout.groups(node.across).members(working.layout.row_above(point, node.across[:-1]))
        for term in by_row:
            for row in rows:
                working.numbers(term, Point(node.across, row, point.labels))
    others = [working.numbers(argument, point) for argument in node.arguments[len(by_row) :]]
    answer, call = working.literal(node, point), replace(node, arguments=(*by_row, *others))
    if answer is node:
        return call
    working.note(f"{to_text(call)} = {to_text(answer)}")
    return answer


@dataclass(eq=False)
class Builtin(Generic[_Call]):
    usage: str
    """Such as `secant(curve, x)`. The checker counts the arguments by it, unless it holds `...`."""

    check: Callable[[Checker, tree.Call], _Call]
    """Proves the arguments' types and gives the result's. The call's own `type` is what its place calls for."""

    evaluate: Callable[[Calculation, _Call], Column]

    trace: Callable[[Working, _Call, Point], tree.Node] = answer_and_call
    """What stands for the call in a line of working."""

    exact: Callable[[ExactCall], Any] | None = None
    """Its form in sympy. It needs one if its trace leaves the call standing."""

    bounds: Callable[[list[Span]], Span] | None = None
    """What it could be, from what its arguments could be. Without this it could be anything."""

    notation: Notation = PLAIN_CALL

    takes_where: bool = False
    """And `over`."""

    of_several: Builtin[Any] | None = None
    """The function of the same name for other than one argument."""

    reserved: bool = False
    """No provision can take its name. Reserve no more names: a new function must break no library."""

    whole: bool = False
    """It gives whole numbers, which lint and mutation step through by ones."""

    searches: bool = False
    """It is too costly to repeat for each value that a remedy tries."""

    inapplicable_with: Literal["any", "all", "last", "none"] = "any"
    """Which of its arguments, by being not applicable, make it so. Lint follows this."""

    module: str = ""

    @property
    def name(self) -> str:
        return self.usage.partition("(")[0]

    @property
    def parameters(self) -> tuple[str, ...] | None:
        return None if "..." in self.usage else tuple(self.usage.partition("(")[2].removesuffix(")").split(", "))

    def __reduce__(self) -> tuple[Any, ...]:
        """Pickled by name, so that a cached library imports only the families that it uses."""
        return _imported, (self.module, self.name)


def family(module: str, *functions: Builtin[Any], **phrases: str) -> dict[str, Builtin[Any]]:
    """The `FUNCTIONS` of a module, by name. `phrases` are the words that a report has for them."""
    for function in functions:
        function.module = module
        if function.name in phrases:
            function.notation = function.notation._replace(phrase=phrases[function.name])
    return {function.name: function for function in functions}


def _imported(module: str, name: str) -> Builtin[Any]:
    found: Builtin[Any] = import_module(module).FUNCTIONS[name]
    return found
