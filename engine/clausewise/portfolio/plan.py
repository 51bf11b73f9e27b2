"""What each column of an inventory is."""

from __future__ import annotations

import difflib
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, Literal

from clausewise.diagnostics import ClausewiseError, Place, Problems, Source, error, quoted, suggest
from clausewise.inputs.addresses import Address, narrowed
from clausewise.inputs.batch import ANSWERS
from clausewise.inputs.headers import folded, split_unit, with_header_unit
from clausewise.inputs.judgements import ANSWER_TITLES, read_answer
from clausewise.inputs.tables import NO_UNIT, Vocabulary
from clausewise.inputs.values import ValueReader, read_choice
from clausewise.inputs.workbook import all_labels
from clausewise.language.types import CurveType, Level, NumberType, Type
from clausewise.library.model import Library
from clausewise.library.provision import CHECKS, Provision
from clausewise.library.ruleset import Ruleset
from clausewise.portfolio.inventory import Inventory
from clausewise.portfolio.mapping import COUNT, KEY, Codes, Renaming, SurveyMapping
from clausewise.reading.cells import as_code, is_error, refuse_spoilt
from clausewise.reading.located import Text, is_blank
from clausewise.units.dimension import PLAIN

ENDS = ("lowest", "highest")
_UNIT_LIKE = re.compile(
    r"%g?|(?<![a-z])(?:percent|pct|gal|deg|[a-z]{1,2}/(?:s|sec)(?:\^?2|²|/s)?)(?![a-z])", re.IGNORECASE
)
Section = Literal["inputs", "given", "answers", "waivers"]


@dataclass(frozen=True, slots=True)
class Field:
    """A column that feeds a provision. With no `column`, it is `constant` for every building.

    `end` is the one of `ENDS` whose row it overrides, where a row stands for all typical ones.
    """

    section: Section
    provision: Provision
    key: str
    labels: Mapping[str, int]
    end: str = ""
    heading: str = ""
    unit: str = ""
    column: int | None = None
    constant: str = ""
    codes: Codes = field(default_factory=Codes)

    @property
    def kind(self) -> Type:
        return ANSWERS if self.section == "answers" else self.provision.type

    @property
    def per_row(self) -> bool:
        return self.section in ("inputs", "given") and bool(self.provision.shape.level) and not self.end


@dataclass(slots=True)
class Plan:
    """`rows` is the list that a building's rows fill. `own` holds the columns that name a building and its rows.

    `length` says how many entries of the list one row stands for, and `count` how many buildings.
    """

    rows: Provision
    reader: ValueReader
    row_word: str
    blank: frozenset[str]
    fields: list[Field] = field(default_factory=list)
    own: dict[str, int] = field(default_factory=dict)
    carried: dict[str, int] = field(default_factory=dict)
    length: Field | None = None
    count: Field | None = None

    @property
    def carried_only(self) -> list[str]:
        """The headings that are copied to the results and feed nothing."""
        used = {found.column for found in (*self.fields, self.length, self.count) if found}
        return [heading for heading, column in self.carried.items() if column not in used]

    def text_of(self, found: Field, cell: str) -> str:
        """A cell as a building file would hold it. Empty if it says that the value is not known."""
        if cell.casefold() in self.blank or as_code(cell) in self.blank or is_blank(Text(cell)):
            return ""
        if cell.casefold() not in found.codes.exact:
            refuse_spoilt(cell, is_prose=found.section == "waivers")
        if not (text := with_header_unit(found.codes.meaning(cell) if found.codes else cell, found.unit)):
            return ""
        # One column serves buildings of all types, so an N/A that a statement does not allow is taken as no answer.
        allowed = found.provision.answers if found.section == "answers" else ()
        return "" if allowed and ANSWERS.names[read_choice(text, ANSWERS.names, ANSWER_TITLES)] not in allowed else text

    def value_of(self, found: Field, text: str) -> Any:
        if found.section == "answers":
            return read_answer(text, found.provision)
        if found.section == "waivers":
            if text.casefold() in ("no", "n", "none", "false", "0", "yes", "y", "true", "1"):
                raise error("a waiver needs a reason", hint="Write the reason, or leave the cell empty.")
            return True
        return self.reader.read(Text(text), found.provision)[0]


def plan_for(
    inventory: Inventory, mapping: SurveyMapping, library: Library, ruleset: Ruleset, lenient: bool = False
) -> Plan:
    """A `lenient` plan passes over the columns that it cannot use, as the library before an amendment must."""
    keys = library.keys(ruleset.document)
    rows = next((found for found in keys[()].values() if found.kind == "list" and found.ordered), None)
    if rows is None:
        raise error("the library has no ordered list for the rows of an inventory to fill")
    plan = Plan(rows, ValueReader(library.units, inventory.marks), inventory.row_word, mapping.blank)
    meant = [*inventory.headings, *mapping.values, *(one.to for each in mapping.columns.values() for one in each)]
    planner, problems = _Planner(plan, library, ruleset.document, meant), Problems()
    renamed = {folded(heading): renamings for heading, renamings in mapping.columns.items()}
    for heading in mapping.columns:
        if folded(heading) not in map(folded, inventory.headings):
            hint = suggest(heading, inventory.headings)
            problems.add(f"{inventory.name} has no column {quoted(heading)}", heading.place, hint)
    for column, written in enumerate(inventory.headings):
        if column == inventory.key:
            plan.own[KEY] = column
        as_written: list[Renaming | None] = [] if column in (inventory.key, inventory.geometry) else [None]
        for renaming in renamed.get(folded(written), as_written):
            with problems.gathering(renaming.to.place if renaming else inventory.place):
                planner.add_column(column, written, renaming, strict=not mapping.columns)
    for heading, value in mapping.values.items():
        with problems.gathering(value.place):
            planner.add_constant(heading, value)
    if not lenient:
        problems.raise_any()
    return plan


class _Planner:
    def __init__(self, plan: Plan, library: Library, document: str, headings: Iterable[str]) -> None:
        self.plan, self.library, self.document = plan, library, document
        levels: tuple[Level, ...] = ((), plan.rows.shape.level)
        keys = library.keys(document)
        inputs = {key: found for level in levels for key, found in keys.get(level, {}).items() if found.kind == "input"}
        # Beside a column `is1893.zone`, one headed `zone` is another document's.
        outright = {".".join(split_unit(heading)[0].split(".")[:2]) for heading in headings}
        inputs = {(own if (own := f"{one.document}.{key}") in outright else key): one for key, one in inputs.items()}
        self.of_others = {one.key for key, one in inputs.items() if key != one.key} | {
            name for name in outright if "." in name and name.partition(".")[2] in inputs and name not in inputs
        }
        checks = library.seen_from(document, *CHECKS)
        computed = {name: library.provisions[target] for name, target in library.scopes[document].items()}
        self.known: dict[str, tuple[Section, Provision, str]] = {
            **{name: ("answers", found, "") for name, found in checks.items()},
            **{f"answers.{name}": ("answers", found, "") for name, found in checks.items()},
            **{f"waivers.{name}": ("waivers", found, "") for name, found in checks.items()},
            **{
                f"given.{name}": ("given", found, "")
                for name, found in computed.items()
                if found.takes_a_value and found.kind != "input" and found.shape.level in levels
            },
            **{key: ("inputs", found, "") for key, found in inputs.items()},
            **{
                f"{end}.{key}": ("inputs", found, end)
                for key, found in inputs.items()
                for end in ENDS
                if found.shape.level
            },
        }
        self.vocabulary = Vocabulary({key: key for key in self.known}, all_labels(library))

    def add_column(self, column: int, heading: str, renaming: Renaming | None, strict: bool) -> None:
        plan, meant = self.plan, renaming.to if renaming else heading
        if (own := folded(meant)) in (KEY, plan.rows.name):
            if plan.own.setdefault(own, column) != column:
                raise error(f"two columns are headed {quoted(meant)}", hint="Keep one.")
        elif own == plan.rows.key or (own == COUNT and renaming):
            if plan.count if own == COUNT else plan.length:
                raise error(f"two columns are headed {quoted(meant)}", hint="Keep one.")
            number = replace(plan.rows, kind="input", type=NumberType(PLAIN), whole=own != COUNT)
            counting = self._coded(Field("inputs", number, own, {}, heading=heading, column=column), renaming)
            plan.count, plan.length = (counting, plan.length) if own == COUNT else (plan.count, counting)
        elif found := self._field(meant):
            found = replace(found, column=column, heading=heading, unit=found.unit or split_unit(heading)[1])
            if renaming and not (found.unit or renaming.codes or renaming.patterns):
                self._refuse_a_lost_unit(found)
            self._add(self._coded(replace(found, unit="") if found.unit.casefold() in NO_UNIT else found, renaming))
        elif meant:
            if is_error(meant):
                raise error(f"the heading of column {column + 1} shows the error {meant}")
            self._refuse_a_loose_unit(meant, strict)
            if own not in ("latitude", "longitude", "name", *self.of_others) and (renaming or strict):
                self._refuse_a_slip(meant, surely=bool(renaming))
            if plan.carried.setdefault(meant.lstrip("# ") or meant, column) != column:
                raise error(f"two columns are headed {quoted(meant)}", hint="Keep one.")

    def _coded(self, found: Field, renaming: Renaming | None) -> Field:
        for value in renaming.samples() if renaming else ():
            self._try(found, value)
        if renaming and renaming.patterns and found.column is not None:
            # A pattern takes only a part of the cell, so the results show the whole.
            self.plan.carried.setdefault(found.heading, found.column)
        return replace(found, codes=renaming.as_codes()) if renaming else found

    def _refuse_a_lost_unit(self, found: Field) -> None:
        """A bare number would be taken in g, or as a plain ratio, whatever the survey's heading says."""
        if str(found.provision.unit) in ("", "g", "%", "rad") and isinstance(found.kind, NumberType):
            stated = _UNIT_LIKE.search(found.heading)
            if stated and not found.provision.whole:
                hint = (
                    f"State it in the mapping, as in '{found.key} ({stated[0]})', or write '{found.key} (-)' for none."
                )
                raise error(f"{quoted(found.heading)} seems to hold a unit", hint=hint)

    def add_constant(self, heading: Text, value: Text) -> None:
        if (found := self._field(heading)) is None:
            raise error(f"unknown input {quoted(heading)}", heading.place, suggest(heading, self.known))
        self._try(found, value)
        self._add(replace(found, heading=str(heading), constant=str(value)))

    def _try(self, found: Field, value: Text) -> None:
        problems = Problems()
        with problems.gathering(value.place):
            self.plan.value_of(found, with_header_unit(value, found.unit))
        problems.raise_any()

    def _refuse_a_slip(self, heading: str, surely: bool) -> None:
        """A misspelt input must not pass for a remark, since its default would then be used."""
        name = folded(split_unit(heading)[0])
        spellings = {folded(key): key for key in self.known}
        nearest = difflib.get_close_matches(re.sub(r"\.\w$", "", name[:80]), spellings, 1, 0.8)
        if surely or (nearest and not heading.startswith("#")):
            hint = f"Did you mean '{spellings[nearest[0]]}'? " if nearest else ""
            hint += "" if surely else "To have it only copied to the results, start it with #."
            raise error(f"unknown column {quoted(heading)}", hint=hint.strip())

    def _refuse_a_loose_unit(self, heading: str, strict: bool) -> None:
        """`damping %` must not pass for a remark either. Beside a mapping, only an input with a default matters."""
        for cut in re.finditer(r"[\s_,(\[{%]", heading[:80]):
            key = self.vocabulary.key(heading[: cut.start()]) or ""
            if found := self.known.get(key) or self.known.get(key.rpartition(".")[0]):
                provision, rest = found[1], heading[cut.start() :].strip(" _,")
                matters = isinstance(provision.type, NumberType) and (strict or provision.body is not None)
                if matters and self._is_unit(rest):
                    hint = f"Write it like '{key} ({provision.unit or '%'})'. To have it only copied, start it with #."
                    raise error(f"cannot tell the unit in the heading {quoted(heading)}", hint=hint)

    def _is_unit(self, text: str) -> bool:
        if text.startswith(("(", "[", "{")) or _UNIT_LIKE.fullmatch(text.removeprefix("in ")):
            return True
        try:
            return bool(text) and self.library.units.parse(text.removeprefix("in ")) is not None
        except ClausewiseError:
            return False

    def _field(self, heading: str) -> Field | None:
        name, unit = split_unit(heading)
        if (key := self.vocabulary.key(name)) is None:
            return None
        stem, labels = key, list[str]()
        while stem not in self.known:
            stem, _, label = stem.rpartition(".")
            labels.insert(0, label)
        section, provision, end = self.known[stem]
        if isinstance(provision.type, CurveType):
            raise error(f"{quoted(heading)} is a curve, which a cell cannot hold")
        if section == "answers" and not provision.statement:
            raise error(f"{quoted(heading)} cannot be settled by an answer", hint="Supply its inputs.")
        address = Address()
        for label in labels:
            address = narrowed(address, Text.at(label, Place(Source(heading))), provision, self.library)
        return Field(section, provision, provision.key or provision.name, address.labels, end, unit=unit)

    def _add(self, found: Field) -> None:
        for other in self.plan.fields:
            if all(getattr(other, part) == getattr(found, part) for part in ("section", "provision", "labels", "end")):
                raise error(f"{quoted(found.heading)} and {quoted(other.heading)} are the same input", hint="Keep one.")
        if found.unit and isinstance(found.kind, NumberType):
            self.plan.reader.units.parse(found.unit)
        self.plan.fields.append(found)
