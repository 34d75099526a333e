"""The default engine against CLIPS, ZEN, straight Python and durable-rules."""

import json
import math
import random
from collections.abc import Callable, Iterator, Mapping
from itertools import cycle
from typing import Any, NamedTuple

import clips
import yaml
import zen

import expert
from benchmarks.timing import EXAMPLES, Ratio, medians
from expert.engine.compiled import CompiledEngine
from expert.engine.run import run
from expert.language.layers import Layer
from expert.language.loader import load

INPUTS = [f"x{i}" for i in range(10)]
RULES = 250
Solver = Callable[[dict[str, float]], Mapping[str, Any]]


class Link(NamedTuple):
    """If a > 0, then name = 0.5·a + 0.3·b + 0.2·c."""

    name: str
    a: str
    b: str
    c: str

    def formula(self, written: Callable[[str], str] = str) -> str:
        return f"0.5 * {written(self.a)} + 0.3 * {written(self.b)} + 0.2 * {written(self.c)}"


def network(generator: random.Random) -> list[Link]:
    names = [*INPUTS, *(f"f{i}" for i in range(RULES))]
    return [
        Link(names[i], *generator.sample(names[max(0, i - 30) : i], 3))
        for i in range(len(INPUTS), len(names))
    ]


def ours(links: list[Link]) -> Solver:
    entries: list[dict[str, Any]] = [{"publication": "p", "title": "Generated", "sections": {"s": {}}}]
    entries += [{"fact": name, "question": "How much?"} for name in INPUTS]
    for link in links:
        rule = {"derive": link.name, "when": f"{link.a} > 0", "value": link.formula(), "source": "p#s"}
        entries += [{"fact": link.name}, rule]
    engine = CompiledEngine(
        load([Layer("generated", {"rules.yaml": yaml.safe_dump(entries, sort_keys=False).encode()})])
    )
    # A run holds the rule that settled each fact, which is all that the provenance graph is built from.
    return lambda case: run(engine, case).values


def straight_python(links: list[Link]) -> Solver:
    lines = [f"{name} = case['{name}']" for name in INPUTS]
    lines += [f"{link.name} = {link.formula()} if {link.a} > 0 else None" for link in links]
    lines.append("return {" + ", ".join(f"'{link.name}': {link.name}" for link in links) + "}")
    namespace: dict[str, Any] = {}
    exec("def solve(case):\n    " + "\n    ".join(lines), namespace)
    return namespace["solve"]


def with_clips(links: list[Link]) -> Solver:
    environment = clips.Environment()
    for name, a, b, c in links:
        patterns = f"({a} ?a&:(> ?a 0)) ({b} ?b) ({c} ?c)"
        environment.build(
            f"(defrule {name} {patterns} => (assert ({name} (+ (* 0.5 ?a) (* 0.3 ?b) (* 0.2 ?c)))))"
        )
    last = links[-1].name
    environment.build("(defglobal ?*last* = 0)")
    environment.build(f"(defrule keep ({last} ?x) => (bind ?*last* ?x))")

    def solve(case: dict[str, float]) -> dict[str, float]:
        environment.reset()
        facts = " ".join(f"({name} {value})" for name, value in case.items())
        # Handing a fact back to Python would leak it.
        environment.eval(f"(progn (assert {facts}) 0)")
        environment.run()
        # Reading every fact back into Python would cost CLIPS more than its matching does.
        return {last: environment.eval("?*last*")}

    return solve


def with_zen(links: list[Link]) -> Solver:
    def written(name: str) -> str:
        return name if name in INPUTS else f"$.{name}"

    expressions = [
        {
            "id": link.name,
            "key": link.name,
            "value": f"{written(link.a)} > 0 ? {link.formula(written)} : null",
        }
        for link in links
    ]
    nodes = [
        {"id": "in", "name": "in", "type": "inputNode"},
        {"id": "rules", "name": "rules", "type": "expressionNode", "content": {"expressions": expressions}},
        {"id": "out", "name": "out", "type": "outputNode"},
    ]
    edges = [{"id": a, "sourceId": a, "targetId": b} for a, b in (("in", "rules"), ("rules", "out"))]
    decision = zen.ZenEngine().create_decision(json.dumps({"nodes": nodes, "edges": edges}))
    return lambda case: decision.evaluate(case, {"trace": True})["result"]


def _in_turn(solve: Callable[[Any], object], cases: list[Any]) -> Callable[[], object]:
    turns = cycle(cases)
    return lambda: solve(next(turns))


def generated() -> Iterator[Ratio]:
    generator = random.Random(1)
    links = network(generator)
    cases = [{name: round(generator.uniform(1, 100), 3) for name in INPUTS} for _ in range(50)]
    solvers = {make.__name__: make(links) for make in (ours, straight_python, with_clips, with_zen)}
    for case in cases:
        answers = [solve(case)[links[-1].name] for solve in solvers.values()]
        if not all(math.isclose(answer, answers[0], rel_tol=1e-9) for answer in answers):
            raise SystemExit(f"the engines disagree: {answers}")
    ms = medians(
        {name: _in_turn(solve, cases) for name, solve in solvers.items()}, rounds=15, calls=len(cases)
    )
    yield Ratio("250 rules: default engine / CLIPS", ms["ours"], ms["with_clips"], "ms", 1)
    yield Ratio("250 rules: default engine / ZEN with trace", ms["ours"], ms["with_zen"], "ms", 1)
    yield Ratio("250 rules: default engine / straight Python", ms["ours"], ms["straight_python"], "ms", 3)


def real() -> Iterator[Ratio]:
    designs = [yaml.safe_load(path.read_text(encoding="utf-8")) for path in sorted(EXAMPLES.glob("*.yaml"))]
    cases = [expert.review(design).run.stated for design in designs]
    # The cases come round again, and the default engine would otherwise have nothing left to work out.
    fires = {"default": expert.load().fire_afresh, "rete": expert.load(engine="rete").fire}
    rivals = {name: _in_turn(fire, cases) for name, fire in fires.items()}
    ms = medians(rivals, rounds=5, calls=len(cases))
    yield Ratio(
        "Real knowledge: durable-rules / default engine", ms["rete"], ms["default"], "ms", 30, at_least=True
    )


def measure() -> Iterator[Ratio]:
    yield from generated()
    yield from real()
