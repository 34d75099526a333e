"""Runs productions in durable-rules.

It is sent nothing but small whole numbers: which fact, whether it is known, and which of the texts
that the rules name it equals. Its parser fails on `1e-05`, and does not decode escapes in a text.
"""

import json
import threading
import weakref
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from expert.engine.rete.library import library
from expert.engine.rete.patterns import Pattern, Production, Symbol
from expert.engine.rete.rulesets import START, rulesets
from expert.language.evaluate import Scope
from expert.language.gaps import Gap, Value
from expert.language.tables import Table

_STATE_ID = "0"
_ANY_OTHER_VALUE = 0
# What asserting a fact answers.
_MATCHED, _MATCHED_NOTHING = 0, 1


class Ruleset:
    """One ruleset of durable-rules, freed with this object."""

    def __init__(self, productions: list[Production]) -> None:
        self._core = library()
        self._productions = {f"p{i}": production for i, production in enumerate(productions)}
        self.numbers = {START: 0}
        self._symbols: dict[Symbol, int] = {}
        rules = {name: production.patterns for name, production in self._productions.items()}
        definition = {
            name: {"all": [{f"m{i}": self._tests(pattern)} for i, pattern in enumerate(patterns)]}
            for name, patterns in {"start": (Pattern(START),), **rules}.items()
        }
        self._handle = self._core.create_ruleset("rules", json.dumps(definition))
        weakref.finalize(self, self._core.delete_ruleset, self._handle)
        self._state: int | None = None
        # Deleting a state frees two pointers that nothing sets until a rule has fired in it.
        self.assert_fact(START, True)
        list(self.matches())
        self.clear()

    def _tests(self, pattern: Pattern) -> dict[str, Any]:
        def number(symbol: Symbol) -> int:
            return self._symbols.setdefault(symbol, len(self._symbols) + 1)

        tests: list[dict[str, Any]] = [{"fact": self.numbers.setdefault(pattern.fact, len(self.numbers))}]
        if pattern.known is not None:
            tests.append({"known": int(pattern.known)})
        if pattern.equals is not None:
            tests.append({"symbol": number(pattern.equals)})
        tests += [{"$neq": {"symbol": number(symbol)}} for symbol in pattern.differs_from]
        return {"$and": tests}

    def assert_fact(self, fact: str, value: object) -> None:
        number, known = self.numbers[fact], int(not isinstance(value, Gap))
        is_symbol = isinstance(value, str | bool) and value in self._symbols
        symbol = self._symbols[value] if is_symbol else _ANY_OTHER_VALUE  # type: ignore[index]
        # Without an id, a fact is known by a hash of its content, and dropped if two hashes collide.
        message = f'{{"id": "{number}", "fact": {number}, "known": {known}, "symbol": {symbol}}}'
        answer, self._state = self._core.assert_fact(self._handle, message)
        if answer not in (_MATCHED, _MATCHED_NOTHING):
            raise RuntimeError(f"durable-rules dropped the fact {fact} (answer {answer})")

    def matches(self) -> Iterator[Production]:
        """Empties the agenda."""
        started = self._core.start_action_for_state(self._handle, self._state)
        match = started and started[1]
        while match:
            (name,) = json.loads(match)
            if name in self._productions:
                yield self._productions[name]
            match = self._core.complete_and_start_action(self._handle, self._state)

    def clear(self) -> None:
        if self._state is not None:
            self._state = None
            self._core.delete_state(self._handle, _STATE_ID)


class Network:
    def __init__(self, productions: Iterable[Production], tables: Mapping[str, Table]) -> None:
        self.rulesets = [Ruleset(part) for part in rulesets(productions)]
        self._tables = tables
        self._readers: dict[str, list[Ruleset]] = {}
        for ruleset in self.rulesets:
            for fact in ruleset.numbers:
                self._readers.setdefault(fact, []).append(ruleset)
        self._one_run_at_a_time = threading.Lock()

    def chain(self, premises: Mapping[str, Value], stated: Mapping[str, Value]) -> dict[str, Any]:
        """Asserts the premises, then whatever a match concludes, until nothing matches. Returns all facts."""
        facts: dict[str, Any] = {START: True, **premises}
        scope = Scope(facts, stated, self._tables)
        with self._one_run_at_a_time:
            try:
                news = list(facts)
                while news:
                    agenda = self._matches(news, facts)
                    news = []
                    # The actions run here, outside the library, so their exceptions reach the caller.
                    for _, concludes, action in agenda:
                        if concludes not in facts:
                            facts[concludes] = action(scope)
                            news.append(concludes)
            finally:
                for ruleset in self.rulesets:
                    ruleset.clear()
        return facts

    def _matches(self, news: list[str], facts: Mapping[str, Any]) -> list[Production]:
        touched: dict[Ruleset, None] = {}
        for fact in news:
            for ruleset in self._readers.get(fact, ()):
                ruleset.assert_fact(fact, facts[fact])
                touched[ruleset] = None
        return [production for ruleset in touched for production in ruleset.matches()]
