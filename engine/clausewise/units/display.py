"""Which unit a result is shown in, and to how many digits."""

import math
from typing import Literal

from clausewise.records import dataclass
from clausewise.units.dimension import BASE_UNITS, Dimension
from clausewise.units.table import Unit, UnitTable

System = Literal["US", "SI"]
SYSTEMS: tuple[System, ...] = ("US", "SI")
DIGITS = 4

_COUNTERPARTS = {
    "SI": {
        **{
            "in": "mm",
            "ft": "m",
            "mile": "km",
            "sft": "m^2",
            "lb": "N",
            "kip": "kN",
            "psi": "MPa",
            "ksi": "MPa",
        },
        **{
            "psf": "kPa",
            "ksf": "kPa",
            "tsf": "kPa",
            "plf": "kN/m",
            "klf": "kN/m",
            "pcf": "kN/m^3",
            "kcf": "kN/m^3",
        },
    },
    "US": {
        **{
            "mm": "in",
            "cm": "in",
            "m": "ft",
            "km": "mile",
            "N": "lb",
            "kN": "kip",
            "MN": "kip",
            "kNm": "kip-ft",
        },
        **{"Pa": "psf", "kPa": "psf", "MPa": "psi", "GPa": "ksi"},
    },
}


_LARGER = {
    "mm": (20_000, "m"),
    "mm^2": (50_000, "m^2"),
    "mm^3": (1e8, "m^3"),
    "mm^4": (1e8, "m^4"),
    "N": (1000, "kN"),
    "N/m": (1000, "kN/m"),
    "N-m": (1000, "kN-m"),
    "kN-mm": (0, "kN-m"),
    "kN-mm^2": (0, "kN-m^2"),
    "MPa": (10_000, "GPa"),
    "lb": (100_000, "kip"),
    "psi": (100_000, "ksi"),
}
"""From what number on an engineer would change to a larger unit."""


@dataclass(frozen=True, slots=True)
class Display:
    """With no system, each value keeps the unit that its provision states."""

    units: UnitTable
    system: System | None = None

    def unit(self, stated: Unit) -> Unit:
        counterparts = _COUNTERPARTS[self.system] if self.system else {}
        if not any(name in counterparts for name, _ in stated.powers):
            return stated
        return self.units.compound(
            [
                (part, power * part_power)
                for name, power in stated.powers
                for part, part_power in self.units.parse(counterparts.get(name, name)).powers
            ]
        )

    def fitted(self, stated: Unit, size: float) -> Unit:
        """The unit in which a reader is shown values of about this size. Data keeps to `unit`, whatever the size."""
        unit = self.unit(stated)
        least, larger = _LARGER.get(str(unit), (math.inf, ""))
        return self.units.parse(larger) if larger and abs(size) / unit.factor >= least else unit

    def quantity(self, value: float, stated: Unit, digits: int = DIGITS, size: float | None = None) -> str:
        """`size` picks the unit, for values that are to be compared."""
        unit = self.fitted(stated, value if size is None else size)
        return with_unit(rounded(value / unit.factor, digits), unit)


def usual_unit(dimension: Dimension, units: UnitTable) -> Unit:
    """For a part of a formula, which states no unit of its own."""
    if dimension.usual_unit is not None:
        return units.parse(dimension.usual_unit)
    if any(power.denominator != 1 for _, power in dimension.powers):
        return Unit((("SI", 1),), 1.0, dimension)
    return units.compound([(BASE_UNITS[base], int(power)) for base, power in dimension.powers])


def with_unit(number: str, unit: Unit) -> str:
    return f"{number}{unit}" if str(unit) in ("", "%") else f"{number} {unit}"


def rounded(number: float, digits: int = DIGITS) -> str:
    """`digits` significant digits, or every digit of a whole part up to five long, and no trailing zeros."""
    if number == 0 or not math.isfinite(number):
        return f"{abs(number):g}"
    magnitude = math.floor(math.log10(abs(number)))
    if not -6 <= magnitude < 12:
        return f"{number:.{digits}g}"
    places = digits - 1 - magnitude
    text = f"{round(number, places) if magnitude > 4 else number:.{max(places, 0)}f}"
    return text.rstrip("0").rstrip(".") if "." in text else text
