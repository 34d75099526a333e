"""The second engine: the same rules as a durable-rules Rete network. docs/engines.md describes it."""

from expert.engine.rete.engine import ReteEngine
from expert.engine.rete.library import is_installed

__all__ = ["ReteEngine", "is_installed"]
