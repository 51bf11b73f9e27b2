"""The workbench as a user drives it. The `page` fixture fails a test on any console error or outside request."""

import re

import pytest
from playwright.sync_api import expect

import clausewise
from clausewise.resources import examples

COLUMN_SHEAR = "Shear stress in concrete columns"
STORIES = (
    "Story\tHeight (ft)\tWeight (kip)\tcolumns\tcolumn_area (in^2)\tframes.x\r\n"
    "First\t10\t858.5\t14\t3,714\t2\r\nSecond\t10\t858.2\t14\t3,714\t2\r\nThird\t10\t676.2\t14\t3,714\t2\r\n"
)

expect.set_options(timeout=60_000)


@pytest.fixture
def page(page, address):
    page.set_default_timeout(60_000)
    page.goto(address)
    return page


def open_example(page, name):
    page.locator(f"[data-example={name}]").click()
    expect(verdict(page)).to_have_text(re.compile("ompl"))


def verdict(page):
    return page.locator(".results .verdict strong")


def check(page, group, title=COLUMN_SHEAR):
    return page.locator(f'ul[aria-label="{group}"] > li[aria-label="{title}"]')


def unfold(page, title):
    page.locator("summary", has_text=re.compile(f"^{title} ")).click()


def field(page, place):
    return page.locator(f'[id="building:{place}"]')


def paste(page, cell, text):
    page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    page.evaluate("text => navigator.clipboard.writeText(text)", text)
    cell.press("ControlOrMeta+v")


def downloaded(page, label, folder):
    page.locator(".menu summary").click()
    with page.expect_download() as started:
        page.get_by_role("button", name=label).click()
    started.value.save_as(path := folder / started.value.suggested_filename)
    return path


def tab_to(page, target):
    for _ in range(40):
        if target.evaluate("element => element === document.activeElement"):
            return
        page.keyboard.press("Tab")
    pytest.fail(f"the Tab key does not reach {target}")


def test_enter_the_barracks_and_enlarge_its_columns_until_the_check_passes(page):
    page.get_by_label("Procedure").select_option("fema310-tier1")
    page.get_by_role("button", name="Start").click()
    expect(verdict(page)).to_have_text("Incomplete")
    page.get_by_role("button", name="Building type: a value for each").click()
    choices = {"building_type.x": "C1", "building_type.y": "C2", "performance_level": "LS", "site_class": "D"}
    for place, choice in choices.items():
        field(page, place).select_option(choice)
    for place, text in {"Ss": "1.2", "S1": "0.39 g", "fc": "3000", "roof_height": "30.6"}.items():
        field(page, place).fill(text)
    page.get_by_role("button", name="Add story").click()
    paste(page, field(page, "stories[0].name"), STORIES)
    expect(verdict(page)).to_have_text("Noncompliant")
    expect(check(page, "Deficiencies")).to_contain_text("306.7 psi, must be < 100 psi")
    expect(field(page, "fc")).to_have_value("3000 psi")

    # The stress falls to 100 psi at 3,714 × 3.067 = 11,390 in².
    paste(page, field(page, "stories[0].column_area"), "11,300\n11,300\n11,300\n")
    expect(check(page, "Deficiencies")).to_contain_text("100.8 psi")
    field(page, "stories[0].column_area").fill("11500")
    unfold(page, "Met")
    expect(check(page, "Met")).to_contain_text("99.0")
    expect(check(page, "Deficiencies")).to_have_count(0)

    page.reload()
    expect(field(page, "stories[0].column_area")).to_have_value("11500 in^2")
    unfold(page, "Met")
    expect(check(page, "Met")).to_contain_text("99.0")


def test_a_trace_leads_from_a_check_to_its_inputs_and_to_a_waiver(page):
    open_example(page, "barracks")
    number = check(page, "Deficiencies").get_by_role("button", name="306.7 psi").first
    number.click()
    trace = page.get_by_role("dialog")
    expect(trace).to_contain_text("at least 11400 in²")
    trace.get_by_role("button", name="Average shear stress in the").click()
    expect(trace).to_contain_text("§3.5.3.2")
    trace.locator("math").get_by_text("3714 in²").last.click()
    trace.get_by_role("button", name="Go to its field").click()
    expect(field(page, "stories[0].column_area")).to_be_focused()

    number.click()
    trace.get_by_role("button", name="Waive this failure").click()
    expect(verdict(page)).to_have_text("No verdict")
    page.keyboard.insert_text("The walls take the shear.")
    expect(check(page, "Deficiencies")).to_contain_text("All 3 places")
    expect(check(page, "Deficiencies").locator(".row").first).to_contain_text("x, Second")


def test_upload_a_workbook_and_download_a_pdf(page, tmp_path):
    page.locator("input[type=file]").set_input_files(
        clausewise.new(tmp_path / "b.xlsx", building=examples()["barracks"])
    )
    expect(verdict(page)).to_have_text("Noncompliant")
    expect(check(page, "Deficiencies")).to_contain_text("306.7 psi")
    report = downloaded(page, "Report, PDF", tmp_path)
    assert report.name == "three-story-concrete-barracks-fort-lewis-report.pdf"
    assert report.read_bytes().startswith(b"%PDF")


def test_a_file_that_cannot_be_read_is_refused_with_its_line(page, page_faults):
    content = b"format: 1\nstories: [\n"
    page.locator("input[type=file]").set_input_files({"name": "b.yaml", "mimeType": "text/plain", "buffer": content})
    expect(page.locator(".notice")).to_contain_text("b.yaml:3:1")
    assert "422" in page_faults.pop()


def test_recover_from_a_mistyped_unit_and_a_removed_story(page):
    open_example(page, "barracks")
    field(page, "fc").fill("3000 pis")
    expect(field(page, "fc")).to_have_accessible_description(re.compile("Unknown unit 'pis'"))
    expect(verdict(page)).to_have_text("No verdict")
    field(page, "fc").fill("3000 psi")
    expect(verdict(page)).to_have_text("Noncompliant")
    expect(field(page, "fc")).to_have_attribute("aria-invalid", "false")

    # With the roof's height stated, two stories would fall short of it and have no weight to give.
    field(page, "roof_height").fill("")
    page.get_by_role("button", name="Remove Third", exact=True).click()
    expect(page.locator(".basis")).to_contain_text("1717 kip")
    page.get_by_role("button", name="Undo").click()
    expect(page.locator(".basis")).to_contain_text("2393 kip")


def test_browse_to_a_provision_and_calculate_it(page):
    page.get_by_role("link", name="Browse the codes").click()
    page.get_by_label("Clause, symbol or word").fill("Table 3-6")
    page.locator('a[href="#/codes/fema310.Fa"]').click()
    expect(page.get_by_role("columnheader", name="0.75 g")).to_be_visible()
    expect(page.get_by_role("list", name="Used by")).to_contain_text("Design spectral acceleration at short periods")
    expect(page.get_by_role("region", name="Examples that test it")).to_contain_text("1.02")
    page.get_by_role("combobox", name="Site class").first.select_option("D")
    page.get_by_role("textbox", name="Mapped spectral acceleration at short").fill("0.625")
    expect(page.locator("output")).to_have_text("1.3")


def test_amend_a_limit_and_a_cell_and_see_a_verdict_change(page, tmp_path):
    text = examples()["barracks"].read_text("utf-8").replace("status: NC", "status: C")
    waived = ("column_ties", "column_splices", "joint_ties")
    text += "".join(f"  {name}: {{reason: Left aside here.}}\n" for name in waived)
    (building := tmp_path / "building.yaml").write_text(text, "utf-8")
    page.locator("input[type=file]").set_input_files(building)
    expect(page.locator('ul[aria-label="Deficiencies"] > li')).to_have_count(1)

    page.get_by_role("link", name="Propose").click()
    page.get_by_label("Find a provision to change").fill("shear_stress_limit")
    page.locator('[data-id="fema310.shear_stress_limit"]').click()
    review = page.get_by_role("region", name="Review")
    page.get_by_label("Formula").fill("400 ft")
    expect(review).to_contain_text("cannot be applied")
    expect(page.get_by_label("Formula")).to_have_attribute("aria-invalid", "true")
    page.get_by_label("Formula").fill("400 psi")
    expect(review).to_contain_text("The verdict changes for 1 of 1 open building")
    expect(review.get_by_role("row", name="Fort Lewis")).to_contain_text(
        re.compile(r"noncompliant.*compliant 0 not met")
    )
    expect(review.get_by_role("row", name=COLUMN_SHEAR)).to_contain_text("C (0.77)")

    page.get_by_label("Find a provision to change").fill("fema310.Fa")
    page.locator('[data-id="fema310.Fa"]').click()
    page.get_by_label("D, 0.25 g").fill("1.7")
    expect(review.locator("ins").last).to_have_text("1.7")
    page.reload()
    page.get_by_label("Title of the amendment").fill("A higher limit")
    page.get_by_label("Proposer").fill("<b>A subcommittee</b>")
    for reason in page.get_by_label("Reason").all():
        reason.fill("Tests show it.")
    assert "&lt;b&gt;A subcommittee" in downloaded(page, "Ballot document, web page", tmp_path).read_text("utf-8")
    amendment = downloaded(page, "Amendment file", tmp_path)
    assert clausewise.lint(amendment).remarks == []
    assert [clausewise.check(building, amend=amend).verdict for amend in (amendment, None)] == [
        "compliant",
        "noncompliant",
    ]

    page.get_by_role("button", name="Start again").click()
    page.locator("input[type=file]").set_input_files(amendment)
    expect(page.get_by_label("D, 0.25 g")).to_have_value("1.7")
    expect(page.get_by_label("Formula")).to_have_value("400 psi")


def test_by_keyboard_alone(page):
    tab_to(page, page.locator("[data-example=barracks]"))
    page.keyboard.press("Enter")
    expect(verdict(page)).to_have_text("Noncompliant")
    tab_to(page, page.get_by_role("button", name="Go to the results"))
    page.keyboard.press("Enter")
    tab_to(page, number := check(page, "Deficiencies").get_by_role("button", name="306.7 psi").first)
    page.keyboard.press("Enter")
    tab_to(page, page.get_by_role("dialog").get_by_role("button", name="Limit on the average"))
    page.keyboard.press("Enter")
    expect(page.get_by_role("dialog").get_by_role("heading", level=2)).to_contain_text("Limit on the average")
    page.keyboard.press("Escape")
    expect(number).to_be_focused()

    field(page, "stories[0].weight").press("Enter")
    page.keyboard.type("900")
    page.keyboard.press("ArrowDown")
    expect(field(page, "stories[1].weight")).to_have_value("900 kip")
    expect(field(page, "stories[2].weight")).to_be_focused()


def test_each_page_fits_a_phone(page, address):
    page.set_viewport_size({"width": 375, "height": 700})
    open_example(page, "barracks")
    shown = {"evaluate": "Noncompliant", "codes/fema310.Fa": "0.75 g", "propose": "Proposer", "api": "/api/library"}
    for route, text in shown.items():
        page.goto(f"{address}/#/{route}")
        expect(page.get_by_text(text).first).to_be_visible()
        assert page.evaluate("() => document.documentElement.scrollWidth") == 375


def test_a_description_and_an_uploaded_photo_reach_the_report(page, tmp_path):
    from PIL import Image

    Image.new("RGB", (60, 40), "red").save(photo := tmp_path / "front.png")
    open_example(page, "brick-house")
    for title in ("Description, scope and conclusions", "Photos"):
        page.locator("summary", has_text=re.compile(f"^{title}")).click()
    field(page, "description").fill("A <b>house</b>.\n- One story")
    page.get_by_label("Add photos").set_input_files(photo)
    field(page, "photos[0].caption").fill("The front")
    html = downloaded(page, "Report, web page", tmp_path).read_text()
    assert all(part in html for part in ("A &lt;b&gt;house", "<li>One story</li>", "Photo 1: The front", "<img "))
