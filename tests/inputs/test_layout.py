"""A grid and a layout, written out as members."""

import textwrap

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from clausewise.compiler.cache import load_library
from clausewise.diagnostics import Problems
from clausewise.evaluation.building import read_building, read_what_can_be
from clausewise.inputs.attachments import Attachments
from clausewise.inputs.building_file import parse_building
from clausewise.inputs.layout_stories import counted_on
from support import refusal

BUILDING = """\
format: 1
bays_x: {bays_x}
bays_y: {bays_y}
stories:
  - {{name: Ground, height: 3.3 m}}
  - {{name: First, height: 3 m, repeat: 2{upper}}}
sections:
  - {{name: C1, kind: column}}
  - {{name: B1, kind: beam}}
  - {{name: S1, kind: slab}}
{sections}
layout:
  - {{section: C1}}
  - {{section: B1}}
  - {{section: S1}}
{layout}
{more}
"""
KINDS = {"C2": "column", "B2": "beam", "S2": "slab", "W9": "infill", "SW": "wall", "P1": "parapet"}


def text_of(*lines, bays_x="3 x 4 m", bays_y="5 m, 3 m", upper="", more=""):
    """Lines 1 to 4 and A to C. A section is listed if it is named."""
    said = "".join(lines) + more
    sections = [f"  - {{name: {name}, kind: {kind}}}" for name, kind in KINDS.items() if f"section: {name}" in said]
    layout = "\n".join(f"  - {{{line}}}" for line in lines)
    parts = {"sections": "\n".join(sections), "layout": layout, "more": textwrap.dedent(more)}
    return BUILDING.format(bays_x=bays_x, bays_y=bays_y, upper=upper, **parts)


def read(text, **files):
    library, problems = load_library(focus="drawn"), Problems()
    tables = Attachments(None, {f"{name}.csv": content.encode() for name, content in files.items()})
    return read_building(parse_building(text.encode(), "b.yaml", tables, library, problems), library, problems).batch


def members(text, story="Ground", **files):
    """Each of a story's members by name, with its section's name and the numbers that it states in SI units."""
    batch = read(text, **files)
    rows, found = batch.rows["drawn.member"], {}
    for at, name in enumerate(rows.names):
        if batch.rows["common.story"].names[rows.parent[at]] == story:
            found[name] = own = {}
            for key, stated in batch.values.items():
                if key.startswith("drawn.member.") and (stated.present is None or stated.present[..., at].any()):
                    own[key.rpartition(".")[2]] = round(float(stated.values[..., at].flat[0]), 4)
            own["section"] = batch.rows["drawn.section"].names[int(own["section"]) - 1]
    return found


def placed(section, text, story="Ground"):
    return {name for name, member in members(text, story).items() if member["section"] == section}


def test_columns_beams_and_slabs_go_everywhere():
    found = members(text_of())
    assert len(found) == 4 * 3 + (3 * 3 + 4 * 2) + 3 * 2
    assert found["B2"] == {"section": "C1", "x1": 4, "y1": 5}
    assert found["B2-B3"] == {"section": "B1", "x1": 4, "y1": 5, "x2": 8, "y2": 5}
    assert found["B4-C4"] == {"section": "B1", "x1": 12, "y1": 5, "x2": 12, "y2": 8}
    assert found["S B2-C3"] == {"section": "S1", "x1": 4, "y1": 5, "x2": 8, "y2": 8}
    batch = read(text_of())
    assert batch.rows["common.story"].names == ["Ground", "First", "Second"]
    assert batch.rows["drawn.grid_line"].names == [*"1234ABC"]
    assert [*batch.values["drawn.grid_line.coordinate"].values] == [0, 4, 8, 12, 0, 5, 8]


@pytest.mark.parametrize(
    ("section", "at", "expected"),
    [
        ("C2", "B2, 3B, C/4, A-1", "B2 B3 C4 A1"),
        ("C2", "[B2, B3]", "B2 B3"),
        ("C2", "line 2", "A2 B2 C2"),
        ("C2", "corners", "A1 A4 C1 C4"),
        ("C2", "interior", "B2 B3"),
        ("C2", "B3-C4", "B3 B4 C3 C4"),
        ("B2", "1 to 2", "A1-B1 B1-C1 A2-B2 B2-C2"),
        ("B2", "1-2/A-B", "A1-B1 A2-B2 A1-A2 B1-B2"),
        ("B2", "interior, along: x", "B1-B2 B2-B3 B3-B4"),
        ("W9", "3/A-B, B2-B3", "A3-B3 B2-B3"),
        ("W9", "perimeter, along: y", "A1-B1 B1-C1 A4-B4 B4-C4"),
        ("S2", "2-3", "A2-B3 B2-C3"),
    ],
)
def test_places(section, at, expected):
    found = placed(section, text_of(f"section: {section}, at: {at}"))
    assert {name.split()[-1] for name in found} == set(expected.split())


def test_later_lines_override_and_remove():
    text = text_of(
        "section: C2, at: B2, stories: Ground to First, turned: yes",
        "section: W9, at: A, opening_width: 2.4 m, opening_height: 1.2 m, sill: 0.9 m",
        "section: SW, at: A/1-2",
        "remove: infill, at: A, stories: Ground",
        "remove: slab, at: 1-2/B-C",
    )
    ground, first, second = (members(text, story) for story in ("Ground", "First", "Second"))
    assert first["B2"] == {"section": "C2", "x1": 4, "y1": 5, "angle": 1.5708}
    assert second["B2"]["section"] == "C1"
    assert [name for name in ground if name.startswith("W ")] == ["W A1-A2"]
    assert (first["W A2-A3"]["opening_width"], first["W A2-A3"]["sill"]) == (2.4, 0.9)
    assert "sill" not in first["W A1-A2"]
    assert "S B1-C2" not in first


def test_a_setback_has_its_own_perimeter_and_leaves_a_terrace():
    text = text_of(
        "section: P1", "section: S2, at: roof", "section: W9, at: perimeter", upper=", plan: 1-4/A-B, 1-2/B-C"
    )
    assert placed("S2", text) == {"S B2-C3", "S B3-C4"}
    assert placed("P1", text) == {"P C2-C3", "P C3-C4", "P B4-C4"}
    assert placed("P1", text, "First") == set()
    outline = {"A1-A2", "A2-A3", "A3-A4", "A4-B4", "B3-B4", "B2-B3", "B2-C2", "C1-C2", "B1-C1", "A1-B1"}
    assert placed("P1", text, "Second") == {f"P {name}" for name in outline}
    assert placed("W9", text, "Second") == {f"W {name}" for name in outline}
    assert placed("C1", text) - placed("C1", text, "Second") == {"C3", "C4"}


def test_overhangs_lie_outside_and_meet_at_a_corner():
    found = members(text_of("section: S2, at: A, 4, overhang: 1.5 m", "remove: slab, at: A/1-2"))
    assert found["S A2-A3"] == {"section": "S2", "x1": 4, "y1": -1.5, "x2": 8, "y2": 0}
    assert found["S B4-C4"] == {"section": "S2", "x1": 12, "y1": 5, "x2": 13.5, "y2": 8}
    assert found["S A4"] == {"section": "S2", "x1": 12, "y1": -1.5, "x2": 13.5, "y2": 0}
    assert not {"S A1", "S A1-A2", "S C4"} & found.keys()
    assert "S A1-B2" in found


def test_short_walls_start_at_the_line_named_first_and_share_a_bay():
    found = members(
        text_of("section: SW, at: 2/B-A, length: 2 m", "section: W9, at: 2/A-B, length: 1 m, offset: 50 cm")
    )
    assert [(found[name]["y1"], found[name]["y2"]) for name in ("W A2-B2", "W A2-B2 (2)")] == [(0.5, 1.5), (3, 5)]


def test_lines_take_the_names_of_the_drawings():
    text = text_of("section: C2, at: B'2", bays_x="2 @ 12'-6\", 4,5 m", more="lines_x: A, B, B', C")
    assert members(text.replace("3.3 m", "3 m"))["B'2"] == {"section": "C2", "x1": 7.62, "y1": 5}


def test_typed_members_stand_beside_a_layout_or_add_to_its_members():
    table = "story,name,section,x1 (m),y1 (m),added_dead (kN)\nGround,Porch,C2,-3,0,\nGround,B2,,,,20\n"
    found = members(text_of(more="members: m.csv # section: C2"), m=table)
    assert found["Porch"] == {"section": "C2", "x1": -3, "y1": 0}
    assert found["B2"] == {"section": "C1", "x1": 4, "y1": 5, "added_dead": 20_000}


def test_a_layout_adds_to_members_on_a_listed_grid():
    text = """
        format: 1
        stories: [{name: Ground, members: [{name: C7, section: C1, x1: -2 m, y1: 1 m}]}]
        sections: [{name: C1, kind: column}, {name: W9, kind: infill}]
        grid_lines:
          - {name: Q, axis: x, coordinate: 3 m}
          - {name: P, axis: x, coordinate: -2 m}
          - {name: 1, axis: y, coordinate: 1 m}
          - {name: 2, axis: y, coordinate: 5 m}
        layout: [{section: W9, at: 2}]
    """
    found = members(textwrap.dedent(text))
    assert found.keys() == {"C7", "W P2-Q2"}
    assert found["W P2-Q2"] == {"section": "W9", "x1": -2, "y1": 5, "x2": 3, "y2": 5}


def test_a_state_may_place_a_section_that_the_building_does_not():
    state = "states:\n  mended:\n    layout: [{section: C1}, {section: S1}, {section: SW, at: A}]\n"
    assert placed("SW", text_of(more=state)) == set()
    assert len(placed("SW", text_of(more=f"{state}in_state: mended"))) == 3


@pytest.mark.parametrize(
    ("name", "names"),
    [
        ("Ground floor", "Ground floor, First floor, Second floor"),
        ("TWENTIETH", "TWENTIETH, 21st, 22nd"),
        ("1st", "1st, 2nd, 3rd"),
        ("L09", "L09, L10, L11"),
        ("Typical", "Typical 1, Typical 2, Typical 3"),
    ],
)
def test_names_of_typical_stories_count_on(name, names):
    assert ", ".join(counted_on(name, 3)) == names


def test_a_typical_story_s_name_stands_for_all_of_them():
    text = text_of("section: C2, at: B2, stories: Typical").replace("First", "Typical")
    assert [placed("C2", text, story) for story in ("Ground", "Typical 1", "Typical 2")] == [set(), {"B2"}, {"B2"}]


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("section: C2, at: B2, E2", "16:27: the grid has no line or intersection 'E2'"),
        ("section: C2, at: A-2-B", "cannot tell where 'A-2-B' is"),
        ("section: C2, stories: Ground to Secnd", "no story is named 'Secnd'"),
        ("section: C9", "there is no section named 'C9'"),
        ("section: C1, at: B2", "this line changes nothing"),
        ("section: C2", "13:5: later lines undo all that this line does"),
        ("section: W9", "does not say where its walls are"),
        ("section: W9, at: A, B2", "no wall can be placed at 'B2'"),
        ("section: S2, at: A", "no slab can be placed at 'A'"),
        ("section: S2, at: B, overhang: 1 m", "no overhang can be placed at 'B'"),
        ("section: W9, at: A, turned: yes", "'turned' means nothing for this wall"),
        ("section: W9, at: A, sill: 1 m", "'sill' means nothing without 'opening_width'"),
        ("section: W9, at: A, opening_width: 4.2 m", "the openings are wider than the wall at A1-A2"),
        ("section: W9, at: A, opening_width: 2 m, opening_height: 2.2 m, sill: 1 m", "the top of the story 'First'"),
        ("section: W9, at: 1, length: 4 m", "does not fit in the bay B1-C1"),
        ("section: W9, at: A, lenght: 2 m", "unknown key 'lenght'"),
        ("section: W9, at: A, remove: wall", "either places a section or removes members"),
        ("remove: infill, at: A", "there is no infill to remove at 'A'"),
        ("remove: slab, stories: First", "leaves the story 'First' with no slab"),
        ("remove: column, stories: Second", "leaves the story 'Second' with no support"),
    ],
)
def test_a_slip_in_a_line_is_refused(line, message):
    assert message in refusal(read, text_of(line))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (text_of(bays_x="3 x 4"), "2:9: '4' needs a unit"),
        (text_of(bays_x="3 x 4500 m"), "outside the range of a bay"),
        (text_of(bays_x="999999999 x 4 m"), "from 1 to 200 bays"),
        (text_of(bays_x="100 x 4 m", bays_y="100 x 4 m"), "more than 20,000 intersections"),
        (text_of(*["section: C1"] * 30, bays_x="70 x 4 m", bays_y="70 x 4 m"), "more than 1,000,000 places"),
        (text_of(bays_y=""), "a layout needs 'bays_y'"),
        (text_of(more="lines_y: A, B"), "lie between 3 lines, and this names 2"),
        (text_of(more="lines_y: A, B, a"), "two lines are named 'a'"),
        (text_of(upper=", plan: B"), "'B' is not a block of bays"),
        (text_of().replace("First", "Basement 2"), "cannot be counted on"),
        (text_of(more="# section: C2"), "11:12: the section 'C2' is never placed"),
        (text_of().replace("B1, kind: beam", "B1"), "'B1' does not state its kind"),
        (text_of().replace("kind: beam", "kind: beam, bars: 4-#6"), "'bars' means nothing for the kind beam"),
        (text_of().replace("name: B1", "name: c1"), "two sections are named 'c1'"),
        (text_of(more="members: [{story: First, name: B2, section: C1}]"), "already has its 'section'"),
        (text_of(more="members: [{story: First, name: B9, added_dead: 1 kN}]"), "has no member 'B9'"),
        (
            text_of("section: W9, at: A", "remove: infill, at: A/1-2", "section: SW, at: A/1-3"),
            "18:5: later lines undo",
        ),
        (text_of().replace("{name: C1, kind: column}", "{name: C1, ties: #3 @ 8 in}"), "Put quotes round the value"),
        (text_of().replace("{name: C1, kind: column}", "name: C1\n    ties: #3 @ 8 in"), "9:11: the rest of this line"),
        (text_of().replace("{name: C1, kind: column}", "name: C1\n    bars: 4-#6 + 4 #5"), "lost as a comment"),
    ],
    ids=lambda value: value[:40] if "\n" not in value else "",
)
def test_a_slip_in_the_building_is_refused(text, message):
    assert message in refusal(read, text)


def test_one_slip_is_one_error_and_the_other_lines_are_still_drawn():
    library, problems = load_library(focus="drawn"), Problems()
    text = text_of("section: W9, at: E", "remove: infill, at: A")
    building = read_what_can_be(
        parse_building(text.encode(), "b.yaml", Attachments(), library, problems), library, problems
    )
    assert [problem.message for problem in problems.found()] == ["the grid has no line or intersection 'E'"]
    assert building.batch.rows["drawn.member"].names.count("B2") == 3


@settings(max_examples=12)
@given(st.lists(st.integers(1, 9), min_size=1, max_size=3), st.integers(1, 3), st.integers(1, 3))
def test_slabs_and_overhangs_cover_the_plan_once(bays, count, reach):
    spans = {"bays_x": ", ".join(f"{bay} m" for bay in bays), "bays_y": f"{count} x 2 m"}
    found = members(text_of(f"section: S1, overhang: {reach} m", **spans)).values()
    area = sum((one["x2"] - one["x1"]) * (one["y2"] - one["y1"]) for one in found if one["section"] == "S1")
    assert area == (sum(bays) + 2 * reach) * (2 * count + 2 * reach)
