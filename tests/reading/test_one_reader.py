"""One table gives the same values in every format, to `check` and to `screen`."""

import csv
import datetime
import random
import re

import pyarrow as pa
import pytest
from pyarrow import parquet

import clausewise
from clausewise.api.libraries import whole_library
from clausewise.api.portfolio import _prepared
from clausewise.diagnostics import Problems
from clausewise.evaluation.building import read_building
from clausewise.inputs.building_file import open_building
from clausewise.portfolio.assembling import Assembly
from clausewise.reading.cells import UNCALCULATED, percent_scale
from clausewise.reading.delimited import records
from clausewise.reading.sheets import read_sheets
from support import refusal
from table_writers import WORKBOOKS, Error, Formula, Page, Percent, edit_part, write, write_csv, write_ods_body

RULES = "asce31-tier1"
SHEET = "xl/worksheets/sheet1.xml"
NAMES = ["Café", "پہلی منزل", 'The 6" slab', "East, upper", "a;b", "007", "1e3", "Two\nlines", "#4"]
FACTORS = {"height": 1, "weight": 1000, "analysis_eccentricity": 1, "columns": 1}


@pytest.fixture(scope="module")
def library():
    return whole_library(None, None)


def held(batch):
    """In SI units, as the evaluator gets them."""
    found = {key.partition(".")[2]: stated for key, stated in batch.values.items()}
    return {name: found[name].values.ravel().tolist() for name in FACTORS if name in found}


def as_building(path, library):
    problems = Problems()
    building = read_building(open_building({"stories": str(path)}, library, problems), library, problems, rules=RULES)
    return list(building.batch.rows["common.story"].names), held(building.batch), building.file.tables.remarks


def as_inventory(path, library):
    job, partitioner = _prepared(path, RULES, None, None, None, library)
    (part,) = partitioner.partitions(2)
    assembly = Assembly(part, job.plan, library)
    if assembly.errors:
        raise clausewise.ClausewiseError(*assembly.errors.values())
    names = [" ".join(name.split()) for name in part.table[str(job.plan.own["story"])].to_pylist()]
    return names, held(assembly.batch()), partitioner.remarks


def for_both(rows):
    """An inventory names the building, in a column that a building's own table passes over."""
    return {as_building: [["# building", *rows[0]], *(["A", *row] for row in rows[1:])],
            as_inventory: [["building", *rows[0]], *(["A", *row] for row in rows[1:])]}  # fmt: skip


def laid_out(rows, draw):
    """With a title, a row of units, blank rows and a margin, each by chance. Also gives each story's row."""
    header, margin = [rows[0]], [None] * draw.randrange(3)
    if draw.random() < 0.5:
        parts = [re.fullmatch(r"(.*?)(?: \((.*)\))?", heading).groups() for heading in rows[0]]
        header = [list(row) for row in zip(*parts, strict=True)]
    page, places = [[]] * draw.randrange(2) + [["Survey of block 7"]] * draw.randrange(2) + header, []
    for row in rows[1:]:
        page += [[]] * (draw.random() < 0.2)
        places.append(len(page))
        page.append(row)
    return [[*margin, *row] if row else [] for row in page], places, len(margin)


@pytest.mark.parametrize("seed", range(8))
def test_every_format_and_quirk_gives_the_same_values(seed, tmp_path, library):
    draw = random.Random(seed)
    names = draw.sample(NAMES, count := draw.randint(3, 6))
    values = {
        "height": [draw.randrange(2500, 4500) / 1000] * 2 + [draw.randrange(25, 45) / 10 for _ in names[2:]],
        "weight": [draw.randrange(9000, 90000) / 10 for _ in names],
        "analysis_eccentricity": [Percent(draw.randrange(1, 9000) / draw.choice([1e5, 1e6])) for _ in names],
        "columns": [float(draw.randint(4, 40)) for _ in names],
    }
    headings = ["story", "height (m)", "weight (kN)", "analysis_eccentricity (%)", "columns"]
    expected = {name: pytest.approx([one * FACTORS[name] for one in values[name]], rel=1e-12) for name in values}
    for route, rows in for_both([headings, *map(list, zip(names, *values.values(), strict=True))]).items():
        page, places, margin = laid_out(rows, draw)
        hidden = (places[draw.randrange(count)],) * draw.randrange(2)
        data = Page("Data", page, hidden_rows=hidden, merges=[(places[0], margin + 2, places[1], margin + 2)])
        old = Page("Stories", [rows[0], rows[1]], hidden=True)
        files = [write(tmp_path / f"t.{suffix}", old, data) for suffix in WORKBOOKS]
        for number, (delimiter, mark) in enumerate([",.", "\t.", ";,", "|."]):
            encoding, end = draw.choice(["utf-8", "utf-8-sig", "utf-16"]), draw.choice(["\n", "\r\n", "\r"])
            quoting = draw.choice([csv.QUOTE_MINIMAL, csv.QUOTE_ALL])
            files.append(write_csv(tmp_path / f"{number}.csv", page, delimiter, mark, encoding, end, quoting))
        text = draw.choice([pa.string(), pa.large_string(), pa.string_view()])
        columns = [pa.array(cells, text) for cells in (["A"] * count, names)]
        columns += [pa.array(values["height"], pa.float32()), pa.array(values["weight"])]
        columns += [pa.array([one * 100 for one in values["analysis_eccentricity"]]), pa.array(values["columns"])]
        parquet.write_table(pa.table(columns, names=rows[0]), tmp_path / "t.parquet")
        for file in [*files, tmp_path / "t.parquet"]:
            found_names, found, remarks = route(file, library)
            assert (found_names, found) == ([" ".join(name.split()) for name in names], expected), (route, file)
            said, is_workbook = " ".join(remarks), file.suffix[1:] in WORKBOOKS
            assert ("'Stories' is hidden, and was not read" in said) == is_workbook
            assert re.findall(r"like the others \(row (\d+)", said) == [str(at + 1) for at in hidden * is_workbook]


SPOILT = [
    *((suffix, Error("#REF!"), "shows the error #REF!") for suffix in (*WORKBOOKS, "csv")),
    *((suffix, datetime.date(2020, 3, 4), "a date or time, '2020-03-04'") for suffix in (*WORKBOOKS, "csv")),
    *((suffix, Formula("=1+2"), "formula has no stored result") for suffix in ("xlsx", "ods")),
    *((suffix, '"', "ditto") for suffix in (*WORKBOOKS, "csv")),
]


@pytest.mark.parametrize(("suffix", "cell", "message"), SPOILT)
def test_a_spoilt_cell_is_refused_by_name(suffix, cell, message, tmp_path, library):
    for route, rows in for_both([["story", "height (m)"], ["Ground", 3], ["First", cell]]).items():
        path = tmp_path / f"t.{suffix}"
        assert message in refusal(
            route, write_csv(path, rows) if suffix == "csv" else write(path, Page("S", rows)), library
        )


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ([["story", "height (m)"], ["Ground", 3], ["Total:", 3]], "seems to total the others"),
        ([["story", "height (m)"], ["Story 2", 3], ["Story 1", 3]], "from the top down"),
        ([["story", "height (m)"], [2.0, 3], [1.0, 3]], "from the top down"),
        ([["story", "height (m)", "#NAME?"], ["Ground", 3, 5]], "shows the error #NAME?"),
        ([["story", "analysis_eccentricity %"], ["Ground", 3]], "'analysis_eccentricity %'"),
        ([["story", "analysis_eccentricity (pc)"], ["Ground", 3]], "'pc'"),
    ],
)
def test_both_routes_refuse_the_same(rows, message, tmp_path, library):
    for route, table in for_both(rows).items():
        assert message in refusal(route, write_csv(tmp_path / "t.csv", table), library)


@pytest.mark.parametrize(("encoding", "name"), [("cp1256", "مدرسه"), ("cp1251", "Школа"), ("gbk", "学校大楼")])
def test_another_script_is_never_garbled(encoding, name, tmp_path, library):
    for route, rows in for_both([["story", "height (m)"], ["Ground", 3], [name, 3]]).items():
        path = write_csv(tmp_path / "t.csv", rows, encoding=encoding)
        assert "t.csv:3: cannot tell how this line is encoded" in refusal(route, path, library)


def test_a_guess_at_the_code_page_is_shown(tmp_path, library):
    for route, rows in for_both([["story", "height (m)"], ["Şişli", 3]]).items():
        (remark,) = route(write_csv(tmp_path / "t.csv", rows, encoding="cp1254"), library)[2]
        assert "Windows-1252. If 'Þiþli' on line 2 is misspelt" in remark


@pytest.mark.parametrize(
    ("text", "faulty"),
    [
        ('A,1,"big one\nB,2,x\nC,3,y', [2]),
        ('A,1,"big one\nB,2,6"\nC,3,y', [2]),
        ('A,1,"\nB,2,x\nC,3,"', [2, 4]),
        ('A,1,"\nB,2,"\nC,3,y', [2, 3]),
        ('A,",x\nB,",y\nC,3,y', [2, 3]),
        ('A,1,x\nB,","\nC,3,y', [3]),
        ('A,1,"big\nB,2,"small"\nC,3,y', [2]),
        ('A,1,"Old" school\nB,12\'-6",y\nC,"1,5" ,y', []),
    ],
)
def test_a_stray_quotation_mark_loses_no_row(text, faulty):
    found = list(records(f"name,size,note\n{text}\n".splitlines(keepends=True), ","))
    assert [cells[0] for _, cells, _ in found] == ["name", "A", "B", "C"]
    assert [line for line, _, fault in found if fault] == faulty


def test_lines_that_may_be_rows_or_prose_get_a_remark(tmp_path, library):
    (path := tmp_path / "t.csv").write_text('# building,story,# note,height (m)\nA,G,"big\nA,6"\n')
    assert "read as one cell (from line 2)" in as_building(path, library)[2][0]
    path.write_text(path.read_text().removeprefix("# "))
    assert "read as one cell (from line 2)" in as_inventory(path, library)[2][0]


def test_well_quoted_prose_reads_as_it_was_written(tmp_path):
    draw = random.Random(1)
    words = ["wall", "6", ", and", '"', "\n", "\n\n", " crack", "; ", "Sector 4, Block 2, Lahore"]
    for _ in range(150):
        width = draw.randint(2, 5)
        rows = [["h"] * width, *([draw.choice("abc") for _ in range(width)] for _ in range(3))]
        rows[draw.randint(1, 3)][draw.randrange(width)] = "x" + "".join(draw.choices(words, k=5))
        with write_csv(tmp_path / "t.csv", rows).open() as lines:
            assert [(cells, fault) for _, cells, fault in records(lines, ",")] == [(row, "") for row in rows]


@pytest.mark.parametrize("suffix", WORKBOOKS)
def test_what_a_merge_means(suffix, tmp_path, library):
    rows = [["Block A"], ["story", "height", "weight", "columns"], [None, "m", "kN"], ["G", 3, 8], [], ["F", 4, 9, 6]]
    merges = [(0, 0, 0, 3), (1, 0, 2, 0), (3, 0, 4, 0), (3, 2, 3, 3)]
    names, found, _ = as_building(write(tmp_path / f"t.{suffix}", Page("S", rows, merges=merges)), library)
    assert (names, found) == (["G", "F"], {"height": [3, 4], "weight": [8000, 9000], "columns": [8, 6]})


@pytest.mark.parametrize(
    ("code", "scale"), [("0.0%", 100), ('0"%"', 1), ("0\\%", 1), ("0_%", 0), ('0" %g"', 0), ("[Red]0%;-0%", 100)]
)
def test_number_formats(code, scale):
    assert percent_scale(code) == scale


@pytest.mark.parametrize(
    ("cell", "text"),
    [
        ("<c r='B1'><v>12345678901234567891</v></c>", "12345678901234567891"),
        ('<c t="e"><v>#DIV/0!</v></c>', "#DIV/0!"),
        ('<c t="e" r="B1"><f>1/0</f><v>#DIV/0!</v></c>', "#DIV/0!"),
        ('<c r="B1"><f>1+2</f><v>3</v></c>', "3"),
        ('<c r="B1"><f>1+2</f><v>0</v></c>', UNCALCULATED),
        ('<c r="B1"><f t="shared" si="0"/></c>', UNCALCULATED),
        ('<c r="B1" t="str"><f>""</f><v></v></c>', ""),
    ],
)
@pytest.mark.parametrize("prefix", ["", "x:"])
def test_what_other_programs_store(cell, text, prefix, tmp_path):
    xml = f'<worksheet><sheetData><row><c r="A1"><v>1</v></c>{cell}<c><v>2</v></c></row></sheetData></worksheet>'
    path = edit_part(
        write(tmp_path / "t.xlsx", Page("S", [[1]])), SHEET, lambda _: re.sub("(</?)", rf"\1{prefix}", xml)
    )
    assert read_sheets(path)[0].rows == [(1, ["1", text, "2"])]


def test_a_style_that_openpyxl_rejects(tmp_path):
    path = write(tmp_path / "t.xlsx", Page("S", [[Percent(0.5), Error("#N/A")]]))
    edit_part(path, "xl/styles.xml", lambda xml: re.sub(r"<fill>.*?</fill>", "<fill/>", xml))
    assert read_sheets(path)[0].rows == [(1, ["50%", "#N/A"])]


def test_a_few_bytes_that_stand_for_a_vast_grid(tmp_path, library):
    far = '<row r="1048576"><c r="Z1048576"><v>1</v></c></row></sheetData>'
    stray = write(tmp_path / "t.xlsx", Page("S", [["building"], ["A"]]))
    edit_part(stray, SHEET, lambda xml: xml.replace("</sheetData>", far))
    cell = '<table:table-cell table:number-columns-repeated="1000" office:value-type="float" office:value="1"/>'
    row = f'<table:table-row table:number-rows-repeated="90000">{cell}</table:table-row>'
    repeated = write_ods_body(tmp_path / "t.ods", f'<table:table table:name="S">{row}</table:table>')
    for route in (as_building, as_inventory):
        assert "sheet 'S' reach to Z1048576" in refusal(route, stray, library)
        assert "sheet 'S' reach to ALL90000" in refusal(route, repeated, library)


@pytest.mark.parametrize("suffix", WORKBOOKS)
def test_a_damaged_workbook_is_read_or_refused(suffix, tmp_path):
    whole = write(tmp_path / f"t.{suffix}", Page("S", [["story", "height (m)"], ["Ground", 3]])).read_bytes()
    for end in (0, 3, 600, len(whole) // 2):
        (path := tmp_path / f"cut.{suffix}").write_bytes(whole[:end])
        assert "cannot read this workbook" in refusal(read_sheets, path)


def test_remarks_reach_whoever_checks(tmp_path):
    rows = [["name", "weight (kN)"], ["Pump", 9], ["Tank", 4], ["Pump", 9]]
    path = write(tmp_path / "t.xlsx", Page("anchored_items", rows, hidden_rows=(2,)), Page("More", rows))
    result = clausewise.check({"anchored_items": str(path)}, "ufc-nonstructural")
    said = ["hidden rows were read like the others (row 3)", "each counted (row 4)", "was not read"]
    assert len(result.remarks) == 3
    for format in ("text", "json", "html"):
        assert all(remark in result.render(format).decode() for remark in said)


def test_a_story_named_like_a_unit_is_a_story(tmp_path, library):
    path = write_csv(tmp_path / "t.csv", [["story", "height (m)"], ["G"], ["First", 3]])
    assert as_building(path, library)[0] == ["G", "First"]
