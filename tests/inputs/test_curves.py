import pytest

import clausewise
from support import refusal, with_formula

CLEAN = "Step,Displacement (in),Base Force (kip)\n0,0,0\n1,1.5,100\n2,3.5,120\n"


def peak(tmp_path, table):
    (tmp_path / "curve.csv").write_text(table)
    library = with_formula("peak(push) / 1 kip + value_at(push, 0.75 in) / 1000 kip")
    return clausewise.evaluate("toy.it", push=str(tmp_path / "curve.csv"), library=library).results[0]["value"]


@pytest.mark.parametrize(
    "table",
    [
        CLEAN,
        CLEAN.replace(",", ";").replace(".", ","),
        "Force [kip],Displacement [in]\n100,1.5\n120,3.5\n",
        "x,y\n0,0\n1.5 in,100 kip\n3.5 in,120 kip\n",
        "TABLE:  Pushover Curve\nLoadCase,Step,Displacement,BaseForce\nText,Unitless,in,Kip\n"
        "PUSH,0,-0.25,0\nPUSH,1,-1.75,-100\nPUSH,2,-3.75,-120\n",
        "d (in),#FY (kip),FX (kip)\n0,0,0\n1.5,7,100\n3.5,8,120\n",
    ],
)
def test_a_curve_reads_the_same_from_any_table(tmp_path, table):
    assert peak(tmp_path, table) == pytest.approx(120.05)


@pytest.mark.parametrize(
    ("table", "message"),
    [
        ("Case,d (in),V (kip)\nPX,0,0\nPX,2,100\nPY,0,0\nPY,3,300\n", "the curves of several load cases"),
        ("d (in),FY (kip),FX (kip)\n0,0,0\n1.5,7,100\n", "several columns of this table are a force"),
        ("d (in),V (kip)\n1,n/a\n2,100\n3,120\n", "curve.csv:2:2: expected a force, found 'n/a'"),
        ("d,V\n0,0\n1,100\n", "Put its unit in the heading"),
        ("d (in),V (kip)\n" + "1,1\n" * 20_001, "from 2 to 20,000 points"),
    ],
    ids=lambda text: text[:30],
)
def test_a_table_that_is_not_one_curve_is_refused(tmp_path, table, message):
    assert message in refusal(peak, tmp_path, table)


PUSH = [[0, 0], [10, 300], [30, 500]]
MOVES = """TABLE:  Story Max/Avg Displacements
Story,Load Case/Combo,Direction,Maximum,Average,Ratio
,,,mm,mm,
RF,PUSH 0,X,0,0,1
RF,PUSH 1,X,11,10,1.1
RF,PUSH 2,X,33,30,1.1
RF,PUSH 2,Y,2,1,2
RF,Modal 1,X,9,9,1
2F,PUSH 1,X,4,4,1
2F,PUSH 2,X,12,12,1
"""
LOADS = """TABLE:  Base Reactions
Load Case/Combo,FX,FY,FZ
,kN,kN,kN
DL,0,0,900
Modal 1,3,0,0
PUSH 2,-500,7,900
PUSH 0,0,0,900
PUSH 1,-300,0,900
"""
JOINTS = """TABLE:  Joint Displacements
Story,Label,Output Case,Step Type,Step Number,Ux,Uy
,,,,,mm,mm
""" + "".join(
    f"Roof,{joint},P,Step By Step,{step},0,{size * joint}\n" for joint in (1, 3) for step, size in enumerate((0, 5, 15))
)
SHEARS = """TABLE:  Story Forces
Story,Output Case,Step Type,Step Number,Location,VX,VY
,,,,,kN,kN
""" + "".join(
    f"{story},P,Step By Step,{step},{end},0,{-size * share}\n"
    for story, end, share in (("Roof", "Bottom", 1), ("Story1", "Top", 9), ("Story1", "Bottom", 10))
    for step, size in enumerate((0, 30, 50))
)
FILES = {
    "top.out": "0 0 0\n1 0.01 -1e-07\n2 0.03 -2e-07\n",
    "base.out": "0 0 0 0\n1 -100 5 -200\n2 -200 9 -300\n",
    "short.out": "0 0\n1 -100\n",
    "bare.csv": "0,0\n10,300\n30,500\n",
    "spaces.txt": "Push of March, 2nd run (m)\nBase shear (kN)  Roof (mm)\n0 0\n 300   10\n500 30\n",
    "saved.dat": "# d(mm) V(kN)\n0 0\n10 300\n30 500\n",
    "commas.txt": "d(mm) V(kN)\n0,0 0,0\n10,0 300,0\n30,0 500,0\n",
    "words.csv": "Step,Roof_mm,Base shear kN\n0,0,0\n1,10,300\n2,30,500\n",
    "rows.csv": "d (mm),0,10,30\nV (kN),0,300,500\n",
    "ragged.csv": "d (mm),0,10,30\nV (kN),0,300\n",
    "floors.csv": "n.blg,n.storey,disp,,\n1,1,0.001,0.004,\n,2,0.01,0.03,\n",
    "shears.csv": "n.building,n.Step,,\n1,300,500,\n",
    "among.csv": "Setup\nWeights:,1,1\n\n -- Push --\nd (mm),V (kN)\n0,0\n10,300\n30,500\n\nT (s),Sa (g)\n0,1\n1,1\n",
    "two.csv": "North\nd (mm),V (kN)\n0,0\n5,9\n\nEast\nd (mm),V (kN)\n0,0\n10,300\n30,500\n",
    "gap.csv": "d (mm),V (kN)\n0,0\n10,300\n\n30,500\n",
    "scratch.csv": "Step,d (mm),V (kN)\n0,0,0\n1,10,300\n2,30,500\n,,\n,0,0\n,20,900\n",
    "cases.csv": "Case,d (mm),V (kN)\nPX,0,0\nPX,2,1\nPY,0,0\nPY,10,300\nPY,30,500\n",
    "torn.csv": "d (mm),V (kN)\n0,0\n10,300\nn/a,n/a\n30,500\n",
    "moves.csv": MOVES,
    "loads.csv": LOADS,
    "fewer.csv": LOADS.replace("PUSH 2,", "OTHER 2,"),
    "model.csv": JOINTS + SHEARS,
}
FILES["more.csv"] = "".join(
    table + "".join(table.replace("PUSH", "PULL").splitlines(True)[3:]) for table in (MOVES, LOADS)
)


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name, text in FILES.items():
        (tmp_path / name).write_text(text)
    return tmp_path


def points(source, name="common.pushover_curve"):
    (result,) = clausewise.evaluate(name, {name: source}, units="SI").results
    return result["value"]


@pytest.mark.parametrize(
    "source",
    [
        "top.out; column 2 (m); base.out; column 2 + 4 (kN)",
        "bare.csv; units mm kN",
        "bare.csv; column 1 (mm); column 2 (kN)",
        "floors.csv; row 3 (m); shears.csv; row 2 (kN)",
        "rows.csv; row d; row 2 from column 2",
        "words.csv; column Roof_mm; column 3",
        "two.csv; block east",
        "two.csv; block 2; column d; column V",
        "cases.csv; case py",
        "moves.csv; loads.csv",
        "more.csv; case PULL; story RF; direction x",
        *("spaces.txt", "saved.dat", "commas.txt", "words.csv", "rows.csv"),
        *("among.csv", "gap.csv", "scratch.csv", "model.csv"),
    ],
)
def test_a_curve_is_found_in_each_layout(folder, source):
    assert points(source) == points([[f"{x} mm", f"{y} kN"] for x, y in PUSH])


def test_a_story_or_joint_can_be_named(folder):
    assert points("moves.csv; loads.csv; story 2F") == points([["4 mm", "300 kN"], ["12 mm", "500 kN"]])
    assert points("model.csv; joint 3") == points([["15 mm", "300 kN"], ["45 mm", "500 kN"]])


@pytest.mark.parametrize(
    ("source", "message"),
    [
        ("top.out", "state the columns and their units"),
        ("top.out; units m kN", "has 3 columns of numbers"),
        ("top.out; column 2; column 1 (kN)", "'column 2' needs a unit"),
        ("top.out; column 9 (m); column 1 (kN)", "no column of numbers '9'"),
        ("top.out; column 2 (m)", "x and then y"),
        ("top.out; colum 2 (m)", "Did you mean 'column'"),
        ("top.out; column 2 (m); short.out; column 2 (kN)", "x has 3 values and y has 2"),
        ("gap.csv; column 1 (m); column 2", "gives this in mm, not in m"),
        ("gap.csv; story Roof", "'story' does not apply"),
        ("gap.csv; case PX", "no load case 'PX'"),
        ("ragged.csv", "x has 3 values and y has 2"),
        ("two.csv", "2 blocks of this table could be the curve"),
        ("two.csv; block 3", "has no block '3'"),
        ("torn.csv", "torn.csv:4:1: expected a length"),
        ("more.csv", "several load cases"),
        ("moves.csv; fewer.csv", "has step 2 along x, and Base Reactions does not"),
    ],
)
def test_a_source_that_leaves_doubt_is_refused(folder, source, message):
    assert message in refusal(points, source)


@pytest.mark.parametrize(
    ("heading", "size"),
    [
        ("Sa", 9.80665),
        ("Sa/g", 9.80665),
        ("Sa m/s2", 1),
        ("Sa_cm/s^2", 0.01),
        ("Sa, m / s²", 1),
        ("Sa [%g]", 0.0980665),
    ],
)
def test_a_unit_in_a_heading_counts(folder, heading, size):
    (folder / "a.csv").write_text(f'T (s),"{heading}"\n0,1\n1,2\n', "utf-8")
    assert points("a.csv", "atc40.site_spectrum") == points(
        [["0 s", f"{size} m/s2"], ["1 s", f"{2 * size} m/s2"]], "atc40.site_spectrum"
    )


@pytest.mark.parametrize(
    "headings", ["T (s),Sa (gal)", "T (s),Sa gal", "T,Sa\ns,gal", "T (s),Sa m/seg2", "T (s),Sv m/s"]
)
def test_a_unit_that_is_not_understood_is_never_taken_for_g(folder, headings):
    (folder / "a.csv").write_text(f"{headings}\n0,1\n1,2\n")
    assert "Put its unit in the heading" in refusal(points, "a.csv", "atc40.site_spectrum")


def test_cycles_give_their_lower_envelope_unless_they_weaken(folder):
    cycles = "d (mm),V (kN)\n0,0\n10,300\n-10,-320\n10,290\n-10,-310\n5,100\n30,520\n-30,-500\n"
    (folder / "a.csv").write_text(cycles)
    assert points("a.csv") == points([[f"{x} mm", f"{y} kN"] for x, y in PUSH])
    for spoilt in (cycles + "30,300\n", cycles.replace("-30,", "-15,")):
        (folder / "a.csv").write_text(spoilt)
        result = clausewise.evaluate("fema356.Vy", pushover_curve="a.csv", target_displacement="12 mm").results[0]
        assert "cycles of load" in result["reason"]
