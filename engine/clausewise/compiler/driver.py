"""Compiles parts of a library, each provision after those it uses."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial

from clausewise.compiler.definitions import Definitions
from clausewise.compiler.entries import Definition
from clausewise.compiler.fills import check_fillers
from clausewise.compiler.formulas import Formulas
from clausewise.compiler.parts import Part, PartName, parts_of_document
from clausewise.compiler.provisions import compile_provision
from clausewise.compiler.rulesets import RulesetCompiler
from clausewise.diagnostics import ClausewiseError, Problems, error
from clausewise.language import tree
from clausewise.language.names import Signature
from clausewise.library.provision import DECLARATIONS, Kind, Provision
from clausewise.library.provisions import Held, unpacked
from clausewise.library.ruleset import Ruleset
from clausewise.library.sources import COMMON, LibraryFile
from clausewise.reading.located import Text
from clausewise.units.table import UnitTable

LONGEST_CHAIN = 60
MOST_EXPANDED_CALLS = 5000


@dataclass
class Ready:
    """What is compiled already, and need not be again. A `remnant` is what an edit has left good of a part."""

    part: Callable[[PartName], Part | None] = field(default=lambda _: None)
    remnant: Callable[[PartName], Part | None] = field(default=lambda _: None, kw_only=True)

    def is_whole(self, name: PartName) -> bool:
        return self.part(name) is not None

    def needs(self, name: PartName) -> Iterable[PartName]:
        """Those of a part of which only some provisions are ready."""
        return remnant.needs if (remnant := self.remnant(name)) else ()

    def names(self, document: str) -> Mapping[str, str] | None:
        part = self.part(PartName("declarations", document))
        return part.names if part else None

    def provision(self, provision_id: str) -> Held | None:
        return part.provisions.held[provision_id] if (part := self._holding(provision_id)) else None

    def origins(self, provision_id: str) -> frozenset[str]:
        return part.origins[provision_id] if (part := self._holding(provision_id)) else frozenset()

    def _holding(self, provision_id: str) -> Part | None:
        parts = (self.part(name) or self.remnant(name) for name in parts_of_document(provision_id.partition(".")[0]))
        return next((part for part in parts if part and provision_id in part.origins), None)


def compile_parts(
    files: Sequence[LibraryFile], wanted: Iterable[PartName], ready: Ready, units: UnitTable
) -> dict[PartName, Part]:
    """These parts, and any that they need and that are not ready."""
    return Compiler(Definitions(files, Problems()), ready, units).parts(wanted)


def _part_of(document: str, kind: Kind) -> PartName:
    return PartName("declarations" if kind in DECLARATIONS else "rules", document)


class Compiler:
    def __init__(self, definitions: Definitions, ready: Ready, units: UnitTable) -> None:
        self.definitions, self.problems, self.ready, self.units = definitions, definitions.problems, ready, units
        self.compiled: dict[str, Provision] = {}
        self._parts: dict[PartName, Part] = {}
        self._scopes: dict[str, Mapping[str, str]] = {}
        self._rulesets: dict[str, Ruleset | None] = {}
        self._parsed: dict[str, tree.Node] = {}
        self._under_way: list[str] = []
        self._origins: dict[str, frozenset[str]] = {}

    def parts(self, wanted: Iterable[PartName]) -> dict[PartName, Part]:
        done: set[PartName] = set()
        pending = set(wanted)
        while pending:
            for name in sorted(pending):
                with self.problems.gathering():
                    self._fill(name)
            done |= pending
            needed = {need for name in done for need in self._part(name).needs}
            pending = {need for need in needed - done if not self.ready.is_whole(need)}
        self.problems.raise_any()
        return {name: self._parts[name] for name in done}

    def _part(self, name: PartName) -> Part:
        return self._parts.setdefault(name, Part(folders={name.folder}))

    def _fill(self, name: PartName) -> None:
        part = self._part(name)
        part.needs |= set(self.ready.needs(name))
        if name.kind == "ruleset":
            part.ruleset = self._ruleset(name.owner)
            return
        if name.owner not in self.definitions.documents:
            return
        document = self.definitions.documents[name.owner].document
        sources = [source for source in (name.owner, COMMON, *document.adopts) if source in self.definitions.documents]
        part.needs |= {PartName("declarations", source) for source in sources}
        own = [key for key in self._own_names(name.owner).values() if key.partition(".")[0] == name.owner]
        if name.kind == "declarations":
            part.document, part.names = document, dict(self._own_names(name.owner))
        for key in own:
            with self.problems.gathering():
                ready = self.ready.provision(key)
                if _part_of(name.owner, (ready or self.definition(key)).kind) == name:
                    part.provisions.held[key] = ready or self.provision(key)
        for key in part.provisions:
            if not self.ready.provision(key):
                with self.problems.gathering():
                    self._link_given(part.provisions[key], name)
            part.origins[key] = self._origins_of(key)
        if name.kind == "rules" and any(found.fills for found in part.provisions.held.values()):
            check_fillers(part.provisions.values(), self.provision, self.problems)
        elif name.kind == "declarations" and self._fills_inputs(name.owner):
            part.needs.add(PartName("rules", name.owner))

    def _fills_inputs(self, document: str) -> bool:
        """Then a building that states its inputs needs its rules too."""
        entries = self.definitions.documents[document].entries.values()
        return any(not entry.faulty and "fills" in entry.spec for entry in entries)

    def _ruleset(self, name: str) -> Ruleset | None:
        """None while it is under way, or if it has a fault."""
        own = PartName("ruleset", name)
        if name not in self._rulesets:
            self._rulesets[name], part = None, self._part(own)

            def other(carried: str) -> Ruleset | None:
                part.needs.add(theirs := PartName("ruleset", carried))
                ready = self.ready.part(theirs) if self.ready.is_whole(theirs) else None
                return ready.ruleset if ready else self._ruleset(carried)

            with self.problems.gathering():
                formulas_of = partial(self.formulas, part=own)
                ruleset = RulesetCompiler(
                    name, self.definitions, formulas_of, self.provision, self.problems, other
                ).compile()
                part.needs |= set(parts_of_document(ruleset.document))
                part.folders |= {PartName("ruleset", one).folder for one in (*ruleset.extends, ruleset.next) if one}
                authors = (str(spec["document"]) for spec in self.definitions.lineage(name).values())
                part.folders |= {PartName("rules", author).folder for author in authors}
                self._rulesets[name] = ruleset
        return self._rulesets[name]

    def _link_given(self, provision: Provision, part: PartName) -> None:
        """Done last, since the provision named may depend on this one."""
        if (name := self.definition(provision.id).spec.get("given_as")) is not None:
            other = self.formulas(provision.document, part).compile(name, provision.type, "'given_as'")
            if not isinstance(other, tree.Reference) or other.shape.level != provision.shape.level:
                raise error(f"'given_as' must name a provision that is per {provision.shape.row_name}", name.place)
            provision.given_as = other.target
            self._origins[provision.id] |= self._origins_of(other.target)

    def _origins_of(self, provision_id: str) -> frozenset[str]:
        return self._origins.get(provision_id) or self.ready.origins(provision_id)

    def _own_names(self, document: str) -> Mapping[str, str]:
        names = self.ready.names(document)
        if names is None:
            return {
                str(name): definition.id for name, definition in self.definitions.documents[document].entries.items()
            }
        return names

    def scope(self, document: str) -> Mapping[str, str]:
        """The id behind each name that the document's formulas can use."""
        if document not in self._scopes and document in self.definitions.documents:
            common = self._own_names(COMMON) if COMMON in self.definitions.documents else {}
            self._scopes[document] = {**common, **self._own_names(document)}
        return self._scopes.get(document, {})

    def definition(self, provision_id: str) -> Definition:
        document, _, name = provision_id.partition(".")
        return self.definitions.documents[document].entries[name]

    def formulas(self, document: str, part: PartName) -> Formulas:
        return Formulas(_Names(self, self.scope(document), self._part(part)), self.units, self._parsed)

    def _known(self, provision_id: str) -> Provision | None:
        if provision_id not in self.compiled and (ready := self.ready.provision(provision_id)):
            self.compiled[provision_id] = unpacked(ready)
        return self.compiled.get(provision_id)

    def takes_arguments(self, provision_id: str) -> bool:
        if known := self._known(provision_id):
            return bool(known.parameters)
        definition = self.definition(provision_id)
        return not definition.faulty and "arguments" in definition.spec

    def provision(self, provision_id: str, used: Text | None = None) -> Provision:
        """Whichever provision is being compiled comes to rest on this one."""
        found = self._known(provision_id) or self._compile(self.definition(provision_id), used)
        if self._under_way:
            self._origins[self._under_way[-1]] |= self._origins_of(provision_id)
        return found

    def _compile(self, definition: Definition, used: Text | None) -> Provision:
        used = used or definition.name
        if definition.id in self._under_way:
            circle = [*self._under_way[self._under_way.index(definition.id) :], definition.id]
            names = " -> ".join(step.partition(".")[2] for step in circle)
            raise error(
                f"'{definition.name}' depends on itself: {names}", used.place, "One of these must not use the next."
            )
        if not definition.faulty:
            self._limit_chain(len(self._under_way), used)
            self._under_way.append(definition.id)
            in_scope = (COMMON, *self.definitions.adopted_by(definition.document))
            self._origins[definition.id] = frozenset(PartName("rules", name).folder for name in in_scope)
            with self.problems.gathering():
                formulas = self.formulas(definition.document, _part_of(definition.document, definition.kind))
                self.compiled[definition.id] = self._within_limits(compile_provision(definition, formulas))
            self._under_way.pop()
        if definition.id not in self.compiled:
            # Its fault is on record. An error with no problems stops its users without a second message.
            definition.faulty = True
            raise ClausewiseError()
        return self.compiled[definition.id]

    def _within_limits(self, provision: Provision) -> Provision:
        provision.chain = 1 + max((self.compiled[used].chain for used in provision.uses), default=0)
        self._limit_chain(provision.chain, self.definition(provision.id).name)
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
    """A name is the document's own, an adopted one, a common input, or `<document>.<name>`.

    The `part` being compiled comes to need the part of each name that it uses.
    """

    compiler: Compiler
    scope: Mapping[str, str]
    part: Part

    def _id(self, name: str) -> str:
        document, dot, short = name.partition(".")
        return self.scope.get(name) or (self.compiler.scope(document).get(short, "") if dot else "")

    def has(self, name: str) -> bool:
        return bool(self._id(name))

    def signature(self, name: Text) -> Signature:
        found = self.compiler.provision(self._id(name), name)
        self.part.needs.add(_part_of(found.document, found.kind))
        if name not in self.scope:
            self.part.needs.add(PartName("declarations", name.partition(".")[0]))
        return Signature(found.id, found.type, found.shape, found.place, found.parameters, found.gathers)

    def takes_arguments(self, name: str) -> bool:
        return self.has(name) and self.compiler.takes_arguments(self._id(name))

    def all(self) -> Iterable[str]:
        compiler = self.compiler
        return [
            *self.scope,
            *{key: None for name in compiler.definitions.documents for key in compiler.scope(name).values()},
        ]

    def is_bars(self, provision_id: str) -> bool:
        return self.compiler.provision(provision_id).is_bars

    def is_ordered(self, list_id: str) -> bool:
        return self.compiler.provision(list_id).ordered
