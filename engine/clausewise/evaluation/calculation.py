"""Runs the trees of one provision on columns."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from functools import partial, reduce
from typing import TYPE_CHECKING

import numpy as np

from clausewise.evaluation import across
from clausewise.evaluation.column import (
    Column,
    all_gaps,
    choose,
    compare,
    extreme,
    logic,
    skipping_gaps,
    tidy,
)
from clausewise.evaluation.gaps import CODE, NOT_APPLICABLE, Refusal
from clausewise.evaluation.lookup import look_up
from clausewise.evaluation.surveys import survey
from clausewise.inputs.batch import Array, blank
from clausewise.language import tree
from clausewise.language.printer import to_text
from clausewise.language.types import ABSENT, TRUTH, AbsentType, ChoiceType, Level, SetType, Type
from clausewise.library.provision import Provision
from clausewise.library.table import Table
from clausewise.units.tolerance import holds

if TYPE_CHECKING:
    from clausewise.evaluation.evaluator import Evaluator


def _add(left: Array, right: Array) -> Array:
    """Equal values cancel to exactly zero, so that `a - b >= 0` decides as `a >= b` does."""
    return np.where(holds("=", left, -right), 0.0, left + right)


def _whole(rounding: np.ufunc) -> Callable[[Array], Array]:
    return lambda value: np.where(holds("=", value, np.round(value)), np.round(value), rounding(value))


_OPERATIONS: dict[str, Callable[..., Array]] = {
    "+": _add,
    "-": lambda left, right: _add(left, -right),
    "*": np.multiply,
    "/": np.divide,
    "^": np.power,
    **{"sqrt": np.sqrt, "abs": np.abs, "exp": np.exp, "ln": np.log, "log10": np.log10},
    **{"sin": np.sin, "cos": np.cos, "tan": np.tan, "asin": np.arcsin, "acos": np.arccos, "atan": np.arctan},
    "floor": _whole(np.floor),
    "ceil": _whole(np.ceil),
    "clamp": lambda value, least, most: np.minimum(np.maximum(value, least), most),
}
_CONSTANTS = {"yes": True, "no": False, "pi": np.pi}


class Calculation:
    """Remembers the column of each node, which is all that a trace needs to rebuild any row.

    One made `aside` only looks at values, and no result rests on what it reads.
    """

    def __init__(
        self,
        evaluator: Evaluator,
        provision: Provision,
        arguments: Mapping[str, Column] | None = None,
        aside: bool = False,
    ) -> None:
        self.evaluator = evaluator
        self.provision = provision
        self.arguments = arguments or {}
        self.aside = aside
        self._columns: dict[int, Column] = {}

    def on_the_side(self) -> Calculation:
        return Calculation(self.evaluator, self.provision, self.arguments, aside=True)

    def note_recalled(self) -> None:
        if not self.aside:
            self.evaluator.recalled_parts.add(self.provision.id)

    def _note_use(self, provision_id: str) -> None:
        (self.evaluator.consulted if self.aside else self.evaluator.used)[self.provision.id].add(provision_id)

    def result(self) -> Column:
        """Its body, within `applies` and `requires`."""
        applies = self.provision.applies
        if applies is None:
            return self.criterion()
        return self.branch([(applies, self.criterion), (None, lambda: self.absent(NOT_APPLICABLE))])

    def criterion(self, met: int = 0) -> Column:
        """Its body, within the requirements from the `met`th on."""
        if met == len(self.provision.requires):
            return self._in_range(self._body())
        requirement = self.provision.requires[met]
        return self.branch(
            [
                (requirement.condition, lambda: self.criterion(met + 1)),
                (None, lambda: self._refuse(requirement.reason)),
            ]
        )

    def of(self, node: tree.Node) -> Column:
        if id(node) not in self._columns:
            self._columns[id(node)] = self._evaluate(node)
        return self._columns[id(node)]

    def typed(self, node: tree.Node, kind: Type) -> Column:
        """A node that has no value takes the filler of the type its place calls for."""
        column = self.of(node)
        return Column(column.level, blank(kind), column.gaps) if isinstance(node.type, AbsentType) else column

    def at_level(self, node: tree.Node, level: Level, kind: Type | None = None) -> Column:
        return self.evaluator.layout.lowered(self.typed(node, kind or node.type), level)

    def operands(self, nodes: Sequence[tree.Node]) -> list[Column]:
        kind = next((node.type for node in nodes if not isinstance(node.type, AbsentType)), ABSENT)
        return self.evaluator.layout.aligned(*[self.typed(node, kind) for node in nodes])

    def truth(self, node: tree.Node) -> Column:
        return self.typed(node, TRUTH)

    def absent(self, code: int) -> Column:
        return Column((), blank(self.provision.type), np.full(1, code, CODE))

    def refusal(self, mask: Array, reason: str) -> Array | None:
        return self.evaluator.causes.where(mask, Refusal(self.provision.id, reason))

    def applied(self, node: tree.Apply) -> Calculation:
        kinds = self.evaluator.library.provisions[node.target].parameters.values()
        return self.called(node.target, [self.typed(*pair) for pair in zip(node.arguments, kinds, strict=True)])

    def called(self, provision_id: str, arguments: Sequence[Column]) -> Calculation:
        target = self.evaluator.library.provisions[provision_id]
        self._note_use(provision_id)
        return Calculation(self.evaluator, target, dict(zip(target.parameters, arguments, strict=True)), self.aside)

    def branch(self, cases: Sequence[tuple[tree.Node | None, Callable[[], Column]]]) -> Column:
        """Evaluates only the cases that some row may take."""
        reached = []
        for when, then in cases:
            condition = None if when is None else self.truth(when)
            if condition is None or condition.true.all():
                result = then()
                break
            if condition.true.any() or condition.unknown.any():
                reached.append((condition, then()))
        for condition, value in reversed(reached):
            result = choose(self.evaluator.layout.aligned(condition, value, result), self.evaluator.causes)
        return result

    def _body(self) -> Column:
        body = self.provision.body
        if body is None:
            return self.evaluator.missing(self.provision)
        return look_up(self, body) if isinstance(body, Table) else self.typed(body, self.provision.type)

    def _refuse(self, reason: str) -> Column:
        return self.absent(self.evaluator.causes.code([Refusal(self.provision.id, reason)]))

    def _in_range(self, column: Column) -> Column:
        band = self.provision.range
        if band is None:
            return column
        inside = reduce(
            np.logical_and,
            (holds(relation, column.values, self.of(edge).values) for relation, edge in band.limits),
        )
        outside = None if inside.all() else self.refusal(column.known & ~inside, f"the result is not {band.text}")
        return (
            column
            if outside is None
            else Column(column.level, column.values, self.evaluator.causes.union(column.gaps, outside))
        )

    def _evaluate(self, node: tree.Node) -> Column:
        evaluator, causes = self.evaluator, self.evaluator.causes
        match node:
            case tree.Reference():
                self._note_use(node.target)
                return evaluator.fact(node.target)
            case tree.Number():
                return Column((), np.full(1, node.value))
            case tree.Arithmetic():
                return self._numeric(node, node.operator)
            case tree.Argument():
                return self.arguments[node.name]
            case tree.Choice(type=ChoiceType(names)):
                return Column((), np.full(1, names.index(node.name), np.int16))
            case tree.Constant():
                return (
                    Column((), np.full(1, _CONSTANTS[node.name]))
                    if node.name in _CONSTANTS
                    else self.absent(NOT_APPLICABLE)
                )
            case tree.Unknown():
                return self._refuse(node.reason)
            case tree.Negate():
                operand = self.of(node.operand)
                return Column(operand.level, -operand.values, operand.gaps)
            case tree.Not():
                operand = self.truth(node.operand)
                return Column(operand.level, ~operand.values, operand.gaps)
            case tree.Compare():
                left, right = self.operands(node.parts)
                return compare(node.operator, left, right, causes)
            case tree.Logic():
                return self._logic(node)
            case tree.Member():
                left, right = self._sets(node.parts)
                inside = (left.values & ~right.values) == 0
                return Column(left.level, inside if node.operator == "in" else ~inside, all_gaps((left, right), causes))
            case tree.Listing():
                entries = self._sets(node.entries) if node.entries else [Column((), blank(node.type))]
                return Column(
                    entries[0].level,
                    reduce(np.bitwise_or, (entry.values for entry in entries)),
                    all_gaps(entries, causes),
                )
            case tree.Cases():
                return self.branch([(case.when, partial(self._taken, case, node.type)) for case in node.cases])
            case tree.Apply():
                return self.applied(node).result()
            case tree.Method() | tree.Pick():
                from clausewise.evaluation.methods import pick, run_method

                return pick(self, node) if isinstance(node, tree.Pick) else run_method(self, node)
            case tree.Survey():
                return survey(self, node)
            case tree.Aggregate():
                return self._finite(node, lambda: across.aggregate(self, node))
            case tree.Neighbour():
                return self._finite(node, lambda: across.neighbour(self, node))
            case tree.Call():
                return self._call(node)
        raise TypeError(node)

    def _taken(self, case: tree.Case, kind: Type) -> Column:
        if case.recalled:
            self.note_recalled()
        return self.typed(case.then, kind)

    def _logic(self, node: tree.Logic) -> Column:
        operands = []
        for operand in node.operands:
            operands.append(column := self.truth(operand))
            if (column.true if node.operator == "or" else column.false).all():
                return column
        return logic(node.operator, self.evaluator.layout.aligned(*operands), self.evaluator.causes)

    def _sets(self, nodes: Sequence[tree.Node]) -> list[Column]:
        """A single choice becomes the list of itself."""
        columns = [self.of(node) if isinstance(node.type, SetType) else self._as_set(node) for node in nodes]
        return self.evaluator.layout.aligned(*columns)

    def _as_set(self, node: tree.Node) -> Column:
        column = self.typed(node, ChoiceType(()))
        return Column(column.level, np.left_shift(1, column.values, dtype=np.int64), column.gaps)

    def _call(self, node: tree.Call) -> Column:
        causes = self.evaluator.causes
        if node.name == "first_known":
            return self._first_known(node)
        if node.name == "or_else":
            return self._or_else(node)
        if node.name in _OPERATIONS:
            return self._numeric(node, node.name)
        operands = self.operands(node.arguments)
        if node.name in ("min", "max"):
            return extreme(node.name, operands, causes)
        if node.name == "overlap":
            return Column(operands[0].level, (operands[0].values & operands[1].values) != 0, all_gaps(operands, causes))

        def total() -> Column:
            values = reduce(np.add, (np.where(operand.known, operand.values, 0) for operand in operands))
            count = sum(operand.known * 1.0 for operand in operands) if node.name == "mean" else 1
            return Column(operands[0].level, values / np.maximum(count, 1), skipping_gaps(operands, causes))

        return self._finite(node, total)

    def _first_known(self, node: tree.Call) -> Column:
        """Falls back only where inputs were left out, never past a refusal. If both fail, it asks for the first."""
        preferred = self.typed(node.arguments[0], node.type)
        if not preferred.unknown.any():
            return preferred
        preferred, fallback = self.operands(node.arguments)
        causes = self.evaluator.causes
        left_out = preferred.unknown & ~causes.refused(preferred.gaps)
        offered = ~fallback.unknown | (causes.only_missing(fallback.gaps) == 0)
        taken = left_out & offered
        values = np.where(taken, fallback.values, preferred.values)
        return Column(preferred.level, values, tidy(np.where(taken, fallback.codes, preferred.codes)))

    def _or_else(self, node: tree.Call) -> Column:
        preferred = self.typed(node.arguments[0], node.type)
        if not preferred.inapplicable.any():
            return preferred
        preferred, fallback = self.operands(node.arguments)
        return choose([Column(preferred.level, preferred.inapplicable), fallback, preferred], self.evaluator.causes)

    def _numeric(self, node: tree.Node, operation: str) -> Column:
        operands = self.operands(node.parts)
        if operation in ("*", "/") and isinstance(node.parts[1], tree.Number) and node.parts[1].value == 1:
            # Such as `* 1 s`, which changes only the dimension.
            return Column(operands[0].level, operands[0].values, operands[0].gaps)
        gaps = all_gaps(operands, self.evaluator.causes)
        return self._finite(
            node,
            lambda: Column(operands[0].level, _OPERATIONS[operation](*(operand.values for operand in operands)), gaps),
        )

    def _finite(self, node: tree.Node, compute: Callable[[], Column]) -> Column:
        """The processor's own flags find a failure, so the usual case pays for no extra pass."""
        try:
            with np.errstate(all="raise", under="ignore"):
                return compute()
        except FloatingPointError:
            with np.errstate(all="ignore"):
                column = compute()
        if column.values.dtype.kind != "f":
            return column
        failed = ~np.isfinite(column.values)
        fault = "has no finite value"
        if isinstance(node, tree.Arithmetic) and node.operator == "/" and (self.of(node.right).values == 0).any():
            fault = "divides by zero"
        gaps = self.evaluator.causes.union(column.gaps, self.refusal(failed & column.known, f"{to_text(node)} {fault}"))
        return Column(column.level, np.where(failed, np.nan, column.values), gaps)
