"""Compiles a whole library, each provision after those it uses."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache

from clausewise.diagnostics import ClausewiseError, Place, Problems, Source, error, quoted, suggest
from clausewise.language import tree
from clausewise.language.names import Signature
from clausewise.library.adoption import adopt_all
from clausewise.library.amendments import amend
from clausewise.library.drafts import Draft, Drafts, read_drafts
from clausewise.library.formulas import Formulas
from clausewise.library.model import COMMON, DECLARATIONS, Library, Provision
from clausewise.library.provisions import compile_provision
from clausewise.library.rulesets import compile_rulesets
from clausewise.library.sources import LibraryFile, digest, needed_for
from clausewise.reading.located import Text
from clausewise.units.registry import unit_table

LONGEST_CHAIN = 60
MOST_EXPANDED_CALLS = 5000
MOST_AXES = 16


def compile_library(files: Sequence[LibraryFile], focus: str = "") -> Library:
    """With a `focus`, only that ruleset or document is compiled, with the inputs and whatever it uses."""
    problems = Problems()
    drafts = read_drafts(needed_for(focus, files) if focus else files, problems)
    with problems.gathering():
        adopt_all(drafts, problems)
    return compile_drafts(drafts, digest(files), problems, focus)


@lru_cache(maxsize=2)
def sound_drafts(files: tuple[LibraryFile, ...]) -> Drafts:
    """Of a library that is known to compile. Copy them before use."""
    return read_drafts(files, Problems())


def amended_library(base: Library, files: Sequence[LibraryFile], amendments: Sequence[LibraryFile]) -> Library:
    """Compiles again only what the amendments reach."""
    problems, drafts = Problems(), sound_drafts(tuple(files)).copy()
    applied, touched = amend(drafts, amendments, problems)
    stale = base.downstream(touched)
    reused = {key: found for key, found in base.provisions.items() if key not in stale and found.kind != "step"}
    library = compile_drafts(drafts, digest([*files, *amendments]), problems, reused=reused)
    for file, amendment in zip(amendments, applied, strict=True):
        if amendment.rules:
            library.ruleset(amendment.rules, Place(Source(file.name)))
    return replace(library, amendments=tuple(applied))


def compile_drafts(
    drafts: Drafts, files_digest: str, problems: Problems, focus: str = "", reused: dict[str, Provision] | None = None
) -> Library:
    compiler = Compiler(drafts, problems, reused or {})
    compiler.compile_all(drafts.rulesets[focus]["document"] if focus in drafts.rulesets else focus)
    wanted = drafts.carried_by(focus) if focus in drafts.rulesets else [name for name in drafts.rulesets if not focus]
    rulesets = compile_rulesets(wanted, drafts, compiler.formulas, compiler.compiled, problems)
    for name in () if focus else drafts.rulesets:
        if (following := drafts.rulesets[name].get("next")) and following not in drafts.rulesets:
            problems.add(f"unknown ruleset {quoted(following)}", following.place, suggest(following, drafts.rulesets))
    provisions = compiler.finished()
    axes = _axes(provisions)
    if len(axes) > MOST_AXES:
        problems.add(f"a library can have {MOST_AXES} axes at most", axes[-1].place)
    problems.raise_any()
    scopes = {
        name: {key: draft.id for key, draft in scope.items() if draft.id in provisions}
        for name, scope in compiler.scopes.items()
    }
    steps = [step for ruleset in rulesets.values() for step in ruleset.steps]
    carried = [other for step in steps if step.carried for other in step.carried.steps]
    provisions |= {step.condition.id: step.condition for step in (*carried, *steps)}
    return Library(
        documents={name: draft.document for name, draft in drafts.documents.items()},
        provisions=provisions,
        scopes=scopes,
        rulesets=rulesets,
        axes=tuple(axis.id for axis in axes),
        units=unit_table(),
        digest=files_digest,
    )


def _axes(provisions: dict[str, Provision]) -> list[Provision]:
    """The axis of most common inputs comes first, where it costs arrays the fewest dimensions."""
    uses = Counter(axis for found in provisions.values() if found.document == COMMON for axis in found.shape.axes)
    return sorted(
        (found for found in provisions.values() if found.kind == "axis"), key=lambda axis: (-uses[axis.id], axis.id)
    )


class Compiler:
    def __init__(self, drafts: Drafts, problems: Problems, reused: dict[str, Provision]) -> None:
        self.problems = problems
        common = drafts.documents[COMMON].entries if COMMON in drafts.documents else {}
        self.scopes = {name: {**common, **draft.entries} for name, draft in drafts.documents.items()}
        self.drafts = {draft.id: draft for owner in drafts.documents.values() for draft in owner.entries.values()}
        self.compiled = {key: found for key, found in reused.items() if key in self.drafts}
        self._parsed: dict[str, tree.Node] = {}
        self._under_way: list[str] = []

    def compile_all(self, document: str = "") -> None:
        for draft in self.drafts.values():
            if document in ("", draft.document) or draft.kind in DECLARATIONS:
                with self.problems.gathering():
                    self.provision(draft, draft.name)

    def finished(self) -> dict[str, Provision]:
        """In the order in which they are written."""
        for provision in list(self.compiled.values()):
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

    def provision(self, draft: Draft, used: Text) -> Provision:
        if draft.id in self.compiled:
            return self.compiled[draft.id]
        if draft.id in self._under_way:
            circle = [*self._under_way[self._under_way.index(draft.id) :], draft.id]
            names = " -> ".join(step.partition(".")[2] for step in circle)
            raise error(f"'{draft.name}' depends on itself: {names}", used.place, "One of these must not use the next.")
        if not draft.faulty:
            self._limit_chain(len(self._under_way), used)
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
        provision.chain = 1 + max((self.compiled[used].chain for used in provision.uses), default=0)
        self._limit_chain(provision.chain, self.drafts[provision.id].name)
        nodes = (node for root in provision.nodes() for node in root.walk())
        provision.calls = sum(self._cost(node) for node in nodes)
        if provision.calls > MOST_EXPANDED_CALLS:
            raise error(f"'{provision.name}' leads to more than {MOST_EXPANDED_CALLS:,} calls", provision.place)
        return provision

    def _cost(self, node: tree.Node) -> int:
        """A search calls its provision once for each of its rounds."""
        rounds = 5 if isinstance(node, tree.Function) else 1
        return rounds * (1 + self.compiled[node.target].calls) if isinstance(node, tree.Apply | tree.Function) else 0

    def _limit_chain(self, length: int, name: Text) -> None:
        if length > LONGEST_CHAIN:
            raise error(f"more than {LONGEST_CHAIN} provisions depend on one another in a chain", name.place)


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

    def signature(self, name: Text) -> Signature:
        draft = self._draft(name)
        assert draft is not None
        found = self.compiler.provision(draft, name)
        return Signature(found.id, found.type, found.shape, found.place, found.parameters, found.gathers)

    def takes_arguments(self, name: str) -> bool:
        draft = self._draft(name)
        return draft is not None and not draft.faulty and "arguments" in draft.spec

    def all(self) -> Iterable[str]:
        return [*self.scope, *self.compiler.drafts]

    def is_ordered(self, list_id: str) -> bool:
        return self.compiler.compiled[list_id].ordered
