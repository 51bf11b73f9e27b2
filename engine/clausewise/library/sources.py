"""Which files make up a library."""

import hashlib
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from clausewise.diagnostics import Place, Source, error
from clausewise.files import read_bytes
from clausewise.resources import BUNDLED, display_name


@dataclass(frozen=True, slots=True)
class LibraryFile:
    """`kind` names its schema. `owner` is the id of its document or ruleset."""

    name: str
    kind: str
    owner: str
    content: bytes


def yaml_files(folder: Path, pattern: str = "**/*") -> list[Path]:
    found = (path for path in folder.glob(pattern) if path.suffix.lower() in (".yaml", ".yml"))
    return sorted(path for path in found if not path.name.startswith("."))


def library_files(folders: Sequence[Path]) -> list[LibraryFile]:
    """The bundled files, then those of each of the user's folders."""
    for folder in folders:
        if not any((folder / part).is_dir() for part in ("provisions", "rules", "golden")):
            hint = "A library is a folder that holds provisions/, rules/ or golden/."
            raise error("this is not a library", Place(Source(str(folder))), hint)
    files = []
    for folder in {folder.resolve(): folder for folder in (BUNDLED, *folders)}.values():
        for path in yaml_files(folder / "provisions"):
            kind = "document" if path.stem == "document" else "provision"
            owner = path.relative_to(folder / "provisions").parts[0]
            files.append(LibraryFile(display_name(path), kind, owner, read_bytes(path)))
        for path in yaml_files(folder / "rules", "*"):
            files.append(LibraryFile(display_name(path), "ruleset", path.stem, read_bytes(path)))
    return files


def digest(files: Sequence[LibraryFile]) -> str:
    """The same wherever the files lie and whatever their line ends, so that a report can cite it."""
    hashed = hashlib.sha256()
    for file in files:
        content = file.content.replace(b"\r\n", b"\n")
        hashed.update(f"{file.kind} {file.owner} {len(content)}\n".encode() + content)
    return hashed.hexdigest()
