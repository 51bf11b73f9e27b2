"""Writes a synthetic inventory: invented buildings, surveyed with gaps and slips. The same seed gives the same city.

python tools/synthetic_city.py 10000 city.csv
"""

import argparse
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import pyarrow as pa
from pyarrow import csv, parquet

BLOCK = 20_000
TYPES = {"C3": 0.34, "URMA": 0.18, "URM": 0.12, "C1": 0.16, "C2": 0.1, "RM2": 0.04, "S1": 0.04, "W1": 0.02}
STATEMENTS = """
load_path mezzanines weak_story soft_story geometry vertical_discontinuities torsion adjacent_buildings
concrete_deterioration wall_anchorage transfer_to_walls column_dowels liquefaction slope_failure fault_rupture
foundation_performance nonstructural_components emergency_lighting cladding_anchors cladding_deterioration
masonry_parapets canopies emergency_power low_seismicity_checklist tier1_sufficient
"""
UNSURVEYED, MISTYPED = 0.03, 0.001


def blocks(count: int, seed: int = 1) -> Iterator[pa.Table]:
    for start in range(0, count, BLOCK):
        yield _block(start, min(BLOCK, count - start), np.random.default_rng([seed, start]))


def _block(start: int, count: int, random: np.random.Generator) -> pa.Table:
    stories = random.integers(1, 13, count)
    owner = np.repeat(np.arange(count), stories)
    level = np.arange(len(owner)) - (np.cumsum(stories) - stories)[owner]
    kind = random.choice(list(TYPES), count, p=list(TYPES.values()))
    kind = np.where((stories > 4) & np.isin(kind, ["URM", "URMA", "W1"]), "C2", kind)
    # Six districts, further and further from a fault in the north.
    district = random.integers(0, 6, count)
    shaking = (1.3 * 0.64**district * random.uniform(0.9, 1.1, count)).round(3)
    side = random.uniform(8, 30, (2, count)).round(1)
    floor, sturdiness = side[0] * side[1], random.lognormal(0, 0.5, count) * (1 + stories / 4)
    bays = np.maximum(side // 5, 1).astype(int) + 1

    def once(values: np.ndarray, unsurveyed: float = UNSURVEYED) -> pa.Array:
        """On each building's first row."""
        return pa.array(values, mask=random.random(count) < unsurveyed).take(pa.array(owner, mask=level > 0))

    def each(values: np.ndarray) -> pa.Array:
        return pa.array(values.round(2), mask=(random.random(count) < UNSURVEYED)[owner])

    height = np.where(level == 0, 3.6, 3.0) * np.where(random.random(len(owner)) < MISTYPED, 1000, 1)
    weight = (floor * random.uniform(9, 13, count))[owner] * np.where(level == stories[owner] - 1, 0.75, 1)
    walled = np.where(np.isin(kind, ["C1", "S1", "W1"]), 0, floor * sturdiness)
    columns = {
        "building": pa.array([f"SYNTHETIC-{start + number + 1}" for number in range(count)]).take(owner),
        "latitude": once((33.78 - 0.03 * district + random.normal(0, 0.012, count)).round(5)),
        "longitude": once((73.0 + 0.05 * (district % 3) + random.normal(0, 0.022, count)).round(5)),
        "building_type": once(kind),
        "performance_level": once(random.choice(["LS", "IO"], count, p=[0.93, 0.07]), 0),
        "year_built": once(random.triangular(1940, 2000, 2007, count).astype(int)),
        "site_class": once(random.choice(list("BCDEF"), count, p=[0.2, 0.35, 0.35, 0.09, 0.01])),
        "Ss (g)": once(shaking, 0),
        "S1 (g)": once((shaking * 0.28).round(3), 0),
        "fc (MPa)": once(random.choice([14, 17, 21, 28], count), 0.15),
        "masonry_unit_material": once(np.full(count, "clay")),
        "base_width.x (m)": once(side[0]),
        "base_width.y (m)": once(side[1]),
        "height (m)": each(height),
        "weight (kN)": each(weight),
        "columns": each((bays[0] * bays[1])[owner]),
        "column_area (m^2)": each((floor * 0.012 * sturdiness)[owner]),
        "frames.x": each(bays[1][owner]),
        "frames.y": each(bays[0][owner]),
        "wall_area.x (m^2)": each((0.02 * walled)[owner] * np.where(level == 0, 0.7, 1)),
        "wall_area.y (m^2)": each((0.025 * walled)[owner]),
    }
    marks = {name: once(np.where(random.random(count) < 0.012, "NC", "C"), 0.02) for name in STATEMENTS.split()}
    return pa.table(columns | marks)


def write(path: Path, count: int, seed: int = 1) -> None:
    tables = blocks(count, seed)
    first = next(tables)
    with (parquet.ParquetWriter if path.suffix == ".parquet" else csv.CSVWriter)(str(path), first.schema) as writer:
        writer.write_table(first)
        for table in tables:
            writer.write_table(table)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("count", type=int, help="how many buildings")
    parser.add_argument("output", type=Path, help="a .csv or .parquet file")
    parser.add_argument("--seed", type=int, default=1)
    arguments = parser.parse_args()
    write(arguments.output, arguments.count, arguments.seed)
