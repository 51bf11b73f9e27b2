"""Holds a file to its JSON Schema, and words each breach for someone who has never seen one."""

import json
from collections.abc import Iterator
from functools import cache
from typing import Any

from clausewise.diagnostics import Problem, Problems, quoted, suggest
from clausewise.reading.located import Fields, Located, Text, as_fields, check_format
from clausewise.reading.soundness import plainly_sound
from clausewise.resources import GRAMMAR

_TYPE_WORDS = {"object": "'key: value' entries", "array": "a list", "string": "text"}


@cache
def _schema(kind: str) -> Any:
    return json.loads((GRAMMAR / f"{kind}.schema.json").read_text("utf-8"))


@cache
def _validator(kind: str) -> Any:
    from jsonschema import Draft202012Validator

    return Draft202012Validator(_schema(kind))


def validate(data: Located, kind: str, problems: Problems) -> set[tuple[Any, ...]]:
    """Adds each breach to `problems`, and returns the paths at which they were found."""
    check_format(as_fields(data, f"a {kind} file of 'key: value' entries"))
    if plainly_sound(data, _schema(kind)):
        return set()
    paths = set()
    for breach in _validator(kind).iter_errors(data):
        paths.add(tuple(breach.absolute_path))
        for problem in _worded(breach, _key_of(data, list(breach.absolute_path))):
            problems.add(problem.message, problem.place, problem.hint)
    return paths


def _key_of(data: Any, path: list[Any]) -> Text | None:
    for step in path[:-1]:
        data = data[step]
    return data.key(path[-1]) if path and isinstance(data, Fields) else None


def _worded(breach: Any, key: Text | None) -> Iterator[Problem]:
    found, rule = breach.instance, breach.validator_value
    owner = quoted(key) if key else "this entry"
    owner_place = key.place if key else found.place
    match breach.validator:
        case "additionalProperties":
            known = breach.schema["properties"]
            for name in found:
                if name not in known:
                    yield Problem(f"unknown key {quoted(name)}", name.place, suggest(name, known))
        case "required":
            for name in rule:
                if name not in found:
                    hint = breach.schema.get("properties", {}).get(name, {}).get("description", "")
                    yield Problem(f"{owner} has no '{name}'", owner_place, f"Add '{name}:'. {hint}".strip())
        case "enum":
            options = [option for option in rule if isinstance(option, str)]
            yield Problem(f"{quoted(str(found))} is not allowed for {owner}", found.place, suggest(str(found), options))
        case "type":
            kinds = [rule] if isinstance(rule, str) else rule
            expected = " or ".join(_TYPE_WORDS[kind] for kind in kinds if kind in _TYPE_WORDS)
            hint = "Put quotes round text that starts with [ or { or holds ': '." if "string" in kinds else ""
            if key == "range" and isinstance(found, list) and len(found) == 2:
                hint = f"Write 'range: {found[0]} to {found[1]}'."
            yield Problem(f"{owner} must hold {expected}", found.place, hint)
        case "minLength" | "minItems" | "minProperties":
            yield Problem(f"{owner} is empty", owner_place, breach.schema.get("description", ""))
        case _:
            yield Problem(
                f"{quoted(str(found))} is not allowed here", found.place, breach.schema.get("description", "")
            )
