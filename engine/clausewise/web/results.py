"""An assessment, for a page to draw. Each number carries the spot at which it can be traced."""

from __future__ import annotations

from pydantic import BaseModel, Field

from clausewise.evaluation.layout import Point
from clausewise.evaluation.values import missing_in, values_of
from clausewise.library.model import Library
from clausewise.library.provision import Provision
from clausewise.reports import assumptions, wording
from clausewise.reports.check_text import summary
from clausewise.reports.documents.charts import figures
from clausewise.reports.documents.phrases import value_words
from clausewise.reports.documents.tabulation import with_powers
from clausewise.units.display import Display
from clausewise.verdicts.assessment import Assessment, Finding
from clausewise.verdicts.verdict import Status
from clausewise.web.markup import blocks_html, symbol_html

MOST_ROWS = 60
"""Of one check or value. The report has them all."""


class Spot(BaseModel):
    """One value of a provision: a row of its list, at one label of each axis. Both count from 0."""

    id: str
    row: int = 0
    labels: dict[str, int] = {}


class Number(BaseModel):
    where: str
    text: str
    spot: Spot


class Quantity(BaseModel):
    id: str
    title: str
    symbol_html: str
    given: bool
    values: list[Number]


class Row(BaseModel):
    where: str
    status: str
    value: str
    limit: str
    ratio: float | None
    said: str = Field(description="The engineer's answer or waiver.")
    spot: Spot | None


class Check(BaseModel):
    id: str
    title: str
    clause: str
    status: str = Field(description="That of its worst row: NC, unknown, C or N/A.")
    recalled: bool = Field(description="It rests on a provision that was not checked against a source.")
    reasons: list[str] = Field(description="Why a provision gives no value.")
    needs: list[tuple[str, str]] = Field(description="The id and title of each input or answer that it lacks.")
    rows: list[Row] = Field(description="Worst first.")
    more_rows: int


class Results(BaseModel):
    summary: str
    gap: str = Field(description="Why the verdict is incomplete, where no open check says why.")
    checks: list[Check] = Field(description="Deficiencies come first, ranked by demand over limit.")
    basis: list[Quantity]
    unused: list[str]
    unchecked: list[str] = Field(description="Listed rows that no check looked at.")
    charts_html: str


def results(assessment: Assessment, display: Display, with_charts: bool) -> Results:
    library = assessment.evaluator.library
    groups = [sorted(group, key=lambda one: (-one.status, -one.severity)) for group in assessment.by_check()]
    groups.sort(key=lambda group: (-group[0].status, -group[0].severity * (group[0].status == Status.NONCOMPLIANT)))
    unexplained = assessment.verdict == "incomplete" and not assessment.by_check(Status.UNKNOWN)
    charts = assessment.ruleset.charts if with_charts else ()
    return Results(
        summary=summary(assessment),
        gap=(wording.gap_text(assessment.causes, library) or "No step applies.") if unexplained else "",
        checks=[_check(group, library, display) for group in groups],
        basis=[_quantity(library.provisions[key], assessment, display) for key in assessment.ruleset.basis],
        unused=assumptions.unused(assessment),
        unchecked=assumptions.unchecked(assessment),
        charts_html=blocks_html(figure for chart in charts for figure in figures(chart, assessment, display)),
    )


def _spot(provision: Provision, point: Point) -> Spot:
    return Spot(id=provision.id, row=point.row, labels=dict(point.labels))


def _quantity(provision: Provision, assessment: Assessment, display: Display) -> Quantity:
    evaluator = assessment.evaluator
    return Quantity(
        id=provision.id,
        title=provision.title,
        symbol_html=symbol_html(provision),
        given=provision.kind != "input" and provision.id in evaluator.batch.values,
        values=[
            Number(
                where=wording.where_text(evaluator.layout.names(point)),
                text=value_words(value, display, provision),
                spot=_spot(provision, point),
            )
            for point, value in values_of(evaluator, provision)[:MOST_ROWS]
        ],
    )


def _check(group: list[Finding], library: Library, display: Display) -> Check:
    check = group[0].check
    causes = frozenset().union(*(finding.causes for finding in group if finding.status == Status.UNKNOWN))
    needs = {cause.provision: library.provisions[cause.provision].title for cause in missing_in(causes)}
    return Check(
        id=check.id,
        title=check.title,
        clause=check.cited,
        status=str(group[0].status),
        recalled=any(finding.recalled for finding in group),
        reasons=wording.reasons(causes, library, display),
        needs=list(needs.items()),
        rows=[_row(finding, display) for finding in group[:MOST_ROWS]],
        more_rows=len(group[MOST_ROWS:]),
    )


def _row(finding: Finding, display: Display) -> Row:
    comparison = None if finding.answered else finding.comparison
    value, limit = map(with_powers, wording.comparison_sides(comparison, display)) if comparison else ("", "")
    return Row(
        where=wording.where_text(finding.where),
        status=str(finding.status),
        value=value,
        limit=f"{wording.SIGNS[comparison.relation]} {limit}" if comparison else "",
        ratio=comparison.ratio if comparison else None,
        said=wording.judgement_text(finding),
        # A check of an empty list has no row to trace.
        spot=_spot(finding.check, finding.point) if finding.point.level == finding.check.shape.level else None,
    )
