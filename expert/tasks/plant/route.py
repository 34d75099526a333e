"""A position's line on the fitter's route sheet. The knowledge has its columns and their wording."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from expert.engine.needs import Needs
from expert.engine.run import Run
from expert.language.citations import Source
from expert.language.expression import Node
from expert.language.gaps import Gap
from expert.language.model import Knowledge, Template
from expert.language.templates import parse_template, placeholders, render
from expert.tasks.design.model import Where
from expert.tasks.knowledge.data_entries import DataEntry, data_entries
from expert.tasks.plant.conditions import Condition, condition_of
from expert.tasks.review.variants import Variant
from expert.text.errors import Invalid, listed
from expert.text.units import UnitSystem

# In a text, the inputs that the line's first text waits for.
LACKING = "lacking"
# In a text, the values that stand in for those inputs. Its figures are then worked out with them.
SUPPOSED = "supposed"
# No more than a fitter can set.
_DIGITS = 2


class _Line(NamedTuple):
    holds: Condition
    # The first that can be filled in is used. Each comes with the facts that it needs.
    texts: tuple[tuple[Template, tuple[str, ...]], ...]


class Route:
    def __init__(self, knowledge: Knowledge, units: UnitSystem) -> None:
        self.knowledge, self.units = knowledge, units
        entries = data_entries(knowledge, "route-column")
        self.columns = [(entry.text("title"), int(entry.number("width"))) for entry in entries]
        self.caveat = " ".join(text for entry in entries for text in entry.texts("caveat"))
        self._main = [i for i, entry in enumerate(entries) if entry.flag("main")] or [0]
        self._least = {name for entry in entries for name in entry.texts("least")}
        self._supposable = {
            name: _supposable(entry, name, knowledge)
            for entry in entries
            for name in entry.mapping("supposes")
        }
        self._lines = [[self._line(entry, line) for line in entry.mappings("lines")] for entry in entries]

    def cells(self, cases: Sequence[Variant], cited: list[Source]) -> tuple[str, ...]:
        """`cases` has each way in which an open design may be. `cited` gains the sources."""
        facts = [(case, first_run(case).values) for case in cases]
        cells = []
        for lines in self._lines:
            meant = [(line, [case for case, values in facts if line.holds(values)]) for line in lines]
            cells.append("\n".join(filter(None, [self._text(*pair, cited) for pair in meant if pair[1]])))
        return tuple(cells)

    def in_brief(self, cells: Sequence[str]) -> str:
        """The main columns as one line, each but the first under its title."""
        first, *others = self._main
        titled = (f"{self.columns[i][0]}: {cells[i]}" for i in others if cells[i])
        return " ".join([cells[first], *titled]).replace("\n", " ")

    def _line(self, column: DataEntry, fields: Mapping[str, Any]) -> _Line:
        entry = DataEntry({**fields, "place": column.fields["place"], "data": column.fields["data"]})
        try:
            templates = [self._resolved(parse_template(text), entry) for text in entry.texts("text")]
        except Invalid as error:
            raise entry.fault(str(error)) from None
        texts = tuple((text, tuple(node.detail for node in placeholders(text))) for text in templates)
        if unknown := {name for _, names in texts for name in names} - {
            LACKING,
            SUPPOSED,
            *self.knowledge.facts,
        }:
            raise entry.fault(f"there is no fact {listed(sorted(unknown), 'or')}")
        return _Line(condition_of(entry, self.knowledge), texts)

    def _resolved(self, template: Template, entry: DataEntry) -> Template:
        """A built-in text means the built-in fact, even where a company has taken its name."""
        if not entry.fields["place"].file.startswith("knowledge/"):
            return template
        return tuple(
            piece._replace(detail=self.knowledge.builtin("fact", piece.detail))
            if isinstance(piece, Node)
            else piece
            for piece in template
        )

    def _text(self, line: _Line, cases: Sequence[Variant], cited: list[Source]) -> str:
        for template, names in line.texts:
            runs, shown = list(map(first_run, cases)), {}
            if LACKING in names:
                shown[LACKING] = listed(
                    self.knowledge.facts[name].phrase for name in _lacking(line, runs)[:2]
                )
            if SUPPOSED in names:
                shown[SUPPOSED], runs = self._supposing(line, cases, _lacking(line, runs))
            figures = [name for name in names if name not in shown]
            shown |= {name: self._shown(name, runs) for name in figures}
            if all(shown.values()):
                cited += [source for name in figures for source in runs[0].sources(name)]
                pieces = tuple(
                    shown[piece.detail] if isinstance(piece, Node) else piece for piece in template
                )
                text = render(pieces, self.knowledge.facts, None, self.units)
                return text[:1].upper() + text[1:]
        return ""

    def _supposing(self, line: _Line, cases: Sequence[Variant], lacking: list[str]) -> tuple[str, list[Run]]:
        """What is supposed, and the cases with it. The text is empty if the line then no longer holds."""
        values = {name: self._supposable[name] for name in lacking if name in self._supposable}
        point = {Where(name): value for name, value in values.items()}
        runs = [first_run(Variant(case.design, case.setting, 0, point) if point else case) for case in cases]
        specs = ((self.knowledge.facts[name], value) for name, value in values.items())
        text = listed(f"{spec.phrase} up to {spec.show(value, self.units)}" for spec, value in specs)
        return text if all(line.holds(run.values) for run in runs) else "", runs

    def _shown(self, name: str, cases: Sequence[Run]) -> str:
        """Empty unless all the cases have the figure."""
        spec = self.knowledge.facts[name]
        values: list[Any] = [*{run.values[name]: None for run in cases}]
        for value in values:
            if isinstance(value, Gap):
                return ""
        if len(values) == 1:
            return spec.show(values[0], self.units, _DIGITS)
        if not spec.is_number:
            return listed((spec.show(value) for value in values), "or")
        ends = [min(values)] if name in self._least else [min(values), max(values)]
        return " to ".join(dict.fromkeys(spec.show(value, self.units, _DIGITS) for value in ends))


def first_run(case: Variant) -> Run:
    return next(iter(case.runs.values()))


def _lacking(line: _Line, cases: Sequence[Run]) -> list[str]:
    waiting = (need for run in cases for fact in line.texts[0][1] for need in Needs(run).missing(fact))
    return list(dict.fromkeys(waiting))


def _supposable(entry: DataEntry, name: str, knowledge: Knowledge) -> float:
    value = entry.mapping("supposes")[name]
    if name not in knowledge.inputs or not isinstance(value, int | float):
        raise entry.fault(f"{name} must be an input, with a number")
    return float(value)
