"""The school, described as drawn from a blank page."""

import re
from contextlib import contextmanager

from playwright.sync_api import expect

import clausewise
from support import example

expect.set_options(timeout=60_000)


@contextmanager
def at_once(page):
    """Holds back the server, as a fast typist does, so that many edits take two evaluations."""
    held = []
    page.route("**/evaluate", lambda route: held.append(route))
    yield
    page.wait_for_timeout(50)
    for route in held:
        route.continue_()
    page.unroute("**/evaluate")
    expect(page.locator(".results")).to_have_attribute("aria-busy", "false")


def field(page, place):
    return page.locator(f'[id="building:{place}"]')


def enter(control, text):
    control.select_option(text) if control.evaluate("one => one.tagName") == "SELECT" else control.fill(text)


def test_describe_the_school_from_a_blank_page(page, address):
    school = example("abbottabad-school", **{"format": None, "import": None})
    expected = clausewise.check(school)
    depth, answers = school["sections"][0].pop("depth"), school.pop("answers")
    page.set_default_timeout(60_000)
    page.goto(address)
    page.get_by_label("Procedure").select_option(school.pop("rules"))
    page.get_by_label("Units").select_option(school.pop("report_units"))
    page.get_by_role("button", name="Describe it as drawn").click()
    verdict = page.locator(".results .verdict")
    expect(verdict).to_contain_text("Incomplete")
    expect(page.locator(".form").get_by_text("Seismic weight of the level")).to_have_count(0)

    with at_once(page):
        for key, noun in {"stories": "story", "sections": "section", "layout": "line"}.items():
            for at, row in enumerate(school.pop(key)):
                page.get_by_role("button", name=f"Add {row.pop('kind', noun)}", exact=True).click()
                for name, text in row.items():
                    if field(page, place := f"{key}[{at}].{name}").count():
                        enter(field(page, place), text)
                    else:
                        school[place] = text
        enter(field(page, "layout[0].at"), "B9")
        for key in ("bays_x", "bays_y"):
            enter(field(page, key), school.pop(key))
    expect(page.get_by_text(re.compile("^Line 1, Place on the grid: The grid has no line"))).to_be_visible()
    # The plan follows the layout before there is a verdict.
    plan = page.locator(".results figure.wide")
    columns = plan.locator("title", has_text=re.compile("^C1 at "))
    expect(plan).to_contain_text("B1 at A1-A2")
    expect(columns).to_have_count(0)
    with at_once(page):
        enter(field(page, "layout[0].at"), "")
    expect(columns).to_have_count(24)

    # What a section lacks is shown against it, and not against the beam that has it.
    expect(page.get_by_text("C1 needs: Depth.")).to_be_visible()
    expect(page.locator(".lacking")).to_have_id("building:sections[0].depth")
    school["sections[0].depth"] = depth

    # One entry leads the form to ask for the next. What it never asks for must not change the result.
    while asked := [key for key in school if field(page, key).is_visible()]:
        with at_once(page):
            for key in asked:
                enter(field(page, key), school.pop(key))
    with at_once(page):
        for fold in page.locator("details:has(.statement):not([open]) > summary").element_handles():
            fold.click()
        for name, answer in answers.items():
            mark = answer if isinstance(answer, str) else answer["status"]
            for button in page.locator(f'.statement[data-place="answers.{name}"] [data-mark="{mark}"]').all():
                button.click()
    expect(verdict.locator("strong")).to_have_text(expected.verdict.capitalize())
    expect(verdict).to_contain_text(re.search(r"\d+ not met.*", str(expected))[0])
    page.get_by_role("button", name="Elevation along y").click()
    expect(plan).to_contain_text("C1 at A6 not met")
    page.get_by_role("button", name="Enlarge").click()
    expect(page.get_by_role("dialog", name="Elevation along y")).to_be_visible()
    page.keyboard.press("Escape")
    expect(page.locator("dialog.enlarged")).to_have_count(0)
    page.locator(".results summary", has_text="Members").click()
    expect(page.locator(".results")).to_contain_text("404 members: ")
