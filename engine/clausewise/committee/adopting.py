"""Proves that a new edition loads, and writes it as a folder: all of it, or nothing."""

from __future__ import annotations

import io
import os
import shutil
import zipfile
from contextlib import ExitStack
from pathlib import Path
from typing import Any

from clausewise.committee.editions import Edition
from clausewise.committee.lint import remarks_on
from clausewise.compiler.cache import CachedLibrary
from clausewise.diagnostics import ClausewiseError, Place, Source, error
from clausewise.library.model import Library
from clausewise.reports.json_form import FORMAT


def prove(edition: Edition, amended: Library) -> None:
    files = [*(file for file in amended.sources if file.kind != "amendment"), *edition.as_library_files()]
    try:
        CachedLibrary(files, passing=True).whole()
    except ClausewiseError as failure:
        lead = error("the edition would not load, so nothing is written", hint="Amend what follows too.")
        raise ClausewiseError(*lead.problems, *failure.problems) from None


def loose_notes(amended: Library) -> list[str]:
    """The faults and warnings of `lint`, which the edition inherits, and some of which only an amendment can show."""
    cached = CachedLibrary([file for file in amended.sources if file.kind != "amendment"])
    problems = (one.problem for one in remarks_on(amended.amendments, amended, cached) if one.severity != "note")
    return [f"{one.also or one.place}: {one.message}. {one.hint}".strip() for one in problems]


def check_folder(folder: Path) -> None:
    place = Place(Source(str(folder)))
    if "\0" in str(folder) or folder.is_file():
        raise error("a folder cannot have this name", place, "Name a new folder, or a library of your own.")
    if not folder.resolve().parent.is_dir():
        raise error("the folder that should hold this one does not exist", place, "Make it first.")


def write_folder(edition: Edition, folder: Path) -> None:
    """A new folder appears in one step. One that exists gains the edition's parts, or is left as it was."""
    target = folder.resolve()
    parts = [*(f"provisions/{name}" for name in edition.documents.values())]
    parts += [name for name in edition.files if name.startswith("rules/")]
    for name in (name for name in parts if os.path.lexists(target / name)):
        hint = "Name another folder, or move this out of the way."
        raise error(
            "this is already there, and an edition writes over nothing", Place(Source(str(folder / name))), hint
        )
    exists = target.exists()
    draft = (target if exists else target.parent) / f".{target.name[:40]}.{os.urandom(4).hex()}.part"
    try:
        for name, text in edition.files.items():
            (draft / name).parent.mkdir(parents=True, exist_ok=True)
            (draft / name).write_bytes(text.encode())
        with ExitStack() as undo:
            for name in parts if exists else [""]:
                if not (parent := (target / name).parent).exists():
                    parent.mkdir()
                    undo.callback(parent.rmdir)
                (draft / name).rename(target / name)
                undo.callback((target / name).rename, draft / name)
            undo.pop_all()
    except OSError as failure:
        raise error(f"cannot write this folder: {failure.strerror}", Place(Source(str(folder)))) from None
    finally:
        shutil.rmtree(draft, ignore_errors=True)


def as_archive(edition: Edition) -> bytes:
    """A zip file that holds the folder, named after the edition, with its notes."""
    stream, top = io.BytesIO(), next(iter(edition.documents.values()))
    with zipfile.ZipFile(stream, "w") as archive:
        for name, text in (edition.files | {"README.txt": adoption_text(edition, Path(top))}).items():
            archive.writestr(zipfile.ZipInfo(f"{top}/{name}"), text, zipfile.ZIP_DEFLATED)
    return stream.getvalue()


def adoption_json(edition: Edition, folder: Path) -> dict[str, Any]:
    return {
        "format": FORMAT,
        "folder": str(folder),
        "documents": [*edition.documents.values()],
        "rulesets": [*edition.rulesets.values()],
        "files": sorted(edition.files),
        "notes": edition.notes,
    }


def adoption_text(edition: Edition, folder: Path) -> str:
    documents, rulesets = (", ".join(names.values()) for names in (edition.documents, edition.rulesets))
    lines = [f"Wrote {documents} to {folder}, in {len(edition.files)} files."]
    if rulesets:
        first = next(iter(edition.rulesets.values()))
        lines += [
            f"Its rulesets: {rulesets}.",
            f"To use it: clausewise check BUILDING --rules {first} --library {folder}",
        ]
    return "\n".join([*lines, *(f"Note: {note}" for note in edition.notes)])
