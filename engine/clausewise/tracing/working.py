"""The working of one provision at one point: its formulas, and the same trees with the numbers put in."""

from __future__ import annotations

from dataclasses import replace
from typing import Protocol

from clausewise.evaluation import lookup
from clausewise.evaluation.calculation import Calculation
from clausewise.evaluation.column import Column
from clausewise.evaluation.layout import Point
from clausewise.evaluation.values import Value, value_at
from clausewise.language import tree
from clausewise.language.printer import to_text
from clausewise.language.types import NUMBER, TRUTH, NumberType, SetType, Type
from clausewise.library.provision import Provision
from clausewise.library.table import Table
from clausewise.tracing.step import Line, Role, Substitution, TableUse, TraceStep
from clausewise.units.display import Display, usual_unit


class Steps(Protocol):
    """What a working needs of the `Tracer`."""

    display: Display

    def step(self, provision: Provision, point: Point) -> TraceStep: ...

    def applied(self, calculation: Calculation, point: Point) -> TraceStep: ...


class Working:
    def __init__(self, tracer: Steps, calculation: Calculation, point: Point) -> None:
        self.tracer = tracer
        self.calculation = calculation
        self.layout = calculation.evaluator.layout
        self.lines: list[Line] = []
        self.table: TableUse | None = None
        self.children: dict[TraceStep, None] = {}
        self._notes: list[str] = []
        self._parts: list[Substitution] = []
        self._steps: list[TraceStep] = []
        provision = calculation.provision
        gates: list[tuple[Role, tree.Node]] = [("applies", provision.applies)] if provision.applies else []
        gates += [("requires", requirement.condition) for requirement in provision.requires]
        if all(self._may_hold(self._line(role, node, point)) for role, node in gates):
            self._body(provision.body, point)

    def note(self, text: str) -> None:
        """To be shown under the line being worked."""
        self._notes.append(text)

    def include(self, called: Calculation, point: Point) -> None:
        """Adds the working of a provision that a function called."""
        self._use(self.tracer.applied(called, point))

    def _use(self, step: TraceStep) -> None:
        self.children[step] = None
        self._steps.append(step)

    def _may_hold(self, line: Line) -> bool:
        return line.value.status == "unknown" or line.value.value is True

    def _body(self, body: tree.Node | Table | None, point: Point) -> None:
        if isinstance(body, Table):
            self._look_up(body, point)
        elif isinstance(body, tree.Cases):
            for case in body.cases:
                condition = self._line("when", case.when, point) if case.when else None
                if condition is None or condition.value.value is True:
                    self._line("formula", case.then, point).clause = case.clause
                    break
        elif body is not None:
            self._line("formula", body, point)

    def _line(self, role: Role, node: tree.Node, point: Point) -> Line:
        self._notes, self._parts = [], []
        numbers = self.numbers(node, point)
        self.lines.append(Line(role, node, numbers, self.value(node, point), self._notes, parts=self._parts))
        return self.lines[-1]

    def value(self, node: tree.Node, point: Point) -> Value:
        return value_at(self.calculation.evaluator, self.calculation.of(node), node.type, point)

    def cell(self, column: Column, node: tree.Node, point: Point) -> Value:
        return value_at(self.calculation.evaluator, column, node.type, point)

    def numbers(self, node: tree.Node, point: Point) -> tree.Node:
        """The tree with values in place of names. The steps that gave them become children of this one."""
        made, outer = Substitution(node, point, node, self), (self._parts, self._steps)
        self._parts.append(made)
        self._parts, self._steps = made.parts, made.steps
        made.numbers = self._put_in(node, point)
        self._parts, self._steps = outer
        return made.numbers

    def _put_in(self, node: tree.Node, point: Point) -> tree.Node:
        match node:
            case tree.Number() | tree.Function():
                return node
            case tree.Reference():
                target = self.layout.library.provisions[node.target]
                if target.kind in ("list", "axis"):
                    return self.literal(node, point)
                return self._from(self.tracer.step(target, point), node, point)
            case tree.Argument():
                return self.literal(node, point)
            case tree.Apply():
                for argument in node.arguments:
                    self.numbers(argument, point)
                return self._from(self.tracer.applied(self.calculation.applied(node), point), node, point)
            case tree.Unary():
                return replace(node, operand=self.numbers(node.operand, point))
            case tree.Binary():
                left, right = self.numbers(node.left, point), self.numbers(node.right, point)
                if isinstance(node, tree.Compare) and self.value(node, point).known:
                    left, right = (
                        self._or_bound(node.left, left, point),
                        self._or_bound(node.right, right, point),
                    )
                return type(node)(node.operator, left, right, span=node.span, type=node.type, shape=node.shape)
            case tree.Listing():
                return replace(node, entries=tuple(self.numbers(entry, point) for entry in node.entries))
            case tree.Logic():
                return self.logic(node, node.operator, [(operand, point) for operand in node.operands], point)
            case tree.Cases():
                return self._cases(node, point)
            case tree.Call() if node.builtin:
                return node.builtin.trace(self, node, point)
        return node

    def _from(self, step: TraceStep, node: tree.Node, point: Point) -> tree.Node:
        self._use(step)
        literal = self.literal(node, point)
        if isinstance(literal, tree.Computed):
            literal.source = step
        return literal

    def literal(self, node: tree.Node, point: Point) -> tree.Node:
        """The node's value as a literal, or the node itself if it has none."""
        value, kind = self.value(node, point).value, node.type
        if isinstance(value, bool):
            return tree.Constant("yes" if value else "no", type=TRUTH)
        if isinstance(value, float):
            return self.number(value, kind)
        if isinstance(value, tuple) and isinstance(kind, SetType):
            return tree.Listing(tuple(tree.Choice(name, type=kind.of) for name in value), type=kind)
        return tree.Choice(value, type=kind) if isinstance(value, str) else node

    def number(self, value: float, kind: Type) -> tree.Node:
        assert isinstance(kind, NumberType)
        unit = self.tracer.display.unit(kind.unit or usual_unit(kind.dimension, self.layout.library.units))
        return tree.Computed(repr(value / unit.factor), unit, type=kind)

    def _or_bound(self, node: tree.Node, numbers: tree.Node, point: Point) -> tree.Node:
        if self.value(node, point).known:
            return numbers
        column = self.calculation.of(node)
        self._notes.append(
            f"{to_text(node)} is not fully known, but is at {'least' if column.bound > 0 else 'most'} this"
        )
        return self.number(self.layout.cell(column.values, column.level, point), node.type)

    def logic(self, node: tree.Node, operator: str, terms: list[tuple[tree.Node, Point]], point: Point) -> tree.Node:
        """Shows the terms that settle it, if some do; otherwise all that apply."""
        valued = [(term, at, self.value(term, at)) for term, at in terms]
        settling = [(term, at) for term, at, value in valued if value.value is (operator == "or")]
        shown = settling or [(term, at) for term, at, value in valued if value.status != "not_applicable"]
        if not shown:
            return self.literal(node, point)
        if settling and len(settling) < len(terms):
            names = (to_text(term) if at is point else self.name(at, point) for term, at in settling)
            self._notes.append(f"settled by {'; '.join(names)}")
        operands = tuple(self.numbers(term, at) for term, at in shown)
        return tree.Logic(operator, operands, type=TRUTH) if operands[1:] else operands[0]

    def _cases(self, node: tree.Cases, point: Point) -> tree.Node:
        cases, settled = [], False
        for case in node.cases:
            if settled:
                cases.append(case)
                continue
            holds = self.value(case.when, point) if case.when else Value(TRUTH, "known", True)
            when = case.when and self.numbers(case.when, point)
            when = tree.Constant("no", type=TRUTH) if holds.status == "not_applicable" else when
            settled = holds.value is True
            shown = settled or holds.status == "unknown"
            cases.append(tree.Case(when, self.numbers(case.then, point) if shown else case.then))
        return replace(node, cases=tuple(cases))

    def name(self, at: Point, beside: Point) -> str:
        """What tells one point from the other."""
        shared = self.layout.names(beside).items()
        return ", ".join(name for key, name in self.layout.names(at).items() if (key, name) not in shared) or "this one"

    def _look_up(self, table: Table, point: Point) -> None:
        self.table = TableUse(table)
        for axis in table.axes:
            self._line("key", axis.key, point)
        self._parts = []
        level = lookup.level_of(self.calculation, table)
        positions = [lookup.position(self.calculation, axis, level) for axis in table.axes]
        for axis in table.axes:
            for edge in (*axis.points, *(edge for band in axis.bands for _, edge in band.limits)):
                self.numbers(edge, point)
        if any(found.gaps is not None and self.layout.cell(found.gaps, level, point) for found in positions):
            return
        kind, used = self.calculation.provision.type, self.table.cells
        self._notes, self._parts = [], []

        def between(depth: int, indexes: tuple[int, ...]) -> tree.Node:
            if depth == len(positions):
                cell = table.cells[table.index[indexes]]
                used.extend([(cell.row, cell.column)] if cell.row else [])
                return self.numbers(cell.value, point)
            found, axis = positions[depth], table.axes[depth]
            index = self.layout.cell(found.index, level, point)
            fraction = 0 if found.fraction is None else self.layout.cell(found.fraction, level, point)
            if fraction in (0, 1):
                return between(depth + 1, (*indexes, index + int(fraction)))
            low, high = (between(depth + 1, (*indexes, index + step)) for step in (0, 1))
            start, end = (self.numbers(axis.points[index + step], point) for step in (0, 1))
            share = tree.Arithmetic("/", _minus(self.literal(axis.key, point), start), _minus(end, start), type=NUMBER)
            return tree.Arithmetic("+", low, tree.Arithmetic("*", share, _minus(high, low), type=kind), type=kind)

        numbers = between(0, ())
        value = value_at(self.calculation.evaluator, lookup.look_up(self.calculation, table), kind, point)
        self.lines.append(Line("cell", numbers, numbers, value, self._notes, parts=self._parts))


def _minus(left: tree.Node, right: tree.Node) -> tree.Node:
    return tree.Arithmetic("-", left, right, type=left.type)
