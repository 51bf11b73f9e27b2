"""Writes YAML that `yaml_text` reads back as the same text, and edits a file without losing its comments."""

from __future__ import annotations

import re
import textwrap
from collections.abc import Mapping
from typing import Any

import yaml

from clausewise.diagnostics import ClausewiseError, Problems, Source
from clausewise.reading.located import Fields
from clausewise.reading.yaml_text import parse_yaml

WIDTH = 110


class _Dumper(yaml.SafeDumper):
    """Every value is read as text, so none needs quotes to keep it from being a number. A grid keeps its lines."""

    yaml_implicit_resolvers: dict[Any, Any] = {}  # noqa: RUF012

    def increase_indent(self, flow: bool = False, indentless: bool = False) -> None:
        super().increase_indent(flow, False)

    def represent_text(self, text: str) -> yaml.ScalarNode:
        is_prose = text.count("\n") == 1 and text.endswith("\n")
        return self.represent_scalar("tag:yaml.org,2002:str", text, ">" if is_prose else "|" if "\n" in text else None)

    def represent_names(self, items: list[Any]) -> yaml.SequenceNode:
        names = all(isinstance(item, str) and " " not in item for item in items)
        return self.represent_sequence("tag:yaml.org,2002:seq", items, flow_style=names)


_Dumper.add_representer(str, _Dumper.represent_text)
_Dumper.add_representer(list, _Dumper.represent_names)


def plain(data: Any) -> Any:
    """As text, lists and dictionaries, whichever of its parts know their places."""
    if isinstance(data, Mapping):
        return {str(key): plain(value) for key, value in data.items()}
    return [*map(plain, data)] if isinstance(data, list | tuple) else str(data)


def yaml_text(data: Any) -> str:
    return yaml.dump(plain(data), Dumper=_Dumper, sort_keys=False, allow_unicode=True, width=WIDTH)


def rewritten(text: str, wanted: Mapping[str, Any]) -> str:
    """A file that holds `wanted`. Entries that are the same keep their layout and comments, where that can be done."""
    wanted = plain(wanted)
    edited = _spliced(text, parse_yaml(Source("", text), Problems()), wanted, depth=2)
    try:
        if edited and plain(parse_yaml(Source("", edited), Problems())) == wanted:
            return edited
    except ClausewiseError:
        # An entry that changed may have held an anchor that others use.
        pass
    return yaml_text(wanted)


def _spliced(text: str, present: Any, wanted: Mapping[str, Any], depth: int) -> str | None:
    """None unless each key starts a line. Works from the end, so that the places of earlier keys stay true."""
    if not isinstance(present, Fields) or not present:
        return None
    for key in reversed(present):
        start = text.rfind("\n", 0, key.place.start) + 1
        indent = text[start : key.place.start]
        if indent.strip():
            return None
        end = _end_of(text, start, len(indent))
        if key is next(reversed(present)):
            added = "".join(_entry(name, wanted[name], indent) for name in wanted if name not in present)
            text = text[:end] + "\n" * (bool(added) and text[end - 1] != "\n") + added + text[end:]
        if key not in wanted:
            text = text[:start] + text[end:].removeprefix("\n")
        elif plain(present[key]) != wanted[key]:
            inner = isinstance(wanted[key], dict) and depth and _spliced(text, present[key], wanted[key], depth - 1)
            text = inner or text[:start] + _entry(key, wanted[key], indent) + text[end:]
    return text


def _end_of(text: str, start: int, indent: int) -> int:
    """Past the last line that is indented under the key, or is an item of its list."""
    entry = re.compile(rf".*\n?(?:(?:[ ]*\n)*(?: {{{indent + 1},}}\S| {{{indent}}}- ).*\n?)*").match(text, start)
    assert entry is not None
    return entry.end()


def _entry(key: str, value: Any, indent: str) -> str:
    return textwrap.indent(yaml_text({key: value}), indent)
