"""Files that the UFC's rulesets must not pass, each a small change to a building that complies."""

import copy
from functools import cache

import pytest
import yaml

import clausewise
from support import ROOT, at, statuses, values_of


@cache
def _complying(rules):
    return yaml.safe_load((ROOT / "tests" / "complying" / f"ufc-{rules}.yaml").read_text("utf-8"))


def complying(rules, answers=(), **changes):
    """A change to None takes the key out."""
    building = copy.deepcopy(_complying(rules)) | changes
    building["answers"] |= dict(answers)
    return {key: entry for key, entry in building.items() if entry is not None}


def with_item(name="Switchgear", **changes):
    building = complying("nonstructural")
    item = at(building["nonstructural_items"], name=name) | changes
    return building | {"nonstructural_items": [{key: entry for key, entry in item.items() if entry is not None}]}


def unmet(building):
    """The verdict, and the checks that fail or are open."""
    result = clausewise.check(building)
    left = {
        entry["name"] for entry in result.checks if entry["status"] in ("NC", "unknown") and not entry.get("waiver")
    }
    return result.verdict, left


def given(**values):
    return {name: {"value": value, "reason": "As found."} for name, value in values.items()}


@pytest.mark.parametrize(
    ("facts", "group"),
    [
        ({"occupancies": []}, "I"),
        ({"occupancies": ["school"]}, None),
        ({"occupancies": ["school"], "occupant_capacity": 250}, "I"),
        ({"occupancies": ["school"], "occupant_capacity": 251}, "II"),
        ({"occupancies": ["nursing"]}, None),
        ({"occupancies": ["nursing"], "resident_patients": 49}, "I"),
        ({"resident_patients": 50}, "II"),
        ({"occupant_capacity": 5001}, "II"),
        ({"occupancies": ["school"], "use_group": "II"}, "II"),
    ],
    ids=str,
)
def test_group_i_is_not_taken_on_trust(facts, group):
    assert values_of("ufc.group", {"use_group": "I"} | facts) == [group]


HUT = {
    **{"building_type": "W1", "use_group": "I", "site_class": "B", "Ss": "0.4 g", "S1": "0.1 g"},
    **{"stories": [{"height": "10 ft", "weight": "60 kip"}], "building_area": "2000 ft^2", "year_built": 1985},
    **{"design_manual": "TM_809_10", "design_manual_year": 1982, "alteration_effect": "0%"},
    "incidental_occupancy": "yes",
}


@pytest.mark.parametrize(
    ("claim", "against"),
    [
        ("design_manual", {"year_built": 1956}),
        ("low_occupancy", {"occupancies": ["hospital"]}),
        ("low_occupancy", {"daily_occupancy": "24 hour"}),
        ("dwelling", {"use_group": "IIIE"}),
        ("dwelling", {"stories": [{"height": "10 ft", "weight": "800 kip"}] * 3}),
        ("small_building", {"base_width": {"x": "100 ft", "y": "60 ft"}}),
        ("small_building", {"building_area": "500 ft^2"}),
        ("small_building", {"roof_height": "30 ft"}),
    ],
    ids=str,
)
def test_an_exemption_does_not_stand_against_the_rest_of_the_file(claim, against):
    claimed = HUT | {"exemption_claimed": claim}
    assert [values_of("ufc.structure_exempt", claimed | more) for more in ({}, against)] == [[True], [None]]


def test_the_evaluator_can_fail_an_exempt_building():
    exempt = {"exemption_claimed": "replacement", "time_to_replacement": "2 year"}
    assert unmet(complying("evaluation", **exempt)) == ("compliant", set())
    failed = complying("evaluation", structural_need="broken_path", **exempt)
    assert unmet(failed) == ("noncompliant", {"structure_accepted"})


@pytest.mark.parametrize(
    ("changes", "check"),
    [
        ({"answers": {"load_path": "NC"}}, "load_path"),
        ({"given": given(SD1="0.3 g"), "answers": {"capped_motion": "C"}}, "independent_review"),
    ],
    ids=str,
)
def test_tier_2_leaves_open_what_the_table_does_not_settle(changes, check):
    assert unmet(complying("evaluation", **changes)) == ("incomplete", {check})


def test_accepted_walls_close_their_quick_check():
    assert "NC" in statuses(
        clausewise.check(complying("evaluation", performance_level="IO"), rules="fema310-tier1"), "wall_shear"
    )
    assert unmet(complying("evaluation")) == ("compliant", set())


def test_no_answer_hides_weak_anchors_in_tier_2():
    # At Safe Egress the force is 0.5 * 0.733 * 150 psf * 48 ft^2 = 2.64 kip.
    wall = {"wall_unit_weight": "150 psf", "anchor_tributary_area": "48 ft^2", "wall_anchor_spacing": "4 ft"}
    results = [
        clausewise.check(complying("evaluation", wall_anchor_strength=s, **wall)) for s in ("2.7 kip", "2.6 kip")
    ]
    assert [statuses(result, "out_of_plane_anchors") for result in results] == [["C"], ["NC"]]
    assert statuses(clausewise.check(complying("evaluation", walls_anchored="no")), "out_of_plane_anchors") == ["NC"]


def test_screening_does_not_pass_over_a_listed_action_that_fails():
    building = complying("evaluation", occupancies=[], occupant_capacity=100)
    at(building["actions"], name="First wall x shear")["strength"] = 500
    assert "NC" in statuses(clausewise.check(building), "force_controlled")


def test_only_one_component_takes_the_reduction():
    building = complying("evaluation", {"reduction_justified": "C"})
    at(building["actions"], name="First wall x shear")["demand_reduction"] = "10%"
    assert unmet(building) == ("compliant", set())
    at(building["actions"], name="Wall dowels")["demand_reduction"] = "10%"
    assert unmet(building) == ("incomplete", {"reduction_justified"})


@pytest.mark.parametrize("rules", ["evaluation", "rehabilitation"])
def test_a_story_without_rows_is_open(rules):
    building = complying(rules)
    building["actions"] = [row for row in building["actions"] if not row["name"].startswith("Third wall y")]
    assert unmet(building)[0] == "incomplete"


@pytest.mark.parametrize(
    ("uses", "spacing", "slenderness", "failed"),
    [
        ([], "10 ft", 4, set()),
        ([], "10.5 ft", 4.1, {"canopies", "tall_contents"}),
        (["hospital"], "8 ft", 3.5, {"canopies", "tall_contents"}),
    ],
)
def test_canopies_and_shelves_take_the_limits_of_their_level(uses, spacing, slenderness, failed):
    facts = {"canopy_anchor_spacing": spacing, "loose_contents_slenderness": slenderness}
    result = clausewise.check(complying("nonstructural", occupancies=uses, occupant_capacity=100, **facts))
    assert {entry["name"] for entry in result.checks if entry["status"] == "NC"} == failed


def test_an_evaluation_of_items_cannot_leave_them_out():
    assert unmet(complying("nonstructural", {"nonstructural_components": "N/A"})) == (
        "incomplete",
        {"screening_in_scope"},
    )
    assert unmet(complying("nonstructural", nonstructural_need="serious")) == ("noncompliant", {"items_accepted"})


@pytest.mark.parametrize(
    ("changes", "check"),
    [
        ({"support": "free_standing", "base_width": "1 ft", "parts": None}, "item_overturning"),
        (
            {"support": "free_standing", "kind": "architectural", "base_width": "1 ft", "parts": None},
            "item_overturning",
        ),
        ({"support": "isolated", "snubbers": "no", "parts": None}, "snubbers"),
        ({"weight": "15000 lb"}, "fasteners"),
        ({"kind": "panel", "bearing_levels": 2, "parts": None}, "rigid_panels"),
        ({"support": "hung", "mounting_height": "9 ft", "hanger_length": "3 ft", "parts": None}, "rod_hangers"),
    ],
    ids=str,
)
def test_an_ordinary_item_does_not_pass_on_its_own_say(changes, check):
    verdict, left = unmet(with_item(roles=[], **changes))
    assert verdict == "noncompliant" and check in left


ANCHORS = {"kind": "concrete_anchor", "count": 4, "working_shear": "1110 lb", "working_tension": "1550 lb"}


@pytest.mark.parametrize(
    ("changes", "check"),
    [
        ({"weight": "1.5 lb"}, "fasteners"),
        ({"attachment_height": "0 ft", "mounting_height": "9 ft"}, "fasteners"),
        ({"kind": "parapet", "Rp": 1.25, "parts": [ANCHORS | {"loaded_by": "base", "count": 40}]}, "fasteners"),
        ({"kind": "duct", "duct_area": "12 ft^2", "length": "400 ft"}, "fasteners"),
        ({"parts": [ANCHORS | {"loaded_by": "base", "share": "5%"}]}, "parts_hold_item"),
        ({"ap": 1, "Rp": 5}, "item_factors_confirmed"),
        ({"parts": [ANCHORS | {"loaded_by": "item", "angle": "0 deg"}]}, "parts_hold_item"),
        ({"name": "Generator", "parts": [ANCHORS | {"loaded_by": "item", "angle": "0 deg"}]}, "parts_hold_item"),
        (
            {"name": "Air handler", "parts": [ANCHORS | {"loaded_by": "brace", "angle": "80 deg", "takes": "shear"}]},
            "parts_hold_item",
        ),
        ({"name": "Air handler", "brace_radius": "9.9 in"}, "item_brace_buckling"),
    ],
    ids=str,
)
def test_an_item_that_contradicts_itself_is_open(changes, check):
    verdict, left = unmet(with_item(**changes))
    assert verdict == "incomplete" and check in left


def test_a_penthouse_does_not_lower_the_force_on_an_item():
    building = with_item()
    before = values_of("ufc.item_force", building)
    building["stories"].append({"height": "10 ft", "weight": "60 kip", "penthouse": "yes"})
    assert values_of("ufc.item_force", building) == pytest.approx(before)


def test_a_given_force_keeps_its_lower_bound():
    # 0.3 * 0.816 * 1.5 * 1500 lb
    assert values_of("ufc.item_force", with_item() | {"given": given(**{"ufc.item_force": "10 lb"})}) == [
        pytest.approx(550.8)
    ]


@pytest.mark.parametrize(
    ("changes", "verdict", "check"),
    [
        ({"critical_facility": "yes"}, "incomplete", "within_scope"),
        ({"given": given(T="3 s")}, "incomplete", "period_supported"),
        ({"analysis_base_shear": "6700 kip"}, "incomplete", "base_shear_agrees"),
        ({"damping": "9%"}, "incomplete", "damping_justified"),
        ({"orthogonal_system": "no"}, "noncompliant", "static_orthogonal"),
        ({"linear_irregularities": ["in_plane"]}, "incomplete", "discontinuity_supports"),
        ({"answers": {"ufc.fault_rupture": "NC"}}, "noncompliant", "fault_rupture"),
        ({"masonry_parapet_height": "60 in", "masonry_parapet_thickness": "8 in"}, "incomplete", "masonry_parapets"),
    ],
    ids=str,
)
def test_no_blanket_answer_passes_a_rehabilitation(changes, verdict, check):
    found, left = unmet(complying("rehabilitation", **changes))
    assert found == verdict and check in left


def test_a_soft_story_bars_the_static_procedure():
    building = complying("rehabilitation")
    building["stories"][0]["stiffness"] = "15000 kip/in"
    assert "NC" in statuses(clausewise.check(building), "static_stiffness_limit")


def test_poor_records_cap_a_given_knowledge_factor():
    building = complying("rehabilitation", records_adequate="no", given=given(**{"ufc_rehab.kappa": 1}))
    assert values_of("ufc_rehab.kappa", building) == [0.75]


def test_a_column_that_fails_in_shear_is_vulnerable():
    building = complying("rehabilitation")
    at(building["actions"], name="Gravity column shear").update(behavior="shear", vulnerable="no")
    assert unmet(building)[0] == "incomplete"


def test_listed_columns_need_their_rows():
    building = complying("rehabilitation", secondary_columns=[{"width": "14 in", "depth": "14 in"}])
    assert unmet(building) == ("compliant", set())
    at(building["actions"], name="Gravity column shear")["top_story"] = "Second"
    assert unmet(building) == ("incomplete", {"columns_in_table"})
