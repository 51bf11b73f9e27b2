"""Inventories in further sheets, GeoJSON, GEM's exposure files, Parquet and Polars."""

import datetime
import decimal
import json

import pyarrow as pa
import pytest
from pyarrow import parquet

import clausewise
from support import ROOT, refusal
from table_writers import WORKBOOKS, Page, write, write_csv

RULES = "asce31-tier1"
SITE = {"performance_level": "LS", "site_class": "D", "Ss": "1.2 g", "S1": "0.4 g"}
HEADER = ["building", "building_type", "load_path"]
GEM = ROOT / "examples/surveys/gem.yaml"


def screened(source, **options):
    return clausewise.screen(source, RULES, **{"values": SITE, "jobs": 1} | options)


def column(result, name):
    return result.table[name].to_pylist()


@pytest.fixture
def mapping(tmp_path):
    def saved(text):
        (path := tmp_path / "map.yaml").write_text(f"format: 1\n{text}", "utf-8")
        return path

    return saved


@pytest.mark.parametrize("suffix", WORKBOOKS)
def test_every_sheet_is_screened_or_named(suffix, tmp_path):
    path = write(
        tmp_path / f"city.{suffix}",
        Page("Old", [HEADER, ["A", "C2", "C"]], hidden=True),
        Page("North", [HEADER, ["A", "C2", "NC"], ["B", "C2", "C"]]),
        Page(
            "South", [["load_path", "building", "building_type", "street"], ["C", "B", "C2"], ["NC", "C", "C2", "Mall"]]
        ),
        Page("Owners", [["building", "owner", "phone"], ["A", "City", 1]]),
    )
    result = screened(path)
    assert column(result, "verdict") == ["noncompliant", "error", "error", "noncompliant"]
    assert column(result, "sheet") == ["North", "North", "South", "South"]
    assert column(result, "street") == [None, None, None, "Mall"]
    for format in ("text", "json", "html"):
        assert all(f"city.{suffix}#{title}" in result.render(format).decode() for title in ("Old", "Owners"))
    assert column(screened(f"{path}#old"), "verdict") == ["incomplete"]


@pytest.mark.parametrize("chunk_rows", [1, 100])
def test_totals_and_rows_entered_twice(tmp_path, chunk_rows):
    rows = [["ward", *HEADER], [1, "A", "C2", "C"], [1, "A", "C2", "C"], ["Subtotal"], [2, "B", "C2"], [None, "TOTAL"]]
    result = screened(write_csv(tmp_path / "c.csv", rows), chunk_rows=chunk_rows)
    assert column(result, "building") == ["A", "B"]
    assert [remark.partition(": ")[2] for remark in result.remarks] == [
        "rows of totals were left out (lines 4, 6).",
        "rows that repeat the one above were each counted (line 3).",
    ]


def test_a_column_with_no_heading_gets_a_remark(tmp_path):
    (remark,) = screened(write_csv(tmp_path / "c.csv", [[None, "building", None, "ward"], [None, "A", "NC"]])).remarks
    assert remark.endswith("column 3 has no heading, and was not read.")


def test_long_numbers_stay_distinct_names(tmp_path):
    names = [4210112345678901, 4210112345678902]
    sources = [write(tmp_path / f"c.{suffix}", Page("S", [HEADER[:1], *zip(names)])) for suffix in WORKBOOKS]
    for source in (*sources, {"building": [float(name) for name in names]}):
        assert column(screened(source), "building") == list(map(str, names))
    assert "rounded this name" in column(screened({"building": ["4.21011E+15"] * 2}), "message")[0]
    rounded = write(tmp_path / "c.xlsx", Page("S", [HEADER[:1], [4210112345678900]]))
    assert "two buildings may have become one" in screened(rounded).remarks[0]


def test_names_that_look_the_same_are_one_building():
    names = ["Café A", "Cafe\u0301\u00a0A", "\u200fCafé  A", "B 1", "C", "B\u00a01"]
    result = screened({"building": names, "height (m)": [3, 4, 5, 3, 3, 3]})
    assert column(result, "verdict") == ["incomplete", "error", "incomplete", "error"]


def test_an_error_is_neither_a_name_nor_a_reason():
    frame = {"building": ["#N/A", "B"], "load_path": ["C", "NC"], "waivers.load_path": [None, "#REF!"]}
    assert column(screened(frame), "verdict") == ["error", "error"]


def test_a_unit_that_is_not_understood_is_never_a_default(tmp_path, mapping):
    def refused(*rows, **options):
        return refusal(screened, write_csv(tmp_path / "c.csv", rows), values={}, **options)

    assert "'gals'" in refused(["building", "Ss"], [None, "gals"], ["A", 0.8], ["B", 0.9])
    assert "cannot tell the unit" in refused(["building", "Ss m/s2"], ["A", 0.8])
    assert "seems to hold a unit" in refused(
        ["building", "Sa m/s2"], ["A", 0.8], mapping=mapping("columns: {Sa m/s2: Ss}")
    )


def test_codes_as_a_data_frame_writes_them(tmp_path, mapping):
    path = write_csv(tmp_path / "c.csv", [["building", "Type", "zone"], ["A", 1.0, 3.0], ["B", -99.0, 4.0]])
    codes = mapping("columns: {Type: {to: building_type, codes: {1: URMA}}}\nblank: -99")
    found = [clausewise.building_from(path, name, "bcp2007-static", mapping=codes) for name in "AB"]
    assert [one.get("building_type") for one in found] == ["URMA", None]
    assert clausewise.evaluate("bcp2007.zone", building=found[0]).results[0]["value"] == "3"


def test_a_mapping_may_state_the_code_page(tmp_path, mapping):
    path = write_csv(tmp_path / "c.csv", [["building"], ["مدرسه"]], encoding="cp1256")
    assert column(screened(path, mapping=mapping("encoding: windows-1256")), "building") == ["مدرسه"]
    assert "unknown encoding 'urdu'" in refusal(screened, path, mapping=mapping("encoding: urdu"))


@pytest.mark.parametrize("chunk_rows", [1, 100])
def test_an_exposure_file_is_weighed_by_its_counts(tmp_path, chunk_rows):
    rows = [
        ["NAME_1", "SETTLEMENT", "TAXONOMY", "BUILDINGS", "load_path"],
        ["North", "Total", "MUR+CL/LWAL+CDN/H:2/RES", 35216.0, "NC"],
        ["North", "Total", "CR/LFINF+CDL/HBET:4-12/COM", 100.4, "NC"],
        ["South", "Total", "CR/LFINF+CDL/HBET:8-/COM", 20.4, "NC"],
        ["South", "Total", "MATO/RES", 7.0, None],
        ["South", "Total", "MATO/RES", -1, None],
        ["Total", None, None, 35343.8, None],
    ]
    path = write_csv(tmp_path / "gem.csv", rows)
    result = screened(path, mapping=GEM, chunk_rows=chunk_rows)
    assert result.verdicts == {"noncompliant": 35337, "incomplete": 7, "compliant": 0, "error": 1}
    assert (result.rows, result.buildings, result.deficiencies[0]["buildings"]) == (5, 35345, 35337)
    by_type = {row["group"]: row["noncompliant"] for row in result.groups[0]["rows"]}
    assert by_type == {"C3": 121, "URMA": 35216, "not known": 0}
    assert column(result, "count")[:2] == [35216, 100.4]
    assert column(result, "TAXONOMY")[0] == rows[1][2]
    found = [clausewise.building_from(path, f"line {line}", mapping=GEM) for line in (2, 3, 4)]
    assert [len(one.get("stories", ())) for one in found] == [2, 12, 0]


def feature(geometry, **properties):
    return {"type": "Feature", "geometry": geometry, "properties": properties}


def test_geojson_in_and_out(tmp_path):
    square = {"type": "Polygon", "coordinates": [[[73, 33], [73.002, 33], [73.002, 33.002], [73, 33]]]}
    features = [
        feature(square, building_type="C2", load_path="NC", stories=2.0) | {"id": 12345678901234567890},
        feature(None, load_path=None, owner={"name": "شہر"}, stories=float("nan")) | {"id": "B"},
    ]
    (path := tmp_path / "city.geojson").write_text(json.dumps({"type": "FeatureCollection", "features": features}))
    screened(path, output=tmp_path / "out.geojson", chunk_rows=1)
    first, second = json.loads((tmp_path / "out.geojson").read_bytes())["features"]
    assert (first["geometry"], second["geometry"]) == (square, None)
    said = [first["properties"][key] for key in ("building", "verdict", "noncompliant", "center_longitude")]
    assert said == ["12345678901234567890", "noncompliant", 1, "73.001"]
    assert (second["properties"]["verdict"], second["properties"]["owner"]) == ("incomplete", '{"name": "شہر"}')


def test_a_projected_file_keeps_its_system_and_stays_off_the_map(tmp_path):
    crs = {"type": "name", "properties": {"name": "urn:ogc:def:crs:EPSG::32643"}}
    features = [feature({"type": "Point", "coordinates": [100, 50]}, load_path="NC")]
    (path := tmp_path / "city.geojson").write_text(json.dumps({"crs": crs, "features": features}))
    assert b"with coordinates" not in screened(path, output=tmp_path / "out.geojson").render("html")
    written = json.loads((tmp_path / "out.geojson").read_bytes())
    assert (written["crs"], written["features"][0]["properties"]["building"]) == (crs, "feature 1")


def test_a_table_with_coordinates_becomes_points(tmp_path):
    output = tmp_path / "out.geojson"
    screened({"building": ["A", "B"], "lat": ["4,6", None], "lon": ["-74,08", None]}, output=output)
    shapes = [one["geometry"] for one in json.loads(output.read_bytes())["features"]]
    assert shapes == [{"type": "Point", "coordinates": [-74.08, 4.6]}, None]
    assert "latitude and longitude" in refusal(screened, {"building": ["A"]}, output=output)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ('{"features": [\n{]}', "c.geojson:2:2: this is not valid JSON"),
        ("[1]", "no list of 'features'"),
        ('{"features": [{"type": "Feature", "properties": [1]}]}', "feature 1 needs"),
        ("[" * 100_000, "nested too deeply"),
    ],
    ids=range(4),
)
def test_what_is_not_geojson(tmp_path, text, message):
    (path := tmp_path / "c.geojson").write_text(text)
    assert message in refusal(screened, path)


def test_parquet_columns_of_any_type(tmp_path):
    columns = {
        "building": pa.array(["A"], pa.string_view()),
        "building_type": pa.array(["C2"]).dictionary_encode(),
        "load_path": pa.array(["NC"], pa.string_view()),
        "fc (MPa)": pa.array([decimal.Decimal("21.000")]),
        "seen": pa.array([datetime.datetime(2020, 3, 4)]),
        "far": pa.array([2**31 - 1], pa.date32()),
        "farther": pa.array([2**62], pa.timestamp("us", "Asia/Karachi")),
        "visits": pa.array([[2**30]], pa.list_(pa.date32())),
        "shape": pa.array([b"\x01\xff"]),
        "nothing": pa.nulls(1),
    }
    parquet.write_table(pa.table(columns), path := tmp_path / "c.parquet")
    (row,) = screened(path).table.to_pylist()
    assert [row[key] for key in ("verdict", "seen", "shape", "nothing")] == ["noncompliant", "2020-03-04", "01ff", None]


def test_polars_frames():
    import polars

    frame = polars.DataFrame({"building": ["A", "B"], "load_path": ["NC", None], "building_type": ["C2", "C1"]})
    frame = frame.with_columns(polars.col("building_type").cast(polars.Categorical), secondary_types=polars.lit(["C3"]))
    for source in (frame, frame.lazy()):
        assert column(screened(source), "verdict") == ["noncompliant", "incomplete"]


def test_results_can_be_screened_again(tmp_path):
    frame = {"building": ["A"], "verdict": ["first"], "verdict (survey)": ["second"]}
    (row,) = screened(frame).table.to_pylist()
    assert (row["verdict"], row["verdict (survey) (survey)"], row["verdict (survey)"]) == (
        "incomplete",
        "first",
        "second",
    )
