"""Knowledge written inside a test: a small vocabulary, to which the test adds its rules."""

from textwrap import dedent

import yaml

from expert.engine.compiled import CompiledEngine
from expert.engine.run import run
from expert.language.layers import Layer
from expert.language.loader import load

BASE = """\
- publication: book
  title: The book
  sections: {one: {label: part 1}, two: {label: part 2}}
- {fact: a, question: "a?", symbol: a}
- {fact: b, question: "b?", symbol: b}
- {fact: p, type: yes-no, question: "p?"}
- {fact: q, type: yes-no, question: "q?"}
- {fact: colour, values: [red, green, blue], question: "Which colour?"}
- {fact: extras, type: choices, values: [lid, handle], question: "Which extras?"}
- {fact: word, type: text, question: "Which word?"}
- {fact: length, unit: mm, symbol: L, question: "How long?"}
- {fact: heat, unit: °C, question: "How hot?"}
- {fact: x, symbol: x}
- {fact: y, symbol: y}
- {fact: truth, type: yes-no}
"""


def rule(**fields):
    """One entry, with the citation that every rule needs."""
    return {"source": "book#one", **fields}


def layer(rules, name="pack", **csv_files):
    """`rules` is YAML text or a list of entries; each keyword becomes a CSV file of its name."""
    text = dedent(rules) if isinstance(rules, str) else yaml.safe_dump(rules, sort_keys=False)
    files = {"rules.yaml": text, **{f"{stem}.csv": dedent(rows) for stem, rows in csv_files.items()}}
    return Layer(name, {path: content.encode() for path, content in files.items()})


def base():
    return layer(BASE, "base")


def knowledge_of(rules, **csv_files):
    return load([base(), layer(rules, **csv_files)])


def run_of(rules, stated=None, **csv_files):
    return run(CompiledEngine(knowledge_of(rules, **csv_files)), stated or {})
