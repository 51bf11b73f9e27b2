"""The first page of a report: who made it, the verdict, its basis, and what most needs attention."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from clausewise.library.building_keys import TITLE_BLOCK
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
from clausewise.reports.plain import Check, PlainResult

MOST_DEFICIENCIES, MOST_CHECKS_MET, MOST_UNANSWERED = 8, 5, 16
MOST_LINES = 4
"""Of one value of the basis. One that takes more is among the calculations."""


def page_one(result: PlainResult, phrases: Phrases, tone: Tone) -> Iterator[Block]:
    block = result.title_block
    fields = [(cell(small(title)), cell(block[key] or " ")) for key, title in TITLE_BLOCK.items()]
    yield side_by_side([fields[0], fields[1], fields[3], fields[2]], (13, 37))
    counts = result.counts_text()
    counts = counts[0].upper() + counts[1:] if result.ruleset.gives else f"Checks: {counts}"
    yield Banner(result.verdict.upper(), f"{counts}.", tone)
    for amendment in result.library.amendments:
        said = f" Evaluated under '{amendment.title}' ({amendment.status}), which is not the code in force. "
        yield Paragraph([Badge("proposal", "note"), said, strong(" ".join(amendment.warnings))])
    yield from _basis(result, phrases)
    yield from _rankings(result, phrases)
    yield from _cautions(result)


def _basis(result: PlainResult, phrases: Phrases) -> list[Block]:
    entries, longest = [], 0
    for quantity in result.basis:
        provision, lines = quantity.provision, phrases.by_place([(one.where, one.value) for one in quantity.entries])
        if 0 < len(lines) <= MOST_LINES:
            symbol, longest = symbol_of(provision), max(longest, *map(len, lines))
            links = one_per_line([Link(line, symbol.anchor) for line in lines])
            entries.append(
                [
                    cell(small(f"{provision.title} "), Symbol(symbol) if symbol.italic else ""),
                    cell(*links, *((" ", Badge("given", "note")) * quantity.given)),
                ]
            )
    return [Heading(2, ["Basis"]), side_by_side(entries, (27, 23) if longest > 20 else (32, 18))] if entries else []


def _rankings(result: PlainResult, phrases: Phrases) -> Iterator[Block]:
    """The deficiencies and, if they leave room, the checks that are met with the least to spare."""
    failed = result.deficiencies
    yield from _ranking("Deficiencies, ranked by demand over limit", failed[:MOST_DEFICIENCIES], phrases)
    if more := _titles(failed[MOST_DEFICIENCIES:]):
        yield Paragraph([strong("Also not met. "), _listed(more)])
    met = result.narrowly_met[: max(MOST_CHECKS_MET - len(failed), 0)]
    yield from _ranking("Met, nearest to the limit", met, phrases)


def _ranking(title: str, checks: Sequence[Check], phrases: Phrases) -> Iterator[Block]:
    if checks:
        rows = [[cell(str(rank)), *_ranked(check, phrases)] for rank, check in enumerate(checks, start=1)]
        yield Heading(2, [title])
        header = ["", "Check", "Worst at", "Value", "Must be", "Ratio"]
        yield from table(header, rows, (4, 43, 17, 14, 15, 7), (3, 4, 5), narrow="stacked")


def _ranked(check: Check, phrases: Phrases) -> list[Cell]:
    worst = check.worst
    others = 0 if worst.answered else len(check.failing[1:])
    where = phrases.places([one.where for one in check.failing]) if worst.answered else phrases.place_of(worst)
    return [
        cell(*title_of(check), *note_below(check.provision.cited)),
        cell(where or "whole building", *note_below(f"and {others:,} more" if others else "")),
        *measures(worst, phrases),
    ]


def _titles(checks: Sequence[Check]) -> list[str]:
    return [check.provision.title for check in checks]


def _listed(titles: list[str]) -> str:
    more = len(titles[MOST_UNANSWERED:])
    return "; ".join(titles[:MOST_UNANSWERED]) + (f"; and {more} more." if more else ".")


def _cautions(result: PlainResult) -> Iterator[Block]:
    if result.disputes:
        yield Paragraph([strong("Contradictions, to settle first. "), ". ".join(result.disputes) + "."])
    if unknown := _titles(result.open):
        yield Paragraph([strong("Still unanswered. "), f"{_listed(unknown)} The checklists say what each needs."])
    if result.unexplained:
        yield Paragraph([strong("Still unanswered. "), result.unexplained])
    if waived := dict.fromkeys(_titles(result.waived)):
        yield Paragraph([strong("Failures waived by the engineer. "), _listed(list(waived))])
    if unchecked := result.unchecked_lines():
        yield Paragraph([strong("Listed, but not checked. "), _listed(unchecked)])
    if result.assumptions:
        yield Paragraph([strong("Assumptions. "), " ".join(result.assumptions)])
    if result.remarks:
        yield Paragraph([strong("Remarks on the tables. "), " ".join(result.remarks)])
    if given := dict.fromkeys(quantity.provision.title for quantity in result.given):
        yield Paragraph([strong("Given by the engineer in place of the code's value. "), _listed(list(given))])
    count = sum(check.recalled for check in result.checks)
    checks = "One check rests" if count == 1 else f"{count} checks rest"
    recalled = f" {checks} on provisions that were recalled, not read in a source. Each is marked." if count else ""
    yield Paragraph([small(f"An engineer must review this result against the standard.{recalled}")])
