"""A report's model, read as lines of text."""

from itertools import takewhile

from clausewise.reports.documents import equations, model


def words(content):
    texts = (reading(part.math) if isinstance(part, model.Symbol) else model.text_of(part) for part in content)
    return " ".join("".join(texts).split())


def reading(math):
    match math:
        case equations.Word():
            return math.text + math.subscript
        case equations.Sign():
            return f"{math.text} " if math.text in ",:" else f" {math.text} "
        case equations.Row():
            return "".join(map(reading, math.parts))
        case equations.Fraction():
            return f"{reading(math.top)} / {reading(math.bottom)}"
        case equations.Power():
            return f"{reading(math.base)}^{reading(math.exponent)}"
        case equations.Root():
            return f"√({reading(math.inner)})"
    return math.opening + reading(math.inner) + math.closing


def lines_of(blocks):
    """A line for each paragraph, heading, table row and line of an equation."""
    for block in blocks:
        if isinstance(block, model.Heading | model.Paragraph):
            yield words(block.content)
        elif isinstance(block, model.Stamped):
            yield from lines_of([block.table])
        elif isinstance(block, model.Bullets):
            yield from map(words, block.items)
        elif isinstance(block, model.Table):
            yield " | ".join(map(words, block.header))
            yield from (" | ".join(words(cell.content) for cell in row) for row in block.rows)
        elif isinstance(block, model.Equation):
            yield from (" ".join("".join(map(reading, line)).split()) for line in block.lines)


def under(report, title):
    """The blocks that the first heading which starts so has under it."""
    headings = ((at, block) for at, block in enumerate(report.blocks) if isinstance(block, model.Heading))
    at, level = next((at, block.level) for at, block in headings if words(block.content).startswith(title))
    return list(takewhile(lambda block: getattr(block, "level", 9) > level, report.blocks[at + 1 :]))


def said(report, title):
    return list(lines_of(under(report, title)))
