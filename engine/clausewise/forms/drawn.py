"""What a form asks, and does not ask, of a building that is described by a layout."""

from __future__ import annotations

from collections.abc import Collection, Iterable

from clausewise.evaluation.building import Building
from clausewise.evaluation.values import missing_in
from clausewise.inputs.layout_keys import DOCUMENT, is_laid_out, is_of_layout
from clausewise.library.model import Library
from clausewise.library.sources import COMMON
from clausewise.verdicts.assessment import Assessment

BLANK = {"bays_x": "", "layout": ""}
"""The keys that make a blank building one to be described as drawn."""

SECTIONS, MEMBERS, GRID_LINES = (f"{DOCUMENT}.{name}" for name in ("section", "member", "grid_line"))
NAMES = {f"{DOCUMENT}.placement.section": SECTIONS}
"""Text that names a row of a list."""

ASK_AGAIN = "Once the layout is filled in, 'clausewise new --from' writes a form with whatever it leaves open."
ASK_FOR_FORCES = "The name of a table of the members' forces, exported from ETABS or SAP2000 and kept beside this file."
STARTING_KINDS = ("column", "beam", "wall", "slab", "infill", "parapet")
EXAMPLE_LINES = (
    "{section: C1}",
    '{section: C2, at: "B2, C2", stories: Ground to First, turned: yes}',
    "{section: S2, at: roof}",
    '{section: W9, at: "A, D", opening_width: 2.4 m, opening_height: 1.2 m, sill: 0.9 m}',
    "{remove: infill, at: A/2-3, stories: Ground}",
)


def is_drawn(building: Building, library: Library) -> bool:
    data, known = building.file.data, library.keys(DOCUMENT)[()] if DOCUMENT in library.scopes else {}
    parts = [data, *([data["states"][building.state]] if building.state else [])]
    return any(is_laid_out(part, known) and part.keys() & {"layout", "bays_x"} for part in parts)


def as_drawn(wanted: Iterable[str], stated: Collection[str], assessment: Assessment) -> set[str]:
    """The layout and the sections, in place of the rows and values that follow from them. Forces are still asked."""
    evaluator, provisions = assessment.evaluator, assessment.evaluator.library.provisions
    missing = {cause.provision for cause in missing_in(assessment.causes)}
    lacking = {key for key in missing if provisions[key].document == DOCUMENT}
    to_come = evaluator.fillers.keys() & evaluator.library.downstream(lacking)
    if _is_blank(assessment):
        to_come, missing = {*evaluator.fillers}, set()
    # A blank row would add to these lists, and say nothing of the rows that the members made.
    derived = {key for key, rows in evaluator.batch.rows.items() if rows.origin and rows.origin.added.all()}

    def is_asked(key: str) -> bool:
        found = provisions[key]
        if {MEMBERS, GRID_LINES} & {*found.shape.level}:
            return bool(found.shape.axes) and key in missing
        if not derived.isdisjoint(found.shape.level):
            return False
        # A drawing seldom leaves anything to say of a row, so that is asked only once it is wanted.
        is_wanted = not found.shape.level or key in missing or key in evaluator.batch.values or bool(found.body)
        return is_wanted and to_come.isdisjoint((key, *found.shape.level))

    declared = [found for kind in ("input", "list") for found in provisions.of_kind(kind)]
    own = [found for found in declared if is_of_layout(found) or SECTIONS in found.shape.level]
    # Such as fc, which is stated once for all the sections that state none.
    shared = {f"{COMMON}.{found.key}" for found in own if SECTIONS in found.shape.level} & evaluator.fillers.keys()
    shared = {key for key in shared if not provisions[key].shape.level}
    return {*filter(is_asked, wanted), *stated, *(found.id for found in own), *shared, f"{COMMON}.height"}


def _is_blank(assessment: Assessment) -> bool:
    return MEMBERS not in assessment.evaluator.batch.rows


def deferred_checks(assessment: Assessment) -> set[str]:
    """While a drawn building has no members: the open checks that they may settle, or rule out."""
    evaluator = assessment.evaluator
    if not (_is_blank(assessment) and is_drawn(assessment.building, evaluator.library)):
        return set()
    computed = evaluator.library.downstream(evaluator.fillers.values())
    return {
        finding.check.id
        for finding in assessment.findings
        if any(cause.provision in evaluator.fillers for cause in missing_in(finding.causes))
        or (finding.check.body and finding.check.id in computed)
    }
