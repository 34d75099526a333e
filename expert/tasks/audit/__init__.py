"""Records of reviews, their replay, and the comparison of two. docs/audit.md describes them."""

from expert.tasks.audit.recording import record, record_text

__all__ = ["record", "record_text"]
