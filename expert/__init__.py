"""An expert system for spherical roller bearings that traces every result to its source.

>>> import expert
>>> expert.review({"machine": "fan", "bearing": "222SM115T", "speed": "1300 rpm"}).verdict
'fail'

Each name is imported when it is first used, so that a command loads only what it needs.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from expert.version import __version__ as __version__

if TYPE_CHECKING:
    from expert.engine.compiled import Engine as Engine
    from expert.language.errors import InputError as InputError
    from expert.language.errors import KnowledgeError as KnowledgeError
    from expert.tasks.audit import diff as diff
    from expert.tasks.audit import record as record
    from expert.tasks.audit import verify as verify
    from expert.tasks.browsing import inputs as inputs
    from expert.tasks.browsing import rules as rules
    from expert.tasks.browsing import sources as sources
    from expert.tasks.catalogue import catalogue as catalogue
    from expert.tasks.consultation import consult as consult
    from expert.tasks.design import Design as Design
    from expert.tasks.diagnosing import diagnose as diagnose
    from expert.tasks.enveloping import envelope as envelope
    from expert.tasks.explaining import explain as explain
    from expert.tasks.findings import Finding as Finding
    from expert.tasks.granting import waive as waive
    from expert.tasks.knowledge import load as load
    from expert.tasks.linting import lint as lint
    from expert.tasks.remedying import remedies as remedies
    from expert.tasks.replace import replace as replace
    from expert.tasks.results import Fact as Fact
    from expert.tasks.results import Recommendation as Recommendation
    from expert.tasks.reviewing import Review as Review
    from expert.tasks.reviewing import review as review
    from expert.tasks.savings import savings as savings
    from expert.tasks.selecting import select as select

_HOMES = {
    "engine.compiled": ("Engine",),
    "language.errors": ("InputError", "KnowledgeError"),
    "tasks.audit": ("diff", "record", "verify"),
    "tasks.browsing": ("inputs", "rules", "sources"),
    "tasks.catalogue": ("catalogue",),
    "tasks.consultation": ("consult",),
    "tasks.design": ("Design",),
    "tasks.diagnosing": ("diagnose",),
    "tasks.enveloping": ("envelope",),
    "tasks.explaining": ("explain",),
    "tasks.findings": ("Finding",),
    "tasks.granting": ("waive",),
    "tasks.knowledge": ("load",),
    "tasks.linting": ("lint",),
    "tasks.remedying": ("remedies",),
    "tasks.replace": ("replace",),
    "tasks.results": ("Fact", "Recommendation"),
    "tasks.reviewing": ("Review", "review"),
    "tasks.savings": ("savings",),
    "tasks.selecting": ("select",),
}

if not TYPE_CHECKING:
    __all__ = sorted(name for names in _HOMES.values() for name in names)

    def __getattr__(name: str) -> Any:
        for home, names in _HOMES.items():
            if name in names:
                return getattr(import_module(f"expert.{home}"), name)
        raise AttributeError(f"module 'expert' has no attribute {name!r}")

    def __dir__() -> list[str]:
        return [*__all__, "__version__"]
