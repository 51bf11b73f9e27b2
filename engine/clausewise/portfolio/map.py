"""Buildings by verdict on a grid of longitude and latitude, as SVG. It needs no map tiles."""

import math

import numpy as np

from clausewise.inputs.batch import Array
from clausewise.portfolio.tally import OUTCOMES
from clausewise.reports.documents import drawing

_MARKS = {
    "noncompliant": '<path d="M0-3l3 5h-6z" fill="#a3202e" fill-opacity="0.75"',
    "incomplete": '<path d="M-2-2h4v4h-4z" fill="none" stroke="#a06a00"',
    "compliant": '<circle r="2.3" fill="#1d6fb8"',
    "error": '<path d="M-2-2l4 4m0-4l-4 4" stroke="#222a33"',
}


def map_of(points: Array) -> str:
    """True to scale at its middle. A few mistyped coordinates do not shrink the rest to a dot."""
    low, high = np.quantile(points[:, 1:3], [0.01, 0.99], axis=0, method="nearest")
    middle, spans = (low + high) / 2, np.maximum(high - low, 0.001) * 1.2
    shrink = max(math.cos(math.radians(middle[1])), 0.05)
    left, right, top, bottom = 62, drawing.WIDTH - drawing.MARGIN, 8, 408
    scale = min((right - left) / (spans[0] * shrink), (bottom - top) / spans[1])

    def at(longitude: float, latitude: float) -> tuple[float, float]:
        return (left + right) / 2 + (longitude - middle[0]) * shrink * scale, (top + bottom) / 2 - (
            latitude - middle[1]
        ) * scale

    half_width, half_height = (right - left) / 2 / shrink / scale, (bottom - top) / 2 / scale
    parts = [
        f'<rect x="{left}" y="{top}" width="{right - left}" height="{bottom - top}" fill="none" stroke="#9aa4ae"/>'
    ]
    for value in drawing.ticks(middle[0] - half_width, middle[0] + half_width)[1:-1]:
        x = at(value, 0)[0]
        parts += [
            drawing.line(x, top, x, bottom),
            drawing.text(x, bottom + 16, f"{abs(value):.7g}°{'EW'[value < 0]}", "middle"),
        ]
    for value in drawing.ticks(middle[1] - half_height, middle[1] + half_height)[1:-1]:
        y = at(0, value)[1]
        parts += [
            drawing.line(left, y, right, y),
            drawing.text(left - 5, y + 4, f"{abs(value):.7g}°{'NS'[value < 0]}", "end"),
        ]
    for _, longitude, latitude, outcome in points.tolist():
        x, y = at(longitude, latitude)
        if left <= x <= right and top <= y <= bottom:
            parts.append(f'{_MARKS[OUTCOMES[int(outcome)]]} transform="translate({x:.0f} {y:.0f})"/>')
    key, end = drawing.legend(
        [(name, f'{mark} transform="scale(1.6)"/>') for name, mark in _MARKS.items()], bottom + 40
    )
    return drawing.svg("Map of the buildings by verdict", end, parts + key)
