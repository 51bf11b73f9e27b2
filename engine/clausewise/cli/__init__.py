"""The command line."""

import io
import os
import sys

from clausewise.diagnostics import ClausewiseError

BAD_INPUT = 2


def main(arguments: list[str] | None = None) -> None:
    from clausewise.cli.commands import app

    for stream in (sys.stdout, sys.stderr):
        # A Windows pipe would otherwise fail on § or on a name in Urdu.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    try:
        app(arguments, prog_name="clausewise")
    except ClausewiseError as failure:
        print(failure, file=sys.stderr)
        sys.exit(BAD_INPUT)
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
