"""A library under amendments. Only what they change is compiled again."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

from clausewise.compiler.amendments import amend
from clausewise.compiler.definitions import Definitions
from clausewise.compiler.driver import Compiler
from clausewise.compiler.parts import Part, assembled, document_folder, ruleset_folder
from clausewise.diagnostics import Place, Problems, Source
from clausewise.library.amendment import Amendment
from clausewise.library.model import Library
from clausewise.library.sources import LibraryFile
from clausewise.units.table import UnitTable


def amended_library(
    files: Sequence[LibraryFile],
    amendments: Sequence[LibraryFile],
    units: UnitTable,
    unamended: Callable[[str], Part | None],
    digest_of: Callable[[str], str],
) -> Library:
    definitions = Definitions(files, Problems())
    applied, touched = amend(definitions, amendments, definitions.problems)
    changed = set(_folders_changed(applied, touched))
    compiler = Compiler(definitions, units, unamended, lambda at: "amended" if at in changed else digest_of(at))
    parts = compiler.compile().parts
    order = [*map(document_folder, definitions.documents), *map(ruleset_folder, definitions.rulesets)]
    library = assembled((parts[folder] for folder in order), units, [*files, *amendments])
    for file, amendment in zip(amendments, applied, strict=True):
        if amendment.rules:
            library.ruleset(amendment.rules, Place(Source(file.name)))
    return replace(library, amendments=tuple(applied))


def _folders_changed(applied: Sequence[Amendment], touched: set[str]) -> Iterator[str]:
    for change in (change for amendment in applied for change in amendment.changes):
        owner = change.target.partition(".")[0]
        yield ruleset_folder(owner) if change.kind in ("step", "ruleset") else document_folder(owner)
    yield from (document_folder(key.partition(".")[0]) for key in touched)
