"""Carries out a layout's lines in order, and writes a row for each member that is left standing."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cache

from clausewise.diagnostics import ClausewiseError, error, quoted
from clausewise.inputs.layout_grid import AXES, Floor, Grid, Region, Spot, bays_at
from clausewise.inputs.layout_lines import COLUMNS, LAYERS, OVERHANGS, PARAPETS, PASSED_ON, SLABS, Layer, Line
from clausewise.reading.located import Fields, Text

TOUCHING = 1e-6
"""In metres. Lengths that differ by less are the same."""


@dataclass(frozen=True, slots=True)
class Piece:
    """`start` and `end` are along the way that it runs, if it lies on a line."""

    line: Line
    start: float = 0.0
    end: float = 1.0

    def overlaps(self, other: Piece) -> bool:
        return min(self.end, other.end) - max(self.start, other.start) > TOUCHING

    def repeats(self, other: Piece) -> bool:
        return (self.start, self.end, self.line.effect) == (other.start, other.end, other.line.effect)


@dataclass(slots=True)
class Draft:
    """`standing` goes by story, layer and spot. So does `gaps`, with the line that emptied the spot."""

    grid: Grid
    floors: Sequence[Floor]
    standing: dict[tuple[int, Layer, Spot], list[Piece]] = field(default_factory=dict)
    gaps: dict[tuple[int, Layer, Spot], Line] = field(default_factory=dict)
    undone_by: dict[Line, Line] = field(default_factory=dict)

    def carry_out(self, line: Line) -> None:
        changed = 0
        for region in line.regions:
            # A slab that is removed from a line can only be an overhang.
            is_overhang = line.layer is SLABS and not line.section and not any(region.spots(SLABS.size))
            layer = OVERHANGS if is_overhang else line.layer
            slots = [
                (story, layer, spot)
                for story in line.stories
                for spot in self._spots(line, region, layer, self.floors[story])
            ]
            if line.section and slots:
                changed += sum(self._place(slot, self._piece(line, region, slot[2])) for slot in slots)
            elif not line.section and sum(self._remove(slot, line) for slot in slots):
                changed += 1
            else:
                raise _nothing_at(region, line)
        if not changed:
            raise error("this line changes nothing: the lines before it place the same", line.row.place, "Delete it.")

    def _spots(self, line: Line, region: Region, layer: Layer, floor: Floor) -> Iterator[Spot]:
        words = [region.word]
        if layer is OVERHANGS or (layer is PARAPETS and line.section and (not region.text or region.word == "roof")):
            words.append("perimeter")
        if layer is PARAPETS and line.section and "stories" not in line.values:
            words.append("roof")
        words, along = [word for word in words if word != "all"], line.along
        for spot in region.spots(layer.size):
            if spot in floor.spots and (along is None or spot[along] % 2) and all(floor.has(w, spot) for w in words):
                yield spot

    def _piece(self, line: Line, region: Region, spot: Spot) -> Piece:
        values = line.values
        if line.layer.size != 1:
            (x1, x2), (y1, y2) = self.grid.ends(spot, 0), self.grid.ends(spot, 1)
            if values.get("opening_area", -1) > (x2 - x1) * (y2 - y1) - TOUCHING:
                message = f"the openings take up all of the bay {self.grid.label(spot)}"
                raise error(message, line.row["opening_area"].place, "For a bay with no slab, write 'remove: slab'.")
            return Piece(line)
        axis = spot[1] % 2
        start, end = self.grid.ends(spot, axis)
        if "length" in values:
            near, far = values.get("offset", 0), values.get("offset", 0) + values["length"]
            if far > end - start + TOUCHING:
                hint = "Each bay takes a piece of this length. Give a longer wall bay by bay."
                raise error(f"this does not fit in the bay {self.grid.label(spot)}", line.row["length"].place, hint)
            start, end = (end - far, end - near) if axis in region.backward else (start + near, start + far)
        if values.get("opening_width", 0) > end - start + TOUCHING:
            message = f"the openings are wider than the wall at {self.grid.label(spot)}"
            raise error(message, line.row["opening_width"].place, "Give the width of those in one bay.")
        return Piece(line, start, end)

    def _place(self, slot: tuple[int, Layer, Spot], piece: Piece) -> bool:
        before = self.standing.get(slot, ())
        if any(piece.repeats(other) for other in before):
            return False
        self.undone_by |= {other.line: piece.line for other in before if other.overlaps(piece)}
        if slot in self.gaps:
            self.undone_by[self.gaps.pop(slot)] = piece.line
        self.standing[slot] = [*(other for other in before if not other.overlaps(piece)), piece]
        return True

    def _remove(self, slot: tuple[int, Layer, Spot], line: Line) -> bool:
        before = self.standing.get(slot, [])
        gone = [piece for piece in before if line.kind != "infill" or piece.line.kind == "infill"]
        if gone:
            self.undone_by |= {piece.line: line for piece in gone}
            self.standing[slot], self.gaps[slot] = [piece for piece in before if piece not in gone], line
        return bool(gone)

    def undone(self) -> Iterator[tuple[Line, Line]]:
        """Each line of which nothing is left, with the last that overrode it."""
        left = {piece.line for pieces in self.standing.values() for piece in pieces} | {*self.gaps.values()}
        return ((line, later) for line, later in self.undone_by.items() if line not in left)

    def members(self) -> Iterator[tuple[int, Fields]]:
        """Story by story, each with its story's position."""
        label, text = cache(self.grid.label), cache(Text.at)
        for slot in sorted(self.standing, key=lambda slot: (slot[0], LAYERS.index(slot[1]), slot[2][::-1])):
            story, layer, spot = slot
            for number, piece in enumerate(sorted(self.standing[slot], key=lambda piece: piece.start), start=1):
                line = piece.line
                for at, own in self._shapes(story, spot, piece):
                    own["name"] = f"{layer.prefix}{label(at)}" + f" ({number})" * (number > 1)
                    row = Fields({text(key, line.row.place): text(own[key], line.row.place) for key in own})
                    row |= {key: value for key, value in line.row.items() if key in ("section", *PASSED_ON)}
                    row.place = line.row.place
                    yield story, row

    def _shapes(self, story: int, spot: Spot, piece: Piece) -> Iterator[tuple[Spot, dict[str, str]]]:
        line, sides = piece.line, [self.grid.ends(spot, 0), self.grid.ends(spot, 1)]
        if line.layer is COLUMNS:
            turn = {"angle": "90 deg"} if line.values.get("turned") else {}
            yield spot, {"x1": metres(sides[0][0]), "y1": metres(sides[1][0]), **turn}
            return
        axis, more = spot[1] % 2, {}
        if line.layer.size == 1:
            sides[axis] = piece.start, piece.end
        if line.layer is OVERHANGS:
            sides[1 - axis] = self._beyond(story, spot)
            yield from self._corners(story, spot) if axis == 0 else ()
        if "opening_area" in line.values:
            whole = (sides[0][1] - sides[0][0]) * (sides[1][1] - sides[1][0])
            more["area"] = f"{whole - line.values['opening_area']:.6f} m^2"
        yield spot, _rectangle(sides) | more

    def _beyond(self, story: int, edge: Spot) -> tuple[float, float]:
        """Where the overhang of an edge starts and ends, across that edge."""
        across, reach = edge[0] % 2, self.standing[story, OVERHANGS, edge][0].line.values["overhang"]
        at = self.grid.ends(edge, across)[0]
        return (at, at + reach) if min(bays_at(edge)) in self.floors[story].bays else (at - reach, at)

    def _corners(self, story: int, edge: Spot) -> Iterator[tuple[Spot, dict[str, str]]]:
        """The slab between this overhang, along x, and one that it meets at an outer corner."""
        for x in (edge[0] - 1, edge[0] + 1):
            bays = [bay for bay in bays_at((x, edge[1])) if bay in self.floors[story].bays]
            if not bays[1:] and self.standing.get((story, OVERHANGS, other := (x, bays[0][1]))):
                yield (x, edge[1]), _rectangle([self._beyond(story, other), self._beyond(story, edge)])


def metres(length: float) -> str:
    """With so many decimals, no file's decimal mark can make it read as thousands."""
    return f"{length:.6f} m"


def _rectangle(sides: Sequence[tuple[float, float]]) -> dict[str, str]:
    return {f"{axis}{end + 1}": metres(side[end]) for end in (0, 1) for axis, side in zip(AXES, sides, strict=True)}


def _nothing_at(region: Region, line: Line) -> ClausewiseError:
    place = region.text.place
    where = f" at {quoted(region.text)}" * bool(region.text) + " in these stories" * ("stories" in line.values)
    if not line.section:
        hint = "A line removes only what the lines before it have placed."
        return error(f"there is no {line.kind} to remove{where}", place, hint)
    hints = {
        COLUMNS: "It stands at an intersection, within the story's plan.",
        SLABS: "It fills bays of the story's plan, as in 1-2/A-B. Beyond an edge, add 'overhang'.",
        OVERHANGS: "It lies along an edge of the story's plan.",
        PARAPETS: "It lies along a line of a roof. On a floor, add 'stories'.",
    }
    hint = hints.get(line.layer, "It lies along a line of the story's plan, as in A or 3/A-B.")
    return error(f"no {line.layer.noun} can be placed{where}", place, hint)
