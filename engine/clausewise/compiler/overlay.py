"""A library under amendments. Only what they change is compiled again."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace

from clausewise.compiler import store
from clausewise.compiler.amendments import amend
from clausewise.compiler.definitions import Definitions
from clausewise.compiler.driver import Compiler
from clausewise.compiler.parts import DocumentPart, Part, assembled, document_folder, ruleset_folder
from clausewise.diagnostics import ClausewiseError, Place, Problem, Problems, Source, quoted
from clausewise.library.amendment import Amendment, Change
from clausewise.library.model import Library
from clausewise.library.provisions import Packed
from clausewise.library.sources import COMMON, LibraryFile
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
    added = {document_folder(one.target) for each in applied for one in each.changes if one.kind == "document"}
    earlier = {folder: store.fetch(f"added {folder}") for folder in added}
    compiler = Compiler(
        definitions,
        units,
        lambda folder: earlier[folder] if folder in added else unamended(folder),
        lambda folder: "amended" if folder in changed else digest_of(folder),
    )
    with _traced_to(applied):
        parts = compiler.compile().parts
    for folder in added:
        _keep_adopted(folder, parts[folder])
    order = [*map(document_folder, definitions.documents), *map(ruleset_folder, definitions.rulesets)]
    library = assembled((parts[folder] for folder in order), units, [*files, *amendments])
    for file, amendment in zip(amendments, applied, strict=True):
        if amendment.rules:
            library.ruleset(amendment.rules, Place(Source(file.name)))
    return replace(library, amendments=tuple(applied))


def try_targets(
    files: Sequence[LibraryFile],
    amendments: Sequence[LibraryFile],
    units: UnitTable,
    unamended: Callable[[str], Part | None],
    digest_of: Callable[[str], str],
) -> None:
    """Compiles only the documents and rulesets that the amendments name, for the sake of their faults."""
    definitions = Definitions(files, Problems())
    applied, touched = amend(definitions, amendments, definitions.problems)
    changed = set(_folders_changed(applied, touched))
    compiler = Compiler(
        definitions,
        units,
        lambda folder: unamended(folder) or store.fetch(f"added {folder}"),
        lambda folder: "amended" if folder in changed else digest_of(folder),
    )
    named = {COMMON, *(one.target.partition(".")[0] for each in applied for one in each.changes)}
    # Rulesets take longer, and most faults are in formulas.
    with _traced_to(applied):
        compiler.compile(named - definitions.rulesets.keys())
        compiler.compile(named)


@contextmanager
def _traced_to(applied: Sequence[Amendment]) -> Iterator[None]:
    """Says which change lies behind a fault, where the fault's own place does not show it."""
    try:
        yield
    except ClausewiseError as failure:
        changes = [change for amendment in applied for change in amendment.changes]
        first, *rest = (_of_lost_choice(problem, changes) for problem in failure.problems)
        if stale := next((change.staleness for change in changes if change.stale), None):
            first = replace(first, hint=f"{first.hint} Also, {stale.message}. {stale.hint}".strip())
        raise ClausewiseError(first, *rest) from None


def _of_lost_choice(problem: Problem, changes: Sequence[Change]) -> Problem:
    for change in (one for one in changes if one.kind == "choice" and one.verb != "add"):
        if problem.message.startswith(f"{quoted(change.part)} is not a choice"):
            hint = (
                "The amendment takes it away, so amend this too: restate the formula, or repeal the row and add anew."
            )
            return replace(problem, hint=hint, also=change.place)
    return problem


def _keep_adopted(folder: str, part: Part) -> None:
    """Most of a document that an amendment adds is adopted as it stands, and need not be compiled at the next edit."""
    assert isinstance(part, DocumentPart)
    adopted = {key: one for key, one in part.provisions.items() if not one.held.proposal}
    if not all(isinstance(one.held, Packed) for one in adopted.values()):
        store.keep({f"added {folder}": part._replace(digests={}, provisions=adopted).packed()})


def _folders_changed(applied: Sequence[Amendment], touched: set[str]) -> Iterator[str]:
    for change in (change for amendment in applied for change in amendment.changes):
        owner = change.target.partition(".")[0]
        yield ruleset_folder(owner) if change.is_to_ruleset else document_folder(owner)
    yield from (document_folder(key.partition(".")[0]) for key in touched)
