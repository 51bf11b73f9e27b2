"""What holds for every family, so that a new function cannot be half added."""

import pickle
import pkgutil
import re
from importlib import import_module

import pytest

from clausewise import functions
from clausewise.functions.builtin import numbers_put_in
from clausewise.functions.catalogue import BUILTINS, FAMILIES
from clausewise.language.notation import Notation
from clausewise.reports.documents.equations import Fenced, Root, Sign, Typesetter, Word, row
from support import ROOT, library_of, outcomes, with_formula

RESERVED_IN_THE_RELEASE = """
    abs above acos all any asin atan below ceil clamp cos count exp first first_known floor last
    ln log10 max mean mean_above mean_below min overlap position sin sqrt sum sum_from_base sum_to_top tan
"""


def test_every_family_is_in_the_catalogue():
    modules = [import_module(f"{functions.__name__}.{one.name}") for one in pkgutil.iter_modules(functions.__path__)]
    assert {module for module in modules if hasattr(module, "FUNCTIONS")} == set(FAMILIES)


@pytest.mark.parametrize("family", FAMILIES, ids=lambda family: family.__name__.rpartition(".")[2])
def test_every_function_is_complete(family):
    tests = (ROOT / f"tests/functions/test_{family.__name__.rpartition('.')[2]}.py").read_text("utf-8")
    manual = " ".join(re.findall(r"`([^`\n]+)`", (ROOT / "docs/language.md").read_text("utf-8")))
    for name, function in family.FUNCTIONS.items():
        assert re.search(rf'\b{name}[("]', tests), f"{name} has no test"
        assert re.search(rf"\b{name}\b", manual), f"{name} is not in the manual"
        assert function in (BUILTINS[name], BUILTINS[name].of_several), f"another family has {name}"
        assert function.exact or function.trace is not numbers_put_in, f"{name} needs its exact form"
        assert pickle.loads(pickle.dumps(function)) is function


def test_a_new_function_takes_no_name_from_a_provision():
    assert {name for name, function in BUILTINS.items() if function.reserved} == {*RESERVED_IN_THE_RELEASE.split()}
    library = library_of(
        toy="""
        median: {title: M, clause: §1, arguments: {x: {}}, formula: 2 * x}
        it: {title: It, clause: §2, formula: median(4)}
        """
    )
    assert outcomes(library) == [8]


def typeset(formula):
    library = with_formula(formula)
    return Typesetter(library).math(library.provision("toy.it").body)


ONE, TWO = Word("1"), Word("2")


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("sqrt(2)", Root(TWO)),
        ("abs(2)", Fenced(TWO, "|", "|")),
        ("sum(1, 2)", Fenced(row(ONE, Sign("+"), TWO))),
        ("normal_cdf(1)", row(Word("Φ"), Fenced(ONE))),
    ],
)
def test_notation(formula, expected):
    assert typeset(formula) == expected


def test_a_function_can_be_worded_as_a_phrase(monkeypatch):
    monkeypatch.setattr(BUILTINS["or_else"], "notation", Notation(phrase="{0} or failing that {1}"))
    assert typeset("2 * or_else(1, 2)") == row(TWO, Sign("×"), Fenced(row(ONE, Sign("or failing that"), TWO)))
