"""Finds where a recorded push starts from rest, and its elastic line, whatever the program wrote ahead of it."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from clausewise.numerics.curve import Array, Curve, NoValue

# Shares of the peak.
ROUND_OFF, UNLOADED, FIRST_STEP, MOST_NOISE = 1e-5, 0.01, 0.1, 0.005
MOST_RETREAT = 0.25
"""A step back at a sudden drop gives up no more than this share of the distance gained."""
LEAST_POINTS_FOR_NOISE, SMOOTHED_POINTS = 10, 9


class Push(NamedTuple):
    """`origin` is where it starts on the axis that was written, counted along the push."""

    curve: Curve
    origin: float


class _Line(NamedTuple):
    slope: float
    origin: float
    points: int


def from_rest(curve: Curve) -> Push:
    x, y = _forward(*curve.written)
    peak = y.max()
    unloaded = np.flatnonzero(y[: np.argmax(y >= peak / 2)] <= UNLOADED * peak)
    first = unloaded[-1] + 1 if len(unloaded) else 0
    _refuse_reversals(x, y, first)
    noise = _noise(x[first:], y[first:])
    line, start = _elastic_line(x, y, first, noise)
    x, y = x[start:] - line.origin, y[start:]
    if noise > ROUND_OFF * peak:
        x, y = _smoothed(x, y, noise)
        y = np.where(np.arange(len(y)) < line.points, line.slope * x, y)
    ahead = np.logical_or.accumulate((x > 0) & (y > UNLOADED * peak))
    return Push(Curve(np.append(0, np.maximum.accumulate(x[ahead])), np.append(0, y[ahead])), line.origin)


def elastic_slope(curve: Curve) -> float:
    """The first slope, or the steepest secant of a curve that stiffens by more than its scatter could."""
    ahead = curve.x > 0
    steepest = float((curve.y[ahead] / curve.x[ahead]).max(initial=0))
    return steepest if steepest > 1.02 * curve.initial_slope else curve.initial_slope


def _forward(x: Array, y: Array) -> tuple[Array, Array]:
    peak = np.abs(y).max()
    if peak == 0:
        raise NoValue("the curve carries no load")
    ends_near_zero = abs(x[-1]) < abs(x[0]) / 2 and abs(x[-1] - x[0]) >= 0.9 * np.ptp(x)
    if ends_near_zero and abs(y[-1]) <= max(abs(y[0]), UNLOADED * peak):
        x, y = x[::-1], y[::-1]
    y = y * np.sign(y[np.abs(y).argmax()])
    start = np.flatnonzero(y[: y.argmax()] <= UNLOADED * peak)
    travel = x[y.argmax()] - x[start[-1] if len(start) else 0]
    return x * np.sign(travel or x[np.abs(x).argmax()]), y


def _refuse_reversals(x: Array, y: Array, first: int) -> None:
    """One push may step back at a drop, or unload at its end. It never loads twice, or the other way."""
    peak, early = y.max(), y[:first]
    x, y = x[max(first - 1, 0) :], y[max(first - 1, 0) :]
    furthest = np.maximum.accumulate(x)
    retreat, gained, least = furthest - x, furthest - x[0], 0.02 * np.ptp(x)
    back = np.flatnonzero((retreat > MOST_RETREAT * gained) & (retreat > least) & (np.maximum.accumulate(y) > peak / 4))
    again = len(back) > 0 and (x[back[0] :] - np.minimum.accumulate(x[back[0] :])).max() > least
    reversed_load = (y[retreat > least] < -FIRST_STEP * peak).any()
    if again or reversed_load or (np.abs(early) > FIRST_STEP * peak).any():
        raise NoValue("the points hold a second push or cycles of load; give one push, or the envelope of the cycles")


def _noise(x: Array, y: Array) -> float:
    """The scatter in y. A curve that only softens has no point below its neighbours' chord, and so has none."""
    run = x[2:] - x[:-2]
    share = np.clip((x[1:-1] - x[:-2]) / np.where(run > 0, run, np.inf), 0, 1)
    below = y[:-2] + share * (y[2:] - y[:-2]) - y[1:-1]
    rising = below[: np.argmax(y >= 0.8 * y.max())]
    # A quarter of normal scatter lies beyond 0.67 deviations, and a chord widens it by the root of 1.5.
    found = [np.quantile(part, 0.75) / 0.82 for part in (rising, below) if len(part) >= LEAST_POINTS_FOR_NOISE]
    return float(np.clip(max(found, default=0), 0, MOST_NOISE * y.max()))


def _straight_start(x: Array, y: Array, noise: float) -> _Line:
    """The least-squares line through as many of the first points as lie on one, to within the noise."""
    top = max(int(y.argmax()) + 1, 2)
    along, up, count = x[:top] - x[0], y[:top] - y[0], np.arange(1, len(x[:top]) + 1)
    mean_x, mean_y = along.cumsum() / count, up.cumsum() / count
    xx = (along**2).cumsum() / count - mean_x**2
    xy = (along * up).cumsum() / count - mean_x * mean_y
    slopes = xy / np.where(xx > 0, xx, np.inf)
    misfit = (up**2).cumsum() / count - mean_y**2 - slopes * xy
    fitting = np.flatnonzero((slopes > 0) & (misfit <= max(noise, ROUND_OFF * y.max() / 10) ** 2))
    if not len(fitting):
        return _Line(0, -np.inf, 0)
    # The last points of a noisy fit may already be round the bend.
    last = fitting[fitting <= max(0.8 * fitting[-1], fitting[0])][-1]
    return _Line(float(slopes[last]), float(x[0] + mean_x[last] - (y[0] + mean_y[last]) / slopes[last]), last + 1)


def _elastic_line(x: Array, y: Array, first: int, noise: float) -> tuple[_Line, int]:
    """The line, and the point at which its fit starts. `first` is the first point under load."""
    peak, loaded = y.max(), _straight_start(x[first:], y[first:], noise)
    if first > 0 and x[first - 1] < x[first]:
        anchored = _straight_start(x[first - 1 :], y[first - 1 :], noise)
        # A soft first step holds a sway, as where a row of zeros is typed above a recorder's output.
        if y[first] <= FIRST_STEP * peak and loaded.slope > 1.02 * anchored.slope:
            return loaded, first
        at_rest = x[:first][np.abs(y[:first]) <= ROUND_OFF * peak]
        if len(at_rest) and abs(at_rest[-1] - anchored.origin) <= 0.01 * (x[first] - at_rest[-1]):
            anchored = anchored._replace(origin=float(at_rest[-1]))
        return anchored, first - 1
    x, y = x[first:], y[first:]
    # With no row at rest, the line tells the origin only if it is the elastic one: it shows a sway with the push, or
    # runs on evenly from about one step before the first point.
    steps = np.diff(x[:4]), np.diff(y[:4])
    even = len(x) > 3 and (np.abs(steps[1] - loaded.slope * steps[0]) <= 0.1 * np.abs(steps[1]) + 4 * noise).all()
    if loaded.origin >= 0 or (even and x[0] - loaded.origin <= 1.5 * steps[0].mean()):
        return loaded, first
    if x[0] > 0:
        return _Line(float(y[0] / x[0]), 0, 1), first
    if loaded.points == 0 or y[0] > peak / 2:
        raise NoValue("the curve has no elastic start; give its first steps too")
    return loaded, first


def _smoothed(x: Array, y: Array, noise: float) -> tuple[Array, Array]:
    """Each point goes to the mean of its neighbours, unless that would round off a corner or a drop."""
    index = np.arange(len(x))
    half = np.minimum(np.minimum(index, index[::-1]), SMOOTHED_POINTS // 2)

    def mean(values: Array) -> Array:
        sums = np.append(0, values.cumsum())
        means: Array = (sums[index + half + 1] - sums[index - half]) / (2 * half + 1)
        return means

    mean_x, mean_y = mean(x), mean(y)
    near = np.abs(mean_y - np.interp(mean_x, np.maximum.accumulate(x), y)) <= 4 * noise
    return np.where(near, mean_x, x), np.where(near, mean_y, y)
