"""One numbered step of the calculation sheets, typeset."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace

from clausewise.evaluation.values import Value, values_of
from clausewise.language import tree
from clausewise.language.printer import Binding
from clausewise.language.types import TRUTH, CurveType, NumberType
from clausewise.library.provision import CHECKS, DEVICE, Provision
from clausewise.numerics.curve import Curve
from clausewise.reports import wording
from clausewise.reports.documents.equations import (
    SIGNS,
    WIDEST_ON_PAPER,
    Fenced,
    Fraction,
    Math,
    Row,
    Sign,
    Typesetter,
    Word,
    anchor_of,
    name_of,
    pieces,
    row,
    short_symbol_of,
    width,
)
from clausewise.reports.documents.model import (
    Badge,
    Block,
    Equation,
    Heading,
    Inline,
    Paragraph,
    Symbol,
    Table,
    cell,
    length_of,
    small,
    strong,
)
from clausewise.reports.documents.phrases import formula_text, lower_first, value_words
from clausewise.reports.documents.tabulation import MOST_POINTS, Tabulator
from clausewise.reports.documents.typeset_rules import doubts_about
from clausewise.reports.documents.typeset_steps import between, distinct, led
from clausewise.reports.plain import PlainResult
from clausewise.tracing import by_hand, hand_parts
from clausewise.tracing.hand_parts import Item, Written
from clausewise.tracing.step import TraceStep
from clausewise.tracing.tidying import factors
from clausewise.units.display import Display

MOST_LISTED, MOST_ELSEWHERE = 12, 6
"""Of a provision's other values under its step: those that are used, and those that are not."""
_IS = {"=": "is", "!=": "is not"}
WIDEST_TITLE = 88
"""In characters, with room left for the clause."""


@dataclass(eq=False)
class Step:
    """A provision, `worked` at some places. Others are only `listed`; if all are, it is worked `like` another step."""

    provision: Provision
    worked: list[Item] = field(default_factory=list)
    listed: dict[Item, None] = field(default_factory=dict)
    like: Step | None = None
    number: str = ""
    anchor: str = ""

    @property
    def first(self) -> Item:
        return next(iter(self.worked or self.listed))

    @property
    def is_condition(self) -> bool:
        return self.first.is_condition

    @property
    def through(self) -> list[hand_parts.Through]:
        return [one for item in self.worked for one in item.written.remarks if isinstance(one, hand_parts.Through)]

    @property
    def shown(self) -> list[Provision]:
        """Its own, and those that are written out in it."""
        return list(dict.fromkeys([self.provision, *(one.step.provision for one in self.through)]))


class _HandSetter(Typesetter):
    """Each symbol and number leads to its own step, and has the unit that suits its size."""

    def __init__(self, result: PlainResult, step_of: Callable[[Item], Step | None]) -> None:
        super().__init__(result.library)
        self.display, self.step_of = result.display, step_of
        self.beside: list[Item] = []
        """The value of the step being set, and then those that it names."""

    def anchor(self, item: Item) -> str:
        step = None if item.is_input else self.step_of(item)
        return step.anchor if step else anchor_of(item.provision.id)

    def _bare(self, node: tree.Node) -> Math:
        if isinstance(node, hand_parts.Term) and node.item:
            return replace(self._symbol(node.item), anchor=self.anchor(node.item))
        if isinstance(node, hand_parts.Marked):
            return replace(name_of(node.name), subscript=node.mark)
        if isinstance(node, tree.Aggregate) and node.name in ("first", "last") and node.across:
            rows = self.library.provisions[node.across].name.replace("_", " ")
            return row(self.math(node.arguments[0], Binding.POWER), Word(f"\u00a0of the {node.name} {rows}"))
        if isinstance(node, tree.Computed):
            anchor = self.anchor(node.source) if isinstance(node.source, Item) else ""
            return replace(self.number(_fitted(node, self.display)), anchor=anchor)
        if isinstance(node, tree.Number) and node.value == 0:
            return Word("0")
        if isinstance(node, tree.Compare) and not isinstance(node.left.type, NumberType) and node.operator in _IS:
            return row(self.math(node.left), Sign(_IS[node.operator]), self.math(node.right))
        if isinstance(node, tree.Aggregate) and node.name == "count" and node.arguments[0].parts:
            rows = lower_first(self.library.provisions[node.across].title)
            return row(Word(f"number of {rows} for which\u00a0"), Fenced(self.math(node.arguments[0])))
        if isinstance(node, tree.Reference):
            named = self.library.provisions[node.target]
            words = lower_first(named.title)
            return (
                Word(words if named.kind == "list" else f"“{words}”") if node.type == TRUTH else short_symbol_of(named)
            )
        if isinstance(node, tree.Arithmetic) and node.operator == "/":
            sides = ([self.math(one, Binding.PRODUCT if side[1:] else 0) for one in side] for side in factors(node))
            return Fraction(*(_low(row(*between(side, "×")) if side[1:] else side[0]) for side in sides))
        return super()._bare(node)

    def _symbol(self, item: Item) -> Word:
        """Where two values of one step have the same symbol, their lists, names or steps tell them apart."""
        provision, step = item.provision, None if item.is_input else self.step_of(item)
        symbol, level = short_symbol_of(provision), provision.shape.level
        rivals = [
            other
            for other in self.beside
            if short_symbol_of(other.provision) == symbol
            and (other.provision is not provision or (provision.parameters and self.step_of(other) is not step))
        ]
        if not rivals or (step and step.first is self.beside[0]):
            return symbol
        if level and not provision.parameters and all(other.provision.shape.level != level for other in rivals):
            mark = self.library.provisions[level[-1]].name.replace("_", " ")
        elif item.is_input:
            mark = "stated"
        elif rivals == self.beside[:1] and not provision.parameters and "_" in provision.name[3:]:
            mark = provision.name.rpartition(".")[2].partition("_")[0]
        else:
            mark = f"({step.number})" if step else ""
        return replace(symbol, subscript=" ".join(filter(None, (symbol.subscript, mark))))


def _low(math: Math) -> Math:
    """Within a fraction, a short one that has brackets to itself is written along the line."""
    match math:
        case Row():
            return row(*map(_low, math.parts))
        case Fenced(inner=Fraction(top=Word() as top, bottom=Word() as bottom)):
            return replace(math, inner=row(top, Sign("/"), bottom))
    return math


def _fitted(number: tree.Computed, display: Display) -> tree.Computed:
    unit, curve = display.fitted(number.unit, number.value), number.source
    if isinstance(curve, CurveType):
        x, y = (wording.unit_of(side, display).powers for side in (curve.x, curve.y))
        for sign in (1, -1) if x and y else ():
            compound = display.units.compound([*y, *((name, sign * power) for name, power in x)])
            unit = display.fitted(compound, number.value) if compound.dimension == unit.dimension else unit
    return tree.Computed(repr(number.value / unit.factor), unit)


class SheetWriter:
    """`sources` numbers the publications in which clauses were read, in the order that steps cite them."""

    def __init__(self, result: PlainResult, tabulator: Tabulator, step_of: Callable[[Item], Step | None]) -> None:
        self.result, self.tabulator, self.phrases, self.step_of = result, tabulator, tabulator.phrases, step_of
        self.setter = _HandSetter(result, step_of)
        self.sources: dict[str, int] = {}
        self.showing: dict[str, Step] = {}
        """The first step so far in which each provision is written out."""
        self._interpreted: set[str] = set()
        self._said: dict[tuple[str, str], Item] = {}

    def blocks(self, step: Step) -> Iterator[Block]:
        first, provision = step.first, step.provision
        named = (used for item in step.worked for used in (*item.written.uses, *item.written.examples))
        self.setter.beside = [first, *named]
        for one in step.through:
            self.showing.setdefault(one.step.provision.id, step)
        name = "Condition that the iteration meets" if step.is_condition else provision.title
        title: list[Inline] = [strong(f"{step.number}\u2002"), name]
        places = self._place(first) if not step.worked[1:] and self._varies(step) else ""
        title += [small(f" ({places})")] * bool(places)
        body, notes = [*self._grids(step.through)], [*self._notes(step)]
        if step.worked[1:] or (step.worked and self._has_working(first)):
            title += self._earlier(step)
            for at, item in enumerate(step.worked):
                lines = self._lines(item, step.worked[:at])
                lines[-1] = row(*between([lines[-1], *self._clauses(item)], ","))
                if step.worked[1:] and (place := self._place(item)):
                    lines[0] = row(Word(place), Sign(":"), lines[0])
                body.append(Equation([pieces(line, WIDEST_ON_PAPER) for line in lines]))
        else:
            title += [": ", *self._result(first, bool(step.worked))]
            clauses = row(*between(self._clauses(first), ",")) if step.worked else row()
            if clauses.parts and length_of(title) + width(clauses) <= WIDEST_TITLE:
                title += [", ", Symbol(clauses)]
            elif clauses.parts:
                body.append(Equation([pieces(clauses)]))
            if length_of([*title, *notes]) + width(clauses) <= WIDEST_TITLE:
                title, notes = [*title, *[".\u2002"] * bool(notes), *notes], []
        body += [Paragraph(notes, indented=True)] * bool(notes)
        body[:-1] = [replace(block, leads=True) if isinstance(block, Equation) else block for block in body[:-1]]
        yield Heading(4, title, step.anchor, aside=self.citation(step), leads=bool(body))
        yield from body

    def _earlier(self, step: Step) -> list[Inline]:
        """On paper, nothing else leads from a symbol to its step."""
        items = (used for item in step.worked for used in (*item.written.uses, *item.written.terms))
        used = {self.step_of(item) for item in items if isinstance(item.provision.type, NumberType | CurveType)}
        numbers = sorted(
            (one.number for one in used if one and one is not step), key=lambda n: [*map(int, n.split("."))]
        )
        return [small(f"\u2002from step{'s' * bool(numbers[1:])} {', '.join(numbers)}")] if numbers else []

    def citation(self, step: Step) -> list[Inline]:
        """With its evidence: a mark if it was recalled, or the number of the source in which it was read."""
        shown, through = step.shown, step.through
        clauses = [found for found in shown if found.citation and found.evidence != DEVICE]
        of_cases = {one.step.provision.id: one.clause for one in reversed(through) if one.clause}
        cited: dict[str, list[str]] = {}
        for found in clauses:
            assert found.citation is not None
            cited.setdefault(found.citation.document, []).append(of_cases.get(found.id, found.citation.clause))
        words = "; ".join(f"{document} {'; '.join(_most_exact(own))}" for document, own in cited.items())
        if not words:
            words = _own_ground(shown[0])
        read = (found.source for found in clauses if found.evidence == "secondary")
        numbers = sorted({self.sources.setdefault(source, len(self.sources) + 1) for source in read})
        marks: list[Inline] = [small(words), *(small(f"\u00a0[{number}]") for number in numbers)]
        if any(found.evidence == "recalled" for found in shown) or any(_took_recalled(one.step) for one in through):
            marks += [" ", Badge("recalled", "open")]
        marks += doubts_about(shown)
        return marks + [" ", Badge("proposal", "note")] * any(found.proposal for found in shown)

    def _varies(self, step: Step) -> bool:
        provision = step.provision
        if provision.parameters:
            return any(used.provision.shape.level for one in step.first.arguments.values() for used in one.uses)
        return provision.kind in CHECKS or self._values(provision) != {}

    def _place(self, item: Item) -> str:
        return wording.where_text(self.phrases.spelled(item.step.where))

    def _has_working(self, item: Item) -> bool:
        written = item.written
        if item.is_condition or item.provision.kind in CHECKS:
            return True
        is_measured = isinstance(item.provision.type, NumberType | CurveType)
        return is_measured and bool(written.formula.parts or written.numbers.parts)

    def _result(self, item: Item, is_worked: bool) -> list[Inline]:
        """Of a step that fits on the line of its title."""
        value, provision = item.step.value, item.provision
        if not isinstance(value.type, NumberType | CurveType):
            return [strong(value_words(value, self.result.display))]
        taken = item.written.formula if is_worked else None
        is_the_same = (
            isinstance(taken, hand_parts.Term) and taken.item and taken.item.provision.symbol == provision.symbol
        )
        is_converted = type(taken) is tree.Number and isinstance(item.written.numbers, tree.Computed)
        named = [self.setter.math(taken)] if taken and (is_converted or isinstance(taken, hand_parts.Term)) else []
        named = [] if is_the_same and provision.symbol else named
        symbols = distinct([short_symbol_of(provision), *named])
        source = self.step_of(taken.item) if isinstance(taken, hand_parts.Term) and taken.item else None
        parts: list[Inline] = [part for symbol in symbols for part in (Symbol(symbol), " = ")]
        return [*parts, strong(self._words(value)), *([small(f"\u2002from step {source.number}")] if source else [])]

    def _words(self, value: Value, provision: Provision | None = None) -> str:
        curve, kind = value.value, value.type
        if isinstance(curve, Curve) and isinstance(kind, CurveType):
            across, up = (wording.unit_of(side, self.result.display) for side in (kind.x, kind.y))
            peak, show = curve.y.argmax(), self.result.display.quantity
            return formula_text(f"a curve with a peak of {show(curve.y[peak], up)} at {show(curve.x[peak], across)}")
        return self.phrases.value(value, provision)

    def _answer(self, value: Value) -> Word:
        return Word(self._words(value).replace(" ", "\u00a0") if isinstance(value.value, float) else self._words(value))

    def _chain(self, written: Written, head: Sequence[Math] = (), formula: bool = True) -> list[Math]:
        """Symbol = formula = numbers = result, without those that would read the same."""
        # Unbracketed, the last symbol of a phrase such as "the curve at d" would seem to equal the result.
        is_phrase = type(written.formula) is tree.Call and isinstance(written.numbers, tree.Computed)
        needs = Binding.PRODUCT if is_phrase and written.formula.parts[1:] and not written.formula.parts[2:] else 0
        forms = [self.setter.math(written.formula, needs)] * (
            formula and not isinstance(written.formula, tree.Computed)
        )
        if isinstance(written.formula, tree.Number) and not head:
            return between(distinct([*forms, self.setter.math(written.numbers)]), "=")
        if written.numbers.parts:
            forms.append(self.setter.math(written.numbers))
        if isinstance(written.numbers, tree.Computed) and not head:
            forms.append(self.setter.math(written.numbers))
        elif not isinstance(written.value.type, CurveType):
            forms.append(self._answer(written.value))
        return between(distinct([*head, *forms]), "=")

    def _compared(self, comparison: hand_parts.Comparison) -> Math:
        """A side that is worked out takes the unit of the other."""
        left, right = comparison.left, comparison.right
        if right.numbers.parts:
            right = replace(right, value=replace(right.value, type=left.value.type))
        elif left.numbers.parts and isinstance(right.formula, hand_parts.Term | tree.Aggregate):
            left = replace(left, value=replace(left.value, type=right.value.type))
        return row(*self._chain(left), Sign(SIGNS.get(comparison.sign, comparison.sign)), *self._chain(right))

    def _lines(self, item: Item, above: Sequence[Item]) -> list[Math]:
        """A formula that stands just `above` is not repeated."""
        written, math = item.written, self.setter.math
        definitions = (one for one in written.remarks if isinstance(one, hand_parts.Definition))
        lines = distinct([row(*self._chain(one.written, [math(one.name)])) for one in definitions])
        if item.provision.kind in CHECKS:
            compared = (one for one in written.remarks if isinstance(one, hand_parts.Comparison))
            return lines + distinct([row(self._compared(one), Sign(","), self._verdict(one)) for one in compared])
        if item.is_condition:
            return [*lines, self._condition(written)]
        if self._has_working(item):
            is_new = all(math(written.formula) != math(other.written.formula) for other in above)
            return [
                *lines,
                row(*self._chain(written, [short_symbol_of(item.provision)], is_new or not written.numbers.parts)),
            ]
        head = [short_symbol_of(item.provision)] * isinstance(item.provision.type, NumberType)
        named = [math(written.formula)] if head and isinstance(written.formula, hand_parts.Term) else []
        return [*lines, row(*between(distinct([*head, *named, self._answer(item.step.value)]), "="))]

    def _clauses(self, item: Item) -> list[Math]:
        """What it was looked up by, and why its case holds."""
        remarks = () if item.provision.kind in CHECKS else item.written.remarks
        reasons = distinct([self._compared(one) for one in remarks if isinstance(one, hand_parts.Comparison)])
        operands = [one.written for one in remarks if isinstance(one, hand_parts.Operand)]
        given = distinct([row(*self._chain(one)) for one in operands if isinstance(one.value.value, float)])
        marked = [node for node in item.written.formula.walk() if isinstance(node, hand_parts.Marked)]
        given += [row(*self._chain(one)) for one in item.arguments.values() if one.formula in marked]
        if not self._has_working(item):
            defined = (one for one in remarks if isinstance(one, hand_parts.Definition))
            given += distinct([row(*self._chain(one.written, [self.setter.math(one.name)])) for one in defined])
        joined = (("for", given, ","), ("since", reasons, "and"))
        return [led(word, between(parts, sign)) for word, parts, sign in joined if parts]

    def _verdict(self, comparison: hand_parts.Comparison) -> Word:
        return Word("\u00a0met" if comparison.met else "\u00a0NOT MET")

    def _condition(self, written: Written) -> Math:
        """A difference that is zero, as its two sides."""
        formula, numbers, math = written.formula, written.numbers, self.setter.math
        if isinstance(formula, tree.Arithmetic) and isinstance(numbers, tree.Arithmetic) and formula.operator == "-":
            sides = [
                row(math(one.left, Binding.SUM), Sign("="), math(one.right, Binding.SUM)) for one in (formula, numbers)
            ]
            return row(sides[0], Sign(","), led("that is", [sides[1]]))
        return row(*between(distinct([math(formula), math(numbers), Word("0")]), "="))

    def _grids(self, through: Sequence[hand_parts.Through]) -> Iterator[Block]:
        """The rows that were used, of a table that was read between its cells."""
        uses = [one.step for one in through if one.step.table]
        for provision in dict.fromkeys(step.provision for step in uses):
            tables = [step.table for step in uses if step.provision is provision and step.table]
            if any(use.cells[1:] for use in tables):
                grid, marked = tables[0].table.grid, {at for use in tables for at in use.cells}
                rows = [
                    [cell(formula_text(text), marked=(at, column) in marked) for column, text in enumerate(grid[at])]
                    for at in sorted({at for at, _ in marked})
                ]
                yield Table([[formula_text(title)] for title in grid[0]], rows, indented=True)

    def _notes(self, step: Step) -> Iterator[Inline]:
        """Of the place that governs."""
        for item in step.worked[:1]:
            if not step.worked[1:] and (said := "; ".join(dict.fromkeys(self._facts(item)))):
                yield small(f"{said[0].upper()}{said[1:]}. ")
            yield from (small(f"{sentence} ") for sentence in dict.fromkeys(self._sentences(item, step)))
            if item.step.origin in ("given", "waiver", "answer"):
                mark, reason = item.step.origin.replace("waiver", "waived"), item.step.note.removeprefix("waived: ")
                yield from (Badge(mark, "note"), small(f" {reason.rstrip('.')}. "))
        if meanings := "; ".join(self._meanings(step)):
            yield small(f"Here {meanings}. ")
        if step.like:
            arguments = step.first.arguments.items()
            given = [row(name_of(name), Sign("="), self._answer(one.value)) for name, one in arguments if one.uses]
            yield small(f"As in step {step.like.number}{', for ' if given else ''}")
            yield from [part for one in given for part in (small(", "), Symbol(one))][1:]
            yield small(". ")
        elif others := self._others(step):
            yield small(f"{others}. ")
        yield from self._interpretations(step.shown if step.worked else [])

    def _meanings(self, step: Step) -> Iterator[str]:
        """A quantity with no symbol is printed by its name, which says less than its title."""
        named: dict[Provision, None] = {}
        for node in (node for item in step.worked for one in item.printed for node in one.formula.walk()):
            if isinstance(node, hand_parts.Term) and node.item:
                named[node.item.provision] = None
            elif isinstance(node, tree.Reference):
                named[self.result.library.provisions[node.target]] = None
        for provision in named:
            name, title = short_symbol_of(provision), lower_first(provision.title)
            is_measured = isinstance(provision.type, NumberType | CurveType) and provision.kind not in ("list", "axis")
            if is_measured and not name.italic and provision is not step.provision and name.text != title:
                yield f"“{name.text}” stands for: {title}"

    def _facts(self, item: Item) -> Iterator[str]:
        """A table's keys always. What a case turned on, only the first time that one does."""
        for remark in item.written.remarks:
            if isinstance(remark, hand_parts.Fact):
                title, value = remark.item.provision.title, remark.item.step.value
                if self._said.setdefault((title, repr(value.value)), item) is not item:
                    continue
            elif isinstance(remark, hand_parts.Operand) and not isinstance(remark.written.value.value, float):
                term, value = remark.written.formula, remark.written.value
                title = term.item.provision.title if isinstance(term, hand_parts.Term) and term.item else ""
            else:
                continue
            if value.value is True and title:
                yield lower_first(title)
            elif value.known and (title or value.type != TRUTH):
                words = value_words(value, self.result.display)
                yield f"{lower_first(title)}: {words}" if title else f"for {words}"

    def _sentences(self, item: Item, step: Step) -> Iterator[str]:
        value, provision = item.step.value, item.provision
        for remark in item.written.remarks:
            if isinstance(remark, hand_parts.Rows) and remark.points[1:] and not step.worked[1:]:
                names = [list(self.tabulator.layout.names(point).values())[-1] for point in remark.points]
                yield f"Taken over {wording.some_of(names)}."
            elif isinstance(remark, hand_parts.Search):
                yield self._found(remark, provision)
            elif isinstance(remark, hand_parts.Peak):
                yield f"It is taken where it is highest, at {self._words(remark.at.value)}."
        plotted = (one.target for root in provision.nodes() for one in root.walk() if isinstance(one, tree.Function))
        if isinstance(value.value, Curve) and (showing := next(filter(None, map(self.showing.get, plotted)), None)):
            yield f"Each of its points is worked as in step {showing.number} and the steps that it uses."
        if isinstance(value.value, Curve) and len(value.value.x) <= MOST_POINTS:
            yield f"Its points: {self.tabulator.in_full(value, provision)}."
        if item.step.origin == "given" and item.step.computed and item.step.computed.known:
            yield f"The clause gives {self._words(item.step.computed)}."

    def _found(self, search: hand_parts.Search, provision: Provision) -> str:
        step = self.step_of(search.condition)
        assert step is not None
        number = (step.like or step).number
        what = (
            "Found"
            if isinstance(search.found.formula, hand_parts.Term)
            else f"{self._words(search.found.value)} is found"
        )
        text = f"{what} by iteration, as the value that meets the condition of step {number}."
        reached = self.result.details.evaluator.reached
        charts = (
            chart
            for chart in self.result.ruleset.charts
            if any(provision.id in (x, *reached(x)) for _, x, _ in chart.points)
        )
        return f"{text} See the figure “{chart.title}”." if (chart := next(charts, None)) else text

    def _values(self, provision: Provision) -> dict[str, str] | None:
        """By place, where they differ. None if its list is long."""
        layout, level = self.tabulator.layout, provision.shape.level
        if level and layout.count(level) > MOST_LISTED:
            return None
        values = values_of(self.result.details.evaluator, provision)
        told = [(self.tabulator.names(at), self._words(value) if value.known else None) for at, value in values]
        known = [(where, text) for where, text in told if text]
        # A list that is left out has a row with no name.
        told = [(where, text) for where, text in told if known and where.keys() == known[0][0].keys()]
        return {place: text for place, text in wording.told_apart(told).items() if place}

    def _others(self, step: Step) -> str:
        """Every other value if they are few, and otherwise those that later steps use."""
        if step.provision.parameters or step.provision.kind in CHECKS or isinstance(step.provision.type, CurveType):
            return ""
        values = self._values(step.provision)
        if values is None or len(values) > MOST_ELSEWHERE:
            own = {self._words(item.step.value) for item in step.worked}
            texts = {self._place(item): self._words(item.step.value) for item in step.listed}
            values = {place: text for place, text in texts.items() if values is not None or text not in own}
        shown = [(set(self._place(item).split(", ")), self._words(item.step.value)) for item in step.worked]
        alike: dict[str, list[str]] = {}
        for place, text in values.items():
            if not any(text == words and set(place.split(", ")) <= at for at, words in shown):
                alike.setdefault(text, []).append(place)
        lines = [
            f"{text} ({' and '.join(same) if len(same) < 3 else f'{same[0]} and {len(same) - 1} more'})"
            for text, same in alike.items()
        ]
        more = f", and {len(lines) - MOST_LISTED} other values" * (len(lines) > MOST_LISTED)
        return f"Elsewhere: {', '.join(lines[:MOST_LISTED])}{more}" if lines else ""

    def _interpretations(self, provisions: Iterable[Provision]) -> Iterator[Inline]:
        for found in provisions:
            if found.interpretation and found.interpretation not in self._interpreted and not by_hand.is_helper(found):
                self._interpreted.add(found.interpretation)
                yield small(f"Interpretation: {found.interpretation} ")


def _own_ground(provision: Provision) -> str:
    """Of what no document states."""
    if provision.kind == "input":
        return "not stated, so derived"
    clause = provision.citation.clause if provision.citation else ""
    if any(character.isdigit() for character in clause):
        return f"our own step for {provision.citation}"
    return f"our own step: {lower_first(clause)}" if provision.worked else "our own step"


def _most_exact(clauses: Sequence[str]) -> list[str]:
    own = list(dict.fromkeys(clauses))
    return [one for one in own if not any(other != one and other.startswith(one) for other in own)][:2]


def _took_recalled(step: TraceStep) -> bool:
    """A cell or a case that alone was recalled."""
    if step.table:
        return any(one.recalled and (one.row, one.column) in step.table.cells for one in step.table.table.cells)
    body = step.provision.body
    taken = [line.formula for line in step.lines if line.role == "formula"]
    return isinstance(body, tree.Cases) and any(
        case.recalled and case.then is one for case in body.cases for one in taken
    )
