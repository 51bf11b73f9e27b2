import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import clausewise
from clausewise.evaluation import calculation
from support import library_of, outcomes, refusal, value, with_formula


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("1 + 2 * 3 - 4 / 8", 6.5),
        ("-2 ^ 2 + 2 ^ -1", -3.5),
        ("(8 ft^3) ^ (1 / 3) / 1 ft", 2),
    ],
)
def test_arithmetic(formula, expected):
    assert value(formula) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("formula", "building", "expected"),
    [
        ("a + b", {"a": 1}, ("b",)),
        ("0 * a", {}, ("a",)),
        ("p and q", {"q": "no"}, False),
        ("p and q", {"q": "yes"}, ("p",)),
        ("p or q", {"q": "yes"}, True),
        ("not p", {}, ("p",)),
        ("p and not_applicable", {"p": "yes"}, True),
        ("p or not_applicable", {"p": "no"}, False),
        ("a * (if p then not_applicable else 1)", {"p": "yes"}, "n/a"),
        ("if p then a else b", {"p": "yes"}, ("a",)),
        ("if p then a else b", {"a": 1}, ("b", "p")),
        ("if p then a else b", {"a": 1, "b": 1}, 1),
        ("if p then 1 / a else 2", {"a": 0, "p": "no"}, 2),
        ("if p then 1 / a else 2", {"a": 0}, ("p",)),
        ("a ^ a ^ a ^ a", {"a": 9}, ("a ^ a ^ a has no finite value (TOY §1)",)),
        ('if p then unknown("ask a geologist") else 1', {"p": "yes"}, ("ask a geologist (TOY §1)",)),
        ('soil >= clay and soil = "2B"', {"soil": "2b"}, True),
        ("soil in [rock, sand]", {"soil": "clay"}, False),
        ("clay in soils and soils not in [clay]", {"soils": ["clay", "rock"]}, True),
        ("[soil, soils]", {"soil": "sand", "soils": "clay, rock"}, ["rock", "sand", "clay"]),
        ("span > 0", {"span": "1 mm"}, True),
    ],
)
def test_known_unknown_and_not_applicable(formula, building, expected):
    assert value(formula, **building) == expected


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("span < gap", False),
        ("span <= gap", True),
        ("span > gap", False),
        ("span >= gap", True),
        ("span = gap", True),
        ("span - gap >= 0 and gap - span >= 0", True),
        ("2 / 3 * 0.3 g >= 0.2 g", True),
        ("span * 1.00000001 > gap", True),
    ],
)
def test_one_rule_at_limits(formula, expected):
    assert value(formula, span="3.048 m", gap="10 ft") is expected


def test_requirements_and_ranges_refuse_at_their_clause():
    assert value("a", "requires: [{that: a > b, because: too small}]", a=1, b=2) == ("too small (TOY §1)",)
    assert value("a", "range: 0 to 1", a=2) == ("the result is not 0 to 1 (TOY §1)",)
    assert value("a", "applies: p", p="no") == "n/a"


def test_cases_without_otherwise_do_not_guess():
    library = library_of(toy="it: {title: It, clause: §1, cases: [{when: a > 2, then: 1}, {when: a > 1, then: 2}]}")
    assert [outcomes(library, a=a)[0] for a in (3, 2, 1)] == [1, 2, ("no case covers these values (TOY §1)",)]


def test_arguments_take_the_shape_of_the_call():
    library = library_of(
        toy="""
        twice: {title: T, clause: §1, arguments: {x: {}, s: {like: soil}}, formula: 'if s = rock then x else 2 * x'}
        it: {title: It, clause: §2, formula: 'twice(w, kind) + twice(a, clay)'}
        """
    )
    assert outcomes(library, a=10, stories=[{"w": 1, "kind": "rock"}, {"w": 2, "kind": "sand"}]) == [21, 24]
    assert clausewise.evaluate("toy.twice", x=4, s="clay", library=library).results[0]["value"] == 8
    assert "needs its argument 's'" in refusal(clausewise.evaluate, "toy.twice", x=4, library=library)


def combined(parts):
    return st.one_of(
        st.builds("({} {} {})".format, parts, st.sampled_from("+-*/"), parts),
        st.builds("{}({}, {})".format, st.sampled_from(["min", "max", "mean"]), parts, parts),
        st.builds("{}({})".format, st.sampled_from(["sqrt", "abs", "ln", "atan", "floor", "-"]), parts),
        st.builds("({}) ^ {}".format, parts, st.sampled_from(["2", "0.75", "-1"])),
        st.builds("(if {} {} {} then {} else {})".format, parts, st.sampled_from(["<", ">="]), parts, parts, parts),
    )


FORMULAS = st.recursive(
    st.sampled_from(["a", "b", "c", "(span / 1 m)", "(gap / span)", "sum(w)"]), combined, max_leaves=6
)
NUMBERS = st.integers(-4000, 4000).map(lambda number: number / 40)


@settings(max_examples=150)
@given(FORMULAS, st.tuples(*[NUMBERS] * 5))
def test_sympy_agrees_with_the_arrays(formula, numbers):
    a, b, c, span, gap = numbers
    result = value(formula, a=a, b=b, c=c, span=f"{span} ft", gap=f"{gap} mm", stories=[{"w": a}, {"w": 0.1}])
    assert math.isfinite(result) if isinstance(result, float) else "TOY §1" in result[0]


@settings(max_examples=150)
@given(FORMULAS, FORMULAS, st.tuples(*[NUMBERS] * 3), st.sampled_from("abc"))
def test_what_is_known_without_an_input_holds_with_it(left, right, numbers, left_out):
    formula = f"{left} < {right}"
    building = {**dict(zip("abc", numbers, strict=True)), "span": "2 m", "gap": "1 ft", "stories": [{"w": 1}]}
    whole, partial = value(formula, **building), value(formula, **(building | {left_out: ""}))
    assert isinstance(whole, tuple) or partial == whole or left_out in partial


def test_the_second_calculation_catches_a_wrong_first(monkeypatch):
    monkeypatch.setitem(calculation._OPERATORS, "^", lambda base, exponent: base * exponent)
    assert "the two calculations of toy.it disagree" in refusal(outcomes, with_formula("a ^ 0.5"), a=9)
