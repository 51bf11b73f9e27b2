"""An assessment for the terminal: verdict, deficiencies, what is still needed, then what it rests on."""

from __future__ import annotations

import textwrap
from collections import Counter
from collections.abc import Callable, Iterable, Iterator

from clausewise.diagnostics import printable
from clausewise.evaluation.values import missing_in
from clausewise.reports import assumptions, wording
from clausewise.reports.remedies import advice_text
from clausewise.units.display import Display
from clausewise.verdicts.assessment import Assessment, Finding
from clausewise.verdicts.verdict import Status

RECALLED_MARK = "*"
_COUNTS = {
    Status.NONCOMPLIANT: "not met",
    Status.UNKNOWN: "open",
    Status.COMPLIANT: "met",
    Status.NOT_APPLICABLE: "not applicable",
}


def check_text(assessment: Assessment, display: Display) -> str:
    sections = {
        "Deficiencies, worst first": _deficiencies(assessment, display),
        "Still needed": _needed(assessment, display),
        "Listed, but not checked": assumptions.unchecked(assessment),
        "Remarks on the tables": assessment.building.file.tables.remarks,
        "Next": _next(assessment),
        "Waived": _settled(assessment, display, lambda finding: finding.waiver),
        "Earlier deficiencies that are closed": _settled(assessment, display, lambda finding: finding.closed_by),
        "Met by calculation": _met(assessment, display),
        "Met or not applicable by the engineer's answer": _answered(assessment),
        "Basis": _basis(assessment, display),
        "Given by the engineer": _given(assessment, display),
        "Defaults used": _defaults(assessment, display),
        "Not used by this ruleset": assumptions.unused(assessment),
    }
    lines = list(_heading(assessment))
    for title, body in sections.items():
        if indented := [f"  {line}" for line in body]:
            lines += ["", title, *indented]
    lines.append("")
    if any(finding.recalled for finding in assessment.findings):
        lines.append(
            f"{RECALLED_MARK} Rests on a provision that was recalled, not read in a source. 'explain' shows which."
        )
    lines.append("An engineer must review this result against the standard before it is relied on.")
    return printable("\n".join(lines))


def summary(assessment: Assessment) -> str:
    counts = Counter(max(finding.status for finding in group) for group in assessment.by_check())
    waivers = len({finding.check.id for finding in assessment.findings if finding.waiver})
    parts = [f"{counts[status]} {words}" for status, words in _COUNTS.items() if counts[status]]
    return (", ".join(parts) or "no check applies") + (f" ({waivers} waived)" if waivers else "")


def _heading(assessment: Assessment) -> Iterator[str]:
    name = " ".join(assessment.building.name.split())
    yield assessment.verdict.upper() + (f": {name}" if name else "")
    yield f"{assessment.ruleset.title}: {summary(assessment)}"
    for amendment in assessment.evaluator.library.amendments:
        yield f"Under a PROPOSAL, which is not the code in force: {amendment.title} ({amendment.status})"
        yield from (f"Warning: {warning}" for warning in amendment.warnings)


def _title(group: list[Finding]) -> str:
    check = group[0].check
    recalled, proposed = any(one.recalled for one in group), any(one.proposed for one in group)
    return f"{check.title} [{check.name}]{RECALLED_MARK * recalled}{' (rests on a proposal)' * proposed}"


def _detail(finding: Finding, display: Display) -> str:
    numbers = wording.comparison_text(finding.comparison, display) if finding.comparison else ""
    said = (
        "; ".join(filter(None, (numbers, wording.judgement_text(finding))))
        or f"fails this: {finding.check.statement or finding.check.title}"
    )
    return f"{wording.where_text(finding.where)}: {said}" if finding.where else said


def _deficiencies(assessment: Assessment, display: Display) -> Iterator[str]:
    axes = [assessment.evaluator.library.provisions[axis].name for axis in assessment.evaluator.library.axes]
    for rank, group in enumerate(assessment.deficiencies(), start=1):
        yield f"{rank:>2}. {_title(group)}"
        worst: dict[tuple[str | None, ...], Finding] = {}
        for finding in group:
            worst.setdefault(tuple(map(finding.where.get, axes)), finding)
        yield from (f"    {line}" for line in _details(list(worst.values()), display))
        shown = {id(finding) for finding in worst.values()}
        in_order = sorted(group, key=lambda finding: (*finding.point.labels.values(), finding.point.row))
        if others := [finding.where for finding in in_order if id(finding) not in shown]:
            yield f"    also at {wording.places_text(others)}"
        yield f"    {group[0].check.cited}"
        if advice := advice_text(assessment, group[0], display):
            yield from textwrap.wrap(": ".join(advice), 110, initial_indent="    ", subsequent_indent="      ")


def _details(findings: list[Finding], display: Display) -> Iterable[str]:
    """Findings that read alike share a line."""
    alike: dict[str, list[Finding]] = {}
    for finding in findings:
        alike.setdefault(_detail(finding, display).removeprefix(f"{wording.where_text(finding.where)}: "), []).append(
            finding
        )
    for said, group in alike.items():
        places = wording.places_text([finding.where for finding in group])
        yield f"{places}: {said}" if places else said


def _needed(assessment: Assessment, display: Display) -> Iterator[str]:
    library = assessment.evaluator.library
    to_answer, to_supply = [], []
    for group in assessment.by_check(Status.UNKNOWN):
        check, causes = group[0].check, frozenset().union(*(finding.causes for finding in group))
        if len(causes) == 1 and [missing.provision for missing in missing_in(causes)] == [check.id]:
            to_answer.append((check.name, check.title, check.cited))
            continue
        places = wording.places_text([finding.where for finding in group])
        gap = wording.gap_text(causes, library, display) + ", or an answer" * wording.answer_would_do(check, causes)
        to_supply += [
            f"{check.title} [{check.name}]  {check.cited}",
            f"    {places}: {gap}" if places else f"    {gap}",
        ]
    yield from to_supply
    if to_answer:
        yield "An answer of C, NC or N/A, under 'answers:', to each of these:"
        yield from (f"    {line}" for line in wording.aligned(to_answer))
    if not assessment.findings or (assessment.verdict == "incomplete" and not to_answer and not to_supply):
        yield (
            wording.gap_text(assessment.causes, library, display) or "No step of this ruleset applies to the building."
        )


def _next(assessment: Assessment) -> Iterator[str]:
    if follow_ups := assumptions.follow_ups(assessment):
        ruleset = assessment.ruleset.next
        yield from textwrap.wrap(f"{', '.join(follow_ups)}" + (f", with --rules {ruleset}" if ruleset else ""), 110)


def _settled(assessment: Assessment, display: Display, how: Callable[[Finding], object]) -> Iterator[str]:
    for group in assessment.by_check():
        if chosen := list(filter(how, group)):
            yield f"{_title(chosen)}  {chosen[0].check.cited}"
            yield from (f"    {line}" for line in _details(chosen, display))


def _met(assessment: Assessment, display: Display) -> Iterator[str]:
    for group in assessment.by_check():
        computed = [finding for finding in group if finding.status == finding.computed == Status.COMPLIANT]
        if computed and max(finding.status for finding in group) == Status.COMPLIANT:
            closest = max(computed, key=lambda finding: finding.severity)
            yield f"{_title(computed)}  {closest.check.cited}"
            if closest.comparison:
                yield f"    {_detail(closest, display)}"


def _answered(assessment: Assessment) -> Iterator[str]:
    for status in (Status.COMPLIANT, Status.NOT_APPLICABLE):
        groups = assessment.by_check(status)
        names = [group[0].check.name for group in groups if any(one.answered and one.answer != "NC" for one in group)]
        yield from textwrap.wrap(f"{status}: {', '.join(names)}" if names else "", 100, subsequent_indent="    ")


def _basis(assessment: Assessment, display: Display) -> list[str]:
    rows = []
    for group in assumptions.by_provision(assumptions.basis(assessment)):
        provision = group[0].provision
        texts = [
            (one.where, None if one.value.status == "not_applicable" else wording.value_text(one.value, display))
            for one in group
        ]
        given = " (given)" if provision.id in assessment.evaluator.batch.values and provision.citation else ""
        if values := wording.by_place(texts):
            rows.append((provision.name, provision.cited or "input", "; ".join(values) + given))
    return wording.aligned(rows)


def _given(assessment: Assessment, display: Display) -> Iterator[str]:
    for group in assumptions.by_provision(list(assumptions.given_values(assessment))):
        lines: dict[str, list[dict[str, str]]] = {}
        for assumed in group:
            instead = (
                f" (computed {wording.value_text(assumed.computed, display)})"
                if assumed.computed and assumed.computed.known
                else ""
            )
            if assumed.uncapped:
                instead = f", the cap of its clause, for {wording.value_text(assumed.uncapped, display)}{instead}"
            lines.setdefault(f"{wording.value_text(assumed.value, display)}{instead}: {assumed.reason}", []).append(
                assumed.where
            )
        for said, places in lines.items():
            yield f"{' '.join(filter(None, (group[0].provision.name, wording.places_text(places))))} = {said}"


def _defaults(assessment: Assessment, display: Display) -> Iterator[str]:
    for group in assumptions.by_provision(list(assumptions.defaults(assessment, each_row=False))):
        texts = dict.fromkeys(wording.value_text(assumed.value, display) for assumed in group)
        yield f"{group[0].provision.name} = {wording.some_of(list(texts))}"
