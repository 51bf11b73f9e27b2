"""The page that holds the library to print, on a workbench that serves a library of the user's."""

import shutil
import socket
import threading

import pytest
import uvicorn
from playwright.sync_api import expect

from clausewise.web.app import create_app
from support import ROOT


@pytest.fixture
def own(tmp_path):
    library = shutil.copytree(ROOT / "tests/stairs", tmp_path / "own")
    (library / "provisions/common").mkdir()
    (library / "provisions/common/document.yaml").write_text("{format: 1, name: Common, title: Common}")
    text = library / "provisions/stairs/2-geometry.yaml"
    text.write_text(text.read_text("utf-8").replace("primary", "recalled"), "utf-8")
    server = uvicorn.Server(uvicorn.Config(create_app([library]), log_level="warning", ws="none"))
    with socket.create_server(("127.0.0.1", 0)) as listener:
        thread = threading.Thread(target=server.run, args=([listener],), daemon=True)
        thread.start()
        yield f"http://127.0.0.1:{listener.getsockname()[1]}", library
        server.should_exit = True
        thread.join()


def test_findings_are_recorded_and_a_corrected_table_becomes_a_proposal(page, own):
    address, library = own
    page.goto(f"{address}/#/codes/stairs.riser")
    expect(page.get_by_text("Evidence: recalled")).to_be_visible(timeout=60_000)
    page.get_by_role("link", name="Hold to print").click()
    page.get_by_label("What to review").select_option("stairs")
    page.get_by_label("Held against print by").fill("Committee secretary")
    page.get_by_label("Edition in hand").fill("First printing")
    riser, table = (page.get_by_role("article", name=title) for title in ("Height of a step", "Greatest pitch"))
    riser.get_by_role("button", name="Agrees").click()
    riser.get_by_label("Page").fill("4")
    table.get_by_role("button", name="Differs").click()
    cells = table.get_by_label("Correct the table")
    cells.fill(cells.input_value().replace("33", "35"))
    page.get_by_role("button", name="Record 2 findings").click()
    expect(riser).to_contain_text("confirmed by Committee secretary against First printing, page 4", timeout=60_000)
    expect(table).to_contain_text("found by Committee secretary to differ")
    assert "35" in (library / "rules/proposals/corrections-1.yaml").read_text("utf-8")
    riser.get_by_role("link", name="Height of a step").click()
    expect(page.get_by_text("Confirmed by Committee secretary against First printing, page 4.")).to_be_visible()
    page.get_by_role("link", name="Propose", exact=True).click()
    expect(page.get_by_role("option", name="corrections-1")).to_be_attached()


def test_a_workbench_with_only_the_bundled_library_records_nothing(api):
    finding = {"id": "bcp2007.Z", "fingerprint": "0", "agrees": True}
    answer = api.post("confirmations", json={"by": "Committee secretary", "against": "Print", "findings": [finding]})
    assert (answer.status_code, "--library" in answer.json()["problems"][0]["hint"]) == (422, True)
