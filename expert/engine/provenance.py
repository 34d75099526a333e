"""The provenance graph, built from a run when someone asks. Edges point from evidence to conclusion."""

from collections.abc import Iterable
from typing import TYPE_CHECKING, Any, TypeAlias

import networkx as nx

from expert.engine.derivation import derive, describe_row
from expert.engine.needs import Needs
from expert.engine.run import Run
from expert.language.citations import Source
from expert.language.gaps import NOT_APPLICABLE, Gap

if TYPE_CHECKING:
    Graph: TypeAlias = nx.DiGraph[str]
else:
    Graph = nx.DiGraph


def node_name(slot: str) -> str:
    return slot if ":" in slot else f"fact:{slot}"


def provenance(run: Run, slots: Iterable[str] | None = None) -> Graph:
    """All that these slots rest on; by default every known fact, finding and piece of advice."""
    if slots is None:
        slots = (
            slot
            for slot, value in run.values.items()
            if not isinstance(value, Gap) or (slot.startswith("check:") and value is not NOT_APPLICABLE)
        )
    graph = Graph()
    _add(graph, run, list(slots), "")
    return graph


def add_run(graph: Graph, run: Run, slots: Iterable[str], name: str) -> None:
    """Adds slots of another run of the same design, its nodes prefixed with `name/`."""
    _add(graph, run, list(slots), f"{name}/")


def _add(graph: Graph, run: Run, pending: list[str], prefix: str) -> None:
    needs = Needs(run)
    while pending:
        slot = pending.pop()
        node = prefix + node_name(slot)
        if node in graph and graph.nodes[node]:
            continue
        step = derive(run, slot, needs=needs)
        kind = node_name(slot).partition(":")[0]
        graph.add_node(node, kind=kind, label=step.label, shown=step.shown, origin=step.origin)
        if not isinstance(step.value, Gap | tuple):
            graph.nodes[node]["value"] = step.value
        maker = node
        if rule := step.rule:
            maker = f"{prefix}rule:{rule.id}"
            details: dict[str, Any] = {"symbols": step.symbols, "numbers": step.numbers}
            graph.add_node(maker, kind="rule", label=rule.id, inferred=rule.inferred, **details)
            graph.add_edge(maker, node, relation="concludes")
        for name in step.inputs:
            graph.add_edge(prefix + node_name(name), maker, relation="input")
        for name in step.missing:
            if name != slot and name not in step.inputs:
                graph.add_edge(prefix + node_name(name), node, relation="missing")
        pending += step.inputs + step.missing
        for table, row in run.support(slot).rows:
            graph.add_node(f"row:{row.place}", kind="row", label=describe_row(table, row))
            graph.add_edge(f"row:{row.place}", maker, relation="row")
            _cite(graph, row.sources, f"row:{row.place}")
        _cite(graph, step.sources, maker)
        for name, part in run.supplies[slot].parts if slot in run.supplies else ():
            summand = run.knowledge.facts[slot].total_of
            add_run(graph, part, [summand], f"{name} alone")
            graph.add_edge(f"{name} alone/{node_name(summand)}", node, relation="input")


def _cite(graph: Graph, sources: tuple[Source, ...], node: str) -> None:
    for source in sources:
        graph.add_node(f"source:{source.key}", kind="source", label=source.label)
        graph.add_edge(f"source:{source.key}", node, relation="source")


def graph_to_dict(graph: Graph) -> dict[str, Any]:
    """Node-link form, sorted, as `networkx.node_link_graph(data, edges="edges")` reads it."""
    return {
        "directed": True,
        "multigraph": False,
        "graph": {},
        "nodes": [{"id": node, **graph.nodes[node]} for node in sorted(graph)],
        "edges": [{"source": a, "target": b, **graph.edges[a, b]} for a, b in sorted(graph.edges)],
    }
