"""The first page of a report: who made it, the verdict, its basis, and what most needs attention."""

from __future__ import annotations

from collections.abc import Iterator

from clausewise.library.building_keys import TITLE_BLOCK
from clausewise.reports import assumptions, wording
from clausewise.reports.check_text import summary
from clausewise.reports.documents.equations import symbol_of
from clausewise.reports.documents.findings import measures, title_of
from clausewise.reports.documents.model import (
    Badge,
    Banner,
    Block,
    Cell,
    Heading,
    Link,
    Paragraph,
    Symbol,
    Tone,
    cell,
    note_below,
    small,
    strong,
    table,
)
from clausewise.reports.documents.phrases import Phrases, one_per_line
from clausewise.reports.documents.tabulation import side_by_side
from clausewise.verdicts.assessment import Assessment, Finding
from clausewise.verdicts.verdict import Status

MOST_DEFICIENCIES, MOST_CHECKS_MET, MOST_UNANSWERED = 8, 5, 16
MOST_LINES = 4
"""Of one value of the basis. One that takes more is among the calculations."""


def page_one(assessment: Assessment, phrases: Phrases, tone: Tone) -> Iterator[Block]:
    block = assessment.building.title_block
    fields = [(cell(small(title)), cell(block[key] or " ")) for key, title in TITLE_BLOCK.items()]
    yield side_by_side([fields[0], fields[1], fields[3], fields[2]], (13, 37))
    yield Banner(assessment.verdict.upper(), f"Checks: {summary(assessment)}.", tone)
    for amendment in assessment.evaluator.library.amendments:
        said = f" Evaluated under '{amendment.title}' ({amendment.status}), which is not the code in force. "
        yield Paragraph([Badge("proposal", "note"), said, strong(" ".join(amendment.warnings))])
    yield from _basis(assessment, phrases)
    yield from _rankings(assessment, phrases)
    yield from _cautions(assessment)


def _basis(assessment: Assessment, phrases: Phrases) -> list[Block]:
    entries, longest = [], 0
    for group in assumptions.by_provision(assumptions.basis(assessment)):
        provision, lines = group[0].provision, phrases.by_place([(one.where, one.value) for one in group])
        if 0 < len(lines) <= MOST_LINES:
            given = provision.kind != "input" and provision.id in assessment.evaluator.batch.values
            symbol, longest = symbol_of(provision), max(longest, *map(len, lines))
            links = one_per_line([Link(line, symbol.anchor) for line in lines])
            entries.append(
                [
                    cell(small(f"{provision.title} "), Symbol(symbol) if symbol.italic else ""),
                    cell(*links, *((" ", Badge("given", "note")) * given)),
                ]
            )
    return [Heading(2, ["Basis"]), side_by_side(entries, (27, 23) if longest > 20 else (32, 18))] if entries else []


def _rankings(assessment: Assessment, phrases: Phrases) -> Iterator[Block]:
    """The deficiencies and, if they leave room, the checks that are met with the least to spare."""
    failed = assessment.deficiencies()
    yield from _ranking("Deficiencies, ranked by demand over limit", failed[:MOST_DEFICIENCIES], phrases)
    if more := [group[0].check.title for group in failed[MOST_DEFICIENCIES:]]:
        yield Paragraph([strong("Also not met. "), _listed(more)])
    met = [
        [worst]
        for group in assessment.by_check()
        if (worst := max(group, key=lambda one: (one.status, one.severity))).status == Status.COMPLIANT
        and worst.severity
        and not any(finding.waiver or finding.closed_by for finding in group)
    ]
    met.sort(key=lambda group: -group[0].severity)
    yield from _ranking("Met, nearest to the limit", met[: max(MOST_CHECKS_MET - len(failed), 0)], phrases)


def _ranking(title: str, groups: list[list[Finding]], phrases: Phrases) -> Iterator[Block]:
    if groups:
        rows = [[cell(str(rank)), *_ranked(group, phrases)] for rank, group in enumerate(groups, start=1)]
        yield Heading(2, [title])
        header = ["", "Check", "Worst at", "Value", "Must be", "Ratio"]
        yield from table(header, rows, (4, 43, 17, 14, 15, 7), (3, 4, 5), narrow="stacked")


def _ranked(group: list[Finding], phrases: Phrases) -> list[Cell]:
    worst, others = group[0], 0 if group[0].answered else len(group) - 1
    where = phrases.places([one.where for one in group]) if worst.answered else phrases.place_of(worst)
    return [
        cell(*title_of(group), *note_below(worst.check.cited)),
        cell(where or "whole building", *note_below(f"and {others:,} more" if others else "")),
        *measures(worst, phrases),
    ]


def _listed(titles: list[str]) -> str:
    more = len(titles[MOST_UNANSWERED:])
    return "; ".join(titles[:MOST_UNANSWERED]) + (f"; and {more} more." if more else ".")


def _cautions(assessment: Assessment) -> Iterator[Block]:
    if unknown := [group[0].check.title for group in assessment.by_check(Status.UNKNOWN)]:
        yield Paragraph([strong("Still unanswered. "), f"{_listed(unknown)} The checklists say what each needs."])
    elif assessment.verdict == "incomplete":
        gap = wording.gap_text(assessment.causes, assessment.evaluator.library)
        yield Paragraph([strong("Still unanswered. "), gap or "No step applies."])
    if waived := dict.fromkeys(finding.check.title for finding in assessment.findings if finding.waiver):
        yield Paragraph([strong("Failures waived by the engineer. "), _listed(list(waived))])
    if unchecked := assumptions.unchecked(assessment):
        yield Paragraph([strong("Listed, but not checked. "), _listed(unchecked)])
    if remarks := assessment.building.file.tables.remarks:
        yield Paragraph([strong("Remarks on the tables. "), " ".join(remarks)])
    if given := dict.fromkeys(assumed.provision.title for assumed in assumptions.given_values(assessment)):
        yield Paragraph([strong("Given by the engineer in place of the code's value. "), _listed(list(given))])
    count = len({finding.check.id for finding in assessment.findings if finding.recalled})
    checks = "One check rests" if count == 1 else f"{count} checks rest"
    recalled = f" {checks} on provisions that were recalled, not read in a source. Each is marked." if count else ""
    yield Paragraph([small(f"An engineer must review this result against the standard.{recalled}")])
