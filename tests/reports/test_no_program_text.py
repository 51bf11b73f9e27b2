"""No report shows an identifier, the name of a built-in function, or a unit that no engineer would write."""

import re

import pytest

from clausewise.functions.catalogue import BUILTINS
from clausewise.reports.documents import model
from clausewise.resources import EXAMPLES
from report_text import lines_of, words

OTHER_RULESETS = {
    "abbottabad-school": "asce31-tier2",
    "barracks": "asce31-tier1 ufc-evaluation",
    "barracks-rehabilitation": "fema310-tier2 ufc-rehabilitation",
    "bouchard-wall": "fema356-ldp fema356-nsp",
    "school-frame": "fema310-tier2",
}
CASES = [(path.stem, None) for path in sorted(EXAMPLES.glob("*.yaml"))]
CASES += [(name, rules) for name, others in OTHER_RULESETS.items() for rules in others.split()]

MATHEMATICS = {"min", "max", "mean", "exp", "ln", "log10", "sin", "cos", "tan", "asin", "acos", "atan"}
CALLS = "|".join(name.replace("_", "[_ ]") for name in BUILTINS if name not in MATHEMATICS)
PROGRAM_TEXT = re.compile(
    rf"\b(?:{CALLS})\(|\b[A-Za-z][A-Za-z\d]*_\w+|\b[a-z]+\d+\.[A-Za-z]\w*|`"
    r"|first known|or else\b|\bnot (?:no|yes)\b|→|\b([a-z]+) = \1 =|kg⁻¹|m/s³|m²/s²|N[-·]mm|\d{6} mm²"
)


def program_text(report):
    asides = (words(block.aside) for block in report.blocks if isinstance(block, model.Heading))
    captions = (block.caption for block in report.blocks if isinstance(block, model.Figure))
    lines = [*lines_of(report.blocks), *asides, *captions]
    return {found[0]: line for line in lines for found in PROGRAM_TEXT.finditer(line)}


@pytest.mark.parametrize(("name", "rules"), CASES)
def test_a_report_has_no_program_text(report_of, name, rules):
    assert program_text(report_of(name, rules)) == {}


@pytest.mark.parametrize(
    "text", ["first known(a, b)", "value at(curve, d)", "root(f, 0, 1)", "asce31_tier3", "site = site = D", "1.2 m/s³"]
)
def test_the_scan_finds_it(text):
    assert program_text(model.Report("", "", "", [model.Paragraph([text])]))
