"""The result of a drawn building by member, and its summary by story."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

from clausewise.evaluation.evaluator import Evaluator
from clausewise.evaluation.layout import Point
from clausewise.inputs.layout_keys import DOCUMENT, MEMBERS
from clausewise.language.types import ChoiceType, Level
from clausewise.library.provision import Provision
from clausewise.records import dataclass
from clausewise.reports.wording import ratio_text
from clausewise.verdicts.assessment import Assessment
from clausewise.verdicts.standings import Standing, State, standings

STATES = (State.NOT_MET, State.OPEN, State.WAIVED, State.MET, State.NOT_CHECKED)
SCOPE = "A member's result is that of its own checks. Those of a whole story or of the building mark no member."
_PLURALS = {
    "wall": "concrete walls",
    "spandrel": "coupling beams",
    "infill": "infill panels",
    "masonry": "masonry walls",
    "unlisted": "other members",
    "": "members of unknown kind",
}


@dataclass(frozen=True, slots=True, eq=False)
class Member:
    """`row` counts among all the building's members. `action` says which of its actions or directions governs."""

    row: int
    name: str
    story: str
    kind: str
    section: str
    state: State
    check: Provision | None
    point: Point | None
    action: str
    ratio: float | None

    @property
    def rank(self) -> tuple[State, float]:
        """Higher is worse."""
        return self.state, self.ratio or 0

    @property
    def ratio_text(self) -> str:
        return ratio_text(self.ratio) if self.ratio else ""

    @property
    def governing(self) -> str:
        return self.check.title + (f" ({self.action})" if self.action else "") if self.check else ""

    def __str__(self) -> str:
        said = [f"{self.name} {self.state}", self.governing, f"ratio {self.ratio_text}" if self.ratio else ""]
        return ", ".join(filter(None, said))


@dataclass(frozen=True, slots=True, eq=False)
class Tally:
    """The members of one kind in one story. `worst` is None if none was checked."""

    story: str
    kind: str
    counts: Mapping[State, int]
    worst: Member | None

    @property
    def title(self) -> str:
        return plural_of(self.kind)


@dataclass(frozen=True, slots=True, eq=False)
class Members:
    """`each` is in the building's order, and `tallies` from the lowest story up."""

    each: Sequence[Member] = ()
    tallies: Sequence[Tally] = ()

    @property
    def any_checked(self) -> bool:
        return any(tally.worst for tally in self.tallies)

    def ranked(self) -> list[Member]:
        """Those that were checked, worst first."""
        return sorted((member for member in self.each if member.check), key=lambda member: member.rank, reverse=True)

    def counts_text(self) -> str:
        return counts_text(Counter(member.state for member in self.each))


def plural_of(kind: str) -> str:
    return _PLURALS.get(kind, f"{kind}s")


def counts_text(counts: Mapping[State, int]) -> str:
    return ", ".join(f"{counts[state]:,} {state}" for state in STATES if counts.get(state))


def cells_of(evaluator: Evaluator, name: str, level: Level, at: Point | None = None) -> list[Any]:
    """A provision of the drawings for each row, as bare values. A choice is its name, and a gap is None."""
    layout, provision = evaluator.layout, evaluator.library.provision(name, DOCUMENT)
    column, count = layout.lowered(evaluator.column(provision.id), level), layout.count(level)
    known, held = (layout.along_rows(array, at or Point(), count) for array in (column.known, column.values))
    names = provision.type.names if isinstance(provision.type, ChoiceType) else None
    return [(names[one] if names else one) if is_known else None for is_known, one in zip(known, held, strict=True)]


def members_of(assessment: Assessment) -> Members:
    evaluator = assessment.evaluator
    if MEMBERS not in evaluator.batch.rows:
        return Members()
    level = evaluator.library.provisions[MEMBERS].shape.level
    each = list(_each(evaluator, level, standings(evaluator, assessment.required, level)))
    kinds = [*evaluator.library.provision("section.kind", DOCUMENT).choices, ""]
    return Members(each, list(_tallies(each, kinds)))


def _each(evaluator: Evaluator, level: Level, found: Sequence[Standing]) -> Iterator[Member]:
    layout = evaluator.layout
    absent = layout.groups(level).rows.absent
    kinds, links = cells_of(evaluator, "kind", level), cells_of(evaluator, "member.section", level)
    sections = layout.groups(evaluator.library.provision("section", DOCUMENT).shape.level).rows.names
    for row, (standing, kind, link) in enumerate(zip(found, kinds, links, strict=True)):
        if absent is not None and absent[row]:
            continue
        story, name = layout.row_names(level, row).values()
        section = "" if link is None else str(sections[int(link) - 1])
        action = _action(evaluator, standing.point, f"{story} {name}") if standing.point else ""
        yield Member(
            row,
            name,
            story,
            kind or "",
            section,
            standing.state,
            standing.check,
            standing.point,
            action,
            standing.ratio,
        )


def _action(evaluator: Evaluator, point: Point, member: str) -> str:
    """What the row's name adds to the member's."""
    rows = evaluator.layout.groups(point.level).rows
    added = str(rows.names[point.row]).removeprefix(member).strip()[1:-1] if rows.origin else ""
    return added or ", ".join(evaluator.layout.names(Point(labels=point.labels)).values()).replace("_", " ")


def _tallies(members: Iterable[Member], kinds: Sequence[str]) -> Iterator[Tally]:
    stories: dict[str, dict[str, list[Member]]] = {}
    for member in members:
        stories.setdefault(member.story, {}).setdefault(member.kind, []).append(member)
    for story, by_kind in stories.items():
        for kind in sorted(by_kind, key=kinds.index):
            worst = max(by_kind[kind], key=lambda member: member.rank)
            yield Tally(story, kind, Counter(member.state for member in by_kind[kind]), worst if worst.check else None)
