"""Design files in YAML or JSON."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from expert.language.errors import InputError, Place, Problem
from expert.language.model import Knowledge
from expert.language.text_files import decode, read_bytes
from expert.language.yaml_reader import read_document
from expert.tasks.design import Design
from expert.tasks.read_design import read_design


def read_design_file(path: Path, knowledge: Knowledge, settings: Mapping[str, Any] | None = None) -> Design:
    return parse_design(read_bytes(path), str(path), knowledge, settings)


def parse_design(
    content: bytes, file: str, knowledge: Knowledge, settings: Mapping[str, Any] | None = None
) -> Design:
    problems: list[Problem] = []
    document = read_document(decode(content, file), file, problems)
    try:
        design = read_design(document, knowledge, Place(file), settings=settings)
    except InputError as error:
        raise InputError(
            sorted([*problems, *error.problems], key=lambda problem: problem.place.line)
        ) from None
    if problems:
        raise InputError(problems)
    return design


def design_text(design: Design, knowledge: Knowledge) -> str:
    """The design as a YAML file that reads back as the same design."""
    import yaml

    class Dumper(yaml.SafeDumper):
        """Our reader keeps every scalar as text, so `1200` and `no` need no quotes; only a null does."""

        yaml_implicit_resolvers = {  # noqa: RUF012
            first: [resolver for resolver in resolvers if resolver[0].endswith((":null", ":merge"))]
            for first, resolvers in yaml.SafeDumper.yaml_implicit_resolvers.items()
        }

    mapping = design.to_mapping(knowledge)
    mapping["format"] = str(mapping["format"])
    return yaml.dump(mapping, Dumper=Dumper, allow_unicode=True, sort_keys=False, width=200)
