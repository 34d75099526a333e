"""On the built-in knowledge, neither the engine nor the order of rules and files changes a result."""

from random import Random

import pytest
import yaml
from draws import draws
from hypothesis import example, given, settings
from hypothesis import strategies as st
from random_designs import designs, partial_designs

from expert.edges.reading.design_file import read_design_file
from expert.engine.compiled import CompiledEngine
from expert.engine.provenance import graph_to_dict
from expert.engine.run import Run
from expert.language.layers import Layer
from expert.language.loader import load
from expert.tasks.knowledge.folders import layers
from expert.tasks.review.review import review

LOADER, DUMPER = getattr(yaml, "CSafeLoader", yaml.SafeLoader), getattr(yaml, "CSafeDumper", yaml.SafeDumper)


@pytest.fixture(scope="module")
def built(real_engine, engine):
    return real_engine(engine.knowledge)


def firings(result):
    return {
        step: (dict(run.values), dict(run.fired), dict(run.derivable)) for step, run in result.runs.items()
    }


@pytest.mark.parametrize(
    "strategy", [designs(duty_cycles=True), partial_designs()], ids=["complete", "partial"]
)
@settings(max_examples=draws(10))
@given(data=st.data())
def test_engines_give_the_reference_facts_findings_and_provenance(built, reference, strategy, data):
    design = data.draw(strategy)
    found, expected = (review(design, engine=each) for each in (built, reference(built.knowledge)))
    assert firings(found) == firings(expected)
    assert found.to_dict() == expected.to_dict()
    assert graph_to_dict(found.provenance) == graph_to_dict(expected.provenance)


def test_the_command_line_prints_the_same_review_with_either_engine(rete, cli, examples):
    command = ("review", examples / "circle-throw-screen.yaml", "--format", "json")
    found, expected = cli(*command, "--engine", "rete"), cli(*command)
    assert '"findings"' in found.stdout
    assert (found.exit_code, found.stdout) == (expected.exit_code, expected.stdout)


def shuffled(layer, random):
    """The entries of each file and the rows of each table in another order, and the files too."""
    files = {}
    for path in random.sample(list(layer.files), len(layer.files)):
        if path.endswith(".csv"):
            header, *rows = layer.files[path].splitlines()
            files[path] = b"\n".join([header, *random.sample(rows, len(rows))])
            continue
        entries = yaml.compose(layer.files[path], LOADER)
        # Data entries are lists that tasks read, in which the order may mean something.
        data = [entry for entry in entries.value if entry.value[0][0].value == "data"]
        others = [entry for entry in entries.value if entry not in data]
        entries.value = random.sample(others, len(others)) + data
        files[path] = yaml.serialize(entries, Dumper=DUMPER, allow_unicode=True).encode()
    return Layer(layer.name, files)


@pytest.fixture(scope="module", params=[1, 2])
def shuffled_engine(request):
    return CompiledEngine(load([shuffled(layer, Random(request.param)) for layer in layers()]))


@settings(max_examples=draws(25))
@example(design={"machine": "fan", "bearing": "SKF 22328"})
@given(design=designs() | partial_designs())
def test_the_order_of_rules_rows_and_files_changes_nothing(engine, shuffled_engine, design):
    assert list(shuffled_engine.knowledge.rules) != list(engine.knowledge.rules)
    found, expected = (review(design, engine=each) for each in (shuffled_engine, engine))
    assert firings(found) == firings(expected)
    assert found.verdict == expected.verdict
    for part in ("findings", "recommendations"):
        assert sorted(found.to_dict()[part], key=str) == sorted(expected.to_dict()[part], key=str)


def test_what_was_fired_before_changes_nothing(engine, examples):
    random, own = Random(3), CompiledEngine(engine.knowledge, engine.code)
    whole = [review(read_design_file(path, engine.knowledge)).run.stated for path in examples.glob("*.yaml")]
    whole.sort(key=str)
    for _ in range(200):
        stated, donor = dict(random.choice(whole)), random.choice(whole)
        for name in random.sample(sorted(stated.keys() | donor.keys()), random.randrange(4)):
            stated.pop(name, None)
            stated |= {name: donor[name]} if name in donor else {}
        stated["axial_load"] = random.choice([0.0, -0.0, 2.0])
        found, expected = own.fire(stated), own.fire_afresh(stated)
        # By repr, since the order counts, and so does the sign of zero.
        assert repr(found[:3]) == repr(expected[:3])
        runs = [Run(engine.knowledge, stated, firing) for firing in (found, expected)]
        assert all(runs[0].support(slot) == runs[1].support(slot) for slot in found.values)
