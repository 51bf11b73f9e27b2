"""Looks through provisions, rulesets and amendments for faults, and says where it cannot decide."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

from clausewise.committee.cautions import Applicability, dropped_guards, silent_omissions
from clausewise.committee.inspection import Remark, fault, inspect
from clausewise.committee.loose_ends import loose_ends, overwritten
from clausewise.compiler.amendments import amend
from clausewise.compiler.cache import CachedLibrary
from clausewise.compiler.definitions import Definitions
from clausewise.compiler.limits import refuse_excess
from clausewise.diagnostics import ClausewiseError, Place, Problem, Problems, Source, error
from clausewise.files import read_source
from clausewise.inputs.layout_keys import is_for_drafting
from clausewise.library.amendment import Amendment
from clausewise.library.model import Library
from clausewise.library.sources import COMMON, LibraryFile, amendment_file, library_files, proposals, yaml_files
from clausewise.reports.json_form import FORMAT
from clausewise.resources import BUNDLED


def lint_paths(paths: Sequence[Path], folders: Sequence[Path]) -> list[Remark]:
    """With no paths, the whole library and its proposals. A library that does not compile says why."""
    folders, amendments, within = list(folders), [], []
    for path in paths:
        path = next(
            (found for found in (path, BUNDLED / path, proposals(folders).get(path.stem)) if found and found.exists()),
            path,
        )
        files = yaml_files(path) if path.is_dir() else [path]
        amendments += (own := [file for file in files if re.search(r"(?m)^changes:", read_source(file).text)])
        if len(own) < len(files) or not files:
            folders.append(_library_of(path))
            within.append(path.resolve())
    try:
        refuse_excess(map(amendment_file, amendments))
        cached = CachedLibrary(library_files(folders))
        own_files = [file for file in cached.files if not paths or _lies_within(file, within)]
        library = cached.whole() if own_files else None
    except ClausewiseError as failure:
        return [Remark("error", problem) for problem in failure.problems]
    remarks = []
    if library:
        names = {file.name for file in own_files}
        owners = {file.owner for file in own_files}
        chosen = {key for key, found in library.provisions.held.items() if found.document in owners}
        found = _of_library(library, Definitions(cached.files, Problems()), chosen, owners)
        remarks = [remark for remark in found if remark.problem.place and remark.problem.place.source.name in names]
    for path in amendments if paths else proposals(folders).values():
        remarks += lint_amendment(amendment_file(path), folders)
    return list(dict.fromkeys(remarks))


def lint_amendment(file: LibraryFile, folders: Sequence[Path], earlier: Sequence[LibraryFile] = ()) -> list[Remark]:
    try:
        cached = CachedLibrary(library_files(folders))
        library = cached.amended([*earlier, file], passing=True)
    except ClausewiseError as failure:
        return [Remark("error", problem) for problem in failure.problems]
    return amendment_remarks(file, library, cached)


def file_remarks(name: str, owner: str, library: Library, cached: CachedLibrary) -> list[Remark]:
    """On one file of a library that compiles."""
    own = (library.provisions[key] for key, found in library.provisions.held.items() if found.document == owner)
    chosen = {found.id for found in own if found.place.source.name == name}
    found = _of_library(library, Definitions(cached.files, Problems()), chosen, {owner})
    return [remark for remark in found if remark.problem.place and remark.problem.place.source.name == name]


def amendment_remarks(file: LibraryFile, library: Library, cached: CachedLibrary) -> list[Remark]:
    """`library` is `cached` under the amendment, which may follow others."""
    return remarks_on(library.amendments[-1:], library, cached)


def remarks_on(amendments: Sequence[Amendment], library: Library, cached: CachedLibrary) -> list[Remark]:
    definitions = Definitions(cached.files, Problems())
    amend(definitions, [one for one in library.sources if one.kind == "amendment"], Problems())
    held = library.provisions.held.items()
    proposed = {key for key, found in held if found.proposal and any(one.title in found.proposal for one in amendments)}
    changes, old = [change for one in amendments for change in one.changes], cached.whole()
    remarks = list(_of_library(library, definitions, proposed, {one.target for one in changes}))
    remarks += (remark for change in changes for remark in loose_ends(change, old, library))
    remarks += (remark for one in amendments for remark in overwritten(one.changes))
    for change in changes:
        if change.stale:
            remarks.append(Remark("stale", change.staleness))
        elif change.found and not change.anchored:
            problem = Problem(
                "this does not say what it was written against", change.place, f"Add 'was: {change.found}'."
            )
            remarks.append(Remark("unanchored", problem, "note"))
    return list(dict.fromkeys(remarks))


def _library_of(path: Path) -> Path:
    if path.is_dir() and any((path / part).is_dir() for part in ("provisions", "rules")):
        return path
    for parent in (path, *path.parents, *path.resolve().parents):
        if parent.name in ("provisions", "rules"):
            return parent.parent
    hint = "Provisions go in provisions/<document>/ and rulesets in rules/. An amendment has 'changes:'."
    raise error("this is neither part of a library nor an amendment", Place(Source(str(path))), hint)


def _lies_within(file: LibraryFile, paths: Sequence[Path]) -> bool:
    return any(Path(str(file.stored)).resolve().is_relative_to(path) for path in paths)


def _of_library(library: Library, definitions: Definitions, chosen: set[str], documents: set[str]) -> Iterator[Remark]:
    used = {name for provision in library.provisions.held.values() for name in provision.uses}
    for ruleset in library.rulesets.values():
        used |= {
            *ruleset.basis,
            *ruleset.advice.values(),
            *(name for section in ruleset.outline for name in section.values),
        }
        used |= {
            name
            for chart in ruleset.charts
            for name in (*chart.curves, *chart.rows, *(side for point in chart.points for side in point[1:]))
        }
    applicability = Applicability(library)
    inspected: set[int] = set()
    for provision in library.provisions.of_kind("input"):
        # Two documents may each have an input of one name, since a building file can tell them apart.
        rivals = library.namesakes(provision.shape.level, provision.key) or [provision]
        first = next(one for one in rivals if one.document in (COMMON, provision.document))
        first = next((one for one in rivals if one.document == COMMON), first)
        if first.id != provision.id and provision.id in chosen:
            hint = f"If it is the same thing ({first.title}), take this one out and use that. Otherwise rename it."
            yield fault("name", f"{first.id} is also stated as '{provision.key}'", provision.place, hint, first.place)
    for provision in (found for found in library.provisions.among(chosen) if found.kind != "step"):
        spec = definitions.documents[provision.document].entries[provision.name].spec
        if provision.kind == "input" and provision.id not in used and not is_for_drafting(provision):
            yield fault(
                "unused", f"no provision uses the input '{provision.name}'", provision.place, "Use it, or take it out."
            )
        if id(spec) not in inspected and (provision.proposal or not provision.adopted_from):
            inspected.add(id(spec))
            yield from inspect(provision, spec, library)
            yield from applicability.remarks(provision)
            yield from dropped_guards(provision, spec, library)
    for document in sorted(documents & library.documents.keys()):
        yield from silent_omissions(library.documents[document], library)


def lint_json(remarks: Sequence[Remark]) -> dict[str, Any]:
    def entry(remark: Remark) -> dict[str, Any]:
        problem, place = remark.problem, remark.problem.place
        lined = place is not None and bool(place.source.text)
        where = {
            "file": place and place.source.name,
            "line": place.line if place and lined else None,
            "column": place.column if place and lined else None,
        }
        return {
            **where,
            "severity": remark.severity,
            "kind": remark.kind,
            "message": problem.message,
            "hint": problem.hint,
        }

    faults = sum(remark.severity == "fault" for remark in remarks)
    return {"format": FORMAT, "faults": faults, "notes": len(remarks) - faults, "remarks": list(map(entry, remarks))}


def lint_text(remarks: Sequence[Remark]) -> str:
    counts = lint_json(remarks)
    ordered = sorted(remarks, key=lambda remark: ("fault", "warning", "note").index(remark.severity))
    total = f"{counts['faults'] or 'No'} fault{'s' * (counts['faults'] != 1)}" + (
        f"; {counts['notes']} noted." if counts["notes"] else "."
    )
    return "\n\n".join(
        [*(f"{remark.severity}: " * (remark.severity != "fault") + str(remark.problem) for remark in ordered), total]
    )
