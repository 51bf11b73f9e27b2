"""A report's blocks as HTML for a page of the workbench."""

from collections.abc import Iterable
from dataclasses import replace
from textwrap import shorten
from urllib.parse import quote

from clausewise.library.model import Provision
from clausewise.reports.paper.html import HtmlWriter
from clausewise.reports.paper.maths import anchor_of, symbol_of
from clausewise.reports.paper.model import Block, Paragraph, Styled, Symbol, Table, small

LONGEST_NOTE = 600


class _PageWriter(HtmlWriter):
    """Each symbol links to its provision's page, and a very long note is folded away."""

    def block(self, block: Block) -> str:
        if isinstance(block, Paragraph) and len(block.content) == 1:
            note = block.content[0]
            if isinstance(note, Styled) and len(note.text) > LONGEST_NOTE:
                opening = self.content([small(shorten(note.text, 70, placeholder=" …"))])
                return f"<details><summary>{opening}</summary>{super().block(block)}</details>"
        # Widths would be inline styles, which the pages' security policy forbids.
        return super().block(replace(block, widths=()) if isinstance(block, Table) else block)

    def id_attribute(self, anchor: str) -> str:
        return ""

    def linked(self, html: str, anchor: str) -> str:
        return f'<a href="#/codes/{quote(anchor.removeprefix(anchor_of("")))}">{html}</a>' if anchor else html


def blocks_html(blocks: Iterable[Block]) -> str:
    return _PageWriter().blocks(list(blocks))


def symbol_html(provision: Provision) -> str:
    """Empty if its name is only words, which its title says better."""
    symbol = symbol_of(provision)
    return HtmlWriter(set()).content([Symbol(symbol)]) if symbol.italic else ""
