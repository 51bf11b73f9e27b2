"""Which files make up a library."""

import hashlib
import os
import time
from collections.abc import Iterator, Sequence
from functools import cached_property
from pathlib import Path

from clausewise.diagnostics import Place, Source, error, quoted, suggest
from clausewise.files import note_absolute_inputs, read_bytes
from clausewise.records import dataclass
from clausewise.resources import BUNDLED, display_name

COMMON = "common"
CONFIRMATIONS = "confirmations.yaml"
SETTLING_SECONDS = 3
"""Some file systems keep time in steps of 2 s, so a file changed as lately as this could change again unseen."""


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


@dataclass(frozen=True)
class _Listing:
    """`stamps` are those of each file, and of each folder to which one could be added."""

    files: tuple[LibraryFile, ...]
    stamps: dict[str, tuple[int, ...]]


_listings: dict[tuple[str, tuple[Path, ...]], _Listing] = {}


def yaml_files(folder: Path, nested: bool = True) -> list[Path]:
    return sorted(map(Path, _yaml_names(str(folder), nested)))


def _yaml_names(folder: str, nested: bool, walked: list[str] | None = None) -> Iterator[str]:
    """As strings, since every command lists the whole library before it starts."""
    for parent, children, names in os.walk(folder):
        if walked is not None:
            walked.append(parent)
        children[:] = sorted(child for child in children if nested and not child.startswith("."))
        wanted = (
            name for name in sorted(names) if name.lower().endswith((".yaml", ".yml")) and not name.startswith(".")
        )
        yield from (f"{parent}{os.sep}{name}" for name in wanted)


def library_files(folders: Sequence[Path]) -> tuple[LibraryFile, ...]:
    """The bundled files, then those of each of the user's folders. The very same tuple while none has changed."""
    key = (str(Path.cwd()) if folders else "", tuple(folders))
    last = _listings.get(key)
    if last and all(_stamp(path) == stamp for path, stamp in last.stamps.items()):
        note_absolute_inputs(last.stamps)
        return last.files
    settled = time.time_ns() - SETTLING_SECONDS * 10**9
    walked = [str(folder / part) for folder in folders for part in ("", "provisions", "rules")]
    files = tuple(_listed(folders, walked))
    paths = map(os.path.abspath, (*walked, *(str(file.stored) for file in files)))
    stamps = {path: _stamp(path) for path in paths}
    if all(changed < settled for stamp in stamps.values() for changed in stamp[:2]):
        _listings[key] = _Listing(files, stamps)
    return files


def _stamp(path: str) -> tuple[int, ...]:
    try:
        status = os.stat(path)  # noqa: PTH116
    except OSError:
        return ()
    return status.st_mtime_ns, status.st_ctime_ns, status.st_size, status.st_ino


def is_library(folder: Path) -> bool:
    """An empty folder is one, so that a new library can start with its confirmations."""
    has_a_part = any((folder / part).is_dir() for part in ("provisions", "rules", "golden"))
    return has_a_part or (folder / CONFIRMATIONS).is_file() or (folder.is_dir() and not any(folder.iterdir()))


def _listed(folders: Sequence[Path], walked: list[str]) -> list[LibraryFile]:
    for folder in folders:
        if not is_library(folder):
            hint = "A library is a folder that holds provisions/, rules/ or golden/."
            raise error("this is not a library", Place(Source(str(folder))), hint)
    files = []
    # A folder with common inputs of its own is a whole library, such as an edited copy of the bundled one.
    stands_alone = any((folder / "provisions" / COMMON / "document.yaml").is_file() for folder in folders)
    for folder in {folder.resolve(): folder for folder in (*[BUNDLED] * (not stands_alone), *folders)}.values():
        folder = BUNDLED if folder.resolve() == BUNDLED else folder
        top = "" if folder == BUNDLED else f"{folder}{os.sep}"
        for part in ("provisions", "rules"):
            for path in _yaml_names(start := str(folder / part), part == "provisions", walked):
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
