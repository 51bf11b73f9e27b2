"""What goes wrong around the work: streams, files, and faults of the program's own."""

import errno
import gc
import json
import os
import subprocess
import sys
import tempfile
from pathlib import Path

import pytest

import clausewise
from support import ROOT, refusal

BARRACKS = ROOT / "examples" / "barracks.yaml"
HEAD = "format: 1\nrules: asce31-tier1\n"
STEERING = "\x1b\x07\x7f\x9b\u202e\u2066\u200f\u061c\u2028"
posix = pytest.mark.skipif(sys.platform != "linux", reason="needs Linux's devices and links")


def program(*arguments, **streams):
    command = [sys.executable, "-m", "clausewise", *map(str, arguments)]
    return subprocess.run(command, **{"stderr": subprocess.PIPE, "text": True, **streams})


@posix
@pytest.mark.parametrize("arguments", [["example"], ["--help"], ["check", "-h"]])
def test_an_output_that_is_full_or_unread_never_exits_with_1(arguments):
    with Path("/dev/full").open("w") as full:
        done = program(*arguments, stdout=full, env=os.environ | {"PYTHONUNBUFFERED": ""})
    assert (done.returncode, "to standard output: No space left" in done.stderr) == (2, True)
    reading, writing = os.pipe()
    os.close(reading)
    done = program(*arguments, stdout=writing)
    os.close(writing)
    assert (done.returncode, done.stderr) == (141, "")


def test_a_closed_output_matters_only_if_it_is_needed(run, monkeypatch):
    monkeypatch.setattr(sys, "stdout", None)
    status, _, errors = run("check", BARRACKS, "--strict")
    assert (status, "standard output is closed" in errors) == (2, True)
    monkeypatch.setattr(sys, "stderr", None)
    assert (run("check", BARRACKS, "-o", "a.json")[0], run("check", "nowhere.yaml")[0]) == (0, 2)


@pytest.mark.parametrize(
    ("failure", "status", "message"),
    [
        (ZeroDivisionError("oops"), 70, "ZeroDivisionError at test_faults.py"),
        (BaseException("a panic"), 70, "This is no verdict"),
        (MemoryError(), 70, "ran out of memory"),
        (KeyboardInterrupt(), 130, "Stopped"),
        (OSError(errno.ENOSPC, "No space left"), 2, "cannot write a temporary file: No space left"),
    ],
    ids=repr,
)
def test_a_failure_is_never_taken_for_a_verdict(run, monkeypatch, failure, status, message):
    def fail(*_):
        raise failure

    monkeypatch.setattr("clausewise.api.engineer.assess", fail)
    found, _, errors = run("check", BARRACKS, "--strict")
    assert (found, message in errors, "Traceback" in errors) == (status, True, False)


@pytest.mark.filterwarnings("ignore::pytest.PytestUnraisableExceptionWarning")
def test_a_workbook_says_that_it_needs_a_temporary_folder_and_a_pdf_needs_none(run, monkeypatch, tmp_path):
    monkeypatch.setattr(tempfile, "tempdir", None)
    monkeypatch.setattr(tempfile, "_candidate_tempdir_list", list)
    (tmp_path / "a.yaml").write_text(HEAD)
    assert run("check", "a.yaml", "-o", "a.pdf") == (0, "", "")
    status, _, errors = run("new", "--rules", "atc40-csm", "-o", "a.xlsx")
    # The half-written workbook complains as it goes.
    gc.collect()
    assert (status, "cannot write a temporary file" in errors) == (2, True)


@posix
@pytest.mark.parametrize("name", ["n" * 300, "loop", "nul\0"], ids=["long", "loop", "nul"])
@pytest.mark.parametrize(
    "command",
    [
        "check {}.yaml",
        "check a.yaml -o {}.json",
        "check a.yaml --amend {}.yaml",
        "check a.yaml --library {}",
        "eval common.pushover_curve pushover_curve={}.csv",
        "screen {}.csv --rules asce31-tier1",
        "new --rules atc40-csm -o {}.yaml",
        "example barracks -o {}.yaml",
        "test {}",
        "lint {}",
    ],
)
def test_a_name_that_the_system_refuses_is_bad_input(run, tmp_path, name, command):
    (tmp_path / "a.yaml").write_text(HEAD)
    for suffix in ("", ".yaml", ".json", ".csv"):
        (tmp_path / f"loop{suffix}").symlink_to(f"loop{suffix}")
    status, _, errors = run(*command.format(name).split())
    assert (status, name[:3] in errors) == (2, True), errors


@posix
def test_the_longest_name_can_be_written(run, tmp_path):
    assert run("check", BARRACKS, "-o", name := "n" * 250 + ".json")[0] == 0
    assert [path.name for path in tmp_path.iterdir()] == [name]


@pytest.mark.parametrize(
    ("command", "message"),
    [
        ("check nowhere.yaml -o no/a.json", "no/a.json: cannot write"),
        ("check nowhere.yaml -o .", "cannot write this file"),
        ("check nowhere.yaml -o a.xyz", "cannot tell the format"),
        ("test nowhere --mutate -o a.pdf", "unknown format 'pdf'"),
        ("screen nowhere.csv -o no/a.csv", "no/a.csv: cannot write"),
        ("screen nowhere.csv --summary a.xyz", "cannot tell the format"),
        ("screen nowhere.csv --format xml", "unknown format 'xml'"),
        ("impact nowhere.yaml -o no/a.html", "no/a.html: cannot write"),
        ("publish nowhere.yaml -o no/a.html", "no/a.html: cannot write"),
    ],
)
def test_outputs_are_checked_before_inputs_are_read(run, command, message):
    assert message in run(*command.split())[2]


def test_no_input_is_written_over(run, tmp_path):
    files = {"a.yaml": HEAD + "stories: s.txt", "s.txt": "name,height (m)\nA,3\n", "city.csv": "building\nA\n"}
    for name, text in files.items():
        (tmp_path / name).write_text(text)
    os.link("s.txt", "same.txt")
    for output in ("s.txt", "same.txt"):
        assert "would overwrite the input" in run("check", "a.yaml", "-o", output)[2]
    assert "would overwrite the input" in refusal(clausewise.check("a.yaml").save, "s.txt")
    assert "would overwrite the input" in refusal(clausewise.screen, "city.csv", "asce31-tier1", "city.csv")
    assert {name: (tmp_path / name).read_text() for name in files} == files
    assert clausewise.check(BARRACKS).save("s.txt") == Path("s.txt")


def test_a_locked_file_is_kept_and_the_result_saved_beside_it(run, tmp_path, monkeypatch):
    def replace(self, target, unlocked=Path.replace):
        if target.name == "a.json":
            raise PermissionError(errno.EACCES, "in use")
        return unlocked(self, target)

    monkeypatch.setattr(Path, "replace", replace)
    (tmp_path / "a.json").write_text("open in Excel")
    status, _, errors = run("check", BARRACKS, "-o", "a.json")
    assert (status, errors.startswith("Warning: a.json is locked"), "a (2).json" in errors) == (0, True, True)
    with pytest.warns(UserWarning, match="is locked"):
        assert clausewise.check(BARRACKS).save("a.json").name == "a (3).json"
    assert (tmp_path / "a.json").read_text() == "open in Excel"
    assert json.loads((tmp_path / "a (2).json").read_text("utf-8"))["verdict"] == "noncompliant"


@pytest.mark.parametrize(
    "arguments",
    [
        ["check", "a.json"],
        ["check", "a.json", "--format", "json"],
        ["eval", "common.height", "--building", "a.json"],
        ["check", f"{STEERING}.yaml"],
        ["check", "a.json", STEERING],
        ["eval", "asce31.Fa", f"Ss{STEERING}=1"],
    ],
    ids=ascii,
)
def test_nothing_steers_the_terminal(run, tmp_path, arguments):
    name = f"a{STEERING[:-1]}b"
    building = {"format": 1, "rules": "asce31-tier1", "name": name, "stories": [{"name": name, "height": "3 m"}]}
    (tmp_path / "a.json").write_text(json.dumps(building))
    _, output, errors = run(*arguments)
    assert output + errors
    assert not set(output + errors) & set(STEERING)
    if arguments[-1] == "json":
        assert json.loads(output) == clausewise.check("a.json").to_dict()


def test_letters_that_no_font_has_are_named(run, tmp_path):
    (tmp_path / "a.yaml").write_text(HEAD + "name: Ωmega \u0378", "utf-8")
    status, _, errors = run("check", "a.yaml", "-o", "a.pdf")
    assert (status, errors.count("U+"), "U+0378" in errors) == (0, 1, True)
