"""Whether two results say the same, though another platform's arithmetic made one of them."""

import math
from collections.abc import Mapping
from typing import Any

_TOLERANCE = 1e-9


def alike(a: Any, b: Any) -> bool:
    """Texts must be equal: a figure midway between two roundings is printed with one digit more."""
    if isinstance(a, Mapping) and isinstance(b, Mapping):
        return a.keys() == b.keys() and all(alike(a[key], b[key]) for key in a)
    if isinstance(a, list) and isinstance(b, list):
        return len(a) == len(b) and all(map(alike, a, b))
    if _is_number(a) and _is_number(b):
        return math.isclose(a, b, rel_tol=_TOLERANCE, abs_tol=1e-12)
    return type(a) is type(b) and a == b


def _is_number(data: object) -> bool:
    return isinstance(data, int | float) and not isinstance(data, bool)
