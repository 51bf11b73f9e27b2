"""The engineer's own parts of a report: the letterhead, the prose and the photos."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from clausewise.diagnostics import Problems
from clausewise.inputs.dossier import Passage
from clausewise.inputs.pictures import picture_named
from clausewise.library.building_keys import PROSE
from clausewise.library.provision import Provision
from clausewise.reading.located import Text
from clausewise.reports.documents.model import Block, Bullets, Heading, Inline, Link, Paragraph, Photos, Picture
from clausewise.reports.plain import PlainResult

_SECTIONS = {
    "The building and the scope": ("description", "scope", "out_of_scope", "documents_reviewed"),
    "Conclusions and recommendations": ("conclusions", "recommendations"),
}


def prose_sections(result: PlainResult) -> Iterator[Block]:
    """A part that stands alone takes its section's place."""
    for title, keys in _SECTIONS.items():
        parts = [(key, result.dossier.prose[key]) for key in keys if result.dossier.prose.get(key)]
        if parts:
            yield Heading(1, [title if parts[1:] else PROSE[parts[0][0]]], f"s-{keys[0]}")
        for key, passages in parts:
            yield from [Heading(2, [PROSE[key]])] * bool(parts[1:])
            yield from _blocks(passages)


def _blocks(passages: Sequence[Passage]) -> Iterator[Block]:
    for passage in passages:
        if passage.kind == "paragraph":
            yield Paragraph(passage.items)
        else:
            yield Bullets([[item] for item in passage.items], passage.kind == "numbers")


def photo_section(result: PlainResult) -> Iterator[Block]:
    pictures, problems = [], Problems()
    for number, photo in enumerate(result.dossier.photos, start=1):
        with problems.gathering():
            caption = f"Photo {number}" + f": {photo.caption}" * bool(photo.caption)
            pictures.append(_picture(result, photo.file, caption, f"photo-{number}"))
    problems.raise_any()
    if pictures:
        yield Heading(1, ["Photos"], "s-photos")
        yield from (Photos(pictures[at : at + 2]) for at in range(0, len(pictures), 2))


def logo_of(result: PlainResult) -> Picture | None:
    return _picture(result, result.dossier.logo, "Logo", is_logo=True) if result.dossier.logo else None


def _picture(result: PlainResult, name: Text, caption: str, anchor: str = "", is_logo: bool = False) -> Picture:
    image = picture_named(name, result.dossier.images, result.files, is_logo)
    return Picture(image.content, image.format, image.width, image.height, caption, anchor)


def photo_links(result: PlainResult, check: Provision) -> list[Inline]:
    """To the photos that its answer points to."""
    pointed_to = result.dossier.pointed_to
    numbers = pointed_to.get(check.id) or pointed_to.get(check.name, ())
    links = [part for number in numbers for part in (", ", Link(f"photo {number}", f"photo-{number}"))]
    return ["See ", *links[1:], "."] if links else []
