"""What to say about a name, and what could be typed at the cursor."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from itertools import islice
from typing import Any, Literal

from clausewise.editor.mentions import Reader, arguments_at, holds_names, keys_in_building
from clausewise.editor.outline import Scalar, being_typed
from clausewise.functions.catalogue import BUILTINS
from clausewise.inputs.batch import ANSWERS
from clausewise.language.types import TruthType
from clausewise.library.building_keys import BUILDING_KEYS
from clausewise.library.provision import Provision
from clausewise.reports.library_text import rule_lines, varies_over
from clausewise.reports.wording import some_of
from clausewise.resources import GRAMMAR

MOST_RULE_LINES = 14


@dataclass(frozen=True, slots=True)
class Offer:
    text: str
    kind: Literal["name", "function", "key", "choice"]
    detail: str = ""


def description(reader: Reader, provision_id: str) -> str:
    """In Markdown. A provision that has not compiled yet is described as it is written."""
    document, _, name = provision_id.partition(".")
    provision, rule, about = reader.library.provisions.get(provision_id), [], ""
    if provision:
        facts = {
            "Unit": str(provision.unit),
            "Clause": provision.clause,
            "Evidence": provision.grade,
            "Per": ", ".join(varies_over(provision, reader.library)),
            "Choices": some_of(provision.choices) if provision.choices else "",
        }
        title, about = provision.title, provision.description
        rule = list(islice(rule_lines(provision), MOST_RULE_LINES + 1))
        rule[MOST_RULE_LINES:] = ["..."] * len(rule[MOST_RULE_LINES:])
    else:
        entry = reader.definitions.documents[document].entries[name]
        spec = entry.spec if isinstance(entry.spec, dict) else {}
        title = str(spec.get("title", name))
        facts = {"Unit": str(spec.get("unit", "")), "Clause": str(entry.citation or ""), "Evidence": entry.evidence}
    blocks = [
        f"**{_plain(title)}** `{provision_id}`",
        "  \n".join(f"{label}: {_plain(text)}" for label, text in facts.items() if text),
        _plain(about),
        "\n".join(f"    {line}" for line in "\n".join(rule).splitlines()),
    ]
    return "\n\n".join(filter(None, blocks))


def _plain(text: str) -> str:
    return re.sub(r"([\\`*_\[\]<>&])", r"\\\1", " ".join(text.split()))


def offers(reader: Reader, offset: int) -> list[Offer]:
    file = reader.file
    scalar = being_typed(file.source.text, offset)
    if scalar is None:
        return []
    if (keys := keys_in_building(file, scalar)) is not None:
        return list(_in_building(reader, scalar, keys))
    schema = _schema_at(file.kind, scalar.keys)
    if scalar.is_key and "properties" in schema:
        return [Offer(key, "key", one.get("description", "")) for key, one in schema["properties"].items()]
    as_value = Scalar(scalar.keys, False, "", offset, offset, scalar.entry)
    if holds_names(file, as_value) or (holds_names(file, scalar) and scalar.keys[1:]):
        return list(_names(reader, scalar, typed_word(file.source.text, offset)))
    return [Offer(word, "choice") for word in schema.get("enum", ()) if isinstance(word, str)]


def typed_word(text: str, offset: int) -> str:
    """The start of a name, up to the cursor."""
    found = re.search(r"[A-Za-z_][\w.]*\Z", text[max(offset - 200, 0) : offset], re.ASCII)
    return found[0] if found else ""


def _names(reader: Reader, scalar: Scalar, typed: str) -> Iterator[Offer]:
    file, other = reader.file, typed.partition(".")[0]
    is_target = scalar.under in ("add", "replace", "repeal")
    names = {} if is_target else reader.scope(reader.document_at(file, scalar))
    if "." in typed and other in reader.definitions.documents:
        names = {key: key for key in reader.scope(other).values() if key.startswith(f"{other}.")}
    for name, key in names.items():
        found = reader.library.provisions.get(key)
        yield Offer(name, "name", _detail(found) if found else "")
    yield from (Offer(name, "name", "Argument") for name in arguments_at(file, scalar))
    yield from (Offer(name, "name", one.document.title) for name, one in reader.definitions.documents.items())
    if file.kind in ("provision", "amendment") and not is_target:
        yield from (Offer(name, "function", getattr(one, "usage", "")) for name, one in BUILTINS.items())


def _in_building(reader: Reader, scalar: Scalar, keys: tuple[str, ...]) -> Iterator[Offer]:
    document = reader.document_at(reader.file, scalar)
    if scalar.is_key and (known := reader.building_keys(document, keys)):
        yield from (Offer(key, "key", _detail(found)) for key, found in known.items())
        own = BUILDING_KEYS if not keys else () if keys[-1] in BUILDING_KEYS else ("name",)
        yield from (Offer(key, "key") for key in own)
    elif keys == ("rules",):
        yield from (Offer(name, "choice", ruleset.title) for name, ruleset in reader.library.rulesets.items())
    elif keys and (found := reader.building_keys(document, keys[:-1]).get(keys[-1].partition(".")[0])):
        if keys[-2:-1] == ("answers",):
            yield from (Offer(word, "choice") for word in found.answers or ANSWERS.names)
        elif found.kind == "input":
            words = ("yes", "no") if isinstance(found.type, TruthType) else found.choices
            yield from (Offer(word, "choice", found.choice_titles.get(word, "")) for word in words)


def _detail(provision: Provision) -> str:
    return provision.title + (f" ({provision.unit})" if str(provision.unit) else "")


@cache
def _schema(kind: str) -> Any:
    return json.loads((GRAMMAR / f"{kind}.schema.json").read_bytes())


def _schema_at(kind: str, keys: tuple[str, ...]) -> Any:
    schema = _schema(kind)
    for key in keys:
        schema = schema.get("properties", {}).get(key) or schema.get("additionalProperties")
        if not isinstance(schema, dict):
            return {}
        schema = schema.get("items", schema) if "properties" not in schema else schema
    return schema
