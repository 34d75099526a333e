"""Carry a design's duty over from the old bearing to a new one."""

from collections.abc import Iterable

from expert.language.errors import Invalid, listed
from expert.language.model import Knowledge
from expert.tasks.bearing import Bearing, Shelf
from expert.tasks.design import Design

# The vocabulary's group for the inputs that describe one particular bearing.
_OWN_GROUP = "bearing"


def own_inputs(design: Design, knowledge: Knowledge) -> list[str]:
    """The inputs of the design that describe its bearing, and so say nothing of another."""
    named = [*design.values, *design.unknown, *(name for step in design.steps for name in step.values)]
    return [name for name in dict.fromkeys(named) if knowledge.facts[name].group == _OWN_GROUP]


def with_bearing(design: Design, designation: str, knowledge: Knowledge) -> Design:
    """The same duty on another bearing. Waivers were granted for the old one, so none is kept."""
    own = own_inputs(design, knowledge)
    steps = tuple(
        step._replace(
            values={name: value for name, value in step.values.items() if name not in own},
            typed={name: text for name, text in step.typed.items() if name not in own},
        )
        for step in design.steps
    )
    changed = design.changed({**dict.fromkeys(own), "bearing": designation})
    unknown = tuple(name for name in changed.unknown if name not in own)
    return changed._replace(steps=steps, waivers=(), unknown=unknown)


def as_described(old: Bearing, design: Design, shelf: Shelf) -> Bearing | None:
    """The old bearing with the maker and figures that the design states; None if it has another one."""
    maker = design.values.get("maker")
    try:
        mine = shelf.bearing(
            str(design.values.get("bearing", old.reading.text)), (maker and str(maker)) or None
        )
    except Invalid:
        return None
    makers = {bearing.figures.get("maker") for bearing in (old, mine)} - {None}
    if mine.reading.squashed != old.reading.squashed or len(makers) > 1:
        return None
    # Whichever of the two names the maker, or the sleeve, knows more.
    if maker and "maker" not in old.figures:
        old = shelf.bearing(old.reading.text, str(maker))
    if mine.reading.sleeve and not old.reading.sleeve:
        old = mine
    own = own_inputs(design, shelf.knowledge)
    stated = {name: value for name, value in design.values.items() if name in own and name in shelf.figures}
    return old._replace(figures={**old.figures, **stated})


def what_was_left(design: Design, knowledge: Knowledge) -> Iterable[str]:
    left = [knowledge.facts[name].phrase for name in own_inputs(design, knowledge) if name != "bearing"]
    if left:
        yield f"Left out of the reviews, since they describe the design's own bearing: {listed(left)}."
    if design.waivers:
        checks = listed(dict.fromkeys(waiver.check for waiver in design.waivers))
        yield f"What was waived for the design's own bearing ({checks}) is not waived for a replacement."
