"""Reads a model from the tables that define it."""

from __future__ import annotations

import math
import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from itertools import accumulate

from clausewise.diagnostics import ClausewiseError, error, quoted
from clausewise.inputs.analysis_files import Options
from clausewise.inputs.analysis_levels import compared
from clausewise.inputs.analysis_numbers import numbers
from clausewise.inputs.analysis_tables import Export, squeezed
from clausewise.inputs.structural_model.model import Entry, Model, Object, Point, settings
from clausewise.inputs.values import ValueReader

_KEPT_FROM_ABOVE = ("case", "load_set", "mass_source")
_LOADS = {"joint_load": "joint", "frame_load": "frame", "area_load": "area"}


def kind_of(export: Export) -> str:
    return next(str(kind) for kind, mapping in settings()["entries"].items() if mapping is export.mapping)


def read_tables(tables: Sequence[tuple[Export, Options]], heights: Mapping[str, float], values: ValueReader) -> Model:
    """`heights` are those of the building's stories, lowest first."""
    first = tables[0][0]
    present = {squeezed(export.title) for export, _ in tables}
    if lacking := [titles[0] for titles in settings()["needs"] if not present & {*map(squeezed, titles)}]:
        raise error(f"the model's tables lack {', '.join(lacking)}", first.place, "Export those too, or the .e2k.")
    if not heights:
        raise error("the model's tables need the stories' heights", first.place, "Export Story Definitions too.")
    model = Model(first.sheet.file, list(heights), [0, *accumulate(heights.values())])
    for export, options in tables:
        for entry in _entries(export, options, values):
            model.add(kind_of(export), entry)
    _Placer(model).place_all()
    return model


def _entries(export: Export, options: Options, values: ValueReader) -> list[Entry]:
    entries, kind = [Entry(export.sheet, line, {"table": export.title}) for line, _ in export.rows], kind_of(export)
    for name, rule in export.mapping["fields"].items():
        if not (column := export.column(rule.get("table"))):
            continue
        if "unit" in rule:
            factor = _factor(export, options.unit(export, column[1], rule["unit"]), rule, values)
            for entry, number in zip(entries, numbers(export, [rule["table"]], values)[0].tolist(), strict=True):
                entry.numbers |= {} if math.isnan(number) else {name: number * factor}
        else:
            for entry, text in zip(entries, export.texts(export.rows, rule["table"]), strict=True):
                entry.texts |= {name: str(text)} if text else {}
    for above, entry in zip([entries[0], *entries], entries, strict=False):
        if kind in _KEPT_FROM_ABOVE:
            entry.texts.setdefault("name", above.text("name"))
        if "shape" in export.mapping["fields"]:
            entry.texts.setdefault("shape", export.title)
    return entries


def _factor(export: Export, spelling: str, rule: Mapping[str, str], values: ValueReader) -> float:
    pattern = re.sub("force|length", lambda word: {"force": "N", "length": "m"}[word[0]], rule["unit"])
    try:
        unit, expected = values.units.parse(spelling), values.units.parse("" if pattern == "none" else pattern)
        if unit.dimension != expected.dimension:
            raise error(f"{quoted(spelling)} is {unit.dimension}, where {expected.dimension} is needed")
    except ClausewiseError as failure:
        raise error(failure.problems[0].message, export.place_of(0, rule["table"]), failure.problems[0].hint) from None
    return unit.factor


class _Placer:
    def __init__(self, model: Model) -> None:
        self.model = model
        self.positions = {compared(name): at for at, name in enumerate(model.stories)}
        points = model.every("point")
        # No point lies above the top of its story, and some lie on it.
        self.base = max(
            (one.required("z") - model.levels[self._story(one) + 1] for one in points if self._story(one) >= 0),
            default=0,
        )

    def place_all(self) -> None:
        model = self.model
        corners: dict[tuple[str, str, str], list[Point]] = defaultdict(list)
        for point in model.every("point"):
            corners["joint", point.text("label"), point.text("story")].append(self._point(point.text("name"), point))
        for kind, shape in (("frame", "frame_ends"), ("area", "area_corners")):
            owners: dict[str, Entry] = {}
            for row in model.every(shape):
                # The further corners of an area stand in further rows.
                owner = owners.setdefault(row.text("name"), row)
                names = [text for key, text in row.texts.items() if key.startswith(("start", "end", "corner"))]
                corners[kind, owner.text("label"), owner.text("story")] += (self._point(name, row) for name in names)
            for owner in owners.values():
                self._assign(kind, owner, is_null="null" in owner.text("table").casefold())
        for load, kind in _LOADS.items():
            for entry in model.every(load):
                self._assign(kind, entry, is_null=True)
        for kind in _LOADS.values():
            for entry in model.every(kind):
                own = corners.get((kind, entry.text("label"), entry.text("story")), [])
                if len(own) < 1 + (kind != "joint"):
                    message = f"no table of connectivity says where the {kind} {quoted(entry.text('label'))} is"
                    raise error(message, entry.place, "Export the connectivity of every kind of object.")
                model.place(Object(kind, entry.text("label"), self._story(entry, own), own, entry))

    def _assign(self, kind: str, row: Entry, is_null: bool) -> None:
        known = self.model.entries[kind].get((row.text("label"), row.text("story")))
        if not (is_null or (known and "section" in known.texts)):
            message = f"no table gives the section of the {kind} {quoted(row.text('label'))}"
            raise error(message, row.place, "Export the assignments of section properties too.")
        texts: dict[str, str] = {key: row.texts[key] for key in ("label", "story", "opening") if key in row.texts}
        self.model.add(kind, Entry(row.sheet, row.line, texts))

    def _story(self, entry: Entry, corners: Sequence[Point] = ()) -> int:
        at = self.positions.get(compared(entry.text("story")), -1)
        if at < 0 and any(corner.z > self.model.levels[1] / 2 for corner in corners):
            raise error(f"the building's stories do not include {quoted(entry.text('story'))}", entry.place)
        return at

    def _point(self, name: str, user: Entry) -> Point:
        point = self.model.named("point", name, user)
        return Point(point.required("x"), point.required("y"), point.required("z") - self.base)
