"""Holds a value to the other facts that it follows from, and a given value to its clause's caps."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np

from clausewise.evaluation.calculation import Calculation
from clausewise.evaluation.column import Column, compare, tidy
from clausewise.evaluation.context import Context
from clausewise.evaluation.gaps import Dispute, as_codes, unknown_only
from clausewise.evaluation.masks import both, either, every, select, some
from clausewise.inputs.batch import Array
from clausewise.language.types import NUMBER, NumberType, SetType
from clausewise.library.provision import Agreement, Provision

MOST_PAIRS = 200
"""Of differing values that the causes tell apart. Beyond it they say only that the two disagree."""


def capped(evaluator: Context, provision: Provision, given: Column) -> Column:
    calculation = Calculation(evaluator, provision)
    for relation, node in provision.caps:
        given, cap = evaluator.layout.aligned(given, calculation.typed(node, provision.type))
        held = (np.minimum if relation == "<=" else np.maximum)(given.values, cap.values)
        gaps = evaluator.causes.union(given.gaps, tidy(unknown_only(cap.codes)))
        given = Column(given.level, select(cap.known, held, given.values), gaps)
    return given


def in_agreement(
    evaluator: Context, provision: Provision, agreements: Iterable[Agreement], column: Column, settled: Column
) -> Column:
    """Unknown wherever it is more lenient than another source, unless it is `settled` there."""
    if every(settled.values) or not column.any_known:
        return column
    calculation, gaps = Calculation(evaluator, provision, aside=True), None
    level = provision.shape.level
    own, settled = (evaluator.layout.lowered(one, level) for one in (column, settled))
    for agreement in agreements:
        other = calculation.at_level(agreement.other, level, provision.type)
        if other.bound or other.any_known:
            disputed = both(_is_lenient(calculation, agreement, own, other), own.known, ~settled.values)
            if some(disputed):
                gaps = evaluator.causes.union(gaps, _disputes(calculation, agreement, own, other, disputed))
    return column if gaps is None else Column(level, own.values, evaluator.causes.union(own.gaps, gaps))


def _is_lenient(calculation: Calculation, agreement: Agreement, own: Column, other: Column) -> Array:
    share = calculation.at_level(agreement.within, own.level) if agreement.within else None
    evaluator, found = calculation.evaluator, np.zeros(1, np.bool_)
    for side, relation, sign in (("lower", "<", -1), ("higher", ">", 1)):
        if agreement.lenient not in (side, "either"):
            continue
        if isinstance(calculation.provision.type, SetType):
            fewer, more = (own, other) if side == "lower" else (other, own)
            found = either(found, both(other.known, (more.values & ~fewer.values) != 0))
            continue
        limit = other
        if share is not None:
            is_share = agreement.within and agreement.within.type == NUMBER
            allowance = sign * share.known_or(0) * (np.abs(other.values) if is_share else 1)
            limit = Column(other.level, other.values + allowance, other.gaps, other.bound)
        found = either(found, compare(relation, own, limit, evaluator.causes, evaluator.layout.aligned).true)
    return found


def _disputes(calculation: Calculation, agreement: Agreement, own: Column, other: Column, disputed: Array) -> Array:
    causes, provision = calculation.evaluator.causes, calculation.provision
    disputed, *sides = np.broadcast_arrays(disputed, own.values, other.values)
    # An inventory's results group buildings by their reasons, which each building's own numbers would defeat.
    if not isinstance(provision.type, NumberType) or calculation.evaluator.batch.size == 1:
        pairs, which = np.unique(np.stack([side[disputed] for side in sides], axis=1), axis=0, return_inverse=True)
        if len(pairs) <= MOST_PAIRS:
            disputes = (Dispute(provision.id, agreement.origin, tuple(pair)) for pair in pairs.tolist())
            codes = as_codes([causes.code([dispute]) for dispute in disputes])
            gaps = np.zeros(disputed.shape, codes.dtype)
            gaps[disputed] = codes[which.ravel()]
            return gaps
    return disputed * as_codes([causes.code([Dispute(provision.id, agreement.origin)])])
