"""Member strengths refuse senseless arguments, and agree with closed forms and with each other."""

import pytest
import yaml

import clausewise
from support import ROOT, plain

approx = pytest.approx

# Actions carry a sign; the provisions either take their size or treat tension as a case of its own.
SIGNED = {"Nu", "M1", "M2", "w", "V", "v", "P", "Pu", "Mu", "Vu", "M", "T", "demand"}


def values(provision, building=None, **inputs):
    return [plain(result) for result in clausewise.evaluate(provision, inputs, building=building).results]


def published_calls():
    """One call of each provision with arguments that the examples use."""
    calls = {}
    for path in sorted((ROOT / "golden/ufc-1999").glob("d?-members.yaml")):
        golden = yaml.load(path.read_text("utf-8"), yaml.BaseLoader)
        for run in golden["runs"]:
            document = run.get("document", golden["document"])
            for entry in run["values"]:
                if "arguments" in entry:
                    provision = entry["id"] if "." in entry["id"] else f"{document}.{entry['id']}"
                    calls.setdefault(provision, run.get("inputs", {}) | entry["arguments"])
    return calls


CALLS = published_calls()


@pytest.mark.parametrize("provision", CALLS)
def test_a_negative_size_or_strength_gives_no_value(provision):
    arguments = CALLS[provision]
    for name, written in arguments.items():
        if name in SIGNED | {"fc", "fy"} or not written[0].isdigit() or float(written.split()[0]) == 0:
            continue
        (result,) = clausewise.evaluate(provision, arguments | {name: f"-{written}"}).results
        assert result["status"] == "unknown", name


def test_a_material_left_out_is_asked_for():
    assert values("aci318.Pn", Ag="216 in^2", Ast="2.64 in^2", fc="3 ksi") == [("fy",)]


def test_a_slender_column_follows_euler():
    euler = 3.14159265**2 * 29000 / 180**2
    assert values("lrfd.Fcr", KL="180 in", r="1 in", Fy="50 ksi") == [approx(0.877 * euler)]


def test_empirical_formulas_take_any_units():
    metric = values("aci318.beam_concrete_shear", bw="304.8 mm", d="508 mm", fc="27.579029 MPa")
    assert metric == approx(values("aci318.beam_concrete_shear", bw="12 in", d="20 in", fc="4000 psi"))


def wall(*piers, **changes):
    row = {
        "height": "12 ft",
        "length": "20 ft",
        "opening_height": "8 ft",
        "fixed_top": "yes",
        "thickness": "8 in",
        "modulus": "1000 ksi",
        "shear": "90 kip",
        "solid_piers": [{"length": f"{length} ft"} for length in piers],
    }
    return {"pierced_walls": [row | changes]}


def test_a_wall_that_is_all_pier_is_solid():
    solid = values("mechanics.panel_rigidity", h="12 ft", L="20 ft", t="8 in", E="1000 ksi", fixed="yes")
    assert values("mechanics.wall_rigidity", wall(20)) == approx(solid)


def test_the_piers_carry_all_of_the_shear():
    assert sum(values("mechanics.pier_shear", wall(3, 5, 8))) == approx(90)
    assert values("mechanics.pier_shear_stress", wall(5, 5)) == approx([93.75, 93.75])


def test_an_impossible_wall_has_no_rigidity():
    assert "longer than their wall" in values("mechanics.wall_rigidity", wall(12, 9))[0][-1]
    assert "higher than their wall" in values("mechanics.wall_rigidity", wall(5, opening_height="13 ft"))[0][-1]


def test_an_overlay_needs_its_modulus():
    (result,) = clausewise.evaluate("mechanics.wall_rigidity", building=wall(5, overlay_thickness="4 in")).results
    assert result["status"] == "unknown"
