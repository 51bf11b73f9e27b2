import pytest

import clausewise
from clausewise.compiler.cache import load_library
from clausewise.diagnostics import Problems
from clausewise.evaluation.building import read_building
from clausewise.forms.written import written_out
from clausewise.inputs.building_file import open_building
from clausewise.reports.remedies import remedy_text
from clausewise.reports.summarising import plain_result
from clausewise.resources import examples
from clausewise.units.display import Display
from clausewise.verdicts.assessment import assess
from support import example


def result_of(source):
    library = load_library()
    building = read_building(open_building(source, library, Problems()), library, Problems())
    return building, plain_result(assess(building, library), Display(library.units, building.system))


def check_in(result, name):
    return next(check for check in result.checks if check.provision.name == name)


def put(building, remedy, library, shortfall=0):
    """Types each value into the building as an engineer would, for its own row and labels alone."""
    variable = remedy.variable
    for change in remedy.changes:
        place, owner = dict(change.where), building
        if variable.shape.level:
            declared = library.provisions[variable.shape.level[-1]]
            name = place.pop(declared.name)
            (owner,) = [row for row in building[declared.key] if row["name"] == name]
        if place and variable.key in owner:
            (axis,) = [library.provisions[axis] for axis in library.axes if library.provisions[axis].name in place]
            owner |= dict.fromkeys((f"{variable.key}.{label}" for label in axis.choices), owner.pop(variable.key))
        value = change.value * (1 - shortfall if change.value > change.current else 1 + shortfall)
        text = f"{value / remedy.unit.factor:.12g} {remedy.unit}"
        key = ".".join([variable.key, *place.values()])
        owner[key] = f"{owner[key].partition('@')[0]}@ {text}" if remedy.of_spacing else text


@pytest.mark.parametrize(
    ("name", "check", "variable"),
    [
        ("barracks", "column_shear", "column_area"),
        ("infilled-frame", "urm_shear", "wall_area"),
        ("infilled-frame", "soft_story", "stiffness"),
        ("hospital-equipment", "item_overturning", "item.base_width"),
        ("abbottabad-school", "stirrups", "section.ties"),
        ("abbottabad-school", "masonry_parapets", "section.height"),
    ],
)
def test_what_would_pass_passes_everywhere_and_a_little_less_does_not(name, check, variable):
    building, before = result_of(examples()[name])
    remedy = before.details.would_pass(check_in(before, check).worst)
    assert remedy.variable.name == variable
    for shortfall, statuses in ((0, {"C"}), (0.03, {"NC"})):
        data = written_out(building, before.library)
        put(data, remedy, before.library, shortfall)
        found = {str(one.status) for one in result_of(data)[1].checks if one.provision.name == check}
        # The nonstructural statements are listed one by one only while one of them fails.
        assert found == statuses or (not found and not shortfall and check == "masonry_parapets")


def test_a_load_is_never_offered():
    _, result = result_of(examples()["bouchard-wall"])
    assert result.deficiencies
    assert [result.details.would_pass(check.worst) for check in result.deficiencies] == [None, None]


def test_many_places_are_given_as_one_share():
    _, result = result_of(examples()["islamabad-tower"])
    said = remedy_text(result.details.would_pass(check_in(result, "column_shear").worst), result.display)
    assert "frame columns 35% more than now at Basement" in said


def retrofitted(**changes):
    building = example("barracks")
    stories = [story | {"column_area": "12000 in^2"} | changes for story in building["stories"]]
    return building | {"states": {"jacketed": {"stories": stories, "answers": building["answers"]}}}


def test_a_comparison_says_what_is_resolved_and_what_remains():
    result = clausewise.compare(retrofitted())
    by_name = {check["name"]: check for check in result.checks}
    assert (by_name["column_shear"]["change"], by_name["column_ties"]["change"]) == ("resolved", "remains")
    assert by_name["column_shear"]["before"]["ratio"] > 3 > 1 > by_name["column_shear"]["after"]["ratio"]
    assert (result.before["state"], result.after["state"], result.cautions) == (None, "jacketed", [])
    assert "resolved" in str(result)


def test_a_state_that_is_much_lighter_is_said_to_be_and_an_open_check_is_not_resolved():
    building = retrofitted(weight="400 kip")
    del building["states"]["jacketed"]["answers"]
    result = clausewise.compare(building)
    (caution,) = result.cautions
    assert "much lighter" in caution and "to 1200 kip" in caution.replace(",", "")
    assert next(check["change"] for check in result.checks if check["name"] == "load_path") == "open"
    assert "much lighter" in str(result) and b"much lighter" in result.render("html")


def test_a_comparison_needs_a_later_state():
    with pytest.raises(clausewise.ClausewiseError, match="which later state"):
        clausewise.compare(example("barracks"))
