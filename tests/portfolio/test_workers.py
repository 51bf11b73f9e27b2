import pkgutil
import subprocess
import sys
from operator import neg

import psutil
import pytest
from distributed import LocalCluster

from clausewise.portfolio import workers
from support import refusal

BUSY = """
import time
from clausewise.portfolio.workers import results_of
for _ in results_of(time.sleep, [0, 600, 600], 2, None):
    print(flush=True)
"""


def test_workers_end_with_a_parent_that_is_killed():
    with subprocess.Popen([sys.executable, "-c", BUSY], stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as parent:
        parent.stdout.readline()
        children = psutil.Process(parent.pid).children()
        parent.kill()
        try:
            # Each of them holds the pipe open for as long as it lives.
            parent.communicate(timeout=60)
        except subprocess.TimeoutExpired:
            for child in children:
                child.kill()
            raise
    assert len(children) >= 2


@pytest.fixture
def cluster(monkeypatch):
    monkeypatch.setattr(workers, "CONNECT_SECONDS", 1)
    options = {"protocol": "tcp", "host": "127.0.0.1", "dashboard_address": None}
    with LocalCluster(n_workers=1, threads_per_worker=1, processes=False, **options) as cluster:
        yield cluster


def test_a_cluster_that_cannot_run_it_says_why(cluster, monkeypatch):
    def without_it(name):
        raise ModuleNotFoundError("No module named 'clausewise'")

    monkeypatch.setattr(pkgutil, "resolve_name", without_it)
    assert "No module named 'clausewise'" in refusal(
        list, workers.results_of(neg, [1], None, cluster.scheduler_address)
    )


def test_a_cluster_that_loses_its_last_worker_is_not_waited_for(cluster):
    results = workers.results_of(neg, range(1, 50), None, cluster.scheduler_address)
    assert next(results) == -1
    cluster.scale(0)
    cluster.sync(cluster._correct_state)
    assert "every worker of the cluster has stopped" in refusal(list, results)
