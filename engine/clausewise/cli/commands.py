"""One function for each command. The work is in `clausewise.api`."""

import sys
from pathlib import Path
from typing import Annotated

import typer

import clausewise
from clausewise.cli.options import (
    Assignments,
    Building,
    Format,
    Libraries,
    Output,
    ProvisionId,
    Units,
    assigned,
    deliver,
    keep_inputs_safe,
)
from clausewise.resources import examples

STRICT_STATUS = {"compliant": 0, "noncompliant": 1, "incomplete": 3}

app = typer.Typer(
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    context_settings={"help_option_names": ["-h", "--help"]},
)


def _version(asked: bool) -> None:
    if asked:
        print(f"clausewise {clausewise.__version__}")
        raise typer.Exit


@app.callback()
def _before_any_command(
    context: typer.Context,
    library: Libraries = None,
    _: Annotated[bool, typer.Option("--version", callback=_version, is_eager=True, help="Print the version.")] = False,
) -> None:
    """Evaluate buildings against code provisions, with every number traced to its clause."""
    if library:
        context.default_map = {context.invoked_subcommand or "": {"library": library}}


@app.command()
def check(
    building: Annotated[Path, typer.Argument(metavar="BUILDING", help="A building file.")],
    rules: Annotated[str | None, typer.Option(metavar="ID", help="The ruleset, in place of the file's own.")] = None,
    format: Format = None,
    output: Output = None,
    units: Units = None,
    strict: Annotated[bool, typer.Option("--strict", help="Exit with 1 if noncompliant, 3 if incomplete.")] = False,
    library: Libraries = None,
) -> None:
    """Give a building's verdict, its deficiencies, and what is still needed."""
    keep_inputs_safe(output, building)
    result = clausewise.check(building, rules, units=units, library=library)
    deliver(result, format, output)
    if strict:
        raise typer.Exit(STRICT_STATUS[result.verdict])


@app.command("eval")
def evaluate(
    id: ProvisionId,
    assignments: Assignments = None,
    building: Building = None,
    unit: Annotated[str | None, typer.Option("--unit", metavar="UNIT", help="The unit to give the value in.")] = None,
    units: Units = None,
    format: Format = None,
    output: Output = None,
    library: Libraries = None,
) -> None:
    """Work out one provision."""
    keep_inputs_safe(output, building)
    values = assigned(assignments)
    deliver(
        clausewise.evaluate(id, values, building=building, unit=unit, units=units, library=library),
        format,
        output,
    )


@app.command()
def explain(
    id: ProvisionId,
    assignments: Assignments = None,
    building: Building = None,
    at: Annotated[
        list[str] | None,
        typer.Option("--at", metavar="NAME", help="Only this direction, story or component."),
    ] = None,
    units: Units = None,
    format: Format = None,
    output: Output = None,
    library: Libraries = None,
) -> None:
    """Trace a result down to its inputs: clause, formula, numbers and table cells."""
    keep_inputs_safe(output, building)
    values = assigned(assignments)
    deliver(
        clausewise.explain(id, values, building=building, at=at or (), units=units, library=library),
        format,
        output,
    )


@app.command()
def show(id: ProvisionId, format: Format = None, library: Libraries = None) -> None:
    """Print a provision or a ruleset as the library holds it."""
    deliver(clausewise.show(id, library=library), format)


@app.command("list")
def list_library(
    document: Annotated[str | None, typer.Argument(metavar="[DOCUMENT]")] = None,
    format: Format = None,
    library: Libraries = None,
) -> None:
    """List the documents, rulesets and examples, or one document's provisions."""
    deliver(clausewise.list_library(document, library=library), format)


@app.command("test")
def run_tests(
    paths: Annotated[list[Path] | None, typer.Argument(metavar="[PATH]...", help="Golden files or folders.")] = None,
    format: Format = None,
    output: Output = None,
    library: Libraries = None,
) -> None:
    """Hold the provisions to published worked examples."""
    result = clausewise.run_tests(paths, library=library)
    deliver(result, format, output)
    raise typer.Exit(1 if result.failed else 0)


@app.command()
def example(
    name: Annotated[str | None, typer.Argument(metavar="[NAME]", help="Leave it out to list the examples.")] = None,
    output: Annotated[
        Path | None, typer.Option("-o", "--output", metavar="FILE", help="Where to put it; - prints it.")
    ] = None,
) -> None:
    """Copy an example building into the current folder."""
    if name is None:
        print("\n".join(examples()))
    elif str(output) == "-" and name in examples():
        print(examples()[name].read_text("utf-8"), end="")
    else:
        path = clausewise.example(name, output)
        print(f"Wrote {path}. Next: clausewise check {path}", file=sys.stderr)
