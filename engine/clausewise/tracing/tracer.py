"""Rebuilds, for one row, how a value came about: from the result down to the inputs."""

from __future__ import annotations

from collections.abc import Mapping

from clausewise.evaluation.calculation import Calculation, CallKey
from clausewise.evaluation.column import Column
from clausewise.evaluation.context import Context
from clausewise.evaluation.evaluator import Evaluator
from clausewise.evaluation.filling import source_of
from clausewise.evaluation.layout import Point
from clausewise.evaluation.values import stated_at, value_at
from clausewise.inputs.batch import ANSWERS
from clausewise.language import tree
from clausewise.library.provision import CHECKS, Provision
from clausewise.tracing.step import Derivation, TraceStep
from clausewise.tracing.working import Working
from clausewise.units.display import Display


class _Retraced(Calculation):
    """Keeps each call that its formulas make. Otherwise a call would be worked again for every call above it."""

    def __init__(
        self,
        evaluator: Context,
        provision: Provision,
        calls: dict[CallKey, Calculation],
        arguments: Mapping[str, Column] | None = None,
    ) -> None:
        super().__init__(evaluator, provision, arguments)
        self._calls = calls
        self._result: Column | None = None

    def result(self) -> Column:
        if self._result is None:
            self._result = super().result()
        return self._result

    def applied(self, node: tree.Apply) -> Calculation:
        call = super().applied(node)
        if call.key not in self._calls:
            self._calls[call.key] = _Retraced(self.evaluator, call.provision, self._calls, call.arguments)
        return self._calls[call.key]


class Tracer:
    """Steps are shared: a value that many others use is traced once. An input that is filled has its filler's step."""

    def __init__(self, evaluator: Evaluator, display: Display) -> None:
        self.evaluator = evaluator
        self.display = display
        self._steps: dict[tuple[object, ...], TraceStep] = {}
        self._calculations: dict[str, tuple[Calculation, list[str]]] = {}
        self._calls: dict[CallKey, Calculation] = {}

    def step(self, provision: Provision, point: Point) -> TraceStep:
        calculation, axes = self._calculation(provision)
        level = provision.shape.level
        row, labels = self.evaluator.layout.row_above(point, level), [point.labels.get(axis, 0) for axis in axes]
        if (key := (provision.id, row, *labels)) not in self._steps:
            self._steps[key] = self._traced(calculation, Point(level, row, dict(zip(axes, labels, strict=True))), point)
        return self._steps[key]

    def applied(self, calculation: Calculation, point: Point) -> TraceStep:
        """A provision that takes arguments, as called at this point."""
        evaluator, provision = self.evaluator, calculation.provision
        if calculation.key not in self._calls:
            self._calls[calculation.key] = _Retraced(evaluator, provision, self._calls, calculation.arguments)
        calculation = self._calls[calculation.key]
        value = value_at(evaluator, calculation.result(), provision.type, point)
        step = TraceStep(provision, point, evaluator.layout.names(point), value)
        step.arguments = {
            name: value_at(evaluator, column, provision.parameters[name], point)
            for name, column in calculation.arguments.items()
        }
        return self._worked(step, calculation, point)

    def release(self) -> None:
        """Steps refer back to their tracer, so without this they would wait for the garbage collector."""
        self._steps.clear()
        self._calls.clear()

    def _calculation(self, provision: Provision) -> tuple[Calculation, list[str]]:
        if provision.id not in self._calculations:
            column = self.evaluator.column(provision.id)
            axes = self.evaluator.layout.axes_of(provision.shape, column.values, column.gaps)
            self._calculations[provision.id] = _Retraced(self.evaluator, provision, self._calls), axes
        return self._calculations[provision.id]

    def _traced(self, calculation: Calculation, own: Point, asked: Point) -> TraceStep:
        evaluator, provision = self.evaluator, calculation.provision
        value = value_at(evaluator, evaluator.column(provision.id), provision.type, own)
        step = TraceStep(provision, own, evaluator.layout.names(own), value)
        stated = stated_at(evaluator, evaluator.batch.values.get(provision.id), own)
        if provision.caps and stated and value.known and stated[0] != value.value:
            stated = stated[0], f"{stated[1]}; held to the cap of its clause"
        filling = None if stated else evaluator.filling(provision)
        if filling and not evaluator.layout.cell(filling.inapplicable, filling.level, own):
            source = source_of(evaluator, Point(own.level, own.row, {**asked.labels, **own.labels}))
            filler = self.step(evaluator.library.provisions[evaluator.fillers[provision.id]], source)
            if filler.value.status == value.status:
                return filler
            step.origin, step.work = "derived", lambda: Derivation(children={filler: None})
            return step
        if provision.kind == "input" and (stated or provision.body is None):
            step.origin, step.note = ("input", stated[1]) if stated else ("missing", "")
            return step
        if stated:
            step.origin, step.note = "given", stated[1]
        elif provision.kind == "input":
            step.origin = "default"
        elif provision.kind in CHECKS:
            self._mark_judgement(step)
        if step.origin in ("given", "answer", "waiver") and provision.body is not None:
            step.computed = value_at(
                evaluator, calculation.result(), provision.type, Point(own.level, own.row, asked.labels)
            )
        return self._worked(step, calculation, Point(own.level, own.row, {**asked.labels, **own.labels}))

    def _mark_judgement(self, step: TraceStep) -> None:
        evaluator, check, point = self.evaluator, step.provision, step.point
        outcome, notes = evaluator.outcome(check), []
        if answer := stated_at(evaluator, evaluator.batch.answers.get(check.id), point):
            notes.append(f"answered {ANSWERS.names[int(answer[0])]}" + (f": {answer[1]}" if answer[1] else ""))
            if evaluator.layout.cell(outcome.answered, point.level, point):
                step.origin = "answer"
        waiver = stated_at(evaluator, evaluator.batch.waivers.get(check.id), point)
        if waiver and evaluator.layout.cell(outcome.waived, point.level, point):
            step.origin = "waiver"
            notes.append(f"waived: {waiver[1]}")
        step.note = "; ".join(notes)

    def _worked(self, step: TraceStep, calculation: Calculation, point: Point) -> TraceStep:
        step.work = lambda: Working(self, calculation, point)
        return step
