"""Which of the building's members each row of a table of forces belongs to."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from clausewise.diagnostics import error, quoted
from clausewise.inputs.analysis_levels import compared
from clausewise.inputs.analysis_numbers import coded
from clausewise.inputs.analysis_remarks import listed
from clausewise.inputs.analysis_tables import Export
from clausewise.inputs.batch import Array

NO_MEMBER = -1
_ANY_KIND = ("", "unlisted")
_AUTOMATIC = re.compile(r"C\d+")
_ON_A_GRID = re.compile(r"[ABD-Z]\d+")


@dataclass(frozen=True, slots=True)
class Member:
    """`kind` is blank if it is not known."""

    story: str
    name: str
    kind: str

    def __str__(self) -> str:
        return f"{self.story} {self.name}".strip()


class Matcher:
    """A member is called by its name, or by its story and name together where names must be unique in a model."""

    def __init__(self, members: Sequence[Member]) -> None:
        self.members = members
        self.called: dict[tuple[str, str], list[int]] = defaultdict(list)
        self.strays: list[str] = []
        for at, member in enumerate(members):
            story, name = compared(member.story), compared(member.name)
            for key in {(story, name), (story, story + name), ("", name), ("", story + name)} if name else ():
                self.called[key].append(at)

    def rows(self, export: Export) -> Array:
        """For each of the table's rows, its member's number, or NO_MEMBER."""
        mapping = export.mapping
        stories = export.texts(export.rows, None if mapping["row"] == mapping["member"] else mapping["row"])
        heading = mapping["member"]
        labels, codes = coded(zip(stories, export.texts(export.rows, heading), strict=True))
        firsts = np.unique(codes, return_index=True)[1].tolist()
        found = self._candidates(labels)
        if not all(found) and export.column(mapping.get("unique")):
            names = export.texts([export.rows[row] for row in firsts], mapping["unique"])
            unique = [(story, name) for (story, _), name in zip(labels, names, strict=True)]
            if sum(map(bool, by_unique := self._candidates(unique))) > sum(map(bool, found)):
                labels, found, heading = unique, by_unique, mapping["unique"]
        chosen = [self._one(export, heading, *own) for own in zip(firsts, found, strict=True)]
        strays = [label for label, at in zip(labels, chosen, strict=True) if at == NO_MEMBER]
        self._refuse_coincidence(export, chosen, [name for _, name in strays])
        self.strays += (" ".join(label).strip() for label in strays)
        return np.array(chosen, np.intp)[codes]

    def _candidates(self, labels: Sequence[tuple[str, str]]) -> list[list[int]]:
        return [self.called.get((compared(story), compared(name)), []) for story, name in labels]

    def _one(self, export: Export, heading: object, row: int, candidates: list[int]) -> int:
        if not candidates:
            return NO_MEMBER
        fitting = [at for at in candidates if self.members[at].kind in export.mapping["kinds"]]
        fitting = fitting or [at for at in candidates if self.members[at].kind in _ANY_KIND]
        if len(fitting) == 1:
            return fitting[0]
        member, place = self.members[(fitting or candidates)[0]], export.place_of(row, heading)
        if not fitting:
            message = f"{export.title} has forces for {quoted(str(member))}, which is of the kind {member.kind}"
            raise error(message, place, "The labels of the model must be the names of the building's members.")
        hint = f"Give each its own name, or label it in the model with its story, as in {quoted(str(member))}."
        raise error(f"several members are named {quoted(member.name)}", place, hint)

    def _refuse_coincidence(self, export: Export, chosen: Sequence[int], strays: Sequence[str]) -> None:
        """ETABS numbers its columns C1, C2 and so on, and a layout gives those names to the columns on line C."""
        matched = {at for at in chosen if at != NO_MEMBER}
        stories = {self.members[at].story for at in matched}
        if (
            0 < len(matched) <= sum(bool(_AUTOMATIC.fullmatch(name)) for name in strays)
            and all(_AUTOMATIC.fullmatch(self.members[at].name) for at in matched)
            and any(
                one.story in stories and one.kind == "column" and _ON_A_GRID.fullmatch(one.name) for one in self.members
            )
        ):
            message = f"{export.title} has the program's own labels, which match the grid's only by chance"
            hint = (
                f"Import the model too, or give its members unique names such as 'Ground B2'. It has {listed(strays)}."
            )
            raise error(message, export.place, hint)
