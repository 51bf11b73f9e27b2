"""Each kind of fault, planted in a small library, is caught at its line."""

import textwrap

import pytest

import clausewise
from clausewise.committee.cautions import Applicability, silent_omissions
from support import library_of

HEAD = """\
format: 1
evidence: primary
inputs:
  span: {title: Span, unit: ft}
  soil: {title: Soil, choices: [rock, sand, clay]}
provisions:
  uses_all: {title: Uses all, clause: §9, formula: span > 0 ft and soil = rock}
"""


@pytest.fixture
def linted(tmp_path):
    def lint(text):
        for name in ("common", "toy"):
            (folder := tmp_path / "provisions" / name).mkdir(parents=True, exist_ok=True)
            (folder / "document.yaml").write_text(f"format: 1\nname: {name}\ntitle: A toy\n")
        whole = text if text.startswith("format") else HEAD + textwrap.indent(textwrap.dedent(text).strip("\n"), "  ")
        (folder / "rules.yaml").write_text(whole + "\n", "utf-8")
        lines = whole.splitlines()
        return [(one["kind"], one["message"], lines[one["line"] - 1]) for one in clausewise.lint(tmp_path).remarks]

    return lint


def cases(*conditions):
    listed = "".join(f"\n    - {{when: {condition}, then: {number}}}" for number, condition in enumerate(conditions))
    return f"it:\n  title: It\n  clause: §1\n  cases:{listed}"


def table(key, *rows, more=""):
    grid = "".join(f"\n      {row}" for row in ("key | it", *rows))
    return f"it:\n  title: It\n  clause: §1\n  table:\n    rows: {key}\n    {more}\n    grid: |{grid}"


@pytest.mark.parametrize(
    ("text", "kind", "message", "line"),
    [
        ("it: {title: It, clause: §1, formula: span + 1 kip}", "error", "cannot add", "span + 1 kip"),
        ("it: {title: It, clause: §1, formula: 2 * spam}", "error", "unknown name 'spam'", "spam"),
        ("it: {title: It, clause: §1, formula: 2 * it}", "error", "depends on itself", "2 * it"),
        ("it: {title: It, formula: span}", "error", "clause", "it:"),
        ("it: {title: It, clause: TODO, formula: 2}", "citation", "cites no clause", "TODO"),
        (HEAD.replace("inputs:", "inputs:\n  idle: {title: Idle}"), "unused", "'idle'", "idle:"),
        (cases("span < 10 ft", "span > 10 ft"), "gap", "span = 10 ft", "cases:"),
        (cases("soil = rock", "soil = sand"), "gap", "soil = clay", "cases:"),
        (cases("span <= 20 ft", "span >= 10 ft"), "overlap", "two cases hold at span", "span >= 10 ft"),
        (cases("span < 20 ft", "span < 10 ft", "span >= 20 ft"), "unreachable", "never", "span < 10 ft"),
        (table("span", "less than 10 ft | 1", "more than 10 ft | 2"), "gap", "span = 10 ft", "more than 10 ft"),
        (table("span", "at most 10 ft | 1", "at least 10 ft | 2"), "overlap", "span = 10 ft", "at least 10 ft"),
        (table("soil", "rock | 1", "sand | 2"), "uncovered", "soil = clay", "grid:"),
        (table("soil", "rock | 1", "sand | 3", "clay | 2", more="order: {down: rising}"), "order", "2 after 3", "clay"),
    ],
)
def test_a_planted_fault(linted, text, kind, message, line):
    ((found_kind, found_message, found_line),) = linted(text)
    assert found_kind == kind
    assert message in found_message
    assert line in found_line


@pytest.mark.parametrize(
    "text",
    [
        cases("span < 10 ft", "span >= 120 in"),
        cases("span < 10 ft", "span < 20 ft", "span >= 20 ft"),
        table("soil", "rock | 1", "other | 2"),
    ],
)
def test_sound_provisions(linted, text):
    assert linted(text) == []


def test_it_says_what_it_cannot_decide(linted):
    ((kind, message, _),) = linted(cases("span ^ 2 < 4 ft^2", "span >= 2 ft"))
    assert (kind, message[:13]) == ("undecided", "cannot decide")


def test_the_line_format(linted, run, tmp_path):
    linted("it: {title: It, clause: TODO, formula: 2}")
    status, output, _ = run("lint", ".", "--format", "line")
    assert status == 1
    assert output.endswith("provisions/toy/rules.yaml:8:27: error: 'TODO' cites no clause [citation]\n")


def test_the_bundled_library_is_clean():
    assert [one for one in clausewise.lint().remarks if one["severity"] != "note"] == []


@pytest.mark.parametrize(
    ("formula", "warned"),
    [
        ("p and above(w) > w", True),
        ("p or any(wall.t > 1)", True),
        ("q and part > 1", True),
        ("p and part > 1", False),
        ("p and or_else(above(w) > w, no)", False),
        ("above(w) > w and below(w) > w", False),
    ],
)
def test_logic_that_passes_over_what_is_not_applicable(formula, warned):
    part = "part: {title: P, clause: §1, applies: p, formula: a}"
    library = library_of(toy=f"{part}\nit: {{title: It, clause: §1, formula: '{formula}'}}")
    assert [one.severity for one in Applicability(library).remarks(library.provisions["toy.it"])] == [
        "warning"
    ] * warned


@pytest.mark.parametrize(
    ("entry", "expected"),
    [
        ("Torsion.", ["warning"]),
        ("{what: Torsion., harmless: It only lowers the force.}", []),
        ("{what: Torsion., open_as: [it]}", []),
        ("{what: Torsion., open_as: [idle]}", ["fault"]),
        ("{what: Torsion., open_as: [absent]}", ["fault"]),
    ],
)
def test_what_is_not_encoded_must_stop_something(entry, expected):
    checks = "it: {title: It, clause: §1, check: p}\nidle: {title: Idle, clause: §1, check: q}"
    rules = {"toy": "{format: 1, title: T, document: toy, steps: {main: {title: Main, clause: §0, checks: [it]}}}"}
    library = library_of(rules, toy=(checks, f"not_encoded: [{entry}]"))
    assert [one.severity for one in silent_omissions(library.documents["toy"], library)] == expected
