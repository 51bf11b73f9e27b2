"""A report as a Word document, whose equations can be edited there."""

from __future__ import annotations

import io
from collections.abc import Iterator, Sequence
from typing import Any
from xml.sax.saxutils import escape

from clausewise.diagnostics import needs_extra, printable
from clausewise.files import with_fixed_dates
from clausewise.reports.paper import maths, model
from clausewise.reports.paper.model import TONES, Block, Content, Report
from clausewise.reports.paper.pdf import to_png

with needs_extra("Writing Word", "reports"):
    import docx
    from docx.enum.text import WD_ALIGN_PARAGRAPH
    from docx.oxml import parse_xml
    from docx.oxml.ns import nsdecls
    from docx.shared import Mm, Pt, RGBColor

TEXT_WIDTH = 174
"""In millimetres."""

LINE_WIDTH = 78
"""In characters. Not every word processor wraps an equation, so lines are cut here."""

_NAMESPACES = nsdecls("w", "m")
_RUN_STYLES = {
    "strong": "<w:b/>",
    "small": '<w:b w:val="0"/><w:color w:val="44505C"/><w:sz w:val="17"/>',
    "removed": '<w:strike/><w:color w:val="8A1420"/>',
    "added": '<w:color w:val="14532D"/><w:u w:val="single"/>',
    "code": '<w:rFonts w:ascii="Consolas" w:hAnsi="Consolas"/>',
}


def to_word(report: Report) -> bytes:
    document = _styled_document(report)
    for block in report.blocks:
        _add(document, block)
    stream = io.BytesIO()
    document.save(stream)
    return with_fixed_dates(stream.getvalue())


def _styled_document(report: Report) -> Any:
    document: Any = docx.Document()
    properties = document.core_properties
    properties.title, properties.author, properties.comments = printable(report.title)[:250], "", ""
    section = document.sections[0]
    section.page_width, section.page_height = Mm(210), Mm(297)
    section.left_margin = section.right_margin = section.top_margin = section.bottom_margin = Mm(18)
    for name, size, before in (
        ("Normal", 10, 0),
        ("Title", 18, 0),
        ("Heading 1", 14, 14),
        ("Heading 2", 11.5, 9),
        ("Heading 3", 10, 8),
    ):
        style = document.styles[name]
        style.font.size, style.font.color.rgb = Pt(size), RGBColor(0x1B, 0x22, 0x2A)
        style.paragraph_format.space_before, style.paragraph_format.space_after = Pt(before), Pt(3)
        style.paragraph_format.line_spacing = 1
    page = '<w:fldSimple w:instr="PAGE"><w:r><w:t>1</w:t></w:r></w:fldSimple>'
    _fill(section.footer.paragraphs[0], _runs([model.small(f"{report.footer} · page ")]) + page)
    document.add_paragraph(printable(report.subtitle))
    document.add_paragraph(printable(report.title), "Title")
    return document


def _fill(paragraph: Any, xml: str) -> Any:
    paragraph._p.extend(list(parse_xml(f"<w:p {_NAMESPACES}>{xml}</w:p>")))
    return paragraph


def _append(document: Any, xml: str) -> None:
    document.element.body.sectPr.addprevious(parse_xml(f"<w:body {_NAMESPACES}>{xml}</w:body>")[0])


def _add(document: Any, block: Block) -> None:
    match block:
        case model.Heading():
            style = f'<w:pStyle w:val="Heading{block.level}"/>{"<w:pageBreakBefore/>" * block.new_page}'
            _append(document, _paragraph(_runs(block.content), style))
        case model.Paragraph():
            _append(document, _paragraph(_runs(block.content), "<w:keepNext/>" * block.leads))
        case model.Banner():
            ink = f'<w:color w:val="{TONES[block.tone][0]}"/>'
            words = _run(f" {block.title}  ", f'<w:b/>{ink}<w:sz w:val="30"/>') + _run(block.text, ink)
            _append(document, _paragraph(words, f'{_shading(block.tone)}<w:spacing w:before="80" w:after="120"/>'))
        case model.Table():
            _append(document, _table(block))
            _append(document, _paragraph("", '<w:spacing w:after="0" w:line="100" w:lineRule="exact"/>'))
        case model.Equation():
            for line in block.lines:
                for number, run in enumerate(_wrapped(line)):
                    layout = f'{_shading(block.tone) if block.tone else ""}<w:ind w:left="{560 if number else 280}"/>'
                    # The space keeps the equation in the line, at the left, in every word processor.
                    _append(document, _paragraph(f"<m:oMath>{''.join(map(_math, run))}</m:oMath>{_run(' ')}", layout))
        case model.Figure():
            picture = document.add_picture(io.BytesIO(to_png(block.svg)), width=Mm(150))
            picture._inline.docPr.set("descr", printable(block.caption))
            document.paragraphs[-1].alignment = WD_ALIGN_PARAGRAPH.CENTER
            document.paragraphs[-1].paragraph_format.keep_with_next = True
            _append(document, _paragraph(_runs([model.small(block.caption)]), '<w:jc w:val="center"/>'))


def _paragraph(runs: str, properties: str = "") -> str:
    return f"<w:p><w:pPr>{properties}</w:pPr>{runs}</w:p>"


def _shading(tone: str) -> str:
    return f'<w:shd w:val="clear" w:color="auto" w:fill="{TONES[tone][1]}"/>'


def _run(text: str, properties: str = "") -> str:
    return f'<w:r><w:rPr>{properties}</w:rPr><w:t xml:space="preserve">{escape(printable(text))}</w:t></w:r>'


def _runs(content: Content, plain: str = "") -> str:
    def run(part: model.Inline) -> str:
        match part:
            case str() | model.Link():
                return _run(part if isinstance(part, str) else part.text, plain)
            case model.Styled():
                return _run(part.text, _RUN_STYLES[part.style])
            case model.Badge():
                look = f'<w:b/><w:color w:val="{TONES[part.tone][0]}"/><w:sz w:val="16"/>{_shading(part.tone)}'
                return _run(f" {part.text} ".replace(" ", "\u00a0"), look)
            case model.Symbol(math=maths.Word() as word):
                subscript = _run(word.subscript, '<w:vertAlign w:val="subscript"/>') if word.subscript else ""
                return _run(word.text, "<w:i/>" * word.italic) + subscript
            case model.Symbol():
                return f"<m:oMath>{_math(part.math)}</m:oMath>"
        return "<w:r><w:br/></w:r>"

    return "".join(map(run, content))


def _shares(table: model.Table) -> Sequence[float]:
    """Of the text's width, as a percentage for each column."""
    if table.widths:
        return table.widths

    def size(content: Content, longest_word: bool) -> int:
        texts = [part if isinstance(part, str) else getattr(part, "text", "sym") for part in content]
        return max((len(word) for text in texts for word in (text.split() if longest_word else [text])), default=0)

    columns = zip(table.header, zip(*table.rows, strict=True), strict=True)
    sizes = [
        min(max(size(head, True), *(size(cell.content, False) for cell in cells)), 44) + 4 for head, cells in columns
    ]
    return [100 * one / max(sum(sizes), 96) for one in sizes]


def _table(table: model.Table) -> str:
    widths = [round(share * TEXT_WIDTH * 0.567) for share in _shares(table)]

    def row(cells: Sequence[model.Cell], is_header: bool) -> str:
        parts = []
        for at, cell in enumerate(cells):
            align = (
                f'<w:spacing w:before="20" w:after="20"/><w:jc w:val="{"right" if at in table.numeric else "left"}"/>'
            )
            text = _runs(
                ["[", *cell.content, "]"] if cell.marked else cell.content,
                "<w:b/>" * (is_header or cell.marked) + '<w:sz w:val="18"/>',
            )
            shade = _shading("open") if cell.marked else _shading("quiet") if is_header else ""
            look = f'<w:tcW w:w="{widths[at]}" w:type="dxa"/>{shade}'
            parts.append(f"<w:tc><w:tcPr>{look}</w:tcPr>{_paragraph(text, '<w:keepNext/>' * is_header + align)}</w:tc>")
        return f"<w:tr><w:trPr><w:cantSplit/>{'<w:tblHeader/>' * is_header}</w:trPr>{''.join(parts)}</w:tr>"

    rules = "".join(f'<w:{edge} w:val="single" w:sz="4" w:color="C9D0D7"/>' for edge in ("bottom", "insideH"))
    margins = '<w:tblCellMar><w:left w:w="70" w:type="dxa"/><w:right w:w="70" w:type="dxa"/></w:tblCellMar>'
    look = f'<w:tblW w:w="{sum(widths)}" w:type="dxa"/><w:tblBorders>{rules}</w:tblBorders>'
    look += f'<w:tblLayout w:type="fixed"/>{margins}'
    grid = "".join(f'<w:gridCol w:w="{size}"/>' for size in widths)
    head = row([model.Cell(title) for title in table.header], True) if table.header else ""
    body = "".join(row(cells, False) for cells in table.rows)
    return f"<w:tbl><w:tblPr>{look}</w:tblPr><w:tblGrid>{grid}</w:tblGrid>{head}{body}</w:tbl>"


def _wrapped(pieces: Sequence[maths.Math]) -> Iterator[list[maths.Math]]:
    run: list[maths.Math] = []
    for piece in pieces:
        if run and sum(map(maths.width, (*run, piece))) > LINE_WIDTH:
            yield run
            run = []
        run.append(piece)
    yield run


def _text(text: str, italic: bool = False) -> str:
    """Marked as ordinary text, so that no word is taken for an operator."""
    font = f'<w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/>{"<w:i/>" * italic}</w:rPr>'
    upright = "" if italic and text.isalpha() and len(text) == 1 else "<m:rPr><m:nor/></m:rPr>"
    return f'<m:r>{upright}{font}<m:t xml:space="preserve">{escape(printable(text))}</m:t></m:r>'


def _math(math: maths.Math) -> str:
    match math:
        case maths.Word():
            base = _text(math.text, math.italic)
            return (
                f"<m:sSub><m:e>{base}</m:e><m:sub>{_text(math.subscript)}</m:sub></m:sSub>" if math.subscript else base
            )
        case maths.Sign():
            return _text(f"{math.text} " if math.text in ",:" else f" {math.text} ")
        case maths.Row():
            return "".join(map(_math, math.parts))
        case maths.Fraction():
            return f"<m:f><m:num>{_math(math.top)}</m:num><m:den>{_math(math.bottom)}</m:den></m:f>"
        case maths.Power():
            return f"<m:sSup><m:e>{_math(math.base)}</m:e><m:sup>{_math(math.exponent)}</m:sup></m:sSup>"
        case maths.Root():
            return f'<m:rad><m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/><m:e>{_math(math.inner)}</m:e></m:rad>'
    fences = f'<m:dPr><m:begChr m:val="{math.opening}"/><m:endChr m:val="{math.closing}"/></m:dPr>'
    return f"<m:d>{fences}<m:e>{_math(math.inner)}</m:e></m:d>"
