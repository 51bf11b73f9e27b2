"""What an amendment does to buildings, and to the published examples."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING

from clausewise.diagnostics import ClausewiseError, Place, Problems, Source, error, needs_extra, quoted, suggest
from clausewise.evaluation.building import read_building, read_what_can_be
from clausewise.evaluation.evaluator import Evaluator
from clausewise.evaluation.values import Value, values_of
from clausewise.goldens.expectations import read_goldens
from clausewise.goldens.runner import Printed, Trial
from clausewise.inputs.building_file import BuildingSource, open_building, ruleset_named_in
from clausewise.language.types import ChoiceType, NumberType
from clausewise.library.model import Library
from clausewise.library.provision import Provision
from clausewise.reading.sheets import TEXT_TABLES, WORKBOOKS, read_sheets
from clausewise.resources import display_name, examples
from clausewise.units.display import Display
from clausewise.units.tolerance import holds
from clausewise.verdicts.assessment import Assessment, Finding, assess

if TYPE_CHECKING:
    from clausewise.portfolio.comparing import InventoryImpact

BUILDING_SUFFIXES = (".yaml", ".yml", ".json", ".xlsx")
LEAST_MOVE = 0.005
"""Of a ratio, which is shown to two decimals."""

MOST_BUILDING_WORKBOOK_BYTES = 2_000_000


@dataclass(frozen=True, slots=True)
class CheckChange:
    """Each side is the check's worst finding, or None if it is not required. `through` are the amended provisions."""

    check: Provision
    before: Finding | None
    after: Finding | None
    through: list[Provision]

    @property
    def changes_status(self) -> bool:
        return (self.before and self.before.status) != (self.after and self.after.status)


@dataclass(frozen=True, slots=True)
class Move:
    provision: Provision
    where: dict[str, str]
    before: Value
    after: Value

    @property
    def share(self) -> float | None:
        old, new = self.before.value, self.after.value
        return new / old - 1 if isinstance(old, float) and isinstance(new, float) and old else None


@dataclass(frozen=True, slots=True)
class BuildingImpact:
    name: str
    before: Assessment
    after: Assessment
    checks: list[CheckChange]
    moves: list[Move]

    @property
    def affected(self) -> bool:
        return bool(self.checks or self.moves or self.before.verdict != self.after.verdict)


@dataclass(slots=True)
class Study:
    """`unread` pairs a file with why it could not be evaluated. `tried` counts the golden values run again."""

    old: Library
    new: Library
    display: Display
    buildings: list[BuildingImpact] = field(default_factory=list)
    inventories: list[InventoryImpact] = field(default_factory=list)
    unread: list[tuple[str, str]] = field(default_factory=list)
    broken: list[tuple[str, Printed]] = field(default_factory=list)
    tried: int = 0

    def add(self, source: BuildingSource, name: str, rules: str | None) -> None:
        """Under the ruleset that the amendment brings in, if any; before it, under the building's own."""
        wanted = rules or self.new.amendments[-1].rules or None
        sides = []
        for library in (self.old, self.new):
            problems = Problems()
            file = open_building(source, library, problems)
            # The building may hold inputs that only the amendment knows.
            read = read_building if library is self.new else read_what_can_be
            building = read(file, library, problems, rules=wanted if wanted in library.rulesets else None)
            sides.append(assess(building, library))
        before, after = sides
        self.buildings.append(
            BuildingImpact(
                after.building.name or name, before, after, list(_checks(before, after)), list(_moves(before, after))
            )
        )


def study(
    old: Library,
    new: Library,
    paths: Sequence[Path],
    goldens: Sequence[Path],
    rules: str | None,
    display: Display,
    mapping: Path | None = None,
    scheduler: str | None = None,
) -> Study:
    found = Study(old, new, display)
    if rules:
        new.ruleset(rules)
    for path in paths or _examples_for(new):
        files = (
            sorted(file for file in path.rglob("*") if file.suffix.lower() in BUILDING_SUFFIXES)
            if path.is_dir()
            else [path]
        )
        if not files:
            raise error("this folder holds no building files", Place(Source(str(path))))
        for file in files:
            try:
                _add_file(found, file, rules, mapping, scheduler)
            except ClausewiseError as failure:
                if not path.is_dir():
                    raise
                found.unread.append(
                    (
                        display_name(file),
                        f"{failure.problems[0].place or ''}: {failure.problems[0].message}".lstrip(": "),
                    )
                )
    try_goldens(found, goldens)
    return found


def _examples_for(library: Library) -> list[Path]:
    """Those that the amendment names. Else all or, under a new ruleset, those of a ruleset that it builds on."""
    amendment, known = library.amendments[-1], examples()
    for name in amendment.examples:
        if name not in known:
            raise error(f"unknown example {quoted(name)}", getattr(name, "place", None), suggest(name, known))
    wanted = library.rulesets.get(amendment.rules)
    return [known[name] for name in amendment.examples] or [
        path for path in known.values() if wanted is None or ruleset_named_in(path) in (wanted.id, *wanted.extends)
    ]


def _add_file(found: Study, file: Path, rules: str | None, mapping: Path | None, scheduler: str | None) -> None:
    if not _is_inventory(file, mapping):
        found.add(file, file.stem, rules)
        return
    with needs_extra("Screening", "screen"):
        from clausewise.portfolio.comparing import compare_inventory
        from clausewise.portfolio.screening import Pace

    found.inventories.append(compare_inventory(file, found.old, found.new, rules, mapping, Pace(scheduler=scheduler)))


def _is_inventory(file: Path, mapping: Path | None) -> bool:
    """A workbook is one building if it states its format, as every building file does."""
    if file.suffix.lower() not in WORKBOOKS:
        return file.suffix.lower() in (*TEXT_TABLES, ".parquet", ".geojson")
    if mapping or (file.is_file() and file.stat().st_size > MOST_BUILDING_WORKBOOK_BYTES):
        return True
    return not any(cells[0].casefold() == "format" for sheet in read_sheets(file) for _, cells in sheet.rows)


def try_goldens(found: Study, paths: Sequence[Path]) -> None:
    old, new = found.old, found.new
    changed = {
        key
        for key, provision in old.provisions.items()
        if key not in new.provisions or new.provisions[key].proposal != provision.proposal
    }
    reached = old.downstream(changed) & new.provisions.keys()
    for golden in read_goldens(paths) if reached else ():
        for run in golden.runs(old, Problems(), reached) if golden.published and not golden.amendments else ():
            trial = Trial(run, Evaluator(new, run.building.batch))
            for expected in run.expectations:
                found.tried += 1
                try:
                    printed = trial.judged(expected)[0]
                except ClausewiseError as failure:
                    why = "no value" if "has no value" in failure.problems[0].message else failure.problems[0].message
                    printed = Printed(
                        run=run.title,
                        id=expected.id,
                        where={},
                        source="",
                        printed=expected.printed,
                        computed=why,
                        outcome="failed",
                    )
                found.broken += [(golden.name, printed)] * (printed.outcome == "failed")


def _worst(assessment: Assessment) -> dict[str, Finding]:
    return {
        group[0].check.name: max(group, key=lambda one: (one.status, one.severity)) for group in assessment.by_check()
    }


def _checks(before: Assessment, after: Assessment) -> Iterator[CheckChange]:
    old, new, provisions = _worst(before), _worst(after), after.evaluator.library.provisions
    for name in {**new, **old}:
        first, second = old.get(name), new.get(name)
        check = (second or first or old[name]).check
        through = [provisions[key] for key in second.proposed if provisions[key].citation] if second else []
        change = CheckChange(check, first, second, through)
        if change.changes_status or (first and second and abs(first.severity - second.severity) >= LEAST_MOVE):
            yield change


def _moves(before: Assessment, after: Assessment) -> Iterator[Move]:
    """Classes that change anywhere, and then the numbers of the basis and of the amended provisions."""

    def shown(assessment: Assessment) -> dict[str, Provision]:
        provisions = assessment.evaluator.library.provisions
        outlined = (provisions[key] for section in assessment.ruleset.outline for key in section.values)
        return {found.name: found for found in (*assessment.reached, *outlined) if not found.parameters}

    old = shown(before)
    for provision in sorted(shown(after).values(), key=lambda found: not isinstance(found.type, ChoiceType)):
        headline = provision.id in after.ruleset.basis or provision.proposal
        telling = isinstance(provision.type, ChoiceType) or (headline and isinstance(provision.type, NumberType))
        if not telling or provision.kind in ("input", "axis") or provision.name not in old:
            continue
        earlier = [
            (before.evaluator.layout.names(point), value)
            for point, value in values_of(before.evaluator, old[provision.name])
        ]
        by_place = {tuple(where.items()): value for where, value in earlier}
        keys = earlier[0][0].keys() if earlier else ()
        for point, value in values_of(after.evaluator, provision):
            where = after.evaluator.layout.names(point)
            was = by_place.get(tuple((key, where.get(key, "")) for key in keys))
            if was is not None and (was.known or value.known) and not _same(was, value):
                yield Move(provision, where, was, value)


def _same(first: Value, second: Value) -> bool:
    if isinstance(first.value, float) and isinstance(second.value, float):
        return bool(holds("=", first.value, second.value))
    return (first.status, first.value) == (second.status, second.value)
