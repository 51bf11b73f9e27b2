"""The value of arithmetic on plain literals, needed at load to prove a power's dimension and size."""

import math
import operator
from fractions import Fraction

from clausewise.diagnostics import Place, error
from clausewise.language import tree

LARGEST_EXPONENT = 100
_OPERATIONS = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv, "^": math.pow}


def fold(node: tree.Node) -> float | None:
    """None if the node depends on anything; NaN if it has no value."""
    match node:
        case tree.Number():
            return node.value
        case tree.Negate():
            value = fold(node.operand)
            return None if value is None else -value
        case tree.Arithmetic():
            if (right := fold(node.right)) is None or (left := fold(node.left)) is None:
                return None
            try:
                return float(_OPERATIONS[node.operator](left, right))
            except (ArithmeticError, ValueError):
                return math.nan
    return None


def limit_exponent(exponent: tree.Node, place: Place) -> None:
    if abs(fold(exponent) or 0) > LARGEST_EXPONENT:
        raise error(f"an exponent cannot be larger than {LARGEST_EXPONENT}", place)


def as_fraction(node: tree.Node) -> Fraction | None:
    value = fold(node)
    if value is None:
        return None
    fraction = Fraction(value).limit_denominator(100)
    return fraction if math.isclose(fraction, value, rel_tol=1e-12) else None
