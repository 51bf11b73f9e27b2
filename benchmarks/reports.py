"""What a report adds to a `check`, and how that grows with the building, up to 10,000 member actions."""

import copy
import csv
import statistics
import sys
import tempfile
from pathlib import Path

import yaml
from timing import CLAUSEWISE, ROOT, machine, report, seconds

RUNS = 5
EXAMPLES = ("islamabad-tower", "barracks", "damaged-walls")
"""The last has the costliest report, since its deficiency rests on a search."""

ACTIONS = 10_000
ALLOWED = {"html": 2, "pdf": 5}


def example(name: str) -> dict:
    return yaml.load((ROOT / "examples" / f"{name}.yaml").read_text("utf-8"), yaml.BaseLoader)


def saved(building: dict, path: Path) -> Path:
    path.write_text(yaml.safe_dump(building), "utf-8")
    return path


def repeated(rows: list[dict], count: int) -> list[dict]:
    return [copy.deepcopy(rows[at % len(rows)]) | {"name": f"No. {at + 1}"} for at in range(count)]


def tower(times: int, folder: Path) -> Path:
    building = example("islamabad-tower")
    building["stories"] = repeated(building["stories"], times * len(building["stories"]))
    return saved(building, folder / f"tower-{times}.yaml")


def flattened(row: dict) -> dict:
    """As a table's columns name it: `seismic.x` for {seismic: {x: ...}}."""
    nested = {
        f"{key}.{label}": text for key, part in row.items() if isinstance(part, dict) for label, text in part.items()
    }
    return {key: text for key, text in row.items() if not isinstance(text, dict)} | nested


def school(count: int, folder: Path) -> Path:
    building = example("school-frame")
    rows = list(map(flattened, repeated(building["actions"], count)))
    with (folder / f"actions-{count}.csv").open("w", encoding="utf-8", newline="") as stream:
        writer = csv.DictWriter(stream, list(dict.fromkeys(key for row in rows for key in row)))
        writer.writeheader()
        writer.writerows(rows)
    return saved(building | {"actions": f"actions-{count}.csv"}, folder / f"school-{count}.yaml")


def timed(building: Path, folder: Path) -> dict[str, float]:
    """The formats take turns, so that a busy spell slows them alike."""
    commands = {kind: (CLAUSEWISE, "check", building, "-o", folder / f"out.{kind}") for kind in ("txt", *ALLOWED)}
    seconds(*commands["txt"])
    rounds = [[seconds(*command) for command in commands.values()] for _ in range(RUNS)]
    medians = dict(zip(commands, map(statistics.median, zip(*rounds, strict=True)), strict=True))
    print(f"{building.stem}: {', '.join(f'{kind} {time:.2f} s' for kind, time in medians.items())}")
    return medians


def main() -> bool:
    print(f"{machine()}; medians of {RUNS}")
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        examples = {name: timed(ROOT / "examples" / f"{name}.yaml", folder) for name in EXAMPLES}
        growth = {
            "stories": [timed(tower(times, folder), folder) for times in (1, 10)],
            "actions": [timed(school(count, folder), folder) for count in (ACTIONS // 10, ACTIONS)],
        }
    met = [
        report(f"{kind} adds to {name}", times[kind] - times["txt"], most, " s")
        for name, times in examples.items()
        for kind, most in ALLOWED.items()
    ]
    met += [
        report(f"{kind} of ten times the {rows}", large[kind] / small[kind], 12, "×")
        for rows, (small, large) in growth.items()
        for kind in ALLOWED
    ]
    return all(met)


if __name__ == "__main__":
    sys.exit(not main())
