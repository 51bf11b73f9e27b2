"""What a hand calculation is made of: its items, their formulas, and the remarks beside them."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Protocol, TypeAlias

from clausewise.evaluation.layout import Point
from clausewise.evaluation.values import Value
from clausewise.language import tree
from clausewise.library.provision import Provision
from clausewise.tracing.step import Line, TraceStep


@dataclass(eq=False)
class Term(tree.Name):
    """The symbol of an input or of another step."""

    item: Item | None = None


@dataclass(eq=False)
class Marked(tree.Name):
    """An argument at a value that has a name of its own, such as d at the peak."""

    mark: str = ""


@dataclass(frozen=True, eq=False)
class Written:
    """A formula and the same with numbers. `uses` are the steps that it names.

    `terms` are those that it only totals, of which `examples` are the ones to work.
    """

    formula: tree.Node
    numbers: tree.Node
    value: Value
    uses: tuple[Item, ...] = ()
    terms: tuple[Item, ...] = ()
    remarks: tuple[Remark, ...] = ()
    examples: tuple[Item, ...] = ()


@dataclass(frozen=True, eq=False)
class Comparison:
    """`sign` is the one that is true of the two sides. It is `met` if that is also what was asked."""

    left: Written
    sign: str
    right: Written
    met: bool = True


@dataclass(frozen=True, eq=False)
class Fact:
    """A choice or a truth that a case, or a check, turned on."""

    item: Item


@dataclass(frozen=True, eq=False)
class Operand:
    """A value that the numbers do not show: the key of a table, or what a method was given."""

    written: Written


@dataclass(frozen=True, eq=False)
class Definition:
    name: tree.Node
    written: Written


@dataclass(frozen=True, eq=False)
class Rows:
    """Those that an aggregate took in."""

    points: Sequence[Point]


@dataclass(frozen=True, eq=False)
class Through:
    """A step whose formula is written out in this one. `clause` is that of its case."""

    step: TraceStep
    clause: str


@dataclass(frozen=True, eq=False)
class Search:
    """`condition` is what is zero at the value that was `found`."""

    found: Written
    condition: Item


@dataclass(frozen=True, eq=False)
class Peak:
    """The highest point of a plot is `at` this value, and is worked from these `uses`."""

    at: Written
    uses: tuple[Item, ...]


Remark: TypeAlias = Comparison | Fact | Operand | Definition | Rows | Through | Search | Peak


class Writer(Protocol):
    def write(self, item: Item) -> Written: ...


@dataclass(eq=False)
class Item:
    """A value on a sheet. One of a provision that takes arguments has them as its caller wrote them."""

    hand: Writer
    step: TraceStep
    arguments: Mapping[str, Written] = field(default_factory=dict)
    is_condition: bool = False

    @property
    def provision(self) -> Provision:
        return self.step.provision

    @property
    def is_input(self) -> bool:
        """Stated, or a default that is a plain value."""
        step = self.step
        return step.provision.kind == "input" and (step.origin != "default" or not step.children)

    @cached_property
    def written(self) -> Written:
        return self.hand.write(self)

    @cached_property
    def printed(self) -> list[Written]:
        """Its own formula, and those of its remarks."""
        written = [self.written]
        for remark in self.written.remarks:
            if isinstance(remark, Comparison):
                written += [remark.left, remark.right]
            elif isinstance(remark, Definition | Operand):
                written.append(remark.written)
        return written

    @cached_property
    def lines(self) -> list[Line]:
        """All that is printed as numbers, for the second calculation."""
        return [Line("formula", one.formula, one.numbers, one.value) for one in self.printed if one.numbers.parts]
