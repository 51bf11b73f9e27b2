"""`lint` of the whole library and its proposals, with nothing cached."""

import statistics
import sys
import tempfile

from timing import CLAUSEWISE, machine, report, seconds


def cold() -> float:
    with tempfile.TemporaryDirectory() as cache:
        return seconds(CLAUSEWISE, "lint", CLAUSEWISE_CACHE=cache)


if __name__ == "__main__":
    print(machine())
    sys.exit(not report("lint, median of 3", statistics.median(cold() for _ in range(3)), 10, " s"))
