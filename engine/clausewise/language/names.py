"""What the checker needs to know about the names a formula may use."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Protocol

from clausewise.diagnostics import Place
from clausewise.language.types import Level, Shape, Type


@dataclass(frozen=True, slots=True)
class Signature:
    """`gathers_at` is the deepest level at which its arguments may vary, if it sums or searches over them."""

    id: str
    type: Type
    shape: Shape
    place: Place
    parameters: Mapping[str, Type]
    gathers_at: Level | None


class Names(Protocol):
    def has(self, name: str) -> bool: ...

    def signature(self, name: str, place: Place) -> Signature:
        """`place` is where the name is used, for an error about a circle."""

    def takes_arguments(self, name: str) -> bool: ...

    def all(self) -> Iterable[str]: ...

    def is_ordered(self, list_id: str) -> bool: ...
