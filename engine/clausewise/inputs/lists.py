"""The rows of a list, wherever a building writes them: in their parent rows, in one flat list, or in a table."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from itertools import pairwise
from typing import TYPE_CHECKING

from clausewise.diagnostics import Problems, error, quoted, suggest
from clausewise.inputs.attachments import Attachments
from clausewise.library.model import Library
from clausewise.library.provision import Provision
from clausewise.reading.cells import as_code
from clausewise.reading.located import Fields, Items, Located, Text, as_fields, as_items, as_text, is_blank

if TYPE_CHECKING:
    from clausewise.inputs.tables import Vocabulary


def owner_names(declared: Provision, library: Library) -> list[str]:
    """The keys by which a row of a flat list says where it belongs, outermost first."""
    return [library.provisions[owner].name for owner in declared.shape.level[:-1]]


def vocabulary_of(declared: Provision, inputs: Mapping[str, Provision], library: Library) -> Vocabulary:
    from clausewise.inputs.tables import Vocabulary
    from clausewise.inputs.workbook import all_labels

    spellings = {found.title: key for key, found in inputs.items() if found.kind == "input"}
    spellings |= dict.fromkeys((declared.name, f"{declared.name} name", "label", "id", "level"), "name")
    spellings |= {key: key for key in ("name", *owner_names(declared, library), *inputs)}
    shared = (others for key in inputs if (others := library.namesakes(declared.shape.level, key))[1:])
    spellings |= {(key := f"{one.document}.{one.key}"): key for others in shared for one in others}
    return Vocabulary(spellings, all_labels(library))


def rows_in(
    written: Located | None,
    declared: Provision,
    inputs: Mapping[str, Provision],
    library: Library,
    tables: Attachments,
    problems: Problems,
) -> list[Fields] | None:
    """None if the list is left out. A row with nothing in it, as a blank form has, does not count."""
    if written is None or is_blank(written):
        return None
    if isinstance(written, Text) and written.casefold() != "none":
        from clausewise.inputs.doubts import doubts, refuse_totals
        from clausewise.inputs.tables import table_rows

        vocabulary = vocabulary_of(declared, inputs, library)
        sheet = tables.sheet(written, lambda sheet: max(vocabulary.scores(sheet)) > 1, declared.key)
        listed = refuse_totals(list(table_rows(sheet, vocabulary, library.units, problems)), declared.ordered, problems)
        for doubt in doubts(sheet, listed, declared.ordered):
            tables.remark(doubt)
        return listed or None
    items = Items() if isinstance(written, Text) else as_items(written, f"a list of {declared.key}")
    if not items and not declared.may_be_empty:
        raise error(f"'{declared.key}' is empty", written.place, "List at least one, or leave the key out.")
    rows = []
    for item in items:
        with problems.gathering():
            rows.append(as_fields(item, f"one {declared.name}, as 'key: value' entries"))
    return None if len(rows) == 1 and rows[0] and _is_unfilled(rows[0]) else rows


def _is_unfilled(written: Located) -> bool:
    if isinstance(written, Text):
        return is_blank(written)
    return bool(written) and all(map(_is_unfilled, written.values() if isinstance(written, Fields) else written))


def number_in(name: str, declared: Provision) -> int | None:
    """Of a name such as `Story 3` or `2nd floor`."""
    noun = rf"(?:{re.escape(declared.name)}|storey|level|floor|l)?"
    found = re.fullmatch(rf"{noun}[ _]?(\d{{1,3}})(?:st|nd|rd|th)? ?{noun}", name, re.I)
    return int(found[1]) if found else None


def runs_downward(names: Sequence[str], declared: Provision) -> bool:
    """True if the list starts with its top row, or its rows are numbered and count down."""
    numbers = [number for name in names if (number := number_in(as_code(name), declared)) is not None]
    counts_down = bool(numbers[1:]) and all(upper > lower for upper, lower in pairwise(numbers))
    return bool(declared.top and names[1:]) and (counts_down or names[0].casefold() == declared.top.casefold())


def by_parent(
    rows: Sequence[Fields], outer: Sequence[Provision], paths: Sequence[Sequence[str]], problems: Problems
) -> dict[int, list[Fields]]:
    """For a flat list, each of whose rows names its parent, and that parent's own where the name alone is shared.

    `outer` holds the lists that it lies within, and `paths` each parent's names in them.
    """
    parent, keys = outer[-1], [declared.name for declared in outer]
    index: dict[str, list[int]] = {}
    for at, path in enumerate(paths):
        index.setdefault(path[-1].casefold(), []).append(at)
    groups: dict[int, list[Fields]] = {}
    for row in rows:
        with problems.gathering():
            if parent.name not in row or is_blank(row[parent.name]):
                raise error(f"this row does not name its {parent.name}", row.place, f"Add '{parent.name}'.")
            said = {key: as_text(row[key], f"the name of a {key}") for key in keys if row.get(key)}
            name = said[parent.name]
            found = [
                at
                for at in index.get(name.casefold(), ())
                if all(text.casefold() == paths[at][keys.index(key)].casefold() for key, text in said.items())
            ]
            if not found:
                within = "".join(f" in {key} {quoted(text)}" for key, text in said.items() if key != parent.name)
                hint = suggest(name, (path[-1] for path in paths if path[-1]), f"List the {parent.key} too.")
                raise error(f"no {parent.name}{within} is named {quoted(name)}", name.place, hint)
            if found[1:]:
                hint = f"Give each its own name{f', or add {quoted(keys[0])}' * (len(said) < len(keys))}."
                raise error(f"several {parent.key} are named {quoted(name)}", name.place, hint)
            own = Fields({key: value for key, value in row.items() if key not in keys})
            own.place = row.place
            groups.setdefault(found[0], []).append(own)
    return groups
