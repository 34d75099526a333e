import base64
import random
import zlib

import pytest

MARKUP = '"><script>alert(1)</script><img src=x>{{7*191}}'


def packed(text):
    return base64.urlsafe_b64encode(zlib.compress(text.encode())).decode()


@pytest.mark.parametrize("host", ["localhost", "LOCALHOST:80", "localhost.", "127.0.0.1:9", "[::1]:8000"])
def test_loopback_names_are_served(client, host):
    assert client.get("/", headers={"Host": host}).status_code == 200


@pytest.mark.parametrize(
    "host", ["other.test", "localhost.other.test", "127.0.0.1.other.test", "a@localhost", ""]
)
@pytest.mark.parametrize("path", ["/", "/openapi.json", "/static/pages.js"])
def test_a_foreign_host_header_is_refused(client, host, path):
    response = client.get(path, headers={"Host": host})
    assert response.status_code == 400 and "--allow-host" in response.text


@pytest.mark.parametrize("path", ["/", "/nowhere", "/api/review", "/review?d=x", "/static/icon.svg"])
def test_every_answer_has_the_policy(client, path):
    headers = client.get(path).headers
    policy = headers["content-security-policy"]
    assert "default-src 'none'" in policy and "frame-ancestors 'none'" in policy and "unsafe" not in policy
    assert (headers["x-content-type-options"], headers["referrer-policy"]) == ("nosniff", "no-referrer")


@pytest.mark.parametrize("path", ["/docs", "/redoc"])
def test_no_page_that_needs_a_cdn_is_served(client, path):
    assert client.get(path).status_code == 404


def assert_is_text(response):
    assert "&lt;script&gt;" in response.text
    assert "<script>alert" not in response.text and "<img src=x" not in response.text
    assert "&gt;1337" not in response.text


@pytest.mark.parametrize(
    "path", ["/review", "/select", "/diagnose", "/edit", "/consult", "/explain", "/download/html"]
)
def test_the_text_of_a_design_stays_text(client, token, screen, path):
    waiver = {"check": "grease-acceleration", "reason": MARKUP, "approver": MARKUP, "date": "2025-01-01"}
    steps = [{"name": MARKUP, "time_share": 50, "speed": 1400}, {"time_share": 50}]
    design = {**screen, "name": MARKUP, "goal": "check", "waivers": [waiver], "duty_cycle": steps}
    response = client.get(path, params={"d": token(design), "name": "check:grease-acceleration"})
    assert response.status_code == 200
    assert_is_text(response)


@pytest.mark.parametrize(
    ("path", "parameter"),
    [
        ("/catalogue/bearing", "designation"),
        ("/catalogue", "bore"),
        ("/rules", "words"),
        ("/rules/rule", "name"),
        ("/sources/section", "key"),
        ("/explain", "name"),
        ("/edit/apply", "in.speed"),
        ("/consult", "ask"),
        ("/consult/step", "value"),
    ],
)
def test_the_text_of_a_parameter_stays_text(client, token, path, parameter):
    state = {"d": token({"goal": "check"}), "do": "answer", "fact": "speed"}
    assert_is_text(client.get(path, params={**state, parameter: MARKUP}))


def test_the_text_of_a_spreadsheet_stays_text(client):
    rows = "name,machine,speed\n<script>alert(1)</script>,fan,900\nB,<script>alert(1)</script>,900\n"
    assert_is_text(client.post("/open", files={"file": ("<img src=x>.csv", rows.encode())}))


@pytest.mark.parametrize(
    ("link", "cause"),
    [
        ("not a link é", "damaged"),
        (packed('{"speed": 900}')[:-6], "cut short"),
        (packed(" " * 5_000_000), "more than any design"),
        ("A" * 30_000, "more than any design"),
        (packed('{"speed": -5}'), "must be above"),
        (packed('{"speed": 1, "speed": 2}'), "duplicate key"),
        (packed("[" * 999), "nested deeper"),
    ],
    ids=range(7),
)
@pytest.mark.parametrize("path", ["/review", "/consult", "/download/pdf"])
def test_a_link_is_checked_as_any_input(client, path, link, cause):
    response = client.get(path, params={"d": link})
    assert response.status_code == 422 and cause in response.text


def test_a_design_too_large_for_a_link_is_told_so(client):
    noise = random.Random(1)
    steps = "".join(f"- {{name: x{noise.randbytes(500).hex()}, time_share: 1}}\n" for _ in range(100))
    response = client.post("/open", files={"file": ("long.yaml", f"duty_cycle:\n{steps}".encode())})
    assert response.status_code == 422 and "too large for a link" in response.text


def test_too_large_an_upload_gets_413(client):
    response = client.post("/open", files={"file": ("plant.csv", b" " * 10_000_001)})
    assert response.status_code == 413 and "10 MB" in response.text


def test_no_request_names_a_file_on_the_server(client, design_file):
    path = str(design_file({"name": "kept on the server"}))
    responses = [
        client.post("/open", files={"file": (path, b"")}),
        client.post("/open", data={"file": path, "name": path}),
        client.post("/api/review", json=path),
        client.post("/api/replace", json={"designation": "22320", "design": path}),
        client.get("/review", params={"d": path}),
        client.get(f"/download/{path}"),
        client.get(f"/static/{path}"),
        client.get("/static/%2e%2e/openapi.yaml"),
    ]
    assert [response.status_code for response in responses] == [422] * 5 + [404] * 3
    assert not any("kept on the server" in response.text for response in responses)


def test_a_form_returns_only_to_a_page_of_ours(client):
    response = client.get("/edit/apply", params={"then": "//other.test"}, follow_redirects=False)
    assert response.headers["location"].startswith("/review?")
