"""Keeps account of the figures and sources that a report mentions, so that each gets its entry."""

from collections.abc import Iterable, Iterator
from functools import cache
from typing import NamedTuple

from expert.edges.pictures.lineage import handed_on, operands, taken
from expert.edges.report.document import Cell, Line, Span, cell, line, small
from expert.engine.run import Run
from expert.language.citations import Source, cite
from expert.language.expression import Node
from expert.language.gaps import Gap
from expert.language.model import FactSpec, Rule, Template
from expert.tasks.review.findings import DIGITS
from expert.tasks.review.review import Review


class Entry(NamedTuple):
    """A fact of one run. It has a line of its own among the inputs, assumptions, look-ups or formulas."""

    step: str
    spec: FactSpec
    anchor: str

    @property
    def topic(self) -> str:
        return self.spec.group


class Ledger:
    def __init__(self, review: Review) -> None:
        self.review = review
        self.facts = review.knowledge.facts
        # Each entry follows those that it is worked out from.
        self.entries: dict[tuple[str, str], Entry] = {}
        self.publications: set[str] = set()
        self.differs = cache(self._differs)

    def run(self, step: str = "") -> Run:
        return self.review.runs[step or self.review.step]

    def anchor(self, name: str, step: str = "") -> str:
        """Where a known fact is accounted for. Asking enters it, with all that it is worked out from."""
        run, spec = self.run(step), self.facts[name]
        step = step if step and self.differs(name, step) else self.review.step
        earlier = handed_on(run, name)
        if earlier and not (spec.symbol or spec.key or self.facts[earlier].read_from):
            return self.anchor(earlier, step)
        if (step, name) not in self.entries:
            for other in operands(run, name):
                if self.facts[other].is_number and not self.facts[other].read_from:
                    self.anchor(other, step)
            for part in self.review.runs if spec.total_of else ():
                self.anchor(spec.total_of, part)
            number = list(self.review.runs).index(step)
            self.entries[step, name] = Entry(step, spec, f"fact-{name}" + (f"-{number}" if number else ""))
        return self.entries[step, name].anchor

    def address(self, name: str, step: str) -> str:
        return f"#{self.anchor(name, step)}"

    def figure(self, name: str, step: str = "", style: str = "", digits: int = 3) -> Span:
        """The value in the reader's units, leading to where it comes from."""
        value = self.run(step).values[name]
        shown = self.facts[name].show(value, self.review.units, digits)
        return Span(shown) if isinstance(value, Gap) else Span(shown, style, self.anchor(name, step))

    def is_worked_out(self, name: str, step: str) -> bool:
        """Whether a formula gives it, rather than a table, a text or the designation."""
        run, spec = self.run(step), self.facts[name]
        if (rule := run.rule(name)) is None:
            return bool(spec.total_of)
        node = taken(rule.value, run)
        inputs, rows = run.support_of(node)
        figures = [other for other in inputs if other in self.facts and not self.facts[other].read_from]
        return spec.is_number and node.op not in ("lookup", "all_known") and bool(figures or rows)

    def over_cycle(self, name: str, style: str = "") -> Cell:
        """One figure, or one for each step where they differ."""
        # A size is made to, so it keeps its digits: 4.9375 in is not 4.94 in.
        digits = 5 if self.facts[name].unit == "mm" else 3
        if (
            len({self.facts[name].show(run.values[name], digits=digits) for run in self.review.runs.values()})
            == 1
        ):
            return cell(self.figure(name, "", style, digits))
        return cell(*(line(self.figure(name, step, style, digits), f" ({step})") for step in self.steps))

    @property
    def steps(self) -> list[str]:
        """In the design's order."""
        return [step.name for step in self.review.design.steps] or [""]

    def is_known(self, name: str) -> bool:
        """In any step."""
        return any(not isinstance(run.values[name], Gap) for run in self.review.runs.values())

    def sentence(self, text: str, rule: Rule | None, step: str = "") -> Line:
        """A text that a rule wrote, with each figure that it filled in as a link."""
        parts = split_at_figures(self.review, text, rule, step)
        return line(*(Span(part, link=name and self.anchor(name, step)) for part, name in parts))

    def citation(self, sources: Iterable[Source], inferred: bool = False) -> Line:
        cited = tuple(sources)
        self.publications.update(source.publication for source in cited)
        return small(("Inferred from " if inferred else "") + cite(cited))

    def _differs(self, name: str, step: str) -> bool:
        run, main = self.run(step), self.run()
        if run.values[name] != main.values[name] or run.rule(name) is not main.rule(name):
            return True
        return any(self.differs(other, step) for other in operands(run, name))


def split_at_figures(review: Review, text: str, rule: Rule | None, step: str) -> Iterator[tuple[str, str]]:
    """The parts of a text that a rule wrote, each with the fact that it shows, if it is a figure."""
    templates = [*rule.texts.values(), *(note.text for note in rule.notes)] if rule else []
    found = sorted(place for template in templates for place in _places(review, text, template, step))
    done = 0
    for start, end, name in found:
        if start >= done:
            yield text[done:start], ""
            yield text[start:end], name
            done = end
    yield text[done:], ""


def _places(review: Review, text: str, template: Template, step: str) -> list[tuple[int, int, str]]:
    run, places = review.runs[step or review.step], []
    # A finding takes more digits where its value and limit would look alike.
    for digits in DIGITS:
        words = [run.render((piece,), review.units, digits) for piece in template]
        if (start := text.find("".join(words))) < 0:
            continue
        for piece, word in zip(template, words, strict=True):
            if isinstance(piece, Node) and isinstance(run.values[piece.detail], float):
                places.append((start, start + len(word), piece.detail))
            start += len(word)
        break
    return places
