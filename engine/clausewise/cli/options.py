"""Options that several commands share, and how a result leaves the program."""

import json
from collections.abc import Callable
from functools import reduce
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeAlias

import click

from clausewise.diagnostics import Place, Source, error, quoted, suggest
from clausewise.files import write_atomically

if TYPE_CHECKING:
    from clausewise.api import Result

Folders: TypeAlias = tuple[Path, ...]
Command: TypeAlias = Callable[..., Any]

FORMATS = {".txt": "text", ".json": "json"}


library = click.option(
    "--library", type=Path, metavar="DIR", multiple=True, help="A folder of your own provisions/, rules/ and golden/."
)
rules = click.option("--rules", metavar="ID", help="The ruleset, in place of the file's own.")
units = click.option("--units", metavar="US|SI", help="The units to show results in.")
building = click.option("--building", type=Path, metavar="FILE", help="A building file.")


def together(*decorators: Callable[[Command], Command]) -> Callable[[Command], Command]:
    return lambda command: reduce(lambda decorated, decorate: decorate(decorated), reversed(decorators), command)


result = together(
    click.option("--format", metavar="FORMAT", help="text or json."),
    click.option("-o", "--output", type=Path, metavar="FILE", help="Write here. Its extension picks the format."),
    library,
)
request = together(
    click.argument("id"),
    click.argument("values", nargs=-1, metavar="[NAME=VALUE]...", callback=lambda _, __, words: assigned(words)),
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


def chosen_format(stated: str | None, output: Path | None, formats: dict[str, str] = FORMATS) -> str:
    if stated is not None:
        if stated.lower() not in formats.values():
            raise error(f"unknown format {quoted(stated)}", hint=suggest("", formats.values()))
        return stated.lower()
    if output is None or not output.suffix:
        return "text"
    if output.suffix.lower() not in formats:
        raise error("cannot tell the format from this name", Place(Source(str(output))), suggest("", formats))
    return formats[output.suffix.lower()]


def deliver(result: "Result", format: str | None, output: Path | None = None) -> None:
    as_json = chosen_format(format, output) == "json"
    text = json.dumps(result.to_dict(), indent=2, ensure_ascii=False) if as_json else str(result)
    if output is None:
        print(text)
    else:
        write_atomically(output, f"{text}\n".encode())


def keep_inputs_safe(output: Path | None, *inputs: Path | None) -> None:
    if output and output.exists() and any(path and path.exists() and output.samefile(path) for path in inputs):
        raise error("the output would overwrite the input", Place(Source(str(output))), "Choose another name.")
