import numpy as np
import pytest

from clausewise.numerics.nearness import nearest_points
from support import refusal, value, with_formula


def wall(name, x, y=0, t=1, **more):
    return {"name": name, "x": f"{x} ft", "y": f"{y} ft", "t": t, **more}


WALLS = [wall("A", 0, t=1, next="B"), wall("B", 10, t=2, next="C"), wall("C", 20, t=4)]
STORIES = [{"piers": [{"v": 1, "wall": "C"}, {"v": 2, "wall": "a"}]}, {"piers": [{"v": 3}]}]
NEXT = "nearest(wall, [wall.x, wall.y], [wall.x + 10 ft, wall.y], 1 ft)"


def test_a_link_reads_another_list_whichever_comes_first():
    assert value("pier.v * linked(wall.t, pier.wall)", stories=STORIES, walls=WALLS) == [4, 2, ("pier.wall",)]


def test_rows_are_numbered_through_the_building():
    assert value("row_number(pier)", stories=STORIES, walls=WALLS) == [1, 2, 3]
    assert value("linked(pier.v, 3)", stories=STORIES, walls=WALLS) == 3


def test_a_link_may_differ_by_label():
    assert value("linked(wall.t, if direction = x then 1 else 3)", walls=WALLS) == [1, 4]


def test_a_link_to_no_row_is_refused():
    assert "leads to no row" in value("linked(wall.t, 4)", walls=WALLS)[0]


def test_rows_that_are_named_need_their_own_names():
    assert "two walls are named 'A'" in refusal(value, "a", walls=[wall("A", 0), wall("A", 1)])


def test_nearest_is_not_applicable_beyond_its_reach():
    assert value(NEXT, walls=WALLS) == [2, 3, "n/a"]
    assert value(f"linked(wall.t, {NEXT})", walls=WALLS) == [2, 4, "n/a"]
    assert value("nearest(wall.t > 1, [wall.x], [1 ft], 50 ft)", walls=WALLS) == 2


def test_a_row_with_no_place_might_be_the_nearest():
    walls = [*WALLS, {"t": 0}]
    assert value("nearest(wall, [wall.x], [1 ft], 5 ft)", walls=walls) == ("wall.x",)
    assert value("nearest(wall.t > 0, [wall.x], [1 ft], 5 ft)", walls=walls) == 1


def test_nearest_agrees_with_trying_every_pair():
    dice = np.random.default_rng(15)
    for size in (1, 2, 3):
        points, places = (dice.integers(-8, 8, (size, 200)) / 2 for _ in range(2))
        groups, asking, within = dice.integers(0, 2, 200), dice.integers(0, 2, 200), dice.uniform(0, 1.2, 200)
        apart = np.linalg.norm(points[:, None, :] - places[:, :, None], axis=0)
        apart[(groups != asking[:, None]) | (apart > within[:, None])] = np.inf
        expected = np.where(np.isfinite(apart.min(axis=1)), apart.argmin(axis=1), -1)
        assert (nearest_points(points, groups, places, asking, within) == expected).all()


def test_sum_along_follows_links_to_their_end():
    assert value(f"sum_along(wall.t, {NEXT})", walls=WALLS) == [7, 6, 4]
    assert value("sum_along(wall.t, wall.next)", walls=WALLS) == [("wall.next",)] * 3
    assert "circle" in value("sum_along(wall.t, 1 + 0 * wall.t)", walls=WALLS)[0][0]


def test_tributary_shares_a_load_by_nearness():
    walls = [wall("A", 0, t=0), wall("B", 8, t=0), wall("C", 32, t=0), wall("Floor", 0, t=64)]
    formula = "tributary(wall.t, wall.t = 0, wall.x, wall.y, wall.x + wall.t * 0.5 ft, wall.y + wall.t * 0.1 ft)"
    assert value(formula, walls=walls) == pytest.approx([8, 32, 24, 0])
    assert "nothing supports" in value(formula, walls=walls[3:])[0]


def test_coordinates_come_in_like_brackets():
    assert "as many in each" in refusal(with_formula, "nearest(wall, [wall.x, wall.y], [1 ft], 1 ft)")
    assert "cannot mix" in refusal(with_formula, "nearest(wall, [wall.x], [wall.t], 1 ft)")
