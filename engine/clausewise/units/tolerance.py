"""The one rule at limits, for single numbers and for arrays alike."""

from typing import Any

import numpy as np

RELATIVE_TOLERANCE = 1e-9
"""Two values this close are equal, so that the rounding of a unit conversion never decides a check."""


def holds(relation: str, left: Any, right: Any) -> Any:
    """Shifts the right side by the tolerance, which is one cheap step when that side is a fixed limit."""
    margin = RELATIVE_TOLERANCE * abs(right)
    match relation:
        case "<":
            return left < right - margin
        case "<=":
            return left <= right + margin
        case ">":
            return left > right + margin
        case ">=":
            return left >= right - margin
    equal = abs(left - right) <= margin
    return equal if relation == "=" else np.logical_not(equal)
