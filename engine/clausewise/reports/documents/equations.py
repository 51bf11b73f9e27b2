"""A formula's tree as typeset mathematics, in a form that MathML, typst and Word can each write."""

from __future__ import annotations

import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from string import Formatter
from typing import TypeAlias

from clausewise.language import tree
from clausewise.language.notation import PLAIN_CALL, Notation
from clausewise.language.printer import Binding, binding, digits, operand_bindings
from clausewise.library.model import Library
from clausewise.library.provision import Provision
from clausewise.units.table import Unit

WIDEST_PIECE, WIDEST_ON_PAPER = 38, 72
"""In characters, for a phone and for a page. Anything wider is written along the line, where it can wrap."""

_GREEK = {
    unicodedata.name(letter).split()[-1].lower().replace("lamda", "lambda"): letter
    for letter in "αβγδεζηθκλμνξπρστφχψω"
}
_GREEK |= {name.capitalize(): letter.upper() for name, letter in _GREEK.items()}
SIGNS = {"-": "−", "*": "×", "<=": "≤", ">=": "≥", "!=": "≠", "in": "∈", "not in": "∉"}
SUPERSCRIPTS = str.maketrans("-123456789", "⁻¹²³⁴⁵⁶⁷⁸⁹")


@dataclass(frozen=True, slots=True)
class Word:
    """A number, a unit or a name: upright unless `italic`. `anchor` is where it was worked out."""

    text: str
    subscript: str = ""
    italic: bool = False
    anchor: str = ""


@dataclass(frozen=True, slots=True)
class Sign:
    """An operator, a comma or a joining word."""

    text: str


@dataclass(frozen=True, slots=True)
class Row:
    parts: tuple[Math, ...]


@dataclass(frozen=True, slots=True)
class Fraction:
    top: Math
    bottom: Math


@dataclass(frozen=True, slots=True)
class Power:
    base: Math
    exponent: Math


@dataclass(frozen=True, slots=True)
class Root:
    inner: Math


@dataclass(frozen=True, slots=True)
class Fenced:
    inner: Math
    opening: str = "("
    closing: str = ")"


Math: TypeAlias = Word | Sign | Row | Fraction | Power | Root | Fenced


def row(*parts: Math) -> Row:
    return Row(tuple(inner for part in parts for inner in (part.parts if isinstance(part, Row) else (part,))))


def unit_text(unit: Unit | str) -> str:
    name, *powers = str(unit).replace("-", "·").replace("^·", "^-").split("^")
    return name + "".join(
        part[: (size := 1 + part.startswith("-"))].translate(SUPERSCRIPTS) + part[size:] for part in powers
    )


def anchor_of(provision_id: str) -> str:
    return f"p-{provision_id}"


def name_of(name: str, symbol: str = "", anchor: str = "") -> Word:
    letter, _, rest = name.partition("_")
    if not symbol and len(name) > 3 and not (letter in _GREEK and len(rest) <= 2):
        return Word(name.replace("_", " ").replace(".", " "), anchor=anchor)
    base, _, subscript = (symbol or name).replace("'", "′").partition("_")
    return Word(_GREEK.get(base, base), _GREEK.get(subscript, subscript.replace("_", ",")), True, anchor)


def symbol_of(provision: Provision) -> Word:
    return name_of(provision.name, provision.symbol, anchor_of(provision.id))


def short_symbol_of(provision: Provision) -> Word:
    """Without the name of its list, and leading nowhere."""
    return name_of(provision.name.rpartition(".")[2], provision.symbol)


def width(math: Math) -> float:
    match math:
        case Word():
            return len(math.text) + 0.7 * len(math.subscript)
        case Sign():
            return len(math.text) + 1.5
        case Row():
            return sum(map(width, math.parts))
        case Fraction():
            return max(width(math.top), width(math.bottom)) + 1
        case Power():
            return width(math.base) + 0.7 * width(math.exponent)
    return width(math.inner) + 2


def pieces(math: Math, widest: int = WIDEST_PIECE) -> list[Math]:
    """Cut where a line may break: after a comma, and before any other sign."""
    runs: list[list[Math]] = [[]]
    for part in _along_the_line(math, widest):
        is_comma = part == Sign(",")
        if isinstance(part, Sign) and not is_comma and runs[-1] and runs[-1][-1] != Word("("):
            runs.append([])
        runs[-1].append(part)
        runs += [[]] * is_comma
    return [row(*run) for run in runs if run]


def _along_the_line(math: Math, widest: int) -> Iterator[Math]:
    if isinstance(math, Row):
        for part in math.parts:
            yield from _along_the_line(part, widest)
    elif width(math) <= widest or isinstance(math, Word | Sign):
        yield math
    elif isinstance(math, Fenced):
        yield from (Word(math.opening), *_along_the_line(math.inner, widest), Word(math.closing))
    elif isinstance(math, Root):
        yield from _along_the_line(row(Word("√"), Fenced(math.inner)), widest)
    elif isinstance(math, Fraction):
        top, bottom = (side if isinstance(side, Word | Power) else Fenced(side) for side in (math.top, math.bottom))
        yield from _along_the_line(row(top, Sign("/"), bottom), widest)
    else:
        *start, last = _along_the_line(math.base, widest)
        yield from (*start, Power(last, math.exponent))


class Typesetter:
    def __init__(self, library: Library, most_terms: int = 24) -> None:
        self.library = library
        self.most_terms = most_terms

    def math(self, node: tree.Node, needs: int = Binding.CASES) -> Math:
        own = Binding.POWER if isinstance(node, tree.Arithmetic) and node.operator == "/" else binding(node)
        own = Binding.SUM if isinstance(node, tree.Call) and _notation(node).phrase else own
        return Fenced(self._bare(node)) if own < needs else self._bare(node)

    def _bare(self, node: tree.Node) -> Math:
        match node:
            case tree.Number():
                return self.number(node)
            case tree.Reference():
                return symbol_of(self.library.provisions[node.target])
            case tree.Argument() | tree.Constant(name="pi"):
                return name_of(node.name, node.name if node.name in _GREEK else "")
            case tree.Name():
                return Word(node.name.replace("_", " "))
            case tree.Unknown():
                return Word("unknown")
            case tree.Negate():
                return row(Word("−"), self.math(node.operand, Binding.POWER))
            case tree.Not():
                return row(Sign("not"), self.math(node.operand, Binding.SUM))
            case tree.Arithmetic(operator="/"):
                return Fraction(self.math(node.left), self.math(node.right))
            case tree.Arithmetic(operator="^"):
                return Power(self.math(node.left, Binding.ATOM), self.math(node.right))
            case tree.Binary():
                left, right = operand_bindings(node)
                second = self.math(
                    node.right,
                    Binding.POWER if binding(node.right) == Binding.SIGNED and right > Binding.SUM else right,
                )
                if node.operator in ("+", "-") and _is_negative(second):
                    second = Fenced(second)
                return row(self.math(node.left, left), Sign(SIGNS.get(node.operator, node.operator)), second)
            case tree.Logic():
                return self._joined([self.math(part, Binding.NOT) for part in node.operands], node.operator)
            case tree.Listing():
                return Fenced(self._joined(list(map(self.math, node.entries)) or [Word("none")], ","), "{", "}")
            case tree.Cases():
                branches = [
                    row(Sign("if"), self.math(case.when, Binding.OR), Sign("then"), self.math(case.then, Binding.OR))
                    if case.when
                    else self.math(case.then)
                    for case in node.cases
                ]
                return self._joined(branches, "else")
            case tree.Call():
                return self._call(node)
        raise TypeError(node)

    def number(self, node: tree.Number) -> Word:
        unit = unit_text(node.unit).replace("deg", "°")
        source = node.source.provision.id if isinstance(node, tree.Computed) and node.source else ""
        text = digits(node).replace("-", "−") + (unit if unit in ("", "%", "°") else f"\u00a0{unit}")
        return Word(text, anchor=source and anchor_of(source))

    def _call(self, node: tree.Call) -> Math:
        notation = _notation(node)
        if notation.phrase:
            where = (Sign("where"), self.math(node.where)) if node.where else ()
            over = (Sign("over"), Word(node.over.replace("_", " "))) if node.over else ()
            return row(*self._phrase(notation.phrase, node.arguments), *where, *over)
        needs = Binding.CASES if notation.between == "," else Binding.PRODUCT
        inner = self._joined([self.math(argument, needs) for argument in node.arguments], notation.between)
        inner = row(inner, Sign("where"), self.math(node.where)) if node.where else inner
        inner = row(inner, Sign("over"), Word(node.over.replace("_", " "))) if node.over else inner
        inner = Root(inner) if notation.brackets == "√" else Fenced(inner, *notation.brackets)
        if isinstance(node, tree.Apply):
            return row(symbol_of(self.library.provisions[node.target]), inner)
        word = node.name.replace("_", " ") if notation.word is None else notation.word
        return row(Word(word), inner) if word else inner

    def _phrase(self, phrase: str, arguments: Sequence[tree.Node]) -> Iterator[Math]:
        """Words at either end are no sign, which would bring a space inside the brackets."""
        for at, (words, index, _, _) in enumerate(Formatter().parse(phrase)):
            if words.strip():
                yield Sign(words.strip()) if at and index else Word(words.replace(" ", "\u00a0"))
            if index:
                yield self.math(arguments[int(index)], Binding.POWER)

    def _joined(self, parts: Sequence[Math], sign: str) -> Math:
        if len(parts) > self.most_terms:
            parts = [*parts[:5], Word(f"… {len(parts) - 7} more …"), *parts[-2:]]
        return parts[0] if len(parts) == 1 else row(*[one for part in parts for one in (Sign(sign), part)][1:])


def _notation(call: tree.Call) -> Notation:
    return call.builtin.notation if call.builtin else PLAIN_CALL


def _is_negative(math: Math) -> bool:
    first = row(math).parts[0]
    return isinstance(first, Word) and first.text.startswith("−")


def is_tall(math: Math) -> bool:
    match math:
        case Row():
            return any(map(is_tall, math.parts))
        case Root() | Fenced():
            return is_tall(math.inner)
        case Power():
            return is_tall(math.base)
    return isinstance(math, Fraction)
