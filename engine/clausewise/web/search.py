"""Finds provisions by clause, symbol or word, or by the name of a row or a choice."""

import re

from clausewise.library.model import Library
from clausewise.library.provision import Provision
from clausewise.library.table import Table


def search(library: Library, query: str, document: str = "") -> list[Provision]:
    """Those that match every word: the closest first, and then by clause."""
    typed = query.replace("§", " ").replace(",", " ").split()
    words = [word.casefold() for word in typed]
    ranked = []
    for provision in library.provisions.values():
        if provision.kind != "step" and document in ("", provision.document):
            scores = [_score(word, provision, library) for word in words]
            if all(scores):
                # Fa and fa are different things.
                score = sum(scores) + (provision.name in typed or provision.symbol in typed)
                ranked.append((-score, len(provision.adopted_from), _clause_numbers(provision), provision))
    return [entry[-1] for entry in sorted(ranked, key=lambda entry: entry[:-1])]


def _score(word: str, provision: Provision, library: Library) -> int:
    names = (provision.id, provision.name, provision.symbol)
    if _bare(word) and _bare(word) in map(_bare, names):
        return 8
    clause = provision.citation.clause.casefold() if provision.citation else ""
    # 3.5 finds §3.5.2, but neither §13.5 nor §3.51.
    if word in clause and (found := re.search(rf"(?<![\w.-]){re.escape(word)}(?!\d)([.-]\d)?", clause)):
        return 5 if found[1] else 6
    if word in provision.title.casefold():
        return 4 if word in provision.title.casefold().split() else 3
    if len(word) > 2 and is_among_rows(word, provision):
        return 3 if isinstance(provision.body, Table) else 2
    prose = (*names, provision.statement, provision.description, library.documents[provision.document].name)
    return 1 if word in " ".join(prose).casefold() else 0


def is_among_rows(word: str, provision: Provision) -> bool:
    """Such as a town, in a table of zones or among the choices of an input."""
    body = provision.body
    names = [label for axis in body.axes for label in axis.labels if not axis.bands] if isinstance(body, Table) else []
    names += [*provision.choices, *provision.choice_titles.values()] if provision.kind == "input" else []
    return bool(re.search(rf"(?<![^\W_]){re.escape(word)}", " ".join(names).casefold()))


def _bare(symbol: str) -> str:
    """S_DS is found as SDS, and f'_c as fc."""
    return symbol.casefold().replace("_", "").replace("'", "").replace("′", "")


def _clause_numbers(provision: Provision) -> tuple[bool, list[int]]:
    clause = provision.citation.clause if provision.citation else ""
    return not clause, [*map(int, re.findall(r"\d+", clause))]
