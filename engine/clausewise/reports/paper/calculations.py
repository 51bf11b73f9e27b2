"""The calculations of a report: each provision once, after those it uses, worked where it governs."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field

from clausewise.evaluation.assessment import Assessment
from clausewise.evaluation.layout import Point
from clausewise.evaluation.trace import Tracer, TraceStep
from clausewise.evaluation.values import points_of
from clausewise.evaluation.verdict import Status
from clausewise.evaluation.working import Line
from clausewise.language import tree
from clausewise.language.types import Level
from clausewise.library.model import CHECKS, Library, Provision
from clausewise.reports import wording
from clausewise.reports.paper.maths import Math, Sign, Typesetter, Word, anchor_of, pieces, row
from clausewise.reports.paper.model import Badge, Block, Equation, Heading, Inline, Paragraph, small
from clausewise.reports.paper.rules import grid_blocks, head_of, marks_of, source_line
from clausewise.reports.paper.tabulation import Tabulator, with_powers
from clausewise.units.display import Display

MOST_WORKINGS = 2
"""Of one provision. Its other values are in the tables."""

_ROLES = {"applies": "applies if", "requires": "valid if", "when": "case"}


@dataclass(slots=True)
class _Entry:
    provision: Provision
    steps: list[TraceStep] = field(default_factory=list)


class Calculations:
    def __init__(self, assessment: Assessment, tracer: Tracer, tabulator: Tabulator, also: list[str]) -> None:
        self.assessment = assessment
        self.library = assessment.evaluator.library
        self.tabulator = tabulator
        self.workings = Workings(self.library, tracer.display)
        self.entries: dict[str, _Entry] = {}
        self._seen: dict[str, list[TraceStep]] = {}
        governing = list(self._governing(tracer))
        self._preferred = {step.point for step in governing}
        steps = [
            step.condition.id
            for step in assessment.ruleset.steps
            if any(step in one.steps for one in assessment.findings)
        ]
        for provision in map(self.library.provisions.__getitem__, assessment.ruleset.basis):
            for point in points_of(assessment.evaluator, provision)[:MOST_WORKINGS]:
                self._visit(tracer.step(provision, point))
        for step in governing:
            self._visit(step)
        for provision in map(self.library.provisions.__getitem__, dict.fromkeys([*also, *steps])):
            for point in points_of(assessment.evaluator, provision)[:1] if provision.id not in self._seen else ():
                self._visit(tracer.step(provision, point))

    def steps(self) -> list[TraceStep]:
        return [step for entry in self.entries.values() for step in entry.steps]

    def _governing(self, tracer: Tracer) -> Iterator[TraceStep]:
        """For each check that was computed, its worst row under each label."""
        for group in self.assessment.by_check():
            computed = [one for one in group if one.computed in (Status.COMPLIANT, Status.NONCOMPLIANT)]
            worst: dict[Point, TraceStep] = {}
            for finding in sorted(
                computed, key=lambda one: (-one.computed, -((one.comparison and one.comparison.ratio) or 0))
            ):
                if len(worst) < MOST_WORKINGS and (labels := Point(labels=finding.point.labels)) not in worst:
                    worst[labels] = tracer.step(finding.check, finding.point)
            yield from worst.values()

    def _visit(self, step: TraceStep) -> None:
        seen = self._seen.setdefault(step.provision.id, [])
        if step in seen or len(seen) >= MOST_WORKINGS * 2:
            return
        seen.append(step)
        by_provision: dict[str, list[TraceStep]] = {}
        for child in step.children:
            by_provision.setdefault(child.provision.id, []).append(child)
        for provision_id, children in by_provision.items():
            if len(children) > 2:
                # A sum over rows: one term stands for the rest.
                own = [child for child in children if child.point in (step.point, *self._preferred)]
                children = [] if provision_id in self._seen and not own else (own or children)[:1]
            for child in children:
                self._visit(child)
        if step.provision.kind != "input" or step.children:
            self.entries.setdefault(step.provision.id, _Entry(step.provision)).steps.append(step)

    def blocks(self) -> Iterator[Block]:
        by_level: dict[Level, list[Provision]] = {}
        for entry in self.entries.values():
            if entry.provision.kind != "step":
                yield from self._entry(entry)
            if entry.provision.shape.level and not entry.provision.parameters and entry.provision.kind != "input":
                by_level.setdefault(entry.provision.shape.level, []).append(entry.provision)
        for level, provisions in by_level.items():
            if self.tabulator.rows_shown(level)[1:]:
                yield Heading(2, [f"Values for each {self.library.provisions[level[-1]].name.replace('_', ' ')}"])
                yield from self.tabulator.of_rows(level, provisions)

    def _entry(self, entry: _Entry) -> Iterator[Block]:
        provision = entry.provision
        anchor = "" if provision.kind == "input" else anchor_of(provision.id)
        yield Heading(3, [provision.title, *marks_of(provision)], anchor)
        if provision.citation:
            yield source_line(provision)
        if provision.interpretation:
            yield Paragraph([small(f"Interpretation: {provision.interpretation}")], leads=True)
        workings: dict[str, tuple[list[TraceStep], list[Block]]] = {}
        for step in sorted(entry.steps, key=lambda step: (not step.value.known, step.point not in self._preferred)):
            blocks = list(self.workings.blocks(step))
            workings.setdefault(repr(blocks), ([], blocks))[0].append(step)
        shown = list(workings.values())[:MOST_WORKINGS]
        grid = next((step.table.table for steps, _ in shown for step in steps if step.table), None)
        if grid:
            yield from grid_blocks(
                grid, provision, {at for steps, _ in shown if steps[0].table for at in steps[0].table.cells}
            )
        for steps, blocks in shown:
            places = wording.places_text(sorted((step.where for step in steps), key=wording.where_text))
            if places and (shown[1:] or steps[0].point.level):
                yield Paragraph([small(f"For {places}:")], leads=True)
            yield from blocks
        if (
            not (provision.shape.level or provision.parameters)
            and len(points_of(self.assessment.evaluator, provision)) > 2
        ):
            yield from self.tabulator.of_building([provision])


class Workings:
    """One step of a trace, typeset: its formula, its numbers and its result."""

    def __init__(self, library: Library, display: Display) -> None:
        self.library = library
        self.display = display
        self.typesetter = Typesetter(library)

    def blocks(self, step: TraceStep) -> Iterator[Block]:
        result = step.computed if step.computed is not None else step.value
        is_check = step.provision.kind in CHECKS
        answer = Word(with_powers(wording.value_text(result, self.display, step.provision)))
        lines = [pieces(math) for line in step.lines for math in self._line(line, step, answer)]
        if not any(line.role in ("formula", "cell") for line in step.lines):
            lines.append(pieces(answer if is_check else row(head_of(step.provision), Sign("="), answer)))
        yield Equation(lines)
        notes = [note for line in step.lines for note in (*line.notes, line.clause and f"by {line.clause}") if note]
        notes = [note for note in notes if not note.startswith("settled by") or len(note) < 50]
        notes += [wording.gap_text(result.causes, self.library)] if result.causes else []
        if notes:
            yield Paragraph([small(with_powers("; ".join(dict.fromkeys(notes))).replace("_", " "))])
        if said := self._said(step):
            yield Paragraph(said)

    def _said(self, step: TraceStep) -> list[Inline]:
        if step.origin == "given":
            value = with_powers(wording.value_text(step.value, self.display))
            return [Badge("given", "note"), f" {value} is used instead: {step.note}"]
        if step.origin == "default":
            return [Badge("default", "note")]
        return [Badge("waiver" if step.origin == "waiver" else "answer", "note"), f" {step.note}"] if step.note else []

    def _line(self, line: Line, step: TraceStep, answer: Word) -> Iterator[Math]:
        formula, numbers = self.typesetter.math(line.formula), self.typesetter.math(line.numbers)
        forms = list({_unlinked(math): math for math in (numbers, formula)}.values())[::-1]
        if line.role == "key":
            yield row(formula, Sign("="), Word(with_powers(wording.value_text(line.value, self.display))))
        elif line.role in _ROLES:
            result = Word(with_powers(wording.value_text(line.value, self.display)))
            shown = [*forms, *([result] if _unlinked(result) != _unlinked(numbers) else [])]
            yield row(Word(_ROLES[line.role]), Sign(":"), *[one for form in shown for one in (Sign("→"), form)][1:])
        elif step.provision.kind in CHECKS:
            yield from forms[:-1]
            yield row(forms[-1], Sign("→"), answer)
        else:
            if not line.numbers.parts or isinstance(line.numbers, tree.Listing):
                # A bare value says no more than the answer does.
                forms = [formula] * (
                    line.formula is not line.numbers
                    and not isinstance(line.formula, tree.Number | tree.Choice)
                    and line.role != "cell"
                )
            yield row(head_of(step.provision), *(one for form in (*forms, answer) for one in (Sign("="), form)))


def _unlinked(math: Math) -> str:
    """For telling whether two forms read the same."""
    return (
        math.text.replace("\u00a0", " ").replace("·", "-").replace("−", "-").replace("_", " ") + math.subscript
        if isinstance(math, Word)
        else repr(math)
    )
