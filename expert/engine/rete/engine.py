"""The engine that `--engine rete` selects."""

from collections.abc import Mapping

from expert.engine.rete.network import Network
from expert.engine.rete.productions import productions, settlement_of
from expert.engine.settle import Firing, Settled, can_be_stated, conclude
from expert.language.gaps import NOT_APPLICABLE, Value
from expert.language.model import Knowledge


class ReteEngine:
    name = "rete"

    def __init__(self, knowledge: Knowledge) -> None:
        self.knowledge = knowledge
        self.network = Network(productions(knowledge), knowledge.tables)
        slots = knowledge.slots.values()
        self._statable = {slot.name for slot in slots if can_be_stated(knowledge, slot)}
        # That nobody stated a fact is itself a premise: rules match on its state.
        self._unstated = {
            slot.name: conclude(knowledge, slot, Settled(NOT_APPLICABLE, None)).value
            for slot in slots
            if not slot.writers
        }

    def fire(self, stated: Mapping[str, Value]) -> Firing:
        taken = {name: value for name, value in stated.items() if name in self._statable}
        facts = self.network.chain(self._unstated | taken, stated)
        slots = self.knowledge.slots
        settled = {name: facts[settlement_of(name)] for name, slot in slots.items() if slot.writers}
        return Firing(
            {name: facts[name] for name in slots},
            {name: settled[name].rule if name in settled and name not in taken else None for name in slots},
            {name: settled[name] for name in settled if name in taken},
        )
