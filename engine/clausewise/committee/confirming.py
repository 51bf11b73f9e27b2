"""Records what a reader found on holding provisions against the printed code, in the reader's own library."""

from __future__ import annotations

import datetime
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import count
from pathlib import Path
from typing import Any

import yaml

from clausewise.committee.corrections import Corrector
from clausewise.committee.review import can_be_confirmed
from clausewise.compiler.cache import load_library
from clausewise.diagnostics import ClausewiseError, Place, Problems, Source, error, printable
from clausewise.files import read_source, rewrite_atomically
from clausewise.library.confirmations import KEYS, read_confirmations
from clausewise.library.provision import DEVICE, Confirmation, Provision
from clausewise.library.sources import CONFIRMATIONS, amendment_file, is_library
from clausewise.reading.located import FORMAT
from clausewise.reading.sheets import Sheet
from clausewise.reports.wording import some_of
from clausewise.resources import BUNDLED

_START = f"""# Provisions held against the printed code. Delete an entry to withdraw it.
format: {FORMAT}
confirmations:
"""


@dataclass(frozen=True, kw_only=True)
class Answer:
    """On one provision. `agrees` is None if it was not looked up. `printed` and `table` are what the code has.

    `fingerprint` is that of the provision as the reader saw it.
    """

    id: str
    agrees: bool | None
    page: str = ""
    printed: str = ""
    table: Sheet | None = None
    fingerprint: str = ""
    place: Place | None = None


@dataclass(frozen=True)
class Reading:
    """One person's answers. `page` is for those that give none."""

    by: str
    against: str
    answers: Sequence[Answer]
    page: str = ""


@dataclass
class Recorded:
    """`outdated` have changed since the reader saw them. `in_words` differ in a way that no draft could encode."""

    file: Path
    entries: list[Confirmation] = field(default_factory=list)
    drafts: list[Path] = field(default_factory=list)
    outdated: list[str] = field(default_factory=list)
    in_words: list[str] = field(default_factory=list)

    def ids(self, differing: bool) -> list[str]:
        return [one.id for one in self.entries if bool(one.differs) == differing]


def record(readings: Sequence[Reading], folders: Sequence[Path], amend: Sequence[Path] = ()) -> Recorded:
    """Into the last of `folders`. If any answer is at fault, nothing is written."""
    *others, own = folders
    if own.resolve() == BUNDLED:
        raise error("the bundled library keeps no confirmations", Place(Source(str(own))), "Name a folder of your own.")
    loaded = folders if is_library(own) else others
    amendments = [amendment_file(path, loaded) for path in amend]
    library, done, problems = load_library(loaded, amendments=amendments), Recorded(own / CONFIRMATIONS), Problems()
    drafts = []
    for reading in readings:
        corrector = Corrector(library, loaded, amendments, reading.by, reading.against)
        for answer in reading.answers:
            with problems.gathering(answer.place):
                _take(answer, printable(answer.page or reading.page), corrector, done)
        problems.raise_any()
        done.in_words += corrector.in_words
        drafts += [corrector.checked_draft("Corrections from the printed code")] if corrector.changes else []
    if not done.entries:
        cause = f"{some_of(done.outdated)} changed after the sheet was made" if done.outdated else "it has no finding"
        raise error(f"there is nothing to record: {cause}", hint="Under Finding, choose agrees or differs.")
    text = _with_entries(done.file, done.entries)
    own.mkdir(parents=True, exist_ok=True)
    done.drafts += [_new_proposal(own, draft) for draft in drafts]
    rewrite_atomically(done.file, text.encode())
    return done


def _take(answer: Answer, page: str, corrector: Corrector, done: Recorded) -> None:
    provision = corrector.library.provisions.get(answer.id) if answer.agrees is None else None
    if answer.agrees is None and not (provision and (answer.table or answer.printed)):
        return
    provision = _confirmable(corrector.library.provision(answer.id))
    if answer.fingerprint not in ("", provision.fingerprint):
        done.outdated += [provision.id] * (answer.agrees is not None or bool(answer.printed))
        return
    edits = corrector.fill(provision, [answer.table], page, whole=True) if answer.table else None
    if answer.printed and not edits:
        corrector.restate(provision, answer.printed, page)
    differs = " ".join(printable(answer.printed).split()) or (str(edits) if edits else "")
    if answer.agrees and differs:
        hint = "Choose differs, or take the correction out."
        raise error(f"{provision.id} is said to agree, but is also corrected: {differs}", hint=hint)
    if answer.agrees is False and not differs:
        raise error(
            f"{provision.id} is said to differ, but not how", hint="Write what is printed, or correct its table."
        )
    if answer.agrees or differs:
        words = (corrector.by, corrector.against, " ".join(page.split()), datetime.date.today().isoformat(), differs)
        done.entries.append(Confirmation(provision.id, provision.fingerprint, *words))


def _confirmable(provision: Provision) -> Provision:
    if not can_be_confirmed(provision):
        kind = (
            "a device of this library"
            if provision.evidence == DEVICE
            else f"a{'n' * (provision.kind[0] in 'ai')} {provision.kind}"
        )
        hint = "'clausewise review' lists the provisions that can be confirmed."
        raise error(f"{provision.id} is {kind}, and no clause of a printed code", hint=hint)
    return provision


def _with_entries(file: Path, entries: Sequence[Confirmation]) -> str:
    """Added at the end, so that the file is a history and keeps its owner's comments."""
    text = read_source(file).text if file.exists() else _START
    earlier = read_confirmations(Source(str(file), text))
    last = {one.id: one for one in earlier}
    fresh = [one for one in entries if last.get(one.id) != one]
    for start, more in ((text.rstrip("\n") + "\n", fresh), (_START, [*earlier, *fresh])):
        whole = start + "".join(map(_entry_line, more))
        try:
            if read_confirmations(Source(str(file), whole)) == [*earlier, *fresh]:
                return whole
        except ClausewiseError:
            continue  # It is laid out in another way, and is written afresh.
    raise error("cannot write these confirmations so that they read back the same", Place(Source(str(file))))


def _entry_line(one: Confirmation) -> str:
    stated = {key: value for key in KEYS if (value := getattr(one, key))}
    return "  - " + yaml.safe_dump(stated, default_flow_style=True, sort_keys=False, allow_unicode=True, width=10**9)


def _new_proposal(folder: Path, content: bytes) -> Path:
    """Never over an earlier draft, which someone may have worked on."""
    (proposals := folder / "rules" / "proposals").mkdir(parents=True, exist_ok=True)
    names = (proposals / f"corrections-{number}.yaml" for number in count(1))
    path = next(name for name in names if not name.exists() or name.read_bytes() == content)
    rewrite_atomically(path, content)
    return path


def recorded_json(done: Recorded) -> dict[str, Any]:
    return {
        "format": FORMAT,
        "file": str(done.file),
        "confirmed": done.ids(differing=False),
        "differing": done.ids(differing=True),
        "in_words": done.in_words,
        "outdated": done.outdated,
        "amendments": list(map(str, done.drafts)),
    }


def recorded_text(done: Recorded) -> str:
    said = {
        f"Confirmed {len(done.ids(False))}, in {done.file}": done.ids(differing=False),
        "Found to differ from print": done.ids(differing=True),
        "Drafted as an amendment, which applies only under --amend": list(map(str, done.drafts)),
        "The draft only quotes what is printed, and someone must still encode it, for": done.in_words,
        "Not recorded, as they changed after the sheet was made": done.outdated,
    }
    return "\n".join(f"{words}: {some_of(names)}." for words, names in said.items() if names)
