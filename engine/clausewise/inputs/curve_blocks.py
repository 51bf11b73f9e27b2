"""Cuts a sheet into blocks of numbers, each under its own headings."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, replace
from itertools import pairwise, takewhile

from clausewise.inputs.analysis_tables import Row
from clausewise.inputs.headers import is_comment, is_number
from clausewise.reading.sheets import Sheet

NUMBER = re.compile(r"^[-+−]?[\d., ]+([eE][-+]?\d+)?")
_WORD = re.compile(r"[^\s(\[]+(?: ?[(\[][^()\[\]]{0,40}[)\]])?|\S+")


@dataclass(slots=True)
class Block:
    """`above` are the rows of text over it. One that `follows` has only a blank row, and the last block's headings."""

    sheet: Sheet
    above: list[list[str]]
    rows: list[Row]
    title: str = ""
    follows: bool = False

    @property
    def line(self) -> int:
        return self.rows[0][0]


def has_numbers(cells: list[str]) -> bool:
    return sum(map(is_number, cells)) >= 2


def _has_bare_number(cells: list[str]) -> bool:
    return any(is_number(cell) and not NUMBER.sub("", cell) for cell in cells)


def blocks_in(sheet: Sheet, names_unit: Callable[[str], bool]) -> list[Block]:
    """A row of text amid numbers stays among them, to be refused, unless a blank row or a unit shows a new table."""
    blocks: list[Block] = []
    text: list[Row] = []
    # Some programs leave a blank line after every row.
    step = min((below - above for (above, _), (below, _) in pairwise(sheet.rows)), default=1)
    before, is_apart = 0, False
    for line, cells in sheet.rows:
        is_apart, before = is_apart or line - before > step, line
        is_amid = bool(blocks) and not is_apart and not text
        if is_comment(cells[0]) and (is_amid or has_numbers(cells) or not any(cells[1:])):
            continue
        if is_amid and (has_numbers(cells) or _has_bare_number(cells)):
            blocks[-1].rows.append((line, cells))
        elif not has_numbers(cells):
            text.append((line, cells))
        else:
            # A first point with a faulty cell must not pass for a heading.
            faulty = text[1:][-1:] if text and _has_bare_number(text[-1][1]) and text[-1][0] + step == line else []
            above, rows = [own for _, own in text[: len(text) - len(faulty)]], [*faulty, (line, cells)]
            is_headed = any(names_unit(cell) for own in above[-2:] for cell in own)
            title = " ".join(" ".join(own).strip() for own in above if sum(map(bool, own)) == 1)
            if not blocks or is_headed or (is_apart and any(sum(map(bool, own)) > 1 for own in above)):
                blocks.append(Block(sheet, above[-2:], rows, title))
            elif is_apart:
                blocks.append(Block(sheet, blocks[-1].above, rows, title, follows=True))
            else:
                blocks[-1].rows += [*text, (line, cells)]
            text, is_apart = [], False
    if blocks:
        after = zip(text, pairwise([blocks[-1].rows[-1][0], *(line for line, _ in text)]), strict=True)
        blocks[-1].rows += [row for row, _ in takewhile(lambda one: one[1][1] - one[1][0] <= step, after)]
    return blocks


def split_at_spaces(sheet: Sheet) -> Sheet:
    """A text file whose columns are parted by spaces alone, as recorders write them. Any other is left as it is."""
    if sheet.title or not (_has_decimal_commas(sheet) or not any(has_numbers(cells) for _, cells in sheet.rows)):
        return sheet
    lines = [(line, sheet.delimiter.join(cells).strip()) for line, cells in sheet.rows]
    widths = Counter(len(words) for _, text in lines if has_numbers(words := text.split()))
    if not widths:
        return sheet
    rows = ((line, _words(text, widths.most_common(1)[0][0])) for line, text in lines)
    return replace(sheet, rows=[(line, cells) for line, cells in rows if cells], delimiter=" ")


def _has_decimal_commas(sheet: Sheet) -> bool:
    """`310,5 0,012` was cut at its commas."""
    cut = sum(any(re.fullmatch(r"\d+\s+[-+]?\d+", cell) for cell in cells[1:-1]) for _, cells in sheet.rows)
    return sheet.delimiter == "," and 2 * cut >= len(sheet.rows) > 0


def _words(text: str, width: int) -> list[str]:
    """A heading may hold spaces. One that cannot be cut to fit the columns is a title."""
    if is_number(text):
        return text.split()
    plain = text[:2000].lstrip("#% ")
    *bracketed, rest = re.split(r"(?<=[)\]])", plain)
    for cells in ([] if rest else bracketed, re.split(r"\s{2,}", plain), _WORD.findall(plain)):
        if len(cells) == width and not (is_comment(text) and has_numbers(cells)):
            return [cell.strip() for cell in cells]
    if is_comment(text):
        return ["#"]
    # The stop keeps a unit at the title's end from passing for the first column's.
    return text.split() if has_numbers(text.split()) else [f"{text}."]
