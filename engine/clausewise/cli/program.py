"""The program: its commands, and the options that come before one."""

from pathlib import Path

import click

from clausewise.cli import committee, engineer, options, portfolio, workbench
from clausewise.version import __version__


@click.group(context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110})
@click.version_option(__version__, message="%(prog)s %(version)s")
@options.library
@click.pass_context
def app(context: click.Context, library: tuple[Path, ...]) -> None:
    """Evaluate buildings against code provisions, with every number traced to its clause."""
    if library:
        context.default_map = {context.invoked_subcommand or "": {"library": library}}


for command in (*engineer.COMMANDS, *portfolio.COMMANDS, *committee.COMMANDS, workbench.serve):
    app.add_command(command)
