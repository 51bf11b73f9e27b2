"""The full trace: every provision, guards and helpers too, after those it uses, worked where it governs."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from clausewise.evaluation.values import points_of, values_of
from clausewise.language.types import CurveType, Level
from clausewise.library.provision import CHECKS, Provision
from clausewise.reports import wording
from clausewise.reports.documents.equations import anchor_of
from clausewise.reports.documents.model import Badge, Block, Heading, Paragraph, small
from clausewise.reports.documents.tabulation import Tabulator
from clausewise.reports.documents.typeset_rules import grid_blocks, marks_of, source_line
from clausewise.reports.documents.typeset_steps import Workings
from clausewise.reports.plain import PlainResult, Row, computed_rank_of
from clausewise.tracing.step import TraceStep
from clausewise.verdicts.verdict import Status

MOST_WORKINGS = 2
"""Of one provision, whose other values are in the tables. The way to a deficiency may take one more."""


class FullTrace:
    """`entries` holds the steps that are worked, by provision, each provision after those it uses."""

    def __init__(self, result: PlainResult, tabulator: Tabulator, tabulated: Sequence[str]) -> None:
        self.evaluator, self.library = result.details.evaluator, result.library
        self.tracer, self.tabulator, self.phrases = result.details.tracer, tabulator, tabulator.phrases
        self.workings = Workings(self.library, result.display)
        self._chosen: dict[str, list[TraceStep]] = {}
        self._spare: list[TraceStep] = []
        basis, others = result.ruleset.basis, [*tabulated, *(step.condition.id for step, _ in result.checklists)]
        self._choose([rows for check in result.checks if (rows := check.governing())], basis, others)
        self.entries: dict[str, list[TraceStep]] = {}
        seen: set[str] = set()
        for provision_id in (*basis, *(check.provision.id for check in result.checks), *others):
            self._enter(provision_id, seen)

    def steps(self) -> list[TraceStep]:
        return [step for steps in self.entries.values() for step in steps]

    def named(self) -> set[str]:
        """The ids of the provisions that its formulas use."""
        return {child.provision.id for step in self.steps() for child in step.children}

    def _choose(self, governing: list[list[Row]], basis: Sequence[str], others: Sequence[str]) -> None:
        """The worst deficiency has first claim on each provision's workings, so its way is shown without a gap."""
        needed = self.tabulator.needed
        governing = sorted(governing, key=lambda found: computed_rank_of(found[0]), reverse=True)
        for worst, *_ in governing:
            fails = worst.computed == Status.NONCOMPLIANT
            self._take(self.tracer.step(worst.check, worst.point), MOST_WORKINGS + fails)
        for finding in (one for found in governing for one in found[1:] if one.computed == Status.NONCOMPLIANT):
            self._take(self.tracer.step(finding.check, finding.point), MOST_WORKINGS)
        for names, most in ((basis, MOST_WORKINGS), (others, 1)):
            for provision in map(self.library.provisions.__getitem__, names):
                points = points_of(self.evaluator, provision)[: 32 * most]
                steps = [self.tracer.step(provision, point) for point in points]
                for step in [step for step in steps if step.value.known] or steps[: provision.id in needed]:
                    self._take(step, most)
        for step in self._spare:
            self._take(step, 1)

    def _take(self, step: TraceStep, most: int) -> None:
        chosen = self._chosen.setdefault(step.provision.id, [])
        if step in chosen or len(chosen) >= most:
            return
        chosen.append(step)
        by_provision: dict[str, list[TraceStep]] = {}
        for child in step.children:
            by_provision.setdefault(child.provision.id, []).append(child)
        for children in by_provision.values():
            if children[0].arguments and isinstance(step.provision.type, CurveType):
                # A sample of a curve is of interest only if nothing else shows that formula.
                self._spare += children
                continue
            if children[2:]:
                # Of many terms, only the step's own row, or the one that it takes as its value.
                self._spare.append(next((child for child in children if child.value.known), children[0]))
                children = [
                    child for child in children if child.point == step.point or child.value.value == step.value.value
                ][:1]
            for child in children:
                self._take(child, most)

    def _enter(self, provision_id: str, seen: set[str]) -> None:
        if provision_id in seen or not (steps := self._chosen.get(provision_id)):
            return
        seen.add(provision_id)
        for used in dict.fromkeys(child.provision.id for step in steps for child in step.children):
            self._enter(used, seen)
        if worked := [step for step in steps if step.provision.kind != "input" or step.children]:
            self.entries[provision_id] = list(filter(_applies, worked)) or worked

    def blocks(self, level: int = 2) -> Iterator[Block]:
        by_level: dict[Level, list[Provision]] = {}
        for steps in self.entries.values():
            provision = steps[0].provision
            if provision.kind != "step":
                yield from self._entry(provision, steps)
            if provision.shape.level and not provision.parameters and provision.kind != "input":
                by_level.setdefault(provision.shape.level, []).append(provision)
        for rows, provisions in by_level.items():
            # Members' results are tabulated by themselves, and their other values would fill a book.
            if self.tabulator.result.details.rows_are_derived(rows):
                continue
            if self.tabulator.rows_shown(rows)[1:] and (tables := list(self.tabulator.of_rows(rows, provisions))):
                yield Heading(level, [f"Values for each {self.library.provisions[rows[-1]].name.replace('_', ' ')}"])
                yield from tables

    def _entry(self, provision: Provision, steps: list[TraceStep]) -> Iterator[Block]:
        if provision.kind == "input":
            is_default = any(step.origin == "default" for step in steps)
            mark = "derived" if provision.is_derived else "default"
            yield Heading(3, [provision.title, *(" ", Badge(mark, "note")) * is_default])
        else:
            yield Heading(3, [provision.title, *marks_of(provision)], anchor_of(provision.id))
        if provision.citation:
            yield source_line(provision)
        if provision.interpretation:
            yield Paragraph([small(f"Interpretation: {provision.interpretation}")], leads=True)
        alike: dict[str, list[TraceStep]] = {}
        for step in steps:
            alike.setdefault(repr(list(self.workings.blocks(step))), []).append(step)
        if uses := [step.table for step in steps if step.table]:
            yield from grid_blocks(uses[0].table, provision, {at for use in uses for at in use.cells})
        values = [] if provision.shape.level or provision.parameters else self._values(provision)
        has_others = bool(provision.shape.level or any(": " in line for line in values))
        above = None
        for same in alike.values():
            places = self.phrases.places(sorted(map(self._where, same), key=wording.where_text))
            if places and (len(alike) > 1 or (has_others and not provision.parameters)):
                yield Paragraph([small(f"For {places}:")], leads=True)
            yield from self.workings.blocks(same[0], above)
            above = same[0]
        if len(values) > len(steps) and provision.kind not in CHECKS:
            yield Paragraph([small(f"All values. {'; '.join(values)}.")])

    def _where(self, step: TraceStep) -> dict[str, str]:
        """A provision with arguments is at its caller's place only so far as what it uses is."""
        if not step.arguments:
            return step.where
        where = {key: name for child in step.children for key, name in self._where(child).items()}
        return {key: name for key, name in step.where.items() if key in where}

    def _values(self, provision: Provision) -> list[str]:
        """Those that are known."""
        return wording.by_place(
            [
                (self.tabulator.names(point), self.phrases.value(value) if value.known else None)
                for point, value in values_of(self.evaluator, provision)
            ]
        )


def _applies(step: TraceStep) -> bool:
    return all(value.status != "not_applicable" for value in (step.value, *step.arguments.values()))
