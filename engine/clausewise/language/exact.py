"""The second calculation: a tree in sympy, with pint carrying the units.

It shares nothing with the array evaluator but the tree. Rational steps are exact; roots and
logarithms are carried to `DIGITS` digits. A name that has no number put in becomes a symbol.
"""

import operator
from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache
from typing import Any, ClassVar

import sympy

from clausewise.language import constants, tree
from clausewise.language.printer import to_text
from clausewise.language.types import ChoiceType, NumberType, SetType, Type
from clausewise.units.dimension import BASE_UNITS, Dimension
from clausewise.units.registry import pint_unit, registry
from clausewise.units.table import Unit
from clausewise.units.tolerance import RELATIVE_TOLERANCE

DIGITS = 40
_MOST_EXACT_BITS = 4096
_TOLERANCE = sympy.Rational(str(RELATIVE_TOLERANCE))
_RELATIONS = {"<": sympy.Lt, "<=": sympy.Le, ">": sympy.Gt, ">=": sympy.Ge, "=": sympy.Eq, "!=": sympy.Ne}


@dataclass
class Expanded(tree.Node):
    """Stands in a tree for a part that has been derived already."""

    quantity: Any


def symbol_like(kind: NumberType, name: str) -> Expanded:
    return Expanded(_symbol(name, kind), type=kind)


def to_sympy(node: tree.Node) -> Any:
    """Numbers are in SI base units, and a choice is its index."""
    value = derive(node)
    return value.magnitude if isinstance(value, registry().Quantity) else value


def derive(node: tree.Node) -> Any:
    """A pint quantity for a number, a sympy value for a truth or a choice, a frozenset for a list."""
    match node:
        case Expanded():
            return node.quantity
        case tree.Number():
            return _number(node.text, node.unit)
        case tree.Choice(type=ChoiceType(names)):
            return sympy.Integer(names.index(node.name))
        case tree.Constant(name="pi"):
            return _quantity(sympy.pi)
        case tree.Constant(name="yes" | "no"):
            return sympy.true if node.name == "yes" else sympy.false
        case tree.Negate():
            return -derive(node.operand)
        case tree.Not():
            return sympy.Not(derive(node.operand))
        case tree.Logic():
            return (sympy.And if node.operator == "and" else sympy.Or)(*map(derive, node.operands))
        case tree.Arithmetic():
            return _arithmetic(node)
        case tree.Compare():
            return _compare(node.operator, *_magnitudes([derive(node.left), derive(node.right)]))
        case tree.Listing():
            return frozenset().union(*(_entries(derive(entry)) for entry in node.entries))
        case tree.Member():
            inside = _membership(sympy.And, derive(node.left), derive(node.right))
            return inside if node.operator == "in" else sympy.Not(inside)
        case tree.Cases():
            return _cases(node)
        case tree.Call() if node.builtin and node.builtin.exact:
            return node.builtin.exact(ExactCall([derive(argument) for argument in node.arguments]))
    return _symbol(to_text(node), node.type)


@lru_cache(maxsize=4096)
def _number(text: str, unit: Unit) -> Any:
    one = _in_root_units(unit)
    exact = Fraction(text) * one.magnitude
    return _quantity(sympy.Rational(exact.numerator, exact.denominator), one.units)


@lru_cache(maxsize=1024)
def _in_root_units(unit: Unit) -> Any:
    return registry().Quantity(Fraction(1), pint_unit(unit)).to_root_units()


@lru_cache(maxsize=1024)
def _combined_units(apply: Callable[[Any, Any], Any], left: Any, right: Any) -> Any:
    return apply(left, right)


def _quantity(magnitude: Any, units: Any = None) -> Any:
    return registry().Quantity(magnitude, units)


def _root_units(dimension: Dimension) -> Any:
    return registry().UnitsContainer({BASE_UNITS[base]: power for base, power in dimension.powers})


def _symbol(name: str, kind: Type) -> Any:
    if isinstance(kind, NumberType):
        return _quantity(sympy.Symbol(name, real=True), _root_units(kind.dimension))
    return frozenset({sympy.Symbol(name)}) if isinstance(kind, SetType) else sympy.Symbol(name)


def _magnitudes(values: list[Any]) -> list[Any]:
    """In the unit of the first quantity. pint refuses if their dimensions differ."""
    kind = registry().Quantity
    units = next((value.units for value in values if isinstance(value, kind)), None)
    return [_in(units, value) if isinstance(value, kind) else value for value in values]


def _in(units: Any, quantity: Any) -> Any:
    return quantity.magnitude if quantity.units == units else quantity.m_as(units)


def _like(values: list[Any], magnitude: Any) -> Any:
    units = [value.units for value in values if isinstance(value, registry().Quantity)]
    return _quantity(magnitude, units[0]) if units else magnitude


def _finite(*values: Any) -> bool:
    return all(
        isinstance(value, sympy.Rational) or (isinstance(value, sympy.Expr) and value.is_number and value.is_real)
        for value in values
    )


def _equal(left: Any, right: Any) -> bool:
    if isinstance(left, sympy.Rational) and isinstance(right, sympy.Rational):
        # The same test over a common denominator, where whole numbers are many times quicker.
        first, second = left.p * right.q, right.p * left.q
        return bool(abs(first - second) * _TOLERANCE.q <= _TOLERANCE.p * max(abs(first), abs(second)))
    return _finite(left, right) and bool(abs(left - right) <= _TOLERANCE * max(abs(left), abs(right)))


def _arithmetic(node: tree.Arithmetic) -> Any:
    left, right = derive(node.left), derive(node.right)
    if node.operator == "^":
        return _power(left, right.m_as(""), constants.as_fraction(node.right))
    if node.operator in "*/":
        apply = operator.mul if node.operator == "*" else operator.truediv
        return _quantity(apply(left.magnitude, right.magnitude), _combined_units(apply, left.units, right.units))
    first, second = _magnitudes([left, right])
    second = second if node.operator == "+" else -second
    return _like([left], sympy.Integer(0) if _equal(first, -second) else first + second)


def _power(base: Any, exponent: Any, fixed: Fraction | None) -> Any:
    units = base.units**fixed if fixed is not None else None
    magnitude = base.magnitude if fixed is not None else base.m_as("")
    if _finite(magnitude, exponent):
        bits = max(magnitude.p.bit_length(), magnitude.q.bit_length()) if magnitude.is_Rational else _MOST_EXACT_BITS
        if not (exponent.is_Integer and bits * abs(exponent) <= _MOST_EXACT_BITS):
            magnitude = magnitude.evalf(DIGITS)
    return _quantity(magnitude**exponent, units)


def _compare(relation: str, left: Any, right: Any) -> Any:
    if isinstance(left, frozenset):
        same = sympy.And(_membership(sympy.And, left, right), _membership(sympy.And, right, left))
        return same if relation == "=" else sympy.Not(same)
    if any(isinstance(side, sympy.Expr) and side.is_number and not _finite(side) for side in (left, right)):
        return sympy.Symbol("undefined")
    if _equal(left, right):
        return sympy.true if relation in ("<=", "=", ">=") else sympy.false
    if isinstance(left, sympy.Rational) and isinstance(right, sympy.Rational):
        less = left.p * right.q < right.p * left.q
        return sympy.true if relation in (("<", "<=", "!=") if less else (">", ">=", "!=")) else sympy.false
    return _RELATIONS[relation](left, right)


def _entries(value: Any) -> frozenset[Any]:
    return value if isinstance(value, frozenset) else frozenset({value})


def _membership(combine: Any, left: Any, right: Any) -> Any:
    return combine(*(sympy.Or(*(sympy.Eq(entry, other) for other in _entries(right))) for entry in _entries(left)))


def _cases(node: tree.Cases) -> Any:
    open_cases = []
    for case in node.cases:
        condition = derive(case.when) if case.when else sympy.true
        if condition is not sympy.false:
            open_cases.append((derive(case.then), condition))
        if condition is sympy.true:
            break
    if len(open_cases) == 1 and open_cases[0][1] is sympy.true:
        return open_cases[0][0]
    if not open_cases or isinstance(node.type, SetType):
        return _symbol(to_text(node), node.type)
    values, conditions = (list(side) for side in zip(*open_cases, strict=True))
    return _like(values, sympy.Piecewise(*zip(_magnitudes(values), conditions, strict=True)))


@dataclass
class ExactCall:
    """The derived arguments of a built-in function, with the means to its exact form.

    It hands over `sympy` too, so that no family of functions need import what takes a second to load.
    """

    values: list[Any]
    sympy: ClassVar[Any] = sympy
    digits: ClassVar[int] = DIGITS

    def of_plain_number(self, function: Callable[[Any], Any]) -> Any:
        number = self.values[0].m_as("")
        return _quantity(function(number.evalf(DIGITS) if _finite(number) else number))

    def in_one_unit(self, function: Callable[..., Any]) -> Any:
        """For a function whose arguments and result all have the same dimension."""
        return _like(self.values, function(*_magnitudes(self.values)))

    def power(self, exponent: Fraction) -> Any:
        return _power(self.values[0], sympy.Rational(exponent), exponent)

    def share_an_entry(self) -> Any:
        return _membership(sympy.Or, *self.values)

    @staticmethod
    def are_numbers(*values: Any) -> bool:
        return _finite(*values)

    @staticmethod
    def are_equal(left: Any, right: Any) -> bool:
        """By the rule at limits."""
        return _equal(left, right)
