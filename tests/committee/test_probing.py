import clausewise
from support import library_of

RULES = {"toy": "{format: 1, title: T, document: toy, steps: {main: {title: Main, clause: §0, checks: [it]}}}"}


def probed(provisions, **more):
    building = {"name": "Toy", "rules": "toy", "stories": [{"name": "Low", "w": 1}, {"name": "High", "w": 1}]}
    return clausewise.probe(building | more, library=library_of(RULES, toy=provisions))


def test_a_sound_check_has_no_fault():
    result = probed("it: {title: It, clause: §1, check: w < 3}")
    assert (result.faults, result.buildings[0]["starts"]) == (0, 3)


def test_a_failure_that_more_weight_lifts():
    result = probed("it: {title: It, clause: §1, check: w < 3 or w > 7}")
    assert result.faults == 1
    assert "FAULT: w from 5.66 to 8 times worse passes toy.it" in str(result)


def test_an_exception_counts_only_where_its_number_falls():
    demand = "demand: {title: D, clause: §2, formula: '%s', eased_by: {w: The table dips.}}\n"
    allowed = probed(demand % "if w > 7 then 1 else w" + "it: {title: It, clause: §1, check: demand < 3}")
    assert (allowed.faults, "The table dips. (TOY §2)" in str(allowed)) == (0, True)
    assert probed(demand % "w" + "it: {title: It, clause: §1, check: demand < 3 or w > 7}").faults == 1


def test_a_search_is_shared_only_by_variants_that_it_cannot_tell_apart():
    searched = (
        "excess: {title: E, clause: §2, arguments: {x: {title: X}}, formula: x - w}\n"
        "found: {title: F, clause: §2, formula: 'root(excess, 0, 1000)'}\n"
    )
    check = "it: {title: It, clause: §1, check: '%s < 3 and snow < 5'}"
    assert probed(searched + check % "found", snow=1).buildings == probed(check % "w", snow=1).buildings
