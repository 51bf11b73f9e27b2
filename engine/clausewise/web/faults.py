"""Problems as the API reports them."""

from collections.abc import Iterable

from pydantic import BaseModel, Field
from starlette.responses import JSONResponse

from clausewise.diagnostics import MOST_PROBLEMS_SHOWN, Problem, printable


class Fault(BaseModel):
    message: str
    hint: str = ""
    place: str = Field(
        default="", description="A path into the data that was sent, as `stories[0].height`, or a file's line."
    )


class Refusal(BaseModel):
    problems: list[Fault]


def faults_of(problems: Iterable[Problem]) -> list[Fault]:
    return [
        Fault(message=printable(one.message), hint=printable(one.hint), place=printable(str(one.place or "")))
        for one in list(problems)[:MOST_PROBLEMS_SHOWN]
    ]


def refusal(status: int, faults: list[Fault]) -> JSONResponse:
    return JSONResponse(Refusal(problems=faults).model_dump(), status)
