import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from support import outcomes, refusal, value, with_formula


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("eigenvalue([[2, 1], [1, 2]], 1) + eigenvalue([[2, 1], [1, 2]], 2) * 10", 31),
        ("eigenvector([[2, 1], [1, 2]], 2, 1)", math.sqrt(0.5)),
    ],
)
def test_values(formula, expected):
    assert value(formula) == approx(expected)


@pytest.mark.parametrize(
    ("formula", "reason"),
    [
        ("eigenvalue([[2, 1], [0, 2]], 1)", "not symmetric"),
    ],
)
def test_no_answer_is_unknown_with_its_reason(formula, reason):
    assert reason in value(formula)[0]


@given(st.integers(1, 8), st.integers(1, 8))
def test_a_uniform_chain_has_its_closed_form_modes(count, which):
    stories = [{"w": 2, "k": 50}] * count
    eigenvalues = outcomes(with_formula("chain_eigenvalue(first(k) + 0 * w, w, a)"), stories=stories, a=which)
    shapes = outcomes(with_formula("chain_eigenvector(k, w, a)"), stories=stories, a=which)[:count]
    angle = (2 * which - 1) * math.pi / (2 * count + 1)
    if which > count:
        assert {*eigenvalues, *shapes} == {"n/a"}
    else:
        assert eigenvalues[0] == approx(100 * math.sin(angle / 2) ** 2)
        assert shapes == approx(np.sin(angle * np.arange(1, count + 1)) / math.sin(angle * count), abs=1e-9)


@pytest.mark.parametrize(
    ("formula", "message"),
    [
        ("eigenvalue([[1, 2]], 1)", "expected a square matrix"),
        ("chain_eigenvalue(wall.t, wall.t, 1)", "needs an ordered list"),
    ],
)
def test_faults_are_found_at_load(formula, message):
    assert message in refusal(with_formula, formula)
