"""A survey's own headings and codes, and what they stand for."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path

from clausewise.diagnostics import Problems
from clausewise.inputs.headers import folded
from clausewise.reading.located import Fields, Text, as_fields, check_format, one_or_more
from clausewise.reading.schema import validate
from clausewise.reading.yaml_text import read_yaml

KEY = "building"


@dataclass(frozen=True, slots=True)
class Renaming:
    to: Text
    codes: Mapping[str, Text] = field(default_factory=dict)


@dataclass(frozen=True, slots=True)
class SurveyMapping:
    """`blank` are the codes for a value that is not known. `values` hold for every building."""

    rules: str = ""
    columns: Mapping[Text, Renaming] = field(default_factory=dict)
    blank: frozenset[str] = frozenset()
    values: Mapping[Text, Text] = field(default_factory=dict)

    @property
    def key(self) -> str:
        """The survey's heading for the column that names the buildings."""
        return next((str(heading) for heading, found in self.columns.items() if folded(found.to) == KEY), KEY)


def read_mapping(path: Path | None) -> SurveyMapping:
    if path is None:
        return SurveyMapping()
    problems = Problems()
    data: Fields = as_fields(read_yaml(path, problems), "a mapping, as 'key: value' entries")
    check_format(data)
    validate(data, "mapping", problems)
    problems.raise_any()
    columns = {
        heading: Renaming(entry["to"], entry.get("codes", {})) if isinstance(entry, Fields) else Renaming(entry)
        for heading, entry in data.get("columns", {}).items()
    }
    blank = frozenset(code.casefold() for code in one_or_more(data.get("blank")))
    return SurveyMapping(str(data.get("rules", "")), columns, blank, data.get("values", {}))
