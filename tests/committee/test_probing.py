import clausewise
from support import library_of

RULES = {"toy": "{format: 1, title: T, document: toy, steps: {main: {title: Main, clause: §0, checks: [it]}}}"}


def probed(provisions):
    building = {"name": "Toy", "rules": "toy", "stories": [{"name": "Low", "w": 1}, {"name": "High", "w": 1}]}
    return clausewise.probe(building, library=library_of(RULES, toy=provisions))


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
