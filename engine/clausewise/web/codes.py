"""The routes that show the library."""

from collections.abc import Iterable
from typing import Annotated

from fastapi import APIRouter, Query
from pydantic import BaseModel, Field

from clausewise.committee.publishing import provision_blocks
from clausewise.diagnostics import Problems
from clausewise.files import MOST_BYTES
from clausewise.inputs.contents import text_under
from clausewise.inputs.dossier import later_keys
from clausewise.library.building_keys import BUILDING_KEYS, COVER, PROSE, TITLE_BLOCK
from clausewise.library.model import Library
from clausewise.library.provision import Provision
from clausewise.library.sources import COMMON, proposals
from clausewise.reading.located import as_fields
from clausewise.reading.yaml_text import read_yaml
from clausewise.reports.documents.equations import Typesetter
from clausewise.reports.documents.model import Heading
from clausewise.resources import examples
from clausewise.web.markup import blocks_html, symbol_html
from clausewise.web.search import is_among_rows, search
from clausewise.web.served import TheLibrary, TheServedLibrary

router = APIRouter(tags=["Browse the codes"])


class Document(BaseModel):
    id: str
    name: str
    title: str
    note: str
    not_encoded: list[str]


class Ruleset(BaseModel):
    id: str
    title: str
    description: str
    next: str = Field(description="The ruleset that takes up a building which fails this one.")


class Example(BaseModel):
    id: str
    name: str
    rules: str


class Catalogue(BaseModel):
    documents: list[Document]
    rulesets: list[Ruleset]
    examples: list[Example]
    proposals: list[str]
    axes: list[list[str]] = Field(description="The labels of each axis, such as x and y.")
    title_block: dict[str, str]
    cover: dict[str, str] = Field(description="Further lines of the title block, by key.")
    prose: dict[str, str] = Field(description="The titles of the report's parts that the engineer writes, by key.")
    reserved_keys: list[str] = Field(description="The keys of a building that are not inputs.")
    most_bytes: int = Field(description="The largest request.")


class Entry(BaseModel):
    id: str
    title: str
    symbol_html: str
    clause: str
    kind: str
    evidence: str
    by_row: bool = Field(default=False, description="A search found it by the name of a row or a choice.")


class Found(BaseModel):
    total: int
    provisions: list[Entry]


class Page(Entry):
    rule_html: str = Field(description="Its clause, evidence, and typeset formula or table.")
    range: str
    choices: list[str]
    uses: list[Entry]
    used_by: list[Entry]
    required_by: list[str] = Field(description="The titles of the rulesets that run this check.")


class Test(BaseModel):
    """One run of a golden file, and the values that it holds a provision to."""

    file: str
    title: str
    publication: str = Field(description="Empty if the values were calculated independently, and are not in print.")
    id: str = Field(description="The provision tested, which may be another document's adopted copy.")
    values: list[str]


@router.get("/library")
def catalogue(library: TheLibrary, served: TheServedLibrary) -> Catalogue:
    """The documents, rulesets, examples and proposals."""
    listed = []
    for name, path in examples().items():
        data = as_fields(read_yaml(path, Problems()), "a building")
        listed.append(Example(id=name, name=text_under(data, "name") or name, rules=text_under(data, "rules") or ""))
    later = later_keys(library, COMMON)
    return Catalogue(
        documents=[Document.model_validate(one, from_attributes=True) for one in library.documents.values()],
        rulesets=[Ruleset.model_validate(one, from_attributes=True) for one in library.rulesets.values()],
        examples=listed,
        proposals=list(proposals(served.folders)),
        axes=[list(library.provisions[axis].choices) for axis in library.axes],
        title_block=TITLE_BLOCK,
        cover={key: title for key, title in COVER.items() if key in later},
        prose={key: title for key, title in PROSE.items() if key in later},
        reserved_keys=[*BUILDING_KEYS, *later],
        most_bytes=MOST_BYTES,
    )


@router.get("/provisions")
def find_provisions(
    library: TheLibrary,
    q: Annotated[str, Query(max_length=200, description="A clause, a symbol or some words.")] = "",
    document: str = "",
    limit: Annotated[int, Query(ge=1)] = 50,
) -> Found:
    """Searches the library, or one document of it."""
    found = search(library, q, document and library.document(document).id)
    entries = _entries(found[:limit])
    for entry, provision in zip(entries, found, strict=False):
        entry.by_row = bool(q.strip()) and is_among_rows(q.strip().casefold().replace(" ", "_"), provision)
    return Found(total=len(found), provisions=entries)


@router.get("/provisions/{id}")
def show_provision(id: str, library: TheLibrary) -> Page:
    """A provision, typeset, with what it uses and what uses it."""
    provision = library.provision(id)
    blocks = provision_blocks(provision, Typesetter(library, most_terms=100))
    return Page(
        **_entries([provision])[0].model_dump(),
        rule_html=blocks_html(block for block in blocks if not isinstance(block, Heading)),
        range=provision.range.text if provision.range else "",
        choices=[": ".join(filter(None, (name, provision.choice_titles.get(name)))) for name in provision.choices],
        uses=_entries(map(library.provisions.__getitem__, provision.uses)),
        used_by=_entries(one for one in library.provisions.values() if provision.id in one.uses),
        required_by=[
            ruleset.title
            for ruleset in library.rulesets.values()
            if any(provision.id in step.own_checks for step in ruleset.steps)
        ],
    )


@router.get("/provisions/{id}/tests")
def tests_of_provision(id: str, library: TheLibrary, served: TheServedLibrary) -> list[Test]:
    """The worked examples that hold this provision, or an adopted copy of it, to a value."""
    tests = []
    copies = _copies(library.provision(id), library)
    for golden in (golden for golden in served.goldens() if not golden.amendments):
        for run in golden.runs(library, Problems(), copies):
            values = [
                " ".join(
                    [
                        *([f"{', '.join(one.names)}:"] if one.names else []),
                        f"{one.corrected} (misprinted as {one.printed})" if one.corrected else one.printed,
                    ]
                )
                for one in run.expectations
            ]
            tests.append(
                Test(
                    file=golden.name,
                    title=f"{golden.data['title']}: {run.title}",
                    publication=golden.data.get("publication", "") if golden.published else "",
                    id=run.expectations[0].id,
                    values=values,
                )
            )
    return sorted(tests, key=lambda test: not test.publication)


def _copies(provision: Provision, library: Library) -> set[str]:
    return {key for key, found in library.provisions.items() if found.place == provision.place}


def _entries(provisions: Iterable[Provision]) -> list[Entry]:
    return [
        Entry(
            id=one.id,
            title=one.title,
            symbol_html=symbol_html(one),
            clause=one.cited,
            kind=one.kind,
            evidence=one.evidence,
        )
        for one in provisions
    ]
