"""Which of many points or lines lies nearest."""

from __future__ import annotations

from itertools import product
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

Array: TypeAlias = NDArray[Any]

SAMPLES_ACROSS = 64
"""Of the whole plan, where loads are shared among supports."""
_SCATTER = 0x9E3779B97F4A7C15 >> 1
_CLOSE = 1e-9


def nearest_points(points: Array, groups: Array, places: Array, wanted_groups: Array, within: Array) -> Array:
    """For each place, the first of the nearest points of its group, or -1. Coordinates run along the first dimension.

    Points are sorted into cells twice as wide as the reach, so each place looks into only two along each coordinate.
    """
    best, least = np.full(places.shape[1], -1), np.full(places.shape[1], np.inf)
    if not (points.size and places.size):
        return best
    width = 2 * max(within.max(), _CLOSE) * (1 + _CLOSE)
    keys = _keys(np.floor(points / width), groups)
    order = np.argsort(keys, kind="stable")
    keys, lowest = keys[order], np.floor(places / width - 0.5)
    for step in product((0, 1), repeat=len(points)):
        wanted = _keys(lowest + np.reshape(step, (-1, 1)), wanted_groups)
        starts = np.searchsorted(keys, wanted)
        sizes = np.searchsorted(keys, wanted, "right") - starts
        for depth in range(sizes.max()):
            rows = np.flatnonzero(sizes > depth)
            found = order[starts[rows] + depth]
            distance = np.linalg.norm(points[:, found] - places[:, rows], axis=0)
            nearer = (distance < least[rows] - _CLOSE) | ((distance <= least[rows] + _CLOSE) & (found < best[rows]))
            taken = nearer & (distance <= within[rows] + _CLOSE) & (groups[found] == wanted_groups[rows])
            best[rows[taken]], least[rows[taken]] = found[taken], distance[taken]
    return best


def _keys(cells: Array, groups: Array) -> Array:
    """Two cells may share a key, which costs only a needless look."""
    keys = groups.astype(np.int64)
    for along in cells:
        keys = keys * _SCATTER + along.astype(np.int64)
    return keys


def tributary_loads(loads: Array, supports: Array, corners: Array) -> Array:
    """Each load is spread over its rectangle, and each piece goes to the nearest support, or is shared by equals.

    `corners` holds x1, y1, x2 and y2. A support is the line between its two.
    """
    first, second = corners[:2], corners[2:]
    extent = np.ptp(np.concatenate([first, second], axis=1), axis=1).max()
    counts = np.maximum(2 * np.ceil(np.abs(second - first) * SAMPLES_ACROSS / 2 / (extent or 1)), 1).astype(np.intp)
    pieces = counts.prod(axis=0) * (loads != 0)
    owner = np.repeat(np.arange(len(loads)), pieces)
    number = np.arange(len(owner)) - np.repeat(np.cumsum(pieces) - pieces, pieces)
    shares = (np.stack(np.divmod(number, counts[1, owner])) + 0.5) / counts[:, owner]
    samples, weights = first[:, owner] + shares * (second - first)[:, owner], loads[owner] / pieces[owner]
    start, run = first[:, supports, None], (second - first)[:, supports, None]
    carried = np.zeros(len(loads))
    for low in range(0, len(owner), 1024):
        offset = samples[:, None, low : low + 1024] - start
        along = np.clip((offset * run).sum(axis=0) / np.maximum((run**2).sum(axis=0), _CLOSE), 0, 1)
        distance = ((offset - along * run) ** 2).sum(axis=0)
        closest = distance <= distance.min(axis=0) + _CLOSE
        carried[supports] += closest @ (weights[low : low + 1024] / closest.sum(axis=0))
    return carried
