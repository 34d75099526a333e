"""The report as one HTML file that needs nothing else: no script, no font, no picture from outside."""

import math
from collections.abc import Sequence
from functools import cache
from importlib.resources import files
from typing import TYPE_CHECKING

from expert.edges.pictures.svg import COLOURS
from expert.edges.report.brief import brief_contents
from expert.edges.report.contents import contents
from expert.edges.report.document import Block, Cell, Document, Line, Panel, Section, Table
from expert.tasks.review.review import Review

if TYPE_CHECKING:
    from jinja2 import Template

# What a printed sheet holds at full size, on A4 and on Letter, with room to spare for a wider font.
_LINES_ON_A_SHEET, _LETTERS_IN_A_LINE = 56, 108
# In per cent, which leaves 7 pt.
_SMALLEST_OF_A_WHOLE = 72


def html_report(review: Review, brief: bool = False) -> str:
    """The calculation report as the text of an HTML file, to be saved as UTF-8. `brief` gives two pages."""
    return html_of(brief_contents(review) if brief else contents(review))


def html_of(document: Document) -> str:
    return _template().render(document=document, colours=COLOURS, scale=_scale)


@cache
def _template() -> "Template":
    import jinja2

    environment = jinja2.Environment(
        autoescape=True, trim_blocks=True, lstrip_blocks=True, undefined=jinja2.StrictUndefined
    )
    folder = files(__package__)
    styles = (folder / "report.css").read_text("utf-8")
    return environment.from_string((folder / "report.html").read_text("utf-8"), {"styles": styles})


def _scale(sections: Sequence[Section], opening: Sequence[Block] = (), pages: int = 1) -> float:
    """A style sheet cannot fit text to a page, so the size of the type is estimated here."""
    blocks = [*opening, *(block for section in sections for block in section.blocks)]
    headings = 2.5 * len(sections) if opening else 0
    for percent in range(100, _SMALLEST_OF_A_WHOLE if opening else 20, -4):
        scale = percent / 100
        lines = headings + sum(_lines(block, _LETTERS_IN_A_LINE / scale) for block in blocks)
        if scale * lines <= pages * _LINES_ON_A_SHEET:
            break
    return scale


def _lines(block: Block, letters: float) -> float:
    def height(lines: Cell, share: float = 100) -> int:
        lengths = (sum(len(span.text) for span in item.spans) for item in lines)
        return sum(math.ceil(length / (letters * share / 100 - 2)) for length in lengths)

    if isinstance(block, Table):
        padding = 2.0 if block.look == "form" else 0.45
        return (
            1.5 * bool(block.header)
            + 0.7
            + sum(max(map(height, r.cells, block.widths)) + padding for r in block.rows)
        )
    return (
        1.5 + height(block.lines)
        if isinstance(block, Panel)
        else 0.5 + height((block,) if isinstance(block, Line) else ())
    )
