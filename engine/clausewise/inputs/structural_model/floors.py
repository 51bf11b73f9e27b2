"""A model's level areas as slabs, less their openings."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import TypeAlias

import numpy as np

from clausewise.inputs.structural_model.model import NEAR, Model, Object
from clausewise.inputs.structural_model.parts import Part, Piece, ends

Polygon: TypeAlias = list[tuple[float, float]]


def floor_parts(model: Model, floors: Sequence[Object], openings: Sequence[Object]) -> Iterator[Part]:
    by_story = defaultdict(list)
    for opening in openings:
        by_story[opening.story].append(opening)
    bounds = {story: np.array([(*one.low, *one.high) for one in own]) for story, own in by_story.items()}
    for floor in floors:
        outline = _outline(floor)
        whole = moments = _moments(outline)
        if (box := bounds.get(floor.story)) is not None:
            meets = (box[:, :3] < np.add(floor.high, NEAR)).all(axis=1) & (
                box[:, 3:] > np.subtract(floor.low, NEAR)
            ).all(axis=1)
            for at in np.flatnonzero(meets):
                moments = moments - _shared(outline, _outline(by_story[floor.story][at]))
        area = float(moments[0])
        if area < NEAR**2 or area < 1e-6 * whole[0]:
            model.notes["these floors are all opening"].append(model.called(floor))
            continue
        values = ends(floor.low, floor.high)
        if abs(area / ((floor.high.x - floor.low.x) * (floor.high.y - floor.low.y)) - 1) > 1e-9:
            values |= {"area": area, "center_x": float(moments[1]) / area, "center_y": float(moments[2]) / area}
        yield Part(floor.story, floor.label, "slab", [Piece(floor, area, area)], values)


def _outline(area: Object) -> Polygon:
    """Counterclockwise."""
    return [(one.x, one.y) for one in area.corners[:: 1 if area.normal.z > 0 else -1]]


def _moments(polygon: Polygon) -> np.typing.NDArray[np.float64]:
    """Its area, and that times its center's x and y. All are negative if it runs clockwise."""
    area = of_x = of_y = 0.0
    for (x1, y1), (x2, y2) in pairwise([*polygon, *polygon[:1]]):
        cross = x1 * y2 - x2 * y1
        area, of_x, of_y = area + cross / 2, of_x + cross * (x1 + x2) / 6, of_y + cross * (y1 + y2) / 6
    return np.array([area, of_x, of_y])


def _shared(outline: Polygon, opening: Polygon) -> np.typing.NDArray[np.float64]:
    """The moments of their overlap. The opening is a fan of triangles, of which those that run backwards subtract."""
    total = np.zeros(3)
    for second, third in pairwise(opening[1:]):
        triangle, inside = [opening[0], second, third], outline
        sign = int(np.sign(_moments(triangle)[0]))
        for edge in pairwise([*triangle, triangle[0]][:: sign or 1]):
            inside = _left_of(inside, *edge)
        total += sign * _moments(inside)
    return total


def _left_of(polygon: Polygon, start: tuple[float, float], end: tuple[float, float]) -> Polygon:
    def side(point: tuple[float, float]) -> float:
        return (end[0] - start[0]) * (point[1] - start[1]) - (end[1] - start[1]) * (point[0] - start[0])

    kept: Polygon = []
    for one, other in pairwise([*polygon, *polygon[:1]]):
        here, there = side(one), side(other)
        if here >= 0:
            kept.append(one)
        if here * there < 0:
            share = here / (here - there)
            kept.append((one[0] + (other[0] - one[0]) * share, one[1] + (other[1] - one[1]) * share))
    return kept
