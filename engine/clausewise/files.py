"""Reading and writing whole files: bounded, in any common encoding, and atomic."""

import codecs
import os
import re
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from clausewise.diagnostics import Place, Source, error, suggest
from clausewise.resources import display_name

MOST_BYTES = 20_000_000
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_NOT_WESTERN = re.compile(rb"[\xc0-\xff]{3}|[\xa1-\xff]{4}|[\xc2\xc3][\x80-\xbf]|\xe2\x80|\x83.\x83")
"""What Windows-1252 text does not hold: a word in another script's code page, or a piece of UTF-8."""


def read_bytes(file: Path | str) -> bytes:
    try:
        with open(file, "rb") as stream:  # noqa: PTH123
            size = os.fstat(stream.fileno()).st_size
            content = stream.read(min(size or MOST_BYTES, MOST_BYTES) + 1)
    except FileNotFoundError:
        hint = suggest(
            Path(file).name, [entry.name for entry in Path(file).parent.glob("*")], "Check the name and folder."
        )
        raise error("no such file", _place(file), hint) from None
    except OSError as failure:
        raise error(f"cannot read this file: {failure.strerror}", _place(file)) from None
    if len(content) > MOST_BYTES:
        raise error(f"the file is larger than {MOST_BYTES // 1_000_000} MB", _place(file))
    return content


def _place(file: Path | str) -> Place:
    return Place(Source(display_name(Path(file))))


def encodings_for(start: bytes) -> list[str]:
    """Those to try in turn, for a file that starts so."""
    if marked := [encoding for mark, encoding in _MARKS if start.startswith(mark)]:
        return marked[:1]
    if b"\0" in start[:2]:
        return ["utf-16-be" if start[0] == 0 else "utf-16-le"]
    return ["utf-8", "cp1252"]


def decode(content: bytes, name: str) -> Source:
    """By its byte-order mark, else as UTF-8, else as Windows-1252. Line ends become LF."""
    for encoding in encodings_for(content):
        try:
            text = content.decode(encoding)
        except UnicodeDecodeError as failure:
            if encoding == "utf-8" and b"\0" not in content and _NOT_WESTERN.search(content):
                line = content.count(b"\n", 0, failure.start) + 1
                hint = "Save it as UTF-8 text. In Excel, that is 'CSV UTF-8'."
                raise error("cannot tell how this line is encoded", Place(Source(f"{name}:{line}")), hint) from None
            continue
        if "\0" not in text:
            return Source(name, text.replace("\r\n", "\n").replace("\r", "\n"))
    raise error("this is not a text file", Place(Source(name)), "Save it as UTF-8 text.")


def read_source(path: Path) -> Source:
    return decode(read_bytes(path), display_name(path))


def write_atomically(path: Path, content: bytes) -> None:
    with drafting(path) as draft:
        draft.write_bytes(content)


@contextmanager
def drafting(path: Path) -> Iterator[Path]:
    """Gives a file to write in its place, so that `path` holds either its old content or all of the new."""
    target = path.resolve()
    draft = target.parent / f".{target.name}.{os.urandom(4).hex()}.part"
    try:
        if path.exists() and not path.is_file() and not path.is_dir():
            # A device or pipe must be written to, never replaced.
            yield path
            return
        try:
            yield draft
            draft.replace(target)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as failure:
        reason = os.strerror(failure.errno) if failure.errno else failure
        raise error(f"cannot write this file: {reason}", Place(Source(str(path)))) from None


def with_fixed_dates(archive: bytes) -> bytes:
    """An Office file with the time of writing taken out, so that the same input gives the same bytes."""
    import io
    import zipfile

    stream = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(archive)) as source, zipfile.ZipFile(stream, "w") as fixed:
        for name in source.namelist():
            content = source.read(name)
            if name == "docProps/core.xml":
                content = re.sub(rb"<dcterms:(created|modified)\b.*?</dcterms:\1>", b"", content)
            fixed.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED)
    return stream.getvalue()
