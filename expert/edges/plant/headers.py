"""Settles what each column holds: an input, an input's unit, or something to carry along."""

import re
from collections.abc import Container, Mapping, Sequence
from typing import NamedTuple

from expert.edges.plant.lookalikes import (
    everyday_words,
    fits,
    is_misspelt,
    leaves_open,
    reads,
    resembled_inputs,
    shorthand,
    suggested_inputs,
    telling,
)
from expert.edges.plant.released import as_released
from expert.edges.plant.sheets.cells import Cell, Row, is_covered, text_of
from expert.language.model import FactSpec, Knowledge
from expert.language.values import fold_name
from expert.tasks.design.names import find_input, mass_of, without_bracket
from expert.tasks.design.phrasing import understand
from expert.tasks.design.reader import SHARE, is_blank
from expert.tasks.plant.rows import Heading
from expert.text.errors import Invalid, listed, quoted
from expert.text.units import conversion, dimension_of

TITLE = "title"
_REMARK = re.compile(r"(notes?|info|remarks?|comments?)\b", re.IGNORECASE)
_UNIT_COLUMN = re.compile(r"(.*?)[\s_(\[-]*(?:units?|uom)[)\]]?", re.IGNORECASE)


class Column(NamedTuple):
    position: int
    header: str
    # None for a column that is carried along.
    spec: FactSpec | None = None
    unit: str | None = None
    # Where each row says which unit its value has.
    unit_position: int | None = None
    # The first release carried it along. What cannot be read in it is still carried along, and never refused.
    tentative: bool = False

    @property
    def heading(self) -> Heading:
        return Heading(self.position, self.header)

    def __str__(self) -> str:
        return str(self.heading)

    def key(self, unit: str | None = None) -> str:
        """A name for `read_design` that carries the row's unit, or else the header's."""
        assert self.spec
        if unit := unit or self.unit:
            return f"{self.spec.name} ({unit})"
        # Under any name but its own, a bare weight is refused.
        is_own = self.spec.group == TITLE or fold_name(self.header) == fold_name(self.spec.name)
        return self.spec.name if is_own else self.spec.label


def header_score(row: Row, knowledge: Knowledge, chosen: Mapping[str, str]) -> int:
    """How many inputs the row names, if it can be a header; else 0."""
    if len(row.cells) < 2:
        return 0
    texts = (text_of(cell) for cell in row.cells.values() if isinstance(cell, str) and len(cell) < 200)
    found = (
        find_input(chosen.get(fold_name(text), text), knowledge)
        or next(shorthand(text, knowledge), [None])[0]
        for text in texts
    )
    specs = {item.spec.name: item.spec for item in found if item}
    return len(specs) if len(specs) > 1 and any(spec.group != TITLE for spec in specs.values()) else 0


class Header:
    """`sample` is the first rows beneath it; `chosen` has the input, or "", that the user gave a header."""

    def __init__(
        self, row: Row, sample: Sequence[Row], more: bool, knowledge: Knowledge, chosen: Mapping[str, str]
    ) -> None:
        self.knowledge, self.chosen, self.more = knowledge, chosen, more
        self.released = as_released(knowledge)
        self.faults: list[tuple[Column, str]] = []
        self.notes: list[str] = []
        self.columns = {place: self._column(place, cell) for place, cell in sorted(row.cells.items())}
        self.sample = sample
        self._take_shorthand()
        self.units_row = sample[0].number if sample and self._take_units(sample[0]) else None
        self.sample = sample[1:] if self.units_row else sample
        self._drop_everyday_columns()
        self._drop_unread_columns()
        self._settle_rivals()
        for column in list(self.columns.values()):
            if column.spec:
                self._check_unit(column, column.spec)
            elif not self._is_settled(column) and not self._take_unit_column(column):
                self._question(column)

    @property
    def inputs(self) -> list[Column]:
        """The tentative ones last, so that they give way."""
        return sorted((column for column in self.columns.values() if column.spec), key=lambda c: c.tentative)

    def _column(self, position: int, cell: Cell) -> Column:
        header = text_of(cell)[:200]
        chosen = self.chosen.get(fold_name(header))
        firm = find_input(header, self.released) if chosen is None else find_input(chosen, self.knowledge)
        found = firm or (find_input(header, self.knowledge) if chosen is None else None)
        if found is None or found.spec.name == SHARE:
            return Column(position, header)
        unit = found.unit
        if unit is None and found.spec.unit and (inside := header.removeprefix(without_bracket(header))):
            # The user's `--column "Drehzahl (Hz)=speed"` keeps the header's unit.
            unit = inside.strip(" ()[]:") if dimension_of(inside) else None
        return Column(position, header, self.knowledge.facts[found.spec.name], unit, tentative=not firm)

    def _is_settled(self, column: Column) -> bool:
        return fold_name(column.header) in self.chosen or bool(_REMARK.match(column.header))

    def _cells(self, column: Column) -> list[Cell]:
        cells = (row.cells.get(column.position) for row in self.sample)
        return [cell for cell in cells if cell is not None and not is_blank(cell)]

    def _carry(self, column: Column) -> None:
        self.columns[column.position] = Column(column.position, column.header)
        self.chosen = {**self.chosen, fold_name(column.header): ""}

    def _refuse(self, column: Column, cause: str, advice: str = "") -> None:
        if column.tentative:
            self._carry(column)
            self.notes.append(f"{quoted(column.header)} is carried along: {cause}")
        else:
            self.faults.append((column, cause + advice))

    def _take_shorthand(self) -> None:
        """A site's own header is read if its cells bear it out, and no other column may give that input."""
        found: dict[str, list[Column]] = {}
        supplied = {column.spec.name for column in self.inputs if column.spec}
        for column in (c for c in self.columns.values() if not c.spec and not self._is_settled(c)):
            for (spec, unit), entry in shorthand(column.header, self.knowledge):
                taken, cells = column._replace(spec=spec, unit=unit, tentative=True), self._cells(column)
                judged = telling(cells) if entry.flag("needs_unit") and not unit else cells
                beside = entry.texts("beside")
                is_placed = not beside or {*supplied, *found} & {*beside}
                if is_placed and reads(taken.key(), judged, self.knowledge):
                    found.setdefault(spec.name, []).append(taken)
                    break
        for name, columns in found.items():
            if name not in supplied and not (columns[1:] and self.knowledge.facts[name].is_number):
                self.columns.update({column.position: column for column in columns})

    def _take_units(self, row: Row) -> bool:
        """Whether this row gives units: it has some beneath inputs that are numbers, and no number."""
        numbers = [column for column in self.inputs if column.spec and column.spec.is_number]
        texts = [(column, text_of(row.cells.get(column.position, ""))) for column in numbers]
        units = [(c, t.strip("()[] ")) for c, t in texts if t != c.header and not is_blank(t.strip("()[] "))]
        units = [(column, text) for column, text in units if not column.tentative or dimension_of(text)]
        known = [text for _, text in units if dimension_of(text)]
        if not known or any(text[0].isdigit() and text not in known for _, text in units):
            return False
        for column, text in units:
            if column.spec is None or not (column.spec.unit or dimension_of(text)):
                continue
            target = column.spec.unit or "%"
            self.columns[column.position] = column._replace(unit=text)
            if column.unit and conversion(column.unit, target) != conversion(text, target):
                self._refuse(column, f"the header says {column.unit}, but the row beneath says {text}")
        return True

    def _drop_everyday_columns(self) -> None:
        """A header such as Type or Width is an input only where the rest of the sheet bears that out."""
        words = everyday_words(self.knowledge)
        for column in self.inputs:
            spec, word = column.spec, fold_name(without_bracket(column.header))
            if spec is None or word not in words or fold_name(column.header) in self.chosen:
                continue
            others = {other.spec.name for other in self.inputs if other.spec and other is not column}
            if not self._is_meant(column, self.knowledge, others):
                self._carry(column)
                if self._cells(column) and spec.name not in others:
                    hint = f"if it is, head it {quoted(spec.label)}"
                    self.notes.append(f"{quoted(column.header)} was not taken for the {spec.phrase}; {hint}")
            # More designations are read than at first, and no list tells which.
            elif (spec.name == "bearing" and spec.name in others) or not self._is_meant(
                column, self.released, others
            ):
                self.columns[column.position] = column._replace(tentative=True)

    def _is_meant(self, column: Column, knowledge: Knowledge, others: Container[str]) -> bool:
        assert column.spec
        spec = knowledge.facts[column.spec.name]
        word, is_alone = fold_name(without_bracket(column.header)), spec.name not in others
        if beside := everyday_words(self.knowledge)[word]:
            return is_alone and any(name in others for name in beside)
        if not (cells := self._cells(column)):
            return is_alone
        is_own_name = is_alone and word == fold_name(spec.name)
        return is_own_name or fits(spec, column.unit, cells, knowledge, nearly=is_alone)

    def _drop_unread_columns(self) -> None:
        units = [column for column in self.columns.values() if _UNIT_COLUMN.fullmatch(column.header)]
        for column in (column for column in self.inputs if column.tentative and not units):
            assert column.spec
            if (cells := self._cells(column)) and not reads(column.key(), cells, self.knowledge):
                self._refuse(column, f"its cells do not read as the {column.spec.phrase}")

    def _settle_rivals(self) -> None:
        by_input: dict[str, list[Column]] = {}
        for column in self.inputs:
            by_input.setdefault(column.spec.name if column.spec else "", []).append(column)
        for name, columns in by_input.items():
            spec = self.knowledge.facts[name]
            if spec.group == TITLE:
                ranks = [fold_name(text) for text in (spec.name, *spec.names)]
                words = [fold_name(column.header) for column in columns]
                order = [(c.tentative, [*ranks, w].index(w)) for c, w in zip(columns, words, strict=True)]
                best = columns[order.index(min(order))]
                for column in (column for column in columns if column is not best):
                    self._carry(column)
                continue
            for count, column in enumerate(columns[1:], 2):
                if any(_filled(row, [column]) and _filled(row, columns[:count]) > 1 for row in self.sample):
                    self._refuse(
                        column, f"{columns[0]} gives the {spec.phrase} too", f"; {_how_to_carry(column)}"
                    )

    def _check_unit(self, column: Column, spec: FactSpec) -> None:
        mass = mass_of(spec, self.knowledge)
        if column.unit is None or any(s and s.unit and conversion(column.unit, s.unit) for s in (spec, mass)):
            return
        try:
            understand(spec, 1.0, self.knowledge, column.unit)
        except Invalid as error:
            self._refuse(column, str(error), f". If this is not the {spec.phrase}, {_how_to_carry(column)}")

    def _take_unit_column(self, column: Column) -> bool:
        """`Stroke unit`, or a plain `Unit` that holds units and stands to the right of a number."""
        if not (match := _UNIT_COLUMN.fullmatch(column.header)):
            return False
        if match[1]:
            found = find_input(match[1], self.knowledge)
            owners = [
                other for other in self.inputs if found and other.spec and other.spec.name == found.spec.name
            ]
        else:
            has_units = any(dimension_of(text_of(cell)) for cell in self._cells(column))
            owners = [other for other in self.inputs if has_units and other.position == column.position - 1]
        owners = [owner for owner in owners if owner.spec and owner.spec.unit]
        for owner in owners:
            self.columns[owner.position] = owner._replace(unit_position=column.position)
        return bool(owners)

    def _question(self, column: Column) -> None:
        supplied = {other.spec.name for other in self.inputs if other.spec}
        cells = self._cells(column)
        if not cells and not self.more:
            return
        near = resembled_inputs(column.header, cells, supplied, self.released)
        if near and (is_misspelt(column.header, self.released) or self._may_pass_without(column, near)):
            cause = f"no input has this name; did you mean {listed(near[:3], 'or')}?"
            self.faults.append((column, f"{cause} If so, rename it; if not, {_how_to_carry(column)}"))
            return
        about = column.header, cells, supplied, self.knowledge
        if near := near or resembled_inputs(*about) or suggested_inputs(*about):
            hint = f"if it holds {listed(near[:3], 'or')}, rename it"
            self.notes.append(f"{quoted(column.header)} is carried along; {hint}")

    def _may_pass_without(self, column: Column, near: Sequence[str]) -> bool:
        """Whether a row that fills this column could pass if the column were carried along."""
        rows = (row for row in self.sample if _filled(row, [column]))
        sets = [self.inputs] if self.more else ([c for c in self.inputs if _filled(row, [c])] for row in rows)
        return not all(
            leaves_open(near, [c.spec.name for c in own if c.spec], self.knowledge) for own in sets
        )


def _filled(row: Row, columns: Sequence[Column]) -> int:
    cells = (row.cells.get(column.position) for column in columns)
    return sum(not is_blank(cell) and not is_covered(cell) for cell in cells)


def _how_to_carry(column: Column) -> str:
    return f'head it "Note: {column.header}" to have it carried along'
