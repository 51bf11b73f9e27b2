"""Runs a job on every partition: in this process, on every core, or on a Dask cluster."""

from __future__ import annotations

import pickle
import sys
import zlib
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import BrokenExecutor
from contextlib import contextmanager
from functools import lru_cache
from itertools import chain, islice
from typing import Any, TypeVar

from clausewise.diagnostics import error, needs_extra, quoted
from clausewise.library.cache import RECURSION_LIMIT
from clausewise.portfolio.partitions import Partition
from clausewise.version import __version__

CONNECT_SECONDS = 10
_Done = TypeVar("_Done")
Submit = Callable[..., Any]


def results_of(
    job: Callable[[Partition], _Done], partitions: Iterable[Partition], jobs: int | None, scheduler: str | None
) -> Iterator[_Done]:
    """In the partitions' order. Only a few are under way at a time, so memory does not grow with the inventory."""
    remaining = iter(partitions)
    first = list(islice(remaining, 3))
    remaining = chain(iter(first), remaining)
    local = not scheduler and (jobs == 1 or (jobs is None and len(first) < 3))
    del first
    if local:
        yield from map(job, remaining)
        return
    packed = zlib.compress(pickle.dumps(job, pickle.HIGHEST_PROTOCOL), 1)
    with _cluster(scheduler) if scheduler else _cores(jobs) as (submit, width):
        under_way: deque[Any] = deque()
        for partition in remaining:
            under_way.append(submit(_run, __version__, packed, partition))
            if len(under_way) > width() + 1:
                yield under_way.popleft().result()
        while under_way:
            yield under_way.popleft().result()


@contextmanager
def _cores(jobs: int | None) -> Iterator[tuple[Submit, Callable[[], int]]]:
    # Unlike multiprocessing, loky neither forks a threaded process nor runs the caller's script again.
    with needs_extra("Screening", "screen"):
        import loky

    count = jobs or loky.cpu_count()
    pool = loky.ProcessPoolExecutor(count, env={"OPENBLAS_NUM_THREADS": "1"})
    try:
        yield pool.submit, lambda: count
    except BrokenExecutor:
        raise error("a worker process stopped, perhaps for want of memory", hint="Try again with --jobs 1.") from None
    finally:
        pool.shutdown(kill_workers=True)


@contextmanager
def _cluster(address: str) -> Iterator[tuple[Submit, Callable[[], int]]]:
    """Dask runs a lost worker's partitions again on the others."""
    with needs_extra("Running on a cluster", "dask"):
        import distributed

    try:
        client = distributed.Client(address, timeout=CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError):
        raise error(f"cannot reach a scheduler at {quoted(address)}", hint="Start one with 'dask scheduler'.") from None
    with client:
        try:
            client.wait_for_workers(1, timeout=CONNECT_SECONDS)
        except TimeoutError:
            raise error("the scheduler has no workers", hint=f"Start one with 'dask worker {address}'.") from None
        try:
            yield lambda *task: client.submit(*task, pure=False), lambda: 2 * sum(client.nthreads().values())
        except (distributed.KilledWorker, distributed.CancelledError, distributed.comm.CommClosedError) as failure:
            raise error(f"the cluster gave up on a partition: {failure}") from None


def _run(version: str, packed: bytes, partition: Partition) -> Any:
    if version != __version__:
        raise error(f"a worker has Clausewise {__version__}, where {version} is needed")
    return _unpacked(packed)(partition)


@lru_cache(maxsize=2)
def _unpacked(packed: bytes) -> Any:
    sys.setrecursionlimit(max(sys.getrecursionlimit(), RECURSION_LIMIT))
    return pickle.loads(zlib.decompress(packed))
