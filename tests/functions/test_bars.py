import math
import random

import pytest

from support import refusal, value, with_formula

SQUARE_INCH = 645.16


def round_bar(millimeters):
    return math.pi * millimeters**2 / 4


@pytest.mark.parametrize(
    ("text", "area"),
    [
        *((text, 8 * 0.44 * SQUARE_INCH) for text in ("8-#6", "8#6", "8 #6", "8 nos. #6", "8–No. 6")),
        *((text, 8 * round_bar(20)) for text in ("8-20 mm", "8T20", "8 Ø20", "8 dia 20", "8 x 20mm", "8-20", "8-20φ")),
        ("4-#9 + 4-16 mm", 4 * SQUARE_INCH + 4 * round_bar(16)),
        ("10 mm @ 150", round_bar(10)),
        ('3/8" dia at 9" c/c', round_bar(9.525)),
        ("4 legs #3 @ 6 in", 0.44 * SQUARE_INCH),
        ("8 x 510 mm^2", 4080),
        ("2 280 mm^2", 2280),
        ("none", 0),
    ],
)
def test_the_value_is_the_area_of_all(text, area):
    assert value("steel / 1 mm^2", steel=text) == pytest.approx(area)


@pytest.mark.parametrize(
    ("text", "millimeters"),
    [("10 mm @ 150", 150), ("#3 @ 8", 203.2), ("#3 @ 200", 200), ("T10 @ 15 cm", 150), ("#3 @ 1'-0\"", 304.8)],
)
def test_a_spacing_may_leave_out_its_unit(text, millimeters):
    assert value("bar_spacing(steel) / 1 mm", steel=text) == pytest.approx(millimeters)


def test_counts_and_sizes_of_seeded_groups():
    dice = random.Random(15)
    for _ in range(20):
        groups = [(dice.randint(2, 30), dice.choice([12, 16, 20, 25, 32])) for _ in range(dice.randint(1, 3))]
        text, sizes = " + ".join(f"{count}-{size} mm" for count, size in groups), [size for _, size in groups]
        assert value("bar_count(steel)", steel=text) == sum(count for count, _ in groups)
        spread = value("(largest_bar(steel) - smallest_bar(steel)) / 1 mm", steel=text)
        assert spread == pytest.approx(max(sizes) - min(sizes))


@pytest.mark.parametrize(("formula", "text"), [("bar_count(steel)", "#6"), ("bar_spacing(steel) / 1 in", "8-#6")])
def test_what_the_text_does_not_say_is_missing(formula, text):
    assert value(formula, steel=text) == value(formula) == ("steel",)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("10 mm @ 15", "needs a unit"),
        ("8-6", "needs # or a unit"),
        ("8-#16", "there is no bar"),
        ("8-200 mm", "no bar is of the size"),
        ("#3 @ 8 mm", "cannot be"),
        ("4-#6 + #5", "needs its count"),
        ('1-1/8"', "can be one bar"),
        ("plenty", "cannot read the bars"),
    ],
)
def test_doubtful_bars_are_refused(text, message):
    assert message in refusal(value, "bar_count(steel)", steel=text)


def test_only_an_input_of_bars_has_a_count():
    assert "takes an input of the type bars" in refusal(with_formula, "bar_count(span)")
