"""The provisions that a file names, where each is defined, and where else it is used."""

from __future__ import annotations

import contextlib
import re
from collections.abc import Iterator
from dataclasses import dataclass

from clausewise.compiler.definitions import SECTIONS, Definitions
from clausewise.diagnostics import ClausewiseError, Place
from clausewise.editor.outline import Scalar, beside, scalars
from clausewise.editor.workspace import OpenFile
from clausewise.language import tree
from clausewise.language.types import Level
from clausewise.library.building_keys import JUDGEMENTS
from clausewise.library.model import Library
from clausewise.library.provision import CHECKS, Provision
from clausewise.library.sources import COMMON

_IN_PROVISIONS = "formula check applies that when then otherwise default with within like per fills given_as replaces"
_IN_TABLES = "at_least at_most rows columns interpolate instead_of row_of range grid adopted"
_IN_RULESETS = "checks where_stated basis values curves summary_by only except"
NAMING_KEYS = {*f"{_IN_PROVISIONS} {_IN_TABLES} {_IN_RULESETS} open_as add replace repeal".split()}
"""Their values are formulas, or names."""
_NAMING_MAPPINGS = ("adopted", "eased_by", "advice", "closed_by", "outside")
_TOKEN = re.compile(
    r'"[^"\n]*"|(?<![\w.])[\d.]+(?:[eE][-+]?\d+)?'
    r"(?: *(?!(?:and|or|not|then|else|where|over|to)\b)[A-Za-z]+(?:\^-?\d)?(?:[-/·][A-Za-z]+(?:\^-?\d)?)*)?"
    r"|(?P<name>[A-Za-z_]\w*(?:\.[A-Za-z_]\w*){0,2})",
    re.ASCII,
)
"""A name, or else something that only looks as if it held one: a string, or a number with its unit."""


@dataclass(frozen=True, slots=True)
class Mention:
    """`defined` is the same for a provision and its adopted copies."""

    place: Place
    id: str
    defined: Place


class Reader:
    """Reads files in the names of one file's library."""

    def __init__(self, file: OpenFile) -> None:
        self.file = file
        self.definitions: Definitions = file.definitions
        self.library: Library = file.library

    def at(self, offset: int) -> Mention | None:
        near = (one for one in scalars(self.file.source.text) if one.start <= offset <= one.end)
        found = (mention for scalar in near for mention in self._mentions(self.file, scalar))
        return next((one for one in found if one.place.start <= offset <= one.place.end), None)

    def uses(self, wanted: Mention) -> Iterator[Mention]:
        """Its definition is one of them."""
        known = self.library.provisions.held.get(wanted.id)
        word = (known and known.key) or wanted.id.rpartition(".")[2]
        words = re.compile(rf"\b(?:{re.escape(word)}|{re.escape(wanted.id.rpartition('.')[2])})\b")
        for path in self.file.fellows():
            with contextlib.suppress(ClausewiseError):
                other = self.file.workspace.file(path)
                if words.search(other.source.text) and other.kind:
                    naming = (one for one in scalars(other.source.text) if words.search(one.value))
                    found = (mention for scalar in naming for mention in self._mentions(other, scalar))
                    yield from (mention for mention in found if mention.defined == wanted.defined)

    def document_at(self, file: OpenFile, scalar: Scalar) -> str:
        """The document in whose names the scalar is written."""
        text = file.source.text
        if file.kind in ("provision", "document"):
            return file.owner
        if file.kind == "amendment":
            owner = beside(text, scalar, "add", "replace", "repeal").partition(".")[0]
        else:
            owner = "" if file.kind == "building" else beside(text, scalar, "document")
            owner = owner or (file.owner if file.kind == "ruleset" else beside(text, scalar, "rules"))
        if owner not in self.definitions.documents and owner in self.library.rulesets:
            return self.library.rulesets[owner].document
        return owner if owner in self.definitions.documents else COMMON

    def scope(self, document: str) -> dict[str, str]:
        """The id behind each name. What last compiled stands in for a file that cannot be read now."""
        documents = self.definitions.documents
        written = (entry for one in (COMMON, document) if one in documents for entry in documents[one].entries.values())
        return {**self.library.scopes.get(document, {}), **{str(entry.name): entry.id for entry in written}}

    def building_keys(self, document: str, keys: tuple[str, ...]) -> dict[str, Provision]:
        """What a building file can state under these keys."""
        document = document if document in self.library.scopes else COMMON
        keys = keys[2:] if keys[:1] == ("states",) else keys
        if len(keys) == 1 and keys[0] in JUDGEMENTS:
            kinds = ("formula", "cases", "table") if keys[0] == "given" else CHECKS
            return dict(self.library.seen_from(document, *kinds))
        levels, level = self.library.keys(document), Level()
        lists = {found.key: found for known in levels.values() for found in known.of_kind("list")}
        for key in keys:
            if key not in lists:
                return {}
            level = lists[key].shape.level
        return {**({} if keys else lists), **levels.get(level, {})}

    def _mentions(self, file: OpenFile, scalar: Scalar) -> Iterator[Mention]:
        whole = Place(file.source, scalar.start, scalar.end)
        if (keys := keys_in_building(file, scalar)) is not None:
            document = self.document_at(file, scalar)
            stated = self.building_keys(document, keys).get(scalar.value.partition(".")[0])
            if scalar.is_key and (mention := self._named(stated.id if stated else scalar.value, document, whole)):
                yield from [mention] * (bool(stated) or keys in [(), *((key,) for key in JUDGEMENTS)])
        elif holds_names(file, scalar):
            document, text = self.document_at(file, scalar), file.source.text
            start = scalar.start + (scalar.style in ("'", '"'))
            if scalar.under == "grid" and (heading := re.compile(r".*\n.*\n").match(text, start, scalar.end)):
                start = heading.end()
            hidden = self._hidden(file, scalar, document)
            for token in _TOKEN.finditer(text, start, scalar.end):
                name, place = token["name"], Place(file.source, *token.span())
                if name and name not in hidden and (mention := self._named(name, document, place)):
                    yield mention

    def _hidden(self, file: OpenFile, scalar: Scalar, document: str) -> set[str]:
        """The words that are arguments or choices in this provision, whatever else has their name."""
        compiled = self.library.provisions.get(f"{document}.{scalar.keys[1]}") if scalar.keys[1:] else None
        nodes = [node for root in (compiled.nodes() if compiled else ()) for node in root.walk()]
        labels = (
            label for axis in getattr(compiled and compiled.body, "axes", ()) for label in axis.labels if not axis.bands
        )
        choices = {*labels, *(node.name for node in nodes if isinstance(node, tree.Choice))}
        return {*arguments_at(file, scalar), *choices - {one.name for one in nodes if isinstance(one, tree.Reference)}}

    def _named(self, name: str, document: str, place: Place) -> Mention | None:
        documents = self.definitions.documents
        other, _, short = name.partition(".")
        readings = [(document, name), (COMMON, name), (other, short)]
        for owner, key in readings:
            if owner in documents and (entry := documents[owner].entries.get(key)):
                return Mention(place, entry.id, entry.name.place)
        for owner, key in readings:
            if found := self.library.scopes.get(owner, {}).get(key):
                return Mention(place, found, self.library.provisions[found].place)
        return None


def keys_in_building(file: OpenFile, scalar: Scalar) -> tuple[str, ...] | None:
    """The keys that lead to it from the top of a building, if it is in one."""
    if file.kind != "golden":
        return scalar.keys if file.kind == "building" else None
    keys = scalar.keys[1:] if scalar.keys[:1] == ("runs",) else scalar.keys
    return keys[1:] if keys[:1] in (("building",), ("inputs",)) else keys if keys[:1] == ("given",) else None


def holds_names(file: OpenFile, scalar: Scalar) -> bool:
    if file.kind == "golden":
        return scalar.under == "id" and not scalar.is_key
    if scalar.is_key:
        return scalar.under in _NAMING_MAPPINGS or scalar.keys in [(one,) for one in (*SECTIONS, "provisions")]
    above = scalar.keys[-2] if scalar.keys[1:] else ""
    is_point = above == "points" and scalar.under in ("x", "y")
    is_prose = above in ("choices", "notes", "adopted", "eased_by")
    return is_point or above in ("advice", "closed_by") or (scalar.under in NAMING_KEYS and not is_prose)


def arguments_at(file: OpenFile, scalar: Scalar) -> list[str]:
    """The arguments of the provision in which it stands."""
    return [
        one.value
        for one in scalars(file.source.text)
        if one.is_key and one.under == "arguments" and one.entry[:-1] == scalar.entry[: len(one.entry) - 1]
    ]
