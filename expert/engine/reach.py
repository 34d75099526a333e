"""Whether a fact can bear on some conclusions at all, once the rules that are ruled out are left aside."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Sequence
from functools import lru_cache

from expert.engine.run import Run
from expert.language.evaluate import visited
from expert.language.expression import Node, walk
from expert.language.gaps import NOT_APPLICABLE
from expert.language.model import Knowledge
from expert.language.templates import placeholders


def unread_by(slots: Sequence[str], facts: Iterable[str], runs: Collection[Run]) -> set[str]:
    return {fact for fact in facts if not any(_is_read(fact, slots, run) for run in runs)}


def _is_read(fact: str, slots: Sequence[str], run: Run) -> bool:
    above = _above(run.knowledge, fact)
    pending = [slot for slot in slots if slot in above]
    found = set(pending)
    while pending and fact not in found:
        read = above.intersection(_read_by(pending.pop(), run.knowledge, run)) - found
        found |= read
        pending += sorted(read)
    return fact in found


@lru_cache(1024)
def _above(knowledge: Knowledge, fact: str) -> frozenset[str]:
    """The fact, and every slot that might rest on it in some design."""
    readers, found, pending = _readers(knowledge), {fact}, [fact]
    while pending:
        new = readers[pending.pop()] - found
        found |= new
        pending += new
    return frozenset(found)


@lru_cache(8)
def _readers(knowledge: Knowledge) -> dict[str, set[str]]:
    readers = defaultdict[str, set[str]](set)
    for slot in knowledge.slots:
        for name in _read_by(slot, knowledge):
            readers[name].add(slot)
    return readers


def _read_by(slot: str, knowledge: Knowledge, run: Run | None = None) -> Iterator[str]:
    """Of a rule that the run rules out, only the condition that does so."""
    if spec := knowledge.facts.get(slot):
        yield from filter(None, (spec.read_from, spec.total_of))
    for rule in knowledge.slots[slot].writers:
        if run and ((applies := run.evaluate(rule.when)) is False or applies is NOT_APPLICABLE):
            yield from _names(visited(rule.when, run.scope))
        else:
            yield from _all_read(knowledge, rule.id)


@lru_cache(4096)
def _all_read(knowledge: Knowledge, rule_id: str) -> frozenset[str]:
    rule = knowledge.rules[rule_id]
    roots = [rule.when, rule.value, rule.essential, *(note.when for note in rule.notes)]
    for text in (*rule.texts.values(), *(note.text for note in rule.notes)):
        roots += placeholders(text)
    return frozenset(_names(node for root in roots for node in walk(root)))


def _names(nodes: Iterable[Node]) -> Iterator[str]:
    return (node.detail for node in nodes if node.op in ("name", "given"))
