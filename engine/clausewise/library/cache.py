"""Loads a library, compiling it only when its files or the engine have changed."""

import contextlib
import hashlib
import os
import pickle
import stat
import sys
from collections.abc import Sequence
from functools import cache
from pathlib import Path

import numpy as np

from clausewise.diagnostics import ClausewiseError
from clausewise.files import drafting
from clausewise.library.model import Library
from clausewise.library.sources import LibraryFile, digest, library_files
from clausewise.resources import GRAMMAR, PACKAGE

MOST_ENTRIES, MOST_IN_MEMORY = 40, 24
RECURSION_LIMIT = 40_000
"""Room for the deepest chain of provisions that the compiler accepts."""

_COMPILING_CODE = ("*.py", "reading/*.py", "units/*.py", "language/*.py", "library/*.py")
_loaded: dict[str, Library] = {}


def load_library(
    folders: Sequence[Path] = (), focus: str = "", amendments: Sequence[LibraryFile] = (), *, passing: bool = False
) -> Library:
    """See `compile_library` for `focus`. A `passing` one, such as a draft being typed, is kept in memory only."""
    sys.setrecursionlimit(max(sys.getrecursionlimit(), RECURSION_LIMIT))
    files = library_files(folders)
    key = _key([*files, *amendments], focus)
    if key not in _loaded:
        entry = cache_folder() / f"{key}.library"
        library = _read(entry)
        if library is None:
            from clausewise.library.limits import refuse_excess

            bundled = {file.name for file in library_files(())} if folders else None
            refuse_excess([*(file for file in files if bundled and file.name not in bundled), *amendments])

            from clausewise.library.compiler import amended_library, compile_library

            library = (
                amended_library(load_library(folders), files, amendments)
                if amendments
                else compile_library(files, focus)
            )
            if not passing:
                _write(entry, library)
        if len(_loaded) >= MOST_IN_MEMORY:
            _loaded.pop(next(iter(_loaded)))
        _loaded[key] = library
    # The last used is the last to go.
    _loaded[key] = _loaded.pop(key)
    return _loaded[key]


def cache_folder() -> Path:
    if chosen := os.environ.get("CLAUSEWISE_CACHE"):
        return Path(chosen)
    import platformdirs

    return platformdirs.user_cache_path("clausewise", appauthor=False)


@cache
def _engine_digest() -> bytes:
    hashed = hashlib.sha256(f"{sys.version} {np.__version__}".encode())
    for path in sorted([*GRAMMAR.glob("*.*"), *(path for part in _COMPILING_CODE for path in PACKAGE.glob(part))]):
        hashed.update(path.read_bytes())
    return hashed.digest()


def _key(files: Sequence[LibraryFile], focus: str) -> str:
    names = "\n".join([focus, *(file.name for file in files)])
    return hashlib.sha256(_engine_digest() + os.fsencode(digest(files) + names)).hexdigest()[:40]


def _seal(entry: Path, payload: bytes) -> bytes:
    """Covers the name too, so that an entry copied over another is not believed."""
    return hashlib.sha256(entry.name.encode() + payload).digest()


def _is_private(status: os.stat_result) -> bool:
    """Loading a pickle runs code, so nobody else may have had a hand in it. Windows guards each user's own folders."""
    if sys.platform == "win32":
        return True
    return status.st_uid == os.geteuid() and not status.st_mode & (stat.S_IWGRP | stat.S_IWOTH)


def _read(entry: Path) -> Library | None:
    try:
        if not _is_private(entry.parent.stat()):
            return None
        with entry.open("rb") as stream:
            content = stream.read() if _is_private(os.fstat(stream.fileno())) else b""
    except OSError:
        return None
    seal, payload = content[:32], content[32:]
    if seal != _seal(entry, payload):
        return None
    library: Library = pickle.loads(payload)
    return library


def _write(entry: Path, library: Library) -> None:
    payload = pickle.dumps(library, pickle.HIGHEST_PROTOCOL)
    # A cache that cannot be written costs time, never a result.
    with contextlib.suppress(OSError, ClausewiseError):
        entry.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        if not _is_private(entry.parent.stat()):
            return
        with drafting(entry, if_locked=None) as draft:
            draft.touch(0o600)
            draft.write_bytes(_seal(entry, payload) + payload)
        for old in sorted(entry.parent.glob("*.library"), key=lambda path: path.stat().st_mtime)[:-MOST_ENTRIES]:
            old.unlink()
