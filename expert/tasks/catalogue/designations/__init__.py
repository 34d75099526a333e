"""Read bearing designations as people type them. The grammar is data, in knowledge/designations."""

from functools import lru_cache

from expert.language.model import Knowledge
from expert.tasks.catalogue.designations.reader import Reader
from expert.tasks.catalogue.designations.reading import Part, Reading, UnknownDesignation

__all__ = ["Part", "Reading", "UnknownDesignation", "read_designation", "reader_for"]


@lru_cache(4)
def reader_for(knowledge: Knowledge) -> Reader:
    return Reader(knowledge)


# Room for every form of every row, which a selection may try.
@lru_cache(8192)
def read_designation(
    text: str, knowledge: Knowledge, maker: str | None = None, edition: float | None = None
) -> Reading:
    """Understand `text` and find its catalogue row; `maker` and `edition` are stated apart from the text.

    Raises UnknownDesignation, with the nearest listed designations, rather than take a near match.
    """
    return reader_for(knowledge).read(text, maker, edition)
