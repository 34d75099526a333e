"""Clients that post different designs at once must each get their own right answer."""

import http.client
import json
import math
import re
import subprocess
import threading
import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, contextmanager
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

from benchmarks.timing import PROGRAM, Ratio

# Any two designs differ by far more.
TOLERANCE = 1e-4


@contextmanager
def serving(*options: str) -> Iterator[str]:
    """The address of a real server on a free loopback port."""
    command = [*PROGRAM, "serve", "--port", "0", *options]
    with subprocess.Popen(
        command, stdout=subprocess.PIPE, text=True, cwd=Path(__file__).parent.parent
    ) as server:
        try:
            address = re.search(r"http://\S+(?=/)", server.stdout.readline() if server.stdout else "")
            if address is None:
                raise RuntimeError(f"the server ended with status {server.wait()}")
            yield address[0]
        finally:
            server.terminate()


def design(number: int) -> dict[str, Any]:
    return {
        "name": f"screen {number}",
        "machine": "circle-throw-screen",
        "bearing": "22320 EJA/VA405",
        "box_mass": round(1500 * 1.002**number, 3),
        "amplitude": 3,
        "speed": 1000 + number % 7 * 25,
        "bearing_count": 2,
        "application_factor": 1.2,
        "dynamic_rating": 815,
    }


def is_right(sent: dict[str, Any], answer: dict[str, Any]) -> bool:
    """Against F = m r ω² / z, and ISO 281's L10h = (C / P)^(10/3) 10^6 / (60 n)."""
    omega = sent["speed"] * math.pi / 30
    load = sent["box_mass"] * sent["amplitude"] / 1000 * omega**2 / sent["bearing_count"] / 1000
    life = (
        (sent["dynamic_rating"] / (sent["application_factor"] * load)) ** (10 / 3) * 1e6 / 60 / sent["speed"]
    )
    return answer.get("name") == sent["name"] and all(
        math.isclose(answer["facts"][name]["value"], expected, rel_tol=TOLERANCE)
        for name, expected in (("radial_load", load), ("rating_life", life))
    )


def measure() -> Iterator[Ratio]:
    found = at_once()
    yield Ratio("20 clients: right answers / requests", found["right"], found["requests"], "", 1, True)
    yield Ratio("2 workers: time for 20 clients at once / for one", found["together"], found["alone"], "s", 1)


def at_once(clients: int = 20, requests_each: int = 10, workers: int = 2) -> dict[str, Any]:
    """The right answers, and the seconds that the clients take together and that one takes for all."""
    total = clients * requests_each
    with serving("--workers", str(workers)) as address:
        # The first round waits for the workers to start.
        _round(address, clients, 2)
        alone, _ = _round(address, 1, total)
        together, results = _round(address, clients, requests_each)
    return {"requests": total, "right": sum(results), "together": together, "alone": alone}


def _round(address: str, clients: int, requests_each: int) -> tuple[float, list[bool]]:
    start_together = threading.Barrier(clients)

    def client(number: int) -> list[bool]:
        with closing(http.client.HTTPConnection(urlsplit(address).netloc, timeout=120)) as connection:
            start_together.wait()
            return [_ask(connection, design(number * requests_each + i)) for i in range(requests_each)]

    began = time.perf_counter()
    with ThreadPoolExecutor(clients) as pool:
        results = [result for batch in pool.map(client, range(clients)) for result in batch]
    return time.perf_counter() - began, results


def _ask(connection: http.client.HTTPConnection, sent: dict[str, Any]) -> bool:
    connection.request("POST", "/api/review", json.dumps(sent), {"Content-Type": "application/json"})
    answer = json.load(connection.getresponse())
    return is_right(sent, answer)
