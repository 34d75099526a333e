"""Reads a number in the notations that engineers use: `1 200`, `7,5`, `2 3/16`, `1e-3`."""

import re

from expert.language.errors import Invalid, quoted

_RATE = r"(?:1\s*/\s*(?:min|s|h))"
_FRACTION = re.compile(r"(?:(\d{1,6})[ -])?(\d{1,3})\s*/\s*(\d{1,3})(?![\d.,])\s*(.*)", re.ASCII)
_DECIMAL = re.compile(
    rf"(\d{{1,3}}(?:[ '’]\d{{3}})+(?!\d)(?:[.,]\d+)?|[\d.,]*\d[.]?)(e[+-]?\d{{1,3}})?\s*({_RATE}|[^\d.,].*|)",
    re.IGNORECASE | re.ASCII,
)
_GROUPED = {mark: re.compile(rf"[1-9]\d{{0,2}}(?:\{mark}\d{{3}})+") for mark in ".,"}
_VULGAR = {"½": "1/2", "¼": "1/4", "¾": "3/4", "⅛": "1/8", "⅜": "3/8", "⅝": "5/8", "⅞": "7/8"}
_PLAIN = str.maketrans({"−": "-", "–": "-", "⁄": "/", **{sign: f" {text}" for sign, text in _VULGAR.items()}})


def split_number(text: str, decimal: str | None = None) -> tuple[float, str]:
    """The number at the start of the text, and the rest. `decimal` is the decimal mark, where it is known."""
    plain = " ".join(text.translate(_PLAIN).split())
    sign = -1 if plain.startswith("-") else 1
    unsigned = plain[1:].lstrip() if plain.startswith(("+", "-")) else plain
    if (match := _FRACTION.fullmatch(unsigned)) and int(match[3]):
        return sign * (int(match[1] or 0) + int(match[2]) / int(match[3])), match[4]
    if match := _DECIMAL.fullmatch(unsigned):
        try:
            return sign * float(_with_point(match[1], decimal) + (match[2] or "")), match[3]
        except Invalid:
            raise
        except ValueError:
            pass
    raise Invalid(f"{quoted(text)} is not a number")


def _with_point(numeral: str, decimal: str | None) -> str:
    digits = re.sub("[ '’]", "", numeral)
    if "," in digits and "." in digits:
        mark = max(",.", key=digits.rfind)
        whole, _, fraction = digits.rpartition(mark)
        grouping = "," if mark == "." else "."
        return f"{whole.replace(grouping, '')}.{fraction}" if _GROUPED[grouping].fullmatch(whole) else ""
    mark = "," if "," in digits else "."
    if digits == numeral and _GROUPED[mark].fullmatch(digits):
        if digits.count(mark) > 1 or decimal not in (None, mark):
            return digits.replace(mark, "")
        if mark == "," and decimal is None:
            as_whole, as_fraction = digits.replace(",", ""), float(digits.replace(",", "."))
            raise Invalid(f"{digits} is ambiguous: write {as_whole} or {as_fraction:g}")
    return digits.replace(",", ".")
