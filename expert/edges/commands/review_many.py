"""The part of `review` that takes a plant or several designs. Each review is dropped once it is written."""

from collections import deque
from collections.abc import Generator, Iterable, Iterator
from contextlib import closing
from pathlib import Path
from typing import Any

import click

from expert.edges import plant
from expert.edges.files import save
from expert.edges.plant.reviewer import Item, Job, Result, Reviewer
from expert.edges.plant.workers import cores, in_order
from expert.edges.terminal.plant import Bar, summary_text
from expert.engine.compiled import Engine
from expert.tasks.plant.positions import is_small
from expert.text.errors import InputError


class Batch:
    def __init__(self, files: tuple[Path, ...], engine: Engine, job: Job, layout: plant.Layout) -> None:
        self.files, self.job, self.layout = files, job, layout
        self.engine = engine
        self.verdicts: set[str] = set()
        self.summary = plant.Summary(job.plant or "", engine.knowledge, job.units)

    def run(self, reports: tuple[Path, ...], processes: int | None) -> set[str]:
        """Prints and writes what was asked for, and returns the verdicts that were met."""
        form, last = self.job.form, ""
        with (
            Bar(prints_meanwhile=form not in ("", "junit")) as bar,
            closing(self._results(bar, processes)) as results,
        ):
            printed = self._kept(results, bar)
            if not form:
                deque(printed, maxlen=0)
            elif form == "junit":
                from expert.edges.junit import suites_xml

                last = suites_xml(printed).rstrip("\n")
            else:
                _print(printed, form)
        if self.verdicts == {"error"} or form:
            for note in self.summary.notes:
                click.echo(f"Note: {note}", err=True)
        else:
            last = summary_text(self.summary, self.job.brief)
        try:
            self._write(reports)
        finally:
            if last:
                click.echo(last)
        return self.verdicts

    def _results(self, bar: Bar, processes: int | None) -> Generator[Result]:
        small, items = is_small(self._items(bar))
        reviewer = Reviewer(self.job._replace(searches=self.job.searches or small), self.engine)
        return in_order(reviewer, items, processes or cores())

    def _write(self, reports: tuple[Path, ...]) -> None:
        for path in reports:
            if self.verdicts == {"error"}:
                click.echo(f"{path}: not written, since nothing could be reviewed", err=True)
            elif path.suffix.lower() == ".xlsx":
                save(path, plant.report_workbook(self.summary))
            else:
                save(path, plant.overview_html(self.summary))

    def _kept(self, results: Iterable[Result], bar: Bar) -> Iterator[Any]:
        for result in results:
            if result.complaint:
                bar.complain(result.complaint)
            self.verdicts.add(result.verdict)
            if result.position:
                self.summary.add(result.position)
            bar.advance()
            yield result.printed

    def _items(self, bar: Bar) -> Iterator[Item]:
        for path in self.files:
            if not plant.is_plant(path):
                yield path
                continue
            try:
                with plant.read_plant_file(
                    path, self.summary.knowledge, self.job.settings, self.layout
                ) as rows:
                    bar.expect(path.name, rows.count)
                    yield from rows.entries()
                self.summary.notes += [f"{path}: {note}" if self.files[1:] else note for note in rows.notes]
            except InputError as error:
                yield error


def _print(texts: Iterable[Any], form: str) -> None:
    """A JSON list too is written item by item. There is always one, if only an error."""
    for number, text in enumerate(filter(None, texts)):
        if form == "text":
            click.echo("\n" * bool(number) + text)
        elif form == "jsonl":
            # In bytes, click does not search for colour to strip.
            click.echo("".join([*text, "\n"]).encode("ascii"), nl=False)
        else:
            click.echo((",\n" if number else "[\n") + text, nl=False)
    if form == "json":
        click.echo("\n]")
