"""Which of an export's levels is the base, and in which order the others stand."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable, Sequence
from itertools import pairwise
from typing import Any

from clausewise.inputs.analysis_tables import Export, mappings
from clausewise.inputs.attachments import Attachments
from clausewise.units.typed import plainly


def compared(name: str) -> str:
    """`Story 1` is `Story1`, but `Level -1` is not `Level 1`."""
    return re.sub(r"[\s_]+", "", name).casefold()


def _is(kind: str, name: str) -> re.Match[str] | None:
    return re.fullmatch(mappings()["levels"][kind], compared(name[:100]))


class Levels:
    """Shared by all of a building's tables, so that what one shows of the levels holds for the others."""

    def __init__(self, exports: Sequence[Export], tables: Attachments, bases: Iterable[str] = ()) -> None:
        self.exports = exports
        self.tables = tables
        self.bases = set(map(compared, (mappings()["levels"]["base"], *bases)))

    def is_base(self, name: str) -> bool:
        return compared(name) in self.bases

    def lowest_first(self, export: Export) -> list[str]:
        """The table's levels, with the base if it has one."""
        names = _names(export)
        for other in (export, *self.exports):
            if other.column(mappings()["levels"]["elevation"]) and "row" in other.mapping:
                heights = self._greatest(other, mappings()["levels"]["elevation"])
                if len({heights[key] for key in map(compared, names) if key in heights}) == len(names):
                    return sorted(names, key=lambda name: heights[compared(name)])
        numbered = {name: found for name in names if (found := _is("numbered", name))}
        numbers = {name: int(found["number"]) for name, found in numbered.items()}
        if len({*numbers.values()}) == len(names) and len({found["noun"] for found in numbered.values()}) == 1:
            return sorted(names, key=numbers.__getitem__)
        return names if names[1:] and self._runs_upward(export, names, [*numbers.values()]) else names[::-1]

    def _runs_upward(self, export: Export, names: list[str], numbers: list[int]) -> bool:
        """The programs start from the top, so that is taken unless something shows otherwise."""
        if self.is_base(names[0]) or self.is_base(names[-1]):
            return self.is_base(names[0])
        if "summed" in export.mapping:
            own, summed = (self._greatest(export, heading) for heading in export.mapping["summed"])
            first, last = (summed.get(key, 0) > 1.001 * own.get(key, 0) for key in map(compared, (names[0], names[-1])))
            if first != last:
                return first
        if numbers[1:]:
            return all(lower < upper for lower, upper in pairwise(numbers))
        if _is("footing", names[0]) or _is("bottom", names[0]):
            return not (_is("footing", names[-1]) or _is("bottom", names[-1]))
        return bool(_is("top", names[-1])) and not any(_is("high", name) for name in names[:-1])

    def find_base(self, export: Export, listed: Collection[str]) -> None:
        """In a table that has a row for the base, under whatever name. `listed` are the building's own rows."""
        rule = export.mapping.get("base")
        if not rule or not (names := _names(export))[1:] or any(map(self.is_base, names)):
            return
        sizes = [self._greatest(export, heading, abs) for heading in rule["from"]]
        lowest, above = self.lowest_first(export)[:2]
        if rule.get("anywhere"):
            self.bases |= {key for key, size in sizes[0].items() if size == 0} - {*listed}
        elif compared(lowest) not in listed and (own := [one for one in sizes if compared(lowest) in one]):
            size, next_size = (max(one.get(compared(name), 0) for one in own) for name in (lowest, above))
            if size <= float(rule["share"]) * next_size or (float(rule["share"]) and _is("footing", lowest)):
                self.bases.add(compared(lowest))
                self.tables.remark(f"'{lowest}' in {export.title} is taken for the base, and left out.")

    def _greatest(self, export: Export, heading: Any, measure: Any = float) -> dict[str, float]:
        """By level. A cell that is no number tells nothing here, and is refused where it is read."""
        found: dict[str, float] = {}
        marks = self.tables.marks(export.sheet)
        cells = zip(export.texts(export.rows, export.mapping["row"]), export.texts(export.rows, heading), strict=True)
        for name, text in dict.fromkeys(cells):
            try:
                number = measure(float(text if marks == {"."} and "," not in text else plainly(text, marks)))
            except ValueError:
                continue
            found[compared(name)] = max(found.get(compared(name), number), number)
        return found


def _names(export: Export) -> list[str]:
    names: dict[str, str] = {}
    for name in filter(None, dict.fromkeys(export.texts(export.rows, export.mapping["row"]))):
        names.setdefault(compared(name), name)
    return list(names.values())
