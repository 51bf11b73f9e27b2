"""What the drawings give, against separate arithmetic. Lengths are in m and forces in kN."""

import math

import pytest

import clausewise
from support import example, statuses, values_of

CONCRETE, BRICK, PLASTER = 23.563, 18.85, 0.4788
FRAME = [{"section": "C1"}, {"section": "B1"}, {"section": "Floor"}]


def school(*more_layout, **changes):
    building = example("abbottabad-school", **changes)
    building.pop("import", None)
    return building | {"layout": [*building["layout"], *more_layout]}


def bare(*more_layout, sections=(), **changes):
    building = school(**changes)
    kept = [one for one in building["sections"] if one["name"] in ("C1", "B1", "Floor")]
    return building | {"sections": [*kept, *sections], "layout": [*FRAME, *more_layout]}


def found(name, building, unit=None, **where):
    (value,) = set(values_of(name, building, unit, **where))
    return value


@pytest.fixture(scope="module")
def screened():
    return clausewise.check(school())


def test_the_school_is_short_and_leaves_no_number_to_judgement(screened):
    lines = (clausewise.resources.EXAMPLES / "abbottabad-school.yaml").read_text("utf-8").splitlines()
    assert lines.index(next(line for line in lines if line.startswith("answers:"))) <= 60
    assert screened.verdict == "noncompliant"
    assert {check["id"] for check in screened.checks if check["status"] == "unknown"} == {"asce31.c3_confirmed"}
    assert set(statuses(screened, "captive_columns")) == {"NC"}
    assert any("assumption" in text for text in screened.assumptions)


def test_the_weight_of_a_floor():
    slab = 22.5 * 13.5 * (0.125 * CONCRETE + 1.5)
    beams = (20 * 4.2 + 18 * 4.05) * 0.3 * 0.45 * CONCRETE
    columns = 24 * 0.3 * 0.45 * 3.3 * CONCRETE
    walls = (10 * 4.05 * 2.85 + 10 * 4.2 * 1.5) * (0.23 * BRICK + PLASTER)
    assert found("weight", school(), "kN", story="First") == pytest.approx(slab + beams + columns + walls, rel=1e-3)


def test_an_inner_column_carries_a_bay_of_each_floor():
    floor = 4.5**2 * (0.125 * CONCRETE + 1.5) + (4.2 + 4.05 + 3.3) * 0.3 * 0.45 * CONCRETE
    assert found("drawn.dead_axial", bare(), "kN", story="Ground", member="B2") == pytest.approx(4 * floor, rel=0.01)


def test_counts_and_areas():
    building, ground = school(), {"story": "Ground"}
    assert found("columns", building, **ground) == 24
    assert values_of("frames", building, **ground) == [4, 6]
    assert values_of("bays", building, **ground) == [5, 3]
    assert values_of("wall_lines", building, **ground) == [0, 4]
    assert values_of("wall_area", building, "m^2", **ground) == pytest.approx([0, 10 * 4.05 * 0.23])
    assert values_of("building_type", building) == ["C1", "C3"]


def test_the_stiffness_of_a_bare_story():
    modulus = 57000 * math.sqrt(17 / 0.00689476) * 6.89476
    column, beam = 0.45 * 0.3**3 / 12 / 3.3, 0.3 * 0.45**3 / 12 / 4.5
    share = sum(count * k / (2 + k) for count, k in ((8, beam / column), (16, 2 * beam / column)))
    expected = share * 12 * 0.5 * modulus * column / 3.3**2
    assert found("stiffness", bare(), "kN/m", story="Second", direction="x") == pytest.approx(expected, rel=1e-3)


def test_an_open_ground_story_is_weak_soft_and_discontinuous():
    result = clausewise.check(school({"remove": "infill", "stories": "Ground"}))
    for name in ("weak_story", "soft_story", "vertical_discontinuities"):
        assert "NC" in statuses(result, name), name


def test_walls_at_one_end_twist_the_building():
    brick = {"name": "Brick", "kind": "infill", "thickness": "230 mm"}
    assert "NC" in statuses(clausewise.check(bare({"section": "Brick", "at": "1"}, sections=[brick])), "torsion")


def test_a_missing_column_leaves_one_in_the_air():
    assert found("elements_discontinued", bare({"remove": "column", "at": "B2", "stories": "Ground"})) is True


@pytest.mark.parametrize(
    ("name", "lenient", "cautious"),
    [("weight", "1500 kN", "3500 kN"), ("column_area", "4 m^2", "3 m^2"), ("stiffness", "900 kN/mm", "90 kN/mm")],
)
def test_a_stated_value_is_held_to_the_drawings(name, lenient, cautious):
    def status(value):
        building = bare(stories=[{"name": "Only", "height": "3.3 m", name: value}])
        return clausewise.evaluate(name, building=building).results[0]["status"]

    assert (status(lenient), status(cautious)) == ("unknown", "known")


@pytest.mark.parametrize(
    ("zone", "soil"), [("1", "SA"), ("3", "SB"), ("2A", "SC"), ("1", "SD"), ("2B", "SD"), ("1", "SE"), ("3", "SE")]
)
def test_a_zone_gives_the_spectrum_of_the_code(zone, soil):
    site = {"hazard_from": "zone", "zone": zone, "soil_profile": soil}
    assert found("asce31.SDS", site, "g") == pytest.approx(2.5 * found("bcp2007.Ca", site))
    assert found("asce31.SD1", site, "g") == pytest.approx(found("bcp2007.Cv", site))


def test_a_zone_is_used_only_by_choice_and_still_holds_ss():
    def result(**site):
        return clausewise.evaluate("asce31.SDS", building={"place": "Quetta", "site_class": "D", **site}).results[0]

    assert result()["missing"] == ["Ss"]
    assert "least shaking of the zone" in result(Ss="0.1 g")["reason"]
    assert result(Ss="1 g")["status"] == "known"
