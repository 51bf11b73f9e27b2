"""`lint` and `test` just after an edit, against importing NumPy."""

import re
import shutil
import statistics
import sys
import tempfile
from pathlib import Path

from timing import CLAUSEWISE, ROOT, machine, report, seconds

RUNS = 7


def edited(text: str) -> str:
    """With one more space in a formula, which must then be parsed again."""
    changed, count = re.subn(r"(?m)^([^#\n]*\b(?:formula|when): .*?) ([-+*/<>=])", r"\1  \2", text, count=1)
    if not count:
        raise ValueError("the file has no formula to edit")
    return changed


def after_edits(file: Path, cache: Path, *command: object) -> float:
    """The median ratio. Each run follows a change to the file, so that nothing compiled from it is cached."""
    ratios = []
    for _ in range(RUNS + 1):
        file.write_text(edited(file.read_text("utf-8")), "utf-8")
        taken = seconds(CLAUSEWISE, *command, CLAUSEWISE_CACHE=str(cache))
        ratios.append(taken / seconds(sys.executable, "-c", "import numpy"))
    # The first run may also compile what the edit does not touch.
    return statistics.median(ratios[1:])


def main() -> bool:
    with tempfile.TemporaryDirectory() as scratch:
        cache, own, whole = (Path(scratch, name) for name in ("cache", "own", "whole"))
        shutil.copytree(ROOT / "tests/stairs", own)
        for part in ("provisions", "rules", "golden"):
            shutil.copytree(ROOT / part, whole / part)
        stairs, bcp = own / "provisions/stairs/2-geometry.yaml", whole / "provisions/bcp2007/5.30.2-base-shear.yaml"
        bcp_golden = whole / "golden/calculated/bcp2007-base-shear.yaml"
        proposal = Path(shutil.copy(ROOT / "rules/proposals/bcp2007-existing-buildings.yaml", scratch))
        small = Path(shutil.copy(ROOT / "rules/proposals/fema356-mae-urm-piers.yaml", scratch))
        cases = {
            "lint of a 28-line library": (7, stairs, "lint", own),
            "test of it": (7, stairs, "test", own, "--library", own),
            "lint of a file of bcp2007": (10, bcp, "lint", bcp),
            "test of its golden file": (10, bcp, "test", bcp_golden, "--library", whole),
            "lint of the amendment to FEMA 356": (10, small, "lint", small),
            "lint of the amendment that adds a chapter to BCP": (10, proposal, "lint", proposal),
        }
        print(f"{machine()}; medians of {RUNS}")
        met = [
            report(name, after_edits(file, cache, *words), limit, "×") for name, (limit, file, *words) in cases.items()
        ]
    return all(met)


if __name__ == "__main__":
    sys.exit(not main())
