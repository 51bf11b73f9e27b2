"""What a result rests on besides the code: given values, defaults, and entries that went unused."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from clausewise.evaluation.calculation import Calculation
from clausewise.evaluation.evaluator import Evaluator
from clausewise.evaluation.layout import Point
from clausewise.evaluation.values import Value, known_value, stated_at, value_at, values_of
from clausewise.library.provision import Provision
from clausewise.reports.wording import some_of
from clausewise.verdicts.assessment import Assessment
from clausewise.verdicts.verdict import Status


@dataclass(frozen=True, slots=True)
class Assumption:
    """`computed` is what the provision would have given, and `uncapped` what was given, if a cap cut it."""

    provision: Provision
    where: dict[str, str]
    value: Value
    reason: str = ""
    computed: Value | None = None
    uncapped: Value | None = None


@dataclass(frozen=True, slots=True)
class Marks:
    """The ids of the provisions behind one value that its reader should know of."""

    recalled: tuple[str, ...]
    proposed: tuple[str, ...]
    given: tuple[str, ...]


def marks_of(evaluator: Evaluator, rests_on: Sequence[Provision]) -> Marks:
    stated = (found for found in rests_on if found.id in evaluator.batch.values)
    return Marks(
        evaluator.recalled_among(found.id for found in rests_on),
        tuple(sorted(found.id for found in rests_on if found.proposal)),
        tuple(
            found.id for found in stated if found.kind != "input" or evaluator.batch.values[found.id].given is not None
        ),
    )


def basis(assessment: Assessment) -> list[Assumption]:
    evaluator = assessment.evaluator
    return [
        Assumption(provision, evaluator.layout.names(point), value)
        for provision in map(evaluator.library.provisions.__getitem__, assessment.ruleset.basis)
        for point, value in values_of(evaluator, provision)
    ]


def given_values(assessment: Assessment) -> Iterator[Assumption]:
    evaluator = assessment.evaluator
    for provision in assessment.consulted:
        given = evaluator.batch.values.get(provision.id)
        if given and provision.kind == "input":
            given = None if given.given is None else replace(given, present=given.given)
        if given:
            computed = Calculation(evaluator, provision, aside=True).result()
            for point, value in values_of(evaluator, provision):
                if stated := stated_at(evaluator, given, point):
                    instead, asked = value_at(evaluator, computed, provision.type, point), stated[0]
                    cut = provision.caps and value.known and asked != value.value
                    uncapped = known_value(provision.type, asked) if cut else None
                    yield Assumption(provision, evaluator.layout.names(point), value, stated[1], instead, uncapped)


def defaults(assessment: Assessment, each_row: bool = True) -> Iterator[Assumption]:
    """Without `each_row`, one row of a list stands for all that took the same value."""
    evaluator, layout = assessment.evaluator, assessment.evaluator.layout
    for provision in assessment.reached:
        stated = evaluator.batch.values.get(provision.id)
        if provision.kind != "input" or provision.body is None or (stated and stated.present is None):
            continue
        level = provision.shape.level
        column, count = layout.lowered(evaluator.column(provision.id), level), layout.count(level)
        taken = column.known
        if stated and stated.present is not None:
            taken = taken & ~layout.lower(stated.present, stated.level, level)
        for labelled in layout.points((), layout.axes_of(provision.shape, column.values, column.gaps)):
            rows = [row for row, is_default in enumerate(layout.along_rows(taken, labelled, count)) if is_default]
            if not each_row and column.values.dtype != object:
                held = layout.along_rows(column.values, labelled, count)
                rows = sorted({held[row]: row for row in reversed(rows)}.values())
            for point in (Point(level, row, labelled.labels) for row in rows):
                yield Assumption(provision, layout.names(point), value_at(evaluator, column, provision.type, point))


def unused(assessment: Assessment) -> list[str]:
    """Entries that the engineer would expect to count, and that did not."""
    batch, provisions = assessment.evaluator.batch, assessment.evaluator.library.provisions
    reached = {provision.id for provision in assessment.consulted}
    reached |= {provision.given_as for provision in assessment.reached}
    reached |= {key for key in batch.values if provisions[key].given_as in batch.values}
    waived = {finding.check.id for finding in assessment.findings if finding.waiver}
    return [
        *(
            f"the value given for {key}"
            for key in batch.values
            if provisions[key].kind != "input" and key not in reached
        ),
        *(f"the answer to {provisions[key].name}" for key in batch.answers if key not in reached),
        *(f"the waiver of {provisions[key].name}" for key in batch.waivers if key not in waived),
    ]


def unchecked(assessment: Assessment) -> list[str]:
    """Listed rows that no check looked at, by list."""
    provisions = assessment.evaluator.library.provisions
    return [f"{provisions[key].title}: {some_of(names, '; ')}" for key, names in assessment.unchecked.items()]


def follow_ups(assessment: Assessment) -> list[str]:
    """Where the document sends the building for each of its deficiencies."""
    failed = (finding.check for finding in assessment.findings if finding.status == Status.NONCOMPLIANT)
    cited = (citation for check in failed for citation in (check.citation, *check.adopted_from) if citation)
    return list(dict.fromkeys(citation.follow_up for citation in cited if citation.follow_up))


def by_provision(assumptions: list[Assumption]) -> list[list[Assumption]]:
    groups: dict[str, list[Assumption]] = {}
    for assumed in assumptions:
        groups.setdefault(assumed.provision.id, []).append(assumed)
    return list(groups.values())
