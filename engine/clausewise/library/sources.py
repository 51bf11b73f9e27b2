"""Which files make up a library."""

import hashlib
import os
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from clausewise.diagnostics import Place, Source, error, quoted, suggest
from clausewise.files import read_bytes
from clausewise.resources import BUNDLED, display_name

COMMON = "common"


@dataclass(frozen=True)
class LibraryFile:
    """`kind` names its schema. `owner` is the id of its document or ruleset. A path is read when first needed."""

    name: str
    kind: str
    owner: str
    stored: bytes | str

    @cached_property
    def content(self) -> bytes:
        return self.stored if isinstance(self.stored, bytes) else read_bytes(self.stored)


def yaml_files(folder: Path, nested: bool = True) -> list[Path]:
    return sorted(map(Path, _yaml_names(str(folder), nested)))


def _yaml_names(folder: str, nested: bool) -> Iterator[str]:
    """As strings, since every command lists the whole library before it starts."""
    for parent, children, names in os.walk(folder):
        children[:] = sorted(child for child in children if nested and not child.startswith("."))
        wanted = (
            name for name in sorted(names) if name.lower().endswith((".yaml", ".yml")) and not name.startswith(".")
        )
        yield from (f"{parent}{os.sep}{name}" for name in wanted)


def library_files(folders: Sequence[Path]) -> list[LibraryFile]:
    """The bundled files, then those of each of the user's folders."""
    for folder in folders:
        if not any((folder / part).is_dir() for part in ("provisions", "rules", "golden")):
            hint = "A library is a folder that holds provisions/, rules/ or golden/."
            raise error("this is not a library", Place(Source(str(folder))), hint)
    files = []
    # A folder with common inputs of its own is a whole library, such as an edited copy of the bundled one.
    stands_alone = any((folder / "provisions" / COMMON / "document.yaml").is_file() for folder in folders)
    for folder in {folder.resolve(): folder for folder in (*[BUNDLED] * (not stands_alone), *folders)}.values():
        folder = BUNDLED if folder.resolve() == BUNDLED else folder
        top = "" if folder == BUNDLED else f"{folder}{os.sep}"
        for part in ("provisions", "rules"):
            for path in _yaml_names(start := str(folder / part), nested=part == "provisions"):
                steps = path[len(start) + 1 :].replace(os.sep, "/").split("/")
                first, last = steps[0], steps[-1].rpartition(".")[0]
                kind, owner = (
                    ("ruleset", last) if part == "rules" else ("document" if last == "document" else "provision", first)
                )
                files.append(LibraryFile("/".join((top + part, *steps)), kind, owner, path))
    return files


def proposals(folders: Sequence[Path] = ()) -> dict[str, Path]:
    return {path.stem: path for folder in (BUNDLED, *folders) for path in yaml_files(folder / "rules" / "proposals")}


def amendment_file(named: Path, folders: Sequence[Path] = ()) -> LibraryFile:
    """A file, or else the proposal of that name in a library."""
    known = proposals(folders)
    path = named if named.is_file() else known.get(named.stem, named)
    if not path.exists() and not named.suffix:
        raise error(f"no file or proposal is named {quoted(str(named))}", hint=suggest(named.stem, known))
    return LibraryFile(display_name(path), "amendment", path.stem, read_bytes(path))


def digest(files: Sequence[LibraryFile]) -> str:
    """The same wherever the files lie and whatever their line ends, so that a report can cite it."""
    hashed = hashlib.sha256()
    for file in files:
        content = file.content.replace(b"\r\n", b"\n")
        hashed.update(f"{file.kind} {file.owner} {len(content)}\n".encode() + content)
    return hashed.hexdigest()
