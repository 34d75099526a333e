"""The server-rendered pages."""

from expert.edges.web.pages import consulting, editing, files, knowledge, lookup, manual, results

ROUTERS = tuple(part.router for part in (consulting, results, editing, files, lookup, knowledge, manual))
