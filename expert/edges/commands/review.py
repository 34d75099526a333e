"""`bearing-expert review`."""

from pathlib import Path

import click

from expert.edges.commands import options
from expert.edges.files import save
from expert.edges.reading.design_file import read_design_file
from expert.language.errors import InputError, Place
from expert.language.units import UnitSystem
from expert.tasks.knowledge import load
from expert.tasks.reviewing import Review


@click.command("review")
@click.argument("files", nargs=-1, required=True, metavar="FILE...", type=options.FILE)
@options.set_option
@options.format_option("jsonl", "junit")
@options.units_option
@options.engine_option
@options.knowledge_option
@click.option("--brief", is_flag=True, help="Print only the verdict and what needs action.")
@click.option("--report", "reports", multiple=True, metavar="OUT", type=options.FILE, help="Write a report.")
@click.option("--record", metavar="OUT", type=options.FILE, help="Write a record that `verify` can replay.")
def command(
    files: tuple[Path, ...],
    settings: dict[str, str],
    form: str,
    units: UnitSystem,
    engine_name: str,
    folders: tuple[Path, ...],
    brief: bool,
    reports: tuple[Path, ...],
    record: Path | None,
) -> None:
    """Review designs: a verdict, findings with remedies, key figures and a specification."""
    options.check_outputs([*reports, *filter(None, [record])], files)
    for path in reports:
        if path.suffix.lower() not in (".html", ".pdf"):
            raise InputError.at(Place(str(path)), "a report's name must end in .html or .pdf")
    if (reports or record) and len(files) > 1:
        raise click.UsageError("--report and --record take one design")
    engine = load(*folders, engine=engine_name)
    verdicts, results = [], []
    outcomes: list[Review | InputError] = []
    for path in files:
        try:
            review = Review(read_design_file(path, engine.knowledge, settings), engine, units)
        except InputError as error:
            verdicts.append("error")
            outcomes.append(error)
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
        elif form == "junit":
            outcomes.append(review)
        else:
            results.append(review.to_dict())
        for out in reports:
            from expert.edges import report

            save(
                out, report.pdf_report(review) if out.suffix.lower() == ".pdf" else report.html_report(review)
            )
        if record:
            from expert.tasks.audit import record_text

            save(record, record_text(review))
    if form == "junit":
        from expert.edges.junit import junit_xml

        click.echo(junit_xml(outcomes))
    if results:
        options.print_json(results if len(files) > 1 else results[0])
    options.exit_with(verdicts)
