"""One ballot for one amendment or several: a voting form, then each item's text, redline, reasons and impact."""

from __future__ import annotations

import datetime
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import TypeVar

from clausewise.committee.code_book import clause_blocks, notation_blocks, procedure_blocks, record_blocks
from clausewise.committee.differences import Comparison, of_amendment
from clausewise.committee.impact import Study
from clausewise.committee.impact_report import impact_blocks, verdict_blocks, verdicts_line
from clausewise.committee.redline import footer_of, redline_blocks, tally
from clausewise.diagnostics import ClausewiseError, error, quoted
from clausewise.library.amendment import Amendment
from clausewise.library.model import Library
from clausewise.reports.documents.equations import anchor_of
from clausewise.reports.documents.model import (
    Banner,
    Block,
    Cell,
    Heading,
    Link,
    Paragraph,
    Report,
    Table,
    cell,
    note_below,
    small,
    strong,
    table,
)

_File = TypeVar("_File")
_VOTES = ("Approve", "Approve with comments", "Reject, with reasons", "Abstain")
_BOX = "[\u00a0\u00a0\u00a0]"


@dataclass(frozen=True, slots=True)
class Notice:
    """The ballot's number and the day on which it closes. A blank is left to be filled in by hand."""

    number: str = ""
    closes: str = ""

    @classmethod
    def of(cls, number: object, closes: object) -> Notice:
        try:
            day = datetime.date.fromisoformat(str(closes).strip()) if closes else None
        except ValueError:
            hint = "Write the year, the month and the day, as in 2027-03-31."
            raise error(f"{quoted(str(closes))} is not a date", hint=hint) from None
        return cls(" ".join(str(number or "").split()), f"{day.day} {day:%B %Y}" if day else "")


@dataclass(frozen=True, slots=True)
class Item:
    """`rests_on` numbers the earlier items without which it cannot apply."""

    study: Study
    rests_on: tuple[int, ...] = ()

    @property
    def amendment(self) -> Amendment:
        return self.study.new.amendments[-1]


def items_of(
    files: Sequence[_File], amended: Callable[[Sequence[_File]], Library], study: Callable[[Library, Library], Study]
) -> Iterator[Item]:
    """Each is voted on alone, so it is studied alone, but for any earlier ones that it builds on."""

    def applies(chosen: Sequence[int]) -> bool:
        try:
            return not amended([files[at] for at in chosen]).amendments[-1].warnings
        except ClausewiseError:
            return False

    for at, file in enumerate(files):
        needed = list(range(at)) if at and not applies([at]) else []
        for earlier in reversed(needed[:]):
            if applies([*(fewer := [one for one in needed if one != earlier]), at]):
                needed = fewer
        before = [files[one] for one in needed]
        yield Item(study(amended(before), amended([*before, file])), tuple(one + 1 for one in needed))


def ballot(whole: Study, items: Sequence[Item], notice: Notice) -> Report:
    """`whole` is the study of all the items together. A lone item needs no other."""
    items = items or [Item(whole)]
    name = f"Ballot {notice.number}".strip()
    blocks = list(_cover(whole, items, notice))
    if len(items) == 1:
        blocks += _parts(items[0], level=1)
        title, subtitle = items[0].amendment.title, name if notice.number else "Proposal for ballot"
    else:
        for number, item in enumerate(items, start=1):
            blocks += [
                Heading(1, [f"Item {number}\u2003{item.amendment.title}"], f"s-item-{number}", new_page=number == 1)
            ]
            blocks += [*_about(item), *_parts(item, level=2)]
        blocks += [Heading(1, ["All the items together"], "s-together"), *verdict_blocks(whole), *impact_blocks(whole)]
        title, subtitle = name, f"{len(items)} proposals"
    footer = f"{name} · " * bool(notice.number) + footer_of(whole.old, whole.new)
    return Report(title, subtitle, footer, list(_anchored_once(blocks)))


def _cover(whole: Study, items: Sequence[Item], notice: Notice) -> Iterator[Block]:
    facts = {"Ballot": notice.number, "Closes": notice.closes}
    yield Table([], [[cell(small(label)), cell(text)] for label, text in facts.items()], (15, 85))
    yield Banner("PROPOSAL", "This is not the code in force.", "note")
    if len(items) == 1:
        yield from (*_about(items[0]), Heading(2, ["Effect"]), *verdict_blocks(whole))
    yield Heading(2, ["Vote"])
    yield Paragraph([small("Mark one box for each item. Give reasons for a rejection below, or on a sheet attached.")])
    rows = []
    for number, item in enumerate(items, start=1):
        effect = f"{verdicts_line(item.study)} {_dependence(item)}".strip() * (len(items) > 1)
        title = Link(item.amendment.title, f"s-item-{number}")
        rows.append([cell(str(number)), cell(title, *note_below(effect)), *(cell(_BOX) for _ in _VOTES)])
    yield from table(["Item", "Proposal", *_VOTES], rows, (6, 47, 11, 13, 13, 10))
    lines = {"Comments": 3, "Member": 1, "Signature, date": 1}
    spaces = [[cell(small(label)), cell(*note_below("\u00a0") * count)] for label, count in lines.items()]
    yield Table([], spaces, (15, 85))


def _dependence(item: Item) -> str:
    return f"It applies only with item {' and '.join(map(str, item.rests_on))}." * bool(item.rests_on)


def _departs(comparison: Comparison) -> bool:
    """A new document differs only from what it adopts, and changes nothing that is in force."""
    return all(one.old is None or one.old.id != one.id for one in comparison.differences)


def _about(item: Item) -> Iterator[Block]:
    amendment, comparison = item.amendment, of_amendment(item.study.old, item.study.new)
    changes = f"{len(amendment.changes)}, all new" if _departs(comparison) else tally(comparison)
    facts = {"Proposer": amendment.proposer, "Status": amendment.status.capitalize(), "Changes": changes}
    facts |= {"Summary": amendment.summary, "Note": _dependence(item)}
    yield Table([], [[cell(small(label)), cell(text)] for label, text in facts.items() if text], (15, 85))
    yield from (Paragraph([strong(f"Warning: {warning}")]) for warning in amendment.warnings)


def _parts(item: Item, level: int) -> Iterator[Block]:
    old, new = item.study.old, item.study.new
    comparison = of_amendment(old, new)
    is_chapter = any(change.kind == "document" for change in item.amendment.changes)
    redline = list(redline_blocks(comparison, with_reasons=False))
    parts = {
        ("Proposed text", "s-text"): list(_proposed_text(item.amendment, comparison)),
        (
            "Departures from the adopted text" if is_chapter and _departs(comparison) else "Redline",
            "s-redline",
        ): redline,
        ("Reasons", "s-reasons"): _reasons(item.amendment, old, new),
        ("Impact study", "s-impact"): [*(verdict_blocks(item.study) if level > 1 else ()), *impact_blocks(item.study)],
    }
    shown = [(title, anchor, blocks) for (title, anchor), blocks in parts.items() if blocks]
    for at, (title, anchor, blocks) in enumerate(shown):
        yield Heading(level, [title], anchor * (level == 1), new_page=level == 1 and not at)
        for one in blocks:
            if level == 1 or not isinstance(one, Heading):
                yield one
            # Within an item, a clause or two need no chapter and section above them.
            elif is_chapter or one.level > 2 or not one.anchor:
                yield replace(one, level=3)


def _proposed_text(amendment: Amendment, comparison: Comparison) -> Iterator[Block]:
    """Whole clauses as they would be printed. A change to a row, a choice or a check is plainer in the redline."""
    new, whole = comparison.new, [change for change in amendment.changes if not change.part]
    for change in whole:
        yield from record_blocks(new.documents[change.target], new) if change.kind == "document" else ()
    differences = [one for one in comparison.differences if one.id in {change.target for change in whole}]
    proposed = [one.new for one in differences if one.new and one.new.kind not in ("step", "list")]
    yield from clause_blocks(proposed, new)
    for one in (one.provision for one in differences if one.new is None):
        yield Paragraph([strong(f"{one.citation or 'Input'}, {one.title}: "), "repealed."])
    for name in dict.fromkeys(change.target.partition(".")[0] for change in whole if change.is_to_ruleset):
        yield from procedure_blocks(new.rulesets[name], new, only_proposed=True)
    if notation := notation_blocks(proposed, new):
        yield from (Heading(2, ["Notation"]), *notation)


def _reasons(amendment: Amendment, old: Library, new: Library) -> list[Block]:
    """Changes in a row that share a target and a reason are given once."""
    parts: dict[tuple[str, str, str, str], list[str]] = {}
    for change in amendment.changes:
        parts.setdefault((change.verb, change.kind, change.target, change.reason), []).append(change.part)
    rows = []
    for number, ((verb, kind, target, reason), names) in enumerate(parts.items(), start=1):
        subject = new.provisions.get(target) or old.provisions.get(target)
        whole = new.rulesets.get(target) or new.documents.get(target)
        title = subject.title if subject else whole.title if whole else target
        named = (
            f"{len(names)} {kind}s" if len(names) > 3 else f"{kind} {'; '.join(names).replace('_', ' ')}".strip(" ;")
        )
        where = f"{verb.capitalize()} {named}" + (
            f", {subject.citation.clause}" if subject and subject.citation else ""
        )
        rows.append([cell(str(number)), cell(Link(title, anchor_of(target)), *note_below(where)), cell(reason)])
    return table(["", "Change", "Reason"], rows, (4, 38, 58))


def _anchored_once(blocks: Sequence[Block]) -> Iterator[Block]:
    """Two items may show one provision, and a link leads to the first."""
    seen: set[str] = set()

    def once(part: Heading | Cell) -> str:
        anchor = "" if part.anchor in seen else part.anchor
        seen.add(anchor)
        return anchor

    for block in blocks:
        if isinstance(block, Heading):
            yield replace(block, anchor=once(block))
        elif isinstance(block, Table):
            yield replace(block, rows=[[replace(one, anchor=once(one)) for one in row] for row in block.rows])
        else:
            yield block
