"""A model as it is read, whether from its text or its tables. Every number is in SI units."""

from __future__ import annotations

import math
import re
from collections import defaultdict
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise
from typing import Any, NamedTuple

from clausewise.diagnostics import Place, error, quoted
from clausewise.inputs.analysis_remarks import listed
from clausewise.inputs.analysis_tables import mappings
from clausewise.reading.sheets import Sheet

NEAR = 0.005
"""In metres. Points that are nearer than this are one."""

MOST_OBJECTS = 100_000
MOST_CORNERS = 500
FURTHEST = 1e6
"""In metres. No coordinate is as great."""


def settings() -> Any:
    return mappings()["model"]


def matches(pattern: str, text: str) -> re.Match[str] | None:
    return re.fullmatch(pattern, text[:200], re.IGNORECASE)


@dataclass(slots=True)
class Entry:
    """The fields that the mappings name for one thing. `sheet` and `line` are where it first stands."""

    sheet: Sheet
    line: int
    texts: dict[str, str] = field(default_factory=dict)
    numbers: dict[str, float] = field(default_factory=dict)

    @property
    def place(self) -> Place:
        return self.sheet.place(self.line, 0)

    def text(self, key: str) -> str:
        """Blank where the program writes None."""
        text = self.texts.get(key, "")
        return "" if text.casefold() == "none" else text

    def says_yes(self, key: str) -> bool:
        return self.text(key).casefold() in ("yes", "true")

    def required(self, key: str) -> float:
        if key not in self.numbers:
            raise error(f"this entry has no {key}", self.place)
        return self.numbers[key]


class Point(NamedTuple):
    x: float
    y: float
    z: float


@dataclass(eq=False)
class Object:
    """A joint, a line or an area. `kind` is that of its entry, and `story` counts from 0, with -1 for the base."""

    kind: str
    label: str
    story: int
    corners: list[Point]
    entry: Entry

    def __post_init__(self) -> None:
        if len(self.corners) > MOST_CORNERS or not all(abs(at) < FURTHEST for corner in self.corners for at in corner):
            raise error(f"{quoted(self.label)} has over {MOST_CORNERS} corners, or lies too far off", self.entry.place)

    @property
    def section(self) -> str:
        return self.entry.text("section")

    @cached_property
    def normal(self) -> Point:
        """Of an area, and as long as the area is large."""
        first = self.corners[0]
        arms = [Point(one.x - first.x, one.y - first.y, one.z - first.z) for one in self.corners]
        pairs = list(pairwise(arms))
        return Point(
            sum(a.y * b.z - a.z * b.y for a, b in pairs) / 2,
            sum(a.z * b.x - a.x * b.z for a, b in pairs) / 2,
            sum(a.x * b.y - a.y * b.x for a, b in pairs) / 2,
        )

    @cached_property
    def extent(self) -> float:
        """Its length or area."""
        return math.hypot(*self.normal) if self.kind == "area" else math.dist(self.corners[0], self.corners[-1])

    @cached_property
    def low(self) -> Point:
        return Point(*map(min, zip(*self.corners, strict=True)))

    @cached_property
    def high(self) -> Point:
        return Point(*map(max, zip(*self.corners, strict=True)))

    @property
    def is_level(self) -> bool:
        return self.high.z - self.low.z < NEAR


@dataclass(slots=True)
class Model:
    """`levels` are the heights of the base and of each story's top. `notes` has names under what is said of them."""

    file: str
    stories: list[str] = field(default_factory=list)
    levels: list[float] = field(default_factory=list)
    entries: dict[str, dict[object, Entry]] = field(default_factory=lambda: defaultdict(dict))
    objects: list[Object] = field(default_factory=list)
    notes: dict[str, list[str]] = field(default_factory=lambda: defaultdict(list))

    def add(self, kind: str, entry: Entry) -> None:
        """An entry that has an earlier one's key adds to it."""
        own, key = self.entries[kind], settings()["entries"][kind].get("key")
        names = tuple(entry.texts.get(name, "") for name in key or ())
        earlier = own.setdefault(names if names[1:] else names[0] if names else len(own), entry)
        earlier.texts |= entry.texts
        earlier.numbers |= entry.numbers

    def place(self, one: Object) -> None:
        if len(self.objects) >= MOST_OBJECTS:
            raise error(f"the model has more than {MOST_OBJECTS:,} objects", one.entry.place)
        self.objects.append(one)

    def every(self, kind: str) -> list[Entry]:
        return list(self.entries[kind].values())

    def named(self, kind: str, name: str, user: Entry) -> Entry:
        if name not in self.entries[kind]:
            raise error(f"the model defines no {kind.replace('_', ' ')} {quoted(name)}", user.place)
        return self.entries[kind][name]

    def called(self, one: Object) -> str:
        return f"{one.entry.texts.get('story', '')} {one.label}"

    def remarks(self) -> list[str]:
        return [f"{self.file}: {said}{f': {listed(names)}' if names else ''}." for said, names in self.notes.items()]
