"""How long after an edit its errors reach the editor, and how long the whole library takes to clear them."""

import shutil
import statistics
import sys
import tempfile
import time
from pathlib import Path

from timing import ROOT, machine, report

sys.path.insert(0, str(ROOT / "tests"))
from lsp_client import Editor

RUNS = 7
MOST_MS = 300


def processor_seconds(editor: Editor) -> float:
    """The server's, where the system tells: on a busy machine the clock says little."""
    status = Path(f"/proc/{editor.client._server.pid}/schedstat")
    return int(status.read_text().split()[0]) / 1e9 if status.exists() else float("nan")


def timed(editor: Editor, path: Path, text: str, is_faulty: bool) -> tuple[float, float]:
    started, used = time.perf_counter(), processor_seconds(editor)
    errors = [one for one in editor.type(path, text) if one.severity == 1]
    if bool(errors) != is_faulty:
        raise ValueError(f"{path} gave {errors}")
    return 1000 * (time.perf_counter() - started), 1000 * (processor_seconds(editor) - used)


def main() -> bool:
    with tempfile.TemporaryDirectory() as scratch:
        own = Path(shutil.copytree(ROOT / "tests/stairs", Path(scratch, "own")))
        cases = {
            "a user's provisions": (own / "provisions/stairs/2-geometry.yaml", "<= 5 mm", "<= 5 kN"),
            "a file of bcp2007": (ROOT / "provisions/bcp2007/5.30.2-base-shear.yaml", "formula: ", "formula: 1 s + "),
            "the common inputs of stories": (ROOT / "provisions/common/stories.yaml", "unit: ft", "unit: fet"),
            "a ruleset": (ROOT / "rules/bcp2007-static.yaml", "p_delta", "pdelta"),
            "an amendment": (ROOT / "rules/proposals/fema356-mae-urm-piers.yaml", "formula: ", "formula: 1 s + "),
            "a golden file": (ROOT / "golden/calculated/bcp2007-base-shear.yaml", "id: V,", "id: VV,"),
            "a building": (ROOT / "examples/quetta-office.yaml", "540 m^2", "540 m"),
        }
        print(f"{machine()}; medians of {RUNS}")
        editor, met = Editor(), []
        for name, (path, sound, faulty) in cases.items():
            text = path.read_text("utf-8")
            editor.type(path, text)
            times: dict[bool, list[tuple[float, float]]] = {True: [], False: []}
            for run in range(2 * RUNS):
                # No two texts are the same, so nothing is answered from memory.
                edited = f"# {run}\n{text if run % 2 else text.replace(sound, faulty, 1)}"
                times[not run % 2].append(timed(editor, path, edited, not run % 2))
            editor.close(path)
            for is_faulty, taken in times.items():
                clock, used = map(statistics.median, zip(*taken, strict=True))
                what = f"{name}, error {'shown' if is_faulty else 'cleared'} ({used:.0f} ms of processor time)"
                if is_faulty:
                    met.append(report(what, clock, MOST_MS, " ms"))
                else:
                    print(f"{what}: {clock:.0f} ms")
        editor.quit()
    return all(met)


if __name__ == "__main__":
    sys.exit(not main())
