"""The library that the workbench serves. Its files are read afresh for each request, and never written."""

from collections.abc import Sequence
from functools import lru_cache
from pathlib import Path
from threading import Lock
from typing import Annotated

from fastapi import Depends, Request

from clausewise.api.committee import golden_paths
from clausewise.committee.inspection import Remark
from clausewise.committee.lint import lint_amendment
from clausewise.diagnostics import Problems
from clausewise.goldens.reading import Golden, read_goldens
from clausewise.library.cache import load_library
from clausewise.library.drafts import Drafts
from clausewise.library.model import Library, Provision
from clausewise.library.sources import LibraryFile, library_files, yaml_files
from clausewise.reading.located import Fields


class Shelf:
    def __init__(self, folders: Sequence[Path]) -> None:
        self.folders = list(folders)
        self.golden_folders = golden_paths(None, folders)
        # Requests run on several threads, and the library's caches are made for one.
        self._loading = Lock()
        self.library()

    def library(self, *amendments: LibraryFile) -> Library:
        with self._loading:
            return load_library(self.folders, amendments=amendments, passing=bool(amendments))

    def lint(self, amendment: LibraryFile) -> list[Remark]:
        with self._loading:
            return lint_amendment(amendment, self.folders)

    def as_written(self, provision: Provision) -> Fields:
        with self._loading:
            drafts = Drafts(library_files(self.folders), Problems())
            spec: Fields = drafts.documents[provision.document].entries[provision.name].spec
        return spec

    def goldens(self) -> list[Golden]:
        files = (file for folder in self.golden_folders for file in yaml_files(folder))
        return _goldens(tuple((file, file.stat().st_mtime_ns) for file in files))


@lru_cache(maxsize=1)
def _goldens(dated_files: tuple[tuple[Path, int], ...]) -> list[Golden]:
    return read_goldens([file for file, _ in dated_files])


async def _shelf(request: Request) -> Shelf:
    shelf: Shelf = request.app.state.shelf
    return shelf


def _library(shelf: Annotated[Shelf, Depends(_shelf)]) -> Library:
    return shelf.library()


TheShelf = Annotated[Shelf, Depends(_shelf)]
TheLibrary = Annotated[Library, Depends(_library)]
