"""ETABS models as .e2k text and as tables. They are invented, and their weights are worked out beside each test."""

import random

import pytest
from pytest import approx

import clausewise
from support import refusal, values_of

# Two stories of 3 m on one bay of 6 m by 4 m. Columns are 300 by 500, beams 300 by 600, and the slab is 150 thick.
MODEL = """$ CONTROLS
  UNITS  "KN"  "M"  "C"
$ STORIES - IN SEQUENCE FROM TOP
  STORY "Roof"  HEIGHT 3
  STORY "L1"  HEIGHT 3
  STORY "Base"  ELEV -1
$ GRIDS
  GRIDSYSTEM "G1"  TYPE "CARTESIAN"
  GRID "G1"  LABEL "1"  DIR "X"  COORD 0
  GRID "G1"  LABEL "2"  DIR "X"  COORD 6
  GRID "G1"  LABEL "A"  DIR "Y"  COORD 0
  GRID "G1"  LABEL "B"  DIR "Y"  COORD 4
$ MATERIAL PROPERTIES
  MATERIAL  "C20"  TYPE "Concrete"  WEIGHTPERVOLUME 25
  MATERIAL  "C20"  FC 20000
  MATERIAL  "G60"  TYPE "Rebar"  WEIGHTPERVOLUME 77
  MATERIAL  "G60"  FY 420000
  MATERIAL  "A36"  TYPE "Steel"  WEIGHTPERVOLUME 77
$ FRAME SECTIONS
  FRAMESECTION  "Col"  MATERIAL "C20"  SHAPE "Concrete Rectangular"  D 0.5 B 0.3
  FRAMESECTION  "Beam"  MATERIAL "C20"  SHAPE "Concrete Rectangular"  D 0.6 B 0.3
  FRAMESECTION  "Tube 4"" x"  MATERIAL "A36"  SHAPE "Steel Tube"  D 0.1 B 0.1 TF 0.01 TW 0.01
  FRAMESECTION  "Odd"  MATERIAL "C20"  SHAPE "SD Section"
$ CONCRETE SECTIONS
  CONCRETESECTION  "Col"  LONGBARMATERIAL "G60"  CONFINEBARMATERIAL "G60"  TYPE "Column"  PATTERN "R-4-3" \
 DESIGNCHECK "CHECK"  COVER 0.04 LONGBARAREA 0.0003 CONFINEBARAREA 8E-05 CONFINEBARSPACING 0.15 \
 NUMCONFINEBARS3 3 NUMCONFINEBARS2 2
  CONCRETESECTION  "Beam"  LONGBARMATERIAL "G60"  TYPE "Beam"  COVERTOP 0.06 COVERBOTTOM 0.06 ATI 0 ABI 0 ATJ 0 ABJ 0
$ SLAB PROPERTIES
  SHELLPROP  "Slab"  PROPTYPE  "Slab"  MATERIAL "C20"  SLABTYPE "Slab"  SLABTHICKNESS 0.15
  SHELLPROP  "Wall"  PROPTYPE  "Wall"  MATERIAL "C20"  WALLTHICKNESS 0.2
$ POINT COORDINATES
  POINT "1"  0 0
  POINT "2"  6 0
  POINT "3"  6 4
  POINT "4"  0 4
$ LINE CONNECTIVITIES
{lines}
$ AREA CONNECTIVITIES
  AREA "F1"  FLOOR  4  "1"  "2"  "3"  "4"  0  0  0  0
$ LINE ASSIGNS
{assigns}
$ AREA ASSIGNS
  AREAASSIGN  "F1"  "L1"  SECTION "Slab"  DIAPH "D1"
  AREAASSIGN  "F1"  "Roof"  SECTION "Slab"
$ LOAD PATTERNS
  LOADPATTERN "Own"  TYPE  "Dead"  SELFWEIGHT  1
  LOADPATTERN "Tiles"  TYPE  "Super Dead"  SELFWEIGHT  0
  LOADPATTERN "People"  TYPE  "Live"  SELFWEIGHT  0
  LOADPATTERN "North"  TYPE  "Seismic"  SELFWEIGHT  0
  SEISMIC "North"  "User Coefficient"  DIR "Y Y+ECC"  ECC 0.05
$ SHELL OBJECT LOADS
  AREALOAD  "F1"  "L1"  TYPE "UNIFF"  DIR "GRAV"  LC "Tiles"  FVAL 1
  AREALOAD  "F1"  "L1"  TYPE "UNIFF"  DIR "GRAV"  LC "People"  FVAL 2
$ MASS SOURCE
  MASSSOURCE  "M"  INCLUDEELEMENTS "No"  INCLUDEADDEDMASS "No"  INCLUDELOADS "Yes"  ISDEFAULT "Yes"
  MASSSOURCELOAD  "M"  "Own"  1
  MASSSOURCELOAD  "M"  "Tiles"  1
  MASSSOURCELOAD  "M"  "People"  0.25
""".format(
    lines="\n".join(f'LINE "C{n}" COLUMN "{n}" "{n}" 1\nLINE "B{n}" BEAM "{n}" "{n % 4 + 1}" 0' for n in range(1, 5)),
    assigns="\n".join(
        f'LINEASSIGN "{section[0]}{n}" "{story}" SECTION "{section}"'
        for story in ("L1", "Roof")
        for section in ("Col", "Beam")
        for n in range(1, 5)
    ),
)
SLAB, BEAMS, COLUMNS = 24 * 0.15 * 25, 2 * (5.5 + 3.7) * 0.18 * 25, 4 * 3 * 0.15 * 25
WEIGHTS = [SLAB + BEAMS + COLUMNS + 24 * (1 + 0.25 * 2), SLAB + BEAMS + COLUMNS / 2]


def adding(points="", lines="", areas="", more=""):
    parts = {"POINT COORDINATES": points, "LINE CONNECTIVITIES": lines, "AREA CONNECTIVITIES": areas, "MORE": more}
    return MODEL + "".join(f"$ {title}\n{text}\n" for title, text in parts.items())


@pytest.fixture
def building(tmp_path):
    def building(text=MODEL, name="model.e2k", stated=None, **options):
        (tmp_path / name).write_text(text, "utf-8")
        return {"import": {"file": str(tmp_path / name), **options}, **(stated or {})}

    return building


def by_member(name, building, unit=None, story="L1"):
    results = clausewise.evaluate(f"drawn.{name}", building=building, unit=unit).results
    return {result["member"]: result["value"] for result in results if result["story"] == story}


def remarks(building):
    return " ".join(clausewise.evaluate("common.height", building=building).to_dict().get("remarks", ()))


def test_a_model_gives_its_columns_weights_and_bars(building):
    made = building()
    assert values_of("columns", made) == [4, 4]
    assert values_of("column_area", made, "m^2") == approx([0.6, 0.6])
    assert values_of("weight", made, "kN") == approx(WEIGHTS)
    assert values_of("drawn.section.bars", made, "mm^2", section="Col") == approx([10 * 300])
    assert values_of("drawn.section.bars_along_width", made, section="Col") == [3]
    assert values_of("drawn.section.ties", made, "mm^2", section="Col") == approx([2 * 80])
    assert values_of("drawn.section.top_bars", made, section="Beam") == [None]
    assert values_of("drawn.grid_line.coordinate", made, "m") == approx([0, 6, 0, 4])


OLD = {
    'TYPE "Concrete"  WEIGHTPERVOLUME 25': 'M 2.5  W 25  TYPE "ISOTROPIC"',
    "FC 20000": 'DESIGNTYPE "CONCRETE"  FY 400000  FC 20000  FYS 280000',
    '"Concrete Rectangular"': '"Rectangular"',
    'SLABTYPE "Slab"  SLABTHICKNESS': 'TYPE "MEMBRANE"  TM',
    "LOADPATTERN": "LOADCASE",
    'LONGBARMATERIAL "G60"  CONFINEBARMATERIAL "G60"': 'REBAR "#6"',
    "LONGBARAREA 0.0003 CONFINEBARAREA 8E-05": "",
    "$ CONCRETE SECTIONS": '$ REBAR DEFINITIONS\nREBARDEFINITION "#6" AREA 2,85E-04\n$ CONCRETE SECTIONS',
    'MASSSOURCE  "M"  INCLUDEELEMENTS "No"  INCLUDEADDEDMASS "No"  INCLUDELOADS "Yes"': 'MASSOPTIONS SOURCE "LOADS"',
    'MASSSOURCELOAD  "M"': "MASSOPTIONS LOAD",
    **{
        f'"{name}"  {factor}': f'"{name}" FACTOR {factor}'
        for name, factor in (("Own", 1), ("Tiles", 1), ("People", 0.25))
    },
}


def test_a_model_of_version_9_gives_the_same(building):
    text = MODEL
    for new, old in OLD.items():
        assert new in text
        text = text.replace(new, old)
    made = building(text, members="yes")
    assert values_of("weight", made, "kN") == approx(WEIGHTS)
    assert values_of("drawn.section.bars", made, "mm^2", section="Col") == approx([10 * 285])
    assert values_of("drawn.section.cover", made, "mm", section="Col") == approx([40 - 19.05 / 2], abs=0.01)
    assert values_of("drawn.section.tie_fy", made, "MPa", section="Col") == approx([280])


def test_bars_to_be_designed_are_unknown_until_the_building_states_them(building):
    text = MODEL.replace('"CHECK"', '"DESIGN"')
    assert values_of("drawn.section.bars", building(text), section="Col") == [None]
    assert "to be designed" in remarks(building(text))
    stated = {
        "fc": "15 MPa",
        "sections": [{"name": "col", "bars": "4 x 200 mm^2"}, {"name": "Slab", "finishes": "1 kPa"}],
    }
    made = building(text, stated=stated)
    assert values_of("drawn.section.bars", made, "mm^2", section="Col") == approx([800])
    assert values_of("weight", made, "kN") == approx([weight + 24 for weight in WEIGHTS])
    assert by_member("member_fc", made, "MPa")["C1"] == approx(15)


def test_a_layout_adds_the_infill_that_a_model_lacks(building):
    brick = {"name": "Brick", "kind": "infill", "thickness": "200 mm", "density": "20 kN/m^3", "finishes": "0 kPa"}
    made = building(stated={"sections": [brick], "layout": [{"section": "Brick", "at": "A"}]})
    panel = 5.5 * 2.4 * 0.2 * 20
    assert values_of("weight", made, "kN") == approx([WEIGHTS[0] + panel, WEIGHTS[1] + panel / 2])


def test_what_cannot_be_checked_is_unlisted_and_weighed(building):
    lines = 'LINE "D1" BRACE "4" "1" 1\nLINE "B9" BEAM "1" "3" 0'
    brace = 'LINEASSIGN "D1" "L1" SECTION "Tube 4"" x" WOBBLE 3\nLINK "K1"\n'
    made = building(adding(lines=lines, more=brace))
    assert by_member("kind", made)["D1"] == "unlisted"
    assert sum(values_of("weight", made, "kN")) == approx(sum(WEIGHTS) + 5 * 0.0036 * 77)
    assert all(said in remarks(made) for said in ("sloped are unlisted", "'L1 D1'", "'WOBBLE'", "'MORE'"))
    odd = adding(lines=lines, more='LINEASSIGN "B9" "L1" SECTION "Odd"')
    assert values_of("weight", building(odd))[0] is None
    completed = building(odd, stated={"sections": [{"name": "Odd", "area": "0.1 m^2"}]})
    assert values_of("weight", completed, "kN")[0] == approx(WEIGHTS[0] + (52**0.5 - 0.5) * 0.1 * 25)


@pytest.mark.parametrize(
    ("load", "added"),
    [
        ('LINELOAD "B1" "L1" TYPE "TRAPF" DIR "GRAV" LC "Tiles" FSTART 2 FEND 4 RDSTART 0.25 RDEND 0.75', 9),
        ('LINELOAD "B1" "L1" TYPE "POINTF" DIR "Z" LC "Tiles" FVAL -7 RDIST 0.5', 7),
        ('LINELOAD "N1" "L1" TYPE "UNIFF" DIR "GRAV" LC "People" FVAL 2', 0.25 * 2 * 52**0.5),
        ('POINTLOAD "3" "L1" TYPE "FORCE" LC "Tiles" FX 9 FZ -5', 5),
        ('SHELLUNIFORMLOADSET "S" LOADPAT "Tiles" VALUE 2\nAREALOAD "F1" "L1" TYPE "UNIFLOADSET" "S"', 48),
        ('AREALOAD "F1" "L1" TYPE "NONUNIF" DIR "GRAV" LC "Tiles" A 1', None),
        ('FRAMESECTION "Beam" WMOD 0.75', -0.25 * BEAMS),
        ('LINEASSIGN "B1" "L1" PROPMODW 2', 5.5 * 0.18 * 25),
        # Of this opening, 1 m by 2 m lies within the slab.
        ('AREAASSIGN "A1" "L1" OPENING "Yes"', -2 * (0.15 * 25 + 1.5)),
    ],
)
def test_loads_and_openings_change_the_weight(building, load, added):
    points = 'POINT "5" 5 1\nPOINT "6" 7 1\nPOINT "7" 7 3\nPOINT "8" 5 3'
    text = adding(points, 'LINE "N1" BEAM "1" "3" 0', 'AREA "A1" AREA 4 "8" "7" "6" "5" 0 0 0 0', load)
    assert values_of("weight", building(text), "kN")[0] == (added and approx(WEIGHTS[0] + added))


def panels(*rectangles):
    """Each is from and to along y = 2 m, its foot and its top, and its labels."""
    points, areas, assigns = [], [], []
    for n, (start, end, foot, top, labels) in enumerate(rectangles):
        corners = enumerate([(start, foot), (end, foot), (end, top), (start, top)])
        points += (f'POINT "{n}-{at}" {x} 2 {3 - z}' for at, (x, z) in corners)
        areas.append(f'AREA "W{n}" PANEL 4 "{n}-0" "{n}-1" "{n}-2" "{n}-3" 0 0 0 0')
        assigns.append(f'AREAASSIGN "W{n}" "L1" {labels}' + ' SECTION "Wall"' * ("OPENING" not in labels))
    return adding("\n".join(points), "", "\n".join(areas), "\n".join(assigns))


def test_meshed_panels_join_into_piers_and_spandrels(building):
    one, two = 'PIER "P1"', 'PIER "P2"'
    made = building(
        panels(
            *[(0, 1, 0, 2, one), (0, 1, 2, 3, ""), (1, 2, 0, 3, one), (2, 3, 2.2, 3, 'SPANDREL "S1"')],
            *[(3, 6, 0, 3, two), (4, 5, 1, 2.5, 'OPENING "Yes"')],
        )
    )
    kinds, lengths = by_member("kind", made), by_member("net_length", made, "m")
    assert [(kinds[name], lengths[name]) for name in ("P1", "S1", "P2")] == [
        ("wall", approx(2)),
        ("spandrel", approx(1)),
        ("wall", approx(2)),
    ]
    assert by_member("h", made, "m")["S1"] == approx(0.8)
    assert by_member("self_weight", made, "kN")["P2"] == approx((9 - 1.5) * 0.2 * 25)


@pytest.mark.parametrize("seed", range(4))
def test_no_panel_of_a_mesh_is_lost_or_counted_twice(building, seed):
    chance, labels = random.Random(seed), ["", 'PIER "P1"', 'PIER "P2"', 'SPANDREL "S1"']
    mesh = [(x, x + 1, z, z + 1, chance.choice(labels)) for x in range(12) for z in range(3) if chance.random() < 0.75]
    weights = by_member("self_weight", building(panels(*mesh)), "kN")
    assert sum(weight for name, weight in weights.items() if name[0] in "PSW") == approx(len(mesh) * 0.2 * 25)


def test_a_beam_is_divided_at_a_column_that_it_runs_over(building):
    made = building(adding('POINT "5" 2 0', 'LINE "C5" COLUMN "5" "5" 2', more='LINEASSIGN "C5" "Roof" SECTION "Col"'))
    lengths = by_member("plan_length", made, "m")
    assert (lengths["B1 (1)"], lengths["B1 (2)"]) == approx((2, 4))
    assert values_of("columns", made) == [5, 5]


def test_a_story_with_no_members_leaves_the_others_known(building):
    made = building(MODEL.replace('STORY "Base"', 'STORY "Stub" HEIGHT 2\nSTORY "Base"'))
    assert values_of("weight", made, "kN")[1:] == approx(WEIGHTS)


def test_the_model_says_what_its_load_cases_are(building, tmp_path):
    cases = {"Own": 10, "Tiles": 2, "People": 3, "North": 7, "Both": 12}
    rows = "".join(f"L1,C1,{case},{at},{force}\n" for case, force in cases.items() for at in (0, 2.4))
    (tmp_path / "forces.csv").write_text(
        f"TABLE: Column Forces\nStory,Column,Load Case/Combo,Station,P\n,,,m,kN\n{rows}"
    )
    made = {"import": [building(MODEL + 'COMBO "Both" TYPE "ADD"')["import"], str(tmp_path / "forces.csv")]}
    forces = values_of("drawn.member.P", made, "kN", story="L1", member="C1", station="start")
    assert forces == [approx(12), approx(3), None, None, approx(7)]


def test_a_form_carries_the_model(building, tmp_path):
    clausewise.new(tmp_path / "out.yaml", building=building(stated={"rules": "bcp2007-static"}))
    assert values_of("weight", tmp_path / "out.yaml", "kN") == approx(WEIGHTS)


def test_a_building_that_describes_its_own_stories_takes_only_their_heights(building):
    stated = {"stories": [{"name": "L1", "weight": "9 kN"}, {"name": "Roof", "weight": "8 kN"}]}
    made = building(stated=stated)
    assert (values_of("weight", made, "kN"), values_of("columns", made)) == (approx([9, 8]), [None, None])
    assert "members: yes" in remarks(made)
    assert values_of("columns", building(stated=stated, members="yes")) == [4, 4]
    assert values_of("columns", {"stories": made["import"]["file"]}) == [None, None]


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ('POINT "3"  6 4', "", "does not say where the joint '3' is"),
        ("D 0.6 B 0.3", "D 0.6 B 0.3.1", "model.e2k:21: expected a number after B"),
        ('"L1" SECTION "Col"', '"L1" SECTION "Cl"', "defines no frame section 'Cl'"),
        ('SECTION "', 'UNUSED "', "no member above its base"),
        ('"KN"', '"STONE"', "units are not stated, or not known"),
        ('"1" "1" 1', '"1" "1" 2', "reaches below the base"),
    ],
)
def test_a_fault_among_the_members_leaves_the_stories_and_is_named(building, old, new, message):
    text = MODEL.replace(old, new)
    assert values_of("height", building(text), "m") == [3, 3]
    assert message in remarks(building(text))
    assert message in refusal(values_of, "height", building(text, members="yes"))


CORNERS, LEVELS = [(0, 0), (6, 0), (6, 4), (0, 4)], ["Base", "L1", "Roof"]
PLACES = [(level, n) for level in (1, 2) for n in range(4)]
TABLES = {
    "Story Definitions": ["Name,Height", ",m", "Roof,3", "L1,3"],
    "Material Properties - General": ["Material,Type", "C20,Concrete"],
    "Material Properties - Basic Mechanical Properties": ["Material,UnitWeight", ",kN/m³", "C20,25"],
    "Frame Section Property Definitions - Concrete Rectangular": [
        "Name,Material,Depth,Width",
        ",,mm,mm",
        "Col,C20,500,300",
        "Beam,C20,600,300",
    ],
    "Slab Property Definitions": ["Name,Property Type,Material,Slab Thickness", ",,,mm", "Slab,Slab,C20,150"],
    "Point Object Connectivity": [
        "UniqueName,Story,PointBay,X,Y,Z",
        ",,,m,m,m",
        *(
            f"{at}{n},{story},{n},{x},{y},{3 * at - 1}"
            for at, story in enumerate(LEVELS)
            for n, (x, y) in enumerate(CORNERS)
        ),
    ],
    "Column Object Connectivity": [
        "Unique Name,Story,ColumnBay,UniquePtI,UniquePtJ",
        *(f"1{at}{n},{LEVELS[at]},C{n},{at - 1}{n},{at}{n}" for at, n in PLACES),
    ],
    "Beam Object Connectivity": [
        "Unique Name,Story,BeamBay,UniquePtI,UniquePtJ",
        *(f"2{at}{n},{LEVELS[at]},B{n},{at}{n},{at}{(n + 1) % 4}" for at, n in PLACES),
    ],
    "Floor Object Connectivity": [
        "Unique Name,Story,FloorBay,UniquePt1,UniquePt2,UniquePt3,UniquePt4",
        *("1,L1,F1,10,11,12,13", "2,Roof,F1,20,21,22,", "2,,,23,,,"),
    ],
    "Frame Assignments - Section Properties": [
        "Story,Label,Section Property",
        *(f"{LEVELS[at]},{section[0]}{n},{section}" for at, n in PLACES for section in ("Col", "Beam")),
    ],
    "Area Assignments - Section Properties": ["Story,Label,Section Property", "L1,F1,Slab", "Roof,F1,Slab"],
    "Load Pattern Definitions": ["Name,Type,Self Weight Multiplier", "Own,Dead,1", "People,Live,0"],
    "Area Load Assignments - Uniform": [
        "Story,Label,Load Pattern,Direction,Load",
        ",,,,kN/m²",
        "L1,F1,Own,Gravity,1",
        "L1,F1,People,Gravity,2",
    ],
    "Mass Source Definition": [
        "Name,Is Default,Source Self Mass?,Source Load Patterns?,Load Pattern,Multiplier",
        "M,Yes,No,Yes,Own,1",
        "M,,,,People,0.25",
    ],
}


def tables(without=""):
    return "".join(f"TABLE:  {title}\n" + "\n".join(rows) + "\n" for title, rows in TABLES.items() if title != without)


def test_a_models_tables_give_the_same_description(building):
    made = building(tables(), "model.csv", members="yes")
    assert (values_of("weight", made, "kN"), values_of("columns", made)) == (approx(WEIGHTS), [4, 4])


@pytest.mark.parametrize("title", [title for title in TABLES if title != "Mass Source Definition"])
def test_a_model_that_lacks_a_table_gives_no_lighter_building(building, title):
    assert refusal(values_of, "weight", building(tables(title), "model.csv", members="yes"))
