"""A step of a trace as it would be written by hand: only the branch that was taken, and no calls or helpers.

A provision that takes arguments is written out in its caller's symbols. A helper is replaced by its value's own
formula. What a reader needs beside the formula, such as why a case holds, travels with it as remarks.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import TypeVar

import numpy as np

from clausewise.evaluation.values import Value
from clausewise.language import tree
from clausewise.language.types import TRUTH, CurveType, NumberType
from clausewise.library.provision import CHECKS, DEVICE, Provision
from clausewise.library.table import Table
from clausewise.numerics.curve import Curve
from clausewise.tracing import tidying
from clausewise.tracing.hand_parts import (
    Comparison,
    Definition,
    Fact,
    Item,
    Marked,
    Operand,
    Peak,
    Remark,
    Rows,
    Search,
    Term,
    Through,
    Written,
)
from clausewise.tracing.step import Line, Substitution, TraceStep
from clausewise.units.tolerance import holds

_One = TypeVar("_One")
LARGEST_SUBSTITUTED, LARGEST_REPEATED = 12, 5
"""In nodes: a formula that is written inside another, and an argument that is written out more than once."""
MOST_COMPARED, MOST_COMPARISONS = 6, 4
MOST_ADDED = 24
"""Of a sum with more terms that differ, only the total is shown."""
OPPOSITES = {"<": ">=", ">": "<=", "=": "!="}
OPPOSITES |= {opposite: sign for sign, opposite in OPPOSITES.items()}


@dataclass(frozen=True)
class _Scope:
    """`whole` is the item whose entire value is being written, if it is."""

    arguments: Mapping[str, Written]
    whole: Item | None = None

    @property
    def inner(self) -> _Scope:
        return _Scope(self.arguments)


def is_helper(provision: Provision) -> bool:
    return provision.evidence == DEVICE and not provision.worked


def _made(formula: tree.Node, numbers: tree.Node, value: Value, *parts: Written) -> Written:
    uses, terms = _each(part.uses for part in parts), _each(part.terms for part in parts)
    remarks, examples = _each(part.remarks for part in parts), _each(part.examples for part in parts)
    return Written(formula, numbers, value, uses, terms, remarks, examples)


def _each(groups: Iterable[Iterable[_One]]) -> tuple[_One, ...]:
    return tuple(dict.fromkeys(one for group in groups for one in group))


def _with(written: Written, *remarks: Remark) -> Written:
    """The steps that the remarks name are used too."""
    named = [side for one in remarks if isinstance(one, Comparison) for side in (one.left, one.right)]
    named += [one.written for one in remarks if isinstance(one, Operand)]
    made = _made(written.formula, written.numbers, written.value, *named, written)
    choices = [one.item for one in remarks if isinstance(one, Fact) and one.item.step.value.type != TRUTH]
    return replace(made, uses=_each([made.uses, choices]), remarks=(*remarks, *made.remarks))


def _combined(node: tree.Node, value: Value, parts: Sequence[Written]) -> Written:
    def joined(nodes: Iterator[tree.Node]) -> tree.Node:
        return node.rebuilt(lambda _: next(nodes))

    formula, numbers = joined(part.formula for part in parts), joined(part.numbers for part in parts)
    return _made(*tidying.tidied(formula, numbers), value, *parts)


def _plain(numbers: tree.Node, value: Value) -> Written:
    return Written(numbers, numbers, value)


def _picked(made: Substitution) -> Substitution | None:
    """The part that it stands for, if it is a call or a condition that only chooses one."""
    node = made.node
    if isinstance(node, tree.Cases):
        return made.parts[-1] if made.value.known else None
    if isinstance(node, tree.Call) and node.builtin:
        of_one = type(node) is tree.Call and bool(node.builtin.exact)
        if node.builtin.notation.picks or of_one:
            return next((part for part in reversed(made.parts) if part.numbers is made.numbers), None)
    return None


def body_of(step: TraceStep) -> Line | None:
    return next((line for line in step.lines if line.role in ("formula", "cell")), None)


def _only_names(step: TraceStep) -> TraceStep | None:
    """The step whose value it merely takes."""
    line = body_of(step)
    if step.origin == "given" or line is None or line.role == "cell":
        return None
    made = line.parts[0]
    while picked := _picked(made):
        made = picked
    return made.steps[0] if isinstance(made.node, tree.Reference) and made.steps else None


class Hand:
    def __init__(self) -> None:
        self._items: dict[Hashable, Item] = {}
        self._named: dict[TraceStep, Written] = {}

    def item(self, step: TraceStep, arguments: Mapping[str, Written] | None = None) -> Item:
        return self._items.setdefault(_key(step), Item(self, step, arguments or {}))

    def behind(self, step: TraceStep) -> Item:
        """Past any step that would only say that a symbol equals itself."""
        while (source := _only_names(step)) and _adds_nothing(step.provision, source.provision):
            step = source
        return self.item(step)

    def write(self, item: Item) -> Written:
        step = item.step
        bare = _plain(tree.Unknown(""), step.value)
        if item.is_input or step.origin == "given" or not (step.computed or step.value).known:
            return bare
        if step.provision.kind in CHECKS:
            line = body_of(step)
            found = list(self._grounds(line.parts[0], _Scope({}), deep=True)) if line and line.parts else []
            passes = (step.computed or step.value).value
            found = [one for one in found if isinstance(one, Fact) or one.met or not passes]
            telling = [one for one in found if isinstance(one, Comparison) and not (one.met and _is_a_sign(one))]
            facts = [one for one in found if isinstance(one, Fact)]
            return _with(bare, *facts, *_foremost(telling))
        if item.is_condition or not is_helper(step.provision) or _searches(step):
            return self._formula(step, _Scope(item.arguments, item))
        return bare

    def _formula(self, step: TraceStep, scope: _Scope) -> Written:
        line = body_of(step)
        if line is None:
            return _plain(tree.Unknown(""), step.value)
        if line.role == "cell":
            return self._cell(step, line, scope.inner)
        if step.value.type == TRUTH:
            grounds = _foremost(list(self._grounds(line.parts[0], scope.inner)))
            written = _with(_plain(tree.Unknown(""), step.value), *grounds)
        else:
            written = self._write(line.parts[0], scope)
        conditions = [one.parts[0] for one in step.lines if one.role == "when"]
        written = _with(self._because(written, conditions, scope), Through(step, line.clause))
        return replace(written, value=step.value)

    def _because(self, written: Written, conditions: Sequence[Substitution], scope: _Scope) -> Written:
        """Of the cases before the one that holds, only their numbers. Those of a search choose its trials."""
        if any(isinstance(remark, Search) for remark in written.remarks):
            return written
        holds = any(one.value.value is True for one in conditions)
        grounds = [
            ground
            for condition in conditions
            for ground in self._grounds(condition, scope.inner)
            if not holds or condition.value.value is True or isinstance(ground, Comparison)
        ]
        return _with(written, *(one for one in grounds if not _is_a_guard(one)))

    def _cell(self, step: TraceStep, line: Line, scope: _Scope) -> Written:
        keys = [self._write(one.parts[0], scope) for one in step.lines if one.role == "key"]
        parts = {id(part.numbers): self._write(part, scope) for part in line.parts}

        def rebuilt(node: tree.Node) -> tree.Node:
            return parts[id(node)].numbers if id(node) in parts else node.rebuilt(rebuilt)

        numbers = rebuilt(line.numbers)
        written = parts.get(id(line.numbers)) or _made(numbers, numbers, step.value, *parts.values())
        return _with(replace(written, value=step.value), *map(Operand, keys), Through(step, ""))

    def _write(self, made: Substitution, scope: _Scope) -> Written:
        node = made.node
        # The rows of a matrix have no value of their own.
        value = Value(node.type, "unknown", None) if isinstance(node, tree.Listing) else made.value
        if picked := _picked(made):
            written = self._write(picked, scope)
            conditions = made.parts[:-1] if isinstance(node, tree.Cases) else []
            return self._because(written, conditions, scope) if conditions else written
        match node:
            case tree.Argument() if node.name in scope.arguments:
                return scope.arguments[node.name]
            case tree.Reference() if made.steps and value.known:
                if scope.whole and _calls_for(source := self.behind(made.steps[0]).step):
                    return self._formula(source, _Scope({}, scope.whole))
                return self._name(made.steps[0], made.literal)
            case tree.Apply() if value.known:
                return self._applied(made, node, scope)
            case tree.Unary() | tree.Binary() | tree.Listing():
                return _combined(node, value, [self._write(part, scope.inner) for part in made.parts])
            case tree.Call() if node.builtin and value.known:
                return self._call(made, node, scope)
            case tree.Number() if node.text != "1" and node.value:
                # A constant of the clause is put in in the reader's units. A one only names a unit.
                converted = made.literal
                if isinstance(converted, tree.Number) and converted.unit != node.unit and node.unit.dimension.powers:
                    return Written(node, converted, value)
        return Written(node, made.numbers, value)

    def _name(self, step: TraceStep, literal: tree.Node) -> Written:
        if step not in self._named:
            item = self.behind(step)
            written = self._substituted(item.step, {}) if is_helper(item.provision) else None
            self._named[step] = written or _term(item, literal)
        return self._named[step]

    def _substituted(self, step: TraceStep, arguments: Mapping[str, Written]) -> Written | None:
        """Its formula, if that is short and plain enough to stand inside another."""
        if step.origin == "given" or step.table or not isinstance(step.value.type, NumberType | CurveType):
            return None
        line = body_of(step)
        if line is None or sum(1 for _ in line.numbers.walk()) > 2 * LARGEST_SUBSTITUTED:
            return None
        written = self._formula(step, _Scope(arguments))
        if is_helper(step.provision) and (unbounded := _within_bounds(written)):
            written = unbounded
        is_plain = isinstance(written.formula, Term) or (
            isinstance(step.value.type, NumberType)
            and tidying.size(written.formula) <= LARGEST_SUBSTITUTED
            and not (is_helper(step.provision) and isinstance(written.formula, tree.Number) and not arguments)
        )
        return written if is_plain and not any(isinstance(one, Search) for one in written.remarks) else None

    def _applied(self, made: Substitution, node: tree.Apply, scope: _Scope) -> Written:
        (step,), provision = made.steps, made.steps[0].provision
        arguments = {
            name: _argument(name, self._write(part, scope.inner), part.literal, provision)
            for name, part in zip(provision.parameters, made.parts, strict=True)
        }
        is_curve_helper = is_helper(provision) and isinstance(provision.type, CurveType)
        if scope.whole and _key(step) not in self._items and not is_curve_helper:
            return self._formula(step, _Scope(arguments, scope.whole))
        is_unnamed = is_helper(provision) or not provision.symbol
        if is_unnamed and (written := self._substituted(step, arguments)):
            return written
        return _term(self.item(step, arguments), made.literal)

    def _call(self, made: Substitution, node: tree.Call, scope: _Scope) -> Written:
        assert node.builtin is not None
        if _is_a_search(node):
            return self._search(made, scope)
        if node.name == "peak" and (highest := self._peak(made, scope.inner)):
            return highest
        if any(isinstance(argument, tree.Function) for argument in node.arguments):
            return _plain(made.literal if made.literal is not node else tree.Unknown(""), made.value)
        if isinstance(node, tree.Aggregate | tree.Neighbour) or _is_written_out(made, node):
            return self._over_rows(made, node, scope.inner)
        parts = [self._write(part, scope.inner) for part in made.parts]
        if isinstance(made.numbers, tree.Call) and node.builtin.exact and len(parts) == len(made.numbers.arguments):
            if node.name in ("min", "max"):
                parts = list(
                    {(tidying.reading(one.formula), tidying.reading(one.numbers)): one for one in parts}.values()
                )
                if not parts[1:]:
                    return parts[0]
            formula = replace(node, arguments=tuple(part.formula for part in parts))
            numbers = replace(made.numbers, arguments=tuple(part.numbers for part in parts))
            return _made(formula, numbers, made.value, *parts)
        if len(parts) == 1 and _same_curve(parts[0].value, made.value):
            return parts[0]
        return self._method(made, node, parts)

    def _method(self, made: Substitution, node: tree.Call, parts: Sequence[Written]) -> Written:
        """Its answer stands for it among the numbers, so a remark gives what it was given."""
        firsts = {id(part.node): written for part, written in reversed(list(zip(made.parts, parts, strict=True)))}
        formula = node.rebuilt(lambda one: firsts[id(one)].formula if id(one) in firsts else one)
        given = [firsts[id(one)] for one in node.arguments if id(one) in firsts]
        numbers = _in_curve_units(made.literal, node)
        shown: list[Written] = []
        if isinstance(node, tree.OverRows):
            numbers = formula if isinstance(node.type, CurveType) else numbers
        elif isinstance(node.type, CurveType):
            numbers = node.rebuilt(lambda one: firsts[id(one)].numbers if id(one) in firsts else one)
        else:
            shown = [one for one in given if one.uses and given[2:] and _is_number(one)]
        written = _made(formula, numbers, made.value, *given)
        terms = _each((*part.uses, *part.terms) for part in parts)
        return _with(replace(written, terms=terms), *map(Operand, shown))

    def _over_rows(self, made: Substitution, node: tree.Call, scope: _Scope) -> Written:
        """Equal terms are counted, as in a take-off. Of many that are compared, the one that governs stands alone."""
        rows = [part for part in made.parts if part.node is node.arguments[0]]
        if not rows or node.name == "count" or made.value.type == TRUTH:
            return Written(replace(node, over=""), made.literal, made.value)
        parts = [self._write(part, scope) for part in rows]
        governing = next((part for part in parts if part.value.value == made.value.value), None)
        lead = governing or max(parts, key=lambda part: abs(_size(part)))
        formula = replace(node, arguments=(lead.formula, *node.arguments[1:]), where=None, over="")
        if isinstance(lead.formula, tree.Aggregate) and lead.formula.name == node.name != "mean":
            formula = lead.formula
        numbers = made.numbers
        if isinstance(numbers, tree.Call):
            alike: dict[Hashable, list[tree.Node]] = {}
            for part in parts:
                alike.setdefault(tidying.reading(part.numbers), []).append(part.numbers)
            if numbers.name == "sum" and len(alike) > MOST_ADDED:
                numbers = made.literal
            elif numbers.name == "sum":
                numbers = tidying.total(list(alike.values()))
            elif numbers.name == "mean" and len(alike) > 1:
                count = tree.Number(str(len(parts)))
                numbers = tree.Arithmetic("/", tidying.total(list(alike.values())), count, type=numbers.type)
            elif 1 < len(alike) <= MOST_COMPARED:
                numbers = replace(numbers, arguments=tuple(same[0] for same in alike.values()))
            else:
                numbers = lead.numbers
        elif numbers is rows[0].numbers:
            numbers = lead.numbers
        terms = tuple(dict.fromkeys(item for part in parts for item in (*part.uses, *part.terms)))
        taken = (Rows([part.point for part in rows]),) if node.where and not node.over else ()
        kept = tuple(remark for remark in lead.remarks if isinstance(remark, Through | Definition))
        uses = lead.uses if governing and (node.name != "sum" or not parts[1:]) else ()
        return Written(formula, numbers, made.value, uses, terms, (*taken, *kept), (*lead.uses, *lead.examples))

    def _search(self, made: Substitution, scope: _Scope) -> Written:
        """Neither the ends of its range nor its trials are shown."""
        (step,) = made.steps
        first, *names = step.provision.parameters
        symbol = Term(first, scope.whole) if scope.whole else tree.Argument(first)
        found = Written(symbol, made.literal, made.value)
        others = (self._write(part, scope.inner) for part in made.parts[3:])
        condition = Item(self, step, {first: found, **dict(zip(names, others, strict=True))}, is_condition=True)
        formula = made.literal if scope.whole else symbol
        return Written(formula, made.literal, made.value, remarks=(Search(found, condition),))

    def _peak(self, made: Substitution, scope: _Scope) -> Written | None:
        """Of a helper that plots a clause: that clause, worked where the plot is highest."""
        (curve,) = made.parts
        line = body_of(curve.steps[0]) if curve.steps and is_helper(curve.steps[0].provision) else None
        if not (line and line.parts and isinstance(line.formula, tree.Call) and line.formula.name == "sampled"):
            return None
        plot = line.parts[0]
        given = zip(curve.steps[0].provision.parameters, curve.parts, strict=True)
        inner = _Scope({name: self._write(part, scope) for name, part in given})
        (step,) = plot.steps
        first, *names = step.provision.parameters
        value = step.arguments[first]
        assert isinstance(value.type, NumberType) and isinstance(value.value, float)
        at = Written(Marked(first, "peak"), plot.working.number(value.value, value.type), value)
        others = (self._write(part, inner) for part in plot.parts[3:])
        arguments = {first: at, **dict(zip(names, others, strict=True))}
        written = self._substituted(step, arguments) or _term(self.item(step, arguments), made.literal)
        return replace(written, value=made.value, remarks=(*written.remarks, Peak(at, written.uses)))

    def _grounds(self, made: Substitution, scope: _Scope, deep: bool = False) -> Iterator[Comparison | Fact]:
        """What settles a condition. Only a `deep` look goes into the other truths that it names."""
        node, value = made.node, made.value
        if not value.known:
            return
        if picked := _picked(made):
            yield from self._grounds(picked, scope, deep)
        elif isinstance(node, tree.Compare) and isinstance(node.left.type, NumberType):
            left, right = (self._side(made, at, scope) for at in (0, 1))
            sign = node.operator if value.value else OPPOSITES[node.operator]
            yield Comparison(left, sign, right, bool(value.value))
        elif isinstance(node, tree.Not):
            for ground in self._grounds(made.parts[0], scope, deep):
                yield replace(ground, met=not ground.met) if isinstance(ground, Comparison) else ground
        elif isinstance(node, tree.Aggregate):
            rows = [part for part in made.parts if part.node is node.arguments[0]]
            rows.sort(key=lambda part: (part.point.level, part.point.row) != (made.point.level, made.point.row))
            each = [list(self._grounds(part, scope, deep)) for part in rows]
            # Where none holds, the nearest to it governs. Where some do, the one that is farthest past its limit.
            severity = partial(_severity, wanted=node.name != "any")
            yield from max(each, key=lambda found: max(map(severity, found), default=0), default=[])
        elif isinstance(node, tree.Logic):
            settles_alone = value.value is (node.operator == "or") and not (deep and not value.value)
            for part in made.parts[: 1 if settles_alone else None]:
                yield from self._grounds(part, scope, deep)
        elif isinstance(node, tree.Reference | tree.Apply) and made.steps:
            yield from self._named_ground(made, scope, deep)
        elif isinstance(node, tree.Argument) and node.name in scope.arguments:
            formula = scope.arguments[node.name].formula
            if isinstance(formula, Term) and formula.item and not is_helper(formula.item.provision):
                yield Fact(formula.item)
        else:
            for part in made.parts:
                yield from self._grounds(part, scope, deep)

    def _named_ground(self, made: Substitution, scope: _Scope, deep: bool) -> Iterator[Comparison | Fact]:
        step = made.steps[0]
        provision, line = step.provision, body_of(step)
        if deep and step.value.type == TRUTH and line and line.role == "formula" and step.origin == "computed":
            given = zip(provision.parameters, made.parts, strict=True)
            arguments = {name: self._write(part, scope) for name, part in given}
            yield from self._grounds(line.parts[0], _Scope(arguments), deep)
        elif step.value.type == TRUTH:
            if (deep or step.value.value) and provision.evidence != DEVICE and provision.kind not in CHECKS:
                yield Fact(self.item(step))
        elif not isinstance(step.value.type, NumberType | CurveType) and not is_helper(provision):
            yield Fact(self.behind(step))

    def _side(self, made: Substitution, at: int, scope: _Scope) -> Written:
        """One that is not fully known stands as its bound."""
        part = made.parts[at]
        if part.value.known:
            return self._write(part, scope)
        bound = made.numbers.parts[at]
        assert isinstance(bound, tree.Number)
        return Written(part.node, bound, Value(part.node.type, "known", bound.value))


def _key(step: TraceStep) -> Hashable:
    if not step.arguments:
        return step
    held = (one.value for one in (step.value, *step.arguments.values()))
    return step.provision.id, *(f"{one:.7g}" if isinstance(one, float) else repr(one) for one in held)


def _searches(step: TraceStep) -> bool:
    line = body_of(step)
    return line is not None and any(map(_is_a_search, line.formula.walk()))


def _is_a_search(node: tree.Node) -> bool:
    return isinstance(node, tree.Call) and bool(node.builtin and node.builtin.searches) and node.name.endswith("root")


def _calls_for(step: TraceStep) -> bool:
    """A helper that only calls another provision."""
    line = body_of(step) if is_helper(step.provision) and step.origin == "computed" else None
    return line is not None and isinstance(line.formula, tree.Apply)


def _adds_nothing(provision: Provision, source: Provision) -> bool:
    if provision.kind == "input":
        return True
    same = (provision.symbol or provision.name) == (source.symbol or source.name)
    return same or is_helper(provision) or (not provision.symbol and len(provision.name) > 3)


def _within_bounds(written: Written) -> Written | None:
    """The one value that a helper holds between constants, if it lies between them."""
    formula, numbers = written.formula, written.numbers
    if type(formula) is tree.Call and formula.name in ("min", "max", "clamp") and isinstance(numbers, tree.Call):
        free = [pair for pair in zip(formula.parts, numbers.parts, strict=False) if type(pair[0]) is not tree.Number]
        if len(free) == 1 and isinstance(held := free[0][1], tree.Number) and holds("=", held.value, _size(written)):
            return replace(written, formula=free[0][0], numbers=held)
    return None


def _size(written: Written) -> float:
    return held if isinstance(held := written.value.value, float) else 0.0


def _term(item: Item, literal: tree.Node) -> Written:
    symbol = Term(item.provision.name, item, type=literal.type)
    numbers = replace(literal, source=item) if isinstance(literal, tree.Computed) else literal
    return Written(symbol, symbol if isinstance(item.provision.type, CurveType) else numbers, item.step.value, (item,))


def _argument(name: str, written: Written, literal: tree.Node, provision: Provision) -> Written:
    """A long one that the formula repeats is defined once, under the name that the formula has for it."""
    body = provision.body
    nodes = body.nodes() if isinstance(body, Table) else [body] if body else []
    count = Counter(one.name for root in nodes for one in root.walk() if isinstance(one, tree.Argument))[name]
    if count < 2 or tidying.size(written.formula) <= LARGEST_REPEATED:
        return written
    symbol = tree.Argument(name, type=literal.type)
    defined = (*written.remarks, Definition(symbol, written))
    return replace(written, formula=symbol, numbers=literal, remarks=defined)


def _is_written_out(made: Substitution, node: tree.Call) -> bool:
    """As a sum along a line of members is."""
    numbers = made.numbers
    is_total = isinstance(numbers, tree.Call) and numbers.name != node.name
    return is_total or any(part.numbers is numbers for part in made.parts)


def _is_number(written: Written) -> bool:
    return isinstance(written.value.value, float)


def _same_curve(one: Value, other: Value) -> bool:
    a, b = one.value, other.value
    return isinstance(a, Curve) and isinstance(b, Curve) and np.array_equal(a.x, b.x) and np.array_equal(a.y, b.y)


def _in_curve_units(literal: tree.Node, call: tree.Call) -> tree.Node:
    """An area or a slope takes its unit from the curve's two axes, which the typesetter finds as its `source`."""
    kind = call.arguments[0].type
    return (
        replace(literal, source=kind) if isinstance(kind, CurveType) and isinstance(literal, tree.Computed) else literal
    )


def _severity(ground: Comparison | Fact, wanted: bool = True) -> float:
    if isinstance(ground, Fact):
        return 0
    least, most = sorted(abs(_size(side)) for side in (ground.left, ground.right))
    nearness = least / most if most else 1
    return nearness if ground.met == wanted else 3 - nearness


def _foremost(grounds: Sequence[Comparison | Fact]) -> list[Comparison | Fact]:
    """Of many comparisons, those that fail or come nearest to it."""
    kept = sorted((one for one in grounds if isinstance(one, Comparison)), key=_severity)[-MOST_COMPARISONS:]
    return [one for one in grounds if isinstance(one, Fact) or one in kept]


def _is_a_sign(comparison: Comparison) -> bool:
    return any(type(side.formula) is tree.Number and _size(side) == 0 for side in (comparison.left, comparison.right))


def _is_a_guard(ground: Comparison | Fact) -> bool:
    """Such as that a length is more than zero, or anything about a helper or the rows of a list."""
    if isinstance(ground, Fact):
        return False
    sides = (ground.left, ground.right)
    return (
        ground.sign in ("=", "!=")
        or _is_a_sign(ground)
        or any(side.terms or tidying.size(side.formula) > LARGEST_SUBSTITUTED for side in sides)
        or any(is_helper(item.provision) for side in sides for item in side.uses)
        or not any(side.uses for side in sides)
    )
