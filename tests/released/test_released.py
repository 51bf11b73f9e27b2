"""Files that were written for a release open whole in this one, and its ids still resolve."""

from pathlib import Path

import pytest
import yaml

import clausewise
from clausewise.compiler.cache import load_library

FROZEN = Path(__file__).parent / "format-1"
NAMES = yaml.load((FROZEN / "names.yaml").read_text("utf-8"), yaml.CSafeLoader)
STILL_FAILING = {"barracks", "brick-house", "infilled-frame", "islamabad-tower", "quetta-office", "school-frame"}


def with_adopters(document):
    return [
        document,
        *(heir for name, sources in NAMES["adopts"].items() if document in sources for heir in with_adopters(name)),
    ]


def test_every_id_resolves():
    library = load_library()
    for owner, names in NAMES["ids"].items():
        known = [library.scopes[heir] for heir in with_adopters(owner)] if owner in library.documents else []
        assert [name for name in names if f"{owner}.{name}" not in library.provisions] == []
        assert [name for name in names for scope in known if name not in scope] == []


def test_every_value_and_answer_is_still_taken():
    provisions = load_library().provisions
    assert [key for key, names in NAMES["choices"].items() if not set(names) <= set(provisions[key].choices)] == []
    for key, edges in NAMES["ranges"].items():
        for relation, edge in provisions[key].range.fixed if provisions[key].range else ():
            (before,) = (value for way, value in edges.items() if way[0] == relation[0])
            assert edge == pytest.approx(before) or (edge < before) == (relation[0] == ">"), key
    for document, groups in NAMES["answers"].items():
        for answers, names in groups.items():
            for check in (provisions[f"{document}.{name}"] for name in names):
                assert check.statement and set(answers.split()) <= set(check.answers or answers.split()), check.id


@pytest.mark.parametrize("path", sorted((FROZEN / "buildings").iterdir()), ids=lambda path: path.name)
def test_a_building_opens(path):
    result = clausewise.check(path)
    assert len(result.checks) > 3
    assert result.verdict == "noncompliant" or path.stem not in STILL_FAILING


@pytest.mark.parametrize("path", sorted((FROZEN / "amendments").iterdir()), ids=lambda path: path.name)
def test_an_amendment_applies(path):
    assert clausewise.diff(path).changes


def test_golden_files_and_a_library_pass():
    # One value is a corrected result: the tower has walls, so it may not take a bare frame's 0.10 s for each story.
    for result, corrected in (
        (clausewise.run_tests(FROZEN / "golden"), 1),
        (clausewise.run_tests(FROZEN / "library", library=FROZEN / "library"), 0),
    ):
        assert (result.failed, result.passed + result.calculated > 0) == (corrected, True)


def test_an_inventory_is_screened():
    table = clausewise.screen(FROZEN / "inventory/wards.csv", mapping=FROZEN / "inventory/wards.yaml").table
    assert len(table) > 3
    assert "noncompliant" in table["verdict"].to_pylist()
