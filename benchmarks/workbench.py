"""From an edit of the tower in Chromium until its new results are painted, through a running `clausewise serve`."""

import shutil
import statistics
import subprocess
import sys

from playwright.sync_api import sync_playwright
from timing import CLAUSEWISE, machine, report

EDITS = 41
TIME_AN_EDIT = """async (text) => {
  const cell = document.getElementById("building:stories[0].weight");
  const basis = () => document.querySelector(".basis").textContent;
  const [before, started] = [basis(), performance.now()];
  cell.focus();
  cell.value = text;
  cell.dispatchEvent(new InputEvent("input", { bubbles: true }));
  while (basis() === before) await new Promise(requestAnimationFrame);
  await new Promise((painted) => setTimeout(painted));
  return performance.now() - started;
}"""


def edit_times(address: str) -> list[float]:
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        page = browser.new_page(viewport={"width": 1440, "height": 900})
        page.goto(address)
        page.locator("[data-example=islamabad-tower]").click()
        page.locator(".basis").wait_for()
        return [page.evaluate(TIME_AN_EDIT, str(2300 + 10 * edit)) for edit in range(EDITS)]


def main() -> bool:
    with subprocess.Popen([CLAUSEWISE, "serve", "--port", "0"], stdout=subprocess.PIPE, text=True) as server:
        try:
            times = edit_times(next(word for word in server.stdout.readline().split() if word.startswith("http")))
        finally:
            server.terminate()
    print(f"{machine()}; {EDITS} edits of a story's weight, the slowest {max(times):.0f} ms")
    median, ninetieth = statistics.median(times), statistics.quantiles(times, n=10)[-1]
    return all([report("median edit", median, 200, " ms"), report("90th percentile", ninetieth, 200, " ms")])


if __name__ == "__main__":
    sys.exit(not main())
