import codecs

import pytest
from hypothesis import given
from hypothesis import strategies as st

from clausewise.diagnostics import ClausewiseError, Problems, Source
from clausewise.files import decode, write_atomically
from clausewise.reading.yaml_text import parse_yaml
from support import refusal


def read(text):
    problems = Problems()
    data = parse_yaml(Source("b.yaml", text), problems)
    problems.raise_any()
    return data


def test_scalars_stay_as_typed():
    assert read("[3.10, 4:1, NO, 2B, 007, 1e3, 2001-01-01]") == ["3.10", "4:1", "NO", "2B", "007", "1e3", "2001-01-01"]


def test_commas_in_numbers_and_sentences_survive_braces():
    assert read("{w: 2,277 kip, h: 3,5 m, n: 4}") == {"w": "2,277 kip", "h": "3,5 m", "n": "4"}
    assert read("{note: Cracks, some wide, seen on site, status: NC}")["note"] == "Cracks, some wide, seen on site"


def test_a_missing_colon_is_not_taken_into_a_name():
    assert read("{name: First, height 10 ft}") == {"name": "First", "height 10 ft": ""}


def test_anchors_and_merges_serve_typical_stories():
    assert read("- &typical {h: 3 m, w: 1}\n- {<<: *typical, w: 2}")[1] == {"h": "3 m", "w": "2"}


def test_duplicate_key_shows_both_places():
    assert refusal(read, "fc: 3 ksi\nfy: 60 ksi\nfc: 4 ksi") == (
        "b.yaml:3:1: 'fc' is given twice\n    fc: 4 ksi\n    ^^\n  and b.yaml:1:1:\n    fc: 3 ksi\n    ^^\n  Keep one."
    )


def test_alias_bomb_is_refused():
    levels = [f"l{n}: &l{n} [{', '.join([f'*l{n - 1}'] * 9)}]" for n in range(1, 12)]
    assert "aliases repeat more than 50,000 values" in refusal(read, "\n".join(["l0: &l0 [a, b]", *levels]))


@pytest.mark.parametrize("opener", ["[", "{a: ", "- "])
def test_deep_nesting_is_refused(opener):
    assert "nested more than 40 levels deep" in refusal(read, opener * 10_000 + "x")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "b.yaml: the file is empty"),
        ("a:\n\tb: 1", "b.yaml:2:1: this is not valid YAML"),
        ("a: &x [*x]", "'*x' refers to nothing above it"),
        ("a: 1\n---\nb: 2", "b.yaml:2:1: a second document starts here"),
        ("a: b\x07", "b.yaml:1:5: the file holds a control character"),
        ("[a]: 1", "a key must be plain text"),
    ],
)
def test_faults_are_located(text, message):
    assert message in refusal(read, text)


def test_a_place_follows_text_through_folding_and_other_scripts():
    formula = read("name: عمارت\nformula: >\n  a +\n  bad * c\n")["formula"]
    place = formula.span(formula.index("bad"), formula.index("bad") + 3)
    assert (place.line, place.column, place.end - place.start) == (4, 3, 3)


@given(st.text(st.sampled_from(list("ab1:-[]{},&*!|>#'\" \n\t?%<é")), max_size=40))
def test_any_text_is_read_or_refused_with_a_place(text):
    try:
        assert read(text).place.source.name == "b.yaml"
    except ClausewiseError as failure:
        assert str(failure).startswith("b.yaml")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"])
def test_encodings_and_line_ends(encoding):
    assert decode("area: 3 ft²\r\nname: Café\r".encode(encoding), "b").text == "area: 3 ft²\nname: Café\n"


def test_binary_is_refused():
    assert "not a text file" in refusal(decode, codecs.BOM_UTF8 + b"PK\x03\x04\x00\xff", "b")


def test_a_failed_write_leaves_nothing_behind(tmp_path):
    (tmp_path / "taken").mkdir()
    assert "cannot write this file" in refusal(write_atomically, tmp_path / "taken", b"new")
    assert [path.name for path in tmp_path.iterdir()] == ["taken"]
