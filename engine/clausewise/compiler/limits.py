"""Refuses a user's file that is past a limit at once, and not after the seconds that the whole library takes."""

import contextlib
from collections.abc import Iterable, Iterator
from functools import partial

from clausewise.compiler.memo import remembered
from clausewise.compiler.parsing import kept_grammar
from clausewise.diagnostics import ClausewiseError, Problems
from clausewise.files import decode
from clausewise.language import constants, tree
from clausewise.language.parser import MOST_CHARACTERS, parse
from clausewise.library.sources import LibraryFile
from clausewise.reading.located import Fields, Located, Text
from clausewise.reading.yaml_text import parse_yaml
from clausewise.units.table import UnitTable

_FORMULA_KEYS = ("formula", "check", "when", "then", "otherwise", "applies", "that", "default")


def refuse_excess(files: Iterable[LibraryFile]) -> None:
    """Every other fault is left to the compiler, which also enforces these limits."""
    problems = Problems()
    for file in files:
        with problems.gathering():
            remembered(("within limits", file.content), partial(_refuse_file, file))
    problems.raise_any()


def _refuse_file(file: LibraryFile) -> None:
    problems = Problems()
    for formula in _formulas(parse_yaml(decode(file.content, file.name), Problems())):
        with problems.gathering():
            _refuse(formula)
    problems.raise_any()


def _formulas(data: Located, key: str = "") -> Iterator[Text]:
    if isinstance(data, Text):
        yield from [data] * (key in _FORMULA_KEYS)
    else:
        for inner, value in data.items() if isinstance(data, Fields) else (("", item) for item in data):
            yield from _formulas(value, inner)


def _refuse(formula: Text) -> None:
    # Loading the units would take longer than all the rest, so a formula that has any is passed over.
    no_units, nodes = UnitTable({}), list[tree.Node]()
    if len(formula) > MOST_CHARACTERS:
        parse(formula, no_units)
    with contextlib.suppress(ClausewiseError):
        nodes += parse(formula, no_units, kept_grammar).walk() if "^" in formula else ()
    for node in nodes:
        if isinstance(node, tree.Arithmetic) and node.operator == "^":
            constants.limit_exponent(node.right, formula.span(*node.right.span))
