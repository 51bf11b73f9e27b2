"""One building's result: its verdict, a finding for each required check, and what it rests on."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import groupby, islice

from clausewise.diagnostics import error, suggest
from clausewise.evaluation.evaluator import Evaluator
from clausewise.evaluation.gaps import Cause
from clausewise.evaluation.layout import Point
from clausewise.evaluation.margins import Margins
from clausewise.evaluation.verdict import VERDICTS, Required, Status, run_ruleset, status_of, worst_statuses
from clausewise.inputs.batch import ANSWERS, Stated
from clausewise.inputs.building import Building
from clausewise.language.types import NumberType
from clausewise.library.model import Library, Provision, Ruleset, Step
from clausewise.units.display import usual_unit
from clausewise.units.table import Unit


@dataclass(frozen=True, slots=True)
class Comparison:
    """The comparison that decides a check. Its numbers are in SI base units."""

    value: float
    relation: str
    limit: float
    unit: Unit
    ratio: float | None


@dataclass(frozen=True, slots=True, kw_only=True)
class Finding:
    """`computed` is the status before any answer or waiver. `recalled` lists the unchecked provisions it rests on."""

    check: Provision
    steps: tuple[Step, ...]
    point: Point
    where: dict[str, str]
    status: Status
    computed: Status
    comparison: Comparison | None = None
    answer: str = ""
    answered: bool = False
    note: str = ""
    waiver: str = ""
    causes: frozenset[Cause] = frozenset()
    recalled: tuple[str, ...] = ()

    @property
    def severity(self) -> float:
        return self.comparison.ratio if self.comparison and self.comparison.ratio and not self.answered else 0.0


@dataclass(frozen=True, slots=True)
class Assessment:
    """`reached` holds every provision that the result drew on; `causes`, why any of it is unknown."""

    building: Building
    ruleset: Ruleset
    evaluator: Evaluator
    verdict: str
    findings: list[Finding]
    reached: list[Provision]
    causes: frozenset[Cause]

    def by_check(self, status: Status | None = None) -> list[list[Finding]]:
        chosen = (finding for finding in self.findings if status in (None, finding.status))
        return [list(group) for _, group in groupby(chosen, key=lambda finding: finding.check.id)]

    def deficiencies(self) -> list[list[Finding]]:
        """By check, worst first. Those without a ratio follow in the code's order."""
        groups = [sorted(group, key=lambda finding: -finding.severity) for group in self.by_check(Status.NONCOMPLIANT)]
        return sorted(groups, key=lambda group: -group[0].severity)


def assess(building: Building, library: Library) -> Assessment:
    if building.ruleset is None:
        hint = f"Add 'rules:' to the file, or pass --rules. {suggest('', library.rulesets)}"
        raise error("no ruleset is named", hint=hint.strip())
    ruleset, evaluator = building.ruleset, Evaluator(library, building.batch)
    checks = run_ruleset(evaluator, ruleset)
    worst = worst_statuses(evaluator, ruleset, checks)[0]
    for provision_id in ruleset.basis:
        evaluator.column(provision_id)
    conditions = [step.condition.id for step in ruleset.steps]
    reached = evaluator.reached(*conditions, *ruleset.basis, *(entry.check.id for entry in checks))
    # Before any findings are made: their margins look into branches that the result did not need.
    rests_on = [evaluator.reached(entry.check.id, *(step.condition.id for step in entry.steps)) for entry in checks]
    findings = [
        finding for entry, used in zip(checks, rests_on, strict=True) for finding in _findings(evaluator, entry, used)
    ]
    causes = frozenset().union(*(finding.causes for finding in findings))
    if worst == Status.NOT_REQUIRED:
        codes = (code for condition in conditions for code in evaluator.column(condition).codes.flat)
        causes = causes.union(*map(evaluator.causes.of, codes))
    provisions = [provision for provision in library.provisions.values() if provision.id in reached]
    return Assessment(building, ruleset, evaluator, VERDICTS[worst], findings, provisions, causes)


def _findings(evaluator: Evaluator, entry: Required, rests_on: set[str]) -> Iterator[Finding]:
    layout, check, level = evaluator.layout, entry.check, entry.check.shape.level
    calculation = entry.outcome.calculation
    computed = status_of(layout.lowered(calculation.result(), level))
    margins = Margins(calculation)
    recalled = tuple(sorted(used for used in rests_on if evaluator.library.provisions[used].evidence == "recalled"))
    gates = evaluator.reached(*(step.condition.id for step in entry.steps)) | {check.id}
    answers, waivers = evaluator.batch.answers.get(check.id), evaluator.batch.waivers.get(check.id)
    axes = layout.axes_of(check.shape, entry.status, entry.gaps, *(said.values for said in (answers, waivers) if said))

    def finding(point: Point) -> Finding:
        status, before = (Status(layout.cell(array, level, point)) for array in (entry.status, computed))
        answered = layout.cell(entry.outcome.answered, level, point)
        answer, note = stated_at(evaluator, answers, point) or (None, "")
        waiver = layout.cell(entry.outcome.waived, level, point) and stated_at(evaluator, waivers, point)
        return Finding(
            check=check,
            steps=_steps_at(evaluator, entry, point),
            point=point,
            where=layout.names(point),
            status=status,
            computed=before,
            comparison=comparison_at(margins, point) if before in (Status.COMPLIANT, Status.NONCOMPLIANT) else None,
            answer="" if answer is None else ANSWERS.names[int(answer)],
            answered=answered,
            note=note,
            waiver=waiver[1] if waiver else "",
            causes=evaluator.causes.of(0 if entry.gaps is None else layout.cell(entry.gaps, level, point)),
            recalled=tuple(used for used in recalled if used in gates) if answered else recalled,
        )

    if not layout.count(level):
        for point in layout.points((), axes):
            if steps := _steps_at(evaluator, entry, point):
                none = Status.NOT_APPLICABLE
                yield Finding(
                    check=check,
                    steps=steps,
                    point=point,
                    where=layout.names(point),
                    status=none,
                    computed=none,
                )
    # Where nothing is computed and no row differs from the next, one row speaks for all.
    arrays = (entry.status, entry.gaps, computed, entry.outcome.answered, answers.values if answers else None)
    alike = all(array is None or array.shape[-1] == 1 for array in arrays) and bool((computed == Status.UNKNOWN).all())
    for labels, group in groupby(layout.points(level, axes), key=lambda point: point.labels):
        points = islice(group, 1 if alike else None)
        rows = [finding(point) for point in points if layout.cell(entry.status, level, point) != Status.NOT_REQUIRED]
        yield from _merged(rows, layout.names(Point(labels=labels)))


def _steps_at(evaluator: Evaluator, entry: Required, point: Point) -> tuple[Step, ...]:
    def may_hold(step: Step) -> bool:
        condition = evaluator.column(step.condition.id)
        possible = condition.true | condition.unknown
        axes = [axis for axis in evaluator.layout.axes_of(step.condition.shape, possible) if axis not in point.labels]
        others = evaluator.layout.points((), axes)
        return any(
            evaluator.layout.cell(possible, (), Point(labels={**point.labels, **other.labels})) for other in others
        )

    return tuple(filter(may_hold, entry.steps)) if len(entry.steps) > 1 or not point.level else tuple(entry.steps)


def _merged(rows: list[Finding], where: dict[str, str]) -> list[Finding]:
    """Rows that no calculation tells apart are one finding: an answer is about the building, not each story."""
    telling = [row for row in rows if row.status != Status.NOT_APPLICABLE or row.answered] or rows
    kinds = {(row.status, row.answered, row.note, row.waiver) for row in telling}
    if len(kinds) != 1 or not (telling[0].answered or telling[0].status in (Status.UNKNOWN, Status.NOT_APPLICABLE)):
        return rows
    if len(telling) < len(rows) and len(telling) == 1:
        return rows
    worst = max(telling, key=lambda row: (row.computed, row.comparison.ratio or 0 if row.comparison else 0))
    return [replace(worst, where=where, causes=frozenset().union(*(row.causes for row in telling)))]


def stated_at(evaluator: Evaluator, stated: Stated | None, point: Point) -> tuple[float, str] | None:
    """What the engineer wrote for this point, and the note that goes with it."""
    cell = evaluator.layout.cell
    if stated is None or not (stated.present is None or cell(stated.present, stated.level, point)):
        return None
    return cell(stated.values, stated.level, point), "" if stated.notes is None else cell(
        stated.notes, stated.level, point
    )


def comparison_at(margins: Margins, point: Point) -> Comparison | None:
    evaluator, margin = margins.calculation.evaluator, margins.margin
    which, ratio, value, limit = (
        evaluator.layout.cell(array, margins.level, point)
        for array in (margin.which, margin.ratio, margin.value, margin.limit)
    )
    if which < 0:
        return None
    node = margins.comparisons[which]
    kinds = [side.type for side in node.parts if isinstance(side.type, NumberType)]
    units = [kind.unit for kind in kinds if kind.unit and kind.unit.powers]
    unit = units[0] if units else usual_unit(kinds[0].dimension, evaluator.library.units)
    return Comparison(value, node.operator, limit, unit, ratio if math.isfinite(ratio) else None)
