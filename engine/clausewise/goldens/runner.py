"""Runs golden files: each printed value against the computed one, and every step against sympy."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Literal

from clausewise.diagnostics import ClausewiseError, Place, Problems, Source, error, quoted, suggest
from clausewise.evaluation.assessment import comparison_at
from clausewise.evaluation.calculation import Calculation
from clausewise.evaluation.evaluator import Evaluator
from clausewise.evaluation.layout import Point
from clausewise.evaluation.margins import Margins
from clausewise.evaluation.request import Request, called
from clausewise.evaluation.trace import Tracer, TraceStep
from clausewise.evaluation.values import Value
from clausewise.goldens.comparing import compare, tolerance_of
from clausewise.inputs.attachments import Attachments
from clausewise.inputs.building import read_building
from clausewise.inputs.opening import BuildingFile, open_building
from clausewise.language.types import NUMBER, NumberType
from clausewise.library.model import BUILDING_KEYS, CHECKS, Library
from clausewise.library.sources import yaml_files
from clausewise.reading.located import Fields, Located, Text, as_text
from clausewise.reading.schema import validate
from clausewise.reading.yaml_text import read_yaml
from clausewise.resources import display_name, examples
from clausewise.units.display import Display

Outcome = Literal["passed", "failed", "erratum", "answered"]


@dataclass(frozen=True, slots=True, kw_only=True)
class Printed:
    """`answered` is a mark that the building's own answers supply, so that it tests no calculation."""

    run: str
    id: str
    where: dict[str, str]
    source: str
    printed: str
    computed: str
    outcome: Outcome
    remark: str = ""


@dataclass(slots=True)
class GoldenResult:
    """`covered` holds the provisions behind the values that agree; `verified` counts lines re-derived exactly."""

    path: Path
    title: str
    published: bool
    values: list[Printed] = field(default_factory=list)
    covered: set[str] = field(default_factory=set)
    verified: int = 0
    faults: list[str] = field(default_factory=list)

    @property
    def name(self) -> str:
        return display_name(self.path)


def golden_files(paths: Sequence[Path]) -> list[Path]:
    files = []
    for path in paths:
        found = yaml_files(path / "golden" if (path / "golden").is_dir() else path) if path.is_dir() else [path]
        if not found:
            raise error("this folder holds no golden files", Place(Source(str(path))))
        files += found
    return files


def read_golden(path: Path) -> Fields:
    problems = Problems()
    data: Any = read_yaml(path, problems)
    validate(data, "golden", problems)
    problems.raise_any()
    assert isinstance(data, Fields)
    return data


def run_golden(data: Fields, path: Path, library: Library, exact: bool = True) -> GoldenResult:
    result = GoldenResult(path, str(data["title"]), data.get("origin") != "calculated")
    problems = Problems()
    for run in data["runs"]:
        with problems.gathering(run.place):
            _Run(data, run, library, result, problems).check_values(exact)
    problems.raise_any()
    return result


def run_goldens(paths: Sequence[Path], library: Library) -> list[GoldenResult]:
    results, problems = [], Problems()
    for path in golden_files(paths):
        with problems.gathering():
            results.append(run_golden(read_golden(path), path, library))
    problems.raise_any()
    return results


class _Run:
    def __init__(self, golden: Fields, run: Fields, library: Library, result: GoldenResult, problems: Problems) -> None:
        self.golden, self.run, self.library, self.result, self.problems = (
            golden,
            run,
            library,
            result,
            problems,
        )
        self.document = library.document(run.get("document", golden["document"])).id
        self.whole_keys = {*BUILDING_KEYS, *(found.key for found in library.seen_from(self.document, "list").values())}
        own = Problems()
        assignments = Fields({key: value for key, value in run.get("inputs", {}).items() if key not in self.whole_keys})
        self.building = read_building(
            self._building(own), library, own, document=self.document, assignments=assignments
        )
        self.evaluator = Evaluator(library, self.building.batch)
        self.tracer = Tracer(self.evaluator, Display(library.units))
        self.agreeing: list[TraceStep] = []

    def _building(self, problems: Problems) -> BuildingFile:
        written = self.run.get("building", self.golden.get("building", Fields()))
        if not isinstance(written, Text):
            file = BuildingFile(written, Attachments(self.result.path.parent))
        elif written in examples():
            file = open_building(examples()[written], self.library, problems)
        else:
            raise error(f"unknown example {quoted(written)}", written.place, suggest(written, examples()))
        # Lists and other keys of the building are replaced whole. The rest are assigned, so they may span rows.
        whole = {key: value for key, value in self.run.get("inputs", {}).items() if key in self.whole_keys}
        given = {self.run.key("given"): self.run["given"]} if "given" in self.run else {}
        return BuildingFile(Fields({"format": self.golden["format"], **file.data, **whole, **given}), file.tables)

    def check_values(self, exact: bool) -> None:
        for entry in self.run["values"]:
            with self.problems.gathering(entry.place):
                self.result.values += self._entry(entry)
        seen: set[TraceStep] = set()
        steps = [step for root in self.agreeing for step in root.walk(seen, overridden=False)]
        self.result.covered |= {step.provision.id for step in steps if step.origin not in ("given", "answer")}
        if exact:
            from clausewise.evaluation.verify import verify

            try:
                self.result.verified += verify(steps)
            except ClausewiseError as disagreement:
                self.result.faults += [problem.message for problem in disagreement.problems]

    def _entry(self, entry: Fields) -> Iterator[Printed]:
        provision = self.library.provision(entry["id"], self.document, entry["id"].place)
        request = called(
            Request(provision, self.building, self.evaluator), entry.get("arguments", Fields()), self.document
        )
        results = [(point, self.evaluator.layout.names(point), value) for point, value in request.results()]
        if not results and provision.kind in CHECKS:
            results = [(Point(), {}, Value(provision.type, "not_applicable"))]
        erratum = entry.get("erratum")
        if erratum is not None and erratum not in self.golden.get("errata", ()):
            raise error(f"unknown erratum {quoted(erratum)}", erratum.place, "Describe it under 'errata:'.")
        if (erratum is None) != ("corrected" not in entry):
            raise error("'erratum' and 'corrected' go together", entry.place)
        corrections = {tuple(keys): text for keys, text in _leaves(entry["corrected"], [])} if erratum else {}
        tolerance = tolerance_of(entry, self.run, units=self.library.units)
        for keys, printed in _leaves(entry["printed"], []):
            names = [*entry.get("at", {}).values(), *keys]
            chosen = [result for result in results if all(name in result[1].values() for name in names)]
            if not chosen:
                places = {name for _, where, _ in results for name in where.values()}
                raise error(
                    f"{provision.id} has no value at {', '.join(names)}",
                    printed.place,
                    suggest("", sorted(places)),
                )
            if erratum and tuple(keys) not in corrections:
                raise error("this printed value has no corrected one", printed.place)
            with self.problems.gathering(printed.place):
                yield self._judged(entry, request, chosen, printed, corrections.get(tuple(keys)), tolerance, names)

    def _judged(
        self,
        entry: Fields,
        request: Request,
        chosen: list[tuple[Point, dict[str, str], Value]],
        printed: Text,
        corrected: Text | None,
        tolerance: float,
        names: list[Text],
    ) -> Printed:
        """A value printed once must hold at every place it covers. A check's mark is that of its worst row."""
        provision, units = request.provision, self.library.units
        places = [
            (point, self._part(request, point, entry["part"]) if "part" in entry else value)
            for point, _, value in chosen
        ]
        if provision.kind in CHECKS and "part" not in entry:
            places = [
                max(
                    places,
                    key=lambda place: (place[1].value is False, place[1].status == "unknown", place[1].known),
                )
            ]
        with_print = [compare(printed, value, provision, tolerance, units) for _, value in places]
        shown = next((one for one in with_print if not one.agrees), with_print[0])
        steps = [
            request.trace(self.tracer, point) for point, _ in places if len(point.level) >= len(provision.shape.level)
        ]
        outcome: Outcome = "passed" if shown.agrees else "failed"
        remark = ""
        if corrected is not None:
            mended = all(compare(corrected, value, provision, tolerance, units).agrees for _, value in places)
            outcome = "erratum" if mended and not shown.agrees else "failed"
            remark = f"{entry['erratum']}: " + ("now agrees with print" if shown.agrees else f"should be {corrected}")
        elif shown.agrees and steps and all(step.origin in ("answer", "given", "input") for step in steps):
            outcome = "answered"
        if outcome != "failed":
            self.agreeing += steps
        where = {key: name for key, name in chosen[0][1].items() if name in names}
        label = provision.id + (f" {entry['part']}" if "part" in entry else "")
        return Printed(
            run=str(self.run["title"]),
            id=label,
            where=where,
            source=str(entry["where"]),
            printed=str(printed),
            computed=shown.computed,
            outcome=outcome,
            remark=remark,
        )

    def _part(self, request: Request, point: Point, part: Text) -> Value:
        if request.provision.kind not in CHECKS:
            raise error("only a check has parts", part.place)
        found = comparison_at(Margins(Calculation(self.evaluator, request.provision)), point)
        if found is None:
            return Value(NUMBER, "unknown")
        kind = NUMBER if part == "ratio" else NumberType(found.unit.dimension, found.unit)
        return Value(kind, "known", getattr(found, part))


def _leaves(written: Located, keys: list[Text]) -> Iterator[tuple[list[Text], Text]]:
    if isinstance(written, Fields):
        for key, inner in written.items():
            yield from _leaves(inner, [*keys, key])
    else:
        yield keys, as_text(written, "a printed value")
