"""Picks the kind of form from a file's name."""

from pathlib import Path

from clausewise.diagnostics import Place, Source, error
from clausewise.evaluation.assessment import Assessment
from clausewise.forms.form import form_for, may_come_to_need
from clausewise.forms.written import written_out
from clausewise.forms.yaml_form import yaml_form
from clausewise.units.display import Display


def new_form(assessment: Assessment, display: Display, name: str) -> bytes:
    suffix = Path(name).suffix.lower()
    if suffix not in (".yaml", ".yml", ".xlsx"):
        raise error("cannot tell the format from this name", Place(Source(name)), "End it in .yaml or .xlsx.")
    form = form_for(assessment, display, may_come_to_need(assessment))
    written = written_out(assessment.building, assessment.evaluator.library)
    if suffix != ".xlsx":
        return yaml_form(form, written).encode()
    from clausewise.forms.workbook_form import workbook_form

    return workbook_form(form, written)
