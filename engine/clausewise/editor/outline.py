"""Where each piece of text stands in a YAML file, as far as a half-typed file can be read."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import yaml

from clausewise.reading.located import MOST_NESTING

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_CURSOR = "_cursor_"


@dataclass(frozen=True, slots=True)
class Scalar:
    """`keys` lead to it from the top. `entry` tells its mapping or list from the file's others."""

    keys: tuple[str, ...]
    is_key: bool
    value: str
    start: int
    end: int
    entry: tuple[int, ...]
    style: str = ""

    @property
    def under(self) -> str:
        return self.keys[-1] if self.keys else ""


@dataclass(slots=True)
class _Open:
    is_mapping: bool
    start: int
    key: str | None = None


@lru_cache(maxsize=500)
def scalars(text: str) -> tuple[Scalar, ...]:
    """Up to the first fault."""
    return tuple(_scalars(text))


def _scalars(text: str) -> Iterator[Scalar]:
    lines = [0, *(found.end() for found in re.finditer("[\n\x85\u2028\u2029]", text)), len(text)]
    opened: list[_Open] = []

    def offset(mark: Any) -> int:
        return int(lines[mark.line] + mark.column)

    try:
        for event in yaml.parse(text, _LOADER):
            if isinstance(event, yaml.CollectionStartEvent):
                opened.append(_Open(isinstance(event, yaml.MappingStartEvent), offset(event.start_mark)))
                if len(opened) > MOST_NESTING:
                    return
                continue
            if isinstance(event, yaml.CollectionEndEvent):
                opened.pop()
            elif not isinstance(event, yaml.NodeEvent):
                continue
            is_key = bool(opened) and opened[-1].is_mapping and opened[-1].key is None
            if isinstance(event, yaml.ScalarEvent):
                keys = tuple(one.key for one in opened if one.key is not None)
                ends, entry = (offset(event.start_mark), offset(event.end_mark)), tuple(one.start for one in opened)
                yield Scalar(keys, is_key, event.value, *ends, entry, event.style or "")
            if opened:
                opened[-1].key = getattr(event, "value", "") if is_key else None
    except yaml.YAMLError:
        return


def being_typed(text: str, offset: int) -> Scalar | None:
    """The key or value at the cursor. What follows the cursor is left out, as it seldom fits what is half typed."""
    for ending in (": ", "", '"', "'"):
        for scalar in _scalars(f"{text[:offset]}{_CURSOR}{ending}"):
            if scalar.value.rstrip().endswith((_CURSOR, f"{_CURSOR}:")):
                return scalar
    return None


def beside(text: str, scalar: Scalar, *keys: str) -> str:
    """The value under one of these keys in the nearest mapping round the scalar that has any."""
    found = (
        one
        for one in scalars(text)
        if one.under in keys
        and not one.is_key
        and one.entry == scalar.entry[: len(one.entry)]
        and one.keys[:-1] == scalar.keys[: len(one.keys) - 1]
    )
    return max(found, key=lambda one: len(one.entry), default=Scalar((), False, "", 0, 0, ())).value
