"""Rows of a list's table that can be read, but may not be what its writer meant."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Sequence
from itertools import pairwise

from clausewise.diagnostics import Problems
from clausewise.inputs.headers import folded
from clausewise.inputs.tables import MOST_TITLE_ROWS, REMARKS
from clausewise.reading.grid import rows_text
from clausewise.reading.located import Fields
from clausewise.reading.sheets import Sheet

ROUNDING_OF_SUMS = 1e-3
_SUMMARY = re.compile(r"(?:totals?|sum|average|all)(?:[ :(].*)?|.* totals?:?|[\u03c3∑]:?")
_NUMBER = re.compile(r"\d[\d,]{0,20}(?:\.\d{1,20})?")
_SPACED_NAME = re.compile(r"#\s+\d+\w?")
_THOUSANDS = re.compile(r"\d{1,3},\d{3}(?:\.\d+)?")


def names_a_summary(name: str) -> bool:
    """Only for one of three or more rows of an ordered list. A building may be called Total Parco, or one row All."""
    return _SUMMARY.fullmatch(name[:80].casefold()) is not None


def refuse_totals(rows: list[Fields], is_ordered: bool, problems: Problems) -> list[Fields]:
    """Gives the others. A last row that adds up is one only if it alone has no name."""
    totals = [row for row in rows if is_ordered and len(rows) > 2 and names_a_summary(str(row.get("name", "")))]
    if _last_adds_up(rows) and "name" not in rows[-1] and all("name" in row for row in rows[:-1]):
        totals.append(rows[-1])
    for row in totals:
        problems.add("this row seems to total the others", row.place, "Delete it, or start it with #.")
    return [row for row in rows if all(row is not total for total in totals)]


def doubts(sheet: Sheet, rows: Sequence[Fields], is_ordered: bool) -> Iterator[str]:
    filled = [row for row in rows if row]
    said = {
        # Stories are often alike, and one that is named twice is refused.
        "rows that repeat an earlier one were each counted": [] if is_ordered else _repeated(filled),
        "the last row was counted, though it is the sum of the others": [_line(filled[-1])]
        if _last_adds_up(filled)
        else [],
        "a comma may have split a number, since a note holds only digits": _spilt(sheet),
        "rows that start with # and a space were left out as comments": [
            line for line, cells in sheet.rows if _SPACED_NAME.fullmatch(cells[0]) and any(cells[1:])
        ],
    }
    return (f"{sheet.name}: {what} ({rows_text(lines)})." for what, lines in said.items() if lines)


def _line(row: Fields) -> int:
    return int(next(iter(row.values())).row)


def _repeated(rows: Sequence[Fields]) -> list[int]:
    firsts: dict[tuple[object, ...], Fields] = {}
    return [_line(row) for row in rows if firsts.setdefault((*row, *row.values()), row) is not row]


def _last_adds_up(rows: Sequence[Fields]) -> bool:
    """Whether most of its numbers are the sums of those above them."""
    if len(rows) < 3:
        return False
    sums = []
    for key, text in rows[-1].items():
        if key != "name" and (own := _size(text)):
            terms = [size for row in rows[:-1] if (size := _size(row.get(key, "")))]
            sums.append(len(terms) > 1 and math.isclose(sum(terms), own, rel_tol=ROUNDING_OF_SUMS))
    return 2 * sum(sums) > len(sums)


def _size(text: object) -> float:
    """Near enough to tell a sum."""
    found = _NUMBER.match(str(text))
    digits = re.sub(r",(?=\d{3}(?!\d))", "", found[0]).replace(",", ".") if found else ""
    return float(digits) if re.fullmatch(r"\d+\.?\d*", digits) else 0


def _spilt(sheet: Sheet) -> list[int]:
    """An unquoted 5,200 pushes the row's last value into the column of notes, where nothing else would notice it."""
    top = sheet.rows[:MOST_TITLE_ROWS] if sheet.delimiter == "," else []
    notes = {at for _, cells in top for at, cell in enumerate(cells) if folded(cell) in REMARKS}
    return [
        line
        for line, cells in sheet.rows
        for at in sorted(notes)[:1]
        if _NUMBER.fullmatch("".join(cells[at : at + 1]))
        and any(_THOUSANDS.fullmatch(",".join(pair)) for pair in pairwise(cells[: at + 1]))
    ]
