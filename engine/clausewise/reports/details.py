"""The one way from a plain result back to its evaluator, for what is too costly to work out before it is asked for."""

from __future__ import annotations

from functools import cached_property
from itertools import islice
from typing import TYPE_CHECKING

from clausewise.evaluation.evaluator import Evaluator
from clausewise.evaluation.values import value_at
from clausewise.inputs.layout_keys import MEMBERS
from clausewise.language import tree
from clausewise.language.types import Level
from clausewise.library.provision import Provision
from clausewise.library.ruleset import Ruleset
from clausewise.reports import wording
from clausewise.units.display import Display
from clausewise.verdicts.assessment import Finding

if TYPE_CHECKING:
    from clausewise.tracing.tracer import Tracer
    from clausewise.verdicts.solving import Solution

MOST_INPUTS_TRIED = 5


class Details:
    """Traces, the values in tables and charts, and what would mend a row that fails."""

    def __init__(self, evaluator: Evaluator, ruleset: Ruleset, display: Display) -> None:
        self.evaluator, self._ruleset, self._display = evaluator, ruleset, display

    @cached_property
    def tracer(self) -> Tracer:
        from clausewise.tracing.tracer import Tracer

        return Tracer(self.evaluator, self._display)

    def rows_are_derived(self, level: Level) -> bool:
        """Whether they are a drawn building's members, or were all added by a provision."""
        origin = self.evaluator.layout.groups(level).rows.origin if level else None
        return level[-1:] == (MEMBERS,) or (origin is not None and bool(origin.added.all()))

    def would_pass(self, row: Finding) -> Solution | None:
        from clausewise.verdicts.solving import remedies, solve

        if row.comparison is None or row.answered or self.rests_on_a_search(row.check):
            return None
        candidates = islice(remedies(self.tracer.step(row.check, row.point)), MOST_INPUTS_TRIED)
        solutions = (solve(self.evaluator, row.check, found, row.point, closed_form=False) for found in candidates)
        return next((solution for solution in solutions if solution.value is not None), None)

    def rests_on_a_search(self, check: Provision) -> bool:
        """Solving would repeat that search for every value tried, at many times the cost of a whole report."""
        used = map(self.evaluator.library.provisions.__getitem__, self.evaluator.reached(check.id))
        nodes = (node for provision in used for root in provision.nodes() for node in root.walk())
        return any(isinstance(node, tree.Call) and node.builtin and node.builtin.searches for node in nodes)

    def advice(self, row: Finding) -> tuple[str, str] | None:
        """The title and words of what the ruleset advises there."""
        if row.check.id not in self._ruleset.advice:
            return None
        provisions = self.evaluator.library.provisions
        advice = provisions[self._ruleset.advice[row.check.id]]
        value = value_at(self.evaluator, self.evaluator.column(advice.id), advice.type, row.point)
        held = value.value
        names = held if isinstance(held, tuple) else (held,) if isinstance(held, str) else None
        if not value.known or names == ():
            return None
        title = f"{advice.title} ({advice.cited})" if advice.cited else advice.title
        if not names:
            return title, wording.value_text(value, self._display)
        # One that is declared `like` another has that one's choices, but not their titles.
        alike = (advice, *(found for found in provisions.values() if found.choices == advice.choices))
        titles = next((found.choice_titles for found in alike if found.choice_titles), {})
        return title, "; ".join(titles.get(name, name) for name in names)
