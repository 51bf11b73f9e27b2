"""The plan of a story: its columns and walls, and the floor on top of it."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise, product

import numpy as np

from clausewise.reports.documents.drawing import cut, line, text
from clausewise.reports.documents.drawn import sheet as layers
from clausewise.reports.documents.drawn.geometry import NEAR, WALLS, Geometry, Placed, Shape, Spot, Story
from clausewise.reports.documents.drawn.sheet import INK, Manner, Place, Sheet
from clausewise.reports.members import Member
from clausewise.verdicts.standings import State

HALF_A_PAGE, MOST_HEIGHT, HEIGHT_OF_A_BAY = 228, 520, 60
"""A plan is kept to half a page, unless its bays need more."""
LEAST_COLUMN, LEAST_WALL = 4.0, 3.0
"""On the sheet, so that a member of a large building still shows its result."""
ROOMY_SPAN, SHORTEST_LABELLED = 54, 26
"""On the sheet. Where the usual beam or wall is shorter than the first, only the worst of each kind has a label."""
USUAL_BAY = 6.0
"""In meters, for a model with few grid lines."""
MOST_BAYS_SEARCHED = 2500

_HOLE = 'fill="#fff" stroke="#6b7682" stroke-width="0.6"'
_MASS = f'<circle r="5" fill="#fff" stroke="{INK}"/><path d="M0 0h5a5 5 0 0 0-5-5zh-5a5 5 0 0 0 5 5z" fill="{INK}"/>'
_RIGIDITY = f'<path d="M0-9l9 9l-9 9l-9-9z" fill="none" stroke="{INK}" stroke-width="1.1"/>'


def plan(title: str, geometry: Geometry, story: Story, manner: Manner) -> str:
    bays = max(len(geometry.lines[1]) - 1, (geometry.extents[1][1] - geometry.extents[1][0]) / USUAL_BAY)
    sheet = Sheet(geometry.extents, 68, 48, min(max(bays * HEIGHT_OF_A_BAY, HALF_A_PAGE), MOST_HEIGHT), manner)
    for axis, lines in enumerate(geometry.lines):
        sheet.grid(axis, lines)
    _Plan(sheet, story, geometry).draw()
    return sheet.svg(title)


class _Plan:
    def __init__(self, sheet: Sheet, story: Story, geometry: Geometry) -> None:
        self.sheet, self.story, self.geometry = sheet, story, geometry
        self.columns = [one for one in story.members if one[0].is_upright]
        self.slabs = [one for one in story.members if one[0].kind == "slab"]
        runs = [one for one in story.members if one[0].length and not (one[0].is_upright or one[0].kind == "slab")]
        self.walls = [one for one in runs if one[0].kind in WALLS and one[0].kind != "parapet"]
        self.parapets = [one for one in runs if one[0].kind == "parapet"]
        self.beams = [one for one in runs if one[0].kind not in WALLS]
        usual = float(np.median([shape.length for shape, _ in runs])) * sheet.scale if runs else ROOMY_SPAN
        self.roomy = usual >= ROOMY_SPAN
        self.middle = tuple(sum(extent) / 2 for extent in geometry.extents)
        self._slab_spans = np.array([(shape.span(0), shape.span(1)) for shape, _ in self.slabs])
        self._labels: list[tuple[Member, list[Place], bool]] = []

    def draw(self) -> None:
        for placed in self.columns:
            self._column(*placed)
        for placed, clearance in zip(self.beams, self._clearances(self.beams), strict=True):
            self._beam(*placed, clearance)
        for placed in self.walls:
            self._wall(*placed)
        for placed, clearance in zip(self.parapets, self._clearances(self.parapets), strict=True):
            self._parapet(*placed, clearance)
        for placed in self.slabs:
            self._slab(*placed)
        for across, up in _holes(self.geometry, [shape for shape, _ in self.slabs]):
            self._hole(across, up, "Floor opening")
        self._centers()
        self._axes()
        self._write_labels()

    def _write_labels(self) -> None:
        sheet, kinds = self.sheet, set[str]()
        if self.roomy:
            for member, places, upward in self._labels:
                sheet.label(member, sheet.words(member), places, upward)
            return
        for member, places, upward in sorted(self._labels, key=lambda label: label[0].rank, reverse=True):
            if member.kind not in kinds and (result := sheet.words(member, section=False)):
                sheet.label(member, f"{cut(member.name, 16)}: {result}", places, upward)
            kinds.add(member.kind)

    def _half(self, wall: Shape) -> float:
        """Of its thickness on the sheet."""
        return max((wall.thickness or 0) * self.sheet.scale, LEAST_WALL + 2 * self.roomy) / 2

    def _clearances(self, others: Sequence[Placed]) -> list[float]:
        """For each, half the thickness of any wall that runs under it."""
        if not (self.walls and others):
            return [0.0] * len(others)
        starts, ends = (np.array([complex(*getattr(one, end)) for one, _ in self.walls]) for end in ("start", "end"))
        halves, found = np.array([self._half(wall) for wall, _ in self.walls]), []
        for shape, _ in others:
            # As complex numbers, turned so that the member runs along the real axis from 0.
            turn = shape.length / (complex(*shape.end) - complex(*shape.start))
            first, last = ((at - complex(*shape.start)) * turn for at in (starts, ends))
            shared = np.minimum(np.maximum(first.real, last.real), shape.length) - np.minimum(
                first.real, last.real
            ).clip(0)
            under = (abs(first.imag) < NEAR) & (abs(last.imag) < NEAR) & (shared > NEAR / 2)
            found.append(float(halves[under].max(initial=0)))
        return found

    def _beside(self, shape: Shape, share: float, inward: float) -> Spot:
        """A share of the way along it, and a distance on the sheet towards the middle of the building."""
        (x1, y1), (x2, y2) = shape.start, shape.end
        across = ((y1 - y2) / shape.length, (x2 - x1) / shape.length)
        lean = across[0] * (self.middle[0] - x1) + across[1] * (self.middle[1] - y1)
        step = math.copysign(1, lean if abs(lean) > NEAR else across[0] + across[1]) * inward / self.sheet.scale
        return x1 + share * (x2 - x1) + step * across[0], y1 + share * (y2 - y1) + step * across[1]

    def _run(self, shape: Shape, inward: float = 0, part: Spot = (0, 1)) -> str:
        return self.sheet.through((self._beside(shape, share, inward) for share in part), closed=False)

    def _band(self, shape: Shape, half: float, part: Spot = (0, 1)) -> str:
        corners = ((part[0], half), (part[1], half), (part[1], -half), (part[0], -half))
        return self.sheet.through(self._beside(shape, *corner) for corner in corners)

    def _label(self, shape: Shape, member: Member, inward: float) -> None:
        places = [(*self.sheet.at(self._beside(shape, share, inward)), 0) for share in (0.5, 0.62, 0.38)]
        if not self.roomy or shape.length * self.sheet.scale >= SHORTEST_LABELLED:
            upward = abs(shape.end[1] - shape.start[1]) > abs(shape.end[0] - shape.start[0])
            self._labels.append((member, places, upward))

    def _column(self, shape: Shape, member: Member) -> None:
        sheet, corners = self.sheet, shape.corners(LEAST_COLUMN / self.sheet.scale)
        sheet.path(layers.COLUMNS, sheet.look(member).body(), sheet.through(corners), member)
        sheet.explain("Column", f'<path d="M-4-4h8v8h-8z" {sheet.look().body()}/>')
        x, y = sheet.at(shape.start)
        across, up = (max(abs(sheet.at(corner)[axis] - (x, y)[axis]) for corner in corners) for axis in (0, 1))
        if self.roomy:
            sheet.claim((x, y), across, up)
        places = [(x + (across + 3) * side, y + (up + 9) * down, side) for down, side in product((-1, 1), (1, -1))]
        self._labels.append((member, places, False))

    def _beam(self, shape: Shape, member: Member, clearance: float) -> None:
        sheet, inward = self.sheet, clearance and clearance + 1.5 + 1.5 * self.roomy
        sheet.path(layers.BEAMS, sheet.look(member).stroke(), self._run(shape, inward), member)
        sheet.explain(
            "Beam" + ", beside any wall under it" * bool(self.walls), _sample("M-12 0h24", sheet.look().stroke())
        )
        self._label(shape, member, inward + 8)

    def _wall(self, shape: Shape, member: Member) -> None:
        """Masonry is hatched across. A wall that stops short is drawn with a line along it instead."""
        sheet, look, half = self.sheet, self.sheet.look(member), self._half(shape)
        gap = min((shape.opening_width or 0) / shape.length, 1) / 2
        marks = "#fff" if sheet.marked and member.state == State.NOT_MET else look.ink
        pale = not sheet.marked and shape.kind != "wall"
        sample = _sample("M-12-3h24v6h-24z", sheet.look().body(pale))
        for part in ((0, 0.5 - gap), (0.5 + gap, 1)) if gap else ((0, 1),):
            sheet.path(layers.WALLS, look.body(pale), self._band(shape, half, part), member)
            if shape.is_short or shape.kind != "wall":
                style = f'stroke="{marks}" stroke-width="0.7"' if shape.is_short else _hatching(marks, 2 * half)
                sheet.path(layers.WALLS, style, self._run(shape, 0, part), order=len(State))
        if shape.is_short:
            sheet.explain("Short wall", sample + line(-12, 0, 12, 0, sheet.look().ink, 'stroke-width="0.7"'))
        elif shape.kind == "wall":
            sheet.explain("Concrete wall", sample)
        else:
            sheet.explain("Infill or masonry", sample + _sample("M-12 0h24", _hatching(sheet.look().ink, 6)))
        if gap:
            sheet.path(layers.WALLS, _HOLE, self._band(shape, half / 2.5, (0.5 - gap, 0.5 + gap)), member)
            sheet.explain(
                "Wall openings, added up",
                sample + _sample("M-6-4h12v8h-12z", 'fill="#fff"') + _sample("M-6-1h12v2h-12z", _HOLE),
            )
        self._label(shape, member, -half - (10 if self.parapets else 7))

    def _parapet(self, shape: Shape, member: Member, clearance: float) -> None:
        def dots(ink: str) -> str:
            return f'stroke="{ink}" stroke-width="2" stroke-linecap="round" stroke-dasharray="0.1 4"'

        outline = self._run(shape, -max(clearance, 1) - 2.5)
        self.sheet.path(layers.BEAMS, dots(self.sheet.look(member).ink), outline, member)
        self.sheet.explain("Parapet, set outside", _sample("M-12 0h24", dots(self.sheet.look().ink)))

    def _slab(self, shape: Shape, member: Member) -> None:
        sheet, spans = self.sheet, (shape.span(0), shape.span(1))
        style = f'fill="{sheet.look(member).tint}" stroke="#c9d0d7" stroke-width="0.5"'
        sheet.path(layers.FLOORS, style, sheet.box(*spans), member)
        sheet.explain("Slab", _sample("M-12-5h24v10h-24z", f'fill="{sheet.look().tint}" stroke="#c9d0d7"'))
        sides = [high - low for low, high in spans]
        whole, area = sides[0] * sides[1], shape.area or 0
        if 0 < area < 0.99 * whole and not self._overlaps_another(spans):
            # Only its area and center are known, and those place what is missing from its rectangle.
            halves = [side * math.sqrt(1 - area / whole) / 2 for side in sides]
            ends = []
            for (low, high), half, center in zip(spans, halves, shape.center, strict=True):
                at = min(max((whole * (low + high) / 2 - area * center) / (whole - area), low + half), high - half)
                ends.append((at - half, at + half))
            self._hole(ends[0], ends[1], "Area that a slab lacks")
        if not self.roomy or min(sides) * sheet.scale >= SHORTEST_LABELLED:
            x, y = sheet.at(shape.center)
            self._labels.append((member, [(x, y + down, 0) for down in (0, 15, -15)], False))

    def _overlaps_another(self, spans: tuple[Spot, Spot]) -> bool:
        """The rectangles round slabs that lie askew do, and what they lack is then no opening."""
        own = np.array(spans)
        shared = np.minimum(self._slab_spans[..., 1], own[:, 1]) - np.maximum(self._slab_spans[..., 0], own[:, 0])
        return bool((shared > 0.01).all(axis=1).sum() > 1)

    def _hole(self, across: Spot, up: Spot, title: str) -> None:
        self.sheet.path(layers.FLOORS, _HOLE, self.sheet.crossed_box(across, up), order=len(State))
        self.sheet.explain(title, _sample("M-8-5h16v10h-16zl16 10m0-10l-16 10", _HOLE))

    def _centers(self) -> None:
        centers = {"mass": (self.story.mass_center, _MASS), "rigidity": (self.story.rigidity_center, _RIGIDITY)}
        for name, (center, mark) in centers.items():
            if center:
                x, y = self.sheet.at(center)
                self.sheet.claim((x, y), 8, 8, regardless=True)
                self.sheet.add(layers.NOTES, f'<g transform="translate({x:.1f} {y:.1f})">{mark}</g>')
                self.sheet.explain(f"Center of {name}", f'<g transform="scale(0.8)">{mark}</g>')

    def _axes(self) -> None:
        x, y = self.sheet.left - 58, self.sheet.bottom + 58
        arrows = f"M{x:.1f} {y - 22:.1f}m-2.5 5l2.5-5l2.5 5m-2.5-5v22h22m-5-2.5l5 2.5l-5 2.5"
        self.sheet.path(layers.NOTES, f'fill="none" stroke="{INK}" stroke-width="0.8"', arrows)
        names = text(x + 25, y + 3, "x") + text(x, y - 27, "y", "middle")
        self.sheet.add(layers.NOTES, names, 'font-size="10.5" font-style="italic"')


def _sample(outline: str, style: str) -> str:
    return f'<path d="{outline}" {style}/>'


def _hatching(ink: str, thickness: float) -> str:
    return f'stroke="{ink}" stroke-width="{thickness:.1f}" stroke-dasharray="0.7 2.6"'


def _holes(geometry: Geometry, slabs: Sequence[Shape]) -> Iterator[tuple[Spot, Spot]]:
    """The bays that have no slab, and have floor on every side."""
    bays = [list(pairwise(at for at, _ in lines)) for lines in geometry.lines]
    if not slabs or not 0 < len(bays[0]) * len(bays[1]) <= MOST_BAYS_SEARCHED:
        return
    reaches = []
    for axis, own in enumerate(bays):
        spans, middles = np.array([slab.span(axis) for slab in slabs]), np.mean(own, axis=1)
        reaches.append(((spans[:, :1] <= middles) & (middles <= spans[:, 1:])).astype(float))
    covered = reaches[0].T @ reaches[1] > 0
    for x, y in np.argwhere(~covered).tolist():
        if covered[:x, y].any() and covered[x:, y].any() and covered[x, :y].any() and covered[x, y:].any():
            yield bays[0][x], bays[1][y]
