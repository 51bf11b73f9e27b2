"""What a model says that each of its load cases is."""

from __future__ import annotations

from collections import defaultdict

from clausewise.inputs.analysis_files import GRAVITY, OTHER
from clausewise.inputs.member_forces.load_cases import COMBINATION, QUAKE, first_match
from clausewise.inputs.structural_model.loads import Loads
from clausewise.inputs.structural_model.model import Entry, Model, matches

_SHAKEN = {"U1": "x", "U2": "y"}


def load_cases(model: Model, loads: Loads) -> dict[str, str]:
    """A gravity pattern counts once, through a case that applies it whole. With no such case, it stands for one."""
    lines: dict[str, list[Entry]] = defaultdict(list)
    for entry in model.every("case"):
        if "own_weight" not in entry.numbers:
            lines[entry.text("name")].append(entry)
    labels = {name: _of_pattern(name, model, loads) for name in loads.patterns}
    cases: dict[str, str] = {}
    taken: set[str] = set()
    for name, own in sorted(lines.items(), key=lambda pair: -sum(bool(one.text("pattern")) for one in pair[1])):
        applied = {one.text("pattern"): one.numbers.get("factor", 1) for one in own if one.text("pattern")}
        kinds = {labels.get(pattern, "") for pattern in applied}
        kinds |= {_SHAKEN.get(one.text("shaken"), QUAKE) for one in own if one.text("shaken")}
        is_turned = any(one.numbers.get("angle") for one in own)
        if any(first_match("types", one.text("type")) == OTHER for one in own) or is_turned:
            cases[name] = OTHER
        elif len(kinds) != 1:
            cases[name] = COMBINATION if kinds & {*GRAVITY} else QUAKE
        elif (kind := kinds.pop()) not in GRAVITY:
            cases[name] = kind
        elif {*applied.values()} != {1} or taken & applied.keys():
            cases[name] = COMBINATION
        else:
            cases[name] = kind
            taken |= applied.keys()
    for name, label in labels.items():
        if name not in taken and (label in GRAVITY or name not in cases):
            cases[f"pattern {name}" if name in cases else name] = label
    return cases | {entry.text("name"): COMBINATION for entry in model.every("combination")}


def _of_pattern(name: str, model: Model, loads: Loads) -> str:
    """Blank if it has gravity loads of no known kind."""
    if matches("seismic.*|quake", loads.patterns[name].text("type")):
        quake = model.entries["quake"].get(name)
        axes = {word[0].lower() for word in quake.text("direction").split()} if quake else set()
        return axes.pop() if axes in ({"x"}, {"y"}) else QUAKE
    kind = loads.kinds[name]
    return kind if name in loads.loaded or (kind and name in loads.used) else OTHER
