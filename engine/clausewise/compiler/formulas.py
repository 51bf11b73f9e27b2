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
        ends = list(text.pieces(r"\bto\b"))
        if len(ends) == 2:
            edges = [(">=", ends[0]), ("<=", ends[1])]
        elif text.startswith(tuple(_EDGE_WORDS)):
            edges = [_edge(part) for part in text.pieces(r"\band\b")]
        elif re.match(r"[<>≤≥]", text) or len(ends) > 2:
            raise error(f"cannot read the range {quoted(text)}", text.place, _BAND_HINT)
        else:
            edges = [("=", text)]
        limits = tuple((relation, self.compile(edge, number, "the edge of a range")) for relation, edge in edges)
        if len(limits) > 1:
            low, high = (constants.fold(edge) for _, edge in limits[:2])
            backwards = low is not None and high is not None and low > high
            if backwards or [relation[0] for relation, _ in limits] != [">", "<"]:
                raise error("a range runs from its lower edge to its upper", text.place, _BAND_HINT)
        return Band(" ".join(text.split()), limits)


def _edge(text: Text) -> tuple[str, Text]:
    for words, relation in _EDGE_WORDS.items():
        if text.startswith(words):
            return relation, text.piece(len(words), len(text))
    raise error(f"cannot read the range {quoted(text)}", text.place, _BAND_HINT)
