"""Quick ways to read many runs. An expression is compiled once it has often been asked for.

What a rule rests on depends only on its path: the branches that it takes and the rows that it finds. So the
reference works that out once for each path, and compiled code only tells the paths apart.
"""

from collections import Counter
from collections.abc import Callable, Hashable, Mapping
from functools import lru_cache
from typing import TYPE_CHECKING, Any

from expert.engine.compiled import namespace_of
from expert.engine.memory import Memory
from expert.language.evaluate import Scope, evaluate
from expert.language.expression import Node
from expert.language.gaps import Value
from expert.language.model import Knowledge, Rule

if TYPE_CHECKING:
    from expert.engine.paths import PathWriter

# Compiling an expression costs about as much as this many readings of it.
OFTEN = 12
_MOST_KEPT = 50_000

Reader = Callable[[Mapping[str, Value], Mapping[str, Value]], Any]


class Shortcuts:
    def __init__(self, knowledge: Knowledge) -> None:
        self.knowledge = knowledge
        # By the identity of a node, since hashing one would walk it. `_nodes` keeps each identity taken.
        self.values: dict[int, Reader] = {}
        self._nodes: list[Node] = []
        # Likewise: the parts that leave an expression without a value.
        self.lacks: dict[int, Memory[list[Node]]] = {}
        # By a rule's id.
        self.paths: dict[str, Reader] = {}
        self.by_rule: dict[str, Any] = {}
        self.by_path: dict[Hashable, Any] = {}
        self._asked = Counter[int | str]()
        self._namespace: dict[str, Any] = {}

    def evaluate(self, node: Node, scope: Scope) -> Value:
        if read := self.values.get(id(node)):
            value: Value = read(scope.values, scope.stated)
            return value
        if self._is_often(id(node)) and len(self._nodes) < _MOST_KEPT:
            self._nodes.append(node)
            self.values[id(node)] = self._compiled(self._writer().code(node))
        return evaluate(node, scope)

    def remember(self, rule: Rule, path: Hashable | None, found: Any) -> None:
        """`path` is None for a rule that is not in `paths` yet."""
        if path is not None:
            if len(self.by_path) >= _MOST_KEPT:
                self.by_path.clear()
            self.by_path[path] = found
        elif self._is_often(rule.id):
            if source := self._writer().path_of(rule):
                self.paths[rule.id] = self._compiled(source)
            else:
                self.by_rule[rule.id] = found

    def _is_often(self, key: int | str) -> bool:
        self._asked[key] += 1
        return self._asked[key] >= OFTEN

    def _writer(self) -> "PathWriter":
        from expert.engine.paths import PathWriter

        return PathWriter(self.knowledge)

    def _compiled(self, source: str) -> Reader:
        self._namespace = self._namespace or namespace_of(self.knowledge)
        reader: Reader = eval(f"lambda values, stated, trial=1.0: {source}", self._namespace)
        return reader


@lru_cache(8)
def shortcuts(knowledge: Knowledge) -> Shortcuts:
    return Shortcuts(knowledge)
