"""The command that screens an inventory."""

import sys
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import Any

import click

import clausewise
from clausewise.cli import options
from clausewise.cli.options import deliver
from clausewise.cli.terminal import is_terminal


@click.command()
@click.argument("inventory", type=Path)
@options.values
@options.rules
@click.option("-o", "--output", type=Path, metavar="FILE", help="The results, as .csv, .xlsx, .parquet or .geojson.")
@click.option("--summary", type=Path, metavar="FILE", help="An .html, .pdf or .docx file for the summary.")
@click.option("--format", metavar="FORMAT", help="text or json, for the summary that is printed.")
@options.mapping
@click.option("--only", metavar="BUILDING", help="Check this one building in full. -o then names its report.")
@click.option("--jobs", type=click.IntRange(1), metavar="N", help="How many cores to use. By default, all.")
@options.scheduler
@options.sources
def screen(
    inventory: Path,
    output: Path | None,
    summary: Path | None,
    format: str | None,
    only: str | None,
    jobs: int | None,
    scheduler: str | None,
    **more: Any,
) -> None:
    """Evaluate every building of a table or GeoJSON file. Each NAME=VALUE holds for them all."""
    options.check_first(format, None if only is None else output, inventory, more["mapping"], report=True)
    if summary:
        options.check_first(None, summary, report=True)
    if only is not None:
        building = clausewise.building_from(inventory, only, **more)
        deliver(clausewise.check(building, amend=more["amend"], library=more["library"]), format, output)
        return
    # Being stopped then tidies up as Ctrl+C does.
    import signal

    signal.signal(signal.SIGTERM, signal.default_int_handler)
    with _progress_bar() as progress:
        result = clausewise.screen(inventory, output=output, jobs=jobs, scheduler=scheduler, progress=progress, **more)
    if summary:
        result.save(summary)
    deliver(result, format)


@contextmanager
def _progress_bar() -> Iterator[Callable[[int, int], None]]:
    bars: list[Any] = []

    def advance(done: int, total: int) -> None:
        if not bars:
            bars.append(stack.enter_context(click.progressbar(length=total, show_pos=True, file=sys.stderr)))
        bars[0].update(done - bars[0].pos)

    with ExitStack() as stack:
        yield advance if is_terminal(sys.stderr) else lambda *_: None


COMMANDS = (screen,)
