"""The envelope of a table that records cycles of load."""

import numpy as np

NEAR = 0.1
"""Reaches, and the loads of repeated cycles, that differ by a smaller share than this count as the same."""


def envelope_of_cycles(x: np.ndarray, y: np.ndarray) -> tuple[np.ndarray, np.ndarray] | None:
    """The lower of the two senses' envelopes. None unless the points swing from rest, twice and as far each way.

    Cycles that weaken as they are repeated have no envelope here, since it would hide that loss.
    """
    reach = min(x.max(), -x.min())
    senses = np.sign(x[np.abs(x) > NEAR * reach])
    if reach <= (1 - NEAR) * np.abs(x).max() or np.count_nonzero(np.diff(senses)) < 3 or abs(x[0]) > NEAR**2 * reach:
        return None
    # Reactions have the opposite sign.
    y = y * np.sign(x @ y)
    first, second = _envelope(x, y), _envelope(-x, -y)
    if first is None or second is None:
        return None
    along = np.union1d(first[0], second[0])
    along = along[along <= reach]
    return along, np.minimum(np.interp(along, *first), np.interp(along, *second))


def _envelope(x: np.ndarray, y: np.ndarray) -> tuple[np.ndarray, np.ndarray] | None:
    furthest = np.maximum.accumulate(np.append(0, x))[:-1]
    is_new = x > furthest
    along, load = np.append(0, x[is_new]), np.append(0, y[is_new])
    turns = (x > 0) & (x >= np.append(0, x[:-1])) & (x > np.append(x[1:], 0))
    # A repeated cycle turns a little short of the last one's reach, or a little past it.
    peaks_x, peaks_y = x[turns], y[turns]
    repeats = np.abs(np.diff(peaks_x)) < NEAR * peaks_x[1:]
    starts = np.maximum.accumulate(np.where(np.append(False, repeats), 0, np.arange(len(peaks_x))))
    return None if (peaks_y < (1 - NEAR) * peaks_y[starts]).any() else (along, load)
