"""The program: its commands, and the options that come before one."""

from importlib import import_module
from pathlib import Path
from typing import Any

import click

from clausewise.cli import committee, engineer, options, portfolio, workbench
from clausewise.cli.terminal import writing_out
from clausewise.version import __version__

_LATE = {"review": "reviewing", "confirm": "reviewing", "fill": "reviewing", "lsp": "editor"}
"""Commands whose modules load only when they are asked for, so that a check starts no later for them."""


class Passing(Exception):
    """Carries a failure past click, which would exit with 1 or take it for Ctrl+C."""


class _Program(click.Group):
    """Help is printed while a context is made: the program's here, and a command's within `invoke`."""

    def make_context(self, *arguments: Any, **keywords: Any) -> click.Context:
        with writing_out():
            return super().make_context(*arguments, **keywords)

    def list_commands(self, ctx: click.Context) -> list[str]:
        return sorted([*self.commands, *_LATE])

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in _LATE:
            return super().get_command(ctx, cmd_name)
        late: click.Command = getattr(import_module(f"clausewise.cli.{_LATE[cmd_name]}"), cmd_name)
        return late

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


for command in (*engineer.COMMANDS, *portfolio.COMMANDS, *committee.COMMANDS, workbench.serve):
    app.add_command(command)
