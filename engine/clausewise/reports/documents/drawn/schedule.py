"""The schedule of sections, with bars as they were typed."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator

from clausewise.evaluation.layout import Point
from clausewise.evaluation.values import known_value, stated_at
from clausewise.inputs.layout_keys import SECTIONS
from clausewise.library.provision import Provision
from clausewise.reports.documents.model import Block, Cell, Paragraph, cell, note_below, small, table
from clausewise.reports.documents.phrases import value_words
from clausewise.reports.plain import PlainResult

MOST_SECTIONS = 300
_SIZES = ("width", "depth", "diameter", "thickness", "height", "area")


def schedule(result: PlainResult) -> Iterator[Block]:
    evaluator = result.details.evaluator
    if SECTIONS not in evaluator.batch.rows:
        return
    level, uses = result.library.provisions[SECTIONS].shape.level, Counter(one.section for one in result.members.each)
    stated = [
        found
        for found in result.library.provisions.among(evaluator.batch.values)
        if found.kind == "input" and found.shape.level == level
    ]
    names = list(map(str, evaluator.batch.rows[SECTIONS].names))
    rows = [_row(result, stated, Point(level, row), name, uses[name]) for row, name in enumerate(names[:MOST_SECTIONS])]
    header = ["Section", "Members", "Size", "Reinforcement", "Details, materials and loads"]
    yield from table(header, rows, (17, 12, 17, 27, 27), (1,), narrow="stacked")
    if more := len(names[MOST_SECTIONS:]):
        yield Paragraph([small(f"And {more:,} more sections.")])


def _row(result: PlainResult, stated: list[Provision], point: Point, name: str, uses: int) -> list[Cell]:
    evaluator, kind = result.details.evaluator, ""
    sizes, bars, others = list[str](), list[str](), list[str]()
    for provision in stated:
        if not (said := stated_at(evaluator, evaluator.batch.values[provision.id], point)):
            continue
        words = value_words(known_value(provision.type, said[0]), result.display)
        if provision.key == "kind":
            kind = provision.choice_titles.get(words, words).partition(",")[0]
            continue
        words = said[1] if provision.is_bars and said[1] else words
        own = sizes if provision.key in _SIZES else bars if provision.is_bars else others
        own.append(f"{provision.key.replace('_', ' ')} {words.replace(' ', chr(0xA0)) if len(words) < 20 else words}")
    return [cell(name, *note_below(kind)), cell(f"{uses:,}"), *(cell(", ".join(own)) for own in (sizes, bars, others))]
