"""What to write in place of a formula that is typed as print shows it."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable, Iterator

from clausewise.language import tree
from clausewise.language.printer import KEYWORDS
from clausewise.language.types import NumberType
from clausewise.units.dimension import PLAIN

LONGEST_SHOWN = 200
MOST_MENDS = 30
_RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
_LOWERED = str.maketrans("₀₁₂₃₄₅₆₇₈₉", "0123456789")
_SIGNS = {
    **{"=<": "<=", "=>": ">=", "<>": "!=", "⩽": "<=", "⩾": ">=", "≦": "<=", "≧": ">=", "≯": "<=", "≮": ">="},
    **{"÷": "/", "–": "-", "—": "-", "∗": "*", "⋅": "*", "•": "*"},
    **{"&&": " and ", "&": " and ", "||": " or ", "Σ": "sum", "∑": "sum", ";": ","},
}
_ATOM = r"[\w.]+"
_Mend = tuple[str, Callable[[re.Match[str]], str], str]
_MENDS: tuple[_Mend, ...] = (
    (r"[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+", lambda found: f"^{found[0].translate(_RAISED)}", "Write a power with ^."),
    (r"\*\*", lambda _: "^", "Write a power with ^."),
    (r"[₀-₉]+", lambda found: found[0].translate(_LOWERED), "A subscript is written on the line."),
    (rf"√ *({_ATOM})?", lambda found: f"sqrt({found[1]})" if found[1] else "sqrt", "A root is written with sqrt."),
    (rf"[Σ∑] *({_ATOM})", lambda found: f"sum({found[1]})", "A sum is written with sum."),
    (
        "|".join(map(re.escape, _SIGNS)),
        lambda found: _SIGNS[found[0]],
        "The signs are + - * / ^ < <= > >= = != and the words and, or, not.",
    ),
    (r"\|([^|]+)\|", lambda found: f"abs({found[1]})", "An absolute value is written with abs."),
    (r"[\[{]([^][{}]*)[]}]", lambda found: f"({found[1]})", "Only round brackets group."),
    (r"\b(AND|OR|NOT|IF|THEN|ELSE)\b", lambda found: found[0].lower(), "Its words are in small letters."),
    (r"(?<=[\w)]) [xX] ([\w(])", lambda found: f" * {found[1]}", "Multiplication is written with *."),
    (r"(?<=[1-9])(,\d{3})+\b", lambda found: found[0].replace(",", ""), "A number has no commas."),
    (r"(?<=\d),(?=\d)", lambda _: ".", "A decimal takes a point."),
    (r"(?<!\d)[½⅓⅔¼¾]", lambda found: _fraction(found[0]), "A fraction is written with /."),
    (
        r"[\u0391-\u03a9\u03b1-\u03c9]",
        lambda found: _spelled(found[0]),
        "A Greek letter is spelled out; 'symbol:' typesets it.",
    ),
)


def _fraction(sign: str) -> str:
    top, _, bottom = unicodedata.normalize("NFKC", sign).partition("\u2044")
    return f"({top} / {bottom})"


def _spelled(letter: str) -> str:
    name = unicodedata.name(letter, letter).split()[-1].replace("LAMDA", "LAMBDA")
    return name.capitalize() if letter.isupper() else name.lower()


def mended(formula: str, fault_in: Callable[[str], int | None]) -> str:
    """A hint that gives the whole formula as it should be typed, or nothing. `fault_in` finds where one fails."""
    text, lessons = " ".join(formula.split()), dict[str, None]()
    for _ in range(MOST_MENDS if len(text) <= LONGEST_SHOWN else 0):
        if (at := fault_in(text)) is None:
            return f"{' '.join(lessons)} Write: {' '.join(text.split())}" if lessons else ""
        if (mend := next(_mends_at(text, at), None)) is None:
            break
        text, lessons[mend[1]] = mend[0], None
    return " ".join(lessons)


def _mends_at(text: str, at: int) -> Iterator[tuple[str, str]]:
    for pattern, replacement, lesson in _MENDS:
        for found in re.finditer(pattern, text):
            if found.start() <= at < found.end():
                yield text[: found.start()] + replacement(found) + text[found.end() :], lesson
    before, word = text[:at].rstrip(), re.match(r"\w+|\(", text[at:], re.ASCII)
    two_numbers = re.search(r"(?<![\w.])[\d.]+$", before) and text[at : at + 1].isdigit()
    if word and word[0] not in KEYWORDS and re.search(r"[\w)%]$", before) and not two_numbers:
        yield f"{before} * {text[at:]}", "An operator is missing."


def with_units_stripped(formula: str, node: tree.Node, result: str, unit_of: Callable[[NumberType], str]) -> str:
    """A hint that gives a checked part of `formula` as an empirical one, whose value is in the unit `result`.

    Nothing, unless it has names with units and a plain constant that could hide a unit.
    """
    parts = list(node.walk())
    named = (one for one in parts if isinstance(one, tree.Reference | tree.Argument | tree.Apply))
    measured = [(one, one.type) for one in named if isinstance(one.type, NumberType) and one.type.dimension != PLAIN]
    inner = {id(part) for one, _ in measured for part in one.walk() if part is not one}
    inner |= {id(part) for one in parts if isinstance(one, tree.Compare | tree.Apply) for part in one.walk()} - {
        id(one) for one in parts if isinstance(one, tree.Apply)
    }
    measured = [pair for pair in measured if id(pair[0]) not in inner]
    numbers = [one for one in parts if isinstance(one, tree.Number) and id(one) not in inner]
    is_root = isinstance(node.type, NumberType) and any(power % 1 for _, power in node.type.dimension.powers)
    if not measured or not (numbers or is_root) or any(one.unit.dimension != PLAIN for one in numbers):
        return ""
    # A shared input may be declared in feet where the document's own are in metres.
    by_rank = sorted(measured, key=lambda pair: not getattr(pair[0], "target", "").startswith("common."))
    units = {kind.dimension: unit_of(kind) for _, kind in by_rank}
    start, end = _balanced(formula, *node.span)
    text = formula[start:end]
    for one, kind in sorted(measured, key=lambda pair: pair[0].span, reverse=True):
        first, last = (edge - start for edge in one.span)
        divided = f"{text[first:last]} / 1 {units[kind.dimension]}"
        enclosed = text[:first].endswith("(") and text[last:].startswith(")")
        text = text[:first] + (divided if enclosed else f"({divided})") + text[last:]
    is_sum = isinstance(node, tree.Cases) or (isinstance(node, tree.Arithmetic) and node.operator in "+-")
    text = (f"({text})" if is_sum else text) + f" * 1 {result}" if result else text
    taken = ", ".join({f"{formula[slice(*one.span)]} in {units[kind.dimension]}": None for one, kind in measured})
    return (
        f"If the formula is empirical, write: {' '.join(text.split())} "
        f"(this takes {taken}; put in the units that the document states)."
    )


def _balanced(formula: str, start: int, end: int) -> tuple[int, int]:
    """A node's span may stop short of the brackets round its first or last part."""
    depth = least = 0
    for letter in formula[start:end]:
        depth += (letter == "(") - (letter == ")")
        least = min(least, depth)
    for _ in range(-least):
        start = formula.rfind("(", 0, start)
    for _ in range(depth - least):
        end = formula.find(")", end) + 1
    return start, end
