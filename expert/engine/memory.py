"""Remembers what was made of some expressions, by the values that they read."""

from collections.abc import Callable, Iterable
from operator import itemgetter
from typing import Any, Generic, TypeVar

from expert.language.evaluate import Scope
from expert.language.expression import Node, walk

T = TypeVar("T")

_MOST_KEPT = 256


class Memory(Generic[T]):
    def __init__(self, roots: Iterable[Node]) -> None:
        # Kept, for those who find a memory by the identity of an expression.
        self._roots = tuple(roots)
        nodes = [node for root in self._roots for node in walk(root)]
        names, self._given = ([*{node.detail for node in nodes if node.op == op}] for op in ("name", "given"))
        self._read: Callable[[Any], Any] = itemgetter(*names) if names else bool
        self._made: dict[Any, T] = {}

    def recall(self, scope: Scope, make: Callable[..., T], *arguments: object) -> T:
        """`make` must read nothing else of the scope."""
        key = self._read(scope.values)
        if self._given:
            key = key, *map(scope.stated.get, self._given)
        if (found := self._made.get(key)) is None:
            if len(self._made) >= _MOST_KEPT:
                self._made.clear()
            found = self._made[key] = make(*arguments)
        return found
