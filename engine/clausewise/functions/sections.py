"""The bending strength of a reinforced section under axial load. The materials' laws are arguments."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from clausewise.evaluation.calculation import Calculation
from clausewise.evaluation.column import Column, all_gaps, tidy
from clausewise.evaluation.gaps import CODE, KNOWN
from clausewise.functions.builtin import Builtin, family
from clausewise.inputs.batch import Array
from clausewise.language import tree
from clausewise.language.types import NumberType
from clausewise.numerics import sections
from clausewise.units.dimension import FORCE, LENGTH, PLAIN, Dimension

if TYPE_CHECKING:
    from clausewise.language.checker import Checker

_AREA, _STRESS = LENGTH**2, FORCE / LENGTH**2
_MATERIALS = {
    "yield_stress": _STRESS,
    "modulus": _STRESS,
    "block_stress": _STRESS,
    "block_share": PLAIN,
    "crushing_strain": PLAIN,
}
_MAY_BE_ZERO = ("tension_bars", "compression_bars", "side_bars", "side_rows", "bars")


def _check(parameters: dict[str, Dimension], checker: Checker, call: tree.Call) -> tree.Call:
    checked = [
        checker.expect(argument, NumberType(dimension), f"the {name.replace('_', ' ')}")
        for argument, (name, dimension) in zip(call.arguments, parameters.items(), strict=True)
    ]
    return checker.gives(call, checked, NumberType(FORCE * LENGTH))


def _evaluate(names: list[str], method: Callable[..., Array], calculation: Calculation, node: tree.Call) -> Column:
    causes = calculation.evaluator.causes
    operands = calculation.operands(node.arguments)
    gaps = all_gaps(operands, causes)
    *arrays, codes = np.broadcast_arrays(*(one.values for one in operands), CODE(KNOWN) if gaps is None else gaps)
    named = dict(zip(names, arrays, strict=True))
    sound = 2 * named["cover"] < named["depth" if "depth" in named else "diameter"]
    for name in names[1:]:
        sound &= named[name] >= 0 if name in _MAY_BE_ZERO else named[name] > 0
    known = codes == KNOWN
    values, chosen = np.full(codes.shape, np.nan), known & sound
    taken = [array[chosen].astype(float) for array in arrays]
    values[chosen] = method(*taken[: -len(_MATERIALS)], sections.Materials(*taken[-len(_MATERIALS) :]))
    reason = f"{node.name}: sizes and strengths must be more than zero, and the cover less than half the depth"
    return Column(operands[0].level, values, tidy(causes.union(gaps, calculation.refusal(known & ~sound, reason))))


def _section(method: Callable[..., Array], **shape: Dimension) -> Builtin[tree.Call]:
    parameters = {"axial_load": FORCE, **shape, **_MATERIALS}
    return Builtin(
        f"{method.__name__}({', '.join(parameters)})",
        partial(_check, parameters),
        partial(_evaluate, list(parameters), method),
    )


FUNCTIONS = family(
    __name__,
    _section(
        sections.rectangle_moment,
        width=LENGTH,
        depth=LENGTH,
        cover=LENGTH,
        tension_bars=_AREA,
        compression_bars=_AREA,
        side_bars=_AREA,
        side_rows=PLAIN,
    ),
    _section(sections.circle_moment, diameter=LENGTH, cover=LENGTH, bars=_AREA, bar_count=PLAIN),
    rectangle_moment="strength of the rectangle by strain compatibility",
    circle_moment="strength of the circle by strain compatibility",
)
