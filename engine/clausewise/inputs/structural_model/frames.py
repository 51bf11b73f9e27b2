"""A model's lines as columns and beams."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise

import numpy as np

from clausewise.inputs.structural_model.model import NEAR, Model, Object
from clausewise.inputs.structural_model.parts import Part, Piece, ends, number_pieces, plan_distance, story_at, unlisted
from clausewise.inputs.structural_model.sections import Section

_ON_THE_BEAM = 0.05
"""In metres. A column whose center is this near a beam's line holds the beam."""


def frame_parts(model: Model, lines: Sequence[Object], sections: Mapping[Object, Section]) -> Iterator[Part]:
    columns: dict[int, list[Part]] = defaultdict(list)
    beams = []
    for line in lines:
        is_upright = plan_distance(*line.corners[:2]) < NEAR
        on_floors = all(
            abs(model.levels[story_at(model, one.z) + 1] - one.z) < NEAR or abs(one.z) < NEAR for one in line.corners
        )
        if is_upright == line.is_level:
            yield unlisted(line, "sloped")
        elif not on_floors:
            yield unlisted(line, "between floors")
        elif line.is_level:
            beams.append(line)
        else:
            for part in _columns(model, line):
                columns[part.story].append(part)
                yield part
    supports = {story: _Supports(own, sections) for story, own in columns.items()}
    for beam in beams:
        yield from _spans(beam, supports.get(beam.story) or _Supports([], sections))


def _columns(model: Model, line: Object) -> list[Part]:
    """One in each story that it passes through."""
    values = {"x1": line.low.x, "y1": line.low.y}
    if angle := math.remainder(line.entry.numbers.get("angle", 0), 360):
        values["angle"] = math.radians(angle)
    parts = []
    for story in range(story_at(model, line.low.z + 2 * NEAR), story_at(model, line.high.z) + 1):
        height = model.levels[story + 1] - model.levels[story]
        parts.append(Part(story, line.label, "column", [Piece(line, height, height)], dict(values)))
    return number_pieces(parts)


class _Supports:
    """The columns of one story."""

    def __init__(self, columns: Sequence[Part], sections: Mapping[Object, Section]) -> None:
        self.columns, self.sections = columns, sections
        self.centers = np.array([(one.values["x1"], one.values["y1"]) for one in columns]).reshape(-1, 2)

    def under(self, beam: Object) -> dict[float, float]:
        """How far along the beam each stands, and half its side that way."""
        start, end = beam.corners[:2]
        bearing = math.atan2(end.y - start.y, end.x - start.x)
        along, across = ((self.centers - start[:2]) @ _turn(bearing)).T
        near = np.flatnonzero(
            (abs(across) < _ON_THE_BEAM) & (abs(along - beam.extent / 2) < beam.extent / 2 + _ON_THE_BEAM)
        )
        return {float(along[at]): self._half_side(self.columns[at], bearing) for at in near.tolist()}

    def _half_side(self, column: Part, bearing: float) -> float:
        size, turn = self.sections[column.source].entry.numbers, bearing - column.values.get("angle", 0)
        depth = size.get("depth", 0)
        return (depth if abs(math.cos(turn)) >= abs(math.sin(turn)) else size.get("width", depth)) / 2


def _turn(angle: float) -> list[list[float]]:
    return [[math.cos(angle), -math.sin(angle)], [math.sin(angle), math.cos(angle)]]


def _spans(beam: Object, supports: _Supports) -> list[Part]:
    """One between each two columns that it runs over. It weighs as the program weighs it, between their faces."""
    start, end = beam.corners[:2]
    under = supports.under(beam)
    halves = {0.0: 0.0, beam.extent: 0.0}
    for at, half in under.items():
        nearest = min(halves, key=lambda known: abs(known - at))
        halves[nearest if abs(nearest - at) <= _ON_THE_BEAM else at] = half

    def point(at: float) -> tuple[float, float]:
        return start.x + (end.x - start.x) * at / beam.extent, start.y + (end.y - start.y) * at / beam.extent

    parts = []
    for first, last in pairwise(sorted(halves)):
        piece = Piece(beam, max(last - first - halves[first] - halves[last], 0), last - first)
        parts.append(Part(beam.story, beam.label, "beam", [piece], ends(point(first), point(last))))
        if math.remainder(beam.entry.numbers.get("angle", 0), 360):
            parts[-1].unlist("turned about their own axis")
    return number_pieces(parts)
