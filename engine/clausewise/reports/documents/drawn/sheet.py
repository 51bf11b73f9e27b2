"""What plans and elevations share: a scale, the look of each result, grid bubbles, dimensions and the key.

Results differ by darkness, weight and dashes as well as by colour, so that they can be told apart in grey.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import TypeAlias
from xml.sax.saxutils import escape

from clausewise.diagnostics import printable
from clausewise.reports.documents.drawing import WIDTH, cut, line, svg, text
from clausewise.reports.documents.drawn.geometry import Spot
from clausewise.reports.members import STATES, Member
from clausewise.units.display import Display, rounded
from clausewise.verdicts.standings import State

Place: TypeAlias = tuple[float, float, int]
"""Of a label: a point on the sheet, and whether the label lies left of it (-1), on it (0) or right of it (1)."""

INK, FAINT = "#222a33", "#aab3bc"
BUBBLE, LETTER = 8.5, 4.9
"""A bubble's radius, and the width of a letter of a label."""
FLOORS, GRID, BEYOND, WALLS, BEAMS, COLUMNS, NOTES = range(7)
"""Layers, from the bottom."""
_FONTS = "Libertinus Serif, Times New Roman, Liberation Serif, serif"
"""All about as narrow as the PDF's, for which the labels are spaced."""
_LABEL = 'font-size="9.5" stroke="#fff" stroke-width="2.2" stroke-linejoin="round" paint-order="stroke"'


@dataclass(frozen=True, slots=True)
class Look:
    """`fill` is for a member's body, `tint` for a slab or a wall's face, and `weight` for a single line."""

    ink: str
    fill: str
    tint: str
    weight: float
    dashes: str = "none"

    def body(self, tinted: bool = False) -> str:
        outline = f'stroke="{self.ink}" stroke-width="{0.9 if self.dashes == "none" else 1.2}"'
        return f'fill="{self.tint if tinted else self.fill}" {outline} stroke-dasharray="{self.dashes}"'

    def stroke(self) -> str:
        return f'fill="none" stroke="{self.ink}" stroke-width="{self.weight}" stroke-dasharray="{self.dashes}"'


_LOOKS = {
    State.NOT_MET: Look("#8a1420", "#a3202e", "#f0bcbc", 3.2),
    State.OPEN: Look("#8a5a00", "#ffe9a8", "#fdf0cf", 1.9, "3.5 2"),
    State.WAIVED: Look("#1d3f73", "#7fa3d6", "#c9dbf4", 2.6, "8 2"),
    State.MET: Look("#1f7a45", "#7fc598", "#dcf2e2", 1.6),
    State.NOT_CHECKED: Look("#6b7682", "#fff", "#f3f5f7", 0.7),
}
_UNMARKED = Look("#39434e", "#aab3bc", "#f0f3f6", 1.3)


@dataclass(frozen=True, slots=True)
class Manner:
    """Unless they are `marked`, members look alike whatever their results. `usual` sections, by kind, go unnamed."""

    display: Display
    marked: bool
    usual: Mapping[str, str]


class Sheet:
    """Draws `extents` as large as fits between the margins, with the second coordinate upward."""

    def __init__(self, extents: Sequence[Spot], left: float, right: float, most_height: float, manner: Manner) -> None:
        (self._x, far), (near, self._y) = extents
        across, up, room = far - self._x, self._y - near, WIDTH - left - right
        self.scale = min(room / max(across, 1), most_height / max(up, 1), 60)
        self.left, self.top = left + (room - across * self.scale) / 2, 24.0
        self.right, self.bottom = self.left + across * self.scale, self.top + up * self.scale
        self.marked, self._manner = manner.marked, manner
        self._layers: dict[tuple[int, int, str], list[str]] = {}
        self._key: dict[str, str] = {}
        self._states: set[State] = set()
        self._taken: dict[tuple[int, int], list[tuple[float, float, float, float]]] = {}

    def at(self, spot: Spot) -> Spot:
        return self.left + (spot[0] - self._x) * self.scale, self.top + (self._y - spot[1]) * self.scale

    def look(self, member: Member | None = None) -> Look:
        """With no member, that of a sample in the key."""
        if not self.marked:
            return _UNMARKED
        if member:
            self._states.add(member.state)
        return _LOOKS[member.state if member else State.NOT_CHECKED]

    def add(self, layer: int, part: str, style: str = "", order: int = 0) -> None:
        self._layers.setdefault((layer, order, style), []).append(part)

    def path(self, layer: int, style: str, outline: str, member: Member | None = None, order: int = 0) -> None:
        """The worse of two members lies on top. A member's name shows under the pointer."""
        part = f'<path d="{outline}"/>'
        if member:
            said = str(member) if self.marked else member.name
            part = f"{part[:-2]}><title>{escape(printable(f'{member.section} at {said}'))}</title></path>"
        self.add(layer, part, style, member.state if member else order)

    def through(self, spots: Iterable[Spot], closed: bool = True) -> str:
        return "M" + "L".join(f"{x:.1f} {y:.1f}" for x, y in map(self.at, spots)) + "Z" * closed

    def box(self, across: Spot, up: Spot) -> str:
        return self.through([(across[0], up[0]), (across[1], up[0]), (across[1], up[1]), (across[0], up[1])])

    def crossed_box(self, across: Spot, up: Spot) -> str:
        diagonals = (zip(across, ends, strict=True) for ends in (up, up[::-1]))
        return self.box(across, up) + "".join(self.through(ends, closed=False) for ends in diagonals)

    def explain(self, title: str, sample: str) -> None:
        """An entry of the key, drawn about the origin."""
        self._key.setdefault(title, sample)

    def words(self, member: Member, section: bool = True) -> str:
        """Its section, unless that is the usual one, and its ratio."""
        result = member.ratio_text.replace("over ", ">") or "NC" * (member.state == State.NOT_MET)
        section = section and member.section != self._manner.usual.get(member.kind)
        return " ".join(filter(None, (cut(member.section, 12) * section, result * self.marked)))

    def label(self, member: Member, words: str, places: Iterable[Place], upward: bool = False) -> None:
        """At the first of the `places` that is free."""
        half = (5.0, len(words) * LETTER / 2)[:: 1 if upward else -1]
        for x, y, side in places if words else ():
            x += side * half[0]
            if self.claim((x, y), half[0], half[1]):
                weight = ' font-weight="bold"' * (self.marked and member.state == State.NOT_MET)
                part = text(-y, x + 3.2, words, "middle", 'transform="rotate(-90)"') if upward else ""
                style = f'{_LABEL} fill="{self.look(member).ink}"{weight}'
                self.add(NOTES, part or text(x, y + 3.2, words, "middle"), style)
                return

    def claim(self, center: Spot, across: float, up: float, regardless: bool = False) -> bool:
        """Takes the room for a label, unless another has some of it."""
        box = (center[0] - across, center[0] + across, center[1] - up, center[1] + up)
        columns, rows = (range(int(low // 40), int(high // 40) + 1) for low, high in (box[:2], box[2:]))
        cells = [self._taken.setdefault((column, row), []) for column in columns for row in rows]
        others = (other for taken in cells for other in taken)
        clashes = (box[0] < one[1] and one[0] < box[1] and box[2] < one[3] and one[2] < box[3] for one in others)
        if not regardless and any(clashes):
            return False
        for taken in cells:
            taken.append(box)
        return True

    def grid(self, axis: int, lines: Sequence[tuple[float, str]]) -> None:
        """Lines, with their bays and bubbles under the drawing or at its left."""
        edge, far = (self.bottom, self.top - 8) if axis == 0 else (self.left, self.right + 8)
        outward = 1 if axis == 0 else -1

        def spot(along: float, out: float) -> Spot:
            return (along, edge + out) if axis == 0 else (edge - out, along)

        places = [self.at((at, at))[axis] for at, _ in lines]
        last = float("-inf")
        for place, (_, name) in zip(places, lines, strict=True):
            has_room = abs(place - last) >= 2 * BUBBLE + 1
            ends = (*spot(place, 45 if has_room else 36), *spot(place, (far - edge) * outward))
            self.add(GRID, line(*ends, FAINT, 'stroke-width="0.5" stroke-dasharray="9 2 1.5 2"'))
            x, y = spot(place, 33)
            self.add(GRID, line(x - 2.5, y + 2.5, x + 2.5, y - 2.5, INK, 'stroke-width="0.9"'))
            if has_room:
                last, (x, y) = place, spot(place, 45 + BUBBLE)
                size = f'font-size="{10.5 if len(name) < 3 else 7}"'
                self.add(NOTES, f'<circle cx="{x:.1f}" cy="{y:.1f}" r="{BUBBLE}" fill="#fff" stroke="{INK}"/>')
                self.add(NOTES, text(x, y + 3.2, cut(name, 4), "middle", size))
        for (start, end), ((low, _), (high, _)) in zip(pairwise(places), pairwise(lines), strict=True):
            self.add(GRID, line(*spot(start, 33), *spot(end, 33), INK, 'stroke-width="0.5"'))
            words, room = length_text(high - low, self._manner.display), abs(end - start) - 3
            words = words if len(words) * LETTER < room else words.partition(" ")[0]
            if len(words) * LETTER < room:
                x, y = spot((start + end) / 2, 33)
                x, y, turned = (x, y, "") if axis == 0 else (-y, x, 'transform="rotate(-90)" ')
                self.add(NOTES, text(x, y - 3, words, "middle", f'{turned}font-size="9.5"'))

    def svg(self, title: str) -> str:
        layers = sorted(self._layers.items(), key=lambda pair: pair[0][:2])
        parts = [f"<g {style}>{''.join(own)}</g>" for (_, _, style), own in layers]
        y = self.bottom + 68
        for entries in (self._key.items(), self._results()):
            x = float(WIDTH)
            for words, sample in entries:
                size = 40 + 5 * len(words)
                x, y = (12, y + 16) if x + size > WIDTH else (x, y)
                parts.append(f'<g transform="translate({x + 12:.1f} {y - 3.5:.1f})">{sample}</g>')
                parts.append(text(x + 28, y, words, more='font-size="10.5"'))
                x += size
        return svg(title, y + 8, [f'<g font-family="{_FONTS}">', *parts, "</g>"])

    def _results(self) -> Iterator[tuple[str, str]]:
        for state in (state for state in STATES if state in self._states):
            look = _LOOKS[state]
            samples = f'<path d="M-12-4h8v8h-8z" {look.body()}/><path d="M-2 0h14" {look.stroke()}/>'
            yield str(state).capitalize(), samples


def length_text(length: float, display: Display) -> str:
    unit = display.unit(display.units.parse("ft"))
    return f"{rounded(round(length / unit.factor, 3), 4)} {unit}"
