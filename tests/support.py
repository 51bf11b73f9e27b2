"""Small libraries and buildings for tests."""

import copy
import sys
import textwrap
from functools import cache
from pathlib import Path

import pytest
import yaml

import clausewise
from clausewise.compiler.cache import RECURSION_LIMIT, unit_table
from clausewise.compiler.definitions import Definitions
from clausewise.compiler.driver import Compiler
from clausewise.compiler.parts import assembled, folder_of
from clausewise.diagnostics import Problems
from clausewise.evaluation.building import read_building
from clausewise.evaluation.evaluator import Evaluator
from clausewise.inputs.building_file import BuildingFile, open_building
from clausewise.library.sources import LibraryFile
from clausewise.reading.located import Fields, locate
from clausewise.resources import EXAMPLES
from clausewise.tracing.tracer import Tracer
from clausewise.tracing.verify import verify
from clausewise.units.display import Display
from clausewise.verdicts.request import request
from clausewise.verdicts.verdict import VERDICTS, per_building, run_ruleset, worst_of

ROOT = Path(__file__).parents[1]
COMMON = """
format: 1
axes:
  direction: {title: Direction, choices: [x, y]}
  sign: {title: Sign, choices: [push, pull]}
lists:
  story: {title: Stories, key: stories, ordered: yes}
  pier: {title: Piers, key: piers, within: story, may_be_empty: yes}
  wall: {title: Walls, key: walls, may_be_empty: yes}
inputs:
  a: {title: A}
  b: {title: B}
  c: {title: C}
  p: {title: P, type: yes-no}
  q: {title: Q, type: yes-no}
  span: {title: Span, unit: ft}
  gap: {title: Gap, unit: ft}
  force: {title: Force, unit: kip}
  soil: {title: Soil class, choices: [rock, sand, clay, 2B], ordered: yes}
  soils: {title: Soils, like: soil, type: list}
  colour: {title: Colour, choices: [red, green]}
  w: {title: Weight, per: story, worse: higher}
  k: {title: Stiffness, per: [story, direction]}
  kind: {title: Kind, per: story, like: soil}
  snow: {title: Snow, worse: higher}
  pier.v: {title: Shear}
  push: {title: Push, curve: {x: in, y: kip}}
  pier.backbone: {title: Backbone, like: push}
  story_curve: {title: Curve, like: push, per: story}
  wall.t: {title: Thickness}
  wall.lowest: {title: Lowest story, row_of: story}
  wall.highest: {title: Highest story, row_of: story, default: wall.lowest}
  wall.x: {title: x, unit: ft}
  wall.y: {title: y, unit: ft}
  wall.next: {title: Next wall, row_of: wall}
  pier.wall: {title: Its wall, row_of: wall}
  steel: {title: Bars, type: bars}
  grade: {title: Grade, range: 1 to 4}
  width: {title: Width, unit: ft, agrees: [{with: span, lenient: higher, within: 10%, from: the span}]}
"""


def library_of(rulesets=None, inputs=None, **documents):
    """Each document is the text of its `provisions:`, or a pair of that and more lines of its document.yaml."""
    files = [
        LibraryFile("common/document.yaml", "document", "common", b"{format: 1, name: Common, title: Common}"),
        LibraryFile("common/inputs.yaml", "provision", "common", COMMON.encode()),
    ]
    for name, text in documents.items():
        text, more = text if isinstance(text, tuple) else (text, "")
        record = f"format: 1\nname: {name.upper()}\ntitle: A toy\n{more}"
        body = "format: 1\nevidence: primary\nprovisions:\n" + textwrap.indent(textwrap.dedent(text).strip("\n"), "  ")
        files.append(LibraryFile(f"{name}/document.yaml", "document", name, record.encode()))
        files.append(LibraryFile(f"{name}/rules.yaml", "provision", name, body.encode()))
    for name, text in (inputs or {}).items():
        body = "format: 1\ninputs:\n" + textwrap.indent(text, "  ")
        files.append(LibraryFile(f"{name}/inputs.yaml", "provision", name, body.encode()))
    for name, text in (rulesets or {}).items():
        files.append(LibraryFile(f"rules/{name}.yaml", "ruleset", name, textwrap.dedent(text).encode()))
    return compile_library(files)


def compile_library(files):
    sys.setrecursionlimit(RECURSION_LIMIT)
    parts = Compiler(Definitions(files, Problems()), unit_table()).compile().parts
    return assembled(map(parts.get, dict.fromkeys(map(folder_of, files))), unit_table(), files)


@cache
def with_formula(formula, keys=""):
    return library_of(
        toy=f"it:\n  title: It\n  clause: §1\n{textwrap.indent(keys, '  ')}\n  formula: |-\n    {formula}"
    )


def outcomes(library, provision="toy.it", **building):
    """Each result as its value, "n/a", or a tuple of what it lacks. Every step is also re-derived with sympy."""
    asked = request(
        library, library.provision(provision), BuildingFile(locate(building, "building")), Fields(), Problems()
    )
    tracer, seen = Tracer(asked.evaluator, Display(library.units)), set()
    verify(step for point, _ in asked.results() for step in asked.trace(tracer, point).walk(seen))
    return [plain(result) for result in clausewise.evaluate(provision, building=building, library=library).results]


def plain(result):
    if result["status"] == "unknown":
        return (*result["missing"], *filter(None, [result.get("reason")]))
    return result["value"] if result["status"] == "known" else "n/a"


def value(formula, keys="", **building):
    results = outcomes(with_formula(formula, keys), **building)
    return results[0] if len(results) == 1 else results


def points(*numbers):
    return [[f"{x} in", f"{y} kip"] for x, y in zip(numbers[::2], numbers[1::2], strict=True)]


def could_be_answered_c(check):
    """Whether an answer of C stands for a check whose inputs are all missing."""
    library = library_of(toy=f"it: {{title: It, clause: §1, judgement: It holds., check: '{check}'}}")
    return outcomes(library, answers={"toy.it": "C"}) == [True]


def refusal(action, *arguments, **keywords):
    with pytest.raises(clausewise.ClausewiseError) as raised:
        action(*arguments, **keywords)
    return str(raised.value)


@cache
def _example(name):
    building = yaml.load((EXAMPLES / f"{name}.yaml").read_text("utf-8"), yaml.BaseLoader)
    return building | {"import": str(EXAMPLES / building["import"])} if "import" in building else building


def example(name, **changes):
    """An example building as data. A change to None takes the key out."""
    building = copy.deepcopy(_example(name)) | changes
    return {key: entry for key, entry in building.items() if entry is not None}


@cache
def checked_example(name, rules=None, /):
    """An example as it stands, checked once for all the tests that only read the result."""
    return clausewise.check(EXAMPLES / f"{name}.yaml", rules)


def verdict_of(building, library):
    """As `check` gives it, but with no findings made. For a test that tries many buildings."""
    read = read_building(open_building(building, library, Problems()), library, Problems())
    evaluator, ruleset = Evaluator(library, read.batch), read.named_ruleset(library)
    worst = (per_building(evaluator, entry) for entry in run_ruleset(evaluator, ruleset))
    return VERDICTS[worst_of(evaluator, ruleset, worst)[0]]


def statuses(result, name):
    return [entry["status"] for entry in result.checks if entry["name"] == name]


def at(results, **where):
    (found,) = [entry for entry in results if where.items() <= entry.items()]
    return found


def values_of(name, building, unit=None, **where):
    """The values of a provision, which is a common input unless its document is named."""
    results = clausewise.evaluate(name if "." in name else f"common.{name}", building=building, unit=unit).results
    return [result["value"] for result in results if where.items() <= result.items()]


def workbook(path, sheets):
    import openpyxl

    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(path)
