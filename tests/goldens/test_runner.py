import json

import pytest

import clausewise
from support import refusal

ERRATUM = "errata: {E1: {where: p. 1, printed: x, corrected: y, arithmetic: z, changes_verdict: no}}"


@pytest.fixture
def golden(tmp_path):
    def write(value):
        path = tmp_path / "golden.yaml"
        run = f"{{title: R, inputs: {{site_class: D, Ss: 0.8, S1: 0.15}}, values: [{{where: p. 1, {value}}}]}}"
        path.write_text(f"format: 1\ntitle: T\npublication: P\ndocument: asce31\nruns: [{run}]\n{ERRATUM}")
        return path

    return write


@pytest.mark.parametrize(
    ("value", "outcome"),
    [
        ("id: SDS, printed: 0.63 g", "passed"),
        ("id: SDS, printed: 0.630 g", "failed"),
        ("id: SDS, printed: 0.630 g, tolerance: 1%", "passed"),
        ("id: SDS, printed: 0.64 g, tolerance: 1%", "failed"),
        ("id: SDS, printed: 6.17 m/s^2", "passed"),
        ("id: seismicity, printed: moderate", "failed"),
        ("id: V, printed: 100 kip", "failed"),
        ("id: load_path, printed: C", "failed"),
        ("id: site_class, printed: D", "answered"),
        ("id: Fv, printed: 2.1, erratum: E1, corrected: 2.2", "erratum"),
        ("id: Fv, printed: 2.1, erratum: E1, corrected: 2.3", "failed"),
        ("id: Fv, printed: 2.2, erratum: E1, corrected: 2.2", "failed"),
    ],
)
def test_outcomes(golden, value, outcome):
    assert clausewise.run_tests(golden(value)).files[0]["values"][0]["outcome"] == outcome


@pytest.mark.parametrize(
    ("value", "message"),
    [
        ("id: SDS, printed: 0.6 g, tolerance: 5%", "a tolerance above 1% needs a reason"),
        ("id: SDS, printed: 0.63", "is a plain number, but the provision gives an acceleration"),
        ("id: SDS, printed: {x: 0.63 g}", "has no value at x"),
        ("id: Fv, printed: 2.1, erratum: E2, corrected: 2.2", "unknown erratum 'E2'"),
        ("id: Fv, printed: 2.1, erratum: E1", "go together"),
        ("id: Fv", "has no 'printed'"),
    ],
)
def test_faults(golden, value, message):
    assert message in refusal(clausewise.run_tests, golden(value))


def test_the_command_shows_printed_against_computed_and_what_is_not_covered(golden, run):
    status, output, _ = run("test", golden("id: Fv, printed: 2.1"))
    assert status == 1
    assert "FAILED  asce31.Fv   2.1      2.2" in output
    uncovered = json.loads(run("test", golden("id: SDS, printed: 0.63 g"), "--format", "json")[1])["uncovered"]
    assert ("asce31.Fa" in uncovered, "asce31.Fv" in uncovered) == (False, True)
