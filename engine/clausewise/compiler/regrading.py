"""A value that an amendment changes rests on the amendment, and not on the old value's evidence or reading."""

from __future__ import annotations

from clausewise.compiler.definitions import BODIES
from clausewise.compiler.entries import Definition
from clausewise.compiler.fingerprints import fingerprint, same_in
from clausewise.compiler.grids import Grid
from clausewise.compiler.stacking import History
from clausewise.library.provision import DEVICE
from clausewise.reading.located import Fields, Text

OWN_EVIDENCE = "primary"
"""An amendment is itself the source of what it states."""
MOST_NAMED = 6
_EXCEPT = " (but not for what was amended: "


def with_value_regraded(spec: Fields, change: Fields, old: Definition) -> Fields:
    """Unless the change gives evidence or an interpretation of its own."""
    reworded = old.kind == "text" and fingerprint(spec) != fingerprint(old.spec)
    beside_check = ("judgement",) * ("check" in spec)
    if not reworded and all(same_in(body, old.spec, spec) for body in BODIES if body not in beside_check):
        return spec
    stale = {"interpretation", *("evidence", "source") * (old.evidence != DEVICE)} - change.keys()
    made = _with(Fields({key: value for key, value in spec.items() if key not in stale}), spec)
    if "evidence" in stale:
        made = _with(made, spec, evidence=OWN_EVIDENCE)
    if "source" in stale and old.source:
        made = _with(made, spec, source="")
    return made


def with_all_marked(spec: Fields, old: Definition) -> Fields:
    """In a table that is recalled as a whole each cell is marked, so that one of them can stop being so."""
    if old.evidence != "recalled" or "table" not in spec:
        return spec
    grid = Grid.of(spec["table"])
    for row in grid.rows:
        row.recalled = [True] * len(row.values)
    return Fields(spec | {"table": grid.written(spec.place)})


def with_cells_regraded(spec: Fields, old: Definition, history: History) -> Fields:
    """The other cells keep their source and reading, which say which cells they no longer cover."""
    if old.evidence == DEVICE:
        return spec
    names = list(dict.fromkeys(history.rewritten))
    listed = "; ".join(names[:MOST_NAMED]) + f"; and {len(names) - MOST_NAMED} more" * (len(names) > MOST_NAMED)
    words = {"source": old.source, "interpretation": spec.get("interpretation", "")}
    stated = {key: _excepting(text, listed, len(history.rewritten) > 1) for key, text in words.items() if text}
    return _with(spec, spec, evidence=OWN_EVIDENCE if old.evidence == "recalled" else old.evidence, **stated)


def without_exceptions(text: str) -> str:
    """As it was written, before any cell was amended."""
    return text.partition(_EXCEPT)[0] + "." * (_EXCEPT in text and text.endswith("."))


def _excepting(text: str, names: str, again: bool) -> str:
    """An exception that an earlier edition made stays."""
    kept = (text.rpartition(_EXCEPT)[0] or text if again else text).strip()
    return f"{kept.removesuffix('.')}{_EXCEPT}{names}){'.' * text.strip().endswith('.')}"


def _with(spec: Fields, placed: Fields, **texts: str) -> Fields:
    made = Fields(spec | {Text.at(key, placed.place): Text.at(text, placed.place) for key, text in texts.items()})
    made.place = placed.place
    return made
