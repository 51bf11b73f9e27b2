"""Inventories as surveys deliver them, and the results as people open them."""

import csv
import subprocess
import sys

import openpyxl
import pandas
import pytest
from pyarrow import parquet

import clausewise
from support import ROOT, refusal

RULES = "asce31-tier1"
SITE = {"performance_level": "LS", "site_class": "D", "Ss": "1.2 g", "S1": "0.4 g", "fc": "3 ksi"}
HEADER = "building,story,building_type,height (ft),weight (kip),wall_area (in^2)"
ROWS = ["A,1,C2,10,900.5,1000", "A,2,,10,900.5,1000", "B,1,C2,10,100,9000", "C,1,C2,12,700,500", "C,2,C2,12,700,500"]
WARDS = ROOT / "examples/surveys/wards.csv"


@pytest.fixture
def screened(tmp_path):
    def run(*lines, encoding="utf-8", end="\n", **options):
        (path := tmp_path / "city.csv").write_bytes((end.join(lines) + end).encode(encoding))
        return clausewise.screen(path, RULES, **{"values": SITE, "jobs": 1} | options).table.to_pylist()

    return run


def outcomes(rows):
    return [(row["building"], row["verdict"], row["worst_ratio"] and round(row["worst_ratio"], 9)) for row in rows]


@pytest.fixture(scope="module")
def plainly(tmp_path_factory):
    """The outcomes of the rows as they stand."""
    (path := tmp_path_factory.mktemp("plain") / "city.csv").write_text("\n".join([HEADER, *ROWS, ""]))
    return outcomes(clausewise.screen(path, RULES, values=SITE, jobs=1).table.to_pylist())


def test_the_results(screened):
    first, second, _ = screened(HEADER, *ROWS)
    assert list(first)[:2] == ["building", "verdict"]
    # SDS = 2/3 x 1.02 x 1.2 g, C = 1.2 for two stories of walls, and m = 4.
    stress = 1.2 * 0.816 * 1801 / 4 / 1000 * 1000
    assert first["worst_ratio"] == pytest.approx(stress / (2 * 3000**0.5))
    assert (first["verdict"], first["governing_check"], first["line"]) == ("noncompliant", "wall_shear", 2)
    assert first["clause"].startswith("ASCE 31-03 §3.7.9")
    assert (second["verdict"], second["noncompliant"], second["governing_check"]) == ("incomplete", 0, None)
    assert "load_path" in second["missing"].split(", ")


@pytest.mark.parametrize(
    ("lines", "options"),
    [
        ([HEADER.replace("(", "\uff08").replace(")", "\uff09"), *ROWS], {}),
        ([HEADER, *ROWS], {"encoding": "utf-16", "end": "\r\n"}),
        ([HEADER, *ROWS], {"encoding": "utf-8-sig", "end": "\r"}),
        (
            ["Enquête", "", HEADER.upper().replace("(FT)", "(ft)"), *ROWS[:2], ",,,,,", *ROWS[2:]],
            {"encoding": "cp1252"},
        ),
        ([line.replace(",", ";").replace(".", ",") for line in (HEADER, *ROWS)], {}),
        ([line.replace(",", "\t") for line in (HEADER, *ROWS[:2], HEADER, *ROWS[2:])], {}),
        (["building,story,building_type,height,weight,wall_area", ",,,ft,kip,in^2", *ROWS], {}),
        ([HEADER, 'A,1,c2,"10\'-0""",900.5 kips,"1,000"', "A,2,,120 in,900.5,1000", *ROWS[2:]], {}),
        ([f"{HEADER},address", f'{ROWS[0]},"1 Mall Road,', 'Lahore"', *ROWS[1:]], {"chunk_rows": 1}),
    ],
)
def test_every_spelling_gives_the_same(screened, plainly, lines, options):
    assert outcomes(screened(*lines, **options)) == plainly


@pytest.mark.parametrize("chunk_rows", [1, 100])
@pytest.mark.parametrize(
    ("row", "message"),
    [
        ("A,2,C2,ten,900,1000", "line 3, column 'height (ft)': expected a length"),
        ("A,2,C2,-10,900,1000", "outside the range of height"),
        ("A,2,C2,10,900,inf", "line 3, column 'wall_area (in^2)'"),
        ("A,2,C9,10,900,1000", "'C9' is not one of the choices"),
        ("A,2,C1,10,900,1000", "differs from an earlier row"),
        ("A,1,C2,10,900,1000", "two stories are named '1'"),
        ("A,0,C2,10,900,1000", "from the top down"),
        ("A,2,C2,10,1,900,1000", "line 3: '1000' stands under no heading"),
        ('A,2,"C2,10,900,1000', "line 3: a quotation mark is not closed"),
    ],
)
def test_a_bad_row_spoils_only_its_building(screened, plainly, row, message, chunk_rows):
    bad, *others = screened(HEADER, ROWS[0], row, *ROWS[2:], chunk_rows=chunk_rows)
    assert (bad["verdict"], bad["noncompliant"], bad["missing"]) == ("error", None, None)
    assert message in bad["message"]
    assert outcomes(others) == plainly[1:]


@pytest.mark.parametrize("chunk_rows", [1, 2, 100])
def test_a_building_that_may_have_lost_a_row_gets_no_verdict(screened, chunk_rows):
    apart = screened(HEADER, ROWS[0], ROWS[2], ROWS[1], *ROWS[3:], chunk_rows=chunk_rows)
    assert [row["verdict"] for row in apart] == ["error", "incomplete", "error", "noncompliant"]
    nameless = screened(HEADER, ROWS[0], ROWS[1][1:], *ROWS[2:], chunk_rows=chunk_rows)
    assert [row["verdict"] for row in nameless] == ["error", "error", "noncompliant"]
    assert nameless[1]["message"].startswith("line 3: the row names no building")


def test_typical_stories(screened):
    header = "building,stories,building_type,height (ft),weight (kip),highest.weight (kip),wall_area (in^2)"
    header += ",lowest.wall_area.x (in^2)"
    rows = [
        "A,3,C2,10,900,400,1500,1000",
        "B,,C2,10,900,,1,",
        "C,2.5,C2,10,900,,1,",
        "D,1e9,C2,10,900,,1,",
        "E,0,C2,,,,,",
    ]
    typical = screened(header, *rows)
    spelled = ["A,C2,10,900,1000,1500", "A,,10,900,1500,1500", "A,,10,400,1500,1500"]
    full = screened("building,building_type,height (ft),weight (kip),wall_area.x (in^2),wall_area.y (in^2)", *spelled)
    assert outcomes(typical)[0] == outcomes(full)[0]
    assert [row["verdict"] for row in typical] == ["noncompliant", "incomplete", "error", "error", "error"]
    assert "stories" in typical[1]["missing"].split(", ")


def test_given_values_and_waivers(screened, tmp_path):
    header = f"{HEADER},given.V (kip),waivers.wall_shear"
    rows = screened(
        header, f"{ROWS[3]},100,", f"{ROWS[0]},,Tested in place", f"{ROWS[2]},,no", "D,1,C2,12,700,500,900,"
    )
    assert [row["verdict"] for row in rows] == ["incomplete", "incomplete", "error", "noncompliant"]
    for row in (rows[0], rows[1], rows[3]):
        building = clausewise.building_from(tmp_path / "city.csv", row["building"], RULES, values=SITE)
        assert clausewise.check(building).verdict == row["verdict"]


@pytest.mark.parametrize(
    ("header", "message"),
    [
        (HEADER.replace("building,", "plot,"), "no column is headed 'building'"),
        (HEADER.replace("height", "heigth"), "Did you mean 'height'?"),
        (HEADER.replace("(kip)", "(kipp)"), "kipp"),
        (f"{HEADER},Weight (kN)", "are the same input"),
        (f"{HEADER},Ss (g)", "are the same input"),
    ],
)
def test_a_bad_heading_stops_the_run(screened, header, message):
    assert message in refusal(screened, header, *ROWS)


def test_a_survey_through_its_mapping():
    result = clausewise.screen(WARDS, mapping=WARDS.with_suffix(".yaml"))
    rows = {row["building"]: row for row in result.table.to_pylist()}
    assert "load_path" in rows["A-103"]["deficiencies"]
    assert {"wall_area", "year_built"} & set(rows["B-202"]["missing"].split(", "))
    assert rows["B-204"]["message"].startswith("line 9, column 'Floor ht': '300 m' is outside the range")
    assert rows["B-201"]["Ward"] == "South"
    assert result.buildings == 8 == sum(result.verdicts.values())
    assert [group["by"] for group in result.groups][:3] == [
        "common.building_type",
        "common.year_built",
        "asce31.seismicity",
    ]
    ratios = [one["worst_ratio"] or 0 for one in result.priority]
    assert ratios == sorted(ratios, reverse=True)
    for name in ("A-102", "B-205"):
        building = clausewise.building_from(WARDS, name, mapping=WARDS.with_suffix(".yaml"))
        assert clausewise.check(building).verdict == rows[name]["verdict"]


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("Built:", "Biult:", "Did you mean 'Built'?"),
        ("year_built", "year_biult", "Did you mean 'year_built'?"),
        ("4: C2", "4: C22", "'C22' is not one of the choices"),
        ("0.8 g", "0.8 m", "wards.yaml:24"),
        ("format: 1", "format: 2", "format"),
    ],
)
def test_a_bad_mapping_names_its_line(tmp_path, old, new, message):
    (mapping := tmp_path / "wards.yaml").write_text(WARDS.with_suffix(".yaml").read_text().replace(old, new))
    assert message in refusal(clausewise.screen, WARDS, mapping=mapping)


def test_which_input_would_settle_the_most(screened):
    from synthetic_city import STATEMENTS

    answered = dict.fromkeys(STATEMENTS.split(), "C") | {"site_class": "B", "Ss": "0.1 g", "S1": "0.03 g"}
    del answered["load_path"], answered["canopies"]
    frame = {"building": list("ABCD"), "load_path": [None, None, None, "C"], "canopies": ["C", "C", None, "C"]}
    result = clausewise.screen(frame, RULES, values=answered | {"performance_level": "LS", "building_type": "C2"})
    assert result.verdicts == {"noncompliant": 0, "incomplete": 3, "compliant": 1, "error": 0}
    assert result.survey_next[0] == {"input": "load_path", "settles": 2, "needed_by": 3}


def test_workbooks_parquet_and_data_frames(screened, tmp_path):
    expected = outcomes(screened(HEADER, *ROWS))
    frame = pandas.read_csv(tmp_path / "city.csv")
    frame.to_parquet(tmp_path / "city.parquet")
    frame.to_excel(tmp_path / "city.xlsx", startrow=2, index=False)
    mixed = frame.astype({"height (ft)": object})
    mixed.loc[0, "height (ft)"] = "120 in"
    for source in (frame, mixed, tmp_path / "city.parquet", tmp_path / "city.xlsx"):
        assert outcomes(clausewise.screen(source, RULES, values=SITE).table.to_pylist()) == expected


@pytest.mark.parametrize("suffix", [".csv", ".xlsx", ".parquet"])
def test_a_file_that_is_not_what_it_says(tmp_path, suffix):
    (path := tmp_path / f"city{suffix}").write_bytes(b"PAR1\x00\x01" * 50)
    assert path.name in refusal(clausewise.screen, path, RULES)


def test_names_stay_text(tmp_path):
    names = ["=1+1", "<script>alert(1)</script>", "فیصل مسجد", "007"]
    frame = {"building": names, "load_path": ["NC"] * 4, "=note": ["@x"] * 4}
    for suffix in ("csv", "xlsx", "parquet"):
        result = clausewise.screen(frame, RULES, tmp_path / f"out.{suffix}", values=SITE | {"building_type": "C2"})
    with (tmp_path / "out.csv").open(encoding="utf-8-sig") as stream:
        rows = list(csv.DictReader(stream))
    assert [row["building"] for row in rows] == ["'=1+1", *names[1:]]
    assert rows[0]["'=note"] == "'@x"
    cells = openpyxl.load_workbook(tmp_path / "out.xlsx").active["A"][1:]
    assert [(cell.value, cell.data_type) for cell in cells] == [(name, "s") for name in names]
    assert parquet.read_table(tmp_path / "out.parquet")["building"].to_pylist() == names
    assert b"&lt;script&gt;alert" in (html := result.render("html"))
    assert b"<script>alert" not in html


@pytest.mark.parametrize("suffix", ["csv", "xlsx", "parquet"])
def test_an_interrupted_run_leaves_the_old_results(screened, tmp_path, suffix):
    def interrupt(done, total):
        raise KeyboardInterrupt

    (output := tmp_path / f"out.{suffix}").write_text("earlier")
    with pytest.raises(KeyboardInterrupt):
        screened(HEADER, *ROWS, output=output, chunk_rows=2, progress=interrupt)
    assert output.read_text() == "earlier"
    assert sorted(path.name for path in tmp_path.iterdir()) == ["city.csv", output.name]


def test_an_empty_inventory(screened):
    assert screened(HEADER) == []


def test_the_command(tmp_path, run):
    command = ["screen", WARDS, "--mapping", WARDS.with_suffix(".yaml")]
    program = [sys.executable, "-m", "clausewise", *command, "-o", "r.csv", "--summary", "s.html"]
    done = subprocess.run(program, cwd=tmp_path, capture_output=True, check=True)
    assert b"8 buildings" in done.stdout
    assert "Priority list" in (tmp_path / "s.html").read_text("utf-8")
    assert run(*command, "--only", "A-102", "-o", "a.html")[0] == 0
    assert "A-102" in (tmp_path / "a.html").read_text("utf-8")


def test_an_answer_that_a_statement_does_not_allow_is_no_answer(screened):
    (row,) = screened(f"{HEADER},load_path", f"{ROWS[2]},N/A")
    assert row["verdict"] == "incomplete"
    assert "load_path" in row["missing"].split(", ")
