"""Parses formulas with as little work as earlier runs allow."""

import io
from functools import cache, lru_cache

from lark import Lark, __version__

from clausewise.compiler import store
from clausewise.compiler.memo import remembered
from clausewise.language import tree
from clausewise.language.parser import grammar, parse
from clausewise.reading.located import Text
from clausewise.units.table import UnitTable


@lru_cache(maxsize=10_000)
def parsed(text: Text, units: UnitTable) -> tree.Node:
    """The tree is shared, and must not be changed."""
    return remembered(("formula", str(text)), lambda: parse(text, units, kept_grammar))


@cache
def kept_grammar() -> Lark:
    """Loading its tables is several times quicker than working them out."""
    if saved := store.fetch(key := f"grammar {__version__}"):
        return Lark.load(io.BytesIO(saved))
    grammar().save(stream := io.BytesIO())
    store.keep({key: stream.getvalue()})
    return grammar()
