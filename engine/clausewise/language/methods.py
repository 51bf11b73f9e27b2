"""The signatures of the numerical methods: curves, root finding, eigenvalues and statistics."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from typing import TYPE_CHECKING

from clausewise.diagnostics import error, quoted, suggest
from clausewise.language import tree
from clausewise.language.names import Signature
from clausewise.language.types import NUMBER, ChoiceType, CurveType, Gathering, NumberType, Shape, Type
from clausewise.units.dimension import PLAIN

if TYPE_CHECKING:
    from clausewise.language.checker import Checker

LARGEST_MATRIX = 12


def _product(left: NumberType, right: NumberType, power: int = 1) -> NumberType:
    return left if right.dimension == PLAIN else NumberType(left.dimension * right.dimension**power)


# For each function of a curve: what follows the curve (on its x or y side), and the type of the result.
_OF_A_CURVE: dict[str, tuple[str, Callable[[CurveType], Type]]] = {
    "value_at": ("x", lambda curve: curve.y),
    "secant": ("x", lambda curve: _product(curve.y, curve.x, -1)),
    "area": ("x", lambda curve: _product(curve.y, curve.x)),
    "peak_up_to": ("x", lambda curve: curve.y),
    "fall_up_to": ("x", lambda curve: curve.y),
    "reaches": ("y", lambda curve: curve.x),
    "peak": ("", lambda curve: curve.y),
    "peak_at": ("", lambda curve: curve.x),
    "end_of": ("", lambda curve: curve.x),
    "initial_slope": ("", lambda curve: _product(curve.y, curve.x, -1)),
    "elastic_slope": ("", lambda curve: _product(curve.y, curve.x, -1)),
    "from_rest": ("", lambda curve: curve),
    "rest_at": ("", lambda curve: curve.x),
}
SEARCHES = ("root", "least_root", "greatest_root", "root_count")


def _method(checker: Checker, call: tree.Call, checked: list[tree.Node], result: Type) -> tree.Method:
    return tree.Method(call.name, tuple(checked), span=call.span, type=result, shape=checker.joined(checked))


def _curve(checker: Checker, node: tree.Node) -> tuple[tree.Node, CurveType]:
    checked = checker.check(node)
    if not isinstance(checked.type, CurveType):
        raise error(f"expected a curve, found {checked.type}", checker.place(node))
    return checked, checked.type


def _of_a_curve(checker: Checker, call: tree.Call) -> tree.Node:
    side, result = _OF_A_CURVE[call.name]
    first, *rest = checker.arguments(call, "curve", *side)
    curve, kind = _curve(checker, first)
    return _method(checker, call, [curve, *(checker.expect(node, getattr(kind, side)) for node in rest)], result(kind))


def _from_points(checker: Checker, call: tree.Call) -> tree.Node:
    if len(call.arguments) < 4 or len(call.arguments) % 2:
        raise error("a curve needs two points or more", checker.place(call), "Write curve(x1, y1, x2, y2, ...).")
    (xs, x), (ys, y) = (checker.alike(call.arguments[side::2], "mix {} with {}") for side in (0, 1))
    if not (isinstance(x, NumberType) and isinstance(y, NumberType)):
        raise error("the points of a curve must be numbers", checker.place(call))
    return _method(checker, call, [node for pair in zip(xs, ys, strict=True) for node in pair], CurveType(x, y))


def _scaled(checker: Checker, call: tree.Call) -> tree.Node:
    first, *factors = checker.arguments(call, "curve", "x_factor", "y_factor")
    curve, kind = _curve(checker, first)
    (along, x), (up, y) = map(checker.number, factors)
    return _method(checker, call, [curve, along, up], CurveType(_product(kind.x, x), _product(kind.y, y)))


def _of_two_curves(checker: Checker, call: tree.Call) -> tree.Node:
    first, second = checker.arguments(call, "curve", "curve")
    curve, kind = _curve(checker, first)
    return _method(checker, call, [curve, checker.expect(second, kind)], kind.x if call.name == "intersect" else kind)


def _function(checker: Checker, node: tree.Node) -> tuple[tree.Function, Signature]:
    place = checker.place(node)
    if not isinstance(node, tree.Name) or not checker.names.has(node.name):
        hint = suggest(node.name, checker.names.all(), " ") if isinstance(node, tree.Name) else ""
        raise error("expected the name of a provision that takes arguments", place, hint.strip())
    found = checker.signature(node)
    if not all(isinstance(kind, NumberType) for kind in (found.type, next(iter(found.parameters.values()), None))):
        raise error(f"{quoted(node.name)} must take a number as its first argument, and give a number", place)
    return tree.Function(node.name, found.id, span=node.span, type=found.type, shape=found.shape), found


def _of_functions(checker: Checker, call: tree.Call) -> tree.Node:
    """`root(f, low, high, ...)` and its kin, `sampled(f, low, high, ...)` and `traced(fx, fy, low, high, ...)`."""
    count = 2 if call.name == "traced" else 1
    functions, signatures = zip(*(_function(checker, node) for node in call.arguments[:count]), strict=True)
    (_, varied), *others = signatures[0].parameters.items()
    if [*signatures[-1].parameters.values()] != [*signatures[0].parameters.values()]:
        raise error("both provisions must take the same arguments", checker.place(call))
    written = checker.arguments(call, *["provision"] * count, "low", "high", *(name for name, _ in others))[count:]
    wanted = (varied, varied, *(kind for _, kind in others))
    numbers = [checker.expect(node, kind) for node, kind in zip(written, wanted, strict=True)]
    sides = [kind for kind in (varied, *(found.type for found in signatures))[-2:] if isinstance(kind, NumberType)]
    searches = call.name in SEARCHES
    result = NUMBER if call.name == "root_count" else varied if searches else CurveType(*sides)
    method = _method(checker, call, [*functions, *numbers], result)
    for signature in signatures:
        checker.passes(signature, method, method.shape if searches else checker.joined(numbers))
    return method


def _of_a_matrix(checker: Checker, call: tree.Call) -> tree.Node:
    matrix, *indexes = checker.arguments(call, "matrix", "which", *["entry"] * (call.name == "eigenvector"))
    rows = matrix.entries if isinstance(matrix, tree.Listing) else ()
    size = len(rows)
    if not 0 < size <= LARGEST_MATRIX or any(
        not isinstance(row, tree.Listing) or len(row.entries) != size for row in rows
    ):
        raise error(
            f"expected a square matrix of up to {LARGEST_MATRIX} rows", checker.place(matrix), "Write [[a, b], [b, c]]."
        )
    entries, kind = checker.alike([entry for row in rows for entry in row.parts], "mix {} with {}")
    if not isinstance(kind, NumberType):
        raise error("the entries of a matrix must be numbers", checker.place(matrix))
    checked = tree.Listing(tuple(tree.Listing(tuple(entries[at : at + size])) for at in range(0, size * size, size)))
    checked.shape = checker.joined(entries)
    numbers = [checker.expect(index, NUMBER) for index in indexes]
    return _method(checker, call, [checked, *numbers], kind if call.name == "eigenvalue" else NUMBER)


def over_rows(
    checker: Checker, call: tree.Call, terms: list[tree.Node], others: list[tree.Node], result: Type
) -> tree.Node:
    """A method whose first arguments are taken from every row of a list, and the rest from their parent."""
    method = _method(checker, call, [*terms, *others], result)
    rows = checker.joined(terms)
    checker.need_rows(call, rows, ordered=call.name.startswith("chain"))
    parent = Shape(rows.level[:-1], method.shape.axes)
    if checker.joined(others, parent).level != parent.level:
        raise error(f"this must have one value for all of the {rows.row_name} rows", checker.place(others[0]))
    checker.gathers(method, Gathering(parent.level))
    per_row = call.name in ("chain_eigenvector", "series_part", "rank")
    return replace(method, across=rows.level, terms=len(terms), shape=method.shape if per_row else parent)


def _chain(checker: Checker, call: tree.Call) -> tree.Node:
    *written, which = checker.arguments(call, "stiffness", "mass", "which")
    (stiffness, spring), (mass, inertia) = map(checker.number, written)
    result = NumberType(spring.dimension / inertia.dimension) if call.name == "chain_eigenvalue" else NUMBER
    return over_rows(checker, call, [stiffness, mass], [checker.expect(which, NUMBER)], result)


def _series(checker: Checker, call: tree.Call) -> tree.Node:
    first, *total = checker.arguments(call, "curve", *["total"] * (call.name == "series_part"))
    curve, kind = _curve(checker, first)
    return over_rows(
        checker, call, [curve], [checker.expect(node, kind.x) for node in total], kind.x if total else kind
    )


def _statistic(checker: Checker, call: tree.Call) -> tree.Node:
    value, kind = checker.number(*checker.arguments(call, "value"))
    return over_rows(checker, call, [value], [], NUMBER if call.name == "rank" else kind)


def _normal(checker: Checker, call: tree.Call) -> tree.Node:
    return _method(checker, call, [checker.expect(checker.arguments(call, "number")[0], NUMBER)], NUMBER)


def _ordinal(checker: Checker, call: tree.Call) -> tree.Node:
    choice = checker.check(checker.arguments(call, "choice")[0])
    if not isinstance(choice.type, ChoiceType):
        raise error(f"expected a choice, found {choice.type}", checker.place(choice))
    return _method(checker, call, [choice], NUMBER)


def _at(checker: Checker, call: tree.Call) -> tree.Node:
    value, label = (checker.check(node) for node in checker.arguments(call, "value", "axis = label"))
    axis = label.left if isinstance(label, tree.Compare) and label.operator == "=" else None
    if not (isinstance(label, tree.Compare) and isinstance(axis, tree.Reference) and axis.target in axis.shape.axes):
        raise error("expected an axis and one of its labels", checker.place(label), "Write it like direction = x.")
    shape = checker.joined([label.right], Shape(value.shape.level, value.shape.axes - {axis.target}))
    return tree.Pick(call.name, (value, label), axis=axis.target, type=value.type, shape=shape)


METHODS: dict[str, Callable[[Checker, tree.Call], tree.Node]] = {
    **dict.fromkeys(_OF_A_CURVE, _of_a_curve),
    "curve": _from_points,
    "scaled": _scaled,
    **dict.fromkeys(("intersect", "added"), _of_two_curves),
    **dict.fromkeys((*SEARCHES, "sampled", "traced"), _of_functions),
    **dict.fromkeys(("eigenvalue", "eigenvector"), _of_a_matrix),
    **dict.fromkeys(("chain_eigenvalue", "chain_eigenvector"), _chain),
    **dict.fromkeys(("in_parallel", "in_series", "series_part"), _series),
    **dict.fromkeys(("median", "stdev", "rank"), _statistic),
    **dict.fromkeys(("normal_cdf", "normal_quantile"), _normal),
    "ordinal": _ordinal,
    "at": _at,
}
