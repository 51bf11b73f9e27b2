"""Changes to one part of a provision or step: a cell, a row, a choice or a check."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Any

from clausewise.compiler.definitions import is_yes
from clausewise.compiler.fingerprints import choice_titles
from clausewise.compiler.grids import Grid, Row, labels_of, members, squeezed
from clausewise.diagnostics import error, quoted, suggest
from clausewise.reading.located import Fields, Items, Text, one_or_more

_CLOSING = ("other", "any", "elsewhere")
"""What is added goes before these."""


@dataclass(frozen=True, slots=True)
class Edit:
    """`keys` are those of the provision or step that change, with None for one that goes.

    `was` is what stood in the part, for each row that it took in. `parts` tell it from other changes to the same thing.
    """

    keys: dict[Any, Any]
    name: str
    parts: set[tuple[str, ...]]
    was: list[str] = field(default_factory=list)


def name_in(payload: Fields | Text, key: str = "name") -> Any:
    return payload.get(key) if isinstance(payload, Fields) else payload


def edit_cell(verb: str, spec: Fields, change: Fields, target: Text) -> Edit:
    if verb == "repeal":
        raise error("a cell cannot be taken out", target.place, "Replace it with n/a, or repeal its row.")
    grid = _grid(spec, target)
    column = grid.column(change.get("column"), change.place)
    keys = grid.named(change.get("row"), change.get("row", change).place)
    rows = grid.set_apart(keys)
    was = [str(row.values[column]) for row in rows]
    for row in rows:
        _write(row, column, change["to"])
    name = ", ".join(filter(None, (" | ".join(keys), grid.columns[column] * (len(grid.columns) > 1))))
    return Edit({"table": grid.written(change.place)}, name, _cells(keys, [grid.columns[column]]), was)


def edit_row(verb: str, spec: Fields, payload: Fields | Text, target: Text) -> Edit:
    grid, change = _grid(spec, target), _as_fields(payload, "row")
    _refuse_keys(change, verb, {"add": ("to", "after", "before"), "replace": ("to",), "repeal": ()}[verb])
    if not grid.keys:
        raise error(f"{target} has one line of values and no rows", target.place, "Change a 'cell:' of it.")
    keys, was = grid.named(change["row"], change["row"].place), []
    values = _values(change, grid) if verb != "repeal" else []
    if verb == "add":
        if present := set(labels_of(keys)).intersection(grid.labels):
            message = f"the table already has a row {quoted(' | '.join(min(present)))}"
            raise error(message, keys[0].place, "Write 'replace:' to change it.")
        at = len(grid.rows) - (grid.rows[-1].keys[0] in _CLOSING)
        for side in change.keys() & {"after", "before"}:
            at = grid.position_of(grid.named(change[side], change[side].place)) + (side == "after")
        grid.rows.insert(at, Row([*map(_cell_text, keys)], values, [False] * len(values)))
    else:
        rows = grid.set_apart(keys)
        was = [" | ".join(row.values) for row in rows]
        for row in rows:
            for column, value in enumerate(values):
                _write(row, column, value)
        grid.rows = [row for row in grid.rows if verb != "repeal" or row not in rows]
        if not grid.rows:
            raise error("this would leave the table with no rows", target.place, "Repeal the table instead.")
    return Edit({"table": grid.written(change.place)}, " | ".join(keys), _cells(keys, grid.columns), was)


def _grid(spec: Fields, target: Text) -> Grid:
    if "table" not in spec:
        raise error(f"{target} is not a table", target.place)
    return Grid.of(spec["table"])


def _cells(keys: Sequence[str], columns: Sequence[str]) -> set[tuple[str, ...]]:
    return {(*label, squeezed(name)) for label in labels_of(keys) for column in columns for name in members(column)}


def _values(change: Fields, grid: Grid) -> list[Text]:
    if "to" not in change:
        raise error("the row has no 'to'", change.place, f"Add 'to:' with its values: {', '.join(grid.columns)}.")
    values = [value for part in one_or_more(change["to"]) for value in part.pieces(r"\|")]
    if len(values) != len(grid.columns):
        message = f"this gives {len(values)} values, and a row of the table has {len(grid.columns)}"
        raise error(message, change["to"].place, f"Give one for each of: {'; '.join(grid.columns)}.")
    return [*map(_cell_text, values)]


def _cell_text(text: Text) -> Text:
    if re.search(r"[|\n]", text):
        raise error("a cell cannot hold | or a line break", text.place)
    return text


def _write(row: Row, column: int, value: Text) -> None:
    """Whatever an amendment states is its own, and no longer recalled."""
    row.values[column], row.recalled[column] = _cell_text(value), False


def edit_choice(verb: str, spec: Fields, payload: Fields | Text, target: Text) -> Edit:
    change = _as_fields(payload, "name")
    _refuse_keys(change, verb, {"add": ("title", "after", "before"), "replace": ("title", "to"), "repeal": ()}[verb])
    if "choices" not in spec:
        hint = f"It takes those of {spec['like']}, so change that." if "like" in spec else ""
        raise error(f"{target} has no choices of its own", target.place, hint)
    name, titles = change["name"], choice_titles(spec["choices"])
    if verb == "add" and is_yes(spec.get("ordered")) and not change.keys() & {"after", "before"}:
        raise error("these choices are in order, so say where this one goes", name.place, "Add 'after:' or 'before:'.")
    for written in (name, change.get("to", name)):
        if re.search(r"[,|\n\"]", written):
            raise error("a choice cannot hold a comma, a bar or quotes", written.place, "Put those in its 'title:'.")
    names = _edited(verb, list(titles), change, f"{target}", "choice")
    if not names:
        raise error("this would leave no choices", name.place)
    was = [str(titles[name])] if verb == "replace" else []
    titles[change.get("to", name)] = change.get("title", titles.get(name, name))
    titled = isinstance(spec["choices"], Fields) or "title" in change
    choices = Fields({one: titles[one] for one in names}) if titled else Items(names)
    choices.place = change.place
    return Edit({"choices": choices}, str(name), {(str(name),)}, was)


def edit_check(verb: str, spec: Fields, payload: Fields | Text, target: Text) -> Edit:
    change = _as_fields(payload, "name")
    allowed = {"add": ("where_stated", "after", "before"), "replace": ("to",), "repeal": ()}
    _refuse_keys(change, verb, allowed[verb])
    name = change["name"]
    if verb == "replace" and "to" not in change:
        raise error("this does not say which check takes its place", name.place, "Write {name: ..., to: ...}.")
    key = next((key for key in ("checks", "where_stated") if name in spec.get(key, ())), None)
    key = key or ("where_stated" if is_yes(change.get("where_stated")) else "checks")
    checks = Items(_edited(verb, list(spec.get(key, ())), change, f"{target}", "check"))
    checks.place = change.place
    if not checks and not (spec.keys() - {key}) & {"checks", "where_stated", "carries"}:
        raise error("this would leave the step with no checks", name.place, "Repeal the step instead.")
    return Edit({key: checks or None}, str(name), {(str(name),)})


def _edited(verb: str, names: list[Text], change: Fields, owner: str, noun: str) -> list[Text]:
    def position(name: Text) -> int:
        if name not in names:
            raise error(f"{owner} has no {noun} {quoted(name)}", name.place, suggest(name, names))
        return names.index(name)

    name = change["name"]
    if (new := name if verb == "add" else change.get("to")) in names and (verb == "add" or new != name):
        raise error(f"{owner} already has a {noun} {quoted(new)}", new.place)
    if verb != "add":
        at = position(name)
        return [*names[:at], *[change.get("to", name)] * (verb == "replace"), *names[at + 1 :]]
    at = len(names) - (noun == "choice" and names[-1] in _CLOSING)
    for side in change.keys() & {"after", "before"}:
        at = position(change[side]) + (side == "after")
    return [*names[:at], name, *names[at:]]


def _as_fields(payload: Fields | Text, key: str) -> Fields:
    """A name may stand alone."""
    if isinstance(payload, Fields):
        return payload
    change = Fields({key: payload})
    change.place = payload.place
    return change


def _refuse_keys(change: Fields, verb: str, allowed: Sequence[str]) -> None:
    for key in change:
        if key not in (*allowed, "name", "row"):
            raise error(f"'{key}' does not go with '{verb}'", key.place, "Take it out.")
    if "after" in change and "before" in change:
        raise error("'after' and 'before' do not go together", change.key("before").place, "Keep one.")


EDITS: dict[str, Callable[[str, Fields, Any, Text], Edit]] = {
    "cell": edit_cell,
    "row": edit_row,
    "choice": edit_choice,
    "check": edit_check,
}
