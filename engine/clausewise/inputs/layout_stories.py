"""Typical stories written out one by one, and stories named as `Ground` or `First to Third`."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from clausewise.diagnostics import error, quoted, suggest
from clausewise.inputs.layout_grid import THROUGH, listed
from clausewise.reading.located import Fields, Located, Text, is_blank

MOST_STORIES = 200
_ORDINALS = (
    *("ground", "first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth", "tenth"),
    *("eleventh", "twelfth", "thirteenth", "fourteenth", "fifteenth", "sixteenth", "seventeenth", "eighteenth"),
    *("nineteenth", "twentieth"),
)
_ORDINAL = re.compile(rf"\b(?:{'|'.join(_ORDINALS)})\b", re.I)
_NUMBER = re.compile(r"(\d{1,4})(st|nd|rd|th)?(?=\D*$)")
_NOUNS = ("story", "storey", "level", "floor")
_BELOW_GROUND = re.compile(r"basement|cellar|lower|^b ?\d|(?<!\w)-\d", re.I)


@dataclass(slots=True)
class Story:
    name: str
    row: Fields


def _suffix(number: int) -> str:
    return "th" if number % 100 in (11, 12, 13) else {1: "st", 2: "nd", 3: "rd"}.get(number % 10, "th")


def counted_on(name: str, count: int) -> list[str]:
    """First, Second; Level 2, Level 3; 1st floor, 2nd floor; and of any other name, Typical 1, Typical 2."""
    if count == 1:
        return [name]
    if found := _ORDINAL.search(name):
        first = _ORDINALS.index(found[0].casefold())
        case = str.upper if found[0].isupper() else str.lower if found[0].islower() else str.capitalize
        words = [case(_ORDINALS[n]) if _ORDINALS[n:] else f"{n}{_suffix(n)}" for n in range(first, first + count)]
    elif found := _NUMBER.search(name):
        numbers = range(int(found[1]), int(found[1]) + count)
        words = [f"{n:0{len(found[1])}}{_suffix(n) if found[2] else ''}" for n in numbers]
    else:
        return [f"{name} {number}" for number in range(1, count + 1)]
    return [name[: found.start()] + word + name[found.end() :] for word in words]


def one_by_one(rows: Sequence[Fields], count_of: Callable[[Located], int]) -> list[Story]:
    stories: list[Story] = []
    for row in rows:
        count = 1 if is_blank(row.get("repeat", Text())) else count_of(row["repeat"])
        if len(stories) + count > MOST_STORIES:
            raise error(f"there are more than {MOST_STORIES} stories", row.get("repeat", row).place)
        written = row.get("name")
        name = " ".join(written.split()) if isinstance(written, Text) else ""
        if count > 1 and _BELOW_GROUND.search(name):
            hint = "List them one by one, lowest first."
            raise error("stories below the ground cannot be counted on", row["repeat"].place, hint)
        names = counted_on(name, count) if name else [""] * count
        for own in names:
            copy = Fields({key: value for key, value in row.items() if key != "repeat"})
            copy.place = row.place
            if own != name:
                copy["name"] = Text.at(own, row["name"].place)
            stories.append(Story(own or f"story {len(stories) + 1}", copy))
    return stories


def stories_named(text: Text, stories: Sequence[Story]) -> list[int]:
    """Their positions, lowest first. `Typical` names Typical 1, Typical 2 and so on."""
    exact = {story.name.casefold(): [at] for at, story in enumerate(stories)}
    groups: dict[str, list[int]] = {}
    for name, (at,) in exact.items():
        stem, _, number = name.rpartition(" ")
        if stem and number.isdecimal() and stem not in _NOUNS:
            groups.setdefault(stem, []).append(at)
    groups["all"] = [*range(len(stories))]

    def called(name: str) -> list[int]:
        name = " ".join(name.casefold().split())
        return exact.get(name) or exact.get(f"story {name}") or groups.get(name, [])

    def run(part: Text) -> Sequence[int]:
        if found := called(part):
            return found
        unknown = part
        for cut in re.finditer(THROUGH, part[:200]):
            ends = part.piece(0, cut.start()), part.piece(cut.end(), len(part))
            low, high = map(called, ends)
            if low and high:
                return range(min(*low, *high), max(*low, *high) + 1)
            unknown = (ends[1] if low else ends[0] if high else unknown) or part
        hint = suggest(unknown, (one.name for one in stories), "")
        raise error(f"no story is named {quoted(unknown)}", unknown.place, hint)

    return called(text) or sorted({at for part in listed(text) for at in run(part)})
