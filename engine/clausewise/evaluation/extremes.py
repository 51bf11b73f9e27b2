"""Whether a check that lacks inputs could still pass: interval arithmetic over all that they could be.

It errs only one way. Whatever it cannot bound, it takes to be anything.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import reduce
from itertools import product

import numpy as np

from clausewise.evaluation.calculation import Calculation
from clausewise.evaluation.column import Column
from clausewise.evaluation.lookup import level_of, position
from clausewise.inputs.batch import Array
from clausewise.language import tree
from clausewise.language.types import CurveType, Level, SetType
from clausewise.library.provision import CHECKS, Provision
from clausewise.library.table import Table
from clausewise.units.tolerance import holds

MOST_POSITIONS = 200
"""Of a table whose known keys narrow down its cells. Of a larger one, any cell could be meant."""


@dataclass(frozen=True, slots=True)
class Span:
    """Yes and no are 1 and 0. Where `low` exceeds `high` it can have no value. `absent`: it could be not applicable."""

    level: Level
    low: Array
    high: Array
    absent: Array

    @property
    def empty(self) -> Array:
        return self.low > self.high

    @property
    def may_hold(self) -> Array:
        return self.high >= 1

    @property
    def may_fail(self) -> Array:
        return self.low <= 0

    def only(self, mask: Array) -> Span:
        return Span(
            self.level, np.where(mask, self.low, np.inf), np.where(mask, self.high, -np.inf), self.absent & mask
        )


def _fixed(low: float, high: float, absent: bool) -> Span:
    return Span((), np.full(1, low), np.full(1, high), np.full(1, absent))


ANYTHING, NOTHING = _fixed(-np.inf, np.inf, True), _fixed(np.inf, -np.inf, False)


def could_pass(calculation: Calculation) -> Array:
    """For each row of a check, within its `applies`."""
    body = calculation.provision.body
    assert isinstance(body, tree.Node)
    with np.errstate(all="ignore"):
        span = _Bounding(calculation.on_the_side(), {}, {}).of(body)
    return calculation.evaluator.layout.lower(
        span.may_hold | span.absent, span.level, calculation.provision.shape.level
    )


@dataclass(slots=True)
class _Bounding:
    calculation: Calculation
    arguments: Mapping[str, Span]
    provisions: dict[str, Span]

    def of(self, node: tree.Node) -> Span:
        if isinstance(node.type, CurveType | SetType):
            return ANYTHING
        column = self.calculation.of(node)
        values = column.values.astype(np.float64, copy=False)
        exact = Span(column.level, values, values, column.inapplicable)
        if column.gaps is None:
            return exact
        exact = Span(column.level, (known := exact.only(column.known)).low, known.high, column.inapplicable)
        if not column.unknown.any():
            return exact
        return self._hull([exact, self._where(Column(column.level, column.unknown), self._open(node))])

    def _aligned(self, spans: Sequence[Span]) -> list[Span]:
        level, lower = max((span.level for span in spans), key=len), self.calculation.evaluator.layout.lower
        return [
            Span(level, *(lower(part, one.level, level) for part in (one.low, one.high, one.absent))) for one in spans
        ]

    def _where(self, mask: Column, span: Span) -> Span:
        marks, span = self._aligned([Span(mask.level, mask.values, mask.values, mask.values), span])
        return span.only(marks.absent)

    def _hull(self, spans: Sequence[Span]) -> Span:
        spans = self._aligned([NOTHING, *spans])
        lows, highs, absent = zip(*((one.low, one.high, one.absent) for one in spans), strict=True)
        return Span(spans[0].level, reduce(np.minimum, lows), reduce(np.maximum, highs), reduce(np.logical_or, absent))

    def _open(self, node: tree.Node) -> Span:
        match node:
            case tree.Unknown():
                return NOTHING
            case tree.Argument():
                return self.arguments.get(node.name, ANYTHING)
            case tree.Reference():
                if node.target not in self.provisions:
                    self.provisions[node.target] = self._named(
                        self.calculation.evaluator.library.provisions[node.target]
                    )
                return self.provisions[node.target]
            case tree.Apply():
                called = self.calculation.applied(node)
                spans = dict(zip(called.provision.parameters, map(self.of, node.arguments), strict=True))
                return _Bounding(called, spans, self.provisions)._rule()
            case tree.Cases():
                return self._cases(node)
            case tree.Call(name="first_known" | "or_else") if type(node) is tree.Call:
                return self._hull(list(map(self.of, node.arguments)))
            case tree.Arithmetic() | tree.Compare() | tree.Logic() | tree.Unary() | tree.Call() if type(node) in _PLAIN:
                return _combined(node, self._aligned(list(map(self.of, node.parts))))
        return ANYTHING

    def _named(self, provision: Provision) -> Span:
        if provision.kind in CHECKS or provision.kind == "list":
            return ANYTHING
        if provision.kind != "input":
            calculation = Calculation(self.calculation.evaluator, provision, aside=True)
            return _Bounding(calculation, {}, self.provisions)._rule()
        edges = {relation[0]: edge for relation, edge in (provision.range.fixed if provision.range else ())}
        return _fixed(edges.get(">", -np.inf), edges.get("<", np.inf), False)

    def _rule(self) -> Span:
        provision = self.calculation.provision
        body = provision.body
        span = self._table(body) if isinstance(body, Table) else self.of(body) if body else ANYTHING
        if provision.applies is None:
            return span
        span, applies = self._aligned([span, self.of(provision.applies)])
        return Span(span.level, span.low, span.high, span.absent | applies.may_fail | applies.absent)

    def _cases(self, node: tree.Cases) -> Span:
        reached, spans = _fixed(1, 1, False), []
        for case in node.cases:
            reached, when = self._aligned([reached, self.of(case.when) if case.when else _fixed(1, 1, False)])
            if (taken := reached.may_hold & when.may_hold).any():
                spans.append(self._where(Column(when.level, taken), self.of(case.then)))
            reached = reached.only(when.may_fail | when.absent)
        return self._hull(spans)

    def _table(self, table: Table) -> Span:
        if any("extend" in (axis.below, axis.above) for axis in table.axes if axis.points):
            return ANYTHING
        level = level_of(self.calculation, table)
        keys = self._aligned([NOTHING, *(self.of(axis.key) for axis in table.axes)])
        absent = Span(keys[0].level, NOTHING.low, NOTHING.high, reduce(np.logical_or, (key.absent for key in keys)))
        cells = [self.of(cell.value) for cell in table.cells]
        if table.index.size > MOST_POSITIONS:
            return self._hull([absent, *cells])
        reachable = []
        for axis, size in zip(table.axes, table.index.shape, strict=True):
            found = position(self.calculation, axis, level)
            anywhere = Column(level, found.index, found.gaps).unknown
            indexes = [index for index, _ in found.corners()]
            reachable.append([reduce(np.logical_or, (one == at for one in indexes), anywhere) for at in range(size)])
        spans = [absent]
        for place in product(*map(range, table.index.shape)):
            mask = reduce(np.logical_and, (masks[at] for masks, at in zip(reachable, place, strict=True)))
            spans += [self._where(Column(level, mask), cells[table.index[place]])] if mask.any() else []
        return self._hull(spans)


_PLAIN = (tree.Arithmetic, tree.Compare, tree.Logic, tree.Negate, tree.Not, tree.Call)


def _combined(node: tree.Node, parts: list[Span]) -> Span:
    level, name = parts[0].level, getattr(node, "operator", None) or getattr(node, "name", "")
    if name in ("and", "or", "min", "max"):
        return _passing_over_absent(name, parts)
    low, high = _ends(node, name, parts)
    low, high = np.where(np.isnan(low), -np.inf, low), np.where(np.isnan(high), np.inf, high)
    span = Span(level, low, high, NOTHING.absent).only(~reduce(np.logical_or, (part.empty for part in parts)))
    absent = ANYTHING.absent if name in ("sum", "mean") else reduce(np.logical_or, (part.absent for part in parts))
    return Span(level, span.low, span.high, absent)


def _passing_over_absent(name: str, parts: list[Span]) -> Span:
    """`or` is the greatest of its parts, and `and` the least. One with no value does not stop the others deciding."""
    absent = reduce(np.logical_and, (part.absent for part in parts))
    lows, highs = [part.low for part in parts], [part.high for part in parts]
    if name in ("or", "max"):
        lows = [np.where(part.absent | part.empty, -np.inf, part.low) for part in parts]
        return Span(parts[0].level, reduce(np.maximum, lows), reduce(np.maximum, highs), absent)
    highs = [np.where(part.absent | part.empty, np.inf, part.high) for part in parts]
    return Span(parts[0].level, reduce(np.minimum, lows), reduce(np.minimum, highs), absent)


def _ends(node: tree.Node, name: str, parts: list[Span]) -> tuple[Array, Array]:
    first, last = parts[0], parts[-1]
    if isinstance(node, tree.Not):
        return 1.0 * ~first.may_hold, 1.0 * first.may_fail
    if isinstance(node, tree.Negate):
        return -first.high, -first.low
    if name in ("<", "<=", ">", ">="):
        easy, hard = (first.low, last.high), (first.high, last.low)
        easy, hard = (easy, hard) if name[0] == "<" else (hard, easy)
        return 1.0 * _surely(name, *hard), 1.0 * ~_surely(_DENIALS[name], *easy)
    if name == "+":
        return first.low + last.low, first.high + last.high
    if name == "-":
        return first.low - last.high, first.high - last.low
    if name in ("*", "/", "^"):
        operation = {"*": np.multiply, "/": np.divide, "^": np.power}[name]
        corners = [operation(left, right) for left in (first.low, first.high) for right in (last.low, last.high)]
        steady = first.low >= 0 if name == "^" else (name == "*") | (last.low >= 0) | (last.high < 0)
        return np.where(steady, reduce(np.fmin, corners), np.nan), np.where(steady, reduce(np.fmax, corners), np.nan)
    if name == "sqrt":
        return np.sqrt(np.maximum(first.low, 0)), np.sqrt(first.high)
    if name == "abs":
        return np.maximum(np.maximum(first.low, -first.high), 0), np.maximum(-first.low, first.high)
    if name == "clamp":
        value, least, most = parts
        return np.clip(value.low, least.low, most.low), np.clip(value.high, least.high, most.high)
    return ANYTHING.low, ANYTHING.high


_DENIALS = {"<": ">=", "<=": ">", ">": "<=", ">=": "<"}


def _surely(relation: str, left: Array, right: Array) -> Array:
    surely: Array = holds(relation, left, right) & np.isfinite(left) & np.isfinite(right)
    return surely
