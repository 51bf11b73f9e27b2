"""Names in a remark on an import."""

from collections.abc import Iterable

from clausewise.diagnostics import quoted

MOST_NAMED = 12


def listed(names: Iterable[str]) -> str:
    """The first few, and how many more there are."""
    distinct = list(dict.fromkeys(names))
    more = f" and {len(distinct) - MOST_NAMED:,} more" if len(distinct) > MOST_NAMED else ""
    return ", ".join(map(quoted, distinct[:MOST_NAMED])) + more
