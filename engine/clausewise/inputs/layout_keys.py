"""The keys of a layout. They stand apart, so that a building without one loads none of the drafting."""

from collections.abc import Collection, Mapping

from clausewise.library.provision import Provision
from clausewise.reading.located import Fields, Items

DOCUMENT = "drawn"
GRID_KEYS = ("bays_x", "bays_y", "lines_x", "lines_y")
STORY_KEYS = ("repeat", "plan")
_LAYOUT, _GRID_LINES = f"{DOCUMENT}.placement", f"{DOCUMENT}.grid_line"
MEMBERS, SECTIONS = f"{DOCUMENT}.member", f"{DOCUMENT}.section"
_GEOMETRY = ("section", "x1", "y1", "x2", "y2", "angle", "area", "center_x", "center_y", "opening_width")


def is_of_layout(found: Provision) -> bool:
    """Whether it is one of the keys that members are written from."""
    return found.document == DOCUMENT and (found.key in (*GRID_KEYS, *STORY_KEYS) or _LAYOUT in found.shape.level)


def is_for_drafting(found: Provision) -> bool:
    """Whether it serves to write or to draw members, so that no formula need read it."""
    return is_of_layout(found) or _GRID_LINES in found.shape.level or found.id == f"{DOCUMENT}.member.sill"


def is_drawn(lists: Collection[str]) -> bool:
    """Whether a building with these lists has anything for a plan to show."""
    return MEMBERS in lists or _GRID_LINES in lists


def is_geometry(found: Provision) -> bool:
    """Whether a plan shows it better than a list could."""
    return is_for_drafting(found) or (found.shape.level[-1:] == (MEMBERS,) and found.key in _GEOMETRY)


def is_laid_out(data: Fields, known: Mapping[str, Provision]) -> bool:
    """`known` are the keys at the top of a building, where another document may have a `layout` of its own."""
    if "layout" not in known or known["layout"].document != DOCUMENT:
        return False
    stories = data["stories"] if isinstance(data.get("stories"), Items) else ()
    in_stories = any(key in row for row in stories if isinstance(row, Fields) for key in STORY_KEYS)
    return in_stories or any(key in data for key in (*GRID_KEYS, "layout"))
