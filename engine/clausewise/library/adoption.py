"""One document taking in another's provisions.

An adopted provision is compiled again in the adopting document, so the names in its formula mean
what they mean there: replace the period, and every adopted formula that uses the period follows.
"""

from dataclasses import replace
from graphlib import CycleError, TopologicalSorter

from clausewise.diagnostics import Problems, error, quoted, suggest
from clausewise.library.drafts import DocumentDraft, Draft, Drafts
from clausewise.library.model import DECLARATIONS, DEVICE, GRADES, Citation
from clausewise.reading.located import Fields


def adopt_all(drafts: Drafts, problems: Problems) -> None:
    documents = drafts.documents
    graph = {
        name: [source for source in draft.document.adopts if source in documents] for name, draft in documents.items()
    }
    try:
        order = list(TopologicalSorter(graph).static_order())
    except CycleError as cycle:
        circle = cycle.args[1]
        place = documents[circle[0]].adoptions[0]["document"].place
        raise error(f"documents adopt each other in a circle: {' -> '.join(circle)}", place) from None
    for name in order:
        _adopt(documents[name], documents, problems)


def _adopt(owner: DocumentDraft, documents: dict[str, DocumentDraft], problems: Problems) -> None:
    own = dict(owner.entries)
    replaced = set()
    for adoption in owner.adoptions:
        source = adoption["document"]
        if source not in documents:
            problems.add(f"unknown document {quoted(source)}", source.place, suggest(source, documents))
            continue
        for name, original in documents[source].entries.items():
            present = owner.entries.get(name)
            if present is None:
                owner.entries[name] = _adopted(original, owner, adoption)
            elif name in own and (present.faulty or present.spec.get("replaces") == f"{source}.{name}"):
                present.replaces = original.citation
                replaced.add(name)
            elif present.spec is not original.spec:
                hint = f"Add 'replaces: {source}.{name}' to a provision of this name, or rename it."
                problems.add(f"'{name}' is also adopted from {source}", present.name.place, hint, original.name.place)
    for name, draft in own.items():
        if not draft.faulty and "replaces" in draft.spec and name not in replaced:
            hint = f"A provision replaces the one of the same name in an adopted document: <document>.{name}."
            problems.add(f"cannot replace {quoted(draft.spec['replaces'])}", draft.spec["replaces"].place, hint)
    adopted = owner.entries.keys() - own.keys()
    for name in owner.recited.keys() - adopted:
        problems.add(f"'{name}' is not an adopted provision", owner.recited[name].name.place, suggest(name, adopted))


def _adopted(original: Draft, owner: DocumentDraft, adoption: Fields) -> Draft:
    if original.kind in DECLARATIONS or original.citation is None:
        return original
    copy = replace(original, document=owner.document.id, adopted_from=(original.citation, *original.adopted_from))
    if (recited := owner.recited.get(original.name)) and recited.citation:
        clause = recited.citation.clause or original.citation.clause
        copy.citation = Citation(owner.document.name, clause, original.citation.follow_up)
        copy.adopted_whole = False
        if original.evidence != DEVICE:
            copy.evidence, copy.source = recited.evidence, recited.source
    else:
        copy.citation = Citation(owner.document.name, str(adoption["clause"]))
        copy.adopted_whole = True
        if original.evidence != DEVICE:
            copy.evidence = str(min(adoption["evidence"], original.evidence, key=GRADES.index))
        copy.source = original.source if copy.evidence == original.evidence else ""
    return copy
