"""The compiled library. Nothing here needs lark, pint or jsonschema, so a cached copy loads fast."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import pairwise
from typing import Literal, TypeAlias, TypeVar

import numpy as np
from numpy.typing import NDArray

from clausewise.diagnostics import Place, error, quoted, suggest
from clausewise.language.constants import fold
from clausewise.language.tree import Node
from clausewise.language.types import (
    NO_GATHERING,
    SINGLE,
    ChoiceType,
    Gathering,
    Level,
    NumberType,
    SetType,
    Shape,
    Type,
)
from clausewise.library.sources import COMMON as COMMON
from clausewise.library.sources import LibraryFile, digest
from clausewise.units.table import NO_UNIT, Unit, UnitTable

GRADES = ("recalled", "secondary", "primary")
"""From the weakest evidence to the strongest."""
DEVICE = "device"
"""In place of a grade: a guard, helper or search that no document states."""

Kind: TypeAlias = Literal[
    "input", "list", "axis", "formula", "cases", "table", "check", "judgement", "not_encoded", "step"
]
DECLARATIONS = ("input", "list", "axis")
CHECKS: tuple[Kind, ...] = ("check", "judgement", "not_encoded")
TITLE_BLOCK = {"project": "Project", "prepared_by": "Prepared by", "checked_by": "Checked by", "date": "Date"}
_Stated = TypeVar("_Stated")
JUDGEMENTS = ("given", "answers", "waivers")
BUILDING_KEYS = ("format", "name", "rules", "report_units", *TITLE_BLOCK, "import", *JUDGEMENTS, "states", "in_state")
"""The keys of a building file that are not inputs."""


@dataclass(frozen=True, slots=True)
class Omission:
    """A part of a document that is not encoded, with what keeps it open or why nothing need."""

    what: str
    place: Place
    open_as: tuple[str, ...] = ()
    harmless: str = ""

    def __str__(self) -> str:
        more = f"Open as {', '.join(self.open_as)}." if self.open_as else self.harmless
        return f"{self.what} {more}".strip()


@dataclass(frozen=True, slots=True)
class Document:
    id: str
    name: str
    title: str
    note: str
    omissions: tuple[Omission, ...]
    adopts: tuple[str, ...]

    @property
    def not_encoded(self) -> list[str]:
        return list(map(str, self.omissions))


@dataclass(frozen=True, slots=True)
class Citation:
    """`follow_up` is where the document sends a building that fails."""

    document: str
    clause: str
    follow_up: str = ""

    def __str__(self) -> str:
        return f"{self.document} {self.clause}" + (f"; {self.follow_up}" if self.follow_up else "")


@dataclass(frozen=True)
class Band:
    """A stretch of numbers. `limits` holds each edge as the comparison that a value inside passes."""

    text: str
    limits: tuple[tuple[str, Node], ...]

    @cached_property
    def fixed(self) -> tuple[tuple[str, float], ...]:
        """Those limits that are plain numbers, in SI base units."""
        return tuple((relation, value) for relation, edge in self.limits if (value := fold(edge)) is not None)


@dataclass(frozen=True, slots=True)
class TableAxis:
    """`labels` name the positions along the axis. A banded axis has one more, for a value in no band."""

    key: Node
    labels: tuple[str, ...]
    bands: tuple[Band, ...] = ()
    points: tuple[Node, ...] = ()
    below: str = ""
    above: str = ""


@dataclass(frozen=True, slots=True)
class Cell:
    """`row` and `column` say where it stands in the printed grid."""

    value: Node
    row: int
    column: int
    recalled: bool = False


@dataclass(frozen=True, eq=False)
class Table:
    """`index` gives the cell at each position along the axes. Cell 0 stands for those the grid lacks."""

    axes: tuple[TableAxis, ...]
    index: NDArray[np.intp]
    cells: tuple[Cell, ...]
    grid: tuple[tuple[str, ...], ...]
    notes: Mapping[str, str]
    order: Mapping[str, str]

    @cached_property
    def level(self) -> Level:
        return max((node.shape.level for node in self.nodes()), key=len)

    def nodes(self) -> Iterator[Node]:
        for axis in self.axes:
            yield axis.key
            yield from axis.points
            yield from (edge for band in axis.bands for _, edge in band.limits)
        yield from (cell.value for cell in self.cells)


@dataclass(frozen=True, slots=True)
class Requirement:
    condition: Node
    reason: str


@dataclass(frozen=True, slots=True)
class Agreement:
    """Another way to a value. `lenient` is the side of `other` that it must not lie on: lower, higher or either."""

    other: Node
    lenient: str
    within: Node | None
    origin: str


@dataclass(slots=True, kw_only=True, eq=False)
class Provision:
    """Anything with an id. An input's `body` is its default; a judgement has none.

    `proposal` is the title of the amendment that wrote it. `chain` and `calls` measure the work behind it.
    `caps` are the comparisons that a given value is made to pass.
    """

    id: str
    kind: Kind
    title: str
    place: Place
    type: Type
    shape: Shape = SINGLE
    body: Node | Table | None = None
    parameters: Mapping[str, Type] = field(default_factory=dict)
    gathers: Gathering = NO_GATHERING
    applies: Node | None = None
    requires: tuple[Requirement, ...] = ()
    agrees: tuple[Agreement, ...] = ()
    caps: tuple[tuple[str, Node], ...] = ()
    row_of: str = ""
    worse: str = ""
    eased_by: Mapping[str, str] = field(default_factory=dict)
    range: Band | None = None
    whole: bool = False
    choice_titles: Mapping[str, str] = field(default_factory=dict)
    key: str = ""
    ordered: bool = False
    may_be_empty: bool = False
    top: str = ""
    symbol: str = ""
    description: str = ""
    statement: str = ""
    answers: tuple[str, ...] = ()
    interpretation: str = ""
    citation: Citation | None = None
    adopted_from: tuple[Citation, ...] = ()
    given_as: str = ""
    adopted_whole: bool = False
    replaces: Citation | None = None
    evidence: str = ""
    source: str = ""
    proposal: str = ""
    uses: tuple[str, ...] = ()
    chain: int = 1
    calls: int = 0

    @property
    def document(self) -> str:
        return self.id.partition(".")[0]

    @property
    def name(self) -> str:
        return self.id.partition(".")[2]

    @property
    def unit(self) -> Unit:
        return (self.type.unit if isinstance(self.type, NumberType) else None) or NO_UNIT

    @property
    def choices(self) -> tuple[str, ...]:
        kind = self.type.of if isinstance(self.type, SetType) else self.type
        return kind.names if isinstance(kind, ChoiceType) else ()

    @property
    def takes_a_value(self) -> bool:
        return self.kind in ("input", "formula", "cases", "table") and not self.parameters

    @property
    def partly_recalled(self) -> bool:
        parts = self.body.cells if isinstance(self.body, Table) else getattr(self.body, "cases", ())
        return self.evidence != "recalled" and any(part.recalled for part in parts)

    @property
    def grade(self) -> str:
        """Its evidence, in words."""
        if self.evidence == DEVICE:
            return "none, as it is a device of this library and not the document's"
        parts = "cells" if isinstance(self.body, Table) else "cases"
        return self.evidence + f", with some {parts} recalled" * self.partly_recalled

    @property
    def clause(self) -> str:
        """Its own clause, with any that it was adopted from or that it replaces."""
        if self.citation is None:
            return ""
        origins = [
            replace(one, follow_up="") if one.follow_up == before.follow_up else one
            for before, one in pairwise((self.citation, *self.adopted_from))
        ]
        history = [f"from {origin}" for origin in origins]
        history += [f"replaces {self.replaces}"] if self.replaces else []
        history += [f"PROPOSAL: {self.proposal}"] if self.proposal else []
        return f"{self._own_clause} ({'; '.join(history)})" if history else self._own_clause

    @property
    def _own_clause(self) -> str:
        return "device for " * (self.evidence == DEVICE) + str(self.citation or "")

    @property
    def cited(self) -> str:
        """The short form. What was adopted along with a whole document is still found by its first clause."""
        short = self._own_clause
        return (
            self.clause
            if self.adopted_whole
            else short + " (PROPOSAL)" * bool(self.proposal and "proposed" not in short)
        )

    def nodes(self) -> Iterator[Node]:
        if self.applies:
            yield self.applies
        yield from (requirement.condition for requirement in self.requires)
        if isinstance(self.body, Table):
            yield from self.body.nodes()
        elif self.body:
            yield self.body
        yield from (node for one in self.agrees for node in (one.other, one.within) if node)
        yield from (cap for _, cap in self.caps)


@dataclass(frozen=True, slots=True)
class Step:
    """`condition` is the provision that says whether the step's checks are required.

    Those of `where_stated` count only where the building has their data.
    """

    condition: Provision
    checks: tuple[str, ...]
    where_stated: tuple[str, ...] = ()
    carried: Carried | None = None

    @property
    def own_checks(self) -> tuple[str, ...]:
        return (*self.checks, *self.where_stated)

    @property
    def listed(self) -> tuple[str, ...]:
        """Every check that can appear under it."""
        carried = (check for step in self.carried.steps for check in step.own_checks) if self.carried else ()
        return tuple(dict.fromkeys((*self.own_checks, *carried)))


@dataclass(frozen=True, slots=True)
class Carried:
    """The steps of another ruleset, whose failures stay open until a check of `closed_by` closes them."""

    ruleset: str
    steps: tuple[Step, ...]
    closed_by: Mapping[str, str]


@dataclass(frozen=True, slots=True)
class Chart:
    """Either `curves` with marked `points` (each a title and its x and y), or `rows`: values drawn row by row."""

    name: str
    title: str
    x: str
    y: str
    curves: tuple[str, ...]
    points: tuple[tuple[str, str, str], ...]
    rows: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Section:
    """A part of a report. `show` names standard parts, such as the inputs."""

    title: str
    text: str = ""
    values: tuple[str, ...] = ()
    steps: tuple[str, ...] = ()
    charts: tuple[str, ...] = ()
    show: tuple[str, ...] = ()
    subsection: bool = False


@dataclass(frozen=True, slots=True)
class Ruleset:
    """`advice` gives, for a check, the provision whose value is shown under it when it fails.

    `summary_by` gives the provisions that group an inventory's verdicts, each with the width of its bands if a number.
    """

    id: str
    title: str
    document: str
    description: str
    basis: tuple[str, ...]
    steps: tuple[Step, ...]
    charts: tuple[Chart, ...]
    advice: Mapping[str, str]
    outline: tuple[Section, ...]
    next: str
    state: str
    summary_by: Mapping[str, int]
    extends: tuple[str, ...]


@dataclass(frozen=True, slots=True, kw_only=True)
class Change:
    """`found` is what the change's `was` should say now. If it says otherwise, the change is `stale`."""

    verb: str
    kind: str
    target: str
    reason: str
    place: Place
    found: str
    anchored: bool
    stale: bool


@dataclass(frozen=True, slots=True, kw_only=True)
class Amendment:
    """`rules` names the ruleset that it brings in, if any, and `examples` the buildings that show its impact."""

    name: str
    title: str
    proposer: str
    status: str
    summary: str
    rules: str
    examples: tuple[str, ...]
    changes: tuple[Change, ...]

    @property
    def warnings(self) -> list[str]:
        return [
            f"{change.target} has changed since '{self.title}' was written." for change in self.changes if change.stale
        ]


@dataclass(frozen=True)
class Library:
    """`scopes` gives, for each document, the id behind each name that its formulas can use."""

    documents: Mapping[str, Document]
    provisions: Mapping[str, Provision]
    scopes: Mapping[str, Mapping[str, str]]
    rulesets: Mapping[str, Ruleset]
    axes: tuple[str, ...]
    units: UnitTable
    sources: tuple[LibraryFile, ...]
    amendments: tuple[Amendment, ...] = ()

    @property
    def digest(self) -> str:
        """Of all its files, those of the parts that are not loaded too."""
        return digest(self.sources)

    def downstream(self, provision_ids: Iterable[str]) -> set[str]:
        """These provisions, and all that use any of them, however indirectly."""
        users: dict[str, list[str]] = {}
        for provision in self.provisions.values():
            for used in provision.uses:
                users.setdefault(used, []).append(provision.id)
        found = set(pending := list(provision_ids))
        while pending:
            pending += (fresh := set(users.get(pending.pop(), ())) - found)
            found |= fresh
        return found

    def provision(self, name: str, document: str = "", place: Place | None = None) -> Provision:
        """By its id, or by its short name within `document`."""
        scope = self.scopes[document or COMMON]
        owner, _, short = name.partition(".")
        found = scope.get(name) or self.scopes.get(owner, {}).get(short) or name
        if found in self.provisions:
            return self.provisions[found]
        same_name = [known.id for known in self.provisions.values() if known.name == name]
        advice = f"Name its document too: {' or '.join(same_name[:4])}." if same_name else ""
        hint = advice or suggest(name, [*self.provisions, *scope], "'clausewise list' shows what there is.")
        raise error(f"unknown provision {quoted(name)}", place, hint)

    def settable(self, name: str, document: str) -> Provision:
        """As `provision`, but an input of any document answers to its short name too."""
        inputs = {} if name in self.scopes[document] else self.seen_from(document, "input")
        return inputs.get(name) or self.provision(name, document)

    def home(self, provision: Provision) -> str:
        """The document in whose names it is written. A step's id starts with its ruleset's."""
        return self.rulesets[provision.document].document if provision.kind == "step" else provision.document

    def ruleset(self, name: str, place: Place | None = None) -> Ruleset:
        if name not in self.rulesets:
            raise error(f"unknown ruleset {quoted(name)}", place, suggest(name, self.rulesets))
        return self.rulesets[name]

    def document(self, name: str) -> Document:
        if name not in self.documents:
            raise error(f"unknown document {quoted(name)}", hint=suggest(name, self.documents))
        return self.documents[name]

    def proposed_copy(self, provision: Provision, document: str) -> Provision:
        """A document that a proposal adds takes the place of those it adopts, and so takes what was stated for them."""
        copy = self.provisions.get(f"{document}.{provision.name}")
        added = any(change.target == document for amendment in self.amendments for change in amendment.changes)
        return copy if added and copy and copy.place == provision.place else provision

    def with_twins(self, stated: dict[str, _Stated]) -> dict[str, _Stated]:
        """What is stated for a provision also holds for each that is `given_as` it."""
        return {
            found.id: stated[found.given_as] for found in self.provisions.values() if found.given_as in stated
        } | stated

    def keys(self, document: str) -> dict[Level, dict[str, Provision]]:
        """The inputs and lists that a building file can state at each level, by their keys."""
        keys: dict[Level, dict[str, Provision]] = {(): {}}
        for found in self.seen_from(document, "input", "list").values():
            keys.setdefault(found.shape.level[: -1 if found.kind == "list" else None], {})[found.key] = found
        return keys

    def seen_from(self, document: str, *kinds: Kind) -> dict[str, Provision]:
        """Every provision of these kinds by short name. Where documents share a name, `document` has its way,
        and after it any check that its rulesets run.
        """
        if (document, *kinds) not in self._seen:
            steps = [step for one in self.rulesets.values() if one.document == document for step in one.steps]
            steps.sort(key=lambda step: step.carried is None)
            own = (*(check for step in steps for check in step.listed), *self.scopes[document].values())
            nearest = map(self.provisions.__getitem__, own)
            self._seen[document, *kinds] = {
                one.name: one for one in (*self.provisions.values(), *nearest) if one.kind in kinds
            }
        return self._seen[document, *kinds]

    @cached_property
    def _seen(self) -> dict[tuple[str, ...], dict[str, Provision]]:
        return {}
