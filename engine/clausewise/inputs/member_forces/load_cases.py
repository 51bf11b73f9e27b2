"""Which load cases of the tables of forces are dead load, live load, snow and the earthquakes."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from clausewise.diagnostics import error, quoted, suggest
from clausewise.inputs.analysis_files import GRAVITY, OTHER
from clausewise.inputs.analysis_remarks import listed
from clausewise.inputs.analysis_tables import mappings, without_step
from clausewise.reading.located import Text

COMBINATION, SPECTRUM = "combination", "spectrum"
QUAKE = "quake"
"""What a model says of an earthquake whose direction it does not show."""

_EXTREME = re.compile(r" (max|min)$", re.IGNORECASE)


@dataclass(frozen=True, slots=True)
class Case:
    """`stem` is the name without a number that may be a step's. `type` is one of the mappings' types, or blank."""

    name: str
    stem: str
    type: str

    @classmethod
    def written(cls, name: str, type: str, has_step_in_name: bool) -> Case:
        """Numbered steps stay apart, since `Live 1` and `Live 2` may be two loads, which add."""
        name = _EXTREME.sub("", name) if has_step_in_name else name
        return cls(name, without_step(name) if has_step_in_name else name, first_match("types", type))

    @property
    def key(self) -> str:
        return self.name.casefold()


def first_match(patterns: str, text: str) -> str:
    found = mappings()["load_cases"][patterns].items()
    return next((str(kind) for kind, pattern in found if re.fullmatch(pattern, text[:100], re.IGNORECASE)), "")


class Placing:
    """`stated` are the cases that the imports name for each label, and `modelled` what a model says that each is.

    A label is an axis, one of `GRAVITY`, or `OTHER`.
    """

    def __init__(
        self, cases: Sequence[Case], stated: Mapping[str, Sequence[Text]], modelled: Mapping[str, str]
    ) -> None:
        self.cases, self.stated, self.modelled = cases, stated, modelled
        self.folded = {name.casefold(): label for name, label in modelled.items()}
        self.axes = [str(axis) for axis in mappings()["axes"]]
        self.placed: dict[str, list[Case]] = defaultdict(list)
        self.lacking: dict[str, list[str]] = defaultdict(list)
        named = self._named()
        for case in cases:
            label = named.get(case.key) or self._evident(case)
            # Where the engineer has listed a label's cases, no other joins them.
            self.placed[OTHER if case.key not in named and label in stated else label].append(case)
        self.is_dead_in_doubt = bool(self.placed[""]) and "dead" not in stated

    def of(self, label: str) -> list[Case]:
        """Those that give this label's forces. None do, if some of them may be missing."""
        return [] if label in self.lacking or (label == "dead" and self.is_dead_in_doubt) else self.placed[label]

    def remarks(self) -> Iterator[str]:
        def names(label: str) -> str:
            return listed(case.stem for case in self.placed[label])

        if self.is_dead_in_doubt:
            yield (
                f"Members' dead loads are unknown until you say what these load cases are: {names('')}. Name each in "
                "the import, as in 'cases: {dead: [...], live: [...], x: [...], y: [...], other: [...]}'."
            )
        elif self.placed[""]:
            yield f"Members' forces under load cases that the import does not name were not used: {names('')}."
        if self.placed[COMBINATION]:
            yield f"Combinations are not load cases, so members' forces under them were not used: {names(COMBINATION)}."
        if self.placed[OTHER]:
            yield f"Members' forces under these load cases were not used: {names(OTHER)}."
        for label, cases in self.lacking.items():
            yield f"Members' forces for '{label}' are unknown, since their tables have no load case {listed(cases)}."
        if absent := [
            label for label in (*GRAVITY[:2], *self.axes) if not (self.placed[label] or label in self.lacking)
        ]:
            yield f"The tables of members' forces have no load case for {listed(absent)}, so those forces are unknown."

    def _named(self) -> dict[str, str]:
        labels: dict[str, str] = {}
        for label in (*GRAVITY, *self.axes, OTHER):
            for name in self.stated.get(label, ()):
                wanted = name.casefold()
                found = [case for case in self.cases if case.key == wanted]
                found = found or [
                    one for one in self.cases if _EXTREME.sub("", wanted) in (one.key, one.stem.casefold())
                ]
                if label in GRAVITY:
                    self._refuse_unfit(name, found)
                # The tables of stories take their cases from the same list, and may take an envelope.
                found = [case for case in found if label == OTHER or not self._is_combination(case)]
                if not found and label != OTHER:
                    self.lacking[label].append(name)
                for case in found:
                    if (earlier := labels.setdefault(case.key, label)) != label:
                        raise error(f"the load case {quoted(name)} is named for both {earlier} and {label}", name.place)
        for known, label in self.modelled.items():
            if (
                label in GRAVITY
                and label not in self.stated
                and all(case.key != known.casefold() for case in self.cases)
            ):
                self.lacking[label].append(known)
        return labels

    def _refuse_unfit(self, name: Text, found: Sequence[Case]) -> None:
        if not found:
            hint = suggest(name, (case.name for case in self.cases), "Export the forces with that case.")
            raise error(f"the tables of members' forces have no load case {quoted(name)}", name.place, hint)
        if any(map(self._is_combination, found)):
            hint = "Export the load cases themselves. The provisions apply their own factors."
            raise error(f"{quoted(name)} is a combination, not a load case", name.place, hint)
        if any(case.type == SPECTRUM for case in found):
            raise error(f"{quoted(name)} is a response spectrum, not a gravity load", name.place)

    def _in_model(self, case: Case) -> str | None:
        return self.folded.get(case.key, self.folded.get(case.stem.casefold()))

    def _is_combination(self, case: Case) -> bool:
        by_name = first_match("names", case.stem) if case.type == "" else ""
        return (case.type or self._in_model(case) or by_name) == COMBINATION

    def _evident(self, case: Case) -> str:
        """Blank if nothing shows what it is."""
        if self._is_combination(case):
            return COMBINATION
        if case.type == OTHER:
            return OTHER
        modelled = self._in_model(case)
        if modelled is not None and modelled != QUAKE:
            return modelled
        for axis in self.axes:
            pattern = mappings()["seismic_case"].replace("AXIS", axis) + mappings()["load_cases"]["seismic_suffix"]
            if re.fullmatch(pattern, case.stem[:100], re.IGNORECASE):
                return axis
        by_name = first_match("names", case.stem)
        return OTHER if case.type == SPECTRUM or modelled else "" if by_name == COMBINATION else by_name
