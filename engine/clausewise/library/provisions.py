"""Provisions by key, each unpacked when it is first asked for, since a result reaches few of them."""

from __future__ import annotations

import io
import pickle
from collections.abc import Collection, Iterator, Mapping
from functools import cached_property
from typing import TypeAlias, get_args

from clausewise.diagnostics import Source
from clausewise.language.types import Gathering, Shape, Type
from clausewise.library.provision import Provision
from clausewise.units.table import Unit

_SHARED = {Source, Shape, Gathering, Unit, *get_args(Type)}
"""Values that never change and recur from one provision to the next."""


class Packed:
    """A provision as a pickle, and what can be asked of it without unpacking it."""

    def __init__(self, provision: Provision, shared: _Shared) -> None:
        self.id, self.name, self.kind, self.given_as = provision.id, provision.name, provision.kind, provision.given_as
        pickler = pickle.Pickler(stream := io.BytesIO(), pickle.HIGHEST_PROTOCOL)
        pickler.persistent_id = shared.number_of  # type: ignore[method-assign, assignment]
        pickler.dump(provision)
        self._pickle, self._shared = stream.getvalue(), shared.values

    @cached_property
    def provision(self) -> Provision:
        unpickler = pickle.Unpickler(io.BytesIO(self._pickle))
        unpickler.persistent_load = self._shared.__getitem__  # type: ignore[method-assign, assignment]
        provision: Provision = unpickler.load()
        return provision


class _Shared:
    """The values that pickles refer to by number, so that each is stored and loaded once."""

    def __init__(self) -> None:
        self.values: list[object] = []
        self._by_identity: dict[int, int] = {}
        self._by_content: dict[bytes, int] = {}

    def number_of(self, value: object) -> int | None:
        if type(value) not in _SHARED:
            return None
        if id(value) not in self._by_identity:
            # Equality will not do, as it overlooks the unit in which a type is shown.
            number = self._by_content.setdefault(pickle.dumps(value), len(self.values))
            if number == len(self.values):
                self.values.append(value)
            self._by_identity[id(value)] = number
        return self._by_identity[id(value)]


Held: TypeAlias = Provision | Packed


class Provisions(Mapping[str, Provision]):
    """Going through its values unpacks them all. To choose some, go through `held`, or use `among`."""

    def __init__(self, held: Mapping[str, Held] | None = None) -> None:
        self.held = dict(held or {})

    def __getitem__(self, key: str) -> Provision:
        found = self.held[key]
        return found.provision if isinstance(found, Packed) else found

    def __contains__(self, key: object) -> bool:
        return key in self.held

    def __iter__(self) -> Iterator[str]:
        return iter(self.held)

    def __len__(self) -> int:
        return len(self.held)

    def __or__(self, others: Mapping[str, Provision]) -> Provisions:
        return Provisions({**self.held, **others})

    def among(self, keys: Collection[str]) -> list[Provision]:
        """In the library's order."""
        return [self[key] for key in self.held if key in keys]

    def packed(self) -> Provisions:
        shared = _Shared()
        return Provisions({key: Packed(provision, shared) for key, provision in self.items()})
