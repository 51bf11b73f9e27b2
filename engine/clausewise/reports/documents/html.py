"""A report as one HTML file that needs no network and no script."""

from __future__ import annotations

from base64 import b64encode
from collections.abc import Iterator, Sequence
from html import escape as escape_html
from itertools import starmap
from pathlib import Path

from clausewise.diagnostics import printable
from clausewise.reports.documents import equations, model
from clausewise.reports.documents.model import Block, Content, Report

STYLE = Path(__file__).with_name("report.css")
_TAGS = {"strong": "strong", "small": "small", "removed": "del", "added": "ins", "code": "code"}
_POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:"


def escape(text: str) -> str:
    return escape_html(printable(text))


def _prose(text: str) -> str:
    return escape(model.in_reading_order(text))


def tone_styles() -> str:
    return "".join(f".{tone}{{color:#{ink};background:#{paper}}}" for tone, (ink, paper) in model.TONES.items())


def to_html(report: Report) -> bytes:
    writer = HtmlWriter(report.anchors())
    contents = report.sections()
    printed_footer = "".join(f"\\{ord(letter):x} " for letter in report.footer)
    styles = f'{STYLE.read_text("utf-8")}{tone_styles()}@page{{@bottom-left{{content:"{printed_footer}"}}}}'
    links = "".join(f'<a href="#{escape(block.anchor)}">{writer.content(block.content)}</a>' for block in contents)
    return (
        '<!DOCTYPE html>\n<html lang="en"><head><meta charset="utf-8">'
        '<meta name="viewport" content="width=device-width, initial-scale=1">'
        f'<meta http-equiv="Content-Security-Policy" content="{_POLICY}"><link rel="icon" href="data:,">'
        f"<title>{escape(report.title)}</title><style>{styles}</style></head>\n"
        f'<body class="paper"><header>{_letterhead(report)}<p>{escape(report.subtitle)}</p>'
        f'<h1 dir="auto">{escape(report.title)}</h1></header>\n'
        f'<nav aria-label="Contents">{links}</nav>\n<main>\n{writer.blocks(report.blocks)}\n</main>'
        f"<footer>{escape(report.footer)}</footer></body></html>\n"
    ).encode()


def _image(picture: model.Picture, size: tuple[int, int]) -> str:
    source = f"data:image/{picture.format};base64,{b64encode(picture.content).decode()}"
    return f'<img src="{source}" alt="{escape(picture.caption)}" style="width:{picture.width_within(*size)}mm">'


def _letterhead(report: Report) -> str:
    logo = _image(report.logo, model.LOGO_SIZE) if report.logo else ""
    return f'<div class="letterhead"><b>{_prose(report.firm)}</b>{logo}</div>' if logo or report.firm else ""


class HtmlWriter:
    """Links only to `anchors`, or to every anchor if that is None."""

    def __init__(self, anchors: set[str] | None = None) -> None:
        self.anchors = anchors
        self._placed: set[str] = set()

    def blocks(self, blocks: Sequence[Block]) -> str:
        return "\n".join(map(self.block, blocks))

    def block(self, block: Block) -> str:
        match block:
            case model.Heading():
                page = ' class="new-page"' if block.new_page else ""
                tag = f"h{block.level + 1}"
                words = self.content(block.content)
                words = f"<span>{words}</span> <span>{self.content(block.aside)}</span>" if block.level == 4 else words
                return f"<{tag}{self.id_attribute(block.anchor)}{page}>{words}</{tag}>"
            case model.Paragraph():
                kind = " class=indented" if block.indented else " class=leads" * block.leads
                return f"<p{kind}>{self.content(block.content)}</p>"
            case model.Banner():
                return f'<p class="banner {block.tone}"><strong>{escape(block.title)}</strong> {escape(block.text)}</p>'
            case model.Bullets():
                tag = "ol" if block.numbered else "ul"
                return f"<{tag}>{''.join(f'<li>{self.content(item)}</li>' for item in block.items)}</{tag}>"
            case model.Photos():
                photos = (
                    f"<div{self.id_attribute(one.anchor)}>{_image(one, model.PHOTO_SIZE)}"
                    f"<p><small>{_prose(one.caption)}</small></p></div>"
                    for one in block.pictures
                )
                return f'<div class="photos">{"".join(photos)}</div>'
            case model.Stamped():
                return f'<div class="stamped">{self._table(block.table)}<small>{escape(block.label)}</small></div>'
            case model.Contents():
                return self._table(block.as_table())
            case model.Table():
                return self._table(block)
            case model.Equation():
                lines = (
                    "<wbr>".join(f'<math displaystyle="true">{self.math(piece)}</math>' for piece in line)
                    for line in ([cut for piece in line for cut in equations.pieces(piece)] for line in block.lines)
                )
                classes = f"equation {block.tone or ''}{' leads' * block.leads}"
                return f'<div class="{classes}">{"".join(f"<div>{line}</div>" for line in lines)}</div>'
        return (
            f"<figure{' class=wide' * block.wide}>{block.svg}<figcaption>{escape(block.caption)}</figcaption></figure>"
        )

    def content(self, content: Content) -> str:
        return "".join(self._inlines(content))

    def _inlines(self, content: Content) -> Iterator[str]:
        for part in content:
            match part:
                case str():
                    yield _prose(part)
                case model.Styled():
                    yield f"<{_TAGS[part.style]}>{_prose(part.text)}</{_TAGS[part.style]}>"
                case model.Badge():
                    yield f'<span class="badge {part.tone}">{escape(part.text)}</span>'
                case model.Link():
                    yield self.linked(_prose(part.text), part.anchor)
                case model.Symbol():
                    yield (
                        self._word(part.math)
                        if isinstance(part.math, equations.Word)
                        else f"<math>{self.math(part.math)}</math>"
                    )
                case model.Break():
                    yield "<br>"

    def id_attribute(self, anchor: str) -> str:
        if not anchor or anchor in self._placed:
            return ""
        self._placed.add(anchor)
        return f' id="{escape(anchor)}"'

    def linked(self, html: str, anchor: str) -> str:
        return (
            f'<a href="#{escape(anchor)}">{html}</a>'
            if anchor and (self.anchors is None or anchor in self.anchors)
            else html
        )

    def _table(self, table: model.Table) -> str:
        # A stacked table has no header on a phone, so its later cells carry their own.
        captions = {
            column: f' data-title="{escape("".join(map(model.text_of, title)))}"'
            for column, title in enumerate(table.header)
            if table.narrow == "stacked" and column > 1
        }

        def side(column: int) -> str:
            return ' class="number"' if column in table.numeric else ""

        def data(column: int, cell: model.Cell) -> str:
            content = f"<mark>{self.content(cell.content)}</mark>" if cell.marked else self.content(cell.content)
            return f"<td{side(column)}{captions.get(column, '')}{self.id_attribute(cell.anchor)}>{content}</td>"

        columns = "".join(f'<col style="width:{share}%">' for share in table.widths)
        titles = "".join(
            f'<th scope="col"{side(at)}>{self.content(title)}</th>' for at, title in enumerate(table.header)
        )
        head = f"<thead><tr>{titles}</tr></thead>" if titles else ""
        body = "".join(f"<tr>{''.join(starmap(data, enumerate(row)))}</tr>\n" for row in table.rows)
        kind = f"full {table.narrow}".strip() if table.widths else "fitted"
        frame = "scroll indented" if table.indented else "scroll"
        return f'<div class="{frame}"><table class="{kind}">{columns}{head}<tbody>{body}</tbody></table></div>'

    def _word(self, word: equations.Word) -> str:
        text = f"<i>{escape(word.text)}</i>" if word.italic else escape(word.text)
        return self.linked(text + (f"<sub>{escape(word.subscript)}</sub>" if word.subscript else ""), word.anchor)

    def math(self, math: equations.Math) -> str:
        match math:
            case equations.Word():
                # Not mtext, which counts as space, so that a sign before it would lose its own spacing.
                # Each child of it is a block, so a letter and its subscript need one element round them.
                word = f"<span>{self._word(math)}</span>" if math.subscript else self._word(math)
                return f'<mi mathvariant="normal">{word}</mi>'
            case equations.Sign():
                # Spaced by the style sheet: MathML would move an operator's space to the ends of a row of text.
                kind = "stop" if math.text in ",:" else "sign"
                return f'<mo class="{kind}" stretchy="false" lspace="0" rspace="0">{escape(math.text)}</mo>'
            case equations.Row():
                return f"<mrow>{''.join(map(self.math, math.parts))}</mrow>"
            case equations.Fraction():
                return f"<mfrac>{self.math(math.top)}{self.math(math.bottom)}</mfrac>"
            case equations.Power():
                return f"<msup>{self.math(math.base)}{self.math(math.exponent)}</msup>"
            case equations.Root():
                return f'<mrow class="root"><mtext>√</mtext><mrow>{self.math(math.inner)}</mrow></mrow>'
        if math.opening != "{" and equations.is_tall(math.inner):
            # Drawn with borders, since a bracket stretches only where a mathematical font is installed.
            return f'<mrow class="{"bars" if math.opening == "|" else "brackets"}">{self.math(math.inner)}</mrow>'
        return f"<mrow><mtext>{math.opening}</mtext>{self.math(math.inner)}<mtext>{math.closing}</mtext></mrow>"
