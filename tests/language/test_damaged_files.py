"""However a knowledge file is damaged, the result is a message with a place, never a traceback."""

import copy
import re
from random import Random

import pytest
import yaml
from draws import draws
from small_knowledge import BASE

from expert.engine.compiled import CompiledEngine
from expert.engine.examples import example_problems
from expert.engine.provenance import provenance
from expert.engine.run import run
from expert.language.layers import Layer
from expert.language.lint import lint
from expert.language.loader import load_leniently

VOCABULARY = Layer("base", {"facts.yaml": BASE.encode()})
RULES = """\
- publication: own
  title: Own
  ledger: yes
  sections: {s: {label: S, about: All}, t: {lost: A figure.}}
- {fact: fit, type: text, pattern: "[a-z]6", case: lower, names: [Fit], question: Which?, guess: g6}
- {fact: size, unit: mm, minimum: 0, plausible: [1, 9], decimals: 1, key: yes, question: Which?, guess: 2}
- {fact: shade, values: {dark: Dark}, synonyms: {dim: dark}, read_from: word}
- {fact: total, total_of: x, source: own#s}
- {data: hint, when: {a: 1}, source: own#s}
- {table: t, keys: {c: exact, k: band}, columns: {c: text, k: mm, v: number}, file: t.csv, source: own#s}
- {rows: t, file: more.csv, source: [own#s, book#one]}
- {derive: {y: v}, id: row, table: t, keys: [colour, length], source: own#s,
   examples: [{given: {colour: red, length: 1 cm}, expect: {y: 2}}]}
- {derive: x, default: 1, text: Usual., source: own#s, examples: [{given: {}, expect: 1}]}
- {derive: x, id: sum, value: a + 1, if_known: yes, overrides: x, source: own#s,
   examples: [{given: {a: 1}, expect: 2}]}
- check: c
  title: C
  when: '"lid" in extras'
  require: x <= y
  otherwise: It is {x}.
  essential: p
  measure: {fact: x, max: y}
  notes: [{when: q, text: "Below {200 °C}.", source: own#s}]
  source: own#s
  context: {extras: [lid], y: 2}
  examples:
    - {given: {x: 2}, expect: pass}
    - {given: {x: 3}, expect: fail}
    - {given: {x: unknown}, expect: undecided}
- {advise: tip, title: Tip, when: status("c") == "pass", text: "Keep {x}.", affects: [x], source: own#s,
   examples: [{given: {extras: lid, x: 1, y: 2}, expect: given}]}
"""
FILES = {
    "rules.yaml": RULES.encode(),
    "t.csv": b"c,k_over,k_to,v,source\nred,0,10,2,own#s\nred,10,,3,\n",
    "more.csv": b"c;v\nblue;1,5\n",
}
ODD_VALUES = [
    None,
    "",
    " ",
    "x",
    "y",
    "t",
    "all",
    "inf",
    "-1",
    "{",
    "a#b",
    "true",
    [],
    [[]],
    ["x"],
    {},
    {"x": []},
]
ODD_BYTES = [
    b"",
    b"\0",
    b"\xff\xfe",
    b"\x81",
    b'"',
    b"'",
    b"\t",
    b"\n",
    b"- ",
    b": ",
    b"{",
    b"]",
    b"*a",
    b"&a ",
    b",",
]


def problems_of(files):
    knowledge, problems = load_leniently([VOCABULARY, Layer("pack", files)])
    if not problems:
        provenance(run(CompiledEngine(knowledge), {"colour": "red", "length": 5.0, "extras": ("lid",)}))
    examples = [found for rule in knowledge.rules.values() for found in example_problems(knowledge, rule)]
    return [*problems, *lint(knowledge), *examples]


def with_damaged_bytes(random):
    name = random.choice(["rules.yaml", *FILES])
    start = random.randrange(len(FILES[name]))
    end = start + random.choice([0, 1, 1, 5, 40, 10_000])
    return FILES | {name: FILES[name][:start] + random.choice(ODD_BYTES) + FILES[name][end:]}


def places_in(tree):
    for key in list(tree) if isinstance(tree, dict) else range(len(tree)):
        yield tree, key
        if isinstance(tree[key], dict | list):
            yield from places_in(tree[key])


def with_a_damaged_field(random):
    entries = yaml.load(RULES, getattr(yaml, "CSafeLoader", yaml.SafeLoader))
    places = list(places_in(entries))
    (parent, key), (other, other_key) = random.sample(places, 2)
    if random.random() < 0.15:
        del parent[key]
    elif random.random() < 0.2 and isinstance(parent, dict):
        parent[str(other_key)] = copy.deepcopy(other[other_key])
    else:
        parent[key] = copy.deepcopy(random.choice(ODD_VALUES))
    dumper = getattr(yaml, "CSafeDumper", yaml.SafeDumper)
    return FILES | {"rules.yaml": yaml.dump(entries, Dumper=dumper, sort_keys=False).encode()}


def test_the_undamaged_files_are_sound():
    assert problems_of(FILES) == []


@pytest.mark.parametrize("damaged", [with_damaged_bytes, with_a_damaged_field])
def test_damage_gives_a_message_that_names_the_file(damaged):
    results = [problems_of(damaged(Random(seed))) for seed in range(draws(300))]
    for problem in (problem for problems in results for problem in problems):
        assert re.match(r"pack/\w+\.(yaml|csv)(:\d+)?: \S", str(problem))
    assert sum(map(bool, results)) > len(results) * 2 / 3
