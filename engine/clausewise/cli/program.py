"""The program: its commands, and the options that come before one."""

from pathlib import Path
from typing import Any

import click

from clausewise.cli import committee, editor, engineer, options, portfolio, reviewing, workbench
from clausewise.cli.terminal import writing_out
from clausewise.version import __version__


class Passing(Exception):
    """Carries a failure past click, which would exit with 1 or take it for Ctrl+C."""


class _Program(click.Group):
    """Help is printed while a context is made: the program's here, and a command's within `invoke`."""

    def make_context(self, *arguments: Any, **keywords: Any) -> click.Context:
        with writing_out():
            return super().make_context(*arguments, **keywords)

    def invoke(self, ctx: click.Context) -> Any:
        words = list(ctx.args)
        try:
            return super().invoke(ctx)
        except (OSError, EOFError, KeyboardInterrupt) as failure:
            if set(words) & set(ctx.help_option_names):
                with writing_out():
                    raise
            raise Passing(failure) from None


@click.group(cls=_Program, context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110})
@click.version_option(__version__, message="%(prog)s %(version)s")
@options.library
@click.pass_context
def app(context: click.Context, library: tuple[Path, ...]) -> None:
    """Evaluate buildings against code provisions, with every number traced to its clause."""
    if library:
        context.default_map = {context.invoked_subcommand or "": {"library": library}}


for command in (
    *engineer.COMMANDS,
    *portfolio.COMMANDS,
    *committee.COMMANDS,
    *reviewing.COMMANDS,
    workbench.serve,
    editor.lsp,
):
    app.add_command(command)
