"""One step of a trace, typeset: why it holds, its formula, the numbers put in and the result."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

from clausewise.evaluation.values import Value
from clausewise.language import tree
from clausewise.language.printer import to_text
from clausewise.language.types import TRUTH
from clausewise.library.model import Library
from clausewise.library.provision import CHECKS
from clausewise.reports import wording
from clausewise.reports.documents.equations import Math, Sign, Typesetter, Word, name_of, pieces, row, width
from clausewise.reports.documents.model import Badge, Block, Equation, Inline, Paragraph, small
from clausewise.reports.documents.phrases import formula_text, value_words
from clausewise.reports.documents.typeset_rules import head_of
from clausewise.tracing.step import Line, TraceStep
from clausewise.units.display import Display

WIDEST_WORDS = 40
"""A formula of choices alone that is wider than this is no clearer with the choices put in."""

_REASONS = {
    ("applies", True): "applies, since",
    ("applies", False): "does not apply, since",
    ("applies", None): "applies if",
    ("requires", True): "valid, since",
    ("requires", False): "not valid, since",
    ("requires", None): "valid if",
    ("when", True): "since",
    ("when", False): "since",
    ("when", None): "depends on whether",
}
_OPPOSITES = {"<": ">=", ">": "<=", "=": "!=", "in": "not in", "and": "or", "yes": "no"}
_OPPOSITES |= {opposite: sign for sign, opposite in _OPPOSITES.items()}


class Workings:
    def __init__(self, library: Library, display: Display) -> None:
        self.library, self.display = library, display
        self.typesetter = Typesetter(library)

    def blocks(self, step: TraceStep, after: TraceStep | None = None) -> Iterator[Block]:
        """`after` is a working of the same provision just above, whose formula need not be repeated."""
        result = step.computed if step.computed is not None else step.value
        answer = Word(value_words(result, self.display, step.provision))
        lines = [*self._given_to(step), *self._reasons(step)]
        for line in (worked := [line for line in step.lines if line.role in ("formula", "cell")]):
            repeated = after is not None and any(line.formula is above.formula for above in after.lines)
            lines += self._formula(line, step, answer, repeated)
        if not worked:
            lines.append(answer if step.provision.kind in CHECKS else row(head_of(step.provision), Sign("="), answer))
        notes = [formula_text(note) for line in step.lines for note in _notes(line)]
        notes += [wording.gap_text(result.causes, self.library)] if result.causes else []
        said = self._said(step)
        yield Equation(list(map(pieces, lines)), leads=bool(notes or said))
        if notes:
            yield Paragraph([small("; ".join(dict.fromkeys(notes)))], leads=bool(said))
        if said:
            yield Paragraph(said)

    def _word(self, value: Value) -> Word:
        return Word(value_words(value, self.display))

    def _said(self, step: TraceStep) -> list[Inline]:
        if step.origin == "given":
            return [Badge("given", "note"), f" {self._word(step.value).text} is used instead: {step.note}"]
        return [Badge("waiver" if step.origin == "waiver" else "answer", "note"), f" {step.note}"] if step.note else []

    def _given_to(self, step: TraceStep) -> Iterator[Math]:
        """Its arguments, and the keys of its table."""
        named = [(name_of(name), value) for name, value in step.arguments.items()]
        keys = [(self.typesetter.math(line.formula), line.value) for line in step.lines if line.role == "key"]
        facts = dict.fromkeys(row(name, Sign("="), self._word(value)) for name, value in (*named, *keys))
        if facts:
            yield led("with", between(list(facts), ","))

    def _reasons(self, step: TraceStep) -> Iterator[Math]:
        """Each condition as the statement that is true of this building."""
        chosen = any(line.role == "when" and line.value.value is True for line in step.lines)
        previous = ""
        for line in step.lines:
            truth = bool(line.value.value) if line.value.known else None
            if (line.role, truth) not in _REASONS:
                continue
            if line.role == "when" and (
                line.value.status == "not_applicable" or (chosen and truth is False and not _has_numbers(line))
            ):
                continue
            forms = [line.formula, *[line.numbers] * _has_numbers(line)]
            typeset = [self.typesetter.math(_negated(form) if truth is False else form) for form in forms]
            lead = _REASONS[line.role, truth]
            yield led("and" if lead == previous else lead, between(distinct(typeset), ":"))
            previous = lead

    def _formula(self, line: Line, step: TraceStep, answer: Word, repeated: bool) -> Iterator[Math]:
        formula, numbers = self.typesetter.math(line.formula), self.typesetter.math(line.numbers)
        forms = distinct([formula, numbers])
        if step.provision.kind in CHECKS:
            forms = [formula] if isinstance(line.numbers, tree.Constant) else forms[-1:] if repeated else forms
            yield from forms[:-1]
            yield row(forms[-1], Sign("→"), answer)
            return
        if not line.numbers.parts or isinstance(line.numbers, tree.Listing):
            # A bare value says no more than the answer does.
            is_bare = line.formula is line.numbers or isinstance(line.formula, tree.Number | tree.Choice)
            forms = [] if is_bare else [formula]
        elif not _has_numbers(line) and width(numbers) > WIDEST_WORDS:
            forms = [formula]
        elif repeated:
            forms = [numbers]
        if forms and line.value.type == TRUTH:
            # Its own comparisons would be lost among more signs of equality.
            yield row(head_of(step.provision), Sign(":"), *between(distinct([*forms, answer]), "→"))
        else:
            yield row(*between([head_of(step.provision), *distinct([*forms, answer])], "="))


def _has_numbers(line: Line) -> bool:
    return any(isinstance(node, tree.Number) for node in line.numbers.walk())


def _notes(line: Line) -> Iterator[str]:
    """Less those that only quote a term of the formula, which the numbers already pick out."""
    written = to_text(line.formula) if line.notes else ""
    for note in line.notes:
        term = note.removeprefix("settled by ").removesuffix(" governs")
        if (
            term == note
            or isinstance(line.numbers, tree.Constant)
            or not all(part in written for part in term.split("; "))
        ):
            yield note
    if line.clause:
        yield f"by {line.clause}"


def _negated(node: tree.Node) -> tree.Node:
    match node:
        case tree.Compare() | tree.Member():
            return replace(node, operator=_OPPOSITES[node.operator])
        case tree.Logic():
            return replace(node, operator=_OPPOSITES[node.operator], operands=tuple(map(_negated, node.operands)))
        case tree.Constant(name="yes" | "no"):
            return replace(node, name=_OPPOSITES[node.name])
    return node.operand if isinstance(node, tree.Not) else tree.Not(node)


def led(words: str, parts: Sequence[Math]) -> Math:
    """A sign brings its own space."""
    rest = row(*parts)
    return row(Word(words if isinstance(rest.parts[0], Sign) else f"{words}\u00a0"), rest)


def between(parts: Sequence[Math], sign: str) -> list[Math]:
    return [one for part in parts for one in (Sign(sign), part)][1:]


def distinct(forms: Sequence[Math]) -> list[Math]:
    """The first of those that read the same."""
    readings: dict[str, Math] = {}
    for form in forms:
        parts = row(form).parts
        plain = all(isinstance(part, Word) for part in parts)
        reading = (
            "".join(part.text + part.subscript for part in parts if isinstance(part, Word)) if plain else repr(form)
        )
        readings.setdefault(reading.replace("\u00a0", " ").replace("·", "-"), form)
    return list(readings.values())
