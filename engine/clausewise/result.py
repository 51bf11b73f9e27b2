"""What every verb returns."""

from __future__ import annotations

import copy
import os
from collections.abc import Callable, Iterator, Sequence
from functools import cached_property, wraps
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING, Any, NoReturn, ParamSpec, TypeVar

from clausewise.diagnostics import Place, Source, error, escaped, for_terminal, needs_extra, quoted, suggest
from clausewise.files import check_output, one_run, write_atomically

if TYPE_CHECKING:
    from clausewise.reports.documents.model import Report

_SUFFIXES = {".txt": "text", ".json": "json", ".html": "html", ".htm": "html", ".pdf": "pdf", ".docx": "docx"}
DEPTHS = ("summary", "report", "full")
"""Of a building's report: for the client, with its calculations, and with every provision worked."""
PLAIN_FORMATS, REPORT_FORMATS = ("text", "json"), ("html", "pdf", "docx")
_Arguments = ParamSpec("_Arguments")
_Done = TypeVar("_Done")


class Result:
    """`str(result)` is what the command prints, and `to_dict()` what it prints with `--format json`.

    Each key of that JSON can also be read as `result["verdict"]` or `result.verdict`.
    """

    _inputs: frozenset[str] = frozenset()

    def __init__(
        self, data: Callable[[], dict[str, Any]], text: Callable[[], str], report: Callable[[], Report] | None = None
    ) -> None:
        self._make_data = data
        self._make_text = text
        self._make_report = report

    @classmethod
    def of_report(cls, report: Callable[[], Report]) -> Result:
        """One that exists only as HTML, PDF or Word."""

        def refuse() -> NoReturn:
            raise error(
                "this can only be written as html, pdf or docx", hint="End the output's name in .html, .pdf or .docx."
            )

        return cls(refuse, refuse, report)

    @cached_property
    def _data(self) -> dict[str, Any]:
        return self._make_data()

    def to_dict(self) -> dict[str, Any]:
        return copy.deepcopy(self._data)

    def _extended(self, data: dict[str, Any], text: str) -> Result:
        return Result(lambda: self._data | data, lambda: self._make_text() + text)

    def render(self, format: str = "text") -> bytes:
        """As text or json, and as html, pdf or docx if it has a report."""
        format = checked_format(format, None, self._formats)
        if self._make_report and format in REPORT_FORMATS:
            from clausewise.reports.documents.writing import written

            with one_run():
                return written(self._make_report(), format)
        lines = map(escaped, _json_lines(self._data)) if format == "json" else [str(self)]
        return b"".join(f"{line}\n".encode(errors="replace") for line in lines)

    def save(self, path: str | os.PathLike[str], format: str | None = None) -> Path:
        """Writes it whole or not at all, and gives the file written. Without a `format`, the extension gives it."""
        with one_run(self._inputs):
            return write_atomically(Path(path), self.render(checked_format(format, Path(path), self._formats)))

    @property
    def _formats(self) -> tuple[str, ...]:
        return (*PLAIN_FORMATS, *(REPORT_FORMATS if self._make_report else ()))

    def __getitem__(self, key: str) -> Any:
        return self._data[key]

    def __getattr__(self, key: str) -> Any:
        if key.startswith("_") or key not in self._data:
            raise AttributeError(key)
        return self._data[key]

    def __str__(self) -> str:
        return for_terminal(self._make_text())

    __repr__ = __str__


def verb(work: Callable[_Arguments, _Done]) -> Callable[_Arguments, _Done]:
    """Makes each call one run, whose result is never saved over a file that it read."""

    @wraps(work)
    def run(*arguments: _Arguments.args, **keywords: _Arguments.kwargs) -> _Done:
        with one_run() as read:
            done = work(*arguments, **keywords)
        if isinstance(done, Result):
            done._inputs = frozenset(read)
        return done

    return run


def checked_format(format: str | None, output: Path | None, formats: Sequence[str]) -> str:
    """The one of `formats` that is asked for, by name or else by the extension. Refuses what could not be written."""
    suffix = output.suffix.lower() if output else ""
    if format is None and suffix and suffix not in _SUFFIXES:
        raise error("cannot tell the format from this name", Place(Source(str(output))), suggest("", _SUFFIXES))
    format = (format or _SUFFIXES.get(suffix, "text")).lower()
    if format not in formats:
        raise error(f"unknown format {quoted(format)} for this result", hint=suggest("", formats))
    if format in ("pdf", "docx"):
        with needs_extra("Writing PDF or Word", "reports"):
            import_module("typst" if format == "pdf" else "docx")
    if output:
        check_output(output)
    return format


def _json_lines(data: dict[str, Any]) -> Iterator[str]:
    """A line for each key, and for each entry of a list of objects. The whole can be too large to copy."""
    import json

    encode = json.JSONEncoder(ensure_ascii=False, allow_nan=False).encode
    yield "{"
    for number, (key, value) in enumerate(data.items(), start=1):
        comma = "," * (number < len(data))
        if value and isinstance(value, list) and isinstance(value[0], dict):
            yield f"  {encode(key)}: ["
            yield from (f"    {encode(entry)}{',' * (at < len(value))}" for at, entry in enumerate(value, start=1))
            yield f"  ]{comma}"
        else:
            yield f"  {encode(key)}: {encode(value)}{comma}"
    yield "}"
