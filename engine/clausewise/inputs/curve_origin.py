"""Makes the points that a program wrote run forward from the origin."""

import numpy as np

from clausewise.numerics.curve import Curve


def from_origin(x: np.ndarray, y: np.ndarray) -> tuple[Curve, str]:
    notes, written = [], (x.copy(), y.copy())
    if abs(x[-1]) < abs(x[0]) and y[-1] == 0 and (np.diff(np.abs(x)) <= 0).all():
        x, y = x[::-1], y[::-1]
        notes.append("listed from its far end, and reversed")
    if y[0] == 0 and x[0] != 0:
        x = x - x[0]
        notes.append("moved to start at zero")
    for side in (x, y):
        if side[np.abs(side).argmax()] < 0:
            side *= -1
            notes.append("mirrored from the negative direction")
    if x[0] > 0:
        x, y = np.append(0, x), np.append(0, y)
        notes.append("joined to the origin")
    if (np.diff(x) < 0).any():
        x = np.maximum.accumulate(x)
        notes.append("steps backward taken as straight drops")
    return Curve(x, y, written), "; ".join(dict.fromkeys(notes))
