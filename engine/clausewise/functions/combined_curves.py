"""Curves made from others, and where two meet."""

from __future__ import annotations

from typing import TYPE_CHECKING

from clausewise.functions.builtin import Builtin, family
from clausewise.functions.methods import cell_by_cell, list_by_list, over_rows, product_type
from clausewise.language import tree
from clausewise.language.types import CurveType
from clausewise.numerics import combining

if TYPE_CHECKING:
    from clausewise.language.checker import Checker


def _check_scaled(checker: Checker, call: tree.Call) -> tree.Call:
    first, *factors = call.arguments
    curve, kind = checker.curve(first)
    (along, x), (up, y) = map(checker.number, factors)
    return checker.gives(call, [curve, along, up], CurveType(product_type(kind.x, x), product_type(kind.y, y)))


def _check_two(checker: Checker, call: tree.Call) -> tree.Call:
    first, second = call.arguments
    curve, kind = checker.curve(first)
    return checker.gives(call, [curve, checker.expect(second, kind)], kind.x if call.name == "intersect" else kind)


def _check_rows(checker: Checker, call: tree.Call) -> tree.OverRows:
    curve, kind = checker.curve(*call.arguments)
    return over_rows(checker, call, [curve], [], kind)


def _check_series_part(checker: Checker, call: tree.Call) -> tree.OverRows:
    first, total = call.arguments
    curve, kind = checker.curve(first)
    return over_rows(checker, call, [curve], [checker.expect(total, kind.x)], kind.x, per_row=True)


FUNCTIONS = family(
    __name__,
    Builtin("scaled(curve, x_factor, y_factor)", _check_scaled, cell_by_cell(combining.scaled)),
    Builtin("added(curve, curve)", _check_two, cell_by_cell(lambda *curves: combining.in_parallel(curves))),
    Builtin("intersect(curve, curve)", _check_two, cell_by_cell(combining.intersect)),
    Builtin("in_parallel(curve)", _check_rows, list_by_list(combining.in_parallel)),
    Builtin("in_series(curve)", _check_rows, list_by_list(combining.in_series)),
    Builtin("series_part(curve, total)", _check_series_part, list_by_list(combining.series_part)),
    scaled="{0} with abscissas × {1} and ordinates × {2}",
    added="{0} together with {1}",
    intersect="where {0} crosses {1}",
    in_parallel="every {0} acting together",
    in_series="every {0} acting in turn",
    series_part="share of {1} that {0} takes",
)
