"""One function for each command. The work is in `clausewise.api`."""

import sys
from pathlib import Path

import click

import clausewise
from clausewise.cli import options
from clausewise.cli.options import Folders, deliver
from clausewise.resources import examples

STRICT_STATUS = {"compliant": 0, "noncompliant": 1, "incomplete": 3}


@click.group(context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110})
@click.version_option(clausewise.__version__, message="%(prog)s %(version)s")
@options.library
@click.pass_context
def app(context: click.Context, library: Folders) -> None:
    """Evaluate buildings against code provisions, with every number traced to its clause."""
    if library:
        context.default_map = {context.invoked_subcommand or "": {"library": library}}


@app.command()
@click.argument("building", type=Path)
@options.rules
@options.result
@options.units
@click.option("--strict", is_flag=True, help="Exit with 1 if noncompliant, 3 if incomplete.")
def check(
    building: Path,
    rules: str | None,
    format: str | None,
    output: Path | None,
    units: str | None,
    strict: bool,
    library: Folders,
) -> None:
    """Give a building's verdict, its deficiencies, and what is still needed."""
    options.keep_inputs_safe(output, building)
    result = clausewise.check(building, rules, units=units, library=library)
    deliver(result, format, output)
    if strict:
        sys.exit(STRICT_STATUS[result.verdict])


@app.command("eval")
@options.request
@click.option("--unit", metavar="UNIT", help="The unit to give the value in.")
@options.result
def evaluate(
    id: str,
    values: dict[str, str],
    building: Path | None,
    unit: str | None,
    units: str | None,
    format: str | None,
    output: Path | None,
    library: Folders,
) -> None:
    """Work out one provision, such as asce31.SDS.

    Each NAME is an input, or a provision that is given VALUE in place of its own.
    """
    options.keep_inputs_safe(output, building)
    deliver(clausewise.evaluate(id, values, building=building, unit=unit, units=units, library=library), format, output)


@app.command()
@options.request
@click.option("--at", metavar="NAME", multiple=True, help="Only this direction, story or component.")
@options.result
def explain(
    id: str,
    values: dict[str, str],
    building: Path | None,
    at: tuple[str, ...],
    units: str | None,
    format: str | None,
    output: Path | None,
    library: Folders,
) -> None:
    """Trace a result down to its inputs: clause, formula, numbers and table cells."""
    options.keep_inputs_safe(output, building)
    deliver(clausewise.explain(id, values, building=building, at=at, units=units, library=library), format, output)


@app.command()
@click.argument("id")
@options.result
def show(id: str, format: str | None, output: Path | None, library: Folders) -> None:
    """Print a provision or a ruleset as the library holds it."""
    deliver(clausewise.show(id, library=library), format, output)


@app.command("list")
@click.argument("document", required=False)
@options.result
def list_library(document: str | None, format: str | None, output: Path | None, library: Folders) -> None:
    """List the documents, rulesets and examples, or one document's provisions."""
    deliver(clausewise.list_library(document, library=library), format, output)


@app.command("test")
@click.argument("paths", nargs=-1, type=Path)
@options.result
def run_tests(paths: tuple[Path, ...], format: str | None, output: Path | None, library: Folders) -> None:
    """Hold the provisions to published worked examples, in golden files or folders."""
    result = clausewise.run_tests(paths, library=library)
    deliver(result, format, output)
    sys.exit(1 if result.failed else 0)


@app.command()
@click.argument("name", required=False)
@click.option("-o", "--output", type=Path, metavar="FILE", help="Where to put it; - prints it.")
def example(name: str | None, output: Path | None) -> None:
    """Copy an example building into the current folder, or list the examples."""
    if name is None:
        print("\n".join(examples()))
    elif str(output) == "-" and name in examples():
        print(examples()[name].read_text("utf-8"), end="")
    else:
        path = clausewise.example(name, output)
        print(f"Wrote {path}. Next: clausewise check {path}", file=sys.stderr)
