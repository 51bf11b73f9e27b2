"""Statistics over the rows of a list, and the normal distribution."""

from __future__ import annotations

import statistics
from collections.abc import Sequence
from typing import TYPE_CHECKING

import numpy as np

from clausewise.functions.builtin import Builtin, family
from clausewise.functions.methods import cell_by_cell, list_by_list, over_rows
from clausewise.inputs.batch import Array
from clausewise.language import tree
from clausewise.language.notation import Notation
from clausewise.language.types import NUMBER
from clausewise.numerics.curve import NoValue

if TYPE_CHECKING:
    from clausewise.language.checker import Checker


def _check_rows(checker: Checker, call: tree.Call) -> tree.OverRows:
    value, kind = checker.number(*call.arguments)
    return over_rows(checker, call, [value], [], kind)


def _check_rank(checker: Checker, call: tree.Call) -> tree.OverRows:
    return over_rows(checker, call, [checker.number(*call.arguments)[0]], [], NUMBER, per_row=True)


def _check_normal(checker: Checker, call: tree.Call) -> tree.Call:
    return checker.gives(call, [checker.expect(call.arguments[0], NUMBER)], NUMBER)


def _stdev(values: Sequence[float]) -> float:
    if len(values) < 2:
        raise NoValue("a standard deviation needs two values or more")
    return statistics.stdev(values)


def _rank(values: Sequence[float]) -> Array:
    return np.argsort(np.argsort(values, kind="stable")) + 1.0


def _normal_quantile(probability: float) -> float:
    if not 0 < probability < 1:
        raise NoValue("a probability must lie between 0 and 1")
    return statistics.NormalDist().inv_cdf(probability)


FUNCTIONS = family(
    __name__,
    Builtin("median(value)", _check_rows, list_by_list(statistics.median)),
    Builtin("stdev(value)", _check_rows, list_by_list(_stdev)),
    Builtin("rank(value)", _check_rank, list_by_list(_rank), whole=True),
    Builtin("normal_cdf(number)", _check_normal, cell_by_cell(statistics.NormalDist().cdf), notation=Notation("Φ")),
    Builtin("normal_quantile(number)", _check_normal, cell_by_cell(_normal_quantile), notation=Notation("Φ⁻¹")),
    median="middle value of {0}",
    stdev="standard deviation of {0}",
    rank="place of {0} in order of size",
)
