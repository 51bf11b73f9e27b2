"""Whether a check that lacks inputs could still pass: interval arithmetic over all that they could be.

It errs only one way. Whatever it cannot bound, it takes to be anything.
"""

from __future__ import annotations

from collections.abc import Mapping
from functools import reduce
from itertools import product

import numpy as np

from clausewise.evaluation.calculation import Calculation
from clausewise.evaluation.column import Column
from clausewise.evaluation.intervals import ANYTHING, NOTHING, Span, between, fixed, greatest, hull, least
from clausewise.evaluation.lookup import level_of, position
from clausewise.evaluation.masks import both, either, select, some
from clausewise.inputs.batch import Array
from clausewise.language import tree
from clausewise.language.types import CurveType, Level, SetType
from clausewise.library.provision import CHECKS, Provision
from clausewise.library.table import Table
from clausewise.records import dataclass
from clausewise.units.tolerance import holds

MOST_POSITIONS = 200
"""Of a table whose known keys narrow down its cells. Of a larger one, any cell could be meant."""


def could_pass(calculation: Calculation) -> Array:
    """For each row of a check, within its `applies`."""
    check = calculation.provision
    assert isinstance(check.body, tree.Node)
    with np.errstate(all="ignore"):
        span = _Bounding(calculation.on_the_side(), check.shape.level, {}, {}).of(check.body)
    return either(span.may_hold, span.absent)


@dataclass(slots=True)
class _Bounding:
    """All its spans run over the rows of `level`."""

    calculation: Calculation
    level: Level
    arguments: Mapping[str, Span]
    provisions: dict[str, Span]

    def of(self, node: tree.Node) -> Span:
        if isinstance(node.type, CurveType | SetType):
            return ANYTHING
        column = self._lowered(self.calculation.of(node))
        values, inapplicable = column.values.astype(np.float64, copy=False), column.inapplicable
        if not column.any_unknown:
            return Span(values, values, inapplicable, inapplicable)
        unknown = column.unknown
        rest = self._open(node).only(unknown)
        absent = either(rest.absent, inapplicable)
        if not column.any_known:
            return rest._replace(absent=absent)
        low, high = select(unknown, rest.low, values), select(unknown, rest.high, values)
        return Span(low, high, absent, both(rest.void, ~column.known))

    def _lowered(self, column: Column) -> Column:
        return self.calculation.evaluator.layout.lowered(column, self.level)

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
                return _Bounding(called, self.level, spans, self.provisions)._rule()
            case tree.Cases():
                return self._cases(node)
            case tree.Call() if node.builtin and node.builtin.bounds:
                span: Span = node.builtin.bounds(self._parts(node))
                return span
            case tree.Logic():
                return (greatest if node.operator == "or" else least)(self._parts(node))
            case tree.Arithmetic() | tree.Compare() | tree.Unary():
                parts = self._parts(node)
                return between(parts, *_ends(node, parts))
        return ANYTHING

    def _parts(self, node: tree.Node) -> list[Span]:
        return list(map(self.of, node.parts))

    def _named(self, provision: Provision) -> Span:
        if provision.kind in CHECKS or provision.kind == "list":
            return ANYTHING
        if provision.kind != "input":
            calculation = Calculation(self.calculation.evaluator, provision, aside=True)
            return _Bounding(calculation, self.level, {}, self.provisions)._rule()
        edges = {relation[0]: edge for relation, edge in (provision.range.fixed if provision.range else ())}
        return fixed(edges.get(">", -np.inf), edges.get("<", np.inf), False)

    def _rule(self) -> Span:
        provision = self.calculation.provision
        body = provision.body
        span = self._table(body) if isinstance(body, Table) else self.of(body) if body else ANYTHING
        if provision.applies is None:
            return span
        applies = self.of(provision.applies)
        return span._replace(absent=either(span.absent, applies.may_fail, applies.absent))

    def _cases(self, node: tree.Cases) -> Span:
        reached, spans = fixed(1, 1, False), []
        for case in node.cases:
            when = self.of(case.when) if case.when else fixed(1, 1, False)
            if some(taken := both(reached.may_hold, when.may_hold)):
                spans.append(self.of(case.then).only(taken))
            reached = reached.only(either(when.may_fail, when.absent))
        return hull(spans)

    def _table(self, table: Table) -> Span:
        if any("extend" in (axis.below, axis.above) for axis in table.axes if axis.points):
            return ANYTHING
        level = level_of(self.calculation, table)
        keys = [self.of(axis.key) for axis in table.axes]
        absent = NOTHING._replace(absent=either(NOTHING.absent, *(key.absent for key in keys)))
        cells = [self.of(cell.value) for cell in table.cells]
        if table.index.size > MOST_POSITIONS:
            return hull([absent, *cells])
        reachable = []
        for axis, size in zip(table.axes, table.index.shape, strict=True):
            found = position(self.calculation, axis, level)
            corners = [self._lowered(Column(level, index, found.gaps)) for index, _ in found.corners()]
            anywhere, indexes = corners[0].unknown, [corner.values for corner in corners]
            reachable.append([reduce(np.logical_or, (one == at for one in indexes), anywhere) for at in range(size)])
        spans = [absent]
        for place in product(*map(range, table.index.shape)):
            mask = reduce(np.logical_and, (masks[at] for masks, at in zip(reachable, place, strict=True)))
            spans += [cells[table.index[place]].only(mask)] if mask.any() else []
        return hull(spans)


def _ends(node: tree.Unary | tree.Binary, parts: list[Span]) -> tuple[Array, Array]:
    first, last = parts[0], parts[-1]
    if isinstance(node, tree.Not):
        return 1.0 * ~first.may_hold, 1.0 * first.may_fail
    if isinstance(node, tree.Unary):
        return -first.high, -first.low
    name = node.operator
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
        steady = first.low >= 0 if name == "^" else either(np.full(1, name == "*"), last.low >= 0, last.high < 0)
        low, high = (select(steady, reduce(end, corners), np.full(1, np.nan)) for end in (np.fmin, np.fmax))
        return low, high
    return ANYTHING.low, ANYTHING.high


_DENIALS = {"<": ">=", "<=": ">", ">": "<=", ">=": "<"}


def _surely(relation: str, left: Array, right: Array) -> Array:
    surely: Array = both(holds(relation, left, right), np.isfinite(left), np.isfinite(right))
    return surely
