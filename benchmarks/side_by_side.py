"""On one core: the bundled check of wall shear beside NumPy by hand, and then nine provisions beside other engines.

Needs the extra 'benchmark'. An argument sets the number of buildings, in place of a million.
"""

import os
import statistics
import sys
import time

import numpy as np
from peers import engines, wall_shear
from peers.cases import cases, storied, with_slips
from timing import machine, report

COUNT, ROUNDS, MOST_STORIES = 1_000_000, 21, 12
MOST_ROUNDED_APART = 5
"""OpenFisca works in single precision, which can turn a case that lies on the limit."""


def timed(name: str, work: engines.Work, expected: np.ndarray) -> float:
    started = time.process_time()
    verdicts = work()
    elapsed = time.process_time() - started
    if np.count_nonzero(verdicts != expected) > (MOST_ROUNDED_APART if name == "OpenFisca" else 0):
        raise SystemExit(f"{name} does not give the same verdicts")
    return elapsed


def raced(works: dict[str, engines.Work]) -> dict[str, float]:
    """In turns, so that a slow spell of the machine falls on all alike."""
    expected = works["NumPy by hand"]()
    rounds = [{name: timed(name, work, expected) for name, work in works.items()} for _ in range(ROUNDS)]
    return {name: statistics.median(one[name] for one in rounds) for name in works}


def compared(title: str, taken: dict[str, float], targets: dict[str, float]) -> bool:
    print(title, *(f"{name}: {seconds:.3f} s" for name, seconds in taken.items()), sep="\n")
    met = [
        report(f"Throughput over {peer}", taken[peer] / taken["Clausewise"], target, "×", at_least=True)
        for peer, target in targets.items()
    ]
    return all(met)


def bundled(count: int, most_stories: int) -> bool:
    spoilt = with_slips(storied(10_000, most_stories))
    expected = engines.bundled_by_hand(spoilt)()
    if set(expected.tolist()) != {wall_shear.PASSES, wall_shear.FAILS, wall_shear.NO_VERDICT}:
        raise SystemExit("the cases with slips do not reach every verdict")
    timed("Clausewise, on cases with slips,", engines.bundled(spoilt), expected)
    data = storied(count, most_stories)
    taken = raced({"NumPy by hand": engines.bundled_by_hand(data), "Clausewise": engines.bundled(data)})
    stories = f"1 to {most_stories} stories" if most_stories > 1 else "one story"
    return compared(f"The bundled asce31.wall_shear, on buildings of {stories}", taken, {"NumPy by hand": 0.7})


def nine_provisions(count: int) -> bool:
    data = cases(count)
    peers = {"NumPy by hand": engines.by_hand, "Clausewise": engines.clausewise, "OpenFisca": engines.openfisca}
    taken = raced({name: ready(data) for name, ready in peers.items()})
    taken["ZEN"] = timed("ZEN", engines.zen(data), engines.by_hand(data)())
    targets = {"NumPy by hand": 0.7, "OpenFisca": 1.5, "ZEN": 100}
    return compared("Nine provisions written for the benchmark, on buildings of one story", taken, targets)


if __name__ == "__main__":
    if hasattr(os, "sched_setaffinity"):
        os.sched_setaffinity(0, [min(os.sched_getaffinity(0))])
    print(machine())
    size = int(sys.argv[1]) if sys.argv[1:] else COUNT
    met = [bundled(size, MOST_STORIES), bundled(size, 1), nine_provisions(size)]
    sys.exit(not all(met))
