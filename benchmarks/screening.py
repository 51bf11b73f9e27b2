"""asce31-tier1 on synthetic cities of 100,000 and 1,000,000 buildings, Parquet to Parquet, on every core."""

import contextlib
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import psutil
from timing import CLAUSEWISE, ROOT, machine, report, seconds


def screened(count: int, folder: Path) -> tuple[float, float]:
    """Seconds, and the most memory that all its processes held together, in GB."""
    city, peak = folder / "city.parquet", 0
    seconds(sys.executable, ROOT / "tools/synthetic_city.py", count, city)
    started = time.perf_counter()
    command = [CLAUSEWISE, "screen", city, "--rules", "asce31-tier1", "-o", folder / "results.parquet"]
    run = psutil.Popen(command, stdout=subprocess.DEVNULL)
    while run.poll() is None:
        with contextlib.suppress(psutil.NoSuchProcess):
            peak = max(peak, sum(one.memory_info().rss for one in (run, *run.children(recursive=True))))
        time.sleep(0.1)
    if run.returncode:
        raise SystemExit("screening failed")
    elapsed = time.perf_counter() - started
    print(f"{count:,} buildings: {elapsed:.1f} s, {peak / 1e9:.2f} GB", flush=True)
    return elapsed, peak / 1e9


if __name__ == "__main__":
    print(machine())
    seconds(CLAUSEWISE, "list")
    with tempfile.TemporaryDirectory() as scratch:
        small, large = (screened(count, Path(scratch)) for count in (100_000, 1_000_000))
    met = [
        report("Time for a million", large[0], 90, " s"),
        report("Memory for a million", large[1], 2, " GB"),
        report("Growth of time", large[0] / small[0], 11, "×"),
        report("Growth of memory", large[1] / small[1], 1.3, "×"),
    ]
    sys.exit(not all(met))
