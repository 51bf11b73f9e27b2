"""A trace for the terminal: a tree from the result down to the inputs."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import groupby

from clausewise.diagnostics import printable
from clausewise.language import tree
from clausewise.library.model import Library
from clausewise.reports import wording
from clausewise.tracing.step import Line, TableUse, TraceStep
from clausewise.units.display import Display

_ORIGINS = {"input": "input", "default": "default", "missing": "not given", "given": "given by the engineer"}
_ROLES = {"applies": "applies if", "requires": "requires", "when": "case", "key": "by"}


class TraceText:
    """A provision is worked in full once. At other rows it takes one line, and used again it is only named."""

    def __init__(self, library: Library, display: Display) -> None:
        self.library = library
        self.display = display
        self.shown: set[TraceStep] = set()
        self.worked: set[tuple[object, ...]] = set()

    def render(self, steps: Sequence[TraceStep]) -> str:
        return printable("\n\n".join("\n".join(self._step(step)) for step in steps))

    def _step(self, step: TraceStep) -> Iterator[str]:
        if _is_plain_input(step):
            disputes = wording.reasons(step.value.causes, self.library, self.display)
            yield f"{self._headline(step)}  ({'; '.join(filter(None, (_ORIGINS[step.origin], step.note, *disputes)))})"
            return
        if step in self.shown:
            yield f"{self._headline(step)}  (as above)"
            return
        self.shown.add(step)
        route = (
            step.provision.id,
            step.origin,
            step.note,
            step.value.causes,
            *(id(line.formula) for line in step.lines),
        )
        if route in self.worked and step.lines:
            yield f"{self._headline(step)}  from {step.lines[-1].numbers_text}"
            body, children = (
                [],
                [child for child in step.children if child not in self.shown and child.origin != "input"],
            )
        else:
            self.worked.add(route)
            yield f"{self._headline(step)}  {step.provision.title}"
            body, children = list(self._body(step)), step.children
        branches = list(self._branches(children))
        yield from (f"{'│' if branches else ' '} {line}" for line in body)
        for number, (first, *rest) in enumerate(branches, start=1):
            last = number == len(branches)
            yield f"{'└' if last else '├'}─ {first}"
            yield from (f"{' ' if last else '│'}  {line}" for line in rest)

    def _branches(self, children: list[TraceStep]) -> Iterator[list[str]]:
        """A run of one input over many rows takes one line."""
        order = list(dict.fromkeys(step.provision.id for step in children))
        ranked = sorted(children, key=lambda step: order.index(step.provision.id))
        for (_, plain), group in groupby(
            ranked, lambda step: (step.provision.id, step.origin == "input" and not step.note)
        ):
            steps = list(group)
            if plain and len(steps) > 2:
                values = ", ".join(wording.value_text(step.value, self.display) for step in steps)
                span = f"{wording.where_text(steps[0].where)} to {wording.where_text(steps[-1].where)}"
                yield [f"{steps[0].provision.name} [{span}] = {values}  (input)"]
            else:
                yield from (list(self._step(step)) for step in steps)

    def _headline(self, step: TraceStep) -> str:
        arguments = ", ".join(wording.value_text(value, self.display) for value in step.arguments.values())
        name = step.provision.name + (f"({arguments})" if arguments else "")
        where = f" [{wording.where_text(step.where)}]" if step.where else ""
        return f"{name}{where} = {wording.value_text(step.value, self.display, step.provision)}"

    def _body(self, step: TraceStep) -> Iterator[str]:
        provision = step.provision
        if provision.citation:
            yield provision.clause + (f"; evidence: {provision.grade}" if provision.evidence else "")
        if provision.statement:
            yield f"statement: {provision.statement}"
        if provision.interpretation:
            yield f"interpretation: {provision.interpretation}"
        if said := ": ".join(filter(None, (_ORIGINS.get(step.origin), step.note))):
            yield said
        if step.computed is not None:
            yield f"computed: {wording.value_text(step.computed, self.display, provision)}"
        for line in step.lines:
            if line.role == "cell" and step.table:
                yield from table_lines(step.table)
            yield from self._line(line)
        if step.value.status == "unknown":
            yield wording.gap_text(step.value.causes, self.library, self.display)

    def _line(self, line: Line) -> Iterator[str]:
        formula, numbers = line.formula_text, line.numbers_text
        result = wording.value_text(line.value, self.display)
        if line.role in _ROLES:
            yield f"{_ROLES[line.role]} {': '.join(dict.fromkeys((formula, numbers, result)))}"
        elif not isinstance(line.numbers, tree.Unknown) and (line.role == "formula" or line.numbers.parts):
            yield from (f"= {text}" for text in dict.fromkeys((formula, numbers)))
        yield from filter(None, (*line.notes, line.clause and f"by {line.clause}"))


def _is_plain_input(step: TraceStep) -> bool:
    return step.provision.kind == "input" and not step.children


def table_lines(use: TableUse) -> list[str]:
    """The heading and the rows used, with the cells used in brackets."""
    if not use.cells:
        return []
    return wording.aligned(
        (
            [f"[{text}]" if (row, column) in use.cells else text for column, text in enumerate(use.table.grid[row])]
            for row in sorted({0, *(row for row, _ in use.cells)})
        ),
        " | ",
    )
