import json
import re

from support import ROOT

STAIRS = ROOT / "tests" / "stairs"
HOUSE = """
format: 1
rules: stairs
use: private
flights:
  - {name: Lower, rise: 1.8 m, steps: 10, going: 250 mm}
  - {name: Upper, rise: 1.4 m, steps: 7, going: 250 mm}
answers: {handrail: C}
"""


def test_a_stair_code_runs_with_no_change_to_the_engine(run, tmp_path):
    (tmp_path / "house.yaml").write_text(HOUSE)
    result = json.loads(run("check", "house.yaml", "--library", STAIRS, "--format", "json")[1])
    assert result["verdict"] == "noncompliant"
    (failure,) = [entry for entry in result["checks"] if entry["status"] == "NC"]
    assert (failure["clause"], failure["flight"], failure["value"], failure["unit"]) == (
        "Stair Code §2.3",
        "Upper",
        20,
        "mm",
    )
    assert (
        "0 failed, 0 errata, 0 disagreements. 2 calculated values passed" in run("--library", STAIRS, "test", STAIRS)[1]
    )


def test_the_engine_names_no_seismic_document():
    pattern = re.compile(r"fema ?\d|asce ?\d|\bufc\b|bcp ?\d|atc ?40|pbsr", re.IGNORECASE)
    sources = [path for path in (ROOT / "engine").rglob("*.py") if path.parent.name != "cli"]
    assert [path.name for path in sources if pattern.search(path.read_text("utf-8"))] == []
