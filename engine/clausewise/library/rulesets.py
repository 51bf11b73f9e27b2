"""Compiles rulesets: which checks run, for which buildings, in which order."""

from collections.abc import Callable, Mapping
from typing import Any

from clausewise.diagnostics import Problems, error, quoted, suggest
from clausewise.language import tree
from clausewise.language.types import TRUTH
from clausewise.library.drafts import Drafts
from clausewise.library.formulas import Formulas
from clausewise.library.model import CHECKS, Citation, Document, Provision, Ruleset, Step
from clausewise.reading.located import Fields, Text, one_or_more


def compile_rulesets(
    drafts: Drafts,
    formulas_of: Callable[[str], Formulas],
    provisions: Mapping[str, Provision],
    problems: Problems,
) -> dict[str, Ruleset]:
    rulesets = {}
    for name, spec in drafts.rulesets.items():
        with problems.gathering():
            owner = spec["document"]
            if owner not in drafts.documents:
                raise error(f"unknown document {quoted(owner)}", owner.place, suggest(owner, drafts.documents))
            lineage = _lineage(name, drafts.rulesets, ())
            steps = []
            for key, step in {key: step for part in lineage for key, step in part.get("steps", {}).items()}.items():
                with problems.gathering():
                    document = drafts.documents[owner].document
                    steps.append(_step(f"{name}.{key}", step, document, formulas_of, provisions, problems))
            if not any("steps" in part for part in lineage):
                raise error(
                    "the ruleset has no steps",
                    spec.place,
                    "Add 'steps:', or 'extends:' with another ruleset.",
                )
            entries = [entry for part in lineage for entry in part.get("basis", ())]
            basis = dict.fromkeys(_named(entry, formulas_of(owner), provisions).id for entry in entries)
            description = " ".join(spec.get("description", "").split())
            rulesets[name] = Ruleset(name, str(spec["title"]), str(owner), description, tuple(basis), tuple(steps))
    return rulesets


def _lineage(name: str, rulesets: Mapping[str, Fields], descendants: tuple[str, ...]) -> list[Fields]:
    """The rulesets that this one extends, eldest first, and then itself."""
    lineage: dict[int, Fields] = {}
    for parent in one_or_more(rulesets[name].get("extends")):
        if parent not in rulesets:
            raise error(f"unknown ruleset {quoted(parent)}", parent.place, suggest(parent, rulesets))
        if parent in (*descendants, name) or len(descendants) > 8:
            raise error(f"'{name}' extends itself, or too long a line of rulesets", parent.place)
        lineage |= {id(part): part for part in _lineage(parent, rulesets, (*descendants, name))}
    return [*lineage.values(), rulesets[name]]


def _named(name: Text, formulas: Formulas, provisions: Mapping[str, Provision]) -> Provision:
    node = formulas.compile(name)
    if not isinstance(node, tree.Reference):
        raise error(f"expected the name of a provision, found {quoted(name)}", name.place)
    return provisions[node.target]


def _step(
    step_id: str,
    spec: Any,
    document: Document,
    formulas_of: Callable[[str], Formulas],
    provisions: Mapping[str, Provision],
    problems: Problems,
) -> Step:
    checks = []
    for name in spec["checks"]:
        with problems.gathering():
            check = _named(name, formulas_of(document.id), provisions)
            if check.kind not in CHECKS:
                raise error(f"'{name}' is not a check", name.place, "A step lists checks and judgements.")
            checks.append(check.id)
    when: tree.Node = tree.Constant("yes", type=TRUTH)
    if "when" in spec:
        when = formulas_of(document.id).compile(spec["when"], TRUTH, "'when'")
    if when.shape.level:
        hint = "Reduce it with any or all, or put it in the check's 'applies'."
        raise error(f"'when' must be per building, but is per {when.shape.row_name}", spec["when"].place, hint)
    condition = Provision(
        id=step_id,
        kind="step",
        title=str(spec["title"]),
        place=spec.place,
        type=TRUTH,
        shape=when.shape,
        body=when,
        citation=Citation(document.name, str(spec["clause"])),
        uses=tuple(dict.fromkeys(filter(None, (getattr(node, "target", "") for node in when.walk())))),
    )
    return Step(condition, tuple(dict.fromkeys(checks)))
