"""A ruleset's form, for a page to draw."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from functools import cache
from typing import Literal

from pydantic import BaseModel, Field

from clausewise.evaluation.values import missing_in
from clausewise.forms.form import form_for, unit_to_ask
from clausewise.inputs.batch import ANSWERS
from clausewise.language.printer import to_text
from clausewise.language.tree import Node
from clausewise.language.types import ChoiceType, CurveType, SetType, TruthType
from clausewise.library.model import Library
from clausewise.library.provision import Provision
from clausewise.library.ruleset import Ruleset
from clausewise.reading.located import Fields, Items
from clausewise.units.display import Display
from clausewise.units.table import NO_UNIT
from clausewise.verdicts.assessment import Assessment
from clausewise.web.markup import symbol_html

Kind = Literal["number", "choice", "set", "curve"]
_KINDS: dict[type, Kind] = {ChoiceType: "choice", TruthType: "choice", SetType: "set", CurveType: "curve"}


class Question(BaseModel):
    id: str
    key: str = Field(description="Its key in a building file.")
    title: str
    symbol_html: str
    description: str
    kind: Kind
    units: list[str] = Field(description="The unit to ask for. A curve has one for x and one for y.")
    choices: list[tuple[str, str]] = Field(description="Each choice's name and title.")
    labels: list[str] = Field(description="It can be stated for each of these, as `frames.x`.")
    default: str = Field(description="The formula that stands in if it is left blank.")
    needed: bool = Field(default=False, description="A check is open for want of it.")


class Grid(BaseModel):
    """A list, such as the stories."""

    id: str
    key: str
    row_name: str
    title: str
    description: str
    ordered: bool
    may_be_empty: bool
    parents: list[tuple[str, str]] = Field(description="Of each list that holds it: the key in a row, and its own.")
    columns: list[Question]


class Statement(BaseModel):
    id: str
    name: str
    title: str
    statement: str
    clause: str
    answers: list[str]


class Checklist(BaseModel):
    title: str
    statements: list[Statement]


class Questions(BaseModel):
    """What could still change the result, and what is stated already."""

    inputs: list[Question]
    lists: list[Grid]
    checklists: list[Checklist]


def question(provision: Provision, library: Library, display: Display, needed: bool = False) -> Question:
    kind = provision.type
    choices = ("yes", "no") if isinstance(kind, TruthType) else provision.choices
    axes = [axis for axis in library.axes if axis in provision.shape.axes]
    return Question(
        id=provision.id,
        key=provision.key or provision.name,
        title=provision.title,
        symbol_html=symbol_html(provision),
        description=provision.description,
        kind=_KINDS.get(type(kind), "number"),
        units=[str(display.unit(side.unit or NO_UNIT)) for side in (kind.x, kind.y)]
        if isinstance(kind, CurveType)
        else [unit_to_ask(provision, display)],
        choices=[(name, provision.choice_titles.get(name, "")) for name in choices],
        labels=list(library.provisions[axes[0]].choices) if axes else [],
        default=to_text(provision.body).replace("[]", "none")
        if provision.kind == "input" and isinstance(provision.body, Node)
        else "",
        needed=needed,
    )


def questions(assessment: Assessment, display: Display) -> Questions:
    library, building = assessment.evaluator.library, assessment.building
    keys, data = library.keys(assessment.ruleset.document), building.file.data
    parts = [data, *([data["states"][building.state]] if building.state else [])]
    # A value that is mistyped, or is being retyped, keeps its field.
    form = form_for(assessment, display, (key for part in parts for key in _mentioned(part, keys)))
    missing = {cause.provision for cause in missing_in(assessment.causes)}

    def asked(inputs: list[Provision]) -> list[Question]:
        return [question(found, library, display, found.id in missing) for found in inputs]

    def grid(declared: Provision, inputs: list[Provision]) -> Grid:
        parents = [library.provisions[parent] for parent in declared.shape.level[:-1]]
        return Grid(
            id=declared.id,
            key=declared.key,
            row_name=declared.name.replace("_", " "),
            title=declared.title,
            description=declared.description,
            ordered=declared.ordered,
            may_be_empty=declared.may_be_empty,
            parents=[(parent.name, parent.key) for parent in parents],
            columns=asked(inputs),
        )

    decided = _steps_decided(assessment.ruleset, library)
    return Questions(
        inputs=asked(sorted(form.inputs, key=lambda found: (found.body is not None, -decided[found.id]))),
        lists=[grid(*entry) for entry in form.lists],
        checklists=[
            Checklist(title=title, statements=list(map(_statement, checks))) for title, checks in form.statements
        ],
    )


def _steps_decided(ruleset: Ruleset, library: Library) -> Counter[str]:
    """How many steps each provision helps to rule in or out. Stating those first shortens the form most."""

    @cache
    def behind(key: str) -> frozenset[str]:
        return frozenset([key]).union(*map(behind, library.provisions[key].uses))

    return Counter(key for step in ruleset.steps for key in behind(step.condition.id))


def _statement(check: Provision) -> Statement:
    return Statement(
        id=check.id,
        name=check.name,
        title=check.title,
        statement=check.statement,
        clause=check.cited,
        answers=list(check.answers or ANSWERS.names),
    )


def _mentioned(data: Fields, keys: dict[tuple[str, ...], dict[str, Provision]]) -> Iterator[str]:
    lists = {key: found for known in keys.values() for key, found in known.items() if found.kind == "list"}
    for key, written in data.items():
        if found := lists.get(key) or keys[()].get(key.partition(".")[0]):
            yield found.id
        if key in lists and isinstance(written, Items):
            known = keys.get(lists[key].shape.level, {})
            stems = {name.partition(".")[0] for row in written if isinstance(row, Fields) for name in row}
            yield from (known[stem].id for stem in stems if stem in known)
