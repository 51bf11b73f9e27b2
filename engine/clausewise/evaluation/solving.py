"""What would pass: the value of an input at which a check changes between failing and passing."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any, Literal

import numpy as np

from clausewise.diagnostics import error
from clausewise.evaluation.evaluator import Evaluator
from clausewise.evaluation.gaps import Missing
from clausewise.evaluation.layout import Point
from clausewise.evaluation.margins import Margins
from clausewise.evaluation.request import Request
from clausewise.evaluation.trace import Tracer, TraceStep
from clausewise.evaluation.values import value_at
from clausewise.inputs.batch import Array, Stated
from clausewise.language import tree
from clausewise.language.types import NumberType
from clausewise.library.model import Provision
from clausewise.units.display import Display

TRIALS, ROUNDS = 48, 8
MOST_ROWS = 200
WIDEST_FACTOR = 1e6
MOST_EXPANDED_STEPS = 60
"""Beyond this a formula is too long to be worth solving in closed form."""


@dataclass(frozen=True, slots=True, kw_only=True)
class Solution:
    """Values are in SI base units. The check passes where the input stands in `relation` to `value`.

    `settles` is false if other parts of the check would still be unknown. Without a `value`, see `reason`.
    """

    check: Provision
    variable: Provision
    where: dict[str, str]
    varied_at: dict[str, str]
    current: float | None
    value: float | None = None
    relation: str = ""
    method: Literal["closed form", "search", ""] = ""
    settles: bool = True
    reason: str = ""


def solve_rows(asked: Request, name: str, at: list[str]) -> list[Solution]:
    evaluator, check, library = asked.evaluator, asked.provision, asked.evaluator.library
    if check.kind != "check":
        raise error(
            f"{check.id} is not a check that is computed", hint=f"'clausewise list {check.document}' shows the checks."
        )
    variable = library.settable(name, check.document)
    computed = evaluator.outcome(check).calculation.result()
    values = [(point, value_at(evaluator, computed, check.type, point)) for point in asked.points_at(at)]
    wanted = Missing(variable.id)
    failing = [point for point, value in values if value.value is False]
    others = [
        point
        for point, value in values
        if value.known
        or {replace(cause, labels=()) for cause in value.causes if isinstance(cause, Missing)} == {wanted}
    ]
    if not others:
        lacking = sorted({library.provisions[cause.provision].name for _, value in values for cause in value.causes})
        raise error(
            f"{check.name} cannot be computed for this building",
            hint=f"It waits on {', '.join(lacking)}." if lacking else "It does not apply.",
        )
    return [solve(evaluator, check, variable, point) for point in (failing or others)[:MOST_ROWS]]


def solve(
    evaluator: Evaluator, check: Provision, variable: Provision, point: Point, closed_form: bool = True
) -> Solution:
    """Only the variable's value for this point's row and direction changes."""
    if not (variable.takes_a_value and isinstance(variable.type, NumberType)):
        raise error(f"cannot solve for {variable.name}, which is not a number that can be given")
    if len(variable.shape.level) > len(point.level) or point.level[: len(variable.shape.level)] != variable.shape.level:
        hint = "Solve for a value of the whole building, such as a total."
        raise error(f"{variable.name} is per {variable.shape.row_name}, and {check.name} is not", hint=hint)
    return _Solver(evaluator, check, variable, point).solution(closed_form)


def remedies(step: TraceStep) -> Iterator[Provision]:
    """The inputs worth solving a failed check for: those nearest to it, sizes before counts."""
    layer, seen = [step], {step}
    for _ in range(3):
        layer = [child for parent in layer for child in parent.children if child not in seen]
        seen.update(layer)
        inputs = [
            found.provision
            for found in layer
            if found.origin == "input"
            and isinstance(found.provision.type, NumberType)
            and found.point.level == step.point.level[: len(found.point.level)]
        ]
        yield from dict.fromkeys(sorted(inputs, key=lambda found: (-len(found.shape.level), found.whole)))
        layer = [found for found in layer if found.origin == "computed"][:12]


class _Solver:
    def __init__(self, evaluator: Evaluator, check: Provision, variable: Provision, point: Point) -> None:
        self.evaluator, self.check, self.variable, self.point = evaluator, check, variable, point
        self.tracer = Tracer(evaluator, Display(evaluator.library.units))
        self.target = self.tracer.step(variable, point)
        margins = Margins(evaluator.outcome(check).calculation)
        which = evaluator.layout.cell(margins.margin.which, margins.level, point)
        self.comparison = margins.comparisons[which] if which >= 0 else None

    def solution(self, closed_form: bool) -> Solution:
        current, name = self.target.value.value, self.variable.name
        blank = Solution(
            check=self.check,
            variable=self.variable,
            where=self.evaluator.layout.names(self.point),
            varied_at=self.target.where,
            current=current if isinstance(current, float) else None,
        )
        bracket = self._bracket(blank.current)
        if bracket is None:
            limits = f" that is {self.variable.range.text}" if self.variable.range else ""
            return replace(blank, reason=f"no value of {name}{limits} changes this result by itself")
        failing, passing = self._narrowed(*bracket)
        found, rising = self._on_the_limit(failing, passing), passing > failing
        exact = self._closed_form(found) if closed_form and not self.variable.whole else None
        value = self._whole(found, rising) if self.variable.whole else found if exact is None else exact
        passes, certain, _, _ = self._tried(np.array([value, passing]))
        return replace(
            blank,
            value=value,
            relation=(">" if rising else "<") + ("=" if passes[0] else ""),
            method="search" if exact is None else "closed form",
            settles=bool(certain[1]),
        )

    def _tried(self, trials: Array) -> tuple[Array, Array, Array, Array]:
        """For each trial: if it passes as far as is known, if it surely passes, if it fails, and value less limit."""
        original, layout = self.evaluator, self.evaluator.layout
        level, own = self.variable.shape.level, self.target.point
        here = np.arange(layout.count(level)) == own.row
        for axis, label in own.labels.items():
            here = here & layout.along(axis, np.arange(len(layout.library.provisions[axis].choices)) == label)
        stated = original.batch.values.get(self.variable.id) or Stated(level, np.full(1, np.nan), np.zeros(1, np.bool_))
        values = np.where(here, trials.reshape(-1, *[1] * layout.dimensions), stated.values)
        varied = Stated(level, values, None if stated.present is None else stated.present | here)
        batch = replace(
            original.batch, values={**original.batch.values, self.variable.id: varied}, answers={}, waivers={}
        )
        outcome = Evaluator(original.library, batch).outcome(self.check)
        result, excess = outcome.column, np.zeros(1)
        meets = result.true
        if self.comparison:
            left, right, met = (
                outcome.calculation.at_level(node, result.level) for node in (*self.comparison.parts, self.comparison)
            )
            meets, excess = meets | (met.true & result.unknown), left.values - right.values

        def per_trial(array: Array) -> Array:
            whole = array.reshape((1,) * (layout.dimensions + 1 - array.ndim) + array.shape)
            return np.resize([layout.cell(one, result.level, self.point) for one in whole], len(trials))

        return per_trial(meets), per_trial(result.true), per_trial(result.false), per_trial(excess)

    def _bracket(self, current: float | None) -> tuple[float, float] | None:
        """A failing and a passing value side by side, the nearest such pair to the present one."""
        edges = {relation[0]: edge for relation, edge in (self.variable.range.fixed if self.variable.range else ())}
        centre = abs(current or 0) or self.variable.unit.factor
        spread = np.geomspace(1e-3, math.log(WIDEST_FACTOR), TRIALS)
        sizes = centre * np.exp(np.concatenate([-spread, [0], spread]))
        trials = np.unique(np.clip([*-sizes, 0, *sizes], edges.get(">", -np.inf), edges.get("<", np.inf)))
        passes, _, fails, _ = self._tried(trials)
        pairs = [(low, low + 1) for low in np.flatnonzero(fails[:-1] & passes[1:])]
        pairs += [(low + 1, low) for low in np.flatnonzero(passes[:-1] & fails[1:])]
        start = np.searchsorted(trials, centre if current is None else current)
        nearest = min(pairs, key=lambda pair: abs(sum(pair) / 2 - start), default=None)
        return None if nearest is None else (float(trials[nearest[0]]), float(trials[nearest[1]]))

    def _narrowed(self, failing: float, passing: float) -> tuple[float, float]:
        for _ in range(ROUNDS):
            trials = np.linspace(failing, passing, TRIALS)
            first = max(int(self._tried(trials)[0].argmax()), 1)
            failing, passing = float(trials[first - 1]), float(trials[first])
            if abs(passing - failing) <= 1e-7 * abs(passing):
                break
        return failing, passing

    def _on_the_limit(self, failing: float, passing: float) -> float:
        """The rule at limits puts the change a hair beside the limit. This is the limit itself."""
        before, after = self._tried(np.array([failing, passing]))[3]
        share = before / (before - after) if before != after else math.nan
        return float(f"{failing + share * (passing - failing):.13g}") if -1 <= share <= 2 else passing

    def _whole(self, value: float, rising: bool) -> float:
        near = np.array([round(value) + (step if rising else -step) for step in range(-1, 3)], np.float64)
        return float(near[self._tried(near)[0].argmax()])

    def _closed_form(self, near: float) -> float | None:
        """Solves the deciding comparison, on the branches now taken. It counts only if it is the change found."""
        from clausewise.language.exact import Expanded, derive, symbol_like, to_sympy

        assert isinstance(self.variable.type, NumberType)
        unknown = symbol_like(self.variable.type, "unknown")
        expanded: dict[TraceStep, Any] = {self.target: unknown}

        def expand(node: tree.Node) -> tree.Node:
            step = node.source if isinstance(node, tree.Computed) else None
            if step is None:
                return node.rebuilt(expand)
            if step not in expanded:
                expanded[step] = None
                depends = self.variable.id in self.evaluator.reached(step.provision.id)
                if depends and step.origin != "given" and step.lines and len(expanded) < MOST_EXPANDED_STEPS:
                    expanded[step] = Expanded(derive(expand(step.lines[-1].numbers)), type=node.type)
            found: tree.Node = expanded[step] or node
            return found

        lines = self.tracer.step(self.check, self.point).lines
        symbol = to_sympy(unknown)
        for node in lines[-1].numbers.walk() if lines else ():
            if isinstance(node, tree.Compare) and isinstance(node.left.type, NumberType):
                gap = to_sympy(expand(node.left)) - to_sympy(expand(node.right))
                for root in _roots(gap, symbol):
                    if math.isclose(root, near, rel_tol=1e-6):
                        return root
        return None


def _roots(gap: Any, symbol: Any) -> list[float]:
    """Only for shapes that sympy is sure to solve quickly: the unknown once, or a ratio of quadratics."""
    import sympy

    if gap.free_symbols != {symbol} or gap.has(sympy.Max, sympy.Min, sympy.Piecewise) or sympy.count_ops(gap) > 200:
        return []
    if gap.is_rational_function(symbol):
        top = sympy.Poly(sympy.numer(sympy.together(gap)), symbol)
        found = sympy.roots(top) if 0 < top.degree() <= 2 else ()
    elif gap.count(symbol) == 1:
        try:
            found = sympy.solve(gap, symbol, check=False, simplify=False, rational=False)
        except NotImplementedError:
            return []
    else:
        return []
    return [float(root) for root in found if root.is_real]
