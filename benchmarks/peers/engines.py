"""Each engine as a function that readies the cases, and returns the timed work that gives their verdicts."""

import json
from collections.abc import Callable
from pathlib import Path

import numpy as np
from peers import wall_shear
from peers.cases import CT, FA, FV, S1_POINTS, SS_POINTS, UNITS, C, Cases, M, in_chunks, interpolated

from clausewise.compiler.cache import load_library
from clausewise.evaluation.evaluator import Evaluator
from clausewise.inputs.batch import Batch, Rows, Stated
from clausewise.library.model import Library
from clausewise.portfolio.partitions import CHUNK_ROWS

Work = Callable[[], np.ndarray]


def by_hand(cases: Cases) -> Work:
    def work() -> np.ndarray:
        site, ss, s1 = cases["site_class"], cases["Ss"], cases["S1"]
        sds = 2 / 3 * interpolated(FA, SS_POINTS, site, ss) * ss
        sd1 = 2 / 3 * interpolated(FV, S1_POINTS, site, s1) * s1
        shear = C * np.minimum(sd1 / (CT * cases["height"] ** 0.75), sds) * cases["weight"]
        return 1000 / M * shear / cases["wall_area"] < np.maximum(100, 2 * np.sqrt(cases["fc"]))

    return work


def clausewise(cases: Cases) -> Work:
    """The common work as nine provisions."""
    library = load_library([Path(__file__).with_name("library")])
    columns = _in_base_units(cases, library)

    def chunk(start: int) -> np.ndarray:
        stated = {key: Stated((), values[start : start + CHUNK_ROWS]) for key, values in columns.items()}
        evaluator = Evaluator(library, Batch(len(stated["common.Ss"].values), {}, stated))
        passes = evaluator.column("quick.wall_shear").true
        evaluator.release()
        return passes

    return lambda: np.concatenate([chunk(start) for start in range(0, len(cases["Ss"]), CHUNK_ROWS)])


def bundled(cases: Cases) -> Work:
    """The library's own check, with all that it rests on."""
    library = load_library([])
    fixed = {
        key: Stated((), np.full(1, library.provisions[key].choices.index(choice), np.int16))
        for key, choice in {"common.building_type": "C2", "common.performance_level": "LS"}.items()
    }
    chunks = [(one["stories"], _in_base_units(one, library)) for one in in_chunks(cases, CHUNK_ROWS)]

    def chunk(stories: np.ndarray, columns: Cases) -> np.ndarray:
        stated = {key: Stated(library.provisions[key].shape.level, values) for key, values in columns.items()}
        rows = {"common.story": Rows(np.repeat(np.arange(len(stories)), stories))}
        evaluator = Evaluator(library, Batch(len(stories), rows, stated | fixed))
        result = evaluator.column("asce31.wall_shear")
        evaluator.release()
        return result.false * np.int8(wall_shear.FAILS) + result.unknown * np.int8(wall_shear.NO_VERDICT)

    return lambda: np.concatenate([chunk(*one) for one in chunks])


def bundled_by_hand(cases: Cases) -> Work:
    """In the same chunks, which stay in the processor's cache and so are quicker than whole arrays."""
    chunks = in_chunks(cases, CHUNK_ROWS)
    return lambda: np.concatenate([wall_shear.verdicts(one) for one in chunks])


def _in_base_units(cases: Cases, library: Library) -> Cases:
    numbers = {f"common.{name}": cases[name] * library.units.parse(unit).factor for name, unit in UNITS.items()}
    return numbers | {"common.site_class": cases["site_class"]}


def openfisca(cases: Cases) -> Work:
    from openfisca_core.entities import build_entity
    from openfisca_core.periods import DateUnit
    from openfisca_core.simulations import SimulationBuilder
    from openfisca_core.taxbenefitsystems import TaxBenefitSystem
    from openfisca_core.variables import Variable

    entity = build_entity("building", "buildings", "Building", is_person=True)
    system, year = TaxBenefitSystem([entity]), "2026"
    formulas = {
        "Fa": lambda of: interpolated(FA, SS_POINTS, of("site_class"), of("Ss")),
        "Fv": lambda of: interpolated(FV, S1_POINTS, of("site_class"), of("S1")),
        "SDS": lambda of: 2 / 3 * of("Fa") * of("Ss"),
        "SD1": lambda of: 2 / 3 * of("Fv") * of("S1"),
        "T": lambda of: CT * of("height") ** 0.75,
        "Sa": lambda of: np.minimum(of("SD1") / of("T"), of("SDS")),
        "V": lambda of: C * of("Sa") * of("weight"),
        "stress": lambda of: 1000 / M * of("V") / of("wall_area"),
        "passes": lambda of: of("stress") < np.maximum(100, 2 * np.sqrt(of("fc"))),
    }

    def formula(name: str) -> Callable[..., np.ndarray]:
        return lambda building, period: formulas[name](lambda other: building(other, period))

    for name in (*cases, *formulas):
        kind = {"site_class": int, "passes": bool}.get(name, float)
        members = {"value_type": kind, "entity": entity, "definition_period": DateUnit.YEAR}
        system.add_variable(type(name, (Variable,), members | ({"formula": formula(name)} if name in formulas else {})))
    narrow = {name: values.astype(system.variables[name].dtype) for name, values in cases.items()}

    def work() -> np.ndarray:
        simulation = SimulationBuilder().build_default_simulation(system, len(cases["Ss"]))
        for name, values in narrow.items():
            simulation.set_input(name, year, values)
        return simulation.calculate("passes", year)

    return work


def zen(cases: Cases) -> Work:
    import zen as library

    def interpolation(name: str, table: list[list[float]], points: list[float], key: str) -> dict[str, str]:
        place, column, row = (f"$.{name}_{part}" for part in ("place", "column", "row"))
        return {
            place[2:]: f"min([max([({key} - {points[0]}) / {points[0]}, 0]), 4])",
            column[2:]: f"min([floor({place}), 3])",
            row[2:]: f"({table})[site_class]",
            name: f"{row}[{column}] + ({row}[{column} + 1] - {row}[{column}]) * ({place} - {column})",
        }

    expressions = {
        **interpolation("Fa", FA, SS_POINTS, "Ss"),
        **interpolation("Fv", FV, S1_POINTS, "S1"),
        "SDS": "2 / 3 * $.Fa * Ss",
        "SD1": "2 / 3 * $.Fv * S1",
        "T": f"{CT} * height ^ 0.75",
        "Sa": "min([$.SD1 / $.T, $.SDS])",
        "V": f"{C} * $.Sa * weight",
        "stress": f"1000 / {M} * $.V / wall_area",
        "passes": "$.stress < max([100, 2 * fc ^ 0.5])",
    }
    content = {"expressions": [{"id": key, "key": key, "value": value} for key, value in expressions.items()]}
    graph = {
        "nodes": [
            {"id": "in", "name": "in", "type": "inputNode"},
            {"id": "work", "name": "work", "type": "expressionNode", "content": content},
            {"id": "out", "name": "out", "type": "outputNode"},
        ],
        "edges": [
            {"id": "a", "sourceId": "in", "targetId": "work"},
            {"id": "b", "sourceId": "work", "targetId": "out"},
        ],
    }
    engine = library.ZenEngine({"loader": {"type": "static", "content": {"quick": graph}}})
    rows = zip(*(values.tolist() for values in cases.values()), strict=True)
    requests = [{"key": "quick", "context": json.dumps(dict(zip(cases, row, strict=True)))} for row in rows]

    def work() -> np.ndarray:
        batches = (
            engine.evaluate_batch(requests[start : start + CHUNK_ROWS]) for start in range(0, len(requests), CHUNK_ROWS)
        )
        return np.array([answer["data"]["result"]["passes"] for batch in batches for answer in batch])

    return work
