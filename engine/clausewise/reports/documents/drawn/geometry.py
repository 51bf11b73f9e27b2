"""A drawn building as plain shapes, in meters. What is not known yet is None, so that a draft can be drawn."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import TypeAlias

from clausewise.evaluation.evaluator import Evaluator
from clausewise.evaluation.layout import Point
from clausewise.inputs.layout_keys import DOCUMENT
from clausewise.language.types import Level
from clausewise.reports.members import Member, cells_of

Spot: TypeAlias = tuple[float, float]
NEAR = 0.45
"""Members this close meet, or lie on one line."""
WALLS = ("wall", "infill", "masonry", "parapet")

_SIZES = {
    "width": "b",
    "depth": "h",
    "thickness": "t",
    "angle": "member.angle",
    "is_round": "is_round",
    "area": "member.area",
    "height": "panel_height",
    "is_short": "is_short",
    "opening_width": "member.opening_width",
    "opening_height": "member.opening_height",
    "sill": "member.sill",
}


@dataclass(frozen=True, slots=True)
class Shape:
    """Where a member is, and its sizes. Those of two stories are equal if they are drawn alike."""

    kind: str
    start: Spot
    end: Spot
    center: Spot
    width: float | None
    depth: float | None
    thickness: float | None
    angle: float | None
    is_round: bool | None
    area: float | None
    height: float | None
    is_short: bool | None
    opening_width: float | None
    opening_height: float | None
    sill: float | None

    @property
    def length(self) -> float:
        return math.dist(self.start, self.end)

    @property
    def is_upright(self) -> bool:
        return self.kind == "column" or (self.kind in ("unlisted", "") and self.length < NEAR)

    def span(self, axis: int) -> Spot:
        return min(self.start[axis], self.end[axis]), max(self.start[axis], self.end[axis])

    def corners(self, least: float = 0) -> list[Spot]:
        """Of a column, no side of which is drawn under `least`. A round one has twelve."""
        depth, width = (max(side or 0, least) / 2 for side in (self.depth, self.width))
        if self.is_round:
            radius = width * 2 / math.sqrt(math.pi)
            around = [
                (radius * math.cos(step * math.pi / 6), radius * math.sin(step * math.pi / 6)) for step in range(12)
            ]
        else:
            around = [(-depth, -width), (depth, -width), (depth, width), (-depth, width)]
        (x, y), cos, sin = self.start, math.cos(self.angle or 0), math.sin(self.angle or 0)
        return [(x + along * cos - across * sin, y + along * sin + across * cos) for along, across in around]


Placed: TypeAlias = tuple[Shape, Member]


@dataclass(frozen=True, slots=True)
class Story:
    """`unplaced` counts the members that lack a coordinate."""

    name: str
    height: float | None
    members: Sequence[Placed]
    unplaced: int
    mass_center: Spot | None
    rigidity_center: Spot | None


@dataclass(frozen=True, slots=True)
class Geometry:
    """`lines` has, for x and for y, the coordinate and name of each grid line in order. `extents` hold everything."""

    lines: Sequence[Sequence[tuple[float, str]]]
    stories: Sequence[Story]
    extents: Sequence[Spot]


def geometry_of(evaluator: Evaluator, members: Sequence[Member]) -> Geometry | None:
    """None if there is nothing to draw."""
    lines, stories = _lines(evaluator), list(_stories(evaluator, members))
    ends = [end for story in stories for shape, _ in story.members for end in (shape.start, shape.end)]
    reached = [[end[axis] for end in ends] + [at for at, _ in lines[axis]] for axis in (0, 1)]
    if not any(reached):
        return None
    return Geometry(lines, stories, [(min(along, default=0), max(along, default=0)) for along in reached])


def _level(evaluator: Evaluator, name: str) -> Level:
    return evaluator.library.provision(name, DOCUMENT).shape.level


def _lines(evaluator: Evaluator) -> list[list[tuple[float, str]]]:
    level = _level(evaluator, "grid_line")
    axes, coordinates = (cells_of(evaluator, f"grid_line.{name}", level) for name in ("axis", "coordinate"))
    names = evaluator.layout.groups(level).rows.names
    known = [(axes[row], at, str(names[row])) for row, at in enumerate(coordinates) if at is not None]
    return [sorted((at, name) for own, at, name in known if own == axis) for axis in "xy"]


def _stories(evaluator: Evaluator, members: Sequence[Member]) -> Iterator[Story]:
    layout, level = evaluator.layout, _level(evaluator, "member")
    sizes = {field: cells_of(evaluator, name, level) for field, name in _SIZES.items()}
    xs, ys = (
        [cells_of(evaluator, f"member.{name}", level) for name in (f"{axis}1", f"{axis}2", f"center_{axis}")]
        for axis in "xy"
    )
    parents = layout.groups(level).rows.parent.tolist()
    placed: dict[int, list[Placed]] = {}
    unplaced = [0] * layout.count(level[:1])
    for member in members:
        start, end, center = ((x[member.row], y[member.row]) for x, y in zip(xs, ys, strict=True))
        if None in (*start, *end, *center):
            unplaced[parents[member.row]] += 1
            continue
        shape = Shape(member.kind, start, end, center, **{field: own[member.row] for field, own in sizes.items()})
        placed.setdefault(parents[member.row], []).append((shape, member))
    centers = [_centers(evaluator, name, level[:1]) for name in ("mass_center", "rigidity_center")]
    for row, height in enumerate(cells_of(evaluator, "height", level[:1])):
        for name in layout.row_names(level[:1], row).values():
            yield Story(name, height, placed.get(row, []), unplaced[row], centers[0][row], centers[1][row])


def _centers(evaluator: Evaluator, name: str, level: Level) -> list[Spot | None]:
    direction = evaluator.library.provision("direction", DOCUMENT).id
    xs, ys = (cells_of(evaluator, name, level, Point(labels={direction: label})) for label in (0, 1))
    return [None if x is None or y is None else (x, y) for x, y in zip(xs, ys, strict=True)]
