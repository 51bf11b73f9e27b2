"""The working of one provision at one point: its formulas, and the same trees with the numbers put in."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING, Literal

from clausewise.evaluation import across, lookup
from clausewise.evaluation.calculation import Calculation
from clausewise.evaluation.column import Column
from clausewise.evaluation.layout import Point
from clausewise.evaluation.values import Value, value_at
from clausewise.language import tree
from clausewise.language.printer import to_text
from clausewise.language.types import NUMBER, TRUTH, NumberType, SetType
from clausewise.library.table import Table
from clausewise.units.display import usual_unit

if TYPE_CHECKING:
    from clausewise.tracing.tracer import Tracer, TraceStep

MOST_TERMS = 200

Role = Literal["applies", "requires", "when", "formula", "key", "cell"]


@dataclass(slots=True)
class Line:
    """`numbers` is `formula` with values in place of names. It is what is printed, and what is re-derived."""

    role: Role
    formula: tree.Node
    numbers: tree.Node
    value: Value
    notes: list[str] = field(default_factory=list)
    clause: str = ""


@dataclass(slots=True)
class TableUse:
    """`cells` are the (row, column) places in the printed grid that were used."""

    table: Table
    cells: list[tuple[int, int]] = field(default_factory=list)


class Working:
    def __init__(self, tracer: Tracer, calculation: Calculation, point: Point) -> None:
        self.tracer = tracer
        self.calculation = calculation
        self.layout = calculation.evaluator.layout
        self.lines: list[Line] = []
        self.table: TableUse | None = None
        self.children: dict[TraceStep, None] = {}
        self._notes: list[str] = []
        provision = calculation.provision
        gates: list[tuple[Role, tree.Node]] = [("applies", provision.applies)] if provision.applies else []
        gates += [("requires", requirement.condition) for requirement in provision.requires]
        if all(self._may_hold(self._line(role, node, point)) for role, node in gates):
            self._body(provision.body, point)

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
        self._notes = []
        self.lines.append(Line(role, node, self._numbers(node, point), self._value(node, point), self._notes))
        return self.lines[-1]

    def _value(self, node: tree.Node, point: Point) -> Value:
        return self._cell(self.calculation.of(node), node, point)

    def _cell(self, column: Column, node: tree.Node, point: Point) -> Value:
        return value_at(self.calculation.evaluator, column, node.type, point)

    def _numbers(self, node: tree.Node, point: Point) -> tree.Node:
        match node:
            case tree.Reference():
                target = self.layout.library.provisions[node.target]
                if target.kind in ("list", "axis"):
                    return self._literal(node, point)
                return self._from(self.tracer.step(target, point), node, point)
            case tree.Argument():
                return self._literal(node, point)
            case tree.Apply():
                for argument in node.arguments:
                    self._numbers(argument, point)
                return self._from(self.tracer.applied(self.calculation.applied(node), point), node, point)
            case tree.Unary():
                return replace(node, operand=self._numbers(node.operand, point))
            case tree.Binary():
                left, right = (self._numbers(side, point) for side in node.parts)
                if isinstance(node, tree.Compare) and self._value(node, point).known:
                    left, right = (
                        self._or_bound(node.left, left, point),
                        self._or_bound(node.right, right, point),
                    )
                return replace(node, left=left, right=right)
            case tree.Listing():
                return replace(node, entries=tuple(self._numbers(entry, point) for entry in node.entries))
            case tree.Logic():
                return self._logic(node, node.operator, [(operand, point) for operand in node.operands], point)
            case tree.Cases():
                return self._cases(node, point)
            case tree.Aggregate():
                return self._aggregate(node, point)
            case tree.Neighbour():
                return self._neighbour(node, point)
            case tree.Method():
                return self._method(node, point)
            case tree.Pick():
                self._numbers(node.label, point)
                label = self._value(node.label, point)
                if not label.known:
                    return node
                index = self.layout.library.provisions[node.axis].choices.index(str(label.value))
                return self._numbers(node.arguments[0], replace(point, labels={**point.labels, node.axis: index}))
            case tree.Survey():
                return self._literal(node, point)
            case tree.Call(name="or_else"):
                applies = self._value(node.arguments[0], point).status != "not_applicable"
                return self._numbers(node.arguments[0 if applies else 1], point)
            case tree.Call(name="first_known"):
                preferred, fallback = node.arguments
                fell_back = not self._value(preferred, point).known and self._value(node, point).known
                self._notes += [f"{to_text(preferred)} is not given, so {to_text(fallback)} is used"] * fell_back
                return self._numbers(fallback if fell_back else preferred, point)
            case tree.Call():
                return self._combined(
                    node,
                    node.name,
                    [(argument, point, to_text(argument)) for argument in node.arguments],
                    point,
                )
        return node

    def _from(self, step: TraceStep, node: tree.Node, point: Point) -> tree.Node:
        self.children[step] = None
        literal = self._literal(node, point)
        return replace(literal, source=step) if isinstance(literal, tree.Computed) else literal

    def _literal(self, node: tree.Node, point: Point) -> tree.Node:
        """The node's value as a literal, or the node itself if it has none."""
        value, kind = self._value(node, point).value, node.type
        if isinstance(value, bool):
            return tree.Constant("yes" if value else "no", type=TRUTH)
        if isinstance(value, float):
            return self._number(value, node)
        if isinstance(value, tuple) and isinstance(kind, SetType):
            return tree.Listing(tuple(tree.Choice(name, type=kind.of) for name in value), type=kind)
        return tree.Choice(value, type=kind) if isinstance(value, str) else node

    def _number(self, value: float, node: tree.Node) -> tree.Node:
        assert isinstance(node.type, NumberType)
        unit = self.tracer.display.unit(node.type.unit or usual_unit(node.type.dimension, self.layout.library.units))
        return tree.Computed(repr(value / unit.factor), unit, type=node.type)

    def _or_bound(self, node: tree.Node, numbers: tree.Node, point: Point) -> tree.Node:
        if self._value(node, point).known:
            return numbers
        column = self.calculation.of(node)
        self._notes.append(
            f"{to_text(node)} is not fully known, but is at {'least' if column.bound > 0 else 'most'} this"
        )
        return self._number(self.layout.cell(column.values, column.level, point), node)

    def _logic(self, node: tree.Node, operator: str, terms: list[tuple[tree.Node, Point]], point: Point) -> tree.Node:
        """Shows the terms that settle it, if some do; otherwise all that apply."""
        valued = [(term, at, self._value(term, at)) for term, at in terms]
        settling = [(term, at) for term, at, value in valued if value.value is (operator == "or")]
        shown = settling or [(term, at) for term, at, value in valued if value.status != "not_applicable"]
        if not shown:
            return self._literal(node, point)
        if settling and len(settling) < len(terms):
            names = (to_text(term) if at is point else self._name(at, point) for term, at in settling)
            self._notes.append(f"settled by {'; '.join(names)}")
        operands = tuple(self._numbers(term, at) for term, at in shown)
        return tree.Logic(operator, operands, type=TRUTH) if operands[1:] else operands[0]

    def _cases(self, node: tree.Cases, point: Point) -> tree.Node:
        cases, settled = [], False
        for case in node.cases:
            if settled:
                cases.append(case)
                continue
            holds = self._value(case.when, point) if case.when else Value(TRUTH, "known", True)
            when = case.when and self._numbers(case.when, point)
            when = tree.Constant("no", type=TRUTH) if holds.status == "not_applicable" else when
            settled = holds.value is True
            shown = settled or holds.status == "unknown"
            cases.append(tree.Case(when, self._numbers(case.then, point) if shown else case.then))
        return replace(node, cases=tuple(cases))

    def _combined(
        self, node: tree.Node, name: str, terms: list[tuple[tree.Node, Point, str]], point: Point
    ) -> tree.Node:
        """A function of several terms, each with the name by which it would be said to govern."""
        if name in ("min", "max", "sum", "mean"):
            terms = [term for term in terms if self._value(*term[:2]).status != "not_applicable"]
        if not terms:
            return self._literal(node, point)
        numbers = tuple(self._numbers(term, at) for term, at, _ in terms)
        result = self._value(node, point)
        if name in ("min", "max", "clamp") and result.known and terms[1:]:
            self._notes += [
                f"{label} governs" for term, at, label in terms if self._value(term, at).value == result.value
            ][:1]
        if name in ("min", "max", "sum", "mean") and not terms[1:]:
            return numbers[0]
        return tree.Call(name, numbers, type=node.type)

    def _aggregate(self, node: tree.Aggregate, point: Point) -> tree.Node:
        level = self.calculation.of(node).level if node.over else node.shape.level
        row = self.layout.row_above(point, level)
        if node.over:
            count = len(self.layout.library.provisions[node.across].choices)
            points = [Point(level, row, {**point.labels, node.across: index}) for index in range(count)]
        else:
            level = (*level, node.across)
            points = [Point(level, member, point.labels) for member in self.layout.groups(level).members(row)]
        (term,), values = node.arguments, across.terms(self.calculation, node, level)
        if len(points) > MOST_TERMS:
            result = self._value(node, point).value
            example = next((at for at in points if self._cell(values, term, at).value == result), points[0])
            self._numbers(term, example)
            self._notes.append(f"{to_text(node)} is taken over {len(points):,} rows, too many to write out")
            return self._literal(node, point)
        for at in points if node.where else ():
            self._numbers(node.where or term, at)
        included = [at for at in points if self._cell(values, term, at).status != "not_applicable"]
        if not self._value(node, point).known or node.name == "count":
            for at in included:
                self._numbers(term, at)
            return self._literal(node, point)
        included = [at for at in included if self._cell(values, term, at).known]
        if node.name in ("any", "all"):
            return self._logic(node, "or" if node.name == "any" else "and", [(term, at) for at in included], point)
        if node.name in ("first", "last"):
            return self._numbers(term, included[0 if node.name == "first" else -1])
        return self._combined(node, node.name, [(term, at, self._name(at, point)) for at in included], point)

    def _neighbour(self, node: tree.Neighbour, point: Point) -> tree.Node:
        level, term = node.shape.level, node.arguments[0]
        groups, row = self.layout.groups(level), self.layout.row_above(point, level)
        members = groups.members(groups.rows.parent[row])
        if node.name == "position" or (groups.rows.absent is not None and groups.rows.absent[row]):
            return self._literal(node, point)
        if node.name.startswith("sum"):
            rows = [member for member in members if (member >= row if node.name == "sum_to_top" else member <= row)]
        else:
            rows = [row + offset for offset in across.offsets(self.calculation, node) if row + offset in members]
        terms = [(term, Point(level, member, point.labels), "") for member in rows]
        return self._combined(node, "mean" if node.name.startswith("mean") else "sum", terms, point)

    def _method(self, node: tree.Method, point: Point) -> tree.Node:
        """A method's answer stands in the numbers as a literal. A note shows the call that gave it."""
        arguments = list(node.arguments)
        for index, argument in enumerate(arguments):
            if index < node.terms:
                parent = self.layout.row_above(point, node.across[:-1])
                for row in self.layout.groups(node.across).members(parent):
                    self._numbers(argument, Point(node.across, row, point.labels))
            elif not isinstance(argument, tree.Function):
                arguments[index] = self._numbers(argument, point)
        answer, count = self._literal(node, point), sum(isinstance(one, tree.Function) for one in arguments)
        for function in arguments[:count]:
            # Worked at the root, which shows that it is one; otherwise at the upper end.
            assert isinstance(function, tree.Function)
            at = (
                node
                if node.name in ("root", "least_root", "greatest_root") and answer is not node
                else node.arguments[count + 1]
            )
            columns = [self.calculation.of(one) for one in (at, *node.arguments[count + 2 :])]
            self.children[self.tracer.applied(self.calculation.called(function.target, columns), point)] = None
        call = replace(node, arguments=tuple(arguments))
        if answer is node:
            return call
        self._notes.append(f"{to_text(call)} = {to_text(answer)}")
        return answer

    def _name(self, at: Point, beside: Point) -> str:
        shared = self.layout.names(beside).items()
        return ", ".join(name for key, name in self.layout.names(at).items() if (key, name) not in shared) or "this one"

    def _look_up(self, table: Table, point: Point) -> None:
        self.table = TableUse(table)
        for axis in table.axes:
            self._line("key", axis.key, point)
        level = lookup.level_of(self.calculation, table)
        positions = [lookup.position(self.calculation, axis, level) for axis in table.axes]
        for axis in table.axes:
            for edge in (*axis.points, *(edge for band in axis.bands for _, edge in band.limits)):
                self._numbers(edge, point)
        if any(found.gaps is not None and self.layout.cell(found.gaps, level, point) for found in positions):
            return
        kind, used = self.calculation.provision.type, self.table.cells
        self._notes = []

        def between(depth: int, indexes: tuple[int, ...]) -> tree.Node:
            if depth == len(positions):
                cell = table.cells[table.index[indexes]]
                used.extend([(cell.row, cell.column)] if cell.row else [])
                return self._numbers(cell.value, point)
            found, axis = positions[depth], table.axes[depth]
            index = self.layout.cell(found.index, level, point)
            fraction = 0 if found.fraction is None else self.layout.cell(found.fraction, level, point)
            if fraction in (0, 1):
                return between(depth + 1, (*indexes, index + int(fraction)))
            low, high = (between(depth + 1, (*indexes, index + step)) for step in (0, 1))
            start, end = (self._numbers(axis.points[index + step], point) for step in (0, 1))
            share = tree.Arithmetic("/", _minus(self._literal(axis.key, point), start), _minus(end, start), type=NUMBER)
            return tree.Arithmetic("+", low, tree.Arithmetic("*", share, _minus(high, low), type=kind), type=kind)

        numbers = between(0, ())
        value = value_at(self.calculation.evaluator, lookup.look_up(self.calculation, table), kind, point)
        self.lines.append(Line("cell", numbers, numbers, value, self._notes))


def _minus(left: tree.Node, right: tree.Node) -> tree.Node:
    return tree.Arithmetic("-", left, right, type=left.type)
