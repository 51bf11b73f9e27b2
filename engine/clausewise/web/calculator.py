"""The route that works out one provision from values typed beside it."""

from collections.abc import Iterator
from typing import Literal

from fastapi import APIRouter
from pydantic import BaseModel, Field

from clausewise.diagnostics import ClausewiseError, Problems, error
from clausewise.evaluation.values import missing_in
from clausewise.inputs.attachments import Attachments
from clausewise.inputs.building_file import BuildingFile
from clausewise.library.model import Library
from clausewise.library.provision import Provision
from clausewise.reading.located import Fields, as_fields, is_blank, locate
from clausewise.reports import wording
from clausewise.reports.documents.phrases import value_words
from clausewise.reports.documents.typeset_steps import Workings
from clausewise.tracing.tracer import Tracer
from clausewise.units.display import Display
from clausewise.verdicts.request import request
from clausewise.web.faults import Fault, faults_of
from clausewise.web.markup import blocks_html
from clausewise.web.questions import Question, question
from clausewise.web.results import MOST_ROWS
from clausewise.web.served import TheLibrary
from clausewise.web.transfer import Data, building_file

router = APIRouter(tags=["Browse the codes"])


class ToCalculate(BaseModel):
    values: Data = Field(default={}, description="By an argument's name, or by the id of an input or provision.")
    building: Data | None = Field(default=None, description="Supplies whatever `values` leaves out.")
    units: Literal["US", "SI"] | None = None


class Calculated(BaseModel):
    direct: list[Question] = Field(description="Its arguments, and the values that its formula names.")
    further: list[Question] = Field(description="The inputs from which those could be worked out instead.")
    values: list[tuple[str, str]] = Field(default=[], description="Where, and the value there.")
    working_html: str = ""
    lists_needed: list[str] = Field(default=[], description="Lists that only a building can supply.")
    problems: list[Fault] = []


@router.post("/provisions/{id}/calculate")
def calculate(id: str, asked: ToCalculate, library: TheLibrary) -> Calculated:
    """One provision's value, as `clausewise eval` gives it, and the fields that could settle it."""
    provision, display = library.provision(id), Display(library.units, asked.units)
    if provision.kind in ("list", "axis", "text"):
        raise error(f"{provision.id} has no value")
    typed = as_fields(locate(asked.values, ""), "values")
    values = Fields({name: value for name, value in typed.items() if not is_blank(value)})
    direct = [found for found in map(library.provisions.__getitem__, provision.uses) if found.takes_a_value]
    further = {key for key in typed if key in library.provisions}

    def fields(provisions: list[Provision]) -> list[Question]:
        return [_field(one, library, display) for one in provisions]

    answer = Calculated(direct=[*_arguments(provision, library, display), *fields(direct)], further=[])
    try:
        file = BuildingFile(tables=Attachments()) if asked.building is None else building_file(asked.building)
        made = request(library, provision, file, values, Problems())
    except ClausewiseError as failure:
        answer.problems = faults_of(failure.problems)
    else:
        results = made.results()[:MOST_ROWS]
        answer.values = [
            (wording.where_text(made.evaluator.layout.names(point)), value_words(value, display, provision))
            for point, value in results
        ]
        for point, value in results[:1]:
            step = made.trace(Tracer(made.evaluator, display), point)
            answer.working_html = blocks_html(Workings(library, display).blocks(step)) if value.known else ""
        causes = frozenset().union(*(value.causes for _, value in results))
        answer.problems = [Fault(message=reason) for reason in wording.reasons(causes, library)]
        further |= {cause.provision for cause in missing_in(causes)}
    wanted = [found for key, found in library.provisions.items() if key in further and found not in direct]
    answer.further = fields([found for found in wanted if found.takes_a_value])
    answer.lists_needed = [found.title for found in wanted if found.kind == "list"]
    return answer


def _field(provision: Provision, library: Library, display: Display) -> Question:
    field = question(provision, library, display)
    field.key = provision.id
    if provision.kind != "input":
        field.description = f"Left blank, it is worked out by {provision.cited}."
    return field


def _arguments(provision: Provision, library: Library, display: Display) -> Iterator[Question]:
    for name, kind in provision.parameters.items():
        argument = Provision(
            id=f"{provision.document}.{name}", kind="input", title=name, place=provision.place, type=kind
        )
        yield question(argument, library, display).model_copy(update={"id": name, "symbol_html": ""})
