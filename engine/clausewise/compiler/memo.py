"""Spares a command that is run again after an edit from reading the files and formulas that are as they were."""

import pickle
from collections.abc import Callable, Hashable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import TypeVar

from clausewise.compiler import store

_Made = TypeVar("_Made")
_Pickles = dict[Hashable, bytes]
_last_and_this_run: ContextVar[tuple[_Pickles, _Pickles] | None] = ContextVar("memo", default=None)


@contextmanager
def remembering(command: str) -> Iterator[None]:
    """Only what this run used is kept for the next, so old versions of a file do not pile up."""
    last: _Pickles = store.fetch(key := f"memo {command}") or {}
    this: _Pickles = {}
    token = _last_and_this_run.set((last, this))
    try:
        yield
    finally:
        _last_and_this_run.reset(token)
    if this.keys() - last.keys():
        store.keep({key: this})


def remembered(key: Hashable, make: Callable[[], _Made]) -> _Made:
    """What `make` gives must depend on nothing but the key and the engine."""
    if (runs := _last_and_this_run.get()) is None:
        return make()
    last, this = runs
    if kept := this.get(key) or last.get(key):
        made: _Made = pickle.loads(kept)
    else:
        kept = pickle.dumps(made := make(), pickle.HIGHEST_PROTOCOL)
    this[key] = kept
    return made
