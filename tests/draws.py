"""How many random cases a test draws. Each assertion runs at either depth; `.ci/run` asks for all cases."""

import os

IN_FULL = os.environ.get("BEARING_EXPERT_DRAWS") == "all"


def draws(full):
    return full if IN_FULL else max(2, full // 5)
