import pytest

import clausewise
from support import example, refusal


def read(name, **building):
    return [result["value"] for result in clausewise.evaluate(f"common.{name}", building=building).results]


@pytest.mark.parametrize(
    ("name", "typed", "expected"),
    [
        *(("site_class", typed, "D") for typed in ("d", " D ", "Class D", "site class d", "Stiff soil")),
        *(("performance_level", typed, "LS") for typed in ("ls", "Life Safety", "life-safety")),
        ("has_basement", "Yes", True),
        ("has_basement", "no", False),
        ("secondary_types", "c2; URM", ["C2", "URM"]),
        ("secondary_types", "none", []),
    ],
)
def test_choices_as_typed(name, typed, expected):
    assert read(name, **{name: typed}) == [expected]


def test_a_direction_can_be_a_suffix_or_a_mapping():
    assert read("frames", stories=[{"frames.x": 2, "frames.Y": 3}, {"frames": {"X": 4}}]) == [2, 4, 3, None]


def test_a_mass_is_taken_as_its_weight_and_the_trace_says_so():
    trace = clausewise.explain("asce31.W", building={"stories": [{"weight": "25 t"}]}, units="SI")
    assert "245.2 kN  (input; 25 t × 9.80665 m/s^2, a mass taken as its weight)" in str(trace)


@pytest.mark.parametrize(
    ("building", "message"),
    [
        ({"stories": [{"height": "-3 m"}]}, "outside the range of height"),
        ({"stories": [{"height": "1,234 m"}]}, "outside the range of height"),
        ({"Ss": "80 g"}, "outside the range of Ss"),
        ({"fc": "3000 ksi"}, "It must be 300 psi to 20000 psi."),
        ({"fc": "nan"}, "expected a stress, found 'nan'"),
        ({"fc": ["3 ksi"]}, "expected a stress, found a list"),
        ({"stories": [{"columns": 2.5}]}, "expected a whole number"),
        ({"stories": [{"frames": {"z": 2}}]}, "unknown key 'z'"),
        ({"stories": [{"frames": {"x": 2, "X": 3}}]}, "'X' is given twice"),
        ({"stories": [{"frames": 2, "frames.x": 3}]}, "'frames' is given twice"),
        ({"stories": [{"name": "A"}, {"name": "A"}]}, "two stories are named 'A'"),
        ({"stories": []}, "'stories' is empty"),
        ({"stories": 3}, "expected a list, or the name of a .csv or .xlsx file"),
        ({"height": "10 ft"}, "'height' belongs in each entry of 'stories'."),
        ({"stories": [{"fc": "3 ksi"}]}, "'fc' belongs in the top of the file."),
        ({"site_class": "G"}, "Expected one of: A, B, C, D, E, F."),
        ({"rules": "asce31-tierl"}, "Did you mean 'asce31-tier"),
        ({"report_units": "cubits"}, "Expected one of: US, SI."),
        ({"format": 2}, "A newer file needs a newer Clausewise."),
    ],
)
def test_faults(building, message):
    assert message in refusal(read, "fc", **building)


def test_a_nonconforming_answer_cannot_vanish_into_an_empty_list():
    building = example("barracks", answers={"coupling_beams": "NC"})
    assert "answered NC, but the building lists no coupling_beam" in refusal(clausewise.check, building)


def test_every_fault_of_a_file_comes_at_once_in_order(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "b.yaml").write_text("format: 1\nrules: asce31-tier1\nfc: 3\nstories:\n  - {colums: 26}\nfc: 4 ksi\n")
    assert refusal(clausewise.check, "b.yaml").split("\n\n") == [
        "b.yaml:3:5: '3' needs a unit\n    fc: 3\n        ^\n  Write it like '3 psi'.",
        "b.yaml:5:6: unknown key 'colums'\n    - {colums: 26}\n       ^^^^^^\n  Did you mean 'columns'?",
        "b.yaml:6:1: 'fc' is given twice\n    fc: 4 ksi\n    ^^\n  and b.yaml:3:1:\n    fc: 3\n    ^^\n  Keep one.",
    ]
