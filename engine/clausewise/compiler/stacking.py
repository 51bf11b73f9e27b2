"""What amendments have done so far to one provision or step, and whether the next change can follow them."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass, field

from clausewise.compiler.definitions import BODIES
from clausewise.compiler.fingerprints import (
    LISTS,
    Version,
    fingerprint,
    first_fingerprint,
    parts_of,
    released_version,
    same_in,
    same_text,
    worded_fingerprint,
)
from clausewise.diagnostics import error, quoted
from clausewise.reading.located import Fields, Items, Text

_IN_PARTS = ("table", "choices", "checks", "where_stated")
_NOUNS = {"table": "row", "choices": "choice", "checks": "check", "where_stated": "check", "requires": "requirement"}


@dataclass(frozen=True, slots=True)
class Claim:
    """A change to some `keys`, or with none a repeal. With `parts` it changes only those rows, choices or checks."""

    target: Text
    keys: Collection[str]
    parts: set[tuple[str, ...]] | None = None

    def restates(self, key: str) -> bool:
        return not self.keys or key in self.keys or (key == "table" and any(body in self.keys for body in BODIES))

    def meets(self, other: Claim) -> bool:
        if self.parts is None:
            return other.parts is None or any(map(self.restates, other.keys))
        return other.meets(self) if other.parts is None else bool(self.parts & other.parts)


@dataclass(slots=True)
class History:
    """`specs` are the versions that it has been through, each made by the claim before. `rewritten` names cells."""

    specs: list[Fields]
    claims: list[Claim] = field(default_factory=list)
    aliases: dict[str, Version] = field(default_factory=dict)
    rewritten: list[str] = field(default_factory=list)

    def written_against(self, was: str) -> Version | None:
        """The version that a fingerprint stands for."""
        for spec in reversed(self.specs):
            if was in (fingerprint(spec), first_fingerprint(spec), worded_fingerprint(spec)):
                return Version.of(spec)
        if known := self.aliases.get(was) or released_version(was):
            return known
        return Version(was) if any(map(Version(was).holds_in, self.specs)) else None

    def is_stale(self, was: str, version: Version | None, claim: Claim) -> bool:
        now = self.specs[-1]
        if version is None:
            texts = (now[body] for body in ("formula", "check", "default", "text") if isinstance(now.get(body), str))
            return not any(same_text(was, text) for text in texts)
        # A change to the rest of a provision can follow changes to its rows, which it leaves as they are.
        for spec, made_by in reversed([*zip(self.specs, (None, *self.claims), strict=True)]):
            if version.holds_in(spec):
                return False
            if made_by is None or made_by.parts is None or made_by.meets(claim):
                break
        return True

    def note_as_written(self, version: Version, change: Fields) -> None:
        """A later amendment may cite the step that this change gave before the library added checks to it."""
        now = self.specs[-1]
        if now.keys() & {"checks", "where_stated"}:
            lists = {key: Items(version.parts[key]) for key in ("checks", "where_stated") if key in version.parts}
            spec = Fields({key: value for key, value in now.items() if key not in LISTS} | lists | change)
            self.aliases[first_fingerprint(spec)] = Version.of(spec)

    def follow(self, claim: Claim, result: Fields, builds_on_them: bool, found: str) -> None:
        """Raises if it would undo another amendment's change, unless it was written against the result of that."""
        for before, earlier, after in zip(self.specs, self.claims, self.specs[1:], strict=False):
            if earlier.target.place.source == claim.target.place.source or not earlier.meets(claim):
                continue
            if not builds_on_them:
                hint = "Withdraw one." + f" To build on the other, say so with 'was: {found}'." * bool(found)
                if claim.parts is None and any(key in _IN_PARTS for key in claim.keys):
                    hint = f"Change only a 'row:', 'choice:' or 'check:', and both can apply. Or else: {hint}"
                raise error(f"two amendments change {claim.target}", claim.target.place, hint, earlier.target.place)
            if claim.parts is None:
                _refuse_loss(claim, earlier, before, after, result)
        self.claims.append(claim)
        self.specs.append(result)


def _refuse_loss(claim: Claim, earlier: Claim, before: Fields, after: Fields, result: Fields) -> None:
    had, kept = parts_of(before), parts_of(result)
    for key, names in parts_of(after).items():
        lost = [name for name in names if name not in had.get(key, ()) and name not in kept.get(key, ())]
        if lost and key in _IN_PARTS and not same_in(key, after, result):
            noun = _NOUNS[key]
            message = f"this drops the {noun} {quoted(lost[0])}, which another amendment adds to {claim.target}"
            hint = f"Add only your own, with '{noun}:'. If that one should go, repeal it by name."
            raise error(message, claim.target.place, hint, earlier.target.place)
