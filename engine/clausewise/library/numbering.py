"""Where a clause stands in its document, read from the way that it is cited."""

import re
from typing import NamedTuple

_DOTTED = r"(?:\d{1,6}|[A-Z](?=\.?\d))(?:[.-]?\d{1,6}(?!\d))*"
_ITEMS = r"(?:[a-z](?![a-z]))?(?: ?\((?:\d{1,3}|[a-z]|[ivx]+)\))*"
_SECTION = re.compile(rf"(?:^|§ ?|\b(?:Chapters?|Section|Clause|Cl\.|Part|[Pp]aragraph) )({_DOTTED}{_ITEMS})")
_APPENDIX = re.compile(r"\b(?:Appendix|Annex) ([A-Z]\b|\d{1,6})")
_LABEL = re.compile(r"\b(?:Tables?|Eqs?\.|Equation|Figure|Fig\.) (\d{1,6}|[A-Z])[.-]\d")
_OTHER_DOCUMENT = re.compile(r" \((?![a-z]\)|[ivx]+\)|\d+\)).*|;.*")


class Number(NamedTuple):
    """`parts` are its steps, as 5, 30 and 2 of §5.30.2. One that is not `exact` is only the chapter of a table."""

    parts: tuple[str, ...] = ()
    text: str = ""
    exact: bool = True

    @property
    def order(self) -> tuple[tuple[int, int, str], ...]:
        """Numbers before letters, so that appendices follow the chapters."""
        return tuple((0, int(part), "") if part.isdecimal() else (1, len(part), part) for part in self.parts)


def number_of(clause: str) -> Number:
    """What follows in brackets, such as another code's number for it, is passed over."""
    own = _OTHER_DOCUMENT.sub("", clause.strip())
    if found := _SECTION.search(own):
        return Number(tuple(re.findall(r"\d{1,6}|[A-Za-z]+", found[1])), found[1])
    if found := _APPENDIX.search(own):
        return Number((found[1] if found[1].isalpha() else found[0],), found[0])
    if found := _LABEL.search(own):
        return Number((found[1],), found[1], exact=False)
    return Number()
