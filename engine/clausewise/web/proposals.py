"""The routes that draft, review and write an amendment. It is laid over the library in memory."""

from collections.abc import Iterator
from typing import Any, Literal

import yaml
from fastapi import APIRouter, Response, UploadFile
from pydantic import BaseModel, Field

from clausewise.committee import impact, publishing
from clausewise.committee.differences import of_amendment
from clausewise.committee.impact_report import headline, impact_blocks, verdict_blocks
from clausewise.committee.redline import redline_blocks
from clausewise.compiler.fingerprints import fingerprint
from clausewise.compiler.tables import grid_cells
from clausewise.diagnostics import ClausewiseError, Problem, Problems, error, quoted, suggest
from clausewise.files import decode
from clausewise.library.model import Library
from clausewise.library.provision import DECLARATIONS
from clausewise.library.sources import LibraryFile, amendment_file, proposals
from clausewise.reading.located import FORMAT, Fields, Items, Located, as_fields, locate, one_or_more, unlocated
from clausewise.reading.schema import validate
from clausewise.reading.yaml_text import parse_yaml
from clausewise.reports.documents.model import Paragraph
from clausewise.reports.documents.writing import written
from clausewise.units.display import Display
from clausewise.web.faults import Fault, faults_of
from clausewise.web.markup import blocks_html
from clausewise.web.served import ServedLibrary, TheLibrary, TheServedLibrary
from clausewise.web.transfer import A_FILE, Data, building_file, download, name_of

router = APIRouter(tags=["Propose"])
Severity = Literal["fault", "warning", "note"]


class Editable(BaseModel):
    id: str
    title: str
    clause: str
    payload: Literal["provision", "input"] = Field(description="The key under which a change to it is written.")
    written: Data = Field(description="Its keys as its file writes them.")
    was: str = Field(description="The fingerprint that ties a change to this version of it.")
    grid: list[list[str]] = Field(description="Its table, heading first.")
    key_columns: int = Field(description="How many leading cells of a row name it.")


class OneAmendment(BaseModel):
    amendment: Data = Field(description="The keys of an amendment file.")


class ToStudy(OneAmendment):
    buildings: list[Data] = Field(default=[], max_length=100)


class ToReview(ToStudy):
    published: bool = Field(default=False, description="Run the published examples again too, which takes longer.")


class Remark(Fault):
    severity: Severity


class Review(BaseModel):
    remarks: list[Remark]
    redline_html: str = Field(default="", description="Empty if the amendment cannot be applied.")
    impact_html: str = ""
    verdicts_changed: int = 0
    not_evaluated: int = Field(default=0, description="Buildings that could not be read.")


@router.get("/provisions/{id}/source")
def provision_as_written(id: str, library: TheLibrary, served: TheServedLibrary) -> Editable:
    """What an amendment to a provision or an input starts from."""
    provision = library.provision(id)
    if provision.kind in ("step", "list", "axis"):
        raise error(f"{provision.id} can only be changed in an amendment file")
    spec = served.as_written(provision)
    table = spec.get("table", {})
    return Editable(
        id=provision.id,
        title=provision.title,
        clause=provision.cited,
        payload="input" if provision.kind in DECLARATIONS else "provision",
        written=unlocated(spec),
        was=fingerprint(spec),
        grid=[list(map(str, row)) for row in grid_cells(table["grid"])] if table else [],
        key_columns=len(one_or_more(table.get("rows"))),
    )


@router.get("/proposals/{name}")
def open_proposal(name: str, served: TheServedLibrary) -> OneAmendment:
    """One of the library's own proposals, as data."""
    known = proposals(served.folders)
    if name not in known:
        raise error(f"unknown proposal {quoted(name)}", hint=suggest(name, known))
    return _opened(amendment_file(known[name]).content, name)


@router.post("/amendments/open")
def open_amendment(file: UploadFile) -> OneAmendment:
    """An amendment file, as data."""
    return _opened(file.file.read(), name_of(file))


@router.post("/amendments/review")
def review(asked: ToReview, served: TheServedLibrary) -> Review:
    """Lint, redline, and the impact on the buildings sent."""
    file = _as_file(asked.amendment)
    try:
        old, new = served.library(), served.library(file)
    except ClausewiseError as failure:
        return Review(remarks=[_remark(problem, "fault", file) for problem in failure.problems])
    study = _study(old, new, asked.buildings)
    if asked.published:
        impact.try_goldens(study, served.golden_folders)
    # The headline speaks of the published examples, so it is true only once they have been run.
    verdicts = (block for block in verdict_blocks(study) if asked.published or block != Paragraph([headline(study)]))
    return Review(
        remarks=[_remark(found.problem, found.severity, file) for found in served.lint(file)],
        redline_html=blocks_html(redline_blocks(of_amendment(old, new))),
        impact_html=blocks_html([*verdicts, *impact_blocks(study)]),
        verdicts_changed=sum(one.before.verdict != one.after.verdict for one in study.buildings),
        not_evaluated=len(study.unread),
    )


@router.post("/amendments/file.yaml", response_class=Response, responses=A_FILE)
def amendment_as_file(asked: OneAmendment) -> Response:
    """The amendment as a file that the command line reads."""
    return download(_as_file(asked.amendment).content, "amendment", "yaml")


@router.post("/amendments/ballot.{format}", response_class=Response, responses=A_FILE)
def ballot(format: Literal["pdf", "docx", "html"], asked: ToStudy, served: TheServedLibrary) -> Response:
    """The ballot document, with the impact on the buildings sent or, if there are none, on the examples."""
    old, new = served.library(), _amended(_as_file(asked.amendment), served)
    if asked.buildings:
        impact.try_goldens(study := _study(old, new, asked.buildings), served.golden_folders)
    else:
        study = impact.study(old, new, [], served.golden_folders, None, Display(new.units))
    return download(written(publishing.ballot(old, new, study), format), "ballot", format)


def _amended(file: LibraryFile, served: ServedLibrary) -> Library:
    try:
        return served.library(file)
    except ClausewiseError as failure:
        hint = "Mend the faults that lint lists."
        raise error(f"the amendment cannot be applied: {failure.problems[0].message}", hint=hint) from None


def _study(old: Library, new: Library, buildings: list[Data]) -> impact.Study:
    study = impact.Study(old, new, Display(new.units))
    for number, building in enumerate(buildings, start=1):
        name = str(building.get("name") or f"Building {number}")
        try:
            study.add(building_file(building), name, None)
        except ClausewiseError as failure:
            study.unread.append((name, failure.problems[0].message))
    return study


def _opened(content: bytes, name: str) -> OneAmendment:
    problems = Problems()
    data = as_fields(parse_yaml(decode(content, name), problems), "an amendment, as 'key: value' entries")
    validate(data, "amendment", problems)
    problems.raise_any()
    return OneAmendment(amendment=unlocated(data))


class _Dumper(yaml.SafeDumper):
    """Every value is read as text, so none needs quotes to keep it from being a number. A grid keeps its lines."""

    yaml_implicit_resolvers: dict[Any, Any] = {}  # noqa: RUF012

    def represent_text(self, text: str) -> yaml.ScalarNode:
        return self.represent_scalar("tag:yaml.org,2002:str", text, "|" if "\n" in text else None)


_Dumper.add_representer(str, _Dumper.represent_text)


def _as_file(amendment: Data) -> LibraryFile:
    data = unlocated(locate({"format": FORMAT, **amendment}, ""))
    text = yaml.dump(data, Dumper=_Dumper, sort_keys=False, allow_unicode=True, width=110)
    return LibraryFile("amendment.yaml", "amendment", "amendment", text.encode())


def _remark(problem: Problem, severity: Severity, file: LibraryFile) -> Remark:
    """A problem in the amendment is placed by its path, since the page shows fields and no lines."""
    fault, place = faults_of([problem])[0], problem.place
    if place and place.source.name == file.name:
        paths = _paths(parse_yaml(place.source, Problems()), "")
        before = [path for start, path in paths if start <= place.start]
        fault.place = before[-1] if before else ""
    return Remark(severity=severity, **fault.model_dump())


def _paths(data: Located, path: str) -> Iterator[tuple[int, str]]:
    """Where each part starts, in the file's order."""
    if isinstance(data, Fields):
        for key, value in data.items():
            yield key.place.start, (inner := f"{path}.{key}".lstrip("."))
            yield from _paths(value, inner)
    elif isinstance(data, Items):
        for index, item in enumerate(data):
            yield item.place.start, f"{path}[{index}]"
            yield from _paths(item, f"{path}[{index}]")
