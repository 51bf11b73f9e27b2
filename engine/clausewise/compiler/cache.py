"""Loads the parts of a library that are wanted, compiling only those whose files, or the engine, have changed."""

from __future__ import annotations

import pickle
import sys
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cache, cached_property
from pathlib import Path

from clausewise.compiler import store
from clausewise.compiler.parts import Part, PartName, assembled, parts_in, with_needs
from clausewise.library.model import Library
from clausewise.library.provisions import Held, Provisions
from clausewise.library.sources import LibraryFile, digest, library_files
from clausewise.resources import BUNDLED
from clausewise.units.table import UnitTable

MOST_IN_MEMORY = 300
RECURSION_LIMIT = 40_000
"""Room for the deepest chain of provisions that the compiler accepts."""

_in_memory: dict[str, object] = {}


def load_library(
    folders: Sequence[Path] = (), focus: str = "", amendments: Sequence[LibraryFile] = (), *, passing: bool = False
) -> Library:
    """With a `focus`, only that ruleset or document, and what it needs.

    An amended library that is `passing`, such as a draft being typed, is kept in memory only.
    """
    files, key = library_files(folders), f"last loaded {folders} {focus} {_fingerprint(amendments)}"
    last = _in_memory.get(key)
    if not (isinstance(last, _Loaded) and last.files is files):
        cached = CachedLibrary(files)
        wanted = [name for name in cached.names if name.owner == focus] or cached.names
        last = _Loaded(files, cached.amended(amendments, passing) if amendments else cached.library(wanted))
    _remember(key, last)
    return last.library


@dataclass(frozen=True)
class _Loaded:
    files: Sequence[LibraryFile]
    library: Library


@dataclass
class _Entry:
    """A part, unpacked only when it is used. `digests` are those of every folder behind it, however indirectly."""

    needs: set[PartName]
    digests: dict[str, str]
    packed: bytes

    @cached_property
    def part(self) -> Part:
        part: Part = pickle.loads(self.packed)
        return part


class CachedLibrary:
    """The files as they are at one moment."""

    def __init__(self, files: Sequence[LibraryFile]) -> None:
        sys.setrecursionlimit(max(sys.getrecursionlimit(), RECURSION_LIMIT))
        self.files, self.names = files, parts_in(files)
        self._folders: dict[str, list[LibraryFile]] = defaultdict(list)
        for file in files:
            self._folders[PartName("ruleset" if file.kind == "ruleset" else "rules", file.owner).folder].append(file)
        self._digest_of = cache(lambda folder: _fingerprint(self._folders[folder]))
        self._entries: dict[PartName, _Entry | None] = {}
        self._outdated: dict[PartName, _Entry] = {}

    def library(self, wanted: Iterable[PartName]) -> Library:
        names = self.with_needs(wanted)
        digests = {at: was for name in names if (entry := self._entry(name)) for at, was in entry.digests.items()}
        key = repr((names, sorted(digests.values())))
        library = _remembered(key, lambda: assembled(self._parts(names), unit_table(), self.files))
        return library if len(names) == len(self.names) else replace(library, sources=tuple(self.files))

    def amended(self, amendments: Sequence[LibraryFile], passing: bool, only_changed: bool = False) -> Library:
        key = f"amended {only_changed} {_fingerprint([*self.files, *amendments])}"

        def made() -> Library:
            kept: tuple[Library, list[str]] | None = store.fetch(key)
            if kept is None:
                from clausewise.compiler.limits import refuse_excess

                refuse_excess(amendments)

                from clausewise.compiler.overlay import amended_library

                library = amended_library(self, amendments, unit_table(), only_changed)
                if not passing:
                    store.keep({key: (self._less_unchanged(library), list(library.provisions))})
                return library
            library, order = kept
            provisions = self._provisions(self.names) | library.provisions.held
            return replace(library, provisions=Provisions({name: provisions[name] for name in order}))

        return _remembered(key, made)

    def _less_unchanged(self, library: Library) -> Library:
        """Most of an amended library is in the cache already, and writing it again would double an edit's time."""
        base = self._provisions(name for name, entry in self._entries.items() if entry and "part" in vars(entry))
        changed = {name: found for name, found in library.provisions.held.items() if base.get(name) is not found}
        return replace(library, provisions=Provisions(changed))

    def _provisions(self, names: Iterable[PartName]) -> dict[str, Held]:
        parts = self._parts(self.with_needs(names))
        return {key: found for part in parts.values() for key, found in part.provisions.held.items()}

    def with_needs(self, wanted: Iterable[PartName]) -> list[PartName]:
        """These parts and all that they need, each compiled by now, in the library's order."""
        names = list(wanted)
        while True:
            names = with_needs(names, lambda name: entry.needs if (entry := self._entry(name)) else ())
            if not (missing := [name for name in names if not self._entry(name)]):
                return [name for name in self.names if name in names]
            self._compile(missing)

    def resting_on(self, folders: Iterable[str]) -> list[PartName]:
        """The parts that an edit in any of these folders could change."""
        edited = set(folders)
        entries = {name: self._entry(name) for name in self.with_needs(self.names)}
        return [name for name, entry in entries.items() if entry and edited & entry.digests.keys()]

    def part(self, name: PartName) -> Part | None:
        """If it has been compiled from the files as they are."""
        entry = self._entry(name) if name.folder in self._folders else None
        return entry.part if entry else None

    def _parts(self, names: Sequence[PartName]) -> dict[PartName, Part]:
        return {name: part for name in names if (part := self.part(name))}

    def _key(self, name: PartName) -> str:
        return f"{name.kind} {self._digest_of(name.folder)}"

    def _entry(self, name: PartName) -> _Entry | None:
        if name not in self._entries:
            entry = _in_memory.get(key := self._key(name))
            if not self._is_current(entry) and self._is_current(entry := store.fetch(key)):
                _remember(key, entry)
            self._entries[name] = entry if isinstance(entry, _Entry) and self._is_current(entry) else None
            if isinstance(entry, _Entry) and not self._entries[name]:
                self._outdated[name] = entry
        return self._entries[name]

    def _remnant(self, name: PartName) -> Part | None:
        """Of a part whose own files are as they were, the provisions that rest on no folder that has changed."""
        if name.kind == "ruleset" or self.part(name) or not (entry := self._outdated.get(name)):
            return None
        same = {at for at, was in entry.digests.items() if self._digest_of(at) == was}
        origins = {key: folders for key, folders in entry.part.origins.items() if folders <= same}
        needs = entry.needs & set(self.names) if origins else set()
        return Part(
            needs, provisions=Provisions({key: entry.part.provisions.held[key] for key in origins}), origins=origins
        )

    def _is_current(self, entry: object) -> bool:
        return isinstance(entry, _Entry) and all(self._digest_of(at) == was for at, was in entry.digests.items())

    def _compile(self, missing: Sequence[PartName]) -> None:
        from clausewise.compiler.limits import refuse_excess

        files = {file for name in missing for file in self._folders[name.folder]}
        refuse_excess(file for file in self.files if file in files and not str(file.stored).startswith(str(BUNDLED)))

        from clausewise.compiler.driver import Ready, compile_parts

        made = compile_parts(self.files, missing, Ready(self.part, remnant=cache(self._remnant)), unit_table())
        earlier = {need: self._entry(need) for part in made.values() for need in part.needs - made.keys()}
        entries = {}
        for name, part in made.items():
            behind = with_needs([name], lambda other: made[other].needs if other in made else ())
            digests = {at: self._digest_of(at) for other in behind if other in made for at in made[other].folders}
            digests |= {at: was for other in behind if (old := earlier.get(other)) for at, was in old.digests.items()}
            stored = replace(part, provisions=part.provisions.packed())
            entries[name] = _Entry(part.needs, digests, pickle.dumps(stored, pickle.HIGHEST_PROTOCOL))
        store.keep({self._key(name): entry for name, entry in entries.items()})
        for name, entry in entries.items():
            entry.part = made[name]
            self._entries[name] = entry
            _remember(self._key(name), entry)


@cache
def unit_table() -> UnitTable:
    """Kept too, since pint is slow to load."""
    table: UnitTable | None = store.fetch("units")
    if table is None:
        from clausewise.units import registry

        store.keep({"units": (table := registry.unit_table())})
    return table


def _listing(files: Sequence[LibraryFile]) -> str:
    return "\n".join(file.name for file in files)


def _fingerprint(files: Sequence[LibraryFile]) -> str:
    """Their names count, as errors and reports show them."""
    return digest(files) + _listing(files)


def _remember(key: str, thing: object) -> None:
    """The last used is the last to go."""
    _in_memory.pop(key, None)
    _in_memory[key] = thing
    if len(_in_memory) > MOST_IN_MEMORY:
        del _in_memory[next(iter(_in_memory))]


def _remembered(key: str, make: Callable[[], Library]) -> Library:
    library = _in_memory.get(key)
    library = library if isinstance(library, Library) else make()
    _remember(key, library)
    return library
