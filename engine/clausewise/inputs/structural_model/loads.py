"""The gravity loads on a model's objects, and how much of them its mass source counts."""

from __future__ import annotations

import math
from collections import defaultdict
from dataclasses import dataclass

from clausewise.diagnostics import error, quoted
from clausewise.inputs.member_forces.load_cases import first_match
from clausewise.inputs.structural_model.model import Entry, Model, Object, matches, settings

GRAVITY = 9.80665


@dataclass(slots=True)
class Load:
    """`mass` is the weight that counts in an earthquake beyond the dead load."""

    dead: float = 0
    live: float = 0
    mass: float = 0

    def add(self, other: Load, share: float = 1) -> None:
        self.dead += share * other.dead
        self.live += share * other.live
        self.mass += share * other.mass


def patterns_of(model: Model) -> dict[str, Entry]:
    old = {entry.text("name"): entry for entry in model.every("case") if "own_weight" in entry.numbers}
    return old | {entry.text("name"): entry for entry in model.every("pattern")}


class Loads:
    """All dead load counts in the weight, whatever the mass source says. Of other loads, what the source takes counts.

    `own_dead` multiplies the members' own weight. The source takes it `own_in_loads` times more through its patterns,
    and once more if it is `of_elements`.
    A pattern with any load is `used`, and one with a gravity load is `loaded`.
    """

    def __init__(self, model: Model) -> None:
        self.model, self.patterns = model, patterns_of(model)
        self.kinds = {name: first_match("patterns", entry.text("type")) for name, entry in self.patterns.items()}
        self.in_mass: dict[str, float] = defaultdict(float)
        self.of_elements = self.of_added = True
        has_source = self._read_source()
        self.loaded: set[str] = set()
        self.used: set[str] = set()
        self.unread: list[Object] = []
        self._on: dict[Object, Load] = defaultdict(Load)
        self._read_loads()
        weights = {name: entry.numbers.get("own_weight", 0) for name, entry in self.patterns.items()}
        self.own_in_loads = sum(weight * self.in_mass.get(name, 0) for name, weight in weights.items())
        self.own_dead = sum(weight for name, weight in weights.items() if self.kinds[name] == "dead")
        dead = [name for name in self.patterns if self.kinds[name] == "dead" and name in self.loaded]
        if self.own_dead <= 0:
            self.own_dead = 0 if dead and not (self.of_elements or self.own_in_loads) else 1
        self.loaded |= {name for name, weight in weights.items() if weight}
        self._remark(dead, has_source)

    def on(self, one: Object) -> Load:
        return self._on.get(one) or Load()

    def _remark(self, dead: list[str], has_source: bool) -> None:
        notes = self.model.notes
        if not self.own_dead:
            notes["the model counts no member's own weight, so its dead loads are taken to include that"] = []
        if not dead:
            notes["the model has no dead load but its own weight; add any finishes under 'sections'"] = []
        if has_source and (short := [name for name in dead if self.in_mass.get(name, 0) < 1]):
            notes["the weights count these dead loads in full, though the mass source does not"] = short
        if idle := [name for name in self.patterns if name in self.loaded and not self._counts(name)]:
            notes["these loads are not dead, live or in the mass source, and were not counted"] = idle

    def _counts(self, pattern: str) -> bool:
        return self.kinds[pattern] in ("dead", "live") or pattern in self.in_mass

    def _read_source(self) -> bool:
        entries = self.model.every("mass_source")
        sources = [one for one in entries if one.texts.keys() & {"source", "of_elements", "of_loads"}]
        if not sources:
            return False
        chosen = next((one for one in sources if one.says_yes("is_default")), sources[0])
        old = chosen.text("source").upper()
        self.of_elements = chosen.says_yes("of_elements") or old not in ("", "LOADS")
        self.of_added = chosen.says_yes("of_added") or old not in ("", "LOADS")
        if chosen.says_yes("of_loads") or old not in ("", "MASS"):
            for one in entries:
                if one.text("name") == chosen.text("name") and one.text("pattern"):
                    self.in_mass[self._pattern(one)] += one.required("factor")
        return True

    def _pattern(self, entry: Entry) -> str:
        if entry.text("pattern") not in self.patterns:
            raise error(f"the model defines no load pattern {quoted(entry.text('pattern'))}", entry.place)
        return entry.text("pattern")

    def _read_loads(self) -> None:
        model = self.model
        objects = {(one.kind, one.label, one.entry.text("story")): one for one in model.objects}
        sets = defaultdict(list)
        for entry in model.every("load_set"):
            sets[entry.text("name")].append(entry)
        for kind in ("joint", "frame", "area"):
            for entry in model.every(f"{kind}_load"):
                one = objects[kind, entry.text("label"), entry.text("story")]
                if entry.text("set") and entry.text("set") not in sets:
                    raise error(f"the model defines no load set {quoted(entry.text('set'))}", entry.place)
                for part in sets.get(entry.text("set"), [entry]):
                    self._add(one, self._pattern(part), _downward(part, one))
        for one in model.objects:
            if mass := one.entry.numbers.get("mass"):
                weight = mass * GRAVITY * (1 if one.kind == "joint" else one.extent)
                if self.of_added:
                    self._on[one].mass += weight
                else:
                    model.notes["the mass source leaves out the masses added to"].append(model.called(one))

    def _add(self, one: Object, pattern: str, force: float) -> None:
        kind, share = self.kinds[pattern], self.in_mass.get(pattern, 0)
        self.used.add(pattern)
        if math.isnan(force):
            self.loaded.add(pattern)
            if self._counts(pattern):
                self.unread.append(one)
        elif force:
            self.loaded.add(pattern)
            beyond = max(share - 1, 0) if kind == "dead" else share
            self._on[one].add(Load(force * (kind == "dead"), force * (kind == "live"), force * beyond))


def _downward(entry: Entry, one: Object) -> float:
    """The whole force. NaN if the entry is of a kind that is not understood."""
    numbers, type, direction = entry.numbers, entry.text("type").upper(), entry.text("direction") or "gravity"
    if type in ("TEMP", "DISP", "WIND", "MOMENT", "UNIFM", "POINTM", "TRAPM") or matches(
        settings()["sideways"], direction
    ):
        return 0
    if one.kind == "joint":
        return -numbers.get("up", 0)
    if matches(settings()["downward"], direction):
        sign = 1.0
    elif matches(settings()["upward"], direction):
        sign = -1
    elif one.kind == "area" and direction.endswith("3") and abs(one.normal.z) < 0.01 * one.extent:
        return 0
    else:
        return math.nan
    # A projected load is no greater than the same over the whole.
    if {"first", "last", "from", "to"} <= numbers.keys():
        return sign * (numbers["first"] + numbers["last"]) / 2 * abs(numbers["to"] - numbers["from"]) * one.extent
    if "force" in numbers and type in ("POINTF", "FORCE", ""):
        return sign * numbers["force"]
    return sign * numbers.get("value", math.nan) * one.extent if type in ("UNIFF", "") else math.nan
