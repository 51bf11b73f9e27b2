"""The common work: concrete wall buildings, from site values to the check of wall shear stress."""

from itertools import pairwise

import numpy as np

CLASSES = "ABCDE"
SS_POINTS, S1_POINTS = [0.25, 0.5, 0.75, 1.0, 1.25], [0.1, 0.2, 0.3, 0.4, 0.5]
FA = [[0.8] * 5, [1.0] * 5, [1.2, 1.2, 1.1, 1.0, 1.0], [1.6, 1.4, 1.2, 1.1, 1.0], [2.5, 1.7, 1.2, 0.9, 0.9]]
FV = [[0.8] * 5, [1.0] * 5, [1.7, 1.6, 1.5, 1.4, 1.3], [2.4, 2.0, 1.8, 1.6, 1.5], [3.5, 3.2, 2.8, 2.4, 2.4]]
CT, C, M = 0.02, 1.4, 4.0
UNITS = {"Ss": "g", "S1": "g", "height": "ft", "weight": "kip", "wall_area": "in^2", "fc": "psi"}
PER_STORY = ("height", "weight", "wall_area")

Cases = dict[str, np.ndarray]


def cases(count: int) -> Cases:
    """Of one story each, in `UNITS`. The site class is its place in `CLASSES`."""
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


def storied(count: int, most: int) -> Cases:
    """Of 1 to `most` stories. Those of `PER_STORY` have a row for each, lowest first."""
    random = np.random.default_rng(8)
    stories = random.integers(1, most + 1, count)
    per_story = cases(int(stories.sum()))
    per_story["height"] = random.uniform(9, 16, stories.sum())
    return cases(count) | {name: per_story[name] for name in PER_STORY} | {"stories": stories}


def with_slips(sound: Cases) -> Cases:
    """Some have site class F, a story with no walls or next to none, or a spectrum beyond its range."""
    spoilt = {name: values.copy() for name, values in sound.items()}
    spoilt["site_class"][::17] = len(CLASSES)
    spoilt["Ss"][::23], spoilt["wall_area"][::29], spoilt["wall_area"][::31] = 12.0, 0.0, 2.0
    return spoilt


def in_chunks(whole: Cases, rows: int) -> list[Cases]:
    """Whole buildings, of about so many stories together."""
    edges = np.append(0, np.cumsum(whole["stories"]))
    cuts = [*np.searchsorted(edges, range(0, edges[-1], rows)), len(edges) - 1]
    return [
        {name: values[edges[a] : edges[b]] if name in PER_STORY else values[a:b] for name, values in whole.items()}
        for a, b in pairwise(cuts)
        if a < b
    ]


def interpolated(table: list[list[float]], points: list[float], site: np.ndarray, value: np.ndarray) -> np.ndarray:
    """For evenly spaced points, which is several times quicker than `np.interp` on each class."""
    place = np.clip((value - points[0]) / (points[1] - points[0]), 0, len(points) - 1)
    column = np.minimum(place.astype(np.intp), len(points) - 2)
    cells, at = np.ravel(table), site * len(points) + column
    low = cells.take(at)
    return low + (cells.take(at + 1) - low) * (place - column)
