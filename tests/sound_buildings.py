"""A building that complies under each ruleset, for tests to change."""

from support import at, example


def sound(**changes):
    """The barracks with walls both ways, thick enough to pass."""
    stories = [{"height": "10 ft", "weight": "800 kip", "wall_area": "100 ft^2", "wall_lines": 2}] * 3
    return example("barracks", **{"building_type": "C2", "stories": stories, "waivers": None} | changes)


def school(**changes):
    """The example with its one deficiency mended."""
    building = example("school-frame", **changes)
    for row in building.get("actions", []):
        if row["name"] == "C1 shear":
            row["strength"] = "20"
    return building


ANSWERED = [
    "components_complete",
    "other_chapters",
    "chords_and_ties",
    "model_complete",
    "overturning",
    "diaphragm_acceptance",
]


def detailed_school(side_drift_ratio="1.3", top_width="80 ft", **changes):
    """The Tier 2 example, with what FEMA 356 also asks."""
    more = {
        "rules": "asce31-tier3",
        "knowledge_level": "usual",
        "orthogonal_system": "yes",
        "linear_irregularities": [],
        "heavy_walls": "no",
        "answers": dict.fromkeys(ANSWERED, "C"),
    }
    building = example("school-frame", **(more | changes))
    for story, width in zip(building["stories"], ["80 ft", top_width], strict=True):
        story |= {"plan_width": width, "side_drift_ratio": side_drift_ratio or ""}
    tables = {"conforming": "no", "steel_ratio": "0", "shear_ratio": "2"}
    building["actions"] = [
        at(building["actions"], name=name) | tables | {"seismic": seismic}
        for name, seismic in [("B1 end moment", "20"), ("C1 base moment", "20"), ("C1 shear", "3")]
    ]
    return building


SITE = {"site_class": "B", "Ss": "1 g", "S1": "0.5 g", "performance_level": "LS"}

PROCEDURES = ["fema356-lsp", "fema356-ldp", "fema356-nsp", "fema356-ndp"]

JUDGEMENTS = """components_complete other_chapters overturning diaphragm_acceptance chords_and_ties model_complete
static_plan_limit static_torsion_limit two_load_patterns motions_scaled"""


def stories(count, stiffness=100):
    return [{"height": "10 ft", "weight": "100 kip", "stiffness": f"{stiffness} kip/in"} for _ in range(count)]


def points(*pairs):
    return [[f"{x} in", f"{y} kip"] for x, y in pairs]


def frame(**changes):
    """A sound one-story frame with one action that governs, described for all four procedures."""
    action = {
        "component": "unlisted",
        "kind": "shear",
        "control": "deformation",
        "unit": "kip",
        "dead": 1,
        "live": 1,
        "seismic": 10,
        "strength": 100,
        "m_LS": 2,
        "rotation_LS": "0.02 rad",
        "plastic_rotation": "0.01 rad",
        "action_peaks": [{"rotation": "0.01 rad"}] * 3,
    }
    member = action | {
        **{"kind": "flexure", "unit": "kip_ft", "seismic": 2, "m_LS": 6, "axial_ratio": 0.1, "other_axis_ratio": 0},
        **{"flange_slenderness": 6, "web_slenderness": 30, "expected_yield": "50 ksi", "yield_rotation": "0.01 rad"},
    }
    building = SITE | {
        "building_type": "S1",
        "heavy_walls": "no",
        "knowledge_level": "comprehensive",
        "orthogonal_system": "yes",
        "stories": stories(1),
        "design_snow_load": "0 psf",
        "analysis_method": "linear_static",
        "analysis_base_shear": "100 kip",
        "pushover_curve": points((0, 0), (0.5, 50), (10, 60)),
        "results_displacement": "3 in",
        "ground_motions": 3,
        "motion_SXS": "1 g",
        "motion_SX1": "0.5 g",
        "actions": [action, member | {"component": "steel_beam"}, member | {"component": "steel_column"}],
        "answers": dict.fromkeys(JUDGEMENTS.split(), "C"),
    }
    return {key: value for key, value in (building | changes).items() if value is not None}


def for_procedure(rules, **changes):
    return frame(analysis_method="linear_dynamic" if rules.endswith("ldp") else "linear_static", **changes)


def office(**changes):
    """The example without its weak parapet."""
    return example("quetta-office", **{"anchored_items": []} | changes)


# Flexure at 200 kip; diagonal tension at 323 kip, or 180 kip after yield; web crushing at 617 kip.
WALL = {
    "name": "Wall",
    "type": "RC1",
    "mode": "flexure_shear",
    "severity": "moderate",
    "length": "100 in",
    "thickness": "10 in",
    "gross_area": "1000 in^2",
    "shear_span": "10 ft",
    "axial_load": "0 kip",
    "moment_strength": "2000 kip-ft",
    "longitudinal_ratio": "0.0125",
    "transverse_ratio": "0.003",
    "shear_steel_extent": "100 in",
    "drift": "1%",
    "can_rock": "no",
}

CURVE = [["0 in", "0 kip"], ["1 in", "1000 kip"], ["12 in", "1100 kip"]]

OBJECTIVE = {
    "name": "Life Safety",
    "level": "LS",
    "SXS": "1 g",
    "SX1": "0.4 g",
    "hysteresis_factor": "1",
    "pre_event_capacity": "8 in",
    "post_event_capacity": "7 in",
    "restored_capacity": "8 in",
}


def damaged(*components, **changes):
    """A damaged building that complies. A change to None takes the key out."""
    described = {
        "format": "1",
        "name": "Sound",
        "rules": "fema307-damage",
        "fc": "3000 psi",
        "fy": "40 ksi",
        "surveyed_walls": [{"name": "A", "wall_components": list(components or [WALL])}],
        "pre_event_pushover": CURVE,
        "post_event_pushover": [["0 in", "0 kip"], ["1.2 in", "800 kip"], ["12 in", "880 kip"]],
        "restored_pushover": CURVE,
        "pre_event_period": "0.5 s",
        "pushover_weight": "2500 kip",
        "roof_factor": "1.2",
        "p_delta_factor": "1",
        "event_displacement": "1 in",
        "given": {"walls_suit_curve": {"value": "yes", "reason": "One wall stands for many."}},
        "damaged_behavior_type": "B",
        "damage_objectives": [OBJECTIVE],
        "answers": {"survey_complete": "C", "models_reflect_damage": "C"},
    }
    return {key: value for key, value in (described | changes).items() if value is not None}


def mended(**changes):
    """The published layout with every wall of stories 2 and 3 made 12% longer."""
    building = example("soft-story-wood", **changes)
    for story in building["stories"][1:3]:
        for element in story["lateral_elements"][2:]:
            element["length"] = f"{1.12 * float(element['length'].split()[0])} ft"
    return building
