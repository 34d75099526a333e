"""Read bearing designations as people type them. The grammar is data, in knowledge/designations."""

from collections.abc import Callable
from functools import lru_cache

from expert.language.model import Knowledge
from expert.tasks.designations.reader import Reader
from expert.tasks.designations.reading import Part, Reading, UnknownDesignation

__all__ = ["Part", "Reading", "UnknownDesignation", "read_designation"]

_KEPT_READERS = 4
_KEPT_READINGS = 2048

# Holding the knowledge itself keeps its id from being reused while the entry lives.
_readers: dict[int, tuple[Knowledge, Callable[[str, str | None], Reading]]] = {}


def read_designation(text: str, knowledge: Knowledge, maker: str | None = None) -> Reading:
    """Understand `text` and find its catalogue row; `maker` is one stated apart from the text.

    Raises UnknownDesignation, with the nearest listed designations, rather than take a near match.
    """
    kept = _readers.get(id(knowledge))
    if kept is None:
        if len(_readers) >= _KEPT_READERS:
            _readers.clear()
        kept = _readers[id(knowledge)] = knowledge, lru_cache(_KEPT_READINGS)(Reader(knowledge).read)
    return kept[1](text, maker)
