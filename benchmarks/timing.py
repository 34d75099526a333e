"""Times rivals in turns, so that whatever else the machine does meets them all alike."""

import statistics
import subprocess
import sys
import time
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import NamedTuple

EXAMPLES = Path(__file__).parent.parent / "examples"
PROGRAM = [sys.executable, "-c", "from expert.edges.commands import main; main()"]


class Ratio(NamedTuple):
    what: str
    measured: float
    against: float
    unit: str
    # The ratio must be at most this or, with `at_least`, at least this.
    target: float
    at_least: bool = False

    def __str__(self) -> str:
        ratio = self.measured / self.against
        met = ratio >= self.target if self.at_least else ratio <= self.target
        figures = f"{_short(self.measured)} / {_short(self.against)} {self.unit}".strip()
        target = f"{'≥' if self.at_least else '≤'} {self.target:g}"
        return f"| {self.what} | {figures} | {ratio:.3g} | {target} | {'met' if met else '**missed**'} |"


def _short(number: float) -> str:
    return f"{number:,.0f}" if number >= 100 else f"{number:.3g}"


def medians(rivals: Mapping[str, Callable[[], object]], rounds: int, calls: int = 1) -> dict[str, float]:
    """Milliseconds for one call of each, after a first round that is not counted."""
    times: dict[str, list[float]] = {name: [] for name in rivals}
    for _ in range(rounds + 1):
        for name, rival in rivals.items():
            start = time.perf_counter()
            for _ in range(calls):
                rival()
            times[name].append((time.perf_counter() - start) * 1000 / calls)
    return {name: statistics.median(taken[1:]) for name, taken in times.items()}


def process(*command: object) -> Callable[[], object]:
    return lambda: subprocess.run(list(map(str, command)), stdout=subprocess.DEVNULL, check=True)
