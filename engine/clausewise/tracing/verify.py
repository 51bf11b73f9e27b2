"""Holds the array evaluator to the second calculation, line by line of a trace."""

import math
from collections.abc import Iterable
from typing import Any, Protocol

import sympy

from clausewise.diagnostics import Problems
from clausewise.language import tree
from clausewise.language.exact import derive
from clausewise.language.printer import to_text
from clausewise.language.types import ChoiceType, CurveType, NumberType, SetType
from clausewise.library.provision import Provision
from clausewise.tracing.step import Line
from clausewise.units.registry import dimension_of

AGREEMENT = 1e-6
"""Looser than the rule at limits: a difference of two near values magnifies float64's rounding."""


class Lined(Protocol):
    """A step of a trace or of a calculation sheet."""

    @property
    def provision(self) -> Provision: ...
    @property
    def lines(self) -> list[Line]: ...


def verify(steps: Iterable[Lined]) -> int:
    """Returns how many lines were re-derived. Raises if any disagrees."""
    problems, count = Problems(), 0
    for step in steps:
        for line in step.lines:
            if (
                line.value.known
                and not isinstance(line.value.type, CurveType)
                and (line.numbers.parts or isinstance(line.numbers, tree.Number))
            ):
                count += 1
                if not agrees(line):
                    message = f"the two calculations of {step.provision.id} disagree: {to_text(line.numbers)}"
                    hint = f"The first gives {line.value.value!r} in SI base units. This is a fault in Clausewise."
                    problems.add(message, step.provision.place, hint)
    problems.raise_any()
    return count


def agrees(line: Line) -> bool:
    exact, kind, value = derive(line.numbers), line.value.type, line.value.value
    if isinstance(kind, NumberType):
        return (
            isinstance(value, float) and dimension_of(exact) == kind.dimension and _close(exact.magnitude, value, line)
        )
    if isinstance(kind, ChoiceType):
        return bool((exact if exact.is_Integer else sympy.simplify(exact)) == kind.names.index(str(value)))
    if isinstance(kind, SetType):
        return isinstance(value, tuple) and exact == {sympy.Integer(kind.of.names.index(name)) for name in value}
    expected = sympy.true if value else sympy.false
    return exact is expected or sympy.simplify(exact) is expected


def _close(exact: Any, value: float, line: Line) -> bool:
    exact = exact if exact.is_number else sympy.simplify(exact)
    if not (exact.is_Rational or (exact.is_number and exact.is_real)):
        return False
    if math.isclose(number := float(exact), value, rel_tol=AGREEMENT):
        return True
    # Terms that cancel leave a remainder that is only as good as the terms themselves.
    alike = (node for node in line.numbers.walk() if isinstance(node, tree.Number) and node.type == line.value.type)
    scale = max((abs(node.value) for node in alike), default=0.0)
    return math.isclose(number, value, abs_tol=scale * 1e-12)
