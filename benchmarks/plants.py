"""Time and memory of a streamed plant review, for ten times the rows. It needs a Unix, for `wait4`."""

import csv
import os
import random
import subprocess
import tempfile
import time
from collections.abc import Iterator
from itertools import pairwise
from pathlib import Path

from benchmarks.timing import PROGRAM, Ratio

HEADER = "Name,Machine,Bearing,Box mass kg,Stroke mm,Speed rpm,Bearing count,Temperature °C,Lubrication,NLGI"
SIZES = (1_000, 10_000, 100_000)
BEARINGS = [f"223{size}ED.T41A" for size in range(20, 32, 2)] + [
    f"223{size} VA405" for size in range(16, 32, 2)
]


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


def stream(path: Path, rows: int) -> tuple[float, float]:
    """Seconds, and peak megabytes."""
    start = time.perf_counter()
    with subprocess.Popen(
        [*PROGRAM, "review", str(path), "--format", "jsonl"], stdout=subprocess.PIPE
    ) as child:
        assert child.stdout is not None
        lines = sum(block.count(b"\n") for block in iter(lambda: child.stdout.read(1 << 20), b""))
        _, status, usage = os.wait4(child.pid, 0)
    if lines != rows or os.waitstatus_to_exitcode(status) not in (0, 1):
        raise SystemExit(f"{lines} reviews for {rows} rows, with status {os.waitstatus_to_exitcode(status)}")
    return time.perf_counter() - start, usage.ru_maxrss / 1024


def measure() -> Iterator[Ratio]:
    with tempfile.TemporaryDirectory() as folder:
        costs = {}
        for rows in SIZES:
            write_plant(path := Path(folder, "plant.csv"), rows)
            costs[rows] = stream(path, rows)
    for few, many in pairwise(SIZES):
        yield Ratio(f"{many:,} / {few:,} rows: time", costs[many][0], costs[few][0], "s", 11)
        yield Ratio(f"{many:,} / {few:,} rows: peak memory", costs[many][1], costs[few][1], "MB", 1.5)
