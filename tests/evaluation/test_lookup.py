import textwrap

import pytest

import clausewise
from support import library_of, outcomes, refusal


def table(keys, grid, more=""):
    lines = textwrap.indent(textwrap.dedent(grid).strip("\n"), " " * 6)
    body = textwrap.indent("\n".join(keys.split("; ")), " " * 4)
    return library_of(toy=f"it:\n  title: It\n  clause: §1\n  {more}\n  table:\n{body}\n    grid: |\n{lines}")


NO_CELL = ("the table gives no value for this case (TOY §1)",)
LINE = "1 | 2 | 4\n10 | 20 | 0"


def test_keyed():
    library = table(
        "rows: soil; columns: p", "| soil | yes | no |\n|---|---|---|\n| other | 1 | 2 |\n| rock, 2B | 3 | |"
    )
    cases = [("rock", "yes"), ("2B", "no"), ("clay", "no"), ("", "no")]
    assert [outcomes(library, soil=soil, p=p)[0] for soil, p in cases] == [3, NO_CELL, 2, ("soil",)]


@pytest.mark.parametrize(
    ("span", "expected"), [("1 ft", "red"), ("3.048 m", "green"), ("20 ft", "green"), ("21 ft", NO_CELL)]
)
def test_banded_edges(span, expected):
    library = table("rows: span", "span | colour\nless than 10 ft | red\n10 ft to 20 ft | green", "like: colour")
    assert outcomes(library, span=span) == [expected]


@pytest.mark.parametrize(
    ("outside", "expected"),
    [
        ("nearest", [10, 15, 20, 5, 0]),
        ("extend", [0, 15, 20, 5, -10]),
        ("{below: nearest, above: unknown}", [10, 15, 20, 5, ("a is above the range of the table (TOY §1)",)]),
    ],
)
def test_interpolated(outside, expected):
    library = table(f"columns: a; interpolate: a; outside: {outside}", LINE)
    assert [outcomes(library, a=a)[0] for a in (0, 1.5, 2, 3.5, 5)] == expected


def test_interpolated_on_two_axes_with_a_key_and_units():
    grid = """
        p   | a | 0  | 10
        yes | 1 | 2  | 4
        yes | 3 | 6  | 12
        no  | any | n/a | n/a
    """
    library = table("rows: [p, a]; columns: b; interpolate: [a, b]; outside: nearest", grid, "unit: kip")
    assert outcomes(library, p="yes", a=2, b=5) == [6]
    assert outcomes(library, p="no", a=2, b=5) == ["n/a"]
    cells = clausewise.explain("toy.it", p="yes", a=2, b=0, library=library).steps[-1]["cells"]
    assert [cell["text"] for cell in cells] == ["2", "6"]


def test_a_blank_cell_matters_only_when_it_is_touched():
    library = table(
        "columns: span; interpolate: span; outside: nearest; notes: {'*': ask}", "5 ft | 10 ft | 15 ft\n1 | 2 | *"
    )
    assert [outcomes(library, span=span)[0] for span in ("3.048 m", "10.1 ft")] == [2, ("ask (TOY §1)",)]


def test_headings_and_cells_can_be_formulas():
    library = table("columns: w; interpolate: w; outside: nearest", "1 | b\n2 * c | 0")
    assert outcomes(library, b=3, c=4, stories=[{"w": 2}, {"w": 3}]) == [4, 0]
    assert outcomes(library, b=3, stories=[{"w": 2}, {"w": 3}]) == [("c",), 0]
    assert outcomes(library, b=0, c=4, stories=[{"w": 2}]) == [("the table's headings do not rise (TOY §1)",)]


@pytest.mark.parametrize(
    ("keys", "grid", "message"),
    [
        ("columns: a; interpolate: a", LINE, "does not say what happens outside its range"),
        ("columns: a; interpolate: b; outside: nearest", LINE, "'b' is not a key of this table"),
        ("columns: a; interpolate: a; outside: nearest", "2 | 1\n3 | 4", "rules.yaml:13:13: headings to interpolate"),
        ("columns: span", LINE, "Give it a unit: 1 ft."),
        ("rows: soil", "soil | it\nrock | 1\nrock | 2", "two cells cover the same case"),
        ("rows: soil", "soil | it\nroc | 1", "Did you mean 'rock'?"),
        ("rows: soil", "soil | it\nrock | 1 | 2", "this row has 3 cells, and the heading has 2"),
        ("rows: soil", "soil | it | more\nrock | 1 | 2", "does not fit the table's keys"),
        ("rows: a", "a | it\n>= 3 | 1", "Write 'at least 3'"),
    ],
)
def test_faults(keys, grid, message):
    assert message in refusal(table, keys, grid)
