"""Makes a built-in function of a plain numerical method. Where that has no answer, the cell is unknown."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import cache, partial
from typing import TYPE_CHECKING, Any

import numpy as np

from clausewise.diagnostics import error
from clausewise.evaluation.calculation import Calculation
from clausewise.evaluation.column import Column, all_gaps, tidy
from clausewise.evaluation.gaps import CODE, KNOWN, NOT_APPLICABLE, Refusal
from clausewise.inputs.batch import blank
from clausewise.language import tree
from clausewise.language.types import Gathering, NumberType, Shape, Type
from clausewise.numerics.curve import Curve, NotApplicable, NoValue
from clausewise.units.dimension import PLAIN

if TYPE_CHECKING:
    from clausewise.language.checker import Checker


Method = Callable[..., Any]
"""Takes and gives plain numbers, curves and lists. It may raise `NoValue` or `NotApplicable`."""


def cell_by_cell(method: Method) -> Callable[[Calculation, tree.Call], Column]:
    return lambda calculation, node: on_cells(calculation, node, node.arguments, method)


def list_by_list(method: Method) -> Callable[[Calculation, tree.OverRows], Column]:
    """For a call that `over_rows` has checked. The method takes a list for each term, and then the other arguments."""
    return lambda calculation, node: _on_rows(calculation, node, method)


def product_type(left: NumberType, right: NumberType, power: int = 1) -> NumberType:
    return left if right.dimension == PLAIN else NumberType(left.dimension * right.dimension**power)


def over_rows(
    checker: Checker,
    call: tree.Call,
    terms: list[tree.Node],
    others: list[tree.Node],
    result: Type,
    *,
    ordered: bool = False,
    per_row: bool = False,
) -> tree.OverRows:
    """A call whose `terms` are taken from every row of a list, and the `others` from their parent."""
    shape, rows = checker.joined([*terms, *others]), checker.joined(terms)
    checker.need_rows(call, rows, ordered)
    parent = Shape(rows.level[:-1], shape.axes)
    if checker.joined(others, parent).level != parent.level:
        raise error(f"this must have one value for all of the {rows.row_name} rows", checker.place(others[0]))
    checked = tree.OverRows(
        call.name,
        (*terms, *others),
        across=rows.level,
        terms=len(terms),
        type=result,
        shape=shape if per_row else parent,
    )
    checker.gathers(checked, Gathering(parent.level))
    return checked


def on_cells(calculation: Calculation, node: tree.Call, parts: Sequence[tree.Node], method: Method) -> Column:
    operands = calculation.evaluator.layout.aligned(*map(calculation.of, parts))
    given = all_gaps(operands, calculation.evaluator.causes)
    *arguments, codes = np.broadcast_arrays(
        *(column.values for column in operands), CODE(KNOWN) if given is None else given
    )
    values, gaps = np.broadcast_to(blank(node.type), codes.shape).copy(), codes.copy()
    # Cells that are alike share one answer, so that a curve made from them is one curve further on.
    attempt = cache(partial(_attempt, calculation, node, method))
    for index in np.ndindex(codes.shape):
        if gaps[index] == KNOWN:
            answer, gaps[index] = attempt(*(array.item(index) for array in arguments))
            values[index] = values[index] if answer is None else answer
    return Column(operands[0].level, values, tidy(gaps))


def _on_rows(calculation: Calculation, node: tree.OverRows, method: Method) -> Column:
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

    @cache
    def attempt(lists: tuple[tuple[Any, ...], ...], *rest: Any) -> tuple[Any, int]:
        """Lists that are alike share one answer."""
        return _attempt(calculation, node, method, *map(list, lists), *rest)

    for *labels, parent in np.ndindex(by_parent[0].shape):
        members = [row for row in groups.members(parent) if by_row[0][*labels, row]]
        answer, code = None, by_parent[0][*labels, parent]
        if code == KNOWN and members:
            lists = tuple(tuple(array[*labels, members].tolist()) for array in by_row[1:])
            answer, code = attempt(lists, *(array.item(*labels, parent) for array in by_parent[1:]))
        if members:
            target = (*labels, members if per_row else parent)
            gaps[target] = code
            values[target] = values[target] if answer is None else answer
    return Column(node.shape.level, values, tidy(gaps))


def _attempt(calculation: Calculation, node: tree.Call, method: Method, *arguments: Any) -> tuple[Any, int]:
    """The method's answer, or else None and the code of its gap."""
    try:
        with np.errstate(all="ignore"):
            answer = method(*arguments)
        if not isinstance(answer, Curve) and not np.isfinite(answer).all():
            raise NoValue("it has no finite value")
    except NotApplicable:
        return None, NOT_APPLICABLE
    except (NoValue, np.linalg.LinAlgError) as failure:
        return None, calculation.evaluator.causes.code([Refusal(calculation.provision.id, f"{node.name}: {failure}")])
    return answer, KNOWN
