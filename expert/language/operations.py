"""What the operators and functions of an expression compute. Each passes a gap on."""

import math
from collections.abc import Callable
from typing import Any, NamedTuple

from expert.language.gaps import NOT_APPLICABLE, NOT_COVERED, Gap, heaviest

# A limit stays inclusive when rounding in binary puts a value a hair beyond it.
TOLERANCE = 1e-9
# An infinity cannot vanish in these, so it is enough to look for it in their result.
KEEPS_OVERFLOW = ("+", "-", "*")


class Function(NamedTuple):
    compute: Callable[..., Any]
    arity: range = range(1, 2)
    takes: str = "number"
    gives: str = "number"
    keeps_unit: bool = False


def _passing_gaps(compute: Callable[..., Any]) -> Callable[..., Any]:
    def guarded(*arguments: Any) -> Any:
        for argument in arguments:
            if argument.__class__ is Gap:
                return heaviest(*arguments)
        try:
            return compute(*arguments)
        except (ArithmeticError, ValueError):
            # An overflow, or an argument outside the function's domain.
            return NOT_COVERED

    return guarded


def _digits(text: str) -> float:
    return float("".join(filter(str.isdecimal, text)))


FUNCTIONS = {
    "min": Function(_passing_gaps(min), range(2, 10), keeps_unit=True),
    "max": Function(_passing_gaps(max), range(2, 10), keeps_unit=True),
    "abs": Function(abs, keeps_unit=True),
    "floor": Function(_passing_gaps(lambda x: float(math.floor(x + abs(x) * TOLERANCE))), keeps_unit=True),
    "sqrt": Function(_passing_gaps(math.sqrt)),
    "log10": Function(_passing_gaps(math.log10)),
    "letters": Function(_passing_gaps(lambda text: text.rstrip("0123456789")), takes="text", gives="text"),
    "code": Function(
        _passing_gaps(lambda text: "".join(filter(str.isalnum, text)).upper()), takes="text", gives="text"
    ),
    "digits": Function(_passing_gaps(_digits), takes="text"),
}
power = _passing_gaps(math.pow)
contains = _passing_gaps(lambda collection, item: item in collection)


def divide(dividend: Any, divisor: Any) -> Any:
    return dividend / (NOT_COVERED if divisor == 0.0 else divisor)


def equal(left: Any, right: Any) -> Any:
    if left.__class__ is Gap or right.__class__ is Gap:
        return heaviest(left, right)
    if left.__class__ is float:
        return math.isclose(left, right, rel_tol=TOLERANCE)
    return left == right


def among(value: Any, options: tuple[Any, ...]) -> Any:
    return value if value.__class__ is Gap else any(equal(value, option) for option in options)


def at_most(left: Any, right: Any) -> Any:
    return left <= right + abs(right) * TOLERANCE


def below(left: Any, right: Any) -> Any:
    return left + abs(left) * TOLERANCE < right


def negation(value: Any) -> Any:
    return value if value.__class__ is Gap else not value


def judge(required: Any, preferred: Any) -> Any:
    """A check's status. One that applies but cannot be judged stays visible: never not applicable."""
    if required is False:
        return "fail"
    if required is True and preferred.__class__ is bool:
        return "pass" if preferred else "warn"
    gap = preferred if required is True else required
    return NOT_COVERED if gap is NOT_APPLICABLE else gap


def all_known(*values: Any) -> Any:
    gap = heaviest(*values)
    return True if gap is None else gap


def finite(value: Any) -> Any:
    return NOT_COVERED if value.__class__ is float and not math.isfinite(value) else value
