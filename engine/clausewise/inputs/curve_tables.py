"""Finds a curve's x and y in a table: by their units, or where the building file says that they are."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from itertools import takewhile

from clausewise.diagnostics import ClausewiseError, Place, error, quoted, suggest
from clausewise.inputs.analysis_tables import mappings
from clausewise.inputs.attachments import Attachments
from clausewise.inputs.curve_blocks import NUMBER, Block, blocks_in, has_numbers, split_at_spaces
from clausewise.inputs.curve_source import HOW_TO_STATE, CurveSource, Pick
from clausewise.inputs.headers import folded, is_comment, is_number, split_unit, with_header_unit
from clausewise.inputs.tables import MOST_COLUMNS, MOST_TITLE_ROWS
from clausewise.language.types import CurveType, NumberType
from clausewise.reading.located import Text
from clausewise.reading.sheets import Sheet
from clausewise.units.table import Unit, UnitTable

MOST_POINTS = 20_000
MOST_BLOCKS = 200
Side = list[list[Text]]
"""For each point, the cells that make its x, or its y."""

_NO_UNIT = ("", "-", "text", "unitless")
_LIKE_A_UNIT = re.compile(r".*[/^²].*|m?gals?|mg|millig|[cm]?mp?s-?2|[fi]ps2", re.IGNORECASE)


def check_count(points: int) -> None:
    if not 2 <= points <= MOST_POINTS:
        raise error(f"a curve needs from 2 to {MOST_POINTS:,} points, and this has {points:,}")


@dataclass(slots=True)
class _Series:
    """A column or a row. `unit` is blank if none is given, and `is_loose` if it is only the heading's last word."""

    sheet: Sheet
    number: int
    is_row: bool
    headings: list[str]
    cells: list[tuple[int, int, str]]
    unit: str = ""
    is_loose: bool = False

    @property
    def place(self) -> Place:
        return self.sheet.place(*self.cells[0][:2])

    def texts(self, unit: str) -> list[Text]:
        return [self.sheet.cell(line, at, with_header_unit(text, unit)) for line, at, text in self.cells]

    def is_named(self, name: str) -> bool:
        return any(folded(name) in (folded(one), folded(split_unit(one)[0])) for one in self.headings)


class CurveTables:
    def __init__(self, source: CurveSource, kind: CurveType, units: UnitTable, tables: Attachments) -> None:
        self.source = source
        self.sides = (kind.x, kind.y)
        self.units = units
        self.tables = tables
        self.notes: list[str] = []
        self._first_columns: dict[Text, list[str]] = {}
        self._blocks: dict[Sheet, list[Block]] = {}

    def read(self) -> list[Side]:
        source = self.source
        source.allow("block", "case", *(() if source.picks else ("units",)))
        if source.picks:
            self.notes.append(f"{source.picks[1].written} against {source.picks[0].written}")
            x, y = map(self._picked, source.picks, self.sides)
        elif source.files[1:]:
            raise error("say which column is to be read from each file", hint=self._how("S"))
        else:
            x, y = ([[text] for text in series.texts(series.unit)] for series in self._evident(source.files[0]))
        if len(x) != len(y):
            raise error(f"x has {len(x):,} values and y has {len(y):,}", hint="They must be of the same steps.")
        self._compare_steps()
        return [x, y]

    def _compare_steps(self) -> None:
        """Recorders are joined row by row. First columns that share values are likely times, which should agree."""
        if len(self._first_columns) == 2:
            (one, here), (other, there) = self._first_columns.items()
            if here != there and any(map(_size, {*here} & {*there})):
                doubt = "If those are times, the rows that were joined are not of the same steps."
                self.tables.remark(f"{one} and {other} differ in their first columns. {doubt}")

    def _how(self, start: str) -> str:
        return start + HOW_TO_STATE.format(*(side.unit or "" for side in self.sides))[1:] + "."

    def _unit(self, text: str) -> Unit | None:
        try:
            return self.units.parse(text) if 0 < len(text) < 40 else None
        except ClausewiseError:
            return None

    def _names_unit(self, cell: str) -> bool:
        return cell.upper().startswith("TABLE:") or bool(self._unit(split_unit(cell)[1] or cell))

    def _blocks_of(self, sheet: Sheet) -> list[Block]:
        """Those that the source allows, each with the rows of its load case."""
        if sheet not in self._blocks:
            blocks = blocks_in(split_at_spaces(sheet), self._names_unit)
            if name := self.source.options.get("block"):
                named = [
                    one
                    for number, one in enumerate(blocks, start=1)
                    if (name == str(number) if name.isdecimal() else folded(name) in folded(one.title))
                ]
                blocks = [replace(one, follows=False) for one in named]
            self._blocks[sheet] = blocks
        return self._blocks[sheet]

    def _tables_in(self, sheet: Sheet) -> list[list[Block]]:
        """Each block that has headings of its own, with those that follow it."""
        tables: list[list[Block]] = []
        for block in self._blocks_of(sheet):
            tables += [] if block.follows else [[]]
            tables[-1].append(block)
        if len(tables) > MOST_BLOCKS:
            raise error(f"this holds more than {MOST_BLOCKS} tables", sheet.place(1, 0), "Name one with '; block 1'.")
        return tables

    def _one(self, file: Text, choose: Chooser) -> list[_Series]:
        """What `choose` takes from the only table that it can take anything from."""
        outcomes: dict[Sheet, list[tuple[list[Block], list[_Series] | ClausewiseError]]] = {}
        for sheet in self.tables.candidates(file):
            for blocks in self._tables_in(sheet):
                try:
                    outcome: list[_Series] | ClausewiseError = choose(self._series(blocks))
                except ClausewiseError as failure:
                    outcome = failure
                outcomes.setdefault(sheet, []).append((blocks, outcome))
        fitting = {sheet for sheet, own in outcomes.items() if any(isinstance(one, list) for _, one in own)}
        sheet = self.tables.sheet(file, lambda sheet: sheet in (fitting or outcomes))
        if sheet not in outcomes:
            if name := self.source.options.get("block"):
                raise error(
                    f"{file} has no block {quoted(name)}", name.place, "Give its number, or words of its title."
                )
            raise error("the table has no row of two numbers", sheet.place(1, 0))
        found = [(blocks, outcome) for blocks, outcome in outcomes[sheet] if isinstance(outcome, list)]
        if not found:
            failure_of_longest = max(outcomes[sheet], key=lambda one: len(one[0][0].rows))[1]
            assert isinstance(failure_of_longest, ClausewiseError)
            raise failure_of_longest
        if found[1:]:
            lines = ", ".join(str(blocks[0].line) for blocks, _ in found[:5])
            hint = f"They start at lines {lines}. Name one by its number or title, as in '{file}; block 2'."
            raise error(
                f"{len(found)} blocks of this table could be the curve", sheet.place(found[1][0][0].line, 0), hint
            )
        blocks, chosen = found[0]
        if outcomes[sheet][1:]:
            self.notes.append(f"from the block at line {blocks[0].line}")
        return self._without_scratch(blocks, chosen)

    def _without_scratch(self, blocks: list[Block], chosen: list[_Series]) -> list[_Series]:
        """Numbers below a blank row are no part of the curve if they leave its other columns empty, and start again."""
        filled = set.intersection(*({at for at, cell in enumerate(cells) if cell} for _, cells in blocks[0].rows))
        sizes = [(line, _size(text)) for line, _, text in chosen[0].cells]
        for block in () if chosen[0].is_row else blocks[1:]:
            if all(at < len(block.rows[0][1]) and block.rows[0][1][at] for at in filled):
                continue
            before = [size for line, size in sizes if line < block.line]
            if before and sizes[len(before) :] and sizes[len(before)][1] < before[-1]:
                place = block.sheet.place(block.line, 0)
                self.tables.remark(f"{place}: the numbers from here on stand apart from the curve, and were left out.")
                return [replace(series, cells=series.cells[: len(before)]) for series in chosen]
        return chosen

    def _series(self, blocks: list[Block]) -> list[_Series]:
        sheet, rows = blocks[0].sheet, [row for block in blocks for row in block.rows]
        if rows[1:] and all(not is_number(cells[0]) and self._unit(split_unit(cells[0])[1]) for _, cells in rows):
            return [self._row(sheet, line, None) for line, _ in rows[:MOST_COLUMNS]]
        width, above = min(max(len(cells) for _, cells in rows), MOST_COLUMNS), blocks[0].above[::-1]
        headings = [[cells[at] for cells in above if at < len(cells)] for at in range(width)]
        wanted, has_cases = self.source.options.get("case"), False
        for at in (at for at, own in enumerate(headings) if "case" in folded(" ".join(own))):
            cases = dict.fromkeys(cells[at] for _, cells in rows if cells[at:] and cells[at])
            if wanted and wanted.casefold() in map(str.casefold, cases):
                rows, has_cases = (
                    [row for row in rows if "".join(row[1][at : at + 1]).casefold() == wanted.casefold()],
                    True,
                )
            elif len(cases) > 1 and not any(map(is_comment, headings[at])) and not has_cases:
                hint = (
                    f"Name one, as in 'FILE; case {next(iter(cases))}'. It has {', '.join(map(quoted, [*cases][:5]))}."
                )
                raise error("the table holds the curves of several load cases", sheet.place(rows[0][0], at), hint)
        if wanted and not has_cases:
            raise error(f"the table has no load case {quoted(wanted)}", wanted.place)
        check_count(len(rows))
        has_units_row = bool(above[1:]) and any(self._unit(cell.strip("()[]")) for cell in above[0])
        found = []
        for at, own in enumerate(headings):
            if any(cells[at:] and is_number(cells[at]) for _, cells in rows[:MOST_TITLE_ROWS]):
                cells = [(line, at, cells[at] if cells[at:] else "") for line, cells in rows]
                found.append(self._with_unit(_Series(sheet, at + 1, False, own, cells), has_units_row))
        return found

    def _row(self, sheet: Sheet, line: int, start: int | None) -> _Series:
        """Its values start after its labels, or under the last of a few headings that name the labels."""
        at = next(at for at, row in enumerate(sheet.rows) if row[0] == line)
        cells = _trimmed(sheet.rows[at][1])
        labels = list(takewhile(lambda cell: not is_number(cell), cells))
        if start is None and labels and self._unit(split_unit(labels[0])[1]):
            start = len(labels)
        elif start is None:
            heading = next((_trimmed(own) for _, own in sheet.rows[:at][::-1] if not has_numbers(own)), [])
            names = len(heading) - 1 if 1 < len(heading) < len(cells) else 0
            last_label = max((at + 1 for at, cell in enumerate(cells[: names + 1]) if not is_number(cell)), default=0)
            start = max(len(labels), names, last_label)
        values = [(line, at, cell) for at, cell in enumerate(cells) if at >= start]
        check_count(len(values))
        labels = [cell for cell in reversed(cells[:start]) if cell and not is_number(cell)]
        return self._with_unit(_Series(sheet, line, True, labels, values), False)

    def _with_unit(self, series: _Series, has_units_row: bool) -> _Series:
        """A unit that is not understood is kept as written, so that no default takes its place."""
        first = [text for _, _, text in series.cells[:MOST_TITLE_ROWS] if is_number(text)]
        own = NUMBER.sub("", max(first, key=lambda cell: cell != "0", default=""))
        bracketed = [split_unit(heading)[1] for heading in series.headings]
        if known := next(filter(self._unit, [own, *bracketed, *series.headings[:1]]), ""):
            return replace(series, unit=known)
        nearest = series.headings[:2] if has_units_row else series.headings[:1]
        for unknown in (*bracketed[: len(nearest)], *nearest[:has_units_row]):
            if unknown.strip("()[]").casefold() not in _NO_UNIT:
                return replace(series, unit=unknown)
        for heading in nearest:
            word = re.split(r"[\s_,:]+", re.sub(r"\s*/\s*", "/", heading[:200]))[-1]
            word = "g" if word.endswith("/g") else word
            # A capital alone is more likely a symbol, such as T or K.
            if (self._unit(word) and (word[1:] or word in "msgN%")) or _LIKE_A_UNIT.fullmatch(word):
                return replace(series, unit=word, is_loose=True)
        return series

    def _fits(self, series: _Series, side: NumberType) -> bool:
        return (unit := self._unit(series.unit)) is not None and unit.dimension == side.dimension

    def _evident(self, file: Text) -> list[_Series]:
        chosen = self._one(file, self._by_units)
        self.notes += (f"from {quoted(one.headings[-1])}" for one in chosen if self._is_preferred(one))
        return chosen

    def _is_preferred(self, series: _Series) -> bool:
        return any(re.match(mappings()["preferred_series"], one, re.IGNORECASE) for one in series.headings)

    def _by_units(self, found: list[_Series]) -> list[_Series]:
        """Takes the columns whose units fit, x before y."""
        place = found[0].place if found else None
        found = [series for series in found if not any(map(is_comment, series.headings))]
        if "units" in self.source.options:
            if len(found) != 2:
                raise error(f"the table has {len(found)} columns of numbers, not two", place, self._how("S"))
            return [
                replace(one, unit=self._stated(one, unit)) for one, unit in zip(found, self.source.units(), strict=True)
            ]
        chosen: dict[int, _Series] = {}
        for at, side in enumerate(self.sides):
            room = sum(other.dimension == side.dimension for other in self.sides)
            fitting = [series for series in found if self._fits(series, side)]
            if len(plain := [series for series in fitting if not series.is_loose]) >= room:
                fitting = plain
            if len(fitting) > room and len(fitting := [*filter(self._is_preferred, fitting)]) != room:
                hint = f"Start the others' headings with #, or {self._how('s')}"
                raise error(f"several columns of this table are {side}", place, hint)
            if free := [series for series in fitting if all(series is not other for other in chosen.values())]:
                chosen[at] = free[0]
        for at, side in enumerate(self.sides):
            if at in chosen:
                continue
            free = [series for series in found if all(series is not other for other in chosen.values())]
            hint = f"Put its unit in the heading, as in 'name ({side.unit})', or {self._how('s')}"
            if unknown := next((one for one in free if one.unit and not self._unit(one.unit)), None):
                raise error(f"cannot read the unit {quoted(unknown.unit)}", unknown.place, hint)
            bare = [series for series in free if not series.unit]
            if str(side.unit or "") not in ("", "g", "%") or len(bare) != len(self.sides) - len(chosen):
                raise error(f"no column of this table is {side}", place, hint)
            chosen[at] = bare[0]
        return [chosen[0], chosen[1]]

    def _stated(self, series: _Series, unit: str) -> str:
        """A stated unit stands in for one that is missing or not understood, and never overrules the table's own."""
        own = self._unit(series.unit)
        if unit and own and not series.is_loose and own.factor != self.units.parse(unit).factor:
            raise error(f"the table gives this in {own}, not in {unit}", series.place, "Leave the unit out.")
        return unit or series.unit

    def _picked(self, pick: Pick, side: NumberType) -> Side:
        if pick.is_row:
            terms = self._picked_rows(pick)
        else:
            together = [other for other in self.source.picks if other.file is pick.file and not other.is_row]
            chosen = self._one(pick.file, lambda found: [one for other in together for one in _named(other, found)])
            terms = _named(pick, chosen)
            if not any(terms[0].headings) and all(series.number > 1 for series in chosen):
                firsts = {line: cells[0] for line, cells in terms[0].sheet.rows}
                self._first_columns[pick.file] = [firsts[line] for line, _, _ in terms[0].cells]
        units = [self._stated(series, pick.unit) for series in terms]
        if not all(units) and str(side.unit or "") not in ("", "g", "%"):
            hint = f"Write it as in '{pick.written} ({side.unit})'."
            raise error(f"{quoted(pick.written)} needs a unit", pick.written.place, hint)
        if len({len(series.cells) for series in terms}) > 1:
            raise error("the rows to be added up differ in length", pick.written.place)
        return [list(point) for point in zip(*map(_Series.texts, terms, units), strict=True)]

    def _picked_rows(self, pick: Pick) -> list[_Series]:
        sheet = split_at_spaces(self.tables.sheet(pick.file, lambda one: any(has_numbers(own) for _, own in one.rows)))
        rows = [
            _Series(sheet, line, True, [*filter(None, own[:2])], []) for line, own in sheet.rows if has_numbers(own)
        ]
        terms = [self._row(sheet, series.number, pick.start) for series in _named(pick, rows)]
        self.notes.append(f"{pick.written} starts at column {terms[0].cells[0][1] + 1}")
        return terms


Chooser = Callable[[list[_Series]], list[_Series]]


def _named(pick: Pick, found: Sequence[_Series]) -> list[_Series]:
    """By number or heading. `2 + 5` and `2 to 6` name several."""
    noun = "row" if pick.is_row else "column"
    if span := re.fullmatch(r"(\d{1,3}) to (\d{1,3})", pick.which):
        names = [str(number) for number in range(int(span[1]), int(span[2]) + 1)] or [pick.which]
    else:
        names = [pick.which] if any(one.is_named(pick.which) for one in found) else pick.which.split("+")
    terms: list[_Series] = []
    for name in map(str.strip, names):
        own = {
            one.number: one for one in found if (name == str(one.number) if name.isdecimal() else one.is_named(name))
        }
        if len(own) != 1:
            hint = suggest(name, (split_unit(heading)[0] for one in found for heading in one.headings), "Count from 1.")
            count = f"several {noun}s" if own else f"no {noun} of numbers"
            raise error(f"{pick.file} has {count} {quoted(name)}", pick.written.place, hint)
        terms += own.values()
    return terms


def _trimmed(cells: list[str]) -> list[str]:
    return cells[: max((at + 1 for at, cell in enumerate(cells) if cell), default=0)]


def _size(text: str) -> float:
    """Near enough to tell whether a column starts again."""
    found = re.match(r"[-+−]?(\d{0,20}[.,]?\d{1,20}(?:[eE][-+]?\d{1,2})?)", text)
    return float(found[1].replace(",", ".")) if found else 0
