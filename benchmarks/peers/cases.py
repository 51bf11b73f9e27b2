"""The common work: one-story concrete wall buildings, from site values to the check of wall shear stress."""

import numpy as np

CLASSES = "ABCDE"
SS_POINTS, S1_POINTS = [0.25, 0.5, 0.75, 1.0, 1.25], [0.1, 0.2, 0.3, 0.4, 0.5]
FA = [[0.8] * 5, [1.0] * 5, [1.2, 1.2, 1.1, 1.0, 1.0], [1.6, 1.4, 1.2, 1.1, 1.0], [2.5, 1.7, 1.2, 0.9, 0.9]]
FV = [[0.8] * 5, [1.0] * 5, [1.7, 1.6, 1.5, 1.4, 1.3], [2.4, 2.0, 1.8, 1.6, 1.5], [3.5, 3.2, 2.8, 2.4, 2.4]]
CT, C, M = 0.02, 1.4, 4.0
UNITS = {"Ss": "g", "S1": "g", "height": "ft", "weight": "kip", "wall_area": "in^2", "fc": "psi"}


def cases(count: int) -> dict[str, np.ndarray]:
    """In `UNITS`. The site class is its place in `CLASSES`."""
    random = np.random.default_rng(7)
    ranges = {
        "Ss": (0.1, 1.6),
        "S1": (0.04, 0.6),
        "height": (9, 60),
        "weight": (500, 5000),
        "wall_area": (2000, 12000),
        "fc": (2000, 6000),
    }
    numbers = {name: random.uniform(*limits, count) for name, limits in ranges.items()}
    return numbers | {"site_class": random.integers(0, len(CLASSES), count).astype(np.int16)}


def interpolated(table: list[list[float]], points: list[float], site: np.ndarray, value: np.ndarray) -> np.ndarray:
    """For evenly spaced points, which is several times quicker than `np.interp` on each class."""
    place = np.clip((value - points[0]) / (points[1] - points[0]), 0, len(points) - 1)
    column = np.minimum(place.astype(np.intp), len(points) - 2)
    cells, at = np.ravel(table), site * len(points) + column
    low = cells.take(at)
    return low + (cells.take(at + 1) - low) * (place - column)
