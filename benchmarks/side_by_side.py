"""A million cases on one core: Clausewise beside NumPy by hand, OpenFisca and ZEN. Needs the extra 'benchmark'."""

import os
import time
from functools import partial

import numpy as np
from peers import engines
from peers.cases import cases
from timing import machine, report

COUNT, ROUNDS = 1_000_000, 9
MOST_ROUNDED_APART = 5
"""OpenFisca works in single precision, which can turn a case that lies on the limit."""


def main() -> None:
    if hasattr(os, "sched_setaffinity"):
        os.sched_setaffinity(0, [min(os.sched_getaffinity(0))])
    print(machine())
    data, best = cases(COUNT), {}
    expected = engines.by_hand(data)()
    for name, ready in {
        "NumPy by hand": engines.by_hand,
        "Clausewise": engines.clausewise,
        "Clausewise, the bundled asce31.wall_shear": partial(engines.clausewise, bundled=True),
        "OpenFisca": engines.openfisca,
        "ZEN": engines.zen,
    }.items():
        work, times = ready(data), []
        for _ in range(1 if name == "ZEN" else ROUNDS):
            started = time.perf_counter()
            verdicts = work()
            times.append(time.perf_counter() - started)
        best[name], apart = min(times), np.count_nonzero(verdicts != expected)
        print(f"{name}: {best[name]:.4f} s, {verdicts.sum():,} pass, {apart} verdicts differ", flush=True)
        if apart > (MOST_ROUNDED_APART if name == "OpenFisca" else 0):
            raise SystemExit(f"{name} does not do the same work")
    met = [
        report(f"Throughput over {peer}", best[peer] / best["Clausewise"], target, "×", at_least=True)
        for peer, target in (("NumPy by hand", 0.7), ("OpenFisca", 1.5), ("ZEN", 100))
    ]
    raise SystemExit(not all(met))


if __name__ == "__main__":
    main()
