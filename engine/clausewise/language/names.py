"""What the checker needs to know about the names a formula may use."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Protocol

from clausewise.diagnostics import Place
from clausewise.language.types import Gathering, Shape, Type
from clausewise.reading.located import Text


@dataclass(frozen=True, slots=True)
class Signature:
    id: str
    type: Type
    shape: Shape
    place: Place
    parameters: Mapping[str, Type]
    gathers: Gathering


class Names(Protocol):
    def has(self, name: str) -> bool: ...

    def signature(self, name: Text) -> Signature: ...

    def takes_arguments(self, name: str) -> bool: ...

    def all(self) -> Iterable[str]: ...

    def is_bars(self, provision_id: str) -> bool: ...

    def is_ordered(self, list_id: str) -> bool: ...
