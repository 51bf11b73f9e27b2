"""Which of an export's load cases is the earthquake along each direction, and which holds the modes."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence

from clausewise.diagnostics import error, quoted, suggest
from clausewise.inputs.analysis_tables import Export, Row, Rule, mappings
from clausewise.reading.located import Text

MODAL = "modal"


class LoadCases:
    """Chooses once for all of a building's tables, so that a base shear and its drifts come from one analysis."""

    def __init__(self, exports: Sequence[Export], stated: Mapping[str, Sequence[Text]]) -> None:
        self.exports = exports
        self.stated = stated
        self.present: dict[str, dict[str, str]] = {}
        for export in exports:
            for _, rule in export.rules():
                if "case" in rule:
                    self.present.setdefault(rule["case"], {}).update(_names(export, export.rows_for(rule)))

    def rows(self, export: Export, rule: Rule, own: Mapping[str, Sequence[Text]]) -> list[Row]:
        """The rows that a rule reads. `own` are the cases that the table's own import names."""
        rows, label = export.rows_for(rule), rule.get("case", "")
        if not (label and rows and export.column(mappings()["case"])):
            return rows
        wanted = self.named(label, own) or self._evident(label)
        alike = [other for other in self.exports if other.mapping is export.mapping]
        present = _spellings(export)
        # The cases of one table may be spread over several imports, each of which must then be of some use.
        is_used = any(case.casefold() in present for case in (wanted if label in own else self._all_wanted(wanted)))
        if is_used:
            present = {key: case for other in alike for key, case in _spellings(other).items()}
        for case in wanted:
            if case.casefold() not in present:
                hint = suggest(case, present.values(), "Export it with that case, or name another under 'cases'.")
                place = case.place if isinstance(case, Text) else None
                raise error(f"the table {export.title} has no load case {quoted(case)}", place, hint)
        return of_cases(export, rows, wanted)

    def named(self, label: str, own: Mapping[str, Sequence[Text]]) -> Sequence[Text]:
        return own.get(label) or self.stated.get(label) or ()

    def _all_wanted(self, wanted: Sequence[str]) -> list[str]:
        by_axis = (self.stated.get(axis) or self._likely(axis) for axis in mappings()["axes"])
        return [*wanted, *(case for cases in by_axis for case in cases)]

    def _evident(self, label: str) -> Sequence[str]:
        """The only case that can be meant, or none if the analysis loads only the other direction."""
        present = list(self.present[label].values())
        if label == MODAL and len(present) == 1:
            return present
        if label != MODAL:
            likely = self._likely(label)
            if len(likely) == 1 and re.fullmatch(f"{_pattern(label)}[+-]?", likely[0], re.IGNORECASE):
                return likely
            if not likely and any(other in self.stated or self._likely(other) for other in mappings()["axes"]):
                return []
            present = likely or present
        meaning = "holds the modes" if label == MODAL else f"is the earthquake along {label}"
        example = f"import: {{file: ..., cases: {{{label}: {present[0]}}}}}"
        hint = f"Say which, as in '{example}'. The tables have {', '.join(map(quoted, present[:12]))}."
        raise error(f"cannot tell which load case {meaning}", hint=hint)

    def _likely(self, label: str) -> list[str]:
        return [case for case in self.present.get(label, {}).values() if re.match(_pattern(label), case, re.IGNORECASE)]


def _pattern(label: str) -> str:
    return str(mappings()["seismic_case"].replace("AXIS", label))


def of_cases(export: Export, rows: list[Row], wanted: Sequence[str]) -> list[Row]:
    """A case is named whole, or with one of its steps as the table writes it."""
    folded = {case.casefold() for case in wanted}
    names = zip(rows, export.cases(rows), export.texts(rows, mappings()["case"]), strict=True)
    return [row for row, case, step in names if case.casefold() in folded or step.casefold() in folded]


def _names(export: Export, rows: list[Row]) -> dict[str, str]:
    return {case.casefold(): case for case in export.cases(rows)}


def _spellings(export: Export) -> dict[str, str]:
    return {case.casefold(): case for case in export.texts(export.rows, mappings()["case"])} | _names(
        export, export.rows
    )
