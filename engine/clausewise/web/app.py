"""Puts the routes, the pages and the guards together."""

import mimetypes
from collections.abc import Sequence
from pathlib import Path

from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from fastapi.staticfiles import StaticFiles
from starlette.exceptions import HTTPException

from clausewise.diagnostics import ClausewiseError, printable
from clausewise.reports.documents.html import STYLE, tone_styles
from clausewise.version import __version__
from clausewise.web import buildings, calculator, codes, proposals, reviewing, traces
from clausewise.web.faults import Fault, Refusal, faults_of, refusal
from clausewise.web.guards import Guards
from clausewise.web.served import ServedLibrary

STATIC = Path(__file__).with_name("static")
_DESCRIPTION = (
    "What the workbench's pages use. Each request carries its building or amendment as data, with the keys of the "
    "file format. The server stores only confirmations, and opens no file that a request names. "
    "Fields that end in `html` hold typeset text, already escaped."
)


def create_app(folders: Sequence[Path] = ()) -> FastAPI:
    """Raises if the library does not load."""
    app = FastAPI(
        title="Clausewise workbench",
        version=__version__,
        description=_DESCRIPTION,
        openapi_url="/api/openapi.json",
        # FastAPI's own pages load their scripts from the internet.
        docs_url=None,
        redoc_url=None,
        generate_unique_id_function=lambda route: route.name,
        responses={422: {"model": Refusal, "description": "Bad input, with the place and cause of each problem."}},
    )
    app.state.served = ServedLibrary(folders)
    for module in (buildings, traces, codes, calculator, proposals, reviewing):
        app.include_router(module.router, prefix="/api")

    @app.get("/paper.css", include_in_schema=False)
    def paper_styles() -> Response:
        return Response(STYLE.read_text("utf-8") + tone_styles(), media_type="text/css")

    @app.exception_handler(ClausewiseError)
    def bad_input(_: Request, failure: ClausewiseError) -> Response:
        return refusal(422, faults_of(failure.problems))

    @app.exception_handler(RequestValidationError)
    def bad_request(_: Request, failure: RequestValidationError) -> Response:
        faults = [
            Fault(message=printable(one["msg"]), place=printable(".".join(map(str, one["loc"][1:]))))
            for one in failure.errors()
        ]
        return refusal(422, faults)

    @app.exception_handler(HTTPException)
    def refused(_: Request, failure: HTTPException) -> Response:
        return refusal(failure.status_code, [Fault(message=failure.detail)])

    # The Windows registry may call scripts plain text, which a browser will not run.
    mimetypes.add_type("text/javascript", ".js")
    app.mount("/", StaticFiles(directory=STATIC, html=True))
    app.add_middleware(Guards)
    return app
