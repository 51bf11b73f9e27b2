"""What every verb returns."""

from __future__ import annotations

import copy
import json
import os
from collections.abc import Callable
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any, NoReturn

from clausewise.diagnostics import Place, Source, error, quoted, suggest
from clausewise.files import write_atomically

if TYPE_CHECKING:
    from clausewise.reports.paper.model import Report

_SUFFIXES = {".txt": "text", ".json": "json", ".html": "html", ".htm": "html", ".pdf": "pdf", ".docx": "docx"}


class Result:
    """`str(result)` is what the command prints, and `to_dict()` what it prints with `--format json`.

    Each key of that JSON can also be read as `result["verdict"]` or `result.verdict`.
    """

    def __init__(
        self, data: Callable[[], dict[str, Any]], text: Callable[[], str], paper: Callable[[], Report] | None = None
    ) -> None:
        self._make_data = data
        self._make_text = text
        self._make_paper = paper

    @classmethod
    def of_report(cls, paper: Callable[[], Report]) -> Result:
        """One that exists only as HTML, PDF or Word."""

        def refuse() -> NoReturn:
            raise error(
                "this can only be written as html, pdf or docx", hint="End the output's name in .html, .pdf or .docx."
            )

        return cls(refuse, refuse, paper)

    @cached_property
    def _data(self) -> dict[str, Any]:
        return self._make_data()

    def to_dict(self) -> dict[str, Any]:
        return copy.deepcopy(self._data)

    def render(self, format: str = "text") -> bytes:
        """As text or json, and as html, pdf or docx if it has a report."""
        formats = ["text", "json", *(("html", "pdf", "docx") if self._make_paper else ())]
        if (format := format.lower()) not in formats:
            raise error(f"unknown format {quoted(format)} for this result", hint=suggest("", formats))
        if self._make_paper and format in formats[2:]:
            from clausewise.reports.paper.writing import written

            return written(self._make_paper(), format)
        text = _as_json(self._data) if format == "json" else str(self)
        return f"{text}\n".encode(errors="replace")

    def save(self, path: str | os.PathLike[str], format: str | None = None) -> Path:
        """Writes it whole or not at all. Without a `format`, the name's extension gives it."""
        target = Path(path)
        if format is None and target.suffix and target.suffix.lower() not in _SUFFIXES:
            raise error("cannot tell the format from this name", Place(Source(str(target))), suggest("", _SUFFIXES))
        write_atomically(target, self.render(format or _SUFFIXES.get(target.suffix.lower(), "text")))
        return target

    def __getitem__(self, key: str) -> Any:
        return self._data[key]

    def __getattr__(self, key: str) -> Any:
        if key.startswith("_") or key not in self._data:
            raise AttributeError(key)
        return self._data[key]

    def __str__(self) -> str:
        return self._make_text()

    __repr__ = __str__


def _as_json(data: dict[str, Any]) -> str:
    """A line for each key, and for each entry of a list of objects."""
    encode = json.JSONEncoder(ensure_ascii=False, allow_nan=False).encode

    def laid_out(value: Any) -> str:
        if value and isinstance(value, list) and isinstance(value[0], dict):
            return "[\n    " + ",\n    ".join(map(encode, value)) + "\n  ]"
        return encode(value)

    return "{\n" + ",\n".join(f"  {encode(key)}: {laid_out(value)}" for key, value in data.items()) + "\n}"
