"""The nodes of a formula. Two trees are equal when they say the same, wherever they were written."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import field, replace
from typing import Any, Protocol

from clausewise.language.notation import Notation
from clausewise.language.types import ABSENT, SINGLE, Level, Shape, Type
from clausewise.records import dataclass
from clausewise.units.table import NO_UNIT, Unit


@dataclass(kw_only=True)
class Node:
    """The parser sets `span`; the checker sets `type` and `shape`. No node changes after that."""

    span: tuple[int, int] = field(default=(0, 0), compare=False, repr=False)
    type: Type = field(default=ABSENT, compare=False, repr=False)
    shape: Shape = field(default=SINGLE, compare=False, repr=False)

    @property
    def parts(self) -> tuple[Node, ...]:
        return ()

    def rebuilt(self, change: Callable[[Node], Node]) -> Node:
        """A copy with `change` applied to each of its parts."""

        def changed(value: Any) -> Any:
            if isinstance(value, Case):
                return replace(value, when=changed(value.when), then=change(value.then))
            return (
                change(value)
                if isinstance(value, Node)
                else tuple(map(changed, value))
                if isinstance(value, tuple)
                else value
            )

        return replace(self, **{name: changed(value) for name, value in vars(self).items()})

    def walk(self) -> Iterator[Node]:
        pending = [self]
        while pending:
            yield (node := pending.pop())
            pending += reversed(node.parts)


@dataclass
class Number(Node):
    """`text` keeps the digits as written, for print and for exact arithmetic."""

    text: str
    unit: Unit = NO_UNIT

    @property
    def value(self) -> float:
        return float(self.text) * self.unit.factor


@dataclass
class Computed(Number):
    """A value put in place of a name in a trace. It holds every digit, and prints rounded."""

    source: Any = field(default=None, compare=False, repr=False)
    """The step of the trace that gave it, if one did."""


@dataclass
class Name(Node):
    """A word as parsed. The checker turns it into one of the kinds below."""

    name: str


@dataclass
class Reference(Name):
    target: str = ""


class Function(Reference):
    """A provision with arguments, handed to a method that will call it."""


class Argument(Name):
    pass


class Choice(Name):
    pass


class Constant(Name):
    """`yes`, `no`, `pi` or `not_applicable`."""


@dataclass
class String(Node):
    text: str


@dataclass
class Unknown(Node):
    """A clause's own refusal to give a value."""

    reason: str


@dataclass
class Unary(Node):
    operand: Node

    @property
    def parts(self) -> tuple[Node, ...]:
        return (self.operand,)


class Negate(Unary):
    pass


class Not(Unary):
    pass


@dataclass
class Binary(Node):
    operator: str
    left: Node
    right: Node

    @property
    def parts(self) -> tuple[Node, ...]:
        return (self.left, self.right)


class Arithmetic(Binary):
    pass


class Compare(Binary):
    pass


class Member(Binary):
    """`in` or `not in`. A list is `in` another when all its entries are."""


@dataclass
class Logic(Node):
    operator: str
    operands: tuple[Node, ...]

    @property
    def parts(self) -> tuple[Node, ...]:
        return self.operands


@dataclass
class Listing(Node):
    entries: tuple[Node, ...]

    @property
    def parts(self) -> tuple[Node, ...]:
        return self.entries


@dataclass
class Case:
    """Without a condition it is the last case, `otherwise`."""

    when: Node | None
    then: Node
    clause: str = ""
    recalled: bool = False


@dataclass
class Cases(Node):
    """The first case that holds gives the value. `if ... then ... else ...` is two cases."""

    cases: tuple[Case, ...]

    @property
    def parts(self) -> tuple[Node, ...]:
        return tuple(part for case in self.cases for part in (case.when, case.then) if part is not None)


class BuiltinFunction(Protocol):
    """What a pass over a tree can ask of a built-in function. `functions.builtin` defines and explains each member.

    The types left open are those of the passes, which lie above the language.
    """

    @property
    def parameters(self) -> tuple[str, ...] | None: ...
    @property
    def takes_where(self) -> bool: ...
    @property
    def of_several(self) -> BuiltinFunction | None: ...
    @property
    def reserved(self) -> bool: ...
    @property
    def check(self) -> Callable[[Any, Call], Call]: ...
    @property
    def evaluate(self) -> Callable[[Any, Any], Any]: ...
    @property
    def bounds(self) -> Callable[[Any], Any] | None: ...
    @property
    def exact(self) -> Callable[[Any], Any] | None: ...
    @property
    def trace(self) -> Callable[[Any, Any, Any], Node]: ...
    @property
    def notation(self) -> Notation: ...
    @property
    def whole(self) -> bool: ...
    @property
    def searches(self) -> bool: ...
    @property
    def inapplicable_with(self) -> str: ...


@dataclass
class Call(Node):
    """The checker sets `builtin`, unless it finds that a provision is called."""

    name: str
    arguments: tuple[Node, ...]
    where: Node | None = None
    over: str = ""
    builtin: BuiltinFunction | None = field(default=None, compare=False, repr=False, kw_only=True)

    @property
    def parts(self) -> tuple[Node, ...]:
        return self.arguments if self.where is None else (*self.arguments, self.where)


@dataclass
class Apply(Call):
    """A provision that takes arguments."""

    target: str = ""


@dataclass
class Aggregate(Call):
    """One value from the rows of the list `across`, or from the labels of that axis if `over` is set."""

    across: str = ""


class Neighbour(Call):
    """A value drawn from other rows of the same ordered list."""


@dataclass
class OverRows(Call):
    """A numerical method whose first `terms` arguments come from every row of the level `across`."""

    across: Level = ()
    terms: int = 0


@dataclass
class Pick(Call):
    """`at(value, axis = label)`."""

    axis: str = ""

    @property
    def label(self) -> Node:
        return self.arguments[1].parts[1]
