"""The meaning that docs/rules.md gives an expression, in the reference and in both engines."""

import pytest
from small_knowledge import knowledge_of, rule

from expert.language.gaps import NOT_APPLICABLE, NOT_COVERED, UNKNOWN
from expert.language.values import read_value

T, F, U, C, A = True, False, UNKNOWN, NOT_COVERED, NOT_APPLICABLE
STATES = (T, F, U, C, A)
LOGIC = {
    "p and q": [
        (T, F, U, C, A),
        (F, F, F, F, F),
        (U, F, U, U, A),
        (C, F, U, C, A),
        (A, F, A, A, A),
    ],
    "p or q": [
        (T, T, T, T, T),
        (T, F, U, C, A),
        (T, U, U, U, U),
        (T, C, U, C, C),
        (T, A, U, C, A),
    ],
    "not p": [(value,) * 5 for value in (F, T, U, C, A)],
    "known(p)": [(value,) * 5 for value in (T, T, F, F, F)],
    "q if p else true": [STATES, (T,) * 5, (U,) * 5, (C,) * 5, (A,) * 5],
}


@pytest.fixture
def value_of(any_engine):
    def value(fact, expression, **stated):
        return any_engine(knowledge_of([rule(derive=fact, value=expression)])).fire(stated).values[fact]

    return value


@pytest.mark.parametrize("expression", LOGIC)
def test_truth_tables(any_engine, expression):
    engine = any_engine(knowledge_of([rule(derive="truth", value=expression)]))
    found = [tuple(engine.fire({"p": p, "q": q}).values["truth"] for q in STATES) for p in STATES]
    assert found == LOGIC[expression]


@pytest.mark.parametrize("expression", ["0 * a", "a - a", "max(a, 1)", "a ** 0", "-a", "1 / a", "abs(a)"])
def test_what_is_missing_never_becomes_a_number(value_of, expression):
    assert value_of("x", expression) is UNKNOWN


@pytest.mark.parametrize(
    "expression", ["a < 1", "a != 1", 'colour != "red"', 'colour not in ("red",)', '"lid" not in extras']
)
def test_what_is_missing_never_becomes_yes_or_no(value_of, expression):
    assert value_of("truth", expression) is UNKNOWN


@pytest.mark.parametrize(("a", "b", "expected"), [(U, C, C), (C, U, C), (U, A, A), (A, C, A), (1.0, C, C)])
def test_in_arithmetic_the_gap_that_no_input_can_mend_prevails(value_of, a, b, expected):
    assert value_of("x", "a + b", a=a, b=b) is expected


@pytest.mark.parametrize(
    "expression",
    [
        "1 / a",
        "1 / 0",
        "sqrt(a - 1)",
        "log10(a)",
        "(a - 8) ** 0.5",
        "9 ** 9 ** 9",
        "1e200 * 1e200",
        'digits("g")',
    ],
)
def test_arithmetic_without_a_result_is_not_covered(value_of, expression):
    assert value_of("x", expression, a=0.0) is NOT_COVERED


@pytest.mark.parametrize("expression", ["1 / a > 2 and p", "p and 1 / a > 2", "known(1 / a)"])
def test_a_division_by_zero_spreads_like_any_other_gap(value_of, expression):
    assert value_of("truth", expression, a=0.0, p=False) is False


@pytest.mark.parametrize("expression", ["a * a > 1", "not (a * a - a * a > 1)", "1 / (a * a) == 0"])
def test_an_overflow_never_decides_a_condition(value_of, expression):
    assert value_of("truth", expression, a=1e200) is NOT_COVERED


@pytest.mark.parametrize(
    ("expression", "expected"),
    [
        ("1 + 2 * 3 ** 2 - 7 / 2", 15.5),
        ("min(3, 1, 2) + max(4, 5) + abs(-2)", 8),
        ("sqrt(16) * log10(1000)", 12),
        ("floor(0.3 / 0.1)", 3),
        ('digits("js6") if letters("js6") == "js" and code("e1-k") == "E1K" else 0', 6),
    ],
)
def test_arithmetic_and_functions(value_of, expression, expected):
    assert value_of("x", expression) == expected


@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize(
    ("comparison", "expected"),
    [("<= b", T), (">= b", T), ("== b", T), ("< b", F), ("> b", F), ("!= b", F), ("in (0.3, -0.3)", T)],
)
def test_rounding_in_binary_does_not_move_a_value_off_its_limit(value_of, sign, comparison, expected):
    assert value_of("truth", f"a {comparison}", a=sign * (0.1 + 0.2), b=sign * 0.3) is expected


@pytest.mark.parametrize(
    ("typed", "holds"), [("392 °F", T), ("473.15 K", T), ("392.01 °F", F), ("200.001", F)]
)
def test_a_limit_is_inclusive_in_any_unit(value_of, typed, holds):
    heat = read_value(knowledge_of([]).facts["heat"], typed).value
    assert value_of("truth", "heat <= 200", heat=heat) is holds


@pytest.mark.parametrize(
    ("stated", "expected"),
    [
        ({"p": T, "a": 1.0, "q": T}, "pass"),
        ({"p": T, "a": 1.0, "q": F}, "warn"),
        ({"p": T, "a": 2.0}, "fail"),
        ({"p": T, "a": 1.0}, U),
        ({"p": T, "q": F}, U),
        ({"p": T, "a": C, "q": T}, C),
        ({"p": T, "a": A, "q": T}, C),
        ({"a": 1.0, "q": T}, U),
        ({"p": F, "a": 2.0}, A),
        ({"p": A, "a": 2.0}, A),
    ],
)
def test_the_status_of_a_check(any_engine, stated, expected):
    check = rule(check="c", title="C", when="p", require="a <= 1", prefer="q", otherwise="No.", caution="Hm.")
    assert any_engine(knowledge_of([check])).fire(stated).values["check:c"] == expected


@pytest.mark.parametrize(("stated", "expected"), [({"p": T, "a": 1.0}, T), ({"p": T}, U), ({"p": F}, A)])
def test_advice_is_given_only_when_its_text_can_be_filled_in(any_engine, stated, expected):
    knowledge = knowledge_of([rule(advise="tip", title="Tip", when="p", text="Take {a}.")])
    assert any_engine(knowledge).fire(stated).values["advice:tip"] is expected
