"""Lines of text as rows of cells. A stray quotation mark spoils its own line, and never swallows the next."""

from __future__ import annotations

import csv
import re
from collections import Counter, deque
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice
from typing import TypeAlias

from clausewise.diagnostics import quoted
from clausewise.reading.grid import rows_text

MOST_LINES_IN_A_CELL = 100
SAMPLE_CHARACTERS = 50_000
_DELIMITERS = "\t;,|"
_UNSURE = re.compile(r"[^\x00-\x7f°²³·×‘’“”–—]|[²³][a-z]")
_NOT_CLOSED = "a quotation mark is not closed"
_DITTO = "a quotation mark stands alone. If it means ditto, write the value out"

Record: TypeAlias = tuple[int, list[str], str]
"""A row's line, its cells, and what is wrong with it."""


def delimiter_of(text: str) -> str:
    """The one that cuts most of the first lines into the same number of cells. A comma may be a decimal mark."""
    lines = [line for line in text[:SAMPLE_CHARACTERS].split("\n")[:40] if line.strip()]
    if lines and lines[0].lower().startswith("sep=") and len(lines[0].rstrip(" ")) == 5 and lines[0][4] not in '" ':
        return lines[0][4]

    def evenness(delimiter: str) -> float:
        widths = Counter(len(cells) for _, cells, _ in records(lines, delimiter) if len(cells) > 1)
        return max(widths.values(), default=0) * (0.75 if delimiter == "," else 1)

    return max(_DELIMITERS, key=evenness)


def records(lines: Iterable[str], delimiter: str, joined: set[int] | None = None) -> Iterator[Record]:
    """Cells are not trimmed, for speed. Blank rows are left out.

    `joined` collects the lines on which a cell starts whose further lines hold delimiters, and so might be rows.
    """
    source, ahead = iter(lines), deque[str]()
    number, width, is_spaced = 1, 0, False

    def from_line(first: str) -> Iterator[str]:
        yield first
        for at in range(MOST_LINES_IN_A_CELL):
            if at == len(ahead):
                ahead.extend(islice(source, 1))
            if at == len(ahead):
                return
            yield ahead[at]

    def with_care(line: str) -> tuple[list[str], str, int]:
        """Also gives how many lines the row takes."""
        split = line.rstrip("\n").split(delimiter)
        reader = csv.reader(from_line(line), delimiter=delimiter, skipinitialspace=True, strict=True)
        try:
            cells = next(reader)
        except csv.Error:
            return *_loosely(line, split, delimiter, reader.line_num > 1), 1
        further = list(islice(ahead, reader.line_num - 1))
        if _swallows(split, further, cells, delimiter, width, is_spaced):
            return *_spoilt(split), 1
        for _ in further:
            ahead.popleft()
        if further and joined is not None and any(delimiter in cell.partition("\n")[2] for cell in cells):
            joined.add(number)
        return cells, "", reader.line_num

    # Most rows are one full line. This reader is handed a line at a time, and fails if it wants another.
    handed: list[str] = []
    quick = csv.reader(iter(handed.pop, None), delimiter=delimiter, skipinitialspace=True, strict=True)
    while line := ahead.popleft() if ahead else next(source, ""):
        fault, length = "", 1
        if '"' not in line:
            cells = line.rstrip("\n").split(delimiter)
        else:
            handed.append(line)
            try:
                cells = next(quick)
            except (csv.Error, IndexError):
                cells = []
            if not cells or len(cells) < width:
                cells, fault, length = with_care(line)
        first = cells[0].strip() if cells else ""
        if not first.startswith(("sep=", "SEP=", "Sep=", "```")) and (first or fault or "".join(cells).strip()):
            if len(cells) > width and not fault:
                width, is_spaced = len(cells), line.count(f"{delimiter} ") == len(cells) - 1
            yield number, cells, fault
        number += length


def _loosely(line: str, split: list[str], delimiter: str, runs_on: bool) -> tuple[list[str], str]:
    """Text may follow a closing quotation mark, as in `"Old" school`, so long as the quotation holds no cells."""
    reader = csv.reader([line, ""], delimiter=delimiter, skipinitialspace=True)
    try:
        cells = next(reader)
    except csv.Error as failure:
        return _spoilt(split)[0], f"cannot read this line: {failure}"
    only_padded = not re.search(rf'"[ ]*[^"\s{re.escape(delimiter)}]', re.sub(r'"([^"]*)"', '"', line))
    if runs_on or reader.line_num > 1 or not (len(cells) == len(split) or only_padded):
        return _spoilt(split)
    return cells, ""


def _spoilt(split: list[str]) -> tuple[list[str], str]:
    cells = [cell.strip() for cell in split]
    return [cell.strip('" ') for cell in cells], _DITTO if '"' in cells else _NOT_CLOSED


def _swallows(
    split: list[str], further: Sequence[str], parsed: list[str], delimiter: str, width: int, is_spaced: bool
) -> bool:
    """Whether two marks that pair up are better explained as dittos or inches, with cells or rows between them."""
    if not further:
        return len(parsed) < width == len(split) and sum(cell.strip() == '"' for cell in split) > 1
    following = [line.rstrip("\n").split(delimiter) for line in further]
    if split[-1].strip() == '"' and following[-1][1:] and '"' in map(str.strip, following[-1]):
        return True
    # Prose has a space after its commas, and most tables have none.
    counts = (1 + sum(is_spaced or not cell.startswith(" ") for cell in cells[1:]) for cells in (split, *following))
    first, *between, last = (count >= width > 1 for count in counts)
    return any(between) or (last and (first or len(parsed) != width))


def joining_remarks(joined: set[int], name: str) -> list[str]:
    said = f"{name}: text between quotation marks runs over several lines, and was read as one cell"
    return [f"{said} (from {rows_text(sorted(joined), 'line')}). See that it holds no row."] if joined else []


def encoding_remarks(encoding: str, lines: Iterable[str], name: str) -> list[str]:
    """Windows-1252 is a guess, and a Turkish or Polish code page looks the same. So a word is shown as it was read."""
    if encoding == "cp1252":
        for number, line in enumerate(lines, start=1):
            words = () if line.isascii() else re.split(r"[\s,;|]", line)
            if word := next((word for word in words if _UNSURE.search(word)), ""):
                said = f"{name} is not UTF-8, and was read as Windows-1252."
                return [f"{said} If {quoted(word)} on line {number} is misspelt, save it as UTF-8."]
    return []
