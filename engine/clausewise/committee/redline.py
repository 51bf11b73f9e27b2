"""A comparison as text, as JSON and typeset: old against new, with every check downstream."""

from __future__ import annotations

import difflib
import textwrap
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from clausewise.committee.differences import Comparison, Difference, lines_of, short_names
from clausewise.committee.table_changes import TableChanges, differ
from clausewise.compiler.regrading import without_exceptions
from clausewise.diagnostics import printable
from clausewise.library.model import Library
from clausewise.library.numbering import number_of
from clausewise.library.provision import DEVICE, Provision
from clausewise.reports.documents.equations import Typesetter, anchor_of, symbol_of
from clausewise.reports.documents.model import (
    Badge,
    Block,
    Cell,
    Equation,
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
    table,
)
from clausewise.reports.documents.phrases import formula_text
from clausewise.reports.documents.typeset_rules import rule_blocks
from clausewise.reports.json_form import FORMAT
from clausewise.reports.library_text import guard_lines, rule_lines
from clausewise.version import __version__

TONES: dict[str, Tone] = {
    "added": "good",
    "repealed": "bad",
    "technical": "open",
    "wording": "open",
    "editorial": "quiet",
}
MOST_NAMED = 12
MOST_DOCUMENTS = 4
_WORDS = ("title", "text", "statement", "interpretation", "description", "commentary")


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
                "clause": found.citation.clause if found.citation and not found.adopted_whole else "",
            }
            if found
            else {}
        )
        return {key: without_exceptions(getattr(found, key)) for key in _WORDS if found} | more

    old, new = texts(difference.old), texts(difference.new)
    if difference.old and difference.new and difference.old.id != difference.new.id:
        # Each document has its own numbers.
        del old["clause"], new["clause"]
    for key in {**old, **new} if old and new else (*_WORDS[1:], "range"):
        if old.get(key, "") != new.get(key, ""):
            yield key, old.get(key, ""), new.get(key, "")


def _members(difference: Difference, comparison: Comparison | None = None) -> Iterator[tuple[str, str, str]]:
    """The choices and checks that go, and those that come: by name or, given the comparison, by title."""
    sides = (difference.old, difference.new)
    choices = [{name: side.choice_titles.get(name, name) for name in side.choices} if side else {} for side in sides]
    checks = [dict(zip(short_names(keys), short_names(keys), strict=True)) for keys in difference.checks]
    if comparison:
        libraries = zip(difference.checks, (comparison.old, comparison.new), strict=True)
        checks = [
            {one.name: one.title for one in map(library.provisions.__getitem__, keys)} for keys, library in libraries
        ]
    for key, (old, new) in (("choices", choices), ("checks", checks)):
        gone, come = (
            [name for name in own if name not in other or (key == "choices" and own[name] != other[name])]
            for own, other in ((old, new), (new, old))
        )
        if not gone and not come and [*old] != [*new]:
            gone, come = [*old], [*new]
        if comparison and (gone or come):
            yield key, "; ".join(map(old.__getitem__, gone)), "; ".join(map(new.__getitem__, come))
        elif gone or come:
            yield key, ", ".join(gone), ", ".join(come)


def _cell_changes(difference: Difference) -> list[dict[str, str]]:
    return changes.cells if (changes := difference.table) else []


def _lines(difference: Difference, comparison: Comparison) -> list[list[str]]:
    """Of the old rule and the new, without a grid whose changes are given cell by cell."""
    sides = ((difference.old, comparison.old), (difference.new, comparison.new))
    lines = [lines_of(side, library) if side else [] for side, library in sides]
    if difference.table is None:
        return lines
    return [[line for line in own if " | " not in line and not line.startswith("recalled: ")] for own in lines]


def _downstream(difference: Difference, most: int, library: Library) -> list[str]:
    """By document: the checks or, if they are more than `most`, how many. Many other documents are only counted."""
    groups: dict[str, list[str]] = {}
    for check in difference.downstream:
        groups.setdefault(check.document, []).append(check.name)
    home = difference.id.partition(".")[0]
    others = [name for name in groups if name != home] if home in groups and len(groups) > MOST_DOCUMENTS else []
    lines = [
        f"{library.documents[name].name if name in library.documents else name}: "
        + (", ".join(names) if len(names) <= most else f"{len(names)} checks")
        for name, names in groups.items()
        if name not in others
    ]
    count = sum(len(groups[name]) for name in others)
    return lines + [f"{len(others)} other documents: {count:,} checks"] * bool(others)


def diff_text(comparison: Comparison) -> str:
    lines = [f"{comparison.title}: {tally(comparison)}"]
    lines += [f"Warning: {warning}" for amendment in comparison.new.amendments for warning in amendment.warnings]
    for difference in comparison.differences:
        found = difference.provision
        lines += ["", f"{difference.nature.upper()}  {difference.id}: {found.title}  {found.citation or ''}".rstrip()]
        body = [
            f"row {one['row']}, column {one['column']}: {one['old'] or '(none)'} -> {one['new'] or '(none)'}"
            for one in _cell_changes(difference)
        ]
        old, new = _lines(difference, comparison)
        body += [line for line in difflib.ndiff(old, new) if line[0] in "+-"]
        body += [
            f"{sign} {key}: {text}"
            for key, *texts in (*_wording(difference), *_members(difference))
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
            "wording": [
                {"part": key, "old": before, "new": after}
                for key, before, after in (*_wording(difference), *_members(difference))
            ],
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


def redline_blocks(comparison: Comparison, with_reasons: bool = True) -> Iterator[Block]:
    """A ballot gives the reasons and a new document's text elsewhere, so it only lists that document's clauses."""
    listed = []
    for difference in comparison.differences:
        found = difference.provision
        if not with_reasons and difference.old is None and comparison.new.home(found) not in comparison.old.documents:
            listed += [found] * bool(found.citation and found.evidence != DEVICE)
            continue
        yield Heading(
            3, [f"{found.title} ", Badge(difference.nature, TONES[difference.nature])], anchor_of(difference.id)
        )
        origin = difference.old.citation if difference.old and difference.old.id != difference.id else None
        against = f", against {origin}" if origin else ""
        yield Paragraph([small(f"{found.citation or 'Input'}{against} ({difference.id})")], leads=True)
        yield from _rules(difference, comparison)
        for key, old, new in _wording(difference):
            yield Paragraph([strong(f"{key.capitalize()}. "), *_marked_words(old, new)])
        for key, old, new in _members(difference, comparison):
            yield Paragraph([strong(f"{key.capitalize()}. "), *_marked(old, new)])
        yield from (Paragraph([strong("Reason. "), reason]) for reason in difference.reasons if with_reasons)
        if found.kind != "step":
            reached = "; ".join(_downstream(difference, MOST_NAMED, comparison.new)).replace("_", " ") or "none"
            yield Paragraph([small(f"Checks downstream: {reached}.")])
    if listed:
        listed.sort(key=lambda one: number_of(one.citation.clause if one.citation else "").order)
        rows = [[cell(small(one.citation.clause)), cell(Styled(one.title, "added"))] for one in listed if one.citation]
        yield from (Heading(3, ["New clauses ", Badge("added", "good")]), *table(["Clause", "Title"], rows, (30, 70)))


def _marked(old: str, new: str) -> list[Inline]:
    marks: list[Inline] = [Styled(old, "removed"), " "] if old else []
    return [*marks, Styled(new, "added")] if new else marks[:1]


def _changed_rows(changes: TableChanges) -> Iterator[Block]:
    def shown(text: str | None) -> str:
        return "" if text is None else formula_text(text.strip('"')) or "blank"

    def value(old: str | None, new: str | None) -> Cell:
        return cell(*_marked(shown(old), shown(new))) if differ(old, new) else cell(shown(new))

    rows = []
    for row in changes.rows:
        before, after = (any(text is not None for text in side) for side in (row.old, row.new))
        keys = [value(key if before else None, key if after else None) for key in row.keys]
        rows.append([*keys, *map(value, row.old, row.new)])
    yield from table([*map(shown, (*changes.keys, *changes.columns))], rows)
    yield from [Paragraph([small("Only the rows that change are shown.")])] * bool(rows and changes.keys)


def _rules(difference: Difference, comparison: Comparison) -> Iterator[Block]:
    """Only the lines that differ."""
    old, new, changes = difference.old, difference.new, difference.table
    yield from _changed_rows(changes) if changes else ()
    if (lines := _lines(difference, comparison))[0] == lines[1]:
        return
    sides: list[tuple[str, Provision | None, Typesetter, Tone]] = [
        ("Was", old, Typesetter(comparison.old), "bad"),
        ("Becomes" if old else "New", new, Typesetter(comparison.new), "good"),
    ]
    typeset = [
        list(rule_blocks(side, typesetter, tone)) if side and (side.kind != "step" or side.uses) else []
        for _, side, typesetter, tone in sides
    ]
    for (label, side, typesetter, tone), own, other in zip(sides, typeset, typeset[::-1], strict=True):
        blocks = list(_not_among(own, other, bool(changes)))
        if side and blocks:
            yield from (Paragraph([Styled(label, "removed" if tone == "bad" else "added")], leads=True), *blocks)
            yield from borrowed_names(side, typesetter.library)
    guards = ([*guard_lines(side)] if side else [] for side in (old, new))
    before, after = ("; ".join(map(formula_text, own)) for own in guards)
    yield from [Paragraph([strong("Guards. "), *_marked_words(before, after)])] * (before != after)


def _not_among(own: list[Block], other: list[Block], without_grid: bool) -> Iterator[Block]:
    """Cases that only change places are all shown, since the first that holds is taken."""
    theirs = [line for block in other if isinstance(block, Equation) for line in block.lines]
    for block in own:
        if isinstance(block, Equation):
            reordered = len(block.lines) == len(theirs) and list(block.lines) != theirs
            lines = [line for line in block.lines if line not in theirs] or (block.lines if reordered else [])
            yield from [replace(block, lines=lines)] * bool(lines)
        elif block not in other and not (without_grid and isinstance(block, Table)):
            yield block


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
