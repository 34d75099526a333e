"""What the network matches: patterns on named facts, joined into productions."""

from collections.abc import Callable
from typing import Any, NamedTuple, TypeAlias

from expert.language.evaluate import Scope

Symbol: TypeAlias = str | bool


class Pattern(NamedTuple):
    """Matches once the fact is asserted, if it meets each of the tests that are set."""

    fact: str
    known: bool | None = None
    equals: Symbol | None = None
    differs_from: tuple[Symbol, ...] = ()


class Production(NamedTuple):
    """When all the patterns match, the action gives the value of the fact `concludes`."""

    patterns: tuple[Pattern, ...]
    concludes: str
    action: Callable[[Scope], Any]
