"""Whether a computed value agrees with a printed one."""

from __future__ import annotations

import re
from dataclasses import dataclass

from clausewise.diagnostics import error, quoted
from clausewise.evaluation.values import Value
from clausewise.inputs.batch import ANSWERS
from clausewise.inputs.judgements import ANSWER_TITLES
from clausewise.inputs.values import ValueReader, read_choice
from clausewise.language.types import ChoiceType, NumberType, SetType
from clausewise.library.provision import CHECKS, Provision
from clausewise.reading.located import Fields, Text
from clausewise.reports.wording import value_text
from clausewise.units.display import Display, rounded, with_unit
from clausewise.units.table import UnitTable
from clausewise.units.tolerance import RELATIVE_TOLERANCE
from clausewise.units.typed import read_quantity

USUAL_MOST_TOLERANCE = 0.01
_PRINTED = re.compile(r"-?([\d,]*\d(?:\.(\d*))?|\.(\d+))\s*(.*)")


@dataclass(frozen=True, slots=True)
class Agreement:
    agrees: bool
    computed: str


def tolerance_of(*owners: Fields, units: UnitTable) -> float:
    """The share that the first owner to state one allows."""
    owner = next((owner for owner in owners if "tolerance" in owner), None)
    if owner is None:
        return 0.0
    written = owner["tolerance"]
    if not re.fullmatch(r"\d+(\.\d+)? ?%", written):
        raise error(f"expected a percentage, found {quoted(written)}", written.place)
    share = read_quantity(written, units.parse("%"), units).value
    if share > USUAL_MOST_TOLERANCE * (1 + RELATIVE_TOLERANCE) and "because" not in owner:
        raise error("a tolerance above 1% needs a reason", written.place, "Add 'because:', or record an erratum.")
    return share


def compare(printed: Text, value: Value, provision: Provision, tolerance: float, units: UnitTable) -> Agreement:
    shown = value_text(value, Display(units), provision)
    if printed in ("unknown", "not applicable") or not (value.known or provision.kind in CHECKS):
        return Agreement(printed == shown, shown)
    if isinstance(value.type, NumberType):
        return _numbers(printed, value, tolerance, units)
    if provision.kind in CHECKS:
        return Agreement(ANSWERS.names[read_choice(printed, ANSWERS.names, ANSWER_TITLES)] == shown, shown)
    expected, _ = ValueReader(units).read(printed, provision)
    if isinstance(value.type, SetType):
        names = tuple(name for index, name in enumerate(provision.choices) if int(expected) >> index & 1)
        return Agreement(names == value.value, shown)
    return Agreement(
        value.value == (provision.choices[int(expected)] if isinstance(value.type, ChoiceType) else expected),
        shown,
    )


def _numbers(printed: Text, value: Value, tolerance: float, units: UnitTable) -> Agreement:
    """Within half the last printed digit, or within the tolerance if that is more."""
    found = _PRINTED.fullmatch(printed.strip())
    if found is None:
        raise error(f"expected a decimal number and its unit, found {quoted(printed)}")
    unit, decimals = units.parse(found[4]), len(found[2] or found[3] or "")
    if not isinstance(value.value, float):
        return Agreement(False, value.status.replace("_", " "))
    if isinstance(value.type, NumberType) and unit.dimension != value.type.dimension:
        raise error(f"{quoted(printed)} is {unit.dimension}, but the provision gives {value.type}")
    expected, computed = float(printed[: found.end(1)].replace(",", "")), value.value / unit.factor
    allowed = max(0.5 * 10**-decimals, tolerance * abs(expected))
    digits = len(found[1].replace(",", "").replace(".", "").lstrip("0")) + 1
    return Agreement(
        abs(computed - expected) <= allowed * (1 + RELATIVE_TOLERANCE),
        with_unit(rounded(computed, max(digits, 3)), unit),
    )
