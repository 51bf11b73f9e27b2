"""The report of an assessment: page one, and then the ruleset's outline."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from itertools import zip_longest

from clausewise.evaluation.assessment import Assessment, Finding
from clausewise.evaluation.trace import Tracer
from clausewise.evaluation.verdict import Status
from clausewise.evaluation.verify import verify
from clausewise.library.model import TITLE_BLOCK, Section, Step
from clausewise.reports import grounds, wording
from clausewise.reports.check_text import summary
from clausewise.reports.paper.calculations import Calculations
from clausewise.reports.paper.charts import figures
from clausewise.reports.paper.maths import anchor_of, symbol_of
from clausewise.reports.paper.model import (
    BREAK,
    Badge,
    Banner,
    Block,
    Cell,
    Heading,
    Inline,
    Link,
    Paragraph,
    Report,
    Symbol,
    Table,
    Tone,
    cell,
    note_below,
    small,
    strong,
    table,
)
from clausewise.reports.paper.rules import marks_of
from clausewise.reports.paper.tabulation import Tabulator, with_powers
from clausewise.reports.remedies import advice_text, remedy_text, would_pass
from clausewise.units.display import Display
from clausewise.version import __version__

VERDICT_TONES: dict[str, Tone] = {"compliant": "good", "noncompliant": "bad", "incomplete": "open"}
STATUS_TONES: dict[Status, Tone] = {
    Status.COMPLIANT: "good",
    Status.NONCOMPLIANT: "bad",
    Status.UNKNOWN: "open",
    Status.NOT_APPLICABLE: "quiet",
}
MOST_ON_PAGE_ONE, MOST_OF_BASIS = 10, 16
_STANDARD = {
    "deficiencies": "Deficiencies",
    "charts": "Charts",
    "inputs": "Inputs",
    "judgements": "Given values, defaults and waivers",
    "checklists": "Checklists",
    "calculations": "Calculations",
    "sources": "Sources and record",
}


def evaluation_report(assessment: Assessment, display: Display) -> Report:
    return _Builder(assessment, display).report()


class _Builder:
    def __init__(self, assessment: Assessment, display: Display) -> None:
        self.assessment, self.display = assessment, display
        self.ruleset, self.library = assessment.ruleset, assessment.evaluator.library
        self.tracer = Tracer(assessment.evaluator, display)
        self.tabulator = Tabulator(assessment, display)
        tabulated = [name for section in self.ruleset.outline for name in section.values]
        self.calculations = Calculations(assessment, self.tracer, self.tabulator, tabulated)
        self.verified = verify(self.calculations.steps())
        self.deficiencies = assessment.deficiencies()
        self.remedies = {group[0].check.id: would_pass(group[0], self.tracer) for group in self.deficiencies}

    def report(self) -> Report:
        building, outline = self.assessment.building, self.ruleset.outline
        footer = f"Clausewise {__version__} · input {building.file.digest[:12]} · provisions {self.library.digest[:12]}"
        blocks = list(self._page_one())
        placed = {part for section in outline for part in section.show}
        rest = [Section(title, show=(part,)) for part, title in _STANDARD.items() if part not in placed]
        first = True
        for section in (*outline, *rest):
            body = list(self._section(section))
            if body or section in outline:
                blocks += [
                    Heading(2 if section.subsection else 1, [section.title], f"s-{len(blocks)}", new_page=first),
                    *body,
                ]
                first = False
        return Report(building.name or "Unnamed building", self.ruleset.title, footer, blocks)

    def _section(self, section: Section) -> Iterator[Block]:
        if section.text:
            yield Paragraph([section.text])
        yield from self.tabulator.blocks(map(self.library.provisions.__getitem__, section.values))
        yield from self._checklists(lambda name: name in section.steps)
        yield from self._charts(lambda name: name in section.charts)
        outline = self.ruleset.outline
        parts: dict[str, Callable[[], Iterator[Block]]] = {
            "deficiencies": self._deficiencies,
            "charts": lambda: self._charts(lambda name: not any(name in other.charts for other in outline)),
            "inputs": self._inputs,
            "judgements": self._judgements,
            "checklists": lambda: self._checklists(lambda name: not any(name in other.steps for other in outline)),
            "calculations": self.calculations.blocks,
            "sources": self._sources,
        }
        for part in section.show:
            yield from parts[part]()

    def _page_one(self) -> Iterator[Block]:
        assessment, block = self.assessment, self.assessment.building.title_block
        fields = [(cell(small(title)), cell(block[key] or " ")) for key, title in TITLE_BLOCK.items()]
        yield Table([], [[*fields[0], *fields[3]], [*fields[1], *fields[2]]], (13, 37, 13, 37))
        yield Banner(
            assessment.verdict.upper(), f"{summary(assessment).capitalize()}.", VERDICT_TONES[assessment.verdict]
        )
        for amendment in self.library.amendments:
            said = f" Evaluated under '{amendment.title}' ({amendment.status}), which is not the code in force. "
            yield Paragraph([Badge("proposal", "note"), said, strong(" ".join(amendment.warnings))])
        yield from self._basis()
        if self.deficiencies:
            yield Heading(2, ["Deficiencies, ranked by demand over limit"])
            rows = [
                self._ranked(rank, group) for rank, group in enumerate(self.deficiencies[:MOST_ON_PAGE_ONE], start=1)
            ]
            yield from table(
                ["", "Check", "Worst at", "Value", "Limit", "Ratio"], rows, (4, 39, 18, 15, 16, 8), (3, 4, 5)
            )
            if more := self.deficiencies[MOST_ON_PAGE_ONE:]:
                yield Paragraph([small(f"And {len(more)} more, listed under Deficiencies.")])
        if unknown := [group[0].check.title for group in assessment.by_check(Status.UNKNOWN)]:
            listed = "; ".join(unknown[:20]) + (f"; and {len(unknown) - 20} more" if unknown[20:] else "")
            yield Paragraph([strong("Still unanswered. "), f"{listed}. The checklists say what each needs."])
        elif assessment.verdict == "incomplete":
            yield Paragraph(
                [strong("Still unanswered. "), wording.gap_text(assessment.causes, self.library) or "No step applies."]
            )
        if waived := dict.fromkeys(finding.check.title for finding in assessment.findings if finding.waiver):
            yield Paragraph([strong("Failures waived by the engineer. "), f"{'; '.join(waived)}."])
        recalled = {finding.check.id for finding in assessment.findings if finding.recalled}
        warning = (
            f" {len(recalled)} checks rest on provisions that were recalled, not read in a source, and are marked so."
        )
        yield Paragraph(
            [small(f"An engineer must review this result against the standard.{warning if recalled else ''}")]
        )

    def _basis(self) -> list[Block]:
        """Two to a line. Any that is too long for page one is among the calculations."""
        entries = []
        for group in grounds.by_provision(grounds.basis(self.assessment)):
            provision, known = group[0].provision, [one for one in group if one.value.status != "not_applicable"]
            texts = [(one.where, with_powers(wording.value_text(one.value, self.display, provision))) for one in known]
            given = provision.kind != "input" and provision.id in self.assessment.evaluator.batch.values
            if known and not provision.shape.level and len(text := self.tabulator.spread(texts, len(group))) < 70:
                symbol = symbol_of(provision)
                name = cell(small(f"{provision.title} "), Symbol(symbol) if symbol.italic else "")
                entries.append(
                    [name, cell(Link(text.replace("_", " "), symbol.anchor), *((" ", Badge("given", "note")) * given))]
                )
        half = (len(entries := entries[:MOST_OF_BASIS]) + 1) // 2
        rows = [
            [*left, *right] for left, right in zip_longest(entries[:half], entries[half:], fillvalue=[cell(), cell()])
        ]
        return [Heading(2, ["Basis"]), Table([], rows, (31, 19, 31, 19))] if rows else []

    def _title(self, group: list[Finding]) -> list[Inline]:
        check = group[0].check
        recalled = check.evidence != "recalled" and any(finding.recalled for finding in group)
        proposed = not check.proposal and any(finding.proposed for finding in group)
        return [
            Link(check.title, anchor_of(check.id)),
            *marks_of(check),
            *((" ", Badge("rests on recalled", "open")) * recalled),
            *((" ", Badge("rests on a proposal", "note")) * proposed),
        ]

    def _ranked(self, rank: int, group: list[Finding]) -> list[Cell]:
        worst, comparison = group[0], None if group[0].answered else group[0].comparison
        where = (
            wording.places_text([one.where for one in group]) if worst.answered else wording.where_text(worst.where)
        ) or "whole building"
        value, limit = map(with_powers, wording.comparison_sides(comparison, self.display)) if comparison else ("", "")
        return [
            cell(str(rank)),
            cell(*self._title(group), *note_below(worst.check.cited)),
            cell(where, *note_below(f"and {len(group) - 1:,} more" if group[1:] and not worst.answered else "")),
            cell(value or (Badge("answered NC", "note") if worst.answered else "")),
            cell(f"{wording.SIGNS[comparison.relation]} {limit}" if comparison else ""),
            cell(strong(f"{comparison.ratio:.2f}") if comparison and comparison.ratio else ""),
        ]

    def _deficiencies(self) -> Iterator[Block]:
        for rank, group in enumerate(self.deficiencies, start=1):
            worst = group[0]
            yield Heading(3, [f"{rank}. ", *self._title(group)])
            yield Paragraph(
                [small(f"{worst.check.cited}. {worst.check.statement and 'Required: '}{worst.check.statement}")],
                leads=True,
            )
            found: list[Inline] = [self._finding(worst) or "Not met."]
            if others := [
                one.where for one in sorted(group[1:], key=lambda one: (*one.point.labels.values(), one.point.row))
            ]:
                found.append(f" Also at {wording.places_text(others)}.")
            if solution := self.remedies[worst.check.id]:
                found += [
                    BREAK,
                    strong("What would pass: "),
                    f"{with_powers(remedy_text(solution, self.display, titled=True))}.",
                ]
            if advice := advice_text(self.assessment, worst, self.display):
                found += [BREAK, strong(f"{advice[0]}: "), f"{advice[1]}."]
            yield Paragraph(found)
        if self.deficiencies and self.ruleset.next:
            yield Paragraph([strong("Next. "), f"The ruleset {self.ruleset.next}, at the clauses named above."])

    def _finding(self, finding: Finding) -> str:
        numbers = wording.comparison_text(finding.comparison, self.display) if finding.comparison else ""
        said = "; ".join(filter(None, (with_powers(numbers), wording.judgement_text(finding))))
        said = f"{wording.where_text(finding.where)}: {said}" if finding.where and said else said[:1].upper() + said[1:]
        return said + "." * (bool(said) and not said.endswith("."))

    def _charts(self, wanted: Callable[[str], bool]) -> Iterator[Block]:
        for chart in self.ruleset.charts:
            yield from figures(chart, self.assessment, self.display) if wanted(chart.name) else ()

    def _inputs(self) -> Iterator[Block]:
        evaluator = self.assessment.evaluator
        used = evaluator.reached(*(found.id for found in self.assessment.reached), *self.calculations.entries)
        inputs = [found for found in self.library.provisions.values() if found.kind == "input"]
        yield from self.tabulator.blocks(
            (
                found
                for found in inputs
                if found.id in evaluator.batch.values or (found.id in used and found.body is not None)
            ),
            as_inputs=True,
        )

    def _judgements(self) -> Iterator[Block]:
        rows = []
        for group in grounds.by_provision(list(grounds.given_values(self.assessment))):
            used, computed = (
                self.tabulator.spread(
                    [(one.where, self.tabulator.text(getattr(one, side))) for one in group],
                    len(group) + bool(group[0].provision.shape.level),
                )
                for side in ("value", "computed")
            )
            provision, reason = group[0].provision, "; ".join(dict.fromkeys(ground.reason for ground in group))
            rows.append(
                [
                    cell(Badge("given", "note")),
                    cell(Link(provision.title, anchor_of(provision.id))),
                    cell(used, *note_below(f"computed: {computed}")),
                    cell(reason),
                ]
            )
        for group in grounds.by_provision(list(grounds.defaults(self.assessment))):
            provision = group[0].provision
            texts = wording.some_of(list(dict.fromkeys(self.tabulator.text(one.value) for one in group)))
            rows.append(
                [
                    cell(Badge("default", "note")),
                    cell(Link(provision.title, anchor_of(provision.id))),
                    cell(texts),
                    cell("Not stated in the building file."),
                ]
            )
        for findings in self.assessment.by_check():
            if waived := [finding for finding in findings if finding.waiver]:
                worst = max(waived, key=lambda finding: finding.severity)
                numbers = (
                    with_powers(wording.comparison_text(worst.comparison, self.display)) if worst.comparison else "NC"
                )
                rows.append(
                    [
                        cell(Badge("waiver", "note")),
                        cell(*self._title(waived)),
                        cell(numbers, *note_below(wording.places_text([one.where for one in waived]))),
                        cell(worst.waiver),
                    ]
                )
        yield from table(["", "Subject", "Value", "Reason"], rows, (10, 34, 24, 32))
        if unused := grounds.unused(self.assessment):
            yield Paragraph([small(f"Stated, but not used by this ruleset: {'; '.join(unused)}.")])

    def _checklists(self, wanted: Callable[[str], bool]) -> Iterator[Block]:
        groups = {group[0].check.id: group for group in self.assessment.by_check()}
        for step in (step for step in self.ruleset.steps if wanted(step.condition.name)):
            rows = [
                self._statement(step, own)
                for check in step.checks
                if (own := [one for one in groups.get(check, ()) if step in one.steps])
            ]
            if rows:
                yield Heading(2, [step.condition.title, " ", small(step.condition.cited), *marks_of(step.condition)])
                yield from table(["Result", "Statement", "Finding"], rows, (10, 54, 36))

    def _statement(self, step: Step, group: list[Finding]) -> list[Cell]:
        worst = max(group, key=lambda finding: (finding.status, bool(finding.waiver), finding.severity))
        check, status = (
            worst.check,
            Badge("open" if worst.status == Status.UNKNOWN else str(worst.status), STATUS_TONES[worst.status]),
        )
        mark = "waived" if worst.waiver else "answer" if worst.answered else ""
        unknown = [finding for finding in group if finding.status == Status.UNKNOWN]
        gap = wording.gap_text(frozenset().union(*(finding.causes for finding in unknown)), self.library)
        gap = (
            "To be answered."
            if gap == f"needs {check.name}"
            else gap and f"{wording.places_text([one.where for one in unknown])}: {gap}.".lstrip(": ")
        )
        said = (
            (worst.note if worst.answered and not worst.comparison else self._finding(worst))
            if worst.status != Status.UNKNOWN
            else ""
        )
        home = check.id not in self.calculations.entries and step is group[0].steps[0]
        return [
            cell(status, *((BREAK, Badge(mark, "note")) if mark else ())),
            cell(
                *self._title(group),
                *note_below(f"{check.statement} {check.cited}".strip()),
                anchor=anchor_of(check.id) if home else "",
            ),
            cell(small(" ".join(filter(None, (said, gap))))),
        ]

    def _sources(self) -> Iterator[Block]:
        used = [found for found in self.assessment.reached if found.evidence]
        names = {found.document for found in used}
        names |= {source for name in names for source in self.library.documents[name].adopts}
        for document in (self.library.documents[name] for name in sorted(names)):
            yield Paragraph(
                [strong(f"{document.name}. "), f"{document.title}. ", small(" ".join(document.note.split()))]
            )
        if recalled := [found for found in used if found.evidence == "recalled"]:
            listed = "; ".join(
                f"{found.title} ({found.citation.clause if found.citation else ''})" for found in recalled
            )
            yield Paragraph([strong("Recalled, and not checked against a source. "), small(f"{listed}.")])
        if missing := self.library.documents[self.ruleset.document].not_encoded:
            yield Paragraph([strong("Not encoded. "), small(" ".join(missing))])
        record = {
            "Program": f"Clausewise {__version__}, ruleset {self.ruleset.id}",
            "Input, SHA-256": self.assessment.building.file.digest,
            "Provisions, SHA-256": self.library.digest,
            "Second calculation": f"{self.verified} lines here were derived again, exactly and with units, and agree.",
        }
        yield Table([], [[cell(label), cell(small(text))] for label, text in record.items()], (25, 75))
