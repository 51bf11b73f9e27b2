"""Options that several commands share, and how a result leaves the program."""

import sys
from collections.abc import Callable
from functools import reduce
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeAlias

import click

from clausewise.cli.terminal import is_terminal, show
from clausewise.diagnostics import error, quoted
from clausewise.files import note_inputs

if TYPE_CHECKING:
    from clausewise.result import Result

Command: TypeAlias = Callable[..., Any]


library = click.option(
    "--library", type=Path, metavar="DIR", multiple=True, help="A folder of your own provisions/, rules/ and golden/."
)
rules = click.option("--rules", metavar="ID", help="The ruleset, in place of the file's own.")
units = click.option("--units", metavar="US|SI", help="The units to show results in.")
building = click.option("--building", type=Path, metavar="FILE", help="A building file.")


def together(*decorators: Callable[[Command], Command]) -> Callable[[Command], Command]:
    return lambda command: reduce(lambda decorated, decorate: decorate(decorated), reversed(decorators), command)


mapping = click.option("--mapping", type=Path, metavar="FILE", help="What an inventory's own columns and codes mean.")
scheduler = click.option("--scheduler", metavar="ADDRESS", help="A Dask scheduler to run an inventory on.")
sources = together(
    click.option(
        "--amend", type=Path, metavar="FILE", multiple=True, help="An amendment to apply, or a proposal's name."
    ),
    library,
)
result = together(
    click.option("--format", metavar="FORMAT", help="text or json; for a report also html, pdf or docx."),
    click.option("-o", "--output", type=Path, metavar="FILE", help="Write here. Its extension picks the format."),
    sources,
)
values = click.argument("values", nargs=-1, metavar="[NAME=VALUE]...", callback=lambda _, __, words: assigned(words))
at = click.option("--at", metavar="NAME", multiple=True, help="Only this direction, story or component.")
request = together(
    click.argument("id"),
    values,
    building,
    units,
)


def assigned(assignments: tuple[str, ...]) -> dict[str, str]:
    """A value may hold spaces without quotes: in `Ss=0.8 g`, the word `g` belongs to Ss."""
    values: dict[str, str] = {}
    for word in assignments:
        name, equals, value = word.partition("=")
        if not equals and values:
            values[next(reversed(values))] += f" {word}"
        elif not equals or not name:
            raise error(f"expected NAME=VALUE, found {quoted(word)}", hint="Write it like site_class=D.")
        elif name in values:
            raise error(f"{quoted(name)} is given twice")
        else:
            values[name] = value
    return values


def check_first(format: str | None, output: Path | None, *inputs: object, report: bool = False) -> None:
    """Refuses, before any work, a result that could not be delivered. `report` allows HTML, PDF and Word."""
    from clausewise.result import PLAIN_FORMATS, REPORT_FORMATS, checked_format

    note_inputs(*inputs)
    format = checked_format(format, output, (*PLAIN_FORMATS, *REPORT_FORMATS * report))
    if output is None and format in ("pdf", "docx") and is_terminal(sys.stdout):
        raise error(f"a {format} file cannot be shown here", hint=f"Add -o report.{format}.")


def deliver(result: "Result", format: str | None, output: Path | None = None) -> None:
    if output is not None:
        result.save(output, format)
    else:
        content = result.render(format or "text")
        show(content.decode().removesuffix("\n") if is_terminal(sys.stdout) else content)
