"""What a review says of inputs that did not count as their author may think."""

from collections.abc import Iterable, Iterator, Mapping

from expert.engine.run import Run
from expert.language.errors import listed
from expert.language.evaluate import visited
from expert.language.expression import Node, walk
from expert.language.gaps import NOT_APPLICABLE
from expert.language.model import Knowledge, Rule
from expert.language.templates import placeholders
from expert.language.units import UnitSystem, in_system
from expert.tasks.data_entries import data_entries
from expert.tasks.design import Design
from expert.tasks.firing import in_step


def notices(
    design: Design, runs: Mapping[str, Run], slots: Iterable[str], system: UnitSystem
) -> Iterator[str]:
    """`slots` are the review's checks and advice."""
    knowledge, roots = next(iter(runs.values())).knowledge, list(slots)
    if bare := list(_bare_numbers(design, knowledge, system)):
        yield f"Numbers without a unit are metric, so {listed(bare)}."
    if replaced := _replaced(design, knowledge):
        yield f"Not used, since every step of the duty cycle states its own: {listed(replaced)}."
    stated = set(design.values).union(*(step.values for step in design.steps))
    unread = stated.difference(
        replaced, design.assumed, *(_within_reach(run, roots) for run in runs.values())
    )
    for entry in data_entries(knowledge, "unchecked-inputs"):
        named = sorted(n for n in unread if {n, knowledge.facts[n].group} & set(entry.texts("inputs")))
        unread.difference_update(named)
        yield from (f"{text} {listed(named)}." for text in entry.texts("text") if named)
    if unread:
        yield f"No check of this machine and bearing reads {listed(sorted(unread))}."


def _bare_numbers(design: Design, knowledge: Knowledge, system: UnitSystem) -> Iterator[str]:
    """Those that a reader of this system would take for another figure."""
    for name, text in design.typed.items():
        spec, value = knowledge.facts[name], design.values[name]
        if value and text[-1:].isdigit() and in_system(1, spec.unit, system)[0] != 1:
            yield f"{name} {text} is {spec.show(value, system)}"


def _replaced(design: Design, knowledge: Knowledge) -> list[str]:
    used = (in_step(design.values, step, knowledge).keys() - step.values.keys() for step in design.steps)
    return sorted(set(design.values).difference(*used)) if design.steps else []


def _within_reach(run: Run, slots: list[str]) -> set[str]:
    """Every slot that a rule beneath these reads, unless the rule is ruled out."""
    found, pending = set[str](), list(slots)
    while pending:
        if (slot := pending.pop()) in found:
            continue
        found.add(slot)
        if spec := run.knowledge.facts.get(slot):
            pending += filter(None, (spec.read_from, spec.total_of))
        for rule in run.knowledge.slots[slot].writers:
            applies = run.evaluate(rule.when)
            is_out = applies is False or applies is NOT_APPLICABLE
            nodes = visited(rule.when, run.scope) if is_out else _nodes(rule)
            pending += (node.detail for node in nodes if node.op in ("name", "given"))
    return found


def _nodes(rule: Rule) -> Iterator[Node]:
    for root in (rule.when, rule.value, rule.essential, *(note.when for note in rule.notes)):
        yield from walk(root)
    for text in (*rule.texts.values(), *(note.text for note in rule.notes)):
        yield from placeholders(text)
