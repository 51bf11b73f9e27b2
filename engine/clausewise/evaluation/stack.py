"""Room on Python's stack for the depth at which provisions call each other.

CPython keeps its frames in blocks of 16 kB. It fetches one from the system each time that a call runs past the last,
and hands it back on the return. A walk over trees that hovers there spends a tenth of its time so. A frame that claims
a great deal of room gets a large block, whose remainder then serves all the calls under it.
"""

import threading
from collections.abc import Callable
from functools import partial, wraps
from typing import ParamSpec, TypeVar

_Arguments = ParamSpec("_Arguments")
_Done = TypeVar("_Done")
_thread = threading.local()


def _in_large_frame(work: Callable[[], _Done]) -> _Done:
    _thread.has_room = True
    try:
        return work()
    finally:
        _thread.has_room = False


# Just over 256 kB, and blocks come in powers of two. The pages that are never touched cost nothing.
_in_large_frame.__code__ = _in_large_frame.__code__.replace(co_stacksize=1 << 15)


def with_room(function: Callable[_Arguments, _Done]) -> Callable[_Arguments, _Done]:
    @wraps(function)
    def roomy(*arguments: _Arguments.args, **keywords: _Arguments.kwargs) -> _Done:
        if getattr(_thread, "has_room", False):
            return function(*arguments, **keywords)
        return _in_large_frame(partial(function, *arguments, **keywords))

    return roomy
