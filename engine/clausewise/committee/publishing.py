"""One provision, typeset from the YAML that runs."""

from __future__ import annotations

from collections.abc import Iterator

from clausewise.committee.redline import borrowed_names
from clausewise.library.provision import Provision
from clausewise.reports.documents.equations import Typesetter, anchor_of
from clausewise.reports.documents.model import (
    Block,
    Heading,
    Paragraph,
    small,
)
from clausewise.reports.documents.typeset_rules import marks_of, rule_blocks, source_line


def provision_blocks(provision: Provision, typesetter: Typesetter) -> Iterator[Block]:
    """One provision alone, with its source and all its guards."""
    yield Heading(3, [provision.title, *marks_of(provision)], anchor_of(provision.id))
    yield source_line(provision)
    for words in filter(None, (*provision.text.splitlines(), provision.statement, provision.description)):
        yield Paragraph([words], leads=provision.body is not None)
    yield from rule_blocks(provision, typesetter)
    yield from borrowed_names(provision, typesetter.library)
    remarks = [f"There is no value where it is not valid: {one.reason}." for one in provision.requires]
    remarks += [f"Interpretation: {provision.interpretation}"] * bool(provision.interpretation)
    remarks += [f"Commentary: {' '.join(provision.commentary.split())}"] * bool(provision.commentary)
    if remarks:
        yield Paragraph([small(" ".join(remarks))])
