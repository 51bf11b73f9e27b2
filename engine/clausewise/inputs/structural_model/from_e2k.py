"""Reads a model from its .e2k text."""

from __future__ import annotations

import re
from collections import defaultdict
from functools import cache
from itertools import accumulate
from typing import Any

from clausewise.diagnostics import Place, Source, error, quoted
from clausewise.inputs import e2k
from clausewise.inputs.e2k import Record
from clausewise.inputs.structural_model.model import Entry, Model, Object, Point, matches, settings
from clausewise.reading.located import one_or_more
from clausewise.reading.sheets import Sheet
from clausewise.units.table import UnitTable

_SHAPES = {"POINT": "joint", "LINE": "frame", "AREA": "area"}
_LOADS = {"joint_load": "joint", "frame_load": "frame", "area_load": "area"}


def has_members(content: bytes, file: str) -> bool:
    return any(keyword in ("LINEASSIGN", "AREAASSIGN") for _, keyword, _, _ in e2k.Model(content, file).keywords())


def read_e2k(content: bytes, file: str, units: UnitTable) -> Model:
    return _Reader(e2k.Model(content, file), units).read()


class _Reader:
    def __init__(self, text: e2k.Model, units: UnitTable) -> None:
        self.text, self.model, self.sheet = text, Model(text.file), Sheet(text.file, "", [])
        self.shapes: dict[tuple[str, str], Record] = {}
        stated = [record.names[0].lower() for record in text.records("CONTROLS", "UNITS") if record.names]
        names = {"force": settings()["forces"].get("".join(stated[:1])), "length": text.length_unit()}
        if not all(names.values()):
            raise error("the model's units are not stated, or not known", Place(Source(text.file)))
        self.factor = cache(
            lambda unit: (
                units.parse("" if unit == "none" else re.sub("force|length", lambda word: names[word[0]], unit)).factor
            )
        )

    def read(self) -> Model:
        self._stories()
        kinds = {word: kind for kind, one in settings()["entries"].items() for word in one.get("keywords", ())}
        unread: dict[str, None] = {}
        records: dict[str, dict[object, Record]] = defaultdict(dict)
        for section, keyword, number, line in self.text.keywords():
            if keyword in _SHAPES and section.endswith(("COORDINATES", "CONNECTIVITIES")):
                record = self.text.loose_record(number, line)
                self.shapes[_SHAPES[keyword], "".join(record.names[:1]).strip()] = record
            elif keyword in kinds:
                self._gather(records[kinds[keyword]], kinds[keyword], self.text.loose_record(number, line))
            else:
                unread[section] = None
        for kind, own in records.items():
            for record in own.values():
                self.model.add(kind, self._entry(kind, record))
        self._objects()
        if parts := [part for part in unread if not matches(settings()["parts_passed_over"], part)]:
            self.model.notes["these parts of the model were not read, or not wholly"] = parts
        return self.model

    def _stories(self) -> None:
        stories = self.text.records("STORIES", "STORY")[::-1]
        above = [story for story in stories if "HEIGHT" in story.settings and story.number("HEIGHT")]
        self.model.stories = [story.names[0].strip() for story in above]
        self.model.levels = [0, *accumulate(story.number("HEIGHT") * self.factor("length") for story in above)]
        self.positions = {story.names[0].strip(): -1 for story in stories}
        self.positions |= {name: at for at, name in enumerate(self.model.stories)}

    def _gather(self, own: dict[object, Record], kind: str, record: Record) -> None:
        """The lines of one thing are joined first, since which setting gives a field can depend on the others."""
        key = settings()["entries"][kind].get("key")
        if record.settings.get("TYPE", [""])[1:]:
            # As in TYPE "UNIFLOADSET" "Offices".
            word, *rest = record.settings["TYPE"]
            record.settings.update({"TYPE": [word], word.upper(): rest})
        own.setdefault(tuple(record.names[: len(key)]) if key else len(own), record).settings.update(record.settings)

    def _entry(self, kind: str, record: Record) -> Entry:
        mapping, entry = settings()["entries"][kind], Entry(self.sheet, record.line)
        written = {name: (text, name) for name, text in zip(mapping["names"], record.names, strict=False)}
        words = _words(kind)
        for word in sorted(record.settings.keys() & words.keys(), key=list(words).index, reverse=True):
            written |= dict.fromkeys(words[word], (" ".join(record.settings[word]), word))
        for name, (text, word) in written.items():
            if unit := mapping["fields"].get(name, {}).get("unit"):
                entry.numbers[name] = record.as_number(text, word) * self.factor(unit)
            else:
                entry.texts[name] = text.strip()
        if kind in _SHAPES.values():
            for word in record.settings.keys() - words.keys():
                if not matches(settings()["settings_passed_over"], word):
                    self.model.notes["these assignments were not used"].append(word)
        return entry

    def _objects(self) -> None:
        """A joint counts only if it has a mass or a load, and a line or area with a load need have nothing else."""
        model = self.model
        model.entries["joint"] = {key: one for key, one in model.entries["joint"].items() if "mass" in one.numbers}
        for load, kind in _LOADS.items():
            for entry in model.every(load):
                model.add(kind, Entry(self.sheet, entry.line, {key: entry.text(key) for key in ("label", "story")}))
        for kind in _SHAPES.values():
            for entry in model.every(kind):
                label, story = entry.text("label"), entry.text("story")
                if story not in self.positions:
                    raise error(f"the model has no story {quoted(story)}", entry.place)
                at = self.positions[story]
                corners = [self._point(name, at, down, entry) for name, down in self._corners(kind, label, entry)]
                model.place(Object(kind, label, at, corners, entry))

    def _shape(self, kind: str, name: str, user: Entry) -> Record:
        if (kind, name) not in self.shapes:
            raise error(f"the model does not say where the {kind} {quoted(name)} is", user.place)
        return self.shapes[kind, name]

    def _corners(self, kind: str, label: str, entry: Entry) -> list[tuple[str, int]]:
        """Each point, and how many stories below the object's own it lies."""
        if kind == "joint":
            return [(label, 0)]
        record = self._shape(kind, label, entry)
        words = next(iter(record.settings.values()), [])
        if kind == "frame":
            names, downs = words[:2], [*words[2:3], "0"]
        else:
            count = int(words[0]) if words and re.fullmatch("[0-9]{1,4}", words[0]) else 0
            names, downs = words[1 : count + 1], words[count + 1 :] or ["0"] * count
        if len(names) != len(downs) or not names[1:] or not all(re.fullmatch("[0-9]{1,4}", one) for one in downs):
            raise error(f"expected the points of {quoted(label)}, and the stories that they lie below it", record.place)
        return [(name.strip(), int(down)) for name, down in zip(names, downs, strict=True)]

    def _point(self, name: str, story: int, down: int, user: Entry) -> Point:
        """A third coordinate is the distance below the story's top."""
        record = self._shape("joint", name, user)
        if len(record.names) not in (3, 4):
            raise error(f"expected the coordinates of the point {quoted(name)}", record.place)
        if story - down < -1:
            raise error("this reaches below the base", user.place)
        x, y, below = (record.as_number(text, "POINT") * self.factor("length") for text in [*record.names, "0"][1:4])
        return Point(x, y, self.model.levels[story - down + 1] - below)


@cache
def _words(kind: str) -> dict[str, list[str]]:
    """The fields that each setting gives. Of two settings for one field, the first here is taken."""
    words: dict[str, list[str]] = defaultdict(list)
    rules: dict[str, Any] = settings()["entries"][kind]["fields"]
    for name, rule in rules.items():
        for word in one_or_more(rule.get("e2k")):
            words[word].append(name)
    return dict(words)
