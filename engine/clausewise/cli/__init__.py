"""The command line."""

import gc
import io
import os
import sys

from clausewise.diagnostics import ClausewiseError

BAD_INPUT = 2


def main(arguments: list[str] | None = None) -> None:
    from clausewise.cli.program import app

    for stream in (sys.stdout, sys.stderr):
        # A Windows pipe would otherwise fail on § or on a name in Urdu.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    try:
        app.main(arguments, prog_name="clausewise")
    except ClausewiseError as failure:
        print(failure, file=sys.stderr)
        sys.exit(BAD_INPUT)


def start() -> None:
    """The program's entry point, which tunes the process for a short run."""
    # Start-up is most of a check's time. Collecting garbage while modules load, and starting
    # linear-algebra threads that small arrays never use, would add a third to it.
    gc.set_threshold(200_000)
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    try:
        main()
    finally:
        gc.freeze()
