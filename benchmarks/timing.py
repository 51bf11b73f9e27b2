"""What the benchmarks share."""

import os
import platform
import statistics
import subprocess
import sys
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
CLAUSEWISE = str(Path(sys.executable).with_name("clausewise"))


def seconds(*command: object, **environment: str) -> float:
    started = time.perf_counter()
    subprocess.run([str(part) for part in command], check=True, capture_output=True, env=os.environ | environment)
    return time.perf_counter() - started


def median_seconds(runs: int, *command: object, **environment: str) -> float:
    return statistics.median(seconds(*command, **environment) for _ in range(runs))


def machine() -> str:
    return f"{platform.machine()}, {os.cpu_count()} cores, Python {platform.python_version()}"


def report(name: str, figure: float, target: float, unit: str = "", at_least: bool = False) -> bool:
    met = figure >= target if at_least else figure <= target
    bound = "at least" if at_least else "at most"
    print(f"{name}: {figure:.2f}{unit} ({bound} {target:g}{unit}) {'met' if met else 'MISSED'}")
    return met
