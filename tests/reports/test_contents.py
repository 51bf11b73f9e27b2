"""What a report says, read from its model."""

import re
from itertools import takewhile

import pytest

import clausewise
from clausewise.reports import wording
from clausewise.reports.documents import equations, model
from clausewise.reports.documents.findings import MOST_PLACES
from clausewise.reports.documents.phrases import formula_text
from clausewise.reports.documents.writing import written
from clausewise.resources import EXAMPLES
from report_text import lines_of, said, words
from support import example

CASES = [(path.stem, None) for path in sorted(EXAMPLES.glob("*.yaml"))]
CASES += [("bouchard-wall", "fema356-nsp"), ("barracks", "ufc-evaluation")]


def figures(report):
    return {block.caption: block.svg for block in report.blocks if isinstance(block, model.Figure)}


@pytest.mark.parametrize(("name", "rules"), CASES)
def test_every_example_has_a_report_without_raw_markup(report_of, name, rules):
    report = report_of(name, rules)
    assert report.title.encode() in written(report, "html").replace(b"&#x27;", b"'")
    assert [
        line for line in lines_of(report.blocks) if re.search(r"[\w)] \* [\w(]|[<>!]=|\bnan\b|\binf\b|\w\(\w+='", line)
    ] == []
    tables = [block for block in report.blocks if isinstance(block, model.Table)]
    assert all(table.rows and len({len(row) for row in table.rows}) == 1 for table in tables)


@pytest.mark.parametrize(("name", "rules"), CASES)
def test_every_number_put_into_a_formula_leads_to_where_it_came_from(report_of, name, rules):
    def words_in(math):
        inner = [
            getattr(math, slot) for slot in math.__slots__ if not isinstance(math, equations.Word | equations.Sign)
        ]
        parts = math.parts if isinstance(math, equations.Row) else [one for one in inner if not isinstance(one, str)]
        return [math] if isinstance(math, equations.Word) else [word for part in parts for word in words_in(part)]

    report = report_of(name, rules)
    typeset = (block for block in report.blocks if isinstance(block, model.Equation))
    used = [word for block in typeset for line in block.lines for piece in line for word in words_in(piece)]
    sources = {word.anchor for word in used if word.anchor and re.match(r"−?\d", word.text)}
    assert sources
    assert sources <= report.anchors()


def test_page_one_ranks_the_deficiencies_and_says_what_is_open_and_given(report_of):
    report = report_of("islamabad-tower", project="F-10", prepared_by="Design office")
    first = list(takewhile(lambda block: not getattr(block, "new_page", False), report.blocks))
    text = "\n".join(lines_of(first))
    assert [block.title for block in first if isinstance(block, model.Banner)] == ["NONCOMPLIANT"]
    assert "Project | F-10" in text and "Prepared by | Design office" in text and "Checked by" in text
    assert re.findall(r"\| (\d\.\d\d)$", text, re.MULTILINE)[:3] == ["4.74", "1.45", "1.34"]
    assert "x, Basement and 1 more | 519.2 psi | < 109.5 psi | 4.74" in text
    assert "Still unanswered. The period is one that Tier 1 allows; Flat slab frames;" in text
    assert "in place of the code's value. Fundamental period." in text


def test_what_would_pass_is_shown_unless_the_check_rests_on_a_search(report_of):
    assert any(line.startswith("What would pass: ") for line in said(report_of("barracks"), "1. Shear stress"))
    assert not any("What would pass" in line for line in said(report_of("damaged-walls"), "1. Performance"))


def test_a_waived_failure_never_reads_as_compliant(report_of):
    lines = list(lines_of(report_of("bouchard-wall").blocks))
    assert any(line.startswith("NC waived | Story drifts are even enough") for line in lines)
    assert any(line.startswith("waiver | Story drifts") and "The diaphragms move" in line for line in lines)
    assert any(line.startswith("waived The diaphragms move") for line in lines)


def test_a_given_value_stands_beside_the_one_computed(report_of):
    lines = said(report_of("islamabad-tower"), "Given values")
    assert "given | Fundamental period | 1 s (computed 0.7477 s) | 0.10 s for each of ten stories" in lines


def test_values_that_differ_by_place_get_a_column_each(report_of):
    header, *rows = said(report_of("bouchard-wall"), "Objective and hazard")[:3]
    assert header == "Quantity | Symbol | BSE1 | BSE2 | Clause"
    assert "| SXS | 0.144 g | 0.4413 g |" in rows[1]


def test_advice_is_given_by_its_titles(report_of):
    lines = said(report_of("barracks", "ufc-evaluation"), "1. Shear stress in concrete columns")
    assert "Jacket with reinforced concrete" in lines[-1]


def test_the_ufc_report_keeps_its_outline_where_a_part_is_empty(report_of):
    report = report_of("barracks", "ufc-evaluation")
    assert [words(heading.content) for heading in report.sections()] == [
        "Building and site data",
        "Geologic hazards",
        "Structural evaluations",
        "Nonstructural evaluations",
        "Appendices",
    ]
    assert said(report, "Tier 2 or Tier 3 structural evaluation") == ["Nothing to report for this building."]


def test_a_method_that_was_not_used_shows_none_of_its_factors(report_of):
    report = report_of("barracks-rehabilitation", "ufc-rehabilitation")
    assert said(report, "Nonlinear analysis") == ["Nothing to report for this building."]
    assert any(line.startswith("Pseudo lateral load | V |") for line in said(report, "Linear analysis"))


def test_a_chart_draws_only_what_is_known(report_of):
    title = "Capacity, demand and the performance point"
    assert "under the site spectrum" in figures(report_of("pushover-frame"))[title]
    alone = figures(report_of("pushover-frame", site_spectrum=None))[title]
    assert "under Ca and Cv" in alone and "site spectrum" not in alone.lower()
    assert "Probability of non-exceedance" in figures(report_of("three-story-torsion"))
    assert "Probability of non-exceedance" not in figures(report_of("soft-story-wood"))


def test_a_long_table_has_its_worst_in_full_and_every_other_failure_by_name(report_of):
    (column,) = [row for row in example("school-frame")["actions"] if row["name"] == "C1 shear"]
    # The demand is 15.38 kip, so the first 154 fail.
    actions = [column | {"name": f"C{at}", "strength": f"{0.05 + at / 10:.2f}"} for at in range(300)]
    report = report_of("school-frame", actions=actions)
    assert said(report, "1. Force-controlled")[2].startswith("positive, C0 [kip] | 15.38 | ≤ 0.05 |")
    listed = " ".join([*said(report, "1. Force-controlled")[: MOST_PLACES + 2], *said(report, "Further places")])
    assert set(re.findall(r"positive, C(\d+)", listed)) == set(map(str, range(154)))
    assert any("the worst 40 of 300" in line for line in said(report, "Inputs"))


def test_the_text_basis_leaves_out_what_does_not_apply():
    basis = str(clausewise.check(EXAMPLES / "bouchard-wall.yaml")).split("\nBasis\n")[1].split("\n\n")[0]
    assert "not applicable" not in basis
    assert "x, BSE1: 21.15 kip; x, BSE2: 75.1 kip" in basis


@pytest.mark.parametrize(
    ("texts", "lines"),
    [
        ("1 1 1 1", ["1"]),
        ("1 2 1 2", ["low: 1", "high: 2"]),
        ("1 1 - -", ["x: 1"]),
        ("1 - - 2", ["x, low: 1", "y, high: 2"]),
        ("- - - -", []),
    ],
)
def test_a_place_is_named_only_where_it_matters(texts, lines):
    places = [{"direction": direction, "hazard": hazard} for direction in "xy" for hazard in ("low", "high")]
    found = [(place, text.strip("-") or None) for place, text in zip(places, texts.split(), strict=True)]
    assert wording.by_place(found) == lines


@pytest.mark.parametrize(("ratio", "text"), [(1.0004, "1.0004"), (1.006, "1.01"), (1, "1.00"), (0.456, "0.46")])
def test_a_ratio_over_one_never_rounds_to_one(ratio, text):
    assert wording.ratio_text(ratio) == text


def test_a_quoted_formula_has_an_engineers_signs():
    assert formula_text("a_b * 2 in^2 - c <= 3 s^-2, x^0.75, y^12") == "a b × 2 in² − c ≤ 3 s⁻², x^0.75, y^12"
