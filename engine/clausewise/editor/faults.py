"""What is wrong with an open file: what `lint`, `test` and `check` would say if it were saved."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from clausewise.committee.inspection import Remark
from clausewise.committee.lint import amendment_remarks, file_remarks
from clausewise.diagnostics import ClausewiseError, Place, Problem, Problems
from clausewise.editor.workspace import LIBRARY_KINDS, OpenFile
from clausewise.evaluation.building import read_what_can_be
from clausewise.evaluation.evaluator import Evaluator
from clausewise.goldens.expectations import Golden
from clausewise.goldens.runner import Trial
from clausewise.inputs.attachments import Attachments
from clausewise.inputs.building_file import parse_building
from clausewise.library.model import Library
from clausewise.library.sources import amendment_file
from clausewise.reading.schema import validate
from clausewise.reading.yaml_text import parse_yaml


def remarks_on(file: OpenFile) -> list[Remark]:
    """Those of a library's file take in the faults that it causes in the others."""
    if not file.kind:
        return []
    try:
        if file.kind in LIBRARY_KINDS:
            file.cached.try_only(file.owner)
        library = file.whole()
    except ClausewiseError as failure:
        if file.kind in LIBRARY_KINDS:
            return [Remark("error", problem) for problem in failure.problems]
        first = failure.problems[0]
        message = f"this file cannot be checked until its library is mended: {first.message}"
        return [Remark("library", Problem(message, Place(file.source), also=first.place), "warning")]
    problems, remarks = Problems(), list[Remark]()
    with problems.gathering():
        if file.kind in LIBRARY_KINDS:
            remarks += file_remarks(file.source.name, file.owner, library, file.cached)
        elif file.kind == "amendment":
            file.cached.try_only("", [file.as_amendment])
            remarks += amendment_remarks(file.as_amendment, file.amended(), file.cached)
        elif file.kind == "golden":
            remarks += _disagreements(file, library, problems)
        else:
            content, tables = file.source.text.encode(), Attachments(file.path.parent)
            read_what_can_be(parse_building(content, file.source.name, tables, library, problems), library, problems)
    return [*(Remark("error", problem) for problem in problems.found()), *remarks]


def _disagreements(file: OpenFile, library: Library, problems: Problems) -> Iterator[Remark]:
    data: Any = parse_yaml(file.source, problems)
    if validate(data, "golden", problems):
        return
    golden = Golden(file.path, data)
    if golden.amendments:
        library = file.cached.amended([amendment_file(path, file.folders) for path in golden.amendments], passing=True)
    runs = list(golden.runs(library, problems))
    # What is mistyped should not wait for the values to be worked out.
    for run in () if problems.found() else runs:
        trial = Trial(run, Evaluator(library, run.building.batch))
        for expected in run.expectations:
            with problems.gathering(expected.printed.place):
                value = trial.judged(expected)[0]
                if value.outcome == "failed":
                    message = f"{value.id} comes to {value.computed}, and {value.printed} is printed"
                    yield Remark("failed", Problem(message, expected.printed.place, value.remark))
        trial.evaluator.release()
