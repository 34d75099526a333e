"""Runs the examples that stand beside each rule."""

import pytest

import expert
from expert.engine.examples import example_problems

KNOWLEDGE = expert.load().knowledge


@pytest.mark.parametrize(
    "rule", [rule for rule in KNOWLEDGE.rules.values() if rule.examples], ids=lambda r: r.id
)
def test_examples_hold(rule):
    assert [str(problem) for problem in example_problems(KNOWLEDGE, rule)] == []


def test_the_knowledge_is_free_of_lint(cli):
    result = cli("lint")
    assert (result.exit_code, result.stdout.count("\n")) == (0, 1), result.stdout


def test_every_section_of_the_four_publications_is_accounted_for():
    ledgers = [card for card in expert.sources() if card.publication.ledger]
    assert len(ledgers) == 4
    assert {item.state for card in ledgers for item in card.sections} == {
        "encoded",
        "lost",
        "nothing-to-encode",
    }


def test_the_seat_classes_have_the_deviations_that_skf_prints():
    # Table 6: bore, outside diameter, then the shaft's and the housing's deviations.
    for bore, outside, shaft, housing in [
        (40, 90, -25, -38),
        (70, 150, -29, -45),
        (75, 160, -29, -61),
        (240, 500, -79, -95),
    ]:
        design = {"machine": "linear-screen", "bearing": f"223{bore // 5:02} VA405"}
        facts = {name: item.value for name, item in expert.review(design).facts.items()}
        found = facts["outside_diameter"], facts["shaft_deviation_low"], facts["housing_deviation_low"]
        assert found == (outside, shaft, housing)
