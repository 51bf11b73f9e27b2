"""A comparison as text, as JSON and typeset: old against new, with every check downstream."""

from __future__ import annotations

import difflib
import textwrap
from collections import Counter
from collections.abc import Iterator
from itertools import groupby
from typing import Any

from clausewise.committee.differences import Comparison, Difference
from clausewise.diagnostics import printable
from clausewise.library.model import Library
from clausewise.library.provision import Provision
from clausewise.library.table import Table as Grid
from clausewise.reports.documents.equations import Typesetter, anchor_of, symbol_of
from clausewise.reports.documents.model import (
    Badge,
    Block,
    Heading,
    Inline,
    Paragraph,
    Report,
    Styled,
    Symbol,
    Table,
    Tone,
    cell,
    small,
    strong,
)
from clausewise.reports.documents.typeset_rules import rule_blocks
from clausewise.reports.json_form import FORMAT
from clausewise.reports.library_text import rule_lines
from clausewise.version import __version__

TONES: dict[str, Tone] = {"added": "good", "repealed": "bad", "technical": "open", "editorial": "quiet"}
MOST_NAMED = 12
_WORDS = ("title", "statement", "interpretation", "description")


def tally(comparison: Comparison) -> str:
    counts = Counter(difference.nature for difference in comparison.differences)
    return ", ".join(f"{count} {nature}" for nature, count in counts.items()) or "no differences"


def _wording(difference: Difference) -> Iterator[tuple[str, str, str]]:
    """Each of its texts that differs: its label, the old and the new."""

    def texts(found: Provision | None) -> dict[str, str]:
        more = (
            {
                "range": found.range.text if found.range else "",
                "unit": str(found.unit),
                "choices": ", ".join(found.choices),
            }
            if found
            else {}
        )
        return {key: getattr(found, key) for key in _WORDS if found} | more

    old, new = texts(difference.old), texts(difference.new)
    for key in {**old, **new} if old and new else ("statement", "interpretation", "description"):
        if old.get(key, "") != new.get(key, ""):
            yield key, old.get(key, ""), new.get(key, "")
    if difference.checks[0] != difference.checks[1]:
        before, after = (", ".join(check.partition(".")[2] for check in side) for side in difference.checks)
        yield "checks", before, after


def _cell_changes(difference: Difference) -> list[dict[str, str]]:
    grids = [side.body for side in (difference.old, difference.new) if side and isinstance(side.body, Grid)]
    keys = min((one.column for one in grids[0].cells[1:]), default=0) if grids else 0
    return [
        {
            "row": " | ".join(grids[1].grid[row][:keys]),
            "column": grids[1].grid[0][at],
            "old": grids[0].grid[row][at],
            "new": grids[1].grid[row][at],
        }
        for row, at in difference.cells
    ]


def _downstream(difference: Difference, most: int, library: Library) -> list[str]:
    """By document: the checks or, if they are more than `most`, how many."""
    groups = (
        (library.documents[name].name if name in library.documents else name, list(checks))
        for name, checks in groupby(difference.downstream, lambda check: check.document)
    )
    return [
        f"{name}: {', '.join(check.name for check in checks) if len(checks) <= most else f'{len(checks)} checks'}"
        for name, checks in groups
    ]


def diff_text(comparison: Comparison) -> str:
    lines = [f"{comparison.title}: {tally(comparison)}"]
    lines += [f"Warning: {warning}" for amendment in comparison.new.amendments for warning in amendment.warnings]
    for difference in comparison.differences:
        found = difference.provision
        lines += ["", f"{difference.nature.upper()}  {difference.id}: {found.title}  {found.citation or ''}".rstrip()]
        old, new = (list(rule_lines(side)) if side else [] for side in (difference.old, difference.new))
        cells = [
            f"row {one['row']}, column {one['column']}: {one['old']} -> {one['new']}"
            for one in _cell_changes(difference)
        ]
        body = cells or [line for line in difflib.ndiff(old, new) if line[0] in "+-"]
        body += [
            f"{sign} {key}: {text}"
            for key, *texts in _wording(difference)
            for sign, text in zip("-+", texts, strict=True)
            if text
        ]
        body += [f"reason: {reason}" for reason in difference.reasons]
        body += [f"also changes {', '.join(difference.also)}"] * bool(difference.also)
        body += [
            f"checks downstream in {line}"
            for line in _downstream(difference, len(difference.downstream), comparison.new)
        ] or ["no check is downstream"]
        lines += [
            wrapped
            for line in body
            for wrapped in textwrap.wrap(line, 118, initial_indent="  ", subsequent_indent="      ")
        ]
    return printable("\n".join(lines))


def diff_json(comparison: Comparison) -> dict[str, Any]:
    def entry(difference: Difference) -> dict[str, Any]:
        old, new = (list(rule_lines(side)) if side else None for side in (difference.old, difference.new))
        return {
            "id": difference.id,
            "clause": str(difference.provision.citation or ""),
            "nature": difference.nature,
            "old": old,
            "new": new,
            "cells": _cell_changes(difference),
            "wording": [{"part": key, "old": before, "new": after} for key, before, after in _wording(difference)],
            "reasons": difference.reasons,
            "also": difference.also,
            "downstream": [check.id for check in difference.downstream],
        }

    return {"format": FORMAT, "title": comparison.title, "changes": list(map(entry, comparison.differences))}


def diff_report(comparison: Comparison) -> Report:
    blocks = [Paragraph([f"{tally(comparison).capitalize()}."]), *redline_blocks(comparison)]
    return Report(comparison.title, "Redline", footer_of(comparison.old, comparison.new), blocks)


def footer_of(old: Library, new: Library) -> str:
    return f"Clausewise {__version__} · provisions {old.digest[:12]} before, {new.digest[:12]} after"


def redline_blocks(comparison: Comparison, added_too: bool = True) -> Iterator[Block]:
    for difference in comparison.differences:
        if difference.old is None and not added_too:
            continue
        found = difference.provision
        yield Heading(
            3, [f"{found.title} ", Badge(difference.nature, TONES[difference.nature])], anchor_of(difference.id)
        )
        origin = difference.old.citation if difference.old and difference.old.id != difference.id else None
        against = f", against {origin}" if origin else ""
        yield Paragraph([small(f"{found.citation or 'Input'}{against} ({difference.id})")], leads=True)
        yield from _rules(difference, comparison)
        for key, old, new in _wording(difference):
            yield Paragraph([strong(f"{key.capitalize()}. "), *_marked_words(old, new)])
        yield from (Paragraph([strong("Reason. "), reason]) for reason in difference.reasons if added_too)
        reached = "; ".join(_downstream(difference, MOST_NAMED, comparison.new)).replace("_", " ") or "none"
        yield Paragraph([small(f"Checks downstream: {reached}.")])


def _rules(difference: Difference, comparison: Comparison) -> Iterator[Block]:
    old, new = difference.old, difference.new
    if old and new and isinstance(old.body, Grid) and isinstance(new.body, Grid) and (changed := difference.cells):
        before = old.body.grid
        rows = [
            [
                cell(Styled(before[row][at], "removed"), " ", Styled(text, "added"))
                if (row, at) in changed
                else cell(text)
                for at, text in enumerate(texts)
            ]
            for row, texts in enumerate(new.body.grid)
        ]
        yield Table([one.content for one in rows[0]], rows[1:])
        if [line for line in rule_lines(old) if "|" not in line] == [
            line for line in rule_lines(new) if "|" not in line
        ]:
            return
    elif old and new and list(rule_lines(old)) == list(rule_lines(new)):
        return
    sides: list[tuple[str, Provision | None, Typesetter, Tone]] = [
        ("Was", old, Typesetter(comparison.old), "bad"),
        ("Becomes" if old else "New", new, Typesetter(comparison.new), "good"),
    ]
    grids = [side.body.grid for side in (old, new) if side and isinstance(side.body, Grid)]
    shown_already = len(grids) == 2 and (bool(difference.cells) or grids[0] == grids[1])
    typeset = [list(rule_blocks(side, typesetter, tone)) if side else [] for _, side, typesetter, tone in sides]
    for (label, side, typesetter, tone), own, other in zip(sides, typeset, typeset[::-1], strict=True):
        blocks = [block for block in own if not (shown_already and (isinstance(block, Table) or block in other))]
        if side and blocks:
            yield from (Paragraph([Styled(label, "removed" if tone == "bad" else "added")], leads=True), *blocks)
            yield from borrowed_names(side, typesetter.library)


def borrowed_names(provision: Provision, library: Library) -> Iterator[Block]:
    """Two documents may use one symbol, so a formula says where those of another come from."""
    used = (library.provisions[key] for key in provision.uses)
    borrowed = [found for found in used if found.citation and found.document != provision.document]
    parts = [part for found in borrowed for part in (Symbol(symbol_of(found)), small(f": {found.cited}. "))]
    if parts:
        yield Paragraph(parts)


def _marked_words(old: str, new: str) -> Iterator[Inline]:
    before, after = old.split(), new.split()
    for verb, start, end, new_start, new_end in difflib.SequenceMatcher(None, before, after).get_opcodes():
        if verb == "equal":
            yield f"{' '.join(before[start:end])} "
            continue
        yield from (Styled(" ".join(before[start:end]), "removed"), " ") * (end > start)
        yield from (Styled(" ".join(after[new_start:new_end]), "added"), " ") * (new_end > new_start)
