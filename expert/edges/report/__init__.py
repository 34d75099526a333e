"""The calculation report. `contents` decides what it says; the two renderers only lay that out."""

from expert.edges.report.as_html import html_report
from expert.edges.report.as_pdf import pdf_report

__all__ = ["html_report", "pdf_report"]
