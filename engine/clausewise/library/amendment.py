"""An amendment as applied: who proposed it, and each change."""

from __future__ import annotations

from clausewise.diagnostics import Place
from clausewise.records import dataclass


@dataclass(frozen=True, slots=True, kw_only=True)
class Change:
    """`found` is what the change's `was` should say now. If it says otherwise, the change is `stale`.

    `part` names the one cell, row, choice or check that it changes.
    """

    verb: str
    kind: str
    target: str
    reason: str
    place: Place
    found: str
    anchored: bool
    stale: bool
    part: str = ""

    @property
    def is_to_ruleset(self) -> bool:
        return self.kind in ("step", "check", "ruleset")


@dataclass(frozen=True, slots=True, kw_only=True)
class Amendment:
    """`rules` names the ruleset that it brings in, if any, and `examples` the buildings that show its impact."""

    name: str
    title: str
    proposer: str
    status: str
    summary: str
    rules: str
    examples: tuple[str, ...]
    changes: tuple[Change, ...]

    @property
    def warnings(self) -> list[str]:
        return [
            f"{change.target} has changed since '{self.title}' was written." for change in self.changes if change.stale
        ]
