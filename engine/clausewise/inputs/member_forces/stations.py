"""From any number of stations along a member to three: its start, its middle and its end."""

from __future__ import annotations

import numpy as np

from clausewise.inputs.batch import Array

SAME_PLACE = 2e-3
"""Stations that are nearer than this share of the member's length are one. Tables round them."""


def greatest(values: Array, groups: Array, count: int) -> Array:
    """In each group, the value of the greatest size, with its sign. NaN if it has none, or one that is NaN."""
    high, low = bounds(values, groups, count)
    return np.where(high < low, np.nan, np.where(high >= -low, high, low))


def bounds(values: Array, groups: Array, count: int) -> tuple[Array, Array]:
    high, low = np.full(count, -np.inf), np.full(count, np.inf)
    with np.errstate(invalid="ignore"):
        np.maximum.at(high, groups, values)
        np.minimum.at(low, groups, values)
    return high, low


class Stations:
    """Rows are gathered into `count` runs, each of one member under one load case.

    A member reaches as far as any of its runs does, so a run that stops short has no value at that end.
    """

    def __init__(self, distances: Array, members: Array, runs: Array, count: int) -> None:
        self.runs, self.count = runs, count
        last, first = (bound[members] for bound in bounds(distances, members, int(members.max()) + 1))
        share = (distances - first) / np.where(last > first, last - first, np.nan)
        self.at_start, self.at_end = share < SAME_PLACE, share > 1 - SAME_PLACE
        self.within = ~(self.at_start | self.at_end) & (last > first)
        self.has_inner = np.bincount(runs[self.within], minlength=count) > 0
        before, after = share < 0.5 + SAME_PLACE, share > 0.5 - SAME_PLACE
        lower, upper = bounds(share[before], runs[before], count)[0], bounds(share[after], runs[after], count)[1]
        self.before = before & (share > lower[runs] - SAME_PLACE)
        self.after = after & (share < upper[runs] + SAME_PLACE)
        with np.errstate(invalid="ignore", divide="ignore"):
            self.towards_after = np.where(upper - lower > 2 * SAME_PLACE, (0.5 - lower) / (upper - lower), 0)

    def reduced(self, values: Array) -> Array:
        """Three stations by the runs. Where rows share a place, as steps and a mesh's joints do, the greatest counts.

        The middle takes any peak between the ends that none of the three would show.
        """
        start, end, before, after = (
            greatest(values[rows], self.runs[rows], self.count)
            for rows in (self.at_start, self.at_end, self.before, self.after)
        )
        three = np.stack([start, before + (after - before) * self.towards_after, end])
        high, low = bounds(values[self.within], self.runs[self.within], self.count)
        for peak, is_unseen in ((high, high > three.max(axis=0)), (low, low < three.min(axis=0))):
            three[1] = np.where(is_unseen & (abs(peak) > abs(three[1])), peak, three[1])
        three[1, np.isnan(high)] = np.nan
        return three
