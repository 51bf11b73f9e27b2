"""Text, JSON, the documents and the workbench say the same of one result. Each is read back from what it wrote."""

import re
from collections import Counter
from dataclasses import replace
from functools import cache

import pytest

from clausewise.compiler.cache import load_library
from clausewise.diagnostics import Problems
from clausewise.evaluation.building import read_building
from clausewise.inputs.building_file import open_building
from clausewise.reports.check_text import check_text
from clausewise.reports.documents import model
from clausewise.reports.documents.assessment_report import evaluation_report
from clausewise.reports.documents.equations import anchor_of
from clausewise.reports.documents.page_one import page_one
from clausewise.reports.documents.phrases import Phrases
from clausewise.reports.json_form import check_json
from clausewise.reports.summarising import plain_result
from clausewise.units.display import Display
from clausewise.verdicts.assessment import assess
from clausewise.web.results import results
from support import example, library_of

RULES = """
    format: 1
    title: Toy
    document: toy
    basis: [limit, margin, b]
    steps:
      main: {title: Main, clause: §0, checks: [light, stiff, small, seen, heard, short, narrow, thin]}
"""
PROVISIONS = """
    limit: {title: Limit, clause: §1, formula: 5, evidence: recalled}
    margin: {title: Margin, clause: §1, evidence: device, formula: 2}
    spare: {title: Spare, clause: §2, formula: 3}
    light: {title: Light, clause: §3, check: w < limit, judgement: Each story is light.}
    stiff: {title: Stiff, clause: §4, check: k > margin}
    small: {title: Small, clause: §5, check: a < limit}
    seen: {title: Seen, clause: §6, judgement: It looks sound., evidence: recalled}
    heard: {title: Heard, clause: §7, judgement: It sounds sound., evidence: recalled}
    short: {title: Short, clause: §8, check: b < 1}
    narrow: {title: Narrow, clause: §9, requires: [{that: b < 1, because: b is too large}], check: b > 0}
    thin: {title: Thin, clause: §10, check: wall.t < 1, evidence: recalled}
    other: {title: Other, clause: §11, judgement: No step asks for it.}
"""
TOY = {
    "rules": "toy",
    "b": 2,
    "stories": [{"name": "S1", "w": 1, "k": 3}, {"name": "S2", "k": 1}, {"name": "S3", "w": 2}],
    "walls": [],
    "given": {"margin": {"value": 1.5, "reason": "Tested."}, "spare": {"value": 1, "reason": "Guessed."}},
    "answers": {"seen": "C", "other": "C", "light": "NC"},
    "waivers": {"short": {"reason": "Harmless."}, "seen": {"reason": "Not needed."}},
}
WORST_LAST = ["N/A", "C", "unknown", "NC"]
SECTIONS = {"Met by calculation": "C", "Waived": "C", "Still needed": "unknown", "Deficiencies, worst first": "NC"}


@cache
def result_of(name):
    library = library_of({"toy": RULES}, toy=PROVISIONS) if name == "toy" else load_library()
    file = open_building(TOY if name == "toy" else example(name), library, Problems())
    return plain_result(assess(read_building(file, library, Problems()), library), Display(library.units))


def words(content):
    return "".join(map(model.text_of, content))


def from_json(result):
    data, checks = check_json(result), {}
    for row in data["checks"]:
        status, marked = checks.get(row["id"], ("N/A", False))
        marked |= bool(row["recalled"]) or row["evidence"] == "recalled"
        checks[row["id"]] = max(status, row["status"], key=WORST_LAST.index), marked
    return checks, data["unused"]


def from_workbench(result):
    page = results(result, with_charts=False)
    return {check.id: (check.status, check.recalled) for check in page.checks}, page.unused


def from_document(result):
    blocks, checks = evaluation_report(result).blocks, {}
    tables = (block for block in blocks if isinstance(block, model.Table) and ["Statement"] in block.header)
    for badges, title, _ in (row for table in tables for row in table.rows):
        said = [part.text for part in badges.content if isinstance(part, model.Badge)]
        status = "C" if {"waived", "closed"} & set(said) else said[0].replace("open", "unknown")
        marked = any(isinstance(part, model.Badge) and "recalled" in part.text for part in title.content)
        key = title.content[0].anchor.removeprefix(anchor_of(""))
        checks[key] = max(status, checks.get(key, [status])[0], key=WORST_LAST.index), marked
    prose = "\n".join(words(block.content) for block in blocks if isinstance(block, model.Paragraph))
    unused = re.search(r"not used by this ruleset: (.*)\.", prose)
    return checks, unused[1].split("; ") if unused else []


def from_text(result):
    """By name. A check that is computed not to apply is only counted."""
    sections = dict(part.partition("\n")[::2] for part in check_text(result).split("\n\n"))
    answered = sections.get("Met or not applicable by the engineer's answer", "")
    checks = {}
    for status, names in reversed(re.findall(r"^  (C|N/A): (.*(?:\n {6}.*)*)", answered, re.M)):
        checks |= {name: (status, bool(mark)) for name, mark in re.findall(r"(\w+)(\*?)", names)}
    for title, status in SECTIONS.items():
        listed, _, to_answer = sections.get(title, "").partition("to each of these:")
        found = re.findall(r"^  (?: \d\. )?\S.*?\[(\w+)\](\*?)", listed, re.M)
        checks |= {name: (status, bool(mark)) for name, mark in found + re.findall(r"\n +(\w+)(\*?)", to_answer)}
    return checks, [line.strip() for line in sections.get("Not used by this ruleset", "").splitlines()]


@pytest.mark.parametrize("name", ["toy", "barracks"])
def test_the_four_writers_agree_on_statuses_marks_and_unused_entries(name):
    result = result_of(name)
    checks, unused = from_json(result)
    assert from_workbench(result) == from_document(result) == (checks, unused)
    by_name = {key.partition(".")[2]: said for key, said in checks.items()}
    named, unused_in_text = from_text(result)
    assert named == {key: said for key, said in by_name.items() if said[0] != "N/A" or key in named}
    assert unused_in_text == unused
    assert Counter(status for status, _ in checks.values()) == {str(key): n for key, n in result.counts.items()}


def test_what_they_agree_on_is_right():
    checks, unused = from_json(result_of("toy"))
    assert {key.partition(".")[2]: said for key, said in checks.items()} == {
        "light": ("NC", True),
        "stiff": ("NC", False),
        "small": ("unknown", True),
        "seen": ("C", True),
        "heard": ("unknown", True),
        "short": ("C", False),
        "narrow": ("unknown", False),
        "thin": ("N/A", True),
    }
    assert unused == ["the value given for toy.spare", "the answer to other", "the waiver of seen"]


def test_the_same_values_of_the_basis_are_marked_as_given():
    result = result_of("toy")
    tables = [block for block in page_one(result, Phrases(result), "bad")[0] if isinstance(block, model.Table)]
    cells = [words(cell.content) for row in tables[0].rows for cell in row]
    assert [cell for cell in cells if "given" in cell] == ["1.5 given"]
    assert re.findall(r"^  (\w+) .*\(given\)$", check_text(result), re.M) == ["margin"]
    assert [one.id for one in results(result, with_charts=False).basis if one.given] == ["toy.margin"]
    assert [one["id"] for one in check_json(result)["given"]] == ["toy.margin"]


def test_a_reason_does_not_repeat_its_checks_citation_except_in_json():
    result = result_of("toy")
    assert "Narrow [narrow]  TOY §9\n      b is too large\n" in check_text(result)
    assert [check.reasons for check in results(result, False).checks if check.reasons] == [["b is too large"]]
    assert [row["reason"] for row in check_json(result)["checks"] if "reason" in row] == ["b is too large (TOY §9)"]


def test_only_traces_charts_and_remedies_need_the_evaluator():
    def written(result):
        return (
            check_text(result),
            check_json(result),
            results(result, False),
            [*page_one(result, Phrases(result), "bad")[0]],
        )

    assert written(replace(result_of("barracks"), details=None)) == written(result_of("barracks"))
