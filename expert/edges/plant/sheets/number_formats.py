"""A number's format can change what it means to the reader: a date, a percentage, or `170 °F`."""

import datetime
import re
from collections.abc import Callable
from functools import lru_cache

from expert.edges.plant.sheets.cells import Cell, Doubtful, Shown, date_cell

# Formats that a workbook names by number alone, as far as they matter here.
_DATES = (*range(14, 23), *range(27, 37), *range(45, 48), *range(50, 59), *range(71, 82))
BUILT_IN = {9: "0%", 10: "0.00%", **dict.fromkeys(_DATES, "yyyy-mm-dd")}

_TOKEN = re.compile(r'"([^"]*)"|\\(.)|(\[[^\]]*\]|[_*].)|(general|.)', re.IGNORECASE | re.DOTALL)
_ELAPSED = re.compile(r"\[(h+|m+|s+)\]", re.IGNORECASE)


def formatted(number: float, code: str, from_1904: bool = False) -> Cell:
    return _reader(code, from_1904)(number)


@lru_cache(256)
def _reader(code: str, from_1904: bool) -> Callable[[float], Cell]:
    pattern, before, after = "", "", ""
    for quoted, escaped, ignored, sign in _TOKEN.findall(code):
        if sign == ";":
            break
        if sign and not sign.isascii():
            quoted, sign = sign, ""
        if re.search("[0#?@]", pattern):
            after += quoted or escaped
        else:
            before += quoted or escaped
        pattern += "h" if _ELAPSED.fullmatch(ignored) else "#" if len(sign) > 1 else sign
    if re.search("[ymdhs]", pattern, re.IGNORECASE):
        return lambda number: date_cell(_moment(number, from_1904))
    if "%" in pattern:
        return lambda number: Shown(f"{number * 100:.12g} %")
    if re.search(r"[0#],+(?![0#?,])", pattern):
        return lambda number: Doubtful(
            f"{number:.15g}", "its format shows it in thousands; format it as General"
        )
    before, after = before.strip(" ()-+"), after.strip(" ()-")
    if before or after:
        return lambda number: Shown(f"{before} {number:.15g} {after}".strip())
    if re.fullmatch("00+", pattern):
        return lambda number: Shown(f"{number:.15g}".zfill(len(pattern)))
    return lambda number: number


def _moment(days: float, from_1904: bool) -> str:
    start = datetime.datetime(1904, 1, 1) if from_1904 else datetime.datetime(1899, 12, 30)
    try:
        moment = start + datetime.timedelta(seconds=round(days * 86_400))
    except (OverflowError, ValueError):
        return f"{days:g}"
    return str(moment.time()) if 0 <= days < 1 else str(moment).removesuffix(" 00:00:00")
