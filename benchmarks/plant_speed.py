"""A plant of varied machines and bearings on all cores, side by side with the first release.

Its rows need no search for passing values, which that release did not make.
"""

import tempfile
from collections.abc import Iterator
from pathlib import Path

from benchmarks.plants import write_plant
from benchmarks.release import times_faster
from benchmarks.timing import Ratio

ROWS = 10_000


def measure() -> Iterator[Ratio]:
    with tempfile.TemporaryDirectory() as folder:
        write_plant(plant := Path(folder, "plant.csv"), ROWS)
        forms = {"a workbook": ("--report", Path(folder, "review.xlsx")), "jsonl": ("--format", "jsonl")}
        for form, options in forms.items():
            yield times_faster(f"{ROWS:,} varied rows as {form}", "review", plant, *options, target=4)
