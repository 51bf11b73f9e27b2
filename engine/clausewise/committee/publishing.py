"""A ballot document and a code book, both typeset from the YAML that runs."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from itertools import groupby

from clausewise.committee.differences import of_amendment
from clausewise.committee.impact import Study
from clausewise.committee.impact_report import impact_blocks, verdict_blocks
from clausewise.committee.redline import borrowed_names, footer_of, redline_blocks, tally
from clausewise.library.amendment import Amendment
from clausewise.library.document import Document
from clausewise.library.model import Library
from clausewise.library.provision import Provision
from clausewise.library.ruleset import Ruleset
from clausewise.reports.documents.equations import Typesetter, anchor_of, symbol_of
from clausewise.reports.documents.model import (
    Banner,
    Block,
    Heading,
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
)
from clausewise.reports.documents.tabulation import with_powers
from clausewise.reports.documents.typeset_rules import marks_of, rule_blocks, source_line
from clausewise.version import __version__


def provision_blocks(provision: Provision, typesetter: Typesetter, plain: bool = False) -> Iterator[Block]:
    """`plain` heads it with its clause and leaves out the marks, where a whole document says them once."""
    number = f"{provision.citation.clause}  " if plain and provision.citation else ""
    yield Heading(3, [number + provision.title, *(() if plain else marks_of(provision))], anchor_of(provision.id))
    if not plain:
        yield source_line(provision)
    for words in filter(None, (provision.statement, provision.description)):
        yield Paragraph([words], leads=provision.body is not None)
    yield from rule_blocks(provision, typesetter)
    yield from borrowed_names(provision, typesetter.library)
    remarks = [f"There is no value where it is not valid: {one.reason}." for one in provision.requires]
    remarks += [f"Interpretation: {provision.interpretation}"] * bool(provision.interpretation)
    if plain and provision.evidence != "primary":
        remarks.append(f"Evidence: {provision.evidence}" + (f", from {provision.source}." if provision.source else "."))
    if remarks:
        yield Paragraph([small(" ".join(remarks))])


def _notation(provisions: Iterable[Provision], library: Library) -> list[Block]:
    """What these provisions use and do not themselves define."""
    own = {provision.id: provision for provision in provisions}
    used = dict.fromkeys(
        key for provision in own.values() for key in (*provision.uses, *[provision.id] * (provision.kind == "input"))
    )
    rows = []
    for found in sorted(map(library.provisions.__getitem__, used), key=lambda found: symbol_of(found).text.casefold()):
        if found.id not in own or found.kind == "input":
            allowed = with_powers(found.range.text) if found.range else ", ".join(found.choices).replace("_", " ")
            about = (
                f"Input. {allowed[:1].upper()}{allowed[1:]}".strip()
                if found.kind == "input"
                else found.cited.replace(" (PROPOSAL)", "") + ", recalled" * (found.evidence == "recalled")
            )
            rows.append(
                [
                    cell(Symbol(symbol_of(found)), anchor=anchor_of(found.id)),
                    cell(found.title, *note_below(found.description)),
                    cell(small(about)),
                ]
            )
    return table(["Symbol", "Meaning", "Source"], rows, (22, 48, 30))


def _procedure(ruleset: Ruleset, library: Library, only_proposed: bool = False) -> Iterator[Block]:
    yield Heading(2, [ruleset.title, " ", small(ruleset.id)])
    steps = [step for step in ruleset.steps if step.condition.proposal or not only_proposed]
    others = f"are those of {library.rulesets[ruleset.extends[-1]].title}" if ruleset.extends else "stand"
    inherited = f" Its {'other ' * bool(steps)}steps {others}." * (len(steps) < len(ruleset.steps))
    yield Paragraph([ruleset.description + inherited])
    for step in steps:
        where = ". It is required where:" * bool(step.condition.uses)
        yield Paragraph([strong(step.condition.title), " ", small(f"{step.condition.citation}{where}")], leads=True)
        if step.condition.uses:
            yield from rule_blocks(step.condition, Typesetter(library))
        links = [
            part
            for check in step.own_checks
            for part in (Link(library.provisions[check].title, anchor_of(check)), "; ")
        ]
        yield Paragraph(["Checks: ", *links[:-1], "."])


def _record(document: Document, library: Library) -> Iterator[Block]:
    yield Paragraph([strong(f"{document.name}. "), f"{document.title}. {' '.join(document.note.split())}"])
    if document.adopts:
        adopted = ", ".join(library.documents[name].name for name in document.adopts)
        whole = (one for one in library.provisions.values() if one.document == document.id and one.adopted_whole)
        by = ", ".join(dict.fromkeys(one.citation.clause for one in whole if one.citation))
        yield Paragraph(
            [f"{f'By {by} it' if by else 'It'} adopts {adopted}, whose provisions hold here unless replaced."]
        )
    if document.not_encoded:
        yield Paragraph([strong("Not encoded. "), " ".join(document.not_encoded)])


def code_book(library: Library, document_id: str) -> Report:
    document, typesetter = library.documents[document_id], Typesetter(library, most_terms=100)
    own = [
        found
        for found in library.provisions.values()
        if found.document == document_id and found.kind not in ("list", "axis")
    ]
    blocks = list(_record(document, library))
    blocks.append(
        Paragraph([small("This is the library's encoding, in its own words. It is not the text of the document.")])
    )
    rules = sorted((found for found in own if found.citation), key=_clause_order)
    for chapter, group in groupby(rules, _chapter):
        blocks.append(Heading(1, [chapter], f"s-{len(blocks)}"))
        blocks += [block for found in group for block in provision_blocks(found, typesetter)]
    if rulesets := [ruleset for ruleset in library.rulesets.values() if ruleset.document == document_id]:
        blocks += [
            Heading(1, ["Procedures"], "s-procedures"),
            *(block for one in rulesets for block in _procedure(one, library)),
        ]
    blocks += [Heading(1, ["Notation"], "s-notation"), *_notation(own, library)]
    return Report(document.name, "Code book", f"Clausewise {__version__} · provisions {library.digest[:12]}", blocks)


def _chapter(provision: Provision) -> str:
    if provision.adopted_whole:
        return f"Adopted from {provision.adopted_from[0].document}"
    found = re.search(r"§ ?(\d+)|(\d+)", provision.citation.clause if provision.citation else "")
    appendix = re.match(r"(Appendix|Annex) \w+", provision.citation.clause if provision.citation else "")
    return appendix[0] if appendix else f"Chapter {found[1] or found[2]}" if found else "Other provisions"


def _clause_order(provision: Provision) -> tuple[object, ...]:
    cited = provision.adopted_from[0] if provision.adopted_whole else provision.citation
    numbers = re.findall(r"\d+", re.split("[,;(]", cited.clause)[0]) if cited else []
    chapter = _chapter(provision)
    return provision.adopted_whole, not chapter.startswith("Chapter"), len(chapter), chapter, [*map(int, numbers)]


def ballot(old: Library, new: Library, study: Study) -> Report:
    amendment, comparison = new.amendments[-1], of_amendment(old, new)
    typesetter = Typesetter(new, most_terms=100)
    # A new document differs only from what it adopts, and changes nothing that is in force.
    departs = all(one.old is None or one.old.id != one.id for one in comparison.differences)
    blocks = list(_cover(amendment, f"{len(amendment.changes)}, all new" if departs else tally(comparison), study))
    blocks.append(Heading(1, ["Proposed text"], "s-text", new_page=True))
    for change in amendment.changes:
        blocks += _record(new.documents[change.target], new) if change.kind == "document" else ()
    proposed = [one.new for one in comparison.differences if one.new and one.new.kind not in ("step", "list")]
    for provision in sorted((one for one in proposed if one.citation), key=_clause_order):
        blocks += provision_blocks(provision, typesetter, plain=True)
    for one in comparison.differences:
        blocks += [Paragraph([strong(f"{one.provision.citation}, {one.provision.title}: "), "repealed."])] * (
            one.new is None
        )
    for name in dict.fromkeys(
        change.target.partition(".")[0] for change in amendment.changes if change.kind in ("step", "ruleset")
    ):
        blocks += _procedure(new.rulesets[name], new, only_proposed=True)
    if notation := _notation(proposed, new):
        blocks += [Heading(2, ["Notation"]), *notation]
    blocks += [Heading(1, ["Reasons"], "s-reasons"), *_reasons(amendment, old, new)]
    if redline := list(redline_blocks(comparison, added_too=False)):
        blocks += [Heading(1, ["Departures from the adopted text" if departs else "Redline"], "s-redline"), *redline]
    if impact := list(impact_blocks(study)):
        blocks += [Heading(1, ["Impact study"], "s-impact"), *impact]
    return Report(amendment.title, "Proposal for ballot", footer_of(old, new), blocks)


def _cover(amendment: Amendment, changes: str, study: Study) -> Iterator[Block]:
    facts = {"Proposer": amendment.proposer, "Status": amendment.status.capitalize(), "Changes": changes}
    yield Table([], [[cell(small(label)), cell(text)] for label, text in facts.items()], (15, 85))
    yield Banner("PROPOSAL", "This is not the code in force.", "note")
    yield from (Paragraph([strong(f"Warning: {warning}")]) for warning in amendment.warnings)
    if amendment.summary:
        yield from (Heading(2, ["Summary"]), Paragraph([amendment.summary]))
    yield from (Heading(2, ["Effect"]), *verdict_blocks(study), Heading(2, ["Ballot"]))
    votes = "[  ] Approve     [  ] Approve with comments     [  ] Reject, with reasons     [  ] Abstain".replace(
        "  ", "\u00a0\u00a0"
    )
    rows = {"Vote": votes, "Member": "", "Signature, date": "", "Comments": ""}
    yield Table(
        [],
        [[cell(small(label)), cell(text, *note_below("\u00a0" * (not text)))] for label, text in rows.items()],
        (15, 85),
    )


def _reasons(amendment: Amendment, old: Library, new: Library) -> list[Block]:
    rows = []
    for number, change in enumerate(amendment.changes, start=1):
        subject = new.provisions.get(change.target) or old.provisions.get(change.target)
        whole = new.rulesets.get(change.target) or new.documents.get(change.target)
        title = subject.title if subject else whole.title if whole else change.target
        where = f"{change.verb.capitalize()} {change.kind}" + (
            f", {subject.citation.clause}" if subject and subject.citation else ""
        )
        rows.append(
            [cell(str(number)), cell(Link(title, anchor_of(change.target)), *note_below(where)), cell(change.reason)]
        )
    return table(["", "Change", "Reason"], rows, (4, 38, 58))
