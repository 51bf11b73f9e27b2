"""Tier 1 on files that contradict themselves, slip a unit, or differ only in order or by a small addition."""

import pytest
import yaml

import clausewise
from support import ROOT, statuses, values_of


def flats(every=None, ground=None, top=None, answers=None, **changes):
    """Five stories of concrete walls that comply. A change to None takes the key out."""
    building = yaml.load((ROOT / "tests/complying/fema310-tier1.yaml").read_text("utf-8"), yaml.BaseLoader) | changes
    stories = [story | (every or {}) for story in building["stories"]]
    stories[0] |= ground or {}
    stories[-1] |= top or {}
    building["stories"] = [stated(story) for story in stories]
    return stated(building | {"answers": building["answers"] | (answers or {})})


def stated(mapping):
    return {key: value for key, value in mapping.items() if value is not None}


def unmet(building):
    return {entry["name"] for entry in clausewise.check(building).checks if entry["status"] in ("NC", "unknown")}


FRAME = {"columns": 12, "frames": 3, "bays": 3}
SPAN = {"sheathing": "straight", "length": "15 m", "depth": "15 m"}
THIN = {"wall_area": {"x": "5.5 m^2", "y": "12 m^2"}}


@pytest.mark.parametrize(
    ("guard", "changes"),
    [
        ("braces_have_type", {"every": {"braces": 4}}),
        ("infill_has_type", {"infills": [{"thickness": "230 mm"}]}),
        ("piers_have_type", {"ground": {"piers": [{"direction": "x", "length": "2 m"}]}}),
        ("diaphragms_have_type", {"diaphragm_spans": [SPAN]}),
        ("diaphragms_have_type", {"top": {"stiff_diaphragm": "no"}}),
        ("shaking_plausible", {"Ss": "0.35 g", "S1": "1.0 g"}),
        ("shaking_plausible", {"S1": "0.035 g"}),
        ("concrete_plausible", {"fc": "17 ksi"}),
        ("heights_plausible", {"every": {"height": "10 m", "weight": "5000 kN", "wall_area": "9.6 m^2"}}),
        ("roof_height_plausible", {"roof_height": "30 m", "stories_reach_roof": "yes"}),
        ("story_in_place", {"top": {"basement": "yes"}}),
        ("weight_plausible", {"every": {"weight": "5000 kg"}}),
        ("weight_plausible", {"every": {"wall_area": "3000 ft^2", "wall_lines": None}}),
        ("weight_plausible", {"every": {"weight": "400 kN", "wall_area": "1 m^2"}}),
        ("wall_anchorage", {"walls_anchored": "no"}),
        ("wall_shear", {"every": {"wall_area": "3 m^2"}, "given": {"m_wall": {"value": 9, "reason": "Ductile."}}}),
        ("liquefiable_site_class", {"answers": {"liquefaction": "NC"}}),
        ("masonry_thickness_plausible", {"every": {"masonry_least_thickness": "9 ft"}}),
        ("frames_have_columns", {"every": FRAME | {"columns": 8}}),
        ("continuity_borne_out", {"every": FRAME | {"columns": 16}, "ground": FRAME}),
        ("weak_story_borne_out", {"every": {"strength": None}, "ground": THIN, "answers": {"weak_story": "C"}}),
        (
            "soft_story_borne_out",
            {"every": {"stiffness": None}, "ground": {"height": "7 m"}, "answers": {"soft_story": "C"}},
        ),
        ("period_by_formula", {"given": {"T": {"value": "1.2 s", "reason": "From the model."}}}),
        ("liquefiable_site_class", {"liquefiable_soil_depth": "3 m"}),
    ],
)
def test_a_contradiction_or_a_slip_is_named(guard, changes):
    assert guard in unmet(flats(**changes))


def test_a_guard_gives_way_to_a_reason():
    given = {"usual_shaking": {"value": "yes", "reason": "From the hazard study."}}
    assert clausewise.check(flats(S1="0.09 g")).verdict == "incomplete"
    assert clausewise.check(flats(S1="0.09 g", given=given)).verdict == "compliant"


def test_walls_that_no_type_names_shorten_the_period_and_stay_open():
    frame = flats(building_type="C1")
    assert values_of("fema310.Ct", frame) == [0.02, 0.02]
    assert {"walls_have_type", "concrete_walls_have_type"} <= unmet(frame)
    in_basement = flats(building_type="C1", every={"wall_area": None}, ground={"basement": "yes", "wall_area": "9 m^2"})
    assert values_of("fema310.Ct", in_basement) == [0.03, 0.03]


@pytest.mark.parametrize("pair", [("C1", "C2"), ("W1", "S1"), ("S1", "C1"), ("URM", "C3"), ("C2A", "S2")])
def test_the_order_of_types_changes_no_force(pair):
    def forces(first, second):
        building = {"building_type": first, "secondary_types": [second], "stories": [{"height": "12 ft"}] * 2}
        return [values_of(name, building) for name in ("asce31.T", "asce31.C")]

    assert forces(*pair) == forces(*reversed(pair))


@pytest.mark.parametrize("document", ["fema310", "asce31"])
def test_a_basement_or_a_penthouse_lowers_no_story_shear(document):
    floors = [{"name": name, "height": "14 ft", "weight": "1000 kip"} for name in ("A", "B")]
    site = {"building_type": "C1", "site_class": "B", "Ss": 1.5, "S1": 0.2}

    def shears(stories):
        return [values_of(f"{document}.story_shear", site | {"stories": stories}, story=name)[0] for name in "AB"]

    penthouse = {"name": "P", "height": "10 ft", "weight": "20 kip", "penthouse": "yes"}
    basement = {"name": "U", "height": "10 ft", "weight": "1000 kip", "basement": "yes"}
    for stories in ([*floors, penthouse], [basement, *floors]):
        assert all(after > 0.999 * before for before, after in zip(shears(floors), shears(stories), strict=True))


def test_a_full_story_called_a_penthouse_keeps_its_setback():
    setback = {"penthouse": "yes", "system_width": "8 m"}
    assert "geometry" in unmet(flats(top=setback))
    assert "geometry" not in unmet(flats(top=setback | {"weight": "900 kN"}))


@pytest.mark.parametrize(
    ("weight", "light_roof", "status"),
    [
        ("3000 kN", None, "N/A"),
        ("3000 kN", "no", "NC"),
        ("2000 kN", None, "unknown"),
        ("2000 kN", "yes", "N/A"),
        ("7500 kN", "yes", "NC"),
    ],
)
def test_only_a_light_roof_is_spared_the_statement_on_mass(weight, light_roof, status):
    assert statuses(clausewise.check(flats(top={"weight": weight}, light_roof=light_roof)), "mass")[-1] == status


@pytest.mark.parametrize(
    ("site", "stands"),
    [
        ({"site_class": "D", "blow_count": 60}, True),
        ({"site_class": "C", "blow_count": 20}, False),
        ({"site_class": "D", "special_soils": "yes"}, False),
        ({"site_class": "E", "soft_clay_thickness": "130 ft"}, False),
        ({"site_class": "E", "blow_count": 20, "Ss": 0.5}, True),
        ({"site_class": "E", "blow_count": 20, "Ss": 1.0}, False),
        ({"site_class": "E", "blow_count": 20, "Ss": 1.0, "soft_clay_thickness": "15 ft"}, True),
    ],
)
def test_a_stated_class_stands_unless_it_is_the_lenient_one(site, stands):
    assert values_of("asce31.site", site) == [site["site_class"] if stands else None]


@pytest.mark.parametrize(
    "changes",
    [
        {"use_group": "IIIE"},
        {"roof_height": "15.4 ft"},
        {"base_width": "98 m"},
        {"every": {"wall_area": "20 m^2"}},
        {"rules": "asce31-tier1", "fc": None, "every": {"wall_area": "3.5 m^2"}, "answers": {"wall_shear": "C"}},
    ],
)
def test_the_lenient_side_never_wins(changes):
    assert clausewise.check(flats(**changes)).verdict == "incomplete"


def test_a_benchmark_claim_hides_no_stated_fault():
    claim = {"design_code": "UBC", "design_code_year": 1976, "year_built": 1980, "seismicity_changed": "no"}
    assert unmet(flats(**claim)) == set()
    assert unmet(flats(walls_anchored="no", **claim)) == {"wall_anchorage"}
    assert "interfering_walls" in unmet(flats(building_type="C1", infills_isolated="no", **claim))


def test_a_confirmation_hides_no_stated_fault():
    assert "soft_story" in unmet(flats(building_type="W1", ground={"stiffness": "1000 kN/mm"}))
    assert "masonry_height_suits" in unmet(flats(building_type="URMA"))


@pytest.mark.parametrize("rules", ["fema310-tier1", "asce31-tier1"])
def test_a_result_is_marked_only_for_the_cells_that_it_read(rules):
    def recalled(kind, level="LS"):
        story = {"height": "10 ft", "weight": "800 kip", "wall_area": "90 ft^2" if kind == "C2" else "0 ft^2"}
        stories = [story | FRAME | {"column_area": "90 ft^2"}] * 4
        building = {"building_type": kind, "performance_level": level, "site_class": "D", "Ss": 1, "S1": 0.4}
        checks = clausewise.check(building | {"stories": stories, "fc": "3 ksi"}, rules).checks
        shears = [entry for entry in checks if entry["name"] in ("column_shear", "wall_shear")]
        return {name.split(".")[1] for entry in shears for name in entry["recalled"]}

    assert not recalled("C1") & {"Ct", "C", "Fa", "Fv"}
    assert "m_wall" not in recalled("C2")
    assert {"C", "m_wall"} <= recalled("C2", "IO")
