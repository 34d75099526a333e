"""The `when` and `unless` of a schedule's or route's entry, made quick to ask of every row."""

from collections.abc import Callable, Mapping
from operator import itemgetter
from typing import Any

from expert.language.model import Knowledge
from expert.tasks.knowledge.data_entries import DataEntry

Condition = Callable[[Mapping[str, Any]], bool]


def condition_of(entry: DataEntry, knowledge: Knowledge) -> Condition:
    named = [*entry.mapping("when"), *entry.mapping("unless")]
    for name in named:
        if name not in knowledge.facts:
            raise entry.fault(f"there is no fact {name}")
    answers: dict[Any, bool] = {}
    read = itemgetter(*named) if named else len

    def holds(values: Mapping[str, Any]) -> bool:
        if (key := read(values)) not in answers:
            answers[key] = entry.holds(values)
        return answers[key]

    return holds
