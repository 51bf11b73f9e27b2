"""Compiles the formula texts of one provision, in the names of its document."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field

from clausewise.compiler.parsing import parsed
from clausewise.diagnostics import error, quoted
from clausewise.functions.catalogue import BUILTINS
from clausewise.language import constants, tree
from clausewise.language.checker import Checker
from clausewise.language.names import Names
from clausewise.language.types import NO_GATHERING, SINGLE, Gathering, NumberType, Shape, Type
from clausewise.library.table import Band
from clausewise.reading.located import Text
from clausewise.units.table import UnitTable

_EDGE_WORDS = {"at least": ">=", "more than": ">", "at most": "<=", "less than": "<"}
_OTHER_WORDS = {
    **dict.fromkeys((">=", "≥", "+", "or more", "and above"), "at least"),
    **dict.fromkeys(("<=", "≤", "up to", "or less", "and below"), "at most"),
    **dict.fromkeys((">", "over", "above", "greater than"), "more than"),
    **dict.fromkeys(("<", "under", "below"), "less than"),
}
_UNIT = r"%|°|(?![eE]-?\d)[A-Za-z]+(?:[-/][A-Za-z]+)*(?:\^\d)?"
_AMOUNT = rf"-?(?:\d+(?:\.\d+)?|\.\d+)(?:[eE][-+]?\d+)?(?: ?(?:{_UNIT}))??"
_BAND_HINT = "Write it like '1 to 3', 'at least 4', or 'more than 0 ft and at most 100 ft'."


@dataclass(slots=True)
class Formulas:
    """`shape` grows to cover every formula compiled so far."""

    names: Names
    units: UnitTable
    parameters: Mapping[str, Type] = field(default_factory=dict)
    shape: Shape = SINGLE
    gathers: Gathering = NO_GATHERING

    def compile(self, text: Text, wanted: Type | None = None, purpose: str = "") -> tree.Node:
        checker = Checker(text, self.names, self.units, self.parameters, BUILTINS)
        checker.gathering = self.gathers
        node = checker.check(parsed(text, self.units), wanted)
        if wanted is not None:
            node = checker.fit(node, wanted, purpose)
        self.shape, self.gathers = checker.joined([node], self.shape), checker.gathering
        return node

    def band(self, text: Text, number: NumberType) -> Band:
        ends = dashed_ends(text) or ([] if text.startswith("up to") else list(text.pieces(r"\bto\b")))
        if len(ends) == 2 and ends[0].startswith("from "):
            raise error(f"cannot read the range {quoted(text)}", text.place, f"Write '{text[5:]}'.")
        if len(ends) == 2:
            edges = [(">=", ends[0]), ("<=", ends[1])]
        elif text.startswith(tuple(_EDGE_WORDS)):
            edges = [_edge(part) for part in text.pieces(r"\band\b")]
        elif (worded := _in_words(text)) or re.match(r"[<>≤≥]", text) or len(ends) > 2:
            hint = f"Write '{worded}'." if worded else _BAND_HINT
            raise error(f"cannot read the range {quoted(text)}", text.place, hint)
        else:
            edges = [("=", text)]
        limits = tuple((relation, self.compile(edge, number, "the edge of a range")) for relation, edge in edges)
        if len(limits) > 1:
            low, high = (constants.fold(edge) for _, edge in limits[:2])
            backwards = low is not None and high is not None and low > high
            if backwards or [relation[0] for relation, _ in limits] != [">", "<"]:
                raise error("a range runs from its lower edge to its upper", text.place, _BAND_HINT)
        return Band(" ".join((" to ".join(ends) if len(ends) == 2 else text).split()), limits)


def dashed_ends(text: Text) -> list[Text]:
    """Those of `1 - 1.5`, which nobody means as a subtraction."""
    found = re.fullmatch(rf"({_AMOUNT}) *(?:[-−–—~…]|\.\.\.?) *({_AMOUNT})", text)
    return [text.piece(*found.span(end)) for end in (1, 2)] if found else []


def _in_words(text: str) -> str:
    """A range that is written with signs, or with other words, as it should be."""
    text = " ".join(text.split())
    if found := re.fullmatch(rf"({_AMOUNT}) ?(<=|≤|<) ?[^<≤]+ ?(<=|≤|<) ?({_AMOUNT})", text):
        return f"{'more than' if found[2] == '<' else 'at least'} {found[1]} and {_OTHER_WORDS[found[3]]} {found[4]}"
    if found := re.fullmatch(rf"between ({_AMOUNT}) and ({_AMOUNT})", text):
        return f"{found[1]} to {found[2]}"
    words = "|".join(map(re.escape, _OTHER_WORDS))
    if found := re.fullmatch(rf"(?:\w+ ?(?=[<>≤≥]))?({words}) ?({_AMOUNT})", text):
        return f"{_OTHER_WORDS[found[1]]} {found[2]}"
    found = re.fullmatch(rf"({_AMOUNT}) ?({words})", text)
    return f"{_OTHER_WORDS[found[2]]} {found[1]}" if found and found[2][0] not in "<>≤≥" else ""


def _edge(text: Text) -> tuple[str, Text]:
    for words, relation in _EDGE_WORDS.items():
        if text.startswith(words):
            return relation, text.piece(len(words), len(text))
    raise error(f"cannot read the range {quoted(text)}", text.place, _BAND_HINT)
