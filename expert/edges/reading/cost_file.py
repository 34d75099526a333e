"""Cost files in YAML or JSON."""

from pathlib import Path

from expert.engine.compiled import Engine
from expert.language.errors import InputError, Place, Problem
from expert.language.text_files import decode, read_bytes
from expert.language.yaml_reader import read_document
from expert.tasks.savings import Savings, savings


def savings_of_file(path: Path, engine: Engine | None = None) -> Savings:
    """Raises InputError with the faults of the file's form and of its content together."""
    file = str(path)
    problems: list[Problem] = []
    document = read_document(decode(read_bytes(path), file), file, problems)
    try:
        result = savings(document, engine=engine)
    except InputError as error:
        problems += [p if p.place.file else p._replace(place=Place(file)) for p in error.problems]
    if problems:
        raise InputError(sorted(problems))
    return result
