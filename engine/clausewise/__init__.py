"""Clausewise: code provisions as data, with every result traced to its clause.

The names in `__all__` are the public API. Every submodule is internal.
"""

from typing import TYPE_CHECKING, Any

from clausewise.diagnostics import ClausewiseError
from clausewise.version import __version__

if TYPE_CHECKING:
    from clausewise.api import Result, check, evaluate, example, explain, list_library, run_tests, show

__all__ = [
    "ClausewiseError",
    "Result",
    "__version__",
    "check",
    "evaluate",
    "example",
    "explain",
    "list_library",
    "run_tests",
    "show",
]
# The commands' own names work too. They stay out of __all__, where they would hide a builtin or pass for a test.
_COMMAND_NAMES = {"eval": "evaluate", "list": "list_library", "test": "run_tests"}


def __getattr__(name: str) -> Any:
    """Imports the engine on first use, so that `clausewise --help` need not."""
    if name not in __all__ and name not in _COMMAND_NAMES:
        raise AttributeError(f"module 'clausewise' has no attribute '{name}'")
    import importlib

    return getattr(importlib.import_module("clausewise.api"), _COMMAND_NAMES.get(name, name))
