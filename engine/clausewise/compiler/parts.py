"""The parts in which a library is compiled and cached, and how they are put together."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from clausewise.diagnostics import error
from clausewise.library.document import Document
from clausewise.library.model import Library
from clausewise.library.provision import Provision
from clausewise.library.provisions import Provisions
from clausewise.library.ruleset import Ruleset
from clausewise.library.sources import COMMON, LibraryFile
from clausewise.units.table import UnitTable

MOST_AXES = 16


class PartName(NamedTuple):
    """A document has two parts, so that one which adopts it can load its inputs without its rules."""

    kind: Literal["declarations", "rules", "ruleset"]
    owner: str

    @property
    def folder(self) -> str:
        """Where its files lie within a library."""
        return f"{'rules' if self.kind == 'ruleset' else 'provisions'}/{self.owner}"


@dataclass(slots=True)
class Part:
    """`needs` are the parts that must be loaded with it, and `folders` those whose files it was compiled from.

    `origins` gives, for each provision, the folders that it rests on, however indirectly.
    The declarations also hold the document, and the id behind each of its `names`.
    """

    needs: set[PartName] = field(default_factory=set)
    folders: set[str] = field(default_factory=set)
    provisions: Provisions = field(default_factory=Provisions)
    origins: dict[str, frozenset[str]] = field(default_factory=dict)
    document: Document | None = None
    names: dict[str, str] = field(default_factory=dict)
    ruleset: Ruleset | None = None


def parts_of_document(document: str) -> list[PartName]:
    return [PartName("declarations", document), PartName("rules", document)]


def parts_in(files: Sequence[LibraryFile]) -> list[PartName]:
    """Documents first, each in the order of its files."""
    documents = dict.fromkeys(file.owner for file in files if file.kind != "ruleset")
    rulesets = dict.fromkeys(PartName("ruleset", file.owner) for file in files if file.kind == "ruleset")
    return [*(name for document in documents for name in parts_of_document(document)), *rulesets]


def with_needs(names: Iterable[PartName], needs_of: Callable[[PartName], Iterable[PartName]]) -> list[PartName]:
    found = list(dict.fromkeys(names))
    for name in found:
        found += sorted(set(needs_of(name)) - set(found))
    return found


def assembled(parts: Mapping[PartName, Part], units: UnitTable, sources: Sequence[LibraryFile]) -> Library:
    """The provisions stand in the order of `parts`, and within a document as they are written."""
    loaded = {key: found for part in parts.values() for key, found in part.provisions.held.items()}
    documents = {name.owner: part.document for name, part in parts.items() if part.document}
    names = {
        owner: {name: key for name, key in parts[PartName("declarations", owner)].names.items() if key in loaded}
        for owner in documents
    }
    provisions = Provisions({key: loaded[key] for own in names.values() for key in own.values()})
    axes = _axes(provisions)
    if len(axes) > MOST_AXES:
        raise error(f"a library can have {MOST_AXES} axes at most", axes[-1].place)
    rulesets = {name.owner: part.ruleset for name, part in parts.items() if part.ruleset}
    steps = [step for ruleset in rulesets.values() for step in ruleset.steps]
    carried = [other for step in steps if step.carried for other in step.carried.steps]
    return Library(
        documents=documents,
        provisions=provisions | {step.condition.id: step.condition for step in (*carried, *steps)},
        scopes={owner: names.get(COMMON, {}) | own for owner, own in names.items()},
        rulesets=rulesets,
        axes=tuple(axis.id for axis in axes),
        units=units,
        sources=tuple(sources),
    )


def _axes(provisions: Provisions) -> list[Provision]:
    """The axis of most common inputs comes first, where it costs arrays the fewest dimensions."""
    uses = Counter(axis for key in provisions if key.startswith(f"{COMMON}.") for axis in provisions[key].shape.axes)
    return sorted(provisions.of_kind("axis"), key=lambda axis: (-uses[axis.id], axis.id))
