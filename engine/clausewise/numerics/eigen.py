"""Eigenvalues and eigenvectors: of a symmetric matrix, and of a chain of masses on springs."""

import math
from collections.abc import Sequence

import numpy as np

from clausewise.numerics.curve import Array, NotApplicable, NoValue
from clausewise.units.tolerance import holds


def _index(number: float, count: int) -> int:
    if number != round(number) or number < 1:
        raise NoValue("the number of a mode or entry must be whole, from 1")
    if number > count:
        raise NotApplicable
    return round(number) - 1


def eigen(entries: Sequence[float], which: float) -> tuple[float, Array]:
    """The `which`th smallest eigenvalue of a symmetric matrix, and its unit vector with the largest entry positive."""
    matrix = np.reshape(entries, (math.isqrt(len(entries)), -1))
    if not holds("=", matrix, matrix.T).all():
        raise NoValue("the matrix is not symmetric")
    values, vectors = np.linalg.eigh(matrix)
    vector = vectors[:, (index := _index(which, len(values)))]
    return float(values[index]), vector * np.sign(vector[np.abs(vector).argmax()])


def eigenvector_entry(*numbers: float) -> float:
    *entries, which, entry = numbers
    vector = eigen(entries, which)[1]
    return float(vector[_index(entry, len(vector))])


def chain_mode(stiffness: Sequence[float], mass: Sequence[float], which: float) -> tuple[float, Array]:
    """Masses on springs, each on the one before and the first on the ground. The shape is 1 at the last."""
    springs, masses = np.asarray(stiffness), np.asarray(mass)
    if (springs <= 0).any() or (masses <= 0).any():
        raise NoValue("every stiffness and mass must be more than zero")
    above = np.append(springs[1:], 0)
    matrix = np.diag(springs + above) - np.diag(above[:-1], 1) - np.diag(above[:-1], -1)
    value, vector = eigen((matrix / np.sqrt(np.outer(masses, masses))).ravel().tolist(), which)
    shape = vector / np.sqrt(masses)
    return value, shape / shape[-1]
