import os
from functools import partial
from types import SimpleNamespace

import pytest

from expert.engine.compiled import CompiledEngine
from expert.engine.rete import ReteEngine, is_installed
from expert.engine.settle import interpret


@pytest.fixture(scope="session")
def rete():
    """The class. A machine without a C compiler may skip its tests; CI may not."""
    if not is_installed():
        stop = pytest.fail if os.environ.get("CI") else pytest.skip
        stop('durable-rules is not installed: pip install ".[rete]"')
    return ReteEngine


def interpreter(knowledge):
    return SimpleNamespace(name="reference", knowledge=knowledge, fire=partial(interpret, knowledge))


@pytest.fixture(scope="session")
def reference():
    """Makes an engine of `interpret`, the plain statement of the meaning."""
    return interpreter


@pytest.fixture(scope="session", params=["default", "rete"])
def real_engine(request):
    return CompiledEngine if request.param == "default" else request.getfixturevalue("rete")


@pytest.fixture(scope="session", params=["reference", "default", "rete"])
def any_engine(request):
    if request.param == "rete":
        return request.getfixturevalue("rete")
    return CompiledEngine if request.param == "default" else interpreter
