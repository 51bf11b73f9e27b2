import math

import pytest

import clausewise
from support import at, example, library_of, refusal


def solved(check, more="", variable="a", **building):
    library = library_of(toy=f"it: {{title: It, clause: §1, check: '{check}'}}\n{more}")
    return clausewise.solve("toy.it", variable, building=building, library=library)


@pytest.mark.parametrize(
    ("check", "value", "relation", "method"),
    [
        ("b / a <= 2", 5, ">=", "closed form"),
        ("a ^ 2 + a > b", (math.sqrt(41) - 1) / 2, ">", "closed form"),
        ("sqrt(a) * b < 5", 0.25, "<", "closed form"),
        ("a - b >= -10 and a <= 0", 0, "<=", "closed form"),
        ("a + ln(a) >= b", 7.929420095019697, ">=", "search"),
        ("max(a, 2) * 3 >= b", 10 / 3, ">=", "search"),
    ],
)
def test_the_value_lies_on_the_limit(check, value, relation, method):
    (result,) = solved(check, a=1, b=10).results
    assert (result["value"], result["relation"], result["method"]) == (pytest.approx(value, 1e-10), relation, method)


def test_a_limit_behind_a_root():
    more = "f: {title: F, clause: §1, arguments: {z: {}}, formula: z ^ 3 - a}"
    assert solved("root(f, 0, 10) >= 2", more, a=1).results[0]["value"] == pytest.approx(8, 1e-6)


def test_a_step_is_found_from_its_passing_side():
    assert 3 <= solved("floor(a) >= 2.5", a=1).results[0]["value"] * (1 + 1e-9) < 3.000001


def test_a_value_beyond_a_stretch_that_is_unknown():
    assert solved("sqrt(abs(a) - 2) * a > 0", a=-3).results[0]["value"] is not None


def test_both_ends_are_given_where_too_much_fails_again():
    result = solved("a >= 3 and a <= 7", a=1)
    assert "passes with a of at least 3 and at most 7 (now 1)" in str(result)
    assert result.results[0]["until"] == 7


def test_the_printed_value_is_rounded_towards_passing():
    assert "at least 0.3333334 " in str(solved("3 * a >= 1", a=0.1))
    assert "at most 0.6666666 " in str(solved("3 * a <= 2", a=1))


def test_a_count_is_whole():
    count = "n: {title: N, clause: §1, type: count, range: 0 to 1000, formula: a}"
    assert solved("n > 733", count, "n", a=1).results[0]["value"] == 734
    assert solved("n > 2.2 and n < 2.8", count, "n", a=1).results[0]["value"] is None


@pytest.mark.parametrize(
    ("check", "reason"),
    [
        ("n > 20", "no value of n within its range (more than 0 and at most 9) passes by itself"),
        ("n <= 0", "no value of n within its range (more than 0 and at most 9) passes by itself"),
        ("n > 2 and b < 0", "no value of n within its range (more than 0 and at most 9) passes by itself"),
        ("n < 20", "every value of n within its range (more than 0 and at most 9) passes"),
    ],
)
def test_it_says_when_there_is_no_such_value(check, reason):
    result = solved(check, "n: {title: N, clause: §1, range: more than 0 and at most 9, formula: a}", "n", a=1, b=1)
    assert (result.results[0]["value"], result.results[0]["reason"]) == (None, reason)
    assert reason in str(result)


def test_an_input_that_is_left_out_and_a_check_that_stays_open():
    assert solved("a >= b", b=4).results[0]["value"] == 4
    assert "with the rest of the check still open" in str(solved("a >= b and p", a=1, b=4))


def test_refusals():
    assert "It waits on b" in refusal(solved, "a >= b", a=1)
    assert "not a number that can be given" in refusal(solved, "p", variable="p", p="no")
    assert "w is per story, and it is not" in refusal(solved, "sum(w) > 9", variable="w", stories=[{"w": 1}])


@pytest.mark.parametrize(("variable", "method"), [("column_area", "closed form"), ("fc", "search")])
def test_the_towers_columns(variable, method):
    tower, where = example("islamabad-tower"), {"direction": "x", "story": "Basement"}
    (found,) = clausewise.solve("column_shear", variable, building=tower, at=where.values()).results
    (tower if variable == "fc" else tower["stories"][0])[variable] = f"{found['value']} {found['unit']}"
    assert found["method"] == method
    assert at(clausewise.check(tower).checks, name="column_shear", **where)["ratio"] == pytest.approx(1, 1e-9)
