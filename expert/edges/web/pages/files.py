"""Files in and out. An upload is read from the request, and a download is made from the link."""

import re
from collections.abc import AsyncIterator, Callable
from pathlib import Path
from typing import Annotated
from urllib.parse import quote

from fastapi import APIRouter, Depends, HTTPException, Request, Response
from starlette.datastructures import FormData, UploadFile

from expert.edges.reading.design_file import design_text, parse_design, read_design_file
from expert.edges.report import html_report, pdf_report
from expert.edges.web.guards import limited
from expert.edges.web.visit import PageRequest, Visit
from expert.language.errors import InputError, Place, Problem
from expert.tasks.audit import record_text
from expert.tasks.design import Design
from expert.tasks.knowledge import shipped
from expert.tasks.reviewing import Review

router = APIRouter()

MAX_UPLOAD_BYTES = 20_000_000
_DOWNLOADS: dict[str, tuple[str, str, Callable[[Review], str | bytes]]] = {
    "design": (".yaml", "application/yaml", lambda review: design_text(review.design, review.knowledge)),
    "record": (".record.json", "application/json", record_text),
    "html": (".html", "text/html", html_report),
    "pdf": (".pdf", "application/pdf", pdf_report),
}


async def _form(request: Request) -> AsyncIterator[FormData]:
    async with limited(request, MAX_UPLOAD_BYTES).form(max_files=1, max_fields=10) as form:
        yield form


@router.get("/open")
def choose_file(visit: Visit) -> Response:
    return _open_page(visit)


@router.post("/open")
def upload(visit: Visit, form: Annotated[FormData, Depends(_form)]) -> Response:
    file = form.get("file")
    try:
        if not isinstance(file, UploadFile) or not file.filename:
            raise InputError.at(Place(), "choose a file first")
        # The name only tells the kind of file, and labels its faults.
        name = re.split(r"[/\\]", file.filename)[-1][-200:]
        design = parse_design(file.file.read(), name, visit.knowledge)
        return visit.go(_page_for(design), design)
    except InputError as error:
        return _open_page(visit, error.problems)


@router.get("/download/{kind}")
def download(visit: Visit, kind: str) -> Response:
    if kind not in _DOWNLOADS:
        raise HTTPException(404, f"the downloads are {', '.join(_DOWNLOADS)}")
    ending, media_type, write = _DOWNLOADS[kind]
    return attachment(write(visit.review), visit.design.name, ending, media_type)


def attachment(content: str | bytes, name: str, ending: str, media_type: str) -> Response:
    stem = re.sub(r"\W+", "-", name)[:80].strip("-") or "design"
    disposition = f"attachment; filename*=UTF-8''{quote(stem)}{ending}"
    return Response(content, media_type=media_type, headers={"Content-Disposition": disposition})


def _page_for(design: Design) -> str:
    if design.goal:
        return "/consult"
    return "/diagnose" if design.values.get("symptoms") else "/review"


def _open_page(visit: PageRequest, problems: tuple[Problem, ...] = ()) -> Response:
    examples = [
        (design, visit.link(_page_for(design), design))
        for path in sorted(shipped("examples").glob("*.yaml"))
        if (design := _example(visit, path))
    ]
    return visit.page("open.html", 422 if problems else 200, problems=problems, examples=examples)


def _example(visit: PageRequest, path: Path) -> Design | None:
    """None where a company's knowledge no longer takes it."""
    try:
        return read_design_file(path, visit.knowledge)
    except InputError:
        return None
