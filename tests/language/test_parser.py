import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from clausewise.compiler.cache import load_library
from clausewise.diagnostics import ClausewiseError
from clausewise.language import tree
from clausewise.language.parser import parse
from clausewise.language.printer import to_text
from clausewise.reading.located import locate
from clausewise.units.registry import unit_table
from support import refusal


def parsed(text):
    return parse(locate(text, "formula"), unit_table())


@pytest.mark.parametrize(
    ("text", "printed"),
    [
        ("2*m", "2 * m"),
        ("2m", "2 m"),
        ("1 kip/m", "1 kip/m"),
        ("1 kip / m", "1 kip / m"),
        ("3 in + 4%", "3 in + 4%"),
        ("2 ft² × a − 1 ≤ b", "2 ft^2 * a - 1 <= b"),
        ("(a - b) - (c - d)", "a - b - (c - d)"),
        ("(a ^ b) ^ c + a ^ (b ^ c)", "(a ^ b) ^ c + a ^ b ^ c"),
        ("-(a ^ 2) + (-a) ^ 2", "-a ^ 2 + (-a) ^ 2"),
        ("1 < a <= 2", "1 < a and a <= 2"),
        ("a == b or not (c != d)", "a = b or not c != d"),
        ("n + 1 in [a]", "n + 1 in [a]"),
        ("if a then 1 else 2 in", "if a then 1 else 2 in"),
        ("max(a where b > 1 over direction)", "max(a where b > 1 over direction)"),
        ("order + android + iffy + inner", "order + android + iffy + inner"),
    ],
)
def test_reading(text, printed):
    assert to_text(parsed(text)) == printed


def test_a_unit_follows_a_number_and_a_name_follows_an_operator():
    assert isinstance(parsed("2 m"), tree.Number)
    assert parsed("2 * m").right == tree.Name("m")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("a b", "An operator is missing"),
        ("a ** 2", "Write a power with ^"),
        ("2 ft ^ 2", "as in 2 ft^2"),
        ("(a + b", "A bracket is not closed"),
        ("a +", "ends too soon"),
        ("30 ft/height", "unknown unit 'height'"),
        ("__import__('os')", "is not expected here"),
        ("1e999", "too large"),
        ("(" * 10_000 + "1" + ")" * 10_000, "longer than 2,000 characters"),
        ("-" * 500 + "1", "nested more than 40 levels"),
        ("1 < 2 < 3 < 4", "at most two comparisons"),
    ],
    ids=lambda text: text[:20],
)
def test_refusals(text, message):
    assert message in refusal(parsed, text)


NUMBERS = st.builds(
    tree.Number,
    st.sampled_from(["0", "2", "0.75", "1e3"]),
    st.sampled_from(["", "", "in", "ft^2", "kip-ft", "kN/m", "%"]).map(lambda unit: unit_table().parse(unit)),
)
LEAVES = NUMBERS | st.builds(tree.Name, st.sampled_from(["a", "m", "s", "wall.t"])) | st.just(tree.String("2B"))


def branches(parts):
    several = st.lists(parts, min_size=2, max_size=3).map(tuple)
    return st.one_of(
        st.builds(tree.Arithmetic, st.sampled_from("+-*/^"), parts, parts),
        st.builds(tree.Compare, st.sampled_from(["<", "<=", ">", ">=", "=", "!="]), parts, parts),
        st.builds(tree.Member, st.sampled_from(["in", "not in"]), parts, st.builds(tree.Listing, several)),
        st.builds(tree.Logic, st.sampled_from(["and", "or"]), several),
        st.builds(tree.Negate, parts),
        st.builds(tree.Not, parts),
        st.builds(tree.Listing, several),
        st.builds(tree.Call, st.just("max"), several, st.none() | parts, st.sampled_from(["", "direction"])),
        st.builds(lambda a, b, c: tree.Cases((tree.Case(a, b), tree.Case(None, c))), parts, parts, parts),
    )


@settings(max_examples=400)
@given(st.recursive(LEAVES, branches, max_leaves=10))
def test_a_printed_formula_parses_back_to_the_same_tree(node):
    assert parsed(to_text(node)) == node


def test_every_bundled_formula_prints_as_it_parses():
    texts = {to_text(node) for provision in load_library().provisions.values() for node in provision.nodes()}
    assert len(texts) > 200
    assert [text for text in texts if to_text(parsed(text)) != text] == []


@given(st.text(st.sampled_from(list('ab1 .()[]+-*/^<=,"%inf')), max_size=20))
def test_any_text_parses_or_is_refused(text):
    try:
        assert isinstance(parsed(text), tree.Node)
    except ClausewiseError as failure:
        assert failure.problems[0].place is not None
