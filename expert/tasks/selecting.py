"""Rank the catalogue's bearings for a duty, by a full review of each."""

from functools import cached_property
from typing import TYPE_CHECKING, Any

from expert.engine.compiled import Engine
from expert.language.errors import listed
from expert.language.units import UnitSystem
from expert.tasks.bearing import Remark
from expert.tasks.design import Design
from expert.tasks.knowledge import default_engine
from expert.tasks.read_design import DesignLike, as_design
from expert.tasks.replacing.duty import own_inputs
from expert.tasks.results import fact
from expert.tasks.searching.change import differences
from expert.tasks.searching.outcome import checks_with, open_checks, usage
from expert.tasks.searching.pool import pool, ranges
from expert.tasks.searching.settings import setting
from expert.tasks.searching.trial import Duty, Trial, nearest_miss

if TYPE_CHECKING:
    from expert.tasks.searching.relaxing import Relaxation


def select(design: DesignLike, *, engine: Engine | None = None, units: UnitSystem = "si") -> "Selection":
    """Review every bearing that suits the application. Raises InputError for an unreadable mapping."""
    engine = engine or default_engine()
    return Selection(as_design(design, engine.knowledge), engine, units)


class Selection:
    def __init__(self, design: Design, engine: Engine, units: UnitSystem = "si") -> None:
        self.design = design
        self.knowledge = engine.knowledge
        self.units = units
        self.duty = duty = Duty(design, engine, units)
        names = setting(self.knowledge, "selection-wishes").texts("inputs")
        self.wishes = {name: design.values[name] for name in names if name in design.values}
        trials = [Trial(stock, duty) for stock in pool(duty.facts, self.wishes, self.knowledge)]
        self.rejected = tuple(trial for trial in trials if trial.checks)
        standing = [trial for trial in trials if not trial.checks]
        # The inputs without which no bearing can be sized.
        self.missing = self._missing(standing)
        # Lightest first. One whose life is undecided may be far too small, so it comes after the rest.
        self.candidates = (
            () if self.missing else tuple(sorted(standing, key=lambda trial: not trial.is_sized))
        )

    def __repr__(self) -> str:
        return f"<Selection for {self.design.name}: {len(self.candidates)} candidates>"

    @cached_property
    def best(self) -> Trial | None:
        """The lightest that passes, or else the lightest that may."""
        passing = (trial for trial in self.candidates if trial.verdict == "pass")
        return next(passing, self.candidates[0] if self.candidates else None)

    @property
    def verdict(self) -> str:
        """pass if a bearing passes, fail if all are ruled out, else incomplete."""
        return self.best.verdict if self.best else "incomplete" if self.missing else "fail"

    @cached_property
    def relaxations(self) -> "tuple[Relaxation, ...]":
        """If nothing fits: the changes after which a bearing does."""
        if self.verdict != "fail":
            return ()
        from expert.tasks.searching.relaxing import relaxations

        return relaxations(self.duty, self.wishes, self.rejected)

    @cached_property
    def nearest_miss(self) -> Trial | None:
        """If nothing fits: the bearing that comes closest."""
        return nearest_miss(self.rejected) if self.verdict == "fail" else None

    @cached_property
    def notes(self) -> tuple[Remark, ...]:
        """What was assumed, and what was left out."""
        duty, facts = self.duty, self.knowledge.facts
        notes = [Remark(f"{note}.") for note in self.design.notes.values()]
        if duty.assumes_life:
            life = fact(duty.review.run, duty.target.name, self.units)
            notes.append(Remark(f"Assumed {duty.life.phrase}: {life.shown}. {life.remark}", life.sources))
        if "family" not in self.wishes:
            notes += [
                Remark.of(entry, {}) for entry in ranges(duty.facts, self.knowledge) if entry.texts("note")
            ]
        own = [name for name in own_inputs(self.design, self.knowledge) if name in self.design.values]
        if left := [facts[name].phrase for name in own if name not in self.wishes]:
            notes.append(Remark(f"Left out, as describing one particular bearing: {listed(left)}."))
        if self.design.waivers:
            notes.append(Remark("The design's waivers were granted for its own bearing, so none is applied."))
        return tuple(notes)

    def to_dict(self) -> dict[str, Any]:
        return {
            "name": self.design.name,
            "verdict": self.verdict,
            "best": self.best.designation if self.best else None,
            "candidates": [_candidate(trial) for trial in self.candidates],
            "rejected": [{"designation": t.designation, "checks": list(t.checks)} for t in self.rejected],
            "missing": list(self.missing),
            "relaxations": [item.to_dict() for item in self.relaxations],
            "notes": [note.to_dict() for note in self.notes],
        }

    def _missing(self, standing: list[Trial]) -> tuple[str, ...]:
        if any(trial.is_sized for trial in standing):
            return ()
        if not standing and ("machine" in self.duty.facts or self.rejected):
            return ()
        finding = (standing[-1].review if standing else self.duty.review).finding(self.duty.sizing_check)
        lacking = finding.missing if finding else ()
        return tuple(name for name in lacking if self.knowledge.facts[name].group != "bearing")


def margins(trial: Trial) -> dict[str, float]:
    """For each check with a numeric limit, the share of that limit which is used."""
    decided = (*checks_with(trial.review, "pass"), *checks_with(trial.review, "warn"))
    return {check: used for check in decided if (used := usage(trial.review, check)) is not None}


def _candidate(trial: Trial) -> dict[str, Any]:
    cells, review = trial.stock.cells, trial.review
    return {
        "designation": trial.designation,
        "verdict": trial.verdict,
        **{name: cells.get(name) for name in ("maker", "family", "mass", "dynamic_rating")},
        **trial.figures,
        "assumed": differences(
            trial.duty.design.changed({"bearing": trial.designation}).values, trial.design.values, review
        ),
        "usage": margins(trial),
        "warnings": list(checks_with(review, "warn")),
        "undecided": list(open_checks(review)),
    }
