"""The library that the workbench serves. It is read afresh for each request, and only confirming adds to it."""

from collections.abc import Sequence
from functools import lru_cache
from pathlib import Path
from threading import Lock
from typing import Annotated

from fastapi import Depends, Request

from clausewise.api.committee import golden_paths
from clausewise.committee.confirming import Reading, Recorded, record
from clausewise.committee.inspection import Remark
from clausewise.committee.lint import lint_amendment
from clausewise.compiler.cache import load_library
from clausewise.compiler.definitions import Definitions
from clausewise.diagnostics import Problems
from clausewise.files import one_run
from clausewise.goldens.expectations import Golden, read_goldens
from clausewise.library.model import Library
from clausewise.library.provision import Provision
from clausewise.library.ruleset import Ruleset
from clausewise.library.sources import LibraryFile, library_files, yaml_files
from clausewise.reading.located import Fields


class ServedLibrary:
    def __init__(self, folders: Sequence[Path]) -> None:
        self.folders = list(folders)
        self.golden_folders = golden_paths(None, folders)
        # Requests run on several threads, and the library's caches are made for one.
        self._loading = Lock()
        self.library()

    def library(self, *amendments: LibraryFile) -> Library:
        with self._loading:
            return load_library(self.folders, amendments=amendments, passing=bool(amendments))

    def lint(self, amendment: LibraryFile, earlier: Sequence[LibraryFile] = ()) -> list[Remark]:
        with self._loading:
            return lint_amendment(amendment, self.folders, earlier)

    def record(self, reading: Reading) -> Recorded:
        with self._loading, one_run():
            return record([reading], self.folders)

    def as_written(self, provision: Provision) -> Fields:
        with self._loading:
            definitions = Definitions(library_files(self.folders), Problems())
            spec: Fields = definitions.documents[provision.document].entries[provision.name].spec
        return spec

    def checks_as_written(self, ruleset: Ruleset) -> list[tuple[str, list[str]]]:
        """For each step, the document in which its names are read, and the names."""
        with self._loading:
            definitions = Definitions(library_files(self.folders), Problems())
            steps = []
            for spec, author in definitions.inherited(ruleset.id, "steps").values():
                home = str(definitions.rulesets[author]["document"])
                home = ruleset.document if home in definitions.adopted_by(ruleset.document) else home
                names = [*spec.get("checks", ()), *spec.get("where_stated", ())]
                steps.append((home, [str(name) for name in names if f"{home}.{name}" not in definitions.repealed]))
        return steps

    def loading(self) -> Lock:
        """To hold while compiling anything."""
        return self._loading

    def goldens(self) -> list[Golden]:
        files = (file for folder in self.golden_folders for file in yaml_files(folder))
        return _goldens(tuple((file, file.stat().st_mtime_ns) for file in files))


@lru_cache(maxsize=1)
def _goldens(dated_files: tuple[tuple[Path, int], ...]) -> list[Golden]:
    return read_goldens([file for file, _ in dated_files])


async def _served(request: Request) -> ServedLibrary:
    served: ServedLibrary = request.app.state.served
    return served


def _library(served: Annotated[ServedLibrary, Depends(_served)]) -> Library:
    return served.library()


TheServedLibrary = Annotated[ServedLibrary, Depends(_served)]
TheLibrary = Annotated[Library, Depends(_library)]
