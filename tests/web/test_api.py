import hashlib
import json

import pytest

import clausewise
from clausewise.compiler.cache import load_library
from clausewise.resources import examples
from support import checked_example


def evaluated(api, building):
    return api.post("buildings/evaluate", json={"building": building}).raise_for_status().json()


def opened(api, **files):
    return api.post("buildings/open", files=[("files", (name.replace("_", "."), text)) for name, text in files.items()])


def amendment(**change):
    return {"title": "A test", "proposer": "Nobody", "status": "draft", "changes": [{**change, "reason": "To see."}]}


def findings(result):
    return [(one["id"], one["status"], one["ratio"] and round(one["ratio"], 6)) for one in result.checks]


@pytest.mark.parametrize(
    ("name", "rules"), [*((name, None) for name in examples()), ("barracks-rehabilitation", "ufc-rehabilitation")]
)
def test_an_example_opened_and_downloaded_gives_the_same_findings(api, tmp_path, name, rules):
    building = api.get(f"examples/{name}").json()["building"]
    (tmp_path / "saved.yaml").write_bytes(api.post("buildings/file.yaml", json={"building": building}).content)
    saved = clausewise.check(tmp_path / "saved.yaml", rules, library=load_library())
    assert findings(saved) == findings(checked_example(name, rules))


def test_a_workbook_keeps_the_curves_of_its_rows(api):
    building = api.get("examples/pushover-frame").json()["building"]
    workbook = api.post("buildings/file.xlsx", json={"building": building}).content
    reopened = opened(api, b_xlsx=workbook).json()["building"]
    assert reopened["stories"][0]["story_drift_curve"][1] == ["24 mm", "7.7 mm"]


def test_a_state_is_evaluated_and_its_faults_are_placed_within_it(api):
    building = api.get("examples/barracks-rehabilitation").json()["building"] | {"rules": "ufc-rehabilitation"}
    building["states"]["rehabilitated"]["stories"][0]["height"] = "3 kip"
    answer = evaluated(api, building)
    assert answer["state"] == "rehabilitated"
    assert [problem["place"] for problem in answer["problems"]] == ["states.rehabilitated.stories[0].height"]


def test_a_report_cites_the_digest_of_the_downloaded_file(api, barracks):
    file, report = (api.post(f"buildings/{name}", json={"building": barracks}) for name in ("file.yaml", "report.html"))
    assert hashlib.sha256(file.content).hexdigest() in report.text


def test_a_summary_has_no_calculations(api, barracks):
    summary = api.post("buildings/report.html?depth=summary", json={"building": barracks}).text
    assert "Deficiencies" in summary and "Calculations" not in summary


def test_a_mistyped_value_withholds_the_verdict_and_the_report_but_keeps_its_field(api, barracks):
    barracks["roof_height"] = "30 feat"
    answer = evaluated(api, barracks)
    assert answer["verdict"] is None
    assert [problem["place"] for problem in answer["problems"]] == ["roof_height"]
    assert "roof_height" in [question["key"] for question in answer["form"]["inputs"]]
    assert api.post("buildings/report.html", json={"building": barracks}).status_code == 422
    assert "30 feat" in api.post("buildings/file.yaml", json={"building": barracks}).text


def test_the_form_narrows_as_values_are_stated(api):
    def lists(**values):
        return {grid["key"] for grid in evaluated(api, {"rules": "fema310-tier1", **values})["form"]["lists"]}

    assert "frame_columns" in lists()
    assert "frame_columns" not in lists(building_type="W1")


def test_a_file_opens_with_the_table_that_it_names(api):
    building = "format: 1\nrules: fema310-tier1\nstories: tables/stories.csv\n"
    answer = opened(api, b_yaml=building, stories_csv="name;height (m)\nGround;3,5\n")
    assert answer.json()["building"]["stories"] == [{"name": "Ground", "height": "3.5 m"}]


def test_a_file_is_refused_if_opening_it_would_drop_something(api):
    building = "format: 1\nrules: fema310-tier1\nstories: stories.csv\n"
    answer = opened(api, b_yaml=building, stories_csv="name,height (m),wieght (kN)\nGround,3,900\n")
    assert answer.status_code == 422
    assert answer.json()["problems"][0]["place"] == "stories.csv:1:3"


def test_a_flat_row_must_tell_apart_parents_that_share_a_name(api):
    building = api.get("examples/soft-story-wood").json()["building"]
    for row in building["sheathing"]:
        del row["story"]
    assert "several lateral_elements are named" in evaluated(api, building)["problems"][0]["message"]


@pytest.mark.parametrize(
    ("query", "first"),
    [
        ("SDS fema310", "fema310.SDS"),
        ("S_DS 310", "fema310.SDS"),
        ("§3.7.8 shear stress columns", "fema310.column_shear"),
    ],
)
def test_search(api, query, first):
    assert api.get("provisions", params={"q": query}).json()["provisions"][0]["id"] == first


def test_a_clause_is_not_found_inside_a_longer_number(api):
    found = api.get("provisions", params={"q": "3.5", "document": "fema310", "limit": 500}).json()["provisions"]
    assert found
    assert all("§3.5" in one["clause"] for one in found[:10])


def test_the_calculator_takes_arguments_and_asks_for_what_is_missing(api):
    def calculated(**values):
        return api.post("provisions/fema356.Fa_at/calculate", json={"values": values}).json()

    argument, site_class = (question["key"] for question in calculated()["direct"])
    assert calculated(**{argument: "0.5 g", site_class: "D"})["values"] == [["", "1.4"]]
    assert calculated(**{argument: "0.5 ft"})["problems"][0]["place"] == argument


def test_lint_places_a_fault_at_its_field(api):
    faulty = amendment(replace="fema310.shear_stress_limit", provision={"formula": "100 psi + 1 ft"})
    review = api.post("amendments/review", json={"amendment": faulty}).json()
    assert review["remarks"][0]["place"] == "changes[0].provision.formula"
    assert review["redline_html"] == ""


def test_a_review_speaks_of_the_published_examples_only_once_it_has_run_them(api):
    asked = {"amendment": amendment(replace="fema310.shear_stress_limit", provision={"formula": "400 psi"})}
    quick, full = (api.post("amendments/review", json={**asked, "published": flag}).json() for flag in (False, True))
    assert "published" not in quick["impact_html"].lower()
    assert "Published values that no longer agree" in full["impact_html"]


@pytest.mark.parametrize("junk", [None, "x", [], [1, {}], {"a": {"b": []}}, "\ud800"], ids=ascii)
def test_data_of_any_shape_gets_an_answer_or_a_refusal(api, junk):
    def status(route, **body):
        return api.post(route, content=json.dumps(body), headers={"Content-Type": "application/json"}).status_code

    keys = ("name", "report_units", "stories", "Ss", "answers", "given", "waivers", "states", "import", "piers")
    building = {"rules": "ufc-nonstructural", **dict.fromkeys(keys, junk)}
    statuses = {
        *(status(f"buildings/{route}", building=building) for route in ("evaluate", "file.yaml", "report.json")),
        status("buildings/evaluate", building={"rules": junk}),
        status("buildings/trace", building=building, spot={"id": "fema310.V", "row": 3}),
        status("buildings/paste", rules="fema310-tier1", key="stories", text=junk),
        status("provisions/fema310.SDS/calculate", values={"Ss": junk}),
        status("amendments/review", amendment={"changes": junk}),
    }
    assert statuses <= {200, 422}


def test_every_route_is_described(api):
    routes = [route for methods in api.get("openapi.json").json()["paths"].values() for route in methods.values()]
    assert routes
    assert all(route["description"] and route["responses"]["200"]["content"] for route in routes)
