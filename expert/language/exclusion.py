"""Proves, where it can, that two conditions never hold together."""

from functools import lru_cache

from expert.language.expression import Node

_OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}


# Nested conditions meet the same pair of parts by exponentially many routes.
@lru_cache(1 << 14)
def exclusive(first: Node, second: Node) -> bool:
    for one, other in ((first, second), (second, first)):
        if one.op == "not" and one.args[0] == other:
            return True
        if one.op == "and" and any(exclusive(part, other) for part in one.args):
            return True
        if one.op == "or" and all(exclusive(part, other) for part in one.args):
            return True
        if _OPPOSITE.get(one.op) == other.op and one.args == other.args:
            return True
        if _lists_clash(one, other) or _bounds_clash(one, other):
            return True
    return False


def _options(node: Node) -> tuple[Node, set[object], bool] | None:
    """(subject, values, whether the subject is among them) for `x == c`, `x in (...)` and their negations."""
    if node.op == "not" and (inner := _options(node.args[0])):
        return inner[0], inner[1], not inner[2]
    if node.op == "in":
        return node.args[0], set(node.detail), True
    if node.op in ("==", "!=") and node.args[1].op == "constant":
        return node.args[0], {node.args[1].detail}, node.op == "=="
    return None


def _lists_clash(one: Node, other: Node) -> bool:
    left, right = _options(one), _options(other)
    if not left or not right or left[0] != right[0] or not left[2]:
        return False
    return left[1].isdisjoint(right[1]) if right[2] else left[1] <= right[1]


def _bounds_clash(upper: Node, lower: Node) -> bool:
    if upper.op not in ("<", "<=") or lower.op not in (">", ">=") or upper.args[0] != lower.args[0]:
        return False
    top, bottom = upper.args[1].detail, lower.args[1].detail
    if not isinstance(top, float) or not isinstance(bottom, float):
        return False
    return top < bottom or (top == bottom and (upper.op, lower.op) != ("<=", ">="))
