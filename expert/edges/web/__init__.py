"""The pages and the JSON API. They keep no state and hold no rule: each request brings its design."""

from expert.edges.web.app import create_app

__all__ = ["create_app"]
