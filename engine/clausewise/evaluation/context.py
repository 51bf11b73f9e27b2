"""What a calculation needs of the evaluator that runs it."""

from typing import Protocol

from clausewise.evaluation.column import Column
from clausewise.evaluation.gaps import Causes
from clausewise.evaluation.layout import Layout
from clausewise.inputs.batch import Batch
from clausewise.library.model import Library
from clausewise.library.provision import Provision


class Context(Protocol):
    """`Evaluator` is one, and explains each member."""

    library: Library
    batch: Batch
    layout: Layout
    causes: Causes
    used: dict[str, set[str]]
    consulted: dict[str, set[str]]
    recalled_parts: set[str]
    fillers: dict[str, str]

    def column(self, provision_id: str) -> Column: ...

    def fact(self, provision_id: str) -> Column: ...

    def filling(self, provision: Provision) -> Column | None: ...

    def missing(self, provision: Provision) -> Column: ...
