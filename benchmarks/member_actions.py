"""A Tier 2 `check` of 10,000 member actions from a CSV file."""

import csv
import random
import sys
import tempfile
from pathlib import Path

import yaml
from timing import CLAUSEWISE, ROOT, machine, median_seconds, report

RUNS = 5
ACTIONS = 10_000
HEADINGS = "name component kind control unit dead live seismic.x seismic.y strength behavior ductile"
KINDS = [("flexure", "deformation", "kip_ft"), ("shear", "force", "kip")]


def write_building(folder: Path) -> Path:
    """The school, with beams that all pass."""
    chance = random.Random(0)
    with (folder / "actions.csv").open("w", newline="") as table:
        rows = csv.writer(table)
        rows.writerow(HEADINGS.split())
        for number in range(ACTIONS):
            demands = [round(chance.uniform(1, 20), 2) for _ in range(4)]
            rows.writerow([f"B{number}", "concrete_beam", *KINDS[number % 2], *demands, 200, "flexure", "no"])
    building = yaml.load((ROOT / "examples" / "school-frame.yaml").read_text("utf-8"), yaml.BaseLoader)
    path = folder / "building.yaml"
    path.write_text(yaml.safe_dump(building | {"actions": "actions.csv"}), "utf-8")
    return path


def main() -> bool:
    with tempfile.TemporaryDirectory() as folder:
        taken = median_seconds(RUNS, CLAUSEWISE, "check", write_building(Path(folder)))
    print(f"{machine()}; median of {RUNS}")
    return report(f"{ACTIONS:,} member actions", taken, 3, " s")


if __name__ == "__main__":
    sys.exit(not main())
