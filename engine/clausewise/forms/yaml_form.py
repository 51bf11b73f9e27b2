"""A form as a commented YAML file. Blank, it already checks, as incomplete."""

from __future__ import annotations

import json
import re
import textwrap
from collections.abc import Iterator
from typing import Any

from clausewise.diagnostics import escaped, for_terminal
from clausewise.forms.form import Form, unit_to_ask
from clausewise.forms.written import Plain
from clausewise.inputs.lists import owner_names
from clausewise.library.building_keys import TITLE_BLOCK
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
        f"format: {FORMAT}",
        *(_entry(key, rest.pop(key, "")) for key in ("name", *TITLE_BLOCK)),
        _entry("rules", ruleset.id),
        _entry("report_units", form.display.system or "US"),
    ]
    for found in form.inputs:
        lines += ["", *_input(form, found, rest, "")]
    for declared, inputs in form.lists:
        lines += [
            "",
            *_comment(f"{declared.title}. {declared.description}"),
            *_list(form, declared, inputs, rest.pop(declared.key, None)),
        ]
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
    return "\n".join(lines) + "\n"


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
    own = [key for key in rest if key.partition(".")[0] == found.key]
    yield from (indent + _entry(key, rest.pop(key)) for key in own)
    if not own:
        yield f"{indent}{found.key}:"


def _list(form: Form, declared: Provision, inputs: list[Provision], rows: list[Plain] | None) -> Iterator[str]:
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
