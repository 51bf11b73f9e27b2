"""From a town in a table to a ballot and a new edition, in the browser."""

import re
import zipfile

from playwright.sync_api import expect

import clausewise


def downloaded(page, button, folder):
    with page.expect_download() as download:
        button.click()
    download.value.save_as(path := folder / download.value.suggested_filename)
    return path


def test_move_a_town_add_another_and_a_clause_and_ballot_them(page, address, tmp_path):
    def finish(title, last=False):
        page.get_by_label("Title of the amendment").fill(title)
        page.get_by_label("Proposer").fill("A subcommittee")
        for reason in page.get_by_label("Reason").all():
            reason.fill("An invented study shows it.")
        expect(review).to_contain_text("No faults")
        if not last:
            page.get_by_role("button", name="Keep this one, and draft another").click()

    def open_table(town):
        page.get_by_label("Find a provision to change").fill(town)
        page.locator('[data-id="bcp2007.zone_of_place"]').click()

    def add(kind, title, name):
        page.get_by_label("What to add").select_option(kind)
        page.get_by_label("Add it to").select_option("bcp2007")
        page.get_by_label("Its title").fill(title)
        page.get_by_label("Its short name").fill(name)
        page.get_by_role("button", name="Add it").click()
        return page.get_by_role("region", name=title)

    page.set_default_timeout(60_000)
    expect.set_options(timeout=60_000)
    page.goto(address)
    page.locator("[data-example=quetta-office]").click()
    page.locator('[id="building:place"]').select_option("Peshawar")
    verdict, review = page.locator(".results .verdict strong"), page.get_by_role("region", name="Review")
    expect(verdict).to_have_text("Compliant")

    page.get_by_role("link", name="Propose").click()
    open_table("Peshawar")
    page.get_by_label("Peshawar, zone").fill("3")
    expect(review).to_contain_text("The verdict changes for 1 of 1 open building")
    expect(review.get_by_role("row", name="Seismic zone factor")).to_contain_text("+50.0%")
    expect(review).not_to_contain_text("Karachi")
    finish("Peshawar in zone 3")

    open_table("Attock")
    page.get_by_text("Add a row", exact=True).click()
    page.get_by_label("New row: place").fill("Wah Cantt")
    page.get_by_label("New row: zone").fill("2B")
    page.get_by_role("button", name="Add the row").click()
    expect(review.locator("ins", has_text="Wah Cantt")).to_have_count(2)
    finish("A zone for Wah")

    page.get_by_text("Add a clause, an input or a step").click()
    add("input", "Distance to the property line", "boundary_gap").get_by_label("Unit").fill("mm")
    clause = add("provision", "Setback from the line", "setback")
    clause.get_by_label("Clause").fill("§5.30.12")
    clause.get_by_label("Wording").fill("A building shall stand back by the displacement of its roof.")
    clause.get_by_label("Check", exact=True).fill("boundary_gap >= sum(Delta_M)")
    expect(clause).to_contain_text("No step runs the check")
    clause.get_by_label("Run it in the step").select_option("bcp2007-static.drift")
    expect(review.get_by_role("row", name="Setback from the line")).to_contain_text("not required")
    page.get_by_label("Ballot number").fill("2027-03")
    page.get_by_label("Closing date").fill("2027-03-31")
    finish("A setback", last=True)

    page.get_by_text("Download", exact=True).click()
    ballot = downloaded(page, page.get_by_role("button", name="Ballot document, web page"), tmp_path).read_text("utf-8")
    for part in ("Ballot 2027-03", "31 March 2027", "Item 1", "Item 3", "<ins>Wah Cantt</ins>", "shall stand back"):
        assert part in ballot
    assert len(re.findall(r"\[\s{3}\]", ballot)) == 3 * 4

    page.get_by_text("Adopt as a new edition").click()
    page.get_by_label("Id of the new edition").fill("bcp2027")
    archive = downloaded(page, page.get_by_role("button", name="Download the edition"), tmp_path)
    zipfile.ZipFile(archive).extractall(tmp_path)
    for place, factor in (("Peshawar", 0.3), ("Karachi", 0.2), ("Wah_Cantt", 0.2)):
        building = {"format": 1, "place": place}
        result = clausewise.evaluate("bcp2027.Z", building=building, library=tmp_path / "bcp2027")
        assert result.results[0]["value"] == factor

    page.get_by_role("link", name="Evaluate").click()
    expect(verdict).to_have_text("Compliant")
    page.get_by_label("Evaluate under the open proposals").check()
    expect(verdict).to_have_text("Noncompliant")
    page.locator('[id="building:boundary_gap"]').fill("10")
    expect(page.locator('ul[aria-label="Deficiencies"] > li[aria-label="Setback from the line"]')).to_be_visible()
