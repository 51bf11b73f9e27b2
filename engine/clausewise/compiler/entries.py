"""The entries of provision files, before any formula is parsed."""

from dataclasses import dataclass, field
from typing import Any

from clausewise.library.provision import Citation, Kind
from clausewise.reading.located import Text


@dataclass(slots=True, kw_only=True)
class Definition:
    """One entry of a file. A faulty one keeps its name, so that its users raise no second error."""

    document: str
    name: Text
    kind: Kind
    spec: Any = field(repr=False)
    faulty: bool = False
    citation: Citation | None = None
    evidence: str = ""
    source: str = ""
    worked: bool = False
    adopted_from: tuple[Citation, ...] = ()
    adopted_whole: bool = False
    proposal: str = ""
    replaces: Citation | None = None

    @property
    def id(self) -> str:
        return f"{self.document}.{self.name}"


@dataclass(slots=True)
class Written:
    """What a document's own files hold. `recited` are the adopted provisions to which it gives a clause of its own."""

    entries: dict[str, Definition] = field(default_factory=dict)
    recited: dict[str, Definition] = field(default_factory=dict)
