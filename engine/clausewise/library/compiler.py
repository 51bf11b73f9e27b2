"""Compiles a whole library, each provision after those it uses."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from clausewise.diagnostics import ClausewiseError, Place, Problems, error
from clausewise.language import tree
from clausewise.language.names import Signature
from clausewise.library.adoption import adopt_all
from clausewise.library.drafts import Draft, Drafts, read_drafts
from clausewise.library.formulas import Formulas
from clausewise.library.model import COMMON, Library, Provision
from clausewise.library.provisions import compile_provision
from clausewise.library.rulesets import compile_rulesets
from clausewise.library.sources import LibraryFile, digest
from clausewise.reading.located import Text
from clausewise.units.registry import unit_table

LONGEST_CHAIN = 60
MOST_EXPANDED_CALLS = 5000
MOST_AXES = 16


def compile_library(files: Sequence[LibraryFile]) -> Library:
    problems = Problems()
    drafts = read_drafts(files, problems)
    with problems.gathering():
        adopt_all(drafts, problems)
    compiler = Compiler(drafts, problems)
    provisions = compiler.compile_all()
    rulesets = compile_rulesets(drafts, compiler.formulas, provisions, problems)
    axes = [provision for provision in provisions.values() if provision.kind == "axis"]
    # The most used axis comes first, where it costs arrays the fewest dimensions.
    axes.sort(
        key=lambda axis: -sum(axis.id in found.shape.axes for found in provisions.values() if found.kind == "input")
    )
    if len(axes) > MOST_AXES:
        problems.add(f"a library can have {MOST_AXES} axes at most", axes[-1].place)
    problems.raise_any()
    provisions |= {step.condition.id: step.condition for ruleset in rulesets.values() for step in ruleset.steps}
    return Library(
        documents={name: draft.document for name, draft in drafts.documents.items()},
        provisions=provisions,
        scopes={name: {key: draft.id for key, draft in scope.items()} for name, scope in compiler.scopes.items()},
        rulesets=rulesets,
        axes=tuple(axis.id for axis in axes),
        units=unit_table(),
        digest=digest(files),
    )


class Compiler:
    def __init__(self, drafts: Drafts, problems: Problems) -> None:
        self.problems = problems
        common = drafts.documents[COMMON].entries if COMMON in drafts.documents else {}
        self.scopes = {name: {**common, **draft.entries} for name, draft in drafts.documents.items()}
        self.drafts = {draft.id: draft for owner in drafts.documents.values() for draft in owner.entries.values()}
        self.compiled: dict[str, Provision] = {}
        self._parsed: dict[str, tree.Node] = {}
        self._under_way: list[str] = []
        self._chains: dict[str, int] = {}
        self._calls: dict[str, int] = {}

    def compile_all(self) -> dict[str, Provision]:
        for draft in self.drafts.values():
            with self.problems.gathering():
                self.provision(draft, draft.name.place)
        for provision in self.compiled.values():
            with self.problems.gathering():
                self._link_given(provision, self.drafts[provision.id].spec.get("given_as"))
        return {key: self.compiled[key] for key in self.drafts if key in self.compiled}

    def _link_given(self, provision: Provision, name: Text | None) -> None:
        """Done last, since the provision named may depend on this one."""
        if name is not None:
            other = self.formulas(provision.document).compile(name, provision.type, "'given_as'")
            if not isinstance(other, tree.Reference) or other.shape.level != provision.shape.level:
                raise error(f"'given_as' must name a provision that is per {provision.shape.row_name}", name.place)
            provision.given_as = other.target

    def formulas(self, document: str) -> Formulas:
        return Formulas(_Names(self, self.scopes[document]), unit_table(), self._parsed)

    def provision(self, draft: Draft, used_at: Place) -> Provision:
        if draft.id in self._under_way:
            circle = [*self._under_way[self._under_way.index(draft.id) :], draft.id]
            names = " -> ".join(step.partition(".")[2] for step in circle)
            raise error(f"'{draft.name}' depends on itself: {names}", used_at, "One of these must not use the next.")
        if draft.id not in self.compiled and not draft.faulty:
            self._limit_chain(len(self._under_way), used_at)
            self._under_way.append(draft.id)
            with self.problems.gathering():
                self.compiled[draft.id] = self._within_limits(compile_provision(draft, self.formulas(draft.document)))
            self._under_way.pop()
        if draft.id not in self.compiled:
            # Its fault is on record. An error with no problems stops its users without a second message.
            draft.faulty = True
            raise ClausewiseError()
        return self.compiled[draft.id]

    def _within_limits(self, provision: Provision) -> Provision:
        self._chains[provision.id] = 1 + max((self._chains[used] for used in provision.uses), default=0)
        self._limit_chain(self._chains[provision.id], provision.place)
        nodes = (node for root in provision.nodes() for node in root.walk())
        self._calls[provision.id] = sum(self._cost(node) for node in nodes)
        if self._calls[provision.id] > MOST_EXPANDED_CALLS:
            raise error(f"'{provision.name}' leads to more than {MOST_EXPANDED_CALLS:,} calls", provision.place)
        return provision

    def _cost(self, node: tree.Node) -> int:
        """A search calls its provision once for each of its rounds."""
        rounds = 5 if isinstance(node, tree.Function) else 1
        return rounds * (1 + self._calls[node.target]) if isinstance(node, tree.Apply | tree.Function) else 0

    def _limit_chain(self, length: int, place: Place) -> None:
        if length > LONGEST_CHAIN:
            raise error(f"more than {LONGEST_CHAIN} provisions depend on one another in a chain", place)


@dataclass(frozen=True, slots=True)
class _Names:
    """A name is the document's own, an adopted one, a common input, or `<document>.<name>`."""

    compiler: Compiler
    scope: dict[str, Draft]

    def _draft(self, name: str) -> Draft | None:
        document, _, short = name.partition(".")
        return self.scope.get(name) or self.compiler.scopes.get(document, {}).get(short)

    def has(self, name: str) -> bool:
        return self._draft(name) is not None

    def signature(self, name: str, place: Place) -> Signature:
        draft = self._draft(name)
        assert draft is not None
        found = self.compiler.provision(draft, place)
        return Signature(found.id, found.type, found.shape, found.place, found.parameters, found.gathers)

    def takes_arguments(self, name: str) -> bool:
        draft = self._draft(name)
        return draft is not None and not draft.faulty and "arguments" in draft.spec

    def all(self) -> Iterable[str]:
        return [*self.scope, *self.compiler.drafts]

    def is_ordered(self, list_id: str) -> bool:
        return self.compiler.compiled[list_id].ordered
