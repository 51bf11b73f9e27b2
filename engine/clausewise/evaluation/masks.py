"""NumPy's `&`, `|`, `where`, `any` and `all`, with the same results, spelt so that they are quick.

It has no vector instructions for `where`, nor for a truth or a maximum against a single value. Those take ten to twenty
times as long on a long array. On a short one, `any` and `all` take five times as long to start as `argmax` does.
"""

from functools import partial

import numpy as np

from clausewise.inputs.batch import Array

FEW = 500
"""Cells, up to which the plain spelling is the quicker."""


def some(mask: Array) -> bool:
    return mask.size > 0 and bool(mask.item(mask.argmax()))


def every(mask: Array) -> bool:
    return mask.size == 0 or bool(mask.item(mask.argmin()))


def _bitwise(operation: np.ufunc, result: Array, *others: Array) -> Array:
    for other in others:
        if result.shape[-1] == other.shape[-1] or result.size + other.size <= FEW:
            result = operation(result, other)
        else:
            result = operation(result.view(np.uint8), other.view(np.uint8)).view(np.bool_)
    return result


both, either = partial(_bitwise, np.bitwise_and), partial(_bitwise, np.bitwise_or)


def select(mask: Array, then: Array, otherwise: Array) -> Array:
    """May give `then` or `otherwise` itself, so the result must not be written to."""
    if mask.size <= FEW and then.size <= FEW and otherwise.size <= FEW:
        return np.where(mask, then, otherwise)
    kind = np.promote_types(then.dtype, otherwise.dtype)
    if (always := every(mask)) or not some(mask):
        return spread((then if always else otherwise).astype(kind, copy=False), mask, then, otherwise)
    if kind.kind == "b":
        return either(both(mask, then), both(~mask, otherwise))
    if kind.kind == "i":
        blended: Array = otherwise ^ ((then ^ otherwise) * mask.view(np.int8))
        return blended
    return np.where(mask, then, otherwise)


def spread(values: Array, *others: Array) -> Array:
    """Written out in the shape that it shares with the others."""
    shape = np.broadcast(values, *others).shape
    return values if values.shape == shape else np.full(shape, values)
