"""A model's sections: what kind of member each can be, its row in the schedule, and what it weighs."""

from __future__ import annotations

import math
from dataclasses import dataclass

from clausewise.inputs.structural_model.bars import bars_of
from clausewise.inputs.structural_model.model import Entry, Model, matches, settings
from clausewise.inputs.structural_model.parts import UNLISTED

_STEEL_OF_A_POUND_A_FOOT = 1.8960e-4
"""Square metres."""


@dataclass(slots=True)
class Section:
    """`size` is the area of a line, or the thickness of an area."""

    entry: Entry
    material: Entry | None
    shape: str
    is_line: bool
    size: float | None

    @property
    def made_of(self) -> str:
        return self.material.text("type").casefold() if self.material else ""

    def why_unlisted(self, kind: str) -> str:
        """Blank if a member of this kind can have this section."""
        if self.made_of != "concrete" and (self.made_of, kind) != ("masonry", "wall"):
            return "not of concrete"
        shapes = {"column": ("rectangle", "circle"), "beam": ("rectangle",)}.get(kind, ("solid",))
        return "" if self.shape in shapes else "of a shape that is not known"


def read_section(model: Model, name: str, user: Entry, is_line: bool) -> Section:
    entry = model.named("frame_section" if is_line else "shell_section", name, user)
    material = model.named("material", entry.text("material"), entry) if entry.text("material") else None
    shapes = settings()["shapes"]
    shape = next((str(shape) for shape, pattern in shapes.items() if matches(pattern, entry.text("shape"))), "")
    try:
        size = _area(entry, shape) if is_line else _thickness(entry, shape, material)
    except (KeyError, ZeroDivisionError):
        size = None
    return Section(entry, material, shape, is_line, entry.numbers.get("area") if size is None else size)


def _area(entry: Entry, shape: str) -> float | None:
    size = entry.numbers
    match shape:
        case "rectangle":
            return size["depth"] * size["width"]
        case "circle":
            return math.pi * size["depth"] ** 2 / 4
        case "pipe":
            return math.pi * (size["depth"] - size["web"]) * size["web"]
        case "box" | "two_flanges":
            webs = 2 if shape == "box" else 1
            return 2 * size["width"] * size["flange"] + webs * (size["depth"] - 2 * size["flange"]) * size["web"]
        case "one_flange" | "two_angles":
            webs, width = 2 if shape == "two_angles" else 1, size["width"] - size.get("gap", 0)
            return width * size["flange"] + webs * (size["depth"] - size["flange"]) * size["web"]
    named = matches(settings()["shapes"]["by_weight"], entry.text("shape"))
    return float(named["pounds"]) * _STEEL_OF_A_POUND_A_FOOT if named else None


def _thickness(entry: Entry, shape: str, material: Entry | None) -> float | None:
    """Of a deck, that of a solid slab which weighs as much."""
    size = entry.numbers
    if shape == "deck" and material:
        ribs = size["rib_depth"] * (size["rib_top"] + size["rib_bottom"]) / 2 / size["rib_spacing"]
        return size["thickness"] + ribs + size["sheet_weight"] / material.numbers["density"]
    return size["thickness"] if shape == "solid" else None


def schedule_values(model: Model, section: Section, kind: str, own_dead: float) -> dict[str, float | str]:
    """The unit weight takes in the model's factors on it."""
    size, material = section.entry.numbers, section.material.numbers if section.material else {}
    values: dict[str, float | str | None] = {"kind": kind}
    if "density" in material:
        values["density"] = material["density"] * size.get("weight_factor", 1) * own_dead
    if kind == UNLISTED:
        values["area" if section.is_line else "thickness"] = section.size
    elif section.is_line:
        sides = {"diameter": "depth"} if section.shape == "circle" else {"depth": "depth", "width": "width"}
        values |= {key: size.get(own) for key, own in sides.items()}
        values |= {key: material.get(key) for key in ("fc", "fy", "tie_fy")}
        values |= bars_of(model, section.entry.text("name"), kind, section.shape)
    else:
        values["width" if kind == "spandrel" else "thickness"] = section.size
        values |= {key: material.get(key) for key in (("fm",) if kind == "masonry" else ("fc", "fy"))}
    if kind in ("slab", "masonry"):
        # The model's loads are on its members.
        values |= dict.fromkeys(("finishes", "partitions", "live_load")[: 3 if kind == "slab" else 1], 0.0)
    return {key: value for key, value in values.items() if value is not None}
