"""Inputs and rows that a provision works out where a building leaves them out."""

from __future__ import annotations

import numpy as np

from clausewise.evaluation.column import Column, tidy
from clausewise.evaluation.context import Context
from clausewise.evaluation.gaps import SKIPPED
from clausewise.evaluation.layout import Point
from clausewise.evaluation.masks import select
from clausewise.inputs.batch import Array, Batch, Origin, Rows
from clausewise.library.model import Library
from clausewise.library.provision import Provision


def fillers_for(library: Library, batch: Batch) -> dict[str, str]:
    """For an input or list, the provision that fills it. A document fills nothing until one of its inputs is stated."""
    if not library.fillers:
        return {}
    stated = {
        one.document
        for key in (*batch.values, *batch.rows)
        if (one := library.provisions.held.get(key)) and one.kind in ("input", "list")
    }
    return {target: key for key, target in library.fillers.items() if key.partition(".")[0] in stated}


def added_rows(evaluator: Context, maker: Provision) -> Rows | None:
    """The list with a row for each row and label at which `maker` holds, or might. None if that changes nothing."""
    layout, provisions, level = evaluator.layout, evaluator.library.provisions, maker.shape.level
    column = layout.lowered(evaluator.column(maker.id), level)
    axes = [axis for axis in evaluator.library.axes if axis in maker.shape.axes]
    wanted = column.true | column.unknown
    others = {-2 - at for at in range(wanted.ndim - 1)} - set(map(layout.dimension, axes))
    wanted = np.logical_or.reduce(wanted, tuple(others), keepdims=True)
    for axis in axes:
        wanted = wanted & layout.along(axis, np.ones(len(provisions[axis].choices), np.bool_))
    rows, *labels = np.nonzero(np.broadcast_to(wanted, (*wanted.shape[:-1], layout.count(level))).T)
    stated = evaluator.batch.rows.get(maker.fills)
    is_stated = stated is not None and stated.absent is None
    if (absent := layout.groups(level).rows.absent) is not None and absent.all():
        return None
    if not (rows.size or (provisions[maker.fills].may_be_empty and not is_stated)):
        return None
    names = list(stated.names) if stated and is_stated else []
    by_axis = {axis: labels[-2 - layout.dimension(axis)] for axis in axes}
    origin = Origin(
        level,
        np.arange(len(names) + rows.size) >= len(names),
        np.pad(rows, (len(names), 0)),
        {axis: np.pad(chosen, (len(names), 0)) for axis, chosen in by_axis.items()},
    )
    sources = {row: " ".join(layout.row_names(level, row).values()) for row in set(rows.tolist())}
    titles = [map(_titles(provisions[axis]).__getitem__, chosen.tolist()) for axis, chosen in by_axis.items()]
    named = zip(map(sources.__getitem__, rows.tolist()), *titles, strict=True)
    names += [f"{source} ({', '.join(which)})" if which else source for source, *which in named]
    return Rows(np.zeros(len(names), np.intp), names, origin=origin)


def _titles(axis: Provision) -> list[str]:
    titles = (axis.choice_titles.get(label, label) for label in axis.choices)
    return [title[:1].lower() + title[1:] for title in titles]


def filled(evaluator: Context, target: Provision, filler: Provision) -> Column | None:
    """What `filler` gives for each row of the input. It is not applicable on rows that the file itself lists."""
    level = target.shape.level
    if not filler.fills_added_rows:
        return evaluator.column(filler.id)
    if (origin := evaluator.layout.groups(level).rows.origin) is None or not origin.added.any():
        return None
    column = evaluator.layout.lowered(evaluator.column(filler.id), origin.level)
    carried = column.mapped(level, lambda values: _carried(evaluator, values, origin))
    return Column(level, carried.values, tidy(select(origin.added, carried.codes, SKIPPED)))


def _carried(evaluator: Context, values: Array, origin: Origin) -> Array:
    if values.size == 1:
        return values.reshape(1)
    chosen = {evaluator.layout.dimension(axis): labels for axis, labels in origin.labels.items()} | {-1: origin.rows}
    index = [
        chosen[at] if at in chosen and size > 1 else np.arange(size).reshape(-1, *[1] * (-1 - at))
        for at, size in zip(range(-values.ndim, 0), values.shape, strict=True)
    ]
    carried: Array = values[tuple(index)]
    while carried.ndim > 1 and len(carried) == 1:
        carried = carried[0]
    return carried


def source_of(evaluator: Context, point: Point) -> Point:
    """The row and labels that a row was added for. Any other point is its own source."""
    origin = evaluator.layout.groups(point.level).rows.origin if point.level else None
    if origin is None or not origin.added[point.row]:
        return point
    labels = {axis: int(chosen[point.row]) for axis, chosen in origin.labels.items()}
    return Point(origin.level, int(origin.rows[point.row]), {**point.labels, **labels})
