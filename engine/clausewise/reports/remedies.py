"""What would mend a deficiency: a value that passes, and any advice that the ruleset gives."""

from __future__ import annotations

from collections.abc import Sequence
from decimal import ROUND_CEILING, ROUND_FLOOR, Context, Decimal
from itertools import islice
from typing import TYPE_CHECKING

from clausewise.diagnostics import printable
from clausewise.evaluation.values import value_at
from clausewise.language import tree
from clausewise.reports import wording
from clausewise.units.display import Display
from clausewise.units.table import Unit
from clausewise.verdicts.assessment import Assessment, Finding

if TYPE_CHECKING:
    from clausewise.tracing.tracer import Tracer
    from clausewise.verdicts.solving import Solution

MOST_INPUTS_TRIED = 5


def would_pass(finding: Finding, tracer: Tracer) -> Solution | None:
    from clausewise.verdicts.solving import remedies, solve

    if finding.comparison is None or finding.answered or rests_on_a_search(finding, tracer):
        return None
    candidates = islice(remedies(tracer.step(finding.check, finding.point)), MOST_INPUTS_TRIED)
    solutions = (
        solve(tracer.evaluator, finding.check, found, finding.point, closed_form=False) for found in candidates
    )
    return next((solution for solution in solutions if solution.value is not None), None)


def rests_on_a_search(finding: Finding, tracer: Tracer) -> bool:
    """Solving would repeat that search for every value tried, at many times the cost of a whole report."""
    used = map(tracer.evaluator.library.provisions.__getitem__, tracer.evaluator.reached(finding.check.id))
    nodes = (node for provision in used for root in provision.nodes() for node in root.walk())
    return any(isinstance(node, tree.Call) and node.builtin and node.builtin.searches for node in nodes)


def advice_text(assessment: Assessment, finding: Finding, display: Display) -> tuple[str, str] | None:
    """Its title and its words."""
    evaluator = assessment.evaluator
    if finding.check.id not in assessment.ruleset.advice:
        return None
    advice = evaluator.library.provisions[assessment.ruleset.advice[finding.check.id]]
    value = value_at(evaluator, evaluator.column(advice.id), advice.type, finding.point)
    names = value.value if isinstance(value.value, tuple) else (value.value,) if isinstance(value.value, str) else None
    if not value.known or names == ():
        return None
    title = f"{advice.title} ({advice.cited})" if advice.cited else advice.title
    if not names:
        return title, wording.value_text(value, display)
    # One that is declared `like` another has that one's choices, but not their titles.
    alike = (advice, *(found for found in evaluator.library.provisions.values() if found.choices == advice.choices))
    titles = next((found.choice_titles for found in alike if found.choice_titles), {})
    return title, "; ".join(titles.get(name, name) for name in names)


def remedy_text(solution: Solution, display: Display, titled: bool = False, digits: int = 5) -> str:
    if solution.value is None:
        return solution.reason
    variable = solution.variable
    name = variable.title[0].lower() + variable.title[1:] if titled else variable.name
    place = f" at {wording.where_text(solution.varied_at)}" if solution.varied_at else ""
    now = "" if solution.current is None else f" (now {display.quantity(solution.current, variable.unit)})"
    rising = solution.relation.startswith(">")
    needed = _rounded(solution.value, variable.unit, display, digits, upward=rising)
    if solution.until is not None:
        far_end = _rounded(solution.until, variable.unit, display, min(digits, 5), upward=not rising)
        needed += f" and {wording.RELATIONS['<=' if rising else '>=']} {far_end}"
    return f"{name}{place} of {wording.RELATIONS[solution.relation]} {needed}{now}" + (
        "" if solution.settles else ", with the rest of the check still open"
    )


def _rounded(value: float, unit: Unit, display: Display, digits: int, upward: bool) -> str:
    """Towards the side that passes, so that the value as printed is enough."""
    factor, context = display.unit(unit).factor, Context(digits, ROUND_CEILING if upward else ROUND_FLOOR)
    return display.quantity(float(context.plus(Decimal(f"{value / factor:.11g}"))) * factor, unit, digits)


def solve_text(solutions: Sequence[Solution], display: Display) -> str:
    check = solutions[0].check
    lines = [
        f"{wording.where_text(one.where) or 'The building'}: {'passes with ' * (one.value is not None)}"
        + remedy_text(one, display, digits=7)
        + (f"; by {one.method}" if one.method else "")
        for one in solutions
    ]
    return printable("\n".join([f"{check.title} [{check.name}]  {check.cited}", *(f"  {line}" for line in lines)]))
