"""The smallest changes that mend a failing design. Each is proven by a review of the changed design."""

from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

from expert.engine.compiled import Engine
from expert.language.citations import Source
from expert.language.errors import listed
from expert.language.units import UnitSystem
from expert.tasks.design import Design
from expert.tasks.read_design import DesignLike
from expert.tasks.reviewing import Review, review
from expert.tasks.searching.change import Change, differences
from expert.tasks.searching.levers import Lever, levers
from expert.tasks.searching.other_bearings import other_bearings
from expert.tasks.searching.outcome import checks_with, open_checks, statuses
from expert.tasks.searching.scan import edge, walk
from expert.tasks.searching.settings import number

MOST_CHANGES = 4


class Offer(NamedTuple):
    text: str
    # By input, as `--set` takes them: an empty text takes an input out.
    changes: dict[str, str]
    # The same for each step of a duty cycle that changes.
    step_changes: dict[str, dict[str, str]]
    review: Review
    clears: tuple[str, ...]
    new_warnings: tuple[str, ...]
    caveats: tuple[str, ...]
    sources: tuple[Source, ...]
    inferred: bool

    @property
    def design(self) -> Design:
        return self.review.design

    def to_dict(self) -> dict[str, Any]:
        return {
            "text": self.text,
            "changes": self.changes,
            "step_changes": self.step_changes,
            "verdict": self.review.verdict,
            "clears": list(self.clears),
            "still_failing": list(self.review.failing),
            "undecided": list(open_checks(self.review)),
            "new_warnings": list(self.new_warnings),
            "caveats": list(self.caveats),
            "inferred": self.inferred,
            "sources": [source.to_dict() for source in self.sources],
        }


class Remedies(NamedTuple):
    review: Review
    # Each clears every failure or, if none does, as many as any can.
    offers: tuple[Offer, ...]

    def to_dict(self) -> dict[str, Any]:
        return {
            "name": self.review.name,
            "verdict": self.review.verdict,
            "failing": list(self.review.failing),
            "offers": [offer.to_dict() for offer in self.offers],
        }


def remedies(design: DesignLike, *, engine: Engine | None = None, units: UnitSystem = "si") -> Remedies:
    """Search for changes that clear the design's failures and cause none. One that does not fail gets none.

    Raises InputError for a mapping that cannot be read.
    """
    reviewed = review(design, engine=engine, units=units)
    return Remedies(reviewed, offers_for(reviewed))


def offers_for(start: Review, fixed: Iterable[str] = ()) -> tuple[Offer, ...]:
    """`fixed` names the inputs that must stay as they are."""
    search, found = _Search(start, set(fixed)), list[_Path]()
    paths = [_Path((), start)] if start.failing else []
    for _ in range(MOST_CHANGES):
        longer: dict[frozenset[str], _Path] = {}
        for path in paths:
            for lever in levers(path.review):
                names = path.names | {lever.name}
                # Whatever contains a whole cure is not among the smallest.
                needless = any(not other.review.failing and other.names <= names for other in found)
                if needless or names in longer or lever.name in path.names | search.fixed:
                    continue
                if step := search.pull(path, lever):
                    longer[names] = step
                    found += [] if set(step.review.failing) - set(start.failing) else [step]
        paths = [path for path in longer.values() if path.review.failing]
    fewest = min((len(path.review.failing) for path in found), default=0)
    best = [path for path in found if len(path.review.failing) == fewest < len(start.failing)]
    return tuple(_offer(start, path) for path in best if not any(other.names < path.names for other in best))


class _Path(NamedTuple):
    steps: tuple[tuple[Lever, Change], ...]
    review: Review

    @property
    def names(self) -> frozenset[str]:
        return frozenset(lever.name for lever, _ in self.steps)


class _Search:
    def __init__(self, start: Review, fixed: set[str]) -> None:
        self.start = start
        self.fixed = fixed
        self.open = set(open_checks(start))

    def pull(self, path: _Path, lever: Lever) -> _Path | None:
        """The smallest move of the lever that leaves the fewest failures, if it cures one."""
        if lever.scales:
            return self._scale(path, lever)
        best = None
        for change in other_bearings(lever) if lever.name == "bearing" else lever.choices():
            step = self._tried(path, lever, change)
            if step and (best is None or self._harm(step) < self._harm(best)):
                best = step
                if not step.review.failing:
                    break
        return best

    def _scale(self, path: _Path, lever: Lever) -> _Path | None:
        def tried(value: float) -> _Path | None:
            return self._tried(path, lever, lever.change_to(value))

        found: tuple[tuple[int, int], float, float] | None = None
        above = lever.present
        for value in walk(lever, lever.present, lever.present * number(lever.entry, "down_to")):
            if (step := tried(value)) and (found is None or self._harm(step) < found[0]):
                found = self._harm(step), value, above
                if not step.review.failing:
                    break
            above = value
        if found is None:
            return None
        harm, good, bad = found
        return tried(edge(lever, good, bad, lambda v: bool((s := tried(v)) and self._harm(s) <= harm))[0])

    def _harm(self, path: _Path) -> tuple[int, int]:
        failing = path.review.failing
        return len(failing), len(set(failing) - set(self.start.failing))

    def _tried(self, path: _Path, lever: Lever, change: Change) -> _Path | None:
        after = lever.reviewed(change.design)
        gone = set(path.review.failing) - set(after.failing)
        # A check that is now undecided, waived or out of scope is not cured, unless its subject is gone.
        removed = lever.entry.texts("removes")
        cured = (
            statuses(after, check) <= {"pass", "warn", None if check in removed else "pass"} for check in gone
        )
        if gone and all(cured) and self.open.issuperset(open_checks(after)):
            return _Path((*path.steps, (lever, change)), after)
        return None


def _offer(start: Review, path: _Path) -> Offer:
    before, after = start.design, path.review.design
    text = listed(change.text for _, change in path.steps)
    warned = checks_with(start, "warn")
    return Offer(
        text=f"{text[0].upper()}{text[1:]}.",
        changes=differences(before.values, after.values, start),
        step_changes=dict(_step_changes(start, after)),
        review=path.review,
        clears=tuple(check for check in start.failing if check not in path.review.failing),
        new_warnings=tuple(check for check in checks_with(path.review, "warn") if check not in warned),
        caveats=tuple(dict.fromkeys(caveat for _, change in path.steps for caveat in change.caveats)),
        sources=tuple(dict.fromkeys(source for lever, _ in path.steps for source in lever.entry.sources)),
        inferred=any(lever.entry.flag("inferred") for lever, _ in path.steps),
    )


def _step_changes(start: Review, after: Design) -> Iterator[tuple[str, dict[str, str]]]:
    for old, new in zip(start.design.steps, after.steps, strict=True):
        if changes := differences(old.values, new.values, start):
            yield old.name, changes
