"""The verbs that hold the library to the printed code."""

from __future__ import annotations

import os
from collections.abc import Iterable
from pathlib import Path

from clausewise.api.libraries import PathLike, Paths, as_paths, whole_library
from clausewise.diagnostics import Place, Problems, Source, error, quoted, suggest
from clausewise.evaluation.building import read_building
from clausewise.files import check_output, write_atomically
from clausewise.inputs.building_file import BuildingSource, open_building
from clausewise.reading.sheets import WORKBOOKS, read_sheets
from clausewise.result import Result, verb


@verb
def review(
    subject: BuildingSource,
    output: PathLike | None = None,
    *,
    rules: str | None = None,
    recalled: bool = False,
    amend: Paths = None,
    library: Paths = None,
) -> Result:
    """The provisions of a document, or those that a building rests on, ranked by how far each can move a result.

    With `recalled`, only those that put a mark on a result. `output` is a workbook to write, for filling in.
    """
    from clausewise.committee import review as sheets

    if output is not None:
        from clausewise.committee.review_workbook import review_workbook

        _refuse_to_replace(Path(output), ".xlsx")
    loaded, problems = whole_library(library, amend), Problems()
    if isinstance(subject, str) and subject in loaded.documents:
        found = sheets.of_document(subject, loaded, recalled)
    elif isinstance(subject, str) and not (Path(subject).suffix or os.path.exists(subject)):  # noqa: PTH110
        raise error(f"no document or building file is named {quoted(subject)}", hint=suggest(subject, loaded.documents))
    else:
        building = read_building(open_building(subject, loaded, problems), loaded, problems, rules=rules)
        found = sheets.of_building(building, loaded, recalled)
    if output is None:
        return Result(lambda: sheets.review_json(found), lambda: sheets.review_text(found))
    written = write_atomically(Path(output), review_workbook(found))
    return Result(lambda: sheets.review_json(found), lambda: f"Wrote {written}, with {found.tally}.")


@verb
def confirm(
    ids: PathLike | Iterable[PathLike],
    *,
    library: Paths,
    by: str = "",
    against: str = "",
    page: str = "",
    differs: str | None = None,
    amend: Paths = None,
) -> Result:
    """Records, in the last `library`, that these provisions agree with the printed code. That folder may be new.

    A filled-in review workbook can stand for ids. What `differs` from print becomes a draft amendment.
    """
    from clausewise.committee.confirming import Answer, Reading, record, recorded_json, recorded_text

    folders, readings = as_paths(library), []
    if not folders:
        raise error("no library is named to keep the record", hint="Add --library DIR. The folder may be new.")
    named = [os.fspath(one) for one in ([ids] if isinstance(ids, str | os.PathLike) else ids)]
    books = [name for name in named if Path(name).suffix.lower() in WORKBOOKS]
    if differs is not None and (books or len(named) != 1 or not differs.strip()):
        raise error("--differs takes one id, and what the code prints", hint="For several, fill in a review workbook.")
    for name in books:
        from clausewise.committee.review_workbook import read_review

        own_by, own_against, answers = read_review(read_sheets(Path(name)), name)
        readings.append(Reading(by or own_by, against or own_against, answers, page))
    if keys := [name for name in dict.fromkeys(named) if name not in books]:
        answers = [Answer(id=key, agrees=differs is None, printed=differs or "") for key in keys]
        readings.append(Reading(by, against, answers, page))
    done = record(readings, folders, as_paths(amend))
    return Result(lambda: recorded_json(done), lambda: recorded_text(done))


@verb
def fill(table: str, sheet: PathLike, output: PathLike, *, by: str, against: str, library: Paths = None) -> Result:
    """Writes the draft amendment that gives a table the rows of a spreadsheet, and any choices that they need."""
    from clausewise.committee.corrections import Corrector

    _refuse_to_replace(Path(output), ".yaml")
    corrector = Corrector(whole_library(library), as_paths(library), [], by, against)
    provision = corrector.library.provision(table)
    counts = corrector.fill(provision, read_sheets(Path(sheet)))
    title = f"{provision.title}, as printed"
    written = write_atomically(Path(output), corrector.checked_draft(title)) if corrector.changes else None
    said = f"Wrote {written}: {counts}." if written else "The table says all this already, so nothing is written."
    return Result(lambda: {"format": 1, "amendment": written and str(written), **vars(counts)}, lambda: said)


def _refuse_to_replace(output: Path, suffix: str) -> None:
    """The file may hold someone's work."""
    if output.suffix.lower() != suffix:
        raise error(f"this must be a {suffix} file", Place(Source(str(output))))
    check_output(output)
    if output.is_file() and output.stat().st_size:
        raise error("this file exists, and would be overwritten", Place(Source(str(output))), "Choose another name.")
