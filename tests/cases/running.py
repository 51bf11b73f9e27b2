"""Runs the lines of a folder's expected.tsv: a command, what it must give, and why.

verdict A|B   the verdict of `check`       values 1.5, 2   the first results along x, within 1%
refused       exit 2                       exit N [RE]     that status, and RE in the output
has RE        in the output or {out}.csv   lacks RE        not in them, and the command ran
"""

import json
import re
import shlex
from pathlib import Path

import pytest

CASES = Path(__file__).parent


def cases_in(folder):
    lines = (CASES / folder / "expected.tsv").read_text("utf-8").splitlines()
    cases = [line.split("\t")[:2] for line in lines if line and not line.startswith("#")]
    return pytest.mark.parametrize(("command", "wanted"), cases, ids=[command for command, _ in cases])


def assert_case(folder, command, wanted, run, tmp_path, monkeypatch):
    monkeypatch.chdir(CASES / folder)
    words = [word.replace("{out}", str(tmp_path / "out")) for word in shlex.split(command)]
    status, output, errors = run(*words, *["--format", "json"] * bool(re.search(r"(^|OR )(verdict|values) ", wanted)))
    text = output + errors + "".join(one.read_text("utf-8").replace('"', "") for one in tmp_path.glob("*.csv"))
    assert any(_holds(one, status, output, text) for one in wanted.split(" OR ")), text[:3000]


def _holds(wanted, status, output, text):
    kind, _, rest = wanted.partition(" ")
    if kind == "refused":
        return status == 2
    if kind == "exit":
        code, _, pattern = rest.partition(" ")
        return status == int(code) and bool(re.search(pattern, text))
    if kind in ("has", "lacks"):
        return status == 0 and bool(re.search(rest, text, re.S)) == (kind == "has")
    data = json.loads(output) if status == 0 else {}
    if kind == "verdict":
        return data.get("verdict") in rest.split("|")
    found = [one["value"] for one in data.get("results", []) if one.get("direction") in (None, "x")]
    expected = [float(number) for number in rest.split(",")]
    return found[: len(expected)] == pytest.approx(expected, rel=0.01)
