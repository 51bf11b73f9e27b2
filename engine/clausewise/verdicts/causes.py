"""Which changed provisions caused a result to change: those without whose change it would have come out otherwise."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import fields, is_dataclass, replace
from typing import Any, TypeAlias

from clausewise.language import tree
from clausewise.library.model import Library
from clausewise.library.provision import Agreement, Provision, Requirement
from clausewise.library.table import Band, Cell, Table, TableAxis

Suspects: TypeAlias = Mapping[str, Provision | None]
"""For each changed provision, its old rule in the new library's names. None if that cannot stand in its place."""

_PARTS_OF_A_RULE = (Provision, tree.Node, tree.Case, Table, TableAxis, Cell, Band, Requirement, Agreement)


def old_rule(before: Provision | None, after: Provision, old: Library, new: Library) -> Provision | None:
    """It fits only where it and all that it uses have the types that they had."""
    if before is None or not _alike(before, after) or not before.shape.axes <= after.shape.axes:
        return None
    home = new.home(after)
    ids = {key: _counterpart(key, old.home(before), home, new) for key in before.uses} | {before.id: after.id}
    if all(ids[key] in new.provisions and _alike(old.provisions[key], new.provisions[ids[key]]) for key in before.uses):
        rule: Provision = _renamed(before, ids)
        return None if new.downstream([after.id]).intersection(rule.uses) else rule
    return None


def _counterpart(key: str, old_home: str, new_home: str, new: Library) -> str:
    document, _, name = key.partition(".")
    return new.scopes[new_home].get(name, "") if document == old_home != new_home else key


def _alike(first: Provision, second: Provision) -> bool:
    return (first.type, first.parameters, first.shape.level) == (second.type, second.parameters, second.shape.level)


def _renamed(part: Any, ids: Mapping[str, str]) -> Any:
    if isinstance(part, tuple):
        return tuple(_renamed(one, ids) for one in part)
    if not (is_dataclass(part) and isinstance(part, _PARTS_OF_A_RULE)):
        return part
    changes = {one.name: _renamed(getattr(part, one.name), ids) for one in fields(part)}
    changes |= {name: ids.get(changes[name], changes[name]) for name in changes.keys() & {"id", "target"}}
    changes |= {"uses": tuple(ids[key] for key in changes["uses"])} if "uses" in changes else {}
    return replace(part, **changes)


def undone(suspects: Suspects, keys: set[str], library: Library) -> Iterator[tuple[str, Library]]:
    """The library without the change to each of these, where that can be made."""
    for key in sorted(keys):
        if (rule := suspects[key]) and all(used in library.provisions for used in rule.uses):
            yield key, replace(library, provisions=library.provisions | {key: rule})
