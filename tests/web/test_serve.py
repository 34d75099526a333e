import os
import signal
import socket
import subprocess
from urllib.parse import urlsplit

import httpx
import pytest

from benchmarks.clients import serving
from benchmarks.timing import PROGRAM
from expert.edges.commands import serve

RULE = """
- publication: works
  short: Works standard
  title: Works standard
  publisher: The works
  edition: "1"
  sections: {speed: {label: Speed, about: speed}}
- check: works-speed
  title: Speed of the works standard
  require: speed <= 1000
  otherwise: Too fast for us.
  source: works#speed
  examples:
    - {given: {speed: 1000}, expect: pass}
    - {given: {speed: 1001}, expect: fail}
"""


def test_the_options_work_together(tmp_path, screen):
    (tmp_path / "works.yaml").write_text(RULE)
    options = ["--workers", "2", "--host", "localhost", "--knowledge", tmp_path, "--allow-host", "Plant.test"]
    with serving(*map(str, options)) as address:
        for host, status in [("plant.test:80", 200), ("other.test", 400)] * 4:
            response = httpx.post(
                f"{address}/api/review", json=screen, headers={"Host": host}, timeout=60, trust_env=False
            )
            assert response.status_code == status
            assert status == 400 or response.json()["findings"][0]["message"] == "Too fast for us."
    with pytest.raises(ConnectionRefusedError):
        socket.create_connection(("127.0.0.1", urlsplit(address).port))


def test_a_busy_port_is_named(cli, address):
    port = urlsplit(address).port
    result = cli("serve", "--port", port)
    assert result.exit_code == 2 and f"{port} is in use" in result.stderr


def test_faulty_knowledge_stops_the_start(cli, tmp_path):
    (tmp_path / "works.yaml").write_text(RULE.replace("speed <=", "sped <="))
    result = cli("serve", "--port", 0, "--workers", 2, "--knowledge", tmp_path)
    assert result.exit_code == 2 and "sped" in result.stderr and not result.stdout


def test_an_address_is_no_host_name(cli):
    result = cli("serve", "--port", 0, "--allow-host", "http://plant.test/")
    assert result.exit_code == 2 and "no host name" in result.stderr


@pytest.mark.parametrize(("host", "warns"), [("127.0.0.1", False), ("::1", False), ("0.0.0.0", True)])
def test_binding_beyond_loopback_warns(cli, monkeypatch, host, warns):
    class Unopened(socket.socket):
        def getsockname(self):
            return host, 8000

    monkeypatch.setattr(serve, "_listen", lambda host, port: Unopened())
    monkeypatch.setattr(serve.uvicorn.Server, "run", lambda self, sockets: None)
    result = cli("serve", "--host", host)
    assert ("no login" in result.stderr) == warns
    assert ("http://[::1]:8000/" if ":" in host else "http://127.0.0.1:8000/") in result.stdout


@pytest.mark.skipif(os.name == "nt", reason="it sends a POSIX signal")
def test_ctrl_c_ends_it_quietly():
    def as_in_a_terminal():
        signal.signal(signal.SIGINT, signal.default_int_handler)

    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
    with subprocess.Popen([*PROGRAM, "serve", "--port", "0"], preexec_fn=as_in_a_terminal, **pipes) as server:
        try:
            address = server.stdout.readline().split()[3]
            assert httpx.get(address, timeout=60, trust_env=False).status_code == 200
        finally:
            server.send_signal(signal.SIGINT)
        assert (server.communicate(timeout=60)[1], server.returncode) == ("", 0)
