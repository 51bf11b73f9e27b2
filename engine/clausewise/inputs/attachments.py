"""The tables that a building file names, such as `stories.csv` or `model.xlsx#Stories`."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import field
from pathlib import Path

from clausewise.diagnostics import error, quoted, suggest
from clausewise.files import MOST_BYTES, read_bytes
from clausewise.inputs.e2k import MODELS, model_tables
from clausewise.inputs.headers import folded
from clausewise.reading.located import Text
from clausewise.reading.sheets import PARQUET, TEXT_TABLES, WORKBOOKS, Cell, Exact, Sheet, parse_sheets
from clausewise.records import dataclass
from clausewise.resources import display_name
from clausewise.units.typed import decimal_marks

EXPORT_SCALE = 3
"""An export has a row for each member, load case and station, so it may be this many times as large as a table."""

_RECORDERS = (".out", ".dat")
_TABLES = (*TEXT_TABLES, *WORKBOOKS, PARQUET, *_RECORDERS, *MODELS)


@dataclass(slots=True)
class Attachments:
    """Names are looked for in `contents`, and then in `folder`. With no folder, the disk is never read.

    `contents` ends up holding every file that was used.
    """

    folder: Path | None = None
    contents: dict[str, bytes] = field(default_factory=dict)
    _workbook: str = ""
    _sheets: dict[str, list[Sheet]] = field(default_factory=dict)
    _marks: dict[Sheet, frozenset[str]] = field(default_factory=dict)
    _read: set[Sheet] = field(default_factory=set)
    _passed_over: dict[Sheet, None] = field(default_factory=dict)
    _remarks: dict[str, None] = field(default_factory=dict)

    @property
    def remarks(self) -> list[str]:
        """What was noticed in the tables, and did not stop their reading."""
        unread = (sheet for sheet in self._passed_over if sheet.rows and sheet not in self._read)
        return [
            *self._remarks,
            *(f"{sheet.name} {'is hidden, and ' * sheet.is_hidden}was not read." for sheet in unread),
        ]

    def remark(self, text: str) -> None:
        self._remarks[text] = None

    def note_read(self, sheet: Sheet) -> Sheet:
        self._read.add(sheet)
        self._remarks |= dict.fromkeys(sheet.remarks)
        return sheet

    def supply(self, file: str, content: bytes, sheets: list[Sheet]) -> None:
        """The building's own workbook, whose sheets are named as `#Stories`."""
        self.contents[file], self._sheets[file], self._workbook = content, sheets, file
        self._passed_over |= dict.fromkeys(sheet for sheet in sheets if not sheet.is_hidden)

    def marks(self, sheet: Sheet) -> frozenset[str]:
        """The decimal marks that a table uses. Semicolons suggest a decimal comma, without proving it."""
        if sheet not in self._marks:
            texts = {cell for _, cells in sheet.rows for cell in cells if not isinstance(cell, Exact)}
            with_comma = decimal_marks(text for text in texts if "," in text)
            seen = decimal_marks(texts) if with_comma or sheet.delimiter == ";" else frozenset(".")
            self._marks[sheet] = seen or frozenset(",.")
        return self._marks[sheet]

    def sheets(self, name: Text) -> list[Sheet]:
        """All of an export that are to be read. A hidden sheet is among them only if `name` names it."""
        return list(map(self.note_read, self.candidates(name, EXPORT_SCALE)))

    def candidates(self, name: Text, scale: int = 1) -> list[Sheet]:
        """The same, to be looked at and perhaps not read. The file may be `scale` times the usual limits."""
        if isinstance(name, Cell) and name.sheet.title and name.startswith("#"):
            # Another sheet of the cell's own workbook.
            own = next(file for file, sheets in self._sheets.items() if name.sheet in sheets)
            name = Text.at(own + name, name.place)
        whole = name.strip() in self._sheets or "#" not in name or Path(name).suffix.lower() in _TABLES
        file, _, title = (name.strip(), "", "") if whole else (part.strip() for part in name.rpartition("#"))
        file = file or self._workbook
        if Path(file).suffix.lower() not in _TABLES:
            raise error(f"expected a list, or the name of a .csv or .xlsx file, found {quoted(name)}", name.place)
        if file not in self._sheets:
            found = self.content(Text.at(file, name.place), scale)
            is_model = Path(file).suffix.lower() in MODELS
            self._sheets[file] = model_tables(*found) if is_model else parse_sheets(*found, scale)
        sheets = [sheet for sheet in self._sheets[file] if not title or folded(sheet.title) == folded(title)]
        if not sheets:
            hint = suggest(title, [sheet.title for sheet in self._sheets[file]])
            raise error(f"{file} has no sheet {quoted(title)}", name.place, hint)
        shown = [sheet for sheet in sheets if not sheet.is_hidden] or sheets
        self._passed_over |= dict.fromkeys(sheet for sheet in sheets if sheet not in shown)
        return shown

    def sheet(self, name: Text, fits: Callable[[Sheet], bool], preferred: str = "") -> Sheet:
        """Of several sheets, the one titled `preferred`, or else the only one that `fits`."""
        sheets = [sheet for sheet in self.candidates(name) if sheet.rows]
        if not sheets:
            hidden = [sheet.title for sheet in self._passed_over if sheet.is_hidden and sheet.file.endswith(name)]
            hint = f"A hidden sheet is read only if it is named, as in '{name}#{hidden[0]}'." if hidden else ""
            raise error(f"{name} is empty", name.place, hint)
        if sheets[1:]:
            named = [sheet for sheet in sheets if folded(sheet.title) == folded(preferred)]
            fitting = [*filter(fits, sheets)]
            self._passed_over |= dict.fromkeys(fitting)
            sheets = named or fitting or sheets
        if sheets[1:]:
            hint = f"Name one, as in '{name}#{sheets[0].title}'."
            raise error(f"{name} has {len(sheets)} tables, where one is needed", name.place, hint)
        return self.note_read(sheets[0])

    def content(self, name: Text, scale: int = 1, keep: bool = True) -> tuple[bytes, str]:
        """A file's bytes, and its name as messages show it."""
        file = name.strip()
        if self.folder is None:
            found = self.contents.get(file.replace("\\", "/").rpartition("/")[2])
            if found is None:
                raise error(f"the file {quoted(file)} was not supplied", name.place, "Add it along with the building.")
            return found, file
        if file in self.contents:
            return self.contents[file], display_name(self.folder / file.replace("\\", "/"))
        content = read_bytes(path := self.path_of(name), scale * MOST_BYTES)
        if keep:
            self.contents[file] = content
        return content, display_name(path)

    def path_of(self, name: Text) -> Path:
        assert self.folder is not None
        path = self.folder / name.strip().replace("\\", "/")
        if not path.is_file():
            neighbours = [entry.name for entry in path.parent.glob("*")]
            hint = suggest(path.name, neighbours, "It is looked for beside the building file.")
            raise error(f"no such file: {path}", name.place, hint)
        return path
