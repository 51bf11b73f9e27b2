"""A provision as it is written, typeset: for a report's steps, a code book and a redline."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator

from clausewise.language import tree
from clausewise.library.provision import CHECKS, Provision
from clausewise.library.table import Table as Grid
from clausewise.reports.documents.equations import (
    Fenced,
    Math,
    Sign,
    Typesetter,
    Word,
    name_of,
    pieces,
    row,
    symbol_of,
    unit_text,
)
from clausewise.reports.documents.model import Badge, Block, Equation, Inline, Paragraph, Table, Tone, cell, small
from clausewise.reports.documents.phrases import formula_text
from clausewise.reports.library_text import table_notes

MOST_GRID_ROWS = 18


def head_of(provision: Provision) -> Math:
    own = symbol_of(provision)
    names = [one for name in provision.parameters for one in (Sign(","), name_of(name))][1:]
    return row(own, Fenced(row(*names))) if names else own


def marks_of(provision: Provision) -> list[Inline]:
    """What a reader must not overlook about where it comes from."""
    marks = [Badge("recalled", "open")] * (provision.evidence == "recalled") + [Badge("proposal", "note")] * bool(
        provision.proposal
    )
    return [part for mark in marks for part in (" ", mark)] + doubts_about([provision])


def doubts_about(provisions: Iterable[Provision]) -> list[Inline]:
    """Marks for any that were held against print, and are not confirmed."""
    states = {found.confirmation.state for found in provisions if found.confirmation}
    marks = {"differs": Badge("differs from print", "bad"), "lapsed": Badge("confirmation lapsed", "open")}
    return [part for state, mark in marks.items() if state in states for part in (" ", mark)]


def source_line(provision: Provision) -> Paragraph:
    evidence = f"Evidence: {provision.grade}" + (f" ({provision.source.rstrip('.')})." if provision.source else ".")
    return Paragraph([small(f"{provision.clause}. {evidence if provision.evidence else ''}".strip())], leads=True)


def rule_blocks(
    provision: Provision, typesetter: Typesetter, tone: Tone | None = None, marked: Collection[tuple[int, int]] = ()
) -> Iterator[Block]:
    body = provision.body
    lines = [row(Word("applies if"), Sign(":"), typesetter.math(provision.applies))] if provision.applies else []
    lines += [
        row(Word("valid if"), Sign(":"), typesetter.math(requirement.condition)) for requirement in provision.requires
    ]
    start = () if provision.kind in (*CHECKS, "step") else (head_of(provision), Sign("="))
    if isinstance(body, tree.Cases):
        for case in body.cases:
            condition = (Sign("if"), typesetter.math(case.when)) if case.when else (Sign("otherwise"),)
            lines.append(row(*start, typesetter.math(case.then, 1), Sign(","), *condition))
    elif isinstance(body, tree.Node) and not isinstance(body, tree.Unknown):
        lines.append(row(*start, typesetter.math(body)))
    if lines:
        yield Equation(list(map(pieces, lines)), tone)
    if isinstance(body, tree.Unknown):
        yield Paragraph([f"No value: {body.reason}."])
    if isinstance(body, Grid):
        yield from grid_blocks(body, provision, marked, whole=True)


def grid_blocks(
    grid: Grid, provision: Provision, marked: Collection[tuple[int, int]], whole: bool = False
) -> Iterator[Block]:
    """A long table is cut down to the rows that are marked, unless it is wanted `whole`."""
    used = {at for at, _ in marked}
    shown = [at for at in range(1, len(grid.grid)) if whole or len(grid.grid) <= MOST_GRID_ROWS or at in used]
    rows = [
        [
            cell(formula_text(text.strip("[]")), marked=(at, column) in marked)
            for column, text in enumerate(grid.grid[at])
        ]
        for at in shown
    ]
    if rows:
        yield Table([[formula_text(title)] for title in grid.grid[0]], rows)
    notes = [*table_notes(grid), *([f"values in {unit_text(provision.unit)}"] if str(provision.unit) else [])]
    notes += [f"{len(shown)} of its {len(grid.grid) - 1} rows are shown"] * (len(shown) < len(grid.grid) - 1)
    text = formula_text("; ".join(notes))
    yield Paragraph([small(f"{text[0].upper()}{text[1:]}.")], leads=bool(marked))
