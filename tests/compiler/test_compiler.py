import json

import jsonschema
import pytest
import yaml

import clausewise
from support import ROOT, library_of, outcomes, refusal


def one(body, name="it"):
    return f"{name}: {{title: It, clause: §1, {body}}}\n"


def test_cycle():
    assert refusal(library_of, toy=one("formula: two + 1", "one") + one("formula: 2 * one", "two")) == (
        "toy/rules.yaml:5:45: 'one' depends on itself: one -> two -> one\n"
        "    two: {title: It, clause: §1, formula: 2 * one}\n"
        "                                              ^^^\n"
        "  One of these must not use the next."
    )


def test_missing_clause():
    assert refusal(library_of, toy="it:\n  title: It\n  formula: a") == (
        "toy/rules.yaml:4:3: 'it' has no 'clause'\n"
        "    it:\n"
        "    ^^\n"
        "  Add 'clause:'. Where the document says it, such as §3.5.2.1, Eq. 3-1."
        " If unsure, cite the nearest known parent."
    )


def test_all_faults_come_at_once_and_none_twice():
    text = one("formla: a", "one") + one("formula: nope", "two") + one("formula: one + two") + one("check: a", "four")
    with pytest.raises(clausewise.ClausewiseError) as raised:
        library_of(toy=text)
    assert [problem.place.line for problem in raised.value.problems] == [4, 5, 7]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (one("formula: a") + one("formula: b"), "'it' is given twice"),
        (one("formula: a, check: p"), "has both 'formula' and 'check'"),
        (one("unit: ft"), "does not say what it is"),
        (one("formula: a, evidence: certain"), "Expected one of: primary, secondary, recalled, device."),
        (one("formula: a, evidence: secondary"), "names no source"),
        (one("formula: a, unit: furlong"), "unknown unit 'furlong'"),
        (one("formula: w, per: building"), "is stated per building, but its value is per story"),
        (one("formula: a, per: b"), "cannot be per 'b'"),
        (one("formula: a, range: 3 to 1"), "from its lower edge to its upper"),
        (one("formula: a, range: 0 to b"), "must have fixed edges"),
        (one("formula: [a]"), "Put quotes round text"),
        (one("formula: a", "sum"), "is a word of the language"),
        (one("formula: a, replaces: other.it"), "cannot replace 'other.it'"),
        (one("cases: [{otherwise: 1}, {when: p, then: 2}]"), "only the last may have 'otherwise'"),
        (one("arguments: {x: {}}, formula: sum(w * x)", "f") + one("formula: f(w)"), "cannot vary per story"),
        (one("arguments: {x: {}}, formula: x", "f") + one("formula: f"), "Write f(x)."),
        (one("arguments: {x: {unit: ft}}, formula: x > 0", "f") + one("formula: f(a)"), "'x' must be a length"),
    ],
)
def test_faults(text, message):
    assert message in refusal(library_of, toy=text)


@pytest.mark.parametrize("order", [1, -1])
def test_long_chains_are_refused(order):
    chain = [one("formula: a", "n0"), *(one(f"formula: n{n} + 1", f"n{n + 1}") for n in range(200))]
    assert "more than 60 provisions depend on one another" in refusal(library_of, toy="".join(chain[::order]))


def test_the_longest_chain_of_the_deepest_calls_runs():
    links = (one(f"formula: {'abs(' * 38}n{n}{')' * 38}", f"n{n + 1}") for n in range(58))
    library = library_of(toy="".join([one("formula: a", "n0"), *links]))
    assert clausewise.evaluate("toy.n58", a=-3, library=library).results[0]["value"] == 3


def test_the_longest_and_deepest_chain_runs():
    chain = [one("formula: a", "n0"), *(one(f"formula: {'-' * 38}n{n}", f"n{n + 1}") for n in range(58))]
    assert outcomes(library_of(toy="".join(reversed(chain))), "toy.n58", a=3) == [3]


def test_calls_that_multiply_are_refused():
    calls = [one(f"arguments: {{x: {{}}}}, formula: f{n}(x) + f{n}(x)", f"f{n + 1}") for n in range(40)]
    text = one("arguments: {x: {}}, formula: x", "f0") + "".join(calls)
    assert "leads to more than 5,000 calls" in refusal(library_of, toy=text)


OLD = one("formula: 2", "factor") + one("formula: factor * a", "result")
ADOPTS = "adopts: [{document: old, clause: §9, evidence: recalled}]"


def test_an_adopted_formula_follows_a_replacement_and_the_original_is_untouched():
    library = library_of(old=OLD, new=(one("formula: old.factor + 1, replaces: old.factor", "factor"), ADOPTS))
    assert (outcomes(library, "old.result", a=5), outcomes(library, "new.result", a=5)) == ([10], [15])
    assert library.provision("new.result").clause == "NEW §9 (from OLD §1)"
    assert library.provision("new.factor").clause == "NEW §1 (replaces OLD §1)"
    assert library.provision("new.result").evidence == "recalled"


def test_a_replacement_must_say_so_and_must_fit():
    assert "Add 'replaces: old.factor'" in refusal(library_of, old=OLD, new=(one("formula: 3", "factor"), ADOPTS))
    misfit = one("formula: p, replaces: old.factor", "factor")
    assert "expected a number" in refusal(library_of, old=OLD, new=(misfit, ADOPTS))


def test_documents_cannot_adopt_in_a_circle():
    assert "in a circle" in refusal(library_of, old=(OLD, ADOPTS))


@pytest.mark.parametrize(
    ("steps", "message"),
    [
        ("steps: {s: {title: S, clause: §1, checks: [nope]}}", "unknown name 'nope'"),
        ("steps: {s: {title: S, clause: §1, checks: [a]}}", "'a' is not a check"),
        ("steps: {s: {title: S, clause: §1, when: w > 1, checks: [it]}}", "'when' must be per building"),
        ("extends: toy-rules", "extends itself"),
        ("", "has no steps"),
    ],
)
def test_ruleset_faults(steps, message):
    ruleset = f"format: 1\ntitle: T\ndocument: toy\n{steps}"
    assert message in refusal(library_of, {"toy-rules": ruleset}, toy=one("check: p"))


@pytest.mark.parametrize(
    ("kind", "pattern"),
    [
        ("document", "provisions/*/document.yaml"),
        ("provision", "provisions/*/[!d]*.yaml"),
        ("ruleset", "rules/*.yaml"),
        ("golden", "golden/*/*.yaml"),
    ],
)
def test_the_schemas_also_accept_the_files_as_an_editor_types_them(kind, pattern):
    schema = json.loads((ROOT / "grammar" / f"{kind}.schema.json").read_text("utf-8"))
    jsonschema.Draft202012Validator.check_schema(schema)
    paths = sorted(ROOT.glob(pattern))
    assert paths
    for path in paths:
        data = json.loads(json.dumps(yaml.load(path.read_text("utf-8"), yaml.CSafeLoader)))
        assert [error.message for error in jsonschema.Draft202012Validator(schema).iter_errors(data)] == [], path
