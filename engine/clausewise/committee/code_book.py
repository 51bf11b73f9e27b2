"""A document printed as a code: contents, then its numbered clauses, each with its wording and its rule."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import groupby

from clausewise.committee.redline import borrowed_names
from clausewise.language import tree
from clausewise.language.printer import Binding
from clausewise.language.types import TRUTH
from clausewise.library.document import Document
from clausewise.library.model import Library
from clausewise.library.numbering import Number, number_of
from clausewise.library.provision import DEVICE, Provision
from clausewise.library.ruleset import Ruleset, Step
from clausewise.reports.documents.equations import Math, Typesetter, anchor_of, symbol_of
from clausewise.reports.documents.model import (
    Block,
    Bullets,
    Contents,
    Heading,
    Inline,
    Link,
    Paragraph,
    Report,
    Symbol,
    Table,
    cell,
    note_below,
    small,
    strong,
    table,
    text_of,
)
from clausewise.reports.documents.tabulation import with_powers
from clausewise.reports.documents.typeset_rules import marks_of, rule_blocks
from clausewise.version import __version__

MOST_TERMS = 100
_ABOUT_THE_FILE = {"stated", "shown", "presumed"}
"""Functions that ask what a building file holds, which is no part of what a code requires."""


def code_book(library: Library, document_id: str) -> Report:
    document = library.documents[document_id]
    own = [library.provisions[key] for key, held in library.provisions.held.items() if held.document == document_id]
    clauses = _printed(own)
    sources: dict[str, int] = {}
    body = list(clause_blocks(clauses, library, sources))
    if rulesets := [ruleset for ruleset in library.rulesets.values() if ruleset.document == document_id]:
        body.append(Heading(1, ["Procedures"], "s-procedures"))
        body += [block for one in rulesets for block in procedure_blocks(one, library)]
    conditions = [step.condition for one in rulesets for step in one.steps if _is_printed(step, library)]
    if notation := notation_blocks([*clauses, *conditions], library):
        body += [Heading(1, ["Notation"], "s-notation"), *notation]
    if document.omissions:
        body += [Heading(1, ["Not encoded"], "s-omissions"), Bullets([[one.what] for one in document.omissions])]
    if sources:
        body += [Heading(1, ["Sources"], "s-sources"), Bullets([[source] for source in sources], numbered=True)]
    front = list(_title_page(document, clauses, library))
    if listed := [block for block in body if isinstance(block, Heading) and block.level < 3 and block.anchor]:
        front += [Heading(2, ["Contents"]), Contents([*map(_indented, listed)])]
        body[0] = replace(listed[0], new_page=True)
    footer = f"{document.name} · Clausewise {__version__} · provisions {library.digest[:12]}"
    return Report(document.title, f"{document.name} · Code book", footer, [*front, *body])


def _indented(heading: Heading) -> Heading:
    """The page has one level for all sections, and the contents one for each step of a number."""
    number = text_of(heading.content[0]).partition("\u2003")[0]
    return replace(heading, level=max(len(number_of(number).parts), 2)) if heading.level == 2 else heading


def _title_page(document: Document, clauses: Sequence[Provision], library: Library) -> Iterator[Block]:
    facts = {"Edition": document.edition, "Year": document.year, "Publisher": document.publisher}
    if rows := [[cell(small(label)), cell(text)] for label, text in facts.items() if text]:
        yield Table([], rows, (15, 85))
    if note := " ".join(document.note.split()):
        yield Paragraph([note])
    yield from _adoption(document, library)
    if not any(one.text for one in clauses) or any(one.evidence != "primary" for one in clauses):
        yield Paragraph([small("This is the library's encoding, in its own words. It is not the document's text.")])


def record_blocks(document: Document, library: Library) -> Iterator[Block]:
    """What a document says of itself, in a few lines."""
    about = (f"{part}. " for part in (document.title, document.imprint) if part)
    yield Paragraph([strong(f"{document.name}. "), "".join(about) + " ".join(document.note.split())])
    yield from _adoption(document, library)
    if document.omissions:
        yield Paragraph([strong("Not encoded. "), " ".join(one.what for one in document.omissions)])


def _adoption(document: Document, library: Library) -> Iterator[Block]:
    if document.adopts:
        adopted = ", ".join(library.documents[name].name for name in document.adopts)
        own = (library.provisions[key] for key in library.scopes[document.id].values())
        by = ", ".join(dict.fromkeys(one.citation.clause for one in own if one.adopted_whole and one.citation))
        yield Paragraph(
            [f"{f'By {by} it' if by else 'It'} adopts {adopted}, whose provisions hold here unless replaced."]
        )


def _printed(provisions: Iterable[Provision]) -> list[Provision]:
    return [one for one in provisions if one.citation and one.kind != "step" and one.evidence != DEVICE]


# Clauses


def clause_blocks(
    provisions: Iterable[Provision], library: Library, sources: dict[str, int] | None = None
) -> Iterator[Block]:
    """In the order of their numbers, under the titles of their sections, and without devices.

    A book passes `sources`, which gains a number for each. Its chapters head the page, and each clause carries its
    marks. A ballot says once that all is proposed.
    """
    homes: dict[tuple[bool, str], list[Provision]] = {}
    for one in _printed(provisions):
        homes.setdefault((one.adopted_whole, _original(one, library).document), []).append(one)
    # Documents that share one numbering, as the tiers of a chapter do, are printed as one.
    own = [one for (adopted, _), group in homes.items() if not adopted for one in group]
    names = [name for adopted, name in homes if not adopted]
    if len({_number(one, library).parts[:1] for one in own}) == 1 or len(names) == 1:
        yield from _Numbered(own, names, library, sources).blocks()
        homes = {key: group for key, group in homes.items() if key[0]}
    for (adopted, name), group in sorted(homes.items(), key=lambda entry: entry[0][0]):
        prefix = f"Adopted from {library.documents[name].name}" if adopted else library.documents[name].name
        yield from _Numbered(group, [name], library, sources, prefix).blocks()


def _original(provision: Provision, library: Library) -> Provision:
    """What is adopted with a whole document keeps the number that it has there."""
    sources = library.documents[provision.document].adopts if provision.adopted_whole else ()
    found = (library.provisions.get(f"{source}.{provision.name}") for source in sources)
    return next((_original(one, library) for one in found if one), provision)


def _clause(provision: Provision, library: Library) -> str:
    citation = _original(provision, library).citation
    return citation.clause if citation else ""


def _number(provision: Provision, library: Library) -> Number:
    return number_of(_clause(provision, library))


class _AsInPrint(Typesetter):
    """A code states a condition, and not what is taken for it where its data is missing or does not apply."""

    def math(self, node: tree.Node, needs: int = Binding.CASES) -> Math:
        if isinstance(node, tree.Call) and not isinstance(node, tree.Apply) and node.type == TRUTH:
            falls_back = node.name in ("or_else", "first_known") and isinstance(node.arguments[-1], tree.Constant)
            if node.name in ("shown", "presumed") or (falls_back and len(node.arguments) == 2):
                return self.math(node.arguments[0], needs)
        return super().math(node, needs)


class _Numbered:
    """Clauses that share one numbering."""

    def __init__(
        self,
        clauses: Sequence[Provision],
        documents: Sequence[str],
        library: Library,
        sources: dict[str, int] | None,
        prefix: str = "",
    ) -> None:
        self.library, self.sources, self.prefix = library, sources, prefix
        self.book = sources is not None
        self.typesetter, self.owner = (_AsInPrint if self.book else Typesetter)(library, MOST_TERMS), documents[0]
        self.numbers = {one.id: _number(one, library) for one in clauses}
        self.places = self._places(clauses)
        self.clauses = sorted(clauses, key=self._order)
        sections = (pair for name in documents for pair in library.documents[name].sections)
        self.titles = {(number := number_of(key)).parts: (number.text, title) for key, title in sections}
        self.heads: set[str] = set()
        parents = {place.parts[:depth] for place in self.places.values() for depth in range(1, len(place.parts))}
        for one in (one for one in self.clauses if one.kind == "text"):
            number = self.numbers[one.id]
            if number.exact and (number.parts in parents or len(number.parts) == 1):
                self.titles.setdefault(number.parts, (number.text, one.title))
            if self.titles.get(number.parts, ("", ""))[1] == one.title and number.exact:
                self.heads.add(one.id)

    def _places(self, clauses: Sequence[Provision]) -> dict[str, Number]:
        """A table or an equation that is cited by its own label stands with the first clause that uses it."""
        places = dict(self.numbers)
        numbered = [one for one in clauses if places[one.id].parts and places[one.id].exact]
        for user in sorted(numbered, key=lambda one: self.numbers[one.id].order, reverse=True):
            for key in self.numbers.keys() & user.uses:
                own, there = self.numbers[key], self.numbers[user.id]
                if not own.parts or (not own.exact and own.parts == there.parts[:1]):
                    places[key] = there
        return places

    def _order(self, provision: Provision) -> tuple[object, ...]:
        place = self.places[provision.id]
        moved = place is not self.numbers[provision.id]
        return not place.parts, place.order[:1], not place.exact, place.order, moved, provision.kind != "text"

    def blocks(self) -> Iterator[Block]:
        for chapter, group in groupby(self.clauses, lambda one: self.places[one.id].parts[:1]):
            yield self._chapter(chapter)
            opened = {chapter}
            for one in group:
                parts = self.places[one.id].parts
                for section in (parts[:depth] for depth in range(2, len(parts) + 1)):
                    if section in self.titles and section not in opened:
                        opened.add(section)
                        yield Heading(2, ["\u2003".join(self.titles[section])], self._anchor(section))
                yield from self._clause_blocks(one)

    def _anchor(self, parts: Sequence[str]) -> str:
        return re.sub(r"\s", "-", f"s-{self.owner}-{'.'.join(parts)}")

    def _chapter(self, chapter: tuple[str, ...]) -> Heading:
        written, title = self.titles.get(chapter, ("".join(chapter), ""))
        word = "Chapter " if written.isdecimal() else "Part " if len(written) == 1 else ""
        name = "\u2003".join(filter(None, (word + written, title))) or "Other provisions"
        name = f"{self.prefix}: {name}" if self.prefix else name
        return Heading(1 if self.book else 2, [name], self._anchor(chapter))

    def _heading(self, provision: Provision) -> Iterator[Heading]:
        number, cited = self.numbers[provision.id], _clause(provision, self.library).removesuffix(" (proposed)")
        marks = marks_of(provision) if self.book else []
        if provision.id in self.heads and not marks:
            return
        label = number.text if number.parts and number.exact else re.split(r" \(|[,;]", cited)[0]
        # The rest names its table or equation, or its number in another code.
        rest = re.fullmatch(rf"(?:§ ?|Chapter )?{re.escape(label)}(?:, | (?=\()|$)(.*)", cited)
        more = rest[1] if rest else cited
        is_headed = provision.kind == "text" and number.exact and number.parts in self.titles
        title = provision.title if is_headed else f"{label}\u2003{provision.title}"
        yield Heading(3, [title, *((" ", small(more)) if more else ()), *marks], anchor_of(provision.id))

    def _clause_blocks(self, provision: Provision) -> Iterator[Block]:
        yield from self._heading(provision)
        wording = _wording(provision).splitlines()
        for at, words in enumerate(wording, start=1):
            yield Paragraph([words], leads=provision.body is not None and at == len(wording))
        required = [one for one in provision.requires if not _is_guard(one.condition, self.library)]
        yield from rule_blocks(replace(provision, requires=tuple(required)), self.typesetter)
        named = (key for key in _names_in(provision, self.library) if self.library.provisions[key].evidence != DEVICE)
        yield from borrowed_names(replace(provision, uses=tuple(named)), self.library)
        for at, words in enumerate(provision.commentary.splitlines()):
            yield Paragraph([small("Commentary. " * (not at) + words)])
        if remarks := " ".join((*_remarks(provision), *self._evidence(provision))):
            yield Paragraph([small(remarks)])

    def _evidence(self, provision: Provision) -> Iterator[str]:
        """A book lists each source once, and the heading of a recalled clause says that it is."""
        if provision.grade == "primary" or (self.book and provision.grade == "recalled" and not provision.source):
            return
        source = f", from {provision.source.rstrip('.')}" * bool(provision.source)
        if self.sources is not None and provision.source:
            source = f" [{self.sources.setdefault(provision.source, len(self.sources) + 1)}]"
        yield f"Evidence: {provision.grade}{source}."


def _is_guard(condition: tree.Node, library: Library) -> bool:
    """Such a condition is stated in words, by its reason."""
    calls = {node.name for node in condition.walk() if isinstance(node, tree.Call)}
    grades = {library.provisions[key].evidence for key in _targets(condition)}
    return bool(calls & _ABOUT_THE_FILE) or DEVICE in grades


def _targets(root: tree.Node) -> Iterator[str]:
    return filter(None, (getattr(node, "target", "") for node in root.walk()))


def _names_in(provision: Provision, library: Library) -> Iterable[str]:
    """Those that its printed rule shows."""
    required = tuple(one for one in provision.requires if not _is_guard(one.condition, library))
    shown = replace(provision, requires=required, agrees=(), holds_stated=(), caps=())
    return dict.fromkeys(key for root in shown.nodes() for key in _targets(root))


def _wording(provision: Provision) -> str:
    """A description stands in for it, but not beside guards, which are then often what it describes."""
    is_guarded = (provision.requires or provision.agrees) and not provision.proposal
    return provision.text or provision.statement or ("" if is_guarded else provision.description)


def _remarks(provision: Provision) -> Iterator[str]:
    if provision.text and provision.statement:
        yield f"The engineer is asked whether this holds: {provision.statement}"
    if provision.description not in ("", _wording(provision)):
        yield provision.description
    if provision.requires:
        yield f"Limits, past which it gives no value: {'; '.join(one.reason for one in provision.requires)}."
    if provision.interpretation:
        yield f"Interpretation: {provision.interpretation}"
    if provision.citation and provision.citation.follow_up:
        yield f"If it is not met: {provision.citation.follow_up}."
    if provision.replaces:
        yield f"It replaces {provision.replaces}."


# Procedures and notation


def _is_printed(step: Step, library: Library) -> bool:
    return bool(step.carried or _titles(step.own_checks, library))


def _titles(keys: Iterable[str], library: Library) -> list[Inline]:
    found = (one for one in map(library.provisions.__getitem__, keys) if one.evidence != DEVICE)
    parts: list[Inline] = [part for one in found for part in ("; ", Link(one.title, anchor_of(one.id)))]
    return parts[1:]


def procedure_blocks(ruleset: Ruleset, library: Library, only_proposed: bool = False) -> Iterator[Block]:
    yield Heading(2, [ruleset.title, " ", small(ruleset.id)])
    steps = [step for step in ruleset.steps if step.condition.proposal or not only_proposed]
    others = f"are those of {library.rulesets[ruleset.extends[-1]].title}" if ruleset.extends else "stand"
    inherited = f" Its {'other ' * bool(steps)}steps {others}." * (len(steps) < len(ruleset.steps))
    if about := (ruleset.description + inherited).strip():
        yield Paragraph([about])
    if ruleset.gives:
        yield Paragraph(["It checks nothing. It gives: ", *_titles(ruleset.gives, library), "."])
    for step in (step for step in steps if _is_printed(step, library)):
        where = ". It is required where:" * bool(step.condition.uses)
        yield Paragraph([strong(step.condition.title), " ", small(f"{step.condition.citation}{where}")], leads=True)
        if step.condition.uses:
            yield from rule_blocks(step.condition, Typesetter(library))
        for label, keys in (("Checks", step.checks), ("Checks, where their data is stated", step.where_stated)):
            if titles := _titles(keys, library):
                yield Paragraph([f"{label}: ", *titles, "."])
        if step.carried:
            earlier = library.rulesets[step.carried.ruleset].title
            yield Paragraph([f"What fails under {earlier} stays open until it is closed or waived."])


def notation_blocks(provisions: Iterable[Provision], library: Library) -> list[Block]:
    """What these provisions show and do not themselves define. A device that a clause names is told in words."""
    own = {one.id: one for one in provisions if one.evidence != DEVICE}
    used = {key for one in own.values() for key in _names_in(one, library) if key not in own}
    used |= {key for key, one in own.items() if one.kind == "input"}
    rows = [
        [
            cell(Symbol(symbol_of(found)), anchor=anchor_of(found.id)),
            cell(found.title, *note_below(found.description * (found.evidence != DEVICE))),
            cell(small(_origin(found))),
        ]
        for found in sorted(library.provisions.among(used), key=lambda found: symbol_of(found).text.casefold())
    ]
    return table(["Symbol", "Meaning", "Source"], rows, (22, 48, 30))


def _origin(provision: Provision) -> str:
    if provision.evidence == DEVICE:
        return "Worked out from the building's data"
    if provision.citation:
        return provision.cited.replace(" (PROPOSAL)", "") + ", recalled" * (provision.evidence == "recalled")
    allowed = ", ".join(provision.choices).replace("_", " ")
    allowed = with_powers(provision.range.text) if provision.range else allowed
    kind = {"list": "Listed by the building", "axis": "Each of"}.get(provision.kind, "Input")
    return f"{kind}: {allowed}" if allowed else kind
