"""The server-rendered pages."""

from expert.edges.web.pages import consulting, downloads, editing, knowledge, lookup, manual, results, uploads

_PARTS = (consulting, results, editing, uploads, downloads, lookup, knowledge, manual)
ROUTERS = tuple(part.router for part in _PARTS)
