"""What the text of an input of bars says, beside their area."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from clausewise.diagnostics import error
from clausewise.evaluation.calculation import Calculation
from clausewise.evaluation.column import Column
from clausewise.evaluation.layout import Point
from clausewise.evaluation.masks import both
from clausewise.functions.builtin import Builtin, family
from clausewise.language import tree
from clausewise.language.notation import Notation
from clausewise.language.types import NUMBER, NumberType

if TYPE_CHECKING:
    from clausewise.language.checker import Checker
    from clausewise.tracing.working import Working


def _trace(working: Working, node: tree.Call, point: Point) -> tree.Node:
    working.numbers(node.arguments[0], point)
    return working.literal(node, point)


def _part(name: str, part: str, phrase: str) -> Builtin[tree.Call]:
    def check(checker: Checker, call: tree.Call) -> tree.Call:
        bars = checker.check(call.arguments[0])
        if not (isinstance(bars, tree.Reference) and checker.names.is_bars(bars.target)):
            raise error(f"'{name}' takes an input of the type bars", checker.place(call.arguments[0]))
        inch = checker.units.parse("in")
        return checker.gives(call, [bars], NUMBER if part == "number" else NumberType(inch.dimension, inch))

    def evaluate(calculation: Calculation, node: tree.Call) -> Column:
        (bars,) = node.arguments
        assert isinstance(bars, tree.Reference)
        evaluator, column = calculation.evaluator, calculation.of(bars)
        stated = evaluator.batch.values.get(bars.target)
        values = np.full(1, np.nan)
        if stated and stated.bars is not None:
            values = evaluator.layout.lower(stated.bars[part], stated.level, column.level)
        unsaid = evaluator.missing(evaluator.library.provisions[bars.target]).codes * both(
            column.known, np.isnan(values)
        )
        return Column(column.level, values, evaluator.causes.union(column.gaps, unsaid if unsaid.any() else None))

    return Builtin(f"{name}(bars)", check, evaluate, _trace, notation=Notation(phrase=phrase), whole=part == "number")


FUNCTIONS = family(
    __name__,
    _part("bar_count", "number", "number of bars in {0}"),
    _part("bar_spacing", "spacing", "spacing of {0}"),
    _part("largest_bar", "largest", "thickest bar of {0}"),
    _part("smallest_bar", "smallest", "thinnest bar of {0}"),
)
