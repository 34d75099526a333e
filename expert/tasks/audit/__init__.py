"""Records of reviews, their replay, and the comparison of two. docs/audit.md describes them."""

from expert.tasks.audit.changes import Change
from expert.tasks.audit.diffing import Difference, diff
from expert.tasks.audit.recording import record, record_text
from expert.tasks.audit.schema import schema_text
from expert.tasks.audit.verifying import Verification, verify

__all__ = ["Change", "Difference", "Verification", "diff", "record", "record_text", "schema_text", "verify"]
