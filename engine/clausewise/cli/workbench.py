"""The command that opens the workbench."""

from pathlib import Path

import click

from clausewise.cli import options


@click.command()
@click.option(
    "--port", type=click.IntRange(0, 65535), metavar="N", default=8310, help="The port: 8310, or 0 for any free one."
)
@options.library
def serve(port: int, library: tuple[Path, ...]) -> None:
    """Run the workbench, to evaluate, browse and propose in a browser on this machine."""
    from clausewise.web import server

    server.serve(port, library)
