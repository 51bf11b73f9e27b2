"""A whole code: its text, sections and book, rulesets that only give values, and inputs that share a name."""

import csv
import re
from functools import cache
from pathlib import Path

import pytest

import clausewise
from clausewise.api.libraries import whole_library
from clausewise.committee.code_book import clause_blocks, code_book
from clausewise.library.numbering import number_of
from clausewise.reports.documents.model import Contents, Heading, Paragraph, text_of
from clausewise.reports.documents.writing import written
from support import ROOT, library_of, refusal

PAGE = (ROOT / "docs/new-code.md").read_text("utf-8")


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    top = tmp_path_factory.mktemp("code")
    for name, text in re.findall(r"(?ms)^```yaml\n# (\S+)\n(.*?)^```", PAGE):
        (top / name).parent.mkdir(parents=True, exist_ok=True)
        (top / name).write_text(text, "utf-8")
    return top


def test_the_manuals_small_code_runs_as_shown(folder, run, monkeypatch):
    monkeypatch.chdir(folder)
    results = [run(*line.split()[1:]) for line in re.findall(r"(?m)^clausewise .*", PAGE)]
    assert [status for status, *_ in results] == [0] * 5
    linted, tested, forces, checked, _ = (output for _, output, _ in results)
    assert linted == "No faults.\n"
    assert "7 calculated values passed" in tested
    assert forces.startswith("INCOMPLETE")
    assert "compliance is not judged. It gives only: Base shear; Force at a level" in forces
    assert "1000 kN" in forces
    assert checked.startswith("COMPLIANT")
    book = re.sub(r"<[^>]*>", "", Path("model-code.html").read_text("utf-8").partition("<main>")[2])
    parts = ["First edition", "Contents", "Chapter 1\u2003General", "1.1\u2003Scope", "Commentary. It does not"]
    parts += ["2.1.1\u2003Zone factor", "2.2\u2003Static method", "2.2.1\u2003Period", "in metres.", "0.09", "Notation"]
    assert re.search(".*".join(map(re.escape, parts)), book, re.DOTALL)


def lines(blocks):
    return ["".join(map(text_of, one.content)).strip() for one in blocks if isinstance(one, Heading | Paragraph)]


@pytest.mark.parametrize(
    ("clause", "parts"),
    [
        ("§5.30.2.1, Eq. 5.30-4 (UBC-97 Eq. 30-4)", "5 30 2 1"),
        ("7.6.2(c)", "7 6 2 c"),
        ("§8-2b(1)(e)", "8 2 b 1 e"),
        ("Chapter 12 (proposed)", "12"),
        ("Annex A", "A"),
        ("§A.2", "A 2"),
        ("Eq. 11-15", "11"),
        ("Table 3 (UBC-97 §1629)", ""),
    ],
)
def test_a_clauses_number(clause, parts):
    assert number_of(clause).parts == tuple(parts.split())


def test_the_book_is_in_order_and_has_no_devices():
    toy = """
    late: {title: Late, clause: §2.10, check: presumed(early < 3), text: It shall be small.}
    early: {title: Early, clause: §2.9, formula: factor * helper, requires: [{that: helper > 0, because: too low}]}
    factor: {title: Factor, clause: Table 3, formula: 2}
    helper: {title: Our helper, clause: §2.9, evidence: device, formula: a}
    guard: {title: Our guard, clause: §2.9, evidence: device, check: a > 0}
    maps: {title: Maps, clause: Annex A, text: "One.\\n\\nTwo\\nlines."}
    loads: {title: Loads, clause: Chapter 2, commentary: Why.}
    """
    rules = "{format: 1, title: R, document: toy, steps: {s: {title: S, clause: §2, checks: [late, guard]}}}"
    book = code_book(library_of({"r": rules}, toy=toy), "toy")
    text = [line.replace("\u2003", " ") for line in lines(book.blocks)]
    assert text[text.index("Contents") + 1 : text.index("Procedures")] == [
        *("Chapter 2 Loads", "Commentary. Why.", "2.9 Early", "Limits, past which it gives no value: too low."),
        *("Table 3 Factor", "2.10 Late", "It shall be small.", "Annex A Maps", "One.", "Two lines."),
    ]
    assert "Checks: Late." in text
    assert not re.search(b"Our guard|presumed|not stated", written(book, "html"))
    (contents,) = [block for block in book.blocks if isinstance(block, Contents)]
    assert {heading.anchor for heading in contents.headings} <= book.anchors()
    assert written(book, "pdf").startswith(b"%PDF")


def test_every_clause_of_the_bundled_proposal_has_wording():
    library = whole_library(None, "bcp2007-existing-buildings")
    own = [one for one in library.provisions.values() if one.proposal and one.evidence not in ("", "device")]
    assert len(own) > 20
    assert [one.id for one in own if not re.search(r"\b(shall|may|means)\b", one.text)] == []
    numbers = [number_of(line).order for line in lines(clause_blocks(own, library)) if re.match(r"12\.\S+\u2003", line)]
    assert numbers == sorted(numbers)
    assert len(numbers) == len(set(numbers)) > 20


@pytest.mark.parametrize(
    ("toy", "rules", "said"),
    [
        ("it: {title: I, clause: §1, text: Words., unit: m}", "", "only text, so it has no 'unit'"),
        ("it: {title: I, clause: §1, text: Words.}\nx: {title: X, clause: §2, formula: it}", "", "'it' is text"),
        ("it: {title: I, clause: §1}", "", "only words has 'text:'"),
        (("it: {title: I, clause: §1, text: Words.}", "sections: {Scope: 1}"), "", "not the number of a chapter"),
        ("it: {title: I, clause: §1, formula: a}", "basis: [it]", "add 'gives: [V]'"),
        (
            "it: {title: I, clause: §1, check: p}",
            "gives: [a], steps: {s: {title: S, clause: §1, checks: [it]}}",
            "basis",
        ),
    ],
)
def test_what_is_refused(toy, rules, said):
    rulesets = {"r": f"{{format: 1, title: R, document: toy, {rules}}}"} if rules else None
    assert said in refusal(library_of, rulesets, toy=toy)


def test_text_has_no_value():
    library = library_of(toy="it: {title: I, clause: §1, text: Words.}")
    assert "only text" in refusal(clausewise.evaluate, "toy.it", library=library)


@cache
def two_codes():
    zones = {"one": "Zone of one, choices: [A, B]", "copy": "Zone of one, choices: [A, B]"}
    zones["two"] = "Zone of two, choices: [B, I, II]"
    factor = "z: {title: Z, clause: §1, formula: ordinal(zone)}\nn: {title: N, clause: §2, formula: sum(load)}"
    documents = dict.fromkeys(zones, factor) | {"third": "z: {title: Z, clause: §1, formula: two.z}"}
    documents["copy"] += "\nboth: {title: Both, clause: §3, formula: z + one.z}"
    documents["two"] += "\nboth: {title: Both, clause: §3, formula: 10 * z + one.z}"
    inputs = {
        name: f"zone: {{title: {text}}}\nload: {{title: Load {name}, per: story}}" for name, text in zones.items()
    }
    rulesets = {name: f"{{format: 1, title: R, document: {name}, gives: [z]}}" for name in documents}
    rulesets["both"] = "{format: 1, title: R, document: two, gives: [both]}"
    return library_of(rulesets, inputs, **documents)


def value_of(provision, building):
    return clausewise.evaluate(provision, building=building, library=two_codes()).results[0]["value"]


@pytest.mark.parametrize(
    ("building", "values"),
    [
        ({"zone": "B"}, {"one.z": 2, "two.z": 1, "third.z": 1, "copy.both": 4, "two.both": None}),
        ({"zone": "A", "two.zone": "II"}, {"one.z": 1, "two.z": 3, "third.z": 3, "two.both": 31}),
        ({"one.zone": "B", "two.zone": "I"}, {"one.z": 2, "two.z": 2, "copy.z": None}),
        ({"stories": [{"load": 1, "two.load": 5}]}, {"one.n": 1, "two.n": 5}),
    ],
)
def test_inputs_that_share_a_name(building, values):
    assert {name: value_of(name, building) for name in values} == values


def test_a_shared_name_that_is_misused_says_what_to_write():
    assert "Write 'two.zone:'" in refusal(value_of, "two.z", {"zone": "A"})
    assert "Did you mean 'two.zone'?" in refusal(value_of, "two.z", {"two.zoen": "I"})
    assert "Keep one" in refusal(value_of, "two.z", dict.fromkeys(("zone", "one.zone", "two.zone", "copy.zone"), "B"))


def test_values_alone_are_never_compliant_and_say_what_they_lack():
    whole = clausewise.check({"zone": "I", "one.zone": "A"}, "both", library=two_codes())
    assert (whole.verdict, whole.gives, whole.missing, whole.checks) == ("incomplete", ["two.both"], [], [])
    assert clausewise.check({"zone": "I"}, "both", library=two_codes()).missing == ["one.zone"]


@pytest.mark.parametrize("suffix", ["yaml", "xlsx"])
def test_a_form_keeps_both_values(suffix, tmp_path):
    form = tmp_path / f"form.{suffix}"
    clausewise.new(form, "both", building={"zone": "A", "two.zone": "II"}, library=two_codes())
    assert value_of("two.both", form) == 31


def test_tables_name_an_input_outright(tmp_path):
    (tmp_path / "stories.csv").write_text("name,load,two.load\nGround,1,5\n")
    assert value_of("two.n", {"stories": str(tmp_path / "stories.csv")}) == 5
    (tmp_path / "city.csv").write_text("building,zone,two.zone\nHall,A,II\nShed,B,\n")
    clausewise.screen(tmp_path / "city.csv", "two", tmp_path / "out.csv", library=two_codes())
    rows = csv.DictReader((tmp_path / "out.csv").read_text("utf-8-sig").splitlines())
    assert [(row["verdict"], row["missing"]) for row in rows] == [("incomplete", ""), ("incomplete", "zone")]
