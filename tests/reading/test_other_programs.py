"""Tables as Excel, pandas, GeoPandas, OpenStreetMap and OpenSees write them."""

import json
import struct
import zipfile

import openpyxl
import pandas as pd
import pytest
import xlwt

import clausewise
from clausewise.reading.cells import looks_of
from clausewise.reading.sheets import read_sheets
from table_writers import write_ods_body

STORIES = "name,height (m),weight (kN)\nGround,4,5200\nRoof,3.2,3900\n"


@pytest.fixture(autouse=True)
def in_a_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def saved(content, name="table.csv"):
    with open(name, "w", encoding="utf-8") as file:  # noqa: PTH123
        file.write(content)
    return name


def weight(table):
    result = clausewise.evaluate("asce31.W", building={"stories": table}, unit="kN")
    return result.results[0]["value"], result.remarks


def screened(inventory, **options):
    result = clausewise.screen(inventory, "asce31-tier1", jobs=1, **options)
    return result.table.to_pydict(), result.remarks


@pytest.mark.parametrize("name", ["Σ", "", "All stories", "Total weight", "Building total", "Average"])
def test_a_row_of_totals_is_no_story(name):
    text = f"{STORIES}{name},7.2,9100\n"
    with pytest.raises(clausewise.ClausewiseError, match="4:1: this row seems to total"):
        weight(saved(text))
    rows = [f"A,{row}" for row in text.splitlines()[1:]]
    table, _ = screened(saved("\n".join(["building,story,height (m),weight (kN)", *rows, "B,All,3,900"])))
    assert table["verdict"] == ["error", "incomplete"]
    assert table["message"][0].startswith("line 4: this row seems to total")


def test_a_last_row_that_adds_up_gets_a_remark_and_others_get_none():
    total, (remark,) = weight(saved("height (m),weight (kN)\n4,5200\n3.2,3900\n7.2,9100\n"))
    assert total == 18200
    assert remark.endswith("the sum of the others (row 4).")
    assert weight(saved(STORIES.replace("Roof", "Στάθμη 1") + ",3.2,1000\n")) == (10100, [])
    assert weight(saved("name,weight (kN)\nAll,900\n")) == (900, [])


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("name,weight (kN),notes\nGround,5,200\nRoof,900,12\n", "a note holds only digits (row 2)."),
        (STORIES.replace("Ground", "# 1"), "left out as comments (row 2)."),
    ],
)
def test_a_doubtful_row_gets_a_remark(text, said):
    (remark,) = weight(saved(text))[1]
    assert remark.endswith(said)


def test_every_verb_shows_the_remarks():
    building = {"stories": saved(STORIES.replace("Ground", "# 1"))}
    for verb in (clausewise.evaluate, clausewise.explain):
        result = verb("asce31.W", building=building)
        assert result.remarks[0] in str(result)


def test_a_loose_unit_and_a_misnamed_file_are_told_how_to_mend():
    with pytest.raises(clausewise.ClausewiseError, match=r"Write it like 'height \(m\)'"):
        weight(saved(STORIES.replace("(m)", "m")))
    with pytest.raises(clausewise.ClausewiseError, match=r"name it \.csv"):
        weight(saved(STORIES, "table.xls"))
    with pytest.raises(clausewise.ClausewiseError, match="export the layer as GeoJSON"):
        screened(saved("", "city.gpkg"))


def test_the_index_of_a_data_frame_is_passed_over():
    frame = pd.read_csv(saved(STORIES)).set_axis([3, 7])
    frame.to_csv("a.csv")
    frame.to_excel("a.xlsx")
    frame.to_parquet("a.parquet")
    assert [weight(f"a.{kind}") for kind in ("csv", "xlsx", "parquet")] == [(9100, [])] * 3
    with pytest.raises(clausewise.ClausewiseError, match="under no heading"):
        weight(saved(",weight (kN)\n2,3900\n1,5200\n"))


class Shape:
    def __str__(self):
        return "POINT (73 33)"


@pytest.mark.parametrize("shape", [Shape(), "MULTIPOLYGON (((0 0)))", struct.pack("<BI2d", 1, 1, 73, 33)])
def test_a_frame_goes_by_its_index_and_its_shapes_are_no_answers(shape):
    frame = pd.DataFrame({"building": ["A", "B"], "geometry": [shape, None]}).set_index("building")
    table, _ = screened(frame)
    assert (table["building"], table["verdict"]) == (["A", "B"], ["incomplete"] * 2)


def test_geometry_is_still_an_answer():
    answered = {"building": ["A"], "building_type": ["C2"], "geometry": ["NC"]}
    site = {"performance_level": "LS", "site_class": "D", "Ss": "0.8 g", "S1": "0.3 g"}
    assert "geometry" in screened(answered, values=site)[0]["deficiencies"][0]


def layer(names):
    features = [
        {"type": "Feature", "id": f"way/{at}", "properties": {"building": name, "ref": f"R{at}"}}
        | {"geometry": {"type": "Point", "coordinates": [73 + at, 33]}}
        for at, name in enumerate(names)
    ]
    return saved(json.dumps({"type": "FeatureCollection", "features": features}), "city.geojson")


def test_the_features_of_openstreetmap_are_not_one_building_called_yes():
    table, remarks = screened(layer(["yes", "yes", "school"]))
    assert (table["building"], table["building tag"]) == (["way/0", "way/1", "way/2"], ["yes", "yes", "school"])
    assert remarks == []
    mapping = saved("format: 1\ncolumns: {ref: building}", "mapping.yaml")
    assert screened(layer(["house", "house"]), mapping=mapping)[0]["building"] == ["R0", "R1"]
    assert screened(layer(["house", "house"]))[1][0].endswith("were read as one building (feature 2).")
    with pytest.raises(clausewise.ClausewiseError, match="OpenStreetMap"):
        screened(saved("building,osm_id\nyes,1\nyes,2\n"))


@pytest.mark.parametrize(("times", "remarks"), [((0.5, 1), 0), ((0.1, 0.5), 1), ((-3, -4), 0)])
def test_recorders_whose_times_differ_get_a_remark(times, remarks):
    saved("0.5 0.024\n1 0.09\n", "roof.out")
    saved("{} -1500\n{} -2450\n".format(*times), "base.out")
    building = {"pushover_curve": "roof.out; column 2 (m); base.out; column 2 (kN)"}
    assert len(clausewise.evaluate("common.pushover_curve", building=building).remarks) == remarks


@pytest.mark.parametrize(
    ("code", "suffix"),
    [('0.0 "ft"', "ft"), (r"0\ \k\N;-0", "kN"), ('General" m²"', "m²"), ('"Rs "0', ""), ("0.0E+00", ""), ("0_)", "")],
)
def test_the_word_that_a_format_adds(code, suffix):
    assert looks_of({200: code}).get(200, (0, "")) == (0, suffix)


@pytest.mark.parametrize(("unit", "remarks"), [("kN", 0), ("kip", 1), ("N", 1)])
def test_a_unit_that_only_a_format_shows_gets_a_remark(unit, remarks, tmp_path):
    book = openpyxl.Workbook()
    book.active["A1"], book.active["A2"] = "weight (kN)", 900
    book.active["A2"].number_format = code = f'0 "{unit}"'
    book.save("a.xlsx")
    sheet = (old := xlwt.Workbook()).add_sheet("S")
    sheet.write(0, 0, "weight (kN)")
    sheet.write(1, 0, 900, xlwt.easyxf(num_format_str=code))
    old.save("a.xls")
    cells = [("string", "weight (kN)"), ('float" office:value="900', f"900 {unit}")]
    row = '<table:table-row><table:table-cell office:value-type="{}"><text:p>{}</text:p></table:table-cell>'
    rows = "".join(row.format(*cell) + "</table:table-row>" for cell in cells)
    write_ods_body(tmp_path / "a.ods", f'<table:table table:name="S">{rows}</table:table>')
    for kind in ("xlsx", "xls", "ods"):
        total, said = weight(f"a.{kind}")
        assert total == 900
        assert [f"cell A2 shows '{unit}'" in one for one in said] == [True] * remarks


def record(kind, body=b""):
    return bytes([kind] if kind < 128 else [kind & 127 | 128, kind >> 7]) + bytes([len(body)]) + body


def wide(text):
    return struct.pack("<I", len(text)) + text.encode("utf-16-le")


def test_a_binary_workbook_is_read_as_it_is_shown(tmp_path):
    def row(line, hidden=False):
        return record(0, struct.pack("<IIH3BI", line, 0, 300, 0, 0x10 * hidden, 0, 0))

    def cell(kind, column, value, style=0):
        return record(kind, struct.pack("<II", column, style) + value)

    def style(number_format):
        return record(47, struct.pack("<HH", 0, number_format) + bytes(12))

    cells = [row(0), cell(6, 0, wide("Ground")), cell(3, 1, b"\x17"), cell(11, 2, b"\x07" + bytes(10))]
    cells += [row(1, hidden=True), cell(5, 1, struct.pack("<d", 0.8), 1), cell(2, 2, struct.pack("<i", 5 << 2 | 3), 1)]
    cells += [cell(2, 3, struct.pack("<d", 0.25)[4:], 1), cell(5, 4, struct.pack("<d", 0.8))]
    start = record(129) + record(148, struct.pack("<4I", 0, 1, 0, 4)) + record(145)
    link = '<Relationships><Relationship Id="r1" Type="worksheet" Target="worksheets/sheet1.bin"/></Relationships>'
    parts = {
        "xl/_rels/workbook.bin.rels": link,
        "xl/workbook.bin": record(156, bytes(8) + wide("r1") + wide("S")) + record(144) + record(132),
        "xl/styles.bin": style(9) + record(617, struct.pack("<I", 2)) + style(0) + style(10) + record(618),
        "xl/worksheets/sheet1.bin": start + b"".join(cells) + record(146) + record(176, struct.pack("<4I", 0, 1, 0, 0)),
    }
    with zipfile.ZipFile(path := tmp_path / "a.xlsb", "w") as archive:
        for name, part in parts.items():
            archive.writestr(name, part)
    (sheet,) = read_sheets(path)
    assert sheet.rows == [(1, ["Ground", "#REF!", "#DIV/0!", "", ""]), (2, ["Ground", "80%", "5%", "25%", "0.8"])]
    assert sheet.remarks[0].endswith("hidden rows were read like the others (row 2).")
