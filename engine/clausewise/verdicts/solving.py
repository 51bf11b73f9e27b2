"""The value of an input at which a check changes between failing and passing."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import Any, Literal

import numpy as np

from clausewise.diagnostics import error
from clausewise.evaluation.evaluator import Evaluator, Outcome
from clausewise.evaluation.gaps import Missing
from clausewise.evaluation.layout import Point
from clausewise.evaluation.values import value_at
from clausewise.inputs.batch import Array, Batch, Stated
from clausewise.inputs.values import within
from clausewise.language import tree
from clausewise.language.types import NumberType
from clausewise.library.provision import Provision
from clausewise.tracing.step import TraceStep
from clausewise.tracing.tracer import Tracer
from clausewise.units.display import Display
from clausewise.verdicts.margins import Margins
from clausewise.verdicts.request import Request

TRIALS, ROUNDS = 48, 8
MOST_ROWS = 200
WIDEST_FACTOR = 1e6
MOST_EXPANDED_STEPS = 60
"""Beyond this a formula is too long to be worth solving in closed form."""


@dataclass(frozen=True, slots=True, kw_only=True)
class Solution:
    """Values are in SI base units. The check passes where the input stands in `relation` to `value`.

    `settles` is false if other parts of the check would still be unknown. Without a `value`, see `reason`.
    If the check fails again further on, `until` is where.
    """

    check: Provision
    variable: Provision
    where: dict[str, str]
    varied_at: dict[str, str]
    current: float | None
    value: float | None = None
    until: float | None = None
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


def solve(evaluator: Evaluator, check: Provision, variable: Provision, point: Point) -> Solution:
    """Only the variable's value for this point's row and direction changes."""
    if not (variable.takes_a_value and isinstance(variable.type, NumberType)):
        raise error(f"cannot solve for {variable.name}, which is not a number that can be given")
    if len(variable.shape.level) > len(point.level) or point.level[: len(variable.shape.level)] != variable.shape.level:
        hint = "Solve for a value of the whole building, such as a total."
        raise error(f"{variable.name} is per {variable.shape.row_name}, and {check.name} is not", hint=hint)
    return _Solver(evaluator, check, variable, point).solution()


def with_varied(evaluator: Evaluator, variable: Provision, varied: Stated) -> Batch:
    """A provision that is `given_as` this one varies with it, unless it has a value of its own."""
    values = evaluator.batch.values
    stated = values.get(variable.id)
    twins = (found.id for found in evaluator.library.provisions.values() if found.given_as == variable.id)
    changed = [variable.id, *(key for key in twins if values.get(key, stated) is stated)]
    return replace(evaluator.batch, values=values | dict.fromkeys(changed, varied))


class _Solver:
    def __init__(self, evaluator: Evaluator, check: Provision, variable: Provision, point: Point) -> None:
        self.evaluator, self.check, self.variable, self.point = evaluator, check, variable, point
        self.tracer = Tracer(evaluator, Display(evaluator.library.units))
        self.target = self.tracer.step(variable, point)
        self.comparison = self._deciding(evaluator.outcome(check))

    def solution(self) -> Solution:
        current, name = self.target.value.value, self.variable.name
        blank = Solution(
            check=self.check,
            variable=self.variable,
            where=self.evaluator.layout.names(self.point),
            varied_at=self.target.where,
            current=current if isinstance(current, float) else None,
        )
        limits = f" within its range ({self.variable.range.text})" if self.variable.range else ""
        trials = self._trials(blank.current)
        passes, _, fails = self._tried(trials)
        if passes.all():
            return replace(blank, reason=f"every value of {name}{limits} passes")
        if not passes.any():
            return replace(blank, reason=f"no value of {name}{limits} passes by itself")
        before, after = _nearest_change(trials, passes, fails, blank.current)
        onward = slice(after, None, after - before)
        until = self._far_end(trials[onward], passes[onward], fails[onward])
        failing, passing = self._narrowed(float(trials[before]), float(trials[after]))
        found, rising = self._on_the_limit(failing, passing), passing > failing
        exact = None if self.variable.whole else self._closed_form(found)
        value = found if exact is None else exact
        passes, certain, _ = self._tried(np.array([value, passing]))
        return replace(
            blank,
            value=value,
            until=until,
            relation=(">" if rising else "<") + ("=" if passes[0] else ""),
            method="search" if exact is None else "closed form",
            settles=bool(certain[1]),
        )

    def _outcome(self, trials: Array) -> Outcome:
        """The check with each trial in place of the variable, along a further first dimension."""
        original, layout = self.evaluator, self.evaluator.layout
        level, own = self.variable.shape.level, self.target.point
        here = np.arange(layout.count(level)) == own.row
        for axis, label in own.labels.items():
            here = here & layout.along(axis, np.arange(len(layout.library.provisions[axis].choices)) == label)
        stated = original.batch.values.get(self.variable.id) or Stated(level, np.full(1, np.nan), np.zeros(1, np.bool_))
        values = np.where(here, trials.reshape(-1, *[1] * layout.dimensions), stated.values)
        varied = Stated(level, values, None if stated.present is None else stated.present | here, bars=stated.bars)
        batch = replace(with_varied(original, self.variable, varied), answers={}, waivers={})
        return Evaluator(original.library, batch).outcome(self.check)

    def _per_trial(self, array: Array, outcome: Outcome, count: int) -> Array:
        layout = self.evaluator.layout
        whole = array.reshape((1,) * (layout.dimensions + 1 - array.ndim) + array.shape)
        return np.resize([layout.cell(one, outcome.column.level, self.point) for one in whole], count)

    def _deciding(self, outcome: Outcome) -> tree.Compare | None:
        """The comparison that decides the check, in the first trial."""
        margins = Margins(outcome.calculation)
        which = self._per_trial(margins.margin.which, outcome, 1)[0]
        return margins.comparisons[which] if which >= 0 else None

    def _tried(self, trials: Array) -> list[Array]:
        """For each trial: if it passes as far as is known, if it surely passes, and if it fails."""
        outcome = self._outcome(trials)
        result, meets = outcome.column, outcome.column.true
        if self.comparison:
            meets = meets | (outcome.calculation.at_level(self.comparison, result.level).true & result.unknown)
        return [self._per_trial(mask, outcome, len(trials)) for mask in (meets, result.true, result.false)]

    def _excess(self, *trials: float) -> Array:
        """For each trial, value less limit of the comparison that decides the first."""
        outcome = self._outcome(np.array(trials))
        if (comparison := self._deciding(outcome)) is None:
            return np.full(len(trials), np.nan)
        left, right = (outcome.calculation.at_level(side, outcome.column.level).values for side in comparison.parts)
        return self._per_trial(left - right, outcome, len(trials))

    def _trials(self, current: float | None) -> Array:
        """Values in the input's range, rising, and closest together near the present one."""
        band = self.variable.range
        edges = {relation[0]: edge for relation, edge in (band.fixed if band else ())}
        centre = abs(current or 0) or self.variable.unit.factor
        spread = np.geomspace(1e-3, math.log(WIDEST_FACTOR), TRIALS)
        sizes = centre * np.exp(np.concatenate([-spread, [0], spread]))
        trials = np.clip([*-sizes, 0, *sizes], edges.get(">", -np.inf), edges.get("<", np.inf))
        trials = np.unique(np.round(trials) if self.variable.whole else trials)
        return np.array([trial for trial in trials if not band or within(trial, band)])

    def _far_end(self, trials: Array, passes: Array, fails: Array) -> float | None:
        """The trials start with one that passes, and lead away from the change."""
        end = int(passes.argmin())
        if not fails[end]:
            return None
        return self._on_the_limit(*self._narrowed(float(trials[end]), float(trials[end - 1])))

    def _narrowed(self, failing: float, passing: float) -> tuple[float, float]:
        for _ in range(ROUNDS):
            if abs(passing - failing) <= (1 if self.variable.whole else 1e-7 * abs(passing)):
                break
            trials = np.linspace(failing, passing, TRIALS)
            trials = np.round(trials) if self.variable.whole else trials
            first = max(int(self._tried(trials)[0].argmax()), 1)
            failing, passing = float(trials[first - 1]), float(trials[first])
        return failing, passing

    def _on_the_limit(self, failing: float, passing: float) -> float:
        """The limit itself, which lies a hair beside the change. At a jump there is none: `passing` stands."""
        if self.variable.whole:
            return passing
        before, after = map(float, self._excess(failing, passing))
        share = before / (before - after) if before != after else math.nan
        if not -1 <= share <= 2:
            return passing
        limit = float(f"{failing + share * (passing - failing):.13g}")
        return limit if abs(self._excess(failing, limit)[1]) <= abs(before - after) / 100 else passing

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


def _nearest_change(trials: Array, passes: Array, fails: Array, current: float | None) -> tuple[int, int]:
    """Where a trial that does not pass stands beside one that does. A failure comes before a mere unknown."""
    pairs = [(low, low + 1) if passes[low + 1] else (low + 1, low) for low in np.flatnonzero(passes[:-1] != passes[1:])]
    start = len(trials) if current is None else np.searchsorted(trials, current)
    is_failing = current is not None and fails[min(start, len(trials) - 1)]
    before, after = min(pairs, key=lambda pair: (not (is_failing or fails[pair[0]]), abs(sum(pair) / 2 - start)))
    return int(before), int(after)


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
