"""The tests talk to a real server of their own, on a free loopback port."""

import httpx
import pytest

from benchmarks.clients import serving
from expert.edges.web.links import pack
from expert.tasks.design.reader import read_design


@pytest.fixture(scope="session")
def address():
    with serving() as found:
        yield found


@pytest.fixture(scope="session")
def client(address):
    with httpx.Client(base_url=address, timeout=120, follow_redirects=True, trust_env=False) as opened:
        yield opened


@pytest.fixture
def screen():
    """4.83 g: within the 6 g of NLGI 2 grease. At 1,400 r/min it is 6.57 g."""
    return {
        "name": "Screen 7",
        "machine": "circle-throw-screen",
        "bearing": "22320 EJA/VA405",
        "box_mass": 2000,
        "amplitude": 3,
        "speed": 1200,
        "bearing_count": 2,
        "temperature": 70,
        "lubrication": "grease",
        "nlgi": 2,
    }


@pytest.fixture
def token(engine):
    return lambda mapping: pack(read_design(mapping, engine.knowledge), engine.knowledge)


@pytest.fixture
def new_page(browser, address):
    """Opens a page in a new browser profile. A script error or a breach of the policy fails the test."""
    contexts, faults = [], []

    def open_page(**options):
        contexts.append(browser.new_context(base_url=address, **options))
        page = contexts[-1].new_page()
        page.on("pageerror", lambda error: faults.append(str(error)))
        page.on("dialog", lambda dialog: (faults.append(dialog.message), dialog.dismiss()))
        page.on("console", lambda line: "Content Security Policy" in line.text and faults.append(line.text))
        page.on("request", lambda sent: sent.url.startswith(address) or faults.append(sent.url))
        return page

    yield open_page
    for context in contexts:
        context.close()
    assert faults == []


@pytest.fixture
def page(new_page):
    return new_page()
