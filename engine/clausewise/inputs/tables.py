"""A table of stories or components, as people and spreadsheets write one."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from itertools import chain, pairwise, repeat

from clausewise.diagnostics import ClausewiseError, Problem, Problems, error, quoted, suggest
from clausewise.inputs.headers import folded, is_comment, is_number, split_unit, with_header_unit
from clausewise.reading.cells import TOTALS, Exact, is_error, refuse_spoilt
from clausewise.reading.grid import Row
from clausewise.reading.located import Fields, Items, Text
from clausewise.reading.sheets import Sheet
from clausewise.records import dataclass
from clausewise.units.table import UnitTable

MOST_TITLE_ROWS = 15
MOST_COLUMNS = 1_000
REMARKS = ("note", "notes", "comment", "comments", "remark", "remarks", "description")
NO_UNIT = ("", "-", "text", "unitless")
_FRAME_INDEX = re.compile(r"__index_level_\d+__|Unnamed: 0")
_PROSE = (*REMARKS, "name", "reason", "where", "title", "statement", "clause", "checklist", "caption")


@dataclass(frozen=True, slots=True)
class Heading:
    """`key` is as a building file would spell it, such as `frames.x`."""

    column: int
    key: Text
    unit: str


class Vocabulary:
    """What a heading can say: a key or its title, in any letter case, and then labels such as x."""

    def __init__(self, spellings: Mapping[str, str], labels: Collection[str] = ()) -> None:
        self.keys = set(spellings.values())
        self._spellings = {folded(spelling): key for spelling, key in spellings.items()}
        self._labels = {folded(label): label for label in labels}

    def key(self, heading: str) -> str | None:
        if heading in self.keys:
            return heading
        name = folded(heading)
        if name in self._spellings:
            return self._spellings[name]
        # After a dot, a label can have an underscore of its own, as quake_x has.
        for pattern in (r"(.+?)_*\._*([^.]+)", r"(.+?)[._]+([^._]+)"):
            found = re.fullmatch(pattern, name[:200])
            if found and found[2] in self._labels:
                stem = self.key(found[1])
                return f"{stem}.{self._labels[found[2]]}" if stem else None
        return None

    def scores(self, sheet: Sheet) -> list[int]:
        """For each of the sheet's first rows, how many of its cells are headings that are known."""
        return [
            sum(self.key(split_unit(cell)[0]) is not None for cell in cells[:MOST_COLUMNS])
            for _, cells in sheet.rows[:MOST_TITLE_ROWS]
        ]


def find_headings(
    sheet: Sheet, vocabulary: Vocabulary, units: UnitTable, problems: Problems | None
) -> tuple[list[Heading], int]:
    """The columns, and how many rows come before the data. Without `problems`, unknown columns are passed over."""
    if not sheet.rows:
        raise error("the table is empty", sheet.place(1, 0))
    scores = vocabulary.scores(sheet)
    at = scores.index(max(scores))
    line, cells = sheet.rows[at]
    if not scores[at]:
        hint = f"Head the columns with names such as {', '.join(sorted(vocabulary.keys)[:6])}."
        raise error("no row of this table holds headings that are known", sheet.place(line, 0), hint)
    if any(cells[MOST_COLUMNS:]):
        raise error(f"the table has more than {MOST_COLUMNS:,} columns", sheet.place(line, MOST_COLUMNS))
    below = own_cells(sheet.rows[at + 1][1], cells) if at + 1 < len(sheet.rows) else []
    # A story may be called G or M.
    is_named = any(
        vocabulary.key(above) == "name" and cell.casefold() not in NO_UNIT
        for above, cell in zip(cells, below, strict=False)
    )
    unit_row = [cell.strip("()[]") for cell in below] if not is_named and is_unit_row(below, units) else []
    headings: dict[str, Heading] = {}
    for column, cell in enumerate(cells[:MOST_COLUMNS]):
        name, unit = split_unit(cell)
        unit = unit or (unit_row[column] if column < len(unit_row) else "")
        key, place = vocabulary.key(name), sheet.place(line, column)
        if key in headings:
            raise error(f"two columns are headed {quoted(name)}", place, "Keep one.")
        if key is not None:
            headings[key] = Heading(column, Text.at(key, place), "" if unit.casefold() in NO_UNIT else unit)
        elif problems is not None and is_error(cell):
            with problems.gathering(place):
                refuse_spoilt(cell)
        elif problems is not None and cell and not _is_aside(cell):
            hint = f"{_nearest_heading(name, vocabulary, units)} To have it ignored, start it with #."
            unknown = Problem(f"unknown column {quoted(cell)}", place, hint.strip(), unknown=folded(name))
            problems.keep(ClausewiseError(unknown))
    return list(headings.values()), at + 1 + bool(unit_row)


def _is_aside(heading: str) -> bool:
    return heading.startswith("#") or folded(split_unit(heading)[0]) in REMARKS or bool(_FRAME_INDEX.fullmatch(heading))


def _nearest_heading(name: str, vocabulary: Vocabulary, units: UnitTable) -> str:
    for cut in re.finditer(r"[\s_,]+(?:in )?|(?=%)", name[:80]):
        key, rest = vocabulary.key(name[: cut.start()]), name[cut.end() :]
        if key and is_unit_row([rest], units):
            return f"Write it like '{key} ({rest})'."
    return suggest(folded(name), vocabulary.keys, " ").strip()


def _numbers_the_rows(rows: Sequence[Row]) -> bool:
    """As the first column does that pandas and R write. One that counts down may be of stories, from the top."""
    numbers = [int(cells[0]) for _, cells in rows if cells[0].isdecimal() and len(cells[0]) < 10]
    return len(numbers) == len(rows) and all(lower < upper for lower, upper in pairwise(numbers))


def own_cells(below: Sequence[str], headings: Sequence[str]) -> list[str]:
    """The row below the headings, without those that are merged down into it."""
    return ["" if cell == above else cell for cell, above in zip(below, chain(headings, repeat("")), strict=False)]


def is_unit_row(cells: Sequence[str], units: UnitTable) -> bool:
    """A row of units holds no number and no name."""

    def is_unit(cell: str) -> bool:
        try:
            return cell.casefold() in (*NO_UNIT, "ton") or units.parse(cell.strip("()[]")) is not None
        except ClausewiseError:
            return False

    return any(cells) and all(not is_number(cell) and is_unit(cell) for cell in cells)


def table_rows(sheet: Sheet, vocabulary: Vocabulary, units: UnitTable, problems: Problems) -> Items:
    headings, start = find_headings(sheet, vocabulary, units, problems)
    scores = vocabulary.scores(sheet)
    header = [cells for _, cells in sheet.rows[scores.index(max(scores)) : start]]
    headed = {column for cells in header for column, cell in enumerate(cells) if cell}
    headed |= {0} if _numbers_the_rows(sheet.rows[start:]) else set()
    naming = next((heading for heading in headings if heading.key == "name"), headings[0]).column
    rows = Items()
    rows.place = headings[0].key.place
    for line, cells in sheet.rows[start:]:
        first = next(filter(None, cells[: headings[0].column + 1]), "")
        if is_comment(first) or cells in header:
            continue
        if any(cell.casefold() in TOTALS for cell in (first, *cells[naming : naming + 1])):
            problems.add("this row seems to total the others", sheet.place(line, 0), "Delete it, or start it with #.")
            continue
        stray = next((column for column, cell in enumerate(cells) if cell and column not in headed), None)
        if stray is not None:
            hint = "" if sheet.title else "If a number holds a comma, put quotes round it."
            problems.add(f"{quoted(cells[stray])} stands under no heading", sheet.place(line, stray), hint)
            continue
        row = Fields(row_values(sheet, line, cells, headings, problems))
        row.place = sheet.place(line, 0)
        rows.append(row)
    return rows


def row_values(
    sheet: Sheet, line: int, cells: Sequence[str], headings: Sequence[Heading], problems: Problems
) -> Iterator[tuple[Text, Text]]:
    for heading in headings:
        if heading.column < len(cells) and (cell := cells[heading.column]):
            text = value_text(sheet, line, heading.column, cell, heading.unit, problems, heading.key)
            if text:
                yield heading.key, sheet.cell(line, heading.column, text)


def value_text(sheet: Sheet, line: int, column: int, cell: str, unit: str, problems: Problems, key: str = "") -> str:
    """Empty if the cell is refused."""
    if not isinstance(cell, Exact) and key not in REMARKS:
        try:
            refuse_spoilt(cell, is_prose=key in _PROSE)
        except ClausewiseError as failure:
            problems.keep(failure, sheet.place(line, column))
            return ""
    if key == "name":
        return cell
    return with_header_unit(cell, unit)
