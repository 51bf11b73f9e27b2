"""The library for the terminal: one provision in full, or lists of what there is."""

from __future__ import annotations

from collections.abc import Iterator

from clausewise.diagnostics import printable
from clausewise.language import tree
from clausewise.language.printer import to_text
from clausewise.language.types import NumberType
from clausewise.library.model import Library
from clausewise.library.provision import Provision
from clausewise.library.ruleset import Ruleset
from clausewise.library.sources import proposals
from clausewise.library.table import Table
from clausewise.reports.wording import RELATIONS, aligned, some_of
from clausewise.resources import examples

_OUTSIDE = {"nearest": "takes the nearest value", "unknown": "gives no value", "extend": "extends the line"}


def show_text(provision: Provision, library: Library) -> str:
    users = library.users.get(provision.id, [])
    facts = {
        "Clause": provision.clause,
        "Evidence": provision.grade + (f", from {provision.source}" if provision.source else ""),
        "Kind": provision.kind.replace("_", " "),
        "Unit": str(provision.unit),
        "Range": provision.range.text if provision.range else "",
        "Per": ", ".join(varies_over(provision, library)),
        "Arguments": ", ".join(
            f"{name} ({kind.unit if isinstance(kind, NumberType) and str(kind.unit) else kind})"
            for name, kind in provision.parameters.items()
        ),
        "Commentary": " ".join(provision.commentary.split()),
        "Description": provision.description,
        "Statement": provision.statement,
        "Interpretation": provision.interpretation,
        "Uses": ", ".join(provision.uses),
        "Used by": ", ".join(users),
        "Written in": str(provision.place),
    }
    choices = aligned((name, provision.choice_titles.get(name, "")) for name in provision.choices)
    blocks = [
        [f"{provision.id}: {provision.title}"],
        provision.text.splitlines(),
        [f"  {line}" for line in rule_lines(provision)],
        aligned((label, text) for label, text in facts.items() if text),
        ["Choices", *(f"  {line}" for line in choices)] if choices else [],
    ]
    return printable("\n\n".join("\n".join(block) for block in blocks if block))


def varies_over(provision: Provision, library: Library) -> list[str]:
    return [library.provisions[part].name for part in (*provision.shape.level[-1:], *sorted(provision.shape.axes))]


def rule_lines(provision: Provision) -> Iterator[str]:
    body = provision.body
    if provision.applies:
        yield f"applies if {to_text(provision.applies)}"
    yield from (f"requires {to_text(requirement.condition)}" for requirement in provision.requires)
    if isinstance(body, Table):
        yield from aligned(body.grid, " | ")
        yield from table_notes(body)
    elif isinstance(body, tree.Cases):
        for case in body.cases:
            notes = "; ".join(filter(None, (case.clause, "recalled" * case.recalled)))
            condition = f"when {to_text(case.when)}" if case.when else "otherwise"
            yield f"{condition}: {to_text(case.then)}" + (f"  ({notes})" if notes else "")
    elif body is not None:
        yield {"input": "default: ", "check": "", "step": "when "}.get(
            provision.kind, f"{provision.name} = "
        ) + to_text(body)
    yield from guard_lines(provision)


def guard_lines(provision: Provision) -> Iterator[str]:
    for agreement in provision.agrees:
        side = {"lower": "below", "higher": "above", "either": "other than"}[agreement.lenient]
        within = f" by more than {to_text(agreement.within)}" if agreement.within else ""
        yield f"unknown if it is {side} {to_text(agreement.other)}{within}"
    yield from (f"a given value is held to {RELATIONS[relation]} {to_text(cap)}" for relation, cap in provision.caps)


def table_notes(table: Table) -> Iterator[str]:
    for axis in table.axes:
        key = to_text(axis.key)
        if not axis.points:
            yield f"by {key}"
        elif axis.below == axis.above:
            yield f"interpolated on {key}; outside its range it {_OUTSIDE[axis.below]}"
        else:
            yield f"interpolated on {key}; below its range it {_OUTSIDE[axis.below]}, above it {_OUTSIDE[axis.above]}"
    yield from (f"{mark}: {reason}" for mark, reason in table.notes.items())
    if recalled := [
        f"{table.grid[cell.row][0]} at {table.grid[0][cell.column]}" for cell in table.cells if cell.recalled
    ]:
        yield f"recalled: {some_of(list(dict.fromkeys(recalled)), '; ')}"


def ruleset_text(ruleset: Ruleset, library: Library) -> str:
    lines = [f"{ruleset.id}: {ruleset.title}", ruleset.description]
    lines += [f"It checks nothing, and gives {', '.join(ruleset.gives)}."] * bool(ruleset.gives)
    for step in ruleset.steps:
        lines += [
            "",
            f"{step.condition.title}  {step.condition.citation}",
            *(f"  {line}" for line in rule_lines(step.condition)),
        ]
        rows = (
            (check.name, check.title + " (where stated)" * (check.id in step.where_stated), check.evidence)
            for check in map(library.provisions.__getitem__, step.own_checks)
        )
        lines += (f"    {line}" for line in aligned(rows))
        if step.carried:
            closings = ((check.partition(".")[2], f"closed by {by}") for check, by in step.carried.closed_by.items())
            lines += [
                f"  carries the failures of {step.carried.ruleset}",
                *(f"    {line}" for line in aligned(closings)),
            ]
    return printable("\n".join(lines))


def library_text(library: Library) -> str:
    sections = {
        "Documents": aligned((document.id, document.name, document.title) for document in library.documents.values()),
        "Rulesets": aligned((ruleset.id, ruleset.title) for ruleset in library.rulesets.values()),
        "Examples": list(examples()),
        "Proposals": list(proposals()),
    }
    return printable(
        "\n\n".join("\n".join([title, *(f"  {line}" for line in lines)]) for title, lines in sections.items())
    )


def document_text(document_id: str, library: Library) -> str:
    document = library.document(document_id)
    rows = (
        (
            found.id,
            found.kind.replace("_", " "),
            found.evidence or str(found.unit),
            found.title + _clause(found),
        )
        for found in library.provisions.values()
        if found.document == document.id
    )
    lines = [
        f"{document.name}: {document.title}",
        *filter(None, [document.imprint, " ".join(document.note.split())]),
        "",
        *aligned(rows),
    ]
    if document.not_encoded:
        lines += ["", "Not encoded", *(f"  {part}" for part in document.not_encoded)]
    return printable("\n".join(lines))


def _clause(provision: Provision) -> str:
    return f" ({provision.citation.clause})" if provision.citation else ""
