"""The verbs that work on an inventory of many buildings."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from contextlib import AbstractContextManager, closing, nullcontext
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from clausewise.api.libraries import PathLike, Paths, whole_library
from clausewise.diagnostics import needs_extra
from clausewise.files import check_output, note_inputs
from clausewise.reading.located import as_fields, as_text, locate
from clausewise.result import Result, verb

if TYPE_CHECKING:
    from clausewise.portfolio.partitions import Partitioner
    from clausewise.portfolio.screening import Screen


class Screening(Result):
    """The summary. `table` holds the results as an Arrow table, unless they were written to a file."""

    table: Any = None


@verb
def screen(
    inventory: Any,
    rules: str | None = None,
    output: PathLike | None = None,
    *,
    mapping: PathLike | None = None,
    values: Mapping[str, Any] | None = None,
    amend: Paths = None,
    library: Paths = None,
    jobs: int | None = None,
    scheduler: str | None = None,
    chunk_rows: int | None = None,
    progress: Callable[[int, int], None] | None = None,
) -> Screening:
    """Evaluates every building of a table, a GeoJSON file or a data frame. `values` hold for them all."""
    with needs_extra("Screening", "screen"):
        import pyarrow

        from clausewise.portfolio import outputs, partitions, screening, summary, tally

    note_inputs(inventory, mapping)
    if output:
        outputs.check_name(Path(output))
        check_output(Path(output))
    job, partitioner = _prepared(inventory, rules, mapping, values, amend, library)
    pace = screening.Pace(jobs, scheduler, partitions.CHUNK_ROWS if chunk_rows is None else chunk_rows, progress)
    total, tables = tally.Tally(), [job.schema.empty_table()]
    sink: AbstractContextManager[Callable[[Any, Any], None]] = nullcontext(lambda table, _: tables.append(table))
    if output:
        sink = outputs.writing(Path(output), job.schema, partitioner.count, partitioner.inventory)
    with sink as write, closing(pace.run(job.lightened(), partitioner)) as results:
        for table, geometries, counted in results:
            write(table, geometries)
            total.add(counted)
    total.round_off()
    found = summary.Summary(partitioner.inventory.name, job, total, partitioner.remarks)
    result = Screening(found.as_json, found.as_text, found.as_report)
    result.table = None if output else outputs.spelled_out(pyarrow.concat_tables(tables))
    return result


@verb
def building_from(
    inventory: Any,
    name: str,
    rules: str | None = None,
    *,
    mapping: PathLike | None = None,
    values: Mapping[str, Any] | None = None,
    amend: Paths = None,
    library: Paths = None,
) -> dict[str, Any]:
    """One building of an inventory, ready for `check` or any other verb that takes a building."""
    job, partitioner = _prepared(inventory, rules, mapping, values, amend, library)
    from clausewise.portfolio.one_building import building_named

    return {"format": 1, "name": "", "rules": job.ruleset.id} | building_named(str(name), partitioner, job.library)


def _prepared(
    source: Any,
    rules: str | None,
    mapping: PathLike | None,
    values: Mapping[str, Any] | None,
    amend: Paths,
    library: Paths,
) -> tuple[Screen, Partitioner]:
    with needs_extra("Screening", "screen"):
        from clausewise.portfolio import partitions, plan, screening, sources
        from clausewise.portfolio.mapping import read_mapping

    loaded, survey = whole_library(library, amend), read_mapping(Path(mapping) if mapping else None)
    stated = {key: as_text(value, "one value") for key, value in as_fields(locate(values or {}, ""), "values").items()}
    survey = replace(survey, values={**survey.values, **stated})
    ruleset, inventory = (
        screening.ruleset_for(loaded, rules, survey),
        sources.open_inventory(source, survey, loaded.units),
    )
    columns = plan.plan_for(inventory, survey, loaded, ruleset)
    return screening.Screen(loaded, ruleset, columns, inventory.geometry), partitions.Partitioner(inventory, columns)
