"""The schedule of a model's sections, completed by those that the building states."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping, Sequence
from contextlib import suppress

from clausewise.diagnostics import ClausewiseError
from clausewise.inputs.structural_model.cells import Cells
from clausewise.inputs.structural_model.loads import Loads
from clausewise.inputs.structural_model.model import Model, Object
from clausewise.inputs.structural_model.parts import UNLISTED, Part
from clausewise.inputs.structural_model.sections import Section, schedule_values
from clausewise.library.provision import Provision
from clausewise.reading.located import Fields, is_blank

_SIZES = ("width", "depth", "diameter", "thickness", "area", "density")


def folded(name: object) -> str:
    return " ".join(str(name).casefold().split())


class Schedule:
    """A section that serves several kinds of member has a row for each. That of the commonest keeps its name."""

    def __init__(
        self,
        model: Model,
        sections: Mapping[Object, Section],
        loads: Loads,
        stated: Sequence[Fields],
        inputs: Mapping[str, Provision],
        cells: Cells,
    ) -> None:
        self.model, self.sections, self.loads, self.inputs, self.cells = model, sections, loads, inputs, cells
        self.stated = stated
        self._by_name = {folded(row.get("name", "")): row for row in reversed(stated)}
        self._values: dict[tuple[int, str], dict[str, float | str]] = {}
        self._names: dict[tuple[int, str], str] = {}
        self._used: dict[tuple[int, str], Section] = {}

    def admit(self, parts: Sequence[Part]) -> None:
        """Names the rows. A member whose section is of a size that its kind cannot have becomes unlisted."""
        for part in parts:
            values = self._of(part)
            if part.kind != UNLISTED and not all(self._fits(values, key) for key in _SIZES):
                part.unlist("too small or too large for their kind")
        counts = Counter(self._key(part) for part in parts)
        taken: Counter[str] = Counter()
        for key in sorted(counts, key=lambda key: (key[1] == UNLISTED, -counts[key])):
            own = " ".join(self._used[key].entry.text("name").split())
            for name in (own, f"{own} ({key[1]})", f"{own} ({key[1]} {len(self._names) + 1})"):
                if not taken[folded(name)]:
                    break
            self._names[key], taken[folded(name)] = name, 1

    def name(self, part: Part) -> str:
        return self._names[self._key(part)]

    def rows(self, limits: Mapping[str, float]) -> list[Fields]:
        """`limits` are the strengths that the building states for itself, which hold where they are the lower."""
        rows, merged = [], set()
        for key, name in self._names.items():
            values = {one: value for one, value in self._values[key].items() if self._usable(key, one, limits)}
            own = self._by_name.get(folded(name), Fields())
            said = {one: value for one, value in own.items() if one != "name" and not is_blank(value)}
            replaced = {one.partition(".")[0] for one in said} | ({"bars_along_width"} if "bars" in said else set())
            kept = {one: value for one, value in values.items() if one not in replaced}
            rows.append(self.cells.row(self._used[key].entry, {"name": name, **kept}, self.inputs))
            rows[-1].update(said)
            merged.add(id(own))
        further = [row for row in self.stated if id(row) not in merged]
        if strays := [str(row.get("name", "")) for row in further if "kind" not in row]:
            self.model.notes["no member of the model has these sections, which state no kind either"] = strays
        return [*rows, *further]

    def own_weight(self, part: Part, mass: bool = False) -> float | None:
        """As dead load, or with `mass` as the mass source counts it. None if a size or a unit weight is unknown."""
        total, loads = 0.0, self.loads
        for one, weighed, _ in part.pieces:
            section = self.sections[one]
            said = self._said(self.name(part) if section is self.sections[part.source] else one.section)
            size = _size(said, section)
            bare = section.material.numbers.get("density") if section.material else None
            if size is None or (bare is None and "density" not in said):
                return None
            weight, inertia = (
                section.entry.numbers.get(key, 1) * one.entry.numbers.get(key, 1)
                for key in ("weight_factor", "mass_factor")
            )
            factor = loads.of_elements * inertia + loads.own_in_loads * weight if mass else loads.own_dead * weight
            coats = 0 if section.is_line else said.get("finishes", 0) + said.get("partitions", 0)
            total += weighed * (size * said.get("density", (bare or 0) * factor) + coats)
        return total

    def _said(self, name: str) -> dict[str, float]:
        """A fault in one of these is reported where the row is read."""
        row, numbers = self._by_name.get(folded(name), Fields()), {}
        for key in row.keys() & {*_SIZES, "finishes", "partitions"}:
            with suppress(ClausewiseError):
                numbers[str(key)] = self.cells.values.read(row[key], self.inputs[key])[0]
        return numbers

    def _key(self, part: Part) -> tuple[int, str]:
        self._of(part)
        return id(self.sections[part.source]), part.kind

    def _of(self, part: Part) -> dict[str, float | str]:
        section = self.sections[part.source]
        if (key := (id(section), part.kind)) not in self._values:
            self._used[key] = section
            self._values[key] = schedule_values(self.model, section, part.kind, self.loads.own_dead)
        return self._values[key]

    def _fits(self, values: Mapping[str, float | str], key: str) -> bool:
        return key not in values or self.cells.fits(values[key], self.inputs[key])

    def _usable(self, key: tuple[int, str], name: str, limits: Mapping[str, float]) -> bool:
        value, notes = self._values[key][name], self.model.notes
        limit = limits.get(name.removeprefix("tie_"))
        if limit is not None and not isinstance(value, str) and value > limit:
            notes[f"the building's own {name.removeprefix('tie_')} is lower than the model's, and is taken for"].append(
                self._names[key]
            )
            return False
        if not (fits := self._fits(self._values[key], name)) and key[1] != UNLISTED:
            notes["these values are out of range, and were not taken"].append(f"{name} of {self._names[key]}")
        return fits


def _size(said: Mapping[str, float], section: Section) -> float | None:
    if not section.is_line:
        return said.get("thickness", said.get("width", section.size))
    if "area" not in said and said.keys() & {"width", "depth"}:
        sides = [said.get(key, section.entry.numbers.get(key)) for key in ("width", "depth")]
        return sides[0] * sides[1] if sides[0] and sides[1] else None
    return said.get("area", section.size)
