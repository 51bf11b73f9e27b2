"""pint, loaded with the closed list of units in exact arithmetic. Slow to import, so import it late."""

from fractions import Fraction
from functools import cache
from typing import Any

import pint

from clausewise.resources import GRAMMAR
from clausewise.units.dimension import Dimension
from clausewise.units.table import Unit, UnitTable

_PINT_NAMES = {"%": "percent", "in": "inch"}


@cache
def registry() -> Any:
    return pint.UnitRegistry(GRAMMAR / "units.txt", non_int_type=Fraction)


def pint_unit(unit: Unit) -> Any:
    return registry().Unit(
        registry().UnitsContainer({_PINT_NAMES.get(name, name): power for name, power in _merged(unit)})
    )


def dimension_of(quantity: Any) -> Dimension:
    return Dimension.of({base.strip("[]"): power for base, power in quantity.dimensionality.items()})


@cache
def unit_table() -> UnitTable:
    """Every spelling with the factor and dimension that pint derives for it."""
    symbols = {name: symbol for symbol, name in _PINT_NAMES.items()}
    spellings = {}
    for spelling in registry():
        name = registry().get_name(spelling)
        one = registry().Quantity(Fraction(1), registry().UnitsContainer({name: 1})).to_root_units()
        spellings[spelling] = Unit(((symbols.get(name, name), 1),), float(one.magnitude), dimension_of(one))
    return UnitTable({**spellings, "%": spellings["percent"]})


def _merged(unit: Unit) -> list[tuple[str, int]]:
    totals: dict[str, int] = {}
    for name, power in unit.powers:
        totals[name] = totals.get(name, 0) + power
    return [(name, power) for name, power in totals.items() if power]
