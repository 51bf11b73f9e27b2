"""The manual's commands run as they are shown, and its links lead somewhere."""

import re
import shlex
import shutil
import socket
import subprocess
import sys
import urllib.request
from pathlib import Path

import pytest

import clausewise
from support import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


def blocks(page):
    return re.findall(r"(?ms)^```(\w+)\n(.*?)^```", (ROOT / page).read_text("utf-8"))


def make(target, folder):
    """With this environment in place of its own. `make test` is what runs this test, so it is only planned."""
    options = ["-C", folder, "-f", ROOT / "Makefile", "-o", "setup", f"BIN={Path(sys.executable).parent}"]
    done = subprocess.run(["make", *options, *["-n"] * (target == "test"), target], capture_output=True, check=True)
    assert {"demo": b"NONCOMPLIANT", "test": b"pytest"}[target] in done.stdout


def install(target, folder):
    """Without its dependencies, which would need a network."""
    options = ["--no-deps", "--no-index", "--no-build-isolation", "--no-compile", "--target", folder / "site"]
    done = subprocess.run([sys.executable, "-m", "pip", "install", *options, target], cwd=ROOT, capture_output=True)
    assert (folder / "site/clausewise/cli").is_dir(), done.stderr
    assert b"does not provide the extra" not in done.stderr


def serve():
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    command = [sys.executable, "-m", "clausewise", "serve", "--port", str(port)]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT) as server:
        try:
            assert str(port).encode() in server.stdout.readline()
            direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
            assert b"Clausewise" in direct.open(f"http://127.0.0.1:{port}/", timeout=60).read()
        finally:
            server.terminate()


@pytest.mark.parametrize("page", ["README.md", "docs/tutorial.md", "docs/committee.md", "docs/screening.md"])
def test_the_commands_run(page, run, tmp_path):
    for folder in ("examples", "tools"):
        shutil.copytree(ROOT / folder, tmp_path / folder)
    for language, text in blocks(page):
        if language == "yaml" and (named := re.match(r"# (\S+\.yaml)\n", text)):
            (tmp_path / named[1]).write_text(text, "utf-8")
        for line in text.splitlines() if language == "sh" else ():
            match shlex.split(line, comments=True):
                case ["make", target]:
                    make(target, tmp_path)
                case ["pip", "install", target]:
                    install(target, tmp_path)
                case ["python", *arguments]:
                    subprocess.run([sys.executable, *arguments], check=True)
                case ["clausewise", "serve"]:
                    serve()
                case ["clausewise", *arguments]:
                    status, output, errors = run(*arguments)
                    assert status == 0, f"{line}\n{output}{errors}"
                    written = arguments[arguments.index("-o") + 1 :][:1] if "-o" in arguments else []
                    assert all((tmp_path / name).stat().st_size for name in written)
                    assert written or output or errors
                case _:
                    pytest.fail(f"this test cannot run: {line}")


def test_the_python_example_runs(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    exec(dict(blocks("docs/python.md"))["python"], {})
    assert re.findall(r"\w*compl\w+", capsys.readouterr().out) == ["noncompliant", "incomplete", "noncompliant"]


def test_every_public_name_is_listed():
    page = (ROOT / "docs/python.md").read_text("utf-8")
    assert [name for name in clausewise.__all__ if f"`{name}" not in page] == []


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for target, anchor in re.findall(r"\]\((?!https?:)([^)#\s]*\.\w+|LICENSE)#?([\w-]*)\)", page.read_text("utf-8")):
        linked = page.parent / target
        assert linked.exists(), target
        if anchor:
            headings = re.findall(r"(?m)^#+ (.*)", linked.read_text("utf-8"))
            assert anchor in [re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings]
