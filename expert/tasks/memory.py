"""Remembers what a rule's result reads like. The rows of a plant share most of their results."""

import json
from collections.abc import Callable, Mapping
from functools import wraps
from operator import itemgetter
from typing import Any, Protocol, TypeVar

from expert.engine.run import Run
from expert.language.expression import walk
from expert.language.model import Rule
from expert.language.templates import placeholders
from expert.language.units import UnitSystem

T = TypeVar("T")

# Each store is emptied when it is full, which keeps a long stream's memory flat.
_KEPT = 6000
_KeyMaker = Callable[[Mapping[str, Any], Mapping[str, Any]], object]


class _HasDict(Protocol):
    def to_dict(self) -> dict[str, Any]: ...


def remembered(make: Callable[[Run, Rule, UnitSystem], T]) -> Callable[[Run, Rule, UnitSystem], T]:
    """For a function that reads nothing of the run but what the rule itself names."""
    # Holding a rule keeps its id from passing to another.
    rules: dict[int, tuple[Rule, _KeyMaker | None]] = {}
    results: dict[object, tuple[Rule, T]] = {}

    @wraps(make)
    def recall(run: Run, rule: Rule, system: UnitSystem) -> T:
        if len(results) > _KEPT or len(rules) > _KEPT:
            results.clear()
            rules.clear()
        seen = rules.get(id(rule))
        if seen is None:
            # A single review would gain nothing, so it pays nothing.
            rules[id(rule)] = rule, None
            return make(run, rule, system)
        key_of = seen[1] or _key_maker(rule)
        rules[id(rule)] = rule, key_of
        key = id(rule), system, key_of(run.values, run.stated)
        found = results.get(key)
        if found is None:
            found = results[key] = rule, make(run, rule, system)
        return found[1]

    return recall


def _key_maker(rule: Rule) -> _KeyMaker:
    templates = [*rule.texts.values(), *(note.text for note in rule.notes)]
    roots = [rule.when, rule.value, rule.essential, *(note.when for note in rule.notes)]
    roots += [
        *(node for text in templates for node in placeholders(text)),
        *filter(None, (rule.measure or ())[1:]),
    ]
    nodes = [node for root in roots for node in walk(root)]
    read = itemgetter(rule.slot, *{n.detail for n in nodes if n.op == "name"}, *(rule.measure or ())[:1])
    given = tuple({node.detail for node in nodes if node.op == "given"})
    return lambda values, stated: (read(values), *map(stated.get, given))


_encode = json.JSONEncoder(allow_nan=False, check_circular=False).encode
_texts: dict[int, tuple[_HasDict, str]] = {}


def json_of(item: _HasDict) -> str:
    """The JSON of an immutable result. A remembered result is the same object, so it is written once."""
    found = _texts.get(id(item))
    if found is None:
        if len(_texts) > _KEPT:
            _texts.clear()
        found = _texts[id(item)] = item, _encode(item.to_dict())
    return found[1]
