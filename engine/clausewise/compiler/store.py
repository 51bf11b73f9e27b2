"""The folder in which compiled things are kept between runs."""

import contextlib
import hashlib
import os
import pickle
import stat
import sys
import zlib
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np

from clausewise.diagnostics import ClausewiseError
from clausewise.files import drafting
from clausewise.resources import GRAMMAR, PACKAGE

MOST_ENTRIES = 400
SEAL_BYTES = 4
COMPILING_CODE = (
    "*.py",
    "inputs/batch.py",
    *(
        f"{package}/*.py"
        for package in (
            "reading",
            "units",
            "numerics",
            "language",
            "library",
            "evaluation",
            "tracing",
            "functions",
            "compiler",
        )
    ),
)
"""All that the compiler imports, however indirectly. A change to any of it empties the cache."""


def cache_folder() -> Path:
    if chosen := os.environ.get("CLAUSEWISE_CACHE"):
        return Path(chosen)
    import platformdirs

    return platformdirs.user_cache_path("clausewise", appauthor=False)


@cache
def _engine_digest() -> bytes:
    hashed = hashlib.sha256(f"{sys.version} {np.__version__}".encode())
    grammar = (path for path in GRAMMAR.glob("*.*") if path.name != "building.schema.json")
    for path in sorted([*grammar, *(path for part in COMPILING_CODE for path in PACKAGE.glob(part))]):
        hashed.update(path.read_bytes())
    return hashed.digest()


def _entry(key: str) -> Path:
    return cache_folder() / f"{hashlib.sha256(_engine_digest() + os.fsencode(key)).hexdigest()[:40]}.library"


def _seal(entry: Path, payload: bytes | memoryview) -> bytes:
    """Shows damage. It covers the name too, so that an entry copied over another is not believed."""
    return zlib.crc32(payload, zlib.crc32(entry.name.encode())).to_bytes(SEAL_BYTES)


def _is_private(status: os.stat_result) -> bool:
    """Loading a pickle runs code, so nobody else may have had a hand in it. Windows guards each user's own folders."""
    if sys.platform == "win32":
        return True
    return status.st_uid == os.geteuid() and not status.st_mode & (stat.S_IWGRP | stat.S_IWOTH)


def fetch(key: str) -> Any:
    """What this engine kept under the key, or None."""
    entry = _entry(key)
    try:
        if not _is_private(entry.parent.stat()):
            return None
        with entry.open("rb") as stream:
            content = stream.read() if _is_private(os.fstat(stream.fileno())) else b""
    except OSError:
        return None
    seal, payload = content[:SEAL_BYTES], memoryview(content)[SEAL_BYTES:]
    return pickle.loads(payload) if seal == _seal(entry, payload) else None


def keep(things: dict[str, Any]) -> None:
    """A cache that cannot be written costs time, never a result."""
    folder = cache_folder()
    with contextlib.suppress(OSError, ClausewiseError):
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        if not _is_private(folder.stat()):
            return
        for key, thing in things.items():
            entry, payload = _entry(key), pickle.dumps(thing, pickle.HIGHEST_PROTOCOL)
            with drafting(entry, if_locked=None) as draft:
                draft.touch(0o600)
                draft.write_bytes(_seal(entry, payload) + payload)
        for old in sorted(folder.glob("*.library"), key=lambda path: path.stat().st_mtime)[:-MOST_ENTRIES]:
            old.unlink()
