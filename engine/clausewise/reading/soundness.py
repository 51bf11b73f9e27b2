"""Lets a sound file pass without jsonschema, which is slow to load and to run. Whatever is in doubt is left to it."""

from typing import Any

from clausewise.reading.located import Fields, Items, Located, Text

_TYPES = {Text: "string", Items: "array", Fields: "object"}
_LEAST = {"minLength": Text, "minItems": Items, "minProperties": Fields}
_ASKING_NOTHING = {"$schema", "$defs", "title", "description", "then", "else"}


def plainly_sound(data: Located, schema: dict[str, Any]) -> bool:
    """Never true of data that breaks the schema."""

    def sound(value: Located, rules: dict[str, Any] | bool) -> bool:
        if isinstance(rules, bool):
            return rules
        return all(word in _ASKING_NOTHING or meets(value, word, rule, rules) for word, rule in rules.items())

    def meets(value: Located, word: str, rule: Any, rules: dict[str, Any]) -> bool:
        match word, value:
            case "type", _:
                return _TYPES.get(type(value)) in ([rule] if isinstance(rule, str) else rule)
            case "minLength" | "minItems" | "minProperties", _:
                return not isinstance(value, _LEAST[word]) or len(value) >= rule
            case "enum", Text():
                return value in rule
            case "properties", Fields():
                return all(sound(inner, rule[key]) for key, inner in value.items() if key in rule)
            case "additionalProperties", Fields():
                return all(sound(inner, rule) for key, inner in value.items() if key not in rules.get("properties", ()))
            case "required", Fields():
                return all(key in value for key in rule)
            case "items", Items():
                return all(sound(inner, rule) for inner in value)
            case "uniqueItems", Items():
                return all(isinstance(inner, Text) for inner in value) and len(set(value)) == len(value)
            case "properties" | "additionalProperties" | "required" | "items" | "uniqueItems", _:
                return True
            case "if", _ if rule.keys() == {"type"} and type(value) in _TYPES:
                return sound(value, rules.get("then" if sound(value, rule) else "else", True))
            case "$ref", _ if (name := rule.removeprefix("#/$defs/")) in schema.get("$defs", ()):
                return sound(value, schema["$defs"][name])
        return False

    return sound(data, schema)
