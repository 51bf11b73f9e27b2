"""What a ruleset asks of a building: only what could still change the result, and what is stated already."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from clausewise.evaluation.values import missing_in
from clausewise.language.printer import to_text
from clausewise.language.tree import Node
from clausewise.language.types import CurveType, SetType, TruthType
from clausewise.library.model import Library
from clausewise.library.provision import Provision
from clausewise.reports.summarising import basis
from clausewise.units.dimension import PLAIN
from clausewise.units.display import Display
from clausewise.verdicts.assessment import Assessment
from clausewise.verdicts.verdict import Status

MOST_CHOICES_EXPLAINED = 12


@dataclass(frozen=True, slots=True)
class Form:
    """`inputs` are the building's own. `lists` pairs each list with the inputs of its rows."""

    assessment: Assessment
    display: Display
    inputs: list[Provision]
    lists: list[tuple[Provision, list[Provision]]]
    statements: list[tuple[str, list[Provision]]]

    @property
    def library(self) -> Library:
        return self.assessment.evaluator.library

    def labels(self, provision: Provision) -> tuple[str, ...]:
        """Those of its first axis, for each of which the form has a place."""
        axes = [axis for axis in self.library.axes if axis in provision.shape.axes]
        return self.library.provisions[axes[0]].choices if axes else ()

    def hint(self, provision: Provision) -> str:
        """What to write, in a sentence or two."""
        kind = provision.type
        parts = [provision.description]
        if provision.choices:
            parts.append(f"{'Any' if isinstance(kind, SetType) else 'One'} of: {_choices(provision)}.")
        elif provision.is_bars:
            parts.append("Such as 8-#6, 4-20 mm + 4-16 mm, 10 mm @ 150, or none.")
        elif provision.row_of:
            parts.append(f"The name of one of the {self.library.provisions[provision.row_of].key}.")
        elif isinstance(kind, TruthType):
            parts.append("Write yes or no.")
        elif isinstance(kind, CurveType):
            parts.append(f"The name of a table of {kind.y} against {kind.x}, with units in its headings.")
        elif str(provision.unit) == "%":
            parts.append("Such as 5%.")
        if isinstance(provision.body, Node) and "leave it out" not in provision.description.casefold():
            is_plain = all(self.library.provisions[used].kind == "input" for used in provision.uses)
            default = to_text(provision.body).replace("[]", "none")
            parts.append(f"Left blank, it is {default if is_plain and len(default) < 30 else 'worked out'}.")
        return " ".join(filter(None, parts))


def _choices(provision: Provision) -> str:
    titles = {name: title for name, title in provision.choice_titles.items() if title.casefold() != name.casefold()}
    if titles and len(provision.choices) > MOST_CHOICES_EXPLAINED:
        return f"{', '.join(provision.choices)}; 'clausewise show {provision.id}' explains them"
    return ", ".join(f"{name} ({titles[name]})" if name in titles else name for name in provision.choices)


def unit_to_ask(provision: Provision, display: Display) -> str:
    """A percentage takes none, since spreadsheets store 5% as 0.05."""
    unit = display.unit(provision.unit)
    return "" if str(unit) == "%" or provision.is_bars or (unit.dimension == PLAIN and not unit.powers) else str(unit)


def form_for(assessment: Assessment, display: Display, also: Iterable[str] = ()) -> Form:
    """`also` names inputs and lists to ask for in any case."""
    evaluator, library = assessment.evaluator, assessment.evaluator.library
    causes = assessment.causes.union(*(entry.value.causes for one in basis(assessment) for entry in one.entries))
    wanted = (
        {missing.provision for missing in missing_in(causes)}
        | evaluator.batch.values.keys()
        | {key for key, rows in evaluator.batch.rows.items() if not (rows.origin and rows.origin.added.all())}
        | set(also)
    )
    wanted |= {found.id for found in library.provisions.of_kind("input") if found.instead_of in wanted}
    wanted |= {found.id for found in assessment.reached if found.kind == "input" and found.body is not None}
    asked = [found for found in library.provisions.values() if found.id in wanted and found.kind in ("input", "list")]
    _most_used_first(asked, assessment)
    used_lists = {list_id for found in asked for list_id in found.shape.level}
    lists = [
        (declared, [found for found in asked if found.kind == "input" and found.shape.level == declared.shape.level])
        for declared in library.provisions.values()
        if declared.id in used_lists
    ]
    lists.sort(key=lambda entry: (len(entry[0].shape.level), not entry[0].ordered))
    return Form(
        assessment, display, [found for found in asked if not found.shape.level], lists, list(_statements(assessment))
    )


def may_come_to_need(assessment: Assessment) -> set[str]:
    """All that the open checks could draw on, whichever way the blanks are filled."""
    library, ruleset = assessment.evaluator.library, assessment.ruleset
    unlisted = {
        missing.provision
        for missing in missing_in(assessment.causes)
        if (found := library.provisions[missing.provision]).kind == "list" and not found.ordered
    }
    awaiting_rows = library.downstream(unlisted)
    checks = [finding.check.id for finding in assessment.findings if finding.status == Status.UNKNOWN]
    checks += [check for step in ruleset.steps if step.condition.id in awaiting_rows for check in step.checks]
    checks += [value for section in ruleset.outline for value in section.values if checks]
    found_so_far = set(checks)
    while checks:
        checks += (fresh := set(library.provisions[checks.pop()].uses) - found_so_far)
        found_so_far |= fresh
    return found_so_far


def _most_used_first(asked: list[Provision], assessment: Assessment) -> None:
    """Inputs that are declared in one file stay together, and those with a default come last."""
    starts = {finding.check.id for finding in assessment.findings} | {*assessment.ruleset.basis}
    gates = assessment.evaluator.reached(*(step.condition.id for step in assessment.ruleset.steps))
    uses = Counter(used for start in starts for used in assessment.evaluator.reached(start) | gates)
    most: Counter[str] = Counter()
    for found in asked:
        most[found.place.source.name] = max(most[found.place.source.name], uses[found.id])
    asked.sort(key=lambda found: (found.body is not None, -most[found.place.source.name]))


def _statements(assessment: Assessment) -> Iterator[tuple[str, list[Provision]]]:
    """Those that an answer could settle, and those answered, under the first checklist that holds each."""
    answers = assessment.evaluator.batch.answers
    open_checks = {
        finding.check.id: finding.check for finding in assessment.findings if finding.status == Status.UNKNOWN
    }
    open_checks |= {key: assessment.evaluator.library.provisions[key] for key in answers}
    required = {step.condition.id for finding in assessment.findings for step in finding.steps}
    for step in assessment.ruleset.steps:
        if step.condition.id in required:
            checks = [open_checks.pop(key) for key in step.checks if key in open_checks]
            if answerable := [check for check in checks if check.statement]:
                yield f"{step.condition.title} ({step.condition.citation})", answerable
    if others := [check for check in open_checks.values() if check.id in answers]:
        yield "Other answers", others
