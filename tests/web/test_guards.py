"""Each request goes to the test's own workbench, and each path names the test's own file."""

import socket
import subprocess
import sys

import httpx
import pytest

from clausewise.compiler.cache import load_library
from clausewise.files import MOST_BYTES
from clausewise.web.calculator import ToCalculate, calculate

TABLE = "name,height (ft),shear (kip)\nPrivate,0,0\nPrivate too,10,5\n"


@pytest.fixture
def private_table(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "private.csv").write_text(TABLE)
    return tmp_path / "private.csv"


@pytest.mark.parametrize(
    "headers",
    [
        {"Host": "elsewhere.invalid"},
        {"Host": "localhost.elsewhere.invalid"},
        {"Origin": "http://elsewhere.invalid"},
        {"Origin": "http://127.0.0.1:1"},
        {"Origin": "null"},
    ],
    ids=str,
)
def test_a_foreign_host_or_origin_is_refused(api, address, headers):
    assert api.get(address, headers=headers).status_code == 403
    assert api.post("buildings/evaluate", json={"building": {}}, headers=headers).status_code == 403


def test_its_own_pages_are_served_under_a_strict_policy(api, address):
    answer = api.get(address, headers={"Origin": address})
    assert answer.status_code == 200
    assert "default-src 'none'" in answer.headers["Content-Security-Policy"]
    assert "unsafe" not in answer.headers["Content-Security-Policy"]


@pytest.mark.parametrize("chunked", [False, True])
def test_a_request_past_the_limit_is_refused(api, chunked):
    content = b" " * (MOST_BYTES + 1)
    answer = api.post("buildings/evaluate", content=iter([content]) if chunked else content)
    assert answer.status_code == 413
    assert "20 MB" in answer.text


@pytest.mark.parametrize("key", ["stories", "import", "pushover_curve"])
def test_a_table_that_a_building_names_is_never_read_from_disk(api, private_table, key):
    for name in (str(private_table), private_table.name):
        building = {"format": "1", "rules": "atc40-csm", key: name}
        text = "".join(f"{key}: '{value}'\n" for key, value in building.items())
        change = {"replace": "fema310.shear_stress_limit", "provision": {"formula": "400 psi"}, "reason": "To see."}
        amendment = {"title": "A test", "proposer": "Nobody", "status": "draft", "changes": [change]}
        answers = [
            api.post("buildings/open", files={"files": (str(private_table.with_name("b.yaml")), text)}),
            api.post("buildings/evaluate", json={"building": building}),
            api.post("buildings/report.json", json={"building": building}),
            api.post("provisions/fema310.W/calculate", json={"building": building}),
            api.post("amendments/review", json={"amendment": amendment, "buildings": [building]}),
        ]
        assert all("was not supplied" in answer.text for answer in answers)
        assert "Private" not in api.post("buildings/file.yaml", json={"building": building}).text
        traced = api.post("buildings/trace", json={"building": building, "spot": {"id": "height"}})
        assert traced.json()["trail"][0]["value"] == "unknown"


@pytest.fixture
def own_library(tmp_path):
    """A whole library of its own, in which a provision takes a curve."""
    files = {
        "common/document.yaml": "name: Common\ntitle: Inputs",
        "common/inputs.yaml": "inputs:\n  capacity: {title: Capacity, curve: {x: ft, y: kip}}",
        "own/document.yaml": "name: Own\ntitle: A code",
        "own/1.yaml": "evidence: recalled\nprovisions:\n  top: {title: Peak, clause: §1, unit: kip, "
        "arguments: {c: {curve: {x: ft, y: kip}}}, formula: peak(c)}",
    }
    for name, text in files.items():
        (path := tmp_path / "library" / "provisions" / name).parent.mkdir(parents=True, exist_ok=True)
        path.write_text(f"format: 1\n{text}\n", "utf-8")
    return load_library([tmp_path / "library"])


def test_the_calculator_reads_no_curve_from_disk(own_library, private_table):
    def calculated(**values):
        return calculate("own.top", ToCalculate(values=values), own_library)

    points = [["0 ft", "0 kip"], ["10 ft", "5 kip"]]
    assert calculated(c=points).values == [("", "5 kip")]
    assert "was not supplied" in calculated(c=str(private_table)).problems[0].message
    assert "was not supplied" in calculated(c=points, capacity=str(private_table)).problems[0].message


def test_a_name_in_an_address_is_never_a_path(api, address, private_table):
    private_table.with_name("mine.yaml").write_text("format: 1\n")
    assert [api.get(f"{kind}/mine.yaml").status_code for kind in ("examples", "proposals")] == [422, 422]
    assert api.get(f"{address}/%2e%2e/app.py").status_code == 404


def test_serve_prints_a_loopback_address_that_answers(address):
    command = [sys.executable, "-m", "clausewise", "serve", "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, encoding="utf-8") as server:
        try:
            printed = next(word for word in server.stdout.readline().split() if word.startswith("http"))
            assert printed.startswith("http://127.0.0.1:")
            assert "<title>Clausewise</title>" in httpx.get(printed, trust_env=False, timeout=60).text
        finally:
            server.terminate()


def test_serve_says_when_its_port_is_taken(run):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        status, _, errors = run("serve", "--port", taken.getsockname()[1])
    assert status == 2
    assert "Choose another with --port" in errors


def test_serve_says_how_to_install_what_it_needs(run, monkeypatch):
    monkeypatch.setitem(sys.modules, "uvicorn", None)
    status, _, errors = run("serve")
    assert status == 2
    assert "[web]" in errors


@pytest.mark.parametrize("key", ["photos", "logo", "amendments"])
def test_no_image_or_amendment_is_read_from_a_path_that_a_building_names(api, barracks, tmp_path, key):
    from PIL import Image

    Image.new("RGB", (8, 8)).save(path := tmp_path / "private.png")
    answer = api.post("buildings/report.html", json={"building": barracks | {key: str(path)}})
    said = "is not applied" if key == "amendments" else "was not supplied"
    assert answer.is_client_error and said in answer.text
