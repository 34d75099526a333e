"""Turns a mapping, as a person wrote it, into a design. All its faults are reported at once."""

import math
from collections.abc import Mapping
from typing import Any, NamedTuple, TypeAlias

from expert.language.errors import InputError, Invalid, Place, Problem, listed, quoted
from expert.language.gaps import Known
from expert.language.model import FactSpec, Knowledge
from expert.language.values import WrongDimension, fold_name, plain_text, read_value
from expert.language.yaml_reader import place_in
from expert.tasks.design import FORMAT, Design, Step, write_value
from expert.tasks.identify import identify
from expert.tasks.input_names import find_input, twin_for, why_no_input
from expert.tasks.waiver import read_waiver

DesignLike: TypeAlias = Design | Mapping[str, Any]

MAX_STEPS = 100
SHARE = "time_share"
_SECTIONS = ("format", "duty_cycle", "waivers", "goal", "assumed", "unknown")
_FOLDED_SECTIONS = {fold_name(section): section for section in _SECTIONS}
_BLANKS = ("", "-", "–", "—", "?", "n/a", "unknown", "tbd")


class _Stated(NamedTuple):
    values: dict[str, Known]
    typed: dict[str, str]
    places: dict[str, Place]


def as_design(design: DesignLike, knowledge: Knowledge) -> Design:
    return design if isinstance(design, Design) else read_design(design, knowledge)


def read_design(
    mapping: object,
    knowledge: Knowledge,
    place: Place = Place(),
    *,
    settings: Mapping[str, Any] | None = None,
    decimal: str | None = None,
) -> Design:
    """`settings` take the place of the mapping's values; `decimal` is the file's decimal mark, if known."""
    if not isinstance(mapping, Mapping):
        what = "it is empty" if mapping is None else "this is not a design"
        raise InputError.at(place, f"{what}; write one `name: value` on each line")
    reader = _Reader(knowledge, place, decimal)
    design = reader.design(mapping, settings or {})
    if reader.problems:
        raise InputError(sorted(reader.problems, key=lambda problem: problem.place.line))
    return design


def is_blank(raw: object) -> bool:
    return raw is None or (isinstance(raw, str) and raw.strip().casefold() in _BLANKS)


class _Reader:
    def __init__(self, knowledge: Knowledge, place: Place, decimal: str | None) -> None:
        self.knowledge = knowledge
        self.place = place
        self.decimal = decimal
        self.problems: list[Problem] = []
        self.notes: dict[str, str] = {}

    def fault(self, place: Place, field: object, cause: str) -> None:
        shown = str(field) if str(field).isprintable() and len(str(field)) <= 60 else quoted(field)
        self.problems.append(Problem(place, cause, shown))

    def design(self, mapping: Mapping[Any, Any], settings: Mapping[str, Any]) -> Design:
        keys = {key: _FOLDED_SECTIONS[f] for key in mapping if (f := fold_name(str(key))) in _FOLDED_SECTIONS}
        sections: dict[str, tuple[Any, Place]] = dict.fromkeys(_SECTIONS, (None, self.place))
        for key, section in keys.items():
            if sections[section][0] is not None:
                self.fault(place_in(mapping, key, self.place), key, f"{section} is stated twice")
            sections[section] = mapping[key], place_in(mapping, key, self.place)
        self.check_format(*sections["format"])
        replaced = {found.spec.name for key in settings if (found := find_input(key, self.knowledge))}
        stated = self.inputs(mapping, self.place, tuple(keys), replaced)
        self.decimal = None
        for mine, set_apart in zip(stated, self.inputs(settings, Place("--set")), strict=True):
            mine.update(set_apart)  # type: ignore[attr-defined]
        values, typed, places = stated
        if SHARE in values:
            self.fault(places[SHARE], SHARE, "this belongs in a step of the duty_cycle")
        self.check_designations(stated)
        waivers = (
            read_waiver(item, sections["waivers"][1], self.problems)
            for item in self.items(*sections["waivers"], "waivers")
        )
        guessed = self.names(*sections["assumed"], "assumed")
        return Design(
            values=values,
            typed=typed,
            place=self.place,
            steps=self.steps(*sections["duty_cycle"]),
            notes=self.notes,
            waivers=tuple(filter(None, waivers)),
            assumed=tuple(name for name in guessed if name in values and name not in replaced),
            unknown=tuple(name for name in self.names(*sections["unknown"], "unknown") if name not in values),
            goal=self.text(*sections["goal"], "goal"),
        )

    def check_format(self, raw: object, place: Place) -> None:
        if (text := self.text(raw, place, "format")) not in ("", str(FORMAT)):
            cause = (
                f"this release reads format {FORMAT}, not {quoted(text)}; a later release may have saved it"
            )
            raise InputError.at(place, cause, "format")

    def inputs(
        self, mapping: Mapping[Any, Any], outer: Place, skipped: tuple[Any, ...] = (), replaced: object = ()
    ) -> _Stated:
        stated = _Stated({}, {}, {})
        keys: dict[str, object] = {}
        for key, raw in mapping.items():
            if key in skipped:
                continue
            place, found = place_in(mapping, key, outer), find_input(str(key), self.knowledge)
            if found is None:
                self.fault(place, key, why_no_input(str(key), self.knowledge, _SECTIONS))
            elif is_blank(raw) or found.spec.name in replaced:  # type: ignore[operator]
                continue
            elif keys.setdefault(found.spec.name, key) != key:
                self.fault(
                    place, key, f"{found.spec.name} is already stated as {quoted(keys[found.spec.name])}"
                )
            else:
                try:
                    self.value(stated, found.spec, raw, found.unit)
                    stated.places[found.spec.name] = place
                except Invalid as error:
                    self.fault(place, key, self.explained(error, found.spec))
        return stated

    def value(self, stated: _Stated, spec: FactSpec, raw: object, unit: str | None) -> None:
        value, note = read_value(spec, raw, unit, self.decimal)
        stated.values[spec.name] = value
        if note:
            self.notes[spec.name] = note
        text = write_value(spec, value) if isinstance(raw, list | tuple) else plain_text(raw)
        # Keep only wording that means the same without the header's unit and the file's decimal mark.
        for candidate in (text, f"{text} {unit}"):
            if (unit is None and self.decimal is None and isinstance(raw, str)) or _reads_as(
                spec, candidate, value
            ):
                stated.typed[spec.name] = candidate
                return

    def explained(self, error: Invalid, spec: FactSpec) -> str:
        twin = twin_for(spec, error.spelling, self.knowledge) if isinstance(error, WrongDimension) else None
        return f"{error}; or state it as {twin}" if twin else str(error)

    def check_designations(self, stated: _Stated) -> None:
        try:
            identify(stated.values, self.knowledge)
        except Invalid as error:
            self.fault(stated.places["bearing"], "bearing", str(error))

    def text(self, raw: object, place: Place, field: str) -> str:
        try:
            return "" if raw is None else plain_text(raw)
        except Invalid as error:
            self.fault(place, field, str(error))
            return ""

    def items(self, raw: object, place: Place, field: str) -> list[Any]:
        if raw is None or isinstance(raw, list | tuple):
            return list(raw or ())
        self.fault(place, field, "this must be a list; begin each item with `- `")
        return []

    def names(self, raw: object, place: Place, field: str) -> list[str]:
        names = []
        for item in [raw] if isinstance(raw, str) else self.items(raw, place, field):
            if found := find_input(text := self.text(item, place, field), self.knowledge):
                names.append(found.spec.name)
            else:
                self.fault(place, field, f"{quoted(text)}: {why_no_input(text, self.knowledge)}")
        return list(dict.fromkeys(names))

    def steps(self, raw: object, place: Place) -> tuple[Step, ...]:
        items, before = self.items(raw, place, "duty_cycle"), len(self.problems)
        if len(items) > MAX_STEPS or not all(isinstance(item, Mapping) for item in items):
            self.fault(place, "duty_cycle", f"give up to {MAX_STEPS} steps, each a mapping with a {SHARE}")
            return ()
        steps = [self.step(item, place_in(item, None, place), number) for number, item in enumerate(items, 1)]
        if len({step.name for step in steps}) < len(steps):
            self.fault(place, "duty_cycle", "two steps have the same name")
        return self.with_whole_shares(steps, place) if steps and len(self.problems) == before else ()

    def step(self, item: Mapping[Any, Any], place: Place, number: int) -> Step:
        before = len(self.problems)
        values, typed, places = self.inputs(item, place)
        name = str(values.pop("name", f"step {number}"))
        for fixed in (name for name in values if not self.knowledge.facts[name].per_step):
            varying = listed(name for name, spec in self.knowledge.inputs.items() if spec.per_step)
            self.fault(places[fixed], fixed, f"this cannot change from step to step; only {varying} can")
        if SHARE not in values and len(self.problems) == before:
            self.fault(place, "duty_cycle", f"{name} lacks its {SHARE}")
        return Step(name, values, {key: text for key, text in typed.items() if key in values})

    def with_whole_shares(self, steps: list[Step], place: Place) -> tuple[Step, ...]:
        total = math.fsum(step.values[SHARE] for step in steps)  # type: ignore[misc]
        if math.isclose(total, 1, abs_tol=0.0101) and not any(
            "%" in step.typed.get(SHARE, "") for step in steps
        ):
            self.notes[SHARE] = "The time shares add up to 1, so they were read as fractions"
            return tuple(_in_percent(step) for step in steps)
        # Three thirds are often typed as 33 % each.
        if not math.isclose(total, 100, abs_tol=1.01):
            self.fault(place, "duty_cycle", f"the time shares add up to {total:g} %, not 100 %")
        return tuple(steps)


def _in_percent(step: Step) -> Step:
    typed = {name: text for name, text in step.typed.items() if name != SHARE}
    return Step(step.name, {**step.values, SHARE: round(100 * step.values[SHARE], 9)}, typed)  # type: ignore[arg-type]


def _reads_as(spec: FactSpec, text: str, value: Known) -> bool:
    try:
        return read_value(spec, text).value == value
    except Invalid:
        return False
