"""One step of a trace: a provision's value at one point, its lines of working, and the steps that it uses."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal, Protocol

from clausewise.evaluation.layout import Point
from clausewise.evaluation.values import Value
from clausewise.language import tree
from clausewise.language.printer import to_text
from clausewise.language.types import Type
from clausewise.library.provision import Provision
from clausewise.library.table import Table

Origin = Literal["computed", "input", "default", "derived", "missing", "given", "answer", "waiver"]
Role = Literal["applies", "requires", "when", "formula", "key", "cell"]


@dataclass(eq=False, slots=True)
class Substitution:
    """What was put in place of one node: the `parts` that it took, and the `steps` that it named or called."""

    node: tree.Node
    point: Point
    numbers: tree.Node
    working: Valuing
    parts: list[Substitution] = field(default_factory=list)
    steps: list[TraceStep] = field(default_factory=list)

    @property
    def value(self) -> Value:
        return self.working.value(self.node, self.point)

    @property
    def literal(self) -> tree.Node:
        return self.working.literal(self.node, self.point)


class Valuing(Protocol):
    def value(self, node: tree.Node, point: Point) -> Value: ...

    def literal(self, node: tree.Node, point: Point) -> tree.Node: ...

    def number(self, value: float, kind: Type) -> tree.Node: ...


@dataclass
class Line:
    """`numbers` is `formula` with values in place of names. It is what is printed, and what is re-derived."""

    role: Role
    formula: tree.Node
    numbers: tree.Node
    value: Value
    notes: list[str] = field(default_factory=list)
    clause: str = ""
    parts: list[Substitution] = field(default_factory=list)
    """One for the formula, or those that a table's cell took."""

    @cached_property
    def formula_text(self) -> str:
        return to_text(self.formula)

    @cached_property
    def numbers_text(self) -> str:
        return to_text(self.numbers)


@dataclass(slots=True)
class TableUse:
    """`cells` are the (row, column) places in the printed grid that were used."""

    table: Table
    cells: list[tuple[int, int]] = field(default_factory=list)


class Worked(Protocol):
    lines: list[Line]
    table: TableUse | None
    children: dict[TraceStep, None]


@dataclass(slots=True)
class Derivation:
    """Of an input that cannot take the value that a provision gives for it."""

    children: dict[TraceStep, None]
    lines: list[Line] = field(default_factory=list)
    table: TableUse | None = None


@dataclass(eq=False)
class TraceStep:
    """`computed` is what the provision itself gives, where the engineer's word stands in its place.

    Its working is done when first asked for, so a report pays only for the rows that it shows.
    """

    provision: Provision
    point: Point
    where: dict[str, str]
    value: Value
    origin: Origin = "computed"
    note: str = ""
    computed: Value | None = None
    arguments: dict[str, Value] = field(default_factory=dict)
    work: Callable[[], Worked] | None = None

    @cached_property
    def _working(self) -> Worked | None:
        return self.work() if self.work else None

    @property
    def lines(self) -> list[Line]:
        return self._working.lines if self._working else []

    @property
    def table(self) -> TableUse | None:
        return self._working.table if self._working else None

    @property
    def children(self) -> list[TraceStep]:
        return list(self._working.children) if self._working else []

    def walk(self, seen: set[TraceStep] | None = None, overridden: bool = True) -> Iterator[TraceStep]:
        """Each step once, after those it uses. `overridden` takes in what was computed beside a given value."""
        seen = set() if seen is None else seen
        if self not in seen:
            seen.add(self)
            for child in self.children if overridden or self.origin not in ("given", "answer") else ():
                if child not in seen:
                    yield from child.walk(seen, overridden)
            yield self
