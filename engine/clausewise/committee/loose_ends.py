"""What a change leaves undone elsewhere: a check that nothing runs, a choice with no row, words that it outdates."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from clausewise.committee.cautions import warning
from clausewise.committee.inspection import Remark, fault
from clausewise.language.printer import to_text
from clausewise.language.tree import Node
from clausewise.library.amendment import Change
from clausewise.library.model import Library
from clausewise.library.provision import CHECKS, Provision
from clausewise.library.table import Table


def loose_ends(change: Change, old: Library, new: Library) -> Iterator[Remark]:
    before, after = old.provisions.get(change.target), new.provisions.get(change.target)
    if after is None:
        return
    if change.verb == "add" and change.kind == "provision" and after.kind in CHECKS:
        yield from _unwired(change, after, new)
    if change.verb == "add" and change.kind == "choice":
        yield from _without_a_row(change, new)
    if before and change.kind == "provision" and _body(before) != _body(after):
        if after.text and after.text == before.text:
            yield warning("outdated", "the rule changes, and its wording does not", change.place, "Restate 'text:'.")
        if after.caps and [to_text(cap) for _, cap in after.caps] == [to_text(cap) for _, cap in before.caps]:
            message = "a value that an engineer gives is still held to the old rule's limit"
            yield warning("outdated", message, change.place, "Restate 'given_within:' if the limit moves too.")


def overwritten(changes: Sequence[Change]) -> Iterator[Remark]:
    """Of one amendment's changes to the same cell or row, only the last has any effect."""
    seen: dict[tuple[str, str], Change] = {}
    for change in (one for one in changes if one.kind in ("cell", "row") and one.verb != "repeal"):
        first = seen.setdefault((change.target, change.part), change)
        if first is not change:
            message = f"this amendment sets '{change.part}' twice, and the first value is lost"
            yield fault("repeated", message, change.place, "Keep one.", first.place)


def _body(provision: Provision) -> object:
    return to_text(provision.body) if isinstance(provision.body, Node) else provision.body and provision.body.grid


def _unwired(change: Change, check: Provision, library: Library) -> Iterator[Remark]:
    """It counts if a step runs it, or anything that rests on it, here or in a document that adopts it."""
    copies = [key for key, one in library.provisions.held.items() if one.proposal and one.name == check.name]
    steps = [step for ruleset in library.rulesets.values() for step in ruleset.steps]
    closing = (key for step in steps if step.carried for key in step.carried.closed_by.values())
    run = {*closing, *(key for step in steps for key in (step.condition.id, *step.listed))}
    if run.isdisjoint(library.downstream(copies)):
        own = (step.condition.id for step in steps if library.home(step.condition) == check.document)
        hint = f"Add a change such as 'add: {next(own, '<ruleset>.<step>')}' with 'check: {check.name}'."
        yield fault("unwired", f"no step runs the check '{check.name}', so it changes nothing", change.place, hint)


def _without_a_row(change: Change, library: Library) -> Iterator[Remark]:
    """The tables that the amendment changes are inspected whole."""
    for user in library.provisions.among(set(library.users.get(change.target, ()))):
        for at, axis in enumerate(user.body.axes) if isinstance(user.body, Table) and not user.proposal else ():
            assert isinstance(user.body, Table)
            is_key = getattr(axis.key, "target", "") == change.target and change.part in axis.labels
            if is_key and not user.body.index.take(axis.labels.index(change.part), at).any() and not user.adopted_from:
                hint = f"Add a change with 'add: {user.id}' and 'row:'."
                yield fault("uncovered", f"{user.id} has no value for '{change.part}'", change.place, hint)
