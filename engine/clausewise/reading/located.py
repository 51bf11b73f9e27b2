"""Text, lists and mappings that know their place in a file."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator, Mapping
from typing import Any, TypeAlias

from clausewise.diagnostics import Place, Problems, Source, error, quoted, suggest

MOST_NESTING = 40
FORMAT = 1


class Text(str):
    """A scalar exactly as typed. Its meaning is given by whoever reads it, never by YAML."""

    _place: Place
    _within: tuple[Text, int] | None = None

    @classmethod
    def at(cls, text: str, place: Place) -> Text:
        made = cls(text)
        made._place = place
        return made

    @property
    def place(self) -> Place:
        return self.span(0, len(self)) if self._within else self._place

    def piece(self, start: int, end: int) -> Text:
        """A part of this text, trimmed of spaces, that keeps its place."""
        part = self[start:end]
        made = Text(part.strip())
        made._within = (self, start + len(part) - len(part.lstrip()))
        return made

    def pieces(self, separator: str) -> Iterator[Text]:
        start = 0
        for found in re.finditer(separator, self):
            yield self.piece(start, found.start())
            start = found.end()
        yield self.piece(start, len(self))

    def span(self, start: int, end: int) -> Place:
        """Where these characters stand in the file, whatever quoting and folding lie between."""
        if self._within:
            whole, offset = self._within
            return whole.span(offset + start, offset + end)
        source, cursor = self._place.source, self._place.start
        first = None
        for index, character in enumerate(self[:end]):
            found = -1 if character.isspace() else source.text.find(character, cursor, self._place.end)
            if found >= 0:
                cursor = found + 1
                if first is None and index >= start:
                    first = found
        return Place(source, cursor if first is None else first, cursor)


class Items(list[Any]):
    place: Place


class Fields(dict[Any, Any]):
    """Its keys are `Text`."""

    place: Place

    def key(self, name: str) -> Text:
        found: Text = next(key for key in self if key == name)
        return found


Located: TypeAlias = Text | Items | Fields


def locate(data: object, name: str, depth: int = 0) -> Located:
    """Python data as if read from a file. Each part is placed by its path, such as `building.fc`."""
    place = Place(Source(name))
    if depth > MOST_NESTING:
        raise error(f"nested more than {MOST_NESTING} levels deep", place)
    made: Items | Fields
    if isinstance(data, Text | Items | Fields):
        return data
    if isinstance(data, Mapping):
        made = Fields()
        for key, value in data.items():
            path = f"{name}.{key}" if name else str(key)
            made[Text.at(str(key), Place(Source(path)))] = locate(value, path, depth + 1)
    elif isinstance(data, list | tuple):
        made = Items(locate(item, f"{name}[{index}]", depth + 1) for index, item in enumerate(data))
    else:
        return Text.at("" if data is None else str(data), place)
    made.place = place
    return made


def unlocated(data: Located) -> Any:
    """The reverse of `locate`: plain text, lists and dictionaries."""
    if isinstance(data, Fields):
        return {str(key): unlocated(value) for key, value in data.items()}
    return [*map(unlocated, data)] if isinstance(data, Items) else str(data)


def _found(value: Located) -> str:
    if isinstance(value, Text):
        return quoted(value) if value else "nothing"
    return "a list" if isinstance(value, Items) else "a set of 'key: value' entries"


def as_text(value: Located, expected: str) -> Text:
    if not isinstance(value, Text):
        raise error(f"expected {expected}, found {_found(value)}", value.place)
    return value


def as_items(value: Located, expected: str) -> Items:
    if not isinstance(value, Items):
        raise error(f"expected {expected}, found {_found(value)}", value.place)
    return value


def as_fields(value: Located, expected: str) -> Fields:
    if not isinstance(value, Fields):
        raise error(f"expected {expected}, found {_found(value)}", value.place)
    return value


def one_or_more(value: Any) -> list[Any]:
    """Wherever a list is expected, a single entry may stand alone."""
    return value if isinstance(value, list) else [] if value is None else [value]


def is_blank(value: Located) -> bool:
    return isinstance(value, Text) and value.strip() in ("", "~", "null")


def refuse_unknown_keys(fields: Fields, known: Collection[str], problems: Problems) -> None:
    for key in fields:
        if key not in known:
            problems.add(f"unknown key {quoted(key)}", key.place, suggest(key, known))


def check_format(fields: Fields) -> None:
    if "format" not in fields:
        raise error("the file does not state its format", fields.place, f"Add the line 'format: {FORMAT}' at the top.")
    found = as_text(fields["format"], "a format number")
    if found.removesuffix(".0") != str(FORMAT):
        hint = f"This release reads format {FORMAT}. A newer file needs a newer Clausewise."
        raise error(f"unknown format {quoted(found)}", found.place, hint)
