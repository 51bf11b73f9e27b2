"""How one version of the library differs from another, and which checks each difference reaches."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Literal

from clausewise.library.model import Library
from clausewise.library.provision import CHECKS, Provision
from clausewise.library.ruleset import Step
from clausewise.library.table import Table
from clausewise.reports.library_text import rule_lines


@dataclass(frozen=True, slots=True, kw_only=True)
class Difference:
    """`also` names the adopted copies that follow it. For a step, `checks` holds its checks before and after."""

    id: str
    old: Provision | None
    new: Provision | None
    nature: Literal["added", "repealed", "technical", "editorial"]
    reasons: list[str] = field(default_factory=list)
    also: list[str] = field(default_factory=list)
    downstream: list[Provision] = field(default_factory=list)
    checks: tuple[list[str], list[str]] = ([], [])

    @property
    def provision(self) -> Provision:
        found = self.new or self.old
        assert found is not None
        return found

    @property
    def cells(self) -> list[tuple[int, int]]:
        """Those that differ, if both are tables of one size."""
        grids = [side.body.grid for side in (self.old, self.new) if side and isinstance(side.body, Table)]
        if len(grids) < 2 or list(map(len, grids[0])) != list(map(len, grids[1])):
            return []
        return [
            (row, at)
            for row, cells in enumerate(grids[0])
            for at, text in enumerate(cells)
            if text != grids[1][row][at]
        ]


@dataclass(frozen=True, slots=True)
class Comparison:
    title: str
    old: Library
    new: Library
    differences: list[Difference]


def of_amendment(old: Library, new: Library) -> Comparison:
    amendment = new.amendments[-1]
    targets = dict.fromkeys(change.target for change in amendment.changes if change.kind not in ("document", "ruleset"))
    differences = []
    for target in targets:
        after = new.provisions.get(target)
        before = old.provisions.get(target) or _adopted_original(target, old, new)
        follows = [
            key for key, found in new.provisions.items() if after and key != target and found.place is after.place
        ]
        follows += [
            key
            for key, found in old.provisions.items()
            if before and not after and key != target and key not in new.provisions and found.name == before.name
        ]
        reasons = [change.reason for change in amendment.changes if change.target == target]
        differences.append(_difference(target, before, after, (old, new), list(dict.fromkeys(reasons)), follows))
    return Comparison(amendment.title, old, new, differences)


def _adopted_original(target: str, old: Library, new: Library) -> Provision | None:
    """What a document that the amendment itself adds would have adopted."""
    document, _, name = target.partition(".")
    sources = new.documents[document].adopts if document in new.documents and document not in old.documents else ()
    return next((old.provisions[key] for source in sources if (key := f"{source}.{name}") in old.provisions), None)


def of_libraries(old: Library, new: Library, title: str) -> Comparison:
    pairs = ((key, old.provisions.get(key), new.provisions.get(key)) for key in {**old.provisions, **new.provisions})
    return Comparison(title, old, new, list(_changed(pairs, old, new, cited=True)))


def of_documents(library: Library, first: str, second: str) -> Comparison:
    old, new = (
        {
            found.name: found
            for found in library.provisions.values()
            if found.document == library.document(side).id and found.kind != "input"
        }
        for side in (first, second)
    )
    pairs = ((f"{second if name in new else first}.{name}", old.get(name), new.get(name)) for name in {**old, **new})
    title = f"{library.documents[second].name} against {library.documents[first].name}"
    return Comparison(title, library, library, list(_changed(pairs, library, library, cited=False)))


def _changed(
    pairs: Iterator[tuple[str, Provision | None, Provision | None]], old: Library, new: Library, cited: bool
) -> Iterator[Difference]:
    def reading(found: Provision | None, library: Library) -> object:
        if found is None:
            return None
        words = (
            found.title,
            found.statement,
            found.interpretation,
            found.description,
            cited and (found.clause, found.evidence),
        )
        return (
            *words,
            *rule_lines(found),
            str(found.unit),
            found.range and found.range.text,
            found.choices,
            found.answers,
            _checks(found, library),
        )

    for key, before, after in pairs:
        if reading(before, old) != reading(after, new):
            yield _difference(key, before, after, (old, new), [], [])


def _checks(provision: Provision | None, library: Library) -> list[str]:
    steps: tuple[Step, ...] = (
        library.rulesets[provision.document].steps if provision and provision.kind == "step" else ()
    )
    return [check for step in steps if step.condition is provision for check in step.own_checks]


def _difference(
    key: str,
    before: Provision | None,
    after: Provision | None,
    libraries: tuple[Library, Library],
    reasons: list[str],
    also: list[str],
) -> Difference:
    from clausewise.committee.equivalence import same_rule

    checks = _checks(before, libraries[0]), _checks(after, libraries[1])
    nature: Literal["added", "repealed", "technical", "editorial"] = "added" if before is None else "repealed"
    if before and after:
        nature = "editorial" if same_rule(before, after) and set(checks[0]) == set(checks[1]) else "technical"
    library = libraries[after is not None]
    reached = library.downstream([key, *also])
    reached |= {
        check
        for ruleset in library.rulesets.values()
        for step in ruleset.steps
        if step.condition.id in reached
        for check in step.own_checks
    }
    downstream = [found for found in library.provisions.values() if found.id in reached and found.kind in CHECKS]
    return Difference(
        id=key, old=before, new=after, nature=nature, reasons=reasons, also=also, downstream=downstream, checks=checks
    )
