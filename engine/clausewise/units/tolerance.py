"""The one rule at limits, for single numbers and for arrays alike."""

import operator
from typing import Any

import numpy as np

RELATIVE_TOLERANCE = 1e-9
"""Two values this close are equal, so that the rounding of a unit conversion never decides a check."""
INEQUALITIES = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}


def shifted(relation: str, right: Any) -> Any:
    """The right side of an inequality, moved by the tolerance so that plain comparison with it keeps the rule."""
    margin = RELATIVE_TOLERANCE * abs(right)
    return right + margin if relation in ("<=", ">") else right - margin


def holds(relation: str, left: Any, right: Any) -> Any:
    """Shifts the right side by the tolerance, which is one cheap step when that side is a fixed limit."""
    if relation in INEQUALITIES:
        return INEQUALITIES[relation](left, shifted(relation, right))
    equal = abs(left - right) <= RELATIVE_TOLERANCE * abs(right)
    return equal if relation == "=" else np.logical_not(equal)
