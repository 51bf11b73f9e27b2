"""A model's upright areas as walls and coupling beams.

A wall is often meshed into many panels. So each plane of a story is cut into upright strips, and the strips that are
solid from floor to floor are joined again by their pier label. Without one, they must share a section too.
"""

from __future__ import annotations

import math
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import groupby, pairwise
from typing import NamedTuple

from clausewise.diagnostics import error
from clausewise.inputs.structural_model.model import NEAR, Model, Object
from clausewise.inputs.structural_model.parts import Part, Piece, ends, number_pieces, plan_distance, story_at, unlisted
from clausewise.inputs.structural_model.sections import Section

MOST_PANELS_IN_A_PLANE = 2_000
_SAME_PLANE = 0.02


class _Plane(NamedTuple):
    """Its direction in plan, and its distance to the left of the origin."""

    cos: float
    sin: float
    offset: float

    def along(self, point: tuple[float, ...]) -> float:
        return point[0] * self.cos + point[1] * self.sin

    def holds(self, area: Object) -> bool:
        return all(abs(one.y * self.cos - one.x * self.sin - self.offset) < _SAME_PLANE for one in area.corners)

    def point(self, along: float) -> tuple[float, float]:
        return along * self.cos - self.offset * self.sin, along * self.sin + self.offset * self.cos


class _Band(NamedTuple):
    """The heights that a panel fills in a strip."""

    of: Object
    low: float
    high: float


@dataclass(slots=True)
class _Strip:
    start: float
    end: float
    bands: list[_Band] = field(default_factory=list)
    is_solid: bool = False
    material: str = ""

    @property
    def width(self) -> float:
        return self.end - self.start

    @property
    def filled(self) -> float:
        """Panels that overlap fill their height once."""
        total, reached = 0.0, -math.inf
        for band in sorted(self.bands, key=lambda band: band.low):
            total, reached = total + max(band.high - max(band.low, reached), 0), max(reached, band.high)
        return total

    def label(self, key: str) -> str:
        return next(filter(None, (band.of.entry.text(key) for band in self.bands)), "")

    @property
    def main(self) -> Object:
        return max(self.bands, key=lambda band: band.high - band.low).of


def is_upright(area: Object) -> bool:
    return not area.is_level and abs(area.normal.z) < 1e-3 * area.extent


def wall_parts(
    model: Model, panels: Sequence[Object], openings: Sequence[Object], sections: Mapping[Object, Section]
) -> Iterator[Part]:
    planes: dict[int, dict[_Plane, list[Object]]] = defaultdict(dict)
    for area in (*panels, *openings):
        own = _plane_of(area)
        spread = max(map(own.along, area.corners)) - min(map(own.along, area.corners))
        if area.extent < 0.99 * spread * (area.high.z - area.low.z):
            if area in sections:
                yield unlisted(area, "not rectangular")
                continue
            model.notes["these openings were taken as the rectangles round them"].append(model.called(area))
        for story in range(story_at(model, area.low.z + 2 * NEAR), story_at(model, area.high.z) + 1):
            plane = next((plane for plane in planes[story] if plane.holds(area)), own)
            planes[story].setdefault(plane, []).append(area)
    voids = set(openings)
    for story, own_planes in planes.items():
        named = defaultdict(list)
        for plane, areas in own_planes.items():
            for part in _Wall(story, plane, model.levels[story], model.levels[story + 1], sections).parts(areas, voids):
                named[part.name, part.kind == "spandrel"].append(part)
        for parts in named.values():
            yield from number_pieces(parts)


def _plane_of(area: Object) -> _Plane:
    first = area.corners[0]
    far = max(area.corners, key=lambda one: plan_distance(first, one))
    length, x, y = plan_distance(first, far) or 1, far.x - first.x, far.y - first.y
    sign = math.copysign(1, x if abs(x) >= abs(y) else y)
    cos, sin = sign * x / length, sign * y / length
    return _Plane(cos, sin, first.y * cos - first.x * sin)


@dataclass(frozen=True, slots=True)
class _Wall:
    """One plane of one story."""

    story: int
    plane: _Plane
    foot: float
    top: float
    sections: Mapping[Object, Section]

    def parts(self, areas: Sequence[Object], voids: set[Object]) -> Iterator[Part]:
        if len(areas) > MOST_PANELS_IN_A_PLANE:
            raise error(f"over {MOST_PANELS_IN_A_PLANE:,} panels lie in this one's plane", areas[0].entry.place)
        groups = [list(own) for _, own in groupby(self._strips(areas, voids), _belonging)]
        runs: list[list[_Strip]] = []
        for group in groups:
            if runs and _joins(runs[-1], group):
                runs[-1] += group
            elif runs[1:] and _spans_opening(runs[-2], runs[-1], group):
                runs[-2:] = [[*runs[-2], *runs[-1], *group]]
            else:
                runs.append(group)
        for run in runs:
            if any(strip.bands for strip in run):
                yield self._part(run)

    def _strips(self, areas: Sequence[Object], voids: set[Object]) -> list[_Strip]:
        reaches = {area: sorted(map(self.plane.along, area.corners)) for area in areas}
        cuts: list[float] = []
        for at in sorted(at for reach in reaches.values() for at in (reach[0], reach[-1])):
            cuts += [at] * (not cuts or at - cuts[-1] > NEAR)
        strips = [_Strip(*pair) for pair in pairwise(cuts)]
        for area in sorted(areas, key=voids.__contains__):
            low, high = max(area.low.z, self.foot), min(area.high.z, self.top)
            for strip in strips[
                bisect_left(cuts, reaches[area][0] - NEAR) : bisect_left(cuts, reaches[area][-1] - NEAR)
            ]:
                if area in voids:
                    cut = (
                        (band._replace(high=min(band.high, low)), band._replace(low=max(band.low, high)))
                        for band in strip.bands
                    )
                    strip.bands = [band for pair in cut for band in pair if band.high - band.low > NEAR]
                else:
                    strip.bands.append(_Band(area, low, high))
        for strip in strips:
            strip.is_solid = strip.filled > self.top - self.foot - 2 * NEAR
            strip.material = self.sections[strip.main].entry.text("material") if strip.bands else ""
        return strips

    def _part(self, run: Sequence[_Strip]) -> Part:
        solid = [strip for strip in run if strip.is_solid]
        leading = (solid or [strip for strip in run if strip.bands])[0]
        # A pier of several thicknesses is checked at the least.
        thinnest = min(
            (band.of for strip in solid or run for band in strip.bands), key=lambda of: self.sections[of].size or 0
        )
        areas: dict[Object, float] = defaultdict(float, {thinnest: 0})
        for strip in run:
            for band in strip.bands:
                areas[band.of] += strip.width * (band.high - band.low)
        pieces = [Piece(of, area, area) for of, area in areas.items()]
        values = ends(self.plane.point(run[0].start), self.plane.point(run[-1].end))
        part = Part(self.story, leading.label("pier") or leading.main.label, "wall", pieces, values, is_plain=False)
        height, bands = self.top - self.foot, [band for strip in run for band in strip.bands]
        if solid and (pierced := [strip for strip in run if not strip.is_solid]):
            values["opening_width"] = width = sum(strip.width for strip in pierced)
            values["opening_height"] = sum(strip.width * (height - strip.filled) for strip in pierced) / width
            values["sill"] = min(self._sill(strip) for strip in pierced)
        elif not solid and leading.label("spandrel"):
            part.name, part.kind = leading.label("spandrel"), "spandrel"
            values["height"] = min(strip.filled - self._sill(strip) or strip.filled for strip in run)
        elif not solid and all(abs(strip.filled - self._sill(strip)) < NEAR for strip in run):
            values["height"] = max(band.high for band in bands) - self.foot
        elif not solid:
            part.unlist("hung between floors with no spandrel label")
        return part

    def _sill(self, strip: _Strip) -> float:
        reached = self.foot
        for band in sorted(strip.bands, key=lambda band: band.low):
            reached = max(reached, band.high) if band.low < reached + NEAR else reached
        return reached - self.foot


def _belonging(strip: _Strip) -> tuple[str, str, str]:
    """Strips that lie side by side and share this are one member."""
    if not strip.bands:
        return "gap", "", ""
    if strip.is_solid:
        return "solid", strip.label("pier"), strip.material if strip.label("pier") else strip.main.section
    if strip.label("spandrel") and not strip.label("pier"):
        return "spandrel", strip.label("spandrel"), ""
    return "pierced", strip.label("pier"), strip.label("spandrel")


def _joins(run: Sequence[_Strip], group: Sequence[_Strip]) -> bool:
    """The panels over and under an opening at a wall's end are part of the wall whose pier label they have."""
    own, other = {_belonging(strip) for strip in run}, _belonging(group[0])
    kinds = {kind for kind, _, _ in own}
    if other[0] == "solid":
        fits = all(one == other if one[0] == "solid" else one[:2] == ("pierced", other[1]) for one in own)
        return fits and run[-1].bands != []
    return other[0] == "pierced" and kinds <= {"solid", "pierced"} and all(one[1] == other[1] for one in own)


def _spans_opening(before: Sequence[_Strip], between: Sequence[_Strip], after: Sequence[_Strip]) -> bool:
    """One pier may lie on both sides of a panel that has no label."""
    pier = _belonging(after[0])
    is_plain = all(_belonging(strip) == ("pierced", "", "") for strip in between)
    return pier[0] == "solid" and bool(pier[1]) and _belonging(before[-1]) == pier and is_plain
