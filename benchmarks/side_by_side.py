"""A million cases on one core: Clausewise beside NumPy by hand, OpenFisca and ZEN. Needs the extra 'benchmark'."""

import os
import statistics
import time

import numpy as np
from peers import engines
from peers.cases import cases
from timing import machine, report

COUNT, ROUNDS = 1_000_000, 21
MOST_ROUNDED_APART = 5
"""OpenFisca works in single precision, which can turn a case that lies on the limit."""


def timed(name: str, work: engines.Work, expected: np.ndarray) -> float:
    started = time.perf_counter()
    verdicts = work()
    elapsed = time.perf_counter() - started
    if np.count_nonzero(verdicts != expected) > (MOST_ROUNDED_APART if name == "OpenFisca" else 0):
        raise SystemExit(f"{name} does not give the same verdicts")
    return elapsed


def main() -> None:
    if hasattr(os, "sched_setaffinity"):
        os.sched_setaffinity(0, [min(os.sched_getaffinity(0))])
    print(machine())
    data = cases(COUNT)
    works = {
        "NumPy by hand": engines.by_hand(data),
        "Clausewise": engines.clausewise(data),
        "Clausewise, the bundled asce31.wall_shear": engines.clausewise(data, bundled=True),
        "OpenFisca": engines.openfisca(data),
    }
    expected = works["NumPy by hand"]()
    # In turns, so that a slow spell of the machine falls on all alike.
    rounds = [{name: timed(name, work, expected) for name, work in works.items()} for _ in range(ROUNDS)]
    taken = {name: statistics.median(one[name] for one in rounds) for name in works}
    taken["ZEN"] = timed("ZEN", engines.zen(data), expected)
    print(*(f"{name}: {seconds:.3f} s" for name, seconds in taken.items()), sep="\n")
    met = [
        report(f"Throughput over {peer}", taken[peer] / taken["Clausewise"], target, "×", at_least=True)
        for peer, target in (("NumPy by hand", 0.7), ("OpenFisca", 1.5), ("ZEN", 100))
    ]
    raise SystemExit(not all(met))


if __name__ == "__main__":
    main()
