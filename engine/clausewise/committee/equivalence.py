"""Whether a rewritten rule says the same as the old one. What cannot be proved the same counts as a change."""

from __future__ import annotations

import random
from typing import Any

import sympy

from clausewise.language import tree
from clausewise.language.exact import to_sympy
from clausewise.language.printer import to_text
from clausewise.library.provision import Provision
from clausewise.library.table import Band, Table
from clausewise.reports.library_text import guard_lines

MOST_OPERATIONS = 150
"""Beyond this sympy may take minutes."""

MOST_CONDITIONS = 12


def same_rule(old: Provision, new: Provision) -> bool:
    def outline(one: Provision) -> object:
        return (
            one.type,
            one.shape.level,
            [*one.parameters.items()],
            one.whole,
            one.answers,
            one.statement,
            len(one.requires),
            [*guard_lines(one)],
        )

    requirements = zip(old.requires, new.requires, strict=False)
    return (
        outline(old) == outline(new)
        and _same_band(old.range, new.range)
        and same_value(old.applies, new.applies)
        and all(same_value(one.condition, other.condition) for one, other in requirements)
        and _same_body(old.body, new.body)
    )


def _same_body(old: tree.Node | Table | None, new: tree.Node | Table | None) -> bool:
    if not isinstance(old, Table) and not isinstance(new, Table):
        return same_value(old, new)
    if not (isinstance(old, Table) and isinstance(new, Table)) or old.index.shape != new.index.shape:
        return False
    for one, other in zip(old.axes, new.axes, strict=True):
        sizes = [(len(axis.points), len(axis.bands), axis.below, axis.above) for axis in (one, other)]
        nodes = zip((one.key, *one.points), (other.key, *other.points), strict=False)
        if (
            sizes[0] != sizes[1]
            or not all(same_value(*pair) for pair in nodes)
            or not all(map(_same_band, one.bands, other.bands))
        ):
            return False
    pairs = set(zip(old.index.flat, new.index.flat, strict=True))
    return all(same_value(old.cells[one].value, new.cells[other].value) for one, other in pairs)


def _same_band(old: Band | None, new: Band | None) -> bool:
    first, second = (band.limits if band else () for band in (old, new))
    return len(first) == len(second) and all(
        one[0] == other[0] and same_value(one[1], other[1]) for one, other in zip(first, second, strict=True)
    )


def same_value(old: tree.Node | None, new: tree.Node | None) -> bool:
    if old is None or new is None:
        return old is new
    if to_text(old) == to_text(new) or (isinstance(old, tree.Unknown) and isinstance(new, tree.Unknown)):
        return True
    if old.type != new.type:
        return False
    if isinstance(old, tree.Cases) and isinstance(new, tree.Cases) and len(old.cases) == len(new.cases):
        pairs = zip(old.cases, new.cases, strict=True)
        if all(same_value(one.when, other.when) and same_value(one.then, other.then) for one, other in pairs):
            return True
    try:
        return _same_expression(to_sympy(old), to_sympy(new))
    except (TypeError, ValueError, AttributeError, NotImplementedError):
        # sympy has no form for it, as when a branch gives no value.
        return False


def _same_expression(old: Any, new: Any) -> bool:
    if isinstance(old, frozenset) or old == new:
        return bool(old == new)
    if sympy.count_ops(old) + sympy.count_ops(new) > MOST_OPERATIONS:
        return False
    if isinstance(old, sympy.Expr) and isinstance(new, sympy.Expr):
        return _is_zero(old - new)
    atoms: list[tuple[Any, bool, Any]] = []
    first, second = (_with_atoms(side, atoms) for side in (old, new))
    return len(atoms) <= MOST_CONDITIONS and sympy.satisfiable(sympy.Xor(first, second)) is False


def _is_zero(gap: Any) -> bool:
    """A few trial values settle most differences at once, and leave sympy only what looks the same."""
    trials = random.Random(0)
    for _ in range(3):
        value = gap.xreplace(
            {symbol: sympy.Float(trials.uniform(0.5, 2), 30) for symbol in sorted(gap.free_symbols, key=str)}
        )
        if value.is_number and abs(complex(value.evalf(30))) > 1e-15:
            return False
    return bool(sympy.expand(gap) == 0 or sympy.simplify(gap) == 0)


def _with_atoms(condition: Any, atoms: list[tuple[Any, bool, Any]]) -> Any:
    """Each comparison becomes a letter, the same for any that only moves terms across or scales both sides."""

    def letter(relation: Any) -> Any:
        is_equation = isinstance(relation, sympy.Eq | sympy.Ne)
        strict = isinstance(relation, sympy.Lt | sympy.Gt)
        # Written as "gap > 0", or as the denial of that.
        gap = relation.lhs - relation.rhs if is_equation else (relation.gts - relation.lts) * (1 if strict else -1)
        for known, kind, earlier in atoms:
            ratio = sympy.cancel(gap / known)
            if kind == is_equation and ratio.is_number and (is_equation or ratio.is_positive):
                symbol = earlier
                break
        else:
            atoms.append((gap, is_equation, symbol := sympy.Dummy()))
        return symbol if strict or isinstance(relation, sympy.Eq) else ~symbol

    return condition.xreplace({relation: letter(relation) for relation in sorted(condition.atoms(sympy.Rel), key=str)})
