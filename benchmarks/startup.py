"""A `check` of the tower, with and without a cached library, against importing NumPy."""

import statistics
import sys
import tempfile

from timing import CLAUSEWISE, ROOT, machine, report, seconds

RUNS = 21
CHECK = (CLAUSEWISE, "check", ROOT / "examples" / "islamabad-tower.yaml")


def main() -> bool:
    rounds = []
    for _ in range(RUNS):
        with tempfile.TemporaryDirectory() as cache:
            first, warm = (seconds(*CHECK, CLAUSEWISE_CACHE=cache) for _ in range(2))
        rounds.append((seconds(sys.executable, "-c", "import numpy"), first, warm))
    numpy, first, warm = map(statistics.median, zip(*rounds, strict=True))
    print(f"{machine()}; medians of {RUNS}: import numpy {numpy:.3f} s, first check {first:.3f} s, warm {warm:.3f} s")
    return all([report("warm check", warm / numpy, 2.5, "×"), report("first check", first / numpy, 15, "×")])


if __name__ == "__main__":
    sys.exit(not main())
