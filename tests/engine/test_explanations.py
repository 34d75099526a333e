"""Origins, derivations and the provenance graph."""

import json

import networkx as nx
import pytest
from small_knowledge import rule, run_of

from expert.engine.derivation import derive
from expert.engine.provenance import graph_to_dict, provenance

RULES = [
    rule(table="t", title="Limits", keys={"k": "band"}, columns={"k": "mm", "v": "number"}, file="t.csv"),
    rule(derive="b", default="1.2", text="The cautious end.", inferred=True),
    rule(derive={"y": "v"}, id="limit", table="t", keys=["length"]),
    rule(derive="x", id="plain", value="b * a if p else length"),
    rule(derive="x", id="red", value="0", when='colour == "red"', overrides="plain"),
    rule(check="c", title="Within the limit", require="x <= y", otherwise="Too much."),
]
ROWS = "k_over,k_to,v,source\n0,50,10,book#two\n"
STATED = {"a": 5.0, "length": 40.0, "p": True, "colour": "blue"}


def run(without="", **changes):
    return run_of(
        RULES, {name: value for name, value in (STATED | changes).items() if name != without}, t=ROWS
    )


@pytest.mark.parametrize(
    ("fact", "origin"),
    [("a", "given"), ("b", "assumed"), ("y", "looked-up"), ("x", "derived"), ("heat", "unknown")],
)
def test_each_fact_has_its_origin(fact, origin):
    assert run().origin(fact) == origin


def test_a_default_says_why_and_gives_way_to_a_stated_value():
    assert derive(run(), "b").remark == "The cautious end."
    assert run(b=1.2).origin("b") == "given"


def test_a_derivation_shows_the_branch_taken_in_symbols_and_numbers():
    step = derive(run(), "x")
    assert (step.symbols, step.numbers, step.shown) == ("b · a", "1.2 · 5", "6")
    assert (step.rule.id, step.inputs) == ("plain", ("p", "b", "a"))
    assert json.loads(json.dumps(step.to_dict()))["sources"][0]["label"] == "The book, part 1"


def test_a_look_up_shows_and_cites_its_row():
    step = derive(run(), "y")
    assert step.rows == ("Limits, row k over 0 mm to 50 mm: v 10 (pack/t.csv:2)",)
    assert [source.key for source in step.sources] == ["book#two"]


def test_a_look_up_may_take_its_key_from_another_table():
    sizes = rule(table="s", keys={"c": "exact"}, columns={"c": "text", "size": "mm"}, file="s.csv")
    nested = rule(derive="y", value='lookup("t", "v", lookup("s", "size", colour))')
    step = derive(run_of([RULES[0], sizes, nested], STATED, t=ROWS, s="c,size\nblue,20\n"), "y")
    assert (step.value, step.rows[1]) == (10, "s, row c blue (pack/s.csv:2)")


@pytest.mark.parametrize(
    ("fact", "changes", "reasons"),
    [
        ("x", {}, {"red": "it is only for when colour = red (colour: blue)"}),
        ("x", {"colour": "red"}, {"plain": "red overrides it"}),
        (
            "x",
            {"without": "colour"},
            {"red": "it lacks colour", "plain": "a stronger rule is still undecided"},
        ),
        ("b", {"b": 1.0}, {"b": "the stated value wins"}),
    ],
)
def test_why_a_rule_did_not_apply(fact, changes, reasons):
    assert {item.rule: item.reason for item in derive(run(**changes), fact).rejections} == reasons


def test_an_unknown_names_its_inputs_and_a_value_not_covered_names_the_silent_source():
    assert derive(run(without="a"), "check:c").missing == ("a",)
    beyond = derive(run(length=51.0), "check:c")
    assert (beyond.shown, beyond.missing) == ("undecided", ())
    assert "The tables do not give" in beyond.remark


def test_the_graph_holds_what_a_finding_rests_on_and_nothing_else():
    graph = provenance(run(heat=20.0), ["check:c"])
    assert nx.is_directed_acyclic_graph(graph)
    assert nx.ancestors(graph, "check:c") == set(graph) - {"check:c"}
    assert set(graph) == {
        *("check:c", "rule:c", "rule:plain", "rule:b", "rule:limit/y", "row:pack/t.csv:2"),
        *("fact:x", "fact:y", "fact:a", "fact:b", "fact:p", "fact:length"),
        *("source:book#one", "source:book#two"),
    }
    assert graph.nodes["rule:b"]["inferred"]


def test_the_graph_survives_json():
    graph = provenance(run(without="a"))
    again = nx.node_link_graph(json.loads(json.dumps(graph_to_dict(graph))), edges="edges")
    assert nx.utils.graphs_equal(graph, again)
    assert again.edges["fact:a", "check:c"]["relation"] == "missing"
