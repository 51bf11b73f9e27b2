"""The rows of a list, wherever a building writes them: in their parent rows, in one flat list, or in a table."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from clausewise.diagnostics import Problems, error, quoted, suggest
from clausewise.inputs.attachments import Attachments
from clausewise.inputs.tables import Vocabulary, table_rows
from clausewise.inputs.workbook import all_labels
from clausewise.library.model import Library, Provision
from clausewise.reading.located import Fields, Items, Located, Text, as_fields, as_items, as_text, is_blank


def vocabulary_of(declared: Provision, inputs: Mapping[str, Provision], library: Library) -> Vocabulary:
    parents = [library.provisions[parent].name for parent in declared.shape.level[-2:-1]]
    spellings = {found.title: key for key, found in inputs.items() if found.kind == "input"}
    spellings |= dict.fromkeys((declared.name, f"{declared.name} name", "label", "id", "level"), "name")
    spellings |= {
        key: key for key in ("name", *parents, *(key for key, found in inputs.items() if found.kind == "input"))
    }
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
        sheet = tables.sheet(written, declared.key)
        return list(table_rows(sheet, vocabulary_of(declared, inputs, library), library.units, problems)) or None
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


def by_parent(
    rows: Sequence[Fields], parent: Provision, names: Sequence[str], problems: Problems
) -> dict[int, list[Fields]]:
    """For a flat list, each of whose rows names its parent."""
    index = {name.casefold(): at for at, name in enumerate(names) if name}
    groups: dict[int, list[Fields]] = {}
    for row in rows:
        with problems.gathering():
            if parent.name not in row:
                raise error(f"this row does not name its {parent.name}", row.place, f"Add '{parent.name}'.")
            name = as_text(row[parent.name], f"the name of a {parent.name}")
            if name.casefold() not in index:
                hint = suggest(name, filter(None, names), f"List the {parent.key} too.")
                raise error(f"no {parent.name} is named {quoted(name)}", name.place, hint)
            own = Fields({key: value for key, value in row.items() if key != parent.name})
            own.place = row.place
            groups.setdefault(index[name.casefold()], []).append(own)
    return groups
