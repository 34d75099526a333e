import pytest
from draws import draws
from hypothesis import given, settings
from hypothesis import strategies as st

from expert.language.wording.phrases import chosen, phrases
from expert.tasks.design.reader import read_design
from expert.tasks.knowledge.folders import default_engine

KNOWLEDGE = default_engine().knowledge
SPEC = KNOWLEDGE.facts["symptoms"]


def heard(text):
    found = phrases(SPEC, text)
    return {name for p in found for name in p.named} | {f"no {name}" for p in found for name in p.denied}


@pytest.mark.parametrize(
    ("text", "signs"),
    [
        ("runs hot", "overheating"),
        ("Overheeting!", "overheating"),
        ("rumbling", "rumble"),
        ("heat buildup", "overheating"),
        ("it rusted when stored outside", "rust, wet-site"),
        ("the outer ring cracked in the housing", "outer-crack"),
        ("grease full of coal fines", "dirt-inside"),
        ("the shaft measured 0.05 mm under", "inner-ring-creep"),
        ("the pillow block cracked", "broken-housing"),
        ("the cage pockets are hammered", "cage-damage"),
        ("the load zone on the inner ring runs all round", "steady-track"),
        ("deep seated rust", "rust"),
        ("flaking runs diagonally", "edge-flaking"),
        ("failed six months after commissioning", "short-life"),
        ("the cage is bent", "cage-dented"),
        ("spalled on one side", "one-row-flaking"),
        ("one row of the outer race has been spalling", "one-row-flaking"),
        ("it spun on the shaft", "inner-ring-creep"),
        ("milky grease", "water-inside"),
        ("the outer raceway is worn", "wear"),
        ("flaking on the raceway and fretting in the bore", "flaking, bore-fretting"),
        ("the grease was black and hard", "dark-lubricant, caked-grease"),
        ("marks on the raceway, evenly spaced", "spaced-marks"),
        ("false brinelling", "spaced-hollows"),
        ("hot but not noisy", "overheating, no noise"),
        ("smeared, no rust, dents or flaking", "smearing, no rust, no small-dents, no flaking"),
        ("no noise, runs hot", "no noise, overheating"),
        ("vibration is normal", "no vibration"),
        ("the temperature isn’t high", "no overheating"),
        ("the vibration is not acceptable", "vibration"),
        ("noted some rust", "rust"),
        ("no grease in the hot bearing", "dry-bearing, overheating"),
        ("no grease leaks", "no leaking"),
        ("noisy since last week's rebuild", "noise, after-repair"),
        ("flaked after 90,000 hours", "flaking, long-life"),
        ("temperature and vibration are normal", "no overheating, no vibration"),
        ("noisy but temperatures are normal", "noise, no overheating"),
        ("noisy and the grease is fine", "noise, lubricant-enough"),
        ("contamination was ruled out", "no contamination"),
        ("the alignment is good", "aligned"),
        ("the alignment is not good", "out-of-line"),
        ("rust on the shaft", "bore-fretting"),
        ("a strong 1X", "running-speed-vibration"),
        ("a strong 2X", "axial-vibration"),
        ("the outer ring is worn over 360 degrees", "rotating-track"),
        ("the outer ring is worn over 120 degrees", "wear"),
        ("grease leaking, severe wear", "leaking, wear"),
        ("seal worn, temperature normal", "seal-damage, no overheating"),
        ("grease dark and temperature normal", "dark-lubricant, no overheating"),
        ("the inner ring is blue and cracked", "heat-colours, inner-crack"),
        ("housing full of water", "water-inside"),
        ("the squeak stops for a while on greasing", "squeak, eased-by-grease"),
        ("it was stopped for six months", "long-standstill"),
        ("oil is changed every 500 hours", ""),
        ("a vibrating screen on high temperature grease", ""),
    ],
)
def test_how_people_say_it(text, signs):
    assert heard(text) == set(filter(None, signs.split(", ")))


def test_each_name_and_label_reads_as_itself():
    assert [
        (name, text)
        for name, label in SPEC.values.items()
        for text in (name, label)
        if name not in heard(text)
    ] == []


def test_the_first_releases_synonyms_keep_their_value():
    assert {text: chosen(SPEC, text)[0] for text in SPEC.synonyms} == {
        t: (v,) for t, v in SPEC.synonyms.items()
    }


def test_a_sign_brings_the_broader_one_that_rules_test():
    assert set(chosen(SPEC, "sand in the grease")[0]) == {"dirt-inside", "contamination"}


WORDS = st.sampled_from(
    ["no", "and", "or", "hot", "rust", "cage", "worn", "one side", "ok", "3.5", "", ",", "é", "-", "?"]
)


@settings(max_examples=draws(60), derandomize=True)
@given(st.lists(st.lists(WORDS, max_size=8).map(" ".join), min_size=1, max_size=3))
def test_any_words_are_read_and_replay_from_the_saved_design(items):
    design = read_design({"symptoms": [*items, "noisy"]}, KNOWLEDGE)
    again = read_design(design.to_mapping(KNOWLEDGE), KNOWLEDGE)
    assert "noise" in design.values["symptoms"]
    assert (again.values, again.typed) == (design.values, design.typed)


def test_everyday_words_that_share_a_stem_with_a_sign_name_none():
    assert (
        heard("but; a fine day; the bottom; a rib; a hose; rock; 40 pounds; our block; by hand; thin")
        == set()
    )
