"""The provenance of one finding: a box a line, with arrows from the evidence to the conclusion."""

from expert.edges.pictures.lineage import Box, lineage
from expert.edges.pictures.svg import (
    COLOURS,
    INK,
    MUTED,
    PAPER,
    RULE,
    TAGS,
    TINT,
    WIDTH,
    Canvas,
    Linker,
    shortened,
    text_width,
)
from expert.language.citations import cite
from expert.tasks.findings import Finding
from expert.tasks.reviewing import Review

_ROW, _HEIGHT, _INDENT, _SIZE = 20, 17, 20, 12
_BOXES_END, _BASIS, _SMALL = 385, 393, 11
_WORDS = {
    "looked-up": "looked up",
    "designation": "read from the designation",
    "missing": "not stated",
    "silent": "not covered",
}
_LOOKS: dict[str, dict[str, str | float]] = {
    "given": {"fill": TINT, "stroke": INK},
    "derived": {"fill": PAPER, "stroke": MUTED, "rx": 8},
    "assumed": {"fill": PAPER, "stroke": COLOURS["warn"], "stroke_dasharray": "4 2"},
    "missing": {"fill": PAPER, "stroke": MUTED, "stroke_dasharray": "1 2"},
}


def provenance_picture(review: Review, finding: Finding, link: Linker | None = None) -> str:
    """The finding on top and, set in beneath each box, what it was made from."""
    rows = list(lineage(review, finding).walk())
    canvas, words = Canvas(), []
    tops = {id(box): 2 + number * _ROW for number, (_, box) in enumerate(rows)}
    for depth, box in rows:
        x, y = 1 + min(depth, 8) * _INDENT, tops[id(box)]
        if depth:
            _fact(canvas, box, x, y)
            if link and box.figure:
                canvas.link_last(link(*box.figure))
        else:
            _finding(canvas, box, y)
        _arrow(canvas, x + 8, y + _HEIGHT, [tops[id(other)] + _HEIGHT / 2 for other in box.below])
        basis = _basis(box, is_root=not depth)
        canvas.text(_BASIS, y + 13, shortened(basis, WIDTH - _BASIS, _SMALL), _SMALL, MUTED)
        made_from = f", from {', '.join(other.label for other in box.below)}" if box.below else ""
        words.append(f"{box.label}: {box.shown or TAGS.get(box.origin, 'unknown')} ({basis}){made_from}.")
    return canvas.svg(len(rows) * _ROW + 2, f"What the finding “{finding.title}” rests on", " ".join(words))


def _finding(canvas: Canvas, box: Box, y: float) -> None:
    colour = COLOURS[box.origin]
    canvas.add("rect", x=1, y=y, width=_BOXES_END - 1, height=_HEIGHT, fill=colour, stroke=colour)
    title = shortened(box.label, _BOXES_END - 75, _SIZE * 1.08)
    canvas.text(7, y + 13, title, _SIZE, PAPER, font_weight="bold")
    canvas.text(_BOXES_END - 7, y + 13, TAGS[box.origin], _SIZE, PAPER, font_weight="bold", text_anchor="end")


def _fact(canvas: Canvas, box: Box, x: float, y: float) -> None:
    look = _LOOKS.get(box.origin, {"fill": PAPER, "stroke": RULE})
    canvas.add("rect", x=x, y=y, width=_BOXES_END - x, height=_HEIGHT, stroke_width=0.8, **look)
    room = _BOXES_END - x - 22
    shown = shortened(box.shown, room * 0.6, _SIZE * 1.08)
    canvas.text(x + 7, y + 13, shortened(box.label, room - text_width(shown, _SIZE * 1.08), _SIZE), _SIZE)
    canvas.text(_BOXES_END - 7, y + 13, shown, _SIZE, font_weight="bold", text_anchor="end")


def _arrow(canvas: Canvas, x: float, head: float, tails: list[float]) -> None:
    for tail in tails:
        canvas.line((x + _INDENT - 8, tail), (x, tail), (x, head + 4), stroke_width=0.8)
    if tails:
        canvas.polygon((x, head), (x - 3, head + 6), (x + 3, head + 6), fill=MUTED)


def _basis(box: Box, is_root: bool) -> str:
    origin = "" if is_root else _WORDS.get(box.origin, box.origin)
    kind = ", ".join(filter(None, [origin, "inferred" if box.inferred else "", box.aside]))
    sources = () if box.aside or box.origin == "designation" else box.sources
    # Whole citations, as many as there is room for.
    choices = [
        ": ".join(filter(None, [kind, cite(sources[:count]) + ("; …" if count < len(sources) else "")]))
        for count in range(len(sources), 0, -1)
    ] or [kind]
    return next((text for text in choices if text_width(text, _SMALL) <= WIDTH - _BASIS), choices[-1])
