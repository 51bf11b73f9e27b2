"""How far each provision can move a building's checks: its value is nudged both ways, and the checks are run again."""

from __future__ import annotations

import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from decimal import Decimal

import numpy as np

from clausewise.diagnostics import ClausewiseError
from clausewise.evaluation.evaluator import Evaluator
from clausewise.language import tree
from clausewise.language.types import NUMBER, TRUTH, ChoiceType, NumberType
from clausewise.library.model import Library
from clausewise.library.provision import CHECKS, Provision
from clausewise.library.ruleset import Ruleset
from clausewise.library.table import Table
from clausewise.verdicts.assessment import Assessment
from clausewise.verdicts.margins import Margins
from clausewise.verdicts.verdict import Status, run_ruleset

NUDGE = Decimal("0.25")
MOST_SECONDS = 5.0
"""Of processor time. Those that are left then, which have the fewest checks downstream, are ranked by that alone."""
_TURNED, _OPENED = 0.5, 0.05
"""What it counts for, beside a ratio that moves by 1, if a check passes in place of failing, or opens or falls away."""
_DECIDED = {Status.COMPLIANT, Status.NONCOMPLIANT}
_Standings = dict[str, tuple[Status, float]]


@dataclass(frozen=True, order=True, slots=True)
class Influence:
    """`reach` counts the checks downstream. Of those, a nudge `moved` some, by `most` in a ratio, and `turned` some."""

    score: float = 0.0
    reach: int = 0
    moved: int = 0
    turned: int = 0
    most: float = 0.0
    tried: bool = False

    def __str__(self) -> str:
        if not self.moved:
            bears = f"bears on {_checks(self.reach)}" if self.reach else "bears on no check"
            return bears + "; a nudge moves none" * bool(self.tried and self.reach)
        parts = [f"moves {_checks(self.moved)}", f"a ratio by {self.most:.2f}" * (self.most >= 0.005)]
        return ", ".join(filter(None, parts)) + f"; turns {self.turned} between C and NC" * bool(self.turned)


def _checks(count: int) -> str:
    return f"{count} check{'s' * (count != 1)}"


def influences(
    provisions: Sequence[Provision], library: Library, assessments: Sequence[Assessment], checks: set[str]
) -> dict[str, Influence]:
    """The most that each does to any of the buildings. `checks` are those that count towards its reach."""
    rulesets = [one.ruleset for one in assessments] or library.rulesets.values()
    steps = [step for ruleset in rulesets for step in ruleset.steps]
    downstream = {one.id: library.downstream([one.id]) for one in provisions}
    found = {}
    for key, affected in downstream.items():
        gated = (check for step in steps if step.condition.id in affected for check in step.listed)
        found[key] = Influence(reach=len(checks & {*affected, *gated}))
    before = [(one, _standings(one.evaluator, one.ruleset), {*(p.id for p in one.consulted)}) for one in assessments]
    deadline = time.process_time() + MOST_SECONDS
    for provision in sorted(provisions, key=lambda one: -found[one.id].reach):
        if time.process_time() > deadline:
            break
        affected, reach = downstream[provision.id], found[provision.id].reach
        for assessment, standings, used in before:
            ruleset = _only(assessment.ruleset, affected)
            for nudged in _nudged(provision) if provision.id in used and reach else ():
                changed = replace(library, provisions=library.provisions | {provision.id: nudged})
                with suppress(ClausewiseError):
                    after = _standings(evaluator := assessment.evaluator.under(changed, affected), ruleset)
                    evaluator.release()
                    asked = {check for step in ruleset.steps for check in step.listed}
                    found[provision.id] = max(found[provision.id], _between(standings, after, asked, reach))
    return found


def _only(ruleset: Ruleset, affected: set[str]) -> Ruleset:
    steps = []
    for step in ruleset.steps:
        if step.carried or step.condition.id in affected:
            steps.append(step)
        else:
            own = ([check for check in listed if check in affected] for listed in (step.checks, step.where_stated))
            steps.append(replace(step, checks=tuple(next(own)), where_stated=tuple(next(own))))
    return replace(ruleset, steps=tuple(steps))


def _standings(evaluator: Evaluator, ruleset: Ruleset) -> _Standings:
    """Each check's worst status and worst ratio."""
    found = {}
    for entry in run_ruleset(evaluator, ruleset):
        status, ratio = Status(entry.status.max(initial=0)), 0.0
        if status in _DECIDED:
            ratios = Margins(entry.outcome.calculation, sides=False).margin.ratio
            ratio = float(ratios[np.isfinite(ratios)].max(initial=0))
        found[entry.check.id] = status, ratio
    return found


def _between(before: _Standings, after: _Standings, asked: Iterable[str], reach: int) -> Influence:
    score, moved, turned, most = 0.0, 0, 0, 0.0
    for check in sorted(asked):
        (old, was), (new, now) = (side.get(check, (Status.NOT_REQUIRED, 0.0)) for side in (before, after))
        shift = abs(now - was) if was and now else 0.0
        turns = {old, new} == _DECIDED
        score += min(shift, 1) + (_TURNED if turns else _OPENED * (old != new))
        moved, turned, most = moved + (shift > 1e-9 or old != new), turned + turns, max(most, shift)
    return Influence(round(score, 6), reach, moved, turned, most, tried=True)


def _nudged(provision: Provision) -> Iterator[Provision]:
    """A number goes up and down, a choice to each neighbour, and a yes to a no. A check has its limits moved."""
    ways = (1,) if provision.type == TRUTH and provision.kind not in CHECKS else (1, -1)
    for way in ways:
        change, body = _change(way, provision.kind in CHECKS), provision.body
        if isinstance(body, Table):
            cells = tuple(replace(cell, value=change(cell.value)) for cell in body.cells)
            yield replace(provision, body=replace(body, cells=cells))
        elif body is not None:
            yield replace(provision, body=change(body))


def _change(way: int, of_a_check: bool) -> Callable[[tree.Node], tree.Node]:
    factor = tree.Number(str(1 + way * NUDGE), type=NUMBER)

    def change(node: tree.Node) -> tree.Node:
        match node:
            case tree.Cases(cases):
                return replace(node, cases=tuple(replace(case, then=change(case.then)) for case in cases))
            case tree.Unknown() | tree.Constant(name="not_applicable"):
                return node
            case tree.Choice(type=ChoiceType(names)):
                return replace(node, name=names[min(max(names.index(node.name) + way, 0), len(names) - 1)])
            case tree.Logic() | tree.Not() if of_a_check:
                return node.rebuilt(change)
            case tree.Compare(right=tree.Node(type=NumberType())) if of_a_check and node.operator[0] in "<>":
                return replace(node, right=change(node.right))
            case tree.Node(type=NumberType()):
                return tree.Arithmetic("*", node, factor, type=node.type, shape=node.shape)
        return tree.Not(node, type=TRUTH, shape=node.shape) if node.type == TRUTH and not of_a_check else node

    return change
