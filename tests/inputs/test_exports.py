"""Tables in the layouts of ETABS and SAP2000. Their numbers are invented."""

import pytest

import clausewise
from clausewise.compiler.cache import load_library
from clausewise.inputs.analysis_tables import mappings
from support import refusal, statuses, values_of, workbook

STORIES = "TABLE:  Story Definitions\nTower,Name,Height\n,,m\nT1,Roof,3\nT1,Story1,4\n"
MASSES = "TABLE:  Mass Summary by Story\nStory,UX,UY\n,kg,kg\nRoof,1000,1000\nStory1,2000,2000\nBase,90,90\n"
CENTERS = """TABLE:  Centers Of Mass And Rigidity
Story,Diaphragm,Mass X,Mass Y,XCM,YCM,Cum Mass X,XCCM,XCR,YCR
,,kN-s²/m,kN-s²/m,m,m,kN-s²/m,m,m,m
Roof,D1,0.5,0.5,5,6,0.5,5,7,8
Story1,D1,1.5,1.5,5.125,6,2,5.1,,
"""
STIFFNESS = """TABLE:  Story Stiffness
Story,Output Case,Case Type,Step Number,Stiff X,Stiff Y
,,,,kN/m,kN/m
Roof,Dead,LinStatic,,7,7
Roof,EQX,LinStatic,1,1200,0
Roof,EQX,LinStatic,2,1100,0
Roof,EQY,LinStatic,,3,900
Story1,EQX,LinStatic,1,2500,0
Story1,EQY,LinStatic,,0,1900
"""
DRIFTS = """TABLE:  Story Drifts
Story,Output Case,Step Type,Direction,Drift/,Drift,Label
,,,,,,
Roof,EQX,,X,1/500,0.002,4
Roof,EQX,,Y,1/100,0.01,4
Story1,EQX,,X,1/333,0.003,4
Roof,EQY,,Y,1/250,0.004,4
Story1,EQY,,Y,1/200,0.005,4
"""
END_DRIFTS = """TABLE:  Story Max Over Avg Drifts
Story,Output Case,Step Number,Direction,Max Drift,Avg Drift,Ratio
,,,,mm,mm,
Roof,EQX,1,X,10,10,1
Roof,EQX,2,X,13,10,1.3
Story1,EQX,1,X,12,5,2.4
"""
DIAPHRAGM_DRIFTS = """TABLE:  Diaphragm Max Over Avg Drifts
Story,Output Case,Item,Max Drift,Avg Drift,Ratio
Roof,EQX,Diaph D1 X,0.003,0.002,1.5
Roof,EQX,Diaph D1 Y,0.009,0.001,9
Story1,EQX,Diaph D1 X,0.002,0.002,1
"""
DISPLACEMENTS = """TABLE:  Story Max Over Avg Displacements
Story,Output Case,Step Number,Direction,Maximum,Average,Ratio
,,,,mm,mm,
Roof,EQX,1,X,30,21,1.43
Roof,EQX,2,X,32,20,1.6
Story1,EQX,1,X,12,10,1.2
"""
FORCES = """TABLE:  Story Forces
Story,Output Case,Location,P,VX,VY
,,,kN,kN,kN
Roof,EQX,Bottom,0,-100,0
Story1,EQX,Top,0,-240,0
Story1,EQX,Bottom,0,-250,1E-09
Story1,EQY,Bottom,0,1E-09,-230
"""
REACTIONS = "TABLE:  Base Reactions\nOutput Case,FX,FY,FZ\n,kN,kN,kN\nDead,0,0,900\nEQX,-250,0,0\nEQY,0,-230,0\n"
SAP_REACTIONS = """TABLE:  Base Reactions
OutputCase,CaseType,StepType,StepNum,GlobalFX,GlobalFY
Text,Text,Text,Unitless,KN,KN
MODAL,LinModal,Mode,1,17,3
RSX,LinRespSpec,Max,,250,20
RSY,LinRespSpec,Max,,20,230
"""
MODES = """TABLE:  Modal Participating Mass Ratios
Case,Mode,Period,UX,UY
,,sec,,
Modal,1,0.8,0.7,0
Modal,2,0.6,0.1,0.75
"""
SAP_MODES = """TABLE:  Modal Participating Mass Ratios
OutputCase,StepType,StepNum,Period,UX,UY
Text,Text,Unitless,Sec,Unitless,Unitless
MODAL,Mode,1,0.8,0.7,0
MODAL,Mode,2,0.6,0.1,0.75
"""
SHAPES = """TABLE:  Diaphragm Center Of Mass Displacements
Story,Diaphragm,Output Case,Step Type,Step Number,UX,UY
,,,,,mm,mm
Roof,D1,Modal,Mode,1,0.04,0
Roof,D1,EQX,,,25,0
Story1,D1,Modal,Mode,1,-0.02,0
"""
JOINTS = """TABLE:  Joint Displacements
Joint,OutputCase,StepType,StepNum,U1,U2
Text,Text,Text,Unitless,mm,mm
11,EQX,,,12,0
12,EQX,,,-2,0
21,EQX,,,32,0
22,EQX,,,8,0
99,EQX,,,500,0
11,MODAL,Mode,1,-0.01,0
12,MODAL,Mode,1,-0.03,0
21,MODAL,Mode,1,0.04,0
22,MODAL,Mode,1,0.04,0
"""
ENDS = {"Story1": [11, 12], "Roof": [21, 22]}


@pytest.fixture
def model(tmp_path):
    def model(*tables, stated=None, **options):
        (tmp_path / "model.csv").write_text("\n".join(tables), "utf-8")
        return {"import": {"file": str(tmp_path / "model.csv"), **options}, **(stated or {})}

    return model


@pytest.mark.parametrize(
    ("tables", "name", "unit", "expected"),
    [
        ([STORIES], "height", "m", [4, 3]),
        ([CENTERS, MASSES], "weight", "kgf", [2000, 1000]),
        ([CENTERS], "weight", "kN", [1.5 * 9.80665, 0.5 * 9.80665]),
        ([CENTERS], "mass_center", "m", [5.125, 5, 6, 6]),
        ([CENTERS], "rigidity_center", "m", [None, 7, None, 8]),
        ([STIFFNESS], "stiffness", "kN/m", [2500, 1100, 1900, 900]),
        ([DRIFTS, STORIES], "bcp2007.worse_end_drift", "mm", [12, 6, 20, 12]),
        ([END_DRIFTS], "bcp2007.worse_end_drift", "mm", [12, 13, None, None]),
        ([END_DRIFTS], "bcp2007.other_end_drift", "mm", [-2, 7, None, None]),
        ([STORIES, DIAPHRAGM_DRIFTS], "bcp2007.worse_end_drift", "mm", [8, 9, None, None]),
        ([STORIES, DIAPHRAGM_DRIFTS], "bcp2007.other_end_drift", "mm", [8, 3, None, None]),
        ([DISPLACEMENTS], "greatest_displacement", "mm", [12, 32, None, None]),
        ([DISPLACEMENTS], "average_displacement", "mm", [10, 20, None, None]),
        *(([table], "analysis_base_shear", "kN", [250, 230]) for table in (FORCES, REACTIONS, SAP_REACTIONS)),
    ],
    ids=lambda part: part if isinstance(part, str) else "",
)
def test_each_table_fills_its_inputs(model, tables, name, unit, expected):
    assert values_of(name, model(*tables), unit) == pytest.approx(expected)


@pytest.mark.parametrize("table", [MODES, SAP_MODES], ids=["ETABS", "SAP2000"])
def test_modes(model, table):
    building = model(table)
    assert values_of("imported_modes", building) == [2]
    assert values_of("mode_period", building, "s")[:3] == [0.8, 0.6, None]
    assert values_of("mode_mass_ratio", building, "%", mode="mode2") == [10, 75]


def test_modes_past_the_last_label_are_left_out(model):
    rows = "".join(f"Modal,{mode},{1 / mode:.3f},1,6\n" for mode in range(1, 16))
    building = model(
        f"TABLE:  Modal Periods And Frequencies\nCase,Mode,Period,Frequency,CircFreq\n,,sec,cyc/sec,\n{rows}"
    )
    assert (values_of("imported_modes", building), values_of("mode_period", building, "s")[-1]) == ([12], 0.083)


def test_mode_shapes_keep_their_signs(model):
    assert values_of("mode_shape", model(SHAPES), direction="x", mode="mode1") == [-0.02, 0.04]
    assert values_of("mode_shape", model(STORIES, JOINTS, joints=ENDS), direction="x", mode="mode1") == [-0.02, 0.04]


def test_joints_give_the_displacements_of_their_floors(model):
    building = model(STORIES, JOINTS, joints=ENDS)
    assert values_of("greatest_displacement", building, "mm", direction="x") == [12, 32]
    assert values_of("average_displacement", building, "mm", direction="x") == [5, 20]


def test_a_printout_without_units(model):
    drifts = "TABLE: Story Drifts\nStory,Dir,Load,Max Drift\nRoof,X,EQX,1/150\nStory1,X,EQX,1/200\n"
    forces = "TABLE: Story Forces\nStory,Load,VX,VY\nRoof,EQX,-1.2E+02,0\nStory1,EQX,-3.4E+03,0\n"
    assert values_of("bcp2007.worse_end_drift", model(STORIES, drifts), "mm", direction="x") == pytest.approx([20, 20])
    assert "does not give its units" in refusal(values_of, "analysis_base_shear", model(forces))
    assert values_of("analysis_base_shear", model(forces, units={"force": "kip"}), "kip") == [3400, None]


@pytest.mark.parametrize(
    "change",
    [
        lambda table: table.replace(",", ";").replace(".", ","),
        lambda table: table.replace(",", "\t").upper(),
        lambda table: "Block A\n\n" + table.replace("\n", "\nFrom the model of March\n", 1),
        lambda table: table + "Printed in March\n",
        lambda table: "," + table.replace("\n", "\n,"),
    ],
)
def test_layouts(model, change):
    assert values_of("mass_center", model(change(CENTERS)), "m") == [5.125, 5, 6, 6]


def test_a_workbook_of_tables_gives_a_verdict_and_the_trace_names_its_source(tmp_path):
    def cells(table):
        return [
            [float(cell) if cell[:1].isdigit() else cell for cell in line.split(",")] for line in table.splitlines()
        ]

    tables = {"Story Definitions": cells(STORIES), "Other": [["TABLE: Other"]], "Story Stiffness": cells(STIFFNESS)}
    inputs = [["input", "value"], ["format", 1], ["import.file", "model.xlsx"], ["import.cases.x", "EQX"]]
    workbook(tmp_path / "model.xlsx", tables)
    workbook(tmp_path / "a.xlsx", {"Building": inputs})
    assert "from ETABS Story Stiffness, case EQX" in str(
        clausewise.explain("common.stiffness", building=tmp_path / "a.xlsx")
    )
    site = {"building_type": "C1", "performance_level": "LS", "Ss": "1 g", "S1": "0.4 g", "site_class": "D"}
    result = clausewise.check(site | {"stories": str(tmp_path / "model.xlsx")}, "asce31-tier1")
    assert "NC" in statuses(result, "soft_story")


def test_what_the_building_states_is_kept(model):
    stories = [{"name": "story 1", "height": "5 m", "stiffness.x": "1 kN/m"}, {"name": "Roof"}]
    building = model(STORIES, STIFFNESS, DRIFTS, stated={"stories": stories})
    assert values_of("stiffness", building, "kN/m") == [1, 1100, 1900, 900]
    assert values_of("bcp2007.worse_end_drift", building, "mm", direction="x") == [15, 6]


def test_several_cases_can_be_named_and_the_worse_counts(model):
    table = END_DRIFTS + "Roof,EQX+e,,X,15,10,1.5\n"
    assert "cannot tell which load case is the earthquake along x" in refusal(
        values_of, "bcp2007.worse_end_drift", model(table)
    )
    assert values_of("bcp2007.worse_end_drift", model(table, cases={"x": "eqx"}), "mm")[1] == 13
    assert values_of("bcp2007.worse_end_drift", model(table, cases={"x": ["EQX", "EQX+e"]}), "mm")[1] == 15


@pytest.mark.parametrize(
    ("tables", "options", "message"),
    [
        ([END_DRIFTS, SAP_REACTIONS], {}, "cannot tell which load case is the earthquake along x"),
        ([END_DRIFTS.replace("EQX", "Lateral")], {}, "cases: {x: Lateral}"),
        ([END_DRIFTS, SAP_REACTIONS], {"cases": {"x": "EQX"}}, "Base Reactions has no load case 'EQX'"),
        ([MODES + "Ritz,1,0.9,0.7,0\n"], {}, "cannot tell which load case holds the modes"),
        ([STIFFNESS], {"cases": {"z": "EQX"}}, "unknown key 'z'"),
        ([CENTERS + "Story1,D2,1,1,9,9,1,9,9,9\n"], {}, "gives a second value for the same thing"),
        ([STORIES, MASSES.replace("Story1", "Story2")], {}, "stories do not include 'Story2'"),
        ([STIFFNESS.replace("1100", "n/a")], {}, "model.csv:6:5: expected a plain number, found 'n/a'"),
        ([DRIFTS], {}, "gives ratios, which need the height of"),
        ([JOINTS], {}, "does not say where its joints are"),
        ([JOINTS], {"joints": ENDS}, "List the stories by name too"),
        ([STORIES, JOINTS], {"joints": {"Roof": [21, 23]}}, "has no joint '23'"),
        ([STORIES, JOINTS], {"joints": {"Roof": [21]}}, "needs a joint at each end"),
        (["TABLE: Frame Sections\nName,Area\nB1,3\n"], {}, "holds no table that can be imported"),
    ],
    ids=lambda part: part if isinstance(part, str) else "",
)
def test_faults(model, tables, options, message):
    assert message in refusal(values_of, "bcp2007.worse_end_drift", model(*tables, **options))


def test_every_mapping_names_its_check_and_fills_inputs_that_a_provision_uses():
    library = load_library()
    inputs = {key: found for known in library.keys("common").values() for key, found in known.items()}
    used = {name for provision in library.provisions.values() for name in provision.uses}
    for table in mappings()["tables"]:
        assert table["checked_against"]
        assert {inputs[key.partition(".")[0]].id for key in table["columns"]} <= used
        assert {int(rule["most"]) for rule in table["columns"].values() if "most" in rule} <= {
            len(library.provisions["common.mode"].choices)
        }


OLD_DRIFTS = "TABLE:  Story Drifts\nStory,Load Case/Combo,Direction,Drift\n" + "".join(
    f"Roof,{case},Max Drift {axis},{drift * scale}\n"
    for case, drift in {
        "EQX 1": 0.001,
        "EQX 2": 0.003,
        "Mode 1 Max": 0.004,
        "Mode 1 Min": 0.005,
        "W": 0.006,
        "W 2": 0.007,
    }.items()
    for axis, scale in (("X", 1), ("Y", 2))
)


@pytest.mark.parametrize(("case", "drift"), [(None, 9), ("EQX 1", 3), ("Mode 1", 15), ("Mode 1 Max", 12), ("W", 18)])
def test_the_step_may_follow_the_name_of_the_case(model, case, drift):
    building = model(STORIES, OLD_DRIFTS, cases={"x": case} if case else {})
    assert values_of("bcp2007.worse_end_drift", building, "mm", direction="x") == [None, pytest.approx(drift)]


@pytest.mark.parametrize(("case", "options"), [("Modal", {}), ("Dyn", {"cases": {"modal": "Dyn"}})])
def test_the_mode_may_follow_the_name_of_the_case(model, case, options):
    table = "TABLE:  Diaphragm Center of Mass Displacements\nStory,Load Case/Combo,UX\n,,m\n"
    table += f"Roof,{case} 1,0.3\nRoof,{case} 2,-0.2\nRoof,PUSH 2,9\nStory1,{case} 2,0.1\n"
    assert values_of("mode_shape", model(table, **options), direction="x", mode="mode2") == [0.1, -0.2]


def masses(*rows):
    return "TABLE:  Mass Summary by Story\nStory,UX\n,kg\n" + "".join(f"{row}\n" for row in rows)


@pytest.mark.parametrize(
    ("tables", "options"),
    [
        ([masses("B,1000", "A,2000", "Z0,90")], {}),
        ([masses("B,1000", "A,2000", "Raft,9000")], {}),
        ([masses("B,1000", "A,2000", "Z0,9000")], {"base": "Z0"}),
        ([masses("B,1000", "A,2000", "Z0,9000"), "TABLE: Story Data\nName,Height\n,m\nB,3\nA,3\nZ0,0\n"], {}),
        ([masses("B,1000", "A,2000")], {}),
        ([masses("Mumty,1000", "Terrace,2000")], {}),
        ([masses("B1,1000", "B2,2000")], {}),
        ([masses("Base,90", "A,2000", "B,1000")], {}),
        ([masses("Footing,90", "A,2000", "B,1000")], {}),
        ([masses("A,2000", "Roof,1000")], {}),
        ([masses("Story9,2000", "Story10,1000")], {}),
        ([masses("A,2000", "B,1000"), "TABLE: Story Data\nName,Height,Elevation\n,m,m\nA,3,3\nB,3,6\n"], {}),
        (["TABLE: Centers of Mass and Rigidity\nStory,Mass X,Cum Mass X\n,kg,kg\nA,2000,3000\nB,1000,1000\n"], {}),
    ],
)
def test_the_base_is_left_out_and_the_stories_run_upward(model, tables, options):
    assert values_of("weight", model(*tables, **options), "kgf") == pytest.approx([2000, 1000])


def test_a_light_story_that_the_building_lists_is_no_base(model):
    building = model(masses("B,1000", "A,90"), stated={"stories": [{"name": "A"}, {"name": "B"}]})
    assert values_of("weight", building, "kgf") == pytest.approx([90, 1000])


@pytest.fixture
def imports(tmp_path):
    def imports(*entries):
        for number, (table, _) in enumerate(entries):
            (tmp_path / f"{number}.csv").write_text(table, "utf-8")
        return {
            "import": [{"file": str(tmp_path / f"{at}.csv"), "cases": cases} for at, (_, cases) in enumerate(entries)]
        }

    return imports


@pytest.mark.parametrize("order", [1, -1])
def test_of_two_imports_the_worse_governs(imports, order):
    other = END_DRIFTS.replace("EQX", "EQXN").replace("12,5", "20,15").replace("13,10", "11,10")
    both = imports(*[(END_DRIFTS + STIFFNESS, {"x": "EQX"}), (other, {"x": "EQXN"})][::order])
    assert values_of("bcp2007.worse_end_drift", both, "mm", direction="x") == [20, 13]
    ratios = STORIES + DRIFTS.replace("EQX", "EQXN").replace("0.003", "0.01")
    mixed = imports(*[(END_DRIFTS, {"x": "EQX"}), (ratios, {"x": "EQXN"})][::order])
    assert values_of("bcp2007.worse_end_drift", mixed, "mm", direction="x") == [40, 13]
    lighter = STIFFNESS.replace("kN/m", "kN/cm").replace("2500", "20") + masses("Roof,5", "Story1,3000", "Base,0")
    softer = imports(*[(STIFFNESS + MASSES, {}), (lighter, {})][::order])
    assert values_of("stiffness", softer, "kN/m", direction="x") == [2000, 1100]
    assert values_of("weight", softer, "kgf") == pytest.approx([3000, 1000])


def test_a_second_import_is_never_dropped_in_silence(imports):
    assert values_of("height", imports((STORIES, {}), (STORIES.replace("4", "5"), {})), "m") == [None, 3]
    unnamed = imports((END_DRIFTS, {"x": "EQX"}), (END_DRIFTS.replace("EQX", "EQXN"), {}))
    assert "has no load case 'EQX'" in refusal(values_of, "bcp2007.worse_end_drift", unnamed)
    x, y = ("".join(row for row in STIFFNESS.splitlines(True) if case not in row) for case in ("EQY", "EQX"))
    assert values_of("stiffness", imports((x, {}), (y, {})), "kN/m") == [2500, 1100, 1900, 900]


def test_the_joints_of_a_story_give_its_displacements(model):
    table = "TABLE:  Joint Displacements\nStory,Label,Output Case,Step Type,Ux,Uy\n,,,,mm,mm\n"
    table += "Roof,1,EQX,,32,0\nRoof,2,EQX,,8,0\nRoof,3,EQX,,2,0\nStory1,1,EQX,,12,0\nZ0,1,EQX,,0,0\n"
    # One joint alone would show no twist.
    assert values_of("greatest_displacement", model(table), "mm", direction="x") == [None, 32]
    assert values_of("average_displacement", model(table), "mm", direction="x") == [None, 17]
    assert values_of("average_displacement", model(table, joints={"Roof": [1, 2]}), "mm", direction="x") == [None, 20]


MODEL = """$ File C:\\模型.e2k
$ CONTROLS
  UNITS  "TONF"  "CM"  "C"
$ STORIES - IN SEQUENCE FROM TOP
  STORY "Cielo P2"  HEIGHT 299,5  MASTERSTORY "Yes"
  STORY "Cielo P1"  HEIGHT 1,250  SIMILARTO "Cielo P2"
  STORY "N0"  ELEV -30
$ GRIDS
"""


@pytest.mark.parametrize("encoding", ["big5", "utf-8-sig", "utf-16"])
def test_stories_come_from_the_text_of_a_model(tmp_path, encoding):
    (path := tmp_path / "a.e2k").write_text(MODEL.replace("1,250", "310,000"), encoding)
    assert values_of("height", {"import": str(path)}, "m") == [3.1, 2.995]
    path.write_text(MODEL.replace("1,250", "tall"), encoding)
    assert "a.e2k:6: expected a number after HEIGHT" in refusal(values_of, "height", {"stories": str(path)})
