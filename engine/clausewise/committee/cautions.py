"""What compiles, and can still let a building through that should not pass."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from clausewise.committee.inspection import Remark, fault
from clausewise.diagnostics import Place, Problem, suggest
from clausewise.language import tree
from clausewise.language.printer import to_text
from clausewise.library.document import Document
from clausewise.library.model import Library
from clausewise.library.provision import Provision
from clausewise.library.table import Table

Reasons = frozenset[str]
"""The conditions, as text, that must hold for a value to apply. One that is no formula is in brackets."""


def warning(kind: str, message: str, place: Place, hint: str) -> Remark:
    return Remark(kind, Problem(message, place, hint), "warning")


class Applicability:
    """Finds where `and` or `or` is decided by its other parts alone, because one does not apply."""

    def __init__(self, library: Library) -> None:
        self.library = library
        self._known: dict[str, Reasons] = {}

    def remarks(self, provision: Provision) -> Iterator[Remark]:
        assured = _terms(provision.applies) if provision.applies else frozenset()
        for root in provision.nodes():
            yield from self._within(root, assured, provision)

    def _within(self, node: tree.Node, assured: Reasons, provision: Provision) -> Iterator[Remark]:
        if isinstance(node, tree.Logic):
            beside = assured | (_terms(node) if node.operator == "and" else _denied(node))
            doubtful = [operand for operand in node.operands if self._of(operand) - beside]
            if 0 < len(doubtful) < len(node.operands):
                text, counts_as = to_text(doubtful[0]), "yes" if node.operator == "and" else "no"
                message = f"'{node.operator}' takes '{text}' as {counts_as} where it is not applicable"
                hint = f"Say which is meant, with or_else(..., {counts_as}) or the opposite."
                yield warning("inapplicable", message, provision.place, hint)
            assured = beside
        if isinstance(node, tree.Cases):
            for case in node.cases:
                yield from self._within(case.when, assured, provision) if case.when else ()
                yield from self._within(case.then, assured | (_terms(case.when) if case.when else set()), provision)
                assured |= _denied(case.when) if case.when else set()
            return
        if isinstance(node, tree.Aggregate) and node.where:
            yield from self._within(node.where, assured, provision)
            yield from self._within(node.arguments[0], assured | _terms(node.where), provision)
            return
        for part in node.parts:
            yield from self._within(part, assured, provision)

    def _named(self, provision_id: str) -> Reasons:
        if provision_id not in self._known:
            found = self.library.provisions[provision_id]
            gate, body = _terms(found.applies) if found.applies else frozenset(), found.body
            nodes = body.nodes() if isinstance(body, Table) else [body] if body else []
            self._known[provision_id] = gate.union(*map(self._of, nodes))
        return self._known[provision_id]

    def _of(self, node: tree.Node) -> Reasons:
        match node:
            case tree.Constant(name="not_applicable"):
                return frozenset({"(not applicable)"})
            case tree.Reference():
                return self._named(node.target)
            case tree.Apply():
                return self._named(node.target).union(*map(self._of, node.arguments))
            case tree.Call() if node.builtin and node.builtin.inapplicable_with == "none":
                return frozenset()
            case tree.Neighbour():
                return frozenset({"(an end of the list)"})
            case tree.Aggregate():
                may_be_none = node.where or self.library.provisions[node.across].may_be_empty
                return self._of(node.arguments[0]) | ({"(no rows)"} if may_be_none else set())
            case tree.Call() if node.builtin and node.builtin.inapplicable_with == "last":
                return self._of(node.arguments[-1])
            case tree.Call() if node.builtin and node.builtin.inapplicable_with == "all":
                return self._of_all(node)
            case tree.Logic():
                return self._of_all(node)
            case tree.Cases():
                guarded = (self._of(case.then) - (_terms(case.when) if case.when else set()) for case in node.cases)
                return frozenset().union(*guarded)
        return frozenset().union(*map(self._of, node.parts))

    def _of_all(self, node: tree.Node) -> Reasons:
        parts = list(map(self._of, node.parts))
        return frozenset().union(*parts) if all(parts) else frozenset()


def _terms(condition: tree.Node) -> Reasons:
    """All that is so where the condition holds."""
    parts = condition.operands if isinstance(condition, tree.Logic) and condition.operator == "and" else ()
    return frozenset().union(*map(_terms, parts)) if parts else frozenset({to_text(condition)})


def _denied(condition: tree.Node) -> Reasons:
    """All that is so where it does not."""
    if isinstance(condition, tree.Logic) and condition.operator == "or":
        return frozenset().union(*map(_denied, condition.operands))
    return _terms(condition.operand if isinstance(condition, tree.Not) else tree.Not(condition))


def dropped_guards(provision: Provision, spec: Any, library: Library) -> Iterator[Remark]:
    original = library.provisions.get(spec.get("replaces", ""))
    for key, field in (("agrees", "agrees"), ("given_within", "caps")):
        if original and getattr(original, field) and not getattr(provision, field):
            hint = f"Restate its '{key}' here."
            yield warning("unguarded", f"this drops the '{key}' of {original.id}", spec["replaces"].place, hint)


def silent_omissions(document: Document, library: Library) -> Iterator[Remark]:
    """Of a document that gives verdicts: each part that it leaves out stops some building, or cannot matter."""
    if not any(ruleset.document == document.id for ruleset in library.rulesets.values()):
        return
    in_use = {key for ruleset in library.rulesets.values() for step in ruleset.steps for key in step.listed}
    pending = [*in_use, *(step.condition.id for ruleset in library.rulesets.values() for step in ruleset.steps)]
    while pending:
        pending += (fresh := set(library.provisions.held[pending.pop()].uses) - in_use)
        in_use |= fresh
    scope = library.scopes[document.id]
    for omission in document.omissions:
        if not omission.open_as and not omission.harmless:
            hint = "Give it 'open_as:' with the provisions that do, or 'harmless:' with the reason that none need."
            yield warning("omission", "nothing stops the buildings that this could apply to", omission.place, hint)
        for name in omission.open_as:
            if (key := scope.get(name, name)) not in library.provisions:
                yield fault("omission", f"unknown provision '{name}'", omission.place, suggest(name, scope))
            elif key not in in_use:
                yield fault("omission", f"no ruleset rests on '{name}'", omission.place, "Add it to a step.")
