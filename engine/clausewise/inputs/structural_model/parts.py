"""A member of the building, made of the whole or pieces of a model's objects."""

from __future__ import annotations

import math
from bisect import bisect_left
from dataclasses import dataclass, field
from typing import NamedTuple

from clausewise.inputs.structural_model.model import NEAR, Model, Object

UNLISTED = "unlisted"


class Piece(NamedTuple):
    """Of an object, the length or area that has weight, and that which bears its loads."""

    of: Object
    weighed: float
    loaded: float


@dataclass(slots=True, eq=False)
class Part:
    """`values` are in SI units, by the keys of a member's inputs. The first piece gives the section.

    It `is_plain` if its section and those values give its weight. `why` says why it is unlisted.
    """

    story: int
    name: str
    kind: str
    pieces: list[Piece]
    values: dict[str, float] = field(default_factory=dict)
    is_plain: bool = True
    why: str = ""

    @property
    def source(self) -> Object:
        return self.pieces[0].of

    def unlist(self, why: str) -> None:
        self.kind, self.why, self.is_plain = UNLISTED, why, False


def ends(start: tuple[float, ...], end: tuple[float, ...]) -> dict[str, float]:
    return {"x1": start[0], "y1": start[1], "x2": end[0], "y2": end[1]}


def story_at(model: Model, z: float) -> int:
    """The story whose top is the first at or above this height."""
    return min(max(bisect_left(model.levels, z - NEAR) - 1, 0), len(model.stories) - 1)


def unlisted(one: Object, why: str) -> Part:
    """A line keeps its ends, and an area takes the rectangle that bounds it."""
    values = ends(one.low, one.high) if one.kind == "area" else ends(one.corners[0], one.corners[-1])
    return Part(one.story, one.label, UNLISTED, [Piece(one, one.extent, one.extent)], values, False, why)


def number_pieces(parts: list[Part]) -> list[Part]:
    """The forces of an object that makes several members are not those of any one, so none keeps its label."""
    for number, part in enumerate(parts if parts[1:] else (), start=1):
        part.name = f"{part.name} ({number})"
    return parts


def plan_distance(start: tuple[float, ...], end: tuple[float, ...]) -> float:
    return math.hypot(end[0] - start[0], end[1] - start[1])
