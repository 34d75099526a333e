"""Bounds on what is read, set well above real use. docs/limits.md lists them."""

MAX_TEXT_FILE_BYTES = 2_000_000
MAX_NESTING = 20
MAX_ALIASES = 1_000
MAX_YAML_NODES = 200_000
MAX_VALUE_LENGTH = 2_000
MAX_EXPRESSION_LENGTH = 1_000
MAX_EXPRESSION_DEPTH = 30
