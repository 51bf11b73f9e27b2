"""Runs golden files: each printed value against the computed one, and every step against sympy."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Literal

from clausewise.diagnostics import ClausewiseError, Problems, error, suggest
from clausewise.evaluation.calculation import Calculation
from clausewise.evaluation.evaluator import Evaluator
from clausewise.evaluation.layout import Point
from clausewise.evaluation.values import Value
from clausewise.goldens.comparing import compare
from clausewise.goldens.expectations import Expectation, Golden, Run
from clausewise.language.types import NUMBER, NumberType
from clausewise.library.model import Library
from clausewise.library.provision import CHECKS
from clausewise.reading.located import Fields, Text
from clausewise.tracing.step import TraceStep
from clausewise.tracing.tracer import Tracer
from clausewise.units.display import Display
from clausewise.verdicts.margins import Margins
from clausewise.verdicts.request import Request, called

Outcome = Literal["passed", "failed", "erratum", "answered"]
Route = Literal["from_inputs", "one_formula", "given_intermediate", "fitted_inputs"]


@dataclass(frozen=True, slots=True, kw_only=True)
class Printed:
    """`answered` is a mark that the building's own answers supply, so that it tests no calculation.

    `route` says how the value was reached, and a `disputed` erratum is a disagreement that print does not prove.
    """

    run: str
    id: str
    where: dict[str, str]
    source: str
    printed: str
    computed: str
    outcome: Outcome
    route: Route = "from_inputs"
    disputed: bool = False
    remark: str = ""


@dataclass(slots=True)
class GoldenResult:
    """`covered` holds the provisions behind the values that agree; `verified` counts lines re-derived exactly."""

    golden: Golden
    values: list[Printed] = field(default_factory=list)
    covered: set[str] = field(default_factory=set)
    verified: int = 0
    faults: list[str] = field(default_factory=list)


def run_goldens(goldens: Sequence[Golden], library_with: Callable[[list[Path]], Library]) -> list[GoldenResult]:
    """`library_with` gives the library under a golden file's own amendments."""
    results, problems = [], Problems()
    for golden in goldens:
        with problems.gathering(golden.data.place):
            library = library_with(golden.amendments)
            results.append(result := GoldenResult(golden))
            for run in golden.runs(library, problems):
                _run_in_full(Trial(run, Evaluator(library, run.building.batch)), result, problems)
    problems.raise_any()
    return results


def _run_in_full(trial: Trial, result: GoldenResult, problems: Problems) -> None:
    from clausewise.tracing.verify import verify

    tracer, agreeing = Tracer(trial.evaluator, Display(trial.evaluator.library.units)), []
    for expectation in trial.run.expectations:
        with problems.gathering(expectation.printed.place):
            printed, request, points = trial.judged(expectation)
            steps = [
                request.trace(tracer, point)
                for point in points
                if len(point.level) >= len(request.provision.shape.level)
            ]
            echoed = (
                printed.outcome == "passed"
                and steps
                and all(step.origin in ("answer", "given", "input") for step in steps)
            )
            result.values.append(replace(printed, outcome="answered") if echoed else printed)
            agreeing += steps if printed.outcome != "failed" else []
    seen: set[TraceStep] = set()
    steps = [step for root in agreeing for step in root.walk(seen, overridden=False)]
    result.covered |= {step.provision.id for step in steps if step.origin not in ("given", "answer")}
    try:
        result.verified += verify(steps)
    except ClausewiseError as disagreement:
        result.faults += [problem.message for problem in disagreement.problems]
    tracer.release()
    trial.evaluator.release()


class Trial:
    """One run of a golden file, under one version of the library."""

    def __init__(self, run: Run, evaluator: Evaluator) -> None:
        self.run = run
        self.evaluator = evaluator
        self._results: dict[int, tuple[Request, list[tuple[Point, dict[str, str], Value]]]] = {}

    def judged(self, expected: Expectation) -> tuple[Printed, Request, list[Point]]:
        """A value printed once must hold at every place it covers. A check's mark is that of its worst row."""
        request, results = self._evaluated(expected)
        provision, entry, units = request.provision, expected.entry, self.evaluator.library.units
        chosen = [result for result in results if all(name in result[1].values() for name in expected.names)]
        if not chosen:
            names = sorted({name for _, where, _ in results for name in where.values()})
            raise error(
                f"{provision.id} has no value at {', '.join(expected.names)}",
                expected.printed.place,
                suggest("", names),
            )
        places = [
            (point, self._part(request, point, entry["part"]) if "part" in entry else value)
            for point, _, value in chosen
        ]
        if provision.kind in CHECKS and "part" not in entry:
            places = [
                max(places, key=lambda place: (place[1].value is False, place[1].status == "unknown", place[1].known))
            ]
        with_print = [compare(expected.printed, value, provision, expected.tolerance, units) for _, value in places]
        shown = next((one for one in with_print if not one.agrees), with_print[0])
        outcome: Outcome = "passed" if shown.agrees else "failed"
        remark = ""
        if expected.corrected is not None:
            mended = all(
                compare(expected.corrected, value, provision, expected.tolerance, units).agrees for _, value in places
            )
            outcome = "erratum" if mended and not shown.agrees else "failed"
            remark = f"{entry['erratum']}: " + (
                "now agrees with print" if shown.agrees else f"should be {expected.corrected}"
            )
        printed = Printed(
            run=self.run.title,
            id=provision.id + (f" {entry['part']}" if "part" in entry else ""),
            where={key: name for key, name in chosen[0][1].items() if name in expected.names},
            source=str(entry["where"]),
            printed=str(expected.printed),
            computed=shown.computed,
            outcome=outcome,
            route=self._route(expected, request),
            disputed=expected.disputed,
            remark=remark,
        )
        return printed, request, [point for point, _ in places]

    def _route(self, expected: Expectation, request: Request) -> Route:
        if expected.fitted:
            return "fitted_inputs"
        stated = self.evaluator.batch.values.keys() & self.evaluator.reached(expected.id)
        if any(self.evaluator.library.provisions[key].kind != "input" for key in stated):
            return "given_intermediate"
        return "one_formula" if request.call else "from_inputs"

    def _evaluated(self, expected: Expectation) -> tuple[Request, list[tuple[Point, dict[str, str], Value]]]:
        if id(expected.entry) not in self._results:
            provision = self.evaluator.library.provisions[expected.id]
            asked = Request(provision, self.run.building, self.evaluator)
            asked = called(asked, expected.entry.get("arguments", Fields()), self.run.document)
            results = [(point, self.evaluator.layout.names(point), value) for point, value in asked.results()]
            if not results and provision.kind in CHECKS:
                results = [(Point(), {}, Value(provision.type, "not_applicable"))]
            self._results[id(expected.entry)] = asked, results
        return self._results[id(expected.entry)]

    def _part(self, request: Request, point: Point, part: Text) -> Value:
        if request.provision.kind not in CHECKS:
            raise error("only a check has parts", part.place)
        found = Margins(Calculation(self.evaluator, request.provision)).at(point)
        if found is None:
            return Value(NUMBER, "unknown")
        return Value(
            NUMBER if part == "ratio" else NumberType(found.unit.dimension, found.unit), "known", getattr(found, part)
        )
