"""Both engines against `interpret`, on rules that nobody would write."""

from collections import Counter
from random import Random

import pytest
from draws import draws
from random_rules import RandomNetwork

from expert.engine.provenance import graph_to_dict, provenance
from expert.engine.run import Run
from expert.engine.settle import interpret
from expert.language.gaps import Gap
from expert.text.errors import KnowledgeError


@pytest.fixture(scope="session")
def cases():
    networks = (RandomNetwork(Random(seed)) for seed in range(60))
    return [(network, [network.stated() for _ in range(12)]) for network in networks]


def firing_of(engine, stated):
    try:
        return engine.fire(stated)
    except KnowledgeError:
        return None


def exactly(firing):
    """By repr, since 1.0 == True."""
    if firing is None:
        return None
    values = {name: repr(value) for name, value in firing.values.items()}
    derivable = {name: (repr(value), rule) for name, (value, rule) in firing.derivable.items()}
    return values, dict(firing.fired), derivable


def test_engines_give_the_reference_values_rules_and_derivable_values(cases, real_engine, reference):
    for network, designs in cases[: draws(len(cases))]:
        engine, expected = real_engine(network.knowledge), reference(network.knowledge)
        for stated in designs:
            found = exactly(firing_of(engine, stated))
            assert found == exactly(firing_of(expected, stated)), (network.entries, stated)


def test_engines_give_the_reference_provenance(cases, real_engine, reference):
    for network, (stated, *_) in cases[: draws(len(cases))]:
        knowledge = network.knowledge
        firings = [firing_of(make(knowledge), stated) for make in (real_engine, reference)]
        if firings[1]:
            found, expected = (provenance(Run(knowledge, stated, f), knowledge.slots) for f in firings)
            assert graph_to_dict(found) == graph_to_dict(expected)


def test_the_networks_reach_every_kind_of_result(cases):
    seen = Counter()
    for network, designs in cases:
        for stated in designs:
            try:
                firing = interpret(network.knowledge, stated)
            except KnowledgeError:
                seen["conflict"] += 1
                continue
            seen["derivable"] += len(firing.derivable)
            for name, rule_id in firing.fired.items():
                if rule := network.knowledge.rules.get(rule_id):
                    value = firing.values[name]
                    seen[str(value) if isinstance(value, Gap) or rule.kind == "check" else "known"] += 1
                    seen.update(
                        kind for kind in ("is_default", "if_known", "overrides") if getattr(rule, kind)
                    )
    kinds = "conflict derivable known unknown not-covered not-applicable pass warn fail"
    assert {*kinds.split(), "is_default", "if_known", "overrides"} <= {k for k, n in seen.items() if n >= 20}
