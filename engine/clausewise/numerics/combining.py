"""Curves made from others: scaled, in parallel and in series. And where two meet."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from clausewise.numerics.curve import Array, Curve, NoValue
from clausewise.units.tolerance import holds


def scaled(curve: Curve, along: float, up: float) -> Curve:
    return Curve(curve.x * along, curve.y * up)


def in_parallel(curves: Sequence[Curve]) -> Curve:
    """Their values add. A curve that ends at zero stays there; any other ends the sum."""
    end = min((curve.x[-1] for curve in curves if curve.y[-1] != 0), default=max(curve.x[-1] for curve in curves))
    x = np.unique(np.concatenate([curve.x for curve in curves]))
    x = x[(x >= max(curve.x[0] for curve in curves)) & (x <= end)]
    if not len(x):
        raise NoValue("the curves have no stretch in common")
    sides = [sum(np.where(x > curve.x[-1], 0, curve.at(x, side)) for curve in curves) for side in ("left", "right")]
    return Curve(np.repeat(x, 2), np.column_stack(sides).ravel())


def _series_path(curves: Sequence[Curve]) -> tuple[Array, Array]:
    """The common y, and each curve's x, as the weakest is driven along its length.

    The others follow their own curves while y rises, and unload along their initial slopes when it falls.
    """
    if any(curve.initial_slope <= 0 for curve in curves):
        raise NoValue("a curve in series must start by rising")
    weakest = min(curves, key=lambda curve: curve.y.max())
    corners = np.unique(np.concatenate([curve.y for curve in curves]))
    points = [(weakest.x[0], weakest.y[0])]
    for x, y in zip(weakest.x[1:], weakest.y[1:], strict=True):
        last_x, last_y = points[-1]
        for corner in corners[(corners > last_y) & (corners < y)]:
            points.append((last_x + (x - last_x) * (corner - last_y) / (y - last_y), corner))
        points.append((x, y))
    driven, common = np.repeat(np.array(points), 2, axis=0).T
    highest = np.maximum.accumulate(common)
    # Each point comes twice: before and after any level stretch that another curve has at that height.
    arriving = np.concatenate([[True], np.diff(highest) > 0]) | holds("=", highest, weakest.y.max())

    def along(curve: Curve) -> Array:
        loaded = np.where(arriving, curve.reach(highest), curve.reach(highest, "right"))
        unloaded: Array = loaded - (highest - common) / curve.initial_slope
        return unloaded if curve is not weakest else np.asarray(driven)

    return common, np.array([along(curve) for curve in _distinct(curves, weakest)])


def _distinct(curves: Sequence[Curve], weakest: Curve) -> list[Curve]:
    """Rows may share one curve, and only the first of them is driven."""
    first = next(index for index, curve in enumerate(curves) if curve is weakest)
    return [curve if index == first else Curve(curve.x, curve.y) for index, curve in enumerate(curves)]


def _forward_path(curves: Sequence[Curve]) -> tuple[Array, Array]:
    """Where unloading would pull the total back, the path drops straight down instead."""
    common, parts = _series_path(curves)
    states, totals = np.vstack([common, parts]).T, parts.sum(axis=0)
    kept, furthest = [states[0]], totals[0]
    for index in range(1, len(totals)):
        if totals[index] >= furthest:
            if totals[index - 1] < furthest:
                share = (furthest - totals[index - 1]) / (totals[index] - totals[index - 1])
                kept.append(states[index - 1] + share * (states[index] - states[index - 1]))
            kept.append(states[index])
            furthest = totals[index]
    path = np.array(kept).T
    return path[0], path[1:]


def in_series(curves: Sequence[Curve]) -> Curve:
    common, parts = _forward_path(curves)
    return Curve(parts.sum(axis=0), common)


def series_part(curves: Sequence[Curve], total: float) -> list[float]:
    _, parts = _forward_path(curves)
    shares = [float(Curve(parts.sum(axis=0), part).at(np.array(total))) for part in parts]
    if math.isnan(shares[0]):
        raise NoValue("the total lies beyond the end of the curves in series")
    return shares


def intersect(first: Curve, second: Curve) -> float:
    """The first x, after any common start, at which they meet."""
    gap = in_parallel([first, Curve(second.x, -second.y)])
    x, y = (side[gap.x <= min(first.x[-1], second.x[-1])] for side in (gap.x, gap.y))
    met = np.flatnonzero((y[:-1] != 0) & (y[:-1] * np.sign(y[1:]) <= 0))
    if not len(met):
        raise NoValue("the curves do not meet")
    at = met[0]
    return float(x[at] + (x[at + 1] - x[at]) * y[at] / (y[at] - y[at + 1]))
