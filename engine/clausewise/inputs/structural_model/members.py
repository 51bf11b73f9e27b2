"""Sorts a model's objects into members, and finds a member for each load that lies on none."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping, Sequence

import numpy as np

from clausewise.inputs.structural_model.floors import floor_parts
from clausewise.inputs.structural_model.frames import frame_parts
from clausewise.inputs.structural_model.loads import Load, Loads
from clausewise.inputs.structural_model.model import NEAR, Model, Object
from clausewise.inputs.structural_model.parts import UNLISTED, Part, unlisted
from clausewise.inputs.structural_model.sections import Section
from clausewise.inputs.structural_model.walls import is_upright, wall_parts


def is_member(one: Object) -> bool:
    return bool(one.section) and one.story >= 0 and not one.entry.says_yes("opening") and one.extent > NEAR**2


def parts_of(model: Model, sections: Mapping[Object, Section]) -> list[Part]:
    """`sections` has that of each object which `is_member`."""
    areas = [one for one in sections if one.kind == "area"]
    openings = [one for one in model.objects if one.entry.says_yes("opening") and one.story >= 0]
    parts = [
        *frame_parts(model, [one for one in sections if one.kind == "frame"], sections),
        *wall_parts(model, [*filter(is_upright, areas)], [*filter(is_upright, openings)], sections),
        *floor_parts(model, [one for one in areas if one.is_level], [one for one in openings if one.is_level]),
        *(unlisted(one, "sloped") for one in areas if not (one.is_level or is_upright(one))),
    ]
    for part in parts:
        if part.kind != UNLISTED and (why := sections[part.source].why_unlisted(part.kind)):
            part.unlist(why)
        elif part.kind == "wall" and sections[part.source].made_of == "masonry":
            part.kind = "masonry"
    used = {piece.of for part in parts for piece in part.pieces}
    for one in model.objects:
        if one.story < 0 and one.section:
            model.notes["these lie at the base, and are in no story"].append(model.called(one))
        elif one.entry.says_yes("opening") and not (one.is_level or is_upright(one)):
            model.notes["these sloped openings were not taken out"].append(model.called(one))
        elif one.kind != "joint" and one.story >= 0 and one not in used and not one.entry.says_yes("opening"):
            model.notes["these have no section or no size, and give only their loads"].append(model.called(one))
    return parts


def loads_on(model: Model, parts: Sequence[Part], loads: Loads) -> dict[Part, Load]:
    """A load on a joint, or on an object that is no member, goes to the nearest member of its story."""
    totals: dict[Part, Load] = defaultdict(Load)
    by_story = defaultdict(list)
    for part in parts:
        by_story[part.story].append(part)
        for piece in part.pieces:
            totals[part].add(loads.on(piece.of), piece.loaded / piece.of.extent)
    used = {piece.of for part in parts for piece in part.pieces}
    centers = {story: np.array([_center(part.values) for part in own]) for story, own in by_story.items()}
    for one in model.objects:
        if one in used or one.story < 0 or one.entry.says_yes("opening") or loads.on(one) == Load():
            continue
        if one.story not in centers:
            model.notes["the loads on these are in stories with no members, and were not counted"].append(
                model.called(one)
            )
            continue
        middle = ((one.low.x + one.high.x) / 2, (one.low.y + one.high.y) / 2)
        totals[by_story[one.story][int(np.argmin(np.hypot(*(centers[one.story] - middle).T)))]].add(loads.on(one))
    return totals


def _center(values: Mapping[str, float]) -> tuple[float, float]:
    return (values["x1"] + values.get("x2", values["x1"])) / 2, (values["y1"] + values.get("y2", values["y1"])) / 2
