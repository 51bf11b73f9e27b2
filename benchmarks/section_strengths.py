"""Compares the library's section strengths with those of concreteproperties, over seeded sections and axial loads.

Needs the `benchmark` extra. Exits with 1 if any strength differs by more than 2%.
"""

import argparse
import math
import random
import sys
import warnings
from collections import defaultdict
from collections.abc import Iterator
from typing import Any, NamedTuple

import clausewise

TOLERANCE = 0.02
STEEL_MODULUS = 199_948.0
"""29,000 ksi. All numbers here are in N and mm."""


class Case(NamedTuple):
    kind: str
    width: float
    depth: float
    fc: float
    fy: float
    layouts: list[list[tuple[float, float, float]]]
    """Each bar's area, x and y from the center. The strength is the least of the layouts'."""
    provision: str
    arguments: dict[str, str | int]


def spread(count: int, half: float) -> list[float]:
    return [-half + 2 * half * index / (count - 1) for index in range(count)]


def cases(seed: int, count: int) -> Iterator[Case]:
    draw = random.Random(seed)
    for kind in ["column", "round column", "beam", "wall"] * count:
        fc, fy = draw.uniform(14, 55), draw.uniform(275, 520)
        cover, bar = draw.uniform(45, 65), draw.choice([113, 201, 314, 491])
        b, h = draw.uniform(300, 700), draw.uniform(300, 900)
        if kind == "wall":
            b, h = draw.uniform(200, 350), draw.uniform(1500, 7000)
        x, y = b / 2 - cover, h / 2 - cover
        shared: dict[str, str | int] = {"cover": f"{cover} mm", "fc": f"{fc} MPa"}
        if kind == "column":
            n = draw.randint(2, 5)
            bars = [
                (bar, across, up)
                for i, across in enumerate(spread(n, x))
                for j, up in enumerate(spread(n, y))
                if {i, j} & {0, n - 1}
            ]
            given = {"b": f"{b} mm", "h": f"{h} mm", "bars_per_face": n, "bar_area": f"{bar} mm^2", "fy": f"{fy} MPa"}
            yield Case(kind, b, h, fc, fy, [bars], "column_Mn", shared | given)
        elif kind == "round column":
            n = draw.choice([6, 8, 10, 12, 16])
            turns = [[2 * math.pi * (index + turn) / n for index in range(n)] for turn in (0, 0.5)]
            rings = [[(bar, y * math.sin(angle), y * math.cos(angle)) for angle in ring] for ring in turns]
            given = {"D": f"{h} mm", "Ast": f"{n * bar} mm^2", "bars": n, "fs": f"{fy} MPa"}
            yield Case(kind, h, h, fc, fy, rings, "round_Mn", shared | given)
        else:
            bottom, top = (2, 2) if kind == "wall" else (draw.randint(2, 5), draw.randint(2, 4))
            rows, web_bar = (int(h // 200), draw.choice([79, 113, 226])) if kind == "wall" else (0, 0)
            bars = [(bar, at, -y) for at in spread(bottom, x)] + [(bar, at, y) for at in spread(top, x)]
            bars += [(web_bar, 0, up) for up in spread(rows + 2, y)[1:-1]]
            given = {"b": f"{b} mm", "h": f"{h} mm", "As": f"{bottom * bar} mm^2", "Asc": f"{top * bar} mm^2"}
            given |= {"Ass": f"{rows * web_bar} mm^2", "rows": rows, "fs": f"{fy} MPa"}
            yield Case(kind, b, h, fc, fy, [bars], "rectangle_Mn", shared | given)


def peer_section(case: Case, bars: list[tuple[float, float, float]]) -> Any:
    from concreteproperties import stress_strain_profile as profiles
    from concreteproperties.concrete_section import ConcreteSection
    from concreteproperties.material import Concrete, SteelBar
    from concreteproperties.pre import add_bar
    from sectionproperties.pre import library

    share = min(max(0.85 - 0.05 * (case.fc / 6.894757 - 4), 0.65), 0.85)
    block = profiles.RectangularStressBlock(case.fc, alpha=0.85, gamma=share, ultimate_strain=0.003)
    concrete = Concrete("concrete", 0, profiles.ConcreteLinear(25_000), "grey", block, 0)
    steel = SteelBar("steel", 0, profiles.SteelElasticPlastic(case.fy, STEEL_MODULUS, 1.0), "black")
    if case.kind == "round column":
        shape = library.circular_section_by_area(math.pi * case.depth**2 / 4, 48, concrete)
    else:
        shape = library.rectangular_section(case.depth, case.width, concrete)
        shape = shape.shift_section(-case.width / 2, -case.depth / 2)
    for area, x, y in bars:
        shape = add_bar(shape, area, steel, x, y, 8)
    return ConcreteSection(shape, moment_centroid=(0, 0))


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--sections", type=int, default=10, help="of each kind")
    options = parser.parse_args()
    warnings.simplefilter("ignore")
    differences = defaultdict(list)
    for case in cases(options.seed, options.sections):
        sections = [peer_section(case, bars) for bars in case.layouts]
        tension = case.fy * sum(area for area, _, _ in case.layouts[0])
        crushing = case.fc * case.width * case.depth * (math.pi / 4 if case.kind == "round column" else 1)
        for load in (
            [0] if case.kind == "beam" else [-0.5 * tension, 0, 0.15 * crushing, 0.4 * crushing, 0.7 * crushing]
        ):
            theirs = min(section.ultimate_bending_capacity(n=load).m_x for section in sections)
            ours = clausewise.evaluate(f"aci318.{case.provision}", unit="kN-m", P=f"{load} N", **case.arguments)
            differences[case.kind].append(ours.results[0]["value"] * 1e6 / theirs - 1)
    for kind, found in differences.items():
        print(f"{kind:13} {len(found):4} strengths, from {min(found):+.2%} to {max(found):+.2%}")
    return any(abs(difference) > TOLERANCE for found in differences.values() for difference in found)


if __name__ == "__main__":
    sys.exit(main())
