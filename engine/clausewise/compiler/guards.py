"""Compiles what holds a stated value in check: other ways to the same value, and its clause's caps."""

from clausewise.compiler.formulas import Formulas
from clausewise.diagnostics import error
from clausewise.language import tree
from clausewise.language.printer import to_text
from clausewise.language.types import NUMBER, ChoiceType, CurveType, NumberType, SetType, TruthType, Type
from clausewise.library.provision import Agreement, Provision
from clausewise.reading.located import Fields, Text

_TRUTH_SIDES = {"yes": "higher", "true": "higher", "no": "lower", "false": "lower"}


def add_guards(provision: Provision, spec: Fields, formulas: Formulas) -> None:
    for key in ("agrees", "given_within"):
        if key in spec and (not provision.takes_a_value or isinstance(provision.type, CurveType)):
            raise error(f"'{key}' is for a value, and not a check, a curve or one with arguments", spec.key(key).place)
    provision.agrees = tuple(
        agreement(entry, beside(entry["with"], provision.type, provision, formulas), provision, formulas)
        for entry in spec.get("agrees", ())
    )
    if "worse" in spec:
        if not (isinstance(provision.type, NumberType) or getattr(provision.type, "ordered", False)):
            raise error("only a number or an ordered choice is worse one way", spec["worse"].place)
        provision.worse = str(spec["worse"])
    for name, reason in spec.get("eased_by", {}).items():
        if not formulas.names.has(name) or provision.parameters:
            raise error("'eased_by' names inputs, on a provision that takes no arguments", name.place)
        provision.eased_by = {**provision.eased_by, formulas.names.signature(name).id: " ".join(reason.split())}
    if "given_within" in spec:
        if not isinstance(provision.type, NumberType):
            raise error("only a number has caps", spec.key("given_within").place)
        provision.caps = tuple(
            (relation, beside(spec["given_within"][key], provision.type, provision, formulas))
            for key, relation in (("at_least", ">="), ("at_most", "<="))
            if key in spec["given_within"]
        )


def agreement(entry: Fields, other: tree.Node, provision: Provision, formulas: Formulas) -> Agreement:
    kind, side = provision.type, entry["lenient"]
    has_order = isinstance(kind, NumberType | SetType) or (isinstance(kind, ChoiceType) and kind.ordered)
    sides = (*_TRUTH_SIDES,) if isinstance(kind, TruthType) else ("lower", "higher") if has_order else ()
    if side not in (*sides, "either"):
        words = [word for word in (*sides, "either") if word not in ("true", "false")]
        raise error(f"{kind} cannot be lenient on the side '{side}'", side.place, f"Write {' or '.join(words)}.")
    if "within" in entry and not isinstance(kind, NumberType):
        raise error("only numbers agree within a share", entry["within"].place)
    within = beside(entry["within"], None, provision, formulas) if "within" in entry else None
    if within and within.type not in (NUMBER, kind):
        raise error(f"'within' must be a share or {kind}, but is {within.type}", entry["within"].place)
    return Agreement(
        other,
        _TRUTH_SIDES.get(side, str(side)),
        within,
        " ".join(entry.get("from", to_text(other)).split()),
    )


def beside(text: Text, wanted: Type | None, provision: Provision, formulas: Formulas) -> tree.Node:
    node = formulas.compile(text, wanted)
    if len(node.shape.level) > len(provision.shape.level):
        message = f"this is per {node.shape.row_name}, and '{provision.name}' is per {provision.shape.row_name}"
        raise error(message, text.place, "Reduce it with min, max, any or the like.")
    return node
