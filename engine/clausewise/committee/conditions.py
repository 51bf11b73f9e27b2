"""Decides questions about conditions by trying every case that they can tell apart.

Each quantity that is compared becomes a variable, tried at, between and beyond its thresholds. Variables are
taken as independent, so "never holds" is always sound, while an example is sure only if they are plain names.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import reduce
from itertools import combinations, pairwise

import numpy as np

from clausewise.inputs.batch import Array
from clausewise.language import constants, tree
from clausewise.language.printer import to_text
from clausewise.language.types import ChoiceType, NumberType
from clausewise.library.model import Library
from clausewise.library.provision import Provision
from clausewise.units.display import Display, usual_unit
from clausewise.units.tolerance import holds

MOST_COMBINATIONS = 300_000
MOST_VARIABLES = 24
_MIRRORED = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "=": "=", "!=": "!="}


class Undecidable(Exception):
    """There are too many cases to try."""


@dataclass(slots=True)
class _Variable:
    node: tree.Node
    thresholds: set[float] = field(default_factory=set)
    values: Array = field(default_factory=lambda: np.zeros(0))


class Cases:
    """The truth of each condition over one grid of every telling combination of values."""

    def __init__(self, conditions: Sequence[tree.Node], library: Library) -> None:
        self.library = library
        self.variables: dict[str, _Variable] = {}
        self._collecting = True
        for condition in conditions:
            self.truth(condition)
        self._collecting = False
        for variable in self.variables.values():
            variable.values = np.array(self._telling_values(variable))
        self.shape = tuple(len(variable.values) for variable in self.variables.values())
        if math.prod(self.shape) > MOST_COMBINATIONS or len(self.shape) > MOST_VARIABLES:
            raise Undecidable

    @property
    def independent(self) -> bool:
        nodes = [variable.node for variable in self.variables.values()]
        behind = [
            _inputs_behind(self.library.provisions[node.target], self.library)
            for node in nodes
            if isinstance(node, tree.Reference)
        ]
        plain = all(isinstance(node, tree.Reference | tree.Argument) for node in nodes)
        return (plain or len(nodes) == 1) and not any(one & other for one, other in combinations(behind, 2))

    @property
    def of_one_number(self) -> bool:
        return [isinstance(variable.node.type, NumberType) for variable in self.variables.values()] == [True]

    def grid(self, condition: tree.Node) -> Array:
        return np.broadcast_to(self.truth(condition), self.shape)

    def example(self, mask: Array) -> str:
        """Where it holds: in the middle of the first such run, so that it is not on an edge without need."""
        found, display, words = np.argwhere(mask), Display(self.library.units), []
        for (name, variable), index in zip(self.variables.items(), found[min(1, len(found) - 1)], strict=True):
            value, kind = variable.values[index], variable.node.type
            if isinstance(kind, NumberType):
                words.append(
                    f"{name} = {display.quantity(value, kind.unit or usual_unit(kind.dimension, display.units), 6)}"
                )
            else:
                words.append(
                    f"{name} = {kind.names[value] if isinstance(kind, ChoiceType) else 'yes' if value else 'no'}"
                )
        return ", ".join(words)

    def truth(self, node: tree.Node) -> Array:
        match node:
            case tree.Constant():
                return np.array(node.name == "yes")
            case tree.Not():
                return ~self.truth(node.operand)
            case tree.Logic():
                return reduce(
                    np.logical_and if node.operator == "and" else np.logical_or, map(self.truth, node.operands)
                )
            case tree.Member(right=tree.Listing(entries)) if isinstance(node.left.type, ChoiceType) and None not in map(
                _fixed, entries
            ):
                inside = np.isin(self._variable(node.left), np.array([_fixed(entry) for entry in entries]))
                return inside if node.operator == "in" else ~inside
            case tree.Compare():
                for side, other, relation in (
                    (node.left, node.right, node.operator),
                    (node.right, node.left, _MIRRORED[node.operator]),
                ):
                    if (threshold := _fixed(other)) is not None:
                        return np.asarray(holds(relation, self._variable(side, threshold) * 1.0, threshold))
                if isinstance(node.left.type, NumberType):
                    sides = sorted(node.parts, key=to_text)
                    relation = node.operator if sides[0] is node.left else _MIRRORED[node.operator]
                    return np.asarray(
                        holds(
                            relation,
                            self._variable(tree.Arithmetic("-", sides[0], sides[1], type=node.left.type), 0),
                            0,
                        )
                    )
        return np.asarray(self._variable(node) == 1)

    def _variable(self, node: tree.Node, threshold: float | None = None) -> Array:
        variable = self.variables.setdefault(name := to_text(node), _Variable(node))
        if self._collecting:
            variable.thresholds |= set() if threshold is None else {threshold}
            return np.zeros(1)
        return variable.values.reshape([-1 if other == name else 1 for other in self.variables])

    def _telling_values(self, variable: _Variable) -> list[float]:
        node = variable.node
        if not isinstance(node.type, NumberType):
            return list(range(len(node.type.names) if isinstance(node.type, ChoiceType) else 2))
        source = self.library.provisions[node.target] if isinstance(node, tree.Reference) else None
        limits = source.range.fixed if source and source.range else ()
        edges = sorted({*variable.thresholds, *(edge for _, edge in limits)} or {0.0})
        step = (edges[-1] - edges[0]) or abs(edges[0]) / 2 or (node.type.unit.factor if node.type.unit else 1)
        values = [edges[0] - step, *edges, *((low + high) / 2 for low, high in pairwise(edges)), edges[-1] + step]
        if is_whole(node, self.library):
            values = [
                rounding(value) + shift for value in values for rounding, shift in ((math.floor, 0), (math.ceil, 0))
            ]
        return sorted({value for value in values if all(holds(relation, value, edge) for relation, edge in limits)})


def _fixed(node: tree.Node) -> float | None:
    if isinstance(node, tree.Choice) and isinstance(node.type, ChoiceType):
        return node.type.names.index(node.name)
    return (
        float(node.name == "yes")
        if isinstance(node, tree.Constant) and node.name in ("yes", "no")
        else constants.fold(node)
    )


def is_whole(node: tree.Node, library: Library) -> bool:
    if isinstance(node, tree.Reference):
        source = library.provisions[node.target]
        return source.whole or (
            source.kind == "formula" and isinstance(source.body, tree.Node) and is_whole(source.body, library)
        )
    return isinstance(node, tree.Call) and node.builtin is not None and node.builtin.whole


def _inputs_behind(provision: Provision, library: Library) -> set[str]:
    found, pending = {provision.id}, [provision]
    while pending:
        fresh = set(pending.pop().uses) - found
        found |= fresh
        pending += map(library.provisions.__getitem__, fresh)
    return found
