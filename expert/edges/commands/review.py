"""`bearing-expert review`."""

from pathlib import Path

import click

from expert.edges.commands import options
from expert.edges.reading.design_file import read_design_file
from expert.language.errors import InputError
from expert.language.units import UnitSystem
from expert.tasks.knowledge import load
from expert.tasks.reviewing import Review


@click.command("review")
@click.argument("files", nargs=-1, required=True, metavar="FILE...", type=options.FILE)
@options.set_option
@options.format_option("jsonl")
@options.units_option
@options.engine_option
@options.knowledge_option
@click.option("--brief", is_flag=True, help="Print only the verdict and what needs action.")
def command(
    files: tuple[Path, ...],
    settings: dict[str, str],
    form: str,
    units: UnitSystem,
    engine_name: str,
    folders: tuple[Path, ...],
    brief: bool,
) -> None:
    """Review designs: a verdict, findings with remedies, key figures and a specification."""
    engine = load(*folders, engine=engine_name)
    verdicts, results = [], []
    for path in files:
        try:
            review = Review(read_design_file(path, engine.knowledge, settings), engine, units)
        except InputError as error:
            verdicts.append("error")
            click.echo(str(error), err=True)
            if form == "jsonl":
                options.print_json({"name": str(path), "error": str(error)}, one_line=True)
            continue
        verdicts.append(review.verdict)
        if form == "text":
            from expert.edges.terminal.review import review_text

            click.echo(review_text(review, brief))
        elif form == "jsonl":
            options.print_json(review.to_dict(), one_line=True)
        else:
            results.append(review.to_dict())
    if results:
        options.print_json(results if len(files) > 1 else results[0])
    options.exit_with(verdicts)
