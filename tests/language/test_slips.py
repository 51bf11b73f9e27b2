"""Each slip of a newcomer is answered with what to write, and writing that works."""

import re
import shutil

import pytest

from support import ROOT, library_of, refusal, value, with_formula


@pytest.mark.parametrize(
    ("typed", "mended"),
    [
        ("a * b² / c⁻¹", "a * b^2 / c^-1"),
        ("(a/2)(b/c)", "(a/2) * (b/c)"),
        ("0.09 a b", "0.09 * a * b"),
        ("2(a + b)c", "2 * (a + b) * c"),
        ("2 x a", "2 * a"),
        ("a ** 2 ÷ √b", "a ^ 2 / sqrt(b)"),
        ("a =< b AND b <> c", "a <= b and b != c"),
        ("|a – b|", "abs(a - b)"),
        ("a {1 + b}", None),
        ("1,000 * a + 0,5", "1000 * a + 0.5"),
        ("½ * Σw", "(1 / 2) * sum(w)"),
        ("π * a", "pi * a"),
        ("it = 2 * a", "2 * a"),
    ],
)
def test_a_formula_typed_as_printed(typed, mended):
    message = refusal(with_formula, typed)
    assert message.endswith(f": {mended or 'a (1 + b)'}")
    assert not mended or with_formula(mended)


@pytest.mark.parametrize(
    ("typed", "unit", "expected"),
    [
        ("0.09 * span / sqrt(gap)", "s", 0.48),
        ("0.02 * span ^ 0.75", "s", 0.16),
        ("(span + gap) * 0.01", "s", 0.25),
        ("sqrt(gap)", "ft", 3),
        ("8 / span", "none", 0.5),
        ("1 + 15 * gap", "none", 136),
    ],
)
def test_an_empirical_formula(typed, unit, expected):
    mended = re.search(r"empirical, write: (.*) \(this takes \w+ in ft", refusal(with_formula, typed, f"unit: {unit}"))[
        1
    ]
    mended = f"1 + {mended}" if typed.startswith("1 + ") else mended
    assert value(mended, f"unit: {unit}", span="16 ft", gap="108 in") == pytest.approx(expected)


@pytest.mark.parametrize(
    ("typed", "read"), [("1 - 1.5", "1 to 1.5"), ("1–2", "1 to 2"), ("1..2", "1 to 2"), ("-1 - 1e-3", "-1 to 1e-3")]
)
def test_a_dash_makes_a_range(typed, read):
    assert with_formula("a", f"range: {typed}").provisions["toy.it"].range.text == read


@pytest.mark.parametrize(
    ("typed", "mended"),
    [
        ("'>= 4'", "at least 4"),
        ("a < 4", "less than 4"),
        ("up to 4", "at most 4"),
        ("4 or more", "at least 4"),
        ("1 < a <= 2", "more than 1 and at most 2"),
        ("between 1 and 2", "1 to 2"),
        ("from 1 to 2", "1 to 2"),
        ("[1, 2]", "range: 1 to 2"),
    ],
)
def test_a_range_in_other_words(typed, mended):
    assert f"Write '{mended}'" in refusal(with_formula, "a", f"range: {typed}")


@pytest.mark.parametrize(
    ("keys", "grid", "said"),
    [
        ("columns: colour", "colour | red | green\\nZ | 1 | 2", "write 'red | green' over '1 | 2'"),
        ("columns: colour", "Paint | red | green\\nZ | 1 | 2", "write 'red | green' over '1 | 2'"),
        ("columns: a", "a | 1 | 2\\nZ | 3 | 4", "write '1 | 2' over '3 | 4'"),
        ("rows: colour", "colour | red | green\\nZ | 1 | 2", "write 'columns: colour'"),
        ("columns: colour", "colour | red | green\\nrock | 1 | 2\\nsand | 3 | 4", "Add 'rows:'"),
    ],
)
def test_a_table_as_printed(keys, grid, said):
    assert said in refusal(library_of, toy=f'it: {{title: It, clause: §1, table: {{{keys}, grid: "{grid}"}}}}')


def test_a_first_attempt_is_led_to_a_working_code(run, tmp_path):
    shutil.copytree(ROOT / "tests/cases/committee/is1893-first-try", tmp_path / "own")
    clauses, golden = next(tmp_path.glob("own/provisions/*/7*")), next(tmp_path.glob("own/golden/*/*"))

    def follow(command, file, *steps):
        """Each step is what the message says, and the edit that obeys it."""
        said, text = "".join(run(*command.split())[1:]), file.read_text("utf-8")
        for hint, old, new in steps:
            assert (hint or new) in said
            text = text.replace(old, new)
        file.write_text(text, "utf-8")

    follow(
        "lint own",
        clauses,
        ("Did you mean 'story'", "storey,", "story,"),
        ("'II | III | IV | V' over", "zone | II", "II"),
        ("over '0.10 | 0.16 | 0.24 | 0.36'", "Z    | ", ""),
        ("", "0.09 h /", "0.09 * h /"),
        ("", "(Z/2)(I/R)", "(Z/2) * (I/R)"),
        ("'sum'", "SUM", "sum"),
        ("", "height²", "height^2"),
        ("", "drift =<", "drift <="),
    )
    follow("lint own", clauses, ("list common", "* h /", "* roof_height /"))
    follow("lint own", clauses, ("", "roof_height / sqrt(d)", "(roof_height / 1 m) / sqrt(d / 1 m) * 1 s"))
    follow("lint own", clauses, ("", "1.00/Ta", "1.00/(Ta / 1 s)"), ("", "1.36/Ta", "1.36/(Ta / 1 s)"))
    follow("lint own", clauses, ("unit: kN", "7.6.1", "7.6.1\n    unit: kN"))
    otherwise = '\n      - otherwise: unknown("not yet written")\n  Ah:'
    follow("lint own", clauses, ("", "1 - 1.5", "1 to 1.5"), ("'otherwise'", "\n  Ah:", otherwise))
    forces = "{story 1: 77.2 kN, story 2: 239.7 kN, story 3: 491.8 kN, story 4: 595.4 kN}"
    listed = re.search(r"\[77.*\]", golden.read_text("utf-8"))[0]
    follow("test own", golden, ("Add 'where:'", "VB, ", "VB, where: p4, "), ("", listed, forces))
    follow("test own", golden, ("--library", "", ""))
    follow("test own --library own", clauses, ("height (Story height)", "height^2", "sum_from_base(height)^2"))
    assert run("lint", "own")[:2] == (0, "No faults.\n")
    assert "0 failed" in run("test", "own", "--library", "own")[1]
