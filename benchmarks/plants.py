"""Time and memory of a streamed plant review, for ten times the rows. It needs a Unix, for `wait4`."""

import csv
import os
import random
import statistics
import subprocess
import tempfile
import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

from benchmarks.timing import PROGRAM, Ratio

HEADER = "Name,Machine,Bearing,Box mass kg,Stroke mm,Speed rpm,Bearing count,Temperature °C,Lubrication,NLGI"
SIZES = (1_000, 10_000, 100_000)
BEARINGS = [f"223{size}ED.T41A" for size in range(20, 32, 2)] + [
    f"223{size} VA405" for size in range(16, 32, 2)
]


class Cost(NamedTuple):
    seconds: float
    peak_megabytes: float


def write_plant(path: Path, rows: int) -> None:
    generator = random.Random(1)
    with path.open("w", newline="", encoding="utf-8") as file:
        writer = csv.writer(file)
        writer.writerow(HEADER.split(","))
        for number in range(rows):
            machine = generator.choice(["circle-throw-screen", "four-bearing-screen"])
            motion = (
                generator.randrange(1500, 6000),
                generator.randrange(40, 100) / 10,
                generator.randrange(700, 1200),
            )
            service = generator.randrange(55, 90), generator.choice(["grease", "oil bath"]), 2
            writer.writerow([f"S-{number}", machine, generator.choice(BEARINGS), *motion, 2, *service])


def stream(path: Path, rows: int) -> Cost:
    start = time.perf_counter()
    with subprocess.Popen(
        [*PROGRAM, "review", str(path), "--format", "jsonl"], stdout=subprocess.PIPE
    ) as child:
        assert child.stdout is not None
        lines = sum(block.count(b"\n") for block in iter(lambda: child.stdout.read(1 << 20), b""))
        _, status, usage = os.wait4(child.pid, 0)
    if lines != rows or os.waitstatus_to_exitcode(status) not in (0, 1):
        raise SystemExit(f"{lines} reviews for {rows} rows, with status {os.waitstatus_to_exitcode(status)}")
    return Cost(time.perf_counter() - start, usage.ru_maxrss / 1024)


def side_by_side(plants: dict[int, Path], few: int, many: int) -> tuple[Cost, Cost]:
    """The small plant runs over and over beside the large one, since a machine's speed drifts."""
    with ThreadPoolExecutor(1) as pool:
        large = pool.submit(stream, plants[many], many)
        small = [stream(plants[few], few)]
        while not large.done():
            small.append(stream(plants[few], few))
    # The last run had the machine to itself for a while.
    shared = small[:-1] or small
    return Cost(*map(statistics.mean, zip(*shared, strict=True))), large.result()


def measure() -> Iterator[Ratio]:
    with tempfile.TemporaryDirectory() as folder:
        plants = {rows: Path(folder, f"{rows}.csv") for rows in SIZES}
        for rows, path in plants.items():
            write_plant(path, rows)
        # Fills the cache, which would otherwise slow the first small run.
        stream(plants[SIZES[0]], SIZES[0])
        for few, many in pairwise(SIZES):
            small, large = side_by_side(plants, few, many)
            sizes = f"{many:,} / {few:,} rows"
            yield Ratio(f"{sizes}: time", large.seconds, small.seconds, "s", 11)
            yield Ratio(f"{sizes}: peak memory", large.peak_megabytes, small.peak_megabytes, "MB", 1.5)
