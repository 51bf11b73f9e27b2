"""Which documents declare the keys of a building file, found without compiling any."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from clausewise.compiler import store
from clausewise.compiler.cache import CachedLibrary
from clausewise.compiler.parts import document_folder
from clausewise.diagnostics import Problems
from clausewise.library.provision import CHECKS, DECLARATIONS
from clausewise.library.sources import library_files

if TYPE_CHECKING:
    from clausewise.compiler.definitions import DocumentDefinition


def documents_declaring(names: Collection[str], folders: Sequence[Path]) -> set[str]:
    """Each name is the key of an input or a list, perhaps with labels; a check's name; or a provision's id."""
    stems = {name.partition(".")[0].casefold() for name in names}
    return {document for document, keys in _keys_by_document(folders).items() if stems & {document, *keys}}


def _keys_by_document(folders: Sequence[Path]) -> dict[str, set[str]]:
    cached = CachedLibrary(library_files(folders))
    owners = [file.owner for file in cached.files if file.kind == "document"]
    digests = {owner: cached.digest_of(document_folder(owner)) for owner in owners}
    keys: dict[str, set[str]] = store.fetch(entry := f"keys {folders}") or {}
    if unread := [owner for owner in owners if digests[owner] not in keys]:
        from clausewise.compiler.definitions import Definitions

        # Faults are left for the compiler to report.
        documents = Definitions(cached.files, Problems()).documents
        keys |= {digests[owner]: _keys_of(documents[owner]) if owner in documents else set() for owner in unread}
        store.keep({entry: {digest: keys[digest] for digest in digests.values()}})
    return {owner: keys[digest] for owner, digest in digests.items()}


def _keys_of(document: DocumentDefinition) -> set[str]:
    """What an `import` brings is for the documents that fill inputs from a model."""
    entries = (one for one in document.written.entries.values() if one.kind in (*DECLARATIONS, *CHECKS))
    keys = (one.spec["key"] if one.kind == "list" and not one.faulty else one.name for one in entries)
    return {key.rpartition(".")[2].casefold() for key in keys} | ({"import"} if document.fillers else set())
