"""Opens the files that a building's `import` names, and sorts their tables by what they give."""

from __future__ import annotations

import re
from dataclasses import dataclass

from clausewise.diagnostics import Problems, error
from clausewise.inputs.analysis_load_cases import MODAL
from clausewise.inputs.analysis_tables import Export, mappings, tables_in, with_steps
from clausewise.inputs.attachments import Attachments
from clausewise.inputs.e2k import MODELS
from clausewise.inputs.values import read_choice
from clausewise.reading.located import (
    Fields,
    Items,
    Located,
    Text,
    as_fields,
    as_text,
    one_or_more,
    refuse_unknown_keys,
)

OPTIONS = ("file", "cases", "units", "joints", "base", "members")
GRAVITY = ("dead", "live", "snow")
OTHER = "other"


def case_labels() -> list[str]:
    return [*map(str, mappings()["axes"]), MODAL, *GRAVITY, OTHER]


@dataclass(frozen=True, slots=True)
class Options:
    """`members` is None unless the import says whether its model is to give them."""

    cases: dict[str, list[Text]]
    units: dict[str, str]
    joints: dict[Text, list[Text]]
    base: list[Text]
    members: bool | None

    def unit(self, export: Export, stated: str, pattern: str) -> str:
        """The column's own, or else one made of those that the import names."""
        if pattern == "none" or stated:
            return "" if pattern == "none" else stated
        if any(word in pattern and word not in self.units for word in ("force", "length")):
            hint = "Export it with its units row, or write 'import: {file: ..., units: {force: kN, length: m}}'."
            raise error(f"the table {export.title} does not give its units", hint=hint)
        return re.sub("force|length", lambda word: self.units[word[0]], pattern)


@dataclass(frozen=True, slots=True)
class Import:
    """`results` are the tables of stories and of the whole building, `forces` those of members, and `model` those
    that define a model.
    """

    file: Text
    options: Options
    results: list[Export]
    forces: list[Export]
    model: list[Export]

    @property
    def is_model_text(self) -> bool:
        return self.file.strip().lower().endswith(MODELS)

    @property
    def may_hold_members(self) -> bool:
        return bool(self.is_model_text or self.model or self.options.members)


def open_import(entry: Located, tables: Attachments, problems: Problems) -> Import:
    written = entry if isinstance(entry, Fields) else Fields({"file": entry})
    refuse_unknown_keys(written, OPTIONS, problems)
    if "file" not in written:
        raise error("an import needs its 'file'")
    file, options, known = as_text(written["file"], "the name of a file"), _options(written, problems), mappings()
    wanted = [known["program"], *known["tables"], *known["member_forces"]]
    entries = list(known["model"]["entries"].values())
    found = [one for sheet in tables.sheets(file) for one in tables_in(sheet, [*wanted, *entries]) if one.rows]

    def among(group: list[object]) -> list[Export]:
        return [export for export in found if any(export.mapping is mapping for mapping in group)]

    for control in among([known["program"]]):
        for export in found:
            export.program = control.texts(control.rows, control.mapping["row"])[0][:40]
    results = [with_steps(export, options.cases.get(MODAL, ())) for export in among(known["tables"])]
    forces, model = among(known["member_forces"]), among(entries)
    if not (results or forces or model):
        titles = ", ".join(dict.fromkeys(mapping["titles"][0] for mapping in wanted[1:]))
        titles += ", and those that define a model"
        hint = f"A table needs its title, the program's own headings, and rows. These can be imported: {titles}."
        raise error("this file holds no table that can be imported", hint=hint)
    usable = [export for export in results if options.joints or "joint" not in export.mapping]
    if not (usable or forces or model):
        hint = "Name the joints at the ends of each floor, as in 'import: {file: ..., joints: {Roof: [31, 34]}}'."
        raise error(f"the table {results[0].title} does not say where its joints are", hint=hint)
    return Import(file, options, usable, forces, model)


def _options(written: Fields, problems: Problems) -> Options:
    cases = as_fields(written.get("cases", Fields()), "a load case for each direction")
    refuse_unknown_keys(cases, case_labels(), problems)
    units = as_fields(written.get("units", Fields()), "units, as in {force: kN, length: m}")
    refuse_unknown_keys(units, ("force", "length"), problems)
    joints = as_fields(written.get("joints", Fields()), "the joints of each row, as in {Roof: [31, 34]}")
    members = None
    if "members" in written:
        with problems.gathering(written["members"].place):
            answer = as_text(written["members"], "yes or no")
            members = bool(read_choice(answer, ("no", "yes"), {"no": "false", "yes": "true"}))
    return Options(
        {label: _texts(names) for label, names in cases.items()},
        {key: as_text(unit, "a unit") for key, unit in units.items()},
        {name: _texts(names) for name, names in joints.items()},
        _texts(written.get("base", Items())),
        members,
    )


def _texts(written: Located) -> list[Text]:
    return [name for entry in one_or_more(written) for name in as_text(entry, "a name").pieces(";") if name]
