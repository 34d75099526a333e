"""The facts that a design's designation settles, ready to be stated to the engine."""

from collections.abc import Collection, Mapping
from functools import lru_cache
from typing import NamedTuple

from expert.engine.run import Run, Supply
from expert.language.gaps import NOT_APPLICABLE, Known, Value
from expert.language.model import Knowledge
from expert.tasks.catalogue.designations import Reading, UnknownDesignation, read_designation
from expert.tasks.knowledge.data_entries import data_entries


class Identity(NamedTuple):
    facts: Mapping[str, Value]
    supplies: Mapping[str, Supply]
    notes: tuple[str, ...] = ()
    # Where several makers' rows stand in, this is the weakest; each has a label such as `NSK 22220EAKE4`.
    others: tuple["Identity", ...] = ()
    label: str = ""
    # The `catalogue_edition` that would give newer figures than those in use.
    newer_edition: float | None = None


def identify(values: Mapping[str, Known], knowledge: Knowledge) -> Identity:
    """Raises UnknownDesignation, unless the design describes the bearing by its own figures."""
    own = any(
        all(name in values for name in entry.texts("facts"))
        for entry in data_entries(knowledge, "own-figures")
    )
    edition = values.get(knowledge.builtin("fact", "catalogue_edition"))
    return _identify(values.get("bearing"), values.get("maker"), edition, own, knowledge)


def notes_for(identity: Identity, runs: Collection[Run], knowledge: Knowledge) -> tuple[str, ...]:
    """Without those that do not concern this design, as their entry's `note_needs` tells."""
    idle = {
        entry.text("note")
        for entry in data_entries(knowledge, "designation-default")
        for fact in entry.texts("note_needs")
        if all(run.values[knowledge.builtin("fact", fact)] is False for run in runs)
    }
    return tuple(note for note in identity.notes if note not in idle)


@lru_cache(4)
def _unsaid(knowledge: Knowledge) -> dict[str, Value]:
    return {name: NOT_APPLICABLE for name, spec in knowledge.facts.items() if spec.read_from}


@lru_cache(8192)
def _identify(
    text: str | None, maker: str | None, edition: float | None, own_figures: bool, knowledge: Knowledge
) -> Identity:
    unsaid = _unsaid(knowledge)
    if text is None:
        return Identity(unsaid if own_figures else {}, {})
    try:
        reading = read_designation(text, knowledge, maker, edition)
    except UnknownDesignation as error:
        if not own_figures:
            raise
        return Identity(unsaid, {}, (f"{error} It is reviewed by the stated figures alone.",))
    others = tuple(_identity(other, knowledge) for other in reading.others)
    return _identity(reading, knowledge)._replace(others=others)


def _identity(reading: Reading, knowledge: Knowledge) -> Identity:
    unsaid, said = _unsaid(knowledge), {}
    for designated, value in reading.facts.items():
        # A feature that no row or input can give goes by its plain name.
        for name in (designated, designated.removeprefix("designated_")):
            if (fact := knowledge.builtin("fact", name)) in unsaid:
                said[fact] = value
    supplies = dict.fromkeys(said, Supply("looked-up", reading.sources, ("bearing",)))
    return Identity(unsaid | said, supplies, reading.notes, (), reading.label, reading.newer_edition)
