"""Resolves the names of a parsed formula and proves its types, dimensions and shapes."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace

from clausewise.diagnostics import Place, error, quoted, suggest
from clausewise.language import constants, tree
from clausewise.language.names import Names, Signature
from clausewise.language.printer import to_text
from clausewise.language.slips import with_units_stripped
from clausewise.language.types import (
    ABSENT,
    MOST_CHOICES_IN_A_SET,
    NO_GATHERING,
    NUMBER,
    SINGLE,
    TRUTH,
    ChoiceType,
    CurveType,
    Gathering,
    NumberType,
    SetType,
    Shape,
    TextType,
    Type,
)
from clausewise.reading.located import Text
from clausewise.units.dimension import PLAIN, Dimension
from clausewise.units.display import usual_unit
from clausewise.units.table import UnitTable

CONSTANTS: Mapping[str, Type] = {"yes": TRUTH, "no": TRUTH, "pi": NUMBER, "not_applicable": ABSENT}
REFUSAL = "unknown"
_CANNOT = {"+": "add {} and {}", "-": "subtract {1} from {0}"}


class Checker:
    def __init__(
        self,
        text: Text,
        names: Names,
        units: UnitTable,
        parameters: Mapping[str, Type],
        functions: Mapping[str, tree.BuiltinFunction],
    ) -> None:
        self.text = text
        self.names = names
        self.units = units
        self.parameters = parameters
        self.functions = functions
        self.gathering = NO_GATHERING

    def place(self, node: tree.Node) -> Place:
        return self.text.span(*node.span)

    def signature(self, node: tree.Name | tree.Call) -> Signature:
        return self.names.signature(self.text.piece(node.span[0], node.span[0] + len(node.name)))

    def expect(self, node: tree.Node, wanted: Type, purpose: str = "") -> tree.Node:
        return self.fit(self.check(node, wanted), wanted, purpose)

    def fit(self, node: tree.Node, wanted: Type, purpose: str = "") -> tree.Node:
        node = self._zero_as(node, wanted)
        if node.type not in (wanted, ABSENT):
            message = f"{purpose or 'this'} must be {wanted}, but is {node.type}"
            raise error(message, self.place(node), self._advice(node, wanted))
        return node

    def number(self, node: tree.Node) -> tuple[tree.Node, NumberType]:
        checked = self.check(node)
        if not isinstance(checked.type, NumberType):
            raise error(f"expected a number, found {checked.type}", self.place(node))
        return checked, checked.type

    def alike(self, nodes: Sequence[tree.Node], doing: str, hint: Type | None = None) -> tuple[list[tree.Node], Type]:
        """Checks nodes that must share a type. Bare words come last, as they may be choices of that type."""
        checked: dict[int, tree.Node] = {}
        lead = None
        for index in sorted(range(len(nodes)), key=lambda index: self._eagerness(nodes[index])):
            node = self.check(nodes[index], lead.type if lead else hint)
            if lead is not None:
                node = self._zero_as(node, lead.type)
                if node.type not in (lead.type, ABSENT):
                    first, second = sorted((lead, node), key=lambda side: side.span)
                    message = "cannot " + doing.format(first.type, second.type)
                    raise error(message, self.place(first), self._advice_between(first, second), self.place(second))
            elif node.type != ABSENT:
                lead = node
            checked[index] = node
        ordered = [checked[index] for index in range(len(nodes))]
        return ordered, lead.type if lead else ABSENT

    def curve(self, node: tree.Node) -> tuple[tree.Node, CurveType]:
        checked = self.check(node)
        if not isinstance(checked.type, CurveType):
            raise error(f"expected a curve, found {checked.type}", self.place(node))
        return checked, checked.type

    def gives(self, call: tree.Call, checked: Sequence[tree.Node], result: Type) -> tree.Call:
        """The call with its checked arguments, which varies over all that they do."""
        return replace(call, arguments=tuple(checked), type=result, shape=self.joined(checked))

    def joined(self, nodes: Sequence[tree.Node], shape: Shape = SINGLE) -> Shape:
        for node in nodes:
            wider = shape.joined(node.shape)
            if wider is None:
                message = f"cannot mix a value per {shape.row_name} with one per {node.shape.row_name}"
                raise error(message, self.place(node), "Reduce one of them first, with sum, max, all or the like.")
            shape = wider
        return shape

    def check(self, node: tree.Node, hint: Type | None = None) -> tree.Node:
        """`hint` is the type that the place calls for, which tells a choice from a name."""
        checked = self._typed(node, hint)
        checked.span = node.span
        if not isinstance(checked, tree.Reference | tree.Call):
            checked.shape = self.joined(checked.parts)
        return checked

    def _typed(self, node: tree.Node, hint: Type | None) -> tree.Node:
        match node:
            case tree.Number():
                return replace(node, type=NumberType(node.unit.dimension, node.unit))
            case tree.Name():
                return self._name(node, hint)
            case tree.String():
                if isinstance(hint, ChoiceType) and node.text in hint.names:
                    return tree.Choice(node.text, type=hint)
                options = hint.names if isinstance(hint, ChoiceType) else ()
                raise error(f"{quoted(node.text)} is not a choice here", self.place(node), suggest(node.text, options))
            case tree.Negate():
                operand, number = self.number(node.operand)
                return tree.Negate(operand, type=number)
            case tree.Not():
                return tree.Not(self.expect(node.operand, TRUTH, "what follows 'not'"), type=TRUTH)
            case tree.Logic():
                operands = [self.expect(operand, TRUTH, f"each side of '{node.operator}'") for operand in node.operands]
                return tree.Logic(node.operator, tuple(operands), type=TRUTH)
            case tree.Arithmetic():
                return self._arithmetic(node)
            case tree.Compare():
                (left, right), common = self.alike(node.parts, "compare {} with {}")
                if node.operator not in ("=", "!=") or isinstance(common, CurveType):
                    self.need_order(common, node)
                return tree.Compare(node.operator, left, right, type=TRUTH)
            case tree.Member():
                return self._member(node)
            case tree.Listing():
                return self._listing(node, hint)
            case tree.Cases():
                results, common = self.alike([case.then for case in node.cases], "give {} or else {}", hint)
                conditions = [case.when and self.expect(case.when, TRUTH, "what follows 'if'") for case in node.cases]
                return tree.Cases(tuple(map(tree.Case, conditions, results)), type=common)
            case tree.Call():
                return self._call(node, hint)
        raise TypeError(node)

    def arguments(self, call: tree.Call, *names: str) -> tuple[tree.Node, ...]:
        if len(call.arguments) != len(names):
            takes = f"{len(names)} argument{'s' * (len(names) != 1)}"
            hint = f"Write {call.name}({', '.join(names)})."
            raise error(f"'{call.name}' takes {takes}, found {len(call.arguments)}", self.place(call), hint)
        return call.arguments

    def need_rows(self, call: tree.Call, shape: Shape, ordered: bool) -> None:
        if not shape.level:
            hint = "It needs a value per story or per component."
            raise error(f"'{call.name}' has only one value to work on", self.place(call), hint)
        if ordered and not self.names.is_ordered(shape.level[-1]):
            raise error(f"'{call.name}' needs an ordered list, and {shape.row_name} is not", self.place(call))

    def gathers(self, call: tree.Call, gathering: Gathering) -> None:
        """Notes that the call draws on many rows or labels, so an argument in it must be the same for them all."""
        if any(isinstance(node, tree.Argument) for node in call.walk()):
            self.gathering |= gathering

    def passes(self, signature: Signature, call: tree.Call, arguments: Shape) -> None:
        level, axes = signature.gathers.level, signature.gathers.axes & arguments.axes
        if axes or (level is not None and level[: len(arguments.level)] != arguments.level):
            varying = min(axes).partition(".")[2] if axes else arguments.row_name
            raise error(
                f"{signature.id} works over every {varying}, so its arguments cannot vary per {varying}",
                self.place(call),
            )
        self.gathers(call, signature.gathers)

    def need_order(self, found: Type, node: tree.Node) -> None:
        if not (isinstance(found, NumberType) or (isinstance(found, ChoiceType) and found.ordered)):
            hint = "Use = or 'in', or declare the choices 'ordered: yes'." if isinstance(found, ChoiceType) else ""
            raise error(f"{found} has no order", self.place(node), hint)

    def _call(self, call: tree.Call, hint: Type | None) -> tree.Node:
        builtin = self.functions.get(call.name)
        if builtin and builtin.of_several and len(call.arguments) != 1:
            builtin = builtin.of_several
        if (call.where is not None or call.over) and not (builtin and builtin.takes_where):
            takers = ", ".join(name for name, other in self.functions.items() if other.takes_where)
            advice = f"They belong to {takers}, each of one value."
            raise error(f"'{call.name}' takes no 'where' or 'over' here", self.place(call), advice)
        if call.name == REFUSAL:
            (reason,) = self.arguments(call, "reason")
            if not isinstance(reason, tree.String) or not reason.text.strip():
                raise error("expected a reason in double quotes", self.place(reason))
            return tree.Unknown(reason.text)
        if builtin is None or (not builtin.reserved and self.names.takes_arguments(call.name)):
            return self._apply(call)
        if builtin.parameters is not None:
            self.arguments(call, *builtin.parameters)
        checked = builtin.check(self, replace(call, type=hint or ABSENT))
        checked.builtin = builtin
        return checked

    def _apply(self, call: tree.Call) -> tree.Node:
        name = self.text.piece(call.span[0], call.span[0] + len(call.name))
        if not self.names.has(call.name):
            hint = suggest(
                call.name,
                [REFUSAL, *self.functions, *self.names.all()],
                "The language manual lists the functions.",
            )
            raise error(f"unknown function {quoted(call.name)}", name.place, hint)
        signature = self.signature(call)
        if not signature.parameters:
            raise error(f"'{call.name}' takes no arguments", name.place, f"To multiply, write {call.name} * (...).")
        checked = tuple(
            self.expect(argument, wanted, f"the argument '{name}'")
            for argument, (name, wanted) in zip(
                self.arguments(call, *signature.parameters), signature.parameters.items(), strict=True
            )
        )
        shape = self.joined(checked, signature.shape)
        applied = tree.Apply(call.name, checked, target=signature.id, span=call.span, type=signature.type, shape=shape)
        self.passes(signature, applied, self.joined(checked))
        return applied

    def _name(self, node: tree.Name, hint: Type | None) -> tree.Node:
        name = node.name
        options = hint.names if isinstance(hint, ChoiceType) else ()
        if isinstance(hint, ChoiceType) and name in options:
            return tree.Choice(name, type=hint)
        if name in self.parameters:
            return tree.Argument(name, type=self.parameters[name])
        if name in CONSTANTS:
            return tree.Constant(name, type=CONSTANTS[name])
        if not self.names.has(name):
            known = [*self.names.all(), *self.parameters, *CONSTANTS]
            declare = (
                f"Declare it as an input or a provision, as in '{name}: {{title: ..., unit: m}}' under 'inputs:'. "
                "'clausewise list common' shows the inputs that every document has."
            )
            advice = suggest(name, options) if options else suggest(name, known, declare)
            raise error(f"unknown name {quoted(name)}", self.place(node), advice)
        signature = self.signature(node)
        if isinstance(signature.type, TextType):
            advice = "Give an input choices. Give a clause a 'formula', or a 'judgement' for the engineer to answer."
            raise error(f"'{name}' is text, which no formula can read", self.place(node), advice)
        if signature.parameters:
            raise error(
                f"'{name}' takes arguments",
                self.place(node),
                f"Write {name}({', '.join(signature.parameters)}).",
            )
        return tree.Reference(name, signature.id, type=signature.type, shape=signature.shape)

    def _arithmetic(self, node: tree.Arithmetic) -> tree.Node:
        if node.operator in _CANNOT:
            (left, right), result = self.alike(node.parts, _CANNOT[node.operator])
            if not isinstance(result, NumberType):
                raise error(f"expected numbers, found {result}", self.place(node))
        else:
            (left, left_type), (right, right_type) = self.number(node.left), self.number(node.right)
            if node.operator == "^":
                result = self._power(left_type, self.fit(right, NUMBER, "an exponent"))
            elif PLAIN not in (left_type.dimension, right_type.dimension) or node.operator == "/":
                power = 1 if node.operator == "*" else -1
                dimension = left_type.dimension * right_type.dimension**power
                result = NumberType(dimension, left_type.unit if dimension == left_type.dimension != PLAIN else None)
            else:
                result = left_type if left_type.dimension != PLAIN else right_type
                result = NUMBER if result.dimension == PLAIN else result
        checked = tree.Arithmetic(node.operator, left, right, type=result)
        constant = constants.fold(checked)
        if constant is not None and not math.isfinite(constant):
            raise error("this has no finite value", self.place(node), "It divides by zero or is far too large.")
        return checked

    def _power(self, base: NumberType, exponent: tree.Node) -> NumberType:
        constants.limit_exponent(exponent, self.place(exponent))
        if base.dimension == PLAIN:
            return NUMBER
        fraction = constants.as_fraction(exponent)
        if fraction is None:
            hint = f"Divide it by a unit first, as in (value / 1 {self._unit(base)}) ^ ..."
            raise error(f"{base} can only be raised to a fixed, simple power", self.place(exponent), hint)
        return NumberType(base.dimension**fraction)

    def _member(self, node: tree.Member) -> tree.Node:
        if isinstance(node.right, tree.Listing) and self._eagerness(node.left) < 2:
            left = self.check(node.left)
            right = self.expect(node.right, SetType(self._choices_of(left)))
        else:
            right = self.check(node.right)
            if not isinstance(right.type, SetType):
                raise error(f"what follows 'in' must be a list, but is {right.type}", self.place(right))
            left = self.check(node.left, right.type.of)
            if left.type != right.type:
                self.fit(left, right.type.of, "what comes before 'in'")
        return tree.Member(node.operator, left, right, type=TRUTH)

    def _listing(self, node: tree.Listing, hint: Type | None) -> tree.Node:
        """Its entries are choices, or lists whose entries it takes in."""
        choices = hint.of if isinstance(hint, SetType) else hint if isinstance(hint, ChoiceType) else None
        if choices is None:
            if not node.entries:
                raise error("cannot tell what this empty list is a list of", self.place(node))
            choices = self._choices_of(self.check(min(node.entries, key=self._eagerness)))
        if len(choices.names) > MOST_CHOICES_IN_A_SET:
            message = f"a list can draw on at most {MOST_CHOICES_IN_A_SET} choices"
            raise error(message, self.place(node), "Use a table keyed by this choice instead.")
        entries = [self.check(entry, choices) for entry in node.entries]
        for entry in entries:
            if entry.type != SetType(choices):
                self.fit(entry, choices, "each entry")
        return tree.Listing(tuple(entries), type=SetType(choices))

    def _choices_of(self, node: tree.Node) -> ChoiceType:
        found = node.type.of if isinstance(node.type, SetType) else node.type
        if not isinstance(found, ChoiceType):
            raise error(f"a list holds choices, and this is {found}", self.place(node), "Compare numbers with = or <.")
        return found

    def _eagerness(self, node: tree.Node) -> int:
        """0 if the node has a type by itself; more if it may take one from its neighbours."""
        if isinstance(node, tree.Name):
            return 0 if node.name in self.parameters or self.names.has(node.name) else 2
        if isinstance(node, tree.String | tree.Listing):
            return 2
        return 1 if isinstance(node, tree.Number) and node.value == 0 else 0

    def _zero_as(self, node: tree.Node, wanted: Type) -> tree.Node:
        """Zero is zero in any unit, so it may be written without one."""
        if isinstance(node, tree.Number) and node.value == 0 and node.type == NUMBER and isinstance(wanted, NumberType):
            return replace(node, unit=wanted.unit or usual_unit(wanted.dimension, self.units), type=wanted)
        return node

    def _unit(self, number: NumberType) -> str:
        return str(number.unit or usual_unit(number.dimension, self.units))

    def _advice(self, node: tree.Node, wanted: Type) -> str:
        if not (isinstance(node.type, NumberType) and isinstance(wanted, NumberType)):
            return ""
        fact = ""
        if isinstance(node, tree.Reference) and node.type.dimension != PLAIN:
            place = self.signature(node).place
            fact = f"{node.name} is in {self._unit(node.type)} ({place.source.name.rpartition('/')[2]}:{place.line}). "
        if isinstance(node, tree.Number) and node.type == NUMBER:
            return f"Give it a unit: {to_text(node)} {self._unit(wanted)}."
        empirical = self.as_empirical(node, wanted)
        if wanted == NUMBER:
            return empirical or f"{fact}Divide it by 1 {self._unit(node.type)}, or is a unit missing elsewhere?"
        if node.type == NUMBER and not isinstance(node, tree.Reference):
            return f"If it is a number of {self._unit(wanted)}, multiply it by 1 {self._unit(wanted)}."
        factor = _missing_factor(node.type.dimension, wanted.dimension)
        return fact + (f"{factor} {empirical}".strip() or "Check the units of each part.")

    def _advice_between(self, first: tree.Node, second: tree.Node) -> str:
        """In `1 + 15 * T` the unit hides in the 15, and giving one to the 1 would not mend it."""
        advice = self._advice(first, second.type)
        if isinstance(first.type, NumberType) and isinstance(second.type, NumberType):
            if isinstance(second, tree.Number) and second.type == NUMBER and not self.as_empirical(first, NUMBER):
                return self._advice(second, first.type)
            if (other := self.as_empirical(second, first.type)) and not self.as_empirical(first, second.type):
                return other if first.type == NUMBER else f"{advice} {other}"
        return advice

    def as_empirical(self, node: tree.Node, wanted: NumberType) -> str:
        return with_units_stripped(self.text, node, "" if wanted == NUMBER else self._unit(wanted), self._unit)


def _missing_factor(found: Dimension, wanted: Dimension) -> str:
    if (found / wanted).usual_unit:
        return f"Divide it by {found / wanted}?"
    return f"Multiply it by {wanted / found}?" if (wanted / found).usual_unit else ""
