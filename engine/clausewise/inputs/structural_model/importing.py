"""Decides whether a building takes the members of the model that it imports, and reads them if so."""

from __future__ import annotations

from collections.abc import Sequence

from clausewise.diagnostics import ClausewiseError, error
from clausewise.inputs.analysis_files import Import
from clausewise.inputs.structural_model.description import Describer
from clausewise.inputs.structural_model.from_e2k import has_members, read_e2k
from clausewise.inputs.structural_model.from_tables import kind_of, read_tables
from clausewise.inputs.structural_model.load_cases import load_cases
from clausewise.inputs.structural_model.loads import Loads
from clausewise.inputs.structural_model.model import Model
from clausewise.reading.located import Fields, Items, Text, is_blank

_WORKED_OUT = ("weight", "columns", "column_area", "wall_area")
_DRAWN = ("sections", "layout")


def with_model(
    data: Fields, stated: Fields, imports: Sequence[Import], describer: Describer
) -> tuple[Fields, dict[str, str]]:
    """The building with the model's members, and what each load case is. `stated` is the building before any import.

    A model whose members cannot be read still gives its stories, unless the import asks for the members.
    """
    tables = describer.values.tables
    texts = [one for one in imports if one.is_model_text and has_members(*tables.content(one.file))]
    listing = [one for one in imports if any(kind_of(export) in ("frame_ends", "area_corners") for export in one.model)]
    sources = [one for one in texts or listing if one.options.members is not False]
    if not sources:
        for one in () if texts or listing else imports:
            if one.options.members or not (one.results or one.forces):
                hint = "Export the model as .e2k, or its tables with those of connectivity."
                raise error("this file has no members", one.file.place, hint)
        return data, {}
    file, is_asked = sources[0].file, any(one.options.members for one in sources)
    if not is_asked and _is_described(stated, any(one.forces for one in imports)):
        tables.remark(
            f"{file} gave only its stories, since the building describes itself. "
            "For its members too, add 'members: yes' to the import."
        )
        return data, {}
    if "sections" not in describer.keys[()]:
        raise error("this library has no inputs for a model's members", file.place)
    try:
        if texts and len({one.file for one in sources}) > 1:
            raise error("two models are imported", sources[1].file.place, "Add 'members: no' to the import of one.")
        if not isinstance(data.get("stories"), Items):
            raise error("the model's stories are not known", file.place, "Export Story Definitions too.")
        model = read_e2k(*tables.content(file), describer.values.units) if texts else _tabled(data, imports, describer)
        if not model.stories:
            raise error("the model has no stories", file.place)
        loads = Loads(model)
        described = describer.described(data, model, loads)
    except ClausewiseError as failure:
        if is_asked or any(key in stated for key in _DRAWN) or not any(one.results or one.forces for one in imports):
            raise
        found = failure.problems[0]
        tables.remark(
            f"The members of {file} were not imported. {found.place or file}: {found.message}. {found.hint}".strip()
        )
        return data, {}
    for remark in model.remarks():
        tables.remark(remark)
    return described, load_cases(model, loads)


def _is_described(stated: Fields, has_forces: bool) -> bool:
    """By a layout on its own grid, by typed actions, or by values for each story that the members would give."""
    if any(key in stated for key in _DRAWN):
        return "bays_x" in stated and "layout" in stated
    stories = stated["stories"] if isinstance(stated.get("stories"), Items) else []
    rows = [story for story in stories if isinstance(story, Fields)]
    if not has_forces and any(not is_blank(row.get("actions", Text())) for row in (stated, *rows)):
        return True
    worked_out = (any(key.partition(".")[0] in _WORKED_OUT and not is_blank(row[key]) for key in row) for row in rows)
    return bool(rows) and all(worked_out)


def _tabled(data: Fields, imports: Sequence[Import], describer: Describer) -> Model:
    height, heights = describer.keys[describer.keys[()]["stories"].shape.level]["height"], {}
    for story in data["stories"]:
        if not isinstance(story, Fields) or is_blank(story.get("height", Text())):
            raise error("the model's tables need this story's height", story.place, "Export Story Definitions too.")
        heights[str(story.get("name", ""))] = describer.values.read(story["height"], height)[0]
    tables = [(export, one.options) for one in imports if one.options.members is not False for export in one.model]
    return read_tables(tables, heights, describer.values)
