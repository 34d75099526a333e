"""That the network does the matching, and a test for each trap of durable-rules."""

import gc
import importlib
import json
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor

import pytest
from small_knowledge import knowledge_of, rule

from expert.engine.rete import ReteEngine, is_installed, productions
from expert.engine.rete.network import Ruleset
from expert.engine.rete.patterns import Pattern, Production
from expert.language.gaps import NOT_APPLICABLE, UNKNOWN
from expert.text.errors import InputError, KnowledgeError

CHAIN = [rule(derive="x", value="a / b"), rule(derive="y", value="x + 1", when='colour == "red" and p')]
STATED = {"a": 7.0, "b": 2.0, "colour": "red", "p": True}


@pytest.fixture
def core(rete):
    return importlib.import_module("durable_rules_engine")


@pytest.fixture
def calls(core, monkeypatch):
    """Records the arguments with which a function of durable-rules is called."""

    def spy(name):
        seen, real = [], getattr(core, name)
        monkeypatch.setattr(core, name, lambda *arguments: seen.append(arguments) or real(*arguments))
        return seen

    return spy


def numbered(count, **fields):
    return [{"fact": f"n{i}", **fields} for i in range(count)]


def test_the_order_of_the_slots_plays_no_part(rete):
    knowledge = knowledge_of(CHAIN)
    knowledge.slots = dict(reversed(knowledge.slots.items()))
    assert rete(knowledge).fire(STATED).values["y"] == 4.5


def test_nothing_is_concluded_unless_durable_rules_reports_a_match(rete, core, monkeypatch):
    engine = rete(knowledge_of(CHAIN))
    monkeypatch.setattr(core, "start_action_for_state", lambda *_: None)
    assert engine.network.chain(STATED, STATED).keys() & {"x", "y"} == set()


@pytest.mark.parametrize(
    ("stated", "expected"),
    [({"colour": "red"}, 1.0), ({"colour": "green"}, NOT_APPLICABLE), ({"p": False}, 1.0), ({}, UNKNOWN)],
)
def test_conditions_on_texts_truth_and_state_are_matched_not_evaluated(rete, monkeypatch, stated, expected):
    evaluated, real = [], productions.evaluate
    monkeypatch.setattr(
        productions, "evaluate", lambda node, scope: evaluated.append(node.op) or real(node, scope)
    )
    when = 'colour in ("red", "blue") or (known(p) and not p)'
    assert rete(knowledge_of([rule(derive="x", value="1", when=when)])).fire(stated).values["x"] == expected
    assert evaluated == (["constant"] if expected == 1.0 else [])


def test_every_fact_has_an_id_of_its_own(rete, calls):
    engine, asserted = rete(knowledge_of(CHAIN)), calls("assert_fact")
    engine.fire(STATED)
    ids = [json.loads(message)["id"] for _, message in asserted]
    assert len(set(ids)) == len(ids) > len(STATED)


def test_a_dropped_fact_is_an_error(rete):
    ruleset = Ruleset([Production((Pattern("a"),), "b", lambda _: True)])
    ruleset.assert_fact("a", 1.0)
    with pytest.raises(RuntimeError, match="dropped the fact a"):
        ruleset.assert_fact("a", 1.0)
    ruleset.clear()


def test_no_run_of_two_thousand_loses_a_fact_or_keeps_an_old_one(rete):
    engine = rete(knowledge_of(CHAIN))
    assert [engine.fire(STATED | {"a": 2.0 * i}).values["y"] for i in range(2000)] == list(range(1, 2001))


@pytest.mark.parametrize("number", [1e-05, 1e22, -2.5e-300, 0.1 + 0.2])
def test_numbers_that_its_parser_cannot_read_keep_every_digit(rete, number):
    engine = rete(knowledge_of([rule(derive="x", value="a", when="a != 2e-05")]))
    assert engine.fire({"a": number}).values["x"] == number


def test_division_does_not_truncate(rete):
    engine = rete(knowledge_of([rule(derive="truth", value="a / b > 3")]))
    assert engine.fire({"a": 7.0, "b": 2.0}).values["truth"] is True


@pytest.mark.parametrize(
    "text",
    ['3" shaft', "back\\", "Förderer 振动筛 🙂", '"}, {"id": "1', "$m", "a\0b\n", "", "true", "x" * 900],
)
def test_any_text_may_stand_in_a_rule_and_in_a_fact(rete, text):
    engine = rete(knowledge_of([rule(derive="truth", value=f"word == {text!r}")]))
    assert engine.fire({"word": text}).values["truth"] is True
    assert engine.fire({"word": text + "\\"}).values["truth"] is False


def test_an_exception_in_an_action_reaches_the_caller_and_the_next_run_is_clean(rete):
    engine = rete(knowledge_of([rule(derive="x", value="a"), rule(derive="x", id="other", value="b")]))
    with pytest.raises(KnowledgeError, match="overrides the other"):
        engine.fire({"a": 1.0, "b": 2.0})
    assert engine.fire({"a": 3.0, "b": 3.0}).values["x"] == 3


def test_a_fact_that_matches_no_rule_is_kept(rete):
    engine = rete(knowledge_of([rule(derive="x", value="a", when="p")]))
    values = engine.fire({"word": "read by no rule", "p": False}).values
    assert (values["word"], values["x"]) == ("read by no rule", NOT_APPLICABLE)


def test_knowledge_without_rules_fires(rete):
    assert rete(knowledge_of([])).fire({"a": 1.0}).values["a"] == 1


def test_no_thread_is_started(rete, monkeypatch):
    monkeypatch.setattr(threading.Thread, "start", lambda _: pytest.fail("a thread was started"))
    assert rete(knowledge_of(CHAIN)).fire(STATED).values["y"] == 4.5


def test_threads_may_share_an_engine(rete):
    engine = rete(knowledge_of(CHAIN))
    interval = sys.getswitchinterval()
    sys.setswitchinterval(1e-6)
    try:
        with ThreadPoolExecutor(4) as pool:
            found = list(pool.map(lambda i: engine.fire(STATED | {"a": 2.0 * i}).values["x"], range(200)))
    finally:
        sys.setswitchinterval(interval)
    assert found == list(range(200))


def test_rulesets_are_freed_with_the_engine(rete, core, calls):
    created, deleted = calls("create_ruleset"), calls("delete_ruleset")
    gc.freeze()
    rete(knowledge_of(CHAIN)).fire(STATED)
    gc.collect()
    assert len(deleted) == len(created) == 1
    with pytest.raises(Exception, match="error code: 111"):  # an invalid handle
        core.assert_fact(*deleted[0], "{}")


@pytest.mark.parametrize("count", [15, 16, 17, 31, 32, 60])
def test_a_rule_may_read_more_than_sixteen_facts(rete, count):
    names = [f"n{i}" for i in range(count)]
    total = " + ".join(f"({' + '.join(names[i : i + 8])})" for i in range(0, count, 8))
    engine = rete(knowledge_of([*numbered(count, question="?"), rule(derive="x", value=total, when="p")]))
    stated = {name: float(i) for i, name in enumerate(names)} | {"p": True}
    assert engine.fire(stated).values["x"] == count * (count - 1) / 2
    assert engine.fire(stated | {"n0": UNKNOWN}).values["x"] is UNKNOWN


@pytest.mark.parametrize("odd_one", ["n0", "n15", "n16", "n24"])
@pytest.mark.parametrize("value", [True, False, UNKNOWN])
def test_a_condition_may_join_more_than_sixteen(rete, odd_one, value):
    stated = {f"n{i}": True for i in range(25)}
    entries = [*numbered(25, type="yes-no", question="?"), rule(derive="truth", value=" and ".join(stated))]
    assert rete(knowledge_of(entries)).fire(stated | {odd_one: value}).values["truth"] is value


def test_a_fact_may_have_more_than_sixteen_rules(rete):
    rules = [rule(derive="x", id=f"r{i}", value=str(i), when=f"a == {i}") for i in range(40)]
    firing = rete(knowledge_of(rules)).fire({"a": 33.0})
    assert (firing.values["x"], firing.fired["x"]) == (33, "r33")


def test_a_network_may_read_more_than_512_facts(rete):
    rules = [rule(derive=f"n{i}", value=f"n{i - 1} + 1" if i else "a") for i in range(400)]
    assert rete(knowledge_of([*numbered(400), *rules])).fire({"a": 1.0}).values["n399"] == 400


def test_a_ruleset_frees_its_memory_before_the_next_takes_any(rete, calls):
    rules = [rule(derive=f"n{i}", value=f"n{i - 1} + 1" if i else "a") for i in range(400)]
    engine = rete(knowledge_of([*numbered(400), *rules]))
    freed, action = calls("delete_state"), productions.Outcome
    freed_by_then = []
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(
            productions, "Outcome", lambda *parts: freed_by_then.append(len(freed)) or action(*parts)
        )
        engine.fire({"a": 1.0})
    assert freed_by_then[-1] == len(engine.network.rulesets) - 1 > 1


def test_knowledge_may_be_larger_than_one_ruleset_can_hold(rete):
    """Over 4,096 productions, 256 readers of one fact, and 64 tests that one fact passes."""
    rules = [rule(derive=f"n{i}", value=f"a + {i}", when=f'word != "w{i}"') for i in range(700)]
    values = rete(knowledge_of([*numbered(700), *rules])).fire({"a": 1.0, "word": "w5"}).values
    assert [values[f"n{i}"] for i in range(700)] == [NOT_APPLICABLE if i == 5 else i + 1 for i in range(700)]


def test_without_durable_rules_the_error_says_how_to_get_it(monkeypatch):
    monkeypatch.setitem(sys.modules, "durable_rules_engine", None)
    assert not is_installed()
    with pytest.raises(InputError, match=r'not installed.*pip install "\.\[rete\]".*C compiler'):
        ReteEngine(knowledge_of(CHAIN))


def test_a_build_that_fails_at_import_is_told_the_flag_for_python_3_13(monkeypatch, tmp_path):
    (tmp_path / "durable_rules_engine.py").write_text("raise ImportError('undefined symbol')")
    monkeypatch.delitem(sys.modules, "durable_rules_engine", raising=False)
    monkeypatch.syspath_prepend(tmp_path)
    assert not is_installed()
    with pytest.raises(InputError, match=r"undefined symbol.*-DPyEval_CallObject=PyObject_CallObject"):
        ReteEngine(knowledge_of(CHAIN))


def test_the_default_engine_does_not_import_it():
    script = "import sys, expert; expert.load(); print('durable_rules_engine' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", script], capture_output=True, text=True).stdout == "False\n"
