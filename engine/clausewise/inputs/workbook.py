"""A whole building in a workbook: a sheet of single values, a sheet for each list, and the engineer's word."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from clausewise.diagnostics import Place, Problems, Source, error, quoted, suggest
from clausewise.inputs.attachments import Attachments
from clausewise.inputs.headers import folded, is_comment, split_unit
from clausewise.inputs.tables import REMARKS, Vocabulary, find_headings, table_rows, value_text
from clausewise.library.building_keys import BUILDING_KEYS, TITLE_BLOCK
from clausewise.library.model import Library
from clausewise.library.sources import COMMON
from clausewise.reading.located import Fields, Located, Text
from clausewise.reading.sheets import Sheet

MAIN_SHEET = "Building"
JUDGEMENT_SHEETS = {"answers": ("status", "note"), "given": ("value", "reason"), "waivers": ("reason",)}
_FOR_READING = ("title", "statement", "clause", "checklist")


def all_labels(library: Library) -> list[str]:
    return [label for axis in library.axes for label in library.provisions[axis].choices]


def workbook_data(sheets: list[Sheet], name: str, tables: Attachments, library: Library, problems: Problems) -> Fields:
    """The same data as a YAML file gives. A list is named by its sheet, which is read when its turn comes."""
    by_title = {folded(sheet.title): sheet for sheet in sorted(sheets, key=lambda sheet: not sheet.is_hidden)}
    if folded(MAIN_SHEET) not in by_title:
        hint = "'clausewise new -o building.xlsx' writes a workbook to fill in."
        raise error(f"the workbook has no sheet named {MAIN_SHEET}", Place(Source(name)), hint)
    data = _single_values(tables.note_read(by_title.pop(folded(MAIN_SHEET))), library, problems)
    lists = {folded(found.key): found.key for found in library.seen_from(COMMON, "list").values()}
    named = {folded(text.partition("#")[2]) for text in data.values() if isinstance(text, Text)}
    for title, sheet in by_title.items():
        place = sheet.place(1, 0)
        with problems.gathering():
            if title in JUDGEMENT_SHEETS:
                tables.note_read(sheet)
                data[Text.at(title, place)] = _judgements(sheet, JUDGEMENT_SHEETS[title], library, problems)
            elif title in lists:
                data.setdefault(Text.at(lists[title], place), Text.at(f"#{sheet.title}", place))
            elif (
                title not in named
                and not sheet.is_hidden
                and (hint := suggest(title, [*lists, *JUDGEMENT_SHEETS], " ").strip())
            ):
                problems.add(
                    f"unknown sheet {quoted(sheet.title)}", place, f"{hint} If not, give it a less similar name."
                )
    return data


def _single_values(sheet: Sheet, library: Library, problems: Problems) -> Fields:
    labels = all_labels(library)
    words = {"input": "name", **{word: word for word in ("name", "value", "unit", *_FOR_READING, *labels)}}
    headings, start = find_headings(sheet, Vocabulary(words), library.units, problems)
    columns = {str(heading.key): heading.column for heading in headings}
    if not {"name", "value"} <= columns.keys():
        raise error("this sheet needs the columns 'input' and 'value'", headings[0].key.place)
    keys = [found.key for found in library.seen_from(COMMON, "input", "list").values()]
    vocabulary = Vocabulary({key: key for key in (*keys, *BUILDING_KEYS)}, labels)
    data = Fields()
    data.place = sheet.place(1, 0)
    for line, cells in sheet.rows[start:]:
        row = {word: cells[column] for word, column in columns.items() if column < len(cells) and cells[column]}
        if "name" not in row or is_comment(row["name"]):
            continue
        written, unit = split_unit(row["name"])
        for word in (word for word in ("value", *labels) if word in row):
            key = (vocabulary.key(written) or written) + ("" if word == "value" else f".{word}")
            is_prose = key in ("name", "format", *TITLE_BLOCK)
            text = (
                row[word]
                if is_prose
                else value_text(sheet, line, columns[word], row[word], unit or row.get("unit", ""), problems)
            )
            whole = sheet.cell(line, columns["name"], key)
            path = [*whole.pieces(r"\.")] if key.startswith("import.") else [whole]
            if text:
                _put(data, path, sheet.cell(line, columns[word], text), problems)
    return data


def _put(fields: Fields, path: Sequence[Text], value: Located, problems: Problems) -> None:
    key, *rest = path
    if key not in fields and rest:
        fields[key] = Fields()
        fields[key].place = key.place
    if rest and isinstance(fields[key], Fields):
        _put(fields[key], rest, value, problems)
    elif key in fields:
        problems.add(f"{quoted(key)} is given twice", key.place, "Keep one.")
    else:
        fields[key] = value


def _judgements(sheet: Sheet, keys: tuple[str, ...], library: Library, problems: Problems) -> Fields:
    """A row for each entry. Its `where` lists the directions and rows it is limited to."""
    words = {word: word for word in ("name", "where", *keys, *_FOR_READING)} | {"answer": "status"}
    words |= {remark: "note" for remark in REMARKS[:2] if "note" in keys}
    section = Fields()
    section.place = sheet.place(1, 0)
    for row in table_rows(sheet, Vocabulary(words), library.units, problems) if sheet.rows else ():
        entry = Fields({key: value for key, value in row.items() if key in keys})
        entry.place = row.place
        if keys[0] not in entry and (keys[0] == "status" or not entry):
            continue
        if "name" not in row:
            problems.add("this row has no name", row.place)
            continue
        _put(section, [row["name"], *_places(row.get("where"))], entry, problems)
    return section


def _places(where: Text | None) -> Iterator[Text]:
    return filter(None, where.pieces(";")) if where else iter(())
