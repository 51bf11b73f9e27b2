"""Picks the writer for a format, and imports only that one."""

from importlib import import_module

from clausewise.reports.documents.model import Report

_WRITERS = {"html": "html", "pdf": "pdf", "docx": "word"}


def written(report: Report, format: str) -> bytes:
    name = _WRITERS[format]
    content: bytes = getattr(import_module(f"{__package__}.{name}"), f"to_{name}")(report)
    return content
