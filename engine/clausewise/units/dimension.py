"""What a quantity measures."""

from __future__ import annotations

from collections.abc import Mapping
from fractions import Fraction

from clausewise.records import dataclass


@dataclass(frozen=True, slots=True)
class Dimension:
    """Powers of pint's base dimensions, held without pint so that a cached library loads fast."""

    powers: tuple[tuple[str, Fraction | int], ...] = ()

    @classmethod
    def of(cls, powers: Mapping[str, Fraction | int]) -> Dimension:
        exact = ((base, int(power) if power.denominator == 1 else power) for base, power in powers.items() if power)
        return cls(tuple(sorted(exact)))

    def __mul__(self, other: Dimension) -> Dimension:
        if not (self.powers and other.powers):
            return self if self.powers else other
        powers = dict(self.powers)
        for base, power in other.powers:
            powers[base] = powers.get(base, 0) + power
        return Dimension.of(powers)

    def __truediv__(self, other: Dimension) -> Dimension:
        return self * other**-1

    def __pow__(self, exponent: Fraction | int) -> Dimension:
        return Dimension.of({base: power * exponent for base, power in self.powers})

    def __str__(self) -> str:
        if self in _NAMED:
            return _NAMED[self][0]
        return "a quantity of " + " × ".join(base if power == 1 else f"{base}^{power}" for base, power in self.powers)

    @property
    def usual_unit(self) -> str | None:
        return _NAMED[self][1] if self in _NAMED else None


PLAIN = Dimension()
LENGTH, MASS, TIME = (Dimension.of({base: 1}) for base in ("length", "mass", "time"))
ACCELERATION = LENGTH / TIME**2
FORCE = MASS * ACCELERATION

BASE_UNITS = {"length": "m", "mass": "kg", "time": "s", "money": "USD"}

_NAMED = {
    Dimension.of({"money": 1}): ("a cost", "USD"),
    PLAIN: ("a plain number", ""),
    LENGTH: ("a length", "ft"),
    LENGTH**2: ("an area", "in^2"),
    LENGTH**3: ("a volume", "in^3"),
    LENGTH**4: ("a second moment of area", "in^4"),
    MASS: ("a mass", "kg"),
    TIME: ("a time", "s"),
    LENGTH / TIME: ("a velocity", "ft/s"),
    ACCELERATION: ("an acceleration", "g"),
    FORCE: ("a force", "kip"),
    FORCE * LENGTH: ("a moment", "kip-ft"),
    FORCE / LENGTH: ("a force per length", "kip/in"),
    FORCE / LENGTH**2: ("a stress", "psi"),
    FORCE / LENGTH**3: ("a unit weight", "pcf"),
}
