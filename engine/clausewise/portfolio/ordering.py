"""Puts like buildings next to each other. Their gaps then lie in long runs, which are a fifth quicker to evaluate."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from clausewise.inputs.batch import Array, Batch, Rows, Stated


def alike_together(batch: Batch) -> tuple[Batch, Array]:
    """For a batch of one list, as an inventory gives. Also tells where each of its buildings stood before."""
    (list_id, rows), *_ = batch.rows.items()
    sizes = np.bincount(rows.parent, minlength=batch.size)
    starts = np.cumsum(sizes) - sizes
    order = np.lexsort([sizes.astype(np.int16), *_traits(batch, starts)])
    sizes = sizes.take(order)
    parent = np.repeat(np.arange(batch.size), sizes)
    row_order = np.arange(len(parent)) + (starts.take(order) - (np.cumsum(sizes) - sizes)).take(parent)

    def moved(section: Mapping[str, Stated]) -> dict[str, Stated]:
        return {key: _taken(stated, row_order if stated.level else order) for key, stated in section.items()}

    lists = {list_id: Rows(parent, absent=None if rows.absent is None else rows.absent.take(row_order))}
    return Batch(batch.size, lists, moved(batch.values), moved(batch.answers), moved(batch.waivers)), order


def _traits(batch: Batch, starts: Array) -> list[Array]:
    """Each building's choices and, more telling still, which inputs it states. The last decides first."""
    inputs = list(batch.values.values())[::-1]
    arrays = [(one.level, one.values) for one in inputs if one.values.dtype.kind == "i"]
    arrays += [(one.level, one.present) for one in inputs if one.present is not None]
    lines = ((level, array.reshape(-1, array.shape[-1])[0]) for level, array in arrays)
    return [line.take(starts) if level else line for level, line in lines]


def _taken(stated: Stated, order: Array) -> Stated:
    present = None if stated.present is None else stated.present.take(order, -1)
    return replace(stated, values=stated.values.take(order, -1), present=present)
