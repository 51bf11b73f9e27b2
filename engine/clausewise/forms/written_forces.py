"""Imported forces as keys of their members' rows, such as `M3.start.dead`."""

from __future__ import annotations

from collections import defaultdict
from typing import Any

import numpy as np

from clausewise.inputs.analysis_levels import compared
from clausewise.inputs.batch import Batch, dimension_of_axis
from clausewise.inputs.member_forces.filling import force_inputs, members_of
from clausewise.library.model import Library
from clausewise.units.display import Display, with_unit


def with_forces(rows: list[dict[str, Any]], batch: Batch, library: Library, display: Display) -> list[dict[str, Any]]:
    """The flat list of members. One that a layout draws gets a row that only names it."""
    members, forces = members_of(batch, library), _imported(batch, library, display)
    unfilled = defaultdict(list)
    for row in rows:
        unfilled[compared(row.get("story", "")), compared(row["name"])].append(row)
    further = []
    for at, member in enumerate(members):
        if alike := unfilled[compared(member.story), compared(member.name)]:
            alike.pop(0).update(forces[at])
        elif forces[at]:
            further.append({"name": member.name, "story": member.story, **forces[at]})
    return [*rows, *further]


def _imported(batch: Batch, library: Library, display: Display) -> dict[int, dict[str, str]]:
    forces: dict[int, dict[str, str]] = defaultdict(dict)
    for key, provision in force_inputs(library).items() if members_of(batch, library) else ():
        stated = batch.values.get(provision.id)
        if stated is None or stated.notes is None:
            continue
        unit, axes = display.unit(provision.unit), [axis for axis in library.axes if axis in provision.shape.axes]
        # Only an imported force has a note that says where it is from.
        for cell in np.argwhere(np.char.startswith(stated.notes.astype("U5"), "from ")).tolist():
            labels = (library.provisions[axis].choices[cell[dimension_of_axis(library.axes, axis)]] for axis in axes)
            text = with_unit(f"{stated.values[tuple(cell)] / unit.factor:.9g}", unit)
            forces[cell[-1]][".".join((key, *labels))] = text
    return forces
