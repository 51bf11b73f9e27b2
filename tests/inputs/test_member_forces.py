"""Tables of members' forces in the layouts of ETABS and SAP2000. Their numbers are invented."""

import random
import re

import pytest
from pytest import approx

import clausewise
from support import refusal, values_of

KINDS = {"C1": "column", "C2": "column", "B1": "beam", "P1": "wall", "S1": "spandrel"}
BUILDING = {
    "sections": [{"name": kind, "kind": kind} for kind in sorted({*KINDS.values()})],
    "stories": [
        {"name": "Story 1", "members": [{"name": name, "section": kind} for name, kind in KINDS.items()]},
        {"name": "Roof", "members": [{"name": "C1", "section": "column"}]},
    ],
}
FORCES, UNITS = "P,V2,V3,T,M2,M3", "kN,kN,kN,kN-m,kN-m,kN-m"


def table(*rows, kind="Column", story="Story1"):
    """Each row is a label, a case, its type and step, a station and one number for all the forces."""
    heading = f"Story,{kind},Unique Name,Output Case,Case Type,Step Type,Station,{FORCES},Elem Station"
    lines = (
        f"{story},{label},7,{case},{type},{step},{at},{f'{force},' * 6}0" for label, case, type, step, at, force in rows
    )
    return "\n".join((f"TABLE:  Element Forces - {kind}s", heading, f",,,,,,m,{UNITS},m", *lines, ""))


def run(case, *forces, label="C1", type="LinStatic", step="", length=3):
    return [(label, case, type, step, length * at / (len(forces) - 1), force) for at, force in enumerate(forces)]


@pytest.fixture
def building(tmp_path):
    def building(*tables, members=BUILDING, **options):
        (tmp_path / "forces.csv").write_text("".join(tables), "utf-8")
        return {"import": {"file": str(tmp_path / "forces.csv"), **options}, **members}

    return building


def moments(building, case="dead", member="C1", story="Story 1"):
    return values_of("drawn.member.M3", building, "kN-m", load_case=case, member=member, story=story)


def remarks(building):
    return " ".join(clausewise.evaluate("drawn.member.P", building=building).to_dict()["remarks"])


def test_gravity_cases_add_and_earthquakes_are_enveloped(building):
    made = building(
        table(
            *run("Dead", -10, 1, 12),
            *run("SDL", -1, 1, 3),
            *run("Live", -4, 0, 4),
            *run("Roof Live", 1, 0, -1),
            *run("EQX", 20, 1, -18),
            *run("EQX", 25, 1, -15),
            *run("EQX-e", -22, 2, 19),
            *run("RSY", -7, -1, -6, type="LinRespSpec", step="Min"),
            *run("1.2D+1.6L", 99, 99, 99, type="Combination"),
            *run("EQY", 99, 99, 99, type="Combination"),
            *run("Modal", 99, 99, 99, type="LinModEigen"),
        )
    )
    expected = {"dead": [-11, 2, 15], "live": [-3, 0, 3], "quake_x": [25, 2, 19], "quake_y": [7, 1, 6]}
    assert {case: moments(made, case) for case in expected} == {case: approx(one) for case, one in expected.items()}
    assert moments(made, "snow") == moments(made, member="C2") == moments(made, story="Roof") == [None] * 3
    said = remarks(made)
    assert "'1.2D+1.6L', 'EQY'" in said and "'Modal'" in said and "no forces for 'Story 1 C2'" in said
    trace = str(clausewise.explain("drawn.member.M3", building=made, at=["Story 1", "C1", "start", "dead"]))
    assert "from ETABS Element Forces - Columns, cases Dead + SDL" in trace


def test_a_meshed_member_keeps_its_ends_and_its_peak_in_any_order_of_rows(building):
    places = [(0.2, -30), (1.2, 14), (1.2, 15), (2.2, 12), (2.2, 11), (3.2, -5), (4.2, -40)]
    rows = [("B1", "Dead", "LinStatic", "", at, force) for at, force in places]
    rows += [("B1", "EQX", "LinStatic", "", at, force) for at, force in [(0.2, 9), (1.2, 5), (3.2, -3), (4.2, -7)]]
    random.Random(1).shuffle(rows)
    made = building(table(*rows, kind="Beam"), table(*rows, kind="Beam"))
    assert moments(made, member="B1") == approx([-30, 15, -40])
    assert moments(made, "quake_x", "B1") == approx([9, 1, -7])


def test_what_a_member_lacks_stays_unknown(building):
    columns = table(*run("Dead", 1, 2, 3), *run("SDL", 1, 2, 3)[:2], *run("Dead", 1, 2, 3, label="C2"))
    made = building(columns, table(*run("Live", 4, 6, label="B1"), *run("Live", 4, 6, label="B9"), kind="Beam"))
    assert moments(made) == [approx(2), approx(4), None]
    assert moments(made, member="C2") == [None] * 3
    assert moments(made, "live", "B1") == [approx(4), None, approx(6)]
    assert "no member of their story and label were not used: 'Story1 B9'" in remarks(made)


def test_a_case_that_cannot_be_placed_holds_up_the_dead_load_until_it_is_named(building):
    forces = table(*run("Dead", 1, 1), *run("Exterior walls", 2, 2))
    assert moments(building(forces)) == moments(building(forces), "quake_x") == [None] * 3
    assert "say what these load cases are: 'Exterior walls'" in remarks(building(forces))
    assert moments(building(forces, cases={"dead": ["Dead", "exterior walls"]})) == approx([3] * 3)
    assert moments(building(forces, cases={"other": "Exterior walls"})) == approx([1] * 3)


def test_the_older_layout_has_its_steps_in_the_names(building):
    cases = {"Live 1": 1, "Live 2": 2, "SPECX Max": 5, "EQY 1": 3, "EQY 2": -4, "DCon2 Max": 50}
    piers = f"TABLE:  Pier Forces\nStory,Pier,Load Case/Combo,Location,{FORCES}\n,,,,{UNITS}\n" + "".join(
        f"Story1,P1,{case},{end},0,0,0,0,0,{force * times}\n"
        for case, force in cases.items()
        for end, times in (("Top", 1), ("Bottom", 3))
    )
    made = building(piers)
    assert [moments(made, case, "P1") for case in ("live", "quake_x", "quake_y")] == [
        approx([9, 6, 3]),
        approx([15, 10, 5]),
        approx([-12, -8, -4]),
    ]
    assert "is a combination" in refusal(moments, building(piers, cases={"dead": "DCon2"}))


SAP = "TABLE:  Element Forces - Frames\nFrame;Station;OutputCase;CaseType;P;M3\nText;mm;Text;Text;Kgf;KN-mm\n"


def test_sap2000_names_a_frame_with_its_story_where_the_name_is_shared(building):
    rows = "Roof C1;0;DEAD;LinStatic;-1,5;1500,5\nRoof C1;3000;DEAD;LinStatic;-1;-2000\n"
    assert moments(building(SAP + rows), story="Roof") == approx([1.5005, -0.24975, -2])
    assert "several members are named 'C1'" in refusal(moments, building(SAP + rows.replace("Roof ", "")))


def test_a_typed_force_is_kept(building):
    members = {"name": "C1", "section": "column", "M3.start.dead": "5 kN-m"}
    typed = BUILDING | {"stories": [{"name": "Story 1", "members": [members]}]}
    assert moments(building(table(*run("Dead", 1, 2, 3)), members=typed)) == approx([5, 2, 3])


def test_a_building_with_no_members_opens_whatever_its_forces_hold(building):
    made = building(table(*run("Dead", "x", "y")), members={"stories": [{"name": "Story1", "height": "3 m"}]})
    result = clausewise.evaluate("common.height", building=made, unit="m").to_dict()
    assert result["results"][0]["value"] == 3 and "has no members" in result["remarks"][0]


GRID = BUILDING | {"stories": [{"name": "Story1", "members": [{"name": n, "section": "column"} for n in ("A1", "C1")]}]}


@pytest.mark.parametrize(
    ("forces", "options", "message"),
    [
        (table(*run("Dead", 1, 2), kind="Beam"), {}, "forces.csv:4:2: Element Forces - Beams has forces for"),
        (table(*run("Dead", 1, 2, label="B1")), {}, "which is of the kind beam"),
        (table(*run("Dead", 1, "nan")), {}, "forces.csv:5:8: expected"),
        (table(*run("Dead", 1, 1e30)), {}, "outside the range"),
        (table(*run("Dead", 1, 2)).replace("kN-m", "kN"), {}, "forces.csv:5:12"),
        (table(*run("Dead", 1, 2)).replace(UNITS, ",,,,,"), {}, "does not give its units"),
        (table(*run("Dead", 1, 2)), {"cases": {"dead": "Deed"}}, "Did you mean 'Dead'?"),
        (table(*run("Dead", 1, 2)), {"cases": {"dead": "Dead", "live": "Dead"}}, "named for both dead and live"),
        (table(*run("D", 1, 2, type="Combination")), {"cases": {"dead": "D"}}, "is a combination"),
        (table(*run("Dead", 1, 2), *run("Dead", 1, 2, label="C2")), {"members": GRID}, "only by chance"),
    ],
    ids=lambda one: one if isinstance(one, str) and len(one) < 40 else "",
)
def test_faults_are_refused_at_their_place(building, forces, options, message):
    assert message in refusal(moments, building(forces, **options))


def test_the_school_is_copied_with_forces_for_every_member_that_balance_its_base_shear(tmp_path):
    school = clausewise.example("abbottabad-school", tmp_path)
    result = clausewise.evaluate("drawn.member.V2", building=school, unit="kN").to_dict()
    assert not result.get("remarks")
    where = {"story": "Ground", "station": "start", "load_case": "quake_x"}
    along_x = [one for one in result["results"] if where.items() <= one.items()]
    shears = [one["value"] for one in along_x if re.fullmatch(r"[A-D]\d|W ([AD])\d-\1\d", one["member"])]
    # Each member has the worse of two offsets of the mass, so they add up to a little more.
    assert sum(shears) == approx(values_of("analysis_base_shear", school, "kN")[0], rel=0.05)


def test_a_form_carries_the_imported_forces(building, tmp_path):
    made = building(table(*run("Dead", -1.25, 2, 3))) | {"rules": "fema356-lsp"}
    clausewise.new(output=tmp_path / "out.yaml", building=made)
    assert moments(tmp_path / "out.yaml") == approx([-1.25, 2, 3])
