"""Gives each verb the library that its caller asked for."""

from __future__ import annotations

import os
from collections.abc import Callable, Collection, Iterable
from pathlib import Path
from typing import TypeAlias, TypeVar

from clausewise.compiler.cache import load_library
from clausewise.diagnostics import ClausewiseError
from clausewise.inputs.amended import NotAmended
from clausewise.library.model import Library
from clausewise.library.sources import amendment_file

PathLike: TypeAlias = str | os.PathLike[str]
Paths: TypeAlias = PathLike | Iterable[PathLike] | None
_Done = TypeVar("_Done")


def as_paths(paths: Paths) -> list[Path]:
    return [Path(paths)] if isinstance(paths, str | os.PathLike) else [Path(path) for path in paths or ()]


def whole_library(folders: Paths | Library, amend: Paths = None) -> Library:
    if isinstance(folders, Library):
        return folders
    own = as_paths(folders)
    return load_library(own, amendments=[amendment_file(path, own) for path in as_paths(amend)])


def with_library(
    work: Callable[[Library], _Done],
    focus: str,
    folders: Paths | Library,
    amend: Paths = None,
    names: Iterable[str] = (),
) -> _Done:
    """Tries the part of the library that `focus` needs, which loads several times faster.

    The documents that declare `names` are added, and so are those whose inputs a building turns out to hold. On any
    other fault the whole library has the last word. Amendments that a building names are applied.
    """
    try:
        return _with_least(work, focus, folders, amend, names)
    except NotAmended as failure:
        if isinstance(folders, Library) or not failure.wanted:
            raise
        return work(whole_library(folders, [*failure.wanted, *as_paths(amend)]))


def _with_least(
    work: Callable[[Library], _Done], focus: str, folders: Paths | Library, amend: Paths, names: Iterable[str]
) -> _Done:
    if focus and not isinstance(folders, Library) and not amend:
        own = as_paths(folders)
        beside = _documents_declaring({*names} - {"", focus}, own)
        while True:
            try:
                return work(load_library(own, focus, beside=beside))
            except NotAmended:
                raise
            except ClausewiseError as failure:
                more = _documents_declaring({problem.unknown for problem in failure.problems} - {""}, own)
            if more <= beside:
                break
            beside |= more
    return work(whole_library(folders, amend))


def _documents_declaring(names: Collection[str], folders: list[Path]) -> set[str]:
    if not names:
        return set()
    from clausewise.compiler.declared import documents_declaring

    return documents_declaring(names, folders)
