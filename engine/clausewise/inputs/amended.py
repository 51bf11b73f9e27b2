"""The amendments under which a building file says that it is to be evaluated."""

from __future__ import annotations

from collections.abc import Collection
from pathlib import Path, PurePosixPath

from clausewise.diagnostics import ClausewiseError, Problem, quoted
from clausewise.inputs.building_file import BuildingFile
from clausewise.inputs.dossier import later_keys
from clausewise.library.model import Library
from clausewise.library.sources import COMMON
from clausewise.reading.located import Fields, Text, as_text, is_blank, one_or_more


class NotAmended(ClausewiseError):
    """Whoever loads the library can load it again with `wanted`."""

    wanted: tuple[Path, ...] = ()


def amendments_named(data: Fields, keys: Collection[str]) -> list[Text]:
    entries = one_or_more(data.get("amendments")) if "amendments" in keys else []
    texts = (as_text(entry, "a proposal's name or an amendment's file") for entry in entries if not is_blank(entry))
    return [name for text in texts for name in text.pieces(";") if name]


def require_amendments(file: BuildingFile, library: Library) -> BuildingFile:
    """So that it is never evaluated without them in silence."""
    if "amendments" not in file.data:
        return file
    applied, folder = {amendment.name for amendment in library.amendments}, file.tables.folder
    names = amendments_named(file.data, later_keys(library, COMMON))
    paths = {name: PurePosixPath(name.replace("\\", "/")) for name in names}
    if lacking := [name for name, path in paths.items() if applied.isdisjoint((path.name, path.stem))]:
        hint = "Check it with 'clausewise check', or remove the entry 'amendments'."
        message = f"this building is to be evaluated under the amendment {quoted(lacking[0])}, which is not applied"
        failure = NotAmended(Problem(message, lacking[0].place, hint))
        failure.wanted = tuple(folder / paths[name] for name in lacking) if folder else ()
        raise failure
    return file
