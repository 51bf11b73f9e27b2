"""A grid as drawings give it, and places on it such as `B2`, `3/A-B` and `perimeter`.

A spot counts half bays along x and y. So an intersection is even both ways, a bay is odd both ways, and the length of
line between two intersections is odd the way that it runs.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate, product
from string import ascii_uppercase
from typing import TypeAlias

from clausewise.diagnostics import ClausewiseError, error, quoted, suggest
from clausewise.reading.located import Text

Spot: TypeAlias = tuple[int, int]
AXES = "xy"
MOST_BAYS = 200
MOST_CHARACTERS = 4_000
SHORTEST_BAY, LONGEST_BAY = 0.1, 100.0
"""In metres. Outside these, the unit is a slip."""

WORDS = ("all", "perimeter", "interior", "corners", "roof")
THROUGH = r"(?i)\s+to\s+|[-\u2013]"
_BETWEEN_BAYS = r"(?<!\d),|,(?!\d)|[;+]"
_SEVERAL_BAYS = re.compile(r"(\d{1,9}) ?(?:[x\u00d7*@]|bays? (?:of|at|@)) ?", re.I)
_LINE_NAME = re.compile(r"[^\W_][\w.']{0,11}")
_WORD_FOR_LINES = re.compile(r"(?:grid ?)?lines? |grids? ", re.I)


def listed(text: Text, separator: str = "[,;]") -> list[Text]:
    if len(text) > MOST_CHARACTERS:
        raise error(f"this is longer than {MOST_CHARACTERS:,} characters", text.place)
    parts = list(text.pieces(separator))
    if not all(parts):
        raise error(f"an entry of {quoted(text)} is empty", text.place, "Fill it in, or delete the comma.")
    return parts


def read_bays(text: Text, length_of: Callable[[Text], float]) -> list[float]:
    bays: list[float] = []
    for part in listed(text, _BETWEEN_BAYS):
        several = _SEVERAL_BAYS.match(part)
        count = int(several[1]) if several else 1
        if not 0 < count <= MOST_BAYS - len(bays):
            raise error(f"a grid has from 1 to {MOST_BAYS} bays each way", part.place)
        try:
            length = length_of(part.piece(several.end(), len(part)) if several else part)
        except ClausewiseError as failure:
            hint = "Write the bays like '5 x 4.5 m' or '4 m, 2 x 3.5 m', each with its unit."
            raise error(failure.problems[0].message, part.place, hint) from None
        if not SHORTEST_BAY <= length <= LONGEST_BAY:
            hint = f"A bay is from {SHORTEST_BAY:g} m to {LONGEST_BAY:g} m long. Check the number and its unit."
            raise error(f"{quoted(part)} is outside the range of a bay", part.place, hint)
        bays += [length] * count
    return bays


def _line_names(written: Sequence[Text | None], counts: Sequence[int]) -> list[list[str]]:
    """Lines that are not named take numbers along x and letters along y, unless the others have taken those."""
    stated = [listed(text) if text else [] for text in written]
    swapped = any(name.isalpha() for name in stated[0][:1]) or any(name.isdecimal() for name in stated[1][:1])
    letters = [first + second for first in ("", *ascii_uppercase) for second in ascii_uppercase]
    names: list[list[str]] = []
    for axis, (text, own, count) in enumerate(zip(written, stated, counts, strict=True)):
        if text and len(own) != count:
            message = f"{count - 1} bays along {AXES[axis]} lie between {count} lines, and this names {len(own)}"
            raise error(message, text.place, "Name each line, with commas between them.")
        for name in own:
            if not _LINE_NAME.fullmatch(name) or name.casefold() in (*WORDS, "to"):
                raise error(f"{quoted(name)} cannot name a line", name.place, "Use names such as A, 2, 2a or B'.")
        names.append([*own] or (letters[:count] if bool(axis) != swapped else [str(n + 1) for n in range(count)]))
    folded = [name.casefold() for own in names for name in own]
    for name in reversed([*stated[0], *stated[1]]):
        if folded.count(name.casefold()) > 1:
            raise error(f"two lines are named {quoted(name)}", name.place, "Give each its own name.")
    return names


def bays_at(spot: Spot) -> Iterator[Spot]:
    """Those that it touches, whether or not the grid has them."""
    x, y = ((at,) if at % 2 else (at - 1, at + 1) for at in spot)
    return product(x, y)


def around(spot: Spot) -> Iterator[Spot]:
    return product((spot[0] - 1, spot[0], spot[0] + 1), (spot[1] - 1, spot[1], spot[1] + 1))


def dimensions(spot: Spot) -> int:
    return spot[0] % 2 + spot[1] % 2


@dataclass(frozen=True)
class Floor:
    """The bays that a story covers, and those of the story above."""

    bays: frozenset[Spot]
    above: frozenset[Spot] = frozenset()

    @cached_property
    def spots(self) -> set[Spot]:
        return {spot for bay in self.bays for spot in around(bay)}

    def has(self, word: str, spot: Spot) -> bool:
        """Whether one of its spots is what the word describes."""
        own = [bay for bay in bays_at(spot) if bay in self.bays]
        match word:
            case "roof":
                return any(bay not in self.above for bay in own)
            case "corners":
                return dimensions(spot) == 0 and len(own) % 2 == 1
            case "perimeter" if dimensions(spot) == 2:
                return any(self.has(word, side) for side in around(spot) if dimensions(side) == 1)
            case "perimeter":
                return len(own) < 4 >> dimensions(spot)
            case "interior":
                return not self.has("perimeter", spot)
        return True


@dataclass(frozen=True, slots=True)
class Region:
    """The spots of a rectangle that fit a word. Of whole lines, `across` is the axis that they cross.

    `backward` holds each axis along which its ends were named from the later line to the earlier.
    """

    text: Text
    x: range
    y: range
    word: str = "all"
    across: int | None = None
    backward: tuple[int, ...] = ()

    def spots(self, size: int) -> Iterator[Spot]:
        """Those of so many dimensions, whether or not a floor has them."""
        for spot in product(self.x, self.y):
            if dimensions(spot) == size and not (size == 1 and self.across is not None and spot[self.across] % 2):
                yield spot


class Grid:
    """Each sequence holds the lines along x and then those along y, in order."""

    def __init__(self, coordinates: Sequence[Sequence[float]], names: Sequence[Sequence[str]]) -> None:
        self.coordinates, self.names = coordinates, names
        self._whole = [range(2 * len(own) - 1) for own in self.names]
        self._lines = {
            name.casefold(): (axis, 2 * at) for axis, own in enumerate(self.names) for at, name in enumerate(own)
        }

    @classmethod
    def of_bays(cls, bays: Sequence[Sequence[float]], names: Sequence[Text | None]) -> Grid:
        return cls([[0.0, *accumulate(own)] for own in bays], _line_names(names, [len(own) + 1 for own in bays]))

    @property
    def intersections(self) -> int:
        return len(self.names[0]) * len(self.names[1])

    def ends(self, spot: Spot, axis: int) -> tuple[float, float]:
        return self.coordinates[axis][spot[axis] // 2], self.coordinates[axis][(spot[axis] + 1) // 2]

    def label(self, spot: Spot) -> str:
        """`B2` for an intersection, and for anything else its two ends, as in `B2-B3`."""
        if dimensions(spot):
            (x, odd_x), (y, odd_y) = (divmod(at, 2) for at in spot)
            return f"{self.label((2 * x, 2 * y))}-{self.label((2 * (x + odd_x), 2 * (y + odd_y)))}"
        x_name, y_name = (self.names[axis][at // 2] for axis, at in enumerate(spot))
        first, second = (x_name, y_name) if y_name[0].isdecimal() else (y_name, x_name)
        return f"{first}{second}" if len(self._readings(first + second)) == 1 else f"{first}/{second}"

    def everywhere(self, text: Text, word: str = "all") -> Region:
        return Region(text, self._whole[0], self._whole[1], word)

    def regions(self, text: Text) -> list[Region]:
        return [self._region(part) for part in listed(text)]

    def _region(self, text: Text) -> Region:
        if text.casefold() in WORDS:
            return self.everywhere(text, text.casefold())
        start = found.end() if (found := _WORD_FOR_LINES.match(text)) else 0
        named: list[list[int]] = [[], []]
        order: list[int] = []
        for name in text.piece(start, len(text)).pieces(f"{THROUGH}|/"):
            for axis, at in self._named(name, text):
                named[axis].append(at)
                order.append(axis)
        # A-2-B, or B2-C, is more likely a slip than a way to write part of a line.
        if order[2:] and (max(map(len, named)) > 2 or (len(order) == 3 and not self._is_part_of_a_line(text, order))):
            raise error(f"cannot tell where {quoted(text)} is", text.place, self._examples())
        x, y = (range(min(own), max(own) + 1) if own else self._whole[axis] for axis, own in enumerate(named))
        backward = tuple(axis for axis, own in enumerate(named) if own and own[0] > own[-1])
        return Region(text, x, y, across=None if all(named) else order[0], backward=backward)

    @staticmethod
    def _is_part_of_a_line(text: Text, order: Sequence[int]) -> bool:
        return text.count("/") == 1 and order[0] != order[2]

    def _readings(self, name: str) -> list[list[tuple[int, int]]]:
        """As one line, or as two that cross."""
        lines, name = self._lines, name.casefold()
        cuts = ((lines.get(name[:at].strip()), lines.get(name[at:].strip())) for at in range(1, min(len(name), 14)))
        crossings = {(min(one, other), max(one, other)) for one, other in cuts if one and other and one[0] != other[0]}
        return ([[lines[name]]] if name in lines else []) + [[*pair] for pair in crossings]

    def _named(self, name: Text, whole: Text) -> list[tuple[int, int]]:
        readings = self._readings(name)
        if not readings:
            lines = " and ".join(f"{own[0]} to {own[-1]}" for own in self.names)
            hint = suggest(name, WORDS, f"The lines are {lines}. {self._examples()}")
            raise error(f"the grid has no line or intersection {quoted(name or whole)}", (name or whole).place, hint)
        if readings[1:] and name.casefold() not in self._lines:
            raise error(f"{quoted(name)} could be either of two intersections", name.place, "Put / between its lines.")
        return readings[0]

    def _examples(self) -> str:
        (one, two, *_), (a, b, *_) = self.names
        return (
            f"Write an intersection as {self.label((2, 2))}, a line as {a}, part of one as {two}/{a}-{b}, "
            f"and a block as {one}-{two}/{a}-{b}."
        )
