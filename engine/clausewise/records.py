"""A `dataclass` that is quick to define, for the modules that every command loads.

The standard one writes and compiles up to six methods for each class, which took a sixth of a check's time. This one
has it write only `__init__`, and that when it is first called. So `frozen` makes a class hashable, and it is
mypy that refuses an assignment.
"""

import dataclasses
from collections.abc import Callable
from operator import attrgetter
from typing import Any, TypeVar, dataclass_transform, overload

_Class = TypeVar("_Class", bound=type)


@overload
def dataclass(cls: _Class, /) -> _Class: ...
@overload
def dataclass(
    *, frozen: bool = False, eq: bool = True, slots: bool = False, kw_only: bool = False
) -> Callable[[_Class], _Class]: ...
@dataclass_transform(field_specifiers=(dataclasses.field,))
def dataclass(cls: Any = None, /, *, frozen: bool = False, eq: bool = True, **layout: bool) -> Any:
    def made(cls: Any) -> Any:
        # Without one, a docstring would be made by inspecting the signature.
        cls.__doc__ = cls.__doc__ or cls.__name__
        cls = dataclasses.dataclass(cls, init=False, repr=False, eq=False, **layout)
        methods = {"__init__": _first_init(cls), "__repr__": _repr} | (_equality(cls, frozen) if eq else {})
        for name in methods.keys() - vars(cls).keys():
            setattr(cls, name, methods[name])
        return cls

    return made if cls is None else made(cls)


def _first_init(cls: Any) -> Any:
    def init(self: object, /, *arguments: object, **keywords: object) -> None:
        # An heir has the same fields. Only one with slots sets the defaults of those that are not arguments.
        heir: Any = type(cls.__name__, (cls,), {"__doc__": cls.__doc__})
        slots = not all(field.init for field in dataclasses.fields(cls))
        cls.__init__ = dataclasses.dataclass(repr=False, eq=False, slots=slots)(heir).__init__
        cls.__init__(self, *arguments, **keywords)

    return init


def _repr(self: Any) -> str:
    shown = (f"{field.name}={getattr(self, field.name)!r}" for field in dataclasses.fields(self) if field.repr)
    return f"{type(self).__qualname__}({', '.join(shown)})"


def _equality(cls: Any, frozen: bool) -> dict[str, Any]:
    key = attrgetter("__class__", *(field.name for field in dataclasses.fields(cls) if field.compare))

    def equal(self: object, other: object) -> Any:
        return key(self) == key(other) if other.__class__ is self.__class__ else NotImplemented

    return {"__eq__": equal, "__hash__": (lambda self: hash(key(self))) if frozen else None}
