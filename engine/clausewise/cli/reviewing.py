"""The commands that hold the library to the printed code."""

from pathlib import Path
from typing import Any

import click

import clausewise
from clausewise.cli import options
from clausewise.cli.options import deliver

_by = click.option("--by", metavar="NAME", default="", help="Who read the printed code.")
_against = click.option("--against", metavar="TEXT", default="", help="The edition that was read.")
_format = click.option("--format", metavar="FORMAT", help="text or json.")


@click.command()
@click.argument("subject", metavar="DOCUMENT|BUILDING")
@click.option("--recalled", is_flag=True, help="Only the provisions that put a mark on a result.")
@click.option("-o", "--output", type=Path, metavar="FILE", help="Write here: .xlsx gives a workbook to fill in.")
@_format
@options.rules
@options.sources
def review(subject: str, format: str | None, output: Path | None, **more: Any) -> None:
    """List the provisions to hold against the printed code, by how far each can move a result."""
    workbook, output = (output, None) if output and output.suffix.lower() == ".xlsx" else (None, output)
    options.check_first(format, output, subject)
    deliver(clausewise.review(subject, workbook, **more), format, output)


@click.command()
@click.argument("ids", metavar="ID...", nargs=-1, required=True)
@_by
@_against
@click.option("--page", metavar="TEXT", default="", help="The page on which it stands.")
@click.option("--differs", metavar="TEXT", help="What the code prints in its place. This drafts an amendment.")
@_format
@options.sources
def confirm(ids: tuple[str, ...], format: str | None, **more: Any) -> None:
    """Record in your library that provisions agree with the printed code.

    In place of ids, give a review workbook that has been filled in.
    """
    options.check_first(format, None)
    deliver(clausewise.confirm(ids, **more), format)


@click.command()
@click.argument("table", metavar="ID")
@click.argument("sheet", metavar="SPREADSHEET", type=Path)
@click.option("-o", "--output", type=Path, metavar="FILE", required=True, help="The amendment to write, as .yaml.")
@_by
@_against
@_format
@options.library
def fill(table: str, sheet: Path, output: Path, format: str | None, **more: Any) -> None:
    """Draft the amendment that gives a table the rows of a spreadsheet."""
    options.check_first(format, None)
    deliver(clausewise.fill(table, sheet, output, **more), format)
