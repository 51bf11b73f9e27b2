"""Eigenvalues and eigenvectors: of a matrix written out, and of a chain with a mass and a spring in each row."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING

from clausewise.diagnostics import error
from clausewise.evaluation.calculation import Calculation
from clausewise.evaluation.column import Column
from clausewise.functions.builtin import Builtin, family
from clausewise.functions.methods import Method, list_by_list, on_cells, over_rows
from clausewise.language import tree
from clausewise.language.types import NUMBER, NumberType
from clausewise.numerics import eigen

if TYPE_CHECKING:
    from clausewise.language.checker import Checker


LARGEST_MATRIX = 12


def _check_matrix(checker: Checker, call: tree.Call) -> tree.Call:
    matrix, *indexes = call.arguments
    rows = matrix.entries if isinstance(matrix, tree.Listing) else ()
    size = len(rows)
    if not 0 < size <= LARGEST_MATRIX or any(
        not isinstance(row, tree.Listing) or len(row.entries) != size for row in rows
    ):
        raise error(
            f"expected a square matrix of up to {LARGEST_MATRIX} rows", checker.place(matrix), "Write [[a, b], [b, c]]."
        )
    entries, kind = checker.alike([entry for row in rows for entry in row.parts], "mix {} with {}")
    if not isinstance(kind, NumberType):
        raise error("the entries of a matrix must be numbers", checker.place(matrix))
    checked = tree.Listing(tuple(tree.Listing(tuple(entries[at : at + size])) for at in range(0, size * size, size)))
    checked.shape = checker.joined(entries)
    numbers = [checker.expect(index, NUMBER) for index in indexes]
    return checker.gives(call, [checked, *numbers], kind if call.name == "eigenvalue" else NUMBER)


def _of_entries(method: Method) -> Callable[[Calculation, tree.Call], Column]:
    """The method takes the matrix entry by entry, and then the other arguments."""

    def evaluate(calculation: Calculation, node: tree.Call) -> Column:
        matrix, *others = node.arguments
        return on_cells(calculation, node, [*(entry for row in matrix.parts for entry in row.parts), *others], method)

    return evaluate


def _check_chain(checker: Checker, call: tree.Call) -> tree.OverRows:
    *written, which = call.arguments
    (stiffness, spring), (mass, inertia) = map(checker.number, written)
    is_shape = call.name == "chain_eigenvector"
    result = NUMBER if is_shape else NumberType(spring.dimension / inertia.dimension)
    others = [checker.expect(which, NUMBER)]
    return over_rows(checker, call, [stiffness, mass], others, result, ordered=True, per_row=is_shape)


FUNCTIONS = family(
    __name__,
    Builtin(
        "eigenvalue(matrix, which)",
        _check_matrix,
        _of_entries(lambda *numbers: eigen.eigen(numbers[:-1], numbers[-1])[0]),
    ),
    Builtin("eigenvector(matrix, which, entry)", _check_matrix, _of_entries(eigen.eigenvector_entry)),
    Builtin(
        "chain_eigenvalue(stiffness, mass, which)",
        _check_chain,
        list_by_list(lambda *arguments: eigen.chain_mode(*arguments)[0]),
    ),
    Builtin(
        "chain_eigenvector(stiffness, mass, which)",
        _check_chain,
        list_by_list(lambda *arguments: eigen.chain_mode(*arguments)[1]),
    ),
    chain_eigenvalue="ω² of mode {2} for springs {0} and masses {1}",
    chain_eigenvector="shape of mode {2} for springs {0} and masses {1}",
    eigenvalue="characteristic value {1} of {0}",
    eigenvector="entry {2} of characteristic vector {1} of {0}",
)
