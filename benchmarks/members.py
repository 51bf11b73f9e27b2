"""A Tier 2 `check` of a drawn building of 5,000 members with 10 load cases, and of one half as tall.

The forces are synthetic: rough statics, with a random scatter. Times are processor time.
"""

import csv
import os
import random
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from itertools import product
from pathlib import Path
from string import ascii_uppercase
from typing import NamedTuple

import yaml
from timing import ROOT, machine, report

RUNS = 3
STORIES, BAYS, BAY = 10, 12, 4.5
"""A story has 169 columns, 312 beams and 24 walls, so 5,050 members have forces. Slabs and parapets need none."""
GRAVITY = {"Dead": 6.6, "SDL": 2.2, "Live": 1.8, "Roof Live": 0.2}
"""In kPa over each floor."""
SHEAR_OF_A_STORY = 2000
"""In kN: the analysis's base shear is this for each story."""
COLUMN, BEAM = 2.55, 3.8
"""Clear lengths, in m."""
QUAKES = ["EQX", "EQX+e", "EQX-e", "EQY", "EQY+e", "EQY-e"]
FORCES = ["P (kN)", "V2 (kN)", "V3 (kN)", "M2 (kN-m)", "M3 (kN-m)"]


class Run(NamedTuple):
    seconds: float
    gigabytes: float


def members(kind: str) -> Iterator[str]:
    lines, last = range(BAYS + 1), BAYS
    for x, y in product(lines, lines):
        here = f"{ascii_uppercase[y]}{x + 1}"
        onward = {f"{here}-{ascii_uppercase[y]}{x + 2}": False} if x < last else {}
        onward |= {f"{here}-{ascii_uppercase[y + 1]}{x + 1}": x in (0, last)} if y < last else {}
        walls = [f"W {name}" for name, at_edge in onward.items() if at_edge]
        yield from {"Column": [here], "Beam": list(onward), "Pier": walls}[kind]


def forces(kind: str, case: str, below: int, stories: int, scatter: float) -> list[tuple[object, ...]]:
    """At each station. They keep to statics, as the check refuses forces that do not."""
    columns, pressure = (BAYS + 1) ** 2, GRAVITY.get(case, 0) * scatter
    share = 1.1 - below * (below + 1) / (stories * (stories + 1))
    shear = 0 if case in GRAVITY else SHEAR_OF_A_STORY * stories * share * scatter
    if kind == "Pier":
        return [(end, 0, ("Y" in case) * 0.5 * shear / (2 * BAYS), 0, 0, 0) for end in ("Bottom", "Top")]
    each = (0.6 if "Y" in case else 1) * shear / columns
    if kind == "Beam":
        load = pressure * BAY / 2
        moments = (-load * BEAM**2 / 12, load * BEAM**2 / 24)
        return [
            (BEAM * (1 + end) / 2, 0, end * load * BEAM / 2 + each / 2, 0, 0, moments[not end] + end * each * BEAM / 4)
            for end in (-1, 0, 1)
        ]
    axial = each / 2 - pressure * (BAYS * BAY) ** 2 / columns * (stories - below)
    v2, v3 = (each, 0.05 * each) if "X" in case else (0.05 * each, each)
    return [(COLUMN * (1 + end) / 2, axial, v2, v3, end * v3 * COLUMN / 2, end * v2 * COLUMN / 2) for end in (-1, 0, 1)]


def force_rows(stories: int) -> Iterator[list[object]]:
    chance = random.Random(0)
    titles = {"Column": "Element Forces - Columns", "Beam": "Element Forces - Beams", "Pier": "Pier Forces"}
    for kind, title in titles.items():
        yield [f"TABLE:  {title}"]
        yield ["Story", kind, "Output Case", "Location" if kind == "Pier" else "Station (m)", *FORCES]
        for below, name, case in product(range(stories), members(kind), (*GRAVITY, *QUAKES)):
            for station, *numbers in forces(kind, case, below, stories, chance.uniform(0.8, 1.2)):
                yield [f"Level {below + 1}", name, case, station, *(f"{number:.2f}" for number in numbers)]


def write_building(folder: Path, stories: int) -> Path:
    """The school, grown into a block with infill in its two ends."""
    with (folder / f"{stories}.csv").open("w", newline="") as table:
        csv.writer(table).writerows(force_rows(stories))
    building = yaml.load((ROOT / "examples" / "abbottabad-school.yaml").read_text("utf-8"), yaml.BaseLoader)
    sections = {section["name"]: section for section in building["sections"] if section["name"] != "Sill"}
    sections["C1"] |= {"width": "700 mm", "depth": "700 mm", "bars": "16-#8", "ties": "4 legs #4 @ 100"}
    sway = {"average_displacement": "20 mm", "greatest_displacement": "21 mm"}
    building |= {
        "name": f"Block of {stories} stories (invented)",
        "rules": "asce31-tier2",
        "bays_x": f"{BAYS} x {BAY} m",
        "bays_y": f"{BAYS} x {BAY} m",
        "stories": [building["stories"][0] | {"name": "Level 1", "height": "3 m", **sway, "repeat": str(stories)}],
        "sections": list(sections.values()),
        "layout": [
            *({"section": name} for name in ("C1", "B1", "Floor", "Parapet")),
            {"section": "Roof", "at": "roof"},
            {"section": "Brick", "at": f"1, {BAYS + 1}"},
        ],
        "import": {"file": f"{stories}.csv", "cases": {"x": QUAKES[:3], "y": QUAKES[3:]}},
        "analysis_base_shear": f"{SHEAR_OF_A_STORY * stories} kN",
    }
    path = folder / f"{stories}.yaml"
    path.write_text(yaml.safe_dump(building), "utf-8")
    return path


def checked(building: Path, suffix: str, runs: int = RUNS) -> Run:
    """The quickest of the runs."""
    found = []
    for _ in range(runs):
        command = [sys.executable, "-m", "clausewise", "check", building, "-o", building.with_suffix(suffix)]
        process = subprocess.Popen(command, stdout=subprocess.DEVNULL)
        _, status, usage = os.wait4(process.pid, 0)
        if status:
            raise SystemExit("the check failed")
        found.append(Run(usage.ru_utime + usage.ru_stime, usage.ru_maxrss / (1e9 if sys.platform == "darwin" else 1e6)))
    return min(found)


def main() -> bool:
    with tempfile.TemporaryDirectory() as folder:
        half, whole = (write_building(Path(folder), stories) for stories in (STORIES // 2, STORIES))
        small, large, page = checked(half, ".txt"), checked(whole, ".txt"), checked(whole, ".html", runs=1)
        counts = next(line for line in whole.with_suffix(".txt").read_text("utf-8").splitlines() if " in all: " in line)
    print(f"{machine()}; best of {RUNS}\nMembers: {counts.strip()}")
    print(f"With an HTML report: {page.seconds:.1f} s, {page.gigabytes:.2f} GB")
    met = [
        report("Check", large.seconds, 10, " s"),
        report("Memory", large.gigabytes, 1, " GB"),
        report("Time for twice the members, as a multiple", large.seconds / small.seconds, 2.2),
    ]
    return all(met)


if __name__ == "__main__":
    sys.exit(not main())
