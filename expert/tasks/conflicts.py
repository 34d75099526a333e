"""A stated fact wins over a derivable one, but the reader hears when the two disagree."""

from collections.abc import Iterator

from expert.engine.run import Run
from expert.language.gaps import Gap, Value
from expert.language.units import UnitSystem
from expert.tasks.findings import Finding, Measurement

TOLERANCE = 0.05


def conflicts(run: Run, system: UnitSystem = "si", step: str = "") -> Iterator[Finding]:
    knowledge, reported = run.knowledge, set[str]()
    for name, (derived, rule_id) in run.derivable.items():
        stated, spec = run.values[name], knowledge.facts[name]
        if rule_id is None or isinstance(derived, Gap) or isinstance(stated, Gap) or _agree(stated, derived):
            continue
        rule = knowledge.rules[rule_id]
        inputs, rows = run.support_of(rule.value)
        # Two inputs that each give the other would otherwise be reported twice.
        if rule.is_default or not spec.is_input or reported.intersection(inputs):
            continue
        reported.add(name)
        from_catalogue = any(knowledge.facts[other].read_from for other in inputs if other in knowledge.facts)
        yield Finding(
            check=f"stated-{name.replace('_', '-')}",
            title=f"Stated {spec.phrase}",
            status="warn",
            message=(
                f"The design states {spec.show(stated, system)}, but"
                f" {'the designation gives' if from_catalogue else 'its other figures give'}"
                f" {spec.show(derived, system)}. The stated value is used."
            ),
            sources=tuple(dict.fromkeys(source for _, row in rows for source in row.sources)) or rule.sources,
            remedy="Confirm the stated value, or take it out.",
            topic="inputs",
            measurement=Measurement(spec, stated),
            slot=name,
            step=step,
        )


def _agree(stated: Value, derived: Value) -> bool:
    if isinstance(stated, float) and isinstance(derived, float):
        return abs(stated - derived) <= TOLERANCE * abs(derived) * (1 + 1e-9)
    return stated == derived
