"""One server process, and a client that speaks the protocol to it."""

import shutil
from pathlib import Path
from urllib.parse import urlsplit
from urllib.request import url2pathname

import pytest

from lsp_client import Editor
from support import ROOT


@pytest.fixture(scope="module")
def library(tmp_path_factory):
    return Path(shutil.copytree(ROOT / "tests/stairs", tmp_path_factory.mktemp("editor") / "my code")).resolve()


@pytest.fixture(scope="module")
def started():
    editor = Editor()
    yield editor
    editor.quit()


@pytest.fixture
def editor(started):
    yield started
    for path in list(started.texts):
        started.close(path)


@pytest.fixture
def geometry(library):
    return library / "provisions/stairs/2-geometry.yaml"


def covered(span, text):
    """As an editor reads a range: in units of UTF-16."""
    assert span.start.line == span.end.line
    line = text.split("\n")[span.start.line].encode("utf-16-le")
    return line[2 * span.start.character : 2 * span.end.character].decode("utf-16-le")


def found_at(location):
    path = Path(url2pathname(urlsplit(location.uri).path))
    return path.name, location.range.start.line + 1, covered(location.range, path.read_text("utf-8"))


def test_a_library_that_has_never_compiled_gives_its_error_a_hover_and_a_definition(editor, geometry):
    sound = geometry.read_text("utf-8")
    text = sound.replace("Even steps", "Even steps 𝛿²").replace("<= 5 mm", "<= 5 kN").replace("\n", "\r\n")
    (fault,) = editor.type(geometry, text)
    assert "force" in fault.message
    assert fault.range.start.line == 26
    assert covered(fault.range, text) == "abs(riser - below(riser))"
    hover = editor.hover(geometry, "abs(ri")
    assert all(words in hover for words in ("Height of a step", "Unit: mm", "Stair Code §2.1"))
    assert [*map(found_at, editor.definition(geometry, "abs(ri"))] == [("2-geometry.yaml", 14, "riser")]
    assert editor.type(geometry, sound) == []
    assert geometry.read_text("utf-8") == sound


def test_uses_are_names_and_not_words_of_a_title_or_a_tables_heading(editor, geometry):
    editor.type(geometry, geometry.read_text("utf-8"))
    assert [*map(found_at, editor.uses(geometry, "  pitch"))] == [
        ("2-geometry.yaml", 26, "pitch"),
        ("square.yaml", 10, "pitch"),
    ]
    assert editor.hover(geometry, "use     | pit") is None


def test_an_edit_shows_the_fault_that_it_causes_in_another_file_until_it_is_mended(editor, library, geometry):
    ruleset, text = library / "rules/stairs.yaml", geometry.read_text("utf-8")
    assert editor.type(geometry, text.replace("  handrail:", "  rail:")) == []
    (fault,) = editor.told_of(ruleset)
    assert covered(fault.range, ruleset.read_text("utf-8")) == "handrail"
    (lint,) = editor.type(geometry, text.replace("        public  | 33\n", ""))
    assert (lint.code, editor.told_of(ruleset)) == ("uncovered", [])


def test_names_are_completed_in_a_formula_that_is_half_typed(editor, geometry):
    text = geometry.read_text("utf-8") + "  twice: {title: Twice, arguments: {n: {title: N}}, formula: max(flight.r"
    editor.type(geometry, geometry.read_text("utf-8"))
    assert "not valid YAML" in editor.type(geometry, text)[0].message
    offered = editor.completions(geometry, "max(flight.r")
    assert {"flight.rise", "riser", "height", "sqrt", "n"} <= offered.keys()
    assert offered["flight.rise"].detail == "Total rise (mm)"
    assert covered(offered["flight.rise"].text_edit.range, text) == "flight.r"
    assert {"clause", "formula"} <= editor.completions(geometry, "{title: Twice, ").keys()


def test_a_building_is_read_by_the_library_that_holds_it(editor, library):
    path, text = (
        library / "house.yaml",
        "format: 1\nrules: stairs\nuse: private\nflights:\n  - {rise: 2 kN, steps: 9}\n",
    )
    (fault,) = editor.type(path, text)
    assert covered(fault.range, text) == "2 kN"
    assert "Total rise" in editor.hover(path, "{ri")
    assert editor.completions(path, "2 kN, ").keys() == {"name", "rise", "steps", "going"}
    assert editor.completions(path, "use: ").keys() == {"private", "public"}
    assert {"use", "flights", "answers"} <= editor.completions(path, "stairs\nu").keys()
    (library / "flights.csv").write_text("rise (mm),steps\n2000,many\n")
    (fault,) = editor.type(path, text := "format: 1\nrules: stairs\nflights: flights.csv\n")
    assert (covered(fault.range, text), "many" in fault.message) == ("flights.csv", True)


def test_a_golden_file_and_an_amendment_are_checked(editor, library):
    golden = library / "golden/toy/square.yaml"
    (fault,) = editor.type(golden, text := golden.read_text("utf-8").replace("45.0", "41.0"))
    assert (covered(fault.range, text), "45" in fault.message) == ("41.0 deg", True)
    amendment = library / "looser.yaml"
    text = "format: 1\ntitle: Looser\nproposer: Committee\nstatus: draft\nsummary: A trial.\nchanges:\n"
    text += "  - {replace: stairs.even, reason: A trial., provision: {check: risr <= 9 mm}}\n"
    (fault,) = editor.type(amendment, text)
    assert (covered(fault.range, text), "Did you mean 'riser'?" in fault.message) == ("risr", True)
    assert "Even steps" in editor.hover(amendment, "stairs.ev")
    assert "riser" in editor.completions(amendment, "check: ris")


def test_the_bundled_files_lead_to_one_another_and_other_yaml_is_left_alone(editor, tmp_path):
    path = ROOT / "examples/quetta-office.yaml"
    assert editor.type(path, path.read_text("utf-8")) == []
    ((file, _, name),) = map(found_at, editor.definition(path, "{name: Ground, hei"))
    assert (file, name) == ("stories.yaml", "height")
    assert editor.type(other := tmp_path / "compose.yaml", "services: {web: [\n") == []
    assert editor.hover(other, "serv") is None
