"""Line and bar charts as SVG. Series differ by dash, mark or hatching as well as by colour."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from xml.sax.saxutils import escape, quoteattr

from clausewise.diagnostics import printable
from clausewise.units.display import rounded

WIDTH, PLOT_HEIGHT, MARGIN = 580, 210, 16
COLOURS = ("#1d5fa8", "#c2570c", "#2e7d4f", "#7b3fa0", "#a3202e", "#4a5560")
_DASHES = ("none", "7 3", "2 3", "9 3 2 3", "12 4")
_MARKS = ("M-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0", "M-4-4h8v8h-8z", "M0-5l5 9h-10z", "M0-5l5 5l-5 5l-5-5z")
_BAR_LABEL = 'font-size="10.5" stroke="#fff" stroke-width="3" paint-order="stroke"'
_INK, _GRID = "#222a33", "#d9dee3"


@dataclass(frozen=True, slots=True)
class Series:
    """Joined by a line, or else drawn as separate marks. A mark takes the colour of the line with its `places`."""

    title: str
    x: Sequence[float]
    y: Sequence[float]
    joined: bool = True
    places: frozenset[str] = frozenset()


def ticks(low: float, high: float) -> list[float]:
    high = high if high > low else low + 1
    rough = (high - low) / 6
    step = next(size for size in (n * 10 ** math.floor(math.log10(rough)) for n in (1, 2, 5, 10)) if size >= rough)
    return [step * count for count in range(math.floor(low / step + 1e-9), math.ceil(high / step - 1e-9) + 1)]


def text(x: float, y: float, words: str, anchor: str = "start", more: str = "") -> str:
    return f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}" {more}>{escape(printable(words))}</text>'


def line(x1: float, y1: float, x2: float, y2: float, colour: str = _GRID, more: str = "") -> str:
    return f'<path d="M{x1:.1f} {y1:.1f}L{x2:.1f} {y2:.1f}" stroke="{colour}" {more}/>'


def svg(title: str, height: float, parts: Sequence[str]) -> str:
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {height:.0f}" role="img" '
        f'aria-label={quoteattr(printable(title))} font-family="Libertinus Serif, Georgia, serif" font-size="13" '
        f'fill="{_INK}">{"".join(parts)}</svg>'
    )


def cut(words: str, most: int) -> str:
    return words if len(words) <= most else f"{words[: most - 1]}…"


def legend(entries: Sequence[tuple[str, str]], top: float) -> tuple[list[str], float]:
    """Each entry is a title and its sample, drawn about the origin. Gives the parts and where they end."""
    parts, x, y = [], 70.0, top
    for title, sample in entries:
        size = 44 + 6.4 * len(title := cut(title, 72))
        if x + size > WIDTH and x > 70:
            x, y = 70, y + 18
        parts += [f'<g transform="translate({x + 12:.1f} {y - 4:.1f})">{sample}</g>', text(x + 30, y, title)]
        x += size
    return parts, y + 10


def line_chart(title: str, series: Sequence[Series], x_title: str, y_title: str, from_zero: bool = True) -> str:
    xs, ys = ([value for one in series for value in getattr(one, side)] + [0.0] * from_zero for side in "xy")
    across, up = ticks(min(xs), max(xs)), ticks(min(ys), max(ys))
    left, right, top, bottom = 70, WIDTH - MARGIN, 12, 12 + PLOT_HEIGHT

    def at(x: float, y: float) -> tuple[float, float]:
        return (
            left + (x - across[0]) / (across[-1] - across[0]) * (right - left),
            bottom - (y - up[0]) / (up[-1] - up[0]) * (bottom - top),
        )

    parts = []
    for value in across:
        parts += [line(x := at(value, 0)[0], top, x, bottom), text(x, bottom + 16, rounded(value, 6), "middle")]
    for value in up:
        parts += [line(left, y := at(0, value)[1], right, y), text(left - 6, y + 4, rounded(value, 6), "end")]
    parts.append(text((left + right) / 2, bottom + 34, x_title, "middle"))
    parts.append(text(-(top + bottom) / 2, 14, cut(y_title, 40), "middle", 'transform="rotate(-90)"'))
    entries = []
    lines = [one.places for one in series if one.joined]
    for joined in (True, False):
        for number, one in enumerate(one for one in series if one.joined == joined):
            colour, points = COLOURS[number % len(COLOURS)], list(map(at, one.x, one.y))
            if joined:
                dashes = _DASHES[number % len(_DASHES)]
                style = f'fill="none" stroke="{colour}" stroke-width="2" stroke-dasharray="{dashes}"'
                parts.append(f'<polyline points="{" ".join(f"{x:.1f},{y:.1f}" for x, y in points)}" {style}/>')
                entries.append((one.title, f'<path d="M-12 0h24" {style}/>'))
            else:
                on = [at for at, places in enumerate(lines) if places and places <= one.places]
                colour = COLOURS[on[0] % len(COLOURS)] if len(on) == 1 else "#fff"
                mark = f'd="{_MARKS[number % len(_MARKS)]}" fill="{colour}" stroke="{_INK}" stroke-width="1.5"'
                parts += [f'<path transform="translate({x:.1f} {y:.1f})" {mark}/>' for x, y in points]
                entries.append((one.title, f"<path {mark}/>"))
    key, end = legend(entries, bottom + 56)
    return svg(title, end, parts + key)


def bar_chart(
    title: str,
    names: Sequence[str],
    series: Sequence[tuple[str, Sequence[float | None]]],
    x_title: str,
    limit: float | None = None,
) -> str:
    """A group of bars for each name, from the top down. Every bar carries its number."""
    values = [value for _, numbers in series for value in numbers if value is not None]
    across = ticks(min(0, *values), max(limit or 0, *values) * 1.06)
    names = [cut(name, 34) for name in names]
    left, right, thickness = 16 + 6.4 * max(map(len, names)), WIDTH - MARGIN - 24, 12
    heights = [
        max(sum(numbers[at] is not None for _, numbers in series), 1) * thickness + 7 for at in range(len(names))
    ]
    bottom = 18 + sum(heights)

    def x_at(value: float) -> float:
        return left + (value - across[0]) / (across[-1] - across[0]) * (right - left)

    def bars() -> Iterator[str]:
        y = 18.0
        for at, name in enumerate(names):
            yield text(left - 6, y + heights[at] / 2 + 4, name, "end")
            for slot, (number, value) in enumerate(
                (n, numbers[at]) for n, (_, numbers) in enumerate(series) if numbers[at] is not None
            ):
                start, end = sorted((x_at(0), x_at(value or 0)))
                yield _bar(number, start, y + 3 + slot * thickness, end - start, thickness - 2)
                yield text(end + 3, y + 12 + slot * thickness, rounded(value or 0, 3), more=_BAR_LABEL)
            y += heights[at]

    parts = [
        part
        for value in across
        for part in (
            line(x_at(value), 16, x_at(value), bottom),
            text(x_at(value), bottom + 16, rounded(value, 6), "middle"),
        )
    ]
    if limit is not None:
        parts += [
            line(x_at(limit), 14, x_at(limit), bottom, _INK, 'stroke-dasharray="4 3"'),
            text(x_at(limit), 11, "limit", "middle"),
        ]
    parts += [*bars(), text((left + right) / 2, bottom + 34, x_title, "middle")]
    key, end = legend(
        [(name, _bar(number, -12, -5, 24, 9)) for number, (name, _) in enumerate(series) if name], bottom + 56
    )
    return svg(title, end if key else bottom + 42, parts + key)


def _bar(number: int, x: float, y: float, length: float, thickness: float) -> str:
    """Solid, hollow, pale and dashed in turn."""
    colour = COLOURS[number % len(COLOURS)]
    look = ("", 'fill-opacity="0.05"', 'fill-opacity="0.45"', 'fill-opacity="0.15" stroke-dasharray="3 2"')[number % 4]
    box = f'x="{x:.1f}" y="{y:.1f}" width="{length:.1f}" height="{thickness}"'
    return f'<rect {box} fill="{colour}" stroke="{colour}" {look}/>'
