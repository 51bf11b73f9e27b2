"""Amendments: overlays that add, replace or repeal provisions, table cells and ruleset steps."""

from __future__ import annotations

import hashlib
import json
import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from clausewise.compiler.definitions import BODIES, SECTIONS, Definitions, add_once, describe_provision
from clausewise.compiler.entries import Definition
from clausewise.compiler.tables import grid_cells
from clausewise.diagnostics import Problems, error, quoted, suggest
from clausewise.files import decode
from clausewise.library.amendment import Amendment, Change
from clausewise.library.provision import DECLARATIONS
from clausewise.library.sources import LibraryFile
from clausewise.reading.located import Fields, Items, Text, one_or_more
from clausewise.reading.schema import validate
from clausewise.reading.yaml_text import parse_yaml

VERBS = ("add", "replace", "repeal")
_PAYLOADS = ("provision", "input", "list", "cell", "step", "ruleset", "document")
_WORDING = (
    "title",
    "description",
    "symbol",
    "interpretation",
    "evidence",
    "worked",
    "source",
    "clause",
    "follow_up",
    "replaces",
)


def fingerprint(spec: Fields) -> str:
    """Eight characters that change with what a provision or step does, but not with its wording or layout."""
    rule = _without(spec, (*_WORDING, "agrees", "given_within", "worse", "eased_by"))
    if "table" in rule:
        rule["table"] = _without(rule["table"], ("recalled",))
    if "cases" in rule:
        rule["cases"] = [_without(case, ("evidence",)) for case in rule["cases"]]
    text = re.sub(r"\s|\\n", "", _spelled_out(json.dumps(rule, sort_keys=True)))
    return hashlib.sha256(text.encode()).hexdigest()[:8]


def _spelled_out(formula: str) -> str:
    """With the longer spelling of each short word, so that taking one up makes no amendment stale."""
    pieces, closings = [], []
    for piece in re.split(r"((?:\b|(?<=\\n))(?:shown|presumed)\(|[()])", formula):
        if piece.endswith("("):
            closings.append({"shown(": ", no)", "presumed(": ", yes)"}.get(piece, ")"))
            piece = "(" if piece == "(" else "first_known("
        pieces.append(closings.pop() if piece == ")" and closings else piece)
    return "".join(pieces)


def _without(spec: Fields, keys: Sequence[str]) -> dict[str, Any]:
    return {key: value for key, value in spec.items() if key not in keys}


def amend(
    definitions: Definitions, files: Sequence[LibraryFile], problems: Problems
) -> tuple[list[Amendment], set[str]]:
    """Changes `definitions`, which must be fresh. Gives the amendments as applied, and the ids they touched."""
    overlays = []
    for file in files:
        with problems.gathering():
            data: Any = parse_yaml(decode(file.content, file.name), problems)
            if not validate(data, "amendment", problems):
                overlays.append(_Overlay(file, data, definitions))
    problems.raise_any()
    _refuse_alternatives(overlays)
    claims: dict[tuple[str, ...], Text] = {}
    touched: set[str] = set()
    # Additions come first, so that they are adopted like any other provision.
    for additions in (True, False):
        for overlay in overlays:
            for entry in overlay.data["changes"]:
                with problems.gathering(entry.place):
                    if ("add" in entry and "step" not in entry) == additions:
                        touched |= overlay.apply(entry, claims)
    return [overlay.record() for overlay in overlays], touched


def _refuse_alternatives(overlays: Sequence[_Overlay]) -> None:
    """Two that add the same thing would go on to clash in every part of it, so the first clash speaks for all."""
    added: dict[str, tuple[Text, _Overlay]] = {}
    for overlay in overlays:
        for target in (entry["add"] for entry in overlay.data["changes"] if "add" in entry):
            earlier, author = added.setdefault(target, (target, overlay))
            if author is not overlay:
                hint = f"Withdraw this one or {quoted(author.data['title'])}."
                raise error(f"two amendments add {target}", target.place, hint, earlier.place)


@dataclass(slots=True)
class _Overlay:
    file: LibraryFile
    data: Fields
    definitions: Definitions
    changes: dict[int, Change] = field(default_factory=dict)

    def record(self) -> Amendment:
        words = {
            key: " ".join(self.data.get(key, "").split()) for key in ("title", "proposer", "status", "summary", "rules")
        }
        changes = tuple(self.changes[id(entry)] for entry in self.data["changes"] if id(entry) in self.changes)
        return Amendment(
            name=self.file.owner, examples=tuple(one_or_more(self.data.get("examples"))), changes=changes, **words
        )

    def apply(self, entry: Fields, claims: dict[tuple[str, ...], Text]) -> set[str]:
        verbs, payloads = ([key for key in keys if key in entry] for keys in (VERBS, _PAYLOADS))
        if len(verbs) != 1 or len(payloads) != (verbs != ["repeal"]):
            hint = f"With add or replace, give one of: {', '.join(_PAYLOADS)}."
            raise error("a change has one of add, replace and repeal", entry.place, hint)
        verb, target = verbs[0], entry[verbs[0]]
        kind = (
            payloads[0]
            if payloads
            else "step"
            if target.partition(".")[0] in self.definitions.rulesets
            else "provision"
        )
        before, touched = self._applied(verb, kind, target, entry)
        stale = before is not None and "was" in entry and not any(_same(entry["was"], form) for form in before)
        claim = (
            str(target),
            *(_squeezed(str(entry["cell"].get(side, ""))) for side in ("row", "column") if kind == "cell"),
        )
        for other, earlier in claims.items():
            # A change written against the result of an earlier one builds on it.
            if (
                other[: len(claim)] == claim[: len(other)]
                and (stale or "was" not in entry)
                and earlier.place.source != target.place.source
            ):
                hint = f"Withdraw one. To build on the other, say so with 'was: {before[0] if before else ''}'."
                raise error(f"two amendments change {target}", target.place, hint, earlier.place)
        claims[claim] = target
        self.changes[id(entry)] = Change(
            verb=verb,
            kind=kind,
            target=str(target),
            reason=" ".join(entry["reason"].split()),
            place=target.place,
            found=before[0] if before else "",
            anchored="was" in entry,
            stale=stale,
        )
        return touched

    def _applied(self, verb: str, kind: str, target: Text, entry: Fields) -> tuple[list[str] | None, set[str]]:
        """The ways to write what stood there before, and the ids that changed."""
        if kind in ("document", "ruleset"):
            return None, self._add_whole(verb, kind, target, entry[kind])
        owner, dot, _ = target.partition(".")
        name = target.piece(len(owner) + 1, len(target))
        owners = self.definitions.rulesets if kind == "step" else self.definitions.documents
        if not dot or owner not in owners:
            raise error(
                f"expected <{'ruleset' if kind == 'step' else 'document'}>.<name>, found {quoted(target)}",
                target.place,
                suggest(owner, owners),
            )
        if kind == "step":
            return self._step(verb, owner, name, entry.get("step")), set()
        if verb == "add" and kind != "cell":
            definition = self._definition(owner, name, entry[kind], kind)
            add_once(self.definitions.documents[owner].written.entries, definition)
            # It may hide a common input of its name from formulas that used that.
            return None, {definition.id, f"common.{name}"}
        entries = self.definitions.documents[owner].entries
        if name not in entries:
            raise error(f"{owner} has no provision {quoted(name)}", name.place, suggest(name, entries))
        old = entries[name]
        if kind == "cell":
            was, spec = _with_cell(old, entry["cell"], target)
            return [was], self._replace(owner, old, self._definition(owner, name, spec, "provision", old))
        forms = [
            fingerprint(old.spec),
            *(old.spec[body] for body in ("formula", "check", "default") if isinstance(old.spec.get(body), str)),
        ]
        if verb == "repeal":
            self.definitions.repealed |= (gone := self._replace(owner, old, None))
            return forms, gone
        if (old.kind in DECLARATIONS) != (kind != "provision"):
            raise error(f"{target} is not a{'n' * (kind == 'input')} {kind}", target.place)
        return forms, self._replace(
            owner, old, self._definition(old.document, name, _overlaid(old.spec, entry[kind]), kind, old)
        )

    def _definition(self, owner: str, name: Text, spec: Fields, kind: str, old: Definition | None = None) -> Definition:
        definition = Definition(
            document=owner,
            name=name,
            kind=SECTIONS.get(f"{kind}s", "formula"),
            spec=spec,
            proposal=str(self.data["title"]),
        )
        for key in ("title", *["clause"] * (kind == "provision"), *["key"] * (kind == "list")):
            if key not in spec:
                raise error(f"'{name}' has no '{key}'", name.place, f"Add '{key}:'.")
        if kind == "provision":
            describe_provision(definition, self.definitions.documents[owner].document, Fields({"evidence": "primary"}))
        if old and old.citation and spec["clause"] is old.spec["clause"]:
            definition.citation, definition.adopted_from, definition.adopted_whole = (
                old.citation,
                old.adopted_from,
                old.adopted_whole,
            )
        if old and spec.get("evidence") is old.spec.get("evidence"):
            definition.evidence, definition.source = old.evidence, old.source
        if old and "worked" not in spec:
            definition.worked = old.worked
        definition.replaces = old.replaces if old else None
        return definition

    def _replace(self, owner: str, old: Definition, new: Definition | None) -> set[str]:
        """Here, and in every document that adopts it from here."""
        touched = set()
        adopters = self.definitions.adopters_of(old.document if old.kind in DECLARATIONS else owner)
        # All adopt first, so that each takes what stood here before.
        for name, entries in [(name, self.definitions.documents[name].entries) for name in adopters]:
            present = entries.get(old.name)
            if present is not None and present.spec is old.spec:
                touched.add(present.id)
                if new is None:
                    del entries[old.name]
                elif name == owner or old.kind in DECLARATIONS:
                    entries[old.name] = new
                else:
                    entries[old.name] = replace(
                        present, name=new.name, kind=new.kind, spec=new.spec, proposal=new.proposal
                    )
        return touched

    def _add_whole(self, verb: str, kind: str, target: Text, spec: Fields) -> set[str]:
        existing = self.definitions.rulesets if kind == "ruleset" else self.definitions.documents
        if verb != "add" or target in existing:
            raise error(
                f"a {kind} can only be added, under a new name", target.place, "To change one, change its parts."
            )
        if kind == "document":
            self.definitions.add_document(str(target), spec, target.place)
        else:
            self.definitions.rulesets.held[str(target)] = spec
            self.definitions.proposed |= {f"{target}.{step}": str(self.data["title"]) for step in spec.get("steps", ())}
        return set()

    def _step(self, verb: str, ruleset: str, name: Text, spec: Fields | None) -> list[str] | None:
        steps = self.definitions.steps_of(ruleset)
        if (verb == "add") == (name in steps):
            state = "already has a" if verb == "add" else "has no"
            raise error(
                f"{ruleset} {state} step {quoted(name)}", name.place, "" if verb == "add" else suggest(name, steps)
            )
        own = self.definitions.rulesets[ruleset]
        kept = Fields({key: step for key, step in own.get("steps", {}).items() if spec is not None or key != name})
        dropped = Items(one_or_more(own.get("without")))
        if spec is not None:
            kept[name] = _overlaid(steps.get(name, Fields()), spec)
            for key in ("title", "clause"):
                if key not in kept[name]:
                    raise error(f"the step has no '{key}'", name.place, f"Add '{key}:'.")
        self.definitions.rulesets.held[ruleset] = _overlaid(own, Fields({"steps": kept}))
        if spec is None and name in self.definitions.steps_of(ruleset):
            self.definitions.rulesets[ruleset]["without"] = Items([*dropped, name])
        self.definitions.proposed[f"{ruleset}.{name}"] = str(self.data["title"])
        return [fingerprint(steps[name])] if name in steps else None


def _overlaid(old: Fields, new: Fields) -> Fields:
    """A new body takes the place of the old, whatever its kind. A judgement stays beside a new check."""
    bodies = [body for body in BODIES if body != "judgement"]
    gone = bodies if any(body in new for body in bodies) else ()
    made = Fields({key: value for key, value in old.items() if key not in gone and key not in new} | new)
    made.place = getattr(new, "place", None) or old.place
    return made


def _squeezed(text: str) -> str:
    """Without spaces, and with each number in one spelling."""
    return re.sub(r"\d*\.\d+", lambda number: f"{float(number[0]):g}", "".join(text.split()))


def _same(first: str, second: str) -> bool:
    return _squeezed(_spelled_out(first)) == _squeezed(_spelled_out(second))


def _with_cell(old: Definition, change: Fields, target: Text) -> tuple[str, Fields]:
    if "table" not in old.spec:
        raise error(f"{target} is not a table", target.place)
    table = old.spec["table"]
    header, *rows = grid = [list(map(str, row)) for row in grid_cells(table["grid"])]
    keys = len(one_or_more(table.get("rows")))
    row = _chosen("row", change, {" | ".join(cells[:keys]): cells for cells in rows})
    column = _chosen("column", change, {heading: at for at, heading in enumerate(header) if at >= keys})
    if re.search(r"[|\n]", change["to"]):
        raise error("a cell cannot hold | or a line break", change["to"].place)
    was, row[column] = row[column], str(change["to"])
    text = Text.at("\n".join(f"| {' | '.join(cells)} |" for cells in grid), change["to"].place)
    return was, _overlaid(
        old.spec, Fields({old.spec.key("table"): _overlaid(table, Fields({table.key("grid"): text}))})
    )


def _chosen(side: str, change: Fields, options: dict[str, Any]) -> Any:
    if side not in change and len(options) == 1:
        return next(iter(options.values()))
    wanted = " | ".join(one_or_more(change.get(side)))
    for label, option in options.items():
        if _same(label, wanted):
            return option
    hint = f"Give '{side}:' as the table writes it: {'; '.join(list(options)[:20])}."
    raise error(f"the table has no {side} {quoted(wanted)}", change.get(side, change).place, hint)
