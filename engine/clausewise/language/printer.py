"""A tree back to formula text, which parses to the same tree."""

import re
from enum import IntEnum

from clausewise.language import tree
from clausewise.units.display import rounded, with_unit

KEYWORDS = frozenset({"and", "or", "not", "in", "if", "then", "else", "where", "over"})


class Binding(IntEnum):
    """How tightly a node holds together; a part that binds less than its place needs takes brackets."""

    CASES, OR, AND, NOT, COMPARISON, SUM, PRODUCT, SIGNED, POWER, ATOM = range(10)


_OPERATORS = {
    "+": Binding.SUM,
    "-": Binding.SUM,
    "*": Binding.PRODUCT,
    "/": Binding.PRODUCT,
    "^": Binding.POWER,
}


def binding(node: tree.Node) -> Binding:
    match node:
        case tree.Cases():
            return Binding.CASES
        case tree.Logic():
            return Binding.OR if node.operator == "or" else Binding.AND
        case tree.Not():
            return Binding.NOT
        case tree.Compare() | tree.Member():
            return Binding.COMPARISON
        case tree.Arithmetic():
            return _OPERATORS[node.operator]
        case tree.Negate():
            return Binding.SIGNED
        case tree.Number() if node.text.startswith("-"):
            return Binding.SIGNED
        case tree.Number() if node.unit.powers:
            return Binding.POWER
    return Binding.ATOM


def operand_bindings(node: tree.Binary) -> tuple[int, int]:
    """What the left and right operands need to stand without brackets."""
    own = binding(node)
    if own == Binding.POWER:
        return Binding.ATOM, Binding.SIGNED
    return (Binding.SUM, Binding.SUM) if own == Binding.COMPARISON else (own, own + 1)


def digits(node: tree.Number) -> str:
    return rounded(float(node.text)) if isinstance(node, tree.Computed) else node.text


def to_text(node: tree.Node, needs: int = Binding.CASES) -> str:
    text = _bare(node)
    return f"({text})" if needs and binding(node) < needs else text


def _bare(node: tree.Node) -> str:
    match node:
        case tree.Number():
            return with_unit(digits(node), node.unit)
        case tree.Choice() if node.name in KEYWORDS or not re.fullmatch(r"[A-Za-z_]\w*", node.name, re.ASCII):
            return f'"{node.name}"'
        case tree.Name():
            return node.name
        case tree.String():
            return f'"{node.text}"'
        case tree.Unknown():
            return f'unknown("{node.reason}")'
        case tree.Negate():
            return f"-{to_text(node.operand, Binding.SIGNED)}"
        case tree.Not():
            return f"not {to_text(node.operand, Binding.NOT)}"
        case tree.Binary():
            left, right = operand_bindings(node)
            return f"{to_text(node.left, left)} {node.operator} {to_text(node.right, right)}"
        case tree.Logic():
            return f" {node.operator} ".join(to_text(operand, binding(node) + 1) for operand in node.operands)
        case tree.Listing():
            return f"[{', '.join(map(to_text, node.entries))}]"
        case tree.Call():
            where = f" where {to_text(node.where)}" if node.where else ""
            over = f" over {node.over}" if node.over else ""
            return f"{node.name}({', '.join(map(to_text, node.arguments))}{where}{over})"
        case tree.Cases():
            return " else ".join(
                f"if {to_text(case.when, Binding.OR)} then {to_text(case.then)}" if case.when else to_text(case.then)
                for case in node.cases
            )
    raise TypeError(node)
