"""Runs the numerical methods on columns. Where one has no answer, the cell is unknown with its reason."""

from __future__ import annotations

import statistics
from collections.abc import Callable
from typing import TYPE_CHECKING, Any

import numpy as np

from clausewise.evaluation import search
from clausewise.evaluation.column import Column, all_gaps, tidy
from clausewise.evaluation.gaps import CODE, KNOWN, NOT_APPLICABLE, Refusal
from clausewise.inputs.batch import Array, blank
from clausewise.language import tree
from clausewise.language.methods import SEARCHES
from clausewise.language.printer import to_text
from clausewise.numerics import combining, push_start
from clausewise.numerics.curve import Curve, NoValue

if TYPE_CHECKING:
    from clausewise.evaluation.calculation import Calculation

_BEYOND = "lies outside the curve"
# These take a whole array of numbers for each curve, since a search calls them many times.
_ALONG_A_CURVE: dict[str, tuple[Callable[[Curve, Array], Array], str]] = {
    "value_at": (Curve.at, _BEYOND),
    "secant": (lambda curve, x: np.where(x == 0, curve.initial_slope, curve.at(x) / np.where(x == 0, 1, x)), _BEYOND),
    "area": (Curve.area, _BEYOND),
    "peak_up_to": (Curve.peak, _BEYOND),
    "fall_up_to": (Curve.fall, _BEYOND),
    "reaches": (Curve.reach, "is never reached by the curve"),
}
_OF_CELLS: dict[str, Callable[..., Any]] = {
    "peak": lambda curve: curve.y.max(),
    "peak_at": lambda curve: curve.x[curve.y.argmax()],
    "end_of": lambda curve: curve.x[-1],
    "initial_slope": lambda curve: curve.initial_slope,
    "elastic_slope": push_start.elastic_slope,
    "from_rest": lambda curve: push_start.from_rest(curve).curve,
    "rest_at": lambda curve: push_start.from_rest(curve).origin,
    "curve": lambda *numbers: Curve(numbers[::2], numbers[1::2]),
    "scaled": combining.scaled,
    "added": lambda *curves: combining.in_parallel(curves),
    "intersect": combining.intersect,
    "eigenvalue": lambda *numbers: combining.eigen(numbers[:-1], numbers[-1])[0],
    "eigenvector": combining.eigenvector_entry,
    "normal_cdf": statistics.NormalDist().cdf,
    "normal_quantile": combining.normal_quantile,
    "ordinal": lambda index: index + 1,
}
_OF_ROWS: dict[str, Callable[..., Any]] = {
    "in_parallel": combining.in_parallel,
    "in_series": combining.in_series,
    "series_part": combining.series_part,
    "chain_eigenvalue": lambda *arguments: combining.chain_mode(*arguments)[0],
    "chain_eigenvector": lambda *arguments: combining.chain_mode(*arguments)[1],
    "median": statistics.median,
    "stdev": combining.stdev,
    "rank": combining.rank,
}


def run_method(calculation: Calculation, node: tree.Method) -> Column:
    with np.errstate(all="ignore"):
        if node.name in SEARCHES:
            return search.root(calculation, node)
        if node.name in ("sampled", "traced"):
            return search.sampled(calculation, node)
        if node.across:
            return _of_rows(calculation, node)
        operands = calculation.evaluator.layout.aligned(*map(calculation.of, node.operands))
        if node.name in _ALONG_A_CURVE:
            return _along_a_curve(calculation, node, *operands)
        return _of_cells(calculation, node, operands)


def attempt(
    calculation: Calculation, node: tree.Method, method: Callable[..., Any], *arguments: Any
) -> tuple[Any, int]:
    """The method's answer, or else None and the code of its gap."""
    try:
        answer = method(*arguments)
        if not isinstance(answer, Curve) and not np.isfinite(answer).all():
            raise NoValue("it has no finite value")
    except combining.NotApplicable:
        return None, NOT_APPLICABLE
    except (NoValue, np.linalg.LinAlgError) as failure:
        return None, calculation.evaluator.causes.code([Refusal(calculation.provision.id, f"{node.name}: {failure}")])
    return answer, KNOWN


def _along_a_curve(calculation: Calculation, node: tree.Method, curves: Column, numbers: Column) -> Column:
    method, fault = _ALONG_A_CURVE[node.name]
    shape = np.broadcast_shapes(curves.values.shape, numbers.values.shape)
    values, arguments = np.empty(shape), np.broadcast_to(numbers.values, shape)
    for index in np.ndindex(curves.values.shape):
        part = (..., *(at if size > 1 else slice(None) for at, size in zip(index, curves.values.shape, strict=True)))
        values[part] = method(curves.values.item(index), arguments[part])
    causes = calculation.evaluator.causes
    failed = calculation.refusal(
        np.isnan(values) & curves.known & numbers.known, f"{to_text(node.arguments[1])} {fault}"
    )
    return Column(curves.level, values, causes.union(all_gaps((curves, numbers), causes), failed))


def _of_cells(calculation: Calculation, node: tree.Method, operands: list[Column]) -> Column:
    given = all_gaps(operands, calculation.evaluator.causes)
    *arguments, codes = np.broadcast_arrays(
        *(column.values for column in operands), CODE(KNOWN) if given is None else given
    )
    values, gaps = np.broadcast_to(blank(node.type), codes.shape).copy(), codes.copy()
    for index in np.ndindex(codes.shape):
        if gaps[index] == KNOWN:
            answer, gaps[index] = attempt(
                calculation, node, _OF_CELLS[node.name], *(array.item(index) for array in arguments)
            )
            values[index] = values[index] if answer is None else answer
    return Column(operands[0].level, values, tidy(gaps))


def _of_rows(calculation: Calculation, node: tree.Method) -> Column:
    """Rows that are not applicable are left out."""
    evaluator, level = calculation.evaluator, node.across
    causes, groups = evaluator.causes, evaluator.layout.groups(level)
    terms = [calculation.at_level(term, level) for term in node.arguments[: node.terms]]
    others = [calculation.at_level(other, level[:-1]) for other in node.arguments[node.terms :]]
    rows = Column(level, terms[0].values, all_gaps([*terms, evaluator.column(level[-1])], causes))
    unknown = causes.carried(rows.gaps, lambda mask: groups.reduce(np.logical_or, mask, False))
    parents = Column(level[:-1], np.zeros(1), causes.union(unknown, all_gaps(others, causes)))
    lead = np.broadcast_shapes(
        *(array.shape[:-1] for column in (*terms, *others, parents) for array in (column.values, column.codes))
    )
    by_row = [
        np.broadcast_to(array, (*lead, groups.count))
        for array in (~rows.inapplicable, *(term.values for term in terms))
    ]
    by_parent = [
        np.broadcast_to(array, (*lead, len(groups.sizes)))
        for array in (parents.codes, *(other.values for other in others))
    ]
    per_row = node.shape.level == level
    values = np.broadcast_to(blank(node.type), (by_row if per_row else by_parent)[0].shape).copy()
    gaps = np.full(values.shape, NOT_APPLICABLE, CODE)
    for *labels, parent in np.ndindex(by_parent[0].shape):
        members = [row for row in groups.members(parent) if by_row[0][*labels, row]]
        answer, code = None, by_parent[0][*labels, parent]
        if code == KNOWN and members:
            arguments = [array[*labels, members].tolist() for array in by_row[1:]]
            answer, code = attempt(
                calculation,
                node,
                _OF_ROWS[node.name],
                *arguments,
                *(array.item(*labels, parent) for array in by_parent[1:]),
            )
        if members:
            target = (*labels, members if per_row else parent)
            gaps[target] = code
            values[target] = values[target] if answer is None else answer
    return Column(node.shape.level, values, tidy(gaps))


def pick(calculation: Calculation, node: tree.Pick) -> Column:
    """The value at one label of an axis."""
    layout = calculation.evaluator.layout
    value, label = layout.aligned(calculation.of(node.arguments[0]), calculation.of(node.label))
    dimension = layout.dimension(node.axis)
    size = len(layout.library.provisions[node.axis].choices)

    def picked(array: Array) -> Array:
        if array.ndim < -dimension or array.shape[dimension] == 1:
            return array
        shape = [*np.broadcast_shapes(array.shape, label.values.shape)]
        whole = np.broadcast_to(array, shape)
        shape[dimension] = size if label.values.ndim >= -dimension and label.values.shape[dimension] > 1 else 1
        return np.take_along_axis(whole, np.broadcast_to(label.values.astype(np.intp), shape), dimension)

    found = value.mapped(value.level, picked)
    gaps = found.gaps if label.gaps is None else np.where(label.known, found.codes, label.gaps)
    return Column(value.level, found.values, tidy(gaps))
