"""A whole building in a workbook: a sheet of single values, a sheet for each list, and the engineer's word."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from clausewise.diagnostics import Place, Problems, Source, error, quoted, suggest
from clausewise.inputs.attachments import Attachments
from clausewise.inputs.dossier import later_keys
from clausewise.inputs.headers import folded, is_comment, split_unit
from clausewise.inputs.tables import REMARKS, Vocabulary, find_headings, table_rows, value_text
from clausewise.library.building_keys import BUILDING_KEYS, TITLE_BLOCK
from clausewise.library.model import Library
from clausewise.library.sources import COMMON
from clausewise.reading.located import Fields, Items, Located, Text
from clausewise.reading.sheets import Sheet

MAIN_SHEET = "Building"
JUDGEMENT_SHEETS = {"answers": ("status", "note", "photo"), "given": ("value", "reason"), "waivers": ("reason",)}
MORE_INPUTS, MORE_ANSWERS = "More inputs", "More answers"
TEXT_SHEET, PHOTO_SHEET, IMAGE_SHEET = "Report text", "Report photos", "Report images"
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
    for title in (folded(title) for title in (MORE_INPUTS, TEXT_SHEET) if folded(title) in by_title):
        for key, value in _single_values(tables.note_read(by_title.pop(title)), library, problems).items():
            _put(data, [key], value, problems)
    for title, key, read in ((PHOTO_SHEET, "photos", _photos), (IMAGE_SHEET, "images", _images)):
        if (sheet := by_title.pop(folded(title), None)) and (found := read(tables.note_read(sheet), library, problems)):
            _put(data, [sheet.cell(1, 0, key)], found, problems)
    more_answers = by_title.pop(folded(MORE_ANSWERS), None)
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
    if more_answers:
        more = _judgements(tables.note_read(more_answers), JUDGEMENT_SHEETS["answers"], library, problems)
        for name, answer in more.items():
            _put(data, [more_answers.cell(1, 0, "answers"), name], answer, problems)
    return data


def _photos(sheet: Sheet, library: Library, problems: Problems) -> Items:
    return table_rows(sheet, Vocabulary({"file": "file", "caption": "caption"}), library.units, problems)


def _images(sheet: Sheet, library: Library, problems: Problems) -> Fields:
    """A cell holds only so much, so each image runs over several rows."""
    parts: dict[str, list[str]] = {}
    for _, cells in sheet.rows:
        parts.setdefault(cells[0], []).extend(cells[1:2])
    images = Fields({sheet.cell(1, 0, name): sheet.cell(1, 1, "".join(own)) for name, own in parts.items()})
    images.place = sheet.place(1, 0)
    return images


def _single_values(sheet: Sheet, library: Library, problems: Problems) -> Fields:
    labels = all_labels(library)
    words = {"input": "name", **{word: word for word in ("name", "value", "unit", *_FOR_READING, *labels)}}
    headings, start = find_headings(sheet, Vocabulary(words), library.units, problems)
    columns = {str(heading.key): heading.column for heading in headings}
    if not {"name", "value"} <= columns.keys():
        raise error("this sheet needs the columns 'input' and 'value'", headings[0].key.place)
    declared, later = library.seen_from(COMMON, "input", "list").values(), later_keys(library, COMMON)
    titles = {found.title: found.key for found in declared if not found.shape.level}
    keys = [*(found.key for found in declared), *BUILDING_KEYS, *later]
    vocabulary = Vocabulary(titles | {key: key for key in keys}, labels)
    data = Fields()
    data.place = sheet.place(1, 0)
    for line, cells in sheet.rows[start:]:
        row = {word: cells[column] for word, column in columns.items() if column < len(cells) and cells[column]}
        # A row that is added by hand may have only a title.
        naming = "name" if "name" in row else "title"
        if naming not in row or is_comment(row[naming]):
            continue
        written, unit = split_unit(row[naming])
        for word in (word for word in ("value", *labels) if word in row):
            key = (vocabulary.key(written) or written) + ("" if word == "value" else f".{word}")
            is_prose = key in ("name", "format", *TITLE_BLOCK, *later)
            text = (
                row[word]
                if is_prose
                else value_text(sheet, line, columns[word], row[word], unit or row.get("unit", ""), problems)
            )
            whole = sheet.cell(line, columns[naming], key)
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
        if not (name := row.get("name") or row.get("title")):
            problems.add("this row has no name", row.place)
            continue
        _put(section, [name, *_places(row.get("where"))], entry, problems)
    return section


def _places(where: Text | None) -> Iterator[Text]:
    return filter(None, where.pieces(";")) if where else iter(())
