"""The value at which a check just passes, in words."""

from __future__ import annotations

from collections.abc import Sequence
from decimal import ROUND_CEILING, ROUND_FLOOR, Context, Decimal
from typing import TYPE_CHECKING

from clausewise.diagnostics import printable
from clausewise.reports import wording
from clausewise.units.display import Display
from clausewise.units.table import Unit

if TYPE_CHECKING:
    from clausewise.verdicts.solving import Solution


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
