"""A report's blocks as HTML for a page of the workbench."""

from collections.abc import Iterable
from dataclasses import replace
from urllib.parse import quote

from clausewise.library.provision import Provision
from clausewise.reports.documents.equations import anchor_of, symbol_of
from clausewise.reports.documents.html import HtmlWriter
from clausewise.reports.documents.model import Block, Symbol, Table


class _PageWriter(HtmlWriter):
    """Each symbol links to its provision's page."""

    def block(self, block: Block) -> str:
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
