"""A bearing's figures: its catalogue row, with what its designation says laid over it."""

import re
from collections.abc import Iterable, Mapping
from functools import lru_cache
from typing import Any, NamedTuple

from expert.language.citations import Source
from expert.language.model import Knowledge
from expert.language.tables import Row
from expert.tasks.catalogue.designations import Reading, UnknownDesignation, read_designation, reader_for
from expert.tasks.catalogue.designations.rows import COLUMNS
from expert.tasks.catalogue.designations.spelling import squash
from expert.tasks.knowledge.data_entries import DataEntry, data_entries, fill
from expert.text.errors import KnowledgeError
from expert.text.units import INCH, UNITS, UnitSystem, format_quantity

# Present in every bearing's JSON, as null where no table prints them.
_ALWAYS = (
    *("maker", "family", "bore", "outside_diameter", "width", "dynamic_rating", "static_rating"),
    *("limiting_speed", "mass", "e", "y1", "y2", "y0", "fatigue_limit", "axial_limit"),
)


def sources_json(sources: Iterable[Source]) -> list[dict[str, str]]:
    return [source.to_dict() for source in sources]


class Figure(NamedTuple):
    """A column of the catalogue as a reader meets it."""

    name: str
    label: str
    unit: str | None
    compare: bool
    less_is_worse: bool
    mounting: bool
    only_with: str

    def show(self, value: object, system: UnitSystem = "si") -> str:
        if isinstance(value, bool):
            return "yes" if value else "no"
        if not isinstance(value, float):
            return "not listed" if value is None else str(value)
        if self.name == "edition":
            return f"{value:g}"
        # Printed figures keep all their digits; converted ones get as many as a drawing needs.
        digits = 6 if system == "si" else 5 if self.unit == "mm" and value >= INCH else 3
        return format_quantity(value, self.unit, system, digits)


def figures_of(knowledge: Knowledge) -> dict[str, Figure]:
    columns = knowledge.tables["catalogue"].columns
    figures = {}
    for entry in data_entries(knowledge, "catalogue-figures"):
        for item in entry.mappings("figures", "name", "label"):
            name = item["name"]
            if name not in columns:
                raise entry.fault(f"the catalogue has no column {name}")
            flags = (item.get(flag) is True for flag in ("compare", "less_is_worse", "mounting"))
            compare, less_is_worse, mounting = flags
            unit = columns[name] if columns[name] in UNITS else None
            only_with = str(item.get("only_with", ""))
            figures[name] = Figure(name, item["label"], unit, compare, less_is_worse, mounting, only_with)
    return figures


class Remark(NamedTuple):
    text: str
    sources: tuple[Source, ...] = ()
    inferred: bool = False

    @classmethod
    def of(cls, entry: DataEntry, values: Mapping[str, Any]) -> "Remark":
        return cls(fill(entry.text("note"), values), entry.sources, entry.flag("inferred"))

    def to_dict(self) -> dict[str, object]:
        return {"text": self.text, "inferred": self.inferred, "sources": sources_json(self.sources)}


class Bearing(NamedTuple):
    designation: str
    figures: Mapping[str, Any]
    """By column name, in mm, kN, r/min, kg, N·m and g. What is not known is absent."""
    notes: tuple[Remark, ...]
    sources: tuple[Source, ...]
    """Where the figures are printed."""
    reading: Reading
    others: tuple["Bearing", ...] = ()
    """Where rows stand in, or the text allows several bearings: all but this one, which is the weakest."""
    rated_by: str | None = None
    """The maker of the row."""

    @property
    def traits(self) -> dict[str, Any]:
        """The figures, and what the designation says that has no column, such as `toroidal`."""
        said = {name.removeprefix("designated_"): value for name, value in self.reading.facts.items()}
        return said | dict(self.figures)

    def to_dict(self) -> dict[str, object]:
        return {
            "designation": self.designation,
            "catalogue_entry": self.reading.entry,
            **dict.fromkeys(_ALWAYS),
            **self.figures,
            "rated_by": self.rated_by,
            "stand_in": self.reading.stand_in,
            "other_rows": [other.reading.entry for other in self.others],
            "newer_edition": self.reading.newer_edition,
            "sleeve": self.reading.sleeve,
            "passed_over": list(self.reading.passed_over),
            "parts": [part.to_dict() for part in self.reading.parts],
            "unknown_suffixes": [part.text for part in self.reading.parts if not part.known],
            "newer_design": self.reading.facts.get("designated_newer_design"),
            "notes": [note.to_dict() for note in self.notes],
            "sources": sources_json(self.sources),
        }


@lru_cache(4)
def _rows_by_name(knowledge: Knowledge) -> Mapping[str, Row]:
    return {str(row.cells["designation"]): row for row in knowledge.tables["catalogue"].rows}


class Shelf:
    """Builds bearings from one knowledge base."""

    def __init__(self, knowledge: Knowledge) -> None:
        self.knowledge = knowledge
        self.figures = figures_of(knowledge)
        self.rows = _rows_by_name(knowledge)
        self._row_notes = data_entries(knowledge, "reading-note")
        self._notes = data_entries(knowledge, "catalogue-note")

    def bearing(
        self,
        text: str,
        maker: str | None = None,
        stated: Mapping[str, Any] | None = None,
        edition: float | None = None,
    ) -> Bearing:
        """`stated` figures take the place of the catalogue's. Raises UnknownDesignation."""
        reading = read_designation(text, self.knowledge, maker, edition)
        bearing = self._bearing(text, reading, stated)
        others = tuple(self._bearing(text, other, stated) for other in reading.others)
        # Of alternatives that differ in a feature, the text does not say which will be fitted.
        varying = {c for c in COLUMNS.values() for o in others if o.figures.get(c) != bearing.figures.get(c)}
        figures = {name: value for name, value in bearing.figures.items() if name not in varying}
        return bearing._replace(figures=figures, others=others)

    def _bearing(self, text: str, reading: Reading, stated: Mapping[str, Any] | None = None) -> Bearing:
        row = self.rows[reading.entry] if reading.entry else None
        figures = self._figures(reading, row) | dict(stated or {})
        rated_by = str(row.cells["maker"]) if row and "maker" in row.cells else None
        notes = [Remark.of(entry, reading.facts) for entry in self._row_notes if entry.holds(reading.facts)]
        notes += map(Remark, reading.notes)
        notes += [
            Remark.of(entry, figures)
            for entry in self._notes
            if row and entry.holds({**figures, "designation": reading.entry, "rated_by": rated_by})
        ]
        as_listed = (
            reading.entry is not None
            and not (reading.sleeve or reading.stand_in)
            and squash(reading.entry) in (reading.squashed, squash(text))
        )
        designation = str(reading.entry) if as_listed else " ".join(text.split())
        if reading.size and not re.search(r"[^\W\d]", text) and reading.squashed.isdigit():
            designation = reading.size if squash(reading.size) == reading.squashed else designation
        return Bearing(designation, figures, tuple(notes), row.sources if row else (), reading, (), rated_by)

    def listed(self, designation: str, text: str | None = None) -> Bearing:
        """A row's bearing, or one that the row names as `text`. If it cannot be read, the row is at fault."""
        try:
            if text:
                return self.bearing(text)
            return self._bearing(designation, reader_for(self.knowledge).read_row(designation))
        except UnknownDesignation as error:
            raise KnowledgeError.at(self.rows[designation].place, str(error), "catalogue") from None

    def _figures(self, reading: Reading, row: Row | None) -> dict[str, Any]:
        left_out = ("designation", *reading.not_lent)
        figures: dict[str, Any] = {k: v for k, v in (row.cells if row else {}).items() if k not in left_out}
        for feature, column in {**COLUMNS, "family": "family", "series": "series", "bore": "bore"}.items():
            if (fact := f"designated_{feature}") in reading.facts:
                figures[column] = reading.facts[fact]
        if row and "maker" in row.cells and not reading.stand_in:
            # The rules know a company's ZKL row as one of maker `other`; a reader wants the name.
            figures["maker"] = row.cells["maker"]
        absent = {f.name for f in self.figures.values() if figures.get(f.only_with) is False}
        return {name: value for name, value in figures.items() if name not in absent}
