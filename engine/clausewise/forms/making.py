"""Picks the kind of form from a file's name."""

from collections.abc import Sequence
from pathlib import Path

from clausewise.diagnostics import ClausewiseError, Place, Problems, Source, error, quoted
from clausewise.evaluation.building import read_building
from clausewise.forms.form import form_for, may_come_to_need, mentioned
from clausewise.forms.written import written_out
from clausewise.forms.yaml_form import yaml_form
from clausewise.inputs.attachments import Attachments
from clausewise.inputs.building_file import parse_building
from clausewise.inputs.dossier import later_keys
from clausewise.units.display import Display
from clausewise.verdicts.assessment import Assessment


def new_form(
    assessment: Assessment, display: Display, name: str, amendments: Sequence[str] = (), with_images: bool = True
) -> bytes:
    """`with_images` puts photos within it, for a form that will not lie beside them."""
    suffix = Path(name).suffix.lower()
    if suffix not in (".yaml", ".yml", ".xlsx"):
        raise error("cannot tell the format from this name", Place(Source(name)), "End it in .yaml or .xlsx.")
    library = assessment.evaluator.library
    written = written_out(assessment.building, library, with_images)
    if amendments and "amendments" in later_keys(library, assessment.ruleset.document):
        written["amendments"] = "; ".join(amendments)
    stated = {*mentioned(written, library.keys(assessment.ruleset.document))}
    form = form_for(assessment, display, stated, may_come_to_need(assessment))
    if suffix != ".xlsx":
        return yaml_form(form, written).encode()
    from clausewise.forms.workbook_form import workbook_form

    return workbook_form(form, written)


def read_back(content: bytes, name: str, original: Assessment) -> None:
    """A table cannot hold every name: a story called Total would be refused, and one called #A passed over."""
    library, problems = original.evaluator.library, Problems()
    hint = "Nothing was written. Change that entry" + (", or write .yaml." if name.lower().endswith(".xlsx") else ".")
    try:
        again = read_building(parse_building(content, name, Attachments(), library, problems), library, problems)
    except ClausewiseError as failure:
        cause = failure.problems[0]
        raise error(f"this form could not be read back: {cause.message}", cause.place, hint) from None
    for key, rows in original.building.batch.rows.items():
        kept = again.batch.rows[key].names if key in again.batch.rows else ()
        if sum(map(bool, kept)) < sum(map(bool, rows.names)):
            lost = next((one for one in rows.names if one not in kept), "")
            raise error(f"this form would lose the row {quoted(lost)}", Place(Source(name)), hint)
