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

    def quantity(self, value: float, stated: Unit, digits: int = DIGITS) -> str:
        unit = self.unit(stated)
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
    """At least `digits` significant digits, one decimal below 10,000, and no trailing zeros."""
    if number == 0 or not math.isfinite(number):
        return f"{abs(number):g}"
    magnitude = math.floor(math.log10(abs(number)))
    if not -6 <= magnitude < 12:
        return f"{number:.{digits}g}"
    text = f"{number:.{max(digits - 1 - magnitude, 1 if magnitude < 4 else 0)}f}"
    return text.rstrip("0").rstrip(".") if "." in text else text
