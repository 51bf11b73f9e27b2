"""A user's record of provisions held against the printed code, and the library as that record grades it."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from clausewise.diagnostics import Problems, Source, error, quoted
from clausewise.files import read_source
from clausewise.language import tree
from clausewise.library.model import Library
from clausewise.library.provision import CONFIRMED, GRADES, Confirmation, Provision
from clausewise.library.table import Table
from clausewise.reading.located import (
    Located,
    as_fields,
    as_items,
    as_text,
    check_format,
    is_blank,
    refuse_unknown_keys,
)
from clausewise.reading.yaml_text import parse_yaml

_NEEDED = ("id", "fingerprint", "by", "against")
KEYS = (*_NEEDED, "page", "date", "differs")


def read_confirmations(source: Source) -> list[Confirmation]:
    problems, found = Problems(), []
    data = as_fields(parse_yaml(source, problems), "'format:' and 'confirmations:'")
    check_format(data)
    refuse_unknown_keys(data, ("format", "confirmations"), problems)
    if "confirmations" in data and not is_blank(data["confirmations"]):
        for entry in as_items(data["confirmations"], "a list of confirmations"):
            with problems.gathering():
                found.append(_confirmation(entry, problems))
    problems.raise_any()
    return found


def _confirmation(written: Located, problems: Problems) -> Confirmation:
    entry = as_fields(written, "a confirmation")
    refuse_unknown_keys(entry, KEYS, problems)
    words = {key: " ".join(as_text(entry[key], "text").split()) for key in KEYS if key in entry}
    for key in _NEEDED:
        if not words.get(key):
            raise error(f"this confirmation has no '{key}'", entry.place, "Delete it, and run 'clausewise confirm'.")
    if "date" in words and not re.fullmatch(r"\d{4}-\d\d-\d\d", words["date"]):
        raise error(f"cannot read the date {quoted(words['date'])}", entry["date"].place, "Write it like 2027-03-31.")
    return Confirmation(**words, lapsed=False)


def with_confirmations(library: Library, files: Sequence[Path]) -> Library:
    """Each provision takes the last word on it as it stands now or, failing that, a confirmation that has lapsed.

    A confirmation is of one id. That a document says a thing does not show that another keeps it, so it reaches no
    adopted copy, nor the original of one.
    """
    provisions, graded = library.provisions, dict[str, Provision]()
    for one in (one for file in files for one in read_confirmations(read_source(file))):
        found, earlier = provisions.get(one.id), graded.get(one.id)
        if found is None or found.evidence not in GRADES:
            continue
        if one.fingerprint == found.fingerprint:
            graded[one.id] = replace(found, confirmation=one) if one.differs else _confirmed(found, one)
        elif not (earlier and earlier.confirmation) or earlier.confirmation.lapsed:
            # What was found to differ has been changed since, which is no news.
            graded[one.id] = found if one.differs else replace(found, confirmation=replace(one, lapsed=True))
    return replace(library, provisions=provisions | graded)


def _confirmed(provision: Provision, confirmation: Confirmation) -> Provision:
    body = provision.body
    if isinstance(body, Table):
        body = replace(body, cells=tuple(replace(cell, recalled=False) for cell in body.cells))
    elif isinstance(body, tree.Cases):
        body = replace(body, cases=tuple(replace(case, recalled=False) for case in body.cases))
    return replace(provision, body=body, evidence=CONFIRMED, source="", confirmation=confirmation)
