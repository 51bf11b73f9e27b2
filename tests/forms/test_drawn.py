"""The forms of a building that is described as drawn."""

import yaml

import clausewise
from clausewise.inputs.workbook import MAIN_SHEET
from support import example, values_of

RULES = "asce31-tier1"


def read(path):
    return yaml.load(path.read_text("utf-8"), yaml.BaseLoader)


def test_a_blank_form_asks_for_the_drawings_and_not_for_what_they_give(run, tmp_path):
    assert run("new", "--drawn", "--rules", RULES, "--type", "C3", "-o", "blank.yaml")[0] == 0
    form = read(tmp_path / "blank.yaml")
    assert {"bays_x", "bays_y", "layout", "fc", "fy"} <= form.keys()
    assert not {"members", "grid_lines", "frame_columns"} & form.keys()
    assert {"height", "repeat"} <= form["stories"][0].keys()
    assert not {"weight", "column_area", "wall_area"} & form["stories"][0].keys()
    by_kind = {section["kind"]: section for section in form["sections"]}
    assert "bars" in by_kind["column"].keys() - by_kind["slab"].keys()
    assert "load_path" in form["answers"]
    assert "mass" not in form["answers"]
    assert clausewise.check(tmp_path / "blank.yaml").verdict == "incomplete"


def test_a_building_with_no_forces_is_asked_for_their_table_and_not_for_actions(tmp_path):
    school = read(clausewise.example("abbottabad-school", tmp_path / "school.yaml"))
    del school["import"]
    form = read(clausewise.new(tmp_path / "form.yaml", "asce31-tier2", building=school))
    assert "import" in form
    assert "actions" not in form


def test_a_workbook_is_filled_in_with_some_kinds_left_blank(tmp_path):
    import openpyxl

    book = openpyxl.load_workbook(path := clausewise.new(tmp_path / "b.xlsx", RULES, drawn=True, units="SI"))
    for row in book[MAIN_SHEET].iter_rows():
        row[1].value = {"bays_x": "2 x 4 m", "bays_y": "5 m"}.get(row[-1].value, row[1].value)

    def fill(sheet, line, **cells):
        for heading in book[sheet][2]:
            if (key := heading.value.split()[0]) in cells:
                book[sheet].cell(line, heading.column, cells[key])

    kinds = [cell.value for cell in book["sections"]["B"]]
    fill("stories", 3, name="Ground", height=3, repeat=2)
    fill("sections", kinds.index("column") + 1, name="C1")
    fill("sections", kinds.index("slab") + 1, name="S1", thickness=150)
    fill("layout", 3, section="C1")
    fill("layout", 4, section="S1")
    fill("layout", 5, remove="column", at="A/1-2", stories="First")
    book.save(path)
    assert values_of("columns", path) == [6, 4]


def test_a_layout_stays_a_layout_through_a_workbook(tmp_path):
    school = example("abbottabad-school", **{"import": None})
    school["members"] = [{"story": "First", "name": "B2", "M3.start.quake_x": "20 kN-m"}]
    book = clausewise.new(tmp_path / "first.xlsx", building=school)
    again = read(clausewise.new(tmp_path / "again.yaml", building=book))
    assert all(again[key] == school[key] for key in ("bays_x", "bays_y", "stories", "sections", "layout", "members"))


def test_rows_within_a_typical_story_are_kept_for_each(tmp_path):
    school = example("abbottabad-school", **{"import": None})
    school["stories"][-1]["members"] = [{"name": "B2", "added_dead": "20 kN"}]
    again = read(clausewise.new(tmp_path / "again.yaml", building=school))
    assert [member["story"] for member in again["members"]] == ["First", "Second", "Third"]
    assert again["layout"] == school["layout"]


def test_forces_are_asked_for_as_a_table(tmp_path):
    school = example("abbottabad-school", **{"import": None})
    form = read(clausewise.new(tmp_path / "next.yaml", "asce31-tier2", building=school))
    assert form["import"] == ""
    assert "members" not in form
