"""Values from a model, as the text that a building file would hold."""

from __future__ import annotations

from collections.abc import Iterable, Mapping

from clausewise.diagnostics import ClausewiseError, Place
from clausewise.inputs.headers import with_header_unit
from clausewise.inputs.structural_model.model import Entry
from clausewise.inputs.values import ValueReader, within
from clausewise.library.provision import Provision
from clausewise.reading.located import Fields, Items, Text
from clausewise.reading.sheets import Exact, Sheet

_SI_UNITS = ("", "m", "m^2", "kN", "kN/m^3", "kPa", "MPa", "deg")
_STRENGTH = 1e6


class Cells:
    """Each value is placed at its entry's line, and has a note that names the model."""

    def __init__(self, values: ValueReader, note: str) -> None:
        self.values, self.note = values, note
        self._units = {name: values.units.parse(name) for name in _SI_UNITS}
        self._sheets: dict[Sheet, Sheet] = {}
        self._keys: dict[str, Text] = {}

    def fits(self, value: float | str, provision: Provision) -> bool:
        if not isinstance(value, str):
            return provision.range is None or within(value, provision.range)
        try:
            ValueReader(self.values.units).read(Text(value), provision)
        except ClausewiseError:
            return False
        return True

    def row(self, entry: Entry, values: Mapping[str, float | str], inputs: Mapping[str, Provision]) -> Fields:
        # A sheet with no rows has no decimal comma, whatever the file has.
        sheet = self._sheets.get(entry.sheet) or self._sheets.setdefault(
            entry.sheet, Sheet(entry.sheet.file, entry.sheet.title, [])
        )
        row = Fields()
        row.place = entry.place
        for key, value in values.items():
            cell = sheet.cell(entry.line, 0, value if isinstance(value, str) else self._text(value, inputs[key]))
            cell.note = self.note
            row[self._keys.get(key) or self._keys.setdefault(key, Text.at(key, row.place))] = cell
        return row

    def _text(self, value: float, provision: Provision) -> str:
        if provision.whole:
            return f"{value:.0f}"
        fitting = [name for name, unit in self._units.items() if unit.dimension == provision.unit.dimension]
        name = "deg" if str(provision.unit) == "deg" else fitting[-1 if value >= _STRENGTH and "MPa" in fitting else 0]
        return with_header_unit(Exact(f"{round(value / self._units[name].factor, 9) + 0:.9g}"), name)


def items(rows: Iterable[Fields], place: Place) -> Items:
    made = Items(rows)
    made.place = place
    return made
