"""Tier 1 on the two published buildings, and each numeric statement on both sides of its limit."""

import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import clausewise
from clausewise.library.cache import load_library
from support import at, example, plain, statuses

approx = pytest.approx


def values(provision, building=None, **inputs):
    return [plain(result) for result in clausewise.evaluate(provision, inputs, building=building).results]


def test_tower():
    result = clausewise.check(example("islamabad-tower"))
    assert result.verdict == "noncompliant"
    assert at(result.basis, id="asce31.Fv")["value"] == 2.2
    assert at(result.basis, id="asce31.seismicity")["value"] == "high"
    assert at(result.basis, id="asce31.V", direction="x")["value"] == 4485.8
    basement = [at(result.checks, name="column_shear", story="Basement", direction=way) for way in "xy"]
    assert [entry["value"] for entry in basement] == approx([133.8, 147.2], abs=0.05)
    assert values("asce31.V", example("islamabad-tower"), Fv=2.1) == approx([4282, 4282], abs=0.5)


def test_barracks():
    result = clausewise.check(example("barracks"))
    assert values("fema310.V", example("barracks")) == approx([1952.6, 2147.9], abs=0.05)
    columns, walls = (at(result.checks, name=name, story="First") for name in ("column_shear", "wall_shear"))
    assert (columns["direction"], columns["value"], columns["status"]) == ("x", approx(306.7, abs=0.05), "NC")
    assert (walls["direction"], walls["value"], walls["status"]) == ("y", approx(74.9, abs=0.05), "C")
    assert result.missing == []


def test_the_two_documents_differ_where_they_should():
    barracks = example("barracks")
    assert values("asce31.V", barracks) == values("fema310.V", barracks)
    assert values("asce31.story_shear", barracks)[2] == approx(1952.6 * 676.2 * 30 / (8585 + 17164 + 20286), rel=1e-4)
    assert values("fema310.story_shear", barracks)[2] == approx(6 / 4 * 676.2 * 0.816)
    assert values("asce31.shear_stress_limit", fc="3 ksi") == [approx(109.545, abs=1e-3)]
    assert values("fema310.shear_stress_limit", fc="1600 psi") == [80]


@pytest.mark.parametrize(
    ("Ss", "S1", "expected"),
    [
        (0.25, 0.1, "low"),
        (0.2505, 0.1, "moderate"),
        (0.25, 0.1005, "moderate"),
        (0.749, 0.299, "moderate"),
        (0.75, 0.1, "high"),
        (0.1, 0.3, "high"),
        (0.75, "", "high"),
    ],
)
def test_seismicity(Ss, S1, expected):
    assert values("asce31.seismicity", site_class="B", Ss=Ss, S1=S1) == [expected]


def test_class_f_needs_a_site_study_and_never_complies():
    assert "site-specific" in values("asce31.Fa", site_class="F", Ss=0.8)[0][0]
    assert clausewise.check(sound(site_class="F")).verdict == "incomplete"


@pytest.mark.parametrize(
    ("soil", "expected"),
    [
        ({"shear_wave_velocity": "1200 ft/s"}, "D"),
        ({"shear_wave_velocity": "800 m/s", "blow_count": 10}, "B"),
        ({"blow_count": 51}, "C"),
        ({"undrained_shear_strength": "900 psf"}, "E"),
        ({"blow_count": 51, "soft_clay_thickness": "11 ft"}, "E"),
        ({"blow_count": 51, "special_soils": "yes"}, "F"),
        ({"blow_count": 51, "special_soils": ""}, ("site_class",)),
    ],
)
def test_site_class_from_soil(soil, expected):
    assert values("asce31.site", {"special_soils": "no", "soft_clay_thickness": "0 ft"} | soil) == [expected]


def sound(**changes):
    """The barracks with walls both ways, thick enough to pass."""
    stories = [{"height": "10 ft", "weight": "800 kip", "wall_area": "100 ft^2", "wall_lines": 2}] * 3
    return example("barracks", **{"building_type": "C2", "stories": stories, "waivers": None} | changes)


def test_a_sound_building_complies_and_needs_every_answer():
    building = sound()
    assert clausewise.check(building).verdict == "compliant"
    answered = {entry["name"] for entry in clausewise.check(building).checks if entry["decided_by"] == "answer"}
    assert len(answered) > 20
    for name in answered:
        assert clausewise.check(sound(answers=building["answers"] | {name: ""})).verdict == "incomplete", name


@pytest.mark.parametrize("changes", [{"building_type": "S3"}, {"secondary_types": ["PC2"]}, {"Ss": 0.1, "S1": 0.03}])
def test_what_is_not_encoded_or_answered_is_never_compliant(changes):
    assert clausewise.check(sound(**changes)).verdict == "incomplete"


CLAIM = {"design_code": "UBC", "design_code_year": 1976, "year_built": 1980, "seismicity_changed": "no"}


@pytest.mark.parametrize(
    ("changes", "exempt"),
    [
        ({}, True),
        ({"design_code": None, "year_built": 2020}, False),
        ({"design_code_year": 1973}, False),
        ({"year_built": 1956}, False),
        ({"seismicity_changed": "yes"}, False),
        ({"performance_level": "IO"}, False),
        ({"design_code": "FEMA178"}, False),
    ],
)
def test_benchmark_exemption_must_be_claimed(changes, exempt):
    result = clausewise.check(example("barracks", **CLAIM | changes))
    assert (statuses(result, "column_shear") == []) is exempt
    assert statuses(result, "liquefaction") == ["C"]


@pytest.mark.parametrize("rules", ["asce31-tier1", "fema310-tier1"])
def test_the_five_checklists_are_whole_and_name_their_tier_2_sections(rules):
    library = load_library()
    steps = {step.condition.name: step.checks for step in library.rulesets[rules].steps}
    lists = [steps[name] for name in ("geologic", "c1_basic", "c1_supplemental", "c2_basic", "c2_supplemental")]
    assert list(map(len, lists)) == [10, 16, 19, 17, 12]
    statements = [library.provisions[check] for check in set().union(*lists)]
    assert len(statements) == 58
    assert all(one.statement and re.search(r"Tier 2 §4\.\d", one.citation.follow_up) for one in statements)


def storeys(name, *numbers, **same):
    return {"stories": [{name: number, **same} for number in numbers]}


def one(list_key, **fields):
    return {list_key: [fields]}


BAR = {"bar_diameter": "1 in"}
WALL = {
    "thickness": "10 in",
    "vertical_bar_area": "0.3 in^2",
    "vertical_bar_spacing": "10 in",
    "horizontal_bar_area": "0.5 in^2",
    "horizontal_bar_spacing": "10 in",
}
BEAM_BARS = {"continuous_top_bars": 2, "continuous_bottom_bars": 2, "continuous_share": "25%"}
COUPLING = {"stirrup_spacing": "10 in", "effective_depth": "20 in", "hook_angle": "135 deg", "develops_uplift": "yes"}
# The statement, its level, a building with @ for the number, a number that just passes, one that just fails.
LIMITS = [
    ("adjacent_buildings", "LS", {"adjacent_gap": "@ ft", "roof_height": "100 ft"}, 4, 3.99),
    ("weak_story", "LS", storeys("strength", "@ kip", "100 kip"), 80, 79.9),
    ("weak_story", "LS", storeys("strength", "100 kip", "@ kip"), 80, 79.9),
    ("soft_story", "LS", storeys("stiffness", "@ kip/in", "90 kip/in", "100 kip/in", "110 kip/in"), 80, 79.9),
    ("soft_story", "LS", storeys("stiffness", *(f"{k} kip/in" for k in (80, 80, 100, "@"))), 70, 69.9),
    ("geometry", "LS", storeys("system_width", "@ ft", "100 ft"), 130, 130.1),
    (
        "geometry",
        "LS",
        {"stories": [{"system_width": "200 ft"}, {"system_width": "20 ft", "penthouse": "@"}]},
        "yes",
        "no",
    ),
    ("mass", "LS", storeys("weight", "100 kip", "@ kip"), 150, 150.1),
    (
        "torsion",
        "LS",
        storeys("mass_center", {"x": "0 ft", "y": "@ ft"}, rigidity_center="0 ft", plan_width="100 ft"),
        19.9,
        20,
    ),
    ("frame_redundancy", "LS", storeys("bays", "@", frames=2), 2, 1),
    ("frame_redundancy", "IO", storeys("bays", "@", frames=2), 3, 2),
    ("frame_redundancy", "LS", storeys("frames", "@", bays=2), 2, 1),
    ("captive_columns", "LS", storeys("least_column_slenderness", "@", typical_column_slenderness=8), 4, 3.99),
    ("captive_columns", "IO", storeys("least_column_slenderness", "@", typical_column_slenderness=8), 6, 5.99),
    (
        "strong_column",
        "LS",
        one(
            "joints",
            column_moment_above="@ kNm",
            column_moment_below="60 kNm",
            beam_moment_positive="50 kNm",
            beam_moment_negative="50 kNm",
        ),
        60,
        59.9,
    ),
    ("beam_bars", "LS", one("frame_beams", **BEAM_BARS | {"continuous_share": "@%"}), 25, 24.9),
    ("beam_bars", "LS", one("frame_beams", **BEAM_BARS | {"continuous_top_bars": "@"}), 2, 1),
    ("beam_bars", "LS", one("frame_beams", **BEAM_BARS | {"continuous_bottom_bars": "@"}), 2, 1),
    ("column_splices", "LS", one("frame_columns", **BAR, splice_length="@ in", splice_tie_spacing="8 in"), 35.1, 35),
    ("column_splices", "IO", one("frame_columns", **BAR, splice_length="@ in", splice_tie_spacing="8 in"), 50.1, 50),
    ("column_splices", "LS", one("frame_columns", **BAR, splice_length="40 in", splice_tie_spacing="@ in"), 8, 8.1),
    ("beam_splices", "LS", one("frame_beams", span="20 ft", splice_distance="@ ft", splice_near_hinge="no"), 5.01, 5),
    (
        "column_ties",
        "LS",
        one("frame_columns", **BAR, effective_depth="20 in", tie_spacing="@ in", hinge_tie_spacing="8 in"),
        5,
        5.01,
    ),
    (
        "column_ties",
        "LS",
        one("frame_columns", **BAR, effective_depth="40 in", tie_spacing="10 in", hinge_tie_spacing="@ in"),
        8,
        8.01,
    ),
    (
        "stirrups",
        "LS",
        one("frame_beams", **BAR, effective_depth="20 in", stirrup_spacing="@ in", hinge_stirrup_spacing="5 in"),
        10,
        10.1,
    ),
    (
        "stirrups",
        "LS",
        one("frame_beams", **BAR, effective_depth="20 in", stirrup_spacing="9 in", hinge_stirrup_spacing="@ in"),
        5,
        5.01,
    ),
    (
        "stirrups",
        "LS",
        one("frame_beams", **BAR, effective_depth="40 in", stirrup_spacing="9 in", hinge_stirrup_spacing="@ in"),
        8,
        8.01,
    ),
    ("joint_ties", "LS", one("joints", **BAR, has_ties="yes", tie_spacing="@ in"), 8, 8.01),
    ("joint_eccentricity", "IO", one("joints", eccentricity="@ in", column_side="20 in"), 4, 4.01),
    ("hooks", "IO", one("frame_beams", hook_angle="@ deg") | one("frame_columns", hook_angle="135 deg"), 135, 134),
    ("hooks", "IO", one("frame_beams", hook_angle="135 deg") | one("frame_columns", hook_angle="@ deg"), 135, 134),
    ("diaphragm_openings", "IO", {"largest_opening_share": "@%", "large_openings_reinforced": "no"}, 50, 50.1),
    ("wall_cracks", "LS", {"wall_crack_width": "@ in", "wall_cracks_clustered": "no"}, 0.124, "1/8"),
    ("wall_cracks", "IO", {"wall_crack_width": "@ in", "wall_cracks_clustered": "no"}, 0.062, "1/16"),
    ("wall_redundancy", "LS", storeys("wall_lines", "@"), 2, 1),
    ("wall_steel", "LS", one("concrete_walls", **WALL | {"vertical_bar_area": "@ in^2"}), 0.151, 0.15),
    ("wall_steel", "LS", one("concrete_walls", **WALL | {"horizontal_bar_area": "@ in^2"}), 0.251, 0.25),
    ("wall_steel", "LS", one("concrete_walls", **WALL | {"horizontal_bar_spacing": "@ in"}), 18, 18.1),
    ("wall_steel", "LS", one("concrete_walls", **WALL | {"vertical_bar_spacing": "@ in"}), 18, 18.1),
    ("coupling_beams", "LS", one("coupling_beams", **COUPLING | {"stirrup_spacing": "@ in"}), 10, 10.1),
    ("coupling_beams", "LS", one("coupling_beams", **COUPLING | {"hook_angle": "@ deg"}), 135, 134),
    ("coupling_beams", "IO", one("coupling_beams", **COUPLING | {"develops_uplift": "@"}), "yes", "no"),
    ("wall_overturning", "IO", one("concrete_walls", height="@ ft", length="10 ft"), 39.9, 40),
    (
        "wall_confinement",
        "IO",
        one("concrete_walls", height="@ ft", length="10 ft", boundary_tie_spacing="8 in", boundary_bar_diameter="1 in"),
        20,
        20.1,
    ),
    (
        "wall_confinement",
        "IO",
        one(
            "concrete_walls", height="30 ft", length="10 ft", boundary_tie_spacing="@ in", boundary_bar_diameter="1 in"
        ),
        7.9,
        8,
    ),
    (
        "wall_thickness",
        "IO",
        one("concrete_walls", bearing="yes", thickness="@ in", unsupported_span="150 in"),
        6,
        5.99,
    ),
    ("wall_thickness", "IO", one("concrete_walls", bearing="yes", thickness="@ in", unsupported_span="50 in"), 4, 3.99),
    ("openings_at_walls", "LS", one("concrete_walls", floor_opening_length="@ ft", length="100 ft"), 24.9, 25),
    ("openings_at_walls", "IO", one("concrete_walls", floor_opening_length="@ ft", length="100 ft"), 14.9, 15),
    ("liquefaction", "LS", {"liquefiable_soil_depth": "@ ft"}, 50.1, 50),
    ("pole_foundations", "LS", {"pole_embedment": "@ ft"}, 4, 3.99),
    ("foundation_overturning", "LS", {"building_type": "C2", "roof_height": "10 ft", "base_width": "@ ft"}, 4.01, 4),
    ("foundation_ties", "LS", {"site_class": "@", "footings_tied": "no"}, "C", "D"),
    ("sloping_site", "IO", storeys("height", "10 ft", "20 ft") | {"grade_difference": "@ ft"}, 5, 5.01),
]


def filled(data, number):
    if isinstance(data, dict):
        return {key: filled(entry, number) for key, entry in data.items()}
    return [filled(entry, number) for entry in data] if isinstance(data, list) else str(data).replace("@", str(number))


@pytest.mark.parametrize("document", ["asce31", "fema310"])
@pytest.mark.parametrize(("name", "level", "building", "passes", "fails"), LIMITS)
def test_each_limit(document, name, level, building, passes, fails):
    site = {"performance_level": level, "site_class": "B", "Ss": 1, "S1": 0.4}
    assert set(values(f"{document}.{name}", filled(site | building, passes))) <= {True, "n/a"}
    assert False in values(f"{document}.{name}", filled(site | building, fails))


STORY = {
    "height": "120 in",
    "weight": "100 kip",
    "columns": 12,
    "frames": 2,
    "column_area": "1000 in^2",
    "wall_area": "1000 in^2",
}
STORY |= {"beam_inertia": "2400 in^4", "beam_span": "240 in", "column_inertia": "2400 in^4"}
STORY |= {
    "braces": 4,
    "brace_area": "5 in^2",
    "brace_length": "25 ft",
    "brace_span": "20 ft",
    "brace_kind": "tube",
    "brace_wall_slenderness": 20,
}
FRAME = {
    "building_type": "C1",
    "stories": [STORY],
    "frame_modulus": "3000 ksi",
    "pinned_bases": "no",
    "steel_yield": "39.2 ksi",
}
FRAME |= {"wall_unit_weight": "100 psf", "anchor_tributary_area": "50 ft^2", "strand_force": "25 kip", "strands": 4}
FRAME |= {"prestressed_area": "200 in^2", "performance_level": "LS", "site_class": "B", "Ss": 0.75, "S1": 0.3}
ON_SAND = {"use_foundation_limit": "yes", "shallow_foundations": "yes", "has_basement": "no"}


@pytest.mark.parametrize(
    ("name", "changes", "expected"),
    [
        ("V", {}, 1.3 * 0.5 * 100),
        ("V", ON_SAND, 75),
        ("wall_shear_stress", ON_SAND, 75),
        ("wall_shear_stress", {"performance_level": "IO"}, 65 / 2),
        ("wall_shear_stress", {"secondary_types": "URM"}, 65 / 1.5),
        ("column_shear_stress", {"performance_level": "IO"}, 1.2 * 65 / 1.3),
        ("drift_ratio", {}, 15 / 50 * 120 / 36000 * 6.5),
        ("drift_ratio", {"pinned_bases": "yes"}, 2 * 15 / 50 * 120 / 36000 * 6.5),
        ("brace_stress", {}, 65 / 80 * 5 / 4.5),
        ("precast_girder_moment", {}, 6.5 * 5 / 2),
        ("anchor_force", {}, 0.9 * 0.5 * 5),
        ("average_prestress", {}, 500),
    ],
)
def test_quick_checks_against_hand_calculation(name, changes, expected):
    assert values(f"asce31.{name}", FRAME | changes)[0] == approx(expected)


@pytest.mark.parametrize("changes", [{"columns": 2}, {"columns": 1}, {"frames": 0}, {"column_area": "0 in^2"}])
def test_impossible_frames_never_pass(changes):
    (reason,) = values("asce31.column_shear", FRAME | {"fc": "3 ksi", "stories": [STORY | changes]})[0]
    assert "ASCE 31-03 §3.5.3.2" in reason


CONVERSIONS = {
    "ft": {"m": 0.3048, "in": 12, "mm": 304.8},
    "in": {"mm": 25.4, "m": 0.0254},
    "in^2": {"mm^2": 645.16, "m2": 0.00064516},
    "ft^2": {"m^2": 0.09290304, "sq in": 144},
    "kip": {"kN": 4.4482216152605, "lb": 1000, "t": 0.45359237},
    "psi": {"MPa": 0.006894757293168361, "ksi": 0.001},
    "ksi": {"MPa": 6.894757293168361, "psi": 1000},
    "kip-ft": {"kN-m": 1.3558179483314004},
    "kip-in": {"kN-m": 0.1129848290276167},
    "g": {"m/s^2": 9.80665},
}


def converted(data, choose):
    if isinstance(data, dict):
        return {key: converted(entry, choose) for key, entry in data.items()}
    if isinstance(data, list):
        return [converted(entry, choose) for entry in data]
    found = re.fullmatch(r"([\d.]+) (\S+)", str(data))
    if not found or found[2] not in CONVERSIONS:
        return data
    unit, factor = choose(list(CONVERSIONS[found[2]].items()))
    return f"{float(found[1]) * factor!r} {unit}"


def marks(result):
    return result.verdict, [
        (entry["id"], entry["direction"], entry["story"], entry["status"]) for entry in result.checks
    ]


@pytest.mark.parametrize("name", ["islamabad-tower", "barracks"])
def test_the_examples_in_si_give_the_same_verdicts(name):
    in_si = converted(example(name, report_units="SI"), lambda options: options[0])
    assert in_si["stories"][0]["height"].endswith(" m")
    assert marks(clausewise.check(in_si)) == marks(clausewise.check(example(name)))


@given(st.sampled_from(LIMITS), st.booleans(), st.randoms(use_true_random=False))
def test_a_change_of_units_never_changes_a_verdict(case, passing, random):
    name, level, building, passes, fails = case
    building = filled(
        {"performance_level": level, "site_class": "B", "Ss": "1 g", "S1": "0.3 g"} | building,
        passes if passing else fails,
    )
    rules = "asce31-tier1"
    building = {"building_type": "C1", "secondary_types": ["C2"]} | building
    before, after = clausewise.check(building, rules), clausewise.check(converted(building, random.choice), rules)
    assert statuses(before, name)
    assert marks(before) == marks(after)


def removable(building):
    inputs = load_library().seen_from("asce31", "input")
    paths = [(key,) for key in building if key in inputs and inputs[key].body is None]
    for key, rows in building.items():
        if isinstance(rows, list) and key != "secondary_types":
            paths += [(key,), *((key, at, field) for at, row in enumerate(rows) for field in row if field != "name")]
    return paths


@settings(max_examples=40)
@given(st.sampled_from(["islamabad-tower", "barracks"]), st.booleans(), st.data())
def test_removing_an_input_never_makes_a_check_pass(name, answers, data):
    building = example(name, waivers=None) if answers else example(name, answers=None, waivers=None)
    for _ in range(3):
        before = clausewise.check(building)
        *path, last = data.draw(st.sampled_from(removable(building)))
        del (building[path[0]][path[1]] if path else building)[last]
        after = clausewise.check(building)
        failing = {entry["id"] for entry in before.checks if entry["status"] in ("NC", "unknown")}
        assert failing <= {entry["id"] for entry in after.checks if entry["status"] in ("NC", "unknown")}
        assert after.verdict != "compliant"
