"""Opens a building, whether it is YAML, JSON, a workbook or Python data."""

from __future__ import annotations

import hashlib
import os
import re
from collections.abc import Mapping
from dataclasses import field
from pathlib import Path
from typing import Any, TypeAlias

from clausewise.diagnostics import Place, Problems, Source, error
from clausewise.files import decode, read_bytes
from clausewise.inputs.attachments import Attachments
from clausewise.library.model import Library
from clausewise.reading.located import FORMAT, Fields, as_fields, check_format, locate
from clausewise.reading.sheets import TEXT_TABLES, WORKBOOKS, parse_sheets
from clausewise.reading.yaml_text import parse_json, parse_yaml
from clausewise.records import dataclass
from clausewise.resources import display_name


@dataclass(slots=True)
class BuildingFile:
    data: Fields = field(default_factory=Fields)
    tables: Attachments = field(default_factory=lambda: Attachments(Path()))
    content: bytes = b""

    @property
    def digest(self) -> str:
        """Of the file and the tables that it has been read with."""
        hashed = hashlib.sha256(self.content or self._data_as_json())
        for name in sorted(self.tables.contents):
            hashed.update(b"" if self.tables.contents[name] is self.content else self.tables.contents[name])
        return hashed.hexdigest()

    def _data_as_json(self) -> bytes:
        import json

        return json.dumps(self.data, sort_keys=True).encode()


BuildingSource: TypeAlias = str | os.PathLike[str] | Mapping[str, Any] | BuildingFile


def open_building(source: BuildingSource, library: Library, problems: Problems) -> BuildingFile:
    """Python data need not state its format."""
    if isinstance(source, BuildingFile):
        return source
    if isinstance(source, Mapping):
        data = as_fields(locate({"format": FORMAT, **source}, "building"), "a building")
        check_format(data)
        return BuildingFile(data)
    path = Path(source)
    return parse_building(read_bytes(path), display_name(path), Attachments(path.parent), library, problems)


def ruleset_named_in(source: BuildingSource) -> str:
    """A quick look, before any library is loaded. Empty if it is not plain to see."""
    if isinstance(source, BuildingFile | Mapping):
        return str((source.data if isinstance(source, BuildingFile) else source).get("rules") or "")
    found = re.search(rb'(?m)^\s*"?rules"?: *"?([\w-]+)', read_bytes(Path(source))) if Path(source).is_file() else None
    return found[1].decode() if found else ""


def may_import(source: BuildingSource) -> bool:
    """Another quick look. An import passes over the inputs of documents that are not loaded, and so cannot ask."""
    if isinstance(source, BuildingFile | Mapping):
        data = source.data if isinstance(source, BuildingFile) else source
        return "import" in data or "'import'" in repr(data.get("states"))
    path = Path(source)
    return path.is_file() and (path.suffix.lower() in WORKBOOKS or bool(re.search(rb"import\W*:", read_bytes(path))))


def parse_building(
    content: bytes, name: str, tables: Attachments, library: Library, problems: Problems
) -> BuildingFile:
    suffix = Path(name).suffix.lower()
    if suffix in WORKBOOKS:
        from clausewise.inputs.workbook import workbook_data

        sheets = parse_sheets(content, name)
        tables.supply(Path(name).name, content, sheets)
        data = workbook_data(sheets, Path(name).name, tables, library, problems)
    elif suffix in TEXT_TABLES[:2]:
        hint = "Name it in a building file, as in 'stories: table.csv'. For a table of many buildings, use 'screen'."
        raise error("a table alone is not a building", Place(Source(name)), hint)
    else:
        parse = parse_json if suffix == ".json" else parse_yaml
        data = as_fields(parse(decode(content, name), problems), "a building, as 'key: value' entries")
    check_format(data)
    return BuildingFile(data, tables, content)
