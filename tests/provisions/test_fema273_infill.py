"""FEMA 273's implicit equations for an infill's strut, against their closed solution."""

import itertools

import pytest

import clausewise
from support import plain


def lengths(provision, panels):
    building = {
        "infills": [{"name": name, "height": f"{h} in", "length": f"{b} in"} for name, (h, b, _) in panels.items()],
        "given": {"strut_width": {"value": {name: f"{a} in" for name, (*_, a) in panels.items()}, "reason": "Chosen."}},
    }
    return [plain(result) for result in clausewise.evaluate(provision, building=building).results]


@pytest.mark.parametrize("name", ["infill_column_length", "infill_beam_length"])
def test_the_roots_agree_with_the_closed_solution_for_squat_and_tall_panels(name):
    sizes = itertools.product([60, 120, 480], [60, 240, 900], [5, 30, 55])
    panels = {f"P{number}": size for number, size in enumerate(sizes)}
    assert lengths(f"fema273.{name}", panels) == pytest.approx(lengths(f"fema356.{name}", panels), rel=1e-6)


@pytest.mark.parametrize(
    ("name", "panel"), [("infill_column_length", (60, 240, 61)), ("infill_beam_length", (240, 60, 61))]
)
def test_a_strut_wider_than_the_member_it_bears_on_has_no_length(name, panel):
    (result,) = lengths(f"fema273.{name}", {"Panel": panel})
    assert isinstance(result, tuple)
