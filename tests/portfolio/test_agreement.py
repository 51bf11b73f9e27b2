"""`screen` and `check` agree building by building, however the work is cut up."""

import os
import signal
import threading

import pyarrow as pa
import pytest
from distributed import Client, LocalCluster
from hypothesis import given, settings
from hypothesis import strategies as st
from synthetic_city import STATEMENTS, blocks

import clausewise

RULES = "asce31-tier1"
TYPES = st.sampled_from(["C1", "C2", "C3", "URM", "S1", "W1"])
WHOLE = {
    "building_type.x": TYPES,
    "building_type.y": TYPES,
    "performance_level": st.sampled_from(["LS", "IO"]),
    "site_class": st.sampled_from("BDEF"),
    "Ss (g)": st.sampled_from([0.1, 0.25, 0.62, 1.4]),
    "S1 (g)": st.sampled_from([0.03, 0.2, 0.45]),
    "year_built": st.integers(1950, 2005),
    "fc (ksi)": st.sampled_from([2.5, 4]),
    "masonry_unit_material": st.just("clay"),
}
STORY = {
    "height (ft)": st.sampled_from([9, 12.5]),
    "weight (kip)": st.sampled_from([200, 900, 2500]),
    "columns": st.integers(4, 30),
    "frames": st.integers(2, 5),
    "column_area (ft^2)": st.sampled_from([20, 150]),
    "wall_area.x (ft^2)": st.sampled_from([0, 30, 400]),
    "wall_area.y (ft^2)": st.sampled_from([30, 400]),
}


def with_gaps(columns):
    return st.fixed_dictionaries(
        {
            key: st.tuples(values, st.integers(0, 11)).map(lambda pair: pair[0] if pair[1] < 11 else None)
            for key, values in columns.items()
        }
    )


ANSWERS = st.dictionaries(st.sampled_from(STATEMENTS.split()), st.sampled_from(["NC", None]), max_size=2)
BUILDINGS = st.tuples(with_gaps(WHOLE), st.lists(with_gaps(STORY), min_size=1, max_size=4), ANSWERS)


def as_written(cells):
    pairs = ((heading.rstrip(")").partition(" ("), value) for heading, value in cells.items() if value is not None)
    return {name: f"{value} {unit}".strip() for (name, _, unit), value in pairs}


def assert_same(row, result):
    by_check = {}
    for entry in result.checks:
        by_check.setdefault(entry["name"], set()).add(entry["status"])
    failed = {name for name, found in by_check.items() if "NC" in found}
    ratios = [
        one["ratio"] for one in result.checks if one["status"] == "NC" and one.get("ratio") and not one.get("answered")
    ]
    assert row["verdict"] == result.verdict
    assert set(filter(None, (row["deficiencies"] or "").split(", "))) == failed
    assert set(filter(None, (row["missing"] or "").split(", "))) == set(result.missing)
    assert row["unknown"] == sum("unknown" in found for name, found in by_check.items() if name not in failed)
    if failed:
        assert row["worst_ratio"] == (pytest.approx(max(ratios)) if ratios else None)


@settings(max_examples=20, deadline=None, derandomize=True)
@given(st.lists(BUILDINGS, min_size=1, max_size=5), st.integers(1, 20))
def test_screen_and_check_agree(buildings, chunk_rows):
    rows, files = [], []
    for number, (whole, stories, changes) in enumerate(buildings):
        answers = dict.fromkeys(STATEMENTS.split(), "C") | changes
        rows += [
            {"building": f"B{number}", "story": f"S{at}"} | whole | one | answers for at, one in enumerate(stories)
        ]
        listed = [{"name": f"S{at}"} | as_written(one) for at, one in enumerate(stories)]
        files.append(as_written(whole) | {"stories": listed, "answers": as_written(answers)})
    screened = clausewise.screen(pa.Table.from_pylist(rows), RULES, chunk_rows=chunk_rows, jobs=1)
    for row, file in zip(screened.table.to_pylist(), files, strict=True):
        assert_same(row, clausewise.check(file, RULES))


@pytest.fixture(scope="module")
def city():
    table = next(blocks(300, seed=5))
    return table, clausewise.screen(table, RULES)


def test_a_buildings_own_report_agrees_with_its_row(city):
    table, whole = city
    rows = whole.table.to_pylist()
    for verdict in ("compliant", "noncompliant", "incomplete"):
        for row in [one for one in rows if one["verdict"] == verdict][:3]:
            assert_same(row, clausewise.check(clausewise.building_from(table, row["building"], RULES)))
    assert all(whole.verdicts.values())


def test_the_generator_is_seeded(city):
    assert next(blocks(300, seed=5)).equals(city[0])
    assert not next(blocks(300, seed=6)).equals(city[0])


def test_several_processes_give_the_same_results(city):
    table, whole = city
    spread = clausewise.screen(table, RULES, chunk_rows=500, jobs=2)
    assert spread.table.equals(whole.table)
    assert spread.to_dict() == whole.to_dict()
    assert spread.render("html") == whole.render("html")


def test_a_cluster_gives_the_same_results_and_survives_a_lost_worker(city):
    table, whole = city
    options = {"n_workers": 2, "threads_per_worker": 1, "host": "127.0.0.1", "dashboard_address": None}
    with LocalCluster(**options) as cluster, Client(cluster, set_as_default=False) as client:
        before, lost = client.run(os.getpid), threading.Event()

        def lose_a_busy_worker(done, total):
            busy = [address for address, tasks in client.processing().items() if tasks]
            if busy and not lost.is_set():
                os.kill(before[busy[0]], signal.SIGKILL)
                lost.set()

        address = cluster.scheduler_address
        calm = clausewise.screen(table, RULES, chunk_rows=700, scheduler=address)
        troubled = clausewise.screen(table, RULES, chunk_rows=200, scheduler=address, progress=lose_a_busy_worker)
    assert lost.is_set()
    assert calm.table.equals(whole.table)
    assert troubled.table.equals(whole.table)
