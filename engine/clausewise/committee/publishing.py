"""A provision and a ballot document, both typeset from the YAML that runs."""

from __future__ import annotations

from collections.abc import Iterator

from clausewise.committee.code_book import clause_blocks, notation_blocks, procedure_blocks, record_blocks
from clausewise.committee.differences import of_amendment
from clausewise.committee.impact import Study
from clausewise.committee.impact_report import impact_blocks, verdict_blocks
from clausewise.committee.redline import borrowed_names, footer_of, redline_blocks, tally
from clausewise.library.amendment import Amendment
from clausewise.library.model import Library
from clausewise.library.provision import Provision
from clausewise.reports.documents.equations import Typesetter, anchor_of
from clausewise.reports.documents.model import (
    Banner,
    Block,
    Heading,
    Link,
    Paragraph,
    Report,
    Table,
    cell,
    note_below,
    small,
    strong,
    table,
)
from clausewise.reports.documents.typeset_rules import marks_of, rule_blocks, source_line


def provision_blocks(provision: Provision, typesetter: Typesetter) -> Iterator[Block]:
    """One provision alone, with its source and all its guards."""
    yield Heading(3, [provision.title, *marks_of(provision)], anchor_of(provision.id))
    yield source_line(provision)
    for words in filter(None, (*provision.text.splitlines(), provision.statement, provision.description)):
        yield Paragraph([words], leads=provision.body is not None)
    yield from rule_blocks(provision, typesetter)
    yield from borrowed_names(provision, typesetter.library)
    remarks = [f"There is no value where it is not valid: {one.reason}." for one in provision.requires]
    remarks += [f"Interpretation: {provision.interpretation}"] * bool(provision.interpretation)
    remarks += [f"Commentary: {' '.join(provision.commentary.split())}"] * bool(provision.commentary)
    if remarks:
        yield Paragraph([small(" ".join(remarks))])


def ballot(old: Library, new: Library, study: Study) -> Report:
    amendment, comparison = new.amendments[-1], of_amendment(old, new)
    # A new document differs only from what it adopts, and changes nothing that is in force.
    departs = all(one.old is None or one.old.id != one.id for one in comparison.differences)
    blocks = list(_cover(amendment, f"{len(amendment.changes)}, all new" if departs else tally(comparison), study))
    blocks.append(Heading(1, ["Proposed text"], "s-text", new_page=True))
    for change in amendment.changes:
        blocks += record_blocks(new.documents[change.target], new) if change.kind == "document" else ()
    proposed = [one.new for one in comparison.differences if one.new and one.new.kind not in ("step", "list")]
    blocks += clause_blocks(proposed, new)
    for one in comparison.differences:
        blocks += [Paragraph([strong(f"{one.provision.citation}, {one.provision.title}: "), "repealed."])] * (
            one.new is None
        )
    for name in dict.fromkeys(change.target.partition(".")[0] for change in amendment.changes if change.is_to_ruleset):
        blocks += procedure_blocks(new.rulesets[name], new, only_proposed=True)
    if notation := notation_blocks(proposed, new):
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
