"""The calculation sheets, read from the report's model, and the depths of a report."""

import math
import re

import pytest

import clausewise
from clausewise.compiler.cache import load_library
from clausewise.forms.form import unit_to_ask
from clausewise.reports.documents import equations, model
from clausewise.reports.documents.writing import written
from clausewise.resources import EXAMPLES
from clausewise.units.display import Display
from report_text import lines_of, said, under, words
from support import example

SHORT = ["barracks", "bouchard-wall", "pushover-frame"]


def steps(report):
    """Each step's heading, and the blocks under it."""
    found = []
    for block in under(report, "Calculations"):
        if isinstance(block, model.Heading):
            found.append((block, []))
        elif found:
            found[-1][1].append(block)
    return [(heading, blocks) for heading, blocks in found if heading.level == 4]


def step(report, title):
    heading, blocks = next(one for one in steps(report) if words(one[0].content).split(" ", 1)[1].startswith(title))
    return [words(heading.content), words(heading.aside), *lines_of(blocks)]


def words_in(part):
    if isinstance(part, equations.Word):
        return [part]
    inner = part.parts if isinstance(part, equations.Row) else [getattr(part, slot) for slot in part.__slots__]
    return [word for one in inner if not isinstance(one, str) for word in words_in(one)]


def test_a_step_has_its_clause_formula_numbers_and_result(report_of):
    title, clause, working = step(report_of("barracks"), "Design spectral acceleration at short periods")
    assert re.fullmatch(r"1\.\d Design spectral acceleration at short periods from step 1\.\d", title)
    assert re.fullmatch(r"FEMA 310 §3.5.2.3.1, Eq. 3-6 \[\d\]", clause)
    assert working == "SDS = 2 / 3 × Fa × SS = 2 / 3 × 1.02 × 1.2 g = 0.816 g"
    assert any(
        line.startswith("Clauses that were read") and f"{clause[-3:]} " in line
        for line in said(report_of("barracks"), "Sources and record")
    )


def test_the_sections_are_in_an_engineers_order(report_of):
    blocks = under(report_of("barracks"), "Calculations")
    assert [words(one.content) for one in blocks if getattr(one, "level", 0) == 2] == [
        "1 Site and hazard",
        "2 Weight",
        "3 Period and lateral force",
        "4 Distribution",
        "5 Checks that are not met",
        "6 Checks that are met",
    ]


@pytest.mark.parametrize("name", [path.stem for path in sorted(EXAMPLES.glob("*.yaml"))])
def test_every_symbol_and_number_is_an_input_or_of_an_earlier_step(report_of, name):
    report = report_of(name)
    known = model.Report("", "", "", under(report, "Inputs")).anchors()
    for heading, blocks in steps(report):
        known.add(heading.anchor)
        pieces = [piece for one in blocks if isinstance(one, model.Equation) for line in one.lines for piece in line]
        pieces += [part.math for part in heading.content if isinstance(part, model.Symbol)]
        used = {word.anchor for piece in pieces for word in words_in(piece)}
        assert used - known - {""} == set(), words(heading.content)


def test_a_table_shows_the_cells_that_were_used(report_of):
    _, blocks = next(one for one in steps(report_of("barracks")) if "coefficient for short" in words(one[0].content))
    (grid,) = (block for block in blocks if isinstance(block, model.Table))
    marked = [(words(row[0].content), words(cell.content)) for row in grid.rows for cell in row if cell.marked]
    assert marked == [("D", "1.1"), ("D", "1.0")]


def test_a_provision_with_arguments_is_written_in_its_callers_symbols(report_of):
    report = report_of("bouchard-wall")
    assert step(report, "Greatest gravity load")[2].endswith("= 1.1 × (855 plf + 375 plf) = 1353 plf")
    working = step(report, "Factor for inelastic displacement")[2]
    assert working.endswith("= 1.022, since T = 0.4723 s < TS = 0.4895 s and T = 0.4723 s > 0.1 s")


def test_the_governing_check_is_worked_all_the_way_down(report_of):
    report = report_of("bouchard-wall")
    assert step(report, "Force-controlled piers")[2] == "QUF = 7.495 kip > QkL = 1.823 kip, NOT MET"
    for title, result in (
        ("Force-controlled shear in the pier", "7.495 kip"),
        ("Strength in toe crushing", "2.431 kip"),
        ("Lower-bound stiffness of the pier", "779.8 kip/in"),
    ):
        lines = step(report, title)
        assert "Second, Pier 6" in " ".join(lines[:3]) and lines[2].endswith(f"= {result}")


def test_a_check_that_is_met_shows_no_comparison_that_is_not(report_of):
    lines = said(report_of("bouchard-wall"), "6 Checks that are met")
    assert any(line.startswith("DCR") and line.endswith(", met") for line in lines)
    assert not any("NOT MET" in line for line in lines)


def test_a_search_shows_its_result_its_condition_and_its_chart_and_no_trial(report_of):
    report = report_of("pushover-frame")
    title, _, how = step(report, "Spectral displacement under the spectrum of Ca")
    condition = step(report, "Condition that the iteration meets")
    assert title.endswith("dcode = 71.05 mm")
    assert f"condition of step {condition[0].split()[0]}. See the figure “Capacity, demand and the" in how
    assert condition[2].endswith("0.2105 g / 0.2105 g = 1")
    text = "\n".join(said(report, "Calculations"))
    assert "trial" not in text and not re.search(r"dy = 0(?!\.)", text) and "= 24.38 mm" in text


def test_each_spectrum_has_its_own_search_worked(report_of):
    report = report_of("pushover-frame")
    number = re.search(r"step (\d+\.\d+)", step(report, "Spectral displacement under the site")[2])[1]
    (lines,) = (list(lines_of(blocks)) for head, blocks in steps(report) if words(head.content).split()[0] == number)
    assert lines == ["Sac at dsite / Sa = 1, that is 0.1954 g / 0.1954 g = 1"]
    assert any("κ = 0.67, since β0 = 22.29% ≤ 25%" in line for line in said(report, "Calculations"))


def test_the_peak_of_a_plot_is_worked_at_its_point(report_of):
    report = report_of("pushover-frame")
    _, _, working, note = step(report, "The capacity meets the spectrum of Ca")
    assert working.endswith("= 0.2189 g / 0.1466 g = 1.493 ≥ 1, met") and "highest, at 131.8 mm" in note
    assert any(line.endswith("= 1.557 s, for dpeak = 131.8 mm") for line in said(report, "Calculations"))


def test_of_rows_that_all_stay_under_a_limit_the_nearest_is_shown(report_of):
    assert step(report_of("bouchard-wall"), "Demands are low")[2] == "DCR = 0.8876 ≤ 2, met"


def test_a_name_with_no_symbol_is_defined_where_it_is_used(report_of):
    note = step(report_of("barracks"), "Redundancy of frames")[-1]
    assert note == "Here “bays” stands for: least number of bays in a frame."


def test_a_symbol_does_not_stand_for_two_values_in_one_line(report_of):
    assert step(report_of("quetta-office"), "Height of the main roof")[2].startswith("hn = min(hn roof, Σ(h))")


def test_guards_and_helpers_are_left_out_but_the_take_off_is_worked(report_of):
    assert not any(
        "valid, since" in line or "lists" in line for line in said(report_of("bouchard-wall"), "Calculations")
    )
    school = report_of("abbottabad-school")
    assert step(school, "Slabs, with finishes")[2] == "wslab = Σ(wm) = 15 × 110.3 kN = 1654 kN"
    assert step(school, "Cross-section of the columns")[2] == "Ac = Σ(Ag) = 24 × 0.135 m² = 3.24 m²"
    assert not any("Links" in words(heading.aside) for heading, _ in steps(school))


def test_a_clauses_constant_is_put_in_in_the_readers_units(report_of):
    working = step(report_of("abbottabad-school"), "Limit on the average shear stress in concrete")[2]
    assert working == "vlim = max(100 psi, vc) = max(0.6895 MPa, 0.6847 MPa) = 0.6895 MPa"


@pytest.mark.parametrize(("name", "most"), list(zip(SHORT, (14, 14, 9), strict=True)))
def test_a_report_with_its_calculations_is_short(report_of, name, most):
    assert 5 < len(re.findall(rb"/Type\s*/Page\b", written(report_of(name), "pdf"))) <= most


def test_the_three_depths(run, tmp_path):
    pages = {}
    for depth in ("summary", "full"):
        run("check", EXAMPLES / "pushover-frame.yaml", "--depth", depth, "-o", path := tmp_path / f"{depth}.html")
        pages[depth] = path.read_text("utf-8")
    pages["report"] = clausewise.check(example("pushover-frame")).render("html").decode()
    assert all("COMPLIANT" in page for page in pages.values())
    assert [depth for depth, page in pages.items() if "Hysteretic damping" in page] == ["full", "report"]
    assert [depth for depth, page in pages.items() if "The site spectrum is given at a period" in page] == ["full"]
    with pytest.raises(clausewise.ClausewiseError, match="summary"):
        clausewise.check(example("pushover-frame"), depth="brief")


def test_text_has_an_engineers_units_and_json_keeps_its_own():
    result = clausewise.evaluate("common.wall_area", building=EXAMPLES / "barracks.yaml", units="SI")
    largest = max((one for one in result.results if one["value"]), key=lambda one: one["value"])
    assert largest["unit"] == "mm^2" and math.isclose(largest["value"], 7169 * 25.4**2)
    assert "4.625 m^2" in str(result)


def test_an_si_form_asks_for_walls_in_square_metres_and_for_bars_in_square_millimetres():
    whole = load_library()
    asked = ("common.wall_area", "common.column_area", "common.frame_column.tie_area")
    units = [unit_to_ask(whole.provisions[name], Display(whole.units, "SI")) for name in asked]
    assert units == ["m^2", "m^2", "mm^2"]
