"""Writes a model into a building, as its sections, grid lines and members."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from functools import cache

from clausewise.diagnostics import ClausewiseError, error, quoted
from clausewise.inputs.analysis_levels import compared
from clausewise.inputs.structural_model.cells import Cells, items
from clausewise.inputs.structural_model.loads import Load, Loads
from clausewise.inputs.structural_model.members import is_member, loads_on, parts_of
from clausewise.inputs.structural_model.model import Model, Object
from clausewise.inputs.structural_model.parts import UNLISTED, Part, ends
from clausewise.inputs.structural_model.schedule import Schedule, folded
from clausewise.inputs.structural_model.sections import Section, read_section
from clausewise.inputs.values import ValueReader
from clausewise.language.types import Level
from clausewise.library.provision import Provision
from clausewise.reading.located import Fields, Located, Text, is_blank

_UNREAD_LOAD = "Load that was not read"


@dataclass(frozen=True, slots=True)
class Describer:
    keys: Mapping[Level, Mapping[str, Provision]]
    values: ValueReader
    rows_in: Callable[[Located | None, Provision], list[Fields] | None]

    def described(self, data: Fields, model: Model, loads: Loads) -> Fields:
        """`data` lists the stories, and is left as it is."""
        cells, whole = Cells(self.values, "from the ETABS model"), Fields(data)
        sections = _sections(model)
        parts = parts_of(model, sections)
        if not parts:
            raise error("the model has no member above its base")
        schedule = Schedule(model, sections, loads, self._rows(data, "sections"), self._inputs("sections"), cells)
        for part in parts:
            if not all(cells.fits(value, self._inputs("members")[key]) for key, value in part.values.items()):
                part.unlist("too small or too large for their kind")
                part.values = {key: value for key, value in part.values.items() if key in ("x1", "y1", "x2", "y2")}
        schedule.admit(parts)
        members = self._members(model, parts, schedule, loads, cells)
        rows = schedule.rows(self._strengths(data))
        for one in dict.fromkeys(one for one in loads.unread if one.story >= 0):
            model.notes["loads on these were not understood, so their stories' weights are unknown"].append(
                model.called(one)
            )
            values: dict[str, float | str] = {
                "name": f"load on {one.label}",
                "section": _UNREAD_LOAD,
                **ends(one.low, one.high),
            }
            members[one.story].append(cells.row(one.entry, values, self._inputs("members")))
        for one in [one for one in loads.unread if one.story >= 0][:1]:
            rows.append(cells.row(one.entry, {"name": _UNREAD_LOAD, "kind": UNLISTED}, {}))
        place = data["stories"].place
        whole[Text.at("sections", place)] = items(rows, place)
        if lines := [*self._grid_lines(model, cells), *self._rows(data, "grid_lines")]:
            whole[Text.at("grid_lines", place)] = items(lines, place)
        self._put_members(whole, model, members)
        return whole

    def _declared(self, key: str) -> Provision:
        return self.keys[()].get(key) or self._inputs("stories")[key]

    def _inputs(self, key: str) -> Mapping[str, Provision]:
        return self.keys[self._declared(key).shape.level]

    def _rows(self, owner: Fields, key: str) -> list[Fields]:
        return self.rows_in(owner.get(key), self._declared(key)) or []

    def _strengths(self, data: Fields) -> dict[str, float]:
        strengths = {}
        for key in data.keys() & {"fc", "fy"}:
            with suppress(ClausewiseError):
                strengths[str(key)] = self.values.read(data[key], self.keys[()][key])[0]
        return strengths

    def _members(
        self, model: Model, parts: list[Part], schedule: Schedule, loads: Loads, cells: Cells
    ) -> dict[int, list[Fields]]:
        members: dict[int, list[Fields]] = defaultdict(list)
        totals, inputs = loads_on(model, parts, loads), self._inputs("members")
        for part in parts:
            values = part.values | _weights(model, part, schedule, totals[part])
            for key, value in values.items():
                if not cells.fits(value, inputs[key]):
                    raise error(f"{key} of {quoted(part.name)} is outside its range", part.source.entry.place)
            if part.why:
                said = f"members that are {part.why} are unlisted, so they are weighed and stay open"
                model.notes[said].append(f"{model.stories[part.story]} {part.name}")
            named = {"name": part.name, "section": schedule.name(part)}
            members[part.story].append(cells.row(part.source.entry, named | values, inputs))
        return members

    def _grid_lines(self, model: Model, cells: Cells) -> Iterator[Fields]:
        inputs = self._inputs("grid_lines")
        for line in model.every("grid"):
            system, axis = model.entries["grid_system"].get(line.text("system")), line.text("axis")[:1].lower()
            is_turned = system and (
                system.numbers.get("turn") or system.text("type").casefold() not in ("", "cartesian")
            )
            at = line.numbers.get("coordinate", float("nan")) + (system.numbers.get(axis, 0) if system else 0)
            if is_turned or axis not in ("x", "y") or not cells.fits(at, inputs["coordinate"]):
                model.notes["these grid lines do not run along x or y, and are not drawn"].append(line.text("name"))
            else:
                yield cells.row(line, {"name": line.text("name"), "axis": axis, "coordinate": at}, inputs)

    def _put_members(self, whole: Fields, model: Model, members: Mapping[int, list[Fields]]) -> None:
        """A typed row with the name of an imported member completes it."""
        positions = {compared(name): at for at, name in enumerate(model.stories)}
        typed, strays = defaultdict(list), []
        for row in self._rows(whole, "members"):
            at = positions.get(compared(str(row.get("story", ""))))
            if at is None:
                strays.append(row)
            else:
                typed[at].append(_copy(row, without="story"))
        if "members" in whole:
            whole["members"] = items(strays, whole["members"].place)
            if not strays:
                del whole["members"]
        stories = [_copy(row) for row in whole["stories"]]
        for story in stories:
            if (at := positions.get(compared(str(story.get("name", ""))))) is None:
                continue
            own = list(members.get(at, ()))
            by_name = {folded(row["name"]): row for row in reversed(own)}
            for row in (*self._rows(story, "members"), *typed[at]):
                if (known := by_name.get(folded(row.get("name", "")))) is None:
                    own.append(row)
                    continue
                if not is_blank(row.get("section", Text())):
                    known.pop("own_weight", None)
                known.update({key: value for key, value in row.items() if key != "name" and not is_blank(value)})
            story[Text.at("members", story.place)] = items(own, story.place)
            if not own:
                model.notes["these stories have no members"].append(model.stories[at])
        whole["stories"] = items(stories, whole["stories"].place)


def _copy(row: Fields, without: str = "") -> Fields:
    made = Fields({key: value for key, value in row.items() if key != without})
    made.place = row.place
    return made


def _sections(model: Model) -> dict[Object, Section]:
    users = {(one.section, one.kind): one.entry for one in reversed(model.objects) if is_member(one)}
    section = cache(lambda name, kind: read_section(model, name, users[name, kind], kind == "frame"))
    return {one: section(one.section, one.kind) for one in model.objects if is_member(one)}


def _weights(model: Model, part: Part, schedule: Schedule, load: Load) -> dict[str, float]:
    """Its own weight is stated only where the provisions could not derive the model's."""
    own, in_mass = schedule.own_weight(part), schedule.own_weight(part, mass=True)
    weights = {"added_dead": load.dead, "added_live": load.live, "added_mass": load.mass}
    if own is None or in_mass is None:
        model.notes["state 'area' or 'thickness', and 'density', for the weight of these sections"].append(
            schedule.name(part)
        )
    else:
        weights["added_mass"] += max(round(in_mass - own, 6), 0)
    if min(weights.values()) < 0:
        model.notes["upward loads on these were left out"].append(model.called(part.source))
    weights = {key: weight for key, weight in weights.items() if weight > 0}
    is_plain = part.is_plain and part.source.entry.numbers.get("weight_factor", 1) == 1
    return weights if own is None or is_plain else weights | {"own_weight": own}
