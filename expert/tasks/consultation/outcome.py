"""A goal's result, from the task that gives it."""

from typing import Any, NamedTuple

from expert.engine.compiled import Engine
from expert.language.units import UnitSystem
from expert.tasks.consultation.agenda import with_proposals
from expert.tasks.consultation.goals import Goal
from expert.tasks.design import Design
from expert.tasks.replace import replace
from expert.tasks.reviewing import Review


class Outcome(NamedTuple):
    # select, review, replace, plan or diagnose.
    kind: str
    # The answers with what was chosen for them; this is the design to save.
    design: Design
    review: Review
    # What the task of that kind returned.
    value: Any
    verdict: str

    def to_dict(self) -> dict[str, Any]:
        return {"kind": self.kind, "verdict": self.verdict, "value": self.value and self.value.to_dict()}


def outcome(design: Design, goal: Goal, engine: Engine, units: UnitSystem) -> Outcome:
    final = with_proposals(design, goal, engine)
    review = Review(final, engine, units)
    if goal.result == "replace" and "bearing" in design.values:
        value = replace(str(design.values["bearing"]), engine=engine, units=units)
        return Outcome(goal.result, final, review, value, "pass")
    return Outcome(goal.result, final, review, review, review.verdict)
