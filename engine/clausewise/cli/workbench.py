"""The command that opens the workbench."""

from pathlib import Path
from typing import Any

import click

from clausewise.cli import options
from clausewise.cli.terminal import explained, say


@click.command()
@click.option(
    "--port", type=click.IntRange(0, 65535), metavar="N", default=8310, help="The port: 8310, or 0 for any free one."
)
@options.library
def serve(port: int, library: tuple[Path, ...]) -> None:
    """Run the workbench, to evaluate, browse and propose in a browser on this machine."""
    import logging

    from clausewise.web import server

    logging.getLogger("uvicorn.error").addFilter(without_traceback)
    server.serve(port, library)


def without_traceback(record: Any) -> bool:
    """The server goes on after an internal error, and says what any command would."""
    if failure := record.exc_info and record.exc_info[1]:
        say(explained(failure))
    return not failure
