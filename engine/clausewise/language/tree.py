"""The nodes of a formula. Two trees are equal when they say the same, wherever they were written."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field

from clausewise.language.types import ABSENT, SINGLE, Shape, Type
from clausewise.units.table import NO_UNIT, Unit


@dataclass(slots=True, kw_only=True)
class Node:
    """The parser sets `span`; the checker sets `type` and `shape`. No node changes after that."""

    span: tuple[int, int] = field(default=(0, 0), compare=False, repr=False)
    type: Type = field(default=ABSENT, compare=False, repr=False)
    shape: Shape = field(default=SINGLE, compare=False, repr=False)

    @property
    def parts(self) -> tuple[Node, ...]:
        return ()

    def walk(self) -> Iterator[Node]:
        pending = [self]
        while pending:
            yield (node := pending.pop())
            pending += reversed(node.parts)


@dataclass(slots=True)
class Number(Node):
    """`text` keeps the digits as written, for print and for exact arithmetic."""

    text: str
    unit: Unit = NO_UNIT

    @property
    def value(self) -> float:
        return float(self.text) * self.unit.factor


@dataclass(slots=True)
class Computed(Number):
    """A value put in place of a name in a trace. It holds every digit, and prints rounded."""


@dataclass(slots=True)
class Name(Node):
    """A word as parsed. The checker turns it into one of the kinds below."""

    name: str


@dataclass(slots=True)
class Reference(Name):
    target: str = ""


@dataclass(slots=True)
class Argument(Name):
    pass


@dataclass(slots=True)
class Choice(Name):
    pass


@dataclass(slots=True)
class Constant(Name):
    """`yes`, `no`, `pi` or `not_applicable`."""


@dataclass(slots=True)
class String(Node):
    text: str


@dataclass(slots=True)
class Unknown(Node):
    """A clause's own refusal to give a value."""

    reason: str


@dataclass(slots=True)
class Unary(Node):
    operand: Node

    @property
    def parts(self) -> tuple[Node, ...]:
        return (self.operand,)


@dataclass(slots=True)
class Negate(Unary):
    pass


@dataclass(slots=True)
class Not(Unary):
    pass


@dataclass(slots=True)
class Binary(Node):
    operator: str
    left: Node
    right: Node

    @property
    def parts(self) -> tuple[Node, ...]:
        return (self.left, self.right)


@dataclass(slots=True)
class Arithmetic(Binary):
    pass


@dataclass(slots=True)
class Compare(Binary):
    pass


@dataclass(slots=True)
class Member(Binary):
    """`in` or `not in`. A list is `in` another when all its entries are."""


@dataclass(slots=True)
class Logic(Node):
    operator: str
    operands: tuple[Node, ...]

    @property
    def parts(self) -> tuple[Node, ...]:
        return self.operands


@dataclass(slots=True)
class Listing(Node):
    entries: tuple[Node, ...]

    @property
    def parts(self) -> tuple[Node, ...]:
        return self.entries


@dataclass(slots=True)
class Case:
    """Without a condition it is the last case, `otherwise`."""

    when: Node | None
    then: Node
    clause: str = ""


@dataclass(slots=True)
class Cases(Node):
    """The first case that holds gives the value. `if ... then ... else ...` is two cases."""

    cases: tuple[Case, ...]

    @property
    def parts(self) -> tuple[Node, ...]:
        return tuple(part for case in self.cases for part in (case.when, case.then) if part is not None)


@dataclass(slots=True)
class Call(Node):
    """A built-in function of its arguments, or any call before it is checked."""

    name: str
    arguments: tuple[Node, ...]
    where: Node | None = None
    over: str = ""

    @property
    def parts(self) -> tuple[Node, ...]:
        return self.arguments if self.where is None else (*self.arguments, self.where)


@dataclass(slots=True)
class Apply(Call):
    """A provision that takes arguments."""

    target: str = ""


@dataclass(slots=True)
class Aggregate(Call):
    """One value from the rows of the list `across`, or from the labels of that axis if `over` is set."""

    across: str = ""


@dataclass(slots=True)
class Neighbour(Call):
    """A value drawn from other rows of the same ordered list."""
