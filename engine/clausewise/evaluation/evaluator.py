"""The one evaluator: each provision's column for a batch, with the engineer's word applied."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable
from copy import copy
from itertools import product

import numpy as np

from clausewise.evaluation.calculation import Calculation
from clausewise.evaluation.column import Column, choose, tidy
from clausewise.evaluation.extremes import could_pass
from clausewise.evaluation.filling import filled, fillers_for
from clausewise.evaluation.gaps import NO_GAP, NOT_APPLICABLE, SKIPPED, Causes, Missing, as_codes
from clausewise.evaluation.guards import capped, in_agreement
from clausewise.evaluation.layout import Layout
from clausewise.evaluation.masks import both, either, every, select, some
from clausewise.evaluation.stack import with_room
from clausewise.inputs import batch as stated
from clausewise.inputs.batch import Array, Batch, Stated, blank
from clausewise.library.model import Library
from clausewise.library.provision import CHECKS, Provision
from clausewise.records import dataclass

_NOWHERE = np.zeros(1, np.bool_)


@dataclass(slots=True)
class Outcome:
    """A check's result, and the rows where an answer or a waiver made it so. `unwaived` is what others read."""

    calculation: Calculation
    column: Column
    unwaived: Column
    answered: Array
    waived: Array


def _present(written: Stated) -> Array:
    return ~_NOWHERE if written.present is None else written.present


class Evaluator:
    """`used` records which provisions each one drew on, leaving out branches that no row took.

    `consulted` records those that it only looked at, and `recalled_parts` those that used a recalled cell or case.
    """

    def __init__(self, library: Library, batch: Batch) -> None:
        self.library = library
        self.batch = batch
        self.layout = Layout(library, batch)
        self.causes = Causes()
        self.used: dict[str, set[str]] = defaultdict(set)
        self.consulted: dict[str, set[str]] = defaultdict(set)
        self.recalled_parts: set[str] = set()
        self.fillers = fillers_for(library, batch)
        self._unfilled: Evaluator | None = None
        self._fillings: dict[str, Column | None] = {}
        self._columns: dict[str, Column] = {}
        self._outcomes: dict[str, Outcome] = {}

    def column(self, provision_id: str) -> Column:
        if (column := self._columns.get(provision_id)) is None:
            column = self._columns[provision_id] = self._evaluate(self.library.provisions[provision_id])
        return column

    def fact(self, provision_id: str) -> Column:
        """As another provision reads it. A waiver settles its own check, and changes no fact."""
        if provision_id in self.batch.waivers:
            return self.outcome(self.library.provisions[provision_id]).unwaived
        return self.column(provision_id)

    def under(self, library: Library, affected: set[str]) -> Evaluator:
        """The same batch under a library that differs only in `affected`, keeping all the other columns."""
        other = Evaluator(library, self.batch)
        other.causes = self.causes
        other._columns = {key: column for key, column in self._columns.items() if key not in affected}
        return other

    def release(self) -> None:
        """Outcomes refer back to their evaluator, so without this its arrays would wait for the garbage collector."""
        self._outcomes.clear()

    def reached(self, *provision_ids: str, consulted: bool = False) -> set[str]:
        """These provisions and all that they drew on. One that was given outright drew on nothing but its caps."""
        found, pending = set(provision_ids), list(provision_ids)
        while pending:
            current = pending.pop()
            drawn_on = self.used[current]
            if self._is_stated_whole(current):
                caps = (node for _, cap in self.library.provisions[current].caps for node in cap.walk())
                drawn_on = drawn_on & {getattr(node, "target", "") for node in caps}
            pending += (fresh := (drawn_on | self.consulted[current] if consulted else drawn_on) - found)
            found |= fresh
        return found

    def recalled_among(self, provision_ids: Iterable[str]) -> tuple[str, ...]:
        """Those of which a part that was used is recalled."""
        provisions = self.library.provisions
        recalled = (
            key for key in provision_ids if provisions[key].evidence == "recalled" or key in self.recalled_parts
        )
        return tuple(sorted(key for key in recalled if not self._is_stated_whole(key)))

    def _is_stated_whole(self, provision_id: str) -> bool:
        return provision_id in self.batch.values and self.batch.values[provision_id].present is None

    def missing(self, provision: Provision) -> Column:
        """Unknown everywhere, for want of this input or answer."""
        given = self.batch.values.get(provision.id)
        present = given.present if given else None
        axes = self.layout.axes_of(provision.shape, present) if given or provision.shape.axes else []
        if not axes:
            return Column((), blank(provision.type), as_codes([self.causes.code([Missing(provision.id)])]))
        labels = [self.library.provisions[axis].choices for axis in reversed(axes)]
        codes = as_codes([self.causes.code([Missing(provision.id, key[::-1])]) for key in product(*labels)])
        shape = np.broadcast_shapes(
            (1,),
            *(
                self.layout.along(axis, np.empty(len(names))).shape
                for axis, names in zip(reversed(axes), labels, strict=True)
            ),
        )
        return Column((), blank(provision.type), codes.reshape(shape))

    def outcome(self, check: Provision) -> Outcome:
        if check.id not in self._outcomes:
            self._outcomes[check.id] = self._decide(check)
        return self._outcomes[check.id]

    def _evaluate(self, provision: Provision) -> Column:
        if provision.kind == "axis":
            return Column((), self.layout.along(provision.id, np.arange(len(provision.choices), dtype=np.int16)))
        if provision.kind == "list":
            absent = self.layout.groups(provision.shape.level).rows.absent
            if absent is not None and some(absent) and every(absent):
                # One cell then stands for all, and so for all that is worked out from the list.
                absent = ~_NOWHERE
            gaps = None if absent is None else self.causes.where(absent, Missing(provision.id))
            return Column(provision.shape.level, ~_NOWHERE, gaps)
        if provision.kind in CHECKS:
            return self.outcome(provision).column
        given = self.batch.values.get(provision.id)
        column = self._computed(provision) if given is None else self._stated(provision, given)
        if given and provision.id in self.fillers:
            filler = self.library.provisions[self.fillers[provision.id]]
            # What the filler itself gives needs no holding.
            exempt = ~_present(given) if given.given is None else ~_present(given) | given.given
            column = in_agreement(
                self._for(filler), provision, filler.holds_stated, column, Column(given.level, exempt)
            )
        if not provision.agrees:
            return column
        settled = None if given is None else given.given if provision.kind == "input" else _present(given)
        level = () if given is None else given.level
        return in_agreement(
            self, provision, provision.agrees, column, Column(level, _NOWHERE if settled is None else settled)
        )

    def _for(self, filler: Provision) -> Evaluator:
        """The evaluator in which it is worked out."""
        if not filler.from_stated:
            return self
        if self._unfilled is None:
            self._unfilled = copy(self)
            self._unfilled.fillers, self._unfilled._columns, self._unfilled._outcomes = {}, {}, {}
        return self._unfilled

    def _stated(self, provision: Provision, given: Stated) -> Column:
        written = Column(given.level, given.values)
        if provision.caps and not given.requested:
            written = capped(self, provision, written)
        if given.present is None:
            return written
        return choose(
            self.layout.aligned(Column(given.level, given.present), written, self._computed(provision)), self.causes
        )

    def filling(self, provision: Provision) -> Column | None:
        """What a provision gives for this input where it is left out. What is not applicable fills nothing."""
        if provision.id not in self.fillers:
            return None
        if provision.id not in self._fillings:
            filler = self.library.provisions[self.fillers[provision.id]]
            found = filled(self._for(filler), provision, filler)
            self._fillings[provision.id] = None if found is None or found.inapplicable.all() else found
        return self._fillings[provision.id]

    def _computed(self, provision: Provision) -> Column:
        if (filling := self.filling(provision)) is None:
            return self._by_its_body(provision)
        self.used[provision.id].add(self.fillers[provision.id])
        filling = Calculation(self, provision).in_range(filling)
        if not filling.any_inapplicable:
            return filling
        columns = Column(filling.level, filling.inapplicable), self._by_its_body(provision), filling
        return choose(self.layout.aligned(*columns), self.causes)

    def _by_its_body(self, provision: Provision) -> Column:
        column = Calculation(self, provision).result()
        if provision.kind != "input" or provision.body is None or not column.any_unknown:
            return column
        # Where a default cannot be worked out, stating the input would settle it too.
        itself = self.missing(provision).codes * column.unknown
        return Column(column.level, column.values, self.causes.union(column.gaps, itself))

    @with_room
    def _decide(self, check: Provision) -> Outcome:
        calculation, level = Calculation(self, check), check.shape.level
        answered = _NOWHERE

        def criterion() -> Column:
            nonlocal answered
            computed = self.layout.lowered(calculation.criterion(), level)
            if check.id not in self.batch.answers:
                return computed
            applies = calculation.at_level(check.applies, level).true if check.applies else ~_NOWHERE
            if check.body is not None:
                computed = self._beyond_answering(calculation, computed)
            column, answered = self._with_answer(computed, self.batch.answers[check.id], applies)
            return column

        cases = [(check.applies, criterion), (None, lambda: calculation.absent(NOT_APPLICABLE))]
        column = self.layout.lowered(calculation.branch(cases), level)
        if self.batch.size > 1 and not column.any_known:
            # No margin will be read from it, and in a large batch such checks hold a fifth of the memory.
            calculation.forget()
        if (waiver := self.batch.waivers.get(check.id)) is None:
            return Outcome(calculation, column, column, answered, _NOWHERE)
        waived = self.layout.lower(waiver.values, waiver.level, level) & column.false
        return Outcome(calculation, Column(level, column.values | waived, column.gaps), column, answered, waived)

    def _beyond_answering(self, calculation: Calculation, computed: Column) -> Column:
        """Refuses the rows that would fail whatever their missing inputs are."""
        if not computed.any_unknown:
            return computed
        hopeless = both(computed.unknown, ~could_pass(calculation))
        if some(hopeless):
            hopeless = hopeless & ~self.causes.refused(computed.gaps)
        refusal = calculation.refusal(hopeless, "it fails whatever the missing values are, so only NC can answer it")
        return Column(computed.level, computed.values, self.causes.union(computed.gaps, refusal))

    def _with_answer(self, computed: Column, answer: Stated, applies: Array) -> tuple[Column, Array]:
        """An answer fills what lacks data. NC also stands against a pass or a refusal, but C against neither
        a failure nor a refusal.
        """
        level = computed.level
        present = _present(answer)
        failures = self.layout.raise_to(np.logical_or, both(computed.false, applies), level, answer.level, False)
        open_rows = self.layout.raise_to(np.logical_or, both(computed.unknown, applies), level, answer.level, False)
        stands = both(present, answer.values == stated.NONCOMPLIANT, ~failures, ~open_rows)
        present, stands, mark = (
            self.layout.lower(values, answer.level, level) for values in (present, stands, answer.values)
        )
        fills = either(mark == stated.NONCOMPLIANT, ~self.causes.refused(computed.gaps))
        answered = either(both(present, computed.unknown, fills), stands)
        gaps = select(answered, select(mark == stated.NOT_APPLICABLE, SKIPPED, NO_GAP), computed.codes)
        values = select(answered, mark == stated.COMPLIANT, computed.values)
        return Column(level, values, tidy(gaps)), both(answered, applies)
