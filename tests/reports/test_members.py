"""Results by member, and the drawings and tables of a drawn building."""

import re
from collections import Counter
from functools import cache
from xml.etree import ElementTree

import pytest
from pytest import approx

from clausewise.compiler.cache import load_library
from clausewise.diagnostics import Problems
from clausewise.evaluation.building import read_what_can_be
from clausewise.reports.check_text import check_text
from clausewise.reports.documents.drawn.schedule import schedule
from clausewise.reports.documents.drawn.views import views
from clausewise.reports.documents.html import HtmlWriter
from clausewise.reports.json_form import check_json
from clausewise.reports.summarising import plain_result
from clausewise.units.display import Display
from clausewise.verdicts.assessment import assess
from clausewise.web.transfer import building_file
from support import example, library_of, refusal

MARKUP = '<b a="1">&'
TIES = {"ties": "#4 @ 50", "joint_ties": "#4 @ 50", "hook": "135 deg", "lap": "900 mm", "lap_distance": "1 m"}


@pytest.fixture(scope="module")
def result_of():
    library = load_library()

    def result_of(data):
        building = read_what_can_be(building_file(data), library, Problems())
        return plain_result(assess(building, library), Display(library.units, "SI"))

    return result_of


@cache
def altered():
    """The school with a sound column, one whose bars are unknown, a turned one, a hole, windows and a waiver."""
    school = example("abbottabad-school", format=None)
    school.pop("import", None)
    sound = {"name": "Sound", "kind": "column", "width": "700 mm", "depth": "700 mm"}
    school["sections"] += [sound | TIES | {"bars": "12-#6"}, sound | {"name": MARKUP}]
    school["layout"] += [
        {"section": "Sound", "at": "B2", "stories": "First"},
        {"section": MARKUP, "at": "C5", "stories": "First"},
        {"section": "C1", "at": "A1", "turned": "yes", "stories": "First"},
        {"remove": "slab", "at": "B3-C4", "stories": "First"},
        {"section": "Floor", "at": "C1-D2", "opening_area": "4 m^2", "stories": "First"},
        {"remove": "column", "at": "A3", "stories": "Ground"},
        {"section": "Brick", "at": "6", "opening_width": "1.5 m", "opening_height": "1.1 m", "sill": "0.9 m"},
    ]
    return school | {"waivers": {name: {"reason": "Shown by test."} for name in ("stirrups", "beam_splices")}}


@pytest.fixture(scope="module")
def result(result_of):
    return result_of(altered())


@pytest.fixture(scope="module")
def data(result):
    return check_json(result)


@pytest.fixture(scope="module")
def drawings(result):
    return {view.title: ElementTree.fromstring(view.figure.svg) for view in views(result)}


def outlines(drawing):
    """By what shows under the pointer, the points of each member's outlines."""
    found = {}
    for path in drawing.iterfind(".//{*}path[{*}title]"):
        points = [tuple(map(float, pair)) for pair in re.findall(r"([\d.]+) ([\d.]+)", path.get("d"))]
        found.setdefault(path[0].text.partition(" at ")[2], []).append(points)
    return found


def sides(drawing, member):
    return [
        [max(along) - min(along) for along in zip(*points, strict=True)]
        for said, own in outlines(drawing).items()
        if said == member or said.startswith(f"{member} ")
        for points in own
    ]


def test_each_member_has_the_worst_of_its_own_findings(data):
    members = {(one["story"], one["name"]): one for one in data["members"]}
    picked = [("First", "B2"), ("First", "C5"), ("First", "B3"), ("First", "A1-A2"), ("First", "W A1-B1")]
    assert [members[key]["status"] for key in picked] == ["met", "open", "not met", "waived", "not checked"]
    assert members["First", "C5"]["ratio"] is None and members["First", "W A1-B1"]["check"] is None
    failing = {}
    for row in (row for row in data["checks"] if row["status"] == "NC"):
        for name in filter(None, map(row.get, ("frame_column", "secondary_column", "frame_beam", "joint"))):
            failing.setdefault(tuple(name.split()[:2]), []).append((row["ratio"] or 0, row["id"]))
    assert failing.keys() == {key for key, one in members.items() if one["status"] == "not met"}
    for key, rows in failing.items():
        assert (members[key]["ratio"], members[key]["check"]) == max(rows)


def test_the_summary_counts_every_member_once(data, result):
    counted = Counter((one["story"], one["kind"], one["status"].replace(" ", "_")) for one in data["members"])
    tallies = {(one["story"], one["kind"]): one for one in data["members_by_story"]}
    assert all(tallies[story, kind][status] == count for (story, kind, status), count in counted.items())
    assert tallies["Ground", "column"]["not_met"] == 23 and tallies["Ground", "slab"]["worst"] is None
    text = check_text(result)
    assert re.search(r"First +columns +22 not met, 1 open, 1 met +worst: A2 not met, Column tie spacing", text)
    assert "fails at 93 of 95 places; next worst:" in text


def test_geometry_is_no_default(data):
    defaults = [one["id"] for one in data["defaults"]]
    assert not {"drawn.member.x2", "drawn.member.center_x", "common.weight"} & set(defaults)
    assert defaults.count("drawn.member.added_dead") == 1


def test_a_plan_is_to_scale(drawings):
    plan = drawings["Plan of First"]
    ((bay, _),) = sides(plan, "B2-B3")
    in_meters = {name: [side * 4.5 / bay for side in sides(plan, name)[0]] for name in ("A1", "A2", "B2", "W A6-B6")}
    assert in_meters["A2"] == approx([0.3, 0.45], abs=0.01) and in_meters["A1"] == approx([0.45, 0.3], abs=0.01)
    assert in_meters["B2"] == approx([0.7, 0.7], abs=0.01) and in_meters["W A6-B6"][1] == approx(1.5, abs=0.01)
    words = [text.text for text in plan.iterfind(".//{*}text")]
    assert words.count("4.5 m") == 8 and MARKUP in words
    assert {*"123456ABCD", "Floor opening", "Short wall", "Center of mass", "Waived", "Not checked"} <= set(words)
    assert "Area that a slab lacks" in words
    assert "Floor opening" not in "".join(drawings["Plan of Ground"].itertext())


def test_an_elevation_does_not_hide_a_missing_column(drawings):
    shown = Counter(said.split()[0] for said, own in outlines(drawings["Elevation along x"]).items() for _ in own)
    assert (shown["A2"], shown["A3"], shown["B3"]) == (4, 3, 0)
    assert "Further back" in "".join(drawings["Elevation along x"].itertext())
    assert "Openings, added up" in "".join(drawings["Elevation along y"].itertext())


def test_a_draft_is_drawn_as_far_as_it_goes(result_of):
    draft = {"rules": "asce31-tier1", "bays_x": "2 x 4 m", "bays_y": "5 m"}
    draft |= {"stories": [{"name": "First", "height": "3 m", "repeat": "4"}]}
    assert [view.title for view in views(result_of(draft))] == ["Grid"]
    draft |= {"sections": [{"name": "C", "kind": "column"}], "layout": [{"section": "C"}]}
    plan, *elevations = views(result_of(draft), marked=False)
    assert plan.title == "Plan of First to Fourth" and len(elevations) == 2
    assert len(outlines(ElementTree.fromstring(plan.figure.svg))) == 6


def test_the_schedule_gives_bars_as_they_were_typed(result):
    page = HtmlWriter().blocks(list(schedule(result))).replace("\u00a0", " ")
    assert "bars 8-#6, ties #3 @ 200, joint ties none" in page and "width 450 mm, depth 300 mm" in page
    assert MARKUP not in page


def test_the_report_has_the_sections_of_the_drawings(report_of):
    report = report_of("abbottabad-school")
    page = HtmlWriter().blocks(report.blocks)
    for words in (
        "Plan of Ground to Second",
        "Elevation along y",
        "Take-off of weights",
        "Schedule of",
        "Every member",
    ):
        assert words in page
    for words in ("Further places that fail", "<strong>Members</strong>", "<strong>Grid lines</strong>"):
        assert words not in page


def test_a_documents_outline_names_its_own_provisions():
    own = ("total: {title: Total, clause: Sums, formula: a + b}", "outline: [{title: Sums, values: [w, totl]}]")
    said = refusal(library_of, own=own)
    assert "own/document.yaml" in said and "the outline names no provision 'totl'" in said and "'total'" in said
