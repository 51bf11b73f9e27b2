"""Which plans and elevations a building has, and what their captions say."""

from __future__ import annotations

from collections import Counter
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass, replace

from clausewise.inputs.layout_keys import is_drawn
from clausewise.reports.documents.drawn.elevation import elevation
from clausewise.reports.documents.drawn.geometry import Geometry, Story, geometry_of
from clausewise.reports.documents.drawn.plan import plan
from clausewise.reports.documents.drawn.sheet import Manner
from clausewise.reports.documents.model import Figure
from clausewise.reports.members import plural_of
from clausewise.reports.plain import PlainResult

_CENTERS_ALIKE = 0.02
"""As a share of the building's width."""


@dataclass(frozen=True, slots=True)
class View:
    title: str
    figure: Figure


def views(result: PlainResult, marked: bool = True) -> list[View]:
    evaluator = result.details.evaluator
    if not is_drawn(evaluator.batch.rows) or not (geometry := geometry_of(evaluator, result.members.each)):
        return []
    marked = marked and result.members.any_checked
    return [*_plans(geometry, marked, result), *_elevations(geometry, marked, result)]


def _plans(geometry: Geometry, marked: bool, result: PlainResult) -> Iterator[View]:
    for group in _alike(geometry, marked) or [[Story("", None, (), 0, None, None)]]:
        story = _worst_of(group)
        title = f"Plan of {_names(group, geometry.stories)}" if story.members else "Grid"
        manner = _manner([story], marked, result)
        has_ratios = marked and any(member.ratio for _, member in story.members)
        notes = [
            f"{title}: what stands in the story, and the floor on top of it." if story.members else "The grid.",
            f"Numbers are demand over limit{', the greatest of these stories' * bool(group[1:])}." * has_ratios,
            _usual_text(manner),
            f"{story.unplaced:,} with no stated place could not be drawn." * bool(story.unplaced),
        ]
        drawing = plan(title, geometry, story, manner)
        yield View(title, Figure(drawing, " ".join(filter(None, notes)), wide=True))


def _elevations(geometry: Geometry, marked: bool, result: PlainResult) -> Iterator[View]:
    if not any(story.members for story in geometry.stories) or not all(story.height for story in geometry.stories):
        return
    manner = _manner(geometry.stories, marked, result)
    for axis, (name, across) in enumerate(zip("xy", geometry.lines[::-1], strict=True)):
        title = f"Elevation along {name}"
        side = f"line {across[-axis][1]}" if across else ("the least y", "the greatest x")[axis]
        caption = f"{title}, from the side of {side}. The nearest members hide those behind them. {_usual_text(manner)}"
        yield View(title, Figure(elevation(title, geometry, axis, manner), caption, wide=True))


def _manner(stories: Sequence[Story], marked: bool, result: PlainResult) -> Manner:
    uses = Counter((member.kind, member.section) for story in stories for _, member in story.members if member.section)
    usual: dict[str, str] = {}
    for (kind, section), _ in uses.most_common():
        usual.setdefault(kind, section)
    return Manner(result.display, marked, usual)


def _usual_text(manner: Manner) -> str:
    sections = ", ".join(f"{plural_of(kind)} {section}" for kind, section in manner.usual.items())
    return f"Usual sections, not named: {sections}." if sections else ""


def _alike(geometry: Geometry, marked: bool) -> list[list[Story]]:
    """Stories whose members, results and centers would be drawn the same."""
    groups: dict[Hashable, list[list[Story]]] = {}
    found: list[list[Story]] = []
    for story in (story for story in geometry.stories if story.members):
        # A plan does not show how tall a wall is.
        drawn = tuple((replace(shape, height=None), one.section, marked and one.state) for shape, one in story.members)
        candidates = groups.setdefault((drawn, story.unplaced), [])
        if group := next((group for group in candidates if _same_centers(group[0], story, geometry)), None):
            group.append(story)
        else:
            candidates.append([story])
            found.append(candidates[-1])
    return found


def _same_centers(first: Story, second: Story, geometry: Geometry) -> bool:
    def same(one: Sequence[float] | None, other: Sequence[float] | None) -> bool:
        if one is None or other is None:
            return one is other
        sides = zip(one, other, geometry.extents, strict=True)
        return all(abs(mine - theirs) <= _CENTERS_ALIKE * (high - low) + 1e-6 for mine, theirs, (low, high) in sides)

    return same(first.mass_center, second.mass_center) and same(first.rigidity_center, second.rigidity_center)


def _worst_of(group: Sequence[Story]) -> Story:
    in_turn = zip(*(story.members for story in group), strict=True)
    return replace(group[0], members=[max(same, key=lambda placed: placed[1].rank) for same in in_turn])


def _names(group: Sequence[Story], stories: Sequence[Story]) -> str:
    """Such as `Ground, Second to Fifth`."""
    runs: list[list[str]] = [[]]
    for story in stories:
        if any(story is one for one in group):
            runs[-1].append(story.name)
        elif runs[-1]:
            runs.append([])
    return ", ".join(f"{run[0]} to {run[-1]}" if run[2:] else ", ".join(run) for run in runs if run) or group[0].name
