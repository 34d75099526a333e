"""Applies a design's waivers to its findings, and reports each one that does not hold."""

import datetime
import math
from collections.abc import Mapping, Sequence

from expert.engine.run import Run
from expert.language.errors import Invalid, quoted, suggestion
from expert.language.gaps import Gap
from expert.language.model import FactSpec
from expert.language.values import read_value
from expert.tasks.design import write_value
from expert.tasks.findings import Finding
from expert.tasks.waiver import Waiver

# A value copied from a report has three digits.
_ROUNDING = 0.005


def granted_for(finding: Finding, run: Run) -> dict[str, str]:
    """The `value` and `limit` that tie a waiver to this finding as it stands."""
    measured = finding.measurement
    if measured is None:
        facts = run.knowledge.facts
        judged = {name: run.values[name] for name in run.support(finding.slot).inputs if name in facts}
        known = (
            f"{name} {write_value(facts[name], v)}" for name, v in judged.items() if not isinstance(v, Gap)
        )
        return {"value": "; ".join(sorted(known))}
    figures = {"value": measured.value, "limit": measured.limit}
    rounded = {key: float(f"{v:.7g}") if isinstance(v, float) else v for key, v in figures.items()}
    return {key: write_value(measured.fact, value) for key, value in rounded.items() if value is not None}


def apply_waivers(
    findings: Sequence[Finding], waivers: Sequence[Waiver], runs: Mapping[str, Run], today: datetime.date
) -> list[Finding]:
    """The findings with those waived marked so, then a warning for each waiver that was not used."""
    result, reports = list(findings), []
    for number, waiver in enumerate(waivers, 1):
        objections = {
            i: _objection(waiver, finding, runs[finding.step], today)
            for i, finding in enumerate(result)
            if finding.check == waiver.check and finding.status in ("fail", "warn")
        }
        for i in (i for i, objection in objections.items() if not objection):
            result[i] = result[i]._replace(status="waived", waiver=waiver)
        run = next(iter(runs.values()))
        if (
            cause := next(filter(None, objections.values()), "")
            if objections
            else _unused(waiver, result, run)
        ):
            sections = run.knowledge.publications["conventions"].sections
            message = f"The waiver for {quoted(waiver.check)} by {waiver.approver} is not applied: {cause}"
            title, sources = "Waiver not applied", (sections["waivers"].source,)
            reports.append(Finding(f"waiver-{number}", title, "warn", message, sources, topic="waivers"))
    return result + reports


def _unused(waiver: Waiver, findings: Sequence[Finding], run: Run) -> str:
    statuses = {finding.status for finding in findings if finding.check == waiver.check}
    checks = {rule.name for rule in run.knowledge.rules.values() if rule.kind == "check"}
    if not statuses and waiver.check not in checks:
        return f"the check is unknown{suggestion(waiver.check, checks) or '.'}"
    if "undecided" in statuses:
        return "the check is undecided, and only a known result can be waived."
    why = "is already waived" if "waived" in statuses else "passes" if statuses else "does not apply"
    return f"it is needless, since the check {why}. Take it out."


def _objection(waiver: Waiver, finding: Finding, run: Run, today: datetime.date) -> str:
    if waiver.expires and waiver.expires < today:
        return f"it expired on {waiver.expires}."
    if waiver.date > today:
        return f"its date, {waiver.date}, is yet to come."
    now, measured = granted_for(finding, run), finding.measurement
    if not waiver.value:
        lines = " and ".join(f"`{key}: {text}`" for key, text in now.items())
        return f"it does not say which value was accepted. If that is the present one, add {lines}."
    if measured is None:
        holds = waiver.value == now["value"]
    else:
        sign = 0 if measured.limit is None else 1 if measured.is_upper else -1
        try:
            holds = _no_worse(measured.fact, waiver.value, measured.value, sign)
            if holds and waiver.limit and not _no_worse(measured.fact, waiver.limit, measured.limit, -sign):
                return f"it was granted against a limit of {waiver.limit}, which is now {now.get('limit')}."
        except Invalid as error:
            return f"its value cannot be read as a {measured.fact.phrase}: {error}."
    return "" if holds else f"it was granted for {waiver.value}, and the design now has {now['value']}."


def _no_worse(spec: FactSpec, granted_text: str, present: object, sign: int) -> bool:
    """`sign` is 1 where more is worse, -1 where less is, and 0 where only the same will do."""
    granted = read_value(spec._replace(plausible=None), granted_text).value
    if not isinstance(granted, float) or not isinstance(present, float):
        return granted == present
    if spec.decimals is not None:
        slack = 0.5 * 10.0**-spec.decimals
    else:
        slack = _ROUNDING * 10.0 ** math.floor(math.log10(abs(granted))) if granted else 0.0
    return (sign * (present - granted) if sign else abs(present - granted)) <= slack
