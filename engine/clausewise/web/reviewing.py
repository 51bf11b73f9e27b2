"""The routes that hold the library to the printed code. Only they write a file: in the library that is served."""

import re
from pathlib import Path

from fastapi import APIRouter, Response, UploadFile
from pydantic import BaseModel, Field

from clausewise.committee import review
from clausewise.committee.confirming import Answer, Reading, recorded_text
from clausewise.diagnostics import Problems, error
from clausewise.evaluation.building import read_building
from clausewise.library.model import Library
from clausewise.library.table import Table
from clausewise.reading.sheets import Sheet, parse_sheets
from clausewise.reports.documents.equations import Typesetter
from clausewise.reports.documents.typeset_rules import rule_blocks
from clausewise.reports.wording import aligned
from clausewise.web.markup import blocks_html
from clausewise.web.served import ServedLibrary, TheLibrary, TheServedLibrary
from clausewise.web.transfer import A_FILE, Data, building_file, download, name_of

router = APIRouter(tags=["Hold to print"])


class Subject(BaseModel):
    document: str = ""
    building: Data | None = Field(default=None, description="In place of a document: what its verdict rests on.")


class ReviewLine(BaseModel):
    id: str
    title: str
    clause: str
    words: list[str] = Field(description="Its wording, statement and interpretation.")
    rule_html: str
    legend: list[str] = Field(description="What the names in its rule stand for.")
    says: str = Field(description="Its rule as plain text, or its table with | between the cells.")
    is_table: bool
    state: str = Field(description="Its grade of evidence, or: partly recalled, confirmed, lapsed, differs.")
    evidence: str
    marked: bool = Field(description="A result that rests on it says so.")
    moves: str
    fingerprint: str


class ReviewSheet(BaseModel):
    title: str
    tally: str
    ranking: str
    kept_in: str = Field(description="The library that takes confirmations. Empty if only the bundled one is served.")
    lines: list[ReviewLine]


class Found(BaseModel):
    id: str
    fingerprint: str = Field(min_length=1)
    agrees: bool
    page: str = Field(default="", max_length=200)
    printed: str = Field(
        default="", description="If it differs: the rule, or the table, with | or tabs between its cells."
    )


class ToConfirm(BaseModel):
    by: str = Field(max_length=200)
    against: str = Field(max_length=500)
    findings: list[Found]


class Confirmed(BaseModel):
    said: str
    proposals: list[str] = Field(description="The draft amendments that were added to the library's proposals.")


@router.post("/review")
def review_sheet(asked: Subject, library: TheLibrary, served: TheServedLibrary) -> ReviewSheet:
    """The provisions to hold against print, by how far each can move a result."""
    sheet, typesetter = _review(asked, library), Typesetter(library, most_terms=100)
    lines = []
    for line in sheet.lines:
        found, table = line.provision, line.provision.body if isinstance(line.provision.body, Table) else None
        says = aligned(review.plain_grid(table), " | ") if table else review.statement_of(found)
        words = (found.text, found.statement, found.interpretation and f"Read as: {found.interpretation}")
        lines.append(
            ReviewLine(
                id=found.id,
                title=found.title,
                clause=found.clause,
                words=list(filter(None, words)) or [found.description] * (found.body is None),
                rule_html=blocks_html(rule_blocks(found, typesetter)),
                legend=line.legend,
                says="\n".join(says),
                is_table=table is not None,
                state=line.state,
                evidence=found.grade,
                marked=line.marked,
                moves=str(line.influence),
                fingerprint=found.fingerprint,
            )
        )
    kept_in = str(served.folders[-1]) if served.folders else ""
    return ReviewSheet(title=sheet.title, tally=sheet.tally, ranking=sheet.ranking, kept_in=kept_in, lines=lines)


@router.post("/review/sheet.xlsx", response_class=Response, responses=A_FILE)
def review_as_workbook(asked: Subject, library: TheLibrary) -> Response:
    """The same as a workbook, to fill in and send back."""
    from clausewise.committee.review_workbook import review_workbook

    return download(review_workbook(_review(asked, library)), "review", "xlsx")


@router.post("/confirmations")
def confirm(asked: ToConfirm, library: TheLibrary, served: TheServedLibrary) -> Confirmed:
    """Records findings in the library that is served. Those that differ become a draft amendment there."""
    answers = []
    for one in asked.findings:
        lines = [[cell.strip() for cell in re.split(r"[|\t]", line)] for line in one.printed.splitlines()]
        is_grid = isinstance(library.provision(one.id).body, Table) and any(cells[1:] for cells in lines)
        rows = [(number, cells) for number, cells in enumerate(lines, start=1) if any(cells)]
        table = Sheet(f"the table of {one.id}", "", list(rows)) if is_grid and rows else None
        answers.append(Answer(**one.model_dump(exclude={"printed"}), printed="" if table else one.printed, table=table))
    return _recorded(Reading(asked.by, asked.against, answers), served)


@router.post("/confirmations/workbook")
def confirm_from_workbook(file: UploadFile, served: TheServedLibrary) -> Confirmed:
    """The same, from a review workbook that has been filled in."""
    from clausewise.committee.review_workbook import read_review

    return _recorded(Reading(*read_review(parse_sheets(file.file.read(), name_of(file)), name_of(file))), served)


def _recorded(reading: Reading, served: ServedLibrary) -> Confirmed:
    if not served.folders:
        hint = "Start the workbench as: clausewise serve --library DIR"
        raise error("there is no library of your own to keep the record", hint=hint)
    done = served.record(reading)
    return Confirmed(said=recorded_text(done), proposals=[Path(draft).stem for draft in done.drafts])


def _review(asked: Subject, library: Library) -> review.Review:
    if asked.building is None:
        return review.of_document(asked.document, library)
    return review.of_building(read_building(building_file(asked.building), library, Problems()), library)
