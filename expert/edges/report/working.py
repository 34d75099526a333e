"""The calculation itself, and the sections that account for the figures that go into it."""

from collections.abc import Iterable

from expert.edges.pictures.lineage import handed_on
from expert.edges.report import formulas, stated
from expert.edges.report.document import (
    Line,
    Row,
    Section,
    Span,
    band,
    cell,
    line,
    row,
    section,
    strong,
    table,
)
from expert.edges.report.ledger import Entry, Ledger
from expert.tasks.topics import by_topic

_READING = (
    "Each line gives the formula, then the same with its numbers. These have five digits, so that a pocket"
    " calculator arrives at the result; ^ is a power."
)
_METRIC = (
    " The formulas work in metric units only. Put in the metric figures, which the three sections above give"
    " beside the US ones; the last column converts the result."
)
# Longer formulas have their numbers on a line of their own.
_ONE_LINE = 42


def working(ledger: Ledger) -> list[Section]:
    """To be called when all else has been written, since that decides which figures need an entry."""
    for item in ledger.review.assumptions:
        ledger.anchor(item.name)
    inputs = stated.inputs(ledger)
    # A remark or a case may bring in a further figure.
    while True:
        count = len(ledger.entries)
        kinds: dict[str, list[Entry]] = {"given": [], "assumed": [], "listed": [], "worked": []}
        for group in by_topic(list(ledger.entries.values()), ledger.review.knowledge).values():
            for entry in group:
                kinds[_kind(ledger, entry)].append(entry)
        sections = [
            inputs,
            stated.assumptions(ledger, kinds["assumed"]),
            stated.listed_values(ledger, kinds["listed"]),
            _calculation(ledger, kinds["worked"]),
        ]
        if len(ledger.entries) == count:
            return sections


def _kind(ledger: Ledger, entry: Entry) -> str:
    origin = ledger.run(entry.step).origin(entry.spec.name)
    if origin in ("given", "assumed"):
        return origin
    return "worked" if ledger.is_worked_out(entry.spec.name, entry.step) else "listed"


def _calculation(ledger: Ledger, entries: Iterable[Entry]) -> Section:
    rows: list[Row] = []
    for title, group in by_topic(entries, ledger.review.knowledge).items():
        rows.append(band(title))
        for entry in group:
            result = entry.spec.show(ledger.run(entry.step).values[entry.spec.name], ledger.review.units)
            middle = (*cell(*_formula(ledger, entry)), *stated.grounds(ledger, entry))
            rows.append(row(stated.entry_label(ledger, entry), middle, strong(result), anchor=entry.anchor))
    worked = table({"Quantity": 25, "Formula, numbers and source": 58, "Result": 17}, rows)
    reading = line(_READING + (_METRIC if ledger.review.units == "us" else ""))
    return section(
        "calculation", "Calculation", worked and (reading, *worked), "Nothing could be worked out."
    )


def _formula(ledger: Ledger, entry: Entry) -> list[Line]:
    step, spec, _ = entry
    run = ledger.run(step)
    value, rule = run.values[spec.name], run.rule(spec.name)
    assert isinstance(value, float)
    left = line(formulas.symbol(spec), " = ") if spec.symbol else line()
    result = formulas.exact(spec, value)
    if earlier := handed_on(run, spec.name):
        other = ledger.facts[earlier]
        named = formulas.named(other._replace(symbol="") if other.symbol == spec.symbol else other)
        return [line(left, named, " = ", Span(result, link=ledger.anchor(earlier, step)))]
    if rule:
        symbols, numbers = (
            form(ledger, rule.value, step) for form in (formulas.in_symbols, formulas.in_numbers)
        )
    else:
        symbols, numbers = line("the sum over the steps"), formulas.total(ledger, spec)
    first, second = line(left, symbols), line("= ", numbers, " = ", result)
    is_short = sum(len(span.text) for span in (*symbols.spans, *numbers.spans)) < _ONE_LINE
    return [line(first, " ", second)] if is_short else [first, second]
