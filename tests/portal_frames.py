"""A drawn frame with member forces by the portal method, so that a test can work any of them out again. In m and kN."""

from itertools import product
from string import ascii_uppercase

BAY, HEIGHT, BASE_SHEAR = 5.0, 3.2, 1000.0
DEAD, LIVE = 9.0, 2.0
"""Loads on a floor, with the frame's own weight."""
STATIONS, CASES = ("start", "middle", "end"), ("dead", "live", "quake_x", "quake_y")

SECTIONS = {
    "C": {"kind": "column", "width": "450 mm", "depth": "450 mm", "bars": "12-25 mm", "ties": "4 legs 10 mm @ 90"}
    | {"joint_ties": "4 legs 10 mm @ 100", "hook": "135 deg", "lap": "1300 mm", "lap_distance": "1 m"},
    "B": {"kind": "beam", "width": "300 mm", "depth": "700 mm", "top_bars": "3-20 mm", "bottom_bars": "3-16 mm"}
    | {"through_top_bars": "2-20 mm", "ties": "10 mm @ 200", "end_ties": "10 mm @ 100", "hook": "135 deg"}
    | {"lap": "1000 mm", "lap_distance": "1.5 m"},
    "S": {"kind": "slab", "thickness": "150 mm", "mesh": "10 mm @ 200", "finishes": "1.5 kPa", "partitions": "0 kPa"}
    | {"live_load": f"{LIVE} kPa"},
}
FACTS = {
    "year_built": 2012,
    "performance_level": "LS",
    "site_class": "C",
    "Ss": "0.7 g",
    "S1": "0.25 g",
    "fc": "28 MPa",
    "fy": "420 MPa",
    "design_snow_load": "0 kPa",
    "analysis_method": "linear_static",
    "analysis_base_shear": f"{BASE_SHEAR} kN",
    "model_3d": "yes",
    "knowledge_level": "usual",
    "zone": "2B",
    "soil_profile": "SC",
    "occupancy_category": "standard",
    "structural_system": "concrete_IMRF",
    "heavy_live_load": "no",
    "in_plane_offset": "no",
    "out_of_plane_offset": "no",
    "orthogonal_system": "yes",
    "heavy_walls": "no",
    "anchored_items": [],
}


ANSWERS = dict.fromkeys(
    ["actions_complete", "components_complete", "model_complete", "chords_and_ties", "other_chapters"], "C"
)
ANSWERS |= dict.fromkeys(["analysis_follows_code", "detailing", "members_covered", "site_and_foundations"], "C")
ANSWERS |= dict.fromkeys(["other_deficiencies", "vertical_motion"], "N/A")


def story_shear(story, stories):
    return BASE_SHEAR * sum(range(story + 1, stories + 1)) / sum(range(stories + 1))


def forces(unit, **cases):
    """Each case is one value, or a value for each station."""
    along = {case: cases.get(case, 0) for case in CASES}
    along = {case: value if isinstance(value, tuple) else (value,) * 3 for case, value in along.items()}
    return {station: {case: f"{along[case][at]:.4f} {unit}" for case in CASES} for at, station in enumerate(STATIONS)}


def members(story, stories, bays):
    def unit_shear(level):
        """That of an outer column. An inner one takes twice as much."""
        return story_shear(level, stories) / (2 * bays * (bays + 1)) if level < stories else 0

    def beam_moment(level):
        return (unit_shear(level) + unit_shear(level + 1)) * HEIGHT / 2

    def share(line):
        return 1 if line in (0, bays) else 2

    def name(i, j):
        return f"{ascii_uppercase[j]}{i + 1}"

    overturning = sum(2 * beam_moment(level) / BAY for level in range(story, stories))
    for i, j in product(range(bays + 1), repeat=2):
        area = (stories - story) * share(i) * share(j) * BAY**2 / 4
        x, y = share(i) * unit_shear(story), share(j) * unit_shear(story)
        pulls = {"quake_x": overturning * (2 - share(i)), "quake_y": overturning * (2 - share(j))}
        yield {
            "name": name(i, j),
            "P": forces("kN", dead=-DEAD * area, live=-LIVE * area, **pulls),
            "V2": forces("kN", quake_x=x),
            "V3": forces("kN", quake_y=y),
            "M3": forces("kN-m", quake_x=(x * HEIGHT / 2, 0, -x * HEIGHT / 2)),
            "M2": forces("kN-m", quake_y=(y * HEIGHT / 2, 0, -y * HEIGHT / 2)),
        }
        for case, line, (k, m) in (("quake_x", j, (i + 1, j)), ("quake_y", i, (i, j + 1))):
            if max(k, m) <= bays:
                loads = {"dead": DEAD * share(line) * BAY / 4, "live": LIVE * share(line) * BAY / 4}
                moments = {key: tuple(w * BAY**2 / n for n in (-12, 24, -12)) for key, w in loads.items()}
                shears = {key: (-w * BAY / 2, 0, w * BAY / 2) for key, w in loads.items()}
                sway = beam_moment(story)
                yield {
                    "name": f"{name(i, j)}-{name(k, m)}",
                    "M3": forces("kN-m", **moments, **{case: (sway, 0, -sway)}),
                    "V2": forces("kN", **shears, **{case: 2 * sway / BAY}),
                }


def movements(story, stories, bays):
    drifts = [story_shear(level, stories) / (7.5 * (bays + 1) ** 2) for level in range(story + 1)]
    return {
        "analysis_eccentricity": "5%",
        "stabilizing_moment": f"{0.4 * DEAD * (stories - story) * (bays * BAY) ** 3} kN-m",
        "average_displacement": f"{sum(drifts):.3f} mm",
        "greatest_displacement": f"{1.05 * sum(drifts):.3f} mm",
        "worse_end_drift": f"{1.05 * drifts[-1]:.3f} mm",
        "other_end_drift": f"{0.95 * drifts[-1]:.3f} mm",
        "element_shear_ratio": round(2 / (bays * (bays + 1)), 2),
    }


def frame(stories=2, bays=2, sections=None, layout=(), **changes):
    """`sections` changes or adds sections by name. A change to None takes the key out."""
    schedule = {name: SECTIONS.get(name, {}) | (sections or {}).get(name, {}) for name in SECTIONS | (sections or {})}
    building = FACTS | {
        "name": "Portal frame",
        "answers": ANSWERS,
        "bays_x": f"{bays} x {BAY} m",
        "bays_y": f"{bays} x {BAY} m",
        "sections": [{"name": name} | kept(section) for name, section in schedule.items()],
        "layout": [*({"section": name} for name in SECTIONS), *layout],
        "stories": [
            {"name": f"L{story + 1}", "height": f"{HEIGHT} m", "members": list(members(story, stories, bays))}
            | movements(story, stories, bays)
            for story in range(stories)
        ],
    }
    return kept(building | changes)


def kept(entries):
    return {key: value for key, value in entries.items() if value is not None}
