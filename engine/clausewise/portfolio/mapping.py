"""A survey's own headings and codes, and what they stand for."""

from __future__ import annotations

import codecs
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path

from clausewise.diagnostics import Problems, error, quoted
from clausewise.inputs.headers import folded
from clausewise.reading.cells import as_code
from clausewise.reading.located import Fields, Text, as_fields, check_format, one_or_more
from clausewise.reading.schema import validate
from clausewise.reading.yaml_text import read_yaml

KEY = "building"
COUNT = "count"
NUMBER = "#"


@dataclass(frozen=True, slots=True)
class Codes:
    """`exact` is keyed in lower case. In `patterns`, * is any text, and # a number that the value may repeat."""

    exact: Mapping[str, str] = field(default_factory=dict)
    patterns: Mapping[str, str] = field(default_factory=dict)

    def __bool__(self) -> bool:
        return bool(self.exact or self.patterns)

    def meaning(self, cell: str) -> str:
        for code in (cell.casefold(), as_code(cell)):
            if code in self.exact:
                return self.exact[code]
        for pattern, value in self.patterns.items():
            if found := _compiled(pattern).fullmatch(cell[:1000]):
                return value.replace(NUMBER, found[1]) if found.groups() else value
        raise error(f"the mapping has no code {quoted(cell)}")


@cache
def _compiled(pattern: str) -> re.Pattern[str]:
    first, *rest = (r"(?<!\d)(\d++)".join(map(re.escape, part.split(NUMBER))) for part in pattern.split("*"))
    # Each * but the last takes the least that it can and keeps to it, so that no pattern takes long.
    parts = [first, *(f"(?>.*?{part})" for part in rest[:-1]), *(f".*{part}" for part in rest[-1:])]
    return re.compile("".join(parts), re.IGNORECASE | re.DOTALL)


@dataclass(frozen=True, slots=True)
class Renaming:
    to: Text
    codes: Mapping[str, Text] = field(default_factory=dict)
    patterns: Mapping[str, Text] = field(default_factory=dict)

    def as_codes(self) -> Codes:
        """Without their places, which workers do not need."""
        exact = {code.casefold(): str(value) for code, value in self.codes.items()}
        exact = {as_code(code): value for code, value in exact.items()} | exact
        return Codes(exact, {str(pattern): str(value) for pattern, value in self.patterns.items()})

    def samples(self) -> list[Text]:
        """The values that can be tried before any row is read."""
        fixed = (value for pattern, value in self.patterns.items() if NUMBER not in pattern or NUMBER not in value)
        return [value for value in (*self.codes.values(), *fixed) if value]


@dataclass(frozen=True, slots=True)
class SurveyMapping:
    """`blank` are the codes for a value that is not known. `values` hold for every building."""

    rules: str = ""
    columns: Mapping[Text, Sequence[Renaming]] = field(default_factory=dict)
    blank: frozenset[str] = frozenset()
    values: Mapping[Text, Text] = field(default_factory=dict)
    encoding: str = ""

    def heading_for(self, meant: str) -> str:
        """Empty if no column is said to stand for it."""
        meaning = ((heading, one) for heading, renamings in self.columns.items() for one in renamings)
        return next((str(heading) for heading, one in meaning if folded(one.to) == meant), "")

    @property
    def key(self) -> str:
        """The survey's heading for the column that names the buildings."""
        return self.heading_for(KEY) or KEY


def read_mapping(path: Path | None) -> SurveyMapping:
    if path is None:
        return SurveyMapping()
    problems = Problems()
    data: Fields = as_fields(read_yaml(path, problems), "a mapping, as 'key: value' entries")
    check_format(data)
    validate(data, "mapping", problems)
    problems.raise_any()
    columns = {heading: [*map(_renaming, one_or_more(entry))] for heading, entry in data.get("columns", {}).items()}
    blank = frozenset(form for code in one_or_more(data.get("blank")) for form in (code.casefold(), as_code(code)))
    encoding = _encoding(data["encoding"]) if "encoding" in data else ""
    return SurveyMapping(str(data.get("rules", "")), columns, blank, data.get("values", {}), encoding)


def _renaming(entry: Fields | Text) -> Renaming:
    if isinstance(entry, Text):
        return Renaming(entry)
    return Renaming(entry["to"], entry.get("codes", {}), entry.get("patterns", {}))


def _encoding(name: Text) -> str:
    try:
        "a".encode(name)
    except (LookupError, ValueError):
        raise error(f"unknown encoding {quoted(name)}", name.place, "Name one such as windows-1256.") from None
    return codecs.lookup(name).name
