"""Nudges each constant, table cell and comparison, and sees whether any golden file notices."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import Any

from clausewise.diagnostics import ClausewiseError, Problems
from clausewise.evaluation.evaluator import Evaluator
from clausewise.goldens.reading import Expectation, read_goldens
from clausewise.goldens.runner import Trial
from clausewise.language import tree
from clausewise.language.printer import to_text
from clausewise.language.types import ChoiceType
from clausewise.library.model import DECLARATIONS, Library, Provision, Table
from clausewise.reports.json_form import FORMAT
from clausewise.reports.wording import aligned

NUDGE = 1.1
_OTHER_EDGE = {"<": "<=", "<=": "<", ">": ">=", ">=": ">", "=": "!=", "!=": "="}


@dataclass(frozen=True, slots=True)
class Outcome:
    """`noticed_by` is `published`, `calculated` or nothing."""

    provision: Provision
    change: str
    noticed_by: str


def _nudged(node: tree.Node, in_a_cell: bool) -> tree.Node | None:
    match node:
        case tree.Number() if node.text != "1" or not node.unit.powers or in_a_cell:
            # "1 psi" only strips or restores a unit.
            return replace(node, text=f"{float(node.text) * NUDGE or 0.1:g}")
        case tree.Compare():
            return replace(node, operator=_OTHER_EDGE[node.operator])
        case tree.Choice(type=ChoiceType(names)) if in_a_cell and names[1:]:
            return replace(node, name=names[(names.index(node.name) + 1) % len(names)])
        case tree.Constant(name="yes" | "no") if in_a_cell:
            return replace(node, name="no" if node.name == "yes" else "yes")
    return None


def _with_roots(provision: Provision, change: Callable[[tree.Node], tree.Node]) -> Provision:
    body = provision.body
    if isinstance(body, Table):
        axes = [
            replace(
                axis,
                key=change(axis.key),
                points=tuple(map(change, axis.points)),
                bands=tuple(
                    replace(band, limits=tuple((way, change(edge)) for way, edge in band.limits)) for band in axis.bands
                ),
            )
            for axis in body.axes
        ]
        body = replace(body, axes=tuple(axes), cells=tuple(replace(one, value=change(one.value)) for one in body.cells))
    requires = tuple(replace(one, condition=change(one.condition)) for one in provision.requires)
    applies = provision.applies and change(provision.applies)
    return replace(
        provision, body=change(body) if isinstance(body, tree.Node) else body, applies=applies, requires=requires
    )


def mutants(provision: Provision) -> Iterator[tuple[str, Callable[[], Provision]]]:
    """Each in words, with a way to make it."""
    table = provision.body if isinstance(provision.body, Table) else None
    cells = (
        {id(one.value): f"row {table.grid[one.row][0]}, column {table.grid[0][one.column]}: " for one in table.cells}
        if table
        else {}
    )
    for root in provision.nodes():
        for node in root.walk():
            if (changed := _nudged(node, node is root and id(root) in cells)) is not None:
                words = f"{cells.get(id(root), '')}{to_text(node)} -> {to_text(changed)}"
                yield words, partial(_with_roots, provision, _swapping(node, changed))


def _swapping(old: tree.Node, new: tree.Node) -> Callable[[tree.Node], tree.Node]:
    def swap(part: tree.Node) -> tree.Node:
        return new if part is old else part.rebuilt(swap) if part.parts else part

    return swap


@dataclass(slots=True)
class _Witness:
    """A run that passes as it stands, with the provisions that each of its values drew on."""

    trial: Trial
    published: bool
    reaching: list[tuple[Expectation, set[str]]]

    def notices(self, library: Library, changed: set[str], affected: set[str]) -> bool:
        trial = Trial(self.trial.run, self.trial.evaluator.under(library, affected))
        try:
            return any(
                trial.judged(expected)[0].outcome == "failed" for expected, used in self.reaching if used & changed
            )
        except ClausewiseError:
            return True


def _witnesses(library: Library, paths: Sequence[Path], only: set[str]) -> dict[str, list[_Witness]]:
    by_provision, problems = defaultdict(list), Problems()
    for golden in sorted(read_goldens(paths), key=lambda golden: not golden.published):
        for run in () if golden.amendments else golden.runs(library, problems, only):
            trial = Trial(run, Evaluator(library, run.building.batch))
            passing = [expected for expected in run.expectations if trial.judged(expected)[0].outcome != "failed"]
            witness = _Witness(
                trial, golden.published, [(expected, trial.evaluator.reached(expected.id)) for expected in passing]
            )
            for provision_id in set().union(*(used for _, used in witness.reaching)):
                by_provision[provision_id].append(witness)
    problems.raise_any()
    return by_provision


def run_mutations(library: Library, documents: Sequence[str], paths: Sequence[Path]) -> dict[str, list[Outcome]]:
    """A nudge is to the text, so it reaches every document that adopts the provision, and any of them may notice."""
    copies: dict[object, list[Provision]] = defaultdict(list)
    for provision in library.provisions.values():
        if provision.kind not in (*DECLARATIONS, "step"):
            copies[provision.place.source.name, provision.place.start].append(provision)
    groups = [group for group in copies.values() if not documents or any(one.document in documents for one in group)]
    witnesses = _witnesses(library, paths, library.downstream(one.id for group in groups for one in group))
    outcomes: dict[str, list[Outcome]] = {name: [] for name in documents}
    for group in groups:
        changed = {one.id for one in group}
        affected = library.downstream(changed)
        candidates = sorted(
            {id(one): one for key in changed for one in witnesses[key]}.values(), key=lambda one: not one.published
        )
        for variants in zip(*map(mutants, group), strict=False):
            made = {one.id: make() for one, (_, make) in zip(group, variants, strict=True)} if candidates else {}
            mutated = replace(library, provisions={**library.provisions, **made})
            noticing = next((one for one in candidates if one.notices(mutated, changed, affected)), None)
            noticed_by = "" if noticing is None else "published" if noticing.published else "calculated"
            for one in (one for one in group if not documents or one.document in documents):
                outcomes.setdefault(one.document, []).append(Outcome(one, variants[0][0], noticed_by))
    return outcomes


def mutation_json(outcomes: dict[str, list[Outcome]]) -> dict[str, Any]:
    documents = [
        {
            "document": name,
            "mutations": len(own),
            "noticed": sum(bool(one.noticed_by) for one in own),
            "noticed_by_published": sum(one.noticed_by == "published" for one in own),
        }
        for name, own in outcomes.items()
    ]
    unnoticed = [
        {"id": one.provision.id, "place": str(one.provision.place), "change": one.change}
        for own in outcomes.values()
        for one in own
        if not one.noticed_by
    ]
    return {"format": FORMAT, "documents": documents, "unnoticed": unnoticed}


def mutation_text(outcomes: dict[str, list[Outcome]]) -> str:
    data = mutation_json(outcomes)
    lines = list(
        dict.fromkeys(f"{one['place']}: {one['id'].partition('.')[2]}: {one['change']}" for one in data["unnoticed"])
    )
    rows = [
        (
            one["document"],
            str(one["mutations"]),
            *(f"{one[key] / max(one['mutations'], 1):.0%}" for key in ("noticed", "noticed_by_published")),
        )
        for one in data["documents"]
    ]
    heading = ["No golden file notices these:", *lines, ""] if lines else []
    return "\n".join([*heading, *aligned([("document", "mutations", "noticed", "by published values alone"), *rows])])
