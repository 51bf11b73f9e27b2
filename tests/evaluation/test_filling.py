from functools import cache

import pytest

import clausewise
from support import library_of, outcomes, refusal

OWN = """
    doubled: {title: Twice the count, clause: §1, fills: a,
              holds_stated: [{lenient: lower, within: 10%}], formula: 2 * count_of}
    sometimes: {title: Sometimes, clause: §1, fills: grade, applies: count_of > 1, formula: count_of}
    rows: {title: Rows, clause: §2, fills: wall, per: [story, direction], formula: k > 1}
    thickness: {title: Thickness, clause: §2, fills: wall.t, formula: 'k * (if sign = push then 1 else -1)'}
    lowest: {title: Lowest, clause: §2, fills: wall.lowest, formula: position(story)}
"""
CODE = """
    it: {title: It, clause: §1, formula: a + 1}
    has_a: {title: Has, clause: §1, formula: stated(a)}
    pushed: {title: Pushed, clause: §2, formula: 'at(wall.t, sign = push) + wall.highest / 10'}
    thick: {title: Thick, clause: §2, check: pushed < 4}
"""
STORIES = [{"name": "Low", "k": {"x": 5, "y": 1}}, {"name": "High", "k": {"x": 2, "y": 3}}]


@cache
def library(own=OWN):
    return library_of(toy=CODE, own=own, inputs={"own": "count_of: {title: Count}\nother: {title: Other}"})


def test_a_document_fills_nothing_until_one_of_its_inputs_is_stated():
    assert outcomes(library()) == [("a",)]
    assert outcomes(library(), other=1) == [("count_of",)]
    assert outcomes(library(), count_of=2) == [5]
    assert outcomes(library(), "toy.has_a", count_of=2) == [True]


def test_a_stated_value_stands_unless_it_is_the_more_lenient():
    assert outcomes(library(), count_of=5, a=9) == [10]
    assert outcomes(library(), count_of=5, a=30) == [31]
    assert "twice the count" in outcomes(library(), count_of=5, a=8)[0][0]
    assert outcomes(library(), count_of=5, given={"a": {"value": 8, "reason": "Weighed."}}) == [9]


def test_a_filler_is_held_to_the_range_and_may_give_way():
    assert outcomes(library(), "common.grade", count_of=3) == [3]
    assert outcomes(library(), "common.grade", count_of=1) == [("grade",)]
    assert "not 1 to 4" in outcomes(library(), "common.grade", count_of=7)[0][0]


def test_rows_are_added_after_those_listed_and_can_be_named():
    building = {"count_of": 1, "stories": STORIES, "walls": [{"name": "Typed", "t": 9, "lowest": "High"}]}
    results = clausewise.evaluate("toy.pushed", building=building, library=library()).results
    assert [result["wall"] for result in results] == ["Typed", "Low (x)", "High (x)", "High (y)"]
    assert outcomes(library(), "toy.pushed", **building) == pytest.approx([9.2, 5.1, 2.2, 3.2])
    waivers = {"toy.thick": {"Low (x)": {"reason": "Accepted."}}}
    assert outcomes(library(), "toy.thick", **building, waivers=waivers) == [False, True, True, True]


def test_a_row_that_might_be_there_is_added():
    assert outcomes(library(), "toy.pushed", count_of=1, stories=[{"k": {"x": 1}}]) == [("k",)]


def test_a_list_with_no_source_stays_missing():
    assert outcomes(library(), "toy.pushed", count_of=1)[0][0].startswith("wall")


@pytest.mark.parametrize(
    ("own", "message"),
    [
        ("p1: {title: P, clause: §1, fills: a, formula: toy.it}", "depends on what it fills: a -> p1 -> it -> a"),
        ("p1: {title: P, clause: §1, fills: a, formula: w}", "is per story, and must be per building"),
        ("p1: {title: P, clause: §1, fills: span, formula: force}", "must be a length"),
        ("p1: {title: P, clause: §1, fills: toy.it, formula: 1}", "is not an input or a list"),
        ("p1: {title: P, clause: §1, fills: story, formula: wall.t > 1}", "cannot add rows to stories"),
        ("p1: {title: P, clause: §1, fills: aa, formula: 1}", "unknown input 'aa'"),
        (
            "p1: {title: P, clause: §1, fills: a, formula: 1}\np2: {title: Q, clause: §1, fills: a, formula: 2}",
            "the same",
        ),
    ],
)
def test_a_filler_that_cannot_work_is_refused_at_load(own, message):
    assert message in refusal(library, own)
