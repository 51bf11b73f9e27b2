"""The commands that read, test and change the library."""

import sys
from pathlib import Path
from typing import Any

import click

import clausewise
from clausewise.cli import options, terminal
from clausewise.cli.options import deliver


@click.command()
@click.argument("id")
@options.result
def show(id: str, format: str | None, output: Path | None, **sources: Any) -> None:
    """Print a provision or a ruleset as the library holds it."""
    options.check_first(format, output)
    deliver(clausewise.show(id, **sources), format, output)


@click.command("list")
@click.argument("document", required=False)
@options.result
def list_library(document: str | None, format: str | None, output: Path | None, **sources: Any) -> None:
    """List the documents, rulesets and examples, or one document's provisions."""
    options.check_first(format, output)
    deliver(clausewise.list_library(document, **sources), format, output)


@click.command("test")
@click.argument("paths", nargs=-1, type=Path)
@click.option(
    "--mutate", is_flag=True, help="Nudge each constant, cell and comparison, and list those that go unnoticed."
)
@click.option("--document", multiple=True, metavar="ID", help="With --mutate: only this document.")
@options.result
def run_tests(
    paths: tuple[Path, ...],
    mutate: bool,
    document: tuple[str, ...],
    format: str | None,
    output: Path | None,
    **sources: Any,
) -> None:
    """Hold the provisions to published worked examples, in golden files or folders."""
    if document and not mutate:
        raise click.UsageError("--document goes with --mutate.")
    options.check_first(format, output, *paths)
    result = clausewise.mutate(document, paths, **sources) if mutate else clausewise.run_tests(paths, **sources)
    deliver(result, format, output)
    sys.exit(1 if not mutate and result.failed else 0)


@click.command()
@click.argument("paths", nargs=-1, type=Path)
@click.option("--format", metavar="FORMAT", help="text, json, or line: one line each, for editors and CI.")
@options.library
def lint(paths: tuple[Path, ...], format: str | None, library: tuple[Path, ...]) -> None:
    """Look for faults in provisions, rulesets and amendments."""
    options.check_first(None if format == "line" else format, None)
    result = clausewise.lint(paths, library=library)
    for one in result.remarks if format == "line" else ():
        severity = "error" if one["severity"] == "fault" else one["severity"]
        place = f"{one['file']}:{one['line'] or 1}:{one['column'] or 1}"
        terminal.show(f"{place}: {severity}: {one['message']} [{one['kind']}]")
    if format != "line":
        deliver(result, format)
    sys.exit(1 if result.faults else 0)


@click.command()
@click.argument("buildings", nargs=-1, type=Path, required=True)
@options.rules
@click.option("--seed", type=int, default=0, help="Picks other rows, and other buildings that just fail.")
@options.result
def probe(buildings: tuple[Path, ...], format: str | None, output: Path | None, **more: Any) -> None:
    """Make BUILDINGS worse in many ways, and list those that turn a failure into a pass."""
    options.check_first(format, output, *buildings)
    result = clausewise.probe(buildings, **more)
    deliver(result, format, output)
    sys.exit(1 if result.faults else 0)


@click.command()
@click.argument("first", metavar="AMENDMENT")
@click.argument("second", metavar="", required=False)
@options.result
def diff(first: str, second: str | None, format: str | None, output: Path | None, **sources: Any) -> None:
    """Show what an amendment changes, and every check downstream.

    Given two documents or two library folders instead, show how the second differs from the first.
    """
    options.check_first(format, output, first, second, report=True)
    deliver(clausewise.diff(first, second, **sources), format, output)


@click.command()
@click.argument("amendment", type=Path)
@click.argument("buildings", nargs=-1, type=Path)
@options.rules
@options.units
@options.mapping
@options.scheduler
@options.result
def impact(amendment: Path, buildings: tuple[Path, ...], format: str | None, output: Path | None, **more: Any) -> None:
    """Show what amendments do to buildings and to the worked examples.

    More amendments may follow the first. Given two editions instead, such as bcp2007 bcp2027, compare those.
    BUILDINGS are files, folders or inventories. Without any, the bundled examples are used.
    """
    options.check_first(format, output, amendment, *buildings, more["mapping"], report=True)
    deliver(clausewise.impact(amendment, buildings, **more), format, output)


@click.command()
@click.argument("subject", metavar="AMENDMENT")
@click.argument("buildings", nargs=-1, type=Path)
@click.option("-o", "--output", type=Path, metavar="FILE", required=True, help="An .html, .pdf or .docx file to write.")
@click.option("--format", metavar="FORMAT", help="html, pdf or docx, if the name does not say.")
@click.option("--number", metavar="TEXT", help="The ballot's number, such as 2027-03.")
@click.option("--closes", metavar="DATE", help="The day on which the ballot closes, such as 2027-03-31.")
@options.rules
@options.units
@options.mapping
@options.scheduler
@options.sources
def publish(subject: str, buildings: tuple[Path, ...], output: Path, **more: Any) -> None:
    """Write amendments as one ballot document, with their impact on BUILDINGS or on the examples.

    More amendments may follow the first. Given a document's id instead, write that document as a code book.
    """
    terminal.say(f"Wrote {clausewise.publish(subject, output, buildings, **more)}.")


@click.command()
@click.argument("amendments", metavar="AMENDMENT...", nargs=-1, type=Path, required=True)
@click.option("--as", "document", metavar="DOCUMENT", required=True, help="The id of the new edition, such as bcp2027.")
@click.option("-o", "--output", type=Path, metavar="DIR", required=True, help="A new folder to write it in.")
@click.option(
    "--from", "base", metavar="DOCUMENT", help="The document that it revises, if the amendments leave it open."
)
@click.option("--name", metavar="TEXT", help="How it is cited, such as 'BCP 2027'.")
@click.option("--title", metavar="TEXT", help="Its full title.")
@click.option("--year", metavar="YEAR", help="Its year, if its id does not hold it.")
@click.option("--edition", metavar="TEXT", help="Which edition it is, such as 'Second edition'.")
@click.option("--format", metavar="FORMAT", help="text or json.")
@options.library
def adopt(amendments: tuple[Path, ...], document: str, output: Path, format: str | None, **more: Any) -> None:
    """Write accepted amendments into a new edition, as a library folder of ordinary files."""
    options.check_first(format, None)
    deliver(clausewise.adopt(amendments, document, output, **more), format)


COMMANDS = (show, list_library, run_tests, lint, probe, diff, impact, publish, adopt)
