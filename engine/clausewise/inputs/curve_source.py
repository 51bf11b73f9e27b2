"""Where a curve's points are to be found: `top.out; column 2 (m); base.out; column 2 + 5 (kN)`."""

from __future__ import annotations

import re
from dataclasses import dataclass, field

from clausewise.diagnostics import error, quoted, suggest
from clausewise.reading.located import Text
from clausewise.reading.sheets import Cell

OPTIONS = ("block", "case", "story", "joint", "direction", "units")
MOST_PARTS = 12
HOW_TO_STATE = "state the columns and their units, x first, as in 'FILE; column 2 ({}); column 1 ({})'"
_FILE = re.compile(r"#.+|.+\.[a-z][a-z0-9]{2,6}(\s*#.+)?", re.IGNORECASE)
_PICK = re.compile(r"(column|row)s? +([^\s(].*?)(?: +from +column +(\d{1,6}))? *(?:\(([^()]*)\))?", re.IGNORECASE)


@dataclass(frozen=True, slots=True)
class Pick:
    """One side of the curve. `which` names a column or row, or several to add up. `start` is a row's first column."""

    written: Text
    file: Text
    is_row: bool
    which: str
    start: int | None
    unit: str


@dataclass(slots=True)
class CurveSource:
    files: list[Text]
    picks: list[Pick] = field(default_factory=list)
    options: dict[str, Text] = field(default_factory=dict)

    def allow(self, *known: str) -> None:
        for key, value in self.options.items():
            if key not in known:
                raise error(f"'{key}' does not apply to this table", value.place)

    def units(self) -> list[str]:
        if "units" not in self.options:
            return ["", ""]
        if len(words := self.options["units"].split()) != 2:
            raise error("expected the units of x and y, as in 'units mm kN'", self.options["units"].place)
        return words


def curve_source(written: Text) -> CurveSource:
    first, *parts = written.pieces(";")
    if not parts or not _FILE.fullmatch(first[:300]):
        return CurveSource([written])
    if len(parts) > MOST_PARTS:
        raise error(f"a curve's source has at most {MOST_PARTS} parts", written.place)
    source = CurveSource([_file(first, written)])
    for part in filter(None, parts):
        word = part.split()[0].casefold()
        if len(part) > 300:
            raise error(f"{quoted(part)} is too long", part.place)
        if _FILE.fullmatch(part) and not (word in OPTIONS and "." not in part[-5:]):
            source.files.append(_file(part, written))
        elif found := _PICK.fullmatch(" ".join(part.split())):
            start = max(int(found[3]) - 1, 0) if found[3] else None
            source.picks.append(Pick(part, source.files[-1], word[0] == "r", found[2], start, (found[4] or "").strip()))
        elif word in OPTIONS and word not in source.options and part[len(word) :]:
            source.options[word] = part.piece(len(word), len(part))
        else:
            words = ("column", "row", *OPTIONS)
            hint = f"After the file, each part is another file, or starts with {', '.join(words)}, used once."
            raise error(
                f"cannot read {quoted(part)}", part.place, hint if word in words else suggest(word, words, hint)
            )
    if source.picks and len(source.picks) != 2:
        raise error(
            f"a curve needs two columns or rows, x and then y, and this names {len(source.picks)}", written.place
        )
    return source


def _file(name: Text, whole: Text) -> Text:
    """In a workbook, `#Curve` is a sheet of the cell's own."""
    return whole.sheet.cell(whole.row, whole.column, name) if isinstance(whole, Cell) else name
