"""The parts of a report that say what was found: deficiencies, checklists, and what rests on the engineer's word."""

from __future__ import annotations

from collections.abc import Iterator

from clausewise.evaluation.values import points_of
from clausewise.library.ruleset import Step
from clausewise.reports import assumptions, wording
from clausewise.reports.documents.equations import anchor_of
from clausewise.reports.documents.model import (
    Badge,
    Block,
    Cell,
    Heading,
    Inline,
    Link,
    Paragraph,
    Tone,
    cell,
    note_below,
    small,
    strong,
    table,
)
from clausewise.reports.documents.phrases import Phrases, one_per_line, with_powers
from clausewise.reports.documents.typeset_rules import marks_of
from clausewise.reports.remedies import advice_text, remedy_text, rests_on_a_search, would_pass
from clausewise.tracing.tracer import Tracer
from clausewise.verdicts.assessment import Assessment, Finding
from clausewise.verdicts.verdict import Status

STATUS_TONES: dict[Status, Tone] = {
    Status.COMPLIANT: "good",
    Status.NONCOMPLIANT: "bad",
    Status.UNKNOWN: "open",
    Status.NOT_APPLICABLE: "quiet",
}
MOST_PLACES, MOST_FURTHER_PLACES, PLACES_ACROSS = 24, 2000, 3
FURTHER_ANCHOR = "further-places"


def title_of(group: list[Finding]) -> list[Inline]:
    check = group[0].check
    recalled = check.evidence != "recalled" and any(finding.recalled for finding in group)
    proposed = not check.proposal and any(finding.proposed for finding in group)
    return [
        Link(check.title, anchor_of(check.id)),
        *marks_of(check),
        *((" ", Badge("rests on recalled", "open")) * recalled),
        *((" ", Badge("rests on a proposal", "note")) * proposed),
    ]


def measures(finding: Finding, phrases: Phrases) -> list[Cell]:
    """Its value, its limit and their ratio."""
    if finding.answered or finding.comparison is None:
        return [cell(Badge("answered NC", "note") if finding.answered else "not met"), cell(), cell()]
    value, limit = map(with_powers, wording.comparison_sides(finding.comparison, phrases.display))
    relation = wording.SIGNS[finding.comparison.relation]
    return [cell(value), cell(f"{relation}\u00a0{limit}"), cell(strong(_ratio(finding)))]


def _ratio(finding: Finding) -> str:
    return wording.ratio_text(finding.severity) if finding.severity else ""


def _is_measured(finding: Finding) -> bool:
    return finding.comparison is not None and not wording.judgement_text(finding)


def _sentence(text: str) -> str:
    return text + "." * (bool(text) and not text.endswith("."))


class Findings:
    def __init__(self, assessment: Assessment, tracer: Tracer, phrases: Phrases) -> None:
        self.assessment, self.tracer, self.phrases = assessment, tracer, phrases
        self.library, self.display = assessment.evaluator.library, phrases.display
        self.ranked = assessment.deficiencies()
        self._groups = {group[0].check.id: group for group in assessment.by_check()}

    def deficiencies(self) -> Iterator[Block]:
        for rank, group in enumerate(self.ranked, start=1):
            worst, check = group[0], group[0].check
            yield Heading(3, [f"{rank}. ", *title_of(group)])
            yield Paragraph([small(f"{check.cited}. {check.statement and 'Required: '}{check.statement}")], leads=True)
            yield from self._places(group)
            if worst.comparison and rests_on_a_search(worst, self.tracer):
                yield Paragraph([small(f"For what would pass, run 'clausewise solve' on {check.name}.")])
            elif solution := would_pass(worst, self.tracer):
                remedy = with_powers(remedy_text(solution, self.display, titled=True))
                yield Paragraph([strong("What would pass: "), f"{remedy}."])
            if advice := advice_text(self.assessment, worst, self.display):
                yield Paragraph([strong(f"{advice[0]}: "), f"{advice[1]}."])
        if self.ranked and (following := self.assessment.ruleset.next):
            yield Paragraph([strong("Next. "), f"The ruleset {following}, at the clauses named above."])

    def _places(self, group: list[Finding]) -> Iterator[Block]:
        measured = [finding for finding in group if _is_measured(finding)] if group[1:] else []
        rows = [[cell(self.phrases.place_of(one)), *measures(one, self.phrases)] for one in measured[:MOST_PLACES]]
        yield from table(["Place", "Value", "Must be", "Ratio"], rows, numeric=(1, 2, 3))
        if rest := measured[MOST_PLACES:]:
            yield Paragraph([f"And {len(rest):,} more, under ", Link("Further places that fail", FURTHER_ANCHOR), "."])
        alike: dict[str, list[Finding]] = {}
        for finding in (one for one in group if not (measured and _is_measured(one))):
            alike.setdefault(self._said(finding) or "not met", []).append(finding)
        for said, same in list(alike.items())[:MOST_PLACES]:
            places = self.phrases.places([one.where for one in same]) if same[1:] else self.phrases.place_of(same[0])
            yield Paragraph([_sentence(f"{places}: {said}" if places else said[0].upper() + said[1:])])
        if left_out := sum(map(len, list(alike.values())[MOST_PLACES:])):
            yield Paragraph([f"And {left_out:,} more, which the JSON result lists."])

    def further_places(self) -> Iterator[Block]:
        for group in self.ranked:
            if rest := [finding for finding in group if _is_measured(finding)][MOST_PLACES:]:
                cells = [
                    part
                    for finding in rest[:MOST_FURTHER_PLACES]
                    for part in (cell(wording.where_text(self.phrases.spelled(finding.where))), cell(_ratio(finding)))
                ]
                size = 2 * PLACES_ACROSS
                cells += [cell()] * (-len(cells) % size)
                yield Heading(2, title_of(group))
                rows = [cells[at : at + size] for at in range(0, len(cells), size)]
                yield from table(["Place", "Ratio"] * PLACES_ACROSS, rows, (25, 8.3) * PLACES_ACROSS)
                if left_out := rest[MOST_FURTHER_PLACES:]:
                    yield Paragraph([f"And {len(left_out):,} more with lower ratios, which the JSON result lists."])

    def _said(self, finding: Finding) -> str:
        numbers = wording.comparison_text(finding.comparison, self.display) if finding.comparison else ""
        return "; ".join(filter(None, (with_powers(numbers), wording.judgement_text(finding))))

    def checklist(self, step: Step) -> list[list[Cell]]:
        groups = ([one for one in self._groups.get(check, ()) if step in one.steps] for check in step.listed)
        return [self._statement(group) for group in groups if group]

    def _statement(self, group: list[Finding]) -> list[Cell]:
        worst = max(group, key=lambda finding: (finding.status, bool(finding.waiver), finding.severity))
        if worst.status == Status.UNKNOWN:
            status = [Badge("open", "open")]
        elif worst.waiver or worst.closed_by:
            status = [Badge("NC", "bad"), Badge("waived" if worst.waiver else "closed", "note")]
        else:
            status = [Badge(str(worst.status), STATUS_TONES[worst.status]), *[Badge("answer", "note")] * worst.answered]
        check = worst.check
        return [
            cell(*one_per_line(status)),
            cell(*title_of(group), *note_below(f"{check.statement} {check.cited}".strip()), anchor=anchor_of(check.id)),
            cell(*one_per_line([small(_sentence(text)) for text in self._finding(worst, group) if text])),
        ]

    def _finding(self, worst: Finding, group: list[Finding]) -> Iterator[str]:
        if worst.answered and not worst.comparison and not worst.carried:
            yield worst.note
        elif worst.status != Status.UNKNOWN and (said := self._said(worst)):
            yield f"{place}: {said}" if (place := self.phrases.place_of(worst)) else said[0].upper() + said[1:]
        judged = [finding for finding in group if finding.status != Status.NOT_APPLICABLE]
        failing = [finding for finding in judged if finding.status == Status.NONCOMPLIANT]
        if failing and judged[1:] and not worst.answered:
            yield f"Fails at {len(failing):,} of {len(judged):,} places"
        if unknown := [finding for finding in group if finding.status == Status.UNKNOWN]:
            gap = wording.gap_text(
                frozenset().union(*(finding.causes for finding in unknown)), self.library, self.display
            )
            places = self.phrases.places([finding.where for finding in unknown])
            if gap == f"needs {worst.check.name}":
                yield "To be answered"
            else:
                yield f"{places}: {gap}" if places else gap[:1].upper() + gap[1:]

    def judgements(self) -> Iterator[Block]:
        rows = [*self._given(), *self._waivers(), *self._defaults()]
        yield from table(["", "Subject", "Value", "Reason"], rows, (9, 37, 22, 32), narrow="stacked")
        if unused := assumptions.unused(self.assessment):
            yield Paragraph([small(f"Stated, but not used by this ruleset: {'; '.join(unused)}.")])

    def _given(self) -> Iterator[list[Cell]]:
        for group in assumptions.by_provision(list(assumptions.given_values(self.assessment))):
            provision, more = group[0].provision, len(group[MOST_PLACES:])
            texts = [(self.phrases.spelled(assumed.where), self._instead(assumed)) for assumed in group[:MOST_PLACES]]
            everywhere = len(group) == len(points_of(self.assessment.evaluator, provision))
            lines = (
                wording.by_place(texts) if everywhere else [f"{wording.where_text(at)}: {text}" for at, text in texts]
            )
            yield [
                cell(Badge("given", "note")),
                cell(Link(provision.title, anchor_of(provision.id))),
                cell(*one_per_line(lines), *note_below(f"and {more:,} more" if more else "")),
                cell("; ".join(dict.fromkeys(assumed.reason for assumed in group[:MOST_PLACES]))),
            ]

    def _instead(self, assumed: assumptions.Assumption) -> str:
        computed = assumed.computed and assumed.computed.known and f" (computed {self.phrases.value(assumed.computed)})"
        capped = assumed.uncapped and f", the cap of its clause, for {self.phrases.value(assumed.uncapped)}"
        return self.phrases.value(assumed.value) + (capped or "") + (computed or "")

    def _waivers(self) -> Iterator[list[Cell]]:
        for group in self._groups.values():
            by_reason: dict[str, list[Finding]] = {}
            for finding in (one for one in group if one.waiver):
                by_reason.setdefault(finding.waiver, []).append(finding)
            for reason, waived in by_reason.items():
                comparison = max(waived, key=lambda finding: finding.severity).comparison
                numbers = with_powers(wording.comparison_text(comparison, self.display)) if comparison else "NC"
                places = note_below(self.phrases.places([one.where for one in waived]))
                yield [cell(Badge("waiver", "note")), cell(*title_of(waived)), cell(numbers, *places), cell(reason)]

    def _defaults(self) -> Iterator[list[Cell]]:
        for group in assumptions.by_provision(list(assumptions.defaults(self.assessment, each_row=False))):
            provision = group[0].provision
            yield [
                cell(Badge("default", "note")),
                cell(Link(provision.title, anchor_of(provision.id))),
                cell(wording.some_of(list(dict.fromkeys(self.phrases.value(one.value) for one in group)))),
                cell(small("Not stated, so worked out from other values." if provision.uses else "Not stated.")),
            ]
