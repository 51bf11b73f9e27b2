"""Runs a job on every partition: in this process, on every core, or on a Dask cluster."""

from __future__ import annotations

import gc
import os
import pickle
import pkgutil
import sys
import threading
import time
import zlib
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import BrokenExecutor
from contextlib import contextmanager, suppress
from functools import lru_cache, partial
from itertools import chain, islice
from multiprocessing import Pipe
from typing import Any, TypeVar

from clausewise.compiler.cache import RECURSION_LIMIT
from clausewise.diagnostics import error, needs_extra, quoted
from clausewise.portfolio.partitions import Partition
from clausewise.version import __version__

CONNECT_SECONDS = 10
_ENVIRONMENT = {
    "OPENBLAS_NUM_THREADS": "1",
    "MALLOC_TRIM_THRESHOLD_": str(1 << 29),
    "MALLOC_MMAP_THRESHOLD_": str(1 << 24),
    "GLIBC_TUNABLES": "glibc.malloc.hugetlb=1",
}
"""The last three have glibc keep one partition's memory for the next, in large pages, and not fetch it again."""
_Done = TypeVar("_Done")
Submit = Callable[..., Callable[[], Any]]
"""Starts a task, and gives the function that waits for its result."""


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
            # Pickled at once, since it then waits in a fifth of the memory.
            under_way.append(submit(_run, __version__, packed, pickle.dumps(partition, pickle.HIGHEST_PROTOCOL)))
            if len(under_way) > width():
                yield under_way.popleft()()
        while under_way:
            yield under_way.popleft()()


@contextmanager
def _cores(jobs: int | None) -> Iterator[tuple[Submit, Callable[[], int]]]:
    # Unlike multiprocessing, loky neither forks a threaded process nor runs the caller's script again.
    with needs_extra("Screening", "screen"):
        import loky

    count = jobs or loky.cpu_count()
    watched, held = Pipe(duplex=False)
    pool = loky.ProcessPoolExecutor(count, initializer=_start_worker, initargs=(watched,), env=_ENVIRONMENT)
    try:
        yield lambda *task: pool.submit(*task).result, lambda: count
    except BrokenExecutor:
        raise error("a worker process stopped, perhaps for want of memory", hint="Try again with --jobs 1.") from None
    finally:
        pool.shutdown(kill_workers=True)
        held.close()
        watched.close()


def _start_worker(watched: Any) -> None:
    # Looking for garbage as often as Python does would double the time that the job takes to unpack.
    gc.set_threshold(200_000)
    _end_with_parent(watched)


def _end_with_parent(watched: Any) -> None:
    """Only the parent holds the pipe's other end, which the system closes however the parent ends."""

    def watch() -> None:
        with suppress(EOFError, OSError):
            watched.recv_bytes()
        os._exit(1)

    threading.Thread(target=watch, daemon=True).start()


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
            cluster = _Cluster(client)
            yield cluster.submit, lambda: 2 * sum(client.nthreads().values())
        except (distributed.KilledWorker, distributed.CancelledError, distributed.comm.CommClosedError) as failure:
            raise error(f"the cluster gave up on a partition: {failure}") from None


class _Cluster:
    """Dask waits for ever for a worker that can take a task. This gives up, and says why."""

    def __init__(self, client: Any) -> None:
        self.client = client
        # By name, so that a worker without Clausewise can still be asked.
        found = client.run(pkgutil.resolve_name, f"{__name__}:__version__", on_error="return")
        usable = [address for address, version in found.items() if version == __version__]
        if not usable:
            causes = {f"it has {one}" if isinstance(one, str) else str(one) for one in found.values()}
            hint = "Install it, with the extra 'dask', wherever the workers run."
            raise error(f"no worker can run Clausewise {__version__}: {'; '.join(sorted(causes))}", hint=hint)
        self.only = usable if len(usable) < len(found) else None

    def submit(self, *task: Any) -> Callable[[], Any]:
        return partial(self._result, self.client.submit(*task, pure=False, workers=self.only))

    def _result(self, future: Any) -> Any:
        last_well = time.monotonic()
        while True:
            with suppress(TimeoutError):
                return future.result(timeout=CONNECT_SECONDS / 5)
            if future.done():
                return future.result()
            workers = self.client.scheduler_info(n_workers=-1).get("workers", {})
            states = [one.get("status", "running") for name, one in workers.items() if name in (self.only or workers)]
            if "running" in states:
                last_well = time.monotonic()
            elif time.monotonic() - last_well > CONNECT_SECONDS:
                cause = "paused for want of memory" if "paused" in states else "stopped"
                raise error(f"every worker of the cluster has {cause}", hint="Their logs say more.")


def _run(version: str, packed: bytes, partition: bytes) -> Any:
    if version != __version__:
        raise error(f"a worker has Clausewise {__version__}, where {version} is needed")
    return _unpacked(packed)(pickle.loads(partition))


@lru_cache(maxsize=2)
def _unpacked(packed: bytes) -> Any:
    sys.setrecursionlimit(max(sys.getrecursionlimit(), RECURSION_LIMIT))
    return pickle.loads(zlib.decompress(packed))
