"""The checks of drawn members, against separate arithmetic. In kN and m, with stresses in kPa."""

import math
from functools import cache

import numpy as np
import pytest
from pytest import approx

import clausewise
from clausewise.api.libraries import whole_library
from portal_frames import BASE_SHEAR, BAY, DEAD, HEIGHT, LIVE, forces, frame
from support import example, refusal

FC, FY, PSI = 28e3, 420e3, 6.894757
ROOT_FC = math.sqrt(FC / PSI) * PSI
MEMBER_CHECKS = ("deformation_controlled", "force_controlled", "column_interaction", "member_strength")
BRICK = {"W": {"kind": "infill", "thickness": "230 mm", "shear_strength": "0.3 MPa"}}


def bars(count, diameter):
    return count * math.pi * (diameter / 1000) ** 2 / 4


def moment(load, b, h, layers, fs, fc=FC):
    """By a sweep of the neutral axis. `layers` holds each one's area and depth."""
    c = np.linspace(0.01, 1.2, 20000) * h
    a = np.minimum(min(0.85, 0.85 - 0.05 * (fc / PSI / 1000 - 4)) * c, h)
    parts = [(0.85 * fc * b * a, a / 2)]
    parts += [(area * (np.clip(599.8e3 * (1 - d / c), -fs, fs) - 0.85 * fc * (d < a)), d) for area, d in layers]
    at = np.argmin(abs(sum(force for force, _ in parts) - load))
    return sum(force * (h / 2 - d) for force, d in parts)[at]


def column_moment(load, fs, fc=FC):
    depths = np.linspace(0.0606, 0.45 - 0.0606, 4)
    return moment(load, 0.45, 0.45, [(bars(n, 25), d) for n, d in zip((4, 2, 2, 4), depths, strict=True)], fs, fc)


def beam_moments(fs):
    """Positive, and then negative."""
    top, bottom, cover = bars(3, 20), bars(3, 16), 0.0581
    return [
        moment(0, 0.3, 0.7, [(other, cover), (one, 0.7 - cover)], fs) for one, other in ((bottom, top), (top, bottom))
    ]


@cache
def library():
    """The frame states inputs of several documents, so a part of the library would be tried in vain at each call."""
    return whole_library(None, None)


def assessed(building, rules):
    return clausewise.check(building, rules, library=library())


@cache
def sound(rules):
    return assessed(frame(), rules)


def basis(result, name):
    return next(entry for entry in result.basis if entry["id"].endswith(f".{name}"))["value"]


def member_checks(result, row=""):
    checks = [check for check in result.checks if check["id"].partition(".")[2] in MEMBER_CHECKS]
    return [check for check in checks if check["status"] != "N/A" and check.get("action", "").startswith(row)]


def ratio(result, name, row):
    return max(check["ratio"] for check in member_checks(result, row) if check["id"].endswith(name))


def cells(name, building, row):
    found = clausewise.evaluate(name, building=building, library=library()).results
    return [cell for cell in found if cell.get("action", row).startswith(row)]


def value(name, building, row):
    return cells(name, building, row)[0]["value"]


def with_members(building, change):
    for story in building["stories"]:
        story["members"] = [changed for member in story["members"] if (changed := change(story["name"], member))]
    return building


def scaled(member, factor, keys, cases):
    def times(text, case):
        number, unit = text.split()
        return f"{float(number) * (factor if case in cases else 1)} {unit}"

    stations = {key: member[key] for key in keys if key in member}
    return member | {
        key: {at: {case: times(text, case) for case, text in loads.items()} for at, loads in by_station.items()}
        for key, by_station in stations.items()
    }


def infilled(share=0.6, **changes):
    """A panel on line A takes `share` of each story's shear along x, and the frame the rest."""
    building = frame(sections=BRICK, layout=[{"section": "W", "at": "A1-A2"}], **changes)
    with_members(building, lambda _, member: scaled(member, 1 - share, ("P", "V2", "M3"), ("quake_x",)))
    for story, shear in zip(building["stories"], (BASE_SHEAR, 2 / 3 * BASE_SHEAR), strict=True):
        story["members"].append({"name": "W A1-A2", "V2": forces("kN", quake_x=share * shear)})
    return building


@pytest.mark.parametrize("rules", ["asce31-tier2", "fema356-lsp", "bcp2007-static"])
def test_a_sound_frame_complies_with_a_verdict_on_every_member(rules):
    result = sound(rules)
    assert result.verdict == "compliant"
    assert len({check["action"].partition(" (")[0] for check in member_checks(result)}) == 2 * (9 + 12 + 4)


def test_the_school_has_a_verdict_on_every_member():
    checks = member_checks(assessed(example("abbottabad-school"), "asce31-tier2"))
    assert {check["status"] for check in checks} == {"C", "NC"}
    assert len({check["action"].partition(" (")[0] for check in checks}) == 4 * (24 + 38 + 15 + 10)
    assert {check["status"] for check in checks if "captive" in check["action"]} == {"NC"}


# The corner column A1, the beam A1-A2 and their joint, in the lowest story.
OUTER_SHEAR = BASE_SHEAR / 12
BEAM_SWAY = (OUTER_SHEAR + 2 / 3 * OUTER_SHEAR) * HEIGHT / 2
ROOF_SWAY = 2 / 3 * OUTER_SHEAR * HEIGHT / 2
OVERTURNING = 2 * (BEAM_SWAY + ROOF_SWAY) / BAY
CORNER_AREA, EDGE_WIDTH = 2 * BAY**2 / 4, BAY / 4
HEAVY = 1.1 * (DEAD + 0.25 * LIVE)


def test_a_column_in_tier_2():
    result = sound("asce31-tier2")
    scale, C = basis(result, "analysis_scale"), basis(result, "C")
    # The beams hardly yield, so they shield the column from nothing.
    assert scale * BEAM_SWAY / np.mean(beam_moments(1.25 * FY)) < C
    quake = 1.3 * scale * OVERTURNING / C
    least, greatest = 0.9 * DEAD * CORNER_AREA - quake, HEAVY * CORNER_AREA + quake
    assert greatest / (0.45**2 * FC) < 0.1
    # Some joint at the roof has the weaker column, so no column of the building counts as ductile.
    bending = 1.3 * scale * OUTER_SHEAR * HEIGHT / 2 / column_moment(least, 1.25 * FY)
    assert ratio(result, "column_interaction", "L1 A1 (bending along x at the foot") == approx(bending / 2.5, rel=2e-3)

    steel, d = bars(12, 25), 0.45 - 0.0606
    axial = max(greatest / (0.8 * (0.85 * FC * (0.45**2 - steel) + FY * steel)), -least / (FY * steel))
    assert ratio(result, "force_controlled", "L1 A1 (axial") == approx(axial, rel=1e-3)

    concrete = 0 if least < 0 else 2 * (1 + least / (2000 * PSI * 0.45**2)) * ROOT_FC * 0.45 * d
    strength = concrete + min(bars(4, 10) * FY * d / 0.09, 8 * ROOT_FC * 0.45 * d)
    assert ratio(result, "force_controlled", "L1 A1 (shear along y") == approx(
        scale * OUTER_SHEAR / C / strength, rel=1e-3
    )


def test_a_column_under_bcp():
    result = sound("bcp2007-static")
    building = frame()
    quake = basis(result, "rho") * value("bcp2007.analysis_scale", building, "")
    dead, vertical = DEAD * CORNER_AREA, 0.5 * basis(result, "Ca")
    loads = (
        1.1 * ((0.9 - vertical) * dead - 1.3 * quake * OVERTURNING),
        1.1 * ((1.2 + vertical) * dead + 0.5 * LIVE * CORNER_AREA + 1.3 * quake * OVERTURNING),
    )
    phis = [np.clip(0.9 - 0.2 * load / (0.1 * FC * 0.45**2), 0.7, 0.9) for load in loads]
    strength = min(phi * column_moment(load / phi, FY) for phi, load in zip(phis, loads, strict=True))
    expected = 1.1 * 1.3 * quake * OUTER_SHEAR * HEIGHT / 2 / strength
    assert ratio(result, "member_strength", "L1 A1 (bending along x at the foot") == approx(expected, rel=2e-3)


def test_a_column_under_fema_356_takes_expected_materials_and_eq_6_4():
    building, row = frame(), "L1 B2 (bending along x at the top"
    least = 0.9 * DEAD * 4 * CORNER_AREA
    assert value("fema356.QCE", building, row) == approx(column_moment(least, 1.25 * FY, 1.5 * FC), rel=2e-3)
    concrete = 6 * ROOT_FC / (1.25 / 0.36) * math.sqrt(1 + least / (6 * ROOT_FC * 0.45**2)) * 0.8 * 0.45**2
    ties = min(bars(4, 10) * FY / 0.09, 8 * ROOT_FC * 0.45) * (0.45 - 0.0606)
    assert value("fema356.QCL", building, "L1 B2 (shear along x") == approx(concrete + ties, rel=1e-3)


def test_a_beam_and_its_joint_in_tier_2():
    building = frame(Ss="1.5 g", S1="0.6 g")
    result = assessed(building, "asce31-tier2")
    scale, C = basis(result, "analysis_scale"), basis(result, "C")
    sagging, hogging = beam_moments(1.25 * FY)
    light, heavy = (load * EDGE_WIDTH * BAY**2 / 12 for load in (0.9 * DEAD, HEAVY))
    demand = max((scale * BEAM_SWAY - light) / sagging, (scale * BEAM_SWAY + heavy) / hogging)
    assert ratio(result, "deformation_controlled", "L1 A1-A2 (bending at the start") == approx(demand / 8, rel=2e-3)

    hinging, d = (sagging + hogging) / (BAY - 0.45), 0.7 - 0.0581
    assert hinging < scale * 2 * BEAM_SWAY / BAY / C
    stirrups = bars(2, 10) * FY * d
    concrete = 2 * ROOT_FC * 0.3 * d
    strength = concrete + stirrups / 0.2 if demand < 2 else min(stirrups / 0.1, concrete + stirrups / 0.2)
    shear = hinging + HEAVY * EDGE_WIDTH * BAY / 2
    assert ratio(result, "force_controlled", "L1 A1-A2 (shear at the start") == approx(shear / strength, rel=2e-3)

    # The inner joint's gravity moments cancel. Its ties reach 0.003, and its beams are too narrow to confine it.
    joint = 1.25 * FY * (bars(3, 20) + bars(3, 16)) - (sagging + hogging) / HEIGHT
    assert ratio(result, "force_controlled", "L1 B2 (joint shear along x") == approx(
        joint / (15 * ROOT_FC * 0.45**2), rel=2e-3
    )


def test_a_panel_and_its_thrust_on_the_frame():
    result = assessed(infilled(infill_m=2), "asce31-tier2")
    length, height = BAY - 0.45, HEIGHT - 0.7
    strength = 0.23 * length * 300
    demand = basis(result, "analysis_scale") * 0.6 * BASE_SHEAR
    assert ratio(result, "deformation_controlled", "L1 W A1-A2") == approx(demand / (2 * strength), rel=1e-3)

    diagonal, slope = math.hypot(length, height), math.atan2(height, length)
    modulus, frame_rigidity = 550 * 1.3 * 900 * PSI, 57000 * ROOT_FC * 0.45**4 / 12
    strut = (
        0.175 * diagonal * (HEIGHT**4 * modulus * 0.23 * math.sin(2 * slope) / (4 * frame_rigidity * height)) ** -0.1
    )
    bearing = strut
    for _ in range(30):
        bearing = strut / math.sin(math.atan2(height, length - bearing))
    strong = infilled(infill_m=2)
    strong["sections"][-1]["shear_strength"] = "1 MPa"
    limits = {cell["action"]: cell["value"] for cell in cells("action.limit_force", strong, "L1 A1") if cell["value"]}
    hinging = sum(beam_moments(1.25 * FY)) / bearing
    assert limits["L1 A1-A2 (shear from infill along x)"] == approx(min(hinging, 230 * height), rel=2e-3)
    assert value("action.limit_force", infilled(), "L1 A1 (shear from infill along x") == approx(strength)


def test_the_one_factor_that_no_source_gives_is_asked_once():
    assert "infill_m" in cells("asce31.action_m", infilled(), "L1 W")[0]["missing"]
    assert value("asce31.action_m", infilled(performance_level="IO"), "L1 W") == 1


def test_a_short_wall_makes_its_columns_captive():
    sill = {"W": BRICK["W"] | {"height": "1.8 m"}}
    building = frame(sections=sill, layout=[{"section": "W", "at": "B1-B2"}])
    gravity = (DEAD + 0.25 * LIVE) * 4 * CORNER_AREA
    expected = 2 * column_moment(gravity, 1.25 * FY) / (HEIGHT - 0.7 - 1.8)
    assert value("asce31.force_demand", building, "L1 B2 (shear as a captive column along x") == approx(
        expected, rel=2e-3
    )
    assert value("action.control", building, "L1 B2 (bending along x") == "force"
    assert value("action.control", building, "L1 B2 (bending along y") == "deformation"


def test_short_laps_and_anchorage_limit_the_bars():
    building = frame(sections={"C": {"lap": "500 mm", "lap_distance": None}, "B": {"embedment": "150 mm"}})
    found = cells("action.behavior", building, "L")
    behavior = {cell["action"]: cell["value"] for cell in found}
    rows = "B2 (bending along x at the foot", "B2 (bending along x at the top", "A1-A2 (bending at the end"
    assert [behavior[f"L1 {row})"] for row in rows] == ["splice", "flexure", "embedment"]
    needed = 3 / 40 * FY / ROOT_FC / ((0.45 - 2 * 0.0606) / 6 / 0.025) * 0.025
    expected = column_moment(0.9 * DEAD * 4 * CORNER_AREA, FY * 0.5 / needed)
    assert value("asce31.QCE", building, f"L1 {rows[0]}") == approx(expected, rel=2e-3)
    assert value("fema356.action_m", building, f"L1 {rows[0]}") == 1


def test_a_turned_column_keeps_its_own_axes():
    building = frame(sections={"C": {"depth": "600 mm"}}, layout=[{"section": "C", "at": "B2", "turned": "yes"}])
    swapped = {"V2": "V3", "V3": "V2", "M2": "M3", "M3": "M2"}
    with_members(
        building, lambda _, one: {swapped.get(key, key): one[key] for key in one} if one["name"] == "B2" else one
    )
    depths = {cell["action"]: cell["value"] for cell in cells("action.depth", building, "L1 B2 (shear")}
    assert depths["L1 B2 (shear along y)"] / depths["L1 B2 (shear along x)"] == approx(600 / 450)
    shears = {cell["direction"]: cell["value"] for cell in cells("action.seismic", building, "L1 B2 (shear along y")}
    assert shears == approx({"x": 0, "y": 2 * OUTER_SHEAR}, abs=1e-3)


@pytest.mark.parametrize(
    ("factor", "keys", "cases", "reason"),
    [
        (0.8, ("V2", "M3"), ("quake_x",), "do not add up to its share"),
        (0.6, ("P",), ("dead",), "do not add up to the dead and live loads"),
        (-1, ("P",), ("dead", "live"), "that tension is positive"),
        (0, ("P",), ("live",), "do not add up to the dead and live loads"),
        (0.3, ("M2",), ("quake_y",), "do not balance their shears"),
        (0, ("P",), ("quake_x",), "no axial force"),
        (-1, ("M3",), ("dead", "live"), "do not sag"),
    ],
)
def test_forces_that_do_not_suit_the_drawings_are_not_used(factor, keys, cases, reason):
    building = with_members(frame(), lambda story, one: scaled(one, factor, keys, cases) if story == "L1" else one)
    found = cells("action.seismic", building, "L")
    assert all(reason in cell["reason"] for cell in found if cell["action"].startswith("L1"))
    assert {cell["status"] for cell in found if cell["action"].startswith("L2")} == {"known"}


@pytest.mark.parametrize(("share", "reason"), [(0, "absent from the model"), (0.02, "takes almost no shear")])
def test_infill_that_the_model_lacks_is_not_passed(share, reason):
    assert reason in cells("action.seismic", infilled(share), "L1 W")[0]["reason"]


def test_a_member_with_no_forces_or_of_another_kind_stays_open_whatever_is_answered():
    strut = {"U": {"kind": "unlisted", "area": "0.01 m^2"}}
    building = with_members(
        frame(sections=strut), lambda story, one: None if (story, one["name"]) == ("L1", "B2-B3") else one
    )
    building["stories"][1]["members"].append({"name": "Tie", "section": "U", "x1": "0 m", "y1": "0 m", "x2": "5 m"})
    building["answers"] = building["answers"] | {"member_strength": "C"}
    found = cells("asce31.action_accepted", building, "L")
    assert {cell["action"].partition(" (")[0] for cell in found if cell["status"] == "unknown"} >= {
        "L1 B2-B3",
        "L2 Tie",
    }
    assert assessed(building, "bcp2007-static").verdict == "incomplete"


WALL = {"kind": "wall", "thickness": "200 mm", "vertical_bars": "2 x 12 mm @ 200", "horizontal_bars": "2 x 10 mm @ 200"}
WALL |= {"boundary_bars": "4-16 mm", "lap": "900 mm"}


def walled(sections=None, **changes):
    """Four walls take nine tenths of the shear, as cantilevers."""
    places = {"A1-A2": "quake_x", "C2-C3": "quake_x", "B1-C1": "quake_y", "A3-B3": "quake_y"}
    layout = [{"section": "W", "at": ", ".join(places)}]
    building = frame(sections={"W": WALL} | (sections or {}), layout=layout, **changes)
    with_members(building, lambda _, one: scaled(one, 0.1, ("P", "V2", "V3", "M2", "M3"), ("quake_x", "quake_y")))
    shears = [0.45 * BASE_SHEAR, 0.3 * BASE_SHEAR]
    for level, story in enumerate(building["stories"]):
        foot, head = (HEIGHT * sum(shears[above:]) for above in (level, level + 1))
        story["members"] += [
            {
                "name": f"W {place}",
                "P": forces("kN", dead=-75 * (2 - level)),
                "V2": forces("kN", **{case: shears[level]}),
                "M3": forces("kN-m", **{case: (foot, (foot + head) / 2, head)}),
            }
            for place, case in places.items()
        ]
    return building


def test_a_wall():
    building, length, cover = walled(), BAY - 0.45, 0.019 + 0.008 + 0.0762
    web = [(bars(2, 12), depth) for depth in np.linspace(cover, length - cover, 24)[1:-1]]
    layers = [(bars(4, 16), cover), *web, (bars(4, 16), length - cover)]
    expected = moment(0.9 * 150, 0.2, length, layers, 1.25 * FY)
    assert value("asce31.QCE", building, "L1 W A1-A2 (bending along x at the foot") == approx(expected, rel=5e-3)
    shear = 0.2 * length * (3 * ROOT_FC + bars(2, 10) / (0.2 * 0.2) * FY)
    assert value("asce31.QCN", building, "L1 W B1-C1 (shear along y") == approx(shear, rel=1e-3)
    result = assessed(building, "asce31-tier2")
    assert (result.verdict, len(member_checks(result, "L1 W A1-A2")) > 0) == ("compliant", True)


def test_a_typed_row_cannot_pass_for_a_drawn_one(tmp_path):
    assert "unknown key 'from_member'" in refusal(
        clausewise.check, {"actions": [{"from_member": "yes"}]}, "asce31-tier2"
    )
    form = clausewise.new(tmp_path / "form.yaml", "asce31-tier2").read_text("utf-8")
    assert ("axial_ratio:" in form, "face_bars:" in form) == (True, False)
