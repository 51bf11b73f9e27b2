"""Answers the questions that a formula can ask about a building's file."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from clausewise.evaluation.column import Column, all_gaps, tidy
from clausewise.inputs.batch import Array
from clausewise.language import tree
from clausewise.language.surveys import is_list

if TYPE_CHECKING:
    from clausewise.evaluation.calculation import Calculation


def survey(calculation: Calculation, node: tree.Survey) -> Column:
    return _stated(calculation, node.arguments[0]) if node.name == "stated" else _any_at(calculation, node)


def _stated(calculation: Calculation, node: tree.Node) -> Column:
    evaluator, level = calculation.evaluator, node.shape.level
    if is_list(node):
        listed = evaluator.column(level[-1]).known
        return Column(level[:-1], evaluator.layout.groups(level).reduce(np.logical_or, listed, False))
    if isinstance(node, tree.Reference) and evaluator.library.provisions[node.target].kind == "input":
        written = evaluator.batch.values.get(node.target)
        if written is None or written.present is None:
            return Column((), np.full(1, written is not None))
        return Column(written.level, written.present)
    column = calculation.on_the_side().of(node)
    return Column(column.level, column.known | evaluator.causes.refused(column.gaps))


def _any_at(calculation: Calculation, node: tree.Survey) -> Column:
    evaluator, layout = calculation.evaluator, calculation.evaluator.layout
    target, source = node.shape.level, max((part.shape.level for part in node.arguments[1:]), key=len)
    condition, *ends = (calculation.at_level(part, source) for part in node.arguments[1:])
    first, last, groups = ends[0], ends[-1], layout.groups(target)
    owner = np.broadcast_to(layout.lower(np.arange(evaluator.batch.size), (), source), layout.count(source))
    placed, sizes = first.known & last.known, groups.sizes[owner]
    # A row whose place is not known could be at any.
    low = np.where(placed, np.minimum(first.values, last.values), 1)
    high = np.where(placed, np.maximum(first.values, last.values), sizes)
    start, stop = (groups.starts[owner] + np.clip(edge, 0, sizes).astype(np.intp) for edge in (low - 1, high))

    def spanned(mask: Array) -> Array:
        mask, starts, stops = np.broadcast_arrays(mask, start, stop)
        steps = np.zeros((*mask.shape[:-1], groups.count + 1), np.intp)
        labels = np.nonzero(mask)[:-1]
        np.add.at(steps, (*labels, starts[mask]), 1)
        np.add.at(steps, (*labels, stops[mask]), -1)
        return np.cumsum(steps, axis=-1)[..., :-1] > 0

    listed = evaluator.column(source[-1])
    found = spanned(condition.true & placed & listed.known)
    doubts = all_gaps([condition, *ends, listed], evaluator.causes)
    gaps = evaluator.causes.carried(None if doubts is None else doubts * ~(condition.false & listed.known), spanned)
    gaps = evaluator.causes.union(None if gaps is None else gaps * ~found, evaluator.column(target[-1]).gaps)
    return Column(target, found, tidy(gaps))
