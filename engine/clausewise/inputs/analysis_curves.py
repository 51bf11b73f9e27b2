"""A curve that a program exports as two tables, such as displacements and reactions, joined by their steps."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from contextlib import suppress

from clausewise.diagnostics import error, quoted, suggest
from clausewise.inputs.analysis_levels import Levels, compared
from clausewise.inputs.analysis_tables import Export, Row, Rule, exports_in, mappings
from clausewise.inputs.attachments import Attachments
from clausewise.inputs.curve_source import CurveSource
from clausewise.inputs.curve_tables import Side, check_count
from clausewise.inputs.headers import with_header_unit
from clausewise.reading.located import Text
from clausewise.units.typed import plainly


def paired_tables(source: CurveSource, tables: Attachments) -> list[Export]:
    """The table of x and that of y, if the files have both. Of several, the one that the mappings list first."""
    sheets = [sheet for file in source.files for sheet in tables.candidates(file)]
    exports = [export for sheet in sheets for export in exports_in(sheet) if "curve" in export.mapping]
    exports = [export for export in exports if _stepped(export, export.rows)]
    if "joint" in source.options:
        exports = [one for one in exports if one.mapping["curve"]["side"] == "y" or one.column(_joint_heading(one))]
    exports.sort(key=lambda export: mappings()["tables"].index(export.mapping))
    pair = [next((one for one in exports if one.mapping["curve"]["side"] == side), None) for side in "xy"]
    return [one for one in pair if one] if all(pair) else []


def paired_points(source: CurveSource, pair: list[Export], tables: Attachments) -> tuple[list[Side], str]:
    """Each point has one cell, or one for each joint of the story."""
    source.allow("case", "story", "joint", "direction", "units")
    case = _case(source.options.get("case"), pair)
    rows, places = [], []
    for export in pair:
        tables.note_read(export.sheet)
        own = [row for row, name in zip(export.rows, export.cases(export.rows), strict=True) if name.casefold() == case]
        own, place = _at_one_place(export, _stepped(export, own), source, Levels(pair, tables))
        rows.append(own)
        places.append(f"{export.title}{place}")
    axis = _axis(source.options.get("direction"), pair[1], rows[1], tables)
    x, y = (_by_step(*parts, axis) for parts in zip(pair, rows, source.units(), strict=True))
    # A program may leave out the step at which nothing has moved.
    if lone := sorted((x.keys() ^ y.keys()) - {0}):
        lacking, having = pair if lone[0] in y else pair[::-1]
        hint = "Export both tables from one run, step by step."
        raise error(f"{having.title} has step {lone[0]} along {axis}, and {lacking.title} does not", hint=hint)
    steps = sorted(x.keys() & y.keys())
    check_count(len(steps))
    note = f"from {places[1]} against {places[0]}, case {pair[0].cases(rows[0])[0]}, along {axis}"
    return [[side[step] for step in steps] for side in (x, y)], note


def _stepped(export: Export, rows: list[Row]) -> list[Row]:
    kinds, numbers = (export.texts(rows, mappings()[heading]) for heading in ("step_type", "step_number"))
    return [row for row, kind, number in zip(rows, kinds, numbers, strict=True) if number and kind.casefold() != "mode"]


def _case(stated: Text | None, pair: Sequence[Export]) -> str:
    x, y = ({name.casefold(): name for name in export.cases(_stepped(export, export.rows))} for export in pair)
    shared = {key: name for key, name in x.items() if key in y}
    if not shared:
        raise error(f"{pair[0].title} and {pair[1].title} have the steps of no load case in common")
    if stated and stated.casefold() not in shared:
        hint = suggest(stated, shared.values())
        raise error(f"the two tables do not both have the steps of {quoted(stated)}", stated.place, hint)
    if not stated and len(shared) > 1:
        names = [*shared.values()]
        hint = f"Name one, by adding '; case {names[0]}'. They have {', '.join(map(quoted, names[:12]))}."
        raise error("the tables hold the curves of several load cases", hint=hint)
    return stated.casefold() if stated else next(iter(shared))


def _joint_heading(export: Export) -> object:
    return export.mapping.get("joint") or export.mapping.get("label")


def _at_one_place(export: Export, rows: list[Row], source: CurveSource, levels: Levels) -> tuple[list[Row], str]:
    """x is that of the top story, unless a story or joint is named, and y that of the lowest."""
    is_x, place = export.mapping["curve"]["side"] == "x", ""
    story, joint = (source.options.get(key) if is_x else None for key in ("story", "joint"))
    if "row" in export.mapping:
        names = [name for name in levels.lowest_first(export) if not levels.is_base(name)]
        if not names or (story and compared(story) not in map(compared, names)):
            raise error(f"{export.title} has no story {quoted(story or '')}", hint=suggest(story or "", names))
        name = story or names[-1 if is_x else 0]
        rows, place = _where(export, rows, export.mapping["row"], name), f" at {name}"
    if joint:
        rows, place = _where(export, rows, _joint_heading(export), joint), f"{place}, joint {joint}"
    elif "joint" in export.mapping and len(joints := set(export.texts(rows, export.mapping["joint"]))) > 1:
        raise error(f"{export.title} has {len(joints)} joints", hint=f"Name one, by adding '; joint {max(joints)}'.")
    if not rows:
        raise error(f"{export.title} has no steps of this case{place}")
    return rows, place


def _where(export: Export, rows: list[Row], heading: object, name: str) -> list[Row]:
    return [row for row, own in zip(rows, export.texts(rows, heading), strict=True) if compared(own) == compared(name)]


def _rule(export: Export, axis: str) -> Rule:
    rule: Rule = export.mapping["curve"][axis]
    return rule


def _axis(stated: Text | None, export: Export, rows: list[Row], tables: Attachments) -> str:
    """Unless it is stated, the one along which the load is greater."""

    def greatest(axis: str) -> float:
        sizes = [0.0]
        for text in export.texts(rows, _rule(export, axis)["from"]):
            with suppress(ValueError):
                sizes.append(abs(float(plainly(text, tables.marks(export.sheet)))))
        return max(sizes)

    if stated and stated.casefold() not in mappings()["axes"]:
        raise error(f"unknown direction {quoted(stated)}", stated.place, suggest("", mappings()["axes"]))
    return stated.casefold() if stated else str(max(mappings()["axes"], key=greatest))


def _by_step(export: Export, rows: list[Row], stated_unit: str, axis: str) -> dict[int, list[Text]]:
    rule = _rule(export, axis)
    at, unit = export.column(rule["from"]) or (None, "")
    if at is None:
        raise error(f"{export.title} has no column {quoted(str(rule['from']))}", export.place)
    if not (unit := unit or stated_unit):
        hint = "Export it with its units row, or add '; units mm kN'."
        raise error(f"the table {export.title} does not give its units", export.place, hint)
    rows, steps = export.rows_for(rule, rows), defaultdict(list)
    for row, text in zip(rows, export.texts(rows, rule["from"]), strict=True):
        step = export.whole_number(row, mappings()["step_number"])
        steps[step].append(export.sheet.cell(row[0], at, with_header_unit(text, unit)))
        if steps[step][1:] and "label" not in export.mapping:
            raise error(f"{export.title} gives step {step} a second time", steps[step][1].place, "Keep one row.")
    return {step: [*cells] for step, cells in steps.items()}
