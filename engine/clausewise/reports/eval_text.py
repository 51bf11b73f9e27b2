"""One provision's values for the terminal."""

from collections.abc import Sequence
from dataclasses import replace

from clausewise.diagnostics import printable
from clausewise.evaluation.values import Value
from clausewise.language.types import NumberType
from clausewise.library.model import Library
from clausewise.library.provision import Provision
from clausewise.reports import wording
from clausewise.reports.plain import Marks
from clausewise.units.display import Display
from clausewise.units.table import Unit


def eval_text(
    provision: Provision,
    results: Sequence[tuple[dict[str, str], Value]],
    marks: Marks,
    library: Library,
    display: Display,
    unit: Unit | None,
) -> str:
    rows = []
    for where, value in results:
        shown = replace(value, type=NumberType(unit.dimension, unit)) if unit else value
        text = wording.value_text(shown, Display(display.units) if unit else display, provision)
        gap = wording.gap_text(value.causes, library, display)
        rows.append(
            (
                provision.name + (f" [{wording.where_text(where)}]" if where else ""),
                f"= {text}" + (f": {gap}" if gap else ""),
            )
        )
    source = "; ".join(filter(None, (provision.clause, provision.evidence and f"evidence: {provision.grade}")))
    proposals = [line for one in library.amendments for line in (f"Under a PROPOSAL: {one.title}", *one.warnings)]
    said = {
        "Rests on what was recalled, not read in a source": marks.recalled,
        "Rests on a proposal": marks.proposed,
        "Rests on given values": marks.given,
    }
    notes = [f"{words}: {wording.some_of(ids)}" for words, ids in said.items() if ids]
    notes += marks.held_against_print
    return printable(
        "\n".join([*wording.aligned(rows, " "), f"{provision.title}. {source}".strip(), *notes, *proposals])
    )
