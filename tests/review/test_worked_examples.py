"""The three worked examples of FAG WL 21 100, sections 2.1 to 2.3, with the figures that it prints."""

import math

import pytest

import expert

CIRCLE = {"machine": "circle-throw-screen", "box_weight": "35 kN", "amplitude": "0.003 m", "speed": 1200}
LINEAR = {"machine": "linear-screen", "box_weight": 33, "imbalance_weight": 7.5, "amplitude": 8, "speed": 900}
FOUR = {"machine": "four-bearing-screen", "box_weight": 60, "amplitude": 5, "speed": 850, "bearing_count": 2}


def figures(design, *names):
    facts = expert.review(design).facts
    return [facts[name].value for name in names]


def printed(*numbers):
    return pytest.approx(numbers, rel=0.005)


def test_circle_throw_screen():
    assert figures({**CIRCLE, "bearing_count": 2}, "radial_load", "equivalent_load_fag") == printed(84.5, 101)


def test_linear_screen():
    names = (
        "imbalance_radius",
        "minimum_radial_load",
        "maximum_radial_load",
        "radial_load",
        "equivalent_load_fag",
    )
    assert figures({**LINEAR, "bearing_count": 4}, *names) == printed(43.2, 59.8, 73.3, 69, 83)


def test_four_bearing_screen():
    assert figures(FOUR, "radial_load", "equivalent_load_fag") == printed(121, 145)


def test_each_maker_governs_its_own_bearing_and_the_higher_load_any_other():
    mass, orbit = 60_000 / 9.81, 0.005 * (math.pi * 850 / 30) ** 2
    fag, skf = 1.2e-3 / 2 * mass * orbit, 1.2e-3 / 2 * mass * (orbit + 0.3 * 9.81)
    assert figures({**FOUR, "bearing": "22328ED.T41A"}, "equivalent_load") == pytest.approx([fag])
    assert figures({**FOUR, "bearing": "22328 CCJA/W33VA405"}, "equivalent_load") == pytest.approx([skf])
    assert figures(FOUR, "equivalent_load") == pytest.approx([skf])


def test_frame_bearings_are_a_position_of_their_own():
    design = {**FOUR, "bearing_role": "frame", "bearing": "SKF 22320 EK", "lubrication": "grease"}
    mass, orbit = 60_000 / 9.81, 0.005 * (math.pi * 850 / 30) ** 2
    load = 1.2e-3 / 2 * mass * (0.3 * orbit + 0.3 * 9.81)
    # Table 8 lists 100 h for 22320 at 900 r/min, and doubles it for frame bearings.
    names = "equivalent_load", "max_relubrication_interval", "recommended_housing_fit"
    assert figures(design, *names) == [pytest.approx(load), 200, "H7"]
    assert expert.review(design).finding("vibratory-design") is None


# The linear example's imbalance is 7.5 kN at 43.2 mm.
MOMENT = 7500 / 9.81 * 0.0432
G_LEVEL = 0.008 * (math.pi * 900 / 30) ** 2 / 9.81


@pytest.mark.parametrize(
    "known",
    [
        {"box_mass": 33000 / 9.81, "imbalance_mass": 7500 / 9.81, "stroke": 16},
        {"box_weight": 33, "imbalance_radius": 43.2, "amplitude": 8},
        {"box_weight": 33, "imbalance_weight": 7.5, "imbalance_radius": 43.2},
        {"box_weight": 33, "imbalance_weight": 7.5, "linear_acceleration": G_LEVEL},
        {"box_weight": 33, "static_moment": MOMENT, "amplitude": 8},
        {"box_weight": 33, "working_moment": 200 * MOMENT, "imbalance_weight": 7.5},
        {"box_weight": 33, "working_moment": 200 * MOMENT, "imbalance_radius": 43.2},
    ],
    ids="+".join,
)
def test_every_way_to_the_load_gives_the_same(known):
    result = expert.review({"machine": "linear-screen", "speed": 900, "bearing_count": 4, **known})
    loads = [result.facts[name].value for name in ("equivalent_load_fag", "equivalent_load_skf")]
    assert loads == printed(83, 83)
    assert not [item for item in result.findings if item.topic == "inputs"]


def test_a_duty_cycle_adds_up_damage():
    steps = [(70, 30, 990), (25, 60, 500), (5, 90, 100)]
    design = {
        "machine": "fan",
        "bearing": "222SM115T",
        "axial_load": 0,
        "temperature": 60,
        "required_life": 1000,
    }
    cycle = [{"time_share": share, "radial_load": load, "speed": speed} for share, load, speed in steps]
    lives = [1e6 / 60 / speed * (540 / (1.1 * load)) ** (10 / 3) for _, load, speed in steps]
    expected = 1 / sum(share / 100 / life for (share, _, _), life in zip(steps, lives, strict=True))
    assert figures({**design, "duty_cycle": cycle}, "rating_life") == pytest.approx([expected])


def test_a_short_step_that_breaks_a_limit_fails_the_cycle():
    design = {"machine": "fan", "bearing": "222SM115T", "axial_load": 0, "radial_load": 30, "speed": 990}
    cycle = [{"time_share": 99}, {"name": "overspeed", "time_share": 1, "speed": 1201}]
    result = expert.review({**design, "duty_cycle": cycle})
    assert (result.verdict, result.finding("limiting-speed").step) == ("fail", "overspeed")


def test_a_step_without_a_load_leaves_the_life_undecided():
    design = {"machine": "fan", "bearing": "222SM115T", "axial_load": 0, "speed": 990, "required_life": 100}
    life = expert.review({**design, "duty_cycle": [{"time_share": 99, "radial_load": 5}, {"time_share": 1}]})
    assert (life.finding("life").status, life.finding("life").missing) == ("undecided", ("radial_load",))
