"""What a goal's rules still lack, and which of it to ask for first."""

from collections import Counter
from collections.abc import Iterator
from functools import cached_property

from expert.engine.compiled import Engine
from expert.engine.needs import Need, Needs
from expert.engine.run import Run, run
from expert.language.gaps import NOT_APPLICABLE, NOT_COVERED, Gap
from expert.tasks.consultation.goals import Goal, details
from expert.tasks.data_entries import data_entries
from expert.tasks.design import Design
from expert.tasks.findings import is_essential
from expert.tasks.firing import fire
from expert.tasks.read_design import SHARE


def with_proposals(design: Design, goal: Goal, engine: Engine) -> Design:
    """With the recommended value, marked as assumed, for each input that the goal proposes."""
    if not goal.proposes:
        return design
    values = next(iter(fire(design, engine).values())).values
    proposed = {
        name: value
        for name, fact in goal.proposes.items()
        if isinstance(values[name], Gap) and not isinstance(value := values[fact], Gap)
    }
    return design.changed(proposed, assumed=True)


class Agenda:
    def __init__(
        self, design: Design, goal: Goal, engine: Engine, barred: frozenset[str] = frozenset()
    ) -> None:
        """`barred` inputs are never asked for."""
        self.design = design
        self.goal = goal
        self.engine = engine
        self.closed = {*barred, *design.unknown, *design.values, SHARE}
        # One for each step of a duty cycle.
        self.searches = [Needs(self._given_up(step)) for step in fire(design, engine).values()]

    @cached_property
    def lacking(self) -> list[list[Need]]:
        """For each open conclusion what it lacks, its conditions first."""
        unasked = self.closed.union(self.goal.proposes)
        found = (
            [need for need in needs.of(slot) if need.fact not in unasked]
            for needs in self.searches
            for slot in self._slots()
            if not _is_detail(needs.run, slot)
        )
        return [needs for needs in found if needs]

    @cached_property
    def next(self) -> Need | None:
        """Of the inputs that some conclusion lacks first, the one that most of them lack."""
        if not self.lacking:
            return None
        votes = Counter(need.fact for needs in self.lacking for need in needs)
        best = max((needs[0] for needs in self.lacking), key=lambda need: votes[need.fact])
        # What follows from answers that are wanted anyway need not be asked.
        lacked = ({need.fact for need in needs} for needs in self.lacking)
        anyway = {name for names in lacked if best.fact not in names for name in names}
        way = next(
            (way for way in self.searches[0].other_ways(best.fact) if anyway.issuperset(way)), (best.fact,)
        )
        return self.need_for(way[0])

    def need_for(self, fact: str) -> Need:
        """With the shortest chain from a conclusion to it, that of an essential check if there is one."""
        found = [need for needs in self.lacking for need in needs if need.fact == fact and need.chain]
        step = self.searches[0].run
        return min(
            found or [need for need in self.optional if need.fact == fact],
            key=lambda need: (not need.chain or not is_essential(step, need.chain[0].slot), len(need.chain)),
            default=Need(fact),
        )

    def ways(self, need: Need) -> list[tuple[str, ...]]:
        """The sets of other inputs that would do instead: those that give it, then those that it serves."""
        knowledge, needs = self.engine.knowledge, self.searches[0]
        ways = needs.other_ways(need.fact)
        if need.fact != "bearing":
            for name in (rule.name for rule in reversed(need.chain) if rule.kind == "derive"):
                ways += [(name,)] if knowledge.facts[name].is_input else needs.other_ways(name)
            # A way's only input may have a twin, as a mass has a weight.
            singles = [way[0] for way in ways if len(way) == 1]
            ways += [twin for name in singles for twin in needs.other_ways(name) if len(twin) == 1]
        elif need.chain:
            ways += [entry.texts("facts") for entry in data_entries(knowledge, "own-figures")]
        unstated = (tuple(name for name in way if name not in self.design.values) for way in ways)
        return list(
            dict.fromkeys(w for w in unstated if w and self.closed.isdisjoint(w) and need.fact not in w)
        )

    @cached_property
    def optional(self) -> list[Need]:
        """The other inputs that could change a conclusion."""
        found: dict[str, Need] = {}
        for needs in self.searches:
            for need in needs.optional(self._slots()):
                found.setdefault(need.fact, need)
        return [need for need in found.values() if need.fact not in self.closed]

    def _slots(self) -> Iterator[str]:
        yield from self.goal.facts
        if not self.goal.checks_once or self.goal.checks_once in self.design.values:
            yield from self.goal.conclusions

    def _given_up(self, step: Run) -> Run:
        """What nobody knows is as good as not covered, so the inputs that would only go with it are spared."""
        lost = {name for name in self.design.unknown if isinstance(step.values[name], Gap)}
        if not lost:
            return step
        facts = step.knowledge.facts.values()
        lost.update(
            s.name for s in facts if s.read_from in lost and step.values[s.name] is not NOT_APPLICABLE
        )
        return run(self.engine, {**step.stated, **dict.fromkeys(lost, NOT_COVERED)}, step.supplies)


def _is_detail(step: Run, slot: str) -> bool:
    waiting = details(step.knowledge)
    if not any(rule.id in waiting for rule in step.knowledge.slots[slot].writers):
        return False
    return all(rule.id in waiting for rule in step.candidates(slot)) and not is_essential(step, slot)
