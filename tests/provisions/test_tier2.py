"""Tier 2: verdicts, and the ways in which a table of member actions could pass wrongly."""

import pytest

import clausewise
from sound_buildings import school
from support import at, example, plain, refusal, statuses

approx = pytest.approx


def with_action(name, **changes):
    building = school()
    row = at(building["actions"], name=name)
    row.update(changes)
    for key in [key for key, entry in changes.items() if entry is None]:
        del row[key]
    return building


def values(provision, building):
    return [plain(result) for result in clausewise.evaluate(provision, building=building).results]


def test_the_example_fails_in_one_column_shear():
    result = clausewise.check(example("school-frame"))
    (failed,) = [entry for entry in result.checks if entry["status"] == "NC"]
    assert (result.verdict, failed["action"], failed["sense"]) == ("noncompliant", "C1 shear", "positive")
    assert failed["value"] == approx(1.1 * 2.25 + 4.62 * (7.5 + 0.3 * 0.6) / (1.1 * 2.5))


@pytest.mark.parametrize("rules", ["asce31-tier2", "fema310-tier2"])
def test_a_sound_building_complies(rules):
    assert clausewise.check(school(rules=rules)).verdict == "compliant"


@pytest.mark.parametrize("key", ["actions", "analysis_base_shear", "analysis_method", "model_3d", "design_snow_load"])
def test_nothing_passes_without_a_building_input(key):
    assert clausewise.check(school(**{key: None})).verdict == "incomplete"


@pytest.mark.parametrize(
    "key", ["component", "kind", "control", "unit", "dead", "live", "seismic", "strength", "behavior", "ductile"]
)
def test_nothing_passes_without_a_cell(key):
    assert clausewise.check(with_action("B1 end moment", **{key: None})).verdict == "incomplete"


def test_an_empty_table_is_refused():
    assert "actions" in refusal(clausewise.check, school(actions=[]))


def test_a_strength_is_a_magnitude():
    assert "strength" in refusal(clausewise.check, with_action("B1 shear", strength="-38"))


def test_a_moment_needs_the_unit_of_one():
    assert clausewise.check(with_action("B1 end moment", unit="kip")).verdict == "incomplete"


def test_the_earthquake_acts_both_ways():
    uplift = with_action("C1 axial force", seismic={"x": "0", "y": "-60"})
    result = clausewise.check(uplift)
    assert at(result.checks, name="force_controlled", action="C1 axial force", sense="positive")["status"] == "C"
    tension = at(result.checks, name="force_controlled", action="C1 axial force", sense="negative")
    assert (tension["status"], tension["value"]) == ("NC", approx(4.2 * 60 - 0.9 * 110))


def test_an_analysis_at_a_reduced_force_is_scaled_up():
    assert clausewise.check(school(analysis_base_shear="20 kip")).verdict == "noncompliant"


@pytest.mark.parametrize("name", ["B1 shear", "C1 shear", "C1 axial force"])
def test_a_brittle_action_cannot_claim_an_m_factor(name):
    building = with_action(name, control="deformation", behavior="flexure", m_LS="8")
    assert clausewise.check(building).verdict == "incomplete"
    for provision in ("asce31.action_m", "fema356.action_m"):
        results = clausewise.evaluate(provision, building=building).results
        assert all("force-controlled" in entry["reason"] for entry in results if entry["action"] == name)


def test_a_stated_m_factor_lowers_a_table_and_never_raises_it():
    assert values("asce31.action_m", with_action("B1 end moment", m_LS="9"))[0] == 2.5
    assert values("asce31.action_m", with_action("B1 end moment", m_LS="2"))[0] == 2


def test_an_untabulated_action_needs_a_stated_m_factor():
    assert clausewise.check(with_action("W1 shear", m_LS=None)).verdict == "incomplete"


def test_a_column_fails_on_its_two_moments_together():
    result = clausewise.check(with_action("C1 base moment", other_axis_ratio="1.2"))
    assert "NC" not in statuses(result, "deformation_controlled")
    assert "NC" in statuses(result, "column_interaction")


def test_each_direction_needs_actions_unless_only_deficiencies_are_evaluated():
    building = school()
    building["actions"] = building["actions"][:2]
    building["answers"] |= {"column_shear": "C"}
    assert clausewise.check(building).verdict == "incomplete"
    assert clausewise.check(building | {"evaluation_scope": "deficiencies"}).verdict == "compliant"


@pytest.mark.parametrize("change", [{"weight": "1500 kip"}, {"stiffness": "500 kip/in"}, {"system_width": "30 ft"}])
def test_an_irregular_building_needs_a_dynamic_analysis(change):
    building = school()
    building["stories"][1] |= change
    assert statuses(clausewise.check(building), "tier2_method") == ["NC"]


@pytest.mark.parametrize(("answer", "status"), [("C", "C"), ("NC", "NC"), (None, "unknown")])
def test_a_tier_1_answer_settles_an_irregularity(answer, status):
    building = school()
    for story in building["stories"]:
        del story["stiffness"]
    building["answers"] |= {"soft_story": answer} if answer else {}
    assert statuses(clausewise.check(building), "tier2_method") == [status]


def test_one_story_is_regular():
    building = school()
    building["stories"] = building["stories"][:1]
    building["actions"] = [row | {"top_story": "Ground"} for row in building["actions"]]
    assert statuses(clausewise.check(building), "tier2_method") == ["C"]


def test_a_mean_displacement_above_the_greatest_is_not_believed():
    building = school()
    building["stories"][0]["average_displacement"] = "1 in"
    assert clausewise.check(building).verdict == "incomplete"


def test_a_dynamic_analysis_needs_its_modes():
    dynamic = school(analysis_method="linear_dynamic", analysis_combination="CQC", analysis_base_shear="400 kip")
    assert clausewise.check(dynamic).verdict == "incomplete"
    for story in dynamic["stories"]:
        story |= {"greatest_displacement": "0.5 in", "average_displacement": "0.45 in"}
    dynamic |= {"imported_modes": "2", "mode_period": {"mode1": "0.3 s", "mode2": "0.1 s"}}
    assert clausewise.check(dynamic | {"mode_mass_ratio": {"mode1": "88%", "mode2": "9%"}}).verdict == "compliant"
    assert clausewise.check(dynamic | {"mode_mass_ratio": {"mode1": "80%", "mode2": "9%"}}).verdict == "noncompliant"
    assert clausewise.check(dynamic | {"mode_mass_ratio": {"mode1": "88%", "mode2": "97%"}}).verdict == "incomplete"


def test_unreinforced_masonry_is_left_to_the_special_procedure():
    assert statuses(clausewise.check(school(secondary_types=["URM"])), "special_procedure") == ["unknown"] * 2
