"""The part of a report that sets a building's later state beside its first."""

from __future__ import annotations

from collections.abc import Iterator

from clausewise.reports.comparison import CHANGES, Comparison, status_text
from clausewise.reports.documents.model import Badge, Block, Heading, Link, Paragraph, Tone, cell, small, strong, table
from clausewise.reports.documents.phrases import Phrases, one_per_line, with_powers

ANCHOR = "s-before-and-after"
_TONES: dict[str, Tone] = {"new": "bad", "remains": "bad", "resolved": "good", "waived": "note"}


def lead(comparison: Comparison) -> Iterator[Block]:
    """For page one."""
    yield Paragraph([strong("Two states. "), f"{comparison.summary()} See ", Link("the comparison", ANCHOR), "."])
    yield from (Paragraph([Badge("caution", "open"), f" {with_powers(one)}"]) for one in comparison.cautions)


def section(comparison: Comparison) -> Iterator[Block]:
    yield Heading(1, ["Before and after"], ANCHOR)
    yield Paragraph(["The rest of this report is of the later state."])
    results = comparison.before, comparison.after
    rows = [
        [cell("Building"), *(cell(one.name) for one in results)],
        [cell("Procedure"), *(cell(one.ruleset.title) for one in results)],
        [cell("Result"), *(cell(strong(one.headline.capitalize()), f": {one.counts_text()}") for one in results)],
    ]
    phrases = [*map(Phrases, results)]
    for pair in comparison.basis:
        lines = [
            words.by_place([(entry.where, entry.value) for entry in quantity.entries])
            for words, quantity in zip(phrases, pair, strict=True)
        ]
        if lines[0] != lines[1]:
            rows.append([cell(pair[1].provision.title), *(cell(*one_per_line(own)) for own in lines)])
    yield from table(["", "Before", "After"], rows, (32, 34, 34))
    rows = [
        [
            cell(pair.provision.title),
            cell(status_text(pair.before)),
            cell(status_text(pair.after)),
            cell(Badge(CHANGES[pair.change], _TONES.get(pair.change, "open"))),
        ]
        for pair in comparison.notable
    ]
    yield from table(["Check", "Before", "After", "Change"], rows, (48, 13, 13, 26))
    said = "The number is the worst ratio of demand to limit. Checks that neither fail nor stay open are left out."
    yield Paragraph([small(said if rows else "No check fails in either state.")])
