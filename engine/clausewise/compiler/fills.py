"""Compiles `fills`, by which a provision stands in for an input or adds rows to a list."""

from __future__ import annotations

from collections.abc import Callable, Iterable

from clausewise.compiler.definitions import is_yes
from clausewise.compiler.formulas import Formulas
from clausewise.compiler.guards import agreement, beside
from clausewise.diagnostics import Problems, error, quoted, suggest
from clausewise.language import tree
from clausewise.language.names import Signature
from clausewise.language.types import CurveType
from clausewise.library.provision import Provision
from clausewise.reading.located import Fields, Text, one_or_more


def filled_by(spec: Fields, formulas: Formulas) -> Signature | None:
    if "fills" not in spec:
        if "holds_stated" in spec:
            raise error("'holds_stated' goes with 'fills'", spec.key("holds_stated").place)
        return None
    name = spec["fills"]
    if not formulas.names.has(name):
        raise error(f"unknown input {quoted(name)}", name.place, suggest(name, formulas.names.all()))
    return formulas.names.signature(name)


def add_filling(provision: Provision, target: Signature, spec: Fields, formulas: Formulas) -> None:
    place = spec.key("fills").place
    if not provision.takes_a_value or isinstance(target.type, CurveType):
        raise error("'fills' is for a value, and not a check, a curve or one with arguments", place)
    if provision.type != target.type:
        raise error(f"'{provision.name}' is {provision.type}, and what it fills is {target.type}", place)
    provision.fills, provision.from_stated = target.id, is_yes(spec.get("from_stated"))
    itself = tree.Reference(provision.name, provision.id, type=provision.type, shape=provision.shape)
    origin = Text(provision.title[:1].lower() + provision.title[1:])
    provision.holds_stated = tuple(
        agreement(entry, beside(entry["with"], provision.type, provision, formulas), provision, formulas)
        if "with" in entry
        else agreement(Fields({"from": origin, **entry}), itself, provision, formulas)
        for entry in one_or_more(spec.get("holds_stated"))
    )


def check_fillers(own: Iterable[Provision], provision_of: Callable[[str], Provision], problems: Problems) -> None:
    """What can be told only from all of a document's provisions together."""
    fillers: dict[str, Provision] = {}
    for filler in (one for one in own if one.fills):
        if (earlier := fillers.setdefault(filler.fills, filler)) is not filler:
            problems.add(f"'{earlier.name}' fills the same", filler.place, "Keep one.", earlier.place)
    cleared: set[str] = set()
    for filler in fillers.values():
        with problems.gathering():
            _check_place(filler, provision_of(filler.fills), fillers)
            _refuse_circles([filler.fills], fillers, provision_of, cleared)


def _check_place(filler: Provision, target: Provision, fillers: dict[str, Provision]) -> None:
    level = target.shape.level
    if target.kind == "list":
        if level[1:] or not filler.shape.level or filler.shape.level[0] == target.id or target.ordered:
            hint = "Give it 'per' with another list, and fill a list of the building that is not ordered."
            raise error(f"'{filler.name}' cannot add rows to {target.key}", filler.place, hint)
    elif target.kind != "input":
        raise error(f"'{target.name}' is not an input or a list", filler.place, "A provision is changed by 'replaces'.")
    else:
        maker = fillers.get(level[-1]) if level else None
        filler.fills_added_rows, rows = maker is not None, (maker or target).shape
        if rows.level[: len(filler.shape.level)] != filler.shape.level:
            message = f"'{filler.name}' is per {filler.shape.row_name}, and must be per {rows.row_name}"
            raise error(message, filler.place, "Reduce it with sum, max or the like.")
        if maker and filler.holds_stated:
            raise error("nothing is stated for a row that a provision adds", filler.place, "Remove 'holds_stated'.")


def _refuse_circles(
    path: list[str], fillers: dict[str, Provision], provision_of: Callable[[str], Provision], cleared: set[str]
) -> None:
    """An input draws on its filler, and so does a list on the provision that adds its rows."""
    current = provision_of(path[-1])
    filler = fillers.get(current.id)
    for used in (*current.uses, *([filler.id] if filler and not filler.from_stated else [])):
        if used in path:
            circle = [*path[path.index(used) :], used]
            blamed = next(fillers[key] for key in circle if key in fillers)
            names = " -> ".join(key.partition(".")[2] for key in circle)
            cleared.update(circle)
            raise error(f"'{blamed.name}' depends on what it fills: {names}", blamed.place, "Add 'from_stated: yes'.")
        if used not in cleared:
            _refuse_circles([*path, used], fillers, provision_of, cleared)
    cleared.add(current.id)
