"""The files that are open in an editor, laid over the libraries to which they belong."""

from __future__ import annotations

import contextlib
import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

from clausewise.compiler.amendments import amend
from clausewise.compiler.cache import CachedLibrary, confirmed, load_library
from clausewise.compiler.definitions import Definitions
from clausewise.diagnostics import ClausewiseError, Problems, Source
from clausewise.files import decode, read_source
from clausewise.library.model import Library
from clausewise.library.sources import LibraryFile, library_files, proposals, yaml_files
from clausewise.resources import BUNDLED, display_name

LIBRARY_KINDS = ("provision", "document", "ruleset")
_KINDS_BY_KEY = {"changes": "amendment", "runs": "golden"} | dict.fromkeys(("rules", "name", "stories"), "building")


@dataclass
class Workspace:
    """`named` are the libraries given on the command line. `last_sound` outlives the faults of a half-typed edit."""

    named: Sequence[Path] = ()
    unsaved: dict[Path, str] = field(default_factory=dict)
    last_sound: dict[object, Library] = field(default_factory=dict)

    def hold(self, path: Path, text: str) -> None:
        self.unsaved[path] = decode(text.replace("\0", "\x01").encode(errors="replace"), path.name).text

    def file(self, path: Path) -> OpenFile:
        text = self.unsaved[path] if path in self.unsaved else read_source(path).text
        return OpenFile(self, path, Source(display_name(path), text))

    def library_files(self, folders: Sequence[Path]) -> list[LibraryFile]:
        files = list(library_files(folders))
        typed = {display_name(path): text for path, text in self.unsaved.items()}
        for number, file in enumerate(files):
            if file.name in typed:
                # Its path stays, since that is what finds its last compilation.
                files[number] = LibraryFile(file.name, file.kind, file.owner, file.stored)
                vars(files[number])["content"] = typed[file.name].encode()
        return files


def path_of(source: Source) -> Path:
    return (BUNDLED / source.name).resolve()


@dataclass
class OpenFile:
    """A file as it is at one moment."""

    workspace: Workspace
    path: Path
    source: Source

    @cached_property
    def root(self) -> Path | None:
        """The nearest library that holds it."""
        for folder in self.path.parents:
            inner = self.path.relative_to(folder).parts
            is_of_rules = inner[0] in ("rules", "golden") and (folder / "rules").is_dir() and self._has("format")
            if is_of_rules or (inner[0] == "provisions" and inner[2:]) or any(folder.glob("provisions/*/document.y*")):
                return folder
        return None

    @cached_property
    def folders(self) -> tuple[Path, ...]:
        return tuple(dict.fromkeys(one for one in (*self.workspace.named, self.root) if one and one != BUNDLED))

    @cached_property
    def kind(self) -> str:
        """That of its schema, or `building`. Empty for any other file, which is left alone."""
        if self.path.suffix.lower() not in (".yaml", ".yml"):
            return ""
        inner = self.path.relative_to(self.root).parts if self.root else ("",)
        if inner[0] == "provisions":
            return "document" if self.path.stem == "document" else "provision"
        if inner[0] == "rules":
            return "amendment" if inner[2:] or self._has("changes") else "ruleset"
        if not self._has("format") and not re.search(r"(?m)^rules: *\w", self.source.text):
            return ""
        return next((kind for key, kind in _KINDS_BY_KEY.items() if self._has(key)), "")

    def _has(self, key: str) -> bool:
        return re.search(rf"(?m)^{key} *:", self.source.text) is not None

    @property
    def owner(self) -> str:
        """The document in whose folder it lies, or else its own name."""
        in_a_document = self.root and self.kind in ("provision", "document")
        return self.path.relative_to(self.root).parts[1] if self.root and in_a_document else self.path.stem

    @property
    def as_amendment(self) -> LibraryFile:
        return LibraryFile(self.source.name, "amendment", self.path.stem, self.source.text.encode())

    @cached_property
    def cached(self) -> CachedLibrary:
        return CachedLibrary(self.workspace.library_files(self.folders), passing=True)

    def whole(self) -> Library:
        """Raises the library's faults."""
        library = self.workspace.last_sound[self.folders] = self.cached.whole()
        return library

    def amended(self) -> Library:
        library = self.workspace.last_sound[self.path] = self.cached.amended([self.as_amendment], passing=True)
        return library

    @cached_property
    def library(self) -> Library:
        """As it last compiled or, if it never has, the bundled one."""
        sound = self.workspace.last_sound
        if self.folders not in sound:
            with contextlib.suppress(ClausewiseError):
                self.whole()
        return confirmed(sound.get(self.path) or sound.get(self.folders) or load_library(), self.folders)

    @cached_property
    def definitions(self) -> Definitions:
        """As they are written now, whether or not they compile."""
        definitions = Definitions(self.cached.files, Problems())
        if self.kind == "amendment":
            with contextlib.suppress(ClausewiseError):
                amend(definitions, [self.as_amendment], Problems())
        return definitions

    def fellows(self) -> list[Path]:
        """Every file that could name a provision of its library."""
        goldens = (path for folder in self.folders or [BUNDLED] for path in yaml_files(folder / "golden"))
        own = (Path(str(file.stored)) for file in self.cached.files)
        others = [*own, *proposals(self.folders).values(), *goldens, *self.workspace.unsaved]
        return list(dict.fromkeys(others))
