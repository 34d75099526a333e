"""The conclusions in which two sets of results differ."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from expert.tasks.audit.content import Record
from expert.tasks.audit.likeness import alike


class Change(NamedTuple):
    """`before` or `after` is None where that side lacks it."""

    # input, verdict, finding, fact or recommendation
    kind: str
    name: str
    label: str
    before: Any
    after: Any
    # The changed inputs on which it rests.
    because: tuple[str, ...] = ()

    def to_dict(self) -> dict[str, Any]:
        return {**self._asdict(), "because": list(self.because)}


class Conclusion(NamedTuple):
    label: str
    # What counts as the conclusion, without its wording and citations.
    essence: Any
    whole: Any
    # Its nodes in the provenance graph, and its step of the duty cycle.
    nodes: tuple[str, ...] = ()
    step: str | None = None


def conclusions(results: Record) -> dict[tuple[str, str], Conclusion]:
    """By kind and name."""
    review = results["review"]
    labels = {node["id"]: node["label"] for node in results["provenance"]["nodes"]}
    found = {("verdict", "verdict"): Conclusion("Verdict", review["verdict"], review["verdict"])}
    for item in review["findings"]:
        measure, essence = item["measure"] or {}, {"status": item["status"]}
        essence |= {key: measure.get(key) for key in ("fact", "value", "unit", "limit", "bound")}
        nodes = (f"check:{item['check']}", f"fact:{essence['fact']}")
        found["finding", item["check"]] = Conclusion(item["title"], essence, item, nodes, item["step"])
    for name, item in review["facts"].items():
        node, essence = f"fact:{name}", {"value": item["value"], "unit": item["unit"]}
        found["fact", name] = Conclusion(labels.get(node, name), essence, item, (node,))
    for item in review["recommendations"]:
        step, node = f" ({item['step']})" if item["step"] else "", f"advice:{item['name']}"
        conclusion = Conclusion(item["title"] + step, item["text"], item, (node,), item["step"])
        found["recommendation", item["name"] + step] = conclusion
    return found


def changes(before: Record, after: Record) -> Iterator[Change]:
    old, new = conclusions(before), conclusions(after)
    for key, either in (new | {key: old[key] for key in sorted(old.keys() - new.keys())}).items():
        was, now = (side[key].essence if key in side else None for side in (old, new))
        if not (alike(was, now) if key[0] == "recommendation" else _same(was, now)):
            yield Change(*key, either.label, was, now)


def has_new_status(finding: Change) -> bool:
    return not (finding.before and finding.after and finding.before["status"] == finding.after["status"])


def differing_parts(before: Record, after: Record) -> list[str]:
    """Every part that differs at all, if only in wording, order or citation."""
    old, new = conclusions(before), conclusions(after)
    parts = [
        " ".join(dict.fromkeys(key))
        for key in sorted(old.keys() | new.keys())
        if key not in old or key not in new or not alike(old[key].whole, new[key].whole)
    ]
    named = ("verdict", "facts", "findings", "recommendations") if parts else ()
    for key in sorted({*before["review"], *after["review"]}.difference(named)):
        if not alike(before["review"].get(key), after["review"].get(key)):
            parts.append(key)
    return parts if alike(before["provenance"], after["provenance"]) else [*parts, "provenance"]


def _same(a: Any, b: Any) -> bool:
    if isinstance(a, dict) and isinstance(b, dict):
        return all(alike(a[key], b[key]) for key in a)
    return alike(a, b)
