"""Clausewise: code provisions as data, with every result traced to its clause.

The names in `__all__` are the public API. Every submodule is internal.
"""

from typing import TYPE_CHECKING, Any

from clausewise.diagnostics import ClausewiseError
from clausewise.version import __version__

if TYPE_CHECKING:
    from clausewise.api.committee import (
        adopt,
        diff,
        impact,
        lint,
        list_library,
        mutate,
        probe,
        publish,
        run_tests,
        show,
    )
    from clausewise.api.engineer import check, compare, evaluate, example, explain, new, solve
    from clausewise.api.portfolio import building_from, screen
    from clausewise.api.reviewing import confirm, fill, review
    from clausewise.result import Result

__all__ = [
    "ClausewiseError",
    "Result",
    "__version__",
    "adopt",
    "building_from",
    "check",
    "compare",
    "confirm",
    "diff",
    "evaluate",
    "example",
    "explain",
    "fill",
    "impact",
    "lint",
    "list_library",
    "mutate",
    "new",
    "probe",
    "publish",
    "review",
    "run_tests",
    "screen",
    "show",
    "solve",
]
# The commands' own names work too, but in __all__ they would hide a builtin or pass for a test.
_COMMAND_NAMES = {"eval": "evaluate", "list": "list_library", "test": "run_tests"}


def __getattr__(name: str) -> Any:
    """Imports the engine on first use, so that `clausewise --help` need not."""
    import importlib

    name = _COMMAND_NAMES.get(name, name)
    for module in ("engineer", "committee", "portfolio", "reviewing") if name in __all__ else ():
        if found := getattr(importlib.import_module(f"clausewise.api.{module}"), name, None):
            return found
    raise AttributeError(f"module 'clausewise' has no attribute '{name}'")
