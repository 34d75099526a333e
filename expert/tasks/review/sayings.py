"""A rule says the same wherever the facts that it reads are the same, as for the fits of one bearing."""

from collections.abc import Callable
from functools import lru_cache, wraps
from typing import TypeVar

from expert.engine.memory import Memory
from expert.engine.run import Run
from expert.language.expression import Node
from expert.language.model import Knowledge, Rule
from expert.language.readers import expressions_of
from expert.text.units import UnitSystem

T = TypeVar("T")
Say = Callable[[Run, Rule, UnitSystem], T]


def said_once(say: Say[T]) -> Say[T]:
    """For a function of a rule that fired, which reads of the run only what the rule names."""

    @lru_cache(4096)
    def memory(knowledge: Knowledge, rule_id: str, system: UnitSystem) -> Memory[T]:
        rule = knowledge.rules[rule_id]
        return Memory([Node("name", detail=rule.slot), *expressions_of(rule)])

    @wraps(say)
    def again(run: Run, rule: Rule, system: UnitSystem) -> T:
        return memory(run.knowledge, rule.id, system).recall(run.scope, say, run, rule, system)

    return again
