"""Buildings and their tables, as people and spreadsheets save them."""

import io
import json
import zipfile

import openpyxl
import pytest

import clausewise
from support import example, refusal, values_of, workbook

URDU = "پہلی منزل"
CLEAN = "name,height (m),weight (kN),frames.x\nGround,3.5,1234.5,4\nCafé,3.125,900,3\n"
STORIES = [("Ground", 3.5, 1234.5, 4), ("Café", 3.125, 900, 3)]


@pytest.fixture(autouse=True)
def in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def saved(content, name="stories.csv"):
    with open(name, "wb") as file:  # noqa: PTH123
        file.write(content.encode() if isinstance(content, str) else content)
    return name


def stories(table):
    building = {"stories": table}
    names = [row["story"] for row in clausewise.evaluate("common.height", building=building).results]
    columns = (values_of("height", building, "m"), values_of("weight", building, "kN"))
    return list(zip(names, *columns, values_of("frames", building, direction="x"), strict=True))


LAYOUTS = {
    **{name: CLEAN.encode(name) for name in ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252")},
    "CRLF": CLEAN.replace("\n", "\r\n"),
    "semicolons and decimal commas": "name;height (m);weight (kN);frames.x\nGround;3,5;1.234,5;4\nCafé;3,125;900;3",
    "a line that names the separator": "sep=;\n" + CLEAN.replace(",", ";"),
    "a code fence": f"```csv\n{CLEAN}```\n",
    "tabs": CLEAN.replace(",", "\t"),
    "blank rows": "\n,,,\n" + CLEAN.replace("\n", "\n,,,\n\n"),
    "a title": "Story data of block A\nPrepared by, A. Khan\n" + CLEAN,
    "any letter case": CLEAN.replace("name,height (m),weight (kN),frames.x", "STORY,Height [M],WEIGHT (KN),Frames X"),
    "titles as headings": CLEAN.replace("height", "Story height"),
    "a units row": CLEAN.replace(" (m)", "").replace(" (kN)", "").replace("\nGround", "\n,m,kN,-\nGround"),
    "units in cells": 'name,height,weight,frames.x\nGround,350 cm,"1,234.5 kN",4\nCafé,3125 mm,0.9 MN,3',
    "remarks": CLEAN.replace("frames.x", "frames.x,#own,Notes").replace(",4\n", ",4,12,seen\n# Gone,3,1,1\n"),
    "an empty first column": "," + CLEAN.replace("\n", "\n,"),
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_a_table_reads_the_same_however_it_is_saved(layout):
    assert stories(saved(LAYOUTS[layout])) == STORIES


def test_a_table_is_found_among_a_workbooks_sheets():
    rows = [["name", "height (m)", "weight (kN)", "frames.x"], *STORIES]
    workbook("a.xlsx", {"Read me": [["Drawn in 1991"]], "Data": rows})
    assert stories("a.xlsx") == STORIES
    workbook("b.xlsx", {"Old": rows[:2], "New": rows})
    assert "Name one, as in 'b.xlsx#Old'" in refusal(stories, "b.xlsx")
    assert stories("b.xlsx#new") == STORIES


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_urdu_names(encoding):
    assert stories(saved(CLEAN.replace("Café", URDU).encode(encoding)))[1][0] == URDU


def test_a_name_that_starts_with_a_hash_and_a_digit_is_no_remark():
    assert [row[0] for row in stories(saved(CLEAN.replace("Café", "#2")))] == ["Ground", "#2"]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (CLEAN.replace("Café", "منزل").encode("cp1256"), "stories.csv:3: cannot tell how this line is encoded"),
        (CLEAN.encode() + b"Top\xe9,3,1,1", "stories.csv:4: cannot tell how this line is encoded"),
        (CLEAN + "Total,6.625,2134.5,", "stories.csv:4:1: this row seems to total the others"),
        (CLEAN.replace("Ground", "Roof"), "listed from the top down"),
        (CLEAN.replace("Ground", "Story2").replace("Café", "Story1"), "listed from the top down"),
        (CLEAN.replace("Ground", "2nd floor").replace("Café", "1st floor"), "listed from the top down"),
        (CLEAN.replace("1234.5", "1,234.5"), "stories.csv:2:5: '4' stands under no heading"),
        (CLEAN.replace("weight", "wieght"), "Did you mean 'weight'?"),
        (CLEAN.replace("frames.x", "HEIGHT"), "two columns are headed 'HEIGHT'"),
        (CLEAN.replace(" (m)", ""), "stories.csv:2:2: '3.5' needs a unit"),
        ("name;height (m);weight (kN)\nGround;3,5;1.234", "'1.234' can be read in two ways"),
        ("", "stories.csv is empty"),
    ],
)
def test_what_is_ambiguous_or_wrong_is_named(content, message):
    assert message in refusal(stories, saved(content))


def test_basements_may_count_down():
    assert len(stories(saved(CLEAN.replace("Ground", "B2").replace("Café", "B1")))) == 2


def test_a_spreadsheets_error_is_not_a_blank():
    workbook("a.xlsx", {"Data": [["name", "weight (kN)", "gravity_load (kN)"], ["Ground", 900, "#REF!"]]})
    assert "cell C2: this cell shows the error #REF!" in refusal(stories, "a.xlsx")


def test_json_gives_what_yaml_does():
    tower = example("islamabad-tower") | {"name": f"{URDU} 🏢 \\ud83c\\udfe2"}
    result = clausewise.check(saved(json.dumps(tower | {"format": 1.0}, indent="\t").encode("utf-16"), "a.json"))
    assert result.render("json") == clausewise.check(tower).render("json")
    assert tower["name"] in str(result)


def test_tables_are_looked_for_beside_the_building(tmp_path):
    (tmp_path / "job").mkdir()
    saved(CLEAN, "job/stories.csv")
    assert values_of("height", saved("format: 1\nstories: stories.csv", "job/a.yaml"), "m") == [3.5, 3.125]
    assert "Did you mean 'stories.csv'?" in refusal(
        values_of, "height", saved("format: 1\nstories: storys.csv", "job/a.yaml")
    )


TYPED = [
    ("Ss", "40 %g", "g", 0.4),
    ("roof_height", "12'-6\"", "m", 3.81),
    ("adjacent_gap", '1-1/2"', "mm", 38.1),
    ("wall_anchor_strength", "2,277 lb", "kip", 2.277),
    ("analysis_base_shear", "1.234,5 kn", "kN", 1234.5),
    ("analysis_base_shear", "1e3 kN", "kN", 1000),
    ("analysis_base_shear", "25 t", "kN", 245.16625),
    ("anchor_tributary_area", "137.6 sft", "ft^2", 137.6),
    ("fc", "210 kg/cm2", "MPa", 20.593965),
    ("wall_unit_weight", "120 psf", "Pa", 5745.631077),
    ("partition_drift_capacity", "1/166", None, 1 / 166),
    ("damping", "2%", "%", 2),
    ("site_class", "Class D", None, "D"),
    ("has_basement", "No", None, False),
]


@pytest.mark.parametrize(("name", "typed", "unit", "expected"), TYPED)
def test_a_typed_value_means_the_same_in_every_place(name, typed, unit, expected):
    workbook("a.xlsx", {"Building": [["input", "value"], ["format", 1], [name, typed]]})
    files = [
        saved(f"format: 1\n{name}: {typed}", "block.yaml"),
        saved(f"{{format: 1, {name}: {typed}}}", "flow.yaml"),
        saved(json.dumps({"format": 1, name: typed}), "a.json"),
        "a.xlsx",
    ]
    found = [values_of(name, file, unit)[0] for file in files]
    found.append(clausewise.evaluate(f"common.{name}", {name: typed}, unit=unit).results[0]["value"])
    assert found == [pytest.approx(expected)] * 5


@pytest.mark.parametrize("name", ["3.10", "4:1", "NO", "2B", "007"])
def test_text_stays_as_typed(name):
    file = saved(f"format: 1\nstories:\n  - name: {name}\n    height: 3 m", "a.yaml")
    assert clausewise.evaluate("common.height", building=file).results[0]["story"] == name


def sheet_holding(cells):
    blank, made = io.BytesIO(), io.BytesIO()
    openpyxl.Workbook().save(blank)
    with zipfile.ZipFile(blank) as source, zipfile.ZipFile(made, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as copy:
        for name in source.namelist():
            sheet = f"<worksheet><sheetData>{cells}</sheetData></worksheet>"
            copy.writestr(name, sheet if "sheet1" in name else source.read(name))
    return made.getvalue()


TOO_MUCH = {
    "large.yaml": (lambda: "#" * 20_000_001, "larger than 20 MB"),
    "deep.yaml": (lambda: "fc: " + "[" * 100_000, "nested more than 40 levels"),
    "deep.json": (lambda: '{"a":' * 100_000, "nested more than 40 levels"),
    "wide.yaml": (lambda: "fc: [" + "1," * 1_000_001, "more than 1,000,000 values and lines"),
    "long.csv": (lambda: "name\n" + "a\n" * 200_001, "more than 200,000 rows"),
    "full.csv": (lambda: "name,height\n" + "," * 3_000_001, "3,000,000 cells"),
    "broad.csv": (lambda: "name" + ",a" * 1_001, "more than 1,000 columns"),
    "far.xlsx": (lambda: sheet_holding('<row><c r="XFD5000"><v>1</v></c></row>'), "3,000,000 cells"),
    "full.xlsx": (lambda: sheet_holding("<c><v>1</v></c>" * 3_000_001), "3,000,000 cells"),
    "packed.xlsx": (lambda: sheet_holding(" " * 100_000_001), "unpacks to more than 100 MB"),
    "text.xlsx": (lambda: "no workbook", "cannot read this workbook"),
}


@pytest.mark.parametrize("name", TOO_MUCH)
def test_limits(name):
    content, message = TOO_MUCH[name]
    file = saved(content(), name)
    assert message in refusal(values_of, "height", {"stories": file} if name.endswith("csv") else file)


@pytest.mark.parametrize("section", ["answers", "given", None])
def test_a_flood_of_unknown_keys_is_not_read_to_its_end(section):
    keys = {f"key{number}": "C" for number in range(500)}
    assert refusal(values_of, "height", {section: keys} if section else keys).endswith("... and 1 more")
