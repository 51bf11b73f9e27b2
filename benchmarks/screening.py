"""asce31-tier1 on synthetic cities, Parquet to Parquet, on every core, beside the last release on the same inventory.

Each runs its own provisions. An argument sets the size of the larger city, in place of a million.
"""

import contextlib
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

import psutil
from timing import ROOT, machine, report, seconds

RELEASE, COUNT = "462f55e", 1_000_000
PROGRAM = (sys.executable, "-m", "clausewise")


class Run(NamedTuple):
    """`memory` is the most that all its processes held together, in GB."""

    seconds: float
    memory: float


def readied(tree: Path, cache: Path) -> dict[str, str]:
    """The environment in which the program is that tree's, with its library already compiled."""
    environment = {"PYTHONPATH": str(tree / "engine"), "CLAUSEWISE_CACHE": str(cache)}
    seconds(sys.executable, "-m", "compileall", "-q", tree / "engine")
    seconds(*PROGRAM, "list", **environment)
    return environment


def exported(commit: str, folder: Path) -> Path:
    archive = folder.with_suffix(".tar")
    seconds("git", "-C", ROOT, "archive", "--output", archive, commit)
    folder.mkdir()
    seconds("tar", "-xf", archive, "-C", folder)
    return folder


def city_of(count: int, folder: Path) -> Path:
    city = folder / f"{count}.parquet"
    seconds(sys.executable, ROOT / "tools/synthetic_city.py", count, city)
    return city


def screened(name: str, city: Path, environment: dict[str, str]) -> Run:
    started, peak = time.perf_counter(), 0
    command = [*PROGRAM, "screen", city, "--rules", "asce31-tier1", "-o", city.with_name("results.parquet")]
    run = psutil.Popen(command, stdout=subprocess.DEVNULL, env=os.environ | environment)
    while run.poll() is None:
        with contextlib.suppress(psutil.NoSuchProcess):
            peak = max(peak, sum(one.memory_info().rss for one in (run, *run.children(recursive=True))))
        time.sleep(0.1)
    if run.returncode:
        raise SystemExit(f"{name}: screening failed")
    result = Run(time.perf_counter() - started, peak / 1e9)
    print(f"{name}, {int(city.stem):,} buildings: {result.seconds:.1f} s, {result.memory:.2f} GB", flush=True)
    return result


if __name__ == "__main__":
    print(machine())
    size = int(sys.argv[1]) if sys.argv[1:] else COUNT
    with tempfile.TemporaryDirectory() as scratch:
        work = Path(scratch)
        ours, theirs = readied(ROOT, work / "cache"), readied(exported(RELEASE, work / "release"), work / "old-cache")
        small, inventory = screened("This tree", city_of(size // 10, work), ours), city_of(size, work)
        # Before and after the release's run, so that a drift in the machine's speed falls on both alike.
        before = screened("This tree", inventory, ours)
        release = screened("The release", inventory, theirs)
        after = screened("This tree", inventory, ours)
    large = Run((before.seconds + after.seconds) / 2, max(before.memory, after.memory))
    met = [
        report("Throughput over the release", release.seconds / large.seconds, 2, "×", at_least=True),
        report("Memory over the release", large.memory / release.memory, 1, "×"),
        report("Time", large.seconds, 90, " s"),
        report("Memory", large.memory, 2, " GB"),
        report("Growth of time", large.seconds / small.seconds, 11, "×"),
        report("Growth of memory", large.memory / small.memory, 1.3, "×"),
    ]
    sys.exit(not all(met))
