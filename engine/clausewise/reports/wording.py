"""The words for values, places and gaps that every kind of output shares."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from itertools import groupby
from typing import TypeVar

from clausewise.evaluation.gaps import Cause, Dispute, Refusal
from clausewise.evaluation.values import Value, known_value, missing_in, refusals_in
from clausewise.language.types import CurveType, NumberType
from clausewise.library.model import Library
from clausewise.library.provision import CHECKS, Citation, Provision
from clausewise.numerics.curve import Curve
from clausewise.units.display import DIGITS, Display, usual_unit
from clausewise.units.table import Unit
from clausewise.units.tolerance import holds
from clausewise.verdicts.assessment import Finding
from clausewise.verdicts.margins import Comparison
from clausewise.verdicts.verdict import Status

Said = TypeVar("Said")

MOST_NAMES = 6
GREATEST_RATIO = 99
"""A ratio above it only says that next to no capacity is left."""
SIGNS = {"<": "<", "<=": "≤", ">": ">", ">=": "≥"}
RELATIONS = {"<": "less than", "<=": "at most", ">": "more than", ">=": "at least"}


def unit_of(kind: NumberType, display: Display) -> Unit:
    return display.unit(kind.unit or usual_unit(kind.dimension, display.units))


def value_text(value: Value, display: Display, provision: Provision | None = None) -> str:
    """A check's truth is worded as its status."""
    is_check = provision is not None and provision.kind in CHECKS
    if not value.known:
        return "unknown" if value.status == "unknown" else "N/A" if is_check else "not applicable"
    if isinstance(value.value, bool):
        return (("no", "yes"), ("NC", "C"))[is_check][value.value]
    if isinstance(value.value, float) and isinstance(value.type, NumberType):
        return display.quantity(value.value, unit_of(value.type, display))
    if isinstance(value.value, Curve) and isinstance(value.type, CurveType):
        # One more digit than a result has, so that they can be found in the table that they came from.
        end = display.quantity(value.value.x[-1], unit_of(value.type.x, display), DIGITS + 1)
        peak = display.quantity(value.value.y.max(), unit_of(value.type.y, display), DIGITS + 1)
        return f"a curve of {len(value.value.x)} points up to {end}, with a peak of {peak}"
    return (", ".join(value.value) or "none") if isinstance(value.value, tuple) else str(value.value)


def comparison_sides(comparison: Comparison, display: Display) -> tuple[str, str]:
    """With as many digits as it takes to tell the value from a limit that it is not on."""
    for digits in range(DIGITS, 12):
        value, limit = (
            display.quantity(side, comparison.unit, digits, comparison.limit)
            for side in (comparison.value, comparison.limit)
        )
        if value != limit or holds("=", comparison.value, comparison.limit):
            break
    return value, limit


def ratio_text(ratio: float) -> str:
    """With more decimals where two would hide that it is over 1."""
    if ratio > GREATEST_RATIO:
        return f"over {GREATEST_RATIO}"
    return next((text for places in range(2, 7) if float(text := f"{ratio:.{places}f}") > 1), f"{ratio:.2f}")


def comparison_text(comparison: Comparison, display: Display) -> str:
    value, limit = comparison_sides(comparison, display)
    ratio = "" if comparison.ratio is None else f" (ratio {ratio_text(comparison.ratio)})"
    return f"{value}, must be {RELATIONS[comparison.relation]} {limit}{ratio}"


def judgement_text(finding: Finding, ids: bool = True) -> str:
    """What the engineer said of a finding, beside what was computed."""
    parts = []
    was_computed = finding.computed in (Status.COMPLIANT, Status.NONCOMPLIANT)
    if finding.answered:
        parts.append(f"answered {finding.answer}" + (f" (computed {finding.computed})" if was_computed else ""))
    elif finding.answer == "C" and finding.computed == Status.NONCOMPLIANT:
        parts.append("answered C, but the calculation governs")
    elif finding.answer and finding.answer != str(finding.status) and finding.status != Status.COMPLIANT:
        parts.append(f"the answer {finding.answer} is not used")
    if parts and finding.note:
        parts[0] += f": {finding.note}"
    if finding.waiver:
        parts.append(f"NC, waived: {finding.waiver}")
    elif finding.closed_by:
        parts.append(f"NC, closed by {finding.closed_by.title}" + f" [{finding.closed_by.name}]" * ids)
    return "; ".join(parts)


def finding_text(finding: Finding, display: Display) -> str:
    numbers = comparison_text(finding.comparison, display) if finding.comparison else ""
    return "; ".join(filter(None, (numbers, judgement_text(finding))))


def choice_text(name: str, provision: Provision) -> str:
    """A short code, such as C1 or 2B, keeps its place before its title."""
    title, words = provision.choice_titles.get(name, ""), name.replace("_", " ")
    if not title or words.casefold() in (title.casefold(), title.casefold().partition(" ")[2]):
        return words
    title = in_a_sentence(title) if title[1:].islower() else title
    return title if words.islower() or "_" in name else f"{name} ({title})"


def in_a_sentence(title: str) -> str:
    """An abbreviation keeps its capitals."""
    return title[:1].lower() + title[1:] if title[1:2].islower() or title[1:2] == " " else title


def where_text(where: Mapping[str, str]) -> str:
    return ", ".join(where.values())


def places_text(places: Sequence[Mapping[str, str]]) -> str:
    """Such as `x, y: Ground, First`. Places that differ only in their last name share the rest."""
    places = list({tuple(where.items()): where for where in places}.values())
    if len(places) == 1:
        return where_text(places[0])
    rows: dict[str, list[str]] = {}
    for where in places:
        *outer, last = list(where.values()) or [""]
        rows.setdefault(", ".join(outer), []).append(last)
    merged = [
        (", ".join(outer for outer, _ in group), names) for names, group in groupby(rows.items(), lambda row: row[1])
    ]
    return "; ".join(f"{outer}: {some_of(names)}" if outer else some_of(names) for outer, names in merged)


def told_apart(found: Sequence[tuple[Mapping[str, str], Said | None]]) -> dict[str, Said]:
    """What is said at each place, under the names that matter. None means that nothing is said there.

    A name matters if what is said differs along it, or if nothing at all is said under another.
    """
    said = [(where, entry) for where, entry in found if entry is not None]

    def matters(key: str) -> bool:
        seen: dict[tuple[str, ...], Said] = {}
        return {where[key] for where, _ in said} != {where[key] for where, _ in found} or any(
            seen.setdefault(tuple(name for other, name in where.items() if other != key), entry) != entry
            for where, entry in said
        )

    keys = list(filter(matters, said[0][0])) if said else []
    if len({tuple(map(where.get, keys)) for where, _ in said}) < len(
        {(*map(where.get, keys), entry) for where, entry in said}
    ):
        # With places missing, two may differ along no single name.
        keys = list(said[0][0])
    return {", ".join(where[key] for key in keys): entry for where, entry in said}


def by_place(found: Sequence[tuple[Mapping[str, str], str | None]]) -> list[str]:
    """Such as `x: C1` and `y: C2`."""
    return [f"{place}: {text}" if place else text for place, text in told_apart(found).items()]


def some_of(names: Sequence[str], separator: str = ", ") -> str:
    if len(names) > MOST_NAMES:
        return f"{separator.join(names[: MOST_NAMES - 2])} and {len(names) - MOST_NAMES + 2} more"
    return separator.join(names)


def clauses_text(citations: Iterable[Citation]) -> str:
    """Each document's name once, before its clauses."""
    clauses: dict[str, list[str]] = {}
    for citation in citations:
        clauses.setdefault(citation.document, []).append(citation.clause.removesuffix(" (proposed)"))
    return "; ".join(f"{document} {some_of(sorted(set(own)))}" for document, own in clauses.items())


def missing_names(causes: frozenset[Cause], library: Library) -> list[str]:
    """As a building file spells them: inputs, lists, and the short names of statements to answer."""
    provisions = (library.provisions[missing.provision] for missing in missing_in(causes))
    return list(dict.fromkeys(_spelled(found, library) for found in provisions))


def _spelled(found: Provision, library: Library) -> str:
    if found.kind == "input" and not found.shape.level:
        return library.spelling(found)
    return found.key if found.kind == "list" else found.name


def needs_text(causes: frozenset[Cause], library: Library) -> str:
    """The missing inputs, with their directions, and those of a component under its list."""
    by_list: dict[str, list[str]] = {}
    for provision_id, group in groupby(missing_in(causes), lambda missing: missing.provision):
        found, labels = library.provisions[provision_id], {missing.labels for missing in group}
        everywhere = () in labels or len(labels) >= _combinations(found, library)
        suffixes = (
            [""]
            if everywhere and len(labels) > 1
            else ["".join(f".{label}" for label in key) for key in sorted(labels)]
        )
        owner = library.provisions[found.shape.level[-1]].key if "." in found.name else ""
        by_list.setdefault(owner, []).extend((found.key or found.name) + suffix for suffix in suffixes)
    return ", ".join(f"{owner} ({', '.join(keys)})" if owner else ", ".join(keys) for owner, keys in by_list.items())


def _combinations(provision: Provision, library: Library) -> int:
    count = 1
    for axis in provision.shape.axes:
        count *= len(library.provisions[axis].choices)
    return count


def reasons(causes: frozenset[Cause], library: Library, display: Display | None = None, cited: str = "") -> list[str]:
    """Of a dispute that runs through many rows, only the first pair of values is named.

    `cited` is a citation that the reader has just seen, and is not repeated.
    """
    first: dict[tuple[str, str], Refusal] = {}
    for refusal in refusals_in(causes):
        first.setdefault((refusal.provision, refusal.reason), refusal)
    shown = display or Display(library.units)
    return list(dict.fromkeys(_reason(library.provisions[one.provision], one, shown, cited) for one in first.values()))


def _reason(provision: Provision, refusal: Refusal, display: Display, cited: str) -> str:
    if not isinstance(refusal, Dispute):
        source = provision.cited or provision.name
        return refusal.reason if source == cited else f"{refusal.reason} ({source})"
    said = f"disagrees with {refusal.reason}"
    if refusal.sides:
        own, other = (value_text(known_value(provision.type, side), display) for side in refusal.sides)
        said = f"is {own}, but {other} by {refusal.reason}"
    return f"{provision.name} {said}: correct one, or put {provision.id} under 'given' with a reason"


def gap_text(causes: frozenset[Cause], library: Library, display: Display | None = None, cited: str = "") -> str:
    needs = needs_text(causes, library)
    return "; ".join([*reasons(causes, library, display, cited), *([f"needs {needs}"] if needs else [])])


def aligned(rows: Iterable[Sequence[str]], separator: str = "  ") -> list[str]:
    table = list(rows)
    widths = [max(map(len, column)) for column in zip(*table, strict=True)]
    return [separator.join(map(str.ljust, row, widths)).rstrip() for row in table]
