"""A building's `import`, in the order in which its parts are needed."""

from __future__ import annotations

import gc
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager

from clausewise.diagnostics import Problems
from clausewise.inputs.analysis_files import Import, open_import
from clausewise.inputs.analysis_filling import with_results
from clausewise.inputs.batch import Batch, Stated
from clausewise.inputs.values import ValueReader
from clausewise.language.types import Level
from clausewise.library.model import Library
from clausewise.library.provision import Provision
from clausewise.reading.located import Fields, Located


@contextmanager
def _without_collecting() -> Iterator[None]:
    """A long table's rows make no cycles, and searching them for some again and again doubles the time to read it."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()


class Imports:
    """Stories and members are written into the building's rows. Forces are too many for that, and come as arrays."""

    def __init__(self, entries: Sequence[Located], values: ValueReader, problems: Problems) -> None:
        self.values, self.problems = values, problems
        self.opened: list[Import] = []
        self.load_cases: dict[str, str] = {}
        for entry in entries:
            with problems.gathering(entry.place), _without_collecting():
                self.opened.append(open_import(entry, values.tables, problems))

    def rows(
        self,
        data: Fields,
        keys: Mapping[Level, Mapping[str, Provision]],
        rows_in: Callable[[Located | None, Provision], list[Fields] | None],
    ) -> Fields:
        whole = with_results(data, self.opened, keys, self.values, self.problems)
        for one in [one for one in self.opened if one.may_hold_members][:1]:
            from clausewise.inputs.structural_model.description import Describer
            from clausewise.inputs.structural_model.importing import with_model

            with self.problems.gathering(one.file.place):
                whole, self.load_cases = with_model(whole, data, self.opened, Describer(keys, self.values, rows_in))
        return whole

    def forces(self, batch: Batch, library: Library) -> dict[str, Stated]:
        """Of the members that `batch` holds."""
        for one in [one for one in self.opened if one.forces][:1]:
            from clausewise.inputs.member_forces.filling import member_forces

            with self.problems.gathering(one.file.place), _without_collecting():
                return member_forces(batch, self.opened, self.load_cases, library, self.values)
        return {}
