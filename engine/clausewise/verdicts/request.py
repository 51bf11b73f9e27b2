"""One provision evaluated on request, from a building, from assignments, or both."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from clausewise.diagnostics import Problems, error, quoted, suggest
from clausewise.evaluation.building import Building, read_building
from clausewise.evaluation.calculation import Calculation
from clausewise.evaluation.column import Column
from clausewise.evaluation.evaluator import Evaluator
from clausewise.evaluation.layout import Point
from clausewise.evaluation.values import Value, value_at
from clausewise.inputs.attachments import Attachments
from clausewise.inputs.batch import blank
from clausewise.inputs.building_file import BuildingFile
from clausewise.inputs.values import ValueReader
from clausewise.language.types import Shape
from clausewise.library.model import Library
from clausewise.library.provision import Provision
from clausewise.reading.located import Fields
from clausewise.tracing.step import TraceStep
from clausewise.tracing.tracer import Tracer


@dataclass(slots=True)
class Request:
    """`call` holds the arguments, if the provision takes any."""

    provision: Provision
    building: Building
    evaluator: Evaluator
    call: Calculation | None = None

    def results(self) -> list[tuple[Point, Value]]:
        column = self.call.result() if self.call else self.evaluator.column(self.provision.id)
        layout, shape = self.evaluator.layout, self.provision.shape
        if not self.building.file.data:
            # With no building there are no directions to list, but for those that the values tell apart.
            shape = Shape(shape.level)
            column = self._unknown_once(column)
        points = layout.points(
            max(shape.level, column.level, key=len), layout.axes_of(shape, column.values, column.gaps)
        )
        return [(point, value_at(self.evaluator, column, self.provision.type, point)) for point in points]

    def rests_on(self) -> list[Provision]:
        """All that its results drew on, once they have been asked for."""
        reached = self.evaluator.reached(self.provision.id)
        return self.evaluator.library.provisions.among(reached)

    def _unknown_once(self, column: Column) -> Column:
        if column.gaps is None or not column.unknown.all() or column.gaps.shape[-1] != 1:
            return column
        gaps = self.evaluator.causes.carried(column.gaps, lambda mask: mask.any().reshape(1))
        return Column(column.level, blank(self.provision.type), gaps)

    def points_at(self, names: Sequence[str]) -> list[Point]:
        """The points at any of the named directions, and at any of the named rows."""
        places = [(point, self.evaluator.layout.names(point)) for point, _ in self.results()]
        kinds = {name: kind for _, where in places for kind, name in where.items()}
        for name in names:
            if name not in kinds:
                hint = suggest(name, kinds) or "It has one value for the whole building."
                raise error(f"{self.provision.id} has no value at {quoted(name)}", hint=hint)
        return [point for point, where in places if all(where.get(kinds[name]) in names for name in names)]

    def trace(self, tracer: Tracer, point: Point) -> TraceStep:
        return tracer.applied(self.call, point) if self.call else tracer.step(self.provision, point)


def request(
    library: Library, provision: Provision, file: BuildingFile, assignments: Fields, problems: Problems
) -> Request:
    """An assignment names one of the provision's arguments, an input, or a provision to be given that value."""
    if provision.kind == "text":
        raise error(
            f"{provision.id} is only text, so it has no value", hint=f"'clausewise show {provision.id}' prints it."
        )
    document = library.home(provision)
    others = Fields({name: value for name, value in assignments.items() if name not in provision.parameters})
    building = read_building(file, library, problems, document=document, assignments=others)
    return called(Request(provision, building, Evaluator(library, building.batch)), assignments, document)


def called(asked: Request, arguments: Fields, document: str) -> Request:
    """An argument left out takes the value of the input or provision of its name, if there is one."""
    provision, library, problems = asked.provision, asked.evaluator.library, Problems()
    columns = {}
    for name, kind in provision.parameters.items():
        namesake = library.provisions.get(library.scopes[document].get(name, ""))
        with problems.gathering(arguments[name].place if name in arguments else None):
            if name in arguments:
                parameter = Provision(
                    id=f"{document}.{name}", kind="input", title=name, place=provision.place, type=kind
                )
                tables = Attachments(Path() if asked.building.file.tables.folder else None)
                value, _ = ValueReader(library.units, tables=tables).read(arguments[name], parameter)
                columns[name] = Column((), np.full(1, value, blank(kind).dtype))
            elif namesake and namesake.type == kind and not namesake.parameters:
                columns[name] = asked.evaluator.column(namesake.id)
            else:
                raise error(f"{provision.id} needs its argument '{name}'", hint=f"Add {name}=VALUE. It is {kind}.")
    problems.raise_any()
    return replace(asked, call=Calculation(asked.evaluator, provision, columns)) if columns else asked
