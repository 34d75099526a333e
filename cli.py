#!/usr/bin/env python3
"""Runs bearing-expert from a checkout, on a machine that has nothing but Python.

python cli.py COMMAND ...    installs into .venv what is missing, and runs the command
python cli.py test ...       does the same for the tests; further arguments go to pytest
"""

import os
import subprocess
import sys
from importlib.util import find_spec
from pathlib import Path

ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")


def install(extras: str, **variables: str) -> bool:
    """Installs the checkout into .venv, once for each state of pyproject.toml."""
    stamp, wanted = VENV / f"installed{extras}", (ROOT / "pyproject.toml").read_bytes()
    if stamp.exists() and stamp.read_bytes() == wanted:
        return True
    print(f"Installing bearing-expert{extras} into {VENV} ...", file=sys.stderr)
    pip = [str(PYTHON), "-m", "pip", "install", "--quiet", "--disable-pip-version-check", "-e", f".{extras}"]
    # A failed attempt can leave an environment that has Python but no pip.
    has_pip = any(PYTHON.parent.glob("pip*"))
    for step in [pip] if has_pip else [[sys.executable, "-m", "venv", str(VENV)], pip]:
        if subprocess.call(step, cwd=ROOT, stdout=sys.stderr, env=os.environ | variables):
            return False
    stamp.write_bytes(wanted)
    return True


def test(arguments: list[str]) -> int:
    if not install("[dev]"):
        return 2
    # durable-rules calls a function that Python 3.13 dropped; its twin exists in every version.
    if not install("[rete]", CPPFLAGS="-DPyEval_CallObject=PyObject_CallObject"):
        print(
            "durable-rules does not build here, so the tests of the second engine are skipped.",
            file=sys.stderr,
        )
    return subprocess.call([str(PYTHON), "-m", "pytest", *(arguments or ["-n", "auto"])], cwd=ROOT)


def launch(arguments: list[str]) -> int:
    if sys.version_info < (3, 11):  # noqa: UP036
        sys.exit("bearing-expert needs Python 3.11 or later.")
    if arguments[:1] == ["test"]:
        return test(arguments[1:])
    if all(map(find_spec, ("click", "yaml", "networkx", "questionary", "typst", "xlrd", "fastapi"))):
        from expert.edges.commands import main

        main()
        return 0
    if not install(""):
        return 2
    command = [str(PYTHON), "-c", "from expert.edges.commands import main; main()", *arguments]
    if os.name == "nt":
        return subprocess.call(command)
    return os.execv(PYTHON, command)


if __name__ == "__main__":
    sys.exit(launch(sys.argv[1:]))
