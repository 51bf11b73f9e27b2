"""One line of a layout, read and held against the kind of member that it places or removes."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from clausewise.diagnostics import Problems, error, quoted, suggest
from clausewise.inputs.layout_grid import AXES, Grid, Region
from clausewise.inputs.layout_stories import Story, stories_named
from clausewise.inputs.values import ValueReader
from clausewise.library.provision import Provision
from clausewise.reading.located import Fields, Text, is_blank, refuse_unknown_keys

_ANY_LINE = ("name", "section", "remove", "at", "stories")
_SHORTENED = ("length", "offset", "height")
PASSED_ON = ("opening_width", "opening_height", "sill", "height", "added_dead")
"""The keys that each member takes just as they are written."""


@dataclass(frozen=True, slots=True, eq=False)
class Layer:
    """Members that take one another's place. `size` counts the dimensions of their spots."""

    noun: str
    size: int
    prefix: str
    keys: tuple[str, ...]


COLUMNS = Layer("column", 0, "", ("turned",))
BEAMS = Layer("beam", 1, "", ("along",))
WALLS = Layer("wall", 1, "W ", ("along", "opening_width", "opening_height", "sill", *_SHORTENED))
PARAPETS = Layer("parapet", 1, "P ", ("along", *_SHORTENED))
SLABS = Layer("slab", 2, "S ", ("opening_area",))
OVERHANGS = Layer("overhang", 1, "S ", ("along", "overhang"))
LAYERS = (COLUMNS, BEAMS, WALLS, SLABS, OVERHANGS, PARAPETS)
_LAYER_OF = {
    "column": COLUMNS,
    **dict.fromkeys(("beam", "spandrel"), BEAMS),
    **dict.fromkeys(("wall", "infill", "masonry"), WALLS),
    "parapet": PARAPETS,
    "slab": SLABS,
}
_GOES_WITH = {"opening_height": "opening_width", "sill": "opening_width", "offset": "length"}


@dataclass(frozen=True, slots=True)
class Section:
    """`kind` is empty if it is left out, and None if it is wrong, which the reader of sections says."""

    name: Text
    kind: str | None


@dataclass(slots=True, eq=False)
class Line:
    """With no `section`, it removes members of its `kind`. `values` are those of `row`, as read."""

    row: Fields
    values: Mapping[str, Any]
    section: Section | None
    kind: str
    layer: Layer
    regions: Sequence[Region]
    stories: Sequence[int]

    @property
    def along(self) -> int | None:
        return AXES.index(self.values["along"]) if "along" in self.values else None

    @property
    def effect(self) -> object:
        """The same for two lines that would place the same member."""
        return self.section, {key: value for key, value in self.values.items() if key not in (*_ANY_LINE, "along")}


@dataclass(frozen=True, slots=True)
class LineReader:
    inputs: Mapping[str, Provision]
    values: ValueReader
    grid: Grid
    stories: Sequence[Story]
    sections: Mapping[str, Section]

    def read(self, written: Fields) -> Line | None:
        """None for a line whose section has a fault of its own."""
        problems, values = Problems(), {}
        refuse_unknown_keys(written, ("name", *self.inputs), problems)
        row = Fields({key: value for key, value in written.items() if key in self.inputs and not is_blank(value)})
        row.place = written.place
        for key, value in row.items():
            with problems.gathering(value.place):
                read, choices = self.values.read(value, self.inputs[key])[0], self.inputs[key].choices
                values[key] = choices[read] if choices else read
        regions, stories = [], [*range(len(self.stories))]
        with problems.gathering():
            regions = self.grid.regions(values["at"]) if "at" in values else []
        with problems.gathering():
            stories = stories_named(values["stories"], self.stories) if "stories" in values else stories
        problems.raise_any()
        if ("section" in row) == ("remove" in row):
            hint = "Write two lines." if "section" in row else "Add 'section' or 'remove'."
            raise error("a line of the layout either places a section or removes members", row.place, hint)
        section = self._section(values["section"]) if "section" in row else None
        kind = section.kind if section else values["remove"]
        if kind is None:
            return None
        layer = OVERHANGS if kind == "slab" and "overhang" in row else _LAYER_OF[kind]
        _refuse_unfit_keys(row, kind, layer)
        if not regions and section and layer is WALLS:
            raise error("this line does not say where its walls are", row.place, "Add 'at', such as perimeter or all.")
        regions = regions or [self.grid.everywhere(Text.at("", row.place))]
        return Line(row, values, section, kind, layer, regions, stories)

    def _section(self, name: Text) -> Section:
        found = self.sections.get(" ".join(name.casefold().split()))
        if found is None:
            hint = suggest(name, (one.name for one in self.sections.values())) or "List the sections."
            raise error(f"there is no section named {quoted(name)}", name.place, hint)
        if found.kind == "":
            raise error(f"the section {quoted(found.name)} does not state its kind", found.name.place, "Add 'kind'.")
        if found.kind and found.kind not in _LAYER_OF:
            hint = "List each such member under 'members'."
            raise error(f"a layout cannot place a section of the kind {found.kind}", name.place, hint)
        return found


def _refuse_unfit_keys(row: Fields, kind: str, layer: Layer) -> None:
    own = [*layer.keys, "added_dead", *(_SHORTENED if kind == "spandrel" else ())]
    for key in row:
        if "remove" in row and key not in _ANY_LINE and not (key == "along" and key in own):
            raise error(f"'{key}' means nothing on a line that removes", key.place, "Delete it.")
        if key not in (*_ANY_LINE, *own):
            raise error(f"'{key}' means nothing for this {layer.noun}", key.place, f"It can have: {', '.join(own)}.")
        if key in _GOES_WITH and _GOES_WITH[key] not in row:
            raise error(f"'{key}' means nothing without '{_GOES_WITH[key]}'", key.place, "Add that too.")
