"""Whether two results say the same, though another platform's arithmetic made one of them."""

import math
import re
from collections.abc import Mapping
from typing import Any

from expert.tasks.audit.content import Record

_TOLERANCE = 1e-9
_NUMERAL = re.compile(r"(\d+(?:,\d{3})*(?:\.\d+)?)")


class Likeness:
    def __init__(self, results: Record) -> None:
        nodes = results["provenance"]["nodes"]
        self.figures = {abs(node["value"]) for node in nodes if _is_number(node.get("value"))}

    def __call__(self, a: Any, b: Any) -> bool:
        if isinstance(a, Mapping) and isinstance(b, Mapping):
            return a.keys() == b.keys() and all(self(a[key], b[key]) for key in a)
        if isinstance(a, list) and isinstance(b, list):
            return len(a) == len(b) and all(map(self, a, b))
        if isinstance(a, str) and isinstance(b, str):
            return a == b or self._rounded_apart(_NUMERAL.split(a), _NUMERAL.split(b))
        return same_value(a, b)

    def _rounded_apart(self, a: list[str], b: list[str]) -> bool:
        """A figure of 1.125 is printed as 1.12 here and as 1.13 there; it lies midway between the two."""
        if a[::2] != b[::2]:
            return False
        pairs = ((_number(x), _number(y)) for x, y in zip(a[1::2], b[1::2], strict=True) if x != y)
        return all(
            _are_neighbours(x, y) and any(same_value((x + y) / 2, figure) for figure in self.figures)
            for x, y in pairs
        )


def _are_neighbours(x: float, y: float) -> bool:
    """One step apart in their third digit, or a later one."""
    step = abs(x - y)
    return 0 < step <= 0.01 * max(x, y) and math.isclose(step, 10 ** round(math.log10(step)), rel_tol=1e-6)


def same_value(a: Any, b: Any) -> bool:
    if _is_number(a) and _is_number(b):
        return math.isclose(a, b, rel_tol=_TOLERANCE, abs_tol=1e-12)
    return type(a) is type(b) and a == b


def _is_number(data: object) -> bool:
    return isinstance(data, int | float) and not isinstance(data, bool)


def _number(numeral: str) -> float:
    return float(numeral.replace(",", ""))
