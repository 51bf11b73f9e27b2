"""The engineer's own word in a building file: given values, answers and waivers."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Protocol

from clausewise.diagnostics import Problems, error, quoted, suggest, unknown_name
from clausewise.inputs.addresses import Address, Entry, addressed
from clausewise.inputs.batch import ANSWERS, NONCOMPLIANT, Stated
from clausewise.inputs.values import read_choice
from clausewise.language.types import TRUTH, Type
from clausewise.library.model import Library
from clausewise.library.provision import CHECKS, Provision
from clausewise.reading.located import Fields, Located, Text, as_text, is_blank, refuse_unknown_keys

ANSWER_TITLES = {"C": "Compliant", "NC": "Noncompliant", "N/A": "Not applicable"}


class Reader(Protocol):
    """What these need of the `BuildingReader`."""

    library: Library
    document: str
    problems: Problems

    def row_names(self, provision: Provision) -> Sequence[str]: ...

    def stated(self, provision: Provision, entries: list[Entry], kind: Type | None = None) -> Stated: ...

    def add(self, provision: Provision, written: Located, address: Address, reason: str, by_name: bool) -> None: ...


def read_given(reader: Reader, given: Fields) -> None:
    seen: dict[str, Text] = {}
    for name, written in given.items():
        if reader.problems.is_full:
            return
        with reader.problems.gathering():
            provision = reader.library.provision(name, reader.document, name.place)
            provision = reader.library.proposed_copy(provision, reader.document)
            if (
                provision.kind == "input"
                and not provision.agrees
                and provision.id not in reader.library.fillers.values()
            ):
                raise error(f"'{name}' is an input", name.place, "State it with the other inputs, not under 'given'.")
            if not provision.takes_a_value:
                raise error(f"'{name}' cannot be given a value", name.place, "A check takes an answer or a waiver.")
            _once(seen, provision.id, name)
            for address, entry in _entries(reader, written, provision, ("value", "reason")):
                if not isinstance(entry, Fields) or not _said(entry, "reason") or is_blank(entry.get("value", Text())):
                    hint = f"Write {name}: {{value: ..., reason: ...}}."
                    raise error("a given value needs its value and a reason", entry.place, hint)
                reader.add(provision, entry["value"], address, _said(entry, "reason"), by_name=True)


def read_answers(reader: Reader, answers: Fields) -> dict[str, Stated]:
    found = {}
    for name, check, written in _by_check(reader, answers):
        with reader.problems.gathering():
            if not check.statement:
                hint = "Supply its inputs." if check.kind == "check" else "The library does not encode it."
                raise error(f"'{name}' cannot be settled by an answer", name.place, hint)
            entries = list(_answers(reader, check, written))
            if check.shape.level and not reader.row_names(check):
                if any(entry.value == NONCOMPLIANT for entry in entries):
                    message = f"'{name}' is answered NC, but the building lists no {check.shape.row_name}"
                    raise error(message, name.place, "Remove the empty list, or change the answer.")
            elif entries:
                found[check.id] = reader.stated(check, entries, ANSWERS)
    return found


def _answers(reader: Reader, check: Provision, written: Located) -> Iterator[Entry]:
    for address, entry in _entries(reader, written, check, ("status", "note", "photo")):
        if isinstance(entry, Fields) and "status" not in entry:
            raise error("the answer has no 'status'", entry.place, "Add 'status:' with C, NC or N/A.")
        status, note = (entry["status"], _said(entry, "note")) if isinstance(entry, Fields) else (entry, "")
        for at, mark in addressed(status, check, reader.library, address, reader.row_names(check)):
            with reader.problems.gathering(mark.place):
                yield Entry(at, read_answer(as_text(mark, "C, NC or N/A"), check), note)


def read_answer(text: str, check: Provision) -> int:
    answer = read_choice(text, ANSWERS.names, ANSWER_TITLES)
    if check.answers and ANSWERS.names[answer] not in check.answers:
        raise error(f"'{check.name}' cannot be {ANSWERS.names[answer]}", hint=f"Answer {' or '.join(check.answers)}.")
    return answer


def read_waivers(reader: Reader, waivers: Fields) -> dict[str, Stated]:
    found = {}
    for name, check, written in _by_check(reader, waivers):
        with reader.problems.gathering():
            entries = []
            for address, entry in _entries(reader, written, check, ("reason",)):
                if not isinstance(entry, Fields) or not _said(entry, "reason"):
                    raise error("a waiver needs a reason", entry.place, f"Write {name}: {{reason: ...}}.")
                entries.append(Entry(address, True, _said(entry, "reason")))
            if entries:
                found[check.id] = reader.stated(check, entries, TRUTH)
    return found


def _by_check(reader: Reader, section: Fields) -> Iterator[tuple[Text, Provision, Located]]:
    by_name = reader.library.seen_from(reader.document, *CHECKS)
    seen: dict[str, Text] = {}
    for name, written in section.items():
        if reader.problems.is_full:
            return
        check = by_name.get(name) or reader.library.provisions.get(name)
        if check is None or check.kind not in CHECKS:
            hint = suggest(name, by_name, "'clausewise check' lists the statements that are open.")
            reader.problems.keep(unknown_name("check", name, name.place, hint))
            continue
        check = reader.library.proposed_copy(check, reader.document)
        with reader.problems.gathering():
            _once(seen, check.id, name)
        yield name, check, written


def _once(seen: dict[str, Text], provision_id: str, name: Text) -> None:
    if seen.setdefault(provision_id, name) is not name:
        raise error(f"{quoted(name)} is given twice", name.place, "Keep one.", seen[provision_id].place)


def _entries(
    reader: Reader, written: Located, provision: Provision, keys: tuple[str, ...]
) -> Iterator[tuple[Address, Located]]:
    def is_whole(fields: Fields) -> bool:
        # A row may be called photo.
        return any(key in fields for key in keys[:2])

    for address, entry in addressed(written, provision, reader.library, None, reader.row_names(provision), is_whole):
        if isinstance(entry, Fields):
            refuse_unknown_keys(entry, keys, reader.problems)
        yield address, entry


def _said(entry: Fields, key: str) -> str:
    return "" if key not in entry or is_blank(entry[key]) else " ".join(as_text(entry[key], f"a {key}").split())
