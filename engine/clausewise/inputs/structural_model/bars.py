"""A concrete section's bars, as the schedule writes them. Those that the program is to design are not as built."""

from __future__ import annotations

import math

from clausewise.inputs.structural_model.model import Entry, Model, matches

_TO_DESIGN = "the bars of these sections are to be designed, and so are unknown until 'sections' gives them as built"
_AS_BUILT = "the bars and ties of these sections were taken as built, so hold them against the drawings"


def bars_of(model: Model, name: str, kind: str, shape: str) -> dict[str, float | str | None]:
    entry = model.entries["bars"].get(name)
    values: dict[str, float | str | None] = {}
    if entry:
        values = _of_column(model, entry, shape) if kind == "column" else _of_beam(entry)
    model.notes[_AS_BUILT if values else _TO_DESIGN].append(name)
    for key, own in (("fy", "material"), ("tie_fy", "tie_material")):
        if entry and entry.text(own):
            values[key] = model.named("material", entry.text(own), entry).numbers.get("fy")
    return values


def _of_column(model: Model, entry: Entry, shape: str) -> dict[str, float | str | None]:
    size, area = entry.numbers, _bar_area(model, entry, "size")
    along_depth, along_width, count = _counts(entry, shape)
    if entry.text("purpose").casefold() not in ("check", "no") or not (area and count):
        return {}
    corner = _bar_area(model, entry, "corner") if along_depth else None
    groups = [(4, corner), (count - 4, area)] if corner and corner != area else [(count, area)]
    values: dict[str, float | str | None] = {
        "bars": " + ".join(f"{number} x {_in_mm2(one)}" for number, one in groups if number),
        "bars_along_width": along_width or None,
    }
    if "cover" in size:
        # 9.x, which names its bar and has no ties, measures to the bar's center.
        to_center = entry.text("pattern") and entry.text("size")
        values["cover"] = size["cover"] - (math.sqrt(area / math.pi) if to_center else 0)
    if (tie := _bar_area(model, entry, "tie")) and size.get("tie_spacing"):
        legs = min(size.get("legs_2") or 2, size.get("legs_3") or 2) if along_depth else 2
        values["ties"] = f"{legs:.0f} legs {_in_mm2(tie)} @ {size['tie_spacing'] * 1e3:.1f} mm"
    return values


def _counts(entry: Entry, shape: str) -> tuple[int, int, int]:
    """In each face along the depth and the width, and in all. None, unless they lie as the shape does."""
    pattern, size = entry.text("pattern"), entry.numbers
    is_round = pattern.upper().startswith("C") or entry.text("arrangement").upper().startswith("C")
    if is_round != (shape == "circle"):
        return 0, 0, 0
    if is_round:
        found = matches(r"C-([0-9]{1,3})", pattern)
        return 0, 0, int(found[1] if found else size.get("round", 0))
    found = matches(r"R-([0-9]{1,3})-([0-9]{1,3})", pattern)
    depth, width = (
        map(int, found.groups()) if found else (int(size.get(key, 0)) for key in ("along_depth", "along_width"))
    )
    return (depth, width, 2 * (depth + width) - 4) if min(depth, width) > 1 else (0, 0, 0)


def _of_beam(entry: Entry) -> dict[str, float | str | None]:
    """The program has only areas, and the lesser of the two ends is taken."""
    size = entry.numbers
    areas = {side: min(size.get(f"{side}_start", 0), size.get(f"{side}_end", 0)) for side in ("top", "bottom")}
    if min(areas.values()) <= 0:
        return {}
    cover = max(size.get("top_cover", 0), size.get("bottom_cover", 0))
    return {f"{side}_bars": _in_mm2(area) for side, area in areas.items()} | {"cover": cover or None}


def _bar_area(model: Model, entry: Entry, key: str) -> float | None:
    named = model.entries["bar"].get(entry.text(key))
    area = entry.numbers.get(f"{key}_area", named.numbers.get("area", 0) if named else 0)
    return area if area > 0 else None


def _in_mm2(area: float) -> str:
    return f"{area * 1e6:.2f}".removesuffix(".00") + " mm^2"
