"""A `check` of the tower against importing NumPy: with no cache, with one, and with a much larger library."""

import shutil
import statistics
import sys
import tempfile
from pathlib import Path

from timing import CLAUSEWISE, ROOT, machine, report, seconds

RUNS = 21
COPIES = 5
CHECK = (CLAUSEWISE, "check", ROOT / "examples" / "islamabad-tower.yaml")


def main() -> bool:
    rounds = []
    with tempfile.TemporaryDirectory() as more:
        for copy in range(COPIES):
            shutil.copytree(ROOT / "provisions/fema356", Path(more, f"provisions/unrelated{copy}"))
        for _ in range(RUNS):
            with tempfile.TemporaryDirectory() as cache:
                first, warm = (seconds(*CHECK, CLAUSEWISE_CACHE=cache) for _ in range(2))
                grown = seconds(*CHECK, "--library", more, CLAUSEWISE_CACHE=cache)
            rounds.append((seconds(sys.executable, "-c", "import numpy"), first, warm, grown))
    numpy, first, warm, grown = map(statistics.median, zip(*rounds, strict=True))
    print(f"{machine()}; medians of {RUNS}: import numpy {numpy:.3f} s, first check {first:.3f} s, warm {warm:.3f} s")
    return all(
        [
            report("warm check", warm / numpy, 2.5, "×"),
            report(f"warm check with {COPIES} more documents the size of FEMA 356", grown / numpy, 2.5, "×"),
            report("first check", first / numpy, 15, "×"),
        ]
    )


if __name__ == "__main__":
    sys.exit(not main())
