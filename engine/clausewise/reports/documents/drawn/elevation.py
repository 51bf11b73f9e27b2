"""The elevation of a building along x or y, as it is seen from outside."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import accumulate

from clausewise.reports.documents.drawing import cut, line, text
from clausewise.reports.documents.drawn import sheet as layers
from clausewise.reports.documents.drawn.geometry import NEAR, WALLS, Geometry, Placed, Shape, Spot, Story
from clausewise.reports.documents.drawn.sheet import FAINT, INK, LETTER, Manner, Sheet, length_text
from clausewise.reports.members import Member

MOST_HEIGHT, HEIGHT_OF_A_STORY = 600, 47
LEAST_SIZE, LEAST_LABELLED = 2.5, 34
"""On the sheet: of a member's side, and of a story whose members are labelled."""

BEHIND_THE_FACE = 1.8
"""In meters: more than the usual cantilever."""

_OPENING = f'fill="#fff" stroke="{INK}" stroke-width="0.7"'
_BEYOND = f'fill="#f6f8f9" stroke="{FAINT}" stroke-width="0.7" stroke-dasharray="1 2"'


def elevation(title: str, geometry: Geometry, axis: int, manner: Manner) -> str:
    """Every story has a height. With `axis` running to the right, y leads away from the eye and x towards it."""
    stories = geometry.stories
    levels = list(accumulate((story.height or 0 for story in stories), initial=0.0))
    parapets = (shape.height or 0 for shape, _ in stories[-1].members if shape.kind == "parapet")
    names = [f"{cut(story.name, 16)}, {length_text(story.height or 0, manner.display)}" for story in stories]
    extents = [geometry.extents[axis], (0.0, levels[-1] + max(parapets, default=0))]
    most_height = min(MOST_HEIGHT, HEIGHT_OF_A_STORY * (len(stories) + 1))
    sheet = Sheet(extents, 26 + 1.1 * LETTER * max(map(len, names)), 30, most_height, manner)
    sheet.grid(0, geometry.lines[axis])
    sheet.add(
        layers.NOTES, line(sheet.left - 16, sheet.bottom, sheet.right + 16, sheet.bottom, INK, 'stroke-width="1.6"')
    )
    for story, name, foot in zip(stories, names, levels, strict=False):
        _Story(sheet, story, axis, foot).draw()
        top, middle = (sheet.at((0, foot + share * (story.height or 0)))[1] for share in (1, 0.5))
        sheet.add(layers.GRID, line(sheet.left - 40, top, sheet.right + 8, top, FAINT, 'stroke-width="0.5"'))
        if sheet.claim((0, middle), 1, 5):
            sheet.add(layers.NOTES, text(sheet.left - 18, middle + 3.5, name, "end", 'font-size="10.5"'))
    return sheet.svg(title)


class _Story:
    def __init__(self, sheet: Sheet, story: Story, axis: int, foot: float) -> None:
        self.sheet, self.story, self.axis = sheet, story, axis
        self.foot, self.top, self.least = foot, foot + (story.height or 0), LEAST_SIZE / sheet.scale
        self.labelled = (story.height or 0) * sheet.scale >= LEAST_LABELLED

    def draw(self) -> None:
        members = sorted(self.story.members, key=lambda placed: self._distance(placed[0]))
        runs = [one for one in members if not one[0].is_upright and self._faces_the_eye(one[0])]
        beams = list(self._nearest([one for one in runs if one[0].kind not in (*WALLS, "slab")]))
        for shape, member in self._nearest([one for one in members if one[0].is_upright]):
            self._column(shape, member, self._is_beyond(shape, beams))
        for placed in beams:
            self._beam(*placed)
        for shape, member in self._nearest([one for one in runs if one[0].kind in WALLS and one[0].kind != "parapet"]):
            self._wall(shape, member, self._is_beyond(shape, beams))
        for shape, member in self._nearest([one for one in runs if one[0].kind == "parapet"]):
            self._face(member, shape.span(self.axis), (self.top, self.top + (shape.height or self.least)), "masonry")
        for shape, member in self._nearest([one for one in members if one[0].kind == "slab"]):
            outline = self.sheet.box(shape.span(self.axis), (self.top - (shape.thickness or 0), self.top))
            self.sheet.path(layers.WALLS, self.sheet.look(member).body(), outline, member)

    def _distance(self, shape: Shape) -> float:
        return shape.span(1)[0] if self.axis == 0 else -shape.span(0)[1]

    def _faces_the_eye(self, shape: Shape) -> bool:
        along, away = (abs(shape.end[axis] - shape.start[axis]) for axis in (self.axis, 1 - self.axis))
        return along > 0 and along >= away / 2

    def _hides(self, front: Shape, behind: Shape) -> bool:
        (low, high), (start, end) = front.span(self.axis), behind.span(self.axis)
        return low - NEAR / 2 <= start and end <= high + NEAR / 2

    def _nearest(self, members: Sequence[Placed]) -> Iterator[Placed]:
        """Of those that lie behind one another, in order from the eye, only the first."""
        seen: dict[Spot, Shape] = {}
        for shape, member in members:
            span = shape.span(self.axis)
            if span not in seen and not any(self._hides(front, shape) for front in seen.values()):
                seen[span] = shape
                yield shape, member

    def _is_beyond(self, shape: Shape, beams: Sequence[Placed]) -> bool:
        """Whether it is seen through the face of the building, where that has no such member."""
        depth, middle = self._distance(shape) - BEHIND_THE_FACE, sum(shape.span(self.axis)) / 2
        in_front = (beam.span(self.axis) for beam, _ in beams if self._distance(beam) < depth)
        return any(low - NEAR / 2 <= middle <= high + NEAR / 2 for low, high in in_front)

    def _beyond(self, across: Spot, up: Spot, order: int) -> None:
        self.sheet.path(layers.BEYOND, _BEYOND, self.sheet.box(across, up), order=order)
        self.sheet.explain("Further back", f'<path d="M-10-5h20v10h-20z" {_BEYOND}/>')

    def _column(self, shape: Shape, member: Member, beyond: bool) -> None:
        sheet, along = self.sheet, [corner[self.axis] for corner in shape.corners(self.least)]
        spans = (min(along), max(along)), (self.foot, self.top)
        if beyond:
            self._beyond(*spans, order=1)
            return
        sheet.path(layers.COLUMNS, sheet.look(member).body(), sheet.box(*spans), member)
        sheet.explain("Column or beam", f'<path d="M-12-3h24v6h-24z" {sheet.look().body()}/>')
        if self.labelled:
            x, y = sheet.at((max(along), self.foot + 0.42 * (self.top - self.foot)))
            sheet.label(member, sheet.words(member), [(x + 2, y, 1)], upward=True)

    def _beam(self, shape: Shape, member: Member) -> None:
        sheet, span, soffit = self.sheet, shape.span(self.axis), self.top - max(shape.depth or 0, self.least)
        sheet.path(layers.BEAMS, sheet.look(member).body(), sheet.box(span, (soffit, self.top)), member)
        self._label(member, span, sheet.at((0, soffit))[1] + 7)

    def _wall(self, shape: Shape, member: Member, beyond: bool) -> None:
        sheet, span = self.sheet, shape.span(self.axis)
        height = shape.height if shape.height and (shape.is_short or shape.kind != "wall") else self.top - self.foot
        up = (self.foot, self.foot + height)
        if beyond:
            self._beyond(span, up, order=0)
            return
        self._face(member, span, up, shape.kind)
        if shape.opening_width:
            middle, half = sum(span) / 2, min(shape.opening_width / shape.length, 1) * (span[1] - span[0]) / 2
            tall = min(shape.opening_height or height / 2, height)
            sill = self.foot + min((height - tall) / 2 if shape.sill is None else shape.sill, height - tall)
            sheet.path(layers.BEAMS, _OPENING, sheet.box((middle - half, middle + half), (sill, sill + tall)))
            sheet.explain("Openings, added up", f'<path d="M-6-5h12v10h-12z" {_OPENING}/>')
        self._label(member, span, sheet.at((0, self.foot))[1] - 8)

    def _face(self, member: Member, span: Spot, up: Spot, kind: str) -> None:
        """Masonry shows its courses."""
        sheet, look = self.sheet, self.sheet.look(member)
        sheet.path(layers.WALLS, look.body(tinted=True), sheet.box(span, up), member)
        sample = f'<path d="M-12-5h24v10h-24z" {sheet.look().body(tinted=True)}/>'
        if kind != "wall":
            middle = sum(span) / 2
            courses = _courses(look.ink, (span[1] - span[0]) * sheet.scale)
            sheet.path(layers.WALLS, courses, sheet.through([(middle, up[0]), (middle, up[1])], closed=False), order=9)
            sample += f'<path d="M0 5v-10" {_courses(sheet.look().ink, 24)}/>'
        sheet.explain("Concrete wall" if kind == "wall" else "Infill, masonry or parapet", sample)

    def _label(self, member: Member, span: Spot, y: float) -> None:
        room = (span[1] - span[0]) * self.sheet.scale
        if self.labelled and room >= LEAST_LABELLED:
            words = self.sheet.words(member, section=room >= 1.5 * LEAST_LABELLED)
            self.sheet.label(member, words, [(self.sheet.at((sum(span) / 2, 0))[0], y, 0)])


def _courses(ink: str, width: float) -> str:
    return f'stroke="{ink}" stroke-opacity="0.3" stroke-width="{width:.1f}" stroke-dasharray="0.4 4.4"'
