"""A provision tried at many values of its first argument: to find a root, or to draw it as a curve.

The trials lie along one more dimension, so each round is a single pass of the ordinary evaluator.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from clausewise.evaluation.column import Column, all_gaps, tidy
from clausewise.evaluation.gaps import CODE, KNOWN, NOT_APPLICABLE, Refusal
from clausewise.inputs.batch import Array, blank
from clausewise.language import tree
from clausewise.language.curve import Curve, NoValue
from clausewise.language.printer import to_text

if TYPE_CHECKING:
    from clausewise.evaluation.calculation import Calculation

STEPS, ROUNDS = 40, 5
"""Each round divides the bracket into STEPS, so the last is a hundred-millionth of the first."""

CURVE_STEPS = 400
LARGEST_JUMP = 0.01
"""A sign change across more than this share of the first bracket's change is a step, not a root."""


def _parts(calculation: Calculation, node: tree.Method) -> tuple[list[tree.Function], list[Column]]:
    functions = [argument for argument in node.arguments if isinstance(argument, tree.Function)]
    return functions, calculation.evaluator.layout.aligned(*map(calculation.of, node.arguments[len(functions) :]))


def _trials(calculation: Calculation, low: Array, high: Array, others: list[Column], steps: int) -> Array:
    arrays = (low, high, *(array for column in others for array in (column.values, column.codes)))
    dimensions = max(calculation.evaluator.layout.dimensions, *(array.ndim for array in arrays))
    shares = np.linspace(0, 1, steps + 1).reshape(-1, *[1] * dimensions)
    trials: Array = low * (1 - shares) + high * shares
    return trials


def _any_gaps(calculation: Calculation, gaps: Array | None, shape: tuple[int, ...]) -> Array | None:
    return calculation.evaluator.causes.carried(gaps, lambda mask: np.logical_or.reduce(np.broadcast_to(mask, shape)))


def root(calculation: Calculation, node: tree.Method) -> Column:
    """The first value from `low` towards `high` at which the provision is zero."""
    layout, causes = calculation.evaluator.layout, calculation.evaluator.causes
    (function,), (low, high, *others) = _parts(calculation, node)
    given = Column(low.level, low.values, all_gaps((low, high), causes))
    start, end, level = low.values, high.values, low.level
    found = np.ones(1, np.bool_)
    changes: list[Array] = []
    for _ in range(ROUNDS):
        trials = _trials(calculation, start, end, others, STEPS)
        result = layout.lowered(calculation.called(function.target, [Column(level, trials), *others]).result(), level)
        trials, level = layout.lower(trials, level, result.level), result.level
        trials, values, known = np.broadcast_arrays(trials, result.values, result.known)
        crossing = known[:-1] & known[1:] & (np.sign(values[:-1]) * np.sign(values[1:]) <= 0)
        step = crossing.argmax(axis=0)[None]
        (start, before), (end, after) = (
            [np.take_along_axis(array, step + side, 0)[0] for array in (trials, values)] for side in (0, 1)
        )
        if not changes:
            met = Column(level, values, _any_gaps(calculation, result.gaps, values.shape))
            bracketed, inapplicable = (
                crossing.any(axis=0),
                np.broadcast_to(result.inapplicable, values.shape).all(axis=0),
            )
        found = found & crossing.any(axis=0)
        changes.append(np.abs(after - before))
    given = layout.lowered(given, level)
    lacking = causes.only_missing(met.gaps)
    # A trial that lacks an input might have held an earlier root.
    gaps = causes.union(given.gaps, np.where(inapplicable, CODE(NOT_APPLICABLE), KNOWN if lacking is None else lacking))
    assert gaps is not None
    between = f"between {to_text(node.arguments[1])} and {to_text(node.arguments[2])}"
    unbracketed = ~bracketed & (gaps == KNOWN)
    jumps = bracketed & (gaps == KNOWN) & ~(found & (changes[-1] <= LARGEST_JUMP * changes[0]))
    for failure in (
        calculation.refusal(unbracketed, f"{function.name} is not zero anywhere {between}"),
        met.codes * unbracketed,
        calculation.refusal(jumps, f"the search does not converge: {function.name} jumps past zero {between}"),
    ):
        gaps = causes.union(gaps, failure)
    values = start + (end - start) * np.where(before == after, 0, before / (before - after))
    return Column(level, values, tidy(gaps))


def sampled(calculation: Calculation, node: tree.Method) -> Column:
    layout, causes = calculation.evaluator.layout, calculation.evaluator.causes
    functions, (low, high, *others) = _parts(calculation, node)
    trials = Column(low.level, _trials(calculation, low.values, high.values, others, CURVE_STEPS))
    results = [calculation.called(function.target, [trials, *others]).result() for function in functions]
    *_, x, y = aligned = layout.aligned(low, high, trials, *results)
    every = Column(x.level, x.values, all_gaps([x, y], causes))
    xs, ys, codes, _ = np.broadcast_arrays(x.values, y.values, every.codes, aligned[2].values)
    ends = Column(x.level, x.values, all_gaps(aligned[:2], causes))
    unknown = _any_gaps(calculation, every.gaps, xs.shape)
    gaps = np.where(ends.known, KNOWN if unknown is None else unknown, ends.codes)
    gaps = np.where((codes == NOT_APPLICABLE).any(axis=0), NOT_APPLICABLE, gaps).astype(CODE)
    curves = np.broadcast_to(blank(node.type), gaps.shape).copy()
    for index in np.ndindex(gaps.shape):
        if gaps[index] == KNOWN:
            try:
                curves[index] = Curve(xs[:, *index], ys[:, *index])
            except NoValue as failure:
                gaps[index] = causes.code([Refusal(calculation.provision.id, str(failure))])
    return Column(x.level, curves, tidy(gaps))
