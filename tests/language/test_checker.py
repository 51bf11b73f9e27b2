import pytest

from clausewise.compiler.cache import load_library
from clausewise.language.exact import derive
from clausewise.language.types import NumberType
from clausewise.units.registry import dimension_of
from support import library_of, refusal, with_formula


def test_dimension_mismatch():
    text = """
        shear: {title: Shear, clause: §1, unit: kip, formula: force}
        stress:
          title: Stress
          clause: §2
          check: shear < 100 psi
    """
    assert refusal(library_of, toy=text) == (
        "toy/rules.yaml:8:12: cannot compare a force with a stress\n"
        "    check: shear < 100 psi\n"
        "           ^^^^^   ^^^^^^^\n"
        "  shear is in kip (rules.yaml:4). Divide it by an area?"
    )


def test_unknown_name():
    assert refusal(library_of, toy="it:\n  title: It\n  clause: §1\n  check: 2 * forse > 1 kip") == (
        "toy/rules.yaml:7:16: unknown name 'forse'\n"
        "    check: 2 * forse > 1 kip\n"
        "               ^^^^^\n"
        "  Did you mean 'force'?"
    )


@pytest.mark.parametrize(
    ("formula", "message"),
    [
        ("span + force", "cannot add a length and a force"),
        ("span - 3", "cannot subtract a plain number from a length"),
        ("span < 3", "cannot compare a length with a plain number"),
        ("span ^ a", "can only be raised to a fixed, simple power"),
        ("a ^ span", "an exponent must be a plain number"),
        ("ln(span)", "Divide it by 1 ft"),
        ("max(span, force)", "cannot compare a length with a force"),
        ("if p then span else force", "cannot give a length or else a force"),
        ("if a then 1 else 2", "must be a yes-or-no condition"),
        ("p + q", "expected numbers"),
        ("p and a", "each side of 'and' must be"),
        ("colour < red", "has no order"),
        ("soil = cley", "Did you mean 'clay'?"),
        ("soil = colour", "cannot compare a choice"),
        ("a in [1, 2]", "a list holds choices"),
        ("w + wall.t", "cannot mix a value per story with one per wall"),
        ("sum(a)", "has only one value to work on"),
        ("above(wall.t)", "needs an ordered list"),
        ("mean_above(w, a)", "expected a whole number from 1 to 50"),
        ("max(k over story)", "'story' is not an axis"),
        ("sqrt(a, b)", "'sqrt' takes 1 argument, found 2"),
        ("sqr(a)", "Did you mean 'sqrt'?"),
        ("a(b)", "To multiply, write a * (...)"),
        ("2 * span", "is a length but states no unit"),
        ("9^9^9^9", "an exponent cannot be larger than 100"),
        ("((9^99)^99)^99", "no finite value"),
        ("1 / (2 - 2)", "no finite value"),
        ("unknown(a)", "expected a reason in double quotes"),
    ],
)
def test_faults_are_found_at_load(formula, message):
    found = refusal(with_formula, formula)
    assert message in found
    assert found.startswith("toy/rules.yaml:")


def test_the_stated_unit_must_fit():
    assert "'it' must be a force, but is a length" in refusal(with_formula, "span", "unit: kip")


def test_pint_derives_the_same_dimension_for_every_bundled_node():
    roots = (root for provision in load_library().provisions.values() for root in provision.nodes())
    nodes = [node for root in roots for node in root.walk() if isinstance(node.type, NumberType)]
    arithmetic = {repr(node): node for node in nodes if hasattr(node, "operator")}
    assert len(arithmetic) > 100
    assert [text for text, node in arithmetic.items() if dimension_of(derive(node)) != node.type.dimension] == []
