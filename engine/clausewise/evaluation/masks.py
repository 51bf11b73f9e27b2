"""NumPy's `&`, `|` and `where`, with the same results, spelt so that long arrays take its vector instructions.

It has none for `where`, nor for a truth or a maximum against a single value. Those take ten to twenty times as long.
"""

import numpy as np

from clausewise.inputs.batch import Array

FEW = 500
"""Cells, up to which the plain spelling is the quicker."""


def anywhere(mask: Array) -> bool:
    """On a few cells, `any` and `all` take four times as long as counting."""
    return bool(np.count_nonzero(mask) if mask.size <= FEW else mask.any())


def everywhere(mask: Array) -> bool:
    return bool(np.count_nonzero(mask) == mask.size if mask.size <= FEW else mask.all())


def both(*masks: Array) -> Array:
    return _bitwise(np.bitwise_and, *masks)


def either(*masks: Array) -> Array:
    return _bitwise(np.bitwise_or, *masks)


def _bitwise(operation: np.ufunc, result: Array, *others: Array) -> Array:
    for other in others:
        if result.shape[-1] == other.shape[-1]:
            result = operation(result, other)
        else:
            result = operation(result.view(np.uint8), other.view(np.uint8)).view(np.bool_)
    return result


def select(mask: Array, then: Array, otherwise: Array) -> Array:
    """May give `then` or `otherwise` itself, so the result must not be written to."""
    if mask.size <= FEW and then.size <= FEW and otherwise.size <= FEW:
        return np.where(mask, then, otherwise)
    kind = np.promote_types(then.dtype, otherwise.dtype)
    if (count := np.count_nonzero(mask)) in (0, mask.size):
        return spread((then if count else otherwise).astype(kind, copy=False), mask, then, otherwise)
    if kind.kind == "b":
        return either(both(mask, then), both(~mask, otherwise))
    if kind.kind == "i":
        blended: Array = otherwise ^ ((then ^ otherwise) * mask)
        return blended
    return np.where(mask, then, otherwise)


def spread(values: Array, *others: Array) -> Array:
    """Written out in the shape that it shares with the others."""
    shape = np.broadcast(values, *others).shape
    return values if values.shape == shape else np.full(shape, values)
