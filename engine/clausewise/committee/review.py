"""A review sheet: the provisions to hold against the printed code, with those that can move a result most on top."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from clausewise.committee.influence import NUDGE, Influence, influences
from clausewise.diagnostics import ClausewiseError, Problems, error, printable
from clausewise.evaluation.building import Building, read_building
from clausewise.inputs.building_file import open_building, ruleset_named_in
from clausewise.language import tree
from clausewise.library.model import Library
from clausewise.library.provision import CHECKS, CONFIRMED, GRADES, Provision
from clausewise.library.table import Table
from clausewise.reports.json_form import FORMAT
from clausewise.reports.library_text import guard_lines, rule_lines, table_notes
from clausewise.reports.wording import aligned
from clausewise.resources import examples
from clausewise.verdicts.assessment import Assessment, assess

MOST_EXAMPLES = 2


@dataclass(frozen=True, slots=True)
class Line:
    """It is `marked` if a result that rests on it says so: it is recalled, or its confirmation does not hold."""

    provision: Provision
    influence: Influence
    marked: bool
    legend: list[str]

    @property
    def state(self) -> str:
        found = self.provision
        if found.confirmation:
            return found.confirmation.state
        return "partly recalled" if found.partly_recalled else found.evidence


@dataclass(frozen=True, slots=True)
class Review:
    """`tried_on` names the buildings on which the provisions were nudged."""

    title: str
    tried_on: list[str]
    lines: list[Line]

    @property
    def ranking(self) -> str:
        if not self.tried_on:
            return "Ranked by the number of checks that each bears on."
        return (
            f"Ranked by how far the checks of {' and '.join(self.tried_on)} move when a number is {NUDGE:.0%} higher"
            " or lower, a class is the next one, or a yes is a no. The rest follow by the checks that they bear on."
        )

    @property
    def tally(self) -> str:
        counts = Counter(line.state for line in self.lines)
        parts = ", ".join(f"{count} {state}" for state, count in counts.most_common())
        return f"{len(self.lines)} provision{'s' * (len(self.lines) != 1)}" + f": {parts}" * bool(parts)


def can_be_confirmed(provision: Provision) -> bool:
    """A device or an input is in no printed code."""
    return provision.evidence in (*GRADES, CONFIRMED)


def of_building(building: Building, library: Library, only_marked: bool = False) -> Review:
    """What its verdict rests on, and the other values that its report works out."""
    assessment = assess(building, library)
    evaluator, ruleset = assessment.evaluator, assessment.ruleset
    shown = [
        *(key for section in ruleset.outline for key in section.values),
        *(key for chart in ruleset.charts for key in (*chart.curves, *chart.rows)),
        *(key for chart in ruleset.charts for point in chart.points for key in point[1:]),
    ]
    for key in shown:
        if not library.provisions[key].parameters:
            evaluator.column(key)
    used = evaluator.reached(*shown, *(one.id for one in assessment.consulted), consulted=True)
    provisions = [one for one in library.provisions.among(used) if can_be_confirmed(one)]
    name, checks = building.name or "this building", {entry.check.id for entry in assessment.required}
    lines = _ranked(provisions, only_marked, library, [assessment], checks)
    return Review(f"What {name} rests on, under {ruleset.title}", [name], lines)


def of_document(name: str, library: Library, only_marked: bool = False) -> Review:
    document = library.document(name)
    own = (library.provisions[key] for key, one in library.provisions.held.items() if one.document == document.id)
    provisions = list(filter(can_be_confirmed, own))
    if not provisions:
        raise error(f"{document.name} has no clauses to hold against print", hint="It holds only inputs or devices.")
    assessments = list(_examples_under(document.id, library))
    checks = {key for key, one in library.provisions.held.items() if one.kind in CHECKS}
    lines = _ranked(provisions, only_marked, library, assessments, checks)
    return Review(f"{document.name}: {document.title}", [one.building.name for one in assessments], lines)


def _examples_under(document: str, library: Library) -> Iterator[Assessment]:
    """The shortest, which are the quickest to run again."""
    rulesets = {key for key, ruleset in library.rulesets.items() if ruleset.document == document}
    paths = [path for path in examples().values() if ruleset_named_in(path) in rulesets]
    for path in sorted(paths, key=lambda path: (b"layout:" in (text := path.read_bytes()), len(text)))[:MOST_EXAMPLES]:
        with suppress(ClausewiseError):
            problems = Problems()
            yield assess(read_building(open_building(path, library, problems), library, problems), library)


def _ranked(
    provisions: list[Provision],
    only_marked: bool,
    library: Library,
    assessments: list[Assessment],
    checks: set[str],
) -> list[Line]:
    unconfirmed = (one for one in provisions if one.evidence != CONFIRMED)
    marked = {one.id for one in unconfirmed if one.evidence == "recalled" or one.partly_recalled or one.confirmation}
    chosen = [one for one in provisions if one.id in marked or not only_marked]
    found = influences(chosen, library, assessments, checks)
    lines = [Line(one, found[one.id], one.id in marked, legend_of(one, library)) for one in chosen]
    return sorted(lines, key=lambda line: (-line.influence.score, -line.influence.reach))


def statement_of(provision: Provision, with_grid: bool = True) -> list[str]:
    """All of it that a printed code could bear out. Our own guards are left out."""
    guards = set(guard_lines(provision))
    lines = [line for line in rule_lines(provision) if line not in guards]
    if isinstance(table := provision.body, Table) and not with_grid:
        notes = list(table_notes(table))
        lines = [*lines[: len(lines) - len(notes) - len(table.grid)], *notes]
    lines.sort(key=lambda line: line.startswith("requires "))
    unit = [f"in {provision.unit}"] * bool(isinstance(provision.body, Table) and str(provision.unit))
    return list(filter(None, (provision.text, provision.statement, *lines, *unit))) or [provision.description]


def legend_of(provision: Provision, library: Library) -> list[str]:
    """What the names in its rule stand for."""
    body = provision.body
    roots = (provision.applies, *(body.nodes() if isinstance(body, Table) else [body]))
    names = {
        node.name: node.target
        for root in roots
        if root
        for node in root.walk()
        if isinstance(node, tree.Reference | tree.Apply)
    }
    return [f"• {name}: {library.provisions[key].title}" for name, key in names.items()]


def plain_grid(table: Table) -> list[list[str]]:
    """Without the quotes that a file puts round a choice such as 2A."""
    return [[re.sub(r'^"([^"]*)"$', r"\1", text) for text in row] for row in table.grid]


def review_json(review: Review) -> dict[str, Any]:
    lines = [
        {
            "rank": rank,
            "id": line.provision.id,
            "title": line.provision.title,
            "clause": line.provision.clause,
            "says": "\n".join(statement_of(line.provision)),
            "state": line.state,
            "evidence": line.provision.grade,
            "marked": line.marked,
            "moves": str(line.influence),
            "score": line.influence.score,
            "checks": line.influence.reach,
            "fingerprint": line.provision.fingerprint,
        }
        for rank, line in enumerate(review.lines, start=1)
    ]
    return {"format": FORMAT, "title": review.title, "tried_on": review.tried_on, "provisions": lines}


def review_text(review: Review) -> str:
    rows = (
        (str(rank), line.provision.id, line.state, line.provision.cited, str(line.influence))
        for rank, line in enumerate(review.lines, start=1)
    )
    ending = "Add -o sheet.xlsx for a workbook to fill in, with what each provision says."
    return printable("\n".join([review.title, review.tally, review.ranking, "", *aligned(rows), "", ending]))
