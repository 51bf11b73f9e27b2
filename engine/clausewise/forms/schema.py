"""The JSON Schema of a building file, which gives an editor completion and checking."""

from typing import Any

from clausewise.inputs.batch import ANSWERS
from clausewise.language.types import CurveType, Level, SetType, TruthType
from clausewise.library.model import CHECKS, COMMON, TITLE_BLOCK, Library, Provision
from clausewise.reading.located import FORMAT
from clausewise.units.display import SYSTEMS

Schema = dict[str, Any]
_TEXT = {"type": ["string", "number", "null"]}


def building_schema(library: Library) -> Schema:
    """Looser than the engine, which also takes other spellings of a choice and checks units and ranges."""
    keys = library.keys(COMMON)

    def properties(level: Level) -> Schema:
        return {
            key: rows(found) if found.kind == "list" else _input(found) for key, found in keys.get(level, {}).items()
        }

    def closed(own: Schema) -> Schema:
        return {
            "type": "object",
            "properties": own,
            "patternProperties": {r"^\w+\.": True},
            "additionalProperties": False,
        }

    def rows(declared: Provision) -> Schema:
        return {"$ref": f"#/$defs/{declared.key}"}

    def list_definition(declared: Provision) -> Schema:
        names = ["name", *(library.provisions[parent].name for parent in declared.shape.level[:-1])]
        row = closed({**dict.fromkeys(names, _TEXT), **properties(declared.shape.level)})
        return {
            "description": f"{declared.title}. {declared.description}".strip(),
            "type": ["array", "string", "null"],
            "items": row,
        }

    lists = [found for known in keys.values() for found in known.values() if found.kind == "list"]
    statements = {name: check for name, check in library.seen_from(COMMON, *CHECKS).items() if check.statement}
    answers = {
        name: {"description": check.statement, "$ref": "#/$defs/answer"} for name, check in sorted(statements.items())
    }
    top = {
        "format": {"enum": [FORMAT, str(FORMAT)]},
        **dict.fromkeys(("name", *TITLE_BLOCK), _TEXT),
        "rules": {"description": "The ruleset.", "type": "string", "examples": list(library.rulesets)},
        "report_units": {"type": "string", "examples": list(SYSTEMS)},
        "import": {"description": "Tables exported from an analysis program.", "type": ["string", "array", "object"]},
        **properties(()),
        **{declared.key: rows(declared) for declared in lists},
        "answers": {**closed(answers), "type": ["object", "null"]},
        "given": {"description": "NAME: {value: ..., reason: ...}", "type": ["object", "null"]},
        "waivers": {"description": "NAME: {reason: ...}", "type": ["object", "null"]},
    }
    definitions = {declared.key: list_definition(declared) for declared in lists}
    definitions["answer"] = {
        "type": ["string", "object", "null"],
        "examples": [*ANSWERS.names, {"status": "NC", "note": ""}],
    }
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": "Clausewise building",
        **closed(top),
        "required": ["format"],
        "$defs": definitions,
    }


def _input(found: Provision) -> Schema:
    about = " ".join(
        filter(None, (f"{found.title}.", found.description, f"Range: {found.range.text}." if found.range else ""))
    )
    kinds = ["string", "object", "null", "array" if isinstance(found.type, SetType | CurveType) else "number"]
    if isinstance(found.type, TruthType):
        return {"description": about, "type": [*kinds[:3], "boolean"], "examples": ["yes", "no"]}
    if found.choices:
        return {"description": about, "type": kinds, "examples": list(found.choices)}
    needs_unit = str(found.unit) not in ("", "%", "g", "rad")
    return {"description": about, "type": kinds[:3] if needs_unit else kinds}
