"""What a value is (its type) and what it varies over (its shape)."""

from __future__ import annotations

from dataclasses import field
from typing import TypeAlias

from clausewise.records import dataclass
from clausewise.units.dimension import PLAIN, Dimension
from clausewise.units.table import NO_UNIT, Unit

MOST_CHOICES_IN_A_SET = 63


@dataclass(frozen=True, slots=True)
class NumberType:
    """`unit` only suggests how to show the value."""

    dimension: Dimension
    unit: Unit | None = field(default=None, compare=False)

    def __str__(self) -> str:
        return str(self.dimension)


@dataclass(frozen=True, slots=True)
class TruthType:
    def __str__(self) -> str:
        return "a yes-or-no condition"


@dataclass(frozen=True, slots=True)
class ChoiceType:
    """A value is held as its index in `names`. Ordered choices run from least to greatest."""

    names: tuple[str, ...]
    ordered: bool = False

    def __str__(self) -> str:
        return f"a choice ({', '.join(self.names[:5])}{', ...' if len(self.names) > 5 else ''})"


@dataclass(frozen=True, slots=True)
class SetType:
    """Several choices at once, held as one bit for each."""

    of: ChoiceType

    def __str__(self) -> str:
        return str(self.of).replace("a choice", "a list of choices", 1)


@dataclass(frozen=True, slots=True)
class CurveType:
    x: NumberType
    y: NumberType

    def __str__(self) -> str:
        return f"a curve of {self.y} against {self.x}"


@dataclass(frozen=True, slots=True)
class TextType:
    """Of an input that is kept as it is written. No formula can read it."""

    def __str__(self) -> str:
        return "text"


@dataclass(frozen=True, slots=True)
class AbsentType:
    """The type of `not_applicable` and `unknown(...)`, which may stand where any value could."""

    def __str__(self) -> str:
        return "no value"


Type: TypeAlias = NumberType | TruthType | ChoiceType | SetType | CurveType | TextType | AbsentType
NUMBER, TRUTH, ABSENT = NumberType(PLAIN, NO_UNIT), TruthType(), AbsentType()

Level: TypeAlias = tuple[str, ...]
"""The ids of the lists that lead from the building to a row. The building itself is the empty path."""


@dataclass(frozen=True, slots=True)
class Shape:
    level: Level = ()
    axes: frozenset[str] = frozenset()

    def joined(self, other: Shape) -> Shape | None:
        """None when the two belong to lists of which neither lies within the other."""
        if other is self or not (other.level or other.axes):
            return self
        outer, inner = sorted((self.level, other.level), key=len)
        return Shape(inner, self.axes | other.axes) if inner[: len(outer)] == outer else None

    @property
    def row_name(self) -> str:
        return self.level[-1].partition(".")[2] if self.level else "building"


@dataclass(frozen=True, slots=True)
class Gathering:
    """What a provision sums or searches over with its arguments, along which they therefore cannot vary.

    `level` is the deepest at which they may, and None if any will do.
    """

    level: Level | None = None
    axes: frozenset[str] = frozenset()

    def __or__(self, other: Gathering) -> Gathering:
        levels = [level for level in (self.level, other.level) if level is not None]
        return Gathering(min(levels, key=len, default=None), self.axes | other.axes)


SINGLE, NO_GATHERING = Shape(), Gathering()
