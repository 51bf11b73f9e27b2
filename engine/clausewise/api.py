"""The verbs of the command line, for Python. `docs/python.md` lists what is public."""

from __future__ import annotations

import copy
import os
from collections.abc import Callable, Iterable, Mapping
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeAlias

from clausewise.diagnostics import Place, Problems, Source, error, quoted, suggest
from clausewise.evaluation.assessment import assess
from clausewise.files import read_bytes, write_atomically
from clausewise.inputs.building import read_building
from clausewise.inputs.opening import BuildingFile, BuildingSource, open_building
from clausewise.inputs.values import read_choice
from clausewise.library.cache import load_library
from clausewise.library.model import Library
from clausewise.reading.located import as_fields, locate
from clausewise.reports import json_form
from clausewise.reports.check_text import check_text
from clausewise.resources import BUNDLED, examples
from clausewise.units.display import SYSTEMS, Display, System

if TYPE_CHECKING:
    from clausewise.evaluation.request import Request

PathLike: TypeAlias = str | os.PathLike[str]
Paths: TypeAlias = PathLike | Iterable[PathLike] | None


class Result:
    """`str(result)` is what the command prints, and `to_dict()` what it prints with `--format json`.

    Each key of that JSON can also be read as `result["verdict"]` or `result.verdict`.
    """

    def __init__(self, data: Callable[[], dict[str, Any]], text: Callable[[], str]) -> None:
        self._make_data = data
        self._make_text = text

    @cached_property
    def _data(self) -> dict[str, Any]:
        return self._make_data()

    def to_dict(self) -> dict[str, Any]:
        return copy.deepcopy(self._data)

    def __getitem__(self, key: str) -> Any:
        return self._data[key]

    def __getattr__(self, key: str) -> Any:
        if key.startswith("_") or key not in self._data:
            raise AttributeError(key)
        return self._data[key]

    def __str__(self) -> str:
        return self._make_text()

    __repr__ = __str__


def check(
    building: BuildingSource, rules: str | None = None, *, units: str | None = None, library: Paths = None
) -> Result:
    """Evaluates a building, from a file or a mapping, under a ruleset."""
    loaded, problems = _library(library), Problems()
    read = read_building(open_building(building, loaded, problems), loaded, problems, rules=rules)
    assessment, display = assess(read, loaded), _display(loaded, units, read.system)
    return Result(lambda: json_form.check_json(assessment, display), lambda: check_text(assessment, display))


def evaluate(
    id: str,
    values: Mapping[str, Any] | None = None,
    /,
    *,
    building: BuildingSource | None = None,
    unit: str | None = None,
    units: str | None = None,
    library: Paths = None,
    **more_values: Any,
) -> Result:
    """One provision's values. Each of `values` names an input, an argument, or a provision given that value."""
    from clausewise.reports.eval_text import eval_text

    loaded = _library(library)
    asked = _request(loaded, id, building, {**(values or {}), **more_values})
    wanted = None if unit is None else loaded.units.parse(unit)
    if wanted and wanted.dimension != getattr(asked.provision.type, "dimension", None):
        raise error(f"{asked.provision.id} is {asked.provision.type}, which cannot be shown in {quoted(unit or '')}")
    results = [(asked.evaluator.layout.names(point), value) for point, value in asked.results()]
    parts = asked.provision, results, loaded, _display(loaded, units, asked.building.system), wanted
    return Result(lambda: json_form.eval_json(*parts), lambda: eval_text(*parts))


def explain(
    id: str,
    values: Mapping[str, Any] | None = None,
    /,
    *,
    building: BuildingSource | None = None,
    at: str | Iterable[str] = (),
    units: str | None = None,
    library: Paths = None,
    **more_values: Any,
) -> Result:
    """The trace of a provision. `at` keeps only the named directions, stories or components."""
    from clausewise.evaluation.trace import Tracer
    from clausewise.reports.trace_text import TraceText

    loaded = _library(library)
    asked = _request(loaded, id, building, {**(values or {}), **more_values})
    display = _display(loaded, units, asked.building.system)
    tracer = Tracer(asked.evaluator, display)
    steps = [asked.trace(tracer, point) for point in asked.points_at([at] if isinstance(at, str) else [*at])]
    return Result(
        lambda: json_form.trace_json(asked.provision, steps, loaded, display),
        lambda: TraceText(loaded, display).render(steps),
    )


def show(id: str, *, library: Paths = None) -> Result:
    """A provision, a ruleset or a document, as the library holds it."""
    from clausewise.reports.library_text import ruleset_text, show_text

    loaded = _library(library)
    if id in loaded.documents:
        return list_library(id, library=library)
    if id in loaded.rulesets:
        return Result(lambda: json_form.ruleset_json(id, loaded), lambda: ruleset_text(loaded.rulesets[id], loaded))
    provision = loaded.provision(id)
    return Result(lambda: json_form.provision_json(provision, loaded), lambda: show_text(provision, loaded))


def list_library(document: str | None = None, *, library: Paths = None) -> Result:
    """The documents and rulesets, or the provisions of one document."""
    from clausewise.reports.library_text import document_text, library_text

    loaded = _library(library)
    data = json_form.library_json(loaded, document)
    return Result(lambda: data, lambda: document_text(document, loaded) if document else library_text(loaded))


def run_tests(paths: Paths = None, *, library: Paths = None) -> Result:
    """Runs golden files: those named, or else all of the library's."""
    from clausewise.goldens.runner import run_goldens
    from clausewise.goldens.summary import golden_json, golden_text

    loaded = _library(library)
    everything = [folder / "golden" for folder in (BUNDLED, *_paths(library)) if (folder / "golden").is_dir()]
    named = [path if path.exists() else _bundled_golden(path) for path in _paths(paths)]
    results = run_goldens(named or everything, loaded)
    return Result(lambda: golden_json(results, loaded), lambda: golden_text(results, loaded))


def example(name: str, output: PathLike | None = None) -> Path:
    """Copies an example building to `output`, by default into the current folder, and returns its path."""
    source = examples().get(name.removesuffix(".yaml"))
    if source is None:
        raise error(f"unknown example {quoted(name)}", hint=suggest("", examples()))
    target = Path(output or source.name)
    target = target / source.name if target.is_dir() else target
    content = read_bytes(source)
    if target.is_file() and target.stat().st_size and read_bytes(target) != content:
        raise error(
            "this file exists, and differs from the example",
            Place(Source(str(target))),
            "Choose another name.",
        )
    write_atomically(target, content)
    return target


def _paths(paths: Paths) -> list[Path]:
    return [Path(paths)] if isinstance(paths, str | os.PathLike) else [Path(path) for path in paths or ()]


def _library(folders: Paths | Library) -> Library:
    return folders if isinstance(folders, Library) else load_library(_paths(folders))


def _bundled_golden(path: Path) -> Path:
    """So that `virk-2010` and `golden/virk-2010` name the bundled folder from anywhere."""
    return next((found for found in (BUNDLED / "golden" / path, BUNDLED / path) if found.exists()), path)


def _display(library: Library, units: str | None, stated: System | None) -> Display:
    return Display(library.units, SYSTEMS[read_choice(units, SYSTEMS)] if units else stated)


def _request(library: Library, id: str, building: BuildingSource | None, values: Mapping[str, Any]) -> Request:
    from clausewise.evaluation.request import request

    problems = Problems()
    file = BuildingFile() if building is None else open_building(building, library, problems)
    rules = file.data.get("rules")
    document = library.rulesets[rules].document if isinstance(rules, str) and rules in library.rulesets else ""
    provision = library.provision(id, document)
    return request(library, provision, file, as_fields(locate(values, ""), "values"), problems)
