"""A library under amendments. Only what they reach is compiled again."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Protocol

from clausewise.compiler.amendments import amend
from clausewise.compiler.definitions import Definitions
from clausewise.compiler.driver import Compiler, Ready
from clausewise.compiler.parts import Part, PartName, assembled, parts_of_document
from clausewise.diagnostics import Place, Problems, Source
from clausewise.library.amendment import Amendment
from clausewise.library.model import Library
from clausewise.library.provisions import Held
from clausewise.library.sources import LibraryFile
from clausewise.units.table import UnitTable


class Base(Protocol):
    """The library as it stands."""

    files: Sequence[LibraryFile]
    names: list[PartName]

    def part(self, name: PartName) -> Part | None: ...

    def resting_on(self, folders: Iterable[str]) -> list[PartName]: ...


@dataclass
class _Untouched(Ready):
    """The provisions that are not `touched`, and use none that is. The `renamed` documents gain or lose names."""

    touched: set[str] = field(default_factory=set)
    renamed: set[str] = field(default_factory=set)
    _found: dict[str, Held | None] = field(default_factory=dict)

    def is_whole(self, name: PartName) -> bool:
        return False

    def needs(self, name: PartName) -> Iterable[PartName]:
        return part.needs if name.kind != "ruleset" and (part := self.part(name)) else ()

    def names(self, document: str) -> Mapping[str, str] | None:
        return None if document in self.renamed else super().names(document)

    def provision(self, provision_id: str) -> Held | None:
        if provision_id not in self._found:
            found = None if provision_id in self.touched else super().provision(provision_id)
            self._found[provision_id] = found if found and all(map(self.provision, found.uses)) else None
        return self._found[provision_id]


def amended_library(
    base: Base, amendments: Sequence[LibraryFile], units: UnitTable, only_changed: bool = False
) -> Library:
    """With `only_changed`, just the parts that the amendments could change, and all declarations."""
    definitions = Definitions(base.files, Problems())
    applied, touched = amend(definitions, amendments, definitions.problems)
    every = [
        *(name for document in definitions.documents for name in parts_of_document(document)),
        *(PartName("ruleset", name) for name in definitions.rulesets),
    ]
    folders = set(_folders_changed(applied, touched))
    affected = base.resting_on(folders)
    wanted = [name for name in every if name in affected or name not in base.names or name.kind == "declarations"]
    changed = (name for name in definitions.documents if PartName("rules", name).folder in folders)
    ready = _Untouched(base.part, touched, {heir for name in changed for heir in definitions.adopters_of(name)})
    brought_in = [PartName("ruleset", one.rules) for one in applied if one.rules in definitions.rulesets]
    parts = Compiler(definitions, ready, units).parts([*wanted, *brought_in] if only_changed else every)
    library = assembled({name: parts[name] for name in every if name in parts}, units, [*base.files, *amendments])
    for file, amendment in zip(amendments, applied, strict=True):
        if amendment.rules:
            library.ruleset(amendment.rules, Place(Source(file.name)))
    return replace(library, amendments=tuple(applied))


def _folders_changed(applied: Sequence[Amendment], touched: set[str]) -> Iterable[str]:
    changes = [change for amendment in applied for change in amendment.changes]
    for change in changes:
        owner = change.target.partition(".")[0]
        yield PartName("ruleset" if change.kind in ("step", "ruleset") else "rules", owner).folder
    hidden = {f"common.{change.target.partition('.')[2]}" for change in changes if change.verb == "add"}
    yield from (PartName("rules", key.partition(".")[0]).folder for key in touched - hidden)
