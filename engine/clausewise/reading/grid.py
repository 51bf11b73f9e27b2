"""A sheet of a workbook as it is shown, and the limits on how large one may be."""

from __future__ import annotations

import re
import unicodedata
from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from dataclasses import field
from typing import NamedTuple, NoReturn, TypeAlias

from clausewise.diagnostics import Place, Source, error, quoted
from clausewise.reading.cells import address
from clausewise.records import dataclass

MOST_CELLS = 3_000_000
MOST_ROWS = 200_000
MOST_UNPACKED_BYTES = 100_000_000
_SPARSEST = 50
_MOST_LINES_NAMED = 5
_MOST_SUFFIXES = 50
_MOST_HEADING_ROWS = 16

Row: TypeAlias = tuple[int, list[str]]


class Merge(NamedTuple):
    """Lines count from 1 and columns from 0. Both ends are included."""

    top: int
    left: int
    bottom: int
    right: int


@dataclass(slots=True)
class Allowance:
    """How much a file may hold. `spent` counts the cells of the sheets that have been read."""

    name: str
    rows: int = MOST_ROWS
    cells: int = MOST_CELLS
    unpacked_bytes: int = MOST_UNPACKED_BYTES
    spent: int = 0

    def check(self, rows: int, cells: int, hint: str = "") -> None:
        if rows > self.rows or self.spent + cells > self.cells:
            self._refuse(f"the table has more than {self.rows:,} rows or {self.cells:,} cells", hint)

    def check_extent(self, title: str, rows: int, columns: int, stored: int) -> None:
        """A few bytes can stand for a vast grid, through one far cell or a row that is repeated."""
        hint = f"The cells of sheet {quoted(title)} reach to {address(rows, columns - 1)}. Delete any that stray."
        self.check(rows, rows * columns, hint)
        if rows * columns > max(MOST_CELLS, _SPARSEST * stored):
            self._refuse(f"a sheet spans more than {MOST_CELLS:,} cells, nearly all of them empty or copies", hint)

    def check_unpacked(self, size: int, noun: str) -> None:
        if size > self.unpacked_bytes:
            self._refuse(f"the {noun} unpacks to more than {self.unpacked_bytes // 1_000_000} MB", "")

    def _refuse(self, message: str, hint: str) -> NoReturn:
        raise error(message, Place(Source(self.name)), hint)


@dataclass(slots=True)
class Grid:
    """`rows` pairs each line with its cells, trimmed. Blank rows are left out.

    `suffixes` holds the first line on which a column's format shows some word after a number.
    """

    rows: list[Row] = field(default_factory=list)
    suffixes: dict[tuple[int, str], int] = field(default_factory=dict)
    hidden_lines: set[int] = field(default_factory=set)
    merges: list[Merge] = field(default_factory=list)

    def fill_merges(self, allowance: Allowance) -> None:
        """A merged value holds for each row and column that it spans, if that has anything else in it.

        So a title across the page stays one cell, and a merge that only makes room adds no row or column.
        """
        if not self.merges:
            return
        lines, filled = [line for line, _ in self.rows], 0
        used = sorted({column for _, cells in self.rows for column, cell in enumerate(cells) if cell})
        for top, left, bottom, right in self.merges:
            first, last = bisect_left(lines, top), bisect_right(lines, bottom)
            own = self.rows[first][1] if first < last and lines[first] == top else []
            if left >= len(own) or not (value := own[left]):
                continue
            is_title = own.count("") == len(own) - 1
            columns = [left] if is_title else used[bisect_left(used, left) : bisect_right(used, right)]
            filled += (last - first) * len(columns)
            allowance.check(0, filled)
            for _, cells in self.rows[first:last]:
                for column in columns:
                    cells += [""] * (column + 1 - len(cells))
                    cells[column] = value

    def remarks(self, where: str) -> list[str]:
        hidden = [line for line, _ in self.rows if line in self.hidden_lines]
        said = [f"{where}: hidden rows were read like the others ({rows_text(hidden)})."] if hidden else []
        return said + [
            f"{where}: cell {address(line, column)} shows {quoted(suffix)} only through its format, "
            "which was not read. If that is its unit, put it in the heading."
            for (column, suffix), line in sorted(self.suffixes.items())[:_MOST_SUFFIXES]
            if not self._is_written(suffix, line, column)
        ]

    def note_suffix(self, suffix: str, line: int, column: int) -> None:
        if suffix:
            self.suffixes[column, suffix] = min(line, self.suffixes.get((column, suffix), line))

    def _is_written(self, suffix: str, line: int, column: int) -> bool:
        """Whether a heading above the cell, or the cell beside it, says the same."""
        at = bisect_left(self.rows, line, key=lambda row: row[0])
        near = [cell for _, cells in self.rows[: min(at, _MOST_HEADING_ROWS)] for cell in cells[column : column + 1]]
        near += [cell for _, cells in self.rows[at : at + 1] for cell in cells[column + 1 : column + 2]]
        word = re.compile(rf"(?<![^\W_])(?<!/){re.escape(_plain(suffix))}(?![^\W_]|/)")
        return any(word.search(_plain(cell)) for cell in near)


def _plain(text: str) -> str:
    return unicodedata.normalize("NFKC", text[:200]).replace("^", "").casefold()


def rows_text(lines: Sequence[int], word: str = "row", count: int = 0) -> str:
    """As in `rows 4, 5 and 12 more`. `count` says how many there are, where `lines` holds only the first."""
    shown, count = lines[:_MOST_LINES_NAMED], count or len(lines)
    more = f" and {count - len(shown):,} more" if count > len(shown) else ""
    return f"{word}{'s' * (count > 1)} {', '.join(map(str, shown))}{more}"
