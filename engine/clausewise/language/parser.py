"""Text to an untyped tree, by the grammar in `expression.lark`."""

import math
import re
from collections.abc import Callable
from functools import cache, partial
from typing import Any

from lark import Lark, Token, Tree, UnexpectedInput, UnexpectedToken

from clausewise.diagnostics import ClausewiseError, Problems, error, quoted
from clausewise.language import tree
from clausewise.language.printer import KEYWORDS
from clausewise.language.slips import mended
from clausewise.reading.located import Text
from clausewise.resources import GRAMMAR
from clausewise.units.table import UnitTable

MOST_CHARACTERS = 2000
MOST_DEPTH = 40
MOST_DIGITS = 40
_ONE_NAME = re.compile(r"[A-Za-z_]\w*", re.ASCII)
_SPELLINGS = {"==": "=", "≤": "<=", "≥": ">=", "≠": "!=", "−": "-", "×": "*", "·": "*"}


@cache
def grammar() -> Lark:
    return Lark((GRAMMAR / "expression.lark").read_text("utf-8"), parser="lalr", propagate_positions=True)


def parse(text: Text, units: UnitTable, grammar: Callable[[], Lark] = grammar) -> tree.Node:
    if len(text) > MOST_CHARACTERS:
        hint = "Split it into several provisions."
        raise error(f"the formula is longer than {MOST_CHARACTERS:,} characters", text.span(0, 1), hint)
    if _ONE_NAME.fullmatch(text) and text not in KEYWORDS:
        return tree.Name(str(text), span=(0, len(text)))
    try:
        root = _Builder(text, units, grammar).built(grammar().parse(str(text)))
    except UnexpectedInput as failure:
        raise _syntax_error(text, failure, mended(text, partial(_fault_in, units, grammar))) from None
    level, depth = [root], 0
    while level and depth < MOST_DEPTH:
        level, depth = [part for node in level for part in node.parts], depth + 1
    if level:
        hint = "Split it into several provisions."
        raise error(f"the formula is nested more than {MOST_DEPTH} levels deep", text.span(0, len(text)), hint)
    return root


def _fault_in(units: UnitTable, grammar: Callable[[], Lark], text: str) -> int | None:
    """Where it first breaks the grammar, or holds a unit that is none."""
    try:
        tokens = grammar().parse(text).scan_values(lambda value: isinstance(value, Token) and value.type == "UNIT")
    except UnexpectedInput as failure:
        ended = isinstance(failure, UnexpectedToken) and failure.token.type == "$END"
        return len(text) if ended else failure.pos_in_stream or 0
    for token in tokens:
        try:
            units.parse(str(token))
        except ClausewiseError:
            return int(token.start_pos or 0)
    return None


def _syntax_error(text: Text, failure: UnexpectedInput, mend: str) -> ClausewiseError:
    if isinstance(failure, UnexpectedToken) and failure.token.type == "$END":
        unclosed = text.count("(") > text.count(")") or text.count("[") > text.count("]")
        hint = "A bracket is not closed." if unclosed else "Something is missing at the end."
        return error("the formula ends too soon", text.span(max(len(text.rstrip()) - 1, 0), len(text)), hint)
    at = failure.pos_in_stream or 0
    word = (re.match(r"[\w.]+|.", text[at:], re.DOTALL) or [""])[0]
    if mend:
        hint = mend
    elif word == "^":
        hint = "Write a unit's power without spaces, as in 2 ft^2, or use brackets: (2 ft) ^ 2."
    elif word in (")", "]"):
        hint = "Check that the brackets pair up, and that nothing is missing before this one."
    elif word[:1].isalnum() or word == "(":
        hint = "An operator is missing before it. Multiplication needs its *, and a unit must follow a number."
    else:
        hint = "Expected a number, a name or an operator."
    return error(f"{quoted(word)} is not expected here", text.span(at, at + len(word)), hint)


def _operator(token: Token) -> str:
    return _SPELLINGS.get(token, str(token))


class _Builder:
    """One method for each rule of the grammar."""

    def __init__(self, text: Text, units: UnitTable, grammar: Callable[[], Lark]) -> None:
        self.text = text
        self.grammar = grammar
        self.units = units

    def built(self, root: Tree[Token]) -> tree.Node:
        """From the leaves up, and without recursion, since the depth has not been checked yet."""
        phrases, pending = [], [root]
        while pending:
            phrases.append(phrase := pending.pop())
            pending += [child for child in phrase.children if isinstance(child, Tree)]
        nodes: dict[int, tree.Node] = {}
        for phrase in reversed(phrases):
            node = getattr(self, phrase.data)(*[nodes.get(id(child), child) for child in phrase.children])
            if phrase.data != "bracketed":
                node.span = (phrase.meta.start_pos, phrase.meta.end_pos)
            nodes[id(phrase)] = node
        return nodes[id(root)]

    def number(self, digits: Token) -> tree.Number:
        exponent = digits.lower().partition("e")[2]
        if len(digits) > MOST_DIGITS or abs(int(exponent or 0)) > 100 or not math.isfinite(float(digits)):
            raise error(
                "this number is too large or too long",
                self.text.span(digits.start_pos or 0, digits.end_pos or 0),
            )
        return tree.Number(str(digits))

    def quantity(self, digits: Token, unit: Token) -> tree.Number:
        number = self.number(digits)
        try:
            number.unit = self.units.parse(str(unit))
        except ClausewiseError as failure:
            problem, problems = failure.problems[0], Problems()
            mend = mended(self.text, partial(_fault_in, self.units, self.grammar))
            hint = f"{problem.hint} To use a name here, put an operator before it, with spaces round it."
            hint = f"{problem.hint} If it is a name, {mend[0].lower()}{mend[1:]}" if mend else hint
            problems.add(problem.message, self.text.span(unit.start_pos or 0, unit.end_pos or 0), hint)
            problems.raise_any()
        return number

    def name(self, word: Token) -> tree.Node:
        return tree.Name(str(word))

    def string(self, token: Token) -> tree.Node:
        return tree.String(token[1:-1])

    def bracketed(self, inner: tree.Node) -> tree.Node:
        return inner

    def listing(self, *entries: tree.Node) -> tree.Node:
        return tree.Listing(entries)

    def call(self, name: Token, *rest: Any) -> tree.Node:
        *arguments, where, over = rest
        return tree.Call(str(name), tuple(arguments), where, str(over or ""))

    def negate(self, _sign: Token, operand: tree.Node) -> tree.Node:
        return tree.Negate(operand)

    def deny(self, operand: tree.Node) -> tree.Node:
        return tree.Not(operand)

    def arithmetic(self, left: tree.Node, operator: Token, right: tree.Node) -> tree.Node:
        return tree.Arithmetic(_operator(operator), left, right)

    def compare(self, *chain: Any) -> tree.Node:
        """`a < b <= c` says `a < b and b <= c`."""
        links = tuple(
            tree.Compare(_operator(operator), left, right, span=(left.span[0], right.span[1]))
            for left, operator, right in zip(chain[::2], chain[1::2], chain[2::2], strict=False)
        )
        if len(links) > 2:
            raise error(
                "at most two comparisons can be chained",
                self.text.span(*links[2].span),
                "Join them with 'and'.",
            )
        if len(links) == 2 and any(isinstance(node, tree.Compare) for node in chain[2].walk()):
            # The middle is repeated, so chains within it would double the tree at each level.
            raise error("the middle of a chained comparison cannot hold a comparison", self.text.span(*chain[2].span))
        return links[0] if len(links) == 1 else tree.Logic("and", links)

    def member(self, left: tree.Node, right: tree.Node) -> tree.Node:
        return tree.Member("in", left, right)

    def not_member(self, left: tree.Node, right: tree.Node) -> tree.Node:
        return tree.Member("not in", left, right)

    def both(self, *operands: tree.Node) -> tree.Node:
        return tree.Logic("and", operands)

    def either(self, *operands: tree.Node) -> tree.Node:
        return tree.Logic("or", operands)

    def conditional(self, when: tree.Node, then: tree.Node, otherwise: tree.Node) -> tree.Node:
        return tree.Cases((tree.Case(when, then), tree.Case(None, otherwise)))
