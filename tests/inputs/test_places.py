"""Which state, row or label a value belongs to."""

import pytest

import clausewise
from support import example, library_of, refusal, statuses, values_of

FLOORS = [{"name": name, "height": "109 in", "length": "332 in"} for name in ("Floor", "Middle", "Upper")]


@pytest.fixture(scope="module")
def whole():
    """It holds an axis whose labels are lower, middle and upper."""
    from clausewise.compiler.cache import load_library

    return load_library()


def struts(whole, value, infills=FLOORS):
    building = {"infills": infills, "given": {"strut_width": {"value": value, "reason": "Measured"}}}
    results = clausewise.evaluate("fema273.strut_width", building=building, unit="in", library=whole).results
    return [(result["infill"], result["value"]) for result in results]


@pytest.mark.parametrize("spelt", [str, str.lower, str.upper])
def test_a_rows_name_is_never_read_as_a_label(whole, spelt):
    given = {spelt("Middle"): "20 in", spelt("Upper"): "41 in"}
    assert struts(whole, given) == [("Floor", None), ("Middle", 20), ("Upper", 41)]


def test_the_name_of_a_row_that_is_not_there_is_not_read_as_a_label(whole):
    assert "unknown key 'Upper'" in refusal(struts, whole, {"Upper": "41 in"}, FLOORS[:1])


def test_rows_and_labels_cannot_be_mixed(whole):
    message = refusal(struts, whole, {"Floor": "18 in", "upper": "41 in"}, FLOORS[:1])
    assert "'upper' and 'Floor' are of different kinds" in message


def test_a_row_and_a_label_of_the_value_itself():
    library = library_of(toy="it: {title: It, clause: §1, formula: k}")

    def given(names, value):
        building = {"stories": [{"name": name} for name in names], "given": {"it": {"value": value, "reason": "r"}}}
        results = clausewise.evaluate("toy.it", building=building, library=library).results
        return {(one["story"], one["direction"]): one["value"] for one in results if one["value"]}

    assert given("XY", {"X": {"y": 1}, "Y": {"x": 2}}) == {("X", "y"): 1, ("Y", "x"): 2}
    assert given("XY", {"x": {"Y": 3}}) == {("Y", "x"): 3}
    assert "'x' is both a story and a label of it" in refusal(given, "xy", {"x": 1})


def layers(*sheathing):
    stories = [{"name": name, "lateral_elements": [{"name": "A"}]} for name in ("First", "Second")]
    building = {"stories": stories, "sheathing": list(sheathing)}
    return [one["value"] for one in clausewise.evaluate("pbsr.sheathing_layer.faces", building=building).results]


def test_a_flat_row_must_say_which_of_two_namesakes_it_belongs_to():
    rows = [{"story": "second", "lateral_element": "A", "faces": 1}, {"story": "First", "lateral_element": "A"}]
    assert layers(rows[0], rows[1] | {"faces": 2}) == [2, 1]
    assert "or add 'story'" in refusal(layers, {"lateral_element": "A", "faces": 2})
    assert "no lateral_element in story 'Third' is named 'A'" in refusal(layers, rows[0] | {"story": "Third"})


STATES = {
    "fc": "3 ksi",
    "fy": "40 ksi",
    "base_width.x": "30 ft",
    "base_width.y": "50 ft",
    "stories": [{"height": "10 ft", "weight": "100 kip"}],
    "states": {"jacketed": {"fc": "5 ksi", "base_width.x": "35 ft", "stories": [{"height": "11 ft"}]}},
}


def test_a_state_replaces_whole_values_and_keeps_the_rest():
    def read(building):
        units = {"fc": "ksi", "fy": "ksi", "base_width": "ft", "height": "ft", "weight": "kip"}
        return [values_of(name, building, unit) for name, unit in units.items()]

    assert read(STATES) == [[3], [40], [30, 50], [10], [100]]
    assert read(STATES | {"in_state": "jacketed"}) == [[5], [40], [35, None], [11], [None]]


def test_judgements_of_one_state_do_not_hold_in_another():
    tower = example("islamabad-tower", in_state="mended", states={"mended": {"answers": {"weak_story": "C"}}})
    result = clausewise.check(tower)
    assert (set(statuses(result, "weak_story")), set(statuses(result, "load_path"))) == ({"C"}, {"unknown"})
    assert "Islamabad (mended)" in str(result)
    period = clausewise.evaluate("asce31.T", building=tower).results[0]["value"]
    assert period == pytest.approx(0.02 * 125**0.75)


def test_a_ruleset_takes_its_own_state_unless_another_is_asked_for():
    building = {"rules": "ufc-rehabilitation", "fc": "3 ksi"}
    states = {"rehabilitated": {"fc": "5 ksi"}, "cheaper": {"fc": "4 ksi"}}
    assert values_of("fc", building, "ksi") == [3]
    assert values_of("fc", building | {"states": states}, "ksi") == [5]
    assert values_of("fc", building | {"states": states, "in_state": "cheaper"}, "ksi") == [4]


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"in_state": "jackted"}, "Did you mean 'jacketed'?"),
        ({"in_state": "a", "states": {}}, "Add it under 'states:'."),
        ({"in_state": "a", "states": {"a": {"rules": "asce31-tier1"}}}, "'rules' belongs at the top of the file"),
        ({"in_state": "a", "states": {"a": {"fcc": "3 ksi"}}}, "building.states.a.fcc: unknown key"),
        ({"states": ["a"]}, "expected states, by name"),
        ({"rules": "ufc-rehabilitation", "states": {"Rehabilitation": {}}}, "evaluates the state 'rehabilitated'"),
    ],
)
def test_faults_in_states(changes, message):
    assert message in refusal(values_of, "fc", STATES | changes)
