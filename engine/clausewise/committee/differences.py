"""How one version of the library differs from another, and which checks each difference reaches."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from typing import Literal

from clausewise.committee.table_changes import TableChanges, table_changes
from clausewise.library.amendment import Amendment
from clausewise.library.model import Library
from clausewise.library.provision import CHECKS, Provision
from clausewise.library.ruleset import Step
from clausewise.library.table import Table
from clausewise.reports.library_text import rule_lines

_Pair = tuple[str, Provision | None, Provision | None]
Nature = Literal["added", "repealed", "technical", "wording", "editorial"]
"""Nothing can prove that a change to a clause's `wording` is only editorial."""


@dataclass(frozen=True, slots=True, kw_only=True)
class Difference:
    """`also` names the adopted copies that follow it. For a step, `checks` holds its checks before and after."""

    id: str
    old: Provision | None
    new: Provision | None
    nature: Nature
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
    def table(self) -> TableChanges | None:
        """The rows that differ, if both are tables of one layout."""
        grids = [side.body for side in (self.old, self.new) if side and isinstance(side.body, Table)]
        return table_changes(*grids) if len(grids) == 2 else None


@dataclass(frozen=True, slots=True)
class Comparison:
    title: str
    old: Library
    new: Library
    differences: list[Difference]


def amendments_between(old: Library, new: Library) -> tuple[Amendment, ...]:
    return new.amendments[len(old.amendments) :]


def of_amendment(old: Library, new: Library) -> Comparison:
    changes = [change for amendment in amendments_between(old, new) for change in amendment.changes]
    targets = dict.fromkeys(change.target for change in changes if change.kind not in ("document", "ruleset"))
    differences = []
    for target in targets:
        after = new.provisions.get(target)
        before = old.provisions.get(target) or adopted_original(target, old, new)
        follows = [
            key
            for key, found in new.provisions.held.items()
            if after and key != target and found.proposal and new.provisions[key].place is after.place
        ]
        follows += [
            key
            for key, found in old.provisions.held.items()
            if before and not after and key != target and key not in new.provisions and found.name == before.name
        ]
        reasons = [change.reason for change in changes if change.target == target]
        differences.append(_difference(target, before, after, (old, new), list(dict.fromkeys(reasons)), follows))
    return Comparison("; ".join(one.title for one in amendments_between(old, new)), old, new, differences)


def adopted_original(target: str, old: Library, new: Library) -> Provision | None:
    """What a document that the amendment itself adds would have adopted."""
    document, _, name = target.partition(".")
    sources = new.documents[document].adopts if document in new.documents and document not in old.documents else ()
    return next((old.provisions[key] for source in sources if (key := f"{source}.{name}") in old.provisions), None)


def of_libraries(old: Library, new: Library, title: str) -> Comparison:
    pairs = ((key, old.provisions.get(key), new.provisions.get(key)) for key in {**old.provisions, **new.provisions})
    return Comparison(title, old, new, list(_changed(pairs, old, new, cited=True)))


def paired_rulesets(library: Library, first: str, second: str) -> dict[str, str]:
    """Those of two editions go by the same name after the first hyphen."""
    old, new = (
        {one.id.partition("-")[2] or one.id: one.id for one in library.rulesets.values() if one.document == side}
        for side in (first, second)
    )
    pairs = {old[name]: new[name] for name in old if name in new}
    return pairs or (dict(zip(old.values(), new.values(), strict=True)) if len(old) == len(new) == 1 else {})


def paired_provisions(library: Library, first: str, second: str) -> Iterator[_Pair]:
    """By name. What one document takes from the other as it stands is the same provision in both."""
    old, new = (
        {name: library.provisions[key] for name, key in library.scopes[library.document(side).id].items()}
        for side in (first, second)
    )
    for name in {**old, **new}:
        before, after = old.get(name), new.get(name)
        yield (after or old[name]).id, before, after
    editions = first in library.editions_before(second) or second in library.editions_before(first)
    for pair in paired_rulesets(library, first, second).items() if editions else ():
        old, new = ({step.condition.name: step.condition for step in library.rulesets[side].steps} for side in pair)
        yield from (((new.get(name) or old[name]).id, old.get(name), new.get(name)) for name in {**old, **new})


def of_documents(library: Library, first: str, second: str) -> Comparison:
    pairs = paired_provisions(library, first, second)
    title = f"{library.documents[second].name} against {library.documents[first].name}"
    changed = [
        replace(one, downstream=[check for check in one.downstream if check.document == library.home(one.provision)])
        for one in _changed(pairs, library, library, cited=False)
    ]
    return Comparison(title, library, library, changed)


def _changed(pairs: Iterator[_Pair], old: Library, new: Library, cited: bool) -> Iterator[Difference]:
    def reading(found: Provision | None, library: Library) -> object:
        if found is None:
            return None
        words = (
            found.title,
            found.statement,
            found.interpretation,
            found.description,
            found.text,
            found.commentary,
            cited and (found.clause, found.evidence),
        )
        return (
            *words,
            *lines_of(found, library),
            str(found.unit),
            found.range and found.range.text,
            found.choices,
            found.answers,
            [check if cited else check.partition(".")[2] for check in _checks(found, library)],
        )

    for key, before, after in pairs:
        if reading(before, old) != reading(after, new):
            yield _difference(key, before, after, (old, new), [], [])


def lines_of(provision: Provision, library: Library) -> list[str]:
    """Its rule, without its own document's id, which two editions spell differently."""
    own = library.home(provision)
    # The words of an adopted refusal still name the document that wrote them.
    adopted = "|".join((own, *library.documents[own].adopts))
    return [re.sub(rf'\b(?:{own}\.|(?:{adopted})\.(?=[^"]*"\)))', "", line) for line in rule_lines(provision)]


def short_names(ids: Iterable[str]) -> list[str]:
    return [key.partition(".")[2] for key in ids]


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
    nature: Nature = "added" if before is None else "repealed"
    if before and after:
        nature = (
            "editorial"
            if same_rule(before, after) and len({frozenset(short_names(side)) for side in checks}) == 1
            else "technical"
        )
        nature = "wording" if nature == "editorial" and before.text != after.text else nature
    library = libraries[after is not None]
    only_its_checks = before and after and after.kind == "step" and [*rule_lines(before)] == [*rule_lines(after)]
    reached = library.downstream([key, *also]) | {
        one for one in checks[1] if short_names([one])[0] not in short_names(checks[0])
    }
    reached |= {
        check
        for ruleset in library.rulesets.values()
        for step in ruleset.steps
        if step.condition.id in reached and not only_its_checks
        for check in step.own_checks
    }
    downstream = [found for found in library.provisions.among(reached) if found.kind in CHECKS]
    return Difference(
        id=key, old=before, new=after, nature=nature, reasons=reasons, also=also, downstream=downstream, checks=checks
    )
