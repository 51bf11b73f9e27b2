"""A form as a commented YAML file. Blank, it already checks, as incomplete."""

from __future__ import annotations

import json
import re
import textwrap
from collections.abc import Iterator
from typing import Any

from clausewise.diagnostics import escaped, for_terminal
from clausewise.forms.drawn import ASK_AGAIN, ASK_FOR_FORCES, EXAMPLE_LINES, STARTING_KINDS, deferred_checks
from clausewise.forms.form import Form, Group, groups_of, states, unit_to_ask
from clausewise.forms.written import Plain
from clausewise.inputs.layout_keys import is_of_layout
from clausewise.inputs.lists import owner_names
from clausewise.library.building_keys import COVER, PROSE, TITLE_BLOCK
from clausewise.library.provision import Provision
from clausewise.reading.located import FORMAT

_PLAIN = re.compile(r"[\w(.+][\w .'\"/^%()°+-]*(?<! )|-\d[\w ./^%-]*(?<! )")


def yaml_form(form: Form, written: Plain) -> str:
    ruleset, rest = form.assessment.ruleset, dict(written)
    for key in ("format", "rules", "report_units"):
        rest.pop(key, None)
    lines = [
        *_comment(f"{ruleset.title}. Fill in what you know, with units, as in 10 ft or 3.05 m."),
        *_comment("What you leave blank is unknown, and 'clausewise check' says what it still needs."),
        *_comment("Any value can be given for each direction: {x: ..., y: ...}."),
        *(_comment(ASK_AGAIN) if deferred_checks(form.assessment) else ()),
        f"format: {FORMAT}",
        *(_entry(key, rest.pop(key, "")) for key in ("name", *TITLE_BLOCK)),
        _entry("rules", ruleset.id),
        _entry("report_units", form.display.system or "US"),
    ]
    said = {key: rest.pop(key, "") for key in form.later_keys}
    lines += [_entry("amendments", said["amendments"])] if said.get("amendments") else []
    parts = [(found, ["", *_input(form, found, rest, "")]) for found in form.inputs]
    for declared, inputs in form.lists:
        heading = _comment(f"{declared.title}. {declared.description}")
        parts.append((declared, ["", *heading, *_list(form, declared, inputs, rest.pop(declared.key, None))]))
    parts.sort(key=lambda part: not form.is_of_drawing(part[0]))
    lines += [line for _, own in parts for line in own]
    if form.asks_for_forces:
        lines += ["", *_comment(ASK_FOR_FORCES), "import:"]
    answers, given, waivers = (dict(rest.pop(key, {})) for key in ("answers", "given", "waivers"))
    lines += [_entry(key, value) for key, value in rest.items()]
    lines += [
        "",
        *_comment("Answer C, NC or N/A, or {status: NC, note: ...}. A statement is computed where its data is given."),
        "answers:",
    ]
    for title, checks in form.statements:
        lines += ["", *_comment(title, "  ")]
        for check in checks:
            lines += [*_comment(check.statement, "  "), f"  {_entry(check.name, answers.pop(check.name, ''))}"]
    lines += [f"  {_entry(name, answer)}" for name, answer in answers.items()]
    for key, entries, advice in (
        ("given", given, "Your own value in place of a computed one, as in NAME: {value: 1 s, reason: ...}."),
        ("waivers", waivers, "A failure that you accept, as in NAME: {reason: ...}."),
    ):
        lines += ["", *_comment(advice), f"{key}:", *(f"  {_entry(name, entry)}" for name, entry in entries.items())]
    return "\n".join([*lines, *_for_the_report(said)]) + "\n"


def _for_the_report(said: Plain) -> Iterator[str]:
    yield from ("", *_comment("For the report. The logo and the photos are image files beside this one."))
    yield from (_entry(key, said[key]) for key in (*COVER, "logo") if key in said)
    yield from _comment("Plain text. After | it can run over several lines, and a line that starts with - is listed.")
    for key in (key for key in PROSE if key in said):
        if "\n" in said[key] and said[key].replace("\n", "").isprintable():
            yield from (f"{key}: |", *(f"  {line}".rstrip() for line in said[key].split("\n")))
        else:
            yield _entry(key, said[key])
    if "photos" in said:
        yield from _comment("Each as {file: front.jpg, caption: ...}. An answer points to one with photo: front.jpg.")
        yield from ("photos:", *(f"  - {_flow(photo)}" for photo in said["photos"]))
    if said.get("images"):
        yield from ("images:", *(f"  {_entry(name, image)}" for name, image in said["images"].items()))


def _comment(text: str, indent: str = "") -> list[str]:
    return textwrap.wrap(for_terminal(text), 110, initial_indent=f"{indent}# ", subsequent_indent=f"{indent}# ")


def _flow(value: Any) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{_flow(key)}: {_flow(inner)}" for key, inner in value.items()) + "}"
    if isinstance(value, list):
        return f"[{', '.join(map(_flow, value))}]"
    return value if _PLAIN.fullmatch(value) else escaped(json.dumps(value, ensure_ascii=False))


def _entry(key: str, value: Any) -> str:
    return f"{_flow(key)}: {_flow(value)}" if value != "" else f"{_flow(key)}:"


def _input(form: Form, found: Provision, rest: Plain, indent: str) -> Iterator[str]:
    unit = unit_to_ask(found, form.display)
    labels = form.labels(found)
    each = f" For each: {{{labels[0]}: ..., {labels[1]}: ...}}." if labels[1:] else ""
    yield from _comment(f"{found.title}{f' ({unit})' if unit else ''}. {form.hint(found)}".strip() + each, indent)
    own = [key for key in rest if states(key, found)]
    yield from (indent + _entry(key, rest.pop(key)) for key in own)
    if not own:
        yield f"{indent}{found.key}:"


def _list(form: Form, declared: Provision, inputs: list[Provision], rows: list[Plain] | None) -> Iterator[str]:
    groups = groups_of(inputs) if form.is_drawn else []
    if is_of_layout(declared) or groups:
        yield from _schedule(form, declared, groups, rows) if groups else _layout(form, declared, inputs, rows)
        return
    if rows is not None:
        used = {key.partition(".")[0] for row in rows for key in row}
        if rows and (further := [found.key for found in inputs if found.key not in used]):
            yield from _comment(f"An entry can also have: {', '.join(further)}.")
        yield f"{declared.key}:" + ("" if rows else " []")
        yield from (f"  - {_flow(row)}" for row in rows)
        return
    yield from _comment(f"Repeat the entry for each one, or name a table: {declared.key}: {declared.key}.csv")
    if declared.may_be_empty:
        yield from _comment(f"If there are none, write: {declared.key}: none")
    yield from (f"{declared.key}:", "  - name:")
    yield from (f"    {owner}:" for owner in owner_names(declared, form.library))
    for found in inputs:
        yield from _input(form, found, {}, "    ")


def _layout(form: Form, declared: Provision, inputs: list[Provision], rows: list[Plain] | None) -> Iterator[str]:
    if rows:
        yield from _comment(f"A line can have: {', '.join(found.key for found in inputs)}.")
    else:
        yield from (line for found in inputs for line in _comment(f"{found.key}: {found.title}. {form.hint(found)}"))
        yield from ("# For example:", *(f"#   - {line}" for line in EXAMPLE_LINES))
    yield f"{declared.key}:"
    yield from (f"  - {_flow(row)}" for row in rows or ())


def _schedule(form: Form, declared: Provision, groups: list[Group], rows: list[Plain] | None) -> Iterator[str]:
    """A blank entry for each kind that a frame with walls has, or else each row with blanks for what it lacks."""
    yield from _comment('Put quotes round bars, as in "#3 @ 8 in", since # can start a comment.')
    yield from _comment("Repeat an entry for each section of its kind. One that is left blank is passed over.")
    yield f"{declared.key}:"
    for row in rows or ():
        own = next((group.asked for group in groups if group.choice == row.get(group.key)), [])
        yield f"  - {_flow(row)}"
        if lacking := [found.key for found in own if found.key not in row]:
            yield from _comment(f"Not stated: {', '.join(lacking)}.", "    ")
    for group in () if rows else (group for group in groups if group.choice in STARTING_KINDS):
        yield from ("  - name:", f"    {group.key}: {group.choice}")
        for found in group.asked:
            unit = unit_to_ask(found, form.display)
            about = f"{found.title}{f' ({unit})' if unit else ''}. {found.description}"
            first, *rest = textwrap.wrap(for_terminal(about), 88)
            yield from (f"    {found.key + ':':<17} # {first}", *(f"{'':<22}# {line}" for line in rest))
        yield from _comment(f"It can also have: {', '.join(found.key for found in group.further)}.", "    ")
    if not rows:
        others = (f"{group.choice} ({group.title})" for group in groups if group.choice not in STARTING_KINDS)
        yield from _comment(f"Other kinds: {', '.join(others)}.", "  ")
