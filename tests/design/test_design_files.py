import json

import pytest
from draws import draws
from hypothesis import given, settings
from hypothesis import strategies as st

from expert.edges.reading.design_file import design_text, parse_design
from expert.tasks.design.reader import read_design
from expert.text import limits
from expert.text.errors import InputError
from expert.text.files import decode

CLEAN = "name: Sieb Süd\nspeed: 900\ntemperature: 212 °F\n"
VALUES = {"name": "Sieb Süd", "speed": 900, "temperature": 100}


@pytest.mark.parametrize(
    "content",
    [
        *(CLEAN.encode(name) for name in ("utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252")),
        CLEAN.replace("\n", "\r\n").encode() + b"\x1a",
        CLEAN.replace("\n", "\r").encode(),
        CLEAN.replace(": ", ":\t").encode(),
        CLEAN.replace(": ", ":\xa0").encode(),
        f"# A title\n---\n{CLEAN}...\n".encode(),
        json.dumps(VALUES, indent="\t").encode("utf-16"),
        json.dumps(VALUES, separators=(",", ":")).encode(),
    ],
)
def test_saved_any_way(engine, content):
    assert parse_design(content, "d.yaml", engine.knowledge).values == VALUES


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("Förderer Süd, Größe 2", "cp1252"),
        ("Crible à chaud, étage 2", "cp1252"),
        ("Criba pequeña", "cp1252"),
        ("Sikt på bånd", "cp1252"),
        ("200 mm²/s, 5 µm, Ø 90", "cp1252"),
        ("Przesiewacz główny, łożysko", "cp1250"),
        ("Třídič hrubý, ložisko", "cp1250"),
        ("Rezgő rosta, első", "cp1250"),
        ("Грохот №1, дробилка", "cp1251"),
        ("Κόσκινο πρώτο", "cp1253"),
        ("Titreşimli elek, kırıcı", "cp1254"),
        ("Förderer Süd", "cp850"),
        ("Förderer Süd", "mac_roman"),
    ],
)
def test_code_pages(text, encoding):
    text = f"name: {text}\ntemperature: 70 °C\n"
    assert decode(text.encode(encoding), "d.yaml") == text


def test_a_guessed_code_page_is_told(engine):
    design = parse_design("name: Грохот".encode("cp1251"), "d.yaml", engine.knowledge)
    assert "cp1251" in design.notes["encoding"]


def test_a_fault_in_a_guessed_code_page_names_the_guess(engine):
    with pytest.raises(InputError, match=r"(?s)d.yaml:2: temperature.*read as .*save it as UTF-8"):
        parse_design("name: 振动筛\ntemperature: 70 °C".encode("gbk"), "d.yaml", engine.knowledge)


def test_a_stray_byte_in_utf_8_is_pointed_at(engine):
    content = "temperature: 70 °C\nviscosity_40: 200 mm²/s\nname: S".encode() + b"\xfcd"
    with pytest.raises(InputError, match=r"d.yaml:3: this is not text"):
        parse_design(content, "d.yaml", engine.knowledge)


def test_all_faults_come_at_once_with_their_lines(cli, design_file):
    text = "sped: 900\nbox_mass: -5\nstroke: 3 kg\nnlgi: .nan\nnlgi: 2\namplitude: 0.003\nbearing: 2232X\n"
    path = design_file(text)
    result = cli("review", path)
    causes = [
        "mean speed",
        "above 0",
        "unit of mass",
        "not a number",
        "duplicate",
        "without a unit",
        "Unknown",
    ]
    assert (result.exit_code, result.stdout) == (2, "")
    for number, (line, cause) in enumerate(zip(result.stderr.splitlines(), causes, strict=True), 1):
        assert line.startswith(f"{path}:{number}: ")
        assert cause in line


def aliases(levels):
    lines = [f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 9)}]" for n in range(1, levels)]
    return "\n".join(["a0: &a0 [x]", *lines])


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "empty"),
        ("- 1\n- 2", "not a design"),
        ("speed: 900\n---\nspeed: 950", "second document"),
        ('name: "open\nspeed: 900', "d.yaml:1: not valid YAML"),
        ("name: !!python/object/apply:os.getcwd []", "one value"),
        ('{"hash": "sha256:0", "release": {}, "format": 1}', "^d.yaml: this is a record[^\\n]*$"),
        ('{"schema": 1, "verdict": "pass"}', "this is the result of a review"),
        ("PK\x03\x04", "if it is a workbook"),
        ("unsplit: {}\nsplit: {}", "this is a cost file"),
        ("format: 2", "later release"),
        ("name: " + "[" * 50_000, "limit of 20 levels"),
        (aliases(12), "limit of 200,000 values"),
        ("a: &a x\nb: [" + "*a, " * (limits.MAX_ALIASES + 1) + "]", "limit of 1,000 aliases"),
        ("name: " + "x" * (limits.MAX_VALUE_LENGTH + 1), "limit of 2,000 characters"),
        ("#" * (limits.MAX_TEXT_FILE_BYTES + 1), "limit of 2 MB"),
    ],
    ids=lambda text: text[:20],
)
def test_refusals(engine, text, cause):
    with pytest.raises(InputError, match=cause):
        parse_design(text.encode(), "d.yaml", engine.knowledge)


def test_set_takes_the_place_of_a_value_however_either_is_named(cli, design_file):
    path = design_file("Stroke [in]: nonsense\nbox_weight: 2 t\nnlgi: 2\n")
    settings = ("--set", "stroke=5/16 in", "--set", "Screen mass=7,5 t", "--set", "nlgi=")
    facts = json.loads(cli("review", path, "--format", "json", *settings).stdout)["facts"]
    assert (facts["stroke"]["value"], facts["box_mass"]["value"]) == (7.9375, 7500)
    assert "nlgi" not in facts


def test_examples_are_written_back_as_they_were_read(engine, examples):
    for path in examples.glob("*.yaml"):
        design = parse_design(path.read_bytes(), "d.yaml", engine.knowledge)
        again = parse_design(design_text(design, engine.knowledge).encode(), "d.yaml", engine.knowledge)
        assert (again.values, again.steps) == (design.values, design.steps)


PIECES = [*"0123456789.,/ -e\"'°%½\n:[]{}&*!#", "in", "kg", "t", "NLGI", "1/min", "223", "S", "/VA405", "\0"]
TEXTS = st.text(max_size=30) | st.lists(st.sampled_from(PIECES), max_size=9).map("".join)


def read_or_refused(read):
    try:
        return read()
    except InputError as error:
        assert error.problems
        assert all(problem.cause for problem in error.problems)
        return None


@settings(max_examples=draws(25))
@given(text=TEXTS)
def test_any_text_under_any_input_is_read_for_good_or_refused(engine, text):
    knowledge = engine.knowledge
    for key in (*knowledge.inputs, text, f"speed ({text})", "duty_cycle", "waivers", "assumed"):
        if design := read_or_refused(lambda: read_design({key: text}, knowledge)):  # noqa: B023
            written = design_text(design, knowledge).encode()
            assert parse_design(written, "d.yaml", knowledge).values == design.values


@given(content=st.binary(max_size=60) | TEXTS.map(str.encode), cut=st.integers(0, 400))
def test_any_bytes_in_a_file_are_read_or_refused(engine, examples, content, cut):
    clean = (examples / "conveyor.yaml").read_bytes()
    for damaged in (content, clean[:cut] + content + clean[cut:], clean[:cut]):
        read_or_refused(lambda: parse_design(damaged, "d.yaml", engine.knowledge))  # noqa: B023
